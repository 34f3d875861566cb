// Finds a town for each place, and says how sure that is.
import { spellingOf } from "../reader/names.ts";
import { choose, type Choice } from "./choose.ts";
import type { Gazetteer } from "./gazetteer.ts";
import { search, type Search } from "./search.ts";
import type { Wanted } from "./selection.ts";

export interface Match extends Search {
  readonly name: Wanted["name"];
  readonly choice?: Choice;
  /** Another place has the same name, so the tables cannot tell the two apart. */
  readonly hasTwin: boolean;
}

export type Verdict = "missing" | "doubtful" | "found";

export const verdictOn = ({ choice, ignored, hasTwin }: Match): Verdict =>
  !choice ? "missing" : choice.isClose || choice.isRemote || ignored.length > 0 || hasTwin ? "doubtful" : "found";

export async function lookUp(
  places: readonly Wanted[],
  gazetteer: Gazetteer,
  pause?: () => Promise<void>,
): Promise<Match[]> {
  // Many customers in one town are one piece of evidence, and must not vouch for each other.
  const queryOf = ({ town, regions }: Wanted): string => spellingOf([town, ...regions].join("|"));
  const searches = new Map<string, Search>();
  const counts = new Map<string, number>();
  for (const place of places) {
    if (!searches.has(queryOf(place))) searches.set(queryOf(place), search(place.town, place.regions, gazetteer));
    const name = spellingOf(String(place.name));
    counts.set(name, (counts.get(name) ?? 0) + 1);
    await pause?.();
  }
  const found = [...searches.values()].filter(({ candidates }) => candidates.length > 0);
  const choices = new Map(choose(found.map(({ candidates }) => candidates)).map((choice, k) => [found[k], choice]));
  return places.map((place) => {
    const result = searches.get(queryOf(place)) as Search;
    const hasTwin = counts.get(spellingOf(String(place.name))) !== 1;
    return { ...result, name: place.name, choice: choices.get(result), hasTwin };
  });
}
