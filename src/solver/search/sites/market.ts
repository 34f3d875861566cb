// The last leg of a task, laid out for the relaxation. Each arc into a priced node, a customer, is an offer. A site has
// gates, each with a capacity; a gate has outlets, each a node where goods have one price; and an outlet has offers.
import { ARC } from "../../chain/expansion.ts";
import { NO_SITE, type Task } from "../task.ts";
import { firstStates } from "./states.ts";
import { stagesOf, type Stages } from "./upstream.ts";

/** The members of each item run from its start to the next item's. */
export interface Market {
  readonly stages: Stages;
  /** The task's sites come first. Each other place with offers counts as a site that is open from the start. */
  readonly sites: { readonly starts: Int32Array; readonly fixedCosts: Float64Array; readonly states: Uint8Array };
  /** `limit` is the task's limit that a gate keeps, or -1. */
  readonly gates: {
    readonly starts: Int32Array;
    readonly capacity: Float64Array;
    readonly limit: Int32Array;
    readonly site: Int32Array;
  };
  /** `offered` is the sum of the offers' sizes. A source's goods come straight from its own supply. */
  readonly outlets: {
    readonly starts: Int32Array;
    readonly node: Int32Array;
    readonly gate: Int32Array;
    readonly offered: Float64Array;
    readonly isSource: Uint8Array;
  };
  readonly offers: {
    readonly arc: Int32Array;
    readonly customer: Int32Array;
    readonly cost: Float64Array;
    readonly size: Float64Array;
  };
  /** By customer, like `demand`; and by node, or -1. */
  readonly nodeOf: Int32Array;
  readonly demand: Float64Array;
  readonly customerAt: Int32Array;
}

interface Outlet {
  readonly node: number;
  readonly site: number;
  count: number;
  offered: number;
  limit: number;
  isSource: boolean;
  /** Where its next offer goes. */
  next: number;
}

/** Also gives the outlet of each arc, or -1, and the number of sites. */
function findOutlets({ flowing, decisions, expansion }: Task, { isPriced }: Stages): [Outlet[], Int32Array, number] {
  const { from, to, most, site } = flowing;
  const [outlets, outletOf] = [[] as Outlet[], new Int32Array(from.length).fill(-1)];
  const [byKey, others] = [new Map<number, number>(), new Map<number, number>()];
  for (let arc = 0, lastKey = -1, index = -1; arc < from.length; arc++) {
    if (!isPriced[to[arc]] || most[arc] === 0) continue;
    const key = from[arc] + isPriced.length * (site[arc] + 1);
    if (key !== lastKey) index = byKey.get((lastKey = key)) ?? -1;
    if (index < 0) {
      const place = expansion.nodes.place[from[arc]] ?? -from[arc] - 1;
      if (site[arc] === NO_SITE && !others.has(place)) others.set(place, decisions.sites.length + others.size);
      const own = site[arc] === NO_SITE ? (others.get(place) ?? 0) : site[arc];
      index =
        outlets.push({ node: from[arc], site: own, count: 0, offered: 0, limit: -1, isSource: false, next: 0 }) - 1;
      byKey.set(key, index);
    }
    outletOf[arc] = index;
    outlets[index].count++;
    outlets[index].offered += most[arc];
  }
  return [outlets, outletOf, decisions.sites.length + others.size];
}

/**
 * Of the limits that all of an outlet's goods pass within its place, the tightest is its gate. The others get tolls.
 */
