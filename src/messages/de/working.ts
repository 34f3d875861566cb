// The wording of the working, in German.
import type { WorkingMessages } from "../en/working.ts";
import { by, type Format } from "../format.ts";

export function workingMessages({ number: n, list }: Format): WorkingMessages {
  return {
    sheet: "Rechenweg",
    start: "Die Ausgangstabelle",
    marked: "In jeder Tabelle ist die Strecke des nächsten Schritts markiert.",
    step: "Schritt",
    stepTitle: (k) => `Schritt ${n(k)}`,
    roundTitle: (k) => `Verbesserung ${n(k)}`,
    proofTitle: "Der Optimalitätsbeweis",
    explanation: "Erklärung",
    stillDue: "Noch offen",
    due: (units) => `Noch zu transportieren: ${n(units)}.`,
    cheapest: (route, cost, maximize) =>
      `Die ${maximize ? "einträglichste" : "günstigste"} Strecke ist ${route} mit ${n(cost)}.`,
    cheapestIn: (line, route, cost, maximize) =>
      `Die ${maximize ? "einträglichste" : "günstigste"} Strecke in ${line} ist ${route} mit ${n(cost)}.`,
    corner: (route) => `Die erste offene Strecke von links oben ist ${route}.`,
    vogel: (line, difference) =>
      difference === Infinity
        ? `${line} hat nur noch eine Strecke.`
        : `${line} hat die größte Differenz zwischen den zwei besten Strecken: ${n(difference)}.`,
    tieByQuantity: (others, quantity) =>
      `Sie liegt gleichauf mit ${list(others)} und gewinnt, weil sie am meisten aufnehmen kann: ${n(quantity)}.`,
    tieByOrder: (others) =>
      `Sie liegt gleichauf mit ${list(others)}. Keine kann mehr aufnehmen, und sie kommt in Leserichtung zuerst.`,
    ship: (quantity, struck) => `Transportmenge ${n(quantity)}; gestrichen: ${list(struck)}.`,
    row: (name) => `Zeile ${name}`,
    column: (name) => `Spalte ${name}`,
    difference: "Differenz",
    startTotal: (total) => `Die erste Basislösung ergibt ${n(total)}.`,
    stuck: "Es bleiben nur gesperrte Strecken, und einen vollständigen Plan gibt es nicht.",
    dummy: "Fiktiv",
    dummyNote: "Der fiktive Ort gleicht Angebot und Nachfrage kostenlos aus.",
    basicZeros: (routes) =>
      `Die Basislösung ist degeneriert: ${list(routes)} ${by(routes, "bleibt", "bleiben")} mit 0 in der Basis.`,
    modiKey: "Basisfelder zeigen die Transportmenge, freie Felder in Klammern die reduzierten Kosten: Kosten − u − v.",
    stoneKey: "Basisfelder zeigen die Transportmenge, freie Felder in Klammern die Kosten ihres Zyklus je Einheit.",
    loopCost: (route, terms, cost) => `${route}: ${terms} = ${n(cost)}`,
    enters: (route, reducedCost) =>
      `${route} kommt in die Basis: Jede Einheit darauf ändert die Summe um ${n(reducedCost)}.`,
    loop: (cells) => `Der Zyklus: ${cells.join(", ")}.`,
    moves: (amount, leaving, total) =>
      `Verschobene Menge: ${n(amount)}. ${leaving} verlässt die Basis, die Summe ist ${n(total)}.`,
    proof: (total) => `Kein freies Feld verbessert den Plan, also ist ${n(total)} das Optimum.`,
    endsElsewhere: "Dies ist ein anderer Plan als auf dem Planblatt, mit derselben Summe.",
    noRounds:
      "Die Verbesserung wird nicht gezeigt: Die Tabelle ist zu groß, oder ihre Kosten liegen zu weit auseinander.",
    oneLine: (most) => `Bei mehr als ${n(most)} Quellen oder Zielen steht jeder Schritt in einer Zeile.`,
    withUnitCosts: "Jeder Wert enthält die Stückkosten seiner Quelle.",
  };
}
