// A problem as plain data: it can cross a Worker, be stored, and be changed. Where its figures came from is kept apart.
import type { Role } from "../roles/roles.ts";
import type { Firm } from "../solver/chain/checked.ts";
import { STATUS, type Layer, type PlaceFigure, type RouteFigure, type Slice } from "../solver/chain/types.ts";

type Figures<Needed extends Role, All extends Role> = Readonly<
  Record<Needed, Float64Array> & Partial<Record<All, Float64Array>>
>;
type Layers<All extends Role> = Readonly<Partial<Record<All, readonly Layer[]>>>;

/** The rate is kept only for scenarios that change it or the distances. */
export type OnRoutes = RouteFigure | "current" | "rate";
export type AtPlaces = PlaceFigure | "latitude" | "longitude" | "x" | "y";

export interface Problem {
  /** Those that send come first. */
  readonly places: readonly string[];
  /** How many places send. */
  readonly sources: number;
  /** Some of those receive as well, and pass goods on. */
  readonly hasHubs: boolean;
  /** The ends of each route, whose index is its identity. A full matrix has none: its routes are in reading order. */
  readonly ends?: { readonly from: Int32Array; readonly to: Int32Array };
  /** Each is present only if there are several. Periods are in the order of time. */
  readonly products?: readonly string[];
  readonly periods?: readonly string[];
  /** For each route, where they tell routes between the same places apart. */
  readonly modes?: readonly string[];
  /** Each role's `blank` stands where it has no figure. */
  readonly atPlaces: Figures<"supply" | "demand", AtPlaces>;
  readonly onRoutes: Figures<"cost", OnRoutes>;
  /**
   * The roles whose figures differ by product or period. A supply, demand or cost that is here has only a digest
   * above: the sum of its quantities, or its lowest cost.
   */
  readonly keyed?: { readonly atPlaces: Layers<AtPlaces>; readonly onRoutes: Layers<OnRoutes> };
  /** A detour factor is here if, and only if, distances come from coordinates. They include it. */
  readonly settings?: Readonly<Partial<Record<"sites" | "max-sites" | "detour", number>>>;
  readonly firm?: Firm;
}

export function endsOf(
  { ends, places, sources }: Pick<Problem, "ends" | "places" | "sources">,
  route: number,
): [from: number, to: number] {
  const width = places.length - sources;
  return ends ? [ends.from[route], ends.to[route]] : [Math.floor(route / width), sources + (route % width)];
}

export function routeName(problem: Pick<Problem, "ends" | "places" | "sources" | "modes">, route: number): string {
  const [ends, mode] = [endsOf(problem, route).map((place) => problem.places[place]), problem.modes?.[route]];
  return ends.join(" → ") + (mode ? ` (${mode})` : "");
}

/** The names of a product and a period, as far as the problem has several. */
export const sliceNames = (
  { products, periods }: Pick<Problem, "products" | "periods">,
  { product = -1, period = -1 }: Partial<Slice>,
): string[] => [products?.[product], periods?.[period]].filter((name) => name !== undefined);

/** Finds a route by its ends, or gives -1. */
export function routeFinder({
  ends,
  places,
  sources,
}: Pick<Problem, "ends" | "places" | "sources">): (from: number, to: number) => number {
  if (!ends) return (from, to) => from * (places.length - sources) + to - sources;
  const routes = new Map<number, number>();
  ends.from.forEach((from, route) => routes.set(from * places.length + ends.to[route], route));
  return (from, to) => routes.get(from * places.length + to) ?? -1;
}

/** For each place, whether an open route leads to it. */
export function receivers({ ends, places, sources, onRoutes }: Problem): Uint8Array {
  const receives = new Uint8Array(places.length);
  if (!ends) return receives.fill(1, sources);
  for (let route = 0; route < ends.to.length; route++)
    if (onRoutes.cost[route] !== Infinity) receives[ends.to[route]] = 1;
  return receives;
}

/** A problem without hubs, as the two sides of a table. */
export interface Sides {
  readonly sources: readonly string[];
  readonly destinations: readonly string[];
  readonly supply: Float64Array;
  readonly demand: Float64Array;
}

export const sidesOf = ({ places, sources, atPlaces }: Problem): Sides => ({
  sources: places.slice(0, sources),
  destinations: places.slice(sources),
  supply: atPlaces.supply.subarray(0, sources),
  demand: atPlaces.demand.subarray(sources),
});

/** The roles that the problem has figures for. */
export const rolesIn = ({ atPlaces, onRoutes, keyed, settings }: Problem): Role[] =>
  Object.keys({ ...atPlaces, ...onRoutes, ...keyed?.atPlaces, ...keyed?.onRoutes, ...settings }) as Role[];

/** A problem with two sides and one product and period, without what its statuses and longest distances rule out. */
export function closedOff(problem: Problem): Problem {
  const { places, sources, atPlaces, onRoutes } = problem;
  const { status, "max-distance": longest } = atPlaces;
  if (!status && !longest && !onRoutes.status) return problem;
  const isClosed = (place: number): boolean => status?.[place] === STATUS.closed;
  function costOf(own: number, route: number): number {
    const isTooLong =
      longest &&
      onRoutes.distance &&
      onRoutes.distance[route] > longest[problem.ends?.to[route] ?? sources + (route % (places.length - sources))];
    return isTooLong || onRoutes.status?.[route] === STATUS.closed ? Infinity : own;
  }
  const cost = (longest ?? onRoutes.status) ? onRoutes.cost.map(costOf) : onRoutes.cost;
  const [supply, demand] = [atPlaces.supply, atPlaces.demand].map((margin) =>
    margin.map((units, place) => (isClosed(place) ? 0 : units)),
  );
  return { ...problem, atPlaces: { ...atPlaces, supply, demand }, onRoutes: { ...onRoutes, cost } };
}
