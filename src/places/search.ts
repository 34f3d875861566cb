// From what a cell says to the towns that it may mean.
import type { Candidate, Gazetteer } from "./gazetteer.ts";

export interface Search {
  readonly candidates: readonly Candidate[];
  /** Words that the search had to leave out. */
  readonly ignored: readonly string[];
  /** Towns of this name exist, but none in the country or state that was given. */
  readonly isElsewhere?: boolean;
}

const POSTCODE = /^(?:([A-Z]{1,3})-)?\d[\d -]{2,8}(?:[A-Z]{2} )?(?=\p{L})|\s\d{4,6}(?:-\d{4})?$/u;
/** Villages are called Depot, Center or Lager, so one word of a longer name finds only larger towns. */
const FOUND_BY_PART = 15_000;
const MOST_WORDS = 8;

const within = (candidates: readonly Candidate[], regions: readonly (readonly string[])[]): Candidate[] =>
  candidates.filter(({ town }) => regions.every((one) => one.includes(town.country) || one.includes(town.region)));

/** Each way to read a text as a town and what follows it, the longest name first. */
function readingsOf(text: string, gazetteer: Gazetteer): [name: string, ...rest: string[]][] {
  const parts = text.split(/\s*[,;()/]\s*/).filter(Boolean);
  const readings = parts.map((_, k): [string, ...string[]] => {
    const end = parts.length - k;
    return [parts.slice(0, end).join(" "), ...parts.slice(end)];
  });
  // Springfield IL
  const words = (parts[0] ?? "").split(" ").slice(0, MOST_WORDS);
  for (let end = words.length - 1; end > 0; end--) {
    const region = words.slice(end).join(" ");
    // The "a. M." after Frankfurt is not Armenia.
    if (/^\p{Lu}/u.test(region) && gazetteer.regionsNamed(region).length > 0)
      readings.push([words.slice(0, end).join(" "), region, ...parts.slice(1)]);
  }
  return readings;
}

/** Hamburg, for "Werk Hamburg 2". */
function searchParts(text: string, regions: readonly (readonly string[])[], gazetteer: Gazetteer): Search | undefined {
  const words = text.split(/[\s,;()/_-]+/).filter(Boolean);
  for (let length = words.length > MOST_WORDS ? 0 : words.length - 1; length > 0; length--) {
    const found = words.slice(length - 1).map((_, start) => {
      const part = words.slice(start, start + length).join(" ");
      const named = part.length > 2 ? within(gazetteer.townsNamed(part), regions) : [];
      return {
        candidates: named.filter(({ weight }) => weight >= FOUND_BY_PART),
        ignored: [words.toSpliced(start, length).join(" ")],
      };
    });
    const largest = ({ candidates }: Search): number => Math.max(0, ...candidates.map(({ weight }) => weight));
    const best = found.reduce((a, b) => (largest(b) > largest(a) ? b : a));
    if (best.candidates.length > 0) return best;
  }
  return undefined;
}

/** `beside` are the countries and states in the cells beside the name. */
export function search(written: string, beside: readonly string[], gazetteer: Gazetteer): Search {
  const spaced = written.replace(/\s+/g, " ").trim();
  const [text, prefix] = [spaced.replace(POSTCODE, ""), POSTCODE.exec(spaced)?.[1]];
  function sorted(qualifiers: readonly string[]): { regions: (readonly string[])[]; unknown: string[] } {
    const all = [...qualifiers, ...beside, ...(prefix ? [prefix] : [])];
    return {
      regions: all.map((one) => gazetteer.regionsNamed(one)).filter((codes) => codes.length > 0),
      unknown: all.filter((one) => gazetteer.regionsNamed(one).length === 0),
    };
  }

  let isElsewhere = false;
  for (const [name, ...rest] of readingsOf(text, gazetteer)) {
    const [named, { regions, unknown }] = [gazetteer.townsNamed(name), sorted(rest)];
    const candidates = within(named, regions);
    if (candidates.length > 0) return { candidates, ignored: unknown };
    isElsewhere ||= named.length > 0;
  }
  if (isElsewhere) return { candidates: [], ignored: [], isElsewhere };

  const [first = "", ...rest] = text.split(/\s*[,;]\s*/);
  const { regions, unknown } = sorted(rest);
  // A company or a street may stand before the town.
  const after = rest.length > 0 && unknown.includes(rest[0]) ? search(rest.join(", "), beside, gazetteer) : undefined;
  if (after?.candidates.length) return { ...after, ignored: [first, ...after.ignored] };
  const found = searchParts(first, regions, gazetteer);
  return found ? { ...found, ignored: [...found.ignored, ...unknown] } : { candidates: [], ignored: [] };
}
