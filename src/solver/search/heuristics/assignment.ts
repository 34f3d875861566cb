// Single sourcing: a walk that moves customers between sources. A gate may be overloaded on the way, at a fine.
import { slackFor } from "../../chain/expansion.ts";
import { sum } from "../../quantities.ts";
import type { Appraisal } from "../sites/relaxation.ts";
import type { Task } from "../task.ts";
import type { Random, Walk } from "./annealing.ts";
import type { Option } from "./options.ts";

/** Temperatures, as shares of what a customer usually loses at its second-best source. */
const [HOT, COLD] = [0.6, 0.08];
/** The surcharge of an overloaded gate rises by the first factor in each sweep, and any other falls by the second. */
const [STRICTER, MILDER] = [1.1, 0.99];
/** The least surcharge on the rent, for a load of the usual size, at the start and in temperatures. */
const FIRST_SURCHARGE = 0.3;
const SECOND_TRIES = 3;

/** Where some demand must stay short, the fine is for a lighter load than the gate has when demand may be split. */
export class AssignmentWalk implements Walk {
  readonly hot: number;
  readonly cold: number;
  /** By option. Its loads run from its start to the next option's. A source stands for its site, or else for itself. */
  private readonly source: Int32Array;
  private readonly customer: Int32Array;
  private readonly cost: Float64Array;
  private readonly starts: Int32Array;
  private readonly gates: Int32Array;
  private readonly sizes: Float64Array;
  /** By source: its options, best first, and what it costs and counts to use it at all. */
  private readonly optionsAt: number[][];
  private readonly fixedCosts: Float64Array;
  private readonly isCounted: Uint8Array;
  private readonly mostCounted: number;

  private readonly chosen: Int32Array;
  private readonly served: Int32Array;
  /** By gate: above 0 if it is overloaded. */
  private readonly excess: Float64Array;
  /** For a unit of load: its price in the split plan, what it costs above the capacity, and what it saves below. */
  private readonly rents: Float64Array;
  private readonly fines: Float64Array;
  private readonly rebates: Float64Array;
  private readonly usualSize: number;
  private untilFining = 0;
  private broken = 0;
  private counted = 0;
  private total = 0;

  private bestTotal = Infinity;
  private bestChosen?: Int32Array;

  /** Each customer begins where it gets most when demand may be split. `loads` is what the gates then carry. */
  constructor(
    { decisions: { sites, counts }, expansion: { nodes, arcs }, short }: Task,
    private readonly options: readonly Option[],
    { capacity, rents }: Appraisal,
    loads: Float64Array,
    private readonly random: Random,
  ) {
    const isShort = short > 0;
    const sourceOf = ({ site, arcs: [arc] }: Option): number =>
      site < 0 ? sites.length + nodes.place[arcs.from[arc]] : site;
    this.source = Int32Array.from(options, sourceOf);
    this.customer = Int32Array.from(options, ({ customer }) => customer);
    // Where demand is short, an option's quantity is still open, and only the prices say what it is worth.
    this.cost = Float64Array.from(options, ({ cost, regret }) => (isShort ? Math.min(regret, 1e100) : cost));
    this.starts = new Int32Array(options.length + 1);
    options.forEach((option, k) => (this.starts[k + 1] = this.starts[k] + option.loads.size));
    this.gates = Int32Array.from(options.flatMap((option) => [...option.loads.keys()]));
    this.sizes = Float64Array.from(
      options.flatMap((option) => [...option.loads.values()]),
      (units) => (isShort ? -units : units),
    );
    const count = (indexes: Int32Array): number =>
      indexes.reduce((most, index) => Math.max(most, index + 1), sites.length);
    this.optionsAt = Array.from({ length: count(this.source) }, (): number[] => []);
    this.source.forEach((source, option) => this.optionsAt[source].push(option));
    this.fixedCosts = Float64Array.from(this.optionsAt, (_, site) => sites[site]?.cost ?? 0);
    this.isCounted = Uint8Array.from(this.optionsAt, (_, site) => Number(sites[site]?.isCounted ?? false));
    this.mostCounted = counts[0]?.most ?? Infinity;

    this.chosen = new Int32Array(count(this.customer)).fill(-1);
    options.forEach(({ customer, split }, option) => {
      if (this.chosen[customer] < 0 || split > options[this.chosen[customer]].split) this.chosen[customer] = option;
    });
    const taken = this.chosen.filter((option) => option >= 0);
    const losses = options.map(({ regret }) => regret).filter((loss) => loss > 0 && loss < Infinity);
    const usual = losses[Math.min(losses.length, taken.length) >> 1] ?? 1;
    [this.hot, this.cold] = [HOT * usual, COLD * usual];
    this.usualSize = Math.abs(sum(this.sizes)) / this.sizes.length;
    this.rents = rents.map((rent) => (isShort ? 0 : rent));
    [this.fines, this.rebates] = [this.rents.slice(), this.rents.slice()];

    this.excess = isShort
      ? loads.map((units) => units - slackFor(units))
      : capacity.map((units) => -Math.min(1e100, units + slackFor(units)));
    this.broken = this.excess.filter((units) => units > 0).length;
    // A forced site counts as serving someone throughout.
    this.served = Int32Array.from(this.optionsAt, (_, site) => Number(sites[site]?.isForced ?? false));
    this.counted = sum(this.isCounted.filter((_, site) => this.served[site]));
    for (const option of taken) this.load(option, 1);
    this.keep();
  }

