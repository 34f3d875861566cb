import { isDesign, linesOf, type Solution } from "../report/solution.ts";

/** Every field here is released and stays. */
export function jsonReport(solution: Solution, messages: readonly string[]): string {
  const { table, plan, method, comparison } = solution;
  const atPlaces = (names: readonly string[], quantities: number[]): object[] =>
    quantities.flatMap((quantity, k) => (quantity > 0 ? [{ place: names[k], quantity }] : []));
  const report = {
    status: plan.status,
    total: plan.total,
    method,
    shipments: linesOf(solution).map(({ from, to, quantity }) => ({ source: from, destination: to, quantity })),
    leftOver: atPlaces(table.sources, plan.leftOver),
    short: atPlaces(table.destinations, plan.short),
    ...(comparison && { startTotal: comparison.start, optimalTotal: comparison.optimum }),
    ...(isDesign(plan) && {
      transportTotal: plan.transportTotal,
      fixedTotal: plan.fixedTotal,
      chargeTotal: plan.chargeTotal,
      bound: plan.bound,
    }),
    messages,
  };
  return JSON.stringify(report, null, 2);
}
