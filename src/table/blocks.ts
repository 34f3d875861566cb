// Step 1: cut the selection into blocks of figures.
import { box, type Box } from "../cells/area.ts";
import {
  across,
  AXES,
  BLANK,
  CLOSED,
  COLUMNS,
  FIGURE,
  RELATION,
  ROWS,
  spot,
  TEXT,
  type Axis,
  type Cells,
} from "./cells.ts";
import { keyOf } from "./names.ts";
import { headingOf, isMarginHeading, isPlace, type Role } from "./words.ts";

/** Real sheets need three or four cuts. The bound keeps the work in line with the cells on any sheet. */
const DEEPEST = 8;
/** How far from its figures a block's names and titles may stand. */
export const REACH = 4;

const STARTS_TABLE: readonly Role[] = [
  "from",
  "to",
  "place",
  "cost",
  "distance",
  "shipment",
  "limit",
  "minimum",
  "charge",
];

/** The rows and the columns that hold a block's figures. Spacer lines are not among them. */
export type Block = readonly [rows: number[], columns: number[]];

export const boxOf = ([rows, columns]: Block): Box =>
  box(rows[0], columns[0], rows[rows.length - 1] - rows[0] + 1, columns[columns.length - 1] - columns[0] + 1);

const withLines = (block: Block, axis: Axis, lines: number[]): Block =>
  axis === ROWS ? [lines, block[COLUMNS]] : [block[ROWS], lines];

function figureLines(cells: Cells, { top, left, rows, columns }: Box): Block {
  const all = (first: number, count: number): number[] => Array.from({ length: count }, (_, k) => first + k);
  // Each search ends at the line's first figure, which in a full table is at once.
  const [everyRow, everyColumn] = [all(top, rows), all(left, columns)];
  const someRows = everyRow.filter((row) => everyColumn.some((column) => cells.kind(row, column) === FIGURE));
  return [someRows, everyColumn.filter((column) => someRows.some((row) => cells.kind(row, column) === FIGURE))];
}

/** Lines that follow each other without a gap, and the cross lines where they hold something. */
interface Run {
  readonly lines: number[];
  readonly crosses: number[];
}

function runsOf(cells: Cells, block: Block, axis: Axis): Run[] {
  const runs: number[][] = [];
  for (const line of block[axis]) {
    if (runs.at(-1)?.at(-1) === line - 1) runs[runs.length - 1].push(line);
    else runs.push([line]);
  }
  const isFilled = (line: number, cross: number): boolean => [FIGURE, CLOSED].includes(cells.kindOn(axis, line, cross));
  if (runs.length === 1) return [{ lines: runs[0], crosses: block[across(axis)] }];
  return runs.map((lines) => ({
    lines,
    crosses: block[across(axis)].filter((cross) => lines.some((line) => isFilled(line, cross))),
  }));
}

/** The nearest text before a line's figures, or among names that are numbers. */
function labelOf(cells: Cells, axis: Axis, line: number, firstCross: number): string {
  for (let cross = firstCross; cross >= firstCross - REACH; cross--) {
    if (cells.kindOn(axis, line, cross) === TEXT) return cells.text(...spot(axis, line, cross));
  }
  return "";
}

const gapBetween = (before: Run, after: Run): number[] =>
  Array.from({ length: after.lines[0] - before.lines[before.lines.length - 1] - 1 }, (_, k) => after.lines[0] - 1 - k);

/** The names or headings of the next table stand in the gap. */
function isHeaded(cells: Cells, axis: Axis, before: Run, after: Run): boolean {
  return gapBetween(before, after).some((line) =>
    after.crosses.some((cross) => cells.kindOn(axis, line, cross) === TEXT),
  );
}

