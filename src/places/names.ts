// The ways in which one town's name is written.
import { outlineOf, spellingOf } from "../reader/names.ts";
import { withoutAccents } from "../roles/phrases.ts";

const SHORT_WORDS: Partial<Record<string, string>> = {
  saint: "st",
  sankt: "st",
  sint: "st",
  sainte: "ste",
  fort: "ft",
  mount: "mt",
};

const wordsOf = (name: string): string =>
  spellingOf(name)
    .replace(/[-.,'’‘`/()]/g, " ")
    .replace(/\b(?:sainte?|sankt|sint|fort|mount) /g, (word) => `${SHORT_WORDS[word.trimEnd()]} `);

/** Equal for München, Muenchen and MUNCHEN, and for St. Louis and Saint-Louis. */
export const keyOf = (name: string): string => outlineOf(wordsOf(name));

/** Au and Aue have one key too, but an added e counts for nothing only where one of the names has an umlaut. */
export function areAlike(a: string, b: string): boolean {
  const [first, second] = [a, b].map((name) => wordsOf(name).replaceAll(" ", ""));
  return (
    keyOf(a) === keyOf(b) &&
    (/[äöüøæœ]/.test(first + second) || withoutAccents(first).length === withoutAccents(second).length)
  );
}

/** Tells Münster and Muenster from Munster. */
export const exactKeyOf = (name: string): string =>
  spellingOf(name).replace(/[äöüß]/g, (letter) => ({ ä: "ae", ö: "oe", ü: "ue" })[letter] ?? "ss");

const ADDITION =
  / ?[(/,]| (?:am|an der|im|in der|in|bei|ob der|vor der|upon|on|aan den|aan de|nad|de la|de|di|del) |-(?:sur|en|upon|on)-/;

/** Frankfurt, for Frankfurt am Main and Frankfurt (Oder). Undefined for a name without such an addition. */
export function shortNameOf(name: string): string | undefined {
  const at = name.search(ADDITION);
  return at > 2 ? name.slice(0, at) : undefined;
}
