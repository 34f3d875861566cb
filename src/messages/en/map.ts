// What is said on and around the map, in English.
import type { Format } from "../format.ts";

export type MapMessages = ReturnType<typeof mapMessages>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function mapMessages({ number: n, amount: money, list }: Format) {
  const count = (things: number, thing: string): string => `${n(things)} ${thing}${things === 1 ? "" : "s"}`;
  return {
    number: n,
    amount: money,
    list,
    map: "Map",
    summary: (open: number, sites: number, customers: number) =>
      `${n(open)} of ${count(sites, "site")} open, ${count(customers, "customer")}`,
    keys: "Arrow keys move the map, + and − zoom, and 0 shows all. Page Down and Page Up go from place to place.",
    wheel: "Click the map or hold Ctrl to zoom with the wheel.",
    zoomIn: "Zoom in",
    zoomOut: "Zoom out",
    showAll: "Show all",
    legend: {
      open: "Open site",
      closed: "Closed site",
      customer: "Customer, in its site's colour",
      short: "Short",
      flow: (quantity: number) => `Flow of ${n(quantity)}`,
    },
    largestFlows: (drawn: number) => `The ${n(drawn)} largest flows in view are drawn.`,
    unplaced: (names: readonly string[]) => `Not on the map, for lack of coordinates: ${list(names)}.`,
    noOutlines: "The country outlines could not be loaded.",
    open: "Open.",
    closed: "Closed.",
    sends: (quantity: number, places: number) => `Supplies ${count(places, "place")} with ${n(quantity)}.`,
    receives: (shares: readonly (readonly [name: string, quantity: number])[]) =>
      `Gets ${shares.map(([name, quantity]) => `${n(quantity)} from ${name}`).join(", ")}.`,
    fromOthers: (quantity: number, places: number) => `${n(quantity)} more come from ${count(places, "other place")}.`,
    nothing: "Gets nothing.",
    short: (quantity: number) => `Short by ${n(quantity)}.`,
    flow: (quantity: number, amount: number, maximize: boolean) =>
      `Quantity ${n(quantity)}, ${maximize ? "profit" : "cost"} ${money(amount)}.`,
    table: "The map as a table",
    place: "Place",
    inPlan: "In the plan",
    find: "Find a place",
    rows: (first: number, last: number, all: number) => (all > 0 ? `${n(first)}–${n(last)} of ${n(all)}` : "None"),
    back: "Back",
    next: "Next",
    openLarge: "Open large",
    close: "Close",
    alreadyOpen: "The large map is open already.",
    notOpened: (cause: string) => `Excel did not open the large map: ${cause}`,
    putOnSheet: "Put this view on the sheet",
    put: "This view is now on the plan's sheet.",
    notPut: (cause: string) => `The map could not be put on the sheet. ${cause}`,
  };
}
