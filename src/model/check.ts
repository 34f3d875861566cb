// Holds values of the variables against a program.
import { termsOf, type Terms } from "./linear.ts";
import type { Program, Row } from "./stored.ts";

/** Solver's own precision. */
const TOLERANCE = 1e-6;

export function valueAt({ constant, variables, factors }: Terms, values: ArrayLike<number>): number {
  let sum = constant;
  for (let k = 0; k < variables.length; k++) sum += factors[k] * values[variables[k]];
  return sum;
}

/** Without the last digits, which are the noise of adding in binary. */
export const tidy = (value: number, scale = Math.abs(value)): number =>
  Math.abs(value) <= 1e-11 * Math.max(1, scale) ? 0 : Number(value.toPrecision(12));

export function keeps({ relation, terms }: Row, values: ArrayLike<number>): boolean {
  const excess = valueAt(terms, values);
  const breach = relation === "=" ? Math.abs(excess) : relation === "<=" ? excess : -excess;
  if (breach <= TOLERANCE) return true;
  // Large terms that cancel leave more than that.
  const size = terms.variables.reduce((sum, index, k) => sum + Math.abs(terms.factors[k] * values[index]), 0);
  return breach <= (TOLERANCE / 1000) * size;
}

/** The first cell whose constraint, bound or wholeness the values break. */
export function firstBreach(
  { rows, variables, lower, upper, isWhole }: Program,
  values: ArrayLike<number>,
): Row["cell"] | undefined {
  const isOut = (_: unknown, k: number): boolean =>
    values[k] < lower[k] - TOLERANCE ||
    values[k] > upper[k] + TOLERANCE ||
    (isWhole[k] === 1 && Math.abs(values[k] - Math.round(values[k])) > TOLERANCE);
  return rows.find((row) => !keeps(row, values))?.cell ?? variables.find(isOut);
}

/** A row's two sides. */
export function sidesAt(row: Row, values: ArrayLike<number>): [left: number, right: number] {
  const left = valueAt(termsOf(row.left), values);
  const scale = Math.abs(row.terms.constant);
  return [tidy(left, scale), tidy(left - valueAt(row.terms, values), Math.abs(left))];
}

/** What stands in the variable cells now. Absent if they are all blank. */
export function storedValues({ book, variables }: Program): number[] | undefined {
  const sheets = new Map(book.sheets.map((sheet) => [sheet.name, sheet]));
  const values = variables.map(({ sheet, top, left }) => sheets.get(sheet)?.valueAt(top, left));
  return values.some((value) => typeof value === "number")
    ? values.map((value) => (typeof value === "number" ? value : 0))
    : undefined;
}

/** The first cell that shows another figure than its formula, as it was understood, gives for the stored values. */
export function firstDisagreement(
  { book, rows, objective, objectiveCell }: Program,
  values: ArrayLike<number>,
): Row["cell"] | undefined {
  const sheets = new Map(book.sheets.map((sheet) => [sheet.name, sheet]));
  function differs({ sheet, top, left }: Row["cell"], terms: Terms): boolean {
    const shown = sheets.get(sheet)?.valueAt(top, left);
    return (
      typeof shown === "number" && Math.abs(shown - valueAt(terms, values)) > TOLERANCE * Math.max(1, Math.abs(shown))
    );
  }
  return objectiveCell && differs(objectiveCell, objective)
    ? objectiveCell
    : rows.find((row) => differs(row.cell, termsOf(row.left)))?.cell;
}
