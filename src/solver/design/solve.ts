import { checkedMargin } from "../checks.ts";
import { DEFAULT_TIME_LIMIT, MAX_DESIGN_ROUTES } from "../limits.ts";
import { endsIn, readRouteFigures, toGraph } from "../network/graph.ts";
import { emptyPlan, solveGraph, type Routed } from "../network/solve.ts";
import { ProblemError } from "../problem-error.ts";
import { carefulSum, fromUnits, sum, withoutResidue } from "../quantities.ts";
import { asNetwork } from "../table-places.ts";
import type { Bottleneck, DesignOptions, DesignPlan, DesignProblem, NetworkProblem } from "../types.ts";
import { search } from "./highs.ts";
import { largestFlows, toProgram, type Design, type Program } from "./program.ts";

/** HiGHS works to about this many digits, so a larger cost would drown the others. */
const LARGEST_COST = 1e15;
/** HiGHS's own tolerance, and a tighter one for when that let it ship through a switch that is all but off. */
const TOLERANCES = [1e-6, 1e-9];

function toDesign(problem: Extract<DesignProblem, NetworkProblem>, maximize: boolean): Design {
  const graph = toGraph(problem, maximize);
  const fixedCosts = problem.fixedCosts
    ? checkedMargin(problem.fixedCosts, "fixedCosts", [])
    : new Float64Array(graph.supply.length);
  if (fixedCosts.length !== graph.supply.length)
    throw new ProblemError("shape", { field: "fixedCosts" }, "must have as many entries as supply");
  const [sends, receives] = [new Set(graph.from), new Set(graph.to)];
  const hasHubs = graph.supply.some(
    (units, place) => (units > 0 || sends.has(place)) && (graph.demand[place] > 0 || receives.has(place)),
  );
  const singleSource = Boolean(problem.singleSource);
  if (singleSource && hasHubs)
    throw new ProblemError("single-source-with-hubs", { field: "singleSource" }, "cannot be combined with hubs");
  return {
    graph,
    fixedCosts,
    charges: readRouteFigures(problem.routeCharges, "routeCharges", 0, graph),
    singleSource,
    hasHubs,
  };
}

function checkSize(design: Design): void {
  const { graph, fixedCosts, charges } = design;
  const largest = largestFlows(design);
  const open = largest.filter((units) => units > 0).length;
  if (open > MAX_DESIGN_ROUTES)
    throw new ProblemError(
      "too-many-routes",
      { field: "costs" },
      `has ${open} open routes, but the limit is ${MAX_DESIGN_ROUTES}`,
    );
  const route = largest.findIndex(
    (units, k) => units > 0 && Math.max(Math.abs(graph.costs[k] * units) / graph.unit.scale, charges[k]) > LARGEST_COST,
  );
  const site = fixedCosts.findIndex((cost) => cost > LARGEST_COST);
  const detail = "is too large to weigh against the other costs";
  if (route >= 0)
    throw new ProblemError(
      "too-large-for-design",
      { field: charges[route] > LARGEST_COST ? "routeCharges" : "costs", ...endsIn(graph, route) },
      detail,
    );
  if (site >= 0) throw new ProblemError("too-large-for-design", { field: "fixedCosts", source: site }, detail);
}

/** Adds what the plan's use of sites and routes costs. */
function costed({ graph, fixedCosts, charges }: Design, { plan, routes }: Routed): Routed<DesignPlan> {
  const sites = new Set(routes.map((route) => graph.from[route]));
  graph.supply.forEach((units, place) => plan.leftOver[place] < fromUnits(units, graph.unit) && sites.add(place));
  const fixedTotal = withoutResidue(carefulSum([...sites].map((place) => fixedCosts[place])));
  const chargeTotal = withoutResidue(carefulSum(routes.map((route) => charges[route])));
  const total = withoutResidue(carefulSum([plan.total, graph.sign * fixedTotal, graph.sign * chargeTotal]));
  return { plan: { ...plan, total, transportTotal: plan.total, fixedTotal, chargeTotal, bound: total }, routes };
}

/** The optimum on the routes and sites that HiGHS switched on. */
function planWith(design: Design, { switches, sites }: Program, values: ArrayLike<number>): Routed<DesignPlan> {
  const { graph } = design;
  const isClosed = (place: number): boolean => sites[place] >= 0 && values[sites[place]] < 0.5;
  const costs = graph.costs.map((cost, route) =>
    switches[route].every((column) => values[column] > 0.5) ? cost : Infinity,
  );
  const { plan, routes } = solveGraph({
    ...graph,
    costs,
    supply: graph.supply.map((units, place) => (isClosed(place) ? 0 : units)),
  });
  const leftOver = plan.leftOver.map((rest, place) =>
    isClosed(place) ? fromUnits(graph.supply[place], graph.unit) : rest,
  );
  const isComplete = !plan.bottleneck && (!leftOver.some(Boolean) || !plan.short.some(Boolean));
  return costed(design, { plan: { ...plan, leftOver, status: isComplete ? "optimal" : "infeasible" }, routes });
}

