// Step 2: give each block its names, headings and title.
import type { Area } from "../cells/area.ts";
import { boxOf, REACH, type Block } from "./blocks.ts";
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
import { headingOf, isMargin, isMarginHeading, isPlace, type Heading, type Role } from "./words.ts";

export interface Line {
  readonly at: number;
  /** Empty if the line has none. */
  readonly name: string;
  readonly heading?: Heading;
  /** The sign of a constraint that stands just before the line, as in a Solver model. */
  readonly relation?: string;
}

/** Figures with a name for each row and column, as far as the sheet gives them. */
export interface Panel {
  readonly cells: Cells;
  readonly lines: readonly [rows: readonly Line[], columns: readonly Line[]];
  /** For each axis, the cross line that holds its names. */
  readonly namesAt: readonly [number | undefined, number | undefined];
  readonly title?: Role;
}

export const positions = (lines: readonly Line[]): number[] => lines.map(({ at }) => at);

export const areaOf = ({ cells, lines }: Panel): Area => ({
  sheet: cells.area.sheet,
  ...boxOf([positions(lines[ROWS]), positions(lines[COLUMNS])]),
});

const isLabel = (kind: number): boolean => kind === TEXT || kind === CLOSED;

/** The cross lines before a block that could hold labels, nearest first. They end at another block's figures. */
function labelZone(cells: Cells, block: Block, axis: Axis): number[] {
  const zone: number[] = [];
  const first = block[across(axis)][0];
  for (let cross = first - 1; cross >= first - REACH; cross--) {
    const kinds = block[axis].map((line) => cells.kindOn(axis, line, cross));
    if (kinds.includes(FIGURE)) break;
    if (kinds.some(isLabel)) zone.push(cross);
  }
  return zone;
}

/** The nearest cross line that gives most lines a name of their own. */
function findNames(cells: Cells, block: Block, axis: Axis, zone = labelZone(cells, block, axis)): number | undefined {
  const lines = block[axis];
  const counts = zone.map((cross) => {
    const texts = lines
      .filter((line) => isLabel(cells.kindOn(axis, line, cross)))
      .map((line) => cells.text(...spot(axis, line, cross)));
    // A lone text beside two lines is a banner or a margin's heading, unless it stands at the first.
    const isEnough =
      2 * texts.length > lines.length ||
      (2 * texts.length === lines.length && isLabel(cells.kindOn(axis, lines[0], cross)));
    return { cross, distinct: isEnough ? new Set(texts.map(keyOf)).size : 0, all: texts.length };
  });
  const usable = counts.filter(({ distinct, all }) => distinct >= Math.min(2, all) && distinct > 0);
  return (usable.find(({ distinct, all }) => distinct === all) ?? usable[0])?.cross;
}

/** Names to the right of the figures, unless they are those of the next table. */
function namesAfter(cells: Cells, block: Block): number | undefined {
  const after = block[COLUMNS][block[COLUMNS].length - 1] + 1;
  return block[ROWS].some((row) => cells.kind(row, after + 1) === FIGURE)
    ? undefined
    : findNames(cells, block, ROWS, [after]);
}

const isNumbering = (values: number[]): boolean =>
  values.length >= 2 && values.every((value, k) => Number.isInteger(value) && value === values[0] + k);

/** Whether the block's first cross line holds the names of its lines, although some or all of them are numbers. */
function startsWithNames(cells: Cells, block: Block, axis: Axis, namesAt: readonly (number | undefined)[]): boolean {
  const [lines, crosses] = [block[axis], block[across(axis)]];
  if (crosses.length < 2) return false;
  const kinds = lines.map((line) => cells.kindOn(axis, line, crosses[0]));
  const texts = lines.filter((_, k) => kinds[k] === TEXT).map((line) => cells.text(...spot(axis, line, crosses[0])));
  const ownAt = namesAt[across(axis)];
  const own = ownAt === undefined ? undefined : cells.text(...spot(axis, ownAt, crosses[0]));
  const ownRole = headingOf(own ?? "");
  if (isMargin(ownRole?.role)) return false;
  if (texts.some(isMarginHeading)) return true;
  if (namesAt[axis] !== undefined) return false;
  if (2 * texts.length >= lines.length || (axis === ROWS && ownRole?.exact && isPlace(ownRole.role))) return true;
  if (lines.length < 2) return false;

  const numbered = isNumbering(
    lines.filter((_, k) => kinds[k] === FIGURE).map((line) => cells.number(...spot(axis, line, crosses[0]))),
  );
  const endsOpen = kinds[kinds.length - 1] !== FIGURE && kinds[kinds.length - 1] !== CLOSED;
  // Without names of its own, the line starts in the table's corner.
  if (own === undefined)
    return kinds[0] === FIGURE ? numbered && endsOpen : kinds[0] !== CLOSED && (numbered || endsOpen);
  if (ownRole?.exact ? ownRole.role === "cost" || (isPlace(ownRole.role) && (numbered || endsOpen)) : /[\\/]/.test(own))
    return true;
  if (own !== "") return numbered && endsOpen;
  // An unnamed first line is a margin unless it counts upwards or the margin is at the far end.
  const last = crosses[crosses.length - 1];
  const lastName = cells.text(...spot(axis, ownAt ?? 0, last));
  return (
    numbered ||
    texts.length > 0 ||
    isMargin(headingOf(lastName)?.role) ||
    cells.kindOn(axis, lines[lines.length - 1], last) === BLANK ||
    !lastName
  );
}

