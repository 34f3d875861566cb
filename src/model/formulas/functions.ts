// The functions that may stand in a formula which depends on a variable.
import type { Area } from "../../cells/area.ts";
import { ModelFault } from "../fault.ts";
import { Linear } from "../linear.ts";
import { amountsIn, SUMS, wildcards } from "./sums.ts";
import {
  compare,
  excelError,
  fixed,
  isAmount,
  Matrix,
  matrixOf,
  numberOf,
  textOf,
  type Scalar,
  type Value,
} from "./values.ts";

export interface ExcelFunction {
  /** Whether the argument at a position takes a whole range. Any other takes one value at a time. */
  readonly takesRange: (position: number) => boolean;
  /** Its arguments are calculated as in an array formula. */
  readonly makesArrays?: boolean;
  readonly call: (values: readonly Value[], cellsIn: (area: Area) => Matrix) => Value;
}

const always = (): boolean => true;
const at =
  (...positions: number[]) =>
  (position: number): boolean =>
    positions.includes(position);
const onRanges = (call: ExcelFunction["call"], takesRange: ExcelFunction["takesRange"] = always): ExcelFunction => ({
  takesRange,
  call,
});

function onNumbers(calculate: (...numbers: number[]) => number): ExcelFunction {
  return onRanges((values) => {
    const result = calculate(...(values as Scalar[]).map(numberOf));
    if (!Number.isFinite(result)) throw excelError("#NUM!");
    return result;
  }, at());
}

const rounding = (round: (size: number) => number): ExcelFunction =>
  onNumbers(
    (number, digits = 0) =>
      (Math.sign(number) * round(Number((Math.abs(number) * 10 ** digits).toPrecision(15)))) / 10 ** digits,
  );

const extreme = (pick: (a: number, b: number) => number): ExcelFunction =>
  onRanges((values) => {
    const numbers = amountsIn(values).map(numberOf);
    return numbers.reduce((a, b) => pick(a, b), numbers[0] ?? 0);
  });

const truthsIn = (values: readonly Value[]): boolean[] =>
  values
    .flatMap((value) => matrixOf(value).all.map(fixed))
    .filter((one) => one !== null && typeof one !== "string")
    .map(Boolean);

/** `order` is 0 for an equal value, 1 for the last that is no larger, and -1 for the last that is no smaller. */
function positionOf(wanted: Scalar, among: readonly Scalar[], order: number): number {
  const known = fixed(wanted);
  const pattern = order === 0 && typeof known === "string" ? wildcards(known) : undefined;
  let found = -1;
  for (const [position, value] of among.entries()) {
    if (value instanceof Linear) fixed(value);
    if (typeof value !== typeof known || value === null) continue;
    if (order === 0 && (pattern?.test(value as string) ?? compare(value, known) === 0)) return position;
    if (order * compare(value, known) > 0) break;
    if (order !== 0) found = position;
  }
  if (found < 0) throw excelError("#N/A");
  return found;
}

const lookUp = (isDown: boolean): ExcelFunction =>
  onRanges(([wanted, table, line, isSorted = true]) => {
    const { rows, columns, at: cellAt } = matrixOf(table);
    const cell = (along: number, across: number): Scalar => (isDown ? cellAt(along, across) : cellAt(across, along));
    const [length, width] = isDown ? [rows, columns] : [columns, rows];
    const across = Math.trunc(numberOf(line as Scalar)) - 1;
    if (across < 0 || across >= width) throw excelError("#REF!");
    const keys = Array.from({ length }, (_, along) => cell(along, 0));
    return cell(positionOf(wanted as Scalar, keys, Number(numberOf(isSorted as Scalar) !== 0)), across);
  }, at(1));

/** A row or column number of 0 stands for all of them. */
function partOf(matrix: Matrix, row: number, column: number): Matrix {
  if (row < 0 || column < 0 || row > matrix.rows || column > matrix.columns) throw excelError("#REF!");
  const [top, left] = [Math.max(0, row - 1), Math.max(0, column - 1)];
  const [rows, columns] = [row > 0 ? 1 : matrix.rows, column > 0 ? 1 : matrix.columns];
  const area = matrix.area && {
    ...matrix.area,
    top: matrix.area.top + top,
    left: matrix.area.left + left,
    rows,
    columns,
  };
  return new Matrix(rows, columns, (i, j) => matrix.at(top + i, left + j), area);
}

function index([table, ...numbers]: readonly Value[]): Value {
  const matrix = matrixOf(table);
  const [first, second] = (numbers as Scalar[]).map((number) => Math.trunc(numberOf(number)));
  return matrix.rows === 1 && second === undefined ? partOf(matrix, 0, first) : partOf(matrix, first, second ?? 0);
}

