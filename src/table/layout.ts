// Where each part of a problem stands. A layout is found from structure alone; its cells are read afterwards.
import { enclose, type Area } from "../cells/area.ts";
import { across, AXES, spot, type Axis, type Cells } from "./cells.ts";
import type { Line, Panel } from "./panels.ts";

/** A row or column of figures, one for each place. */
export interface Strip {
  readonly cells: Cells;
  /** Whether `line` is a row or a column. */
  readonly axis: Axis;
  readonly line: Line;
  readonly entries: readonly Line[];
  /** The cross line that holds the entries' names. */
  readonly namesAt?: number;
  /** The entries stand in the order of the cost matrix, whatever their names. */
  readonly inOrder?: boolean;
  /** It is a column of a route list, and repeats each place's figure. */
  readonly repeats?: boolean;
  /** A line beside it with other figures, whose heading makes the same claim. */
  readonly rival?: Strip;
}

export interface RouteList {
  readonly cells: Cells;
  readonly rows: readonly number[];
  readonly area: Area;
  /** Columns. */
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly limits?: number;
  readonly minimums?: number;
  readonly charges?: number;
}

interface Margins {
  readonly supply?: Strip;
  readonly demand?: Strip;
  readonly fixedCosts?: Strip;
  /** No heading says which margin is which. */
  readonly assumed?: boolean;
  /** Higher is more plausible. Layouts that share the highest rank need the user's word. */
  readonly rank: number;
}

export interface MatrixLayout extends Margins {
  readonly matrix: Panel;
  /** The axis whose lines are the sources. */
  readonly sources: Axis;
  /** 2 if the figures are shipments beyond doubt, 1 if they look more like those than like costs, otherwise 0. */
  readonly planEvidence: number;
}

export interface ListLayout extends Margins {
  readonly list: RouteList;
}

export type Layout = MatrixLayout | ListLayout;

export function stripOf(
  panel: Panel,
  axis: Axis,
  line: Line,
  entries: readonly Line[] = panel.lines[across(axis)],
): Strip {
  return { cells: panel.cells, axis, line, entries, namesAt: panel.namesAt[across(axis)] };
}

export const entryCell = ({ cells, axis, line }: Strip, entry: Line): Area =>
  cells.cell(...spot(axis, line.at, entry.at));

export const stripArea = (strip: Strip): Area =>
  enclose(entryCell(strip, strip.entries[0]), entryCell(strip, strip.entries[strip.entries.length - 1]));

export const columnArea = ({ cells, rows }: RouteList, column: number): Area =>
  enclose(cells.cell(rows[0], column), cells.cell(rows[rows.length - 1], column));

export function nameAreas(layout: Layout): Area[] {
  if ("list" in layout) return [layout.list.from, layout.list.to].map((column) => columnArea(layout.list, column));
  const { matrix } = layout;
  return AXES.flatMap((axis) => {
    const at = matrix.namesAt[axis];
    return at === undefined ? [] : [stripArea(stripOf(matrix, across(axis), { at, name: "" }))];
  });
}
