// Checks of a caller's figures, shared by tables and networks.
import { snapped, surveyCosts, type CostSurvey } from "./cost-survey.ts";
import { MAX_ROUTES } from "./limits.ts";
import { ProblemError, type Culprit } from "./problem-error.ts";
import { sum } from "./quantities.ts";
import type { Route, RouteMatrix } from "./types.ts";

const isQuantity = (value: unknown): value is number => typeof value === "number" && value >= 0 && value < Infinity;

const notAQuantity = (value: unknown, culprit: Culprit): ProblemError =>
  Number.isFinite(value)
    ? new ProblemError("negative", culprit, `is ${String(value)}, but cannot be negative`)
    : new ProblemError("not-a-number", culprit, `is ${String(value)}, not a finite number`);

type MarginField = "supply" | "demand" | "fixedCosts";

const marginCulprit = (field: MarginField, index: number): Culprit =>
  field === "demand" ? { field, destination: index } : { field, source: index };

/** Returns the margin's length. */
export function checkSome(values: ArrayLike<number>, field: MarginField): number {
  if (typeof values !== "object" || !values?.length)
    throw new ProblemError("shape", { field }, "needs at least one number");
  return values.length;
}

export function checkRouteCount(count: number): void {
  if (count > MAX_ROUTES)
    throw new ProblemError(
      "too-many-routes",
      { field: "costs" },
      `has ${count} routes, but the limit is ${MAX_ROUTES}`,
    );
}

/** Copies a margin, and adds its figures that are not whole to `fractions`. */
export function checkedMargin(values: ArrayLike<number>, field: MarginField, fractions: number[]): Float64Array {
  const margin = new Float64Array(checkSome(values, field));
  for (let k = 0; k < margin.length; k++) {
    if (!isQuantity(values[k])) throw notAQuantity(values[k], marginCulprit(field, k));
    margin[k] = values[k];
    if (!Number.isInteger(margin[k])) fractions.push(margin[k]);
  }
  return margin;
}

type EndsOf = (route: number) => Route;

/** A route's figure that cannot be negative. Undefined where null or Infinity says that it has none. */
export function checkedBound(
  value: number | null,
  field: Culprit["field"],
  route: number,
  endsOf: EndsOf,
): number | undefined {
  if (value === null || value === Infinity) return undefined;
  if (!isQuantity(value)) throw notAQuantity(value, { field, ...endsOf(route) });
  return value;
}

/** A cost as the solver takes it. Null becomes Infinity, and whatever is no finite number stays invalid. */
export const toMinimise = (cost: number | null, sign: number): number =>
  typeof cost !== "number" ? (cost === null ? Infinity : NaN) : Math.abs(cost) === Infinity ? cost : sign * cost;

/** Checks and measures the costs, and clears them of binary residue: in a copy, if they are the caller's own. */
export function checkedCosts(
  given: Float64Array,
  isCallers: boolean,
  endsOf: EndsOf,
): { costs: Float64Array; survey: CostSurvey } {
  const survey = surveyCosts(given);
  if (survey.invalid >= 0) {
    const culprit: Culprit = { field: "costs", ...endsOf(survey.invalid) };
    throw new ProblemError("not-a-number", culprit, "must be a finite number, or null for a closed route");
  }
  if (!survey.residue || !survey.scale) return { costs: given, survey };
  const costs = isCallers ? given.slice() : given;
  for (let route = 0; route < costs.length; route++) costs[route] = snapped(costs[route], survey.scale);
  return { costs, survey };
}

// `instanceof` fails on an array that was made in another window or sandbox.
export const isFlat = (matrix: RouteMatrix): matrix is Float64Array => ArrayBuffer.isView(matrix);

export function checkShape(matrix: RouteMatrix, field: Culprit["field"], rows: number, columns: number): void {
  const length = isFlat(matrix) ? rows * columns : rows;
  if (matrix?.length !== length || (isFlat(matrix) && matrix[Symbol.toStringTag] !== "Float64Array")) {
    throw new ProblemError(
      "shape",
      { field },
      `must be ${rows} rows of ${columns}, or a Float64Array of ${rows * columns}`,
    );
  }
  if (isFlat(matrix)) return;
  const source = matrix.findIndex((row) => row?.length !== columns);
  if (source >= 0)
    throw new ProblemError("shape", { field, source }, `must have ${columns} entries, one for each destination`);
}

export function tooLarge(supply: Float64Array, demand: Float64Array): ProblemError {
  const [field, margin] = sum(supply) >= sum(demand) ? (["supply", supply] as const) : (["demand", demand] as const);
  const index = margin.reduce((best, value, k) => (value > margin[best] ? k : best), 0);
  const detail = `is ${margin[index]}: the quantities need more than 15 digits, so they cannot be added exactly`;
  return new ProblemError("quantities-too-large", marginCulprit(field, index), detail);
}

/** A constraint is never ignored. */
export function refuseDecisions(problem: object): void {
  const field = (["fixedCosts", "routeCharges", "singleSource"] as const).find((name) => Reflect.get(problem, name));
  if (field) throw new ProblemError("needs-design", { field }, "can only be solved by solveDesign");
}
