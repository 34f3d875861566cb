import { trafficOf, type ProblemPlan } from "../problem/plan.ts";
import { endsOf, rolesIn, type Problem } from "../problem/problem.ts";
import type { ReadProblem } from "../reader/result.ts";
import type { ChainShipment } from "../solver/chain/types.ts";
import { tidySum, withoutResidue } from "../solver/quantities.ts";
import type { Method, StartMethod } from "../solver/types.ts";

/** A reading with its plan: all that a report needs. */
export interface Solution extends ReadProblem {
  readonly plan: ProblemPlan;
  readonly method: Method;
  readonly maximize: boolean;
  /** What its engine can say about it. With the working come the start methods. */
  readonly offers: { readonly working: boolean; readonly prices: boolean };
  /** A start method's total beside the optimum's, whichever of the two `plan` is. */
  readonly comparison?: { readonly method: StartMethod; readonly start: number; readonly optimum: number };
  readonly today?: Today;
}

/** What is said about today's quantities. They have no total if one is on a route without a cost. */
export interface Today {
  readonly total?: number;
  readonly line?: string;
  readonly warnings: readonly string[];
  readonly changes: readonly string[];
}

/** A shipment with its places, their names, and what its transport costs. */
export interface Delivery extends ChainShipment {
  readonly source: number;
  readonly destination: number;
  readonly from: string;
  readonly to: string;
  readonly cost: number;
}

/** Each part of a report needs them, and there may be many thousands. */
const knownDeliveries = new WeakMap<ProblemPlan, readonly Delivery[]>();

export function deliveriesOf({ problem, plan }: Pick<Solution, "problem" | "plan">): readonly Delivery[] {
  const deliveries =
    knownDeliveries.get(plan) ??
    plan.shipments.map((shipment) => {
      const [source, destination] = endsOf(problem, shipment.route);
      const [from, to] = [problem.places[source], problem.places[destination]];
      // V8 is many times slower where the spread comes first.
      return {
        source,
        destination,
        from,
        to,
        cost: withoutResidue(shipment.unitCost * shipment.quantity),
        ...shipment,
      };
    });
  knownDeliveries.set(plan, deliveries);
  return deliveries;
}

/** With its trucks, unless the figure is a profit. */
export const carriageOf = ({ cost, trucks }: Delivery, maximize: boolean): number =>
  trucks && !maximize ? tidySum([cost, trucks.count * trucks.cost]) : cost;

/** What each place's shipments cost. */
export function costsBySource({ problem, maximize }: Solution, deliveries: readonly Delivery[]): number[] {
  const terms = problem.places.slice(0, problem.sources).map((): number[] => []);
  for (const one of deliveries) terms[one.source].push(carriageOf(one, maximize));
  return terms.map(tidySum);
}

/** How full the trucks of some shipments are. */
export function fillsOf(shipments: readonly ChainShipment[]): number {
  const byTruck = shipments.filter(({ trucks }) => trucks);
  return (
    tidySum(byTruck.map(({ quantity }) => quantity)) /
    tidySum(byTruck.map(({ trucks }) => (trucks ? trucks.count * trucks.size : 0)))
  );
}

export const isByTruckAlone = ({ costs, shipments }: ProblemPlan): boolean =>
  "trucks" in costs && shipments.every(({ unitCost }) => unitCost === 0);

/** The parts of the total that are worth showing. */
export const partsOf = (plan: ProblemPlan): Partial<ProblemPlan["costs"]> => ({
  ...plan.costs,
  ...(isByTruckAlone(plan) && { transport: undefined }),
});

/** A site is open if it was decided so, sends anything, or serves its own demand. */
export function openSites({ plan }: Pick<Solution, "plan">): boolean[] {
  const { sent, made } = trafficOf(plan);
  const decided = new Set(plan.sites.map(({ place }) => place));
  return sent.map((units, place) => units > 0 || made[place] > 0 || decided.has(place));
}

export const hasSites = (problem: Problem): boolean =>
  rolesIn(problem).some((role) => ["fixed-cost", "min-if-open", "sites", "max-sites"].includes(role));

/** What happens at the places is more than a matrix with its margins can show. */
export const hasBalances = (problem: Problem): boolean =>
  Boolean(problem.products ?? problem.periods) ||
  rolesIn(problem).some((role) => ["penalty", "holding-cost", "opening-stock"].includes(role));

/** A plan's shipments, for the pane's picture. */
export interface Traffic extends Pick<Problem, "places" | "products" | "periods"> {
  readonly shipments: readonly Pick<Delivery, "source" | "destination" | "product" | "period" | "quantity" | "cost">[];
}

export function trafficIn(solution: Solution): Traffic {
  const { places, products, periods } = solution.problem;
  const shipments = deliveriesOf(solution).map((one) => {
    const { source, destination, product, period, quantity } = one;
    return { source, destination, product, period, quantity, cost: carriageOf(one, solution.maximize) };
  });
  return { places, products, periods, shipments };
}
