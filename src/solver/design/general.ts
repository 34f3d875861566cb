// The search by HiGHS, which covers every design.
import { routesWhere } from "../network/graph.ts";
import { search } from "./highs.ts";
import { shipOn } from "./plans.ts";
import { toProgram } from "./program.ts";
import type { Progress } from "./progress.ts";

/** HiGHS's own tolerance, and a tighter one for when that let it ship through a switch that is all but off. */
const TOLERANCES = [1e-6, 1e-9];

export async function searchWithHighs(progress: Progress): Promise<void> {
  const { design, deadline } = progress;
  const { data, switches, sites } = toProgram(design);
  function offer(values: Float64Array): void {
    const routes = routesWhere(design.graph, (route) => switches[route].every((column) => values[column] > 0.5));
    progress.offer(shipOn(design, routes, (place) => sites[place] < 0 || values[sites[place]] > 0.5));
  }
  function onBound(bound: number): void {
    if (bound < progress.cost) progress.raise(bound);
    progress.report();
  }
  for (const tolerance of TOLERANCES) {
    progress.report(true);
    const { outcome, values, bound } = await search(data, { deadline, tolerance, onSolution: offer, onBound });
    if (values) offer(values);
    const isTight = outcome === "optimal" && progress.cost - bound <= 1e-9 * Math.max(1, Math.abs(bound));
    if (isTight || (outcome.startsWith("infeasible") && !progress.best)) return progress.raise(Infinity);
    onBound(bound);
    if (outcome === "stopped" || outcome === "failed") return;
  }
}
