// Step 5b: read a figure for each route.
import { enclose, type Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import { MAX_ROUTES } from "../solver/limits.ts";
import { across, BLANK, CLOSED, COLUMNS, ROWS, spot, type Axis, type Cells } from "./cells.ts";
import type { Layout, ListLayout, MatrixLayout } from "./layout.ts";
import type { Places } from "./margins.ts";
import { keyOf } from "./names.ts";
import { positions } from "./panels.ts";
import type { Reader } from "./reader.ts";
import type { RoutePart, Table } from "./table.ts";

/** The cells of one figure for each route, in the order of the costs' own rows and columns. -1 is a missing line. */
export interface RouteCells {
  readonly cells: Cells;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** The places and routes that a layout's costs speak of. */
export interface Routes {
  readonly sources: Places;
  readonly destinations: Places;
  readonly ends?: Table["ends"];
  readonly costs: RouteCells;
  /** The sources are the columns. */
  readonly transposed: boolean;
}

function matrixRoutes(reader: Reader, { matrix, sources, supply, demand }: MatrixLayout): Routes {
  const { cells, lines, namesAt } = matrix;
  const { table } = reader.m;
  function placesOn(axis: Axis): Places {
    const at = namesAt[axis];
    const nameCell = (place: number): Area | undefined =>
      at === undefined ? undefined : cells.cell(...spot(axis, lines[axis][place].at, at));
    const margin = axis === sources ? supply : demand;
    const borrowed = at === undefined && margin?.entries.length === lines[axis].length ? margin.entries : lines[axis];
    const names = borrowed.map(({ name }, k) => {
      const area = nameCell(k);
      if (area && cells.isError(area.top, area.left))
        throw new UserError(table.errorValue(reader.where(area), name), { area });
      return name || (axis === sources ? table.source(k + 1) : table.destination(k + 1));
    });
    return { names, nameCell, canGrow: false, opposite: new Set(lines[across(axis)].map(({ name }) => keyOf(name))) };
  }
  const count = lines[ROWS].length * lines[COLUMNS].length;
  if (count > MAX_ROUTES) throw new UserError(table.tooManyRoutes(count, MAX_ROUTES));
  const costs = { cells, rows: positions(lines[ROWS]), columns: positions(lines[COLUMNS]) };
  return {
    sources: placesOn(sources),
    destinations: placesOn(across(sources)),
    costs,
    transposed: sources === COLUMNS,
  };
}

function listRoutes(reader: Reader, { list }: ListLayout): Routes {
  const { cells, rows } = list;
  const { table } = reader.m;
  const [from, to] = [list.from, list.to].map((column) => {
    const index = new Map<string, number>();
    const firstRows: number[] = [];
    const ends = Int32Array.from(rows, (row) => {
      const [text, area] = [cells.text(row, column), cells.cell(row, column)];
      if (cells.isError(row, column)) throw new UserError(table.errorValue(reader.where(area), text), { area });
      if (text === "") throw new UserError(table.noName(reader.where(area)), { area });
      const key = keyOf(text);
      if (!index.has(key)) index.set(key, firstRows.push(row) - 1);
      return index.get(key) ?? 0;
    });
    const nameCell = (place: number): Area | undefined =>
      place < firstRows.length ? cells.cell(firstRows[place], column) : undefined;
    return { ends, keys: new Set(index.keys()), names: firstRows.map((row) => cells.text(row, column)), nameCell };
  });

  const seen = new Map<number, number>();
  rows.forEach((row, k) => {
    const route = from.ends[k] * to.names.length + to.ends[k];
    const earlier = seen.get(route);
    seen.set(route, row);
    if (earlier === undefined) return;
    const [first, area] = [earlier, row].map((at) => enclose(cells.cell(at, list.from), cells.cell(at, list.to)));
    throw new UserError(
      table.routeTwice(
        `${from.names[from.ends[k]]} → ${to.names[to.ends[k]]}`,
        reader.where(first),
        reader.where(area),
      ),
      { area },
    );
  });
  return {
    sources: { ...from, canGrow: true, opposite: to.keys },
    destinations: { ...to, canGrow: true, opposite: from.keys },
    ends: { from: from.ends, to: to.ends },
    costs: { cells, rows, columns: [list.cost] },
    transposed: false,
  };
}

export const routesOf = (reader: Reader, layout: Layout): Routes =>
  "list" in layout ? listRoutes(reader, layout) : matrixRoutes(reader, layout);

export function routeCell(
  { transposed }: Routes,
  { cells, rows, columns }: RouteCells,
  route: number,
): Area | undefined {
  const [i, j] = transposed
    ? [route % rows.length, Math.floor(route / rows.length)]
    : [Math.floor(route / columns.length), route % columns.length];
  return rows[i] < 0 || columns[j] < 0 ? undefined : cells.cell(rows[i], columns[j]);
}

/** What a blank cell or a mark such as x stands for. */
const WHEN_BLANK: Record<RoutePart, number> = { costs: Infinity, limits: Infinity, minimums: 0, charges: 0 };

export function readRouteFigures(
  reader: Reader,
  routes: Routes,
  { cells, rows, columns }: RouteCells,
  part: RoutePart,
): Float64Array {
  const figures = new Float64Array(rows.length * columns.length);
  const [rowStep, columnStep] = routes.transposed ? [1, rows.length] : [columns.length, 1];
  const lowest = part === "costs" ? -Number.MAX_VALUE : 0;
  const isOneRun =
    part === "costs" && !routes.transposed && columns[columns.length - 1] - columns[0] === columns.length - 1;
  for (let i = 0; i < rows.length; i++) {
    if (isOneRun && cells.copyNumbers(rows[i], columns[0], columns.length, figures, i * rowStep)) continue;
    for (let j = 0; j < columns.length; j++) {
      const route = i * rowStep + j * columnStep;
      figures[route] = cells.number(rows[i], columns[j]);
      if (figures[route] >= lowest) continue;
      const kind = cells.kind(rows[i], columns[j]);
      // Among limits, x could mean no limit or no route.
      if (
        kind === BLANK ||
        (kind === CLOSED && !(part === "limits" && /^[x×]$/i.test(cells.text(rows[i], columns[j]))))
      ) {
        figures[route] = WHEN_BLANK[part];
        continue;
      }
      const [source, destination] = routes.ends
        ? [routes.ends.from[i], routes.ends.to[i]]
        : routes.transposed
          ? [j, i]
          : [i, j];
      throw reader.badCell(
        cells,
        rows[i],
        columns[j],
        part,
        `${routes.sources.names[source]} → ${routes.destinations.names[destination]}`,
      );
    }
  }
  return figures;
}
