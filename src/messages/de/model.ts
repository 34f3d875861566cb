// What is said about a stored Solver model, in German.
import type { ModelMessages } from "../en/model.ts";
import type { Format } from "../format.ts";

export function modelMessages({ number: n, list, quote }: Format): ModelMessages {
  return {
    none: "Die Arbeitsmappe enthält kein Solver-Modell.",
    whichSheet: (sheets) => `${list(sheets)} enthalten je ein Solver-Modell. Wählen Sie eines mit --sheet.`,
    notWith: (flag) => `--solver-model löst das Modell so, wie es gespeichert ist. --${flag} passt nicht dazu.`,
    noScenarios: "Keine Tabelle ließ sich ohne Rückfrage lesen, und Szenarien können kein Solver-Modell abwandeln.",
    theModel: "Das Solver-Modell",
    faults: {
      notLinear: (cell) => `${cell} ist nicht linear in den Variablenzellen. MatrixMin löst nur lineare Modelle.`,
      unknownFunction: (cell, name) =>
        `${cell} hängt von den Variablenzellen ab und verwendet ${name}. Dem kann MatrixMin nicht folgen.`,
      unreadable: (cell) => `${cell} hat eine Formel oder Nebenbedingung, die MatrixMin nicht lesen kann.`,
      errorValue: (cell, code) => `${cell} ergibt ${code}. Beheben Sie das, und lösen Sie erneut.`,
      circular: (cell) => `${cell} ist Teil eines Zirkelbezugs.`,
      otherWorkbook: (cell) =>
        `${cell} hängt von den Variablenzellen ab und verweist auf eine andere Arbeitsmappe. Setzen Sie diesen Wert in eine eigene Zelle.`,
      deletedRange: (cell, name) =>
        `${cell} verweist auf einen gelöschten Bereich (${name} ist #REF!). Beheben Sie das im Dialog von Solver.`,
      allDifferent: (cell) => `${cell} soll „AllDifferent“ sein, und das ist nicht linear.`,
      unevenSides: (cell) => `Die Nebenbedingung für ${cell} hat eine rechte Seite von anderer Größe.`,
      notVariables: (cell) => `${cell} soll ganzzahlig oder binär sein, gehört aber nicht zu den Variablenzellen.`,
      tooManyFormulas: (cell, most) =>
        `${cell} steht in einer Arbeitsmappe mit mehr als ${most} Formeln. So vielen folgt MatrixMin nicht.`,
      tooManyVariables: (cell, most) =>
        `${cell} hat mehr als ${most} Variablenzellen. So viele nimmt MatrixMin nicht an.`,
      unbounded: (cell) =>
        `Der Zielwert in ${cell} lässt sich ohne Ende verbessern. Es fehlt eine Nebenbedingung, oder die Variablen dürfen negativ sein.`,
    },
    conflict: (rows) => `Kein Plan hält alle Nebenbedingungen ein. Diese widersprechen einander: ${list(rows)}.`,
    notWhole: "Kein ganzzahliger Plan hält alle Nebenbedingungen ein, einer mit Bruchteilen täte es.",
    timeOut: (seconds) => `In ${n(seconds)} Sekunden wurde kein Plan gefunden. Erlauben Sie mehr Zeit.`,
    inexact:
      "Die Werte des Modells liegen zu weit auseinander für einen Plan, der jede Nebenbedingung einhält. Verkleinern Sie die größten.",
    gap: (bound) => `Die Zeit ist abgelaufen. Das Optimum ist bestenfalls ${n(bound)}.`,
    solved: (sheet) => `Dies ist das Optimum des Solver-Modells auf ${quote(sheet)}.`,
    instead: (sheet) =>
      `Keine Tabelle ließ sich ohne Rückfrage lesen, daher wurde das Solver-Modell auf ${quote(sheet)} gelöst.`,
    stored: (total, gain) =>
      `Die jetzigen Werte der Variablenzellen ergeben ${n(total)} und halten die Nebenbedingungen ein. ${gain > 0 ? `Dieser Plan ist um ${n(gain)} besser.` : "Sie sind so gut wie dieser Plan."}`,
    storedBreaks: (total, cell) =>
      `Die jetzigen Werte der Variablenzellen ergeben ${n(total)}, verletzen aber die Nebenbedingung für ${cell}.`,
    disagrees: (cell) =>
      `${cell} zeigt einen anderen Wert, als seine Formel ergibt. Berechnen Sie die Arbeitsmappe neu, und lösen Sie erneut.`,
    differs: (sheet, total) =>
      `Das Solver-Modell auf ${quote(sheet)} ergibt ${n(total)}, ist also nicht dasselbe Problem wie die Tabelle.`,
    broken: (cause) => `Das gespeicherte Solver-Modell wurde nicht verwendet. ${cause}`,
    title: "MatrixMin: Solver-Modell",
    objective: "Zielwert",
    variables: "Variablen",
    constraints: "Nebenbedingungen",
    columns: { cell: "Zelle", name: "Name", value: "Wert", limit: "Grenze", slack: "Puffer", price: "Preis" },
    zeros: (count) => `Nicht aufgeführt: ${n(count)} mit dem Wert 0.`,
  };
}
