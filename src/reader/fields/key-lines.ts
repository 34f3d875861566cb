// The further keys of a field: the Product, Period and Mode columns of the table that it stands in.
import { enclose, type Area } from "../../cells/area.ts";
import { MARGINS, says, saysExactly } from "../../roles/heading.ts";
import { isKey, KEYS, type Key } from "../../roles/roles.ts";
import { headed, type Headed } from "../blocks/block.ts";
import { EMPTY, ROWS, type Axis, type Cells } from "../sheet/cells.ts";
import type { Context } from "../context.ts";
import type { Field, Labels } from "./field.ts";

const WIDEST = 60;

/** A row or column of a table, with its heading. */
export interface TableLine extends Headed {
  readonly cells: Cells;
  /** The table's entries lie along this axis, at these positions. */
  readonly axis: Axis;
  readonly at: ArrayLike<number>;
  readonly line: number;
  readonly area: Area;
}

export interface KeyLine extends TableLine {
  readonly key: Key;
}

type Entries = Pick<Labels, "axis" | "at"> & Partial<Pick<Labels, "cellOf">>;

const lineOf = (axis: Axis, cell: Area | undefined): number | undefined => (axis === ROWS ? cell?.left : cell?.top);

/** The headed lines on both sides of `start`, the nearest first, up to a blank or a further table. */
export function linesBeside(cells: Cells, sides: readonly Entries[], start: number, text: string): TableLine[] {
  const [{ axis, at }] = sides;
  const names = sides.flatMap(({ cellOf }) => lineOf(axis, cellOf?.(0)) ?? []);
  // A table may go on under a blank row, far below its headings.
  let header = at[0] - 1;
  const first = axis === ROWS ? cells.area.top : cells.area.left;
  while (text !== "" && header >= first && cells.textOn(axis, header, start) !== text) header--;
  if (header < first) header = at[0] - 1;

  return [-1, 1].flatMap((step) => {
    const found: TableLine[] = [];
    for (let line = start + step; Math.abs(line - start) < WIDEST; line += step) {
      if (names.includes(line)) continue;
      const own = headed(cells.textOn(axis, header, line));
      const isBeyond = names.length > 0 && names.every((name) => step * (line - name) > 0);
      const isForeign = isBeyond && (step < 0 ? says(own.heading, ...MARGINS) : saysExactly(own.heading, "from", "to"));
      if (cells.kindOn(axis, header, line) === EMPTY || isForeign) break;
      found.push({
        ...own,
        cells,
        axis,
        at,
        line,
        area: enclose(cells.cellOn(axis, at[0], line), cells.cellOn(axis, at[at.length - 1], line)),
      });
    }
    return found;
  });
}

/** The other lines of the table that a field stands in. For a matrix, those beside its names. */
export function tableLinesOf(field: Field): TableLine[] {
  const { cells, text } = field;
  if (field.keys === "place")
    return linesBeside(cells, field.labels.index && field.owner ? field.owner.sides : [field.labels], field.line, text);
  if (field.keys !== "route") return field.by ? linesBeside(cells, [field.by], field.by.line, text) : [];
  if (field.column !== undefined) return linesBeside(cells, field.sides, field.column, text);
  return field.sides.flatMap((side, end) => {
    const { at } = field.sides[1 - end];
    const core = new Set(Array.from(at));
    return side.isNamed ? linesBeside(cells, [side], at[0], "").filter(({ line }) => !core.has(line)) : [];
  });
}

const distinct = new WeakMap<ArrayLike<number>, Map<number, Map<string, number>>>();

/** Each different text in a line, a blank included, and the position where it first stands. */
export function textsIn({
  cells,
  axis,
  at,
  line,
}: Pick<TableLine, "cells" | "axis" | "at" | "line">): ReadonlyMap<string, number> {
  const lines = distinct.get(at) ?? new Map<number, Map<string, number>>();
  distinct.set(at, lines);
  let texts = lines.get(line);
  if (!texts) {
    lines.set(line, (texts = new Map<string, number>()));
    for (let entry = 0; entry < at.length; entry++) {
      const text = cells.textOn(axis, at[entry], line);
      if (!texts.has(text)) texts.set(text, at[entry]);
    }
  }
  return texts;
}

/** A product's name comes before its number. A year and a month together make one period. */
export function keyLinesOf(context: Context, field: Field): KeyLine[] {
  const all = tableLinesOf(field).flatMap((line): KeyLine[] => {
    const [choice, { heading }] = [context.choiceFor(line)?.role, line];
    const key =
      choice ??
      (saysExactly(heading, ...KEYS) ? heading?.term : saysExactly(heading, "code") ? heading?.key : undefined);
    return isKey(key) ? [{ ...line, key }] : [];
  });
  const standing = (line: KeyLine): number => (context.choiceFor(line) ? 0 : line.heading?.term === line.key ? 1 : 2);
  return KEYS.flatMap((key) => {
    const own = all.filter((line) => line.key === key).sort((a, b) => standing(a) - standing(b));
    const varying = own.filter((line) => textsIn(line).size > 1);
    const year =
      key === "period" && varying.length > 1 ? varying.find(({ text }) => /^(?:year|jahr)/i.test(text)) : undefined;
    return [...(year ? [year] : []), ...[...varying, ...own].filter((line) => line !== year).slice(0, 1)];
  });
}

/** Whether the field's figures differ by a key, in a column of its own or from one column to the next. */
export const isKeyedBy = (context: Context, field: Field, key: Key): boolean =>
  field.wide?.key === key || keyLinesOf(context, field).some((line) => line.key === key && textsIn(line).size > 1);
