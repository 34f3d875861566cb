// What the user should know about a reading: what was assumed, and what looks odd.
import { box, intersect, overlaps, type Area } from "../../cells/area.ts";
import type { Grid } from "../../cells/grid.ts";
import type { Remark } from "../../cells/user-error.ts";
import type { Problem } from "../../problem/problem.ts";
import { headingOf, says, saysExactly } from "../../roles/heading.ts";
import { COLUMNS, countFrom, EMPTY, FIGURE, LABEL, ROWS } from "../sheet/cells.ts";
import { isNear } from "../blocks/sums.ts";
import { FROM, placeUses, usesOf } from "../roles/layout.ts";
import { isSelfContained } from "../roles/rivals.ts";
import { isInMiles } from "./coordinates.ts";
import type { Draft } from "./place-figures.ts";
import { nearTwins, otherSpellings } from "./twins.ts";

const total = (values: Float64Array): number => Number(values.reduce((a, b) => a + b, 0).toPrecision(15));

function corner({ context, layout }: Draft, { atPlaces }: Problem): Remark[] {
  const [supply, demand] = (["supply", "demand"] as const).map((role) => placeUses(layout, role)[0]?.field);
  if (!supply?.fits || !demand?.fits || supply.cells !== demand.cells || supply.labels.axis === demand.labels.axis)
    return [];
  const area = supply.cells.cellOn(supply.labels.axis, demand.line, supply.line);
  const [value, totals] = [supply.cells.number(area.top, area.left), [total(atPlaces.supply), total(atPlaces.demand)]];
  if (Number.isNaN(value) || totals.some((sum) => isNear(value, sum))) return [];
  return [
    { text: context.m.reader.cornerDisagrees(context.where(area), value, totals[0], totals[1]), area, warning: true },
  ];
}

/** A table that has grown since its range was chosen would lose its new lines unnoticed. */
function edges({ context, layout }: Draft, area: Area, grid: Grid): Remark[] {
  const cells = context.cellsOf(grid);
  const below = area.rows > 1 ? box(area.top + area.rows, area.left, 1, area.columns) : undefined;
  const beside = area.columns > 1 ? box(area.top, area.left + area.columns, area.rows, 1) : undefined;
  return [[ROWS, below] as const, [COLUMNS, beside] as const].flatMap(([axis, edge]) => {
    const next = edge && intersect({ ...area, ...edge }, grid.area);
    if (!next || layout.uses.some(({ field }) => overlaps(field.area, next))) return [];
    const [line, first, count] = axis === ROWS ? [next.top, next.left, next.columns] : [next.left, next.top, next.rows];
    const figures = countFrom(first, count).filter((cross) => cells.kindOn(axis, line, cross) === FIGURE).length;
    // In a list, only the columns of figures go on.
    const isGoingOn =
      layout.stages[0].table.block || axis === COLUMNS
        ? 2 * figures > count
        : figures > 0 && cells.kind(line, layout.stages[0].sides[FROM].cellOf(0)?.left ?? 0) !== 0;
    return isGoingOn && count > 1
      ? [{ text: context.m.reader.goesOn(context.where(next), context.where(area)), area: next, warning: true }]
      : [];
  });
}

/** A list of routes without a figure is no field, so the account would not show that it was left out. */
function bareRoutes({ context, rosters }: Draft): Remark[] {
  return context.input.regions.flatMap(({ grid, area: whole, standing }) => {
    const cells = context.cellsOf(grid).within(whole);
    const isBare = ({ top, left }: Area): boolean =>
      saysExactly(headingOf(cells.text(top, left + 1)), "to") &&
      [left - 1, left + 2].every((column) => cells.kind(top, column) === EMPTY) &&
      rosters[FROM].idOf.has(context.names.keyOf(cells.text(top + 1, left)));
    const heads = standing === "outside" ? [] : cells.find(LABEL, (text) => /^(?:from|von|origin|source)$/i.test(text));
    return heads
      .filter(isBare)
      .map((area) => ({ text: context.m.coordinates.bareRoutes(context.where(area)), area, warning: true }));
  });
}