function offset([start, ...numbers]: readonly Value[], cellsIn: (area: Area) => Matrix): Value {
  const { area } = matrixOf(start);
  const [down, across, rows, columns] = (numbers as Scalar[]).map((number) => Math.trunc(numberOf(number)));
  if (!area || area.top + down < 0 || area.left + across < 0 || rows < 0 || columns < 0) throw excelError("#REF!");
  return cellsIn({
    ...area,
    top: area.top + down,
    left: area.left + across,
    rows: rows || area.rows,
    columns: columns || area.columns,
  });
}

/** XLOOKUP with its usual three arguments. */
function crossLookUp([wanted, keys, results, ...options]: readonly Value[]): Value {
  if (options.slice(1).some((option) => option !== null && option !== 0))
    throw new ModelFault("unknownFunction", "XLOOKUP");
  const position =
    matrixOf(keys).all.findIndex((key) => typeof fixed(key) === typeof wanted && compare(key, wanted as Scalar) === 0) +
    1;
  if (position === 0 && (options[0] ?? null) === null) throw excelError("#N/A");
  if (position === 0) return options[0];
  return matrixOf(keys).rows > 1 ? partOf(matrixOf(results), position, 0) : partOf(matrixOf(results), 0, position);
}

export const FUNCTIONS: Readonly<Partial<Record<string, ExcelFunction>>> = {
  SUM: onRanges(SUMS.SUM),
  AVERAGE: onRanges(SUMS.AVERAGE),
  PRODUCT: onRanges(SUMS.PRODUCT),
  SUBTOTAL: onRanges(SUMS.SUBTOTAL, (position) => position > 0),
  NPV: onRanges(SUMS.NPV, (position) => position > 0),
  SUMPRODUCT: { ...onRanges(SUMS.SUMPRODUCT), makesArrays: true },
  MMULT: { ...onRanges(SUMS.MMULT), makesArrays: true },
  TRANSPOSE: onRanges(SUMS.TRANSPOSE),
  SUMIF: onRanges(SUMS.SUMIF, at(0, 2)),
  SUMIFS: onRanges(SUMS.SUMIFS, (position) => position === 0 || position % 2 === 1),
  AVERAGEIF: onRanges(SUMS.AVERAGEIF, at(0, 2)),
  COUNTIF: onRanges(SUMS.COUNTIF, at(0)),
  COUNTIFS: onRanges(SUMS.COUNTIFS, (position) => position % 2 === 0),
  COUNT: onRanges((values) => values.flatMap((value) => matrixOf(value).all).filter(isAmount).length),
  COUNTA: onRanges((values) => values.flatMap((value) => matrixOf(value).all).filter((one) => one !== null).length),
  ROWS: onRanges(([range]) => matrixOf(range).rows),
  COLUMNS: onRanges(([range]) => matrixOf(range).columns),

  INDEX: onRanges(index, at(0)),
  OFFSET: onRanges(offset, at(0)),
  MATCH: onRanges(
    ([wanted, among, order = 1]) =>
      positionOf(wanted as Scalar, matrixOf(among).all, Math.sign(numberOf(order as Scalar))) + 1,
    at(1),
  ),
  VLOOKUP: lookUp(true),
  HLOOKUP: lookUp(false),
  LOOKUP: onRanges(
    ([wanted, keys, results = keys]) => matrixOf(results).all[positionOf(wanted as Scalar, matrixOf(keys).all, 1)],
    at(1, 2),
  ),
  XLOOKUP: onRanges(crossLookUp, at(1, 2)),

  AND: onRanges((values) => truthsIn(values).every(Boolean)),
  OR: onRanges((values) => truthsIn(values).some(Boolean)),
  NOT: onRanges(([value]) => numberOf(value as Scalar) === 0, at()),
  TRUE: onRanges(() => true),
  FALSE: onRanges(() => false),
  ISNUMBER: onRanges(([value]) => typeof value === "number" || value instanceof Linear, at()),
  ISBLANK: onRanges(([value]) => value === null, at()),
  N: onRanges(([value]) => (isAmount(value as Scalar) ? value : Number(value === true)), at()),
  MIN: extreme(Math.min),
  MAX: extreme(Math.max),
  ABS: onNumbers(Math.abs),
  SQRT: onNumbers(Math.sqrt),
  POWER: onNumbers(Math.pow),
  EXP: onNumbers(Math.exp),
  LN: onNumbers(Math.log),
  LOG10: onNumbers(Math.log10),
  SIGN: onNumbers(Math.sign),
  CONCATENATE: onRanges((values) => (values as Scalar[]).map(textOf).join(""), at()),
  PI: onNumbers(() => Math.PI),
  INT: onNumbers(Math.floor),
  MOD: onNumbers((number, divisor) => number - divisor * Math.floor(number / divisor)),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  TRUNC: rounding(Math.floor),
  ROUNDDOWN: rounding(Math.floor),
};
