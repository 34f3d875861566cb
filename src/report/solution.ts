import { tidySum, trafficOf, type ProblemPlan } from "../problem/plan.ts";
import { endsOf } from "../problem/problem.ts";
import type { Reading } from "../reader/read.ts";
import type { Method, StartMethod } from "../solver/index.ts";
import { withoutResidue } from "../solver/quantities.ts";

/** A reading with its plan: all that a report needs. */
export interface Solution extends Reading {
  readonly plan: ProblemPlan;
  readonly method: Method;
  readonly maximize: boolean;
  /** What its engine can say about it. With the working come the start methods. */
  readonly offers: { readonly working: boolean; readonly prices: boolean };
  /** A start method's total beside the optimum's, whichever of the two `plan` is. */
  readonly comparison?: { readonly method: StartMethod; readonly start: number; readonly optimum: number };
}

/** A shipment with its places, their names, and what its transport costs. */
export interface Delivery {
  readonly route: number;
  readonly quantity: number;
  readonly source: number;
  readonly destination: number;
  readonly from: string;
  readonly to: string;
  readonly unitCost: number;
  readonly cost: number;
}

export function deliveriesOf({ problem, plan }: Pick<Solution, "problem" | "plan">): Delivery[] {
  return plan.shipments.map(({ route, quantity }) => {
    const [source, destination] = endsOf(problem, route);
    const unitCost = withoutResidue(problem.onRoutes.cost[route]);
    const [from, to] = [problem.places[source], problem.places[destination]];
    return { route, quantity, source, destination, from, to, unitCost, cost: withoutResidue(unitCost * quantity) };
  });
}

/** What each place's shipments cost. */
export function costsBySource({ problem }: Solution, deliveries: readonly Delivery[]): number[] {
  const terms = problem.places.slice(0, problem.sources).map((): number[] => []);
  for (const { source, cost } of deliveries) terms[source].push(cost);
  return terms.map(tidySum);
}

/** A site is open if it sends anything, or serves its own demand. */
export function openSites({ problem, plan }: Solution): boolean[] {
  const { sent, used } = trafficOf(problem, plan);
  return sent.map((units, place) => units > 0 || used[place] > 0);
}
