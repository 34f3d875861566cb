// Names that are nearly the same: spellings that were taken for one place, and slips that made two of one.
import type { Remark } from "../../cells/user-error.ts";
import type { Problem } from "../../problem/problem.ts";
import { spellingOf } from "../names.ts";
import { FROM, placeUses, TO, type End } from "../roles/layout.ts";
import type { Draft } from "./place-figures.ts";

const MOST_NAMED = 3;
/** Slips of one letter are sought among this many places at most, and in names of this length at least. */
const [MOST_PLACES, SHORTEST] = [5000, 5];

/** The names that count as a place of the costs, although they are spelt otherwise. */
export function otherSpellings({ context, layout, rosters }: Draft): Remark[] {
  const labels = [
    ...layout.stages.flatMap(({ sides }) => sides),
    ...placeUses(layout, "supply", "demand", "net-supply").map(({ field }) => field.labels),
  ];
  const pairs = new Map<string, string>();
  for (const { names, keys } of new Set(labels)) {
    names.forEach((name, k) => {
      const roster = rosters.find(({ idOf }) => idOf.has(keys[k]));
      const known = roster?.names[roster.idOf.get(keys[k]) ?? 0];
      if (known && name !== "" && known !== name && spellingOf(known) !== spellingOf(name)) pairs.set(name, known);
    });
  }
  return pairs.size > 0 ? [{ text: context.m.reader.otherSpellings([...pairs]) }] : [];
}

/** Each name without one of its letters. Two names with a common one are a slip apart. */
const shortened = (key: string): string[] =>
  /\d|\b\p{L}{1,2}$/u.test(key) || key.length < SHORTEST
    ? []
    : [key, ...Array.from(key, (_, k) => key.slice(0, k) + key.slice(k + 1))];

function twinsAt({ layout, rosters }: Draft, problem: Problem, end: End): [number, number][] {
  const { names, keys } = rosters[end];
  const [role, first] = end === FROM ? (["supply", 0] as const) : (["demand", problem.sources] as const);
  // Only where a list carries its own margins does a slip go unnoticed. Both names then have the same figure.
  const isUnchecked =
    !problem.hasHubs && names.length <= MOST_PLACES && placeUses(layout, role).some(({ field }) => field.labels.index);
  const partners = (place: number): Set<number> => {
    const [own, other] = end === FROM ? [problem.ends?.from, problem.ends?.to] : [problem.ends?.to, problem.ends?.from];
    return new Set(other?.filter((_, route) => own?.[route] === first + place));
  };
  const isSlip = (a: number, b: number): boolean => {
    const theirs = problem.atPlaces[role][first + a] === problem.atPlaces[role][first + b] && partners(b);
    return theirs && ![...partners(a)].some((place) => theirs.has(place));
  };
  const [bare, short] = [new Map<string, number>(), new Map<string, number>()];
  const pairs: [number, number][] = [];
  for (let place = 0, tried = 0; place < names.length && pairs.length < MOST_NAMED; place++) {
    // Between digits, a mark tells 1-11 from 11-1.
    const key = keys[place].replace(/(?<!\d)[.,;:'’"*?!_-]|[.,;:'’"*?!_-](?!\d)/g, "");
    const forms = isUnchecked && tried < 2 * MOST_NAMED ? shortened(spellingOf(names[place])) : [];
    const [twin, near] = [bare.get(key), forms.map((form) => short.get(form)).find((other) => other !== undefined)];
    if (twin !== undefined && keys[twin] !== keys[place] && key !== "") pairs.push([twin, place]);
    else if (near !== undefined && ++tried && isSlip(near, place)) pairs.push([near, place]);
    bare.set(key, place);
    for (const form of forms) short.set(form, place);
  }
  return pairs;
}

export function nearTwins(draft: Draft, problem: Problem): Remark[] {
  const { m, where } = draft.context;
  return [FROM, TO].flatMap((end): Remark[] => {
    const roster = draft.rosters[end];
    const same = roster.twins ? [{ text: m.reader.sharedName(roster.names[roster.twins[1]]), warning: true }] : [];
    const near = twinsAt(draft, problem, end).map(([a, b]) => {
      const area = roster.cellOf(b);
      return { text: m.reader.nearTwin(where(area), roster.names[b], roster.names[a]), area, warning: true };
    });
    return [...same, ...near];
  });
}
