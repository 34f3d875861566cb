import { findBottleneck } from "./bottleneck.ts";
import { sampleMagnitudes } from "./cost-survey.ts";
import { isComplete, routeAt, type Flows, type Model } from "./model.ts";
import { ProblemError } from "./problem-error.ts";
import { carefulSum, fromUnits, withoutResidue, type Unit } from "./quantities.ts";
import { tableBottleneck, tableStrain } from "./table-places.ts";
import type { Plan, Route, Shipment } from "./types.ts";

type Costed = Pick<Model, "costs" | "survey" | "unit" | "sign">;

/** Exact while whole numbers can hold it; otherwise right to 15 digits. */
export function totalOf(
  { costs, survey, unit, sign }: Costed,
  { routes, units }: Flows,
  endsOf: (route: number) => Route,
): number {
  const scale = survey.scale ?? NaN;
  let [whole, size] = [0, 0];
  for (let k = 0; k < routes.length; k++) {
    const term = Math.round(costs[routes[k]] * scale) * units[k];
    whole += term;
    size += Math.abs(term);
  }
  // Adding 0 turns -0 into 0.
  if (survey.scale && size <= Number.MAX_SAFE_INTEGER && unit.noise === 0)
    return (sign * whole) / (scale * unit.scale) + 0;
  const total = carefulSum(routes.map((route, k) => costs[route] * fromUnits(units[k], unit)));
  if (Number.isFinite(total)) return sign * withoutResidue(total) + 0;
  const dearest = routes.reduce((a, b) => (Math.abs(costs[b]) > Math.abs(costs[a]) ? b : a));
  throw new ProblemError(
    "total-too-large",
    { field: "costs", ...endsOf(dearest) },
    "makes the total too large for a number",
  );
}

export const matrixTotal = (model: Model, flows: Flows): number =>
  totalOf(model, flows, (route) => routeAt(route, model.columns));

/** A stand-in is at least 999 and lies above a wide gap in the costs: a factor of 100, or of 10 if it is all nines. */
export function findStandIns(costs: Float64Array, routes: readonly number[]): number[] {
  const ordinary = sampleMagnitudes(costs, 256);
  const low = ordinary[ordinary.length >> 3] ?? Infinity;
  const suspects = routes.filter((route) => costs[route] >= Math.max(999, 10 * low));
  if (suspects.length === 0) return [];
  const ladder = Float64Array.from([
    ...ordinary.filter((cost) => cost >= low),
    ...suspects.map((route) => costs[route]),
  ]).sort();
  const isAboveGap = (cost: number, k: number): boolean =>
    cost >= 999 && cost >= ladder[k - 1] * (Number.isInteger(Math.log10(cost + 1)) ? 10 : 100);
  const threshold = ladder.find(isAboveGap) ?? Infinity;
  return suspects.filter((route) => costs[route] >= threshold);
}

export function quantities(margin: Float64Array, unit: Unit): number[] {
  const result: number[] = [];
  for (let k = 0; k < margin.length; k++) result.push(fromUnits(margin[k], unit));
  return result;
}

/** Turns flows into the caller's terms. Flows that are not complete must ship as much as can be shipped. */
export function toPlan(model: Model, flows: Flows, how: { proven: boolean; rerouted: boolean }): Plan {
  const { unit } = model;
  const endsOf = (route: number): Route => routeAt(route, model.columns);
  const [supply, demand] = [model.supply.slice(), model.demand.slice()];
  const shipments: Shipment[] = [];
  flows.routes.forEach((route, k) => {
    const { source, destination } = endsOf(route);
    supply[source] -= flows.units[k];
    demand[destination] -= flows.units[k];
    const quantity = Math.min(fromUnits(flows.units[k], unit), model.capacityOf?.(route) ?? Infinity);
    if (quantity > 0) shipments.push({ source, destination, quantity });
  });
  const cut = isComplete(model, flows) ? undefined : findBottleneck(tableStrain(model, flows, supply, demand));
  const bottleneck = cut && tableBottleneck(cut, model.rows);
  return {
    status: bottleneck ? "infeasible" : how.proven ? "optimal" : "feasible",
    total: matrixTotal(model, flows),
    shipments,
    leftOver: quantities(supply, unit),
    short: quantities(demand, unit),
    rerouted: how.rerouted,
    standIns: findStandIns(model.costs, flows.routes).map(endsOf),
    ...(bottleneck && { bottleneck }),
  };
}
