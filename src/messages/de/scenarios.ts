// Scenarios and their comparison, in German.
import type { ScenarioMessages } from "../en/scenarios.ts";
import type { Format } from "../format.ts";

export function scenarioMessages({ number: n, list, quote }: Format): ScenarioMessages {
  return {
    columns: {
      scenario: "Szenario",
      figure: "Größe",
      place: "Ort",
      from: "Von",
      to: "Nach",
      product: "Produkt",
      period: "Periode",
      mode: "Verkehrsträger",
      times: "Mal",
      plus: "Plus",
      set: "Setzen auf",
    },
    sheet: "Szenarien",
    none: "Es wurde keine Tabelle mit Szenarien gefunden. Sie braucht die Spalten Szenario und Größe und eine Zeile darunter.",
    unknownColumn: (cell, text, known) =>
      `${cell} enthält ${quote(text)}, das ist keine Spalte eines Szenarios. Möglich sind ${known.join(", ")} oder Bemerkung.`,
    noName: (cell) => `${cell} ist leer. Geben Sie dem Szenario einen Namen.`,
    unknownFigure: (cell, text) =>
      `${cell} enthält ${quote(text)}, das kann ein Szenario nicht ändern. Verwenden Sie eine Überschrift wie Nachfrage, Kosten oder Status.`,
    unknownName: (cell, text, near) =>
      `${cell} enthält ${quote(text)}, das in diesem Problem nicht vorkommt.${near ? ` Meinen Sie ${quote(near)}?` : ""}`,
    noChange: (cell) =>
      `${cell} sagt, was sich ändert, aber nicht wie. Geben Sie unter Mal, Plus oder Setzen auf einen Wert ein.`,
    notANumber: (cell, text) => `${cell} enthält ${quote(text)}. Geben Sie eine Zahl ein.`,
    notAShare: (cell, text) => `${cell} enthält ${quote(text)}. Für 10 % mehr tragen Sie unter „Mal“ ${n(1.1)} ein.`,
    onlySet: (cell) => `${cell} betrifft einen Status. Geben Sie unter Setzen auf Offen, Geschlossen oder Frei ein.`,
    matchesNothing: (cell, figure) => `${cell} ändert ${quote(figure)}, aber das Problem hat dort keinen solchen Wert.`,
    impossible: (cell, figure, value) =>
      `${cell} würde ${quote(figure)} auf ${n(value)} bringen, was nicht möglich ist.`,
    missingColumn: (area, column) =>
      `Die Szenarien in ${area} haben keine Spalte ${quote(column)}. Ergänzen Sie sie, und versuchen Sie es erneut.`,
    theRow: "Die neue Zeile",

    base: "Basis",
    without: (site) => `Ohne ${site}`,
    sites: (count) => `${n(count)} ${count === 1 ? "Standort" : "Standorte"}`,
    sheets: { table: "Vergleich", failures: "Ausfälle", counts: "Anzahl Standorte" },
    titles: {
      table: " der Szenarien",
      failures: ": Was, wenn ein Standort ausfällt?",
      counts: ": Wie viele Standorte?",
    },
    ranked: "Oben steht die größte Fehlmenge, dann die höchste Summe. Andere Standorte dürfen einspringen.",
    best: (count) => `Die beste Summe: ${count}.`,
    unequal: "Summen mit verschiedenen Fehlmengen gelten für verschiedene Mengen.",
    difference: "Differenz",
    share: "In %",
    openSites: "Offene Standorte",
    note: "Hinweis",
    noPlan: "Kein Plan",
    unproven: (gap) => `Nicht bewiesen: höchstens ${n(gap)} vom Optimum entfernt.`,
    opened: (opened, closed) =>
      [opened.length > 0 && `auch ${list(opened)}`, closed.length > 0 && `ohne ${list(closed)}`]
        .filter(Boolean)
        .join("; ") || "wie in der Basis",
    flows: "Die größten Änderungen der Mengen",
    change: "Änderung",
    short: (quantity) => `Fehlmenge ${n(quantity)}`,
    planOf: (name) => `Dies ist der Plan für ${quote(name)}.`,

    example: {
      steps:
        "Klicken Sie auf „Koordinaten nachschlagen“, dann auf „Lösen“. Unter „Erkunden“ vergleichen Sie die Szenarien.",
      town: "Stadt",
      rate: "Kilometersatz",
      names: ["Wachstum", "Diesel teurer", "Ohne Hannover"],
    },

    compare: "Szenarien vergleichen",
    failures: "Was, wenn ein Standort ausfällt?",
    counts: "Wie viele Standorte?",
    add: "Änderung hinzufügen",
    addRow: "In die Tabelle eintragen",
    added: (area) => `Eingetragen in ${area}. Zeilen mit demselben Namen gelten zusammen.`,
    name: "Name",
    what: "Was",
    how: "Wie",
    value: "Wert",
    all: "Alle",
    consider: "Frei",
    solving: (done, all) => `Löse ${n(done + 1)} von ${n(all)}…`,
    showPlan: (name) => `Den Plan für ${name} schreiben`,
    plan: "Plan",
  };
}
