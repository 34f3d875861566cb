// Finds the limits, minimums and charges of the routes: picked, in a list's columns, or in a titled second matrix.
import { enclose, overlaps, widen, type Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import { REACH } from "./blocks.ts";
import { AXES, BLANK, COLUMNS, ROWS, spot, type Axis, type Cells } from "./cells.ts";
import { areasOf, costsArea } from "./choose.ts";
import type { Layout } from "./layout.ts";
import { indexNames, keyOf, nearestName } from "./names.ts";
import { positions, type Panel } from "./panels.ts";
import { pickedPanel } from "./picked.ts";
import type { Reader } from "./reader.ts";
import type { RouteCells } from "./routes.ts";
import type { Picked, RoutePart } from "./table.ts";
import { headingOf, type Heading, type Role } from "./words.ts";

export type Extra = Exclude<RoutePart, "costs">;
const EXTRAS: readonly Extra[] = ["limits", "minimums", "charges"];
/** Over a whole matrix, "Capacity" and "Fixed cost" can only be about routes. */
export const EXTRA_OF: Partial<Record<Role, Extra>> = {
  limit: "limits",
  supply: "limits",
  minimum: "minimums",
  charge: "charges",
  fixed: "charges",
};

export function areaOfCells({ cells, rows, columns }: RouteCells): Area {
  const [someRows, someColumns] = [rows, columns].map((lines) =>
    lines.filter((line) => line >= 0).sort((a, b) => a - b),
  );
  return enclose(
    cells.cell(someRows[0], someColumns[0]),
    cells.cell(someRows[someRows.length - 1], someColumns[someColumns.length - 1]),
  );
}

/** For each line of the costs, the line among `candidates` that has its name at `namesAt`. Undefined if none has. */
function linesByName(
  reader: Reader,
  cells: Cells,
  matrix: Panel,
  axis: Axis,
  candidates: readonly number[],
  namesAt: number,
): number[] | undefined {
  const names = matrix.lines[axis].map(({ name }) => name);
  const index = indexNames(names);
  const named = candidates
    .map((line) => ({ line, name: cells.text(...spot(axis, line, namesAt)) }))
    .filter(({ name }) => name !== "");
  if (2 * named.filter(({ name }) => index.has(keyOf(name))).length <= named.length) return undefined;
  const lines = names.map(() => -1);
  for (const { line, name } of named) {
    const [place, area] = [index.get(keyOf(name)), cells.cell(...spot(axis, line, namesAt))];
    if (place === undefined && headingOf(name)) continue;
    if (place === undefined)
      throw new UserError(reader.m.table.unknownName(reader.where(area), name, nearestName(name, names)), { area });
    const first = cells.cell(...spot(axis, lines[place], namesAt));
    if (lines[place] >= 0)
      throw new UserError(reader.m.table.nameTwice(name, reader.where(first), reader.where(area)), { area });
    lines[place] = line;
  }
  return lines;
}

function pickedCells(reader: Reader, layout: Layout, costs: RouteCells, picked: Picked, part: Extra): RouteCells {
  const panel = pickedPanel(reader, picked);
  const { cells } = panel;
  const origin = costsArea(layout);
  const [rows, columns] = AXES.map((axis) => {
    const [own, wanted, at] = [
      positions(panel.lines[axis]),
      axis === ROWS ? costs.rows : costs.columns,
      panel.namesAt[axis],
    ];
    const byName =
      "matrix" in layout && at !== undefined ? linesByName(reader, cells, layout.matrix, axis, own, at) : undefined;
    if (byName ?? own.length === wanted.length) return byName ?? own;
    if (own.length === (axis === ROWS ? origin.rows : origin.columns))
      return wanted.map((line) => own[line - wanted[0]]);
    throw new UserError(reader.m.table.wrongShape(reader.where(picked.area), origin.rows, origin.columns, part), {
      area: picked.area,
    });
  });
  return { cells, rows, columns };
}

/** The lines from `start` on whose cell at `cross` is not blank. */
function filledRun(cells: Cells, axis: Axis, start: number, cross: number): number[] {
  const run: number[] = [];
  for (let line = start; cells.kindOn(axis, line, cross) !== BLANK; line++) run.push(line);
  return run;
}

/** The matrix under a title, found by the costs' row names. It may be nearly empty, so its figures cannot lead to it. */
function underTitle(
  reader: Reader,
  matrix: Panel,
  title: Area,
  heading: Heading,
  taken: readonly Area[],
): RouteCells | undefined {
  const { cells, lines, namesAt } = matrix;
  const keys = new Set(lines[ROWS].map(({ name }) => keyOf(name)));
  for (let row = title.top + 1; row <= title.top + REACH; row++) {
    const column = [0, 1, -1]
      .map((step) => title.left + step)
      .find((at) => cells.text(row, at) !== "" && keys.has(keyOf(cells.text(row, at))));
    if (column === undefined) continue;
    // The title may just as well be that of the costs themselves, or of the supply.
    if (taken.some((area) => overlaps(widen(area, 1, 0), cells.cell(row, column)))) return undefined;
    const headers = filledRun(cells, COLUMNS, column + 1, row - 1);
    const isPlain = headers.length === 0 && heading.exact && heading.role !== "supply" && heading.role !== "fixed";
    const columns = isPlain
      ? lines[COLUMNS].map(({ at }) => column + at - (namesAt[ROWS] ?? 0))
      : linesByName(reader, cells, matrix, COLUMNS, headers, row - 1);
    const rows =
      columns &&
      linesByName(
        reader,
        cells,
        matrix,
        ROWS,
        filledRun(cells, ROWS, row, column).slice(0, lines[ROWS].length),
        column,
      );
    return rows && columns?.some((at) => at >= 0) ? { cells, rows, columns } : undefined;
  }
  return undefined;
}

function titledMatrices(reader: Reader, layout: Layout, within: Area): Partial<Record<Extra, RouteCells>> {
  const found: Partial<Record<Extra, RouteCells>> = {};
  if ("list" in layout || layout.matrix.namesAt[ROWS] === undefined || !overlaps(costsArea(layout), within))
    return found;
  const { cells } = layout.matrix;
  const taken = areasOf(layout);
  const ownNames = widen(taken[0], 1, 0);
  for (const title of cells.textCells()) {
    const heading =
      overlaps(within, title) && !overlaps(ownNames, title) ? headingOf(cells.text(title.top, title.left)) : undefined;
    const part = heading && EXTRA_OF[heading.role];
    const block = part && !found[part] ? underTitle(reader, layout.matrix, title, heading, taken) : undefined;
    if (part && block && !taken.some((area) => overlaps(area, areaOfCells(block)))) found[part] = block;
  }
  return found;
}

export function findExtras(reader: Reader, layout: Layout, costs: RouteCells): Partial<Record<Extra, RouteCells>> {
  const { selection, picked } = reader.input;
  const found = selection ? titledMatrices(reader, layout, selection.area) : {};
  for (const part of EXTRAS) {
    const column = "list" in layout ? layout.list[part] : undefined;
    if (picked?.[part]) found[part] = pickedCells(reader, layout, costs, picked[part], part);
    else if (column !== undefined) found[part] = { ...costs, columns: [column] };
  }
  return found;
}
