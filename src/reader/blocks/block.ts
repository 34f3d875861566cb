// Gives a patch of figures its names, headings and title.
import type { Area } from "../../cells/area.ts";
import {
  COSTS,
  headingOf,
  isAboutFigures,
  MARGINS,
  PLACES,
  says,
  saysExactly,
  type Heading,
} from "../../roles/heading.ts";
import type { Region } from "../input.ts";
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
  isLabel,
  LABEL,
  ROWS,
  SIGN,
  type Axis,
  type Cells,
} from "../sheet/cells.ts";
import { boxOf, isMarginHeading, REACH, type Patch } from "./cut.ts";
import { signOf, type Sign } from "../sheet/marks.ts";

/** A text as it stands, and what it says. */
export interface Headed {
  readonly text: string;
  readonly heading?: Heading;
}

export const headed = (text: string): Headed => ({ text, heading: headingOf(text) });

/** "Production" over "cost" is one heading. Undefined if the two lines do not say more together than `own` does. */
export function twoLines(upper: string, lower: string, own: string): string | undefined {
  const both = upper && lower ? headingOf(`${upper} ${lower}`) : undefined;
  const saysMore = both?.fit === "exact" && both.term !== headingOf(own)?.term && !says(both, "net-supply");
  return saysMore ? `${upper} ${lower}` : undefined;
}

/** A row or a column. Its text is its name, or else a heading further out. */
export interface Line extends Headed {
  readonly at: number;
  /** Empty if the line has none. */
  readonly name: string;
  /** The sign of a constraint that stands just before the line, as in a Solver model. */
  readonly sign?: Sign;
}

/** Figures with a name for each row and column, as far as the sheet gives them. */
export interface Block {
  readonly region: Region;
  readonly cells: Cells;
  readonly lines: readonly [rows: readonly Line[], columns: readonly Line[]];
  /** For each axis, the cross line that holds its names. */
  readonly namesAt: readonly [number | undefined, number | undefined];
  readonly title: Headed;
  /** The column with the inner labels of its rows, if they have two levels. */
  readonly levelAt?: number;
  /** How far to the right of their lines the columns' names stand, and the routes' figures. */
  readonly offsets?: { readonly names: number; readonly figures: number };
}

export const positions = (lines: readonly Line[]): number[] => lines.map(({ at }) => at);

export const areaOf = ({ cells, lines }: Pick<Block, "cells" | "lines">): Area => ({
  sheet: cells.area.sheet,
  ...boxOf([positions(lines[ROWS]), positions(lines[COLUMNS])]),
});

/** The cross lines before a patch that could hold labels, nearest first. They end at another patch's figures. */
export function labelZone(cells: Cells, patch: Patch, axis: Axis): number[] {
  const zone: number[] = [];
  const first = patch[across(axis)][0];
  let gap: number | undefined;
  for (let cross = first - 1; cross >= first - REACH - 1; cross--) {
    const kinds = patch[axis].map((line) => cells.kindOn(axis, line, cross));
    // Text that touches those figures, with a gap on this side, is theirs.
    if (kinds.includes(FIGURE)) return zone.filter((one) => gap === undefined || one > gap);
    if (!kinds.some(isLabel)) gap = cross;
    else if (cross >= first - REACH) zone.push(cross);
  }
  return zone;
}

/** A heading such as "Shipping costs" that runs on over the columns to its right. */
const isBannerAt = (cells: Cells, row: number, columns: readonly number[], k: number): boolean =>
  k >= 0 &&
  k + 1 < columns.length &&
  cells.kind(row, columns[k + 1]) === EMPTY &&
  says(headingOf(cells.text(row, columns[k])), "cost", "tariff", "profit", "distance");

/** The nearest cross line that gives most lines a name of their own, unless the headings point to another. */
function findNames(cells: Cells, patch: Patch, axis: Axis, zone = labelZone(cells, patch, axis)): number | undefined {
  const lines = patch[axis];
  const counts = zone.map((cross) => {
    const texts = lines
      .filter((line) => isLabel(cells.kindOn(axis, line, cross)))
      .map((line) => cells.textOn(axis, line, cross));
    // A lone text beside two lines is a banner or a margin's heading, unless it stands at the first.
    const isHalf = 2 * texts.length === lines.length && isLabel(cells.kindOn(axis, lines[0], cross));
    const isBanner =
      texts.length < lines.length && axis === COLUMNS && isBannerAt(cells, cross, lines, texts.length - 1);
    const isEnough = (2 * texts.length > lines.length || isHalf) && !isBanner;
    const distinct = !isEnough
      ? 0
      : zone.length === 1 && texts[0] !== texts[1]
        ? texts.length
        : new Set(texts.map(spellingOf)).size;
    return { cross, distinct, all: texts.length, heading: headingOf(cells.textOn(axis, lines[0] - 1, cross)) };
  });
  // The rows of one header follow each other without a gap.
  const usable = counts
    .filter(({ distinct, all }) => distinct >= Math.min(2, all) && distinct > 0)
    .filter(({ cross }, k, [nearest]) => axis === ROWS || cross === nearest.cross - k);
  const unique = usable.filter(({ distinct, all }) => distinct === all);
  const isNoName = ({ heading }: (typeof counts)[number]): boolean =>
    saysExactly(heading, "code", "product", "period", "status", "mode", "currency", "quantity");
  const ofPlaces = unique.find(({ heading }) => saysExactly(heading, "from", "to"));
  return (ofPlaces ?? [...unique, ...usable].find((one) => !isNoName(one)) ?? unique[0] ?? usable[0])?.cross;
}

