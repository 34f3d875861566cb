// The playground's wording, in German.
import type { PlaygroundMessages } from "../en/playground.ts";
import type { Format } from "../format.ts";

export function playgroundMessages({ number: n }: Format): PlaygroundMessages {
  return {
    title: "MatrixMin zum Ausprobieren",
    open: "Dateien öffnen",
    download: "Als .xlsx herunterladen",
    hint: "Nichts verlässt diesen Computer.",
    replace: "Diese Datei anstelle der aktuellen Arbeitsmappe öffnen?",
    keptValues: (formulas) =>
      `Formeln, die sich hier nicht berechnen lassen, behalten ihre gespeicherten Werte: ${n(formulas)}.`,
    modelReshaped:
      "Hier kann ein Solver-Modell verschobenen Zellen oder umbenannten Blättern nicht folgen. Öffnen Sie die Datei erneut.",
  };
}
