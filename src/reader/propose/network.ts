// Tables of routes that run one way, with all that is keyed by their places. Roles are given out over this.
import type { Ground, Remark } from "../../cells/user-error.ts";
import { COSTS, isAboutFigures, MARGINS, says, saysExactly } from "../../roles/heading.ts";
import { isRole, type Role } from "../../roles/roles.ts";
import { ENDS, otherEnd, type End } from "../build/roster.ts";
import type { Context } from "../context.ts";
import type { Field } from "../reading/reading.ts";
import type { Gathered } from "./gather.ts";
import { choiceOn, figuresBy, isInList, type Item, type PlaceItem, type RouteItem, type RouteTable } from "./item.ts";
import { together, type Side } from "./side.ts";

/** A table of costs, with its sides in the order from, to. */
export interface Stage {
  readonly table: RouteTable;
  readonly sides: readonly [Side, Side];
}

export interface Use<Kind extends Item = Item> {
  readonly item: Kind;
  readonly role: Role;
  readonly ground: Ground;
  /** For a route's figure. */
  readonly stage?: Stage;
  /** A distance that is no part of the costs. */
  readonly isAside?: boolean;
  /** What its field has beyond its cells and names. */
  readonly extra?: Partial<Field>;
}

/** A question that must be answered before a reading is solved, and the items that it is about. */
export interface Doubt extends Remark {
  readonly items: readonly Item[];
}

export interface Network extends Gathered {
  readonly context: Context;
  readonly stages: readonly Stage[];
  /** The places that send, and those that receive. */
  readonly ends: readonly ReadonlySet<string>[];
  /** Whether an item belongs to another problem over the same places, such as last week's. */
  readonly isRival: (item: Item) => boolean;
  /** What the rules for the roles add to. */
  readonly uses: Use[];
  /** The fields that have no cells. */
  readonly stated: Field[];
  readonly doubts: Doubt[];
  readonly remarks: Remark[];
}

export const stageOf = (table: RouteTable, isFlipped = false): Stage => ({
  table,
  sides: isFlipped ? [table.sides[1], table.sides[0]] : table.sides,
});

/** It carries both its margins itself. */
export const isSelfContained = ({ margins, sides }: RouteTable): boolean =>
  sides.every((one) =>
    margins.some(({ side, isAtEdge, heading }) => side === one && (isAtEdge || says(heading, ...MARGINS))),
  );

/** An item is a rival's if it stands with other costs that have a margin of their own there. */
function rivalTest({ onRoutes, atPlaces, sheets }: Gathered, stages: readonly Stage[]): (item: Item) => boolean {
  const areWhole = stages.every(({ table }) => isSelfContained(table));
  const couldBeCosts = ({ heading, isText, owner }: RouteItem): boolean =>
    owner !== undefined &&
    !stages.some(({ table }) => table === owner) &&
    ((!isText &&
      !owner.plan &&
      (says(heading, "cost", "tariff", "profit", "truck-cost") ||
        (owner.block !== undefined && !isAboutFigures(heading)))) ||
      (areWhole && says(heading, ...COSTS, "distance") && isSelfContained(owner)));
  const rivals = onRoutes.flat().filter(couldBeCosts);
  const tables = new Set(rivals.flatMap(({ owner }) => (owner && isSelfContained(owner) ? [owner] : [])));
  const withMargins = [
    ...atPlaces.filter(({ heading, isAtEdge }) => isAtEdge || says(heading, ...MARGINS)),
    ...tables,
  ].map(({ area }) => area.sheet);
  const theirs = new Set(
    rivals.map(({ area }) => area.sheet).filter((sheet) => !sheets.has(sheet) && withMargins.includes(sheet)),
  );
  return ({ area, owner }) => theirs.has(area.sheet) || (owner !== undefined && tables.has(owner));
}

