// No figure that would change the plan is left unexplained: it is a question, or at least a warning.
import { box } from "../../cells/area.ts";
import type { Remark } from "../../cells/user-error.ts";
import { COSTS, headingOf, says, saysExactly } from "../../roles/heading.ts";
import { isRole, ROLES, rolesFor, rolesWhere, type Role } from "../../roles/roles.ts";
import { FROM } from "../build/roster.ts";
import { isResult } from "../propose/arithmetic.ts";
import { answerWith, doubt, notApplied, whichRole } from "../propose/asking.ts";
import { firstFigure, isInList, type Item, type LooseItem, type PlaceItem, type RouteItem } from "../propose/item.ts";
import { figuresAt, isFree, isHere, isKeyedBy, placeUses, usesOf, type Doubt } from "../propose/network.ts";
import { marginsOf, type Proposal } from "../propose/proposal.ts";
import { figuresFor, isWorking } from "../propose/rules.ts";
import { ALLOWED } from "../propose/statuses.ts";
import { countFrom, LABEL } from "../sheet/cells.ts";
import { BOUNDS } from "../tables/scan.ts";
import { goodsUnit } from "./units.ts";

/** A question, a warning, or nothing. */
type Verdict = Doubt | Remark | undefined;

/** What was spent, or worked out from the costs, is no input. */
const RECORD =
  /\d\d|last|prior|previous|ytd|actual|current|vorjahr|\bist\b|avg|average|lowest|cheapest|least|opportunity|shadow|dual|schnitt|schatten/i;
/** "Minimum of all routes" is a result. */
const RESULT = /^(?:min|max)\w*\.? of\b/i;
const FORBIDDEN =
  /^(?:(?:forbidden|prohibited|closed|blocked|banned|excluded) (?:route|lane|link|connection)s?|(?:route|lane)s? not allowed|(?:gesperrte|verbotene) (?:strecken|routen|relationen))\W*$/i;
/** How far from its title, down and across, a list's first route may stand. */
const [TITLE_ROWS, TITLE_COLUMNS] = [4, 3];
/** These have no meaning for a product, period or mode as a whole. */
const NEVER_KEYED = [
  ...rolesWhere(({ keys, needs }) => !keys.includes("setting") && needs),
  "unit-cost",
  "capacity",
] as const;

const has = (proposal: Proposal, role: Role): boolean =>
  usesOf(proposal, role).length > 0 || proposal.context.input.given?.[role] !== undefined;

const noSuchRule = ({ context }: Proposal, item: Item): Doubt =>
  doubt(context.m.reader.noSuchRule(context.cite(item)), [item], [answerWith(context, item, "nothing")]);

/** Rules that the plan cannot keep, wherever they stand. */
function asRule(proposal: Proposal, item: Item): Verdict {
  const [{ context, stages }, { text, heading, shape }] = [proposal, item];
  const costs = usesOf(proposal, "cost", "rate").map((use) => use.item.heading);
  const term = heading?.fit === "exact" && !heading.isTotal ? heading.term : undefined;
  // "Number of plants" may only say how many are listed.
  if (shape === "setting" && says(heading, "rule") && /^(?:number|anzahl)/i.test(text))
    return stages.some(({ sides }) => sides.some((side) => side.has.size === firstFigure(item)))
      ? undefined
      : noSuchRule(proposal, item);
  if (term === "holding-cost" && !has(proposal, term)) {
    const roles = shape === "place" ? (["unit-cost", "nothing"] as const) : (["nothing"] as const);
    return doubt(
      context.m.rules.noPeriods(context.cite(item)),
      [item],
      roles.map((role) => answerWith(context, item, role)),
    );
  }
  if (term === "truck-cost" && shape === "setting")
    return doubt(context.m.rules.needsTrucks(context.cite(item)), [item], [answerWith(context, item, "nothing")]);
  const isByTruck = costs.some((own) => says(own, "truck-cost") || (says(own, "rate") && !own?.isPerUnit));
  const isPercent =
    text.includes("%") &&
    saysExactly(headingOf(text.replace("%", "")), "surcharge") &&
    !costs.some((cost) => cost?.isTotal);
  const isRule =
    term === "rule" ||
    (isRole(term) && ROLES[term].isRule && !has(proposal, term)) ||
    (term === "truck-size" && isByTruck && !has(proposal, term));
  return isRule || isPercent ? noSuchRule(proposal, item) : undefined;
}

