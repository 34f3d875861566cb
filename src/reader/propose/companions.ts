// Further tables over the routes of one table: its distances, its limits, or the plan that stands on the sheet.
import { overlaps, widen } from "../../cells/area.ts";
import { headingOf, isAboutFigures, saysExactly } from "../../roles/heading.ts";
import { positions, type Block, type Line } from "../blocks/block.ts";
import { REACH } from "../blocks/cut.ts";
import type { Context } from "../context.ts";
import { boundsOf, rangeOf } from "../reading/range.ts";
import { COLUMNS, EMPTY, FIGURE, LABEL, ROWS, type Axis } from "../sheet/cells.ts";
import { BOUNDS, type Title } from "../tables/scan.ts";
import { rangeOn } from "../tables/strip.ts";
import { routeCount, samplesOf, type RouteItem, type RouteTable } from "./item.ts";
import { blockSide, matrixItem } from "./route-tables.ts";
import { isWithin, namedSide, share, type Side } from "./side.ts";

export interface Companion {
  readonly table: RouteTable;
  /** With their sides in the order of the first table's. */
  readonly items: readonly RouteItem[];
  /** The rows and columns of a matrix that are places of the first table. */
  readonly core: ReadonlySet<Line>;
}

/** Half the routes of the smaller table are in the larger. In a matrix, closed ones do not count. */
function overlap(a: RouteItem, b: RouteItem): boolean {
  const isList = ({ axes }: RouteItem): boolean => axes[0] === axes[1];
  if (!isList(a) && !isList(b)) return true;
  const [small, large] = routeCount(a) <= routeCount(b) ? [a, b] : [b, a];
  const open = [...samplesOf(small).values()].filter(({ figure }) => isList(small) || !Number.isNaN(figure));
  const [from, to] = large.sides;
  let found = open.filter(({ ends }) => from.has.has(ends[0]) && to.has.has(ends[1])).length;
  if (isList(large)) {
    const wanted = new Map(open.map(({ ends }) => [ends[0], new Set<string>()]));
    for (const { ends } of open) wanted.get(ends[0])?.add(ends[1]);
    const byName = from.keys.map((key) => wanted.get(key));
    found = from.index.reduce((count, name, k) => count + Number(byName[name]?.delete(to.keys[to.index[k]]) ?? 0), 0);
  }
  return 2 * found >= open.length;
}

/** A matrix's side with the further lines that the other side knows as places, whatever their names suggest. */
function withKnown(context: Context, block: Block | undefined, side: Side, other: Side): Side {
  const inCore = new Set(side.lines);
  const lines = block?.lines[side.axis].filter(
    (line) => inCore.has(line) || (line.heading?.fit === "partial" && other.has.has(context.keyOf(line.name))),
  );
  return block && lines && lines.length > inCore.size ? blockSide(context, block, side.axis, lines) : side;
}

export function companionOf(context: Context, table: RouteTable, other: RouteTable): Companion | undefined {
  const { block } = other;
  const isNearby = table.region === other.region && table.block !== undefined && block !== undefined;
  /** Without names, a side of the same length stands for the same places. */
  const matches = (own: Side, theirs: Side): boolean =>
    own.naming && theirs.naming
      ? share(own, theirs)
      : isNearby && own.axis === theirs.axis && own.at.length === theirs.at.length && own.at.length > 1;
  // With the same names on both sides, rows go with rows.
  const ways = [other.sides, other.sides.toReversed()].filter((way) =>
    way.every((side, k) => matches(table.sides[k], side)),
  );
  for (const way of ways) {
    const own = way.map((side, k) => (side.naming ? withKnown(context, block, side, table.sides[k]) : side));
    const sides = own.map((side, k) => (side.naming && table.sides[k].naming ? side : table.sides[k])) as [Side, Side];
    const linesOn = (axis: Axis): readonly Line[] => own.find((side) => side.axis === axis)?.lines ?? [];
    const found = block ? [matrixItem(context, block, sides, [linesOn(ROWS), linesOn(COLUMNS)])] : other.figures;
    const keepsWay = ways.length > 1 && !block;
    const items = found.map((item): RouteItem => ({
      ...item,
      owner: other,
      sides,
      axes: [own[0].axis, own[1].axis],
      keepsWay,
    }));
    if (items.length === 0 || (table.figures.length > 0 && !overlap(table.figures[0], items[0]))) continue;
    const core = own.flatMap(({ lines = [], keys, index }, end) =>
      lines.filter((_, k) => sides[end] === table.sides[end] || table.sides[end].has.has(keys[index[k]])),
    );
    return { table: other, items, core: new Set(core) };
  }
  return undefined;
}

