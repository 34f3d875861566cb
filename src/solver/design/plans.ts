// From decisions to plans. The quantities always come from the exact network simplex, so no search's rounding reaches them.
import { routesWhere, subgraph, type Graph } from "../network/graph.ts";
import { networkFlows } from "../network/optimum.ts";
import { solveGraph, type Routed } from "../network/solve.ts";
import { carefulSum, fromUnits, withoutResidue } from "../quantities.ts";
import type { DesignPlan } from "../types.ts";
import type { Design } from "./design.ts";

/** A plan, the route of each of its shipments, and the sites that it pays for. */
export interface Designed extends Routed<DesignPlan> {
  readonly open: number[];
}

/** What a complete plan ships, on the routes that carry something. */
export interface Shipped {
  readonly routes: readonly number[];
  readonly units: readonly number[];
}

/** The sites that are used or forced, and the cheapest idle ones that the count still needs. */
export function openSites(design: Design, isUsed: (place: number) => boolean): number[] {
  const { fixedCosts, isSite, isCounted, isForced, least } = design;
  const open: number[] = [];
  const idle: number[] = [];
  for (let place = 0; place < isSite.length; place++) {
    if (isSite[place] && (isForced[place] || isUsed(place))) open.push(place);
    else if (isCounted[place]) idle.push(place);
  }
  const missing = Math.max(0, least - countOf(design, open));
  return [...open, ...idle.sort((a, b) => fixedCosts[a] - fixedCosts[b]).slice(0, missing)].sort((a, b) => a - b);
}

export const countOf = ({ isCounted }: Design, sites: readonly number[]): number =>
  sites.filter((place) => isCounted[place]).length;

/** Adds what the plan's use of sites and routes costs. */
export function costed(design: Design, { plan, routes }: Routed): Designed {
  const { graph, fixedCosts, charges } = design;
  const senders = new Set(routes.map((route) => graph.from[route]));
  const open = openSites(
    design,
    (place) => senders.has(place) || plan.leftOver[place] < fromUnits(graph.supply[place], graph.unit),
  );
  const fixedTotal = withoutResidue(carefulSum(open.map((place) => fixedCosts[place])));
  const chargeTotal = withoutResidue(carefulSum(routes.map((route) => charges[route])));
  const total = withoutResidue(carefulSum([plan.total, graph.sign * fixedTotal, graph.sign * chargeTotal]));
  return { plan: { ...plan, total, transportTotal: plan.total, fixedTotal, chargeTotal, bound: total }, routes, open };
}

/** The plan of flows that leave over, or fall short by, whatever does not balance. `unmet` is demand given up beforehand. */
export function planOf(design: Design, shipped: Shipped, unmet = new Float64Array(design.isSite.length)): Designed {
  const { supply, demand, from, to } = design.graph;
  const units = new Float64Array(from.length);
  const rest = supply.map((has, place) => has - demand[place] + unmet[place]);
  shipped.routes.forEach((route, k) => {
    units[route] = shipped.units[k];
    rest[from[route]] -= units[route];
    rest[to[route]] += units[route];
  });
  const leftOver = rest.map((amount) => Math.max(0, amount));
  const short = rest.map((amount, place) => unmet[place] + Math.max(0, -amount));
  return costed(design, solveGraph(design.graph, { units, leftOver, short, stuck: new Float64Array(rest.length) }));
}

/** The cheapest complete flows on some routes, if there are any. A place that is not open has no supply. */
export function shipOn(
  { graph, isShort }: Pick<Design, "graph" | "isShort">,
  routes: readonly number[],
  isOpen: (place: number) => boolean = () => true,
): (Shipped & { readonly potentials: Float64Array }) | undefined {
  const supply = graph.supply.map((units, place) => (isOpen(place) ? units : 0));
  if (isShort && supply.some((units, place) => units < graph.supply[place])) return undefined;
  const { units, leftOver, short, stuck, potentials, grid } = networkFlows({ ...subgraph(graph, routes), supply });
  const isFelt = (amount: number): boolean => Math.abs(amount) > graph.unit.noise;
  if (stuck.some(isFelt) || (isShort ? leftOver : short).some(isFelt)) return undefined;
  // The simplex prices a shortfall with a penalty, but one that cannot be helped is free.
  const level = isShort ? grid.penalty / grid.scale : 0;
  const shipped = { routes: [] as number[], units: [] as number[], potentials: potentials.map((each) => each - level) };
  for (let k = 0; k < routes.length; k++) {
    if (units[k] === 0) continue;
    shipped.routes.push(routes[k]);
    shipped.units.push(units[k]);
  }
  return shipped;
}

/** A route with a minimum is always among them, so that no choice of sites can drop it. */
export const routesFrom = (graph: Graph, isOpen: (place: number) => boolean): number[] =>
  routesWhere(graph, (route) => isOpen(graph.from[route]) || graph.minimums[route] > 0);
