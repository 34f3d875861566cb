import { checkedBound, checkedCosts, checkedMargin, checkRouteCount, toMinimise, tooLarge } from "../checks.ts";
import type { CostSurvey } from "../cost-survey.ts";
import { ProblemError, type Culprit } from "../problem-error.ts";
import { findUnit, sum, toUnits, type Unit } from "../quantities.ts";
import type { NetworkProblem, Route } from "../types.ts";

/** A limit of more units than this is no limit. */
const LARGEST_LIMIT = 2 ** 50;

/** A checked network. Quantities are in units, and costs are to be minimised. */
export interface Graph {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly costs: Float64Array;
  readonly limits: Float64Array;
  readonly minimums: Float64Array;
  readonly sign: 1 | -1;
  readonly survey: CostSurvey;
  readonly unit: Unit;
}

export const endsIn = ({ from, to }: Pick<Graph, "from" | "to">, route: number): Route => ({
  source: from[route],
  destination: to[route],
});

function checkLength(values: ArrayLike<unknown> | undefined, field: Culprit["field"], length: number): void {
  if (values?.length !== length) throw new ProblemError("shape", { field }, `must have ${length} entries`);
}

function readEnds(values: ArrayLike<number>, field: "from" | "to", routes: number, places: number): Int32Array {
  checkLength(values, field, routes);
  const ends = new Int32Array(values);
  for (let k = 0; k < routes; k++) {
    if (ends[k] !== values[k] || ends[k] < 0 || ends[k] >= places) {
      throw new ProblemError("shape", { field }, `holds ${values[k]} at ${k}, which is not the index of a place`);
    }
  }
  return ends;
}

/** A figure that cannot be negative for each route. Null and Infinity stand for `none`. */
export function readRouteFigures(
  values: ArrayLike<number | null> | null | undefined,
  field: Culprit["field"],
  none: number,
  ends: Pick<Graph, "from" | "to">,
): Float64Array {
  const figures = new Float64Array(ends.from.length);
  if (none !== 0) figures.fill(none);
  if (!values) return figures;
  checkLength(values, field, figures.length);
  const endsOf = (route: number): Route => endsIn(ends, route);
  for (let route = 0; route < figures.length; route++)
    figures[route] = checkedBound(values[route], field, route, endsOf) ?? none;
  return figures;
}

export function toGraph(problem: NetworkProblem, maximize: boolean): Graph {
  const fractions: number[] = [];
  const supply = checkedMargin(problem.supply, "supply", fractions);
  const demand = checkedMargin(problem.demand, "demand", fractions);
  checkLength(demand, "demand", supply.length);
  const count = problem.costs?.length;
  checkRouteCount(count);
  checkLength(problem.costs, "costs", problem.from?.length ?? 0);
  const ends = {
    from: readEnds(problem.from, "from", count, supply.length),
    to: readEnds(problem.to, "to", count, supply.length),
  };

  for (let route = 0; route < count; route++)
    if (ends.from[route] === ends.to[route])
      throw new ProblemError("shape", { field: "to", ...endsIn(ends, route) }, "leads from a place to itself");

  const sign = maximize ? -1 : 1;
  const copy = new Float64Array(count);
  // A hole in a list closes its route, as null does.
  for (let route = 0; route < count; route++) copy[route] = toMinimise(problem.costs[route] ?? null, sign);
  const { costs, survey } = checkedCosts(copy, false, (route) => endsIn(ends, route));

  const limits = readRouteFigures(problem.capacities, "capacities", Infinity, ends);
  const minimums = readRouteFigures(problem.minimums, "minimums", 0, ends);
  const isBounded = Boolean(problem.capacities ?? problem.minimums);
  for (let route = 0; isBounded && route < count; route++) {
    if (minimums[route] > (costs[route] === Infinity ? 0 : limits[route])) {
      throw new ProblemError(
        "minimum-above-limit",
        { field: "minimums", ...endsIn(ends, route) },
        "is more than the route can carry",
      );
    }
    if (limits[route] % 1 > 0) fractions.push(limits[route]);
    if (minimums[route] % 1 > 0) fractions.push(minimums[route]);
  }
  const unit = findUnit(fractions, Math.max(sum(supply), sum(demand)) + sum(minimums));
  if (!unit) throw tooLarge(supply, demand);
  for (const values of fractions.length === 0 ? [] : [supply, demand, limits, minimums])
    values.forEach((value, k) => (values[k] = toUnits(value, unit)));
  for (let route = 0; isBounded && route < count; route++) if (limits[route] > LARGEST_LIMIT) limits[route] = Infinity;
  return { supply, demand, ...ends, costs, limits, minimums, sign, survey, unit };
}
