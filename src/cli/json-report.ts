import { fullAddress } from "../cells/area.ts";
import { deliveriesOf, type Solution } from "../report/solution.ts";

/** Every field here is released and stays. */
export function planFields(solution: Solution): object {
  const { problem, account, plan, method, comparison } = solution;
  const atPlaces = (quantities: number[]): object[] =>
    quantities.flatMap((quantity, k) => (quantity > 0 ? [{ place: problem.places[k], quantity }] : []));
  const { transport, fixed = 0, charges = 0 } = plan.costs;
  return {
    status: plan.status,
    total: plan.total,
    costs: plan.costs,
    method,
    reading: account.used.map(({ role, heading, area }) => ({ role, heading, range: fullAddress(area) })),
    unused: account.unused.map(({ heading, area }) => ({ heading, range: fullAddress(area) })),
    shipments: deliveriesOf(solution).map(({ from, to, quantity }) => ({ source: from, destination: to, quantity })),
    leftOver: atPlaces(plan.leftOver),
    short: atPlaces(plan.short),
    ...(comparison && { startTotal: comparison.start, optimalTotal: comparison.optimum }),
    ...(plan.bound !== undefined && {
      transportTotal: transport,
      fixedTotal: fixed,
      chargeTotal: charges,
      bound: plan.bound,
    }),
  };
}