/** The destination that lacks most when its best single source serves it. Without one, they just do not fit together. */
function singleSourceCause(design: Design): Bottleneck {
  const { demand, supply, from, to, unit } = design.graph;
  const [best, partner] = [new Float64Array(demand.length), new Int32Array(demand.length)];
  largestFlows(design).forEach((units, route) => {
    if (units > best[to[route]]) [best[to[route]], partner[to[route]]] = [units, from[route]];
  });
  const place = demand.reduce((worst, units, k) => (units - best[k] > demand[worst] - best[worst] ? k : worst), 0);
  const none: Bottleneck = {
    cause: "single-source",
    side: "demand",
    places: [],
    amount: 0,
    partners: [],
    fullRoutes: [],
    reachable: 0,
    shortfall: 0,
  };
  if (sum(demand) > sum(supply) || demand[place] - best[place] <= unit.noise) return none;
  const [amount, reachable, shortfall] = [demand[place], best[place], demand[place] - best[place]].map((units) =>
    fromUnits(units, unit),
  );
  return { ...none, places: [place], partners: [partner[place]], amount, reachable, shortfall };
}

/**
 * HiGHS only decides which routes may be used. The quantities then come from the exact network simplex, so that
 * none of its rounding reaches the plan.
 */
async function decide(design: Design, timeLimit: number): Promise<Routed<DesignPlan>> {
  const { graph, singleSource } = design;
  const relaxed = costed(design, solveGraph(graph));
  const impossible = (bottleneck?: Bottleneck): Routed<DesignPlan> =>
    costed(design, { plan: emptyPlan(graph, bottleneck), routes: [] });
  if (relaxed.plan.bottleneck) return singleSource ? impossible(relaxed.plan.bottleneck) : relaxed;
  const cause = singleSource ? singleSourceCause(design) : undefined;
  if (cause && cause.places.length > 0) return impossible(cause);
  checkSize(design);

  const program = toProgram(design);
  const deadline = Date.now() + 1000 * timeLimit;
  let best = singleSource ? undefined : relaxed;
  let bound = graph.sign * relaxed.plan.transportTotal;
  const costOf = ({ plan }: Routed): number => graph.sign * plan.total;
  for (const tolerance of TOLERANCES) {
    const found = await search(program.data, Math.max(0.001, (deadline - Date.now()) / 1000), tolerance);
    if (found.outcome === "infeasible" && !best) return impossible(cause);
    if (found.bound > bound && found.outcome !== "infeasible") bound = found.bound;
    const next = found.values && planWith(design, program, found.values);
    if (next?.plan.status === "optimal" && (!best || costOf(next) < costOf(best))) best = next;
    if (best && found.outcome === "optimal" && costOf(best) - bound <= 1e-9 * Math.max(1, Math.abs(bound))) return best;
    if (found.outcome === "stopped") break;
  }
  if (!best) throw new ProblemError("time-out", { field: "timeLimit" }, "ran out before any plan was found");
  return { ...best, plan: { ...best.plan, status: "feasible", bound: graph.sign * Math.min(bound, costOf(best)) } };
}

/** As solveDesign, for a network, and with each shipment's route. */
export async function designNetwork(
  network: Extract<DesignProblem, NetworkProblem>,
  { maximize = false, timeLimit = DEFAULT_TIME_LIMIT }: DesignOptions,
): Promise<Routed<DesignPlan>> {
  if (!(timeLimit > 0))
    throw new ProblemError("negative", { field: "timeLimit" }, "must be a number of seconds above 0");
  return decide(toDesign(network, maximize), timeLimit);
}

/**
 * Finds the optimum of a table or network with fixed costs, route charges or single sourcing. If time runs out
 * first, the plan is the best one found, with the status `feasible`.
 *
 * @throws ProblemError if the input is malformed, the constraints do not combine, or no plan is found in time.
 */
export async function solveDesign(problem: DesignProblem, options: DesignOptions = {}): Promise<DesignPlan> {
  if ("from" in problem) return (await designNetwork(problem, options)).plan;
  const { network, planOf, rethrow } = asNetwork(problem);
  return planOf((await designNetwork(network, options).catch(rethrow)).plan);
}
