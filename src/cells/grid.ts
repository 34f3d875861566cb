import { cellCount, parseAddress, type Area, type Box } from "./area.ts";

/** The largest table has 25 million routes. The rest is room for its names and margins. */
export const MAX_CELLS = 27_200_000;

/** A grid keeps the text of no more formulas than this, since each is copied to the Worker. */
export const MOST_FORMULAS = 50_000;

export const BLANK = 0;
export const NUMBER = 1;
export const TEXT = 2;
export const ERROR = 3;

export type DecimalMark = "." | ",";

/** An error value such as #N/A, as opposed to text that looks like one. */
export interface ErrorValue {
  readonly error: string;
}

export type CellValue = number | string | boolean | null | undefined | ErrorValue;

/** What a number format says about a figure. */
export interface FormatClass {
  readonly kind: "plain" | "money" | "percent";
  /** Of money, as in EUR. Absent where the format leaves it to the user's region, or has a symbol that is not known. */
  readonly currency?: string;
}

/** An Excel table. Its box takes in its header and its total row. */
export interface TableBounds {
  readonly box: Box;
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

/** The content of an area, row by row, in typed arrays which are quick to pass to a Worker. */
export interface Grid {
  readonly area: Area;
  readonly kinds: Uint8Array;
  /** A number, or for text and errors an index into `texts`. */
  readonly values: Float64Array;
  readonly texts: string[];
  /** The cells whose formula sums up others: those in its column (0) or in its row (1). */
  sums?: Map<number, 0 | 1>;
  /**
   * By cell, in English and without the "=". Of a large area, a host may give only some. An array formula may be in its
   * first cell only.
   */
  formulas?: Map<number, string>;
  /**
   * For each number, an index into `classes`, of which the first is plain. Absent if all are plain. Of a large area, a
   * host may give only some.
   */
  formats?: { readonly of: Uint8Array; readonly classes: FormatClass[] };
  /** The Excel tables that reach into the area. */
  tables?: readonly TableBounds[];
  /** The visible defined names whose one range reaches into the area. */
  names?: readonly { readonly name: string; readonly box: Box }[];
  /** Some rows or columns are hidden. */
  hidden?: boolean;
  /** The rows of the sheet that a filter hides. They do not count as `hidden`. */
  filtered?: readonly number[];
  /** The decimal mark that the kind of file suggests. */
  likelyDecimal?: DecimalMark;
}

export function emptyGrid(area: Area): Grid {
  return { area, kinds: new Uint8Array(cellCount(area)), values: new Float64Array(cellCount(area)), texts: [] };
}

/** A list names each place on many rows, and a mark may fill most of a table. Such text is stored once. */
const positions = new WeakMap<Grid, Map<string, number>>();
const MOST_SHARED_TEXTS = 200_000;

function positionOf(grid: Grid, text: string): number {
  let known = positions.get(grid);
  if (!known) positions.set(grid, (known = new Map<string, number>()));
  const position = known.get(text) ?? grid.texts.push(text) - 1;
  if (position === known.size && position < MOST_SHARED_TEXTS) known.set(text, position);
  return position;
}

/** `row` and `column` count from the grid's own corner. */
export function setCell(grid: Grid, row: number, column: number, value: CellValue): void {
  if (value === null || value === undefined || value === "") return;
  const at = row * grid.area.columns + column;
  if (typeof value === "number") {
    grid.kinds[at] = NUMBER;
    grid.values[at] = value;
    return;
  }
  const text =
    typeof value === "object" ? value.error : typeof value === "boolean" ? String(value).toUpperCase() : value;
  grid.kinds[at] = typeof value === "object" ? ERROR : TEXT;
  grid.values[at] = positionOf(grid, text);
}

const SUMMARY = /^=?(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|MIN|MAX)\((?:\d+,\s*)*([$A-Z\d]+:[$A-Z\d]+)\)$/i;

/** Notes a cell's formula, in English, and whether it sums up others. */
export function setFormula(grid: Grid, row: number, column: number, formula: string): void {
  const at = row * grid.area.columns + column;
  const formulas = (grid.formulas ??= new Map());
  if (formulas.size < MOST_FORMULAS) formulas.set(at, formula.replace(/^=/, ""));
  const range = parseAddress(SUMMARY.exec(formula)?.[1] ?? "", "");
  const isDown = range?.columns === 1 && range.left === grid.area.left + column;
  if (isDown || (range?.rows === 1 && range.top === grid.area.top + row))
    (grid.sums ??= new Map()).set(at, isDown ? 0 : 1);
}

export function gridOf(rows: readonly (readonly CellValue[])[], sheet: string, top = 0, left = 0): Grid {
  const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const grid = emptyGrid({ sheet, top, left, rows: rows.length, columns });
  rows.forEach((row, i) => row.forEach((value, j) => setCell(grid, i, j, value)));
  return grid;
}

const codesOf = (format: string): string => format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "").split(";")[0];

/** A date has none but for fractions of a second, whereas "CHF #,##0.00" only has a date's letters. */
const DIGITS = /#|(?<!s[.,]0*)0/i;

/** A figure in such a format is shown as a date or time, and is no quantity or cost: often a 1.5 that Excel took for May. */
export const isDateFormat = (format: string): boolean =>
  /[ymdhs]/i.test(codesOf(format).replace(/general|standard/i, "")) && !DIGITS.test(codesOf(format));

export const isNumberFormat = (format: string): boolean =>
  /[0#]/.test(codesOf(format)) && !isDateFormat(format) && !format.startsWith("@");
