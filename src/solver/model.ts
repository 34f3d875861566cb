import { checkShape, isFlat, isQuantity, notAQuantity, readMargin, tooLarge } from "./checks.ts";
import { snapped, surveyCosts, type CostSurvey } from "./cost-survey.ts";
import { MAX_ROUTES } from "./limits.ts";
import { ProblemError, type Culprit } from "./problem-error.ts";
import { findUnit, sum, toUnits, type Unit } from "./quantities.ts";
import type { Problem, Route, RouteMatrix } from "./types.ts";

/** A checked problem in the form that all methods work on. A route is the index `source * columns + destination`. */
export interface Model {
  readonly rows: number;
  readonly columns: number;
  /** Always to be minimised; Infinity on a closed route. This may be the caller's own array: never write to it. */
  readonly costs: Float64Array;
  /** -1 if `costs` are the caller's profits, negated. */
  readonly sign: 1 | -1;
  readonly survey: CostSurvey;
  readonly unit: Unit;
  /** In units, like all quantities inside the solver. */
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  /** The caller's limit on a route, not in units; Infinity for none. Absent if no route has one. */
  readonly capacityOf?: (route: number) => number;
}

/** Units on routes, the raw form of a plan. */
export interface Flows {
  readonly routes: number[];
  readonly units: number[];
}

export const routeAt = (route: number, columns: number): Route => ({
  source: Math.floor(route / columns),
  destination: route % columns,
});

export const limitOf = (model: Model, route: number): number =>
  model.capacityOf ? toUnits(model.capacityOf(route), model.unit) : Infinity;

/** The units that a complete plan ships. */
export const unitsDue = (model: Model): number => Math.min(sum(model.supply), sum(model.demand));

export const isComplete = (model: Model, flows: Flows): boolean =>
  unitsDue(model) - sum(flows.units) <= model.unit.noise;

function copyRow(row: ArrayLike<number | null>, sign: number, costs: Float64Array, start: number): void {
  for (let j = 0; j < row.length; j++) {
    const cost = row[j];
    if (typeof cost !== "number") costs[start + j] = cost === null ? Infinity : NaN;
    else costs[start + j] = Math.abs(cost) === Infinity ? cost : sign * cost;
  }
}

function negate(profits: Float64Array, costs: Float64Array): void {
  for (let route = 0; route < costs.length; route++) {
    // A closed route stays Infinity, and -Infinity stays invalid.
    costs[route] = Math.abs(profits[route]) === Infinity ? profits[route] : -profits[route];
  }
}

function flatCosts(matrix: RouteMatrix, sign: number, size: number): Float64Array {
  if (isFlat(matrix) && sign === 1) return matrix;
  const costs = new Float64Array(size);
  if (isFlat(matrix)) negate(matrix, costs);
  else matrix.forEach((row, i) => copyRow(row, sign, costs, i * row.length));
  return costs;
}

function readCosts(matrix: RouteMatrix, sign: number, rows: number, columns: number): Pick<Model, "costs" | "survey"> {
  checkShape(matrix, "costs", rows, columns);
  let costs = flatCosts(matrix, sign, rows * columns);
  const survey = surveyCosts(costs);
  if (survey.invalid >= 0) {
    const culprit: Culprit = { field: "costs", ...routeAt(survey.invalid, columns) };
    throw new ProblemError("not-a-number", culprit, "must be a finite number, or null for a closed route");
  }
  if (survey.residue && survey.scale) {
    if (costs === matrix) costs = costs.slice();
    for (let route = 0; route < costs.length; route++) costs[route] = snapped(costs[route], survey.scale);
  }
  return { costs, survey };
}

/** Checks the capacities and adds those that are not whole to `fractions`. One above `total` limits nothing. */
function readCapacities(
  matrix: RouteMatrix,
  rows: number,
  columns: number,
  total: number,
  fractions: number[],
): Model["capacityOf"] {
  checkShape(matrix, "capacities", rows, columns);
  const given = isFlat(matrix)
    ? (route: number): number | null => matrix[route]
    : (route: number): number | null => matrix[Math.floor(route / columns)][route % columns];
  let limited = false;
  for (let route = 0; route < rows * columns; route++) {
    const value = given(route);
    if (value === null || value === Infinity) continue;
    if (!isQuantity(value)) throw notAQuantity(value, { field: "capacities", ...routeAt(route, columns) });
    if (value > total) continue;
    limited = true;
    if (!Number.isInteger(value)) fractions.push(value);
  }
  if (!limited) return undefined;
  return (route) => {
    const value = given(route) ?? Infinity;
    return value > total ? Infinity : value;
  };
}

/** Checks a caller's problem, once, so that no method has to. */
export function toModel(problem: Problem, maximize: boolean): Model {
  const fractions: number[] = [];
  const supply = readMargin(problem.supply, "supply", fractions);
  const demand = readMargin(problem.demand, "demand", fractions);
  const [rows, columns] = [supply.length, demand.length];
  if (rows * columns > MAX_ROUTES) {
    throw new ProblemError(
      "too-many-routes",
      { field: "costs" },
      `has ${rows * columns} routes, but the limit is ${MAX_ROUTES}`,
    );
  }
  const sign = maximize ? -1 : 1;
  const { costs, survey } = readCosts(problem.costs, sign, rows, columns);

  const total = Math.max(sum(supply), sum(demand));
  const capacityOf = problem.capacities
    ? readCapacities(problem.capacities, rows, columns, total, fractions)
    : undefined;
  const unit = findUnit(fractions, total);
  if (!unit) throw tooLarge(supply, demand);
  const inUnits = (margin: Float64Array): Float64Array =>
    fractions.length > 0 ? margin.map((value) => toUnits(value, unit)) : margin;
  return { rows, columns, costs, sign, survey, unit, supply: inUnits(supply), demand: inUnits(demand), capacityOf };
}