function findGates({ flowing, limits, expansion }: Task, stages: Stages, outlets: readonly Outlet[]): void {
  const [ways, limitsOn] = [new Map<number, number[]>(), new Map<number, number[]>()];
  for (const arc of stages.arcs) if (!ways.get(flowing.to[arc])?.push(arc)) ways.set(flowing.to[arc], [arc]);
  limits.forEach(({ arcs, sign }, limit) => {
    for (const arc of sign > 0 ? arcs : [])
      if (!stages.isPriced[flowing.to[arc]] && !limitsOn.get(arc)?.push(limit)) limitsOn.set(arc, [limit]);
  });
  function passedBy(node: number): number[] {
    const [arc, other] = ways.get(node) ?? [];
    if (
      arc === undefined ||
      other !== undefined ||
      expansion.arcs.kind[arc] === ARC.route ||
      expansion.arcs.kind[arc] === ARC.stock
    )
      return [];
    return [...(limitsOn.get(arc) ?? []), ...passedBy(flowing.from[arc])];
  }
  const [passed, offered] = [outlets.map(({ node }) => passedBy(node)), new Float64Array(limits.length)];
  passed.forEach((own, k) => own.forEach((limit) => (offered[limit] += outlets[k].offered)));
  const room = (limit: number): number => limits[limit].bound / offered[limit];
  outlets.forEach((outlet, k) => {
    outlet.limit = passed[k].reduce((best, limit) => (room(limit) < room(best) ? limit : best), passed[k][0] ?? -1);
    outlet.isSource = ways.get(outlet.node)?.every((arc) => arc >= expansion.arcs.count) ?? false;
  });
}

export function toMarket(task: Task): Market {
  const { flowing, decisions, limits } = task;
  const stages = stagesOf(task);
  const nodeOf = Int32Array.from(stages.isPriced.keys()).filter((node) => stages.isPriced[node]);
  const customerAt = new Int32Array(stages.isPriced.length).fill(-1);
  nodeOf.forEach((node, customer) => (customerAt[node] = customer));
  const [found, outletOf, siteCount] = findOutlets(task, stages);
  findGates(task, stages, found);

  const sorted = found.toSorted((a, b) => a.site - b.site || a.limit - b.limit);
  const [starts, gateOf, siteStarts] = [sorted.length + 1, sorted.length, siteCount + 1].map((n) => new Int32Array(n));
  const gates: { start: number; limit: number; site: number }[] = [];
  sorted.forEach((outlet, k) => {
    const { site, limit, count } = outlet;
    if (gates.at(-1)?.site !== site || gates.at(-1)?.limit !== limit)
      siteStarts.fill(gates.push({ start: k, limit, site }), site + 1);
    [gateOf[k], outlet.next, starts[k + 1]] = [gates.length - 1, starts[k], starts[k] + count];
  });
  const count = starts[sorted.length];
  const offers = {
    arc: new Int32Array(count),
    customer: new Int32Array(count),
    cost: new Float64Array(count),
    size: new Float64Array(count),
  };
  for (let arc = 0; arc < outletOf.length; arc++) {
    if (outletOf[arc] < 0) continue;
    const k = found[outletOf[arc]].next++;
    offers.arc[k] = arc;
    offers.customer[k] = customerAt[flowing.to[arc]];
    offers.cost[k] = flowing.cost[arc];
    offers.size[k] = flowing.most[arc];
  }

  const states = firstStates(task, siteCount);
  return {
    stages,
    sites: {
      starts: siteStarts,
      states,
      fixedCosts: Float64Array.from(states, (_, site) => decisions.sites[site]?.cost ?? 0),
    },
    gates: {
      starts: Int32Array.from([...gates.map(({ start }) => start), sorted.length]),
      capacity: Float64Array.from(gates, ({ limit }) => limits[limit]?.bound ?? Infinity),
      limit: Int32Array.from(gates, ({ limit }) => limit),
      site: Int32Array.from(gates, ({ site }) => site),
    },
    outlets: {
      starts,
      gate: gateOf,
      node: Int32Array.from(sorted, ({ node }) => node),
      offered: Float64Array.from(sorted, ({ offered }) => offered),
      isSource: Uint8Array.from(sorted, ({ isSource }) => Number(isSource)),
    },
    offers,
    nodeOf,
    demand: Float64Array.from(nodeOf, (node) => flowing.demand[node]),
    customerAt,
  };
}

/** Visits each offer with its outlet, for work that is done once. */
export function eachOffer({ outlets: { starts } }: Market, visit: (offer: number, outlet: number) => void): void {
  for (let outlet = 0; outlet < starts.length - 1; outlet++)
    for (let offer = starts[outlet]; offer < starts[outlet + 1]; offer++) visit(offer, outlet);
}
