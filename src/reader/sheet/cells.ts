import { cellAt, intersect, type Area, type Box } from "../../cells/area.ts";
import { BLANK, ERROR, NUMBER, TEXT, type DecimalMark, type Grid } from "../../cells/grid.ts";
import { readDegrees } from "./degrees.ts";
import { isClosedMark, isInfinite, isUnlimited, signOf } from "./marks.ts";
import { markShownBy, readNumber } from "./text-numbers.ts";

export const EMPTY = 0;
/** A number, a number stored as text, "unlimited", or an error value in the place of one. */
export const FIGURE = 1;
export const CLOSED = 2;
export const SIGN = 3;
/** Any other text. */
export const LABEL = 4;

/** Rows or columns. A line is one row or column, and its cells lie across the other axis. */
export type Axis = 0 | 1;
export const ROWS = 0;
export const COLUMNS = 1;
export const AXES: readonly Axis[] = [ROWS, COLUMNS];
export const across = (axis: Axis): Axis => (axis === ROWS ? COLUMNS : ROWS);

/** A cell on a line, as [row, column]. */
export const spot = (axis: Axis, line: number, cross: number): [number, number] =>
  axis === ROWS ? [line, cross] : [cross, line];

/** What each of a grid's texts is. */
export interface Texts {
  readonly kinds: Uint8Array;
  /** NaN where the text is no number, or could be two. */
  readonly values: Float64Array;
  /** An example of text such as 1.800 that was read by the kind of file alone, and what it was read as. */
  readonly guess?: { readonly text: string; readonly value: number };
}

export function classify(grid: Grid, decimal?: DecimalMark): Texts {
  const kinds = new Uint8Array(grid.texts.length);
  const values = new Float64Array(grid.texts.length).fill(NaN);
  const shown = new Set<DecimalMark>();
  const doubtful: [number, Record<DecimalMark, number>][] = [];
  grid.texts.forEach((raw, k) => {
    const text = raw.trim();
    const spellings = readNumber(text);
    if (!spellings) {
      const degrees = readDegrees(text);
      if (degrees) [kinds[k], values[k]] = [FIGURE, degrees.value];
      else if (isInfinite(text) || isUnlimited(text)) [kinds[k], values[k]] = [FIGURE, Infinity];
      else kinds[k] = text === "" ? EMPTY : isClosedMark(text) ? CLOSED : signOf(text) ? SIGN : LABEL;
      return;
    }
    kinds[k] = FIGURE;
    const mark = markShownBy(spellings);
    if (mark) shown.add(mark);
    if (mark || spellings["."] === spellings[","]) values[k] = spellings[mark ?? "."];
    else doubtful.push([k, spellings]);
  });

  const mark = decimal ?? (shown.size === 0 ? grid.likelyDecimal : shown.size === 1 ? [...shown][0] : undefined);
  if (!mark || doubtful.length === 0) return { kinds, values };
  for (const [k, spellings] of doubtful) values[k] = spellings[mark];
  const [first, spellings] = doubtful[0];
  return {
    kinds,
    values,
    guess: !decimal && shown.size === 0 ? { text: grid.texts[first], value: spellings[mark] } : undefined,
  };
}

const holds = ({ top, left, rows, columns }: Box, row: number, column: number): boolean =>
  row >= top && row < top + rows && column >= left && column < left + columns;

/** A view of a grid with each cell classified. It takes the sheet's own indexes, and all outside the view is empty. */
export class Cells {
  constructor(
    readonly grid: Grid,
    readonly texts: Texts,
    readonly area: Area = grid.area,
    private readonly holes: readonly Box[] = [],
  ) {}

  within(area: Box): Cells {
    return new Cells(this.grid, this.texts, intersect(this.area, area) ?? { ...this.area, rows: 0 }, this.holes);
  }

  without(holes: readonly Box[]): Cells {
    return new Cells(this.grid, this.texts, this.area, [...this.holes, ...holes]);
  }

  /** Something else stands there, which the view leaves out. */
  isHoleOn(axis: Axis, line: number, cross: number): boolean {
    return this.holes.some((hole) => holds(hole, ...spot(axis, line, cross)));
  }

  private indexOf(row: number, column: number): number {
    if (!holds(this.area, row, column)) return -1;
    for (let k = 0; k < this.holes.length; k++) if (holds(this.holes[k], row, column)) return -1;
    const { top, left, columns } = this.grid.area;
    return (row - top) * columns + column - left;
  }

