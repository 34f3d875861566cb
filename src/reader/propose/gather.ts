// Collects the items that are keyed by the places and routes of some tables, whichever way those run.
import { overlaps, type Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { MARGINS, says } from "../../roles/heading.ts";
import { areaOf, type Block } from "../blocks/block.ts";
import type { Context } from "../context.ts";
import type { Region } from "../input.ts";
import { across, AXES } from "../sheet/cells.ts";
import { stripOf, type Strip } from "../tables/strip.ts";
import { chosenItem } from "./chosen.ts";
import { companionOf, underTitle, type Companion } from "./companions.ts";
import { keying } from "./families.ts";
import { isInList, type Item, type LooseItem, type PlaceItem, type RouteItem, type RouteTable } from "./item.ts";
import { itemsOn, joinByName, joinByPosition, joinInOrder, type Places } from "./join.ts";
import { keyedSettings, looseItems, straySettings } from "./settings.ts";
import { share, together } from "./side.ts";
import type { Survey } from "./survey.ts";

export interface Gathered {
  readonly sheets: ReadonlySet<string>;
  readonly atPlaces: readonly PlaceItem[];
  /** For each table, like its companions. */
  readonly onRoutes: readonly (readonly RouteItem[])[];
  readonly companions: readonly (readonly Companion[])[];
  readonly settings: readonly LooseItem[];
  /** All of them, and the blocks about something else. */
  readonly items: readonly Item[];
  /** The lists of routes that have nothing but their ends. */
  readonly bareLists: readonly Area[];
  /** Chosen ranges that fit nothing. */
  readonly faults: readonly UserError[];
}

export const isSameTable = (a: RouteTable, b: RouteTable): boolean =>
  a === b || (!a.isMeasured && !b.isMeasured && a.region.standing === b.region.standing && overlaps(a.area, b.area));

/** Any list of figures may have the right length, so that alone proves nothing. */
const isHeaded = ({ line, heading }: PlaceItem): boolean =>
  line.sign !== undefined || says(heading, ...MARGINS, "fixed-cost", "unit-cost", "penalty", "min-if-open");

function placeItems(
  context: Context,
  strips: readonly Strip[],
  places: Places,
  isHere: boolean,
  core?: Companion["core"],
): Item[] {
  const named = strips.map(
    (strip) =>
      (context.accepts("in-order") && !core ? joinInOrder(context, strip, places) : undefined) ??
      joinByName(context, strip, places),
  );
  return strips.flatMap((strip, k) => {
    const join = named[k];
    if (join) return itemsOn(context, join, core);
    if (!isHere || (!core && named.some(Boolean) && strip.namesAt.length > 0)) return [];
    const isLine = strip.block?.lines[across(strip.axis)].length === 1;
    return joinByPosition(context, strip, places).flatMap((own) =>
      itemsOn(context, own, core).filter(
        (item) => item.shape === "place" && (isHeaded(item) || (own.isAligned && (core ?? isLine))),
      ),
    );
  });
}

/** A list without names may hold the demand beside the supply, with a figure for each of its columns of costs. */
function acrossOwn({ sides, margins, block }: RouteTable): PlaceItem[] {
  const hasBoth = ["supply", "demand"].every((term) =>
    margins.some(({ heading, side }) => heading?.term === term && side === sides[0]),
  );
  const isOpen = block && hasBoth && !sides[0].naming && sides[0].at.length === sides[1].at.length;
  return margins.map((item) => (isOpen && says(item.heading, "demand") ? { ...item, fits: [sides[1]] } : item));
}

/** With `isWide`, it also takes in what lies outside the user's range. */
export function gather(context: Context, survey: Survey, tables: readonly RouteTable[], isWide = false): Gathered {
  const sheets = new Set(tables.map(({ area }) => area.sheet));
  const sides = tables.flatMap((table) => table.sides);
  const places = { sides, ...together(sides) };
  const isSearched = ({ region }: { region: Region }): boolean => isWide || region.standing !== "outside";
  const others = survey.tables.filter(
    (other) => isSearched(other) && !tables.some((table) => isSameTable(table, other)),
  );

  const titled = tables.map((table) =>
    survey.titles.filter(isSearched).flatMap((title) => underTitle(context, title, table) ?? []),
  );
  const isTitled = (block: Block | undefined): boolean =>
    block !== undefined && titled.flat().some(({ area }) => overlaps(area, areaOf(block)));
  const companions = tables.map((table) => others.flatMap((other) => companionOf(context, table, other) ?? []));
  const onRoutes = tables.map((table, k) => [
    ...table.figures,
    ...titled[k],
    ...companions[k].flatMap(({ table: other, items }) => (isTitled(other.block) ? [] : items)),
  ]);

  const ownAreas = tables.flatMap(({ figures }) => figures.map(({ area }) => area));
  const routeAreas = onRoutes.flat().map(({ area }) => area);
  const tidy: Item[] = [];
  for (const table of survey.tidy.filter(
    (one) => isSearched(one) && !routeAreas.some((area) => overlaps(area, one.area)),
  )) {
    const joined = placeItems(context, [table], places, false);
    tidy.push(...(joined.length > 0 ? joined : keyedSettings(context, table, places)));
  }
  // A line with names of its own is no margin of the matrix beside it.
  const isNamed = ({ area }: Item): boolean => tidy.some((one) => one.shape === "place" && overlaps(one.area, area));
  const found: Item[] = [
    ...tables.flatMap((table) => [...acrossOwn(table), ...table.settings]).filter((item) => !isNamed(item)),
    ...tidy,
  ];
  for (const block of survey.blocks.filter(isSearched)) {
    const [area, companion] = [areaOf(block), companions.flat().find(({ table }) => table.block === block)];
    const isOwn = tables.some(
      (table) => table.block && table.region.standing === block.region.standing && overlaps(table.area, area),
    );
    if (isOwn || (isTitled(block) && !companion)) continue;
    const strips = AXES.map((axis) => stripOf(block, axis));
    const matrix = companion
      ? undefined
      : others.find((table) => table.block === block && table.sides.every(({ at }) => at.length > 1));
    const joined = placeItems(context, strips, places, sheets.has(area.sheet), companion?.core).map((item) =>
      item.shape === "place" && (companion ?? matrix)
        ? {
            ...item,
            owner: companion?.table,
            isInMatrix: matrix?.sides[across(item.strip.axis)].lines?.includes(item.line),
          }
        : item,
    );
    const loose = ownAreas.some((one) => overlaps(one, area))
      ? []
      : joined.length > 0 || companion
        ? straySettings(block)
        : looseItems(block);
    // A column may have a figure for just one of its places. And what a tidy table has is not taken twice.
    const isNew = (item: Item): boolean =>
      !tidy.some((one) => one.region === item.region && overlaps(one.area, item.area)) &&
      (item.shape !== "setting" || !joined.some((one) => one.text === item.text && overlaps(one.area, item.area)));
    const isNear = (item: Item): boolean =>
      item.shape !== undefined || joined.length > 0 || tables.some(({ region }) => region === block.region);
    found.push(...[...joined, ...loose].filter((item) => isNew(item) && isNear(item)));
  }
  for (const other of others.filter(({ block }) => !block)) {
    if (companions.flat().some(({ table }) => table === other))
      found.push(...other.margins.map((item) => ({ ...item, fits: undefined })));
    else if (tables.some(({ region }) => region === other.region) || other.sides.some((side) => share(side, places)))
      found.push(...other.figures.map((item) => ({ ...item, shape: undefined, owner: undefined })));
  }

  // The cells of the user's range are seen a second time from outside it, and chosen cells as part of something else.
  const homes = context.input.regions.flatMap(({ standing, area }) => (standing === "home" ? [area] : []));
  const isDouble = (item: Item): boolean => {
    const chosen = context.choiceFor(item) ? [] : survey.chosen.map(({ choice }) => choice.area);
    const taken = [
      ...(item.region.standing === "outside" ? homes : []),
      ...(item.shape === "route" || isInList(item) ? [] : [...ownAreas, ...chosen]),
    ];
    return taken.some((area) => overlaps(area, item.area));
  };
  const groups = [found, ...onRoutes].map((some) => some.filter((item) => !isDouble(item)));
  const withKey = keying(context, groups);
  const [rest, ...routes] = groups.map((some) => some.map(withKey)) as [Item[], ...RouteItem[][]];

  const faults: UserError[] = [];
  const placed = new Set([...rest, ...routes.flat()].flatMap((item) => (item.shape ? [context.choiceFor(item)] : [])));
  for (const chosen of survey.chosen) {
    const { choice } = chosen;
    const isOutranked = context.choiceFor({ text: choice.heading ?? "", area: choice.area }) !== choice;
    const made =
      placed.has(choice) || isOutranked || chosen.whole?.lists.length
        ? undefined
        : chosenItem(context, chosen, places, tables);
    if (made instanceof UserError) faults.push(made);
    if (!made || made instanceof UserError) continue;
    const [item, k] = [made[0], tables.findIndex((table) => table === made[1])];
    if (item.shape !== "route") rest.push(item);
    else
      routes[k] = [...routes[k].filter((other) => other.owner === tables[k] || !overlaps(other.area, item.area)), item];
  }
  return {
    sheets,
    atPlaces: rest.filter((item) => item.shape === "place"),
    onRoutes: routes,
    companions,
    settings: rest.filter((item): item is LooseItem => item.shape === "setting"),
    items: [...routes.flat(), ...rest],
    bareLists: others
      .filter(({ figures, sides: [from] }) => figures.length === 0 && share(from, places))
      .map(({ area }) => area),
    faults,
  };
}
