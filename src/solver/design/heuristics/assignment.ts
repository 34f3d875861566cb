// Single sourcing: a walk that moves customers between sources. A source may be overloaded on the way, at a fine.
import { sum } from "../../quantities.ts";
import type { Design } from "../design.ts";
import type { Linear } from "../linear.ts";

import type { Random, Walk } from "./annealing.ts";

/** Temperatures, as shares of what a customer usually loses at its second-best source. */
const [HOT, COLD] = [0.6, 0.08];
/** The surcharge of an overloaded source rises by the first factor in each sweep, and any other falls by the second. */
const [STRICTER, MILDER] = [1.1, 0.99];
/** The least surcharge on the rent, for a load of the usual size, at the start and in temperatures. */
const FIRST_SURCHARGE = 0.3;
const SECOND_TRIES = 3;

/** An option is one of the given routes. Where demand exceeds supply, the fine is for too light a load. */
export class AssignmentWalk implements Walk {
  readonly hot: number;
  readonly cold: number;
  private readonly source: Int32Array;
  private readonly customer: Int32Array;
  private readonly cost: Float64Array;
  private readonly size: Float64Array;
  /** By place, like the arrays below: the options that a source has, best first. */
  private readonly optionsAt: number[][];
  private readonly sources: readonly number[];

  private readonly chosen: Int32Array;
  /** Above 0 if the source breaks its supply. */
  private readonly excess: Float64Array;
  private readonly served: Int32Array;
  /** For a unit of load: its price in the split plan, what it costs above the supply, and what it saves below. */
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

  /** `routes` come best first, and include those of the split optimum. Each customer begins where it gets most in that. */
  constructor(
    private readonly design: Design,
    private readonly routes: readonly number[],
    { regrets, potentials, shipped: start }: Linear,
    private readonly random: Random,
  ) {
    const { graph, charges, largest, isShort, isForced, isCounted } = design;
    const { supply, from, to, costs, unit } = graph;
    this.source = Int32Array.from(routes, (route) => from[route]);
    this.customer = Int32Array.from(routes, (route) => to[route]);
    this.size = Float64Array.from(routes, (route) => (isShort ? -largest[route] : largest[route]));
    // Where demand exceeds supply, an option's quantity is still open, and only the duals say what it is worth.
    this.cost = Float64Array.from(routes, (route) =>
      isShort ? regrets[route] : (costs[route] * largest[route]) / unit.scale + charges[route],
    );
    this.optionsAt = Array.from(supply, (): number[] => []);
    this.source.forEach((place, option) => this.optionsAt[place].push(option));
    this.sources = [...supply.keys()].filter((place) => this.optionsAt[place].length > 0);

    this.chosen = new Int32Array(supply.length).fill(-1);
    const unitsOn = new Map(start.routes.map((route, k) => [route, start.units[k]]));
    const unitsOf = (option: number): number => unitsOn.get(routes[option]) ?? 0;
    this.customer.forEach((place, option) => {
      if (this.chosen[place] < 0 || unitsOf(option) > unitsOf(this.chosen[place])) this.chosen[place] = option;
    });
    const taken = this.chosen.filter((option) => option >= 0);
    const losses = Float64Array.from(routes, (route) => regrets[route]).filter((loss) => loss > 0 && loss < Infinity);
    const usual = losses.sort()[Math.min(losses.length, taken.length) >> 1] ?? 1;
    [this.hot, this.cold] = [HOT * usual, COLD * usual];
    this.usualSize = sum(Array.from(taken, (option) => Math.abs(this.size[option]))) / taken.length;
    this.rents = potentials.map((potential) => (isShort ? 0 : Math.max(0, potential) / unit.scale));
    [this.fines, this.rebates] = [this.rents.slice(), this.rents.slice()];

    this.excess = supply.map((units) => (isShort ? units : -units) - unit.noise);
    this.broken = this.excess.filter((units) => units > 0).length;
    // A forced site counts as serving someone throughout.
    this.served = Int32Array.from(isForced);
    this.counted = sum(isCounted.filter((_, place) => isForced[place]));
    for (const option of taken) this.load(option, 1);
    this.keep();
  }

