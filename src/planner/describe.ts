import type { Area } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { tidySum } from "../problem/plan.ts";
import { receivers, type Problem } from "../problem/problem.ts";
import type { Reading } from "../reader/read.ts";

/** A cell with a cost and one with a quantity, whose number formats the result takes over. */
export interface Samples {
  readonly cost?: Area;
  readonly quantity?: Area;
}

export function describeProblem(problem: Problem, m: Messages): string {
  const { places, sources, hasHubs, atPlaces, onRoutes } = problem;
  const { supply, demand } = atPlaces;
  const counts = hasHubs
    ? [supply, demand].map((margin) => margin.filter(Boolean).length)
    : [sources, places.length - sources];
  const summary = m.reader.summary(counts[0], counts[1], tidySum(supply), tidySum(demand));
  let open = 0;
  for (let route = 0; route < onRoutes.cost.length; route++) if (onRoutes.cost[route] !== Infinity) open++;
  const sends = new Set(hasHubs ? problem.ends?.from : []);
  const extra = hasHubs
    ? receivers(problem).filter((receives, place) => receives && sends.has(place)).length
    : counts[0] * counts[1] - open;
  return extra > 0 ? `${summary}; ${(hasHubs ? m.reader.hubs : m.reader.closed)(extra)}` : summary;
}

/** A distance's format is none for money. */
export const samplesOf = ({ problem, account, cellOf }: Reading): Samples => ({
  cost: account.used.some(({ role }) => role === "rate")
    ? undefined
    : cellOf("cost", Math.max(0, problem.onRoutes.cost.findIndex(Number.isFinite))),
  quantity: cellOf("supply", 0),
});
