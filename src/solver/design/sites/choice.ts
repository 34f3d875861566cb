// The cheapest set of sites that holds the demand and keeps to the count: a 0-1 knapsack with a second constraint.
import { FREE, OPEN, type Market } from "./market.ts";

/** After trying this many sets, the bound is that of the knapsack's linear program. */
const MOST_TRIES = 2000;
const MOST_RATES = 40;

/** What is left to choose, once the decided sites are taken off. */
interface Task {
  readonly paid: number;
  readonly needed: number;
  readonly least: number;
  readonly most: number;
}

/** The best set when capacity is not required but bought at a rate. A counted site is in it if it nets less than `bar`. */
interface Pick {
  readonly value: number;
  readonly held: number;
  readonly count: number;
  readonly bar: number;
}

export class Choice {
  /** The best set found, and the capacity that it lacks. */
  readonly isChosen: Uint8Array;
  lacking = 0;
  /** For each free site, bounds on the sets with it and without it. */
  readonly ifOpen: Float64Array;
  readonly ifClosed: Float64Array;

  /** A bound may fall this far short of the best set. Near the best prices many sets all but tie. */
  slack = 0;

  private values: Float64Array;
  private spotRate = Infinity;
  private best = Infinity;
  /** A set below this ends the search. */
  private goodEnough = -Infinity;
  private readonly bySize: number[];
  /** The free sites, largest first. */
  private readonly free: number[] = [];
  private readonly nets: Float64Array;
  private readonly sorted: Float64Array;
  private readonly isTaken: Uint8Array;

  constructor(private readonly market: Market) {
    const { capacity } = market;
    const [flags, figures] = [() => new Uint8Array(capacity.length), () => new Float64Array(capacity.length)];
    [this.isChosen, this.isTaken] = [flags(), flags()];
    [this.ifOpen, this.ifClosed, this.nets, this.sorted, this.values] = Array.from({ length: 5 }, figures);
    this.bySize = [...capacity.keys()].sort((a, b) => capacity[b] - capacity[a]);
  }

  /**
   * A bound on the sum of `values` over the open sites. The stopgap holds nothing here: what the others lack of
   * the demand costs `spotRate` a unit. With `bar`, it only finds out whether the bound reaches that.
   */
  solve(values: Float64Array, states: Uint8Array, spotRate: number, bar?: number): number {
    const { capacity, isCounted, stopgap } = this.market;
    const { free } = this;
    [this.values, this.spotRate, this.best, free.length] = [
      values,
      spotRate,
      bar === undefined ? Infinity : bar + 2 * this.slack,
      0,
    ];
    this.goodEnough = bar ?? -Infinity;
    let { needed, least, most } = this.market;
    let [paid, uncounted] = [0, 0];
    for (const site of this.bySize) {
      if (states[site] !== FREE) this.isChosen[site] = states[site];
      if (states[site] === FREE) {
        free.push(site);
        this.ifOpen[site] = this.ifClosed[site] = Infinity;
        if (!isCounted[site]) uncounted += capacity[site];
      } else if (states[site] === OPEN) {
        paid += values[site];
        if (site !== stopgap) needed -= capacity[site];
        least -= isCounted[site];
        most -= isCounted[site];
      }
    }
    // Stating how few sites can hold the demand makes the linear program tight where the sites are of a size.
    let [fewest, counted, held] = [0, 0, uncounted];
    for (const site of free) {
      if (!isCounted[site]) continue;
      if (held < needed) fewest++;
      held += capacity[site];
      counted++;
    }
    most = Math.min(most, counted);
    this.recall({ paid, needed, least, most });
    const enough = this.search({ paid, needed, least: Math.max(least, fewest), most });
    if (spotRate === Infinity) return enough;
    return Math.min(enough, this.search({ paid, needed, least: Math.max(least, 0), most: Math.min(most, fewest - 1) }));
  }

  /** The last best set is nearly always a good one again, and spares the search most others. */
  private recall(task: Task): void {
    const { capacity, isCounted } = this.market;
    let [value, held, count] = [0, 0, 0];
    for (const site of this.free) {
      this.isTaken[site] = this.isChosen[site];
      if (!this.isTaken[site]) continue;
      value += this.values[site];
      held += capacity[site];
      count += isCounted[site];
    }
    if (count >= task.least && count <= task.most) this.consider(task, value, held);
  }

  /** Leaves its set in `isTaken`. At a rate of Infinity, only capacity counts. */
  private pick({ least, most }: Task, rate: number): Pick {
    const { capacity, isCounted } = this.market;
    const { free, values, nets, sorted, isTaken } = this;
    let [counted, gainful] = [0, 0];
    for (const site of free) {
      nets[site] = rate === Infinity ? -capacity[site] : values[site] - rate * capacity[site];
      sorted[counted] = nets[site];
      counted += isCounted[site];
      gainful += isCounted[site] & +(nets[site] < 0);
    }
    const count = Math.max(least, Math.min(gainful, most));
    let [bar, ties] = [0, 0];
    if (count !== gainful) {
      bar = sorted.subarray(0, counted).sort()[Math.max(0, count - 1)];
      while (ties < count && sorted[count - 1 - ties] === bar) ties++;
    }
    let [value, held] = [0, 0];
    for (const site of free) {
      const takes = isCounted[site] ? nets[site] < bar || (nets[site] === bar && ties-- > 0) : nets[site] < 0;
      isTaken[site] = +takes;
      if (!takes) continue;
      value += values[site];
      held += capacity[site];
    }
    return { value, held, count, bar };
  }

