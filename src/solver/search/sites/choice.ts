// The cheapest set of sites that holds the demand and keeps to the count: a 0-1 knapsack with a second constraint.
import type { Pool } from "./pools.ts";
import { FREE, OPEN } from "./states.ts";

/** After trying this many sets, the bound is that of the knapsack's linear program. */
const MOST_TRIES = 500;
const MOST_RATES = 40;

/** What is left to choose, once the decided sites are taken off. */
interface Rest {
  readonly paid: number;
  readonly needed: number;
  readonly least: number;
  readonly most: number;
}

/**
 * The best set when capacity is not required but bought at a rate. A counted site is in it if it nets less than `bar`.
 */
interface Pick {
  readonly rate: number;
  readonly value: number;
  readonly held: number;
  readonly count: number;
  readonly bar: number;
}

/** A search among the sets near a pick. The sites that may join it or leave it come by their regret for a unit. */
interface Nearby {
  readonly rest: Rest;
  readonly pick: Pick;
  readonly joining: readonly number[];
  readonly leaving: readonly number[];
  tries: number;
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

  private spotRate = Infinity;
  private best = Infinity;
  /** A set below this ends the search. */
  private goodEnough = -Infinity;
  private readonly bySize: number[];
  /** The free sites, largest first. */
  private readonly free: number[] = [];
  /** The set in hand. */
  private readonly isTaken: Uint8Array;
  /** By site: its value less its capacity at the rate, and what it adds to the bound if it differs from the pick. */
  private readonly nets: Float64Array;
  private readonly regrets: Float64Array;
  private readonly unitRegrets: Float64Array;
  private readonly ranked: Float64Array;

  /** The caller keeps the `values` of the sites up to date. */
  constructor(
    readonly pool: Pool,
    private readonly values: Float64Array,
  ) {
    const { capacity } = pool;
    [this.isChosen, this.isTaken] = Array.from({ length: 2 }, () => new Uint8Array(capacity.length));
    [this.ifOpen, this.ifClosed, this.nets, this.regrets, this.unitRegrets, this.ranked] = Array.from(
      { length: 6 },
      () => new Float64Array(capacity.length),
    );
    this.bySize = pool.sites.toSorted((a, b) => capacity[b] - capacity[a]);
  }

  /**
   * A bound on the sum of the values over the open sites. What they lack of the demand costs
   * `spotRate` a unit. With a `bar` above -Infinity, it only finds out whether the bound reaches that.
   */
  solve(states: Uint8Array, spotRate: number, bar: number): number {
    this.spotRate = spotRate;
    this.goodEnough = bar;
    this.best = bar === -Infinity ? Infinity : bar + 2 * this.slack;
    const rest = this.restOf(states);
    this.recall(rest);
    // Stating how few sites can hold the demand makes the linear program tight where the sites are of a size.
    const fewest = this.fewest(rest.needed);
    const { paid, needed, least, most } = rest;
    const enough = this.search({ paid, needed, least: Math.max(least, fewest), most });
    if (spotRate === Infinity) return enough;
    return Math.min(enough, this.search({ paid, needed, least, most: Math.min(most, fewest - 1) }));
  }

  private restOf(states: Uint8Array): Rest {
    const { capacity, isCounted } = this.pool;
    const { free, bySize } = this;
    let { needed, least, most } = this.pool;
    let paid = 0;
    let counted = 0;
    free.length = 0;
    for (let k = 0; k < bySize.length; k++) {
      const site = bySize[k];
      if (states[site] === FREE) {
        free.push(site);
        counted += isCounted[site];
        this.ifOpen[site] = this.ifClosed[site] = Infinity;
      } else this.isChosen[site] = states[site];
      if (states[site] !== OPEN) continue;
      paid += this.values[site];
      needed -= capacity[site];
      least -= isCounted[site];
      most -= isCounted[site];
    }
    return { paid, needed, least: Math.max(0, least), most: Math.min(most, counted) };
  }

