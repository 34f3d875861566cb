// What looks odd in a problem that was built: names that are nearly the same, and cells that were read in some way.
import type { Remark } from "../../cells/user-error.ts";
import type { Problem } from "../../problem/problem.ts";
import { spellingOf } from "../names.ts";
import { entriesFor, placeKeyOf, type Draft } from "./draft.ts";
import { ENDS, FROM, MARGIN_AT, type End } from "./roster.ts";

const MOST_NAMED = 3;
/** Slips of one letter are sought among this many places at most, and in names of this length at least. */
const [MOST_PLACES, SHORTEST] = [5000, 5];

/** The names that count as a place of the routes, although they are spelt otherwise. */
function otherSpellings(draft: Draft): Remark[] {
  const margins = entriesFor(draft, ...MARGIN_AT, "net-supply").map(placeKeyOf);
  const bounds = [...draft.routes.flatMap(({ keys }) => [keys.from, keys.to]), ...margins];
  const pairs = new Map<string, string>();
  for (const name of [...new Set(bounds.map((bound) => bound?.labels))].flatMap((labels) => labels?.names ?? [])) {
    const known = draft.rosters.map((roster) => roster.names[roster.find(name)]).find(Boolean);
    if (known && known !== name && spellingOf(known) !== spellingOf(name)) pairs.set(name, known);
  }
  return pairs.size > 0 ? [{ text: draft.book.m.reader.otherSpellings([...pairs]) }] : [];
}

/** Each name without one of its letters. Two names with a common one are a slip apart. */
const shortened = (key: string): string[] =>
  /\d|\b\p{L}{1,2}$/u.test(key) || key.length < SHORTEST
    ? []
    : [key, ...Array.from(key, (_, k) => key.slice(0, k) + key.slice(k + 1))];

function twinsAt(draft: Draft, problem: Problem, end: End): [number, number][] {
  const { names, keys } = draft.rosters[end];
  const [role, first] = [MARGIN_AT[end], end === FROM ? 0 : problem.sources];
  // Only where a list carries its own margins does a slip go unnoticed. Both names then have the same figure.
  const isUnchecked =
    !problem.hasHubs && names.length <= MOST_PLACES && entriesFor(draft, role).some(({ field }) => field.repeated);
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

function nearTwins(draft: Draft, problem: Problem): Remark[] {
  const { m, where } = draft.book;
  return ENDS.flatMap((end): Remark[] => {
    const roster = draft.rosters[end];
    const same = roster.twins ? [{ text: m.reader.sharedName(roster.names[roster.twins[1]]), warning: true }] : [];
    const near = twinsAt(draft, problem, end).map(([a, b]): Remark => {
      const [area, written, meant] = [roster.cellOf(b), roster.names[b], roster.names[a]];
      const answers = [
        { label: m.reader.isSame(written, meant), decisions: { answers: [`same:${written}=${meant}`] } },
      ];
      return {
        text: m.reader.nearTwin(where(area), written, meant),
        area,
        warning: true,
        finding: "near-name",
        answers,
      };
    });
    return [...same, ...near];
  });
}

/** A list has a row for each product or period, so a row without its figure or its key may be a slip. */
function blankRows(draft: Draft): Remark[] {
  const { m, where } = draft.book;
  return entriesFor(draft, ...MARGIN_AT).flatMap((entries) => {
    const { product, period, repeated, role } = entries.field;
    if (repeated || !(product?.range ?? period?.range) || !draft.slices.of(entries)) return [];
    const isOwn = (entry: number): boolean =>
      draft.rosters[Number(role === "demand")].find(entries.nameOf("place", entry)) >= 0;
    const blank = entries.figures.findIndex((figure, k) => Number.isNaN(figure) && isOwn(k));
    const keys = (["product", "period"] as const).flatMap((key) => {
      const [first] = draft.slices.has(entries, key) ? (entries.keys[key]?.labels.blanks ?? []) : [];
      const area = first === undefined ? undefined : entries.keys[key]?.labels.cellAt(first);
      return area ? [{ text: m.reader.blankAsAll(where(area), key), area, warning: role === "demand" }] : [];
    });
    const area = blank < 0 ? undefined : entries.cell(blank);
    return [...(area ? [{ text: m.reader.blankAsZero(where(area)), area, warning: true }] : []), ...keys];
  });
}

export function remarksOn(draft: Draft, problem: Problem): Remark[] {
  const { m } = draft.book;
  const used = draft.all.flatMap(({ cells }) => cells ?? []);
  const guess = used.find(({ texts }) => texts.guess)?.texts.guess;
  // Only stock makes the order matter.
  const periods = entriesFor(draft, "holding-cost", "opening-stock").length > 0 && problem.periods;
  return [
    ...(periods ? [{ text: m.rules.order(periods) }] : []),
    ...draft.remarks,
    ...blankRows(draft),
    ...otherSpellings(draft),
    ...nearTwins(draft, problem),
    ...(used.some(({ grid }) => grid.hidden) ? [{ text: m.reader.hidden, warning: true }] : []),
    ...(guess ? [{ text: m.reader.decimalGuessed(guess.text, guess.value) }] : []),
  ];
}
