// The released entry for one table or network with yes-or-no decisions. It hands them to the one search, as a chain.
import { solveChain } from "./chain/solve.ts";
import type { Cause, Chain, ChainPlan } from "./chain/types.ts";
import { checkedMargin } from "./checks.ts";
import { readRouteFigures, toGraph } from "./network/graph.ts";
import { ProblemError, type Culprit } from "./problem-error.ts";
import { asNetwork } from "./table-places.ts";
import type { Bottleneck, DesignOptions, DesignPlan, DesignProblem, NetworkProblem } from "./types.ts";

type DesignNetwork = Extract<DesignProblem, NetworkProblem>;

const FIELDS: Partial<Record<Culprit["field"], Culprit["field"]>> = {
  cost: "costs",
  charge: "routeCharges",
  "fixed-cost": "fixedCosts",
};

/** It checks the figures first, so that a refusal has their released names. */
function toChain(network: DesignNetwork, maximize: boolean): Chain {
  const { supply, demand, costs, capacities, minimums, fixedCosts, routeCharges, singleSource } = network;
  const graph = toGraph(network, maximize);
  const { from, to } = graph;
  const fixed = fixedCosts ? checkedMargin(fixedCosts, "fixedCosts", []) : new Float64Array(supply.length);
  if (fixed.length !== supply.length)
    throw new ProblemError("shape", { field: "fixedCosts" }, "must have as many entries as supply");
  if (singleSource) {
    const sends = graph.supply.slice();
    for (const place of from) sends[place] = 1;
    if (to.some((place) => sends[place] > 0) || sends.some((units, place) => units > 0 && demand[place] > 0))
      throw new ProblemError("single-source-with-hubs", { field: "singleSource" }, "cannot be combined with hubs");
  }
  return {
    places: supply.length,
    from,
    to,
    atPlaces: {
      supply: new Float64Array(supply),
      demand: new Float64Array(demand),
      "fixed-cost": fixed.map((cost) => cost || NaN),
    },
    onRoutes: {
      cost: maximize ? Float64Array.from(costs, (cost) => cost ?? Infinity) : graph.costs,
      ...(capacities && { limit: readRouteFigures(capacities, "capacities", Infinity, graph) }),
      ...(minimums && { minimum: readRouteFigures(minimums, "minimums", 0, graph) }),
      ...(routeCharges && { charge: readRouteFigures(routeCharges, "routeCharges", 0, graph) }),
    },
    singleSource,
  };
}

function bottleneckOf({ cause, side, places, amount, partners, fullRoutes, reachable, shortfall }: Cause): Bottleneck {
  const known = cause === "routes" || cause === "minimums" ? cause : "single-source";
  return { cause: known, side, places, amount, partners, fullRoutes, reachable, shortfall };
}

function designPlanOf({ from, to }: Chain, plan: ChainPlan): DesignPlan {
  const { status, total, costs, bound = total, leftOver, short, bottleneck, loop } = plan;
  const endsOf = (route: number): { source: number; destination: number } => ({
    source: from[route],
    destination: to[route],
  });
  return {
    status,
    total,
    shipments: plan.shipments.map(({ route, quantity }) => ({ ...endsOf(route), quantity })),
    leftOver,
    short,
    rerouted: false,
    standIns: plan.standIns.map(endsOf),
    ...(bottleneck && { bottleneck: bottleneckOf(bottleneck) }),
    ...(loop && { loop }),
    transportTotal: costs.transport,
    fixedTotal: costs.fixed ?? 0,
    chargeTotal: costs.charges ?? 0,
    bound,
  };
}

async function designNetwork(
  network: DesignNetwork,
  { maximize = false, timeLimit, onPlan }: DesignOptions,
): Promise<DesignPlan> {
  const chain = toChain(network, maximize);
  try {
    const options = { maximize, timeLimit, onPlan: onPlan && ((plan: ChainPlan) => onPlan(designPlanOf(chain, plan))) };
    return designPlanOf(chain, await solveChain(chain, options));
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const { field } = error.culprit;
    throw new ProblemError(error.fault, { ...error.culprit, field: FIELDS[field] ?? field }, error.detail);
  }
}

/**
 * Finds the optimum of a table or network with fixed costs, route charges or single sourcing. If time runs out
 * first, the plan is the best one found, with the status `feasible`.
 *
 * @throws ProblemError if the input is malformed, the constraints do not combine, or no plan is found in time.
 */
export async function solveDesign(problem: DesignProblem, options: DesignOptions = {}): Promise<DesignPlan> {
  if ("from" in problem) return designNetwork(problem, options);
  const [{ network, planOf, rethrow }, { onPlan }] = [asNetwork(problem), options];
  return planOf(
    await designNetwork(network, { ...options, onPlan: onPlan && ((plan) => onPlan(planOf(plan))) }).catch(rethrow),
  );
}
