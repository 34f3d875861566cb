// Every figure of the routes. What a unit costs is the sum of its parts, or else its distance times a rate.
import type { Area } from "../../cells/area.ts";
import { sliceNames, type OnRoutes } from "../../problem/problem.ts";
import { ROLES, rolesFor, type Role } from "../../roles/roles.ts";
import { ALL, Figures } from "../../solver/chain/figures.ts";
import { STATUS, type Layer, type Slice } from "../../solver/chain/types.ts";
import { measure, type Points } from "./coordinates.ts";
import { entriesFor, placeKeyOf, type Draft } from "./draft.ts";
import { Fault } from "./fault.ts";
import { laneName, type Lanes } from "./lanes.ts";
import { FROM } from "./roster.ts";
import { readOnRoutes, rowOf, type RouteFigures } from "./route-figures.ts";

export interface Routes {
  readonly figures: ReadonlyMap<OnRoutes, readonly Layer[]>;
  readonly cellOf: (role: Role, lane: number, slice?: Partial<Slice>) => Area | undefined;
}

type Found = (role: Role) => RouteFigures[];

/** The products and periods that some figures tell apart. */
function slicesIn({ slices: { names } }: Draft, all: readonly Figures[]): Partial<Slice>[] {
  const [products, periods] = [
    all.some(({ byProduct }) => byProduct) && names.product,
    all.some(({ byPeriod }) => byPeriod) && names.period,
  ].map((own) => (own ? [...own.keys()] : [undefined]));
  return products.flatMap((product) => periods.map((period) => ({ product, period })));
}

const inSlice = (figures: Figures, { product = ALL, period = ALL }: Partial<Slice>): Float64Array =>
  figures.each(product, period);

function noRate(draft: Draft, lanes: Lanes, found: Found, lane: number, slice: Partial<Slice>): Fault {
  const { book, slices, rosters } = draft;
  const named = [
    ...sliceNames({ products: slices.names.product, periods: slices.names.period }, slice),
    lanes.modes?.[lane] || [],
  ].flat();
  const own = found("rate").findLast(({ entryOf }) => entryOf(lane, slice) >= 0);
  const { entries } = own ?? found("rate")[0];
  const about = placeKeyOf(entries) ? rosters[FROM].names[lanes.endOf(FROM, lane)] : laneName(draft, lanes, lane);
  if (own && !(entries.figures[own.entryOf(lane, slice)] >= 0)) return entries.fault(own.entryOf(lane, slice), about);
  return new Fault(book.m.rules.noFigureFor(entries.cite(), [about, ...named].join(", ")), entries.area);
}

/** The costs, and for each lane the rate that its distance is charged at, if it is. */
function transportCosts(
  draft: Draft,
  lanes: Lanes,
  found: Found,
): { costs: readonly Layer[]; rates: readonly Layer[] } {
  const all = [...found("cost"), ...found("distance")];
  const blank = (): Float64Array => new Float64Array(lanes.count).fill(NaN);
  if (all.length === 1 && found("rate").length + found("truck-cost").length === 0 && !all[0].entries.field.onTop)
    return { costs: all[0].layers, rates: found("distance").map(() => ({ values: blank().fill(1) })) };

  const none = blank();
  const figuresOf = (some: readonly RouteFigures[]): Figures =>
    new Figures(
      some.flatMap(({ layers }) => layers),
      none,
    );
  const [rates, trucks] = [figuresOf(found("rate")), figuresOf(found("truck-cost"))];
  const parts = all.map((own) => ({ ...own.entries.field, figures: figuresOf([own]) }));
  const charged: Layer[] = [];
  const costs = slicesIn(draft, [rates, trucks, ...parts.map(({ figures }) => figures)]).map((slice) => {
    const [rate, truck] = [inSlice(rates, slice), inSlice(trucks, slice)];
    const [values, distances, onTop] = [blank(), blank(), new Float64Array(lanes.count)];
    for (const { role, figures, onTop: isOnTop } of parts) {
      const [own, sums] = [inSlice(figures, slice), role === "distance" ? distances : values];
      for (let lane = 0; lane < own.length; lane++) {
        if (isOnTop && role === "cost") onTop[lane] += own[lane] < Infinity ? own[lane] : 0;
        else if (!Number.isNaN(own[lane])) sums[lane] = Number.isNaN(sums[lane]) ? own[lane] : sums[lane] + own[lane];
      }
    }
    const factors = blank();
    for (let lane = 0; lane < values.length; lane++) {
      // Beside the cost of a truck, a distance without a rate only says how long the route is.
      const isCharged =
        Number.isNaN(values[lane]) && distances[lane] < Infinity && (rates.exists || !(truck[lane] >= 0));
      if (isCharged && rates.exists && !(rate[lane] >= 0)) throw noRate(draft, lanes, found, lane, slice);
      if (isCharged) values[lane] = distances[lane] * (factors[lane] = rates.exists ? rate[lane] : 1);
      const isOpen = truck[lane] >= 0 || draft.routes.every(({ field }) => field.onTop);
      values[lane] =
        onTop[lane] +
        (!Number.isNaN(values[lane]) ? values[lane] : isOpen && distances[lane] !== Infinity ? 0 : Infinity);
    }
    if (factors.some((factor) => factor >= 0)) charged.push({ ...slice, values: factors });
    return { ...slice, values };
  });
  return { costs, rates: charged };
}

