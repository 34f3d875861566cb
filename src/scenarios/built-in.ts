// The two comparisons that need no table.
import type { Messages } from "../messages/index.ts";
import { scenarioMessagesFor } from "../messages/scenarios.ts";
import type { Problem } from "../problem/problem.ts";
import { eachValue, layersOf } from "../solver/chain/figures.ts";
import { STATUS } from "../solver/chain/types.ts";
import type { Scenario } from "./change.ts";

const isClosed = ({ atPlaces }: Problem, place: number): boolean => atPlaces.status?.[place] === STATUS.closed;

/** Each source and hub in turn. */
export function failures(problem: Problem, m: Messages): Scenario[] {
  const { without } = scenarioMessagesFor(m);
  return problem.places
    .slice(0, problem.sources)
    .flatMap((name, place) =>
      isClosed(problem, place)
        ? []
        : [{ name: without(name), changes: [{ role: "status" as const, places: [place], set: STATUS.closed }] }],
    );
}

/** Each number of the places that a count is about: those with a fixed cost, or else the sources. */
export function counts(problem: Problem, m: Messages): Scenario[] {
  const { atPlaces, keyed } = problem;
  const priced = new Set<number>();
  for (const layer of keyed?.atPlaces["fixed-cost"] ?? layersOf(atPlaces["fixed-cost"]))
    eachValue(layer, (place) => priced.add(place));
  const sites = (
    priced.size > 0 ? [...priced] : [...atPlaces.supply.keys()].filter((place) => atPlaces.supply[place] > 0)
  ).filter((place) => !isClosed(problem, place));
  const words = scenarioMessagesFor(m);
  return sites.map((_, k) => ({ name: words.sites(k + 1), changes: [{ role: "sites", set: k + 1 }] }));
}
