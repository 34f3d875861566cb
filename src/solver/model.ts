import {
  checkedBound,
  checkedCosts,
  checkedMargin,
  checkRouteCount,
  checkShape,
  isFlat,
  toMinimise,
  tooLarge,
} from "./checks.ts";
import type { CostSurvey } from "./cost-survey.ts";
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
  /** No limit is lower. It spares a pass over the routes. */
  readonly leastCapacity?: number;
}

type CheckedCosts = Pick<Model, "costs" | "survey">;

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
  for (let j = 0; j < row.length; j++) costs[start + j] = toMinimise(row[j], sign);
}

function negate(profits: Float64Array, costs: Float64Array): void {
  for (let route = 0; route < costs.length; route++) costs[route] = toMinimise(profits[route], -1);
}

function flatCosts(matrix: RouteMatrix, sign: number, size: number): Float64Array {
  if (isFlat(matrix) && sign === 1) return matrix;
  const costs = new Float64Array(size);
  if (isFlat(matrix)) negate(matrix, costs);
  else matrix.forEach((row, i) => copyRow(row, sign, costs, i * row.length));
  return costs;
}

function readCosts(matrix: RouteMatrix, sign: number, rows: number, columns: number): CheckedCosts {
  const costs = flatCosts(matrix, sign, rows * columns);
  return checkedCosts(costs, costs === matrix, (route) => routeAt(route, columns));
}

/** Checks the capacities and adds those that are not whole to `fractions`. One above `total` limits nothing. */
function readCapacities(
  matrix: RouteMatrix,
  rows: number,
  columns: number,
  total: number,
  fractions: number[],
): Pick<Model, "capacityOf" | "leastCapacity"> {
  checkShape(matrix, "capacities", rows, columns);
  const given = isFlat(matrix)
    ? (route: number): number | null => matrix[route]
    : (route: number): number | null => matrix[Math.floor(route / columns)][route % columns];
  const endsOf = (route: number): Route => routeAt(route, columns);
  let leastCapacity = Infinity;
  for (let route = 0; route < rows * columns; route++) {
    const value = checkedBound(given(route), "capacities", route, endsOf) ?? Infinity;
    if (value > total) continue;
    if (value < leastCapacity) leastCapacity = value;
    if (!Number.isInteger(value)) fractions.push(value);
  }
  if (leastCapacity === Infinity) return {};
  const capacityOf = (route: number): number => {
    const value = given(route) ?? Infinity;
    return value > total ? Infinity : value;
  };
  return { capacityOf, leastCapacity };
}

/** Checks a caller's problem, once, so that no method has to. `checked` stands in for its costs, which then go unread. */
export function toModel(problem: Problem, maximize: boolean, checked?: CheckedCosts): Model {
  const fractions: number[] = [];
  const supply = checkedMargin(problem.supply, "supply", fractions);
  const demand = checkedMargin(problem.demand, "demand", fractions);
  const [rows, columns] = [supply.length, demand.length];
  checkRouteCount(rows * columns);
  const sign = maximize ? -1 : 1;
  checkShape(problem.costs, "costs", rows, columns);
  const { costs, survey } = checked ?? readCosts(problem.costs, sign, rows, columns);

  const total = Math.max(sum(supply), sum(demand));
  const { capacityOf, leastCapacity } = problem.capacities
    ? readCapacities(problem.capacities, rows, columns, total, fractions)
    : {};
  const unit = findUnit(fractions, total);
  if (!unit) throw tooLarge(supply, demand);
  const inUnits = (margin: Float64Array): Float64Array =>
    fractions.length > 0 ? margin.map((value) => toUnits(value, unit)) : margin;
  return {
    rows,
    columns,
    costs,
    sign,
    survey,
    unit,
    supply: inUnits(supply),
    demand: inUnits(demand),
    capacityOf,
    leastCapacity,
  };
}
