import { cellAt, type Area } from "../cells/area.ts";
import * as grids from "../cells/grid.ts";
import { markShownBy, readNumber } from "./text-numbers.ts";
import { isClosedMark, isRelation } from "./words.ts";

export const BLANK = 0;
/** A number, a number stored as text, or an error value in the place of one. */
export const FIGURE = 1;
export const CLOSED = 2;
export const RELATION = 3;
export const TEXT = 4;

/** Rows or columns. A line is one row or column, and its cells lie across the other axis. */
export type Axis = 0 | 1;
export const ROWS = 0;
export const COLUMNS = 1;
export const AXES: readonly Axis[] = [ROWS, COLUMNS];
export const across = (axis: Axis): Axis => (axis === ROWS ? COLUMNS : ROWS);

/** A cell on a line, as [row, column]. */
export const spot = (axis: Axis, line: number, cross: number): [number, number] =>
  axis === ROWS ? [line, cross] : [cross, line];

/** A grid with each cell classified. It takes the sheet's own indexes, and everything outside the grid is blank. */
export class Cells {
  readonly area: Area;
  /** An example of text such as 1.800 that was read by the kind of file alone, and what it was read as. */
  guess?: { readonly text: string; readonly value: number };
  private readonly textKinds: Uint8Array;
  /** NaN where the text could be two numbers. */
  private readonly textValues: Float64Array;

  constructor(
    readonly grid: grids.Grid,
    decimal?: grids.DecimalMark,
  ) {
    this.area = grid.area;
    this.textKinds = new Uint8Array(grid.texts.length);
    this.textValues = new Float64Array(grid.texts.length).fill(NaN);
    const shown = new Set<grids.DecimalMark>();
    const doubtful: [number, Record<grids.DecimalMark, number>][] = [];
    grid.texts.forEach((raw, k) => {
      const text = raw.trim();
      const spellings = readNumber(text);
      this.textKinds[k] = spellings
        ? FIGURE
        : text === ""
          ? BLANK
          : isClosedMark(text)
            ? CLOSED
            : isRelation(text)
              ? RELATION
              : TEXT;
      if (!spellings) return;
      const mark = markShownBy(spellings);
      if (mark) shown.add(mark);
      if (mark || spellings["."] === spellings[","]) this.textValues[k] = spellings[mark ?? "."];
      else doubtful.push([k, spellings]);
    });

    const mark = decimal ?? (shown.size === 0 ? grid.likelyDecimal : shown.size === 1 ? [...shown][0] : undefined);
    if (!mark || doubtful.length === 0) return;
    for (const [k, spellings] of doubtful) this.textValues[k] = spellings[mark];
    if (!decimal && shown.size === 0) this.guess = { text: grid.texts[doubtful[0][0]], value: doubtful[0][1][mark] };
  }

  private indexOf(row: number, column: number): number {
    const { top, left, rows, columns } = this.area;
    return row < top || row >= top + rows || column < left || column >= left + columns
      ? -1
      : (row - top) * columns + column - left;
  }

  kind(row: number, column: number): number {
    const at = this.indexOf(row, column);
    const kind = at < 0 ? grids.BLANK : this.grid.kinds[at];
    return kind === grids.BLANK ? BLANK : kind === grids.TEXT ? this.textKinds[this.grid.values[at]] : FIGURE;
  }

  /** Copies a run of a row that holds plain numbers only, as most do, and says whether it did. */
  copyNumbers(row: number, left: number, length: number, into: Float64Array, at: number): boolean {
    const [first, last] = [this.indexOf(row, left), this.indexOf(row, left + length - 1)];
    if (first < 0 || last < 0) return false;
    const kinds = this.grid.kinds.subarray(first, last + 1);
    if ([grids.BLANK, grids.TEXT, grids.ERROR].some((kind) => kinds.includes(kind))) return false;
    into.set(this.grid.values.subarray(first, last + 1), at);
    return true;
  }

  /** The cells that hold text, in reading order. */
  *textCells(): Generator<Area> {
    const { top, left, columns } = this.area;
    for (let at = 0; (at = this.grid.kinds.indexOf(grids.TEXT, at)) >= 0; at++) {
      if (this.textKinds[this.grid.values[at]] === TEXT)
        yield this.cell(top + Math.floor(at / columns), left + (at % columns));
    }
  }

  kindOn(axis: Axis, line: number, cross: number): number {
    return axis === ROWS ? this.kind(line, cross) : this.kind(cross, line);
  }

  /** NaN if the cell holds no number that is beyond doubt. */
  number(row: number, column: number): number {
    const at = this.indexOf(row, column);
    const kind = at < 0 ? grids.BLANK : this.grid.kinds[at];
    return kind === grids.NUMBER
      ? this.grid.values[at]
      : kind === grids.TEXT
        ? this.textValues[this.grid.values[at]]
        : NaN;
  }

  text(row: number, column: number): string {
    const at = this.indexOf(row, column);
    if (at < 0 || this.grid.kinds[at] === grids.BLANK) return "";
    return this.grid.kinds[at] === grids.NUMBER
      ? String(this.grid.values[at])
      : this.grid.texts[this.grid.values[at]].trim();
  }

  isError(row: number, column: number): boolean {
    return this.grid.kinds[this.indexOf(row, column)] === grids.ERROR;
  }

  cell(row: number, column: number): Area {
    return cellAt(this.area.sheet, row, column);
  }
}
