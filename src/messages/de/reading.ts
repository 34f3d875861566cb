// What is said about a saved reading, and about how one was chosen, in German.
import type { CheckName, ReadingMessages } from "../en/reading.ts";
import type { Format } from "../format.ts";

const CHECKS: Record<CheckName, string> = {
  chosen: "sie hält sich an Ihre Angaben",
  "own-plan": "der Plan auf ihrem Blatt hat ihre Strecken",
  "no-part": "sie ist kein Teil einer größeren Lesart",
  "best-costs": "keine anderen Werte ihrer Strecken sind eher die Kosten",
  table: "ihre Kosten sind eine ganze Tabelle",
  "chosen-sheet": "ihre Kosten stehen auf dem gewählten Blatt",
  "chosen-cell": "ihre Kosten stehen bei der markierten Zelle",
  "around-cell": "sie umgibt die markierte Zelle",
  complete: "sie hat Angebot und Nachfrage",
  margin: "sie hat Angebot oder Nachfrage",
  input: "ihre Kosten sehen nicht wie ein Plan aus",
  headings: "Überschriften oder Zeichen weisen Angebot oder Nachfrage aus",
  "named-costs": "eine Überschrift weist ihre Kosten aus",
};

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
    hasTotal: (range, line) =>
      `${line} ist eine Summe oder gehört zu etwas anderem, doch ${range} in der Lesart schließt sie ein.`,
    mend: (changes, all) => `${changes.join(", ")}${all > changes.length ? " usw." : ""} lesen`,
    instead: (now, before) => `${now} statt ${before}`,
    hasHeading: (range) => `Die Lesart erwartet bei ${range} weder Namen noch Überschrift, doch dort steht Text.`,
    afresh: "Die Lesart beiseitelassen und die Arbeitsmappe neu lesen",
    asSaved: "Die Lesart so lassen",
    notWith: (flag) => `--reading sagt, was gelesen wird, und passt daher nicht zu --${flag}.`,
    verdict: (isFor, check) => `${isFor ? "ja  " : "nein"}  ${CHECKS[check]}`,
    cannotSave: "Gelöst wurde das gespeicherte Solver-Modell und keine Tabelle. Es gibt keine Lesart zum Speichern.",
    none: "Es wurde keine Lesart gefunden.",
    stated: "Die Lesart war vorgegeben, daher wurde keine vorgeschlagen.",
  };
}
