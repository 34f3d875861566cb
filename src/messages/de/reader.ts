// What the reader says, in German.
import { ROLES, type Role } from "../../roles/roles.ts";
import type { Messages } from "../en/index.ts";
import { by, roleLabels, type Format } from "../format.ts";
import { count as counted } from "./grammar.ts";

const NEGATED: Partial<Record<string, string>> = { die: "keine", das: "kein", den: "keinen" };

export function readerMessages(format: Format): Messages["reader"] {
  const { number: n, list, quote } = format;
  const [count, roles] = [counted(format), roleLabels("de")];
  const plain = (value: number): string => String(value).replace(".", ",");
  const the = (role: Role): string => ROLES[role].name.de[1];
  const no = (role: Role): string => the(role).replace(/^\w+/, (article) => NEGATED[article] ?? article);
  const remedy = (role: Role): string =>
    role === "cost" || role === "distance"
      ? "Geben Sie die Kosten ein, oder x, wenn die Strecke gesperrt ist."
      : role === "limit"
        ? "Geben Sie eine Obergrenze ein, oder 0, um die Strecke zu sperren. Leer heißt unbegrenzt."
        : `Geben Sie ${the(role)} als Zahl ein, notfalls 0.`;

  return {
    unnamed: ["Quelle", "Ziel"],
    position: (row, column) => `Zeile ${row}, Spalte ${column}`,
    dateMark: "(ein Datum)",
    noTable: "Keine Tabelle gefunden. Markieren Sie die Kosten samt Angebot und Nachfrage.",
    isReport: "Dieses Blatt ist ein Ergebnis von MatrixMin. Markieren Sie die Tabelle mit den Kosten.",
    tooManyCells: (cells, routes) =>
      `Das sind ${n(cells)} Zellen. Die Grenze liegt bei ${n(routes)} Strecken: Markieren Sie einen kleineren Bereich.`,
    tooManyRoutes: (routes, most) =>
      `Die Tabelle hat ${n(routes)} Strecken, möglich sind hier ${n(most)}. Lassen Sie Orte weg oder sperren Sie Strecken.`,
    empty: (cell, role) => `${cell} ist leer. ${remedy(role)}`,
    notANumber: (cell, text, role) => `${cell} enthält ${quote(text)}. ${remedy(role)}`,
    errorValue: (cell, error) => `${cell} enthält den Fehler ${error}. Korrigieren oder überschreiben Sie die Formel.`,
    negative: (cell, value, role) => `${cell} enthält ${n(value)}. Geben Sie für ${the(role)} 0 oder mehr ein.`,
    twoNumbers: (cell, text, a, b) =>
      `${cell} enthält den Text ${quote(text)}. Das kann ${plain(a)} oder ${plain(b)} sein. Speichern Sie ihn als Zahl.`,
    means: (text, value) => `${quote(text)} ist ${plain(value)}`,
    noName: (cell) => `${cell} ist leer. Geben Sie den Ort ein oder löschen Sie die Zeile.`,
    nameTwice: (name, first, second) =>
      `${name} steht in ${first} und in ${second}. Löschen Sie einen Eintrag oder benennen Sie ihn um.`,
    routeTwice: (route, first, second) =>
      `${route} steht zweimal in der Liste, in ${first} und ${second}. Behalten Sie eine der Zeilen.`,
    contradiction: (name, role, here, there) =>
      `${here.cell} gibt ${the(role)} von ${name} mit ${n(here.value)} an, ${there.cell} aber mit ${n(there.value)}. Gleichen Sie die Werte an.`,
    unknownName: (cell, name, near) =>
      `${cell} enthält ${quote(name)}. Diesen Ort gibt es bei den Kosten nicht. ${near ? `Meinten Sie ${quote(near)}?` : "Korrigieren Sie den Namen oder ergänzen Sie die Kosten."}`,
    noEntry: (cell, name, role, area, near) =>
      `Für ${cell} (${name}) gibt es in ${area} ${no(role)}. ${near ? `Meinten Sie ${quote(near)}? Sonst ergänzen` : "Ergänzen"} Sie den Wert dort, notfalls mit 0.`,
    isSame: (written, meant) => `${quote(written)} ist ${quote(meant)}`,
    isOther: (name) => `${quote(name)} ist ein anderer Ort`,
    isPlace: (name) => `${quote(name)} ist ein Ort wie die anderen`,
    maybeSum: (field) => `${field} ist gleich der Summe der Zeilen davor. Ist es ein Ort?`,
    unlimited: "Die Quellen haben keine Grenze",
    inOrder: "Die Tabellen nennen dieselben Orte in derselben Reihenfolge",
    asAbove: "Ein leerer Name ist der darüber",
    blankIsZero: "Leer heißt 0",
    belowZero: "Die Nachfrage ist negativ notiert",
    minusOne: (role) => `−1 steht für ${no(role)}`,
    whichSign: (field) => `${field} scheint Angebot und Nachfrage zu enthalten. Welches Vorzeichen hat das Angebot?`,
    supplyIs: (isAbove) => `Das Angebot ist ${isAbove ? "positiv" : "negativ"}`,
    numberedApart: "Die Tabellen nummerieren ihre Orte je für sich, daher steht vor jeder Nummer das Wort darüber.",
    copiesDiffer: (role, first, second, name, own, other) =>
      `${quote(roles[role])} steht zweimal da: ${first} hat ${n(own)}${name && ` für ${name}`}, ${second} hat ${n(other)}. Gleichen Sie beide an, oder wählen Sie.`,
    nameCount: (names, found, figures, rows, columns) =>
      `${names} hat ${count(found, "Name", "Namen")}, aber ${figures} hat ${count(rows, "Zeile", "Zeilen")} und ${count(columns, "Spalte", "Spalten")}. Nennen Sie einen Namen je Zeile oder je Spalte.`,
    badValue: (value, role) => `${value} ist als ${quote(roles[role])} nicht möglich. ${remedy(role)}`,
    noRouteField: "Die Lesart hat keine Kosten. Geben Sie ihr Kosten oder Entfernungen mit from und to.",
    oneNetwork: "Es sind die Stufen eines Netzes",
    elsewhere: (field) => `Auf diesem Blatt steht keine Aufgabe, aber bei ${field} steht eine für dieselben Orte.`,
    takeSheet: (sheet) => `Die auf ${quote(sheet)} lösen`,
    mixedUnits: (field) => `${field} nennt mehr als eine Einheit. Rechnen Sie die Werte in eine um.`,
    blankAsZero: (cell) => `${cell} ist leer und zählt als 0.`,
    blankAsAll: (cell, key) =>
      `${cell} ist leer. Die Zeile gilt daher für ${key === "period" ? "jede Periode" : "jedes Produkt"}.`,
    wrongLength: (area, found, wanted, role) =>
      `${area} hat ${count(found, "Zelle", "Zellen")}, die Kosten brauchen aber ${the(role)} für ${count(wanted, "Ort", "Orte")}. Wählen Sie je Ort eine Zelle.`,
    wrongShape: (area, rows, columns, role) =>
      `${area} hat nicht die Form der Kosten. Wählen Sie ${count(rows, "Zeile", "Zeilen")} und ${count(columns, "Spalte", "Spalten")}, die ${the(role)} jeder Strecke enthalten.`,
    notALine: (area, role) =>
      `${area} ist nicht eine Zeile oder Spalte. Wählen Sie nur die Zellen, die ${the(role)} enthalten.`,
    marginMissing: (area, role) =>
      `Zu den Kosten in ${area} gibt es ${no(role)}. Ergänzen Sie die Werte unter dieser Überschrift oder geben Sie ihren Bereich an.`,
    noMargins: (area) =>
      `${area} hat weder Namen noch Angebot und Nachfrage. Setzen Sie das Angebot rechts und die Nachfrage unten daneben, oder geben Sie die Bereiche an.`,
    marginFitsNothing: (area, costs) =>
      `Die Namen bei ${area} passen nicht zu denen der Kosten in ${costs}. Verwenden Sie dieselben Namen oder geben Sie die Bereiche an.`,
    looksLikePlan: (area) =>
      `${area} sieht nach Transportmengen mit ihren Summen aus, nicht nach Kosten. Markieren Sie die Kosten mit oder geben Sie ihren Bereich an.`,
    reading: (costs, supply, demand) =>
      `Kosten ${costs}, ${supply && demand ? `Angebot ${supply}, Nachfrage ${demand}` : "als Zuordnung"}`,
    assignment: "Ohne Angebot und Nachfrage ist dies ein Zuordnungsproblem: Jeder Ort zählt 1.",
    marginsAssumed: (supply, demand) => `Nach ihrer Lage gilt ${supply} als Angebot und ${demand} als Nachfrage.`,
    transposed: "Die Ziele stehen in den Zeilen.",
    noRoutes: (cell, name) => `${cell} (${name}) hat keine Strecke in der Liste.`,
    cornerDisagrees: (cell, value, supply, demand) =>
      `${cell} nennt die Summe ${n(value)}, das Angebot ergibt aber ${n(supply)} und die Nachfrage ${n(demand)}. Prüfen Sie, ob etwas fehlt.`,
    goesOn: (next, area) =>
      `Auch ${next} enthält Zahlen, liegt aber außerhalb von ${area}. Prüfen Sie, ob die ganze Tabelle erfasst ist.`,
    sharedName: (name) => `Mehrere Orte heißen ${name}. Jeder wird einzeln geplant.`,
    hidden: "Einige Zeilen oder Spalten sind ausgeblendet. Sie zählen trotzdem mit.",
    decimalGuessed: (text, value) => `Nach dem Trennzeichen der Datei wird ${quote(text)} als ${plain(value)} gelesen.`,
    sides: (sources, destinations) => `${count(sources, "Quelle", "Quellen")}, ${count(destinations, "Ziel", "Ziele")}`,
    totals: (supply, demand) =>
      `Angebot ${supply === Infinity ? "unbegrenzt" : n(supply)} ${supply === demand ? "=" : supply > demand ? ">" : "<"} Nachfrage ${n(demand)}`,
    closed: (routes) => count(routes, "gesperrte Strecke", "gesperrte Strecken"),
    hubs: (hubs) => count(hubs, "Umschlagpunkt", "Umschlagpunkte"),
    field: (heading, range) => (heading === "" ? range : `${quote(heading)} (${range})`),
    takeAs: (field, role) => `${field} verwenden als: ${roles[role]}`,
    leaveOut: (field) => `${field} weglassen`,
    takeIn: (fields) => `${list(fields)} verwenden`,
    only: (field) => `Nur ${field}`,
    addUp: (fields) => `${list(fields)} addieren`,
    addedUp: (fields) => `${list(fields)} werden addiert.`,
    addUpLines: "Die Zeilen je Ort addieren",
    noPlace: (name) => `${quote(name)} ist kein Ort: weglassen`,
    whichField: (fields, role) => `${fields.join(" oder ")} kann ${the(role)} enthalten. Wählen Sie das Richtige.`,
    whichRole: (field) =>
      `${field} würde den Plan ändern, aber die Überschrift sagt nicht, wie. Geben Sie an, was es ist.`,
    parts: (fields) => `${list(fields)} sehen nach Kostenteilen ohne Summe aus. Geben Sie an, ob sie addiert werden.`,
    forbiddenRoutes: (field) =>
      `${field} nennt gesperrte Strecken. Tragen Sie x statt ihrer Kosten ein. Lassen Sie die Liste dann weg, oder wenn sie nicht gilt.`,
    mayBeIncluded: (field, total) =>
      `${field} ist vielleicht schon in ${total} enthalten. Geben Sie an, ob es hinzukommt.`,
    included: (field, total) => `${field} gilt als in ${total} enthalten und zählt nicht noch einmal.`,
    profits: (field) =>
      `${field} sieht nach Gewinnen aus, nicht nach Kosten. Geben Sie an, ob die höchste Summe gesucht ist.`,
    goal: (maximize) => (maximize ? "Gewinne: maximieren" : "Kosten: minimieren"),
    currencies: (field, marks) =>
      `${field}: Die Werte sind in ${list(marks)} angegeben. Rechnen Sie sie in eine Währung um.`,
    oneCurrency: "Alle sind in derselben Währung",
    units: (fields) =>
      `${list(fields)} haben wohl verschiedene Einheiten. Rechnen Sie sie um, oder bestätigen Sie sie.`,
    oneUnit: "Die Einheiten passen zusammen",
    noSuchRule: (field) =>
      `${field} würde den Plan ändern, aber MatrixMin kann es nicht beachten. Geben Sie an, ob ohne geplant werden soll.`,
    otherLength: (rate, distances) =>
      `${rate} und ${distances} haben verschiedene Einheiten: km und Meilen. Rechnen Sie eine um.`,
    noRate: (field) => `${field} enthält Entfernungen, andere Werte sind aber Kosten. Ergänzen Sie einen Satz je km.`,
    noDistances:
      "Ein Satz je km braucht Entfernungen, und es wurden keine gefunden. Geben Sie ihrem Bereich die Rolle distance.",
    noCosts: (area) =>
      `Die Strecken in ${area} haben keine Kostenspalte. Ergänzen Sie eine unter der Überschrift Kosten, oder wählen Sie sie aus.`,
    noSuchHeading: (heading) =>
      `Kein Feld dieser Aufgabe hat die Überschrift ${quote(heading)}. Prüfen Sie die Schreibweise oder geben Sie den Bereich an.`,
    roleDoesNotFit: (field, role) =>
      `${field} kann in dieser Aufgabe nicht ${the(role)} enthalten. Wählen Sie eine andere Rolle oder keine.`,
    looksLikeHub: (cell, name, role) =>
      `${cell} (${name}) hat ein- und ausgehende Strecken und nennt zugleich ${the(role)}. Geben Sie an, ob Ware solche Orte durchlaufen darf.`,
    passing: (may) => (may ? "Umschlagpunkte erlauben" : "Ware darf nicht durchlaufen"),
    supplyOrDemand: (cell, name) =>
      `${cell} (${name}) kann Angebot oder Nachfrage sein. Geben Sie jeder Nachfrage ein Minuszeichen oder eine eigene Spalte.`,
    signIgnored: (cell, name, role) =>
      `Das Zeichen vor ${cell} (${name}) verlangt ${the(role)} in voller Höhe, was hier nicht einzuhalten ist. MatrixMin nimmt den Wert als Höchstmenge.`,
    atMost: "Als Höchstmenge nehmen",
    isAssignment: (area) =>
      `Zu ${area} gibt es weder Angebot noch Nachfrage. Fügen Sie die Bereiche hinzu, oder lösen Sie ein Zuordnungsproblem.`,
    eachCountsOne: "Zuordnung: Jeder Ort zählt 1",
    notApplied: (field) =>
      `${field} wird nicht verwendet, weil Überschrift und Lage nicht eindeutig sagen, was es ist.`,
    fitsOutside: (fields) =>
      `${list(fields)} ${by(fields, "passt zu diesen Orten, liegt", "passen zu diesen Orten, liegen")} aber außerhalb der Markierung oder auf einem ausgeblendeten Blatt.`,
    rateUnused: (rate, costs) =>
      `${rate} wird nicht verwendet, weil nichts besagt, dass ${costs} Entfernungen enthält.`,
    bareDistances: (field) => `Ohne Satz je km gelten die Entfernungen in ${field} als Kosten.`,
    givenRate: (rate) => `Die Kosten sind jeweils die Entfernung mal ${n(rate)}.`,
    totalOfParts: (field) => `${field} ist die Summe anderer Kosten, die daher nur dort zählen.`,
    costsAssumed: (field) => `${field} gilt als Kosten, weil nichts anderes passt.`,
    inverted: (field) => `In ${field} gilt ein Wert unter 0 als Angebot und einer über 0 als Nachfrage.`,
    otherSpellings: (pairs) => `Als ein Ort gelesen: ${list(pairs.map(([a, b]) => `${quote(a)} = ${quote(b)}`))}.`,
    nearTwin: (cell, name, twin) =>
      `${cell} enthält ${quote(name)} und wird getrennt von ${quote(twin)} geplant. Ist es derselbe Ort, schreiben Sie beide gleich.`,
    onlyGlanced: (sheets) =>
      `${list(sheets.map(quote))} ${by(sheets, "ist", "sind")} groß, daher wurden dort nur die ersten Zeilen durchsucht.`,
  };
}
