// What the user should know about a proposed reading: what was assumed, and what looks odd around it.
import { box, intersect, overlaps, type Area } from "../../cells/area.ts";
import type { Grid } from "../../cells/grid.ts";
import type { Remark } from "../../cells/user-error.ts";
import type { Problem } from "../../problem/problem.ts";
import { says } from "../../roles/heading.ts";
import { tidySum } from "../../solver/quantities.ts";
import { FROM, MARGIN_AT } from "../build/roster.ts";
import { isSelfContained, placeUses, usesOf } from "../propose/network.ts";
import type { Proposal } from "../propose/proposal.ts";
import { isNear } from "../sheet/arithmetic.ts";
import { COLUMNS, countFrom, EMPTY, FIGURE, ROWS } from "../sheet/cells.ts";

function corner(proposal: Proposal, { atPlaces }: Problem): Remark[] {
  const [supply, demand] = MARGIN_AT.map((role) => placeUses(proposal, role).at(0)?.item);
  if (!supply?.fits || !demand?.fits || supply.cells !== demand.cells || supply.strip.axis === demand.strip.axis)
    return [];
  const area = supply.cells.cellOn(supply.strip.axis, demand.line.at, supply.line.at);
  const [value, totals] = [supply.cells.number(area.top, area.left), MARGIN_AT.map((role) => tidySum(atPlaces[role]))];
  const { m, where } = proposal.context;
  if (Number.isNaN(value) || totals.some((total) => isNear(value, total))) return [];
  return [{ text: m.reader.cornerDisagrees(where(area), value, totals[0], totals[1]), area, warning: true }];
}

/** A table that has grown since its range was chosen would lose its new lines unnoticed. */
function edges({ context, uses, stages: [{ table, sides }] }: Proposal, area: Area, grid: Grid): Remark[] {
  const cells = context.book.cellsOf(grid);
  const below = area.rows > 1 ? box(area.top + area.rows, area.left, 1, area.columns) : undefined;
  const beside = area.columns > 1 ? box(area.top, area.left + area.columns, area.rows, 1) : undefined;
  return [[ROWS, below] as const, [COLUMNS, beside] as const].flatMap(([axis, edge]) => {
    const next = edge && intersect({ ...area, ...edge }, grid.area);
    if (!next || uses.some(({ item }) => overlaps(item.area, next))) return [];
    const [line, first, count] = axis === ROWS ? [next.top, next.left, next.columns] : [next.left, next.top, next.rows];
    const figures = countFrom(first, count).filter((cross) => cells.kindOn(axis, line, cross) === FIGURE).length;
    // In a list, only the columns of figures go on.
    const isGoingOn =
      table.block || axis === COLUMNS
        ? 2 * figures > count
        : figures > 0 && cells.kind(line, sides[FROM].naming?.range[0].left ?? 0) !== EMPTY;
    return isGoingOn && count > 1
      ? [{ text: context.m.reader.goesOn(context.where(next), context.where(area)), area: next, warning: true }]
      : [];
  });
}

function aboutCosts(proposal: Proposal): Remark[] {
  const { m, cite, input } = proposal.context;
  const [{ table }] = proposal.stages;
  // Over a whole table, "Transport plan" is just the sheet's title.
  const isPlanLike = Boolean(table.plan) && !(isSelfContained(table) && says(table.figures[0].heading, "plan"));
  const uses = usesOf(proposal, "cost", "distance").filter(({ item }) => item === (item.family?.[0] ?? item));
  const sums = proposal.stages
    .map((stage) => uses.filter((use) => use.stage === stage))
    .filter(({ length }) => length > 1);
  return [
    ...sums.map((parts) => ({ text: m.reader.addedUp(parts.map(({ item }) => cite(item))) })),
    ...uses.flatMap(({ item, role, ground }): Remark[] => {
      const [{ area }, rate] = [item, input.given?.rate];
      if (role === "distance" && usesOf(proposal, "rate").length === 0)
        return [{ text: rate === undefined ? m.reader.bareDistances(cite(item)) : m.reader.givenRate(rate), area }];
      if (ground === "total") return [{ text: m.reader.totalOfParts(cite(item)), area }];
      const isAssumed = ground !== "choice" && (isPlanLike || says(item.heading, "measure"));
      return isAssumed
        ? [{ text: m.reader.costsAssumed(cite(item)), area, warning: isPlanLike && proposal.has.includes(true) }]
        : [];
    }),
  ];
}

function aboutLayout(proposal: Proposal): Remark[] {
  const { m, where, cite, input, isPrefixed } = proposal.context;
  const [supply, demand] = MARGIN_AT.map((role) => usesOf(proposal, role, "net-supply").at(0));
  const [{ table, sides }] = proposal.stages;
  const isAssumed =
    supply && demand && [supply, demand].some(({ ground }) => ground === "position" || ground === "unit");
  const products = proposal.uses.find(
    ({ item }) => item.family && item.keys.at(-1)?.key === "product" && !input.columns,
  )?.item;
  // A list of routes without a figure is no field, so the account would not show that it was left out.
  const bare = table.isMeasured ? proposal.bareLists : [];
  return [
    !proposal.has.includes(true) && { text: m.reader.assignment, warning: !input.assignment },
    isAssumed && {
      text: m.reader.marginsAssumed(where(supply.item.area), where(demand.item.area)),
      area: supply.item.area,
    },
    table.block && sides[FROM].axis === COLUMNS && proposal.stages.length === 1 && { text: m.reader.transposed },
    isPrefixed && { text: m.reader.numberedApart },
    products && { text: m.rules.takenAsProducts(products.family?.map(cite) ?? []), area: products.area },
    ...bare.map((area) => ({
      text: m.coordinates.bareRoutes(where({ ...area, rows: 1, columns: 1 })),
      area,
      warning: true,
    })),
  ].filter((remark) => typeof remark === "object");
}

export function assumptionsIn(proposal: Proposal, problem: Problem): Remark[] {
  const {
    context,
    stages: [{ table }],
  } = proposal;
  const chosen = context.choices.findIndex(({ role, area }) => role === "cost" && area);
  const { area, grid } =
    chosen >= 0 && table.block
      ? { ...context.input.choices?.[chosen], area: context.choices[chosen].area }
      : table.region;
  return [
    ...aboutLayout(proposal),
    ...aboutCosts(proposal),
    ...proposal.remarks,
    ...corner(proposal, problem),
    ...(area && grid && !table.isMeasured ? edges(proposal, area, grid) : []),
  ];
}