  /** How many counted sites it takes to hold what the others cannot. */
  private fewest(needed: number): number {
    const { capacity, isCounted } = this.pool;
    const { free } = this;
    let count = 0;
    for (let k = 0; k < free.length; k++) if (!isCounted[free[k]]) needed -= capacity[free[k]];
    for (let k = 0; k < free.length && needed > 0; k++) {
      count += isCounted[free[k]];
      needed -= isCounted[free[k]] * capacity[free[k]];
    }
    return count;
  }

  /** The last best set is nearly always a good one again, and spares the search most others. */
  private recall(rest: Rest): void {
    this.isTaken.set(this.isChosen);
    this.weigh(rest, 0, 0);
  }

  /** Adds up the set in hand, and considers it. */
  private weigh(rest: Rest, rate: number, bar: number): Pick {
    const { capacity, isCounted } = this.pool;
    const { free, values, isTaken } = this;
    let value = 0;
    let held = 0;
    let count = 0;
    for (let k = 0; k < free.length; k++) {
      const site = free[k];
      value += isTaken[site] * values[site];
      held += isTaken[site] * capacity[site];
      count += isTaken[site] & isCounted[site];
    }
    this.consider(rest, value, held, count);
    return { rate, value, held, count, bar };
  }

  /** Keeps the set in hand if it is the best so far. */
  private consider({ paid, needed, least, most }: Rest, value: number, held: number, count: number): void {
    const total = paid + value + (held < needed ? this.spotRate * (needed - held) : 0);
    if (total >= this.best || count < least || count > most) return;
    this.best = total;
    this.lacking = Math.max(0, needed - held);
    this.isChosen.set(this.isTaken);
  }

  /** Leaves its set in hand. At a rate of Infinity, only capacity counts. */
  private pick(rest: Rest, rate: number): Pick {
    const { capacity, isCounted } = this.pool;
    const { free, values, nets, ranked, isTaken } = this;
    let counted = 0;
    let gainful = 0;
    for (let k = 0; k < free.length; k++) {
      const site = free[k];
      ranked[counted] = nets[site] = rate === Infinity ? -capacity[site] : values[site] - rate * capacity[site];
      counted += isCounted[site];
      gainful += isCounted[site] & +(nets[site] < 0);
    }
    const count = Math.max(rest.least, Math.min(gainful, rest.most));
    const bar = count === gainful ? 0 : ranked.subarray(0, counted).sort()[Math.max(0, count - 1)];
    let ties = 0;
    while (count !== gainful && ties < count && ranked[count - 1 - ties] === bar) ties++;
    for (let k = 0; k < free.length; k++) {
      const net = nets[free[k]];
      isTaken[free[k]] = +(isCounted[free[k]] ? net < bar || (net === bar && ties-- > 0) : net < 0);
    }
    return this.weigh(rest, rate, bar);
  }

  /** Solves the linear program. Its rate lies where the lines of a set too small and of one large enough cross. */
  private bestPick(rest: Rest): Pick {
    let low = this.pick(rest, 0);
    if (low.held >= rest.needed) return low;
    let high = this.pick(rest, this.spotRate);
    if (high.held < rest.needed) return high;
    for (let round = 0; ; round++) {
      const crossing = (high.value - low.value) / (high.held - low.held);
      const pick = this.pick(rest, Math.max(0, Math.min(crossing, this.spotRate)));
      if (pick.held <= low.held || pick.held >= high.held || round === MOST_RATES) return pick;
      if (pick.held < rest.needed) low = pick;
      else high = pick;
    }
  }

