// Tells a block's core, which has a figure for each route, from the margins, sums and extra lines around and in it.
import { COSTS, isAboutFigures, MARGINS, says, saysExactly } from "../../roles/heading.ts";
import { isRole, ROLES, rolesWhere } from "../../roles/roles.ts";
import { areaOf, type Block, type Line } from "./block.ts";
import { across, AXES, COLUMNS, EMPTY, FIGURE, isFilled, ROWS, type Axis } from "../sheet/cells.ts";
import { isNear } from "../sheet/arithmetic.ts";
import { findSums, isSibling, sumOn } from "./sums.ts";
import type { Context } from "../context.ts";
import { spellingOf } from "../names.ts";

type Lines = readonly [readonly Line[], readonly Line[]];

export interface Split {
  readonly block: Block;
  readonly core: Lines;
  /** For each axis, the line that its heading or its place marks as a margin. */
  readonly margins: readonly [Line | undefined, Line | undefined];
  readonly sums: ReadonlyMap<Line, "sure" | "likely">;
  readonly isDoubtful?: boolean;
  /** Figures were taken for names, which holds only if other tables have those names too. */
  readonly needsNames?: boolean;
}

/** No place is called exactly this. */
const NEVER_A_PLACE = [
  ...rolesWhere(({ keys, passesFor }) => !passesFor && keys.some((key) => key !== "route")).filter(
    (role) => !MARGINS.includes(role),
  ),
  "rule",
] as const;

const both = <Item>(make: (axis: Axis) => Item): [Item, Item] => [make(ROWS), make(COLUMNS)];
const ends = (lines: readonly Line[]): Line[] => [lines[lines.length - 1], lines[0]];
const isMargin = ({ heading }: Line): boolean => says(heading, ...MARGINS);

export const withoutLines = (core: Lines, isOut: (line: Line) => boolean): Lines =>
  both((axis) => core[axis].filter((line) => !isOut(line)));

/** A total or a remainder may stand alone in such a line, beside the cross lines. */
const isSpacer = ({ cells, namesAt }: Block, axis: Axis, line: Line, crosses: readonly Line[]): boolean =>
  line.name === "" &&
  namesAt[axis] !== undefined &&
  !crosses.some(({ at }) => isFilled(cells.kindOn(axis, line.at, at)));

/** The user gave the line a role for places, or none. */
function isChosen({ choices }: Context, block: Block, axis: Axis, line: Line): boolean {
  return choices.some(({ role, area, heading }) => {
    if (isRole(role) && !ROLES[role].keys.includes("place")) return false;
    if (!area) return line.text !== "" && spellingOf(line.text) === spellingOf(heading ?? "");
    const [at, thickness, start, length] =
      axis === ROWS ? [area.top, area.rows, area.left, area.columns] : [area.left, area.columns, area.top, area.rows];
    if (at !== line.at || thickness > 1 || area.sheet !== areaOf(block).sheet) return false;
    const crosses = block.lines[across(axis)].filter((cross) => cross.at >= start && cross.at < start + length);
    return crosses.length >= Math.min(2, block.lines[across(axis)].length - 1) && crosses.length > 0;
  });
}

/** The lines at the edges whose headings say that they hold no costs. A place may be called Total or Stock, though. */
function headedLines(context: Context, { cells, lines: all }: Block, axis: Axis, sums: Split["sums"]): Set<Line> {
  const lines = all[axis];
  const isTelling = ({ heading }: Line): boolean =>
    says(heading, ...MARGINS, ...COSTS, "fixed-cost", "sum", "average", "plan") ||
    (heading?.fit !== "partial" && isAboutFigures(heading));
  const hasOpenEnd = (line: Line): boolean =>
    ends(all[across(axis)]).some(({ at }) => cells.kindOn(axis, line.at, at) === EMPTY);
  const isNearlyEmpty = (line: Line): boolean =>
    all[across(axis)].filter(({ at }) => cells.kindOn(axis, line.at, at) !== EMPTY).length === 1;
  const found = new Set<Line>();
  const hasMargin = (): boolean => [...found].some(isMargin);
  for (const inwards of [lines.toReversed(), lines]) {
    const hasOtherMargin = hasMargin();
    for (const line of inwards) {
      const [isExact, isLast] = [line.heading?.fit !== "partial", line === lines[lines.length - 1]];
      // A place has a figure in the other margin, where a heading's line has a blank or a total.
      const fitsHeading = (): boolean =>
        (hasOpenEnd(line) && (isExact || isMargin(line) || sums.has(line) || isNearlyEmpty(line))) ||
        saysExactly(line.heading, ...NEVER_A_PLACE) ||
        (isExact && isLast && says(line.heading, ...COSTS, "sum", "plan", "quantity")) ||
        (isMargin(line) && (isLast || (isExact && !hasOtherMargin)));
      // "Fuel depot" is a place if a table of places lists it.
      const isListed = !isMargin(line) && context.isPlace(line.name);
      const isAlone = (): boolean =>
        lines.every((other) => other === line || other.heading?.term !== line.heading?.term);
      // "Demand 2025" and "Demand 2026" end in a blank corner, where "Demand 1" and "Demand 2" have a demand.
      const isOneOfSeveral = isMargin(line) && hasOpenEnd(line);
      if (
        !line.sign &&
        sums.get(line) !== "sure" &&
        !(isTelling(line) && !isListed && fitsHeading() && (isExact || isOneOfSeveral || isAlone()))
      )
        break;
      found.add(line);
    }
  }
  for (const line of hasMargin() ? [] : lines) if (line.sign || saysExactly(line.heading, ...MARGINS)) found.add(line);
  const inner = hasMargin() ? [] : lines.filter((line) => isMargin(line) && !isSibling(line, lines));
  if (inner.length === 1 && hasOpenEnd(inner[0])) found.add(inner[0]);
  return found;
}

