// Step 1: cut the selection into blocks of figures.
import { box, type Box } from "../cells/area.ts";
import { across, AXES, BLANK, CLOSED, COLUMNS, FIGURE, ROWS, spot, TEXT, type Axis, type Cells } from "./cells.ts";
import { keyOf } from "./names.ts";
import { headingOf, isPlace } from "./words.ts";

/** Real sheets need three or four cuts. The bound keeps the work in line with the cells on any sheet. */
const DEEPEST = 8;
/** How far from its figures a block's names and titles may stand. */
export const REACH = 4;

/** The rows and the columns that hold a block's figures. Spacer lines are not among them. */
export type Block = readonly [rows: number[], columns: number[]];

export const boxOf = ([rows, columns]: Block): Box =>
  box(rows[0], columns[0], rows[rows.length - 1] - rows[0] + 1, columns[columns.length - 1] - columns[0] + 1);

function figureLines(cells: Cells, { top, left, rows, columns }: Box): Block {
  const found: Block = [[], []];
  const inColumn = new Uint8Array(columns);
  for (let row = top; row < top + rows; row++) {
    let any = false;
    for (let j = 0; j < columns; j++) {
      if (cells.kind(row, left + j) !== FIGURE) continue;
      inColumn[j] = 1;
      any = true;
    }
    if (any) found[ROWS].push(row);
  }
  inColumn.forEach((has, j) => has && found[COLUMNS].push(left + j));
  return found;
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

/** The nearest text before a line's figures. */
function labelOf(cells: Cells, axis: Axis, line: number, firstCross: number): string {
  for (let cross = firstCross - 1; cross >= firstCross - REACH; cross--) {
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
  const shared = new Set(before.crosses);
  const common = after.crosses.filter((cross) => shared.has(cross)).length;
  if (2 * common < Math.max(before.crosses.length, after.crosses.length)) return true;
  if (before.lines.length === 1 || after.lines.length === 1) return false;

  const firstCross = Math.min(before.crosses[0], after.crosses[0]);
  const label = (line: number): string => labelOf(cells, axis, line, firstCross);
  const titles = gapBetween(before, after).map((line) => headingOf(label(line))?.role);
  if (common === 1 || titles.some((role) => role && !isPlace(role))) return true;
  const earlier = new Set(["", ...before.lines.map((line) => keyOf(label(line)))]);
  return earlier.has(keyOf(label(after.lines[0])));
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
      if (parts.length > 1)
        return parts.map((lines): Block => (axis === ROWS ? [lines, block[COLUMNS]] : [block[ROWS], lines]));
    }
  }
  return [block];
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
  while (isClosed(first - 1)) first--;
  while (isClosed(last + 1)) last++;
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
