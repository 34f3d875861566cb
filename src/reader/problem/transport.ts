// What a unit costs on each route of a stage: one field, several parts, or a distance times a rate.
import { UserError } from "../../cells/user-error.ts";
import { says } from "../../roles/heading.ts";
import type { RouteField } from "../fields/field.ts";
import { sampleAt } from "../fields/route-fields.ts";
import { FROM, usesOf, type Stage, type Use } from "../roles/layout.ts";
import { badCell } from "./faults.ts";
import { PlaceFigures, readPlaceField, type Draft } from "./place-figures.ts";
import { cellIn, readRouteField } from "./route-figures.ts";

export const routeUses = (
  { layout }: Pick<Draft, "layout">,
  stage: Stage,
  ...roles: Use["role"][]
): Use<RouteField>[] =>
  usesOf(layout, ...roles).filter((use): use is Use<RouteField> => use.stage === stage && use.field.keys === "route");

function applyRate(draft: Draft, stage: Stage, distances: Use<RouteField>, figures: Float64Array): void {
  const { context, layout, rosters } = draft;
  const use = usesOf(layout, "rate").find((one) => one.stage === stage);
  const isOpen = (route: number): boolean => Number.isFinite(figures[route]);
  const ids = rosters[FROM].idsOf(stage.sides[FROM].keys);
  const sourceOf = (route: number): number => ids[sampleAt(stage.sides, route).from];
  const bySource = new PlaceFigures();

  function rates(): (route: number) => number | undefined {
    const { field } = use ?? {};
    if (!use || !field) return () => context.input.rate ?? 1;
    if (field.keys === "route") {
      const byRoute = readRouteField(draft, { ...use, field }, stage, isOpen);
      return (route) => byRoute[route];
    }
    if (field.keys === "place") {
      readPlaceField(draft, { ...use, field }, FROM, bySource);
      return (route) => bySource.values.get(sourceOf(route));
    }
    const rate = field.cells.number(field.area.top, field.area.left);
    if (!(rate >= 0 && rate < Infinity)) throw badCell(context, field.cells, field.area, "rate", field.text);
    return () => rate;
  }
  const rateOf = rates();
  for (let route = 0; route < figures.length; route++) {
    if (!isOpen(route)) continue;
    figures[route] *= rateOf(route) ?? NaN;
    if (isOpen(route) || !use) continue;
    const [name, cell] = [rosters[FROM].names[sourceOf(route)], bySource.cellOf(sourceOf(route))];
    if (cell) throw badCell(context, use.field.cells, cell, "rate", name);
    const area = cellIn(distances.field, stage, route);
    throw new UserError(context.m.reader.noEntry(context.where(area), name, "rate", context.where(use.field.area)), {
      area,
    });
  }
}

/** Infinity closes a route. */
export function transportCosts(draft: Draft, stage: Stage): Float64Array {
  const uses = routeUses(draft, stage, "cost", "distance");
  const isExtra = ({ field }: Use): boolean =>
    says(field.heading, "surcharge") && !uses.every((use) => says(use.field.heading, "surcharge"));
  const [costs, ...parts] = uses.map((use) => {
    const figures = readRouteField(draft, use, stage);
    if (use.role === "distance" && (draft.context.input.rate !== undefined || usesOf(draft.layout, "rate").length > 0))
      applyRate(draft, stage, use, figures);
    // Where there is no toll, the route is open all the same.
    const blank = isExtra(use) ? 0 : Infinity;
    if (blank === Infinity && !figures.includes(NaN)) return figures;
    for (let route = 0; route < figures.length; route++)
      if (Number.isNaN(figures[route]) || (blank === 0 && figures[route] === Infinity)) figures[route] = blank;
    return figures;
  });
  for (const part of parts) for (let route = 0; route < costs.length; route++) costs[route] += part[route];
  return costs;
}
