// What is said about rules, products and periods, in German.
import type { Messages } from "../en/index.ts";
import { by, type Format } from "../format.ts";
import { count as counted } from "./grammar.ts";

const NOUNS = {
  product: ["Produkt", "Produkte", "ein"],
  period: ["Periode", "Perioden", "eine"],
  mode: ["Verkehrsträger", "Verkehrsträger", "ein"],
} as const;

export function ruleMessages(format: Format): Messages["rules"] {
  const { number: n, list, quote } = format;
  const count = counted(format);
  const sites = (many: number): string => count(many, "Standort", "Standorte");

  return {
    several: { products: "Mehrere Produkte", periods: "Mehrere Perioden", modes: "Mehrere Verkehrsträger" },
    counted: (key, many) => count(many, NOUNS[key][0], NOUNS[key][1]),
    all: (key) => `Alle ${NOUNS[key][1]}`,

    takeAsKey: (field, key) => `${field} als ${NOUNS[key][0]} verwenden`,
    eachIs: (key) => `Jede ist ${NOUNS[key][2]} ${NOUNS[key][0]}`,
    takenAsProducts: (fields) => `${list(fields)} gelten jeweils als Produkt.`,
    order: (periods) =>
      `Bestände werden in dieser Folge übertragen: ${periods.length > 6 ? `${periods.slice(0, 3).join(", ")} … ${periods[periods.length - 1]}` : periods.join(", ")}.`,
    onePeriodEach: (field) =>
      `${field} könnte den Plan in Perioden mit je dem ganzen Angebot teilen oder nur ein Vermerk sein. Wählen Sie, was gilt.`,
    needsProduct: (field, products) =>
      `${field} nennt kein Produkt, es gibt aber ${list(products)}. Ergänzen Sie das Produkt, oder planen Sie ohne Produkte.`,
    unsupplied: (cell, product, near) =>
      `${cell} verlangt ${quote(product)}, das niemand anbietet. ${near ? `Meinen Sie ${quote(near)}?` : "Ergänzen Sie das Angebot, oder korrigieren Sie den Namen."}`,
    missingPeriod: (field, period, cell) =>
      `${field} hat nichts für die Periode ${quote(period)}, die in ${cell} steht. Ergänzen Sie eine Zeile dafür, notfalls mit 0.`,
    unknownMode: (cell, mode) =>
      `${cell} enthält ${quote(mode)}, aber keine Strecke hat diesen Verkehrsträger. Korrigieren Sie den Namen.`,
    needsMode: (field, route) =>
      `${field} hat einen Wert für ${route}, wo es mehrere Verkehrsträger gibt. Ergänzen Sie, für welchen er gilt.`,
    noFigureFor: (field, about) => `${field} hat keinen Wert für ${about}. Ergänzen Sie ihn.`,
    unknownStatus: (cell, text) =>
      `${cell} enthält ${quote(text)}, das ist kein Status. Geben Sie Offen oder Geschlossen ein, oder lassen Sie die Zelle leer.`,
    isItStatus: (field) => `${field} schließt vielleicht Orte oder Strecken. Wählen Sie, ob das so ist.`,
    isItOpening: (field) =>
      `${field} könnte einmal am Anfang oder in jeder Periode neu vorhanden sein. Wählen Sie, was gilt.`,
    onlyFirst: (cell) => `${cell} nennt einen Anfangsbestand für eine spätere Periode. Nur die erste hat einen.`,
    mustBe: (cell, value, what) =>
      `${cell} enthält ${n(value)}. Geben Sie ${what === "whole" ? "eine ganze Zahl" : "eine Zahl über 0"} ein.`,
    needsDistances: (field) =>
      `${field} braucht die Entfernung jeder Strecke, es wurde aber keine gefunden. Ergänzen Sie sie, oder lassen Sie den Wert weg.`,
    needsTrucks: (field) =>
      `${field} gilt für ganze Lkw, und dafür sind Ladekapazität und Kosten nötig. Ergänzen Sie das andere, oder lassen Sie den Wert weg.`,
    twiceByTruck: (unit, truck) =>
      `${unit} ist nur ${truck} geteilt durch die Ladekapazität. Lassen Sie das erste weg, um ganze Lkw zu zahlen, oder das zweite, um je Einheit zu zahlen.`,
    noPeriods: (field) => `${field} fällt für Bestände an, es gibt aber keine Perioden. Wählen Sie, was es ist.`,
    paidOnce: (field) => `${field} ist für jedes Produkt eines Standorts gleich und fällt daher einmal an.`,
    paidForEach: (field) => `${field} fällt für jedes Produkt an, das ein Standort liefert.`,
    stockAtSources: (field) => `${field} gilt an den Quellen und überall, wo ein Anfangs- oder Höchstbestand steht.`,

    needsTruckSize: (cell) =>
      `${cell} nennt Kosten je Lkw, aber die Strecke hat keine Ladekapazität. Geben Sie eine ein.`,
    sitesByProduct: (cell) =>
      `${cell} nennt Fixkosten für ein Produkt. Das lässt sich nicht mit einer Anzahl von Standorten oder einem Minimum für alle Produkte verbinden.`,
    unbounded: (cell) =>
      `${cell} ist unbegrenzt, und was im Lager bleibt, bringt unbegrenzt Geld ein. Begrenzen Sie das Angebot oder den Bestand.`,
    tooManyFlows: (flows, most) =>
      `Über alle Produkte und Perioden sind es ${n(flows)} Strecken, die Grenze liegt hier bei ${n(most)}. Fassen Sie Kunden oder Produkte zusammen, begrenzen Sie die Entfernung oder planen Sie weniger Perioden.`,
    tooManyLanes: (role, routes, most) =>
      `${role} gilt für ${n(routes)} Strecken, je Produkt und Periode gezählt, die Grenze liegt bei ${n(most)}. Sperren Sie Strecken oder nutzen Sie Stückkosten.`,

    rule: {
      sites: (most, isExact) => `${isExact ? "genau" : "höchstens"} ${count(most, "Standort", "Standorten")}`,
      "min-if-open": "den Mindestmengen offener Standorte",
      "min-if-used": "den Mindestmengen genutzter Strecken",
      "single-source": "einer Quelle je Ziel",
    },
    underRules: (rules, { amount, reachable }) =>
      amount > 0
        ? `Mit ${list(rules)} lassen sich ${n(reachable)} liefern, nötig sind aber ${n(amount)}.`
        : `Mit ${list(rules)} gibt es keinen Plan.`,
    tooManyForced: ({ places, reachable }) =>
      `${list(places)} ${by(places, "muss", "müssen")} offen sein, die Höchstzahl ist aber ${n(reachable)}.`,
    tooFewSites: ({ amount, reachable }) => `Verlangt: ${sites(amount)}. Möglich: ${sites(reachable)}.`,
    tooMuchStock: ({ places, shortfall }) =>
      `In ${list(places)} bleiben ${n(shortfall)} mehr, als sich lagern oder weiterliefern lässt. Erhöhen Sie den Höchstbestand.`,
    unmet: (total, places) => `Eine Nachfrage von ${n(total)} bleibt gegen Fehlmengenkosten offen: ${list(places)}.`,
    tooLong: (routes) => `Die Höchstentfernung sperrt ${count(routes, "Strecke", "Strecken")}.`,
    fractions: "Produkte, die sich eine Grenze teilen, werden in Bruchteile zerlegt, weil das am günstigsten ist.",
    sharedTrucks: "Wo Produkte sich Lkw teilen, steht bei jedem sein Anteil.",

    nothingShips: "Es wird nichts transportiert.",
    overTime: "Im Zeitverlauf",
    sitesOpen: "Offene Standorte",
    handlingRate: "Umschlagsatz",
    made: "Hergestellt",
    stock: "Bestand",
    trucks: "Lkw",
    fill: "Auslastung",
    fullness: (trucks, fill) => `${n(trucks)} Lkw, im Mittel zu ${fill} ausgelastet.`,
  };
}
