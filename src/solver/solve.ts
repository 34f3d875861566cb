import { refuseDecisions } from "./checks.ts";
import { solveNetwork } from "./network/solve.ts";
import { isComplete, toModel, type Model } from "./model.ts";
import { optimalFlows, reroute } from "./optimum/index.ts";
import { toPlan } from "./plan.ts";
import { ProblemError } from "./problem-error.ts";
import { startFlows } from "./start/index.ts";
import { asNetwork } from "./table-places.ts";
import { METHODS, type Method, type Options, type Plan, type Problem } from "./types.ts";

// Only the types, so that solving again stays out of the first load and is still built for Node.
export type { Solved, Start } from "./optimum/again.ts";

export function solveModel(model: Model, method: Method): Plan {
  if (method !== "optimal") {
    const start = startFlows(model, method);
    const flows = isComplete(model, start) ? start : reroute(model, start);
    if (isComplete(model, flows)) return toPlan(model, flows, { proven: false, rerouted: flows !== start });
  }
  // Whatever the method, a table without a complete plan gets the cheapest partial one.
  return toPlan(model, optimalFlows(model), { proven: true, rerouted: false });
}

/**
 * Plans what to ship from each source to each destination. The input is never changed, and equal input gives the
 * same plan.
 *
 * @throws ProblemError if the input is malformed or cannot be computed exactly.
 */
export function solve(problem: Problem, options: Options = {}): Plan {
  const { method = problem.minimums ? "optimal" : "matrix-minimum", maximize = false } = options;
  if (!METHODS.includes(method)) {
    throw new ProblemError(
      "unknown-method",
      { field: "method" },
      `is "${method}", but must be one of ${METHODS.join(", ")}`,
    );
  }
  refuseDecisions(problem);
  if (!problem.minimums) return solveModel(toModel(problem, maximize), method);
  if (method !== "optimal") throw new ProblemError("needs-optimum", { field: "minimums" }, 'need the method "optimal"');
  const { network, planOf, rethrow } = asNetwork(problem);
  try {
    return planOf(solveNetwork(network, { maximize }));
  } catch (error) {
    return rethrow(error);
  }
}
