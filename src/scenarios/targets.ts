// The places or routes that a change is about.
import { receivers, type Problem } from "../problem/problem.ts";
import { spellingOf } from "../reader/names.ts";
import { ROLES } from "../roles/roles.ts";
import type { Change } from "./change.ts";
import { upTo } from "../solver/chain/figures.ts";

export function routesFor({ places, sources, ends, modes, onRoutes }: Problem, change: Change): ArrayLike<number> {
  const width = places.length - sources;
  const [starts, stops, either] = [change.from, change.to, change.places].map((some) => some && new Set(some));
  const fits = (from: number, to: number, route: number): boolean =>
    (!starts || starts.has(from)) &&
    (!stops || stops.has(to)) &&
    (!either || either.has(from) || either.has(to)) &&
    (change.mode === undefined || spellingOf(modes?.[route] ?? "") === spellingOf(change.mode));
  const all = (): Int32Array => new Int32Array(onRoutes.cost.length).map((_, route) => route);
  if (ends) return all().filter((route) => fits(ends.from[route], ends.to[route], route));
  if (!starts && !stops && !either) return all();
  const [rows, columns] = [
    change.from?.filter((place) => place < sources) ?? upTo(sources),
    change.to?.filter((place) => place >= sources) ?? upTo(width).map((k) => sources + k),
  ];
  return rows.flatMap((from) => columns.flatMap((to) => (fits(from, to, 0) ? [from * width + to - sources] : [])));
}

/** A plant and a market may share a name. The figure says which is meant, and a status or a stock is the plant's. */
export function placesFor(problem: Problem, change: Change): number[] {
  const { places, sources, atPlaces } = problem;
  const named = change.places ?? change.from ?? change.to;
  if (change.mode !== undefined || [change.places, change.from, change.to].filter(Boolean).length > 1) return [];
  const [receives, end] = [receivers(problem), change.to && !change.places ? "to" : ROLES[change.role].end];
  const isOwn = (place: number): boolean => {
    // Of a hub, only a row that names it changes a supply or a demand that it does not have.
    if (change.role === "supply")
      return place < sources && (named !== undefined || atPlaces.supply[place] > 0 || !receives[place]);
    if (change.role === "demand")
      return place >= sources || atPlaces.demand[place] > 0 || (named !== undefined && receives[place] > 0);
    return end === "to" ? place >= sources || receives[place] > 0 : place < sources;
  };
  const own = (named ?? upTo(places.length)).filter(isOwn);
  if (end !== "either") return own;
  return named ? (own.length > 0 ? own : [...named]) : change.role === "status" ? own : upTo(places.length);
}