  /** Each site that differs from the linear program's set adds its regret to that bound, so few can differ. */
  private search(rest: Rest): number {
    const pick = rest.least <= rest.most && this.bestPick(rest);
    if (!pick || pick.rate === Infinity) return Infinity;
    const size = pick.rate * (Math.abs(this.pool.needed) + Math.abs(rest.needed) + pick.held);
    const rounding = (this.free.length + 8) * Number.EPSILON * size;
    const linear = rest.paid + pick.value + pick.rate * (rest.needed - pick.held) - rounding;
    const margin = 2 * rounding + this.slack;
    this.noteRegrets(pick, linear);
    const gap = this.best - linear - margin;
    const nearby = { rest, pick, joining: this.doubtful(0, gap), leaving: this.doubtful(1, gap), tries: 0 };
    this.visit(nearby, 0, 0, linear + margin, pick.value, pick.held, pick.count);
    return nearby.tries > MOST_TRIES ? linear : Math.max(linear, this.best - margin - rounding);
  }

  private noteRegrets({ bar }: Pick, linear: number): void {
    const { capacity, isCounted } = this.pool;
    const { free, nets, regrets, unitRegrets, isTaken, ifOpen, ifClosed } = this;
    for (let k = 0; k < free.length; k++) {
      const site = free[k];
      const regret = (regrets[site] = Math.abs(nets[site] - isCounted[site] * bar) * (1 - 1e-12));
      unitRegrets[site] = capacity[site] > 0 ? regret / capacity[site] : Number.MAX_VALUE;
      ifOpen[site] = Math.min(ifOpen[site], linear + (isTaken[site] ? 0 : regret));
      ifClosed[site] = Math.min(ifClosed[site], linear + (isTaken[site] ? regret : 0));
    }
  }

  /** The sites in hand, or those not in hand, whose regret is below `gap`. */
  private doubtful(taken: number, gap: number): number[] {
    const { free, isTaken, regrets, unitRegrets } = this;
    const sites = free.filter((site) => isTaken[site] === taken && regrets[site] < gap);
    return sites.sort((a, b) => unitRegrets[a] - unitRegrets[b]);
  }

  /** Varies the set in hand depth first, by the sites from `join` and from `leave` on. */
  private visit(
    nearby: Nearby,
    join: number,
    leave: number,
    bound: number,
    value: number,
    held: number,
    count: number,
  ): void {
    const { capacity, isCounted } = this.pool;
    const { values, regrets, unitRegrets, isTaken } = this;
    const { rest, pick, joining, leaving } = nearby;
    this.consider(rest, value, held, count);
    if (this.best < this.goodEnough) nearby.tries = MOST_TRIES + 1;
    const isSmall = held < rest.needed;
    const misfit = Math.abs(held - rest.needed);
    const misfitRate = isSmall ? this.spotRate - pick.rate : pick.rate;
    // A set that is too small needs another site, and a large one gains by losing one. Only the count can ask
    // otherwise.
    const asksOtherwise = isSmall
      ? count > (pick.bar > 0 ? rest.least : rest.most)
      : count < (pick.bar < 0 ? rest.most : rest.least);

    for (let pass = 0; pass <= +asksOtherwise; pass++) {
      const mends = pass === 0;
      const sign = mends === isSmall ? 1 : -1;
      const sites = sign > 0 ? joining : leaving;
      for (let k = sign > 0 ? join : leave; k < sites.length && nearby.tries <= MOST_TRIES; k++) {
        const site = sites[k];
        if (bound + misfit * (mends ? Math.min(unitRegrets[site], misfitRate) : misfitRate) >= this.best) break;
        if (bound + regrets[site] >= this.best) continue;
        // The first pass has seen every set with a site that mends the misfit.
        const nextJoin = sign > 0 ? k + 1 : mends ? join : joining.length;
        const nextLeave = sign < 0 ? k + 1 : mends ? leave : leaving.length;
        const nextValue = value + sign * values[site];
        const nextHeld = held + sign * capacity[site];
        nearby.tries++;
        isTaken[site] ^= 1;
        this.visit(
          nearby,
          nextJoin,
          nextLeave,
          bound + regrets[site],
          nextValue,
          nextHeld,
          count + sign * isCounted[site],
        );
        isTaken[site] ^= 1;
      }
    }
  }
}