/** A route without a distance could be too long, or not. */
function checkDistances(draft: Draft, lanes: Lanes, costs: readonly Layer[], found: Found): void {
  const { m, where } = draft.book;
  const [own] = found("distance");
  if (!own) throw new Fault(m.rules.needsDistances(entriesFor(draft, "max-distance")[0].cite()), undefined);
  const blank = new Float64Array(lanes.count).fill(NaN);
  const both = [costs, found("distance").flatMap(({ layers }) => layers)].map((layers) => new Figures(layers, blank));
  for (const slice of slicesIn(draft, both)) {
    const [cost, distance] = both.map((figures) => inSlice(figures, slice));
    const lane = cost.findIndex((figure, one) => figure < Infinity && !(distance[one] < Infinity));
    if (lane < 0) continue;
    const listed = [...found("cost"), ...found("truck-cost")].find(({ entryOf }) => entryOf(lane) >= 0);
    const area = listed && rowOf(listed.entries, listed.entryOf(lane));
    throw new Fault(m.rules.noFigureFor(own.entries.cite(), `${laneName(draft, lanes, lane)} (${where(area)})`), area);
  }
}

/** With `keepsDistances`, the distances and rates stay beside the costs, for scenarios that change them. */
export function readRoutes(draft: Draft, lanes: Lanes, points: Points | undefined, keepsDistances: boolean): Routes {
  const hasTrucks = entriesFor(draft, "truck-cost").length > 0;
  const read = new Map<Role, RouteFigures[]>();
  for (const role of rolesFor("route")) {
    // One figure for all routes comes first, so that a route's own holds.
    const own = entriesFor(draft, role)
      .filter(({ keys }) => role !== "status" || (keys.from && keys.to))
      .sort((a, b) => Number(Boolean(a.keys.from ?? a.keys.place)) - Number(Boolean(b.keys.from ?? b.keys.place)));
    const blank = ROLES[role].opensRoute && !hasTrucks ? Infinity : NaN;
    const figuresOf = (entries: (typeof own)[number]): RouteFigures =>
      entries.field.value === "coordinates"
        ? { entries, layers: [{ values: measure(draft, points, lanes, entries.field.times) }], entryOf: () => -1 }
        : readOnRoutes(draft, lanes, entries, blank);
    read.set(role, role === "truck-size" && !hasTrucks ? [] : own.map(figuresOf));
  }
  const found: Found = (role) => read.get(role) ?? [];
  const { costs, rates } = transportCosts(draft, lanes, found);
  const isLimited = entriesFor(draft, "max-distance").length > 0;
  if (isLimited) checkDistances(draft, lanes, costs, found);

  const figures = new Map<Role, readonly Layer[]>(
    [...read].map(([role, own]) => [role, own.flatMap(({ layers }) => layers)]),
  );
  figures.set("cost", costs).set("rate", keepsDistances ? rates : []);
  if (!isLimited && !keepsDistances) figures.delete("distance");
  if (!figures.get("status")?.some(({ values }) => Array.from(values).includes(STATUS.closed)))
    figures.delete("status");
  const ships = figures.get("current")?.some(({ values }) => Array.from(values).some(Boolean));
  if (!ships || found("current").some(({ hasStrays }) => hasStrays)) figures.delete("current");
  return {
    figures: new Map(
      [...figures].filter(([role, layers]) => role === "cost" || layers.length > 0),
    ) as Routes["figures"],
    cellOf(role, lane, slice) {
      const roles: Role[] = role === "cost" ? ["cost", "distance", "truck-cost"] : [role];
      const own = roles.flatMap(found).find(({ entryOf }) => entryOf(lane, slice) >= 0);
      return own?.entries.cell(own.entryOf(lane, slice));
    },
  };
}