/** Names to the right of the figures, unless they are those of the next table. */
function namesAfter(cells: Cells, patch: Patch): number | undefined {
  const after = patch[COLUMNS][patch[COLUMNS].length - 1] + 1;
  return patch[ROWS].some((row) => cells.kind(row, after + 1) === FIGURE)
    ? undefined
    : findNames(cells, patch, ROWS, [after]);
}

const CORNER_TITLES = [
  ...COSTS.filter((term) => term !== "unit-cost"),
  ...PLACES,
  "distance",
  "limit",
  "minimum",
  "charge",
  "plan",
  "sum",
  "measure",
] as const;

export const isNumbering = (values: number[]): boolean =>
  values.length >= 2 && values.every((value, k) => Number.isInteger(value) && value === values[0] + k);

/** Whether the patch's first cross line holds the names of its lines, although some or all of them are numbers. */
function startsWithNames(cells: Cells, patch: Patch, axis: Axis, namesAt: readonly (number | undefined)[]): boolean {
  const [lines, crosses] = [patch[axis], patch[across(axis)]];
  if (crosses.length < 2) return false;
  const kinds = lines.map((line) => cells.kindOn(axis, line, crosses[0]));
  const texts = lines.filter((_, k) => kinds[k] === LABEL).map((line) => cells.textOn(axis, line, crosses[0]));
  const ownAt = namesAt[across(axis)];
  const own = ownAt === undefined ? undefined : cells.textOn(axis, ownAt, crosses[0]);
  const heading = headingOf(own ?? "");
  if (says(heading, ...MARGINS) || (namesAt[axis] !== undefined && saysExactly(heading, "sum", "plan"))) return false;
  if (texts.some(isMarginHeading)) return true;
  if (namesAt[axis] !== undefined) return false;
  if (2 * texts.length >= lines.length || (axis === ROWS && saysExactly(heading, ...PLACES, "code"))) return true;
  if (lines.length < 2) return false;

  const figures = lines.filter((_, k) => kinds[k] === FIGURE).map((line) => cells.numberOn(axis, line, crosses[0]));
  const numbered = isNumbering(figures);
  if (numbered && axis === ROWS && crosses.length === 2 && lines.length > 3 && figures[0] <= 1) return true;
  const endsOpen = !isFilled(kinds[kinds.length - 1]);
  // A title in the corner, with different whole numbers running from it.
  const corner = own ?? (kinds[0] === LABEL ? cells.textOn(axis, lines[0], crosses[0]) : "");
  const isTitled =
    (says(headingOf(corner), ...CORNER_TITLES) && headingOf(corner)?.fit !== "partial") ||
    /\p{L}\s*[\\/]\s*\p{L}/u.test(corner);
  const isIds = figures.every(Number.isInteger) && new Set(figures).size === figures.length;
  if (
    isTitled &&
    isIds &&
    (own === undefined || (axis === COLUMNS && !says(heading, ...PLACES, "sum", "plan", "measure")))
  )
    return true;
  // Without names of its own, the line starts in the table's corner.
  if (own === undefined)
    return kinds[0] === FIGURE ? numbered && endsOpen : kinds[0] !== CLOSED && (numbered || endsOpen);
  const isCorner = heading?.fit === "unit" || saysExactly(heading, "cost", "tariff", "profit", "distance", "route");
  if (
    isCorner ||
    (saysExactly(heading, ...PLACES) ? numbered || endsOpen : heading?.fit !== "exact" && /[\\/]/.test(own))
  )
    return true;
  if (own !== "") return numbered && endsOpen;
  // An unnamed first line is a margin unless it counts upwards or the margin is at the far end.
  const last = crosses[crosses.length - 1];
  const lastName = cells.textOn(axis, ownAt ?? 0, last);
  return (
    numbered ||
    texts.length > 0 ||
    says(headingOf(lastName), ...MARGINS) ||
    cells.kindOn(axis, lines[lines.length - 1], last) === EMPTY ||
    !lastName
  );
}

