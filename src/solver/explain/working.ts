import { isComplete, type Flows, type Model } from "../model.ts";
import { optimalFlows, reroute } from "../optimum/index.ts";
import { matrixTotal } from "../plan.ts";
import { startFlows } from "../start/index.ts";
import type { StartMethod } from "../types.ts";
import { improvementRounds, type Round } from "./rounds.ts";
import { startSteps, type StartStep } from "./start-steps.ts";

/** Up to this many sources and as many destinations, each step shows its table. */
export const TABLES_UP_TO = 12;
/** Textbook MODI prices every route in every round, so beyond this many routes it is not shown. */
const ROUNDS_UP_TO = 250_000;

export interface Working {
  readonly steps: StartStep[];
  /** Of the complete start plan; absent if the table has none. */
  readonly startTotal?: number;
  readonly rerouted: boolean;
  /** Absent if not asked for, or if they cannot be shown. */
  readonly rounds?: Round[];
  /** The rounds end at another plan than the solver's, with the same total. */
  readonly endsElsewhere?: boolean;
}

export function working(model: Model, method: StartMethod, improve: boolean): Working {
  const detailed = Math.max(model.rows, model.columns) <= TABLES_UP_TO;
  const own = startFlows(model, method);
  const steps = startSteps(model, method, own, detailed);
  const start = isComplete(model, own) ? own : reroute(model, own);
  if (!isComplete(model, start)) return { steps, rerouted: false };
  const total = (flows: Flows): number => matrixTotal(model, flows);
  const started = { steps, startTotal: total(start), rerouted: start !== own };
  if (!improve || model.costs.length > ROUNDS_UP_TO) return started;

  const { rounds, flows } = improvementRounds(model, start, start === own, detailed);
  const optimum = optimalFlows(model);
  // Plain doubles cannot follow costs that lie very far apart. Such rounds prove nothing.
  if (Math.abs(total(flows) - total(optimum)) > 1e-10 * Math.abs(total(optimum))) return started;
  const unitsOn = new Map(flows.routes.map((route, k) => [route, flows.units[k]]));
  return {
    ...started,
    rounds,
    endsElsewhere: optimum.routes.some((route, k) => unitsOn.get(route) !== optimum.units[k]),
  };
}
