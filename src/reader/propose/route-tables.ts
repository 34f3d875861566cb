// Lists and matrices as tables of routes.
import { COSTS, MARGINS, says } from "../../roles/heading.ts";
import { isRole, ROLES, rolesWhere } from "../../roles/roles.ts";
import { areaOf, positions, type Block, type Line } from "../blocks/block.ts";
import type { Split } from "../blocks/split.ts";
import { sumOn } from "../blocks/sums.ts";
import type { Context } from "../context.ts";
import { boundsOf, rangeOf } from "../reading/range.ts";
import { isNear } from "../sheet/arithmetic.ts";
import { across, AXES, COLUMNS, EMPTY, FIGURE, ROWS, type Axis } from "../sheet/cells.ts";
import { hasFigures, rangeOn, stripOf, type Strip } from "../tables/strip.ts";
import type { Ends } from "../tables/records.ts";
import { endNaming } from "../tables/tidy.ts";
import type { PlaceItem, RouteItem, RouteTable } from "./item.ts";
import { furtherKeys, onLine } from "./lines.ts";
import { settingOn } from "./settings.ts";
import { namedSide, unnamedSide, type Side } from "./side.ts";

/** A line with such a heading is about its places, even if only one of them has a figure. */
const AT_PLACES = rolesWhere(({ keys, unit }) => keys[0] === "place" && unit);

/** Whether a list's column holds one figure for each place, on some or all of its rows. */
export function isRepeated({ strip: { cells, at }, line, side }: PlaceItem): boolean {
  const seen = new Float64Array(side.keys.length).fill(NaN);
  for (let entry = 0; entry < at.length; entry++) {
    const [name, figure] = [side.index[entry], cells.number(at[entry], line.at)];
    if (Number.isNaN(seen[name])) seen[name] = figure;
    else if (seen[name] !== figure && !Number.isNaN(figure)) return false;
  }
  return side.keys.length < at.length;
}

/** A column that repeats one figure for each place is an item of the places as well. */
export function listTable(context: Context, list: Strip, ends: Ends): RouteTable {
  const { region, cells, area } = list;
  const [from, to] = ([0, 1] as const).map((end) => namedSide(context, list, endNaming(list, ends, end)));
  const isDirected =
    Boolean(ends.joint) || ends.columns.every(({ heading }, end) => heading?.place === ["from", "to"][end]);
  const table: RouteTable = {
    region,
    cells,
    area,
    sides: [from, to],
    figures: [],
    margins: [],
    settings: [],
    isDirected,
  };
  const keys = furtherKeys(context, list);
  for (const line of list.lines) {
    const placed = { ...onLine(context, list, line, keys), owner: table };
    if (line.text === "" && !placed.isText && !hasFigures(list, line.at)) continue;
    table.figures.push({ ...placed, shape: "route", sides: [from, to], axes: [ROWS, ROWS] });
    const role =
      context.choiceFor(placed)?.role ?? (says(line.heading, "supply", "demand") ? line.heading?.term : undefined);
    // These are meant to repeat, and one that does not is a fault to be named.
    const isMeant = isRole(role) && role !== "status" && ROLES[role].keys[0] === "place";
    if (!isMeant && (!hasFigures(list, line.at) || says(line.heading, "cost", "distance"))) continue;
    const term = role ?? line.heading?.term;
    const both = (isRole(term) && ROLES[term].end === "to" ? [to, from] : [from, to]).map((side): PlaceItem => ({
      ...placed,
      shape: "place",
      side,
      fits: [side],
    }));
    const repeating = isMeant && ends.isHeaded ? [] : both.filter(isRepeated);
    table.margins.push(...(isMeant ? [repeating[0] ?? both[0]] : repeating));
  }
  return table;
}

/** Whether some line at the core's end, or outside it, holds the sums of the core's lines. */
function hasSums({ block, core }: Split, axis: Axis): boolean {
  const { cells } = block;
  const lines = core[axis];
  // The last cross lines may be sums and margins themselves, under unknown words.
  const crosses = core[across(axis)].slice(0, Math.max(2, core[across(axis)].length - 2));
  const inCore = new Set(lines);
  const candidates = [...block.lines[axis].filter((line) => !inCore.has(line)), ...lines.slice(-3)];
  return candidates.some((line) => {
    const terms = inCore.has(line) ? lines.slice(0, lines.indexOf(line)) : lines;
    // Among costs the first cross line already fails, so a large table is never added up.
    const isSummed = (cross: Line): boolean =>
      isNear(sumOn(cells, across(axis), cross, terms), cells.numberOn(axis, line.at, cross.at));
    return terms.length > 1 && crosses.length > 1 && crosses.every(isSummed);
  });
}

