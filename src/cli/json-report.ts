import { fullAddress } from "../cells/area.ts";
import { deliveriesOf, hasSites, type Solution } from "../report/solution.ts";
import type { Slice } from "../solver/chain/types.ts";

/** Every field here is released and stays. */
export function planFields(solution: Solution): object {
  const { problem, account, plan, method, comparison } = solution;
  const atPlaces = (quantities: number[]): object[] =>
    quantities.flatMap((quantity, k) => (quantity > 0 ? [{ place: problem.places[k], quantity }] : []));
  const keysOf = ({ product = -1, period = -1 }: Partial<Slice>): object => ({
    product: problem.products?.[product],
    period: problem.periods?.[period],
  });
  const inBalances = (name: "short" | "stock"): object[] =>
    plan.balances.flatMap((one) =>
      one[name] > 0 ? [{ place: problem.places[one.place], quantity: one[name], ...keysOf(one) }] : [],
    );
  const { transport, fixed = 0, charges = 0 } = plan.costs;
  return {
    status: plan.status,
    total: plan.total,
    costs: plan.costs,
    currentTotal: solution.today?.total,
    method,
    reading: account.used.map(({ role, heading, area }) => ({ role, heading, range: fullAddress(area) })),
    unused: account.unused.map(({ heading, area }) => ({ heading, range: fullAddress(area) })),
    shipments: deliveriesOf(solution).map((one) => ({
      source: one.from,
      destination: one.to,
      quantity: one.quantity,
      ...keysOf(one),
      mode: problem.modes?.[one.route],
      trucks: one.trucks?.count,
    })),
    leftOver: atPlaces(plan.leftOver),
    short: inBalances("short"),
    ...("holding" in plan.costs && { stock: inBalances("stock") }),
    ...(hasSites(problem) && {
      open: plan.sites.map((site) => ({ place: problem.places[site.place], ...keysOf(site) })),
    }),
    ...(comparison && { startTotal: comparison.start, optimalTotal: comparison.optimum }),
    ...(plan.bound !== undefined && {
      transportTotal: transport,
      fixedTotal: fixed,
      chargeTotal: charges,
      bound: plan.bound,
    }),
  };
}
