// What is said about a saved reading, and about how one was chosen, in German.
import type { ReadingMessages } from "../en/reading.ts";
import type { Format } from "../format.ts";

export function readingMessages({ quote }: Format): ReadingMessages {
  return {
    noJson: (cause) => `Die Lesart ist kein gültiges JSON (${cause}).`,
    otherVersion: (found, known) =>
      `Die Lesart hat ${found === undefined ? "keine Version" : `die Version ${JSON.stringify(found)}`}, dieses MatrixMin liest Version ${known}. Nehmen Sie ein neueres MatrixMin, oder speichern Sie die Lesart neu.`,
    badEntry: (path, value) => `In der Lesart kann ${path} nicht ${JSON.stringify(value)} sein.`,
    unknownEntry: (path, known) => `In der Lesart ist ${quote(path)} unbekannt. Möglich sind: ${known.join(", ")}.`,
    incompleteField: (path) => `In der Lesart braucht ${path} eine Rolle (role) und entweder range oder value.`,
    headingGone: (heading, range) =>
      `Die Lesart erwartet die Überschrift ${quote(heading)} bei ${range}, doch dort steht sie nicht.`,
    hasGrown: (range, line) => `Die Tabelle geht in ${line} weiter, was ${range} in der Lesart auslässt.`,
    mend: (changes) => `${changes.join(", ")} lesen`,
    instead: (now, before) => `${now} statt ${before}`,
    asSaved: "Die Lesart so lassen",
    notWith: (flag) => `--reading sagt, was gelesen wird, und passt daher nicht zu --${flag}.`,
    candidate: (rank, reading) => `${rank}. ${reading}`,
    verdicts: { for: "dafür", against: "dagegen" },
    stated: "Die Lesart war vorgegeben, daher wurde keine vorgeschlagen.",
  };
}
