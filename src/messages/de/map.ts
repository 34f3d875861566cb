// What is said on and around the map, in German.
import type { MapMessages } from "../en/map.ts";
import type { Format } from "../format.ts";

export function mapMessages({ number: n, amount: money, list }: Format): MapMessages {
  const count = (things: number, one: string, many: string): string => `${n(things)} ${things === 1 ? one : many}`;
  return {
    number: n,
    amount: money,
    list,
    map: "Karte",
    summary: (open, sites, customers) =>
      `${n(open)} von ${count(sites, "Standort", "Standorten")} geöffnet, ${count(customers, "Kunde", "Kunden")}`,
    keys: "Pfeiltasten verschieben die Karte, + und − zoomen, 0 zeigt alles. Bild ab und Bild auf gehen von Ort zu Ort.",
    wheel: "Zum Zoomen mit dem Rad auf die Karte klicken oder Strg halten.",
    zoomIn: "Vergrößern",
    zoomOut: "Verkleinern",
    showAll: "Alles zeigen",
    legend: {
      open: "Geöffnet",
      closed: "Geschlossen",
      customer: "Kunde, in der Farbe seines Standorts",
      short: "Fehlmenge",
      flow: (quantity) => `Menge ${n(quantity)}`,
    },
    largestFlows: (drawn) => `Gezeichnet sind die ${n(drawn)} größten Ströme im Ausschnitt.`,
    unplaced: (names) => `Ohne Koordinaten und daher nicht auf der Karte: ${list(names)}.`,
    noOutlines: "Die Ländergrenzen ließen sich nicht laden.",
    open: "Geöffnet.",
    closed: "Geschlossen.",
    sends: (quantity, places) => `Beliefert ${count(places, "Ort", "Orte")} mit ${n(quantity)}.`,
    receives: (shares) => `Erhält ${shares.map(([name, quantity]) => `${n(quantity)} aus ${name}`).join(", ")}.`,
    fromOthers: (quantity, places) => `Dazu ${n(quantity)} aus ${count(places, "weiteren Ort", "weiteren Orten")}.`,
    nothing: "Erhält nichts.",
    short: (quantity) => `Fehlmenge ${n(quantity)}.`,
    flow: (quantity, amount, maximize) => `Menge ${n(quantity)}, ${maximize ? "Gewinn" : "Kosten"} ${money(amount)}.`,
    table: "Die Karte als Tabelle",
    place: "Ort",
    inPlan: "Im Plan",
    find: "Ort suchen",
    rows: (first, last, all) => (all > 0 ? `${n(first)}–${n(last)} von ${n(all)}` : "Keiner"),
    back: "Zurück",
    next: "Weiter",
    openLarge: "Groß öffnen",
    close: "Schließen",
    alreadyOpen: "Die große Karte ist schon geöffnet.",
    notOpened: (cause) => `Excel hat die große Karte nicht geöffnet: ${cause}`,
    putOnSheet: "Ausschnitt aufs Blatt",
    put: "Dieser Ausschnitt steht jetzt auf dem Blatt des Plans.",
    notPut: (cause) => `Die Karte ließ sich nicht auf das Blatt setzen. ${cause}`,
  };
}
