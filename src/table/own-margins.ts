// Step 3a: tell a panel's costs from the margins and sums that share its block.
import { across, AXES, BLANK, CLOSED, COLUMNS, FIGURE, ROWS, spot, type Axis } from "./cells.ts";
import type { Line, Panel } from "./panels.ts";
import { isMargin, type Role } from "./words.ts";

/** One way to read a panel: its core, and on each axis the lines that are set apart from it. */
export interface Split {
  readonly core: Panel;
  readonly apart: readonly [readonly Line[], readonly Line[]];
  /** The lines that structure marks as margins, whatever their headings. */
  readonly margins: readonly [Line | undefined, Line | undefined];
}

const SET_APART: readonly (Role | undefined)[] = ["supply", "demand", "total", "shipment", "fixed", "cost"];

const kindAt = ({ cells }: Panel, axis: Axis, line: Line, cross: Line): number => cells.kindOn(axis, line.at, cross.at);
const numberAt = ({ cells }: Panel, axis: Axis, line: Line, cross: Line): number =>
  cells.number(...spot(axis, line.at, cross.at));
const isOpen = (kind: number): boolean => kind !== FIGURE && kind !== CLOSED;
const ends = (lines: readonly Line[]): Line[] => [lines[lines.length - 1], lines[0]];

export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(b);

const sumOn = (panel: Panel, axis: Axis, line: Line, crosses: readonly Line[]): number =>
  crosses.reduce((sum, cross) => sum + (numberAt(panel, axis, line, cross) || 0), 0);

/** Whether the line's first figure is the sum of those before it. */
function isSumLine(panel: Panel, axis: Axis, line: Line): boolean {
  const before = panel.lines[axis].slice(0, panel.lines[axis].indexOf(line));
  const [first] = panel.lines[across(axis)];
  return before.length > 1 && isNear(sumOn(panel, across(axis), first, before), numberAt(panel, axis, line, first));
}