  kind(row: number, column: number): number {
    const at = this.indexOf(row, column);
    const kind = at < 0 ? BLANK : this.grid.kinds[at];
    return kind === BLANK ? EMPTY : kind === TEXT ? this.texts.kinds[this.grid.values[at]] : FIGURE;
  }

  /** NaN if the cell holds no number that is beyond doubt. */
  number(row: number, column: number): number {
    const at = this.indexOf(row, column);
    const kind = at < 0 ? BLANK : this.grid.kinds[at];
    return kind === NUMBER ? this.grid.values[at] : kind === TEXT ? this.texts.values[this.grid.values[at]] : NaN;
  }

  text(row: number, column: number): string {
    const at = this.indexOf(row, column);
    if (at < 0 || this.grid.kinds[at] === BLANK) return "";
    return this.grid.kinds[at] === NUMBER ? String(this.grid.values[at]) : this.grid.texts[this.grid.values[at]].trim();
  }

  cell(row: number, column: number): Area {
    return cellAt(this.area.sheet, row, column);
  }

  kindOn(axis: Axis, line: number, cross: number): number {
    return axis === ROWS ? this.kind(line, cross) : this.kind(cross, line);
  }

  numberOn(axis: Axis, line: number, cross: number): number {
    return axis === ROWS ? this.number(line, cross) : this.number(cross, line);
  }

  textOn(axis: Axis, line: number, cross: number): string {
    return axis === ROWS ? this.text(line, cross) : this.text(cross, line);
  }

  /** Which of the grid's texts the cell holds, or -1. */
  textIdOn(axis: Axis, line: number, cross: number): number {
    const at = axis === ROWS ? this.indexOf(line, cross) : this.indexOf(cross, line);
    return at >= 0 && this.grid.kinds[at] >= TEXT ? this.grid.values[at] : -1;
  }

  cellOn(axis: Axis, line: number, cross: number): Area {
    return axis === ROWS ? this.cell(line, cross) : this.cell(cross, line);
  }

  isText(row: number, column: number): boolean {
    return this.grid.kinds[this.indexOf(row, column)] === TEXT;
  }

  isError(row: number, column: number): boolean {
    return this.grid.kinds[this.indexOf(row, column)] === ERROR;
  }

  /** The currency that the cell's number format shows. */
  currencyAt(row: number, column: number): string | undefined {
    const { formats } = this.grid;
    return formats?.classes[formats.of[this.indexOf(row, column)]]?.currency;
  }

  /** Whether the cell's formula sums up other lines of the axis. */
  sumsUp(axis: Axis, line: number, cross: number): boolean {
    return this.grid.sums?.get(this.indexOf(...spot(axis, line, cross))) === axis;
  }

  /** Copies a run of a row that holds plain numbers only, as most do, and says whether it did. */
  copyNumbers(row: number, left: number, length: number, into: Float64Array, at: number): boolean {
    const [first, last] = [this.indexOf(row, left), this.indexOf(row, left + length - 1)];
    if (first < 0 || last < 0) return false;
    const kinds = this.grid.kinds.subarray(first, last + 1);
    if ([BLANK, TEXT, ERROR].some((kind) => kinds.includes(kind))) return false;
    into.set(this.grid.values.subarray(first, last + 1), at);
    return true;
  }

  /** The cells whose text passes the test, in reading order. Each distinct text is tested once. */
  find(kind: number, test: (text: string) => boolean): Area[] {
    const { texts, kinds, values, area } = this.grid;
    const passes = texts.map((text, k) => this.texts.kinds[k] === kind && test(text.trim()));
    const found: Area[] = [];
    for (let at = passes.includes(true) ? 0 : kinds.length; (at = kinds.indexOf(TEXT, at)) >= 0; at++) {
      if (!passes[values[at]]) continue;
      const [row, column] = [area.top + Math.floor(at / area.columns), area.left + (at % area.columns)];
      if (this.indexOf(row, column) >= 0) found.push(this.cell(row, column));
    }
    return found;
  }
}

/** It holds a figure, or a mark in the place of one. */
export const isFilled = (kind: number): boolean => kind === FIGURE || kind === CLOSED;
/** A place may be called X, M or NA. */
export const isLabel = (kind: number): boolean => kind === LABEL || kind === CLOSED;

export const countFrom = (first: number, count: number): number[] => {
  const all = new Array<number>(count);
  for (let k = 0; k < count; k++) all[k] = first + k;
  return all;
};
