// Builds the problem that a reading states. It looks at no heading and makes no guess.
import type { Area } from "../../cells/area.ts";
import type { Remark } from "../../cells/user-error.ts";
import type { Problem } from "../../problem/problem.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import type { Layer, Slice } from "../../solver/chain/types.ts";
import type { Reading } from "../reading/reading.ts";
import type { Book } from "../sheet/book.ts";
import { readPoints, settingOf, type Points } from "./coordinates.ts";
import { draftOf, entriesFor, type Draft } from "./draft.ts";
import { findHubs } from "./hubs.ts";
import { lanesOf, type Lanes } from "./lanes.ts";
import { flattened, moved, settle } from "./layers.ts";
import { marginsIn, placeLayers, readPlaces } from "./places.ts";
import { remarksOn } from "./remarks.ts";
import { FROM, MARGIN_AT, TO } from "./roster.ts";
import { readRoutes, type Routes } from "./routes.ts";
import { firmPlaces } from "./signs.ts";

/** The cell of a route's or a place's figure. */
export type CellOf = (role: Role, index: number, slice?: Partial<Slice>) => Area | undefined;

export interface Built {
  readonly problem: Problem;
  readonly cellOf: CellOf;
  readonly remarks: readonly Remark[];
}

const add = (a: number, b: number): number => a + b;
const blankOf = (role: Role): number => ROLES[role].blank ?? 0;

/** A place that was added to a roster later has none. */
function coordinatesOf({ roles, atEnds }: Points, placeOf: readonly Int32Array[], count: number): object {
  const byPlace = roles.map(() => new Float64Array(count).fill(NaN));
  for (const end of [TO, FROM])
    atEnds[end].forEach((own, k) =>
      own.forEach((figure, at) => Number.isNaN(figure) || (byPlace[k][placeOf[end][at]] = figure)),
    );
  return { [roles[0]]: byPlace[0], [roles[1]]: byPlace[1] };
}

/** Between hubs, a matrix's diagonal is no route, and a closed one is kept only for a minimum or today's quantity. */
function openLanes({ count, endOf }: Lanes, { figures }: Routes, cost: Float64Array, placeOf: Int32Array): Int32Array {
  const layers = (["minimum", "current"] as const).flatMap((role) => figures.get(role) ?? []);
  const least = flattened(layers, count, 0, Math.max);
  return Int32Array.from(cost.keys()).filter(
    (lane) => endOf(FROM, lane) !== placeOf[endOf(TO, lane)] && (cost[lane] !== Infinity || least[lane] > 0),
  );
}

function onlyOn(kept: Int32Array, { count }: Lanes, { figures }: Routes): Map<Role, Layer[]> {
  const indexOf = new Int32Array(count).fill(-1);
  kept.forEach((lane, route) => (indexOf[lane] = route));
  return new Map(
    [...figures].map(([role, layers]) => [role, layers.map((layer) => moved(layer, (lane) => indexOf[lane]))]),
  );
}

function settingsOf(draft: Draft): Problem["settings"] {
  const isMeasured = draft.reading.fields.some(({ value }) => value === "coordinates");
  const settings = [
    ...(["sites", "max-sites"] as const).map((role) => [role, settingOf(draft, role)] as const),
    ["detour", isMeasured ? (settingOf(draft, "detour") ?? 1) : undefined] as const,
  ].filter(([, figure]) => figure !== undefined);
  return settings.length > 0 ? Object.fromEntries(settings) : undefined;
}

