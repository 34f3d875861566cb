// Reads a figure for each route. The routes are those of the stages, one stage after the other.
import type { Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { ROLES } from "../../roles/roles.ts";
import { CLOSED, EMPTY, ROWS } from "../sheet/cells.ts";
import { isInfinite } from "../sheet/marks.ts";
import type { RouteField } from "../fields/field.ts";
import { locate, routeCount, sampleAt, spotOf, type Sample, type Sides } from "../fields/route-fields.ts";
import { isNegativeHeading, statusOf } from "../sheet/status.ts";
import { nearestName } from "../names.ts";
import { FROM, type Stage, type Use } from "../roles/layout.ts";
import { badCell, routeTwice } from "./faults.ts";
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

function statusIn(draft: Draft, use: Use<RouteField>, sample: Sample): number {
  const { field } = use;
  return (
    statusOf(field.cells.text(...spotOf(field, sample)), isNegativeHeading(field.text)) ?? oddFigure(draft, use, sample)
  );
}

/** In the field's own order. NaN where its cell is blank. */
export function readInOrder(draft: Draft, use: Use<RouteField>, isWanted?: (route: number) => boolean): Float64Array {
  const figures = new Float64Array(routeCount(use.field.sides));
  if (use.role === "status") return figures.map((_, route) => statusIn(draft, use, sampleAt(use.field.sides, route)));
  const { cells, sides, column } = use.field;
  const [from, to] = sides;
  const lowest = ROLES[use.role].mayBeNegative ? -Number.MAX_VALUE : ROLES[use.role].mustBe ? Number.MIN_VALUE : 0;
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
  return figures;
}

/** Visits the figures of a field from another table, with the stage's entry for the same route and the field's own. */
export function visitByName(
  draft: Draft,
  use: Use<RouteField>,
  { sides }: Stage,
  visit: (entry: number, figure: number, own: number, name: string) => void,
): void {
  const { context, rosters } = draft;
  const { m, where } = context;
  const { field } = use;
  const own = readInOrder(draft, use, use.role === "rate" ? () => false : undefined);
  own.forEach((figure, k) => {
    if (Number.isNaN(figure)) return;
    const sample = sampleAt(field.sides, k);
    const found = locate(field.sides, sample, sides);
    const cellOf = (route: number): Area => field.cells.cell(...spotOf(field, sampleAt(field.sides, route)));
    const names = [sample.from, sample.to].map((name, end) => field.sides[end].names[name]);
    if (found) return visit(routeOf(sides, found), figure, k, names.join(" → "));
    const isInNoStage = !draft.layout.stages.some((stage) => locate(field.sides, sample, stage.sides));
    if (use.role === "current" && figure > 0 && isInNoStage) {
      const area = cellOf(k);
      context.remarks.push({
        text: m.coordinates.uncostedToday(`${where(area)} (${names.join(" → ")})`),
        area,
        warning: true,
      });
      return void draft.unknownToday.push(area);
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

/** The field has the stage's own order, which is the fast way. */
export const isInOrder = ({ sides }: RouteField, stage: Stage): boolean =>
  sides.every(({ keys }, end) => keys === stage.sides[end].keys);

/** For each route of the use's stage. NaN where its cell is blank, or it has none. */
export function readRouteField(
  draft: Draft,
  use: Use<RouteField>,
  stage: Stage,
  isWanted?: (route: number) => boolean,
): Float64Array {
  if (isInOrder(use.field, stage)) return readInOrder(draft, use, isWanted);
  const [{ field }, figures] = [use, new Float64Array(routeCount(stage.sides)).fill(NaN)];
  const taken = new Map<number, number>();
  const cellOf = (own: number): Area => field.cells.cell(...spotOf(field, sampleAt(field.sides, own)));
  visitByName(draft, use, stage, (route, figure, own, name) => {
    const first = taken.get(route);
    if (first !== undefined && figures[route] !== figure)
      throw routeTwice(draft, field, name, cellOf(first), cellOf(own));
    taken.set(route, own);
    figures[route] = figure;
  });
  return figures;
}
