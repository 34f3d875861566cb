import type { Area } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { closedOff, receivers, type Problem } from "../problem/problem.ts";
import { spellingOf } from "../reader/names.ts";
import type { ReadProblem } from "../reader/result.ts";
import { tidySum } from "../solver/quantities.ts";
import { constraintsOf, isDecision } from "./engines/choose.ts";

/** A cell with a cost and one with a quantity, whose number formats the result takes over. */
export interface Samples {
  readonly cost?: Area;
  readonly quantity?: Area;
}

export function describeProblem(given: Problem, m: Messages): string {
  const problem = given.hasHubs ? given : closedOff(given);
  const { places, sources, hasHubs, atPlaces, onRoutes } = problem;
  const { supply, demand } = atPlaces;
  const counts = hasHubs
    ? [supply, demand].map((margin) => margin.filter(Boolean).length)
    : [sources, places.length - sources];
  const several = (["product", "period"] as const).flatMap((key) =>
    problem[`${key}s`] ? m.rules.counted(key, problem[`${key}s`]?.length ?? 0) : [],
  );
  const summary = [
    m.reader.sides(counts[0], counts[1]),
    ...(several.length > 0 ? several : [m.reader.totals(tidySum(supply), tidySum(demand))]),
  ].join(", ");
  let open = 0;
  for (let route = 0; route < onRoutes.cost.length; route++) if (onRoutes.cost[route] !== Infinity) open++;
  const sends = new Set(hasHubs ? problem.ends?.from : []);
  const extra = hasHubs
    ? receivers(problem).filter((receives, place) => receives && sends.has(place)).length
    : counts[0] * counts[1] - open;
  return extra > 0 ? `${summary}; ${(hasHubs ? m.reader.hubs : m.reader.closed)(extra)}` : summary;
}

/** A distance's format is none for money. */
export const samplesOf = ({ problem, account, cellOf }: ReadProblem): Samples => ({
  cost: account.used.some(({ role }) => role === "rate")
    ? undefined
    : cellOf("cost", Math.max(0, problem.onRoutes.cost.findIndex(Number.isFinite))),
  quantity: cellOf("supply", 0),
});

/** What decides which options mean something. */
export interface Traits {
  /** The start methods apply. */
  readonly isTable: boolean;
  readonly hasDecisions: boolean;
  /** Some name is both a source and a destination, and goods do not pass through yet. */
  readonly couldHaveHubs: boolean;
}

export function traitsOf(problem: Problem): Traits {
  const { places, sources, hasHubs } = problem;
  const constraints = constraintsOf(problem, {});
  const senders = new Set(places.slice(0, sources).map(spellingOf));
  return {
    isTable: constraints.length === 0,
    hasDecisions: constraints.some(isDecision),
    couldHaveHubs: !hasHubs && places.slice(sources).some((name) => senders.has(spellingOf(name))),
  };
}

export function fingerprintOf({ atPlaces, onRoutes, ends, keyed, ...rest }: Problem): number {
  const layers = [keyed?.atPlaces, keyed?.onRoutes]
    .flatMap((some) => Object.entries(some ?? {}))
    .flatMap(([role, own]) => own.map((layer) => ({ role, ...layer })));
  const named = [atPlaces, onRoutes, ends ?? {}].flatMap((some) => Object.entries<Float64Array | Int32Array>(some));
  const figures = [
    ...named.map(([, values]) => values),
    ...layers.flatMap(({ at = [], values }) => [Int32Array.from(at), Float64Array.from(values, Number)]),
  ];
  const text = JSON.stringify([
    rest,
    named.map(([role]) => role),
    ...layers.map(({ role, product, period }) => [role, product, period]),
  ]);
  let hash = 0;
  function mix(words: Int32Array): void {
    let mixed = hash;
    for (let k = 0; k < words.length; k++) mixed = Math.imul(mixed ^ (mixed >>> 15) ^ words[k], 0x2c1b3c6d);
    hash = mixed;
  }
  mix(Int32Array.from(text, (letter) => letter.charCodeAt(0)));
  for (const { buffer, byteOffset, byteLength } of figures) mix(new Int32Array(buffer, byteOffset, byteLength / 4));
  return hash;
}