export function networkOf(context: Context, gathered: Gathered, stages: readonly Stage[]): Network {
  const ends = ENDS.map((end) => together(stages.map(({ sides }) => sides[end])).has);
  return {
    ...gathered,
    context,
    stages,
    ends,
    isRival: rivalTest(gathered, stages),
    uses: [],
    stated: [],
    doubts: [],
    remarks: [],
  };
}

export const usesOf = ({ uses }: Pick<Network, "uses">, ...roles: Role[]): Use[] =>
  uses.filter(({ role, isAside }) => roles.includes(role) && !isAside);

export const placeUses = (network: Pick<Network, "uses">, ...roles: Role[]): Use<PlaceItem>[] =>
  usesOf(network, ...roles).filter((use): use is Use<PlaceItem> => use.item.shape === "place");

export const isHere = ({ sheets }: Network, { area }: Item): boolean => sheets.has(area.sheet);
export const isOwn = ({ stages }: Network, { owner }: Item): boolean => stages.some(({ table }) => table === owner);
/** A table's own lines come before its sheet, and that before other sheets. */
export const distanceTo = (network: Network, item: Item): number =>
  isOwn(network, item) ? 0 : isHere(network, item) ? 1 : 2;

/** A list's column is an item of the routes and of the places, and one table may serve several stages. */
export const isUsed = ({ uses }: Network, { range }: Item): boolean => uses.some(({ item }) => item.range === range);

export const isFree = (network: Network, item: Item): boolean =>
  !choiceOn(network.context, item) && !network.isRival(item) && !isUsed(network, item);

/** The names that an item's figures have at one end: those of the side that it goes with by position, or its own. */
export function sideAt({ stages, context }: Network, item: PlaceItem, end: End): Side | undefined {
  const { fits, side, heading } = item;
  if (!fits) return side;
  // The destinations of one stage are the sources of the next, and a matrix may have the same names on both sides.
  const isTelling = isRole(choiceOn(context, item)) || saysExactly(heading, "supply", "demand");
  const goesByName = stages.length > 1 || (isTelling && fits[0] === side && !isInList(item));
  return (
    fits.find((one) => stages.some(({ sides }) => sides[end] === (one.whole ?? one))) ??
    (goesByName ? fits.at(0) : undefined)
  );
}

/** The item's figures for the places at one end. NaN stands for a cell that holds something else. */
export function figuresAt(network: Network, item: PlaceItem, end: End): ReadonlyMap<string, number> {
  const [side, places] = [sideAt(network, item, end), network.ends[end]];
  const figures = side ? figuresBy(item, side) : new Map<string, number>();
  return side?.has === places ? figures : new Map([...figures].filter(([key]) => places.has(key)));
}

/** Whether the item has a figure other than 0 for a place that is at this end only. */
export function reachesOnly(network: Network, item: PlaceItem, end: End): boolean {
  const [{ stages, ends }, { fits }] = [network, item];
  const isOfSide = fits?.length === 1 && stages.length === 1 && !isInList(item) && stages[0].sides[end] === fits[0];
  return [...figuresAt(network, item, end)].some(
    ([key, figure]) => figure !== 0 && (isOfSide || !ends[otherEnd(end)].has(key)),
  );
}

export const hasKey = ({ keys }: Item, key: string): boolean => keys.some((one) => one.key === key);

/** Whether its figures are for some products, periods or modes among several. */
export const isKeyedBy = (item: Item, key: string): boolean =>
  item.keys.some((one) => one.key === key && (one.names.length > 1 || one.columns.length === 0));

/** Figures for one product hold beside those for another, and with `sideBySide` beside those for all together. */
export function areRivals({ items }: Network, a: Item, b: Item, sideBySide: readonly string[]): boolean {
  const only = ({ keys }: Item, key: string): string | undefined =>
    keys.find((one) => one.key === key && one.names.length === 1)?.names[0];
  return ["product", "period"].every((key) => {
    if (hasKey(a, key) !== hasKey(b, key))
      return !sideBySide.includes(key) || !items.some((item) => isKeyedBy(item, key));
    return (only(a, key) ?? only(b, key)) === (only(b, key) ?? only(a, key));
  });
}
