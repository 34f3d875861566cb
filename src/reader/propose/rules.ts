// Every role but the costs and the margins. Only the user's word or an exact heading switches one on.
import { says, saysExactly } from "../../roles/heading.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import { endsFor } from "../build/places.ts";
import { ENDS } from "../build/roster.ts";
import { choiceOf, whichItem } from "./asking.ts";
import { choiceOn, firstFigure, isCopy, isInList, type Item, type PlaceItem } from "./item.ts";
import { isOfHubs } from "./margins.ts";
import { areRivals, distanceTo, figuresAt, isFree, isUsed, placeUses, type Network, type Stage } from "./network.ts";

export function figuresFor(network: Network, item: PlaceItem, role: Role): ReadonlyMap<string, number> {
  const atEnds = endsFor(role).map((end) => figuresAt(network, item, end));
  return atEnds.length === 1 ? atEnds[0] : new Map(atEnds.flatMap((figures) => [...figures]));
}

/** Vogel's method writes its penalties along both sides of a matrix. */
export const isWorking = ({ atPlaces }: Network, item: Item): boolean =>
  item.owner !== undefined &&
  says(item.heading, "penalty") &&
  atPlaces.some(
    (other) => says(other.heading, "penalty") && other.owner === item.owner && other.strip.axis !== item.strip?.axis,
  );

/** A list's column may only repeat a margin that is taken from elsewhere. */
const repeatsMargin = (network: Network, { range }: Item): boolean =>
  network.atPlaces.some(
    (item) =>
      item.range === range &&
      placeUses(network, "supply", "demand").some((use) =>
        ENDS.some((end) => {
          const [own, margin] = [item, use.item].map((one) => figuresAt(network, one, end));
          return own.size > 0 && [...own].every(([key, figure]) => margin.get(key) === figure);
        }),
      ),
  );

/** Whether the item's heading gives it the role, where it stands. */
function isHeadedAs(network: Network, item: Item, role: Role): boolean {
  const [{ heading }, { alias }] = [item, ROLES[role]];
  const isAlias = alias !== undefined && saysExactly(heading, alias);
  if (heading?.isTotal && role !== "throughput") return false;
  const isPlain = saysExactly(heading, role) || heading?.role === role;
  if (item.shape === "route")
    return item.owner?.plan !== "sure" || role === "current"
      ? isPlain || (isAlias && !repeatsMargin(network, item))
      : false;
  if (item.shape !== "place") return isPlain && (item.range[0].rows === 1 || ROLES[role].keys.length > 1);
  const isAlike =
    role === "throughput"
      ? (isAlias || saysExactly(heading, "limit")) && isOfHubs(network, item)
      : role === "unit-cost" && says(heading, "cost") && heading?.fit !== "partial" && Boolean(heading?.isPerUnit);
  return (
    (isPlain || (isAlike && !isInList(item))) &&
    item.inPlan !== "sum" &&
    !isWorking(network, item) &&
    figuresFor(network, item, role).size > 0
  );
}

/** Whether two items have figures for the same places or routes, and whether those differ. */
function compare(network: Network, role: Role, a: Item, b: Item): "apart" | "same" | "differ" {
  const sideBySide = ROLES[role].addsUp ? [] : ["product", "period"];
  if (a.shape !== b.shape || !areRivals(network, a, b, sideBySide)) return "apart";
  if (a.shape === "route" && b.shape === "route") return isCopy(a, b) ? "same" : "differ";
  if (a.shape !== "place" || b.shape !== "place") return firstFigure(a) === firstFigure(b) ? "same" : "differ";
  const [own, theirs] = [a, b].map((item) => figuresFor(network, item, role));
  const shared = [...own].filter(([key]) => theirs.has(key));
  if (shared.length === 0) return a.fits?.length === 0 ? "same" : "apart";
  return shared.every(([key, figure]) => Object.is(theirs.get(key), figure)) ? "same" : "differ";
}

/** Takes the chosen items and the nearest headed ones. Two that are equally near and differ are a question. */
export function fill(network: Network, role: Role, items: readonly Item[], stage?: Stage): void {
  const { context } = network;
  const chosen = items.filter(
    (item) =>
      choiceOn(context, item) === role &&
      !(item.shape === "place" && isInList(item) && figuresFor(network, item, role).size === 0),
  );
  // Of several chosen for the same routes or for all, the last holds.
  const taken = chosen.filter(
    (item, k) =>
      item.shape === "place" || !chosen.slice(k + 1).some((later) => compare(network, role, item, later) !== "apart"),
  );
  const isOpen = (item: Item): boolean =>
    isFree(network, item) ||
    network.uses.some(
      (use) => use.role === role && use.stage !== stage && use.item.range === item.range && use.ground !== "choice",
    );
  const headed = items.filter(
    (item) => isOpen(item) && isHeadedAs(network, item, role) && (!item.isText || item.shape === "place" || item.line),
  );
  const rivals = new Map<Item, Item[]>();
  for (const item of headed.sort((a, b) => distanceTo(network, a) - distanceTo(network, b))) {
    const first = taken.find((other) => compare(network, role, other, item) !== "apart");
    if (!first && !taken.some(({ range }) => range === item.range)) taken.push(item);
    else if (
      first &&
      !chosen.includes(first) &&
      distanceTo(network, first) === distanceTo(network, item) &&
      compare(network, role, first, item) === "differ"
    )
      rivals.set(first, [...(rivals.get(first) ?? []), item]);
  }
  for (const item of taken) {
    if (!chosen.includes(item) && !stage && isUsed(network, item)) continue;
    network.uses.push({ item, role, stage, ground: chosen.includes(item) ? "choice" : "heading" });
    const all = [item, ...(rivals.get(item) ?? [])];
    const both = {
      label: context.m.reader.addUp(all.map(context.cite)),
      decisions: { choices: all.map((one) => choiceOf(one, role)) },
    };
    if (all.length > 1)
      network.doubts.push(whichItem(context, all, role, ROLES[role].addsUp && item.shape === "place" ? [both] : []));
  }
}

/** Gives out a role wherever its row in the table of roles allows it. A flag outranks a setting. */
export function assignRole(network: Network, role: Role): void {
  const { keys } = ROLES[role];
  if (keys.includes("route")) network.stages.forEach((stage, k) => fill(network, role, network.onRoutes[k], stage));
  if (keys.includes("place")) fill(network, role, network.atPlaces);
  if (keys.includes("setting") && network.context.input.given?.[role] === undefined)
    fill(network, role, network.settings);
}

/** Takes back the uses of a role that the user did not choose. */
export function withdraw(network: Network, role: Role, test: (item: Item) => boolean = () => true): Item[] {
  const own = network.uses.filter((use) => use.role === role && use.ground !== "choice" && test(use.item));
  for (const use of own) network.uses.splice(network.uses.indexOf(use), 1);
  return own.map(({ item }) => item);
}
