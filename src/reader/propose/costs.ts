// Which of a stage's items are its costs, or the distances that stand in for them.
import type { Ground } from "../../cells/user-error.ts";
import { COSTS, isAboutFigures, says, saysExactly } from "../../roles/heading.ts";
import { rolesWhere } from "../../roles/roles.ts";
import { EMPTY } from "../sheet/cells.ts";
import { holds } from "../tables/strip.ts";
import { arithmeticOf, isPlan, type Arithmetic } from "./arithmetic.ts";
import { choiceOf, doubt, notApplied, whichItem, whichRole } from "./asking.ts";
import { choiceOn, isCopy, type RouteItem } from "./item.ts";
import { isHere, isSelfContained, isUsed, usesOf, type Network, type Stage } from "./network.ts";

/** The claims to be the costs, from the strongest down. */
const CLAIMS = {
  chosen: "choice",
  total: "total",
  heading: "heading",
  unit: "unit",
  "partial heading": "partial heading",
  distance: "heading",
  unknown: "position",
  surcharge: "heading",
  "other heading": "position",
  plan: "position",
} as const satisfies Record<string, Ground>;
export type CostClaim = keyof typeof CLAIMS;
export const costRank = (claim: CostClaim | undefined): number => Object.keys(CLAIMS).indexOf(claim ?? "plan");

/** Fuel may be counted, and not priced. */
const LITRES = /\((?:l|lit\w+|gal\w*)\)/i;
/** Over a matrix, these say that it holds no costs. Any other title may be that of the whole sheet. */
const NO_COSTS = [...rolesWhere(({ unit }) => unit === "goods"), "charge", "fixed-cost", "capacity"] as const;

function claimOf(item: RouteItem, { amounts, totals }: Arithmetic, hasDistances: boolean): CostClaim | undefined {
  const { heading, owner, strip, line } = item;
  const isEmpty = strip && line && !holds(strip, line.at, (kind) => kind !== EMPTY);
  if ((item.isText && !saysExactly(heading, "cost")) || amounts.has(item) || owner?.plan === "sure" || isEmpty)
    return undefined;
  if (item.isText) return "other heading";
  if (totals.has(item)) return "total";
  if (owner?.plan) return "plan";
  if (says(heading, "rate")) return hasDistances ? undefined : "partial heading";
  if (says(heading, "surcharge")) return "surcharge";
  if (says(heading, "unit-cost") || (says(heading, "sum") && line)) return "partial heading";
  if (says(heading, ...COSTS))
    return heading?.fit === "exact" ? "heading" : heading?.fit === "unit" ? "unit" : "partial heading";
  if (says(heading, "distance")) return "distance";
  if (!isAboutFigures(heading) || says(heading, "period", "product", "mode", "sum"))
    return saysExactly(heading, "period", "product", "mode") && line ? undefined : "unknown";
  if (says(heading, "measure")) return "other heading";
  if (line) return undefined;
  return !saysExactly(heading, ...NO_COSTS) ? "unknown" : owner && isSelfContained(owner) ? "other heading" : undefined;
}

/** A toll opens no route and closes none. Nor does any cost that is added to a distance. */
function takeChosen(network: Network, stage: Stage, chosen: readonly RouteItem[]): void {
  const roleOf = (item: RouteItem): "cost" | "distance" =>
    choiceOn(network.context, item) === "cost" ? "cost" : "distance";
  const isToll = (item: RouteItem): boolean => says(item.heading, "surcharge");
  const hasBase = !chosen.every(isToll) || usesOf(network, "truck-cost").length > 0;
  for (const item of chosen) {
    const onTop =
      roleOf(item) === "cost" && ((isToll(item) && hasBase) || chosen.some((one) => roleOf(one) === "distance"));
    network.uses.push({ item, stage, role: roleOf(item), ground: "choice", extra: onTop ? { onTop } : {} });
  }
}