  /** Keeps the set in `isTaken` if it is the best so far. */
  private consider({ paid, needed }: Task, value: number, held: number): void {
    const total = paid + value + (held < needed ? this.spotRate * (needed - held) : 0);
    if (total >= this.best) return;
    this.best = total;
    this.lacking = Math.max(0, needed - held);
    for (const site of this.free) this.isChosen[site] = this.isTaken[site];
  }

  /** The rate that solves the linear program, where the lines of a set too small and of one large enough cross. */
  private findRate(task: Task): [rate: number, pick: Pick] {
    const tried = (rate: number): Pick => {
      const pick = this.pick(task, rate);
      this.consider(task, pick.value, pick.held);
      return pick;
    };
    let low = tried(0);
    if (low.held >= task.needed) return [0, low];
    let high = tried(this.spotRate);
    if (high.held < task.needed) return [this.spotRate, high];
    for (let round = 0; ; round++) {
      const rate = Math.max(0, Math.min((high.value - low.value) / (high.held - low.held), this.spotRate));
      const pick = tried(rate);
      if (pick.held <= low.held || pick.held >= high.held || round === MOST_RATES) return [rate, pick];
      if (pick.held < task.needed) low = pick;
      else high = pick;
    }
  }

  /** Each site that differs from the linear program's set adds its regret to that bound, so few can differ. */
  private search(task: Task): number {
    if (task.least > task.most) return Infinity;
    const { isCounted } = this.market;
    const { free, nets: regrets, isTaken, ifOpen, ifClosed } = this;
    const [rate, pick] = this.findRate(task);
    if (rate === Infinity) return Infinity;
    const rounding =
      (free.length + 8) * Number.EPSILON * rate * (this.market.needed + Math.abs(task.needed) + pick.held);
    const linear = task.paid + pick.value + rate * (task.needed - pick.held) - rounding;
    const margin = 2 * rounding + this.slack;
    const [joining, leaving]: number[][] = [[], []];
    for (const site of free) {
      regrets[site] = Math.abs(regrets[site] - isCounted[site] * pick.bar) * (1 - 1e-12);
      ifOpen[site] = Math.min(ifOpen[site], linear + (isTaken[site] ? 0 : regrets[site]));
      ifClosed[site] = Math.min(ifClosed[site], linear + (isTaken[site] ? regrets[site] : 0));
      if (linear + margin + regrets[site] < this.best) (isTaken[site] ? leaving : joining).push(site);
    }
    const isComplete = this.vary(task, rate, pick, linear + margin, joining, leaving);
    return isComplete ? Math.max(linear, this.best - margin - rounding) : linear;
  }

  /** Tries the sets near `pick` depth first, and says whether it saw all that could be better. */
  private vary(task: Task, rate: number, pick: Pick, linear: number, joining: number[], leaving: number[]): boolean {
    const { capacity, isCounted } = this.market;
    const { values, nets: regrets, sorted: perUnit, isTaken, spotRate } = this;
    for (const sites of [joining, leaving]) {
      for (const site of sites) perUnit[site] = capacity[site] > 0 ? regrets[site] / capacity[site] : Number.MAX_VALUE;
      sites.sort((a, b) => perUnit[a] - perUnit[b]);
    }
    let tries = 0;
    const visit = (join: number, leave: number, bound: number, value: number, held: number, count: number): void => {
      if (count >= task.least && count <= task.most) this.consider(task, value, held);
      if (this.best < this.goodEnough) tries = Infinity;
      const isSmall = held < task.needed;
      // A set that is too small needs another site, and a large one gains by losing one. Only the count can ask otherwise.
      const misfit = Math.abs(held - task.needed);
      const misfitRate = isSmall ? spotRate - rate : rate;
      for (let k = isSmall ? join : leave, sites = isSmall ? joining : leaving; k < sites.length; k++) {
        const site = sites[k];
        if (bound + misfit * Math.min(perUnit[site], misfitRate) >= this.best || tries > MOST_TRIES) break;
        flip(site, isSmall ? k + 1 : join, isSmall ? leave : k + 1, bound, value, held, count);
      }
      const asksOtherwise = isSmall
        ? count > (pick.bar > 0 ? task.least : task.most)
        : count < (pick.bar < 0 ? task.most : task.least);
      if (!asksOtherwise || bound + misfit * misfitRate >= this.best) return;
      for (
        let k = isSmall ? leave : join, sites = isSmall ? leaving : joining;
        k < sites.length && tries <= MOST_TRIES;
        k++
      )
        flip(sites[k], isSmall ? joining.length : k + 1, isSmall ? k + 1 : leaving.length, bound, value, held, count);
    };
    const flip = (
      site: number,
      join: number,
      leave: number,
      bound: number,
      value: number,
      held: number,
      count: number,
    ): void => {
      if (bound + regrets[site] >= this.best) return;
      tries++;
      const sign = isTaken[site] ? -1 : 1;
      isTaken[site] ^= 1;
      visit(
        join,
        leave,
        bound + regrets[site],
        value + sign * values[site],
        held + sign * capacity[site],
        count + sign * isCounted[site],
      );
      isTaken[site] ^= 1;
    };
    visit(0, 0, linear, pick.value, pick.held, pick.count);

    return tries <= MOST_TRIES;
  }
}
