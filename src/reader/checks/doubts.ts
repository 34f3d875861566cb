// What could make the best reading the wrong problem, although each of its fields has a clear role.
import { says } from "../../roles/heading.ts";
import { FROM } from "../build/roster.ts";
import { arithmeticOf } from "../propose/arithmetic.ts";
import { answerWith, doubt, whichRole, withCode } from "../propose/asking.ts";
import { firstFigure, isInList, samplesOf, type Item, type PlaceItem, type RouteItem } from "../propose/item.ts";
import { isOfHubs } from "../propose/margins.ts";
import { figuresAt, isKeyedBy, isUsed, placeUses, usesOf, type Doubt, type Use } from "../propose/network.ts";
import { costUse, isChosen, type Proposal } from "../propose/proposal.ts";
import { withdraw } from "../propose/rules.ts";
import { keyAt, type Side } from "../propose/side.ts";
import { isNear } from "../sheet/arithmetic.ts";
import { leftovers } from "./leftovers.ts";
import { currencyDoubts, unitDoubts } from "./units.ts";

const PRODUCTION = /produ[ck]tion|manufacturing|herstell/i;
const GROSS = /revenue|price|preis|erl(?:ö|oe)s|cost|kosten/i;
const STOCK = /stock|inventory|on hand|bestand|vorrat/i;

/** Whether the routes' figures hold what a unit costs at its source: true, false if they may, undefined if nothing says so. */
function includes({ stages, onRoutes }: Proposal, { item, stage, ground }: Use, own: Item): boolean | undefined {
  const { text, heading, owner } = item;
  if (ground === "total" && stage) {
    const parts = arithmeticOf(onRoutes[stages.indexOf(stage)]).totals.get(item as RouteItem);
    return parts?.some((part) => says(part.heading, "unit-cost")) || undefined;
  }
  // A profit is net of it.
  if (says(heading, "profit")) return GROSS.test(text) ? undefined : heading?.fit === "exact";
  if (says(heading, "cost", "unit-cost") && PRODUCTION.test(text)) {
    if (/\bin[ck]l/i.test(text)) return true;
    // "Production and shipping costs" may be the title of a table that has both, or of the whole sheet.
    if (/\b(?:and|und|plus)\b|[+&]/i.test(text))
      return owner?.block && owner === own.owner ? undefined : /cost\b/i.test(text);
  }
  const isOneOfSeveral = onRoutes.flat().some((other) => other !== item && says(other.heading, "cost"));
  return /landed|delivered|frei haus/i.test(text) || (heading?.isTotal && isOneOfSeveral) ? false : undefined;
}

/** A production cost counts once. Where the costs surely hold it, it is taken back with a warning. */
function doubleCounting(proposal: Proposal): Doubt[] {
  const { context } = proposal;
  const { m, cite } = context;
  return placeUses(proposal, "unit-cost").flatMap(({ item, ground }) => {
    const total =
      ground === "choice"
        ? undefined
        : usesOf(proposal, "cost").find((use) => includes(proposal, use, item) !== undefined);
    if (!total) return [];
    const [without, onTop] = (["nothing", "unit-cost"] as const).map((role) => answerWith(context, item, role));
    if (!includes(proposal, total, item) || isOfHubs(proposal, item))
      return [doubt(m.reader.mayBeIncluded(cite(item), cite(total.item)), [item], [without, onTop])];
    withdraw(proposal, "unit-cost", (one) => one === item);
    proposal.remarks.push({
      text: m.reader.included(cite(item), cite(total.item)),
      area: item.area,
      warning: true,
      answers: [onTop],
    });
    return [];
  });
}

/** Whole trucks need a cost and a size, and a cost for each unit that is only their quotient must not be paid again. */
function trucks(proposal: Proposal): Doubt[] {
  const { context } = proposal;
  const { m, cite, input } = context;
  const [costs, sizes] = [usesOf(proposal, "truck-cost"), usesOf(proposal, "truck-size")];
  const given = input.given?.["truck-size"];
  if (costs.length === 0 && given !== undefined)
    proposal.remarks.push({ text: m.rules.needsTrucks(m.roles["truck-size"]), warning: true });
  const lone = costs.length === 0 ? sizes.at(0) : sizes.length === 0 && given === undefined ? costs[0] : undefined;
  if (lone)
    return [doubt(m.rules.needsTrucks(cite(lone.item)), [lone.item], [answerWith(context, lone.item, "nothing")])];
  return usesOf(proposal, "cost").flatMap((unit) => {
    const [truck, size] = [costs, sizes].map((some) => some.find(({ stage }) => (stage ?? unit.stage) === unit.stage));
    if (!truck || (unit.ground === "choice" && truck.ground === "choice") || says(unit.item.heading, "surcharge"))
      return [];
    const on = (use: Use | undefined, route: string): number =>
      !use
        ? (given ?? NaN)
        : use.item.shape === "route"
          ? (samplesOf(use.item).get(route)?.figure ?? NaN)
          : firstFigure(use.item);
    const samples = [...samplesOf(unit.item as RouteItem).keys()].map((route) => [
      on(unit, route),
      on(truck, route) / on(size, route),
    ]);
    const known = samples.filter((figures) => figures.every(Number.isFinite));
    // The quotient may have been rounded to cents.
    if (known.length === 0 || !known.every(([each, share]) => isNear(each, share) || Math.abs(each - share) <= 0.005))
      return [];
    const items = [unit.item, truck.item];
    return [
      doubt(
        m.rules.twiceByTruck(cite(unit.item), cite(truck.item)),
        items,
        items.map((item) => answerWith(context, item, "nothing")),
      ),
    ];
  });
}

