// A matrix of limits, minimums or charges may be nearly empty, so it is found from its title and the costs' names.
import { overlaps, widen, type Area } from "../../cells/area.ts";
import { headingOf, isAboutFigures, saysExactly } from "../../roles/heading.ts";
import { areaOf, headed, type Headed, type Line } from "../blocks/block.ts";
import { COLUMNS, EMPTY, FIGURE, LABEL, ROWS, type Axis, type Cells } from "../sheet/cells.ts";
import { REACH } from "../blocks/cut.ts";
import type { Context } from "../context.ts";
import type { Region } from "../input.ts";
import { common, labelsOf, type Labels, type RouteField, type Table } from "./field.ts";
import type { Sides } from "./route-fields.ts";

export interface Title extends Headed {
  readonly region: Region;
  readonly cells: Cells;
  readonly area: Area;
}

const BOUNDS = ["limit", "minimum", "charge", "min-if-used"] as const;

/** Over a whole matrix, "Capacity" and "Fixed cost" can only be about routes. */
export function findTitles(region: Region, cells: Cells): Title[] {
  const isTitle = (text: string): boolean => saysExactly(headingOf(text), ...BOUNDS, "capacity", "fixed-cost");
  return cells
    .find(LABEL, isTitle)
    .map((area) => ({ region, cells, area, ...headed(cells.text(area.top, area.left)) }));
}

/** The lines from `start` on that have a name at `cross`, less headings such as Total. */
function namedRun(
  { names }: Context,
  cells: Cells,
  axis: Axis,
  start: number,
  cross: number,
  side: Labels,
): Labels | undefined {
  const lines: Line[] = [];
  for (let at = start; cells.kindOn(axis, at, cross) !== EMPTY; at++) {
    const name = cells.textOn(axis, at, cross);
    if (!side.positionOf.has(names.keyOf(name)) && isAboutFigures(headingOf(name))) break;
    if (lines.push({ at, name, text: name }) === side.keys.length) break;
  }
  const labels = labelsOf(cells, axis, lines, cross, names);
  return 2 * common(labels, side) > lines.length ? labels : undefined;
}

/** The matrix under a title, either way round. Its column names are optional if it lies as the costs do. */
export function underTitle(context: Context, title: Title, table: Table, sides: Sides): RouteField | undefined {
  const [rows, columns] = table.sides;
  return (
    withRows(context, title, table, sides, [rows, columns]) ?? withRows(context, title, table, sides, [columns, rows])
  );
}

function withRows(
  context: Context,
  title: Title,
  table: Table,
  sides: Sides,
  [rowSide, columnSide]: Sides,
): RouteField | undefined {
  const { region, cells, text, heading } = title;
  const own = table.routeFields[0].area;
  const { block } = table;
  if (!rowSide.isNamed || overlaps(widen(own, 1, 0), title.area)) return undefined;
  // A title has no figures beside it, nor between it and its matrix.
  const isClear = (row: number): boolean =>
    [1, 2].every(
      (step) =>
        cells.kind(row, title.area.left + step) !== FIGURE ||
        columnSide.positionOf.has(context.names.keyOf(cells.text(row, title.area.left + step))),
    );
  for (let row = title.area.top + 1; row <= title.area.top + REACH && isClear(row - 1); row++) {
    const isNamed = (at: number): boolean => rowSide.positionOf.has(context.names.keyOf(cells.text(row, at)));
    const column = [0, 1, -1].map((step) => title.area.left + step).find(isNamed);
    if (
      column === undefined ||
      (row === title.area.top + 1 && isNamed(column + 1) && cells.kind(row, column + 1) === LABEL)
    )
      continue;
    // The title may just as well be that of the costs themselves, or of a column in a table of places.
    if (block && overlaps(widen(areaOf(block), 1, 0), cells.cell(row, column))) return undefined;
    const offset = column - (block?.namesAt[ROWS] ?? 0);
    const isBare =
      rowSide === table.sides[ROWS] &&
      block !== undefined &&
      cells.kind(row - 1, column + 1) === EMPTY &&
      saysExactly(heading, ...BOUNDS);
    const columns = isBare
      ? {
          ...columnSide,
          lines: columnSide.lines?.map((line) => ({ ...line, at: line.at + offset })),
          at: Array.from(columnSide.at, (at) => at + offset),
        }
      : namedRun(context, cells, COLUMNS, column + 1, row - 1, columnSide);
    const rows = columns && namedRun(context, cells, ROWS, row, column, rowSide);
    if (!rows || !columns) return undefined;
    const area = areaOf({ cells, lines: [rows.lines ?? [], columns.lines ?? []] });
    return {
      keys: "route",
      region,
      cells,
      text,
      heading,
      area,
      sides: sides[0] === rowSide ? [rows, columns] : [columns, rows],
    };
  }
  return undefined;
}
