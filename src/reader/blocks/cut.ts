// Cuts a sheet into patches of figures.
import { box, intersect, type Box } from "../../cells/area.ts";
import { COSTS, headingOf, isAboutFigures, MARGINS, PLACES, says, saysExactly } from "../../roles/heading.ts";
import { spellingOf } from "../names.ts";
import {
  across,
  AXES,
  CLOSED,
  COLUMNS,
  countFrom,
  EMPTY,
  FIGURE,
  isFilled,
  LABEL,
  ROWS,
  SIGN,
  type Axis,
  type Cells,
} from "../sheet/cells.ts";

/** Real sheets need three or four cuts. The bound keeps the work in line with the cells on any sheet. */
const DEEPEST = 8;
/** How far from its figures a block's names and titles may stand. */
export const REACH = 4;

const STARTS_TABLE = [...PLACES, ...COSTS, "distance", "plan", "limit", "minimum", "charge", "min-if-used"] as const;

export const isMarginHeading = (text: string): boolean => saysExactly(headingOf(text), ...MARGINS);

/** The rows and the columns that hold a patch's figures. Spacer lines are not among them. */
export type Patch = readonly [rows: number[], columns: number[]];

export const boxOf = ([rows, columns]: Patch): Box =>
  box(rows[0], columns[0], rows[rows.length - 1] - rows[0] + 1, columns[columns.length - 1] - columns[0] + 1);

const withLines = (patch: Patch, axis: Axis, lines: number[]): Patch =>
  axis === ROWS ? [lines, patch[COLUMNS]] : [patch[ROWS], lines];

function figureLines(cells: Cells, { top, left, rows, columns }: Box): Patch {
  // Each search ends at the line's first figure, which in a full table is at once.
  const [everyRow, everyColumn] = [countFrom(top, rows), countFrom(left, columns)];
  const someRows = everyRow.filter((row) => everyColumn.some((column) => cells.kind(row, column) === FIGURE));
  return [someRows, everyColumn.filter((column) => someRows.some((row) => cells.kind(row, column) === FIGURE))];
}

/** Lines that follow each other without a gap, and the cross lines where they hold something. */
interface Run {
  readonly lines: number[];
  readonly crosses: number[];
}

function runsOf(cells: Cells, patch: Patch, axis: Axis): Run[] {
  const runs: number[][] = [];
  for (const line of patch[axis]) {
    if (runs.at(-1)?.at(-1) === line - 1) runs[runs.length - 1].push(line);
    else runs.push([line]);
  }
  if (runs.length === 1) return [{ lines: runs[0], crosses: patch[across(axis)] }];
  return runs.map((lines) => ({
    lines,
    crosses: patch[across(axis)].filter((cross) => lines.some((line) => isFilled(cells.kindOn(axis, line, cross)))),
  }));
}

/** The nearest text before a line's figures, or among names that are numbers. */
function labelOf(cells: Cells, axis: Axis, line: number, firstCross: number): string {
  for (let cross = firstCross; cross >= firstCross - REACH; cross--) {
    if (cells.kindOn(axis, line, cross) === LABEL) return cells.textOn(axis, line, cross);
  }
  return "";
}

const gapBetween = (before: Run, after: Run): number[] =>
  Array.from({ length: after.lines[0] - before.lines[before.lines.length - 1] - 1 }, (_, k) => after.lines[0] - 1 - k);

/** The names or headings of the next table stand in the gap, or a whole list does. */
function isHeaded(cells: Cells, axis: Axis, before: Run, after: Run): boolean {
  return gapBetween(before, after).some((line) =>
    after.crosses.some((cross) => cells.kindOn(axis, line, cross) === LABEL || cells.isHoleOn(axis, line, cross)),
  );
}

/** Across a gap without headings, the figures do not go on as the same table would. */
function isUnlike(cells: Cells, axis: Axis, before: Run, after: Run): boolean {
  const gap = gapBetween(before, after);
  if (gap.some((line) => cells.kindOn(axis, line, after.crosses[0]) === SIGN)) return false;
  const firstCross = Math.min(before.crosses[0], after.crosses[0]);
  const label = (line: number): string => labelOf(cells, axis, line, firstCross);
  // Names that are numbers are figures too, and only the heading of their line says that a table starts there.
  const first = headingOf(label(after.lines[0]));
  const isWide =
    after.lines.length > 1 || (axis === COLUMNS && cells.kind(after.crosses[0], after.lines[0] + 1) === LABEL);
  // A cost beside a supply is one more margin, where a table of costs would go on with the names of places.
  const isMargins = says(first, ...COSTS) && after.lines.length === 2 && isMarginHeading(label(after.lines[1]));
  if (isWide && !isMargins && says(first, ...STARTS_TABLE) && first?.fit !== "partial") return true;
  const isCorner = (cross: number): boolean =>
    cells.kindOn(axis, after.lines[0], cross) === LABEL &&
    [
      cells.kindOn(axis, after.lines[1], cross),
      cells.kindOn(axis, after.lines[0], cross + 1),
      cells.kindOn(axis, after.lines[1], cross + 1),
    ].every((kind) => kind === FIGURE);
  if (
    after.lines.length > 2 &&
    [after.crosses[0] - 1, after.crosses[0]].some(isCorner) &&
    !isMarginHeading(label(after.lines[0]))
  )
    return true;

  // A matrix of limits may be empty but for a few cells, under one unbroken row of names.
  const isName = (line: number): boolean => label(line) !== "" && !headingOf(label(line));
  if (axis === COLUMNS && [...gap, after.lines[0]].every(isName)) return false;

  const shared = new Set(before.crosses);
  const common = after.crosses.filter((cross) => shared.has(cross)).length;
  if (2 * common < Math.max(before.crosses.length, after.crosses.length)) return true;
  if (before.lines.length === 1 || after.lines.length === 1) return false;
  // A subheading such as "Region North" is no title.
  const isTitle = (line: number): boolean => {
    const heading = headingOf(label(line));
    return isAboutFigures(heading) && heading?.term !== "code";
  };
  if (common === 1 || gap.some(isTitle)) return true;
  const earlier = new Set(before.lines.map((line) => spellingOf(label(line))));
  if (earlier.size > 1) earlier.delete("");
  return after.lines.slice(0, first ? 2 : 1).some((line) => earlier.has(spellingOf(label(line))));
}

