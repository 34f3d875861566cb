// Reads a figure for each route. The routes are those of the stages, one stage after the other.
import { enclose, type Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { ROLES } from "../../roles/roles.ts";
import { CLOSED, EMPTY, ROWS } from "../blocks/cells.ts";
import { isInfinite } from "../blocks/marks.ts";
import { nameAt, type RouteField } from "../fields/field.ts";
import { locate, routeCount, sampleAt, spotOf, type Sample, type Sides } from "../fields/route-fields.ts";
import { nearestName } from "../names.ts";
import { FROM, TO, type Stage, type Use } from "../roles/layout.ts";
import { badCell, differingRows } from "./faults.ts";
import type { Draft } from "./place-figures.ts";

const routeOf = ([, to]: Sides, { from, to: column, entry }: Sample): number => entry ?? from * to.at.length + column;

/** The cell of a stage's route in a field. */
export function cellIn(field: RouteField, { sides }: Stage, route: number): Area | undefined {
  const found = locate(sides, sampleAt(sides, route), field.sides);
  return found && field.cells.cell(...spotOf(field, found));
}

/** What a cell that holds no plain figure stands for. NaN is a blank. */
function oddFigure({ context, rosters }: Draft, { field, role }: Use<RouteField>, sample: Sample): number {
  const { cells, sides } = field;
  const [row, column] = spotOf(field, sample);
  const [kind, text, figure] = [cells.kind(row, column), cells.text(row, column), cells.number(row, column)];
  const { blank, mayBeUnlimited } = ROLES[role];
  if (kind === EMPTY && blank !== undefined) return NaN;
  // Among limits, x could mean no limit or no route.
  if (kind === CLOSED && blank !== undefined && !(role === "limit" && /^(?:[x×]|closed|gesperrt)$/i.test(text)))
    return blank;
  if (figure === Infinity && blank !== undefined && (mayBeUnlimited || isInfinite(text))) return blank;
  const names = [sample.from, sample.to].map(
    (name, end) => sides[end].names[name] || rosters[end].names[rosters[end].idsOf(sides[end].keys)[name]],
  );
  throw badCell(context, cells, cells.cell(row, column), role, names.join(" → "));
}

/** A field in the stage's own order, which is the fast way. */
function readInOrder(
  draft: Draft,
  use: Use<RouteField>,
  figures: Float64Array,
  isWanted?: (route: number) => boolean,
): void {
  const { cells, sides, column } = use.field;
  const [from, to] = sides;
  const lowest = ROLES[use.role].mayBeNegative ? -Number.MAX_VALUE : 0;
  const width = column === undefined ? to.at.length : 1;
  const isOneRun =
    column === undefined && lowest < 0 && from.axis === ROWS && to.at[width - 1] - to.at[0] === width - 1;
  for (let i = 0; i < from.at.length; i++) {
    if (isOneRun && cells.copyNumbers(from.at[i], to.at[0], width, figures, i * width)) continue;
    for (let j = 0, route = i * width; j < width; j++, route++) {
      const figure = cells.numberOn(from.axis, from.at[i], column ?? to.at[j]);
      if (figure >= lowest && figure < Infinity) figures[route] = figure;
      else if (cells.kindOn(from.axis, from.at[i], column ?? to.at[j]) === EMPTY && use.role !== "rate")
        figures[route] = NaN;
      else figures[route] = isWanted?.(route) === false ? NaN : oddFigure(draft, use, sampleAt(sides, route));
    }
  }
}

/** A field from another table, whose routes are matched by their names. */
function readByName(draft: Draft, use: Use<RouteField>, { sides }: Stage, figures: Float64Array): void {
  const { context, rosters } = draft;
  const { m, where } = context;
  const { field } = use;
  const own = new Float64Array(routeCount(field.sides));
  readInOrder(draft, use, own, use.role === "rate" ? () => false : undefined);
  figures.fill(NaN);
  const taken = new Map<number, number>();
  own.forEach((figure, k) => {
    if (Number.isNaN(figure)) return;
    const sample = sampleAt(field.sides, k);
    const found = locate(field.sides, sample, sides);
    const cellOf = (route: number): Area => field.cells.cell(...spotOf(field, sampleAt(field.sides, route)));
    const names = [sample.from, sample.to].map((name, end) => field.sides[end].names[name]);
    if (found) {
      const route = routeOf(sides, found);
      const first = taken.get(route);
      if (first !== undefined && own[first] !== figure)
        throw routeTwice(draft, names.join(" → "), cellOf(first), cellOf(k));
      taken.set(route, k);
      figures[route] = figure;
      return;
    }
    const end = [sample.from, sample.to].findIndex((name, one) => !rosters[one].idOf.has(field.sides[one].keys[name]));
    const near = end < 0 ? undefined : nearestName(names[end], rosters[end].names);
    // A list of limits may be kept for more places than are planned, but a name that nearly matches is a slip.
    if (
      end >= 0 &&
      figure !== ROLES[use.role].blank &&
      (near || field.column === undefined || use.role === "minimum")
    ) {
      const area = field.sides[end].cellOf(end === FROM ? sample.from : sample.to);
      throw new UserError(m.reader.unknownName(where(area), names[end], near), { area });
    }
    if (use.role === "minimum" && figure > 0 && draft.layout.stages.length === 1)
      throw new UserError(m.refusal.minimumAboveLimit(`${where(cellOf(k))} (${names.join(" → ")})`), {
        area: cellOf(k),
      });
  });
}

/** For each route of the use's stage. NaN where its cell is blank, or it has none. */
export function readRouteField(
  draft: Draft,
  use: Use<RouteField>,
  stage: Stage,
  isWanted?: (route: number) => boolean,
): Float64Array {
  const figures = new Float64Array(routeCount(stage.sides));
  const isInOrder = use.field.sides.every(({ keys }, end) => keys === stage.sides[end].keys);
  if (isInOrder) readInOrder(draft, use, figures, isWanted);
  else readByName(draft, use, stage, figures);
  return figures;
}

function routeTwice({ context, layout }: Draft, route: string, first: Area, area: Area): UserError {
  const { m, where } = context;
  return (
    differingRows(context, layout.fields, first, area, route) ??
    new UserError(m.reader.routeTwice(route, where(first), where(area)), { area })
  );
}

/** The ends of all routes, by their places' positions in the rosters. */
export function routeEnds(draft: Draft): { from: Int32Array; to: Int32Array } {
  const { layout, rosters } = draft;
  const counts = layout.stages.map(({ sides }) => routeCount(sides));
  const [from, to] = [FROM, TO].map((end) => {
    const places = new Int32Array(counts.reduce((a, b) => a + b));
    let route = 0;
    layout.stages.forEach(({ sides }, k) => {
      const [side, ids, width] = [sides[end], rosters[end].idsOf(sides[end].keys), sides[TO].at.length];
      for (let own = 0; own < counts[k]; own++)
        places[route++] = ids[side.index ? nameAt(side, own) : end === FROM ? Math.floor(own / width) : own % width];
    });
    return places;
  });
  return { from, to };
}

/** @throws UserError for the first route that is listed a second time. */
export function checkListedOnce(
  draft: Draft,
  { from, to }: { from: Int32Array; to: Int32Array },
  stageOf: (route: number) => [Stage, number],
): void {
  const [sources, destinations] = draft.rosters;
  // Each source's routes as a chain, so that the work grows in line with the routes.
  const [head, next] = [new Int32Array(sources.names.length).fill(-1), new Int32Array(from.length)];
  for (let route = from.length - 1; route >= 0; route--) [next[route], head[from[route]]] = [head[from[route]], route];
  const last = new Int32Array(destinations.names.length).fill(-1);
  let twice: [number, number] | undefined;
  head.forEach((first, source) => {
    for (let route = first; route >= 0; route = next[route]) {
      const earlier = last[to[route]];
      if (earlier >= 0 && from[earlier] === source && route < (twice?.[1] ?? Infinity)) twice = [earlier, route];
      last[to[route]] = route;
    }
  });
  if (!twice) return;
  const [first, second] = twice.map((route) => {
    const [stage, own] = stageOf(route);
    const [{ table, sides }, cell] = [
      stage,
      cellIn({ ...stage.table.routeFields[0], sides: stage.sides }, stage, own) as Area,
    ];
    return table.block
      ? cell
      : sides.map((side) => ({ ...cell, left: side.cellOf(0)?.left ?? cell.left })).reduce(enclose);
  });
  throw routeTwice(draft, `${sources.names[from[twice[1]]]} → ${destinations.names[to[twice[1]]]}`, first, second);
}