/** The lines whose headings say that they hold no costs. A place may be called Total or Office Supply, though. */
function headedLines(panel: Panel, axis: Axis): Set<Line> {
  const lines = panel.lines[axis];
  const headed = lines.filter((line) => SET_APART.includes(line.heading?.role) || line.relation);
  const counts = new Map<Role | undefined, number>();
  for (const { heading } of headed) counts.set(heading?.role, (counts.get(heading?.role) ?? 0) + 1);
  const hasOpenEnd = (line: Line): boolean =>
    ends(panel.lines[across(axis)]).some((cross) => kindAt(panel, axis, line, cross) === BLANK);
  const found = new Set<Line>();
  const hasMargin = (): boolean => [...found].some((line) => isMargin(line.heading?.role));
  for (const inwards of [[...lines].reverse(), lines]) {
    const hasOtherMargin = hasMargin();
    for (const line of inwards) {
      const { role, exact } = line.heading ?? {};
      const isLast = line === lines[lines.length - 1];
      // A place has a figure in the other margin, where a heading's line has a blank or a total.
      const fitsHeading =
        hasOpenEnd(line) ||
        (exact && (isLast || role === "fixed" || isSumLine(panel, axis, line))) ||
        (isMargin(role) && (isLast || (exact && !hasOtherMargin)));
      if (!line.relation && !(SET_APART.includes(role) && (exact || counts.get(role) === 1) && fitsHeading)) break;
      found.add(line);
    }
  }
  if (!hasMargin()) {
    for (const line of headed)
      if (line.relation || (line.heading?.exact && isMargin(line.heading.role))) found.add(line);
  }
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

/** "Truck 3" beside "Truck 1" is one more place, not a margin. */
export function isSibling(line: Line, lines: readonly Line[]): boolean {
  const stem = ({ name }: Line): string => name.replace(/\d+|\b\p{L}$/gu, "#");
  return (
    line.name !== "" &&
    stem(line).includes("#") &&
    lines.slice(0, 3).some((other) => other !== line && stem(other) === stem(line))
  );
}

/** How strongly the cell where two edge lines meet says that they are the margins: 0 for not at all. */
function cornerEvidence(core: Panel, corner: readonly [Line, Line], open: readonly boolean[]): number {
  const rest = AXES.map((axis) => core.lines[axis].filter((line) => line !== corner[axis]));
  const sought = AXES.filter((axis) => open[axis]);
  if (sought.some((axis) => rest[axis].length === 0 || isSibling(corner[axis], core.lines[axis]))) return 0;
  const isUnnamed = sought.filter((axis) => core.namesAt[axis] !== undefined && corner[axis].name === "").length;
  const value = numberAt(core, ROWS, corner[ROWS], corner[COLUMNS]);
  const totals = AXES.map((axis) => sumOn(core, axis, corner[axis], rest[across(axis)]));
  const isFar = sought.every((axis) => corner[axis] === core.lines[axis].at(-1));
  const isTotal = totals.filter((total) => isNear(value, total)).length;
  if (isOpen(kindAt(core, ROWS, corner[ROWS], corner[COLUMNS])) || isTotal > (isFar ? 0 : 1)) {
    return 2 + 2 * isUnnamed + Number(isNear(totals[ROWS], totals[COLUMNS])) + (isFar ? 1.5 : 0);
  }
  if (isUnnamed === sought.length) return 1 + isUnnamed;
  // With no names to go by, a large figure in the usual corner is a total that is off.
  const isBare = sought.every((axis) => core.namesAt[axis] === undefined);
  return isFar && isBare && 2 * value > Math.min(...totals) && value > Math.max(...totals) / 2 ? 1 : 0;
}

/** Named edge lines around a blank corner could as well be places, with one more closed route between them. */
function couldBePlaces(core: Panel, corner: readonly [Line, Line]): boolean {
  if (corner.some((line) => line.name === "") || kindAt(core, ROWS, ...corner) !== BLANK) return false;
  const [rows, columns] = AXES.map((axis) => core.lines[axis].filter((line) => line !== corner[axis]));
  const totals = [sumOn(core, ROWS, corner[ROWS], columns), sumOn(core, COLUMNS, corner[COLUMNS], rows)];
  let [dearest, blanks] = [-Infinity, 0];
  for (const row of rows) {
    for (const column of columns) {
      if (kindAt(core, ROWS, row, column) === BLANK) blanks++;
      else dearest = Math.max(dearest, numberAt(core, ROWS, row, column) || 0);
    }
  }
  return (
    blanks > 0 &&
    !isNear(totals[0], totals[1]) &&
    totals[0] <= dearest * columns.length &&
    totals[1] <= dearest * rows.length
  );
}

/** The split by headings alone, and the one that structure adds to it where a margin has no known heading. */
export function splitsOf(panel: Panel): { plain?: Split; inferred?: Split; doubtful?: boolean } {
  const headed = AXES.map((axis) => headedLines(panel, axis));
  const [rows, columns] = AXES.map((axis) => longestRun(panel.lines[axis], headed[axis]));
  if (rows.length === 0 || columns.length === 0) return {};
  const core: Panel = { ...panel, lines: [rows, columns] };
  const apart = [[...headed[ROWS]], [...headed[COLUMNS]]] as const;
  const isFull = (axis: Axis, line: Line): boolean =>
    2 * core.lines[across(axis)].filter((cross) => kindAt(panel, axis, line, cross) === FIGURE).length >
    core.lines[across(axis)].length;
  const [belowRows, besideColumns] = AXES.map(
    (axis) =>
      apart[axis].find((line) => line.relation) ??
      apart[axis].find((line) => isMargin(line.heading?.role)) ??
      apart[axis].find((line) => line.heading?.role === "total" && isFull(axis, line)),
  );
  const plain: Split = { core, apart, margins: [belowRows, besideColumns] };
  const open = plain.margins.map((line) => !line);
  if (!open.includes(true)) return { plain };

  const [rowEdges, columnEdges] = AXES.map(
    (axis) => (open[axis] ? ends(core.lines[axis]) : plain.margins.slice(axis, axis + 1)) as Line[],
  );
  const corners = rowEdges.flatMap((row) => columnEdges.map((column) => [row, column] as const));
  const evidence = corners.map((corner) => cornerEvidence(core, corner, open));
  const corner = corners[evidence.indexOf(Math.max(...evidence))];
  if (Math.max(...evidence) === 0) return { plain };
  const [keptRows, keptColumns] = AXES.map((axis) => core.lines[axis].filter((line) => line !== corner[axis]));
  const inferred: Split = { core: { ...panel, lines: [keptRows, keptColumns] }, apart, margins: corner };
  return { plain, inferred, doubtful: !open.includes(false) && couldBePlaces(core, corner) };
}

/** Whether some line holds the sums of the lines before it, on all cross lines but the last two. */
function hasSums(panel: Panel, axis: Axis): boolean {
  const lines = panel.lines[axis];
  const crosses = panel.lines[across(axis)].slice(0, Math.max(2, panel.lines[across(axis)].length - 2));
  // Among costs the first cross line already fails, so a large table is never added up.
  return lines.some(
    (line, k) =>
      k >= Math.max(2, lines.length - 3) &&
      crosses.every((cross) =>
        isNear(sumOn(panel, across(axis), cross, lines.slice(0, k)), numberAt(panel, axis, line, cross)),
      ),
  );
}

/** See MatrixLayout. */
export function planEvidence(panel: Panel, core: Panel): number {
  const sums = AXES.filter((axis) => panel.lines[across(axis)].length > 2 && hasSums(panel, axis)).length;
  const hasRelations = panel.lines.some((lines) => lines.some((line) => line.relation));
  const isEmpty = core.lines[ROWS].every((row) =>
    core.lines[COLUMNS].every((column) => !numberAt(core, ROWS, row, column)),
  );
  if (sums === 2 || (hasRelations && (sums > 0 || isEmpty))) return 2;
  if (panel.title === "cost" || panel.title === "distance") return 0;
  return Number(sums > 0 || hasRelations || isEmpty || panel.title === "shipment");
}