function assumptions({ context, layout }: Draft): Remark[] {
  const { m, where, cite, input } = context;
  const [supply, demand] = (["supply", "demand"] as const).map((role) => usesOf(layout, role, "net-supply")[0]);
  const [{ table, sides }] = layout.stages;
  // Over a whole table, "Transport plan" is just the sheet's title.
  const isPlanLike = Boolean(table.plan) && !(isSelfContained(table) && says(table.routeFields[0].heading, "plan"));
  const remarks: Remark[] = [];
  if (!layout.has.includes(true)) remarks.push({ text: m.reader.assignment, warning: !input.assignment });
  else if (supply && demand && [supply, demand].some(({ ground }) => ground === "position" || ground === "unit"))
    remarks.push({
      text: m.reader.marginsAssumed(where(supply.field.area), where(demand.field.area)),
      area: supply.field.area,
    });
  if (table.block && sides[FROM].axis === COLUMNS && layout.stages.length === 1)
    remarks.push({ text: m.reader.transposed });
  for (const stage of layout.stages) {
    const parts = usesOf(layout, "cost", "distance").filter((use) => use.stage === stage);
    if (parts.length > 1) remarks.push({ text: m.reader.addedUp(parts.map(({ field }) => cite(field))) });
  }
  for (const { field, role, ground } of usesOf(layout, "cost", "distance")) {
    const isUnrated = role === "distance" && usesOf(layout, "rate").length === 0;
    if (field.keys === "route" && field.isMeasured) continue;
    if (isUnrated)
      remarks.push({
        text:
          input.given?.rate === undefined ? m.reader.bareDistances(cite(field)) : m.reader.givenRate(input.given.rate),
        area: field.area,
      });
    else if (ground === "total") remarks.push({ text: m.reader.totalOfParts(cite(field)), area: field.area });
    else if (ground !== "choice" && (isPlanLike || says(field.heading, "measure")))
      remarks.push({
        text: m.reader.costsAssumed(cite(field)),
        area: field.area,
        warning: isPlanLike && layout.has.includes(true),
      });
  }
  return remarks;
}

function aboutCoordinates(draft: Draft, { settings, places, sources, hasHubs }: Problem): Remark[] {
  const {
    context: { m, input },
    layout,
  } = draft;
  if (settings?.detour === undefined)
    return input.given?.detour === undefined ? [] : [{ text: m.coordinates.noDetour, warning: true }];
  const [use] = usesOf(layout, "distance").filter(({ field }) => field.keys === "route" && field.isMeasured);
  const isUnrated = use && usesOf(layout, "rate").length === 0 && input.given?.rate === undefined;
  const unit = usesOf(layout, "latitude").length === 0 ? undefined : isInMiles(draft) ? "mile" : "km";
  return [
    { text: m.coordinates.straight(settings.detour, unit) },
    ...(isUnrated
      ? [{ text: m.coordinates.unrated, warning: usesOf(layout, "unit-cost", "fixed-cost", "penalty").length > 0 }]
      : []),
    ...(use ? bareRoutes(draft) : []),
    ...(use && hasHubs
      ? [{ text: m.coordinates.throughHubs(places.slice(layout.stages[0].sides[FROM].keys.length, sources)) }]
      : []),
  ];
}

function aboutKeys({ context, layout }: Draft, { periods }: Problem): Remark[] {
  const { m, cite } = context;
  const products = layout.uses.flatMap(({ field }) =>
    field.wide?.key === "product" && !context.input.columns ? [field] : [],
  );
  return [
    ...products.slice(0, 1).map(({ wide, area }) => ({
      text: m.rules.takenAsProducts(wide?.members.map(({ field }) => cite(field)) ?? []),
      area,
    })),
    // Only stock makes the order matter.
    ...(periods && usesOf(layout, "holding-cost", "opening-stock").length > 0
      ? [{ text: m.rules.order(periods) }]
      : []),
  ];
}

export function remarksOn(draft: Draft, problem: Problem): Remark[] {
  const { context, layout } = draft;
  const { m, input } = context;
  const chosen = context.choices.findIndex(({ role, area }) => role === "cost" && area);
  const [{ region }] = layout.stages.map(({ table }) => table);
  const range =
    chosen >= 0 && layout.stages[0].table.block
      ? { ...input.choices?.[chosen], area: context.choices[chosen].area }
      : region;
  const used = layout.uses.map(({ field }) => field.cells);
  const guess = used.find(({ texts }) => texts.guess)?.texts.guess;
  return [
    ...assumptions(draft),
    ...aboutCoordinates(draft, problem),
    ...aboutKeys(draft, problem),
    ...layout.remarks,
    ...context.remarks,
    ...corner(draft, problem),
    ...otherSpellings(draft),
    ...nearTwins(draft, problem),
    ...(range.area && range.grid && !layout.stages[0].table.routeFields[0].isMeasured
      ? edges(draft, range.area, range.grid)
      : []),
    ...(used.some(({ grid }) => grid.hidden) ? [{ text: m.reader.hidden, warning: true }] : []),
    ...(guess ? [{ text: m.reader.decimalGuessed(guess.text, guess.value) }] : []),
  ];
}
