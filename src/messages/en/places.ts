// What is said about looking up coordinates, in English.
import type { Format } from "../format.ts";

export type PlaceMessages = ReturnType<typeof placeMessages>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function placeMessages({ number: n, list, quote }: Format) {
  return {
    sheet: "Places",
    headings: {
      place: "Place",
      town: "Matched town",
      country: "Country",
      latitude: "Latitude",
      longitude: "Longitude",
      note: "Note",
    },
    notes: {
      missing: "Not found. Enter its coordinates, or those of a town nearby.",
      elsewhere: "Not found in that country or state. Enter its coordinates, or look it up without.",
      check: "Please check.",
      twin: "Another place has this name: give each its own.",
      ignored: (words: readonly string[]) => `Found without ${list(words.map(quote))}.`,
      remote: "It is far from the other places.",
      chosen: (towns: number, next: string) => `Chosen from ${n(towns)} of this name. Next best: ${next}.`,
    },
    credit: "Data: GeoNames (geonames.org), CC BY 4.0, abridged",
    working: "Looking up the towns…",
    hint: "Select cells with town names first. A country or state may stand beside each, or after a comma.",
    noneFound: (cells: string) => `No town was found in ${cells}.`,
    tooMany: (most: number) => `The selection has more than ${n(most)} cells. Select only the names.`,
    notLoaded: "The list of towns could not be loaded. Check your connection, and try again.",
    written: (found: number, places: number, sheet: string) =>
      `The sheet ${quote(sheet)} has coordinates for ${n(found)} of ${n(places)} ${places === 1 ? "place" : "places"}.`,
    toCheck: (places: number) =>
      places === 1 ? "Please check the first: it is marked." : `Please check the first ${n(places)}: they are marked.`,
    readFrom: (towns: readonly string[], regions: readonly string[]) =>
      `Towns were read from ${list(towns)}${regions.length > 0 ? `, countries or states from ${list(regions)}` : ""}.`,
    close: "Close",
  };
}
