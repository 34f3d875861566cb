// Finds the known phrases in a text.
import { ROLES, type Role, type Words } from "./roles.ts";
import { VOCABULARY } from "./vocabulary.ts";

export type Term = Role | keyof typeof VOCABULARY;

const MOST_WORDS = 5;

/** A space may be left out, so that headings which are run together match too. */
const patternOf = (phrase: string): string =>
  phrase
    .split(" ")
    .map((word) => `(?:${word.replaceAll("/", "|").replaceAll("(", "(?:").replaceAll(")", ")?")})`)
    .join(" ?")
    .replaceAll("*", "[a-z]*");

/** For the plain phrases and then for those with a wildcard: one pattern, with a group for each term. */
function compile(): { terms: Term[]; patterns: RegExp[] } {
  const entries = [
    ...Object.entries(ROLES).map(([term, { words }]) => [term, words] as const),
    ...Object.entries<Words>(VOCABULARY),
  ];
  // Among wildcards, the fixed costs must be tried before the costs.
  entries.sort(([a], [b]) => Number(a === "cost") - Number(b === "cost"));
  const patterns = [false, true].map((isWild) => {
    const groups = entries.map(([, words]) => {
      const phrases = Object.values(words).flatMap((text) => text.split(/,\s*/));
      const own = phrases.filter((phrase) => phrase.includes("*") === isWild);
      return `(${own.map(patternOf).join("|") || "(?!)"})`;
    });
    return new RegExp(`^(?:${groups.join("|")})$`);
  });
  return { terms: entries.map(([term]) => term as Term), patterns };
}

let dictionary: ReturnType<typeof compile> | undefined;

function termOf(phrase: string): Term | undefined {
  const { terms, patterns } = (dictionary ??= compile());
  const match = patterns[0].exec(phrase) ?? patterns[1].exec(phrase);
  return match ? terms[match.indexOf(phrase, 1) - 1] : undefined;
}

export const withoutAccents = (text: string): string =>
  text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("ß", "ss");

/** The text as phrases, each as long as it can be. An unknown word has no term. */
export function phrasesIn(text: string): { phrase: string; term?: Term }[] {
  const plain = withoutAccents(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase());
  const words = plain.match(/\p{L}+|\d+/gu) ?? [];
  const found = [];
  for (let first = 0, count; first < words.length; first += count) {
    const phrase = (length: number): string => words.slice(first, first + length).join(" ");
    count = Math.min(MOST_WORDS, words.length - first);
    while (count > 1 && !termOf(phrase(count))) count--;
    found.push({ phrase: phrase(count), term: termOf(phrase(count)) });
  }
  return found;
}