/** Across a gap without headings, the figures do not go on as the same table would. */
function isUnlike(cells: Cells, axis: Axis, before: Run, after: Run): boolean {
  const gap = gapBetween(before, after);
  if (gap.some((line) => cells.kindOn(axis, line, after.crosses[0]) === RELATION)) return false;
  const firstCross = Math.min(before.crosses[0], after.crosses[0]);
  const label = (line: number): string => labelOf(cells, axis, line, firstCross);
  // Names that are numbers are figures too, and only the heading of their line says that a table starts there.
  const first = headingOf(label(after.lines[0]));
  if (after.lines.length > 1 && first?.exact && STARTS_TABLE.includes(first.role)) return true;

  const shared = new Set(before.crosses);
  const common = after.crosses.filter((cross) => shared.has(cross)).length;
  if (2 * common < Math.max(before.crosses.length, after.crosses.length)) return true;
  if (before.lines.length === 1 || after.lines.length === 1) return false;
  const titles = gap.map((line) => headingOf(label(line))?.role);
  if (common === 1 || titles.some((role) => role && !isPlace(role))) return true;
  const earlier = new Set(before.lines.map((line) => keyOf(label(line))));
  if (earlier.size > 1) earlier.delete("");
  return earlier.has(keyOf(label(after.lines[0])));
}

/** Names that are numbers join a margin before them to the costs after them. Only a heading among them shows it. */
function cutAtHeader(cells: Cells, block: Block): Block[] | undefined {
  for (const axis of AXES) {
    const [lines, crosses] = [block[axis], block[across(axis)]];
    const isHeading = (cross: number): boolean =>
      cells.kindOn(axis, lines[1], cross) === TEXT && isMarginHeading(cells.text(...spot(axis, lines[1], cross)));
    const isHeader =
      lines.length > 2 && crosses.length > 2 && [crosses[0], crosses[crosses.length - 1]].some(isHeading);
    if (isHeader && isMarginHeading(labelOf(cells, axis, lines[0], crosses[0])))
      return [lines.slice(0, 1), lines.slice(1)].map((part) => withLines(block, axis, part));
  }
  return undefined;
}

function cut(cells: Cells, block: Block): Block[] {
  const runs = AXES.map((axis) => runsOf(cells, block, axis));
  for (const separates of [isHeaded, isUnlike]) {
    for (const axis of AXES) {
      const parts: number[][] = [];
      runs[axis].forEach((run, k) => {
        if (k === 0 || separates(cells, axis, runs[axis][k - 1], run)) parts.push([]);
        for (const line of run.lines) parts[parts.length - 1].push(line);
      });
      if (parts.length > 1) return parts.map((lines) => withLines(block, axis, lines));
    }
  }
  return cutAtHeader(cells, block) ?? [block];
}

/** Adds the lines inside the block and at its edges that hold nothing but marks for closed routes. */
function withClosedLines(cells: Cells, block: Block, axis: Axis, within: Box): number[] {
  const [lines, crosses] = [block[axis], block[across(axis)]];
  const [start, count] = axis === ROWS ? [within.top, within.rows] : [within.left, within.columns];
  const isClosed = (line: number): boolean =>
    line >= start &&
    line < start + count &&
    crosses.length > 1 &&
    crosses.every((cross) => [CLOSED, BLANK].includes(cells.kindOn(axis, line, cross))) &&
    crosses.some((cross) => cells.kindOn(axis, line, cross) === CLOSED);
  let [first, last] = [lines[0], lines[lines.length - 1]];
  // A row of dashes without a name, beside rows that have one, only underlines.
  const isNamed = (line: number): boolean => labelOf(cells, axis, line, crosses[0]) !== "";
  while (isClosed(first - 1) && isNamed(first - 1) === isNamed(first)) first--;
  while (isClosed(last + 1) && isNamed(last + 1) === isNamed(last)) last++;
  const known = new Set(lines);
  return Array.from({ length: last - first + 1 }, (_, k) => first + k).filter(
    (line) => known.has(line) || isClosed(line),
  );
}

/** Cuts along lines without figures, first where the next table's headings stand, then where the shape changes. */
export function findBlocks(cells: Cells, within: Box): Block[] {
  const found: Block[] = [];
  function visit(part: Box, depth: number): void {
    const block = figureLines(cells, part);
    if (block[ROWS].length === 0) return;
    const parts = depth < DEEPEST ? cut(cells, block) : [block];
    if (parts.length > 1) for (const one of parts) visit(boxOf(one), depth + 1);
    else found.push([withClosedLines(cells, block, ROWS, within), withClosedLines(cells, block, COLUMNS, within)]);
  }
  visit(within, 0);
  return found;
}
