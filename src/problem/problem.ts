// A problem as plain data: it can cross a Worker, be stored, and be changed. Where its figures came from is kept apart.
import type { Role } from "../roles/roles.ts";

type Figures<Needed extends Role, Optional extends Role> = Readonly<
  Record<Needed, Float64Array> & Partial<Record<Optional, Float64Array>>
>;

export interface Problem {
  /** Those that send come first. */
  readonly places: readonly string[];
  /** How many places send. */
  readonly sources: number;
  /** Some of those receive as well, and pass goods on. */
  readonly hasHubs: boolean;
  /** The ends of each route, whose index is its identity. A full matrix has none: its routes are in reading order. */
  readonly ends?: { readonly from: Int32Array; readonly to: Int32Array };
  /** Infinity is no limit. */
  readonly atPlaces: Figures<"supply" | "demand", "unit-cost" | "throughput" | "fixed-cost">;
  /** Infinity closes a route, or is no limit. */
  readonly onRoutes: Figures<"cost", "limit" | "minimum" | "charge">;
  /** Places whose whole supply must ship, or whose whole demand must be met, although that side has the larger total. */
  readonly firm?: { readonly role: "supply" | "demand"; readonly places: readonly number[] };
}

export function endsOf(
  { ends, places, sources }: Pick<Problem, "ends" | "places" | "sources">,
  route: number,
): [from: number, to: number] {
  const width = places.length - sources;
  return ends ? [ends.from[route], ends.to[route]] : [Math.floor(route / width), sources + (route % width)];
}

export const routeName = (problem: Pick<Problem, "ends" | "places" | "sources">, route: number): string =>
  endsOf(problem, route)
    .map((place) => problem.places[place])
    .join(" → ");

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
export const rolesIn = ({ atPlaces, onRoutes }: Problem): Role[] => Object.keys({ ...atPlaces, ...onRoutes }) as Role[];
