// A field's cells as one run of entries, each with its figure and its names.
import type { Area } from "../../cells/area.ts";
import { ROLES } from "../../roles/roles.ts";
import { boundsOf, linesOf, type Lines } from "../reading/range.ts";
import { namingsOf, type Field, type KeyName, type Naming } from "../reading/reading.ts";
import type { Book } from "../sheet/book.ts";
import { across, AXES, CLOSED, COLUMNS, countFrom, EMPTY, ROWS, type Axis, type Cells } from "../sheet/cells.ts";
import { nameAt, withoutCells, type Labels } from "../sheet/labels.ts";
import { isInfinite } from "../sheet/marks.ts";
import { statusOf } from "../sheet/status.ts";
import { badCell, Fault, fits } from "./fault.ts";

/** In place of a figure that its role cannot have. It is a fault only where it is needed. */
export const BAD = -Infinity;

/** A key's names, and whether the entries' rows or columns have one each. Otherwise there is one for all. */
export interface Bound {
  readonly labels: Labels;
  readonly axis?: Axis;
}

const axisOf = ({ along }: Naming): Axis | undefined => along && (along === "rows" ? ROWS : COLUMNS);

/** 1500 times 0.001 is 1.5, and not the number next to it. */
const scaled = (figure: number, times = 1): number => (times === 1 ? figure : Number((figure * times).toPrecision(15)));

export class Entries {
  readonly keys: Partial<Record<KeyName, Bound>> = {};
  readonly count: number;
  readonly cells?: Cells;
  private readonly lines?: Lines;
  private readonly size: [rows: number, columns: number];
  /** A matrix's entries go by source, whichever way round it stands. */
  private readonly major: Axis;
  private read?: Float64Array;
  /** Once the figures are read: none is a blank or BAD, as in most large tables. */
  isPlain = false;

  /** @throws Fault if a key has too few or too many names. */
  constructor(
    private readonly book: Book,
    readonly field: Field,
  ) {
    this.lines = field.range && linesOf(field.range);
    this.cells = field.range && book.cellsAt(boundsOf(field.range));
    this.size = this.lines ? [this.lines[ROWS].length, this.lines[COLUMNS].length] : [1, 1];
    const isOneForAll = this.size[ROWS] * this.size[COLUMNS] === 1;
    for (const [key, naming] of namingsOf(field)) this.keys[key] = this.bind(naming, isOneForAll);
    this.count = this.size[ROWS] * this.size[COLUMNS];
    this.major = this.keys.from?.axis ?? ROWS;
  }

  /** One figure for all takes the shape of its names. */
  private bind(naming: Naming, isOneForAll: boolean): Bound | undefined {
    const [{ range, name, prefix }, { size, book, field }] = [naming, this];
    if (name !== undefined) return { labels: withoutCells([name]) };
    if (!range) {
      const axis = axisOf(naming) ?? ROWS;
      const numbered = countFrom(1, size[axis]).map((number) => (prefix ? `${prefix} ${number}` : String(number)));
      return field.range && { labels: withoutCells(numbered, axis), axis };
    }
    const labels = book.labelsOf({ ...naming, range });
    const [count, asked] = [labels.index.length, axisOf(naming)];
    const axes = asked === undefined ? [labels.axis, across(labels.axis)] : [asked];
    const axis = axes.find((one) => size[one] === count || (isOneForAll && size[one] === 1));
    if (axis !== undefined) size[axis] = count;
    if (axis !== undefined || count === 1) return { labels, axis };
    const [area, { reader }] = [boundsOf(range), book.m];
    throw new Fault(reader.nameCount(book.where(area), count, this.cite(), size[ROWS], size[COLUMNS]), area);
  }

  get area(): Area | undefined {
    return this.field.range && boundsOf(this.field.range);
  }

  cite(): string {
    const [{ area, book }, { heading = "", role }] = [this, this.field];
    return area ? book.cite({ text: heading, area }) : book.m.roles[role];
  }

