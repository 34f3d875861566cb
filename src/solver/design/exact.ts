// The search by HiGHS, on all routes that matter or on a few.

import { solveProgram, TOLERANCES } from "../highs/highs.ts";
import { shipOn } from "./plans.ts";
import { toProgram } from "./program.ts";
import type { Progress } from "./progress.ts";

/** More routes would take it past 1 GB. */
const MOST_ROUTES = 60_000;
/** In milliseconds for each route: what HiGHS needs to be of any use, and how long it may go without a look at the clock. */
export const [TIME_NEEDED, OVERRUN] = [0.2, 0.05];

export const highsTakes = (routes: number, deadline: number): boolean =>
  routes <= MOST_ROUTES && routes * TIME_NEEDED < deadline - Date.now();

/**
 * Searches the plans on `routes`, from the best so far, which must be one of them. Only if no better plan can use any
 * other route, `isProof`, does the bound count.
 */
export async function searchWithHighs(
  progress: Progress,
  routes: readonly number[],
  isProof: boolean,
  deadline: number,
): Promise<void> {
  const { design } = progress;
  const largest = new Float64Array(design.largest.length);
  for (const route of routes) largest[route] = design.largest[route];
  const { data, switches, sites, valuesOf } = toProgram({ ...design, largest });
  function offer(values: Float64Array): void {
    const isOn = (route: number): boolean => switches.get(route)?.every((column) => values[column] > 0.5) ?? false;
    progress.offer(shipOn(design, routes.filter(isOn), (place) => sites[place] < 0 || values[sites[place]] > 0.5));
  }
  function onBound(bound: number): void {
    if (isProof && bound < progress.cost) progress.raise(bound);
    progress.report();
  }
  const options = { deadline: deadline - OVERRUN * routes.length, onSolution: offer, onBound };
  for (const tolerance of TOLERANCES) {
    progress.report(true);
    const start = progress.shipped && progress.best && valuesOf(progress.shipped, progress.best.open);
    const { outcome, values, bound } = await solveProgram(data, { ...options, tolerance, start });
    if (values) offer(values);
    const isTight = outcome === "optimal" && progress.cost - bound <= 1e-9 * Math.abs(bound);
    if (isTight || (outcome.startsWith("infeasible") && !progress.best)) {
      if (isProof) progress.raise(Infinity);
      return;
    }
    onBound(bound);
    if (outcome === "stopped" || outcome === "failed") return;
  }
}