/** Some place or route has more than one row. */
function repeats(item: Item): boolean {
  const sides = isInList(item)
    ? item.owner?.sides
    : item.shape === "place"
      ? [item.side]
      : item.shape === "route"
        ? item.sides
        : undefined;
  if (!sides || !isInList(item)) return sides?.some(({ keys, at }) => keys.length < at.length) ?? true;
  const pairs = new Set<number>();
  return sides[0].index.some(
    (name, k) => pairs.size === pairs.add(name * sides[1].keys.length + sides[1].index[k]).size,
  );
}

/** A Period column may be only a note, and with periods a stock may be there once or in each. */
function periods(proposal: Proposal): Doubt[] {
  const { context } = proposal;
  const { m, cite } = context;
  const keyed = proposal.uses.filter(({ item }) => isKeyedBy(item, "period"));
  const columns = [
    ...new Set(keyed.flatMap(({ item }) => item.keys.flatMap((key) => (key.key === "period" ? key.columns : [])))),
  ];
  const isMeant =
    keyed.some(({ item }) => item.family ?? repeats(item)) ||
    columns.length === 0 ||
    columns.some((column) => context.choiceFor(column)) ||
    ["supply", "demand"].every((role) => keyed.some((use) => use.role === role));
  const without = {
    label: m.reader.leaveOut(m.format.list(columns.map(cite))),
    decisions: { choices: columns.flatMap((column) => answerWith(context, column, "nothing").decisions.choices ?? []) },
  };
  if (!isMeant)
    return [
      {
        text: m.rules.onePeriodEach(cite(columns[0])),
        area: columns[0].area,
        items: [],
        answers: [without, answerWith(context, columns[0], "period")],
      },
    ];
  const isStock = (item: PlaceItem): boolean =>
    says(item.heading, "supply") &&
    STOCK.test(item.text) &&
    !context.choiceFor(item) &&
    !proposal.isRival(item) &&
    !isKeyedBy(item, "period");
  return (keyed.length > 0 ? proposal.atPlaces.filter(isStock) : []).map((item) => {
    const answers = (["opening-stock", isUsed(proposal, item) ? "supply" : "nothing"] as const).map((role) =>
      answerWith(context, item, role),
    );
    return doubt(m.rules.isItOpening(cite(item)), [item], answers);
  });
}

/** A pivot table names each place once, at the top of its rows. Any other blank name is a slip. */
function blankNames(proposal: Proposal): Doubt[] {
  const { context } = proposal;
  const { m, where } = context;
  const sides = proposal.uses.flatMap(({ item }): Side[] =>
    item.strip?.block || !item.strip
      ? []
      : item.shape === "place"
        ? [item.side]
        : item.shape === "route"
          ? [...item.sides]
          : [],
  );
  return [...new Set(sides)].flatMap((side) => {
    const { labels, at } = side;
    const [first] = labels?.blanks ?? [];
    if (!labels || first === undefined || context.accepts("as-above")) return [];
    const isPivot =
      first > 0 &&
      at.length - labels.blanks.size === labels.names.length &&
      2 * labels.blanks.size >= at.length &&
      labels.blanks.size > 1;
    const area = labels.cellAt(first);
    const answers = keyAt(side, first) === "" ? undefined : [withCode(m.reader.asAbove, "as-above")];
    return isPivot ? [] : [{ text: m.reader.noName(where(area)), area, answers, items: [] }];
  });
}

/** In a list, one fixed cost on every row could as well be each route's. */
function fixedOrCharge(proposal: Proposal): Doubt[] {
  const isUniform = (figures: number[]): boolean => new Set(figures).size === 1 && figures[0] > 0;
  const hasOwnSupply = placeUses(proposal, "supply").some(({ item }) => isInList(item));
  return placeUses(proposal, "fixed-cost")
    .filter(
      ({ item, ground }) =>
        isInList(item) &&
        ground !== "choice" &&
        !hasOwnSupply &&
        isUniform([...figuresAt(proposal, item, FROM).values()]),
    )
    .map(({ item }) => whichRole(proposal.context, item, ["fixed-cost", "charge"]));
}

/** The chosen sheet holds neither a field of the reading nor its plan, and only shares some names with it. */
function otherSheet(proposal: Proposal): Doubt[] {
  const { context, uses, companions } = proposal;
  const parts = [
    ...uses.map(({ item }) => item),
    ...companions.flat().flatMap(({ table }) => (table.plan ? [table] : [])),
  ];
  if (isChosen(proposal) || context.accepts("elsewhere") || parts.some(({ region }) => region.standing === "home"))
    return [];
  const [{ item }, { reader }] = [costUse(proposal), context.m];
  return [
    doubt(reader.elsewhere(context.cite(item)), [item], [withCode(reader.takeSheet(item.area.sheet), "elsewhere")]),
  ];
}

function profits({ context: { input, m, cite }, uses }: Proposal): Doubt[] {
  const item = usesOf({ uses }, "cost").find((use) => says(use.item.heading, "profit"))?.item;
  if (!item || input.maximize !== undefined) return [];
  const answers = [true, false].map((maximize) => ({ label: m.reader.goal(maximize), decisions: { maximize } }));
  return [doubt(m.reader.profits(cite(item)), [item], answers)];
}

/** All questions about a reading, the most basic first. What only needs a warning is added to its remarks. */
export function doubtsAbout(proposal: Proposal): Doubt[] {
  const [{ doubts, remarks }, included] = [leftovers(proposal), doubleCounting(proposal)];
  proposal.remarks.push(...remarks);
  return [
    ...otherSheet(proposal),
    ...blankNames(proposal),
    ...periods(proposal),
    ...proposal.doubts,
    ...fixedOrCharge(proposal),
    ...trucks(proposal),
    ...doubts,
    ...currencyDoubts(proposal),
    ...unitDoubts(proposal),
    ...included,
    ...profits(proposal),
  ];
}