function onRoutes(proposal: Proposal, item: RouteItem): Verdict {
  const [{ context }, { heading, text, owner }] = [proposal, item];
  if (owner?.block && ALLOWED.test(text))
    return proposal.stages.some(({ table }) => table === owner) ? undefined : noSuchRule(proposal, item);
  if (heading?.role === "current") return notApplied(context, item);
  if (
    owner?.plan === "sure" ||
    proposal.atPlaces.some((other) => other.range === item.range && says(heading, "capacity"))
  )
    return undefined;
  const role = BOUNDS.find((one) => says(heading, one, ROLES[one].alias ?? one));
  // "Max weight (t)" is a measure, but one in the unit of the goods.
  const bound = /^(?:max|höchst)/i.test(text) ? "limit" : /^(?:min|mindest)/i.test(text) ? "minimum" : undefined;
  const isInGoods =
    goodsUnit(text) >= 0 &&
    !heading?.currency &&
    marginsOf(proposal).some((use) => goodsUnit(use.item.text) === goodsUnit(text));
  if (bound && isInGoods && !has(proposal, bound)) return whichRole(context, item, [bound]);
  if (!role || has(proposal, role)) return undefined;
  return role === "charge" && heading?.isSpelt
    ? whichRole(context, item, [role, "fixed-cost"])
    : notApplied(context, item, role);
}

/** Money that hangs on a place changes the total, so it is asked about if its heading does not say how. */
function atPlaces(proposal: Proposal, item: PlaceItem): Verdict {
  const [{ context }, { heading, text, inPlan }] = [proposal, item];
  if (!heading || inPlan === "sum" || heading.isTotal) return undefined;
  const { term } = heading;
  // Prices at the markets, with costs on the routes: the highest total of those is not what is wanted.
  if (saysExactly(heading, "profit") && /price|preis/i.test(text))
    return context.input.maximize && !usesOf(proposal, "cost").some((use) => says(use.item.heading, "profit"))
      ? noSuchRule(proposal, item)
      : undefined;
  const overlapsUse = (role: Role): boolean =>
    placeUses(proposal, role).some((use) =>
      [...figuresFor(proposal, use.item, role).keys()].some((key) => figuresFor(proposal, item, role).has(key)),
    );
  const isOfStock =
    isRole(term) &&
    rolesFor("place").includes(term) &&
    (ROLES[term].isRule ?? ROLES[term].end === "either") &&
    term !== "status";
  if (isOfStock && heading.fit !== "mixed") {
    const isIdle = term === "max-stock" && heading.fit === "exact";
    if (isIdle)
      return proposal.uses.some((use) => isKeyedBy(use.item, "period")) ? notApplied(context, item) : undefined;
    return heading.fit === "partial" && figuresFor(proposal, item, term).size > 0 && !overlapsUse(term)
      ? notApplied(context, item, term)
      : undefined;
  }
  if (isInList(item)) return undefined;
  const sends = figuresAt(proposal, item, FROM).size > 0;
  if (sends && isResult(proposal, item)) return undefined;
  if (saysExactly(heading, "unit-cost", "fixed-cost", "throughput"))
    return sends || term === "throughput" ? undefined : notApplied(context, item);
  const isMoney =
    says(heading, "cost", "surcharge") &&
    (heading.isPerUnit || !RECORD.test(text)) &&
    !inPlan &&
    !overlapsUse("unit-cost");
  if (sends && isMoney) return whichRole(context, item, ["unit-cost", "fixed-cost", "rate"]);
  if (sends && says(heading, "fixed-cost", "unit-cost", "throughput") && heading.isSpelt)
    return whichRole(context, item, [term as Role]);
  const isTaken = heading.isPerUnit && sends && overlapsUse("unit-cost");
  return !inPlan && !isTaken && says(heading, ...COSTS, "fixed-cost", "minimum") && !says(heading, "tariff")
    ? notApplied(context, item)
    : undefined;
}

