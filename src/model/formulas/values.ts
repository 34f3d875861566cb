// What a formula can give, and how Excel converts between those kinds.
import type { Area } from "../../cells/area.ts";
import type { ErrorValue } from "../../cells/grid.ts";
import { ModelFault } from "../fault.ts";
import { Linear, Sum, type Amount } from "../linear.ts";

/** Null is an empty cell. */
export type Scalar = Amount | string | boolean | null | ErrorValue;

export class Matrix {
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly at: (row: number, column: number) => Scalar,
    /** Present if these are cells. */
    readonly area?: Area,
  ) {}

  /** In reading order. */
  get all(): Scalar[] {
    const all: Scalar[] = [];
    for (let i = 0; i < this.rows; i++) for (let j = 0; j < this.columns; j++) all.push(this.at(i, j));
    return all;
  }
}

export type Value = Scalar | Matrix;

export const excelError = (code: string): ModelFault => new ModelFault("errorValue", code);
export const matrixOf = (value: Value): Matrix => (value instanceof Matrix ? value : new Matrix(1, 1, () => value));

/** @throws if it is an error value. */
export function sound(value: Scalar): Exclude<Scalar, ErrorValue> {
  if (typeof value === "object" && value !== null && "error" in value) throw excelError(value.error);
  return value;
}

/** For what must not depend on a variable, such as a condition. */
export function fixed(value: Scalar): string | number | boolean | null {
  const known = sound(value);
  if (known instanceof Linear) throw new ModelFault("notLinear");
  return known;
}

/** As an operand of + or ×. */
export function amountOf(value: Scalar): Amount {
  const known = sound(value);
  if (known instanceof Linear) return known;
  const number = typeof known === "string" && known.trim() === "" ? NaN : Number(known);
  if (!Number.isFinite(number)) throw excelError("#VALUE!");
  return number;
}

export const numberOf = (value: Scalar): number => fixed(amountOf(value)) as number;

/** In a range, SUM and its kin pass over text, logical values and blanks. */
export const isAmount = (value: Scalar): value is Amount => value instanceof Linear || typeof sound(value) === "number";

export function product(a: Amount, b: Amount): Amount {
  if (typeof a === "number") return typeof b === "number" ? a * b : new Sum().add(b, a).amount;
  if (typeof b === "number") return new Sum().add(a, b).amount;
  throw new ModelFault("notLinear");
}

export const textOf = (value: Scalar): string =>
  typeof value === "boolean" ? String(value).toUpperCase() : String(fixed(value) ?? "");

/** Excel's order: numbers, then text without regard to case, then logical values. A blank is 0 or empty text. */
export function compare(first: Scalar, second: Scalar): number {
  const [x, y] = [fixed(first), fixed(second)];
  const blank = (other: typeof x): string | number | boolean =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const [a, b] = [x ?? blank(y), y ?? blank(x)];
  const rank = (value: unknown): number => ["number", "string", "boolean"].indexOf(typeof value);
  if (typeof a !== typeof b) return rank(a) - rank(b);
  if (typeof a === "string") return a.localeCompare(b as string, "en", { sensitivity: "accent" });
  return Number(Number(a).toPrecision(15)) - Number(Number(b).toPrecision(15));
}

/** Applies an operation cell by cell. A single row or column is repeated to fit the others. */
export function eachOf(values: readonly Value[], operate: (...scalars: Scalar[]) => Scalar): Value {
  if (!values.some((value) => value instanceof Matrix)) return operate(...(values as Scalar[]));
  const matrices = values.map(matrixOf);
  const [rows, columns] = (["rows", "columns"] as const).map((side) => Math.max(...matrices.map((one) => one[side])));
  if (matrices.some((one) => ![1, rows].includes(one.rows) || ![1, columns].includes(one.columns)))
    throw excelError("#N/A");
  const cells = new Matrix(rows, columns, (i, j) =>
    operate(...matrices.map((one) => one.at(i % one.rows, j % one.columns))),
  ).all;
  return new Matrix(rows, columns, (i, j) => cells[i * columns + j]);
}