function aboutCoordinates(draft: Draft, { settings, places, sources, hasHubs }: Problem): Remark[] {
  const [words, { firstHub }] = [draft.book.m.coordinates, draft];
  const has = (...roles: Role[]): boolean => entriesFor(draft, ...roles).length > 0;
  if (settings?.detour === undefined) return has("detour") ? [{ text: words.noDetour, warning: true }] : [];
  const isScaled = draft.reading.fields.some(({ value, times }) => value === "coordinates" && times);
  return [
    { text: words.straight(settings.detour, !has("latitude") ? undefined : isScaled ? "mile" : "km") },
    ...(firstHub !== undefined && !has("rate")
      ? [{ text: words.unrated, warning: has("unit-cost", "fixed-cost", "penalty") }]
      : []),
    ...(firstHub !== undefined && hasHubs ? [{ text: words.throughHubs(places.slice(firstHub, sources)) }] : []),
  ];
}

/**
 * With `keepsDistances`, the problem has its distances and rates beside its costs, for scenarios that change them.
 *
 * @throws Fault for the first cell or name that does not fit the reading.
 */
export function buildProblem(book: Book, reading: Reading, keepsDistances = false): Built {
  const draft = draftOf(book, reading);
  const { rosters, slices } = draft;
  const [points, lanes] = [readPoints(draft), lanesOf(draft)];
  const routes = readRoutes(draft, lanes, points, keepsDistances);
  const found = readPlaces(draft);
  const onLanes = settle<Role>(routes.figures, lanes.count, blankOf, { cost: Math.min });
  const cost = onLanes.plain.cost as Float64Array;
  const hubs = new Map(
    findHubs(draft, marginsIn(found), lanes, cost).map(([source, destination]) => [destination, source]),
  );
  const firm = slices.areSeveral ? undefined : firmPlaces(draft, marginsIn(found));

  const [places, sources] = [[...rosters[FROM].names], rosters[FROM].names.length];
  const placeOf = [
    Int32Array.from(places.keys()),
    Int32Array.from(rosters[TO].names, (name, k) => hubs.get(k) ?? places.push(name) - 1),
  ];
  const atPlaces = settle(placeLayers(draft, found, placeOf), places.length, blankOf, { supply: add, demand: add });
  const kept = hubs.size > 0 ? openLanes(lanes, routes, cost, placeOf[TO]) : undefined;
  const onRoutes = kept ? settle(onlyOn(kept, lanes, routes), kept.length, blankOf, { cost: Math.min }) : onLanes;
  const [from, to] = kept ? [FROM, TO].map((end) => kept.map((lane) => lanes.endOf(end, lane))) : (lanes.ends ?? []);
  const { modes } = lanes;
  const tellsApart =
    modes?.some((_, lane) => lanes.next(lane) >= 0) ||
    draft.all.some(
      (one) =>
        one.keys.mode &&
        !draft.routes.includes(one) &&
        !draft.routes.some(({ keys }) => keys.mode?.labels === one.keys.mode?.labels),
    );
  const problem: Problem = {
    places,
    sources,
    hasHubs: hubs.size > 0,
    ends: from && to && { from, to: to.map((place) => placeOf[TO][place]) },
    products: slices.names.product,
    periods: slices.names.period,
    modes: modes && tellsApart ? Array.from(kept ?? modes.keys(), (lane) => modes[lane]) : undefined,
    atPlaces: {
      ...atPlaces.plain,
      ...(points && coordinatesOf(points, placeOf, places.length)),
    } as Problem["atPlaces"],
    onRoutes: onRoutes.plain as Problem["onRoutes"],
    keyed: slices.areSeveral ? { atPlaces: atPlaces.keyed, onRoutes: onRoutes.keyed } : undefined,
    settings: settingsOf(draft),
    firm: firm && { role: MARGIN_AT[firm.end], places: firm.places.map((k) => placeOf[firm.end][k]) },
  };

  const cellOf: CellOf = (role, index, slice) =>
    ROLES[role].keys[0] === "route"
      ? routes.cellOf(role, kept ? kept[index] : index, slice)
      : found
          .get(role)
          ?.map((figures, end) => figures.cellOf(placeOf[end].indexOf(index), slices.fallbacks(slice)))
          .find(Boolean);
  return { problem, cellOf, remarks: [...aboutCoordinates(draft, problem), ...remarksOn(draft, problem)] };
}