function longestRun(lines: readonly Line[], apart: ReadonlySet<Line>): Line[] {
  const runs: Line[][] = [[]];
  for (const line of lines) {
    if (apart.has(line)) runs.push([]);
    else runs[runs.length - 1].push(line);
  }
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

/** The split by headings, signs and sums alone. */
function plainSplit(context: Context, block: Block): Split | undefined {
  const { cells, lines } = block;
  const sums = new Map(AXES.flatMap((axis) => [...findSums(cells, axis, lines[axis], lines[across(axis)])]));
  const headed = both((axis) => headedLines(context, block, axis, sums));
  const runs = both((axis) => longestRun(lines[axis], headed[axis]));
  const count = (axis: Axis, line: Line, test: (kind: number) => boolean): number =>
    runs[across(axis)].filter(({ at }) => test(cells.kindOn(axis, line.at, at))).length;
  const margins = both((axis) => {
    const apart = [...headed[axis]];
    const isFull = (line: Line): boolean =>
      2 * count(axis, line, (kind) => kind === FIGURE) > runs[across(axis)].length;
    return (
      apart.find(({ sign }) => sign) ??
      apart.find(isMargin) ??
      apart.find((line) => says(line.heading, "sum", "quantity", "limit") && sums.get(line) !== "sure" && isFull(line))
    );
  });

  function isExtra(axis: Axis, line: Line): boolean {
    if (
      sums.get(line) === "sure" ||
      saysExactly(line.heading, ...NEVER_A_PLACE) ||
      isChosen(context, block, axis, line)
    )
      return true;
    if (
      sums.has(line) &&
      !context.accepts(`place:${line.name}`) &&
      margins[across(axis)] &&
      line.name !== "" &&
      runs[across(axis)].length > 1 &&
      !margins[across(axis)]?.sign &&
      margins[axis]
    )
      return true;
    return isSpacer(block, axis, line, runs[across(axis)]);
  }
  const core = both((axis) => runs[axis].filter((line) => !isExtra(axis, line)));
  const results = AXES.flatMap((axis) => {
    const [before, last] = core[axis].slice(-2);
    const margin = margins[across(axis)];
    // Under the costs, set off, may stand what each column's shipments cost, with their total where a supply would be.
    const isSetOff =
      last &&
      (last.text.endsWith(":") || (last.at > before.at + 1 && before.at === core[axis][0].at + core[axis].length - 2));
    const isTotalled =
      isSetOff &&
      margin &&
      core[across(axis)].length > 1 &&
      isNear(cells.numberOn(axis, last.at, margin.at), sumOn(cells, axis, last, core[across(axis)]));
    return isTotalled ? [last] : [];
  });
  const kept = withoutLines(core, (line) => results.includes(line));
  // A table of places has nothing but headings on one side, as an empty core has.
  const isHeading = (line: Line, _: number, some: readonly Line[]): boolean =>
    isAboutFigures(line.heading) &&
    !saysExactly(line.heading, "limit", "minimum") &&
    (line.heading?.fit !== "partial" || (isMargin(line) && !isSibling(line, some)));
  if (kept.some((some) => some.every(isHeading))) return undefined;
  return {
    block,
    core: kept,
    sums,
    margins: both((axis) => margins[axis] ?? results.find((line) => lines[axis].includes(line))),
  };
}

/** Whether the cell where two edge lines meet says that they are the margins. The signs are from the surest down. */
const CORNER_SIGNS: readonly ((corner: Corner) => boolean)[] = [
  ({ isOpen, unnamed }) => isOpen && unnamed === "all",
  ({ isOpen, unnamed, isFar }) => isOpen && unnamed === "some" && isFar,
  ({ isOpen, unnamed }) => isOpen && unnamed === "some",
  ({ isOpen, isFar }) => isOpen && isFar,
  ({ isOpen, isBalanced }) => isOpen && isBalanced,
  ({ isOpen }) => isOpen,
  ({ unnamed }) => unnamed === "all",
  // With no names to go by, a large figure in the usual corner is a total that is off.
  ({ isFar, isBare, isLarge }) => isFar && isBare && isLarge,
];

interface Corner {
  readonly lines: readonly [Line, Line];
  /** It is blank, or holds the lines' total. */
  readonly isOpen: boolean;
  /** It is at the lower right. */
  readonly isFar: boolean;
  /** Which of the lines lack the name that their neighbours have. */
  readonly unnamed: "all" | "some" | "none";
  readonly isBalanced: boolean;
  readonly isBare: boolean;
  readonly isLarge: boolean;
}

function cornerAt({ block, core, margins }: Split, lines: readonly [Line, Line]): Corner[] {
  const { cells, namesAt } = block;
  const rest = withoutLines(core, (line) => lines.includes(line));
  const sought = AXES.filter((axis) => !margins[axis]);
  // Two named lines are too few to tell that one is a margin.
  const isTooFew = (axis: Axis): boolean =>
    rest[axis].length < (lines[axis].name === "" || sought.length === 1 ? 1 : 2);
  if (sought.some((axis) => isTooFew(axis) || isSibling(lines[axis], core[axis]))) return [];
  const unnamed = sought.filter((axis) => namesAt[axis] !== undefined && lines[axis].name === "").length;
  const value = cells.number(lines[ROWS].at, lines[COLUMNS].at);
  const totals = AXES.map((axis) => sumOn(cells, axis, lines[axis], rest[across(axis)]));
  const isFar = sought.every((axis) => lines[axis] === core[axis].at(-1));
  // In a worked tableau, any row's quantities add up to its supply.
  const isTotal = block.offsets?.names !== 0 && totals.filter((total) => isNear(value, total)).length > (isFar ? 0 : 1);
  return [
    {
      lines,
      isOpen: isTotal || !isFilled(cells.kind(lines[ROWS].at, lines[COLUMNS].at)),
      isFar,
      unnamed: unnamed === sought.length ? "all" : unnamed > 0 ? "some" : "none",
      isBalanced: isNear(totals[ROWS], totals[COLUMNS]),
      isBare: sought.every((axis) => namesAt[axis] === undefined),
      isLarge: 2 * value > Math.min(...totals) && value > Math.max(...totals) / 2,
    },
  ];
}

/** Named edge lines around a blank corner could as well be places, with one more closed route between them. */
function couldBePlaces({ cells }: Block, [rows, columns]: Lines, { lines, isBalanced }: Corner): boolean {
  if (isBalanced || lines.some(({ name }) => name === "") || cells.kind(lines[ROWS].at, lines[COLUMNS].at) !== EMPTY)
    return false;
  let [dearest, blanks] = [-Infinity, 0];
  for (const row of rows) {
    for (const column of columns) {
      if (cells.kind(row.at, column.at) === EMPTY) blanks++;
      else dearest = Math.max(dearest, cells.number(row.at, column.at) || 0);
    }
  }
  return (
    blanks > 0 &&
    sumOn(cells, ROWS, lines[ROWS], columns) <= dearest * columns.length &&
    sumOn(cells, COLUMNS, lines[COLUMNS], rows) <= dearest * rows.length
  );
}

/** The ways to split a block: by headings first, and then with margins that only their places show. */
export function* splitsOf(context: Context, block: Block): Generator<Split> {
  const plain = plainSplit(context, block);
  if (!plain) return;
  yield plain;
  const { core, margins } = plain;
  if (margins.every(Boolean)) return;

  const [rowEdges, columnEdges] = both((axis) => (margins[axis] ? [margins[axis]] : ends(core[axis])));
  const corners = rowEdges.flatMap((row) => columnEdges.flatMap((column) => cornerAt(plain, [row, column])));
  const corner = CORNER_SIGNS.map((shows) => corners.find(shows)).find(Boolean);
  if (corner) {
    const inner = withoutLines(core, (line) => corner.lines.includes(line));
    const rest = both((axis) => inner[axis].filter((line) => !isSpacer(block, axis, line, inner[across(axis)])));
    yield {
      ...plain,
      core: rest.every(({ length }) => length > 0) ? rest : inner,
      margins: corner.lines,
      isDoubtful: !margins.some(Boolean) && couldBePlaces(block, rest, corner),
    };
  }
  // Where one margin stands apart and knows nothing of the last line, that line is the other margin.
  for (const axis of margins.some(Boolean) ? [] : AXES) {
    const edge = core[axis][core[axis].length - 1];
    if (core[axis].length < 3 || isSibling(edge, core[axis])) continue;
    yield {
      ...plain,
      core: withoutLines(core, (line) => line === edge),
      margins: axis === ROWS ? [edge, undefined] : [undefined, edge],
    };
  }
}