  get hasPlan(): boolean {
    return this.bestChosen !== undefined;
  }

  /** The routes of the cheapest assignment seen that breaks no supply, or else of the last one. */
  best(): number[] {
    return [...(this.bestChosen ?? this.chosen)].flatMap((option) => (option < 0 ? [] : [this.routes[option]]));
  }

  /** Takes up an option, or with a `sign` of -1 drops it. */
  private load(option: number, sign: number): void {
    const place = this.source[option];
    this.broken -= +(this.excess[place] > 0);
    this.excess[place] += sign * this.size[option];
    this.broken += +(this.excess[place] > 0);
    this.total += sign * this.cost[option];
    if ((this.served[place] += sign) !== +(sign > 0)) return;
    this.total += sign * this.design.fixedCosts[place];
    this.counted += sign * this.design.isCounted[place];
  }

  private shift(option: number): void {
    this.load(this.chosen[this.customer[option]], -1);
    this.load((this.chosen[this.customer[option]] = option), 1);
  }

  private keep(): void {
    if (this.broken > 0 || this.total >= this.bestTotal || this.counted > this.design.most) return;
    this.bestTotal = this.total;
    (this.bestChosen ??= this.chosen.slice()).set(this.chosen);
  }

  /**
   * While it is hot, a source's load is priced at about its rent on either side of its supply, so customers move
   * freely. As it cools, spare supply earns no more rent, and the fine rises until nothing is overloaded.
   */
  private adjustFines(temperature: number): void {
    const { fines, rents, rebates, excess } = this;
    const strictness = (FIRST_SURCHARGE * this.hot * (this.hot / temperature) ** 3) / this.usualSize;
    for (const place of this.sources) {
      const surcharge = (fines[place] - rents[place]) * (excess[place] > 0 ? STRICTER : MILDER);
      fines[place] = rents[place] + Math.min(1e100, Math.max(strictness, surcharge));
      rebates[place] = Math.max(0, rents[place] - strictness);
    }
  }

  /** What a change of load adds to a source's fine. */
  private fineFor(place: number, change: number): number {
    const before = this.excess[place];
    const after = before + change;
    const overload = (after + Math.abs(after) - before - Math.abs(before)) / 2;
    return this.fines[place] * overload + this.rebates[place] * (change - overload);
  }

  /** A move shifts one customer and, if that alone is refused, a second into the source that the first has left. */
  wander(moves: number, temperature: number): void {
    const { random, chosen, customer, source, cost, size, served, design } = this;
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
      if (opens && this.counted + design.isCounted[taker] > design.most) continue;
      const loss = cost[first] - cost[left] + (opens ? design.fixedCosts[taker] : 0);
      const taking = this.fineFor(taker, size[first]);
      const giving = this.fineFor(giver, -size[left]) - (served[giver] === 1 ? design.fixedCosts[giver] : 0);
      if (random.accepts(loss + taking + giving, temperature)) {
        this.shift(first);
        this.keep();
        continue;
      }
      const others = this.optionsAt[giver];
      for (let tries = 0; tries < SECOND_TRIES; tries++) {
        const second = others[random.early(others.length)];
        const vacated = chosen[customer[second]];
        if (source[vacated] === giver) continue;
        const elsewhere =
          source[vacated] === taker
            ? this.fineFor(taker, size[first] - size[vacated])
            : taking + this.fineFor(source[vacated], -size[vacated]);
        const both = loss + cost[second] - cost[vacated] + elsewhere + this.fineFor(giver, size[second] - size[left]);
        if (!random.accepts(both, temperature)) continue;
        this.shift(first);
        this.shift(second);
        this.keep();
        break;
      }
    }
  }
}
