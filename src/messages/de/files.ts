// The wording about files, in German.
import type { FilesMessages } from "../en/files.ts";
import type { Format } from "../format.ts";

export function filesMessages({ number: n, list, quote }: Format): FilesMessages {
  return {
    unsupported: (name) => `${name} ist keine .xlsx-, .xlsm-, .xls-, .ods- oder .csv-Datei.`,
    tooLarge: (name, megabytes) => `${name} ist größer als die erlaubten ${n(megabytes)} MB.`,
    unpacksTooLarge: (name, megabytes) => `${name} ist entpackt größer als die erlaubten ${n(megabytes)} MB.`,
    tooManyCells: (name, cells) => `${name} umfasst mehr als die erlaubten ${n(cells)} Zellen.`,
    damaged: (name, cause) =>
      `${name} ließ sich nicht öffnen (${cause}). Hat die Datei ein Kennwort, speichern Sie eine Kopie ohne.`,
    openQuote: (name, row) =>
      `${name} hat in Zeile ${n(row)} ein Anführungszeichen, das nicht richtig geschlossen ist. Schließen oder entfernen Sie es.`,
    codePage: (name) => `${name} ist weder UTF-8 noch UTF-16 und wurde als Windows-1252 gelesen. Prüfen Sie die Namen.`,
    notCalculated: "#UNBERECHNET",
    noSheet: (sheet, sheets) => `Ein Blatt ${quote(sheet)} gibt es nicht. Die Datei enthält ${list(sheets)}.`,
  };
}