/** The lines from `start` on that have a name at `cross`, less headings such as Total. */
function namedRun(
  context: Context,
  { cells }: Title,
  axis: Axis,
  start: number,
  cross: number,
  side: Side,
): Side | undefined {
  const at: number[] = [];
  for (let line = start; cells.kindOn(axis, line, cross) !== EMPTY && at.length < side.keys.length; line++) {
    const name = cells.textOn(axis, line, cross);
    if (!side.has.has(context.keyOf(name)) && isAboutFigures(headingOf(name))) break;
    at.push(line);
  }
  const found =
    at.length > 0 ? namedSide(context, { axis, at }, { range: rangeOn({ cells, axis, at }, cross) }) : undefined;
  return found && isWithin(found, side) ? found : undefined;
}

/**
 * A matrix of limits may be nearly empty, so it is found from its title and the names of the table's side `down`.
 * Its column names are optional if it lies as the costs do.
 */
function matrixUnder(context: Context, title: Title, table: RouteTable, down: 0 | 1): RouteItem | undefined {
  const [
    {
      cells,
      area: { top, left },
    },
    { block },
  ] = [title, table];
  const [rowSide, columnSide] = [table.sides[down], table.sides[1 - down]];
  const names = (side: Side, row: number, column: number): boolean =>
    side.has.has(context.keyOf(cells.text(row, column)));
  if (!rowSide.naming || overlaps(widen(table.figures[0]?.area ?? table.area, 1, 0), title.area)) return undefined;
  // A title has no figures beside it, nor between it and its matrix.
  const isClear = (row: number): boolean =>
    [1, 2].every((step) => cells.kind(row, left + step) !== FIGURE || names(columnSide, row, left + step));
  for (let row = top + 1; row <= top + REACH && isClear(row - 1); row++) {
    const column = [left, left + 1, left - 1].find((at) => names(rowSide, row, at));
    if (
      column === undefined ||
      (row === top + 1 && names(rowSide, row, column + 1) && cells.kind(row, column + 1) === LABEL)
    )
      continue;
    // The title may just as well be that of the costs themselves, or of a column in a table of places.
    if (block && overlaps(widen(table.area, 1, 0), cells.cell(row, column))) return undefined;
    const isBare =
      down === 0 && block && cells.kind(row - 1, column + 1) === EMPTY && saysExactly(title.heading, ...BOUNDS);
    const columns = isBare ? columnSide : namedRun(context, title, COLUMNS, column + 1, row - 1, columnSide);
    const rows = columns && namedRun(context, title, ROWS, row, column, rowSide);
    if (!rows || !columns) return undefined;
    const at = isBare
      ? positions(columns.lines ?? []).map((one) => one + column - (block.namesAt[ROWS] ?? 0))
      : columns.at;
    const range = rangeOf(cells.area.sheet, [rows.at, at]);
    const way =
      down === 0
        ? ({ sides: [rows, columns], axes: [ROWS, COLUMNS] } as const)
        : ({ sides: [columns, rows], axes: [COLUMNS, ROWS] } as const);
    return { ...title, ...way, shape: "route", range, area: boundsOf(range), keys: [] };
  }
  return undefined;
}

export const underTitle = (context: Context, title: Title, table: RouteTable): RouteItem | undefined =>
  matrixUnder(context, title, table, 0) ?? matrixUnder(context, title, table, 1);