  get hasPlan(): boolean {
    return this.bestChosen !== undefined;
  }

  /** The cheapest assignment seen that overloads no gate, or else the last one. */
  best(): Option[] {
    return [...(this.bestChosen ?? this.chosen)].flatMap((option) => this.options[option] ?? []);
  }

  /** Takes up an option, or with a `sign` of -1 drops it. */
  private load(option: number, sign: number): void {
    const { excess, gates, sizes } = this;
    for (let k = this.starts[option]; k < this.starts[option + 1]; k++) {
      this.broken -= +(excess[gates[k]] > 0);
      excess[gates[k]] += sign * sizes[k];
      this.broken += +(excess[gates[k]] > 0);
    }
    const source = this.source[option];
    this.total += sign * this.cost[option];
    if ((this.served[source] += sign) !== +(sign > 0)) return;
    this.total += sign * this.fixedCosts[source];
    this.counted += sign * this.isCounted[source];
  }

  private shift(option: number): void {
    this.load(this.chosen[this.customer[option]], -1);
    this.load((this.chosen[this.customer[option]] = option), 1);
  }

  private keep(): void {
    if (this.broken > 0 || this.total >= this.bestTotal || this.counted > this.mostCounted) return;
    this.bestTotal = this.total;
    (this.bestChosen ??= this.chosen.slice()).set(this.chosen);
  }

  /**
   * While it is hot, a gate's load is priced at about its rent on either side of its capacity, so customers move
   * freely. As it cools, spare capacity earns no more rent, and the fine rises until nothing is overloaded.
   */
  private adjustFines(temperature: number): void {
    const { fines, rents, rebates, excess } = this;
    const strictness = (FIRST_SURCHARGE * this.hot * (this.hot / temperature) ** 3) / this.usualSize;
    for (let gate = 0; gate < fines.length; gate++) {
      const surcharge = (fines[gate] - rents[gate]) * (excess[gate] > 0 ? STRICTER : MILDER);
      fines[gate] = rents[gate] + Math.min(1e100, Math.max(strictness, surcharge));
      rebates[gate] = Math.max(0, rents[gate] - strictness);
    }
  }

  /** What it adds to a gate's fine to change its load, on top of an earlier change. */
  private fineAt(gate: number, change: number, earlier: number): number {
    const before = this.excess[gate] + earlier;
    const overload = Math.max(0, before + change) - Math.max(0, before);
    return this.fines[gate] * overload + this.rebates[gate] * (change - overload);
  }

  /** The same for taking up an option, or dropping it, after the opposite is done with `other`; -1 for none. */
  private fineFor(option: number, sign: number, other: number): number {
    const { starts, gates, sizes } = this;
    let fine = 0;
    for (let k = starts[option]; k < starts[option + 1]; k++) {
      let earlier = 0;
      if (other >= 0)
        for (let j = starts[other]; j < starts[other + 1]; j++) if (gates[j] === gates[k]) earlier = -sign * sizes[j];
      fine += this.fineAt(gates[k], sign * sizes[k], earlier);
    }
    return fine;
  }

  /** A move shifts one customer and, if that alone is refused, a second into the source that the first has left. */
  wander(moves: number, temperature: number): void {
    const { random, chosen, customer, source, cost, served, fixedCosts } = this;
    for (let move = 0; move < moves; move++) {
      if (--this.untilFining <= 0) {
        this.adjustFines(temperature);
        this.untilFining = customer.length;
      }
      const first = random.early(customer.length);
      const left = chosen[customer[first]];
      if (left === first) continue;
      const giver = source[left];
      const taker = source[first];
      const opens = served[taker] === 0;
      if (opens && this.counted + this.isCounted[taker] > this.mostCounted) continue;
      const loss =
        cost[first] -
        cost[left] +
        (opens ? fixedCosts[taker] : 0) +
        this.fineFor(first, 1, -1) +
        this.fineFor(left, -1, -1);
      if (random.accepts(loss - (served[giver] === 1 ? fixedCosts[giver] : 0), temperature)) {
        this.shift(first);
        this.keep();
        continue;
      }
      const others = this.optionsAt[giver];
      for (let tries = 0; tries < SECOND_TRIES; tries++) {
        const second = others[random.early(others.length)];
        const vacated = chosen[customer[second]];
        if (source[vacated] === giver) continue;
        const fines = this.fineFor(second, 1, left) + this.fineFor(vacated, -1, source[vacated] === taker ? first : -1);
        if (!random.accepts(loss + cost[second] - cost[vacated] + fines, temperature)) continue;
        this.shift(first);
        this.shift(second);
        this.keep();
        break;
      }
    }
  }
}
