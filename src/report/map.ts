// The data behind the map. Every solve makes it, so the rest is left to the map's own code, which loads on demand.
import { carriageOf, deliveriesOf, openSites, type Solution } from "./solution.ts";

/** It can pass through JSON. Its lists are by place, but for `flows`. */
export interface PlanMap {
  /** X and Y, not degrees. */
  readonly isPlane: boolean;
  readonly maximize: boolean;
  readonly names: readonly string[];
  /** Longitude and latitude, or X and Y. Null for a place without. */
  readonly points: readonly (readonly [x: number, y: number] | null)[];
  /** Only for the places that can send, which come first. */
  readonly open: readonly boolean[];
  readonly short: readonly number[];
  /** One pair of places may have several. */
  readonly flows: readonly (readonly [from: number, to: number, quantity: number, cost: number])[];
}

/** Undefined if no place has coordinates. */
export function mapOf(solution: Solution): PlanMap | undefined {
  const { problem, plan, maximize } = solution;
  const figures = problem.atPlaces;
  const isPlane = !(figures.longitude && figures.latitude);
  const [xs, ys] = isPlane ? [figures.x, figures.y] : [figures.longitude, figures.latitude];
  if (!xs || !ys) return undefined;
  const points = Array.from(xs, (x, place) => (Number.isFinite(x + ys[place]) ? ([x, ys[place]] as const) : null));
  if (!points.some(Boolean)) return undefined;
  return {
    isPlane,
    maximize,
    names: problem.places,
    points,
    open: openSites(solution).slice(0, problem.sources),
    short: Array.from(plan.short),
    flows: deliveriesOf(solution).map((one) => [one.source, one.destination, one.quantity, carriageOf(one, maximize)]),
  };
}
