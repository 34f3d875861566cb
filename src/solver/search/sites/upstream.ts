// What goods cost on their way to the last leg, with a toll in place of each limit: cheapest paths.
import { ARC } from "../../chain/expansion.ts";
import { originOf, type Task } from "../task.ts";
import { CLOSED } from "./states.ts";

/** The nodes whose balance gets a price, and the arcs into all others, in an order in which goods can pass them. */
export interface Stages {
  readonly isPriced: Uint8Array;
  readonly arcs: Int32Array;
  readonly hasLoops: boolean;
}

/** Nodes with demand get a price. So do those that would otherwise lie on a loop that may earn money. */
export function stagesOf({ flowing: { demand, from, to, cost, most }, limits }: Task): Stages {
  const isPriced = Uint8Array.from(demand, (units) => Number(units > 0));
  const [onward, waiting] = [new Map<number, number[]>(), new Int32Array(demand.length)];
  for (let arc = 0; arc < from.length; arc++) {
    if (isPriced[to[arc]] || most[arc] === 0) continue;
    waiting[to[arc]]++;
    if (!onward.get(from[arc])?.push(arc)) onward.set(from[arc], [arc]);
  }
  const ordered: number[] = [];
  const ready = [...onward.keys()].filter((node) => waiting[node] === 0);
  for (const node of ready) {
    for (const arc of onward.get(node) ?? []) {
      ordered.push(arc);
      if (--waiting[to[arc]] === 0) ready.push(to[arc]);
    }
    onward.delete(node);
  }
  const looping = [...onward.values()].flat();
  const rewarded = new Set(limits.flatMap(({ arcs, sign }) => (sign < 0 ? arcs : [])));
  for (const arc of looping) if (cost[arc] < 0 || rewarded.has(arc)) isPriced[to[arc]] = 1;
  const arcs = Int32Array.from(ordered.concat(looping).filter((arc) => !isPriced[to[arc]]));
  return { isPriced, arcs, hasLoops: looping.length > 0 };
}

export class Upstream {
  /** By node: what a unit costs there. */
  readonly potentials: Float64Array;
  /** For each of the stages' arcs: its cost with the tolls. */
  readonly costs: Float64Array;
  private readonly bare: Float64Array;
  private readonly loads: Float64Array;
  private readonly tails: Int32Array;
  private readonly heads: Int32Array;
  /** The site whose closing takes an arc away, or -1. */
  private readonly sites: Int32Array;
  /** By node: the last arc of its cheapest path, or -1. */
  private readonly via: Int32Array;
  /** The priced nodes that send something. */
  private readonly sellers: Int32Array;
  /** One entry for each arc of each limit: the limit's place among the prices, the arc, and the sign. */
  private readonly entries: Record<"price" | "arc" | "sign", number[]> = { price: [], arc: [], sign: [] };

  /** Among the prices, a node's is at `customerAt`, and the limits' follow from `firstToll`. */
  constructor(
    { flowing, limits, expansion }: Task,
    private readonly stages: Stages,
    private readonly customerAt: Int32Array,
    firstToll: number,
  ) {
    const { arcs } = stages;
    const { from, to, cost, site, demand } = flowing;
    [this.tails, this.heads] = [from, to].map((ends) => arcs.map((arc) => ends[arc]));
    this.sites = arcs.map((arc) => (expansion.arcs.kind[arc] === ARC.route ? site[arc] : -1));
    this.bare = Float64Array.from(arcs, (arc) => cost[arc]);
    [this.costs, this.loads] = [this.bare.slice(), this.bare.slice()];
    this.potentials = new Float64Array(demand.length).fill(Infinity).fill(0, originOf(flowing));
    this.via = new Int32Array(demand.length).fill(-1);
    const sends = new Uint8Array(demand.length);
    for (let arc = 0; arc < from.length; arc++) sends[from[arc]] = 1;
    this.sellers = Int32Array.from(sends.keys()).filter((node) => sends[node] && stages.isPriced[node]);

    const indexOf = new Map(Array.from(arcs, (arc, k) => [arc, k]));
    limits.forEach(({ arcs: own, sign }, limit) => {
      for (const k of own.map((arc) => indexOf.get(arc))) {
        if (k === undefined) continue;
        this.entries.price.push(firstToll + limit);
        this.entries.arc.push(k);
        this.entries.sign.push(sign);
      }
    });
  }

  /** No path starts at a priced node. */
  get isOneWay(): boolean {
    return this.sellers.length === 0;
  }

  setPrices(prices: Float64Array, states: Uint8Array): void {
    const { potentials, costs, tails, heads, sites, via, sellers, entries } = this;
    costs.set(this.bare);
    for (let k = 0; k < entries.arc.length; k++) costs[entries.arc[k]] += entries.sign[k] * prices[entries.price[k]];
    for (let k = 0; k < heads.length; k++) potentials[heads[k]] = Infinity;
    for (let k = 0; k < sellers.length; k++) potentials[sellers[k]] = prices[this.customerAt[sellers[k]]];
    for (let isCheaper = true; isCheaper; isCheaper &&= this.stages.hasLoops) {
      isCheaper = false;
      for (let k = 0; k < heads.length; k++) {
        const cost = potentials[tails[k]] + costs[k];
        if (!(cost < potentials[heads[k]]) || (sites[k] >= 0 && states[sites[k]] === CLOSED)) continue;
        potentials[heads[k]] = cost;
        via[heads[k]] = k;
        isCheaper = true;
      }
    }
  }

  /**
   * Brings `units` to each of the `nodes` on its cheapest path, and adds what that asks of each priced node and limit.
   */
  carry(nodes: Int32Array, units: Float64Array, excess: Float64Array): void {
    const { loads, via, tails, entries, customerAt } = this;
    loads.fill(0);
    for (let k = 0; k < nodes.length; k++) {
      if (units[k] === 0) continue;
      let node = nodes[k];
      for (; via[node] >= 0; node = tails[via[node]]) loads[via[node]] += units[k];
      if (customerAt[node] >= 0) excess[customerAt[node]] += units[k];
    }
    for (let k = 0; k < entries.arc.length; k++) excess[entries.price[k]] += entries.sign[k] * loads[entries.arc[k]];
  }
}