/** A constraint whose names match nothing, or that is given once for all, is not passed over in silence. */
function loose(proposal: Proposal, item: LooseItem): Verdict {
  const [{ context }, { heading, text, shape }] = [proposal, item];
  if (!heading || heading.isTotal || RESULT.test(text)) return undefined;
  if (item.keys.length > 0) {
    const matters = item.keys.some(({ key }) => proposal.uses.some((use) => isKeyedBy(use.item, key)));
    return matters && saysExactly(heading, ...NEVER_KEYED) ? noSuchRule(proposal, item) : undefined;
  }
  const { term } = heading;
  if (!isRole(term) || has(proposal, term) || heading.fit === "mixed") return undefined;
  if (shape && heading.fit === "partial" && ROLES[term].isRule && ROLES[term].keys.includes("setting"))
    return whichRole(context, item, [term]);
  // One figure for all routes or sites, such as "Max per route".
  const isForAll = heading.place !== undefined || (term !== "fixed-cost" && heading.isSpelt);
  if (shape && isForAll && ["limit", "minimum", "fixed-cost"].includes(term)) return noSuchRule(proposal, item);
  const roles: Role[] = [
    "unit-cost",
    "fixed-cost",
    "charge",
    ...(shape ? [] : (["limit", "minimum", "throughput"] as const)),
  ];
  return (!shape || isHere(proposal, item)) && saysExactly(heading, ...roles) ? notApplied(context, item) : undefined;
}

/** A list of routes that must not be used has no figures. Its title or its sheet's name tells. */
function forbiddenRoutes({ context, ends }: Proposal): Doubt[] {
  const isPlace = (text: string): boolean => ends.some((keys) => keys.has(context.keyOf(text)));
  return context.input.regions.flatMap((region) => {
    if (region.standing === "outside") return [];
    const cells = context.book.cellsOf(region.grid).within(region.area);
    const titles = cells
      .find(LABEL, (text) => FORBIDDEN.test(text))
      .map((area) => ({ area, text: cells.text(area.top, area.left) }));
    if (titles.length === 0 && FORBIDDEN.test(region.area.sheet))
      titles.push({ area: { ...region.area, ...box(region.area.top, region.area.left) }, text: region.area.sheet });
    return titles.flatMap((title) => {
      const item: Item = { ...title, shape: undefined, region, cells, range: [title.area], keys: [] };
      const near = countFrom(title.area.top, TITLE_ROWS).flatMap((row) =>
        countFrom(title.area.left, TITLE_COLUMNS).map((column) => cells.text(row, column)),
      );
      const namesPlaces = near
        .flatMap((text) => [text, ...text.split(/\s*(?:→|-+>?|[–/,;]| to | nach )\s*/)])
        .some(isPlace);
      if (!namesPlaces || context.choiceFor(item)) return [];
      return doubt(
        context.m.reader.forbiddenRoutes(context.cite(item)),
        [item],
        [answerWith(context, item, "nothing")],
      );
    });
  });
}

export function leftovers(proposal: Proposal): { doubts: Doubt[]; remarks: Remark[] } {
  const isOpen = (item: Item): boolean =>
    isFree(proposal, item) && !item.isText && !isWorking(proposal, item) && item === (item.family?.[0] ?? item);
  const said = new Map<string, Doubt | Remark>();
  for (const item of proposal.items.filter(isOpen)) {
    const own = (): Verdict =>
      item.shape === "route"
        ? onRoutes(proposal, item)
        : item.shape === "place"
          ? atPlaces(proposal, item)
          : loose(proposal, item);
    const verdict = (item.shape && asRule(proposal, item)) ?? own();
    if (verdict && !said.has(verdict.text)) said.set(verdict.text, verdict);
  }
  const all = [...said.values()];
  return {
    doubts: [...all.filter((one) => "items" in one), ...forbiddenRoutes(proposal)],
    remarks: all.filter((one) => !("items" in one)),
  };
}