function linesOf(cells: Cells, patch: Patch, axis: Axis, namesAt: number | undefined): Line[] {
  const [lines, crosses] = [patch[axis], patch[across(axis)]];
  let zone: number[] | undefined;
  return lines.map((at, k) => {
    const textAt = (cross: number): string => cells.textOn(axis, at, cross);
    const name = namesAt === undefined ? "" : textAt(namesAt);
    // A margin's heading may stand further out than the names, in a merged cell, or in the first cell of its line.
    const isAtEdge = k < REACH || k >= lines.length - REACH;
    const around = name === "" && isAtEdge ? [crosses[0], ...(zone ??= labelZone(cells, patch, axis))] : [];
    const labelAt = around.find((cross) => cells.kindOn(axis, at, cross) === LABEL);
    const isOwn = labelAt !== undefined && !(axis === COLUMNS && isBannerAt(cells, labelAt, lines, k));
    const [above, below] = [-1, 1].map((step) =>
      axis === COLUMNS && namesAt !== undefined && namesAt + step < crosses[0] ? textAt(namesAt + step) : "",
    );
    const text = isOwn ? textAt(labelAt) : (twoLines(name, below, name) ?? twoLines(above, name, name) ?? name);
    const signAt = crosses.slice(0, 2).find((cross) => cells.kindOn(axis, at - 1, cross) === SIGN);
    const sign = signAt === undefined ? undefined : signOf(cells.textOn(axis, at - 1, signAt));
    return { at, name, text, heading: headingOf(text), sign };
  });
}

/** The nearest text in the corner or above the figures that says what they are, or else just the nearest. */
function titleOf(cells: Cells, [rows, columns]: Patch, namesAt: Block["namesAt"]): Headed {
  const [header, left] = [namesAt[COLUMNS] ?? rows[0], namesAt[ROWS] ?? columns[0]];
  const texts: Headed[] = [];
  for (let row = header; row > header - REACH; row--) {
    const end = row === header ? columns[0] - 1 : Math.min(columns[columns.length - 1], left + 2 * REACH);
    const span = countFrom(left - 1, Math.max(0, end - left + 2));
    if (row < header && span.slice(1).some((column) => cells.kind(row, column) === FIGURE)) break;
    // The cell before the names belongs to the table on the left, if that reaches so far.
    const own = span
      .slice(cells.kind(rows[0], left - 1) === FIGURE ? 1 : 0)
      .filter((column) => row !== rows[0] || column !== left);
    texts.push(
      ...own.filter((column) => cells.kind(row, column) === LABEL).map((column) => headed(cells.text(row, column))),
    );
  }
  const isTelling = ({ heading }: Headed): boolean =>
    isAboutFigures(heading) && !says(heading, "sum", "code", "period", "product", "mode", "status", "quantity");
  // "Supply" over the first column heads that column, where the others have a banner of their own.
  const telling = texts.filter(isTelling);
  const title = (columns.length > 2 && telling.find(({ heading }) => !says(heading, ...MARGINS))) || telling[0];
  return (
    (namesAt[COLUMNS] === undefined ? title : telling[0]) ??
    texts.find(({ heading }) => !saysExactly(heading, ...PLACES, "code", "product", "period", "status", "mode")) ?? {
      text: "",
    }
  );
}

/** A block of exactly the patch's figures, with the labels that stand before them. */
export function labelled(
  region: Region,
  cells: Cells,
  patch: Patch,
  given: Block["namesAt"] = [undefined, undefined],
): Block {
  const namesAt = [
    given[ROWS] ?? findNames(cells, patch, ROWS) ?? namesAfter(cells, patch),
    given[COLUMNS] ?? findNames(cells, patch, COLUMNS),
  ] as const;
  const [rows, columns] = AXES.map((axis) => linesOf(cells, patch, axis, namesAt[axis]));
  return { region, cells, lines: [rows, columns], namesAt, title: titleOf(cells, patch, namesAt) };
}

export function toBlock(region: Region, cells: Cells, patch: Patch): Block {
  const outside = AXES.map((axis) => findNames(cells, patch, axis));
  const [inRows, inColumns] = AXES.map((axis) => startsWithNames(cells, patch, axis, outside));
  const figures: Patch = [patch[ROWS].slice(Number(inColumns)), patch[COLUMNS].slice(Number(inRows))];
  // Labels that were too few among all lines may be enough without the line of names.
  const [rowNames, columnNames] = inRows || inColumns ? [] : outside;
  return labelled(region, cells, figures, [
    inRows ? patch[COLUMNS][0] : rowNames,
    inColumns ? patch[ROWS][0] : columnNames,
  ]);
}