/** Names that are numbers join a margin before them to the costs after them. Only a heading among them shows it. */
function cutAtHeader(cells: Cells, patch: Patch): Patch[] | undefined {
  for (const axis of AXES) {
    const [lines, crosses] = [patch[axis], patch[across(axis)]];
    const isHeading = (cross: number): boolean =>
      cells.kindOn(axis, lines[1], cross) === LABEL && isMarginHeading(cells.textOn(axis, lines[1], cross));
    const isHeader =
      lines.length > 2 && crosses.length > 2 && [crosses[0], crosses[crosses.length - 1]].some(isHeading);
    if (isHeader && isMarginHeading(labelOf(cells, axis, lines[0], crosses[0])))
      return [lines.slice(0, 1), lines.slice(1)].map((part) => withLines(patch, axis, part));
  }
  return undefined;
}

function cut(cells: Cells, patch: Patch, tables: readonly Box[]): Patch[] {
  const runs = AXES.map((axis) => runsOf(cells, patch, axis));
  const isIn = (table: Box, { lines, crosses }: Run): boolean =>
    intersect(table, boxOf([crosses, lines])) !== undefined;
  const isAtEdge: typeof isHeaded = (_, axis, before, after) =>
    axis === COLUMNS && tables.some((table) => isIn(table, before) !== isIn(table, after));
  for (const separates of [isHeaded, isAtEdge, isUnlike]) {
    for (const axis of AXES) {
      const parts: number[][] = [];
      runs[axis].forEach((run, k) => {
        if (k === 0 || separates(cells, axis, runs[axis][k - 1], run)) parts.push([]);
        for (const line of run.lines) parts[parts.length - 1].push(line);
      });
      if (parts.length > 1) return parts.map((lines) => withLines(patch, axis, lines));
    }
  }
  return cutAtHeader(cells, patch) ?? [patch];
}

/** Adds the lines inside the patch and at its edges that hold nothing but marks for closed routes. */
function withClosedLines(cells: Cells, patch: Patch, axis: Axis, within: Box): number[] {
  const [lines, crosses] = [patch[axis], patch[across(axis)]];
  const [start, count] = axis === ROWS ? [within.top, within.rows] : [within.left, within.columns];
  const isClosed = (line: number): boolean =>
    line >= start &&
    line < start + count &&
    crosses.length > 1 &&
    crosses.every((cross) => [CLOSED, EMPTY].includes(cells.kindOn(axis, line, cross))) &&
    crosses.some((cross) => cells.kindOn(axis, line, cross) === CLOSED);
  let [first, last] = [lines[0], lines[lines.length - 1]];
  // A row of dashes without a name, beside rows that have one, only underlines.
  const isNamed = (line: number): boolean => labelOf(cells, axis, line, crosses[0]) !== "";
  while (isClosed(first - 1) && isNamed(first - 1) === isNamed(first)) first--;
  while (isClosed(last + 1) && isNamed(last + 1) === isNamed(last)) last++;
  let next = 0;
  return countFrom(first, last - first + 1).filter(
    (line) => (line === lines[next] && ++next > 0) || (isClosed(line) && isNamed(line) === isNamed(lines[0])),
  );
}

/**
 * Cuts along lines without figures: first where the next table's headings stand, then beside `tables` that are known,
 * and then where the shape changes.
 */
export function findPatches(cells: Cells, within: Box, tables: readonly Box[]): Patch[] {
  const found: Patch[] = [];
  function visit(part: Box, depth: number): void {
    const patch = figureLines(cells, part);
    if (patch[ROWS].length === 0) return;
    const parts = depth < DEEPEST ? cut(cells, patch, tables) : [patch];
    if (parts.length > 1) for (const one of parts) visit(boxOf(one), depth + 1);
    else found.push([withClosedLines(cells, patch, ROWS, within), withClosedLines(cells, patch, COLUMNS, within)]);
  }
  visit(within, 0);
  return found;
}