function planEvidence(split: Split): RouteTable["plan"] {
  const { block, core } = split;
  const { title, offsets } = block;
  if (offsets?.figures) return undefined;
  const sums = AXES.filter((axis) => hasSums(split, axis)).length;
  const hasSigns = block.lines.some((lines) => lines.some(({ sign }) => sign));
  const holdsOnly = (...figures: number[]): boolean =>
    core[ROWS].every((row) =>
      core[COLUMNS].every((column) => figures.includes(block.cells.number(row.at, column.at) || 0)),
    );
  // The rows of a linear program's constraints are no costs either.
  if (
    (sums === 2 && (hasSigns || !says(title.heading, ...COSTS, "distance") || title.heading?.isTotal)) ||
    (hasSigns && (sums > 0 || holdsOnly(0, 1, -1)))
  )
    return "sure";
  if (holdsOnly(0)) return "likely";
  if (says(title.heading, ...COSTS, "distance")) return undefined;
  return sums > 0 || hasSigns || holdsOnly(0, 1) || says(title.heading, "plan") ? "likely" : undefined;
}

const shifted = (lines: readonly Line[], by = 0): number[] => lines.map(({ at }) => at + by);

/** Some of a block's rows or columns, with their names from the cross line `namesAt`. */
export function blockSide(
  context: Context,
  block: Block,
  axis: Axis,
  lines: readonly Line[],
  namesAt = block.namesAt[axis],
): Side {
  const [{ cells, offsets }, at] = [block, positions(lines)];
  if (namesAt === undefined) return unnamedSide(axis, at, lines);
  const range = rangeOn({ cells, axis, at: shifted(lines, axis === COLUMNS ? offsets?.names : 0) }, namesAt);
  const header = block.namesAt[across(axis)];
  const heading = (axis === ROWS && header !== undefined && !offsets && cells.text(header, namesAt)) || undefined;
  return namedSide(context, { axis, at, lines }, { range, heading });
}

/** The figures where some of a block's rows and columns cross. */
export function matrixItem(
  context: Context,
  block: Block,
  sides: readonly [Side, Side],
  core: Split["core"],
): RouteItem {
  const { region, cells, title, offsets } = block;
  const range = rangeOf(cells.area.sheet, [positions(core[ROWS]), shifted(core[COLUMNS], offsets?.figures)]);
  const keys = AXES.flatMap((axis) => {
    const strip = stripOf(block, axis);
    const inCore = new Set(core[across(axis)]);
    const lines = strip.lines.filter((line) => !inCore.has(line));
    return block.namesAt[axis] === undefined
      ? []
      : furtherKeys(context, { ...strip, at: positions(core[axis]), lines });
  });
  return { shape: "route", region, cells, ...title, range, area: boundsOf(range), sides, axes: [ROWS, COLUMNS], keys };
}

export function matrixTable(context: Context, split: Split): RouteTable {
  const { block, core, margins } = split;
  const { region, cells } = block;
  const sides = AXES.map((axis) => blockSide(context, block, axis, core[axis])) as [Side, Side];
  const table: RouteTable = {
    region,
    cells,
    area: areaOf(block),
    sides,
    block,
    plan: planEvidence(split),
    figures: [],
    margins: [],
    settings: [],
  };
  table.figures.push({ ...matrixItem(context, block, sides, core), owner: table });

  for (const side of sides.toReversed()) {
    const [axis, whole] = [across(side.axis), stripOf(block, side.axis)];
    const inCore = new Set(core[axis]);
    const strip: Strip = { ...whole, at: side.at, lines: whole.lines.filter((line) => !inCore.has(line)) };
    const keys = furtherKeys(context, strip);
    for (const line of strip.lines.filter(({ at }) => at !== block.namesAt[side.axis])) {
      const placed = onLine(context, strip, line, keys);
      const figures = core[side.axis].filter(({ at }) => cells.kindOn(axis, line.at, at) === FIGURE).length;
      // "Total demand" with one figure, right under the table, is a check.
      const isCheck = line.heading?.isTotal && figures === 1 && side.at.length > 2;
      const isMargin =
        !isCheck && (line === margins[axis] || line.sign !== undefined || says(line.heading, ...MARGINS));
      const setting =
        isMargin || placed.isText || (!isCheck && says(line.heading, ...AT_PLACES)) ? [] : settingOn(block, axis, line);
      const isEmpty = core[side.axis].every(({ at }) => cells.kindOn(axis, line.at, at) === EMPTY);
      if (setting.length > 0 && (figures === 0 || side.at.length > 1)) table.settings.push(...setting);
      // A margin may be left blank, but over the names its heading is the table's title.
      else if (!isEmpty || (isMargin && line.at > (block.namesAt[side.axis] ?? -1))) {
        const inPlan = split.sums.get(line) === "sure" && !isMargin ? "sum" : undefined;
        table.margins.push({
          ...placed,
          shape: "place",
          side,
          fits: [side],
          owner: table,
          isAtEdge: line === margins[axis],
          inPlan,
        });
      }
    }
  }
  return table;
}