  /** Which row or column of the figures an entry is in. */
  positionOf({ axis }: Pick<Bound, "axis">, entry: number): number {
    const width = this.size[across(this.major)];
    return axis === undefined ? 0 : axis === this.major ? Math.floor(entry / width) : entry % width;
  }

  /** From a value for each of a key's positions to one for each entry. */
  spread(bound: Bound, values: Int32Array): Int32Array {
    if (values.length === this.count) return values;
    const spread = new Int32Array(this.count);
    for (let entry = 0; entry < this.count; entry++) spread[entry] = values[this.positionOf(bound, entry)];
    return spread;
  }

  nameOf(key: KeyName, entry: number): string {
    const bound = this.keys[key];
    return bound ? nameAt(bound.labels, this.positionOf(bound, entry)) : "";
  }

  nameCell(key: KeyName, entry: number): Area | undefined {
    const bound = this.keys[key];
    return bound?.labels.cellAt(this.positionOf(bound, entry));
  }

  /** With `lines`, the cell in the same place of another range. */
  cell(entry: number, lines = this.lines): Area | undefined {
    if (!lines) return undefined;
    const [row, column] = AXES.map((axis) => lines[axis][this.positionOf({ axis }, entry) % lines[axis].length]);
    return this.cells?.cell(row, column);
  }

  fault(entry: number, about: string): Fault {
    const [area, { book, field }] = [this.cell(entry), this];
    if (area) return badCell(book, field, area, about);
    return new Fault(book.m.reader.badValue(String(field.value), field.role), undefined);
  }

  /** For each entry. NaN is a blank, and BAD a cell that the role cannot have. Never write to it. */
  get figures(): Float64Array {
    return (this.read ??= this.readFigures());
  }

  private readFigures(): Float64Array {
    const { field, cells, lines, major } = this;
    const [figures, row] = [new Float64Array(this.count), ROLES[field.role]];
    if (!cells || !lines) {
      const figure = field.value === "unlimited" ? Infinity : scaled(Number(field.value), field.times);
      return figures.fill(fits(figure, row) ? figure : BAD);
    }
    const [outer, inner] = [lines[major], lines[across(major)]];
    if (outer.length * inner.length === 1) return figures.fill(this.figureAt(cells, ROWS, lines[0][0], lines[1][0]));

    const isAsTyped = field.times === undefined && field.none === undefined && !row.mustBe && field.role !== "status";
    const [lowest, width] = [row.mayBeNegative ? -Number.MAX_VALUE : 0, inner.length];
    const isOneRun = isAsTyped && lowest < 0 && major === ROWS && width > 1 && inner[width - 1] - inner[0] < width;
    this.isPlain = true;
    for (let i = 0; i < outer.length; i++) {
      if (isOneRun && cells.copyNumbers(outer[i], inner[0], width, figures, i * width)) continue;
      for (let j = 0; j < width; j++) {
        const figure = cells.numberOn(major, outer[i], inner[j]);
        const isPlain = isAsTyped && figure >= lowest && figure < Infinity;
        this.isPlain &&= isPlain;
        figures[i * width + j] = isPlain ? figure : this.figureAt(cells, major, outer[i], inner[j]);
      }
    }
    return figures;
  }

  private figureAt(cells: Cells, axis: Axis, line: number, cross: number): number {
    const { role, none, times, blank = NaN, yesCloses } = this.field;
    const [row, kind, figure] = [ROLES[role], cells.kindOn(axis, line, cross), cells.numberOn(axis, line, cross)];
    if (kind === EMPTY || figure === none) return blank;
    const text = cells.textOn(axis, line, cross);
    if (role === "status") return statusOf(text, yesCloses) ?? BAD;
    // Among limits, x could mean no limit or no route.
    if (kind === CLOSED && role === "limit" && /^(?:[x×]|closed|gesperrt)$/i.test(text)) return BAD;
    if (kind === CLOSED) return row.opensRoute && row.blank === Infinity ? Infinity : blank;
    if (figure === Infinity && row.keys[0] === "route" && isInfinite(text)) return row.blank ?? BAD;
    return fits(scaled(figure, times), row) ? scaled(figure, times) + 0 : BAD;
  }
}
