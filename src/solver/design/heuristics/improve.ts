// Good plans for single sourcing and for route charges, around the sites of a first plan.
import { repriced, routesWhere } from "../../network/graph.ts";
import type { Design } from "../design.ts";
import { bestRoutes, solveLinear, spreadCharges, type Linear } from "../linear.ts";
import { shipOn, type Shipped } from "../plans.ts";
import type { Progress } from "../progress.ts";
import { anneal, Random } from "./annealing.ts";
import { AssignmentWalk } from "./assignment.ts";
import { PivotWalk } from "./pivots.ts";

const SCALING_ROUNDS = 8;
/** The walks keep to so many of each place's best routes. */
const ROUTES_PER_PLACE = 14;
/** A customer also has so many options at closed sites, in case the open ones cannot be packed. */
const CLOSED_OPTIONS = 2;
/** What overflows an assignment is small, so a charge weighs this many times as much on it. */
const SPLIT_MARKUP = 4;

/** Each place's best routes and some `more`, by rising regret. */
function shortlist(
  { graph, charges, singleSource }: Design,
  linear: Linear,
  more: readonly (readonly number[])[],
): number[] {
  // A route with a low charge is also worth having for a small remainder.
  const regrets = singleSource ? linear.regrets : linear.regrets.map((regret, route) => regret + charges[route] / 2);
  const best = [graph.to, graph.from].flatMap((ends) => bestRoutes(ends, regrets, ROUTES_PER_PLACE));
  return [...new Set([...best, ...more.flat()])].sort((a, b) => linear.regrets[a] - linear.regrets[b] || a - b);
}

/** Slope scaling: solves again and again, with each charge spread over what its route carried last. */
export function scaleSlopes(progress: Progress, linear: Linear, deadline: number): void {
  const { design } = progress;
  const { graph, charges, isShort } = design;
  const { costs } = spreadCharges(design);
  const routes = shortlist(design, linear, [linear.shipped.routes]);
  let shipped: Shipped | undefined = linear.shipped;
  for (let round = 0; shipped && round < SCALING_ROUNDS && !progress.isOver(deadline); round++) {
    const { units }: Shipped = shipped;
    shipped.routes.forEach(
      (route, k) => (costs[route] = graph.costs[route] + (charges[route] * graph.unit.scale) / units[k]),
    );
    shipped = shipOn({ graph: repriced(graph, costs), isShort }, routes, linear.isOpen);
    progress.offer(shipped);
  }
}

function assignmentOptions(design: Design, linear: Linear, start: Shipped): number[] {
  const { to, minimums } = design.graph;
  const closed = spreadCharges(design).costs.map((cost, route) =>
    linear.regrets[route] === Infinity ? cost : Infinity,
  );
  // A minimum leaves its customer no choice.
  const bound = new Set(routesWhere(design.graph, (route) => minimums[route] > 0).map((route) => to[route]));
  return shortlist(design, linear, [start.routes, bestRoutes(to, closed, CLOSED_OPTIONS)]).filter(
    (route) => minimums[route] > 0 || !bound.has(to[route]),
  );
}

/** One run of annealing: `effort` moves for each route that it may use. */
export interface Run {
  readonly effort: number;
  readonly seed: number;
  readonly deadline: number;
}

function assign(progress: Progress, design: Design, linear: Linear, { effort, seed, deadline }: Run): number[] {
  const routes = assignmentOptions(design, linear, linear.shipped);
  const steps = new AssignmentWalk(design, routes, linear, linear.shipped, new Random(seed));
  anneal(steps, effort * routes.length, progress, deadline);
  return steps.best();
}

function pivot(progress: Progress, linear: Linear, start: Shipped, { effort, seed, deadline }: Run): Shipped {
  const routes = shortlist(progress.design, linear, [start.routes]);
  const steps = new PivotWalk(progress.design, routes, start, new Random(seed));
  anneal(steps, effort * routes.length, progress, deadline);
  return steps.best();
}

/**
 * High charges make most customers take one route, and pivots pass from one such plan to the next only through dear
 * splits. So this starts them from an assignment, which is split where it overloads a source.
 */
function fromAssignment(progress: Progress, linear: Linear, run: Run): Shipped | undefined {
  const { design } = progress;
  const single = { ...design, singleSource: true };
  const whole = design.hasHubs || design.isShort ? undefined : solveLinear(single, linear.isOpen ?? (() => true));
  if (!whole) return undefined;
  const chosen = assign(progress, single, whole, run);
  const { graph, charges, largest, isShort } = design;
  const costs = graph.costs.map(
    (cost, route) => cost + (SPLIT_MARKUP * charges[route] * graph.unit.scale) / (largest[route] || 1),
  );
  for (const route of chosen) costs[route] = graph.costs[route];
  const more = [chosen, linear.shipped.routes];
  const start =
    shipOn(design, chosen) ?? shipOn({ graph: repriced(graph, costs), isShort }, shortlist(design, linear, more));
  return start && pivot(progress, linear, start, { ...run, effort: run.effort / 3 });
}

/** Offers the plan of one run, and returns its routes and its cost. With charges, every third run is of pivots alone. */
export function walk(
  progress: Progress,
  linear: Linear,
  run: Run,
): { cost: number; routes: readonly number[] } | undefined {
  const { design } = progress;
  const found = design.singleSource
    ? shipOn(design, assign(progress, design, linear, run))
    : ((run.seed % 3 > 0 ? fromAssignment(progress, linear, run) : undefined) ??
      pivot(progress, linear, linear.shipped, run));
  return found && { cost: progress.offer(found), routes: found.routes };
}
