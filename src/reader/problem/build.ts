// Puts a layout's figures together as one problem.
import type { Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import type { Problem } from "../../problem/problem.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import type { PlaceFigure, Slice } from "../../solver/chain/types.ts";
import { MAX_ROUTES } from "../../solver/limits.ts";
import { added } from "../blocks/sums.ts";
import type { Context } from "../context.ts";
import { routeCount } from "../fields/route-fields.ts";
import type { Layout } from "../roles/assign.ts";
import { FROM, TO } from "../roles/layout.ts";
import { detourOf, readPoints, type Points } from "./coordinates.ts";
import { findHubs, type OpenRoutes } from "./hubs.ts";
import { Keys } from "./keys.ts";
import { checkListedOnce, lanesOf, ownKeys, type Lanes } from "./lanes.ts";
import { flattened, moved, settle } from "../build/layers.ts";
import { MARGIN_AT, readMargins } from "./margin-figures.ts";
import type { Draft } from "./place-figures.ts";
import { checkSupplied, placeLayers, readPlaces } from "./places.ts";
import { rosterOf } from "./roster.ts";
import { readRoutes } from "./routes.ts";
import { readSetting } from "./settings.ts";
import { firmPlaces } from "./signs.ts";

/** The cell of a route's or a place's figure. */
export type CellOf = (role: Role, index: number, slice?: Partial<Slice>) => Area | undefined;

const sum = (a: number, b: number): number => a + b;

function listedEnds(all: readonly Lanes[]): { from: Int32Array; to: Int32Array } {
  const ends = all.map((lanes) => lanes.ends());
  const [from, to] = [FROM, TO].map((end) => {
    const places = all.length === 1 ? ends[0][end] : new Int32Array(added(all.map(({ count }) => count)));
    if (all.length > 1) ends.reduce((start, own) => (places.set(own[end], start), start + own[end].length), 0);
    return places;
  });
  return { from, to };
}

function draftOf(context: Context, layout: Layout): Draft {
  const entries = added(layout.stages.map(({ sides }) => routeCount(sides)));
  if (entries > MAX_ROUTES) throw new UserError(context.m.reader.tooManyRoutes(entries, MAX_ROUTES));
  const keys = new Keys(context, layout);
  keys.checkProducts();
  keys.checkPeriods();
  // Two lines of one plain matrix may have the same name, and are then two places.
  const [first, ...later] = layout.stages;
  const isMatrix = later.length === 0 && !first.sides[FROM].index && !ownKeys({ layout, keys }, first);
  return {
    context,
    layout,
    keys,
    isMatrix,
    unknownToday: [],
    rosters: [rosterOf(context, layout, FROM, isMatrix), rosterOf(context, layout, TO, isMatrix)],
  };
}

/** A place that was added to a roster later has none. */
function coordinatesOf(
  { roles, atEnds }: Points,
  placeOf: readonly Int32Array[],
  count: number,
): Record<string, Float64Array> {
  const byPlace = roles.map(() => new Float64Array(count).fill(NaN));
  for (const end of [TO, FROM])
    atEnds[end].forEach((own, k) =>
      own.forEach((figure, at) => Number.isNaN(figure) || (byPlace[k][placeOf[end][at]] = figure)),
    );
  return { [roles[0]]: byPlace[0], [roles[1]]: byPlace[1] };
}

export function buildProblem(context: Context, layout: Layout): { problem: Problem; cellOf: CellOf; draft: Draft } {
  const listing = draftOf(context, layout);
  const draft = { ...listing, points: readPoints(listing) };
  const { rosters, keys } = draft;
  const stages = layout.stages.map((stage) => lanesOf(draft, stage));
  function laneAt(route: number): [Lanes, number] {
    let k = 0;
    while (route >= stages[k].count && k < stages.length - 1) route -= stages[k++].count;
    return [stages[k], route];
  }
  const [width, count] = [rosters[TO].names.length, added(stages.map((lanes) => lanes.count))];
  const listed = draft.isMatrix ? undefined : listedEnds(stages);
  if (listed) checkListedOnce(draft, listed, laneAt);
  const routes = readRoutes(draft, stages);
  const margins = readMargins(draft);
  const found = readPlaces(draft, margins);
  const blankOf = (role: Role): number => ROLES[role].blank ?? 0;
  const all = settle(routes.figures, count, blankOf, { cost: Math.min });
  const cost = all.plain.cost as Float64Array;

  const fromOf = (route: number): number => (listed ? listed.from[route] : Math.floor(route / width));
  const toOf = (route: number): number => (listed ? listed.to[route] : route % width);
  const openRoutes: OpenRoutes = (visit) =>
    cost.forEach((figure, route) => figure !== Infinity && visit(fromOf(route), toOf(route)));
  const hubs = new Map(findHubs(draft, margins, openRoutes).map(([source, destination]) => [destination, source]));
  const firm = (keys.names.product ?? keys.names.period) ? undefined : firmPlaces(draft, margins);

  const places = [...rosters[FROM].names];
  const placeOf = [
    Int32Array.from(places.keys()),
    Int32Array.from(rosters[TO].names, (name, k) => hubs.get(k) ?? places.push(name) - 1),
  ];
  const sources = placeOf[FROM].length;
  const byPlace = placeLayers(draft, found, placeOf, places.length);
  checkSupplied(draft, byPlace);
  const atPlaces = settle(byPlace, places.length, blankOf, { supply: sum, demand: sum });

  // A matrix of all places has a diagonal, which is no route between hubs.
  const least =
    hubs.size > 0
      ? flattened(
          (["minimum", "current"] as const).flatMap((role) => routes.figures.get(role) ?? []),
          count,
          0,
          Math.max,
        )
      : undefined;
  const isKept = (route: number): boolean =>
    fromOf(route) !== placeOf[TO][toOf(route)] && (cost[route] !== Infinity || Boolean(least?.[route]));
  const kept = hubs.size > 0 ? Int32Array.from(cost.keys()).filter(isKept) : undefined;
  const ends = kept
    ? { from: kept.map(fromOf), to: kept.map((route) => placeOf[TO][toOf(route)]) }
    : listed && { from: listed.from, to: listed.to.map((to) => sources + to) };
  const indexOf = kept && new Int32Array(count).fill(-1);
  kept?.forEach((route, k) => indexOf && (indexOf[route] = k));
  const onRoutes = !indexOf
    ? all
    : settle(
        new Map(
          [...routes.figures].map(([role, layers]) => [
            role,
            layers.map((layer) => moved(layer, (route) => indexOf[route])),
          ]),
        ),
        kept.length,
        blankOf,
        { cost: Math.min },
      );

  const counts = (["sites", "max-sites"] as const).flatMap((role) =>
    readSetting(draft, role).map(({ figure }) => [role, figure] as const),
  );
  const isMeasured = layout.uses.some(({ field }) => field.keys === "route" && field.isMeasured);
  const settings = [...counts, ...(isMeasured ? [["detour", detourOf(draft) ?? 1] as const] : [])];
  const modeOf = ([{ modes }, lane]: [Lanes, number]): string => modes?.names[lane] ?? "";
  const problem: Problem = {
    places,
    sources,
    hasHubs: hubs.size > 0,
    ends,
    products: keys.names.product,
    periods: keys.names.period,
    modes: keys.modes.size > 0 ? Array.from(kept ?? cost.keys(), (route) => modeOf(laneAt(route))) : undefined,
    atPlaces: {
      ...atPlaces.plain,
      ...(draft.points && coordinatesOf(draft.points, placeOf, places.length)),
    } as Problem["atPlaces"],
    onRoutes: onRoutes.plain as Problem["onRoutes"],
    keyed:
      (keys.names.product ?? keys.names.period) ? { atPlaces: atPlaces.keyed, onRoutes: onRoutes.keyed } : undefined,
    settings: settings.length > 0 ? Object.fromEntries(settings) : undefined,
    firm: firm && { role: MARGIN_AT[firm.end], places: firm.places.map((k) => placeOf[firm.end][k]) },
  };

  const cellOf: CellOf = (role, index, slice) => {
    if (ROLES[role].keys[0] === "route") return routes.cellOf(role, ...laneAt(kept ? kept[index] : index), slice);
    return found
      .get(role as PlaceFigure)
      ?.map((figures, end) => figures.cellOf(placeOf[end].indexOf(index), keys.fallbacks(slice)))
      .find(Boolean);
  };
  return { problem, cellOf, draft };
}