function linesOf(cells: Cells, block: Block, axis: Axis, namesAt: number | undefined, zone: readonly number[]): Line[] {
  const crosses = block[across(axis)];
  const [first, last] = [block[axis].slice(0, REACH), block[axis].slice(-REACH)];
  return block[axis].map((at) => {
    const textAt = (cross: number): string => cells.text(...spot(axis, at, cross));
    const name = namesAt === undefined ? "" : textAt(namesAt);
    // A margin's heading may stand further out than the names, in a merged cell.
    const label = name || (first.includes(at) || last.includes(at) ? (zone.map(textAt).find(Boolean) ?? "") : "");
    const signAt = crosses.slice(0, 2).find((cross) => cells.kindOn(axis, at - 1, cross) === RELATION);
    return {
      at,
      name,
      heading: headingOf(label),
      relation: signAt === undefined ? undefined : cells.text(...spot(axis, at - 1, signAt)),
    };
  });
}

/** What the nearest telling text in the corner or above the block says that it holds. */
function titleOf(cells: Cells, [rows, columns]: Block, namesAt: Panel["namesAt"]): Role | undefined {
  const [header, left] = [namesAt[COLUMNS] ?? rows[0], namesAt[ROWS] ?? columns[0]];
  for (let row = header; row > header - REACH; row--) {
    const end = row === header ? columns[0] - 1 : Math.min(columns[columns.length - 1], left + 2 * REACH);
    const span = Array.from({ length: Math.max(0, end - left + 2) }, (_, k) => left - 1 + k);
    if (row < header && span.slice(1).some((column) => cells.kind(row, column) === FIGURE)) break;
    // The cell before the names belongs to the table on the left, if that reaches so far.
    const own = cells.kind(rows[0], left - 1) === FIGURE ? span.slice(1) : span;
    const role = own
      .map((column) => headingOf(cells.text(row, column))?.role)
      .find((one) => one && !isPlace(one) && one !== "total");
    if (role) return role;
  }
  return undefined;
}

/** A panel of exactly the block's figures, with the labels that stand before them. */
export function labelled(cells: Cells, block: Block, given: Panel["namesAt"] = [undefined, undefined]): Panel {
  const namesAt = [
    given[ROWS] ?? findNames(cells, block, ROWS) ?? namesAfter(cells, block),
    given[COLUMNS] ?? findNames(cells, block, COLUMNS),
  ] as const;
  const [rows, columns] = AXES.map((axis) => linesOf(cells, block, axis, namesAt[axis], labelZone(cells, block, axis)));
  return { cells, lines: [rows, columns], namesAt, title: titleOf(cells, block, namesAt) };
}

export function toPanel(cells: Cells, block: Block): Panel {
  const outside = AXES.map((axis) => findNames(cells, block, axis));
  const [inRows, inColumns] = AXES.map((axis) => startsWithNames(cells, block, axis, outside));
  const figures: Block = [block[ROWS].slice(Number(inColumns)), block[COLUMNS].slice(Number(inRows))];
  return labelled(cells, figures, [inRows ? block[COLUMNS][0] : undefined, inColumns ? block[ROWS][0] : undefined]);
}

/** A small table may have further columns of text, such as a code or a country, and any of them may hold the names. */
export function renamings(panel: Panel): Panel[] {
  const { cells, lines, namesAt } = panel;
  if (lines[COLUMNS].length > REACH) return [];
  const block: Block = [positions(lines[ROWS]), positions(lines[COLUMNS])];
  const others = labelZone(cells, block, ROWS).filter((column) => column !== namesAt[ROWS]);
  return others.map((column) => labelled(cells, block, [column, namesAt[COLUMNS]]));
}
