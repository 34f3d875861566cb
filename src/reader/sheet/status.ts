// The words that open or close a place or a route.
import { STATUS } from "../../solver/chain/types.ts";
import { spellingOf } from "../names.ts";

const [YES, NO] = [/^(?:yes|y|ja|true|wahr|1|x)$/, /^(?:no|n|nein|false|falsch|0)$/];
const MEANINGS: readonly (readonly [RegExp, number])[] = [
  [
    /^(?:closed?|exclude[d]?|inactive|blocked|disabled|shut|geschlossen|gesperrt|inaktiv|ausschließen|ausgeschlossen)$/,
    STATUS.closed,
  ],
  [/^(?:open|include[d]?|must open|forced?|offen|geöffnet|einschließen)$/, STATUS.open],
  [/^(?:|-|ok|active|aktiv|consider|enabled|optional|free|candidate|potential|frei|prüfen)$/, STATUS.free],
];

export const isClosingWord = (text: string): boolean => MEANINGS[0][0].test(spellingOf(text));

/** Under such a heading, "yes" closes. */
export const isNegativeHeading = (text: string): boolean =>
  /^(?:closed|blocked|inactive|exclude|gesperrt|geschlossen|inaktiv)/i.test(text);

/** Undefined if the text is no status. */
export function statusOf(text: string, yesCloses = false): number | undefined {
  const word = spellingOf(text);
  if (YES.test(word) || NO.test(word)) return NO.test(word) !== yesCloses ? STATUS.closed : STATUS.free;
  return MEANINGS.find(([pattern]) => pattern.test(word))?.[1];
}
