// A checked problem with yes-or-no decisions.
import { checkedMargin } from "../checks.ts";
import { endsIn, readRouteFigures, toGraph, type Graph } from "../network/graph.ts";
import { ProblemError } from "../problem-error.ts";
import { sum } from "../quantities.ts";
import type { DesignProblem, NetworkProblem } from "../types.ts";

/** The searches work to about this many digits, so a larger cost would drown the others. */
const LARGEST_COST = 1e15;

export type DesignNetwork = Extract<DesignProblem, NetworkProblem>;

/** Rules for sites, by the indexes of their places. A site can be a source or a hub. */
export interface SiteRules {
  /** These are sites even without a fixed cost. */
  readonly counted: readonly number[];
  /** These are open, and paid for, even if they ship nothing. */
  readonly forced: readonly number[];
  /** How many of the counted places are open, forced ones included. To reach `least`, one may be open but idle. */
  readonly least: number;
  readonly most: number;
}

/** Its fixed costs and charges are always to be minimised. */
export interface Design {
  readonly graph: Graph;
  /** By place, like the three flags below. */
  readonly fixedCosts: Float64Array;
  readonly isSite: Uint8Array;
  readonly isCounted: Uint8Array;
  readonly isForced: Uint8Array;
  readonly least: number;
  readonly most: number;
  readonly charges: Float64Array;
  /** The most units that each route carries in some optimum. The smaller these are, the tighter the bounds. */
  readonly largest: Float64Array;
  readonly singleSource: boolean;
  readonly hasHubs: boolean;
  /** Demand exceeds supply, so a complete plan is one that ships all supply. */
  readonly isShort: boolean;
}

const NO_RULES: SiteRules = { counted: [], forced: [], least: 0, most: Infinity };

export const hasCount = ({ least, most, isCounted }: Design): boolean => least > 0 || most < sum(isCounted);

function flagged(places: ArrayLike<number>, length: number): Uint8Array {
  const flags = new Uint8Array(length);
  for (let k = 0; k < places.length; k++) flags[places[k]] = 1;
  return flags;
}

/** What follows from a design's graph. */
export function shapeOf(graph: Graph): Pick<Design, "graph" | "largest" | "hasHubs" | "isShort"> {
  const { supply, demand, from, to, costs, limits, minimums, unit } = graph;
  const [sends, receives] = [flagged(from, supply.length), flagged(to, supply.length)];
  const hasHubs = supply.some((units, place) => (units > 0 || sends[place]) && (demand[place] > 0 || receives[place]));
  const circling = hasHubs && costs.some((cost) => cost < 0) ? sum(limits.filter(Number.isFinite)) : 0;
  const anywhere = Math.min(sum(supply), sum(demand)) + sum(minimums) + circling;
  const largest = new Float64Array(costs.length);
  for (let route = 0; route < costs.length; route++) {
    const sent = receives[from[route]] ? anywhere : supply[from[route]];
    const received = sends[to[route]] ? anywhere : demand[to[route]];
    if (costs[route] !== Infinity) largest[route] = Math.min(limits[route], sent, received);
  }
  return { graph, largest, hasHubs, isShort: sum(demand) - sum(supply) > unit.noise };
}

export function toDesign(problem: DesignNetwork, maximize: boolean, rules = NO_RULES): Design {
  const shape = shapeOf(toGraph(problem, maximize));
  const places = shape.graph.supply.length;
  const fixedCosts = problem.fixedCosts
    ? checkedMargin(problem.fixedCosts, "fixedCosts", [])
    : new Float64Array(places);
  if (fixedCosts.length !== places)
    throw new ProblemError("shape", { field: "fixedCosts" }, "must have as many entries as supply");
  const singleSource = Boolean(problem.singleSource);
  if (singleSource && shape.hasHubs)
    throw new ProblemError("single-source-with-hubs", { field: "singleSource" }, "cannot be combined with hubs");
  const [isCounted, isForced] = [flagged(rules.counted, places), flagged(rules.forced, places)];
  return {
    ...shape,
    fixedCosts,
    isSite: isCounted.map((counted, place) => counted | isForced[place] | Number(fixedCosts[place] > 0)),
    isCounted,
    isForced,
    least: rules.least,
    most: Math.min(rules.most, sum(isCounted)),
    charges: readRouteFigures(problem.routeCharges, "routeCharges", 0, shape.graph),
    singleSource,
  };
}

export function checkSize({ graph, fixedCosts, charges, largest }: Design, mostRoutes: number): void {
  const detail = "is too large to weigh against the other costs";
  let [open, dear] = [0, -1];
  for (let route = largest.length - 1; route >= 0; route--) {
    if (largest[route] === 0) continue;
    open++;
    if (Math.max(Math.abs(graph.costs[route] * largest[route]) / graph.unit.scale, charges[route]) > LARGEST_COST)
      dear = route;
  }
  if (open > mostRoutes)
    throw new ProblemError(
      "too-many-routes",
      { field: "costs", most: mostRoutes },
      `has ${open} open routes, but the limit is ${mostRoutes}`,
    );
  if (dear >= 0) {
    const field = charges[dear] > LARGEST_COST ? "routeCharges" : "costs";
    throw new ProblemError("too-large-for-design", { field, ...endsIn(graph, dear) }, detail);
  }
  const site = fixedCosts.findIndex((cost) => cost > LARGEST_COST);
  if (site >= 0) throw new ProblemError("too-large-for-design", { field: "fixedCosts", source: site }, detail);
}
