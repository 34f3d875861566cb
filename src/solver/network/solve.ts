import { refuseDecisions } from "../checks.ts";
import { findStandIns, quantities, totalOf } from "../plan.ts";
import { fromUnits } from "../quantities.ts";
import type { NetworkProblem, Options, Plan, Route } from "../types.ts";
import { findLoop, findNetworkBottleneck } from "./causes.ts";
import { endsIn, toGraph, type Graph } from "./graph.ts";
import { networkFlows } from "./optimum.ts";

/** The plan that ships nothing, for a problem whose constraints no plan can meet. */
export function emptyPlan({ supply, demand, unit }: Graph, bottleneck: Plan["bottleneck"]): Plan {
  const [leftOver, short] = [quantities(supply, unit), quantities(demand, unit)];
  return { status: "infeasible", total: 0, shipments: [], leftOver, short, rerouted: false, standIns: [], bottleneck };
}

/** The optimum, and the route of each of its shipments. */
export function solveGraph(graph: Graph): { plan: Plan; routes: number[] } {
  const flows = networkFlows(graph);
  const bottleneck = findNetworkBottleneck(graph, flows);
  if (bottleneck?.cause === "minimums") return { plan: emptyPlan(graph, bottleneck), routes: [] };

  const { unit } = graph;
  const endsOf = (route: number): Route => endsIn(graph, route);
  const routes: number[] = [];
  for (let route = 0; route < flows.units.length; route++) if (flows.units[route] > unit.noise) routes.push(route);
  const loop = findLoop(graph, flows, routes);
  const plan: Plan = {
    status: bottleneck ? "infeasible" : "optimal",
    total: totalOf(graph, { routes, units: routes.map((route) => flows.units[route]) }, endsOf),
    shipments: routes.map((route) => ({
      source: graph.from[route],
      destination: graph.to[route],
      quantity: fromUnits(flows.units[route], unit),
    })),
    leftOver: quantities(flows.leftOver, unit),
    short: quantities(flows.short, unit),
    rerouted: false,
    standIns: findStandIns(graph.costs, routes).map(endsOf),
    ...(bottleneck && { bottleneck }),
    ...(loop && { loop }),
  };
  return { plan, routes };
}

/**
 * Finds the proven optimum of a network, without ever building a matrix. The plan's sources and destinations are
 * the indexes of places, and its shipments come in the order of the routes.
 *
 * @throws ProblemError if the input is malformed, or a loop of negative cost has no limit.
 */
export function solveNetwork(problem: NetworkProblem, { maximize = false }: Pick<Options, "maximize"> = {}): Plan {
  refuseDecisions(problem);
  return solveGraph(toGraph(problem, maximize)).plan;
}
