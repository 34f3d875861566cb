import { findBottleneck, type Strain } from "../bottleneck.ts";
import { refuseDecisions } from "../checks.ts";
import { findStandIns, quantities, totalOf } from "../plan.ts";
import { fromUnits } from "../quantities.ts";
import type { NetworkProblem, Options, Plan, Route } from "../types.ts";
import { endsIn, toGraph, type Graph } from "./graph.ts";
import { findLoop } from "./loop.ts";
import { networkFlows, type NetworkFlows } from "./optimum.ts";

/** The plan that ships nothing, for a problem whose constraints no plan can meet. */
export function emptyPlan({ supply, demand, unit }: Graph, bottleneck: Plan["bottleneck"]): Plan {
  const [leftOver, short] = [quantities(supply, unit), quantities(demand, unit)];
  return { status: "infeasible", total: 0, shipments: [], leftOver, short, rerouted: false, standIns: [], bottleneck };
}

type Quantities = Pick<NetworkFlows, "units" | "leftOver" | "short" | "stuck">;

function strainOf(graph: Graph, { units, leftOver, short, stuck }: Quantities, used: readonly number[]): Strain {
  const { supply, demand, unit, from, to, costs, limits, minimums } = graph;
  function listRoutes(): number[][] {
    const routes = Array.from(supply, (): number[] => []);
    costs.forEach((cost, route) => {
      if (cost !== Infinity) for (const place of [from[route], to[route]]) routes[place].push(route);
    });
    return routes;
  }
  let routesAt: number[][] | undefined;
  return {
    leftOver,
    short,
    stuck,
    supply,
    demand,
    unit,
    used: used.map((route) => ({ source: from[route], destination: to[route], units: units[route] })),
    neighbours(place, outwards, reach) {
      for (const route of (routesAt ??= listRoutes())[place]) {
        const isAlong = (from[route] === place) === outwards;
        if (isAlong ? units[route] < limits[route] : units[route] > minimums[route])
          reach(from[route] + to[route] - place);
      }
    },
  };
}

/** A plan, and the route of each of its shipments. */
export interface Routed<Solved extends Plan = Plan> {
  readonly plan: Solved;
  readonly routes: number[];
}

/** The optimum, or the plan of other `flows` that are optimal. */
export function solveGraph(graph: Graph, flows: Quantities = networkFlows(graph)): Routed {
  const { unit } = graph;
  const endsOf = (route: number): Route => endsIn(graph, route);
  const routes: number[] = [];
  for (let route = 0; route < flows.units.length; route++) if (flows.units[route] > unit.noise) routes.push(route);
  const bottleneck = findBottleneck(strainOf(graph, flows, routes));
  if (bottleneck?.cause === "minimums") return { plan: emptyPlan(graph, bottleneck), routes: [] };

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