/** Asks if further items over the same routes may be the costs instead, or parts of them. */
function askAboutOthers(
  network: Network,
  item: RouteItem,
  role: "cost" | "distance",
  rivals: RouteItem[],
  rest: RouteItem[],
): boolean {
  const { context } = network;
  const { reader } = context.m;
  const isOfPlaces = (other: RouteItem): boolean =>
    says(other.heading, "unit-cost") && network.atPlaces.some(({ range }) => range === other.range);
  const isPart = (other: RouteItem): boolean => says(other.heading, "surcharge", "unit-cost") && !other.owner?.plan;
  const parts = rest.filter(
    (other) => isPart(other) && other.heading?.fit === "exact" && !isOfPlaces(other) && !LITRES.test(other.text),
  );
  for (const other of rest.filter(
    (one) => isPart(one) && one.heading?.fit === "partial" && one.owner === item.owner && !rivals.includes(one),
  ))
    network.remarks.push(notApplied(context, other));
  const items = [...new Set([item, ...rivals, ...parts])];
  if (items.length === 1) return false;
  const choices = items.map((one) => choiceOf(one, one === item ? role : "cost"));
  const all = { label: reader.addUp(items.map(context.cite)), decisions: { choices } };
  const alone = { label: reader.only(context.cite(item)), decisions: { choices: choices.slice(0, 1) } };
  network.doubts.push(
    rivals.length > 0
      ? whichItem(context, items, role, role === "cost" && item.heading ? [all] : [])
      : doubt(reader.parts(items.map(context.cite)), items, [all, alone]),
  );
  return true;
}

/** Returns the claim of the stage's costs, if it has any. */
export function assignCosts(network: Network, k: number): CostClaim | undefined {
  const [{ context, isRival }, stage, all] = [network, network.stages[k], network.onRoutes[k]];
  const isOwn = ({ owner }: RouteItem): boolean => owner === stage.table;
  const chosen = all.filter((item) => ["cost", "distance"].includes(choiceOn(context, item) ?? ""));
  if (chosen.length > 0) return (takeChosen(network, stage, chosen), chosen.some(isOwn) ? "chosen" : undefined);
  if (stage.table.isMeasured) return "distance";

  const near = all.filter((item) => !isRival(item) || isHere(network, item));
  const arithmetic = arithmeticOf(near);
  const free = near.filter((item) => !choiceOn(context, item) && !isUsed(network, item));
  const distances = free.filter(({ heading, isText }) => says(heading, "distance") && !isText);
  const hasRate = context.input.given?.rate !== undefined || context.choices.some(({ role }) => role === "rate");
  // Beside the cost of a truck, only what is plainly a cost comes on top.
  const isByTruck = usesOf(network, "truck-cost").some(({ item }) => item.owner === stage.table);
  const isRated = hasRate || network.items.some(({ heading }) => saysExactly(heading, "rate"));
  const comesOnTop = (claim: CostClaim): boolean =>
    ["heading", "unit", "partial heading", "surcharge"].includes(claim) || (claim === "distance" && isRated);
  const claims = free.flatMap((item): { item: RouteItem; claim: CostClaim }[] => {
    const claim = claimOf(item, arithmetic, distances.length > 0);
    if (!claim || (isByTruck && (!comesOnTop(claim) || item.heading?.isTotal))) return [];
    return [{ item, claim: claim === "unknown" && isPlan(network, item, stage) ? "plan" : claim }];
  });
  const own = claims.filter(({ item }) => isOwn(item)).sort((a, b) => costRank(a.claim) - costRank(b.claim));
  const rated = hasRate ? own.filter(({ claim }) => claim === "distance") : [];
  const tied = rated.length > 0 ? rated : own.filter(({ claim }) => claim === own[0].claim);
  // "Unit cost" beside "Total cost" leaves no doubt.
  const perUnit = tied.filter(({ item }) => !item.heading?.isTotal);
  const [best, ...others] = perUnit.length === 1 && perUnit[0].item.heading?.isPerUnit ? perUnit : tied;
  if (!best) return isByTruck ? "partial heading" : undefined;
  const { item, claim } = best;
  const role = claim === "distance" || (hasRate && claim === "unknown") ? "distance" : "cost";
  const family = (item.family ?? [item]) as RouteItem[];
  for (const one of family) network.uses.push({ item: one, stage, role, ground: CLAIMS[claim] });

  const counted = [...family, ...(arithmetic.totals.get(item) ?? [])];
  for (const part of counted)
    counted.push(...(arithmetic.totals.get(part) ?? []).filter((one) => !counted.includes(one)));
  const [rivals, rest] = [others, claims].map((some) =>
    some.map((one) => one.item).filter((other) => !counted.includes(other) && !isRival(other)),
  );
  if (
    askAboutOthers(
      network,
      item,
      role,
      rivals.filter((other) => !isCopy(item, other)),
      rest,
    )
  )
    return rated.length > 0 ? "chosen" : claim;
  if (claim === "surcharge") network.doubts.push(whichRole(context, item, ["cost"]));
  else if (says(item.heading, "tariff") && !item.heading?.isPerUnit && distances.length > 0)
    network.doubts.push({ ...whichRole(context, item, ["cost", "rate"]), items: [item, ...distances] });
  return rated.length > 0 ? "chosen" : claim;
}
