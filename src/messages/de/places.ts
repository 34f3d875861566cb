// What is said about looking up coordinates, in German.
import type { PlaceMessages } from "../en/places.ts";
import type { Format } from "../format.ts";

export function placeMessages({ number: n, list, quote }: Format): PlaceMessages {
  return {
    sheet: "Orte",
    headings: {
      place: "Ort",
      town: "Gefundene Stadt",
      country: "Land",
      latitude: "Breitengrad",
      longitude: "Längengrad",
      note: "Hinweis",
    },
    notes: {
      missing: "Nicht gefunden. Tragen Sie die Koordinaten ein, oder die einer Stadt in der Nähe.",
      elsewhere: "In diesem Land oder Bundesland nicht gefunden. Tragen Sie die Koordinaten ein, oder suchen Sie ohne.",
      check: "Bitte prüfen.",
      twin: "Ein anderer Ort heißt genauso: Geben Sie jedem einen eigenen Namen.",
      ignored: (words) => `Gefunden ohne ${list(words.map(quote))}.`,
      remote: "Liegt weit entfernt von den übrigen Orten.",
      chosen: (towns, next) => `Gewählt aus ${n(towns)} gleichen Namens. Zweite Wahl: ${next}.`,
    },
    credit: "Daten: GeoNames (geonames.org), CC BY 4.0, gekürzt",
    working: "Städte werden gesucht …",
    hint: "Markieren Sie zuerst Zellen mit Ortsnamen. Land oder Bundesland dürfen daneben oder nach einem Komma stehen.",
    noneFound: (cells) => `In ${cells} wurde keine Stadt gefunden.`,
    tooMany: (most) => `Die Auswahl hat mehr als ${n(most)} Zellen. Markieren Sie nur die Namen.`,
    notLoaded: "Die Liste der Städte ließ sich nicht laden. Prüfen Sie Ihre Verbindung, und versuchen Sie es erneut.",
    written: (found, places, sheet) =>
      `Das Blatt ${quote(sheet)} enthält Koordinaten für ${n(found)} von ${n(places)} ${places === 1 ? "Ort" : "Orten"}.`,
    toCheck: (places) =>
      places === 1
        ? "Bitte prüfen Sie den ersten: Er ist markiert."
        : `Bitte prüfen Sie die ersten ${n(places)}: Sie sind markiert.`,
    readFrom: (towns, regions) =>
      `Die Städte stammen aus ${list(towns)}${regions.length > 0 ? `, die Länder aus ${list(regions)}` : ""}.`,
    close: "Schließen",
  };
}
