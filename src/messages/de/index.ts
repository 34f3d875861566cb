// Every sentence that a user reads, in German.
import type { Messages } from "../en/index.ts";
import { by, createFormat, roleLabels, type Locale } from "../format.ts";
import { TITLES } from "../titles.ts";
import { count as counted } from "./grammar.ts";
import { readerMessages } from "./reader.ts";
import { ruleMessages } from "./rules.ts";

export function german(locale: Locale): Messages {
  const format = createFormat(locale, { more: (count) => `${count} weitere`, quotes: "„“" });
  const { number: n, amount: money, percent, list, quote } = format;
  const count = counted(format);
  const share = (part: number, whole: number): string => (whole === 0 ? "" : ` (${percent(part / Math.abs(whole))})`);

  return {
    language: locale.language,
    format,
    roles: { ...roleLabels("de"), product: "Produkt", period: "Periode", mode: "Verkehrsträger" },
    methods: {
      "matrix-minimum": "Matrixminimumverfahren",
      "north-west": "Nordwesteckenregel",
      "row-minimum": "Zeilenminimumverfahren",
      "column-minimum": "Spaltenminimumverfahren",
      vogel: "Vogelsche Approximation",
      optimal: "Optimum",
    },

    components: {
      transport: "Transport",
      production: "Herstellung",
      handling: "Umschlag",
      fixed: "Fixkosten",
      charges: "Streckenpauschalen",
      trucks: "Lkw-Kosten",
      holding: "Lagerung",
      penalties: "Fehlmengen",
    },
    reader: readerMessages(format),
    rules: ruleMessages(format),

    coordinates: {
      pastThePole: (cell, value) =>
        `${cell} enthält ${n(value)}, ein Breitengrad liegt aber zwischen −90 und 90. Sind Breiten- und Längengrad vertauscht?`,
      pastTheDateLine: (cell, value) => `${cell} enthält ${n(value)}, ein Längengrad liegt aber zwischen −180 und 180.`,
      swapped: (cell) =>
        `${cell} nennt Ost oder West, steht aber für einen Breitengrad. Sind Breiten- und Längengrad vertauscht?`,
      atZero: (cell) => `${cell} liegt bei 0, 0 im Meer. Geben Sie die Koordinaten ein, oder schlagen Sie sie nach.`,
      nowhere: (cell) => `${cell} hat keine Koordinaten. Geben Sie sie ein, oder schlagen Sie sie nach.`,
      straight: (detour, unit) =>
        `Die Entfernungen sind Luftlinien zwischen Koordinaten${unit ? `, in ${unit === "km" ? unit : "Meilen"}` : ""}, ${detour === 1 ? "ohne Umwegfaktor" : `mal einem Umwegfaktor von ${n(detour)}`}.`,
      unrated: "Es gibt keinen Kostensatz, daher gelten die Entfernungen als Kosten.",
      throughHubs: (hubs) => `Alle Strecken führen über die Umschlagpunkte: ${list(hubs)}.`,
      noDetour: "Der Umwegfaktor wird nicht verwendet, da keine Entfernung aus Koordinaten stammt.",
      uncostedToday: (cell) =>
        `${cell} ist eine Ist-Menge auf einer Strecke ohne Kosten, daher entfällt der Vergleich mit heute.`,
      lacks: {
        costs:
          "Für diese Orte wurde keine Kostentabelle gefunden. Markieren Sie eine mit, oder geben Sie jedem Ort Breiten- und Längengrad.",
        margins:
          "Diese Orte haben Koordinaten, aber nicht beide Seiten. Geben Sie den Quellen eine Spalte Angebot, auch mit „unbegrenzt“, und den Zielen eine Spalte Nachfrage.",
      },
      bareRoutes: (cell) =>
        `Die Strecken unter ${cell} werden nicht verwendet: Koordinaten verbinden alle Orte. Geben Sie der Liste Entfernungen oder einen Status, der Strecken sperrt.`,
    },

    account: {
      title: "Was gelesen wurde",
      unused: "Nicht verwendet",
      more: (fields) => `und ${n(fields)} weitere`,
      grounds: {
        choice: "Sie haben es gewählt.",
        total: "Es ist die Summe anderer Kosten.",
        heading: "Die Überschrift sagt es.",
        sign: "Es steht nach dem Zeichen einer Bedingung.",
        unit: "Die Einheit sagt es.",
        "partial heading": "Ein Wort der Überschrift sagt es.",
        position: "Namen und Lage sagen es.",
      },
    },

    refusal: {
      unknownMethod: (text, methods) => `${quote(text)} ist kein Verfahren. Möglich sind: ${methods.join(", ")}.`,
      needsOptimum: (method, constraints) =>
        `${method} ist ein Eröffnungsverfahren und kann Folgendes nicht beachten: ${list(constraints)}. Wählen Sie das Optimum.`,
      hubs: "Umschlagpunkte",
      singleSource: "Eine Quelle je Ziel",
      manyPlaces: "Eine Liste mit so vielen Orten",
      quantitiesTooLarge: (cell) =>
        `Mit ${cell} brauchen die Mengen mehr als 15 Stellen und lassen sich nicht genau addieren. Verwenden Sie einen realistischen Wert oder weniger Nachkommastellen.`,
      totalTooLarge: (cell) =>
        `Der Plan muss ${cell} nutzen, und die Summe wird zu groß für eine Zahl. Geben Sie x ein, wenn die Strecke gesperrt ist.`,
      minimumAboveLimit: (cell) =>
        `${cell} verlangt mehr, als die Strecke aufnehmen kann. Senken Sie die Mindestmenge, oder öffnen Sie die Strecke und erhöhen Sie die Obergrenze.`,
      negativeLoop: (places, cell) =>
        `Der Kreis ${[...places, places[0]].join(" → ")} bringt unbegrenzt Geld ein. Prüfen Sie seine Kosten, zuerst ${cell}, oder begrenzen Sie eine Strecke.`,
      tooLargeForDesign: (cell) =>
        `${cell} ist zu groß, um es gegen die übrigen Kosten abzuwägen. Geben Sie x für eine gesperrte Strecke oder einen realistischen Wert ein.`,
      timeOut: (seconds) =>
        `In ${count(seconds, "Sekunde", "Sekunden")} wurde kein Plan gefunden. Erhöhen Sie das Zeitlimit.`,
      tooLargeForSheet: "Der Plan hat mehr Strecken, als ein Blatt Zeilen hat.",
      tooLargeToSpill: (cells) =>
        `Das Ergebnis hat ${n(cells)} Zellen, zu viele für eine Formel. Verwenden Sie MATRIXMIN.ROUTES oder den Aufgabenbereich.`,
      maximizeNotLogical: "Das Argument maximize muss WAHR oder FALSCH sein.",
      noWorking: "Den Rechenweg gibt es nur für einfache Tabellen, ohne Grenzen, Umschlagpunkte und Fixkosten.",
      noPrices:
        "Schattenpreise gibt es nur bei einem vollständigen Plan ohne Ja-Nein-Entscheidungen wie Standorte, Lkw oder die Bindung an eine Quelle.",
      blurredPrices:
        "Die Kosten liegen für Schattenpreise zu weit auseinander. Geben Sie für gesperrte Strecken x statt riesiger Kosten ein.",
      firm: "Ein Wert, der voll zu erfüllen ist",
    },

    plan: {
      sheet: "Plan",
      otherSheet: "Anderer Plan",
      title: TITLES.de.plan,
      partialTitle: "MatrixMin-Transportplan (unvollständig)",
      total: (maximize) => (maximize ? "Gesamtgewinn" : "Gesamtkosten"),
      saving: (maximize) => (maximize ? "Mehrgewinn" : "Ersparnis"),
      unit: (maximize) => (maximize ? "Stückgewinn" : "Stückkosten"),
      amount: (maximize) => (maximize ? "Gewinn" : "Kosten"),
      bySource: (maximize) => (maximize ? "Gewinn je Quelle" : "Kosten je Quelle"),
      largest: (title, shown) => `${title}: die größten ${n(shown)}`,
      method: "Verfahren",
      input: "Eingabe",
      optimal: "Optimum (MODI), bewiesen",
      optimalDesign: "Optimum (Branch-and-Bound), bewiesen",
      unproven: "Bester in der Zeit gefundener Plan, nicht bewiesen",
      partial: "Unvollständig: transportiert so viel wie möglich, zur besten Summe",
      allocation: "Transporttableau",
      shipments: "Transportmengen",
      routes: "Strecken",
      places: "Orte",
      place: "Ort",
      source: "Quelle",
      from: "Von",
      to: "Nach",
      quantity: "Transportmenge",
      charge: "Streckenpauschale",
      fixedCost: "Fixkosten",
      sum: "Summe",
      shipped: "Geliefert",
      received: "Erhalten",
      leftOver: "Rest",
      short: "Fehlmenge",
      throughput: "Umschlag",
      site: "Standort",
      open: "Offen",
      closed: "Geschlossen",
      use: "Auslastung",
      limit: "An der Grenze",
      atMaximum: "Obergrenze",
      atMinimum: "Mindestmenge",
      comparison: (method, start, optimum, saving, maximize) =>
        `${method} ${n(start)}, Optimum ${n(optimum)}, ${maximize ? "Mehrgewinn" : "Ersparnis"} ${n(saving)}${share(saving, start)}`,
      couldBeBetter: (start, optimum, saving, maximize) =>
        `Es gibt einen ${maximize ? "besseren" : "günstigeren"} Plan: Das Optimum ist ${n(optimum)}, also ${n(saving)}${share(saving, start)} ${maximize ? "mehr" : "weniger"}.`,
      alreadyBest: (maximize) =>
        `Es gibt keinen ${maximize ? "besseren" : "günstigeren"} Plan: Dieser ist bereits optimal.`,
      rerouted:
        "Dem Verfahren blieben nur gesperrte Strecken. Einige Mengen wurden umgeleitet, um den Plan zu vervollständigen.",
      shortfall: (total, places) => `Die Nachfrage übersteigt das Angebot um ${n(total)}. Fehlmengen: ${list(places)}.`,
      surplus: (total, places) => `Das Angebot übersteigt die Nachfrage um ${n(total)}. Restmengen: ${list(places)}.`,
      standIn: (routes) =>
        `Der Plan muss ${list(routes)} nutzen. Die Kosten wirken wie ein Platzhalter für „gesperrt“: Geben Sie in dem Fall x ein.`,
      loop: (places) =>
        `Auf ${[...places, places[0]].join(" → ")} kreist Ware nur, weil dieser Kreis Geld einbringt. Prüfen Sie seine Kosten.`,
      gap: (bound, gap, total, isProvable = true) =>
        `Die Suche endete vor dem Beweis. Das Optimum liegt bestenfalls bei ${money(bound)}, höchstens ${money(gap)}${total === 0 ? "" : ` (${percent(gap / Math.abs(total))})`} von diesem Plan entfernt.${isProvable ? " Mehr Zeit kann die Lücke schließen." : ""}`,
      sites: (open, closed) =>
        `Offen: ${open.length > 0 ? list(open) : "keiner"}. Geschlossen: ${closed.length > 0 ? list(closed) : "keiner"}.`,
      unreachable: ({ places, amount }) =>
        `${list(places)} ${by(places, "braucht", "brauchen")} ${n(amount)}, aber keine Quelle mit Angebot kann dorthin liefern. Öffnen Sie eine Strecke dorthin.`,
      underserved: ({ places, partners, amount, reachable, shortfall }) =>
        `${list(places)} ${by(places, "braucht", "brauchen")} ${n(amount)}, aber nur ${list(partners)} ${by(partners, "kann", "können")} dorthin liefern und ${by(partners, "hat", "haben")} ${n(reachable)}. Öffnen Sie eine weitere Strecke dorthin oder erhöhen Sie das Angebot um ${n(shortfall)}.`,
      stranded: ({ places, amount }) =>
        `${list(places)} ${by(places, "muss", "müssen")} ${n(amount)} liefern, aber kein Ziel mit Nachfrage ist erreichbar. Öffnen Sie eine Strecke von dort.`,
      oversupplied: ({ places, partners, amount, reachable, shortfall }) =>
        `${list(places)} ${by(places, "muss", "müssen")} ${n(amount)} liefern, ${by(places, "erreicht", "erreichen")} aber nur ${list(partners)} mit einer Nachfrage von ${n(reachable)}. Öffnen Sie eine weitere Strecke oder senken Sie das Angebot um ${n(shortfall)}.`,
      limited: ({ places, fullRoutes, amount, reachable, shortfall }, receiving) =>
        `${list(places)} ${by(places, "muss", "müssen")} ${n(amount)} ${receiving ? "erhalten" : "liefern"}, aber die Obergrenzen auf ${list(fullRoutes)} lassen insgesamt nur ${n(reachable)} zu. Erhöhen Sie sie um ${n(shortfall)} oder öffnen Sie eine weitere Strecke.`,
      minimums: ({ places, amount, reachable, shortfall }, receiving) =>
        `Die Mindestmengen der Strecken ${receiving ? "nach" : "von"} ${list(places)} ergeben ${n(amount)}, dort können aber nur ${n(reachable)} ${receiving ? "abgenommen" : "bereitgestellt"} werden. Senken Sie sie um ${n(shortfall)}.`,
      tooLargeForOne: ({ places, partners, amount, reachable }) =>
        `${list(places)} braucht ${n(amount)}, aber keine Quelle allein kann mehr als ${n(reachable)} liefern (${list(partners)}). Teilen Sie diesen Kunden auf oder erlauben Sie mehrere Quellen.`,
      doesNotFit:
        "Die Ziele lassen sich nicht so verteilen, dass jedes nur eine Quelle hat. Erhöhen Sie das Angebot, öffnen Sie Strecken oder erlauben Sie mehrere Quellen.",
      transportBySource: "Transport je Quelle",
      unlimited: "unbegrenzt",
      throughputOf: (hub) => `Durchsatz von ${hub}`,
      before: (sheet) => `${sheet} vorher`,
      optimalLinear: "Optimum (Simplex), bewiesen",
      noPlan: "Kein Plan hält alle Regeln ein",
      workingTitle: TITLES.de.working,
      comparisonTitle: TITLES.de.comparison,
    },

    prices: {
      title: "Schattenpreise und Spielräume",
      sheetTitle: TITLES.de.prices,
      destination: "Ziel",
      route: "Strecke",
    },

    changes: {
      same: "Seit dem letzten Plan hat sich nichts bewegt.",
      total: (before, now, change) =>
        change === 0
          ? `Die Summe ist weiterhin ${n(now)}.`
          : `Die Summe ging von ${n(before)} auf ${n(now)} (${change > 0 ? "+" : ""}${n(change)}).`,
      route: (route, before, now) => `${route}: vorher ${n(before)}, jetzt ${n(now)}`,
      more: (routes) => `Dazu ${count(routes, "weitere Strecke", "weitere Strecken")}.`,
    },

    workbook: {
      whichSheet: (sheets) => `${list(sheets)} enthalten je eine Tabelle. Wählen Sie ein Blatt mit --sheet.`,
      editing:
        "Eine Zelle wird gerade bearbeitet. Drücken Sie im Blatt die Eingabetaste oder Esc und versuchen Sie es erneut.",
      protected:
        "Die Struktur der Arbeitsmappe ist geschützt, daher lässt sich kein Blatt einfügen. Heben Sie das unter Überprüfen > Arbeitsmappe schützen auf, oder verwenden Sie =MATRIXMIN(Bereich).",
      manyAreas:
        "Es sind mehrere getrennte Bereiche markiert. Markieren Sie einen, und ergänzen Sie die übrigen mit „Bereich hinzufügen“.",
      noCells: "Es sind keine Zellen markiert. Klicken Sie in die Tabelle.",
      sheetGone: (sheet) => `Das Blatt ${quote(sheet)} gibt es nicht mehr. Wählen Sie den Bereich erneut.`,
      unreadable: (area) =>
        `Excel hat für ${area} nichts geliefert. Versuchen Sie es erneut oder markieren Sie einen kleineren Bereich.`,
      failed: (cause) => `Excel meldet: ${cause}`,
      writeFailed: (cause) => `Das neue Blatt wurde nicht fertig und ist wieder entfernt. ${cause}`,
      halfWritten: (sheet, cause) =>
        `Das Blatt ${quote(sheet)} ist unfertig und ließ sich nicht entfernen. Bitte löschen Sie es. ${cause}`,
      cancelled: "Abgebrochen. Nichts wurde geändert.",
      unexpected: (cause) => `In MatrixMin ist etwas schiefgegangen: ${cause}`,
      noAnswer:
        "Excel hat nicht beantwortet, welche Nullen leere Zellen sind. Berechnen Sie neu, oder markieren Sie gesperrte Strecken mit x.",
      renewalFailed: (sheet, cause) =>
        `Das Blatt ${quote(sheet)} ließ sich nicht erneuern und ist unverändert. ${cause}`,
      halfRenewed: (sheet, spare, cause) =>
        `Das Blatt ${quote(sheet)} ist unfertig. Sein bisheriger Plan steht auf ${quote(spare)}. ${cause}`,
      variablesMoved: "Die Variablenzellen sind nicht mehr die dieses Plans. Lösen Sie erneut.",
      notBlank: (area) =>
        `${area} ist nicht leer, daher wurde nichts geschrieben. Schaffen Sie Platz unter der Tabelle.`,
    },

    filter: {
      question: (sheets) =>
        `Ein Filter blendet auf ${list(sheets.map(quote))} Zeilen aus. Geben Sie an, welche Zeilen zählen.`,
      all: "Alle Zeilen verwenden",
      visible: "Nur die sichtbaren Zeilen verwenden",
      decided: (sheets, areIn) =>
        `Die Zeilen, die ein Filter auf ${list(sheets.map(quote))} ausblendet, ${areIn ? "zählen mit" : "zählen nicht"}.`,
    },
    pane: {
      selection: "Tabelle",
      hint: "Markieren Sie eine Kostentabelle mit Angebot und Nachfrage, oder nur eine ihrer Zellen.",
      large: (cells) => `${n(cells)} Zellen. Sie werden beim Lösen gelesen.`,
      check: "Tabelle zuerst prüfen",
      remembered: "Ihre Auswahl ist in der Arbeitsmappe gespeichert.",
      forget: "Wieder der Markierung folgen",
      solve: "Lösen",
      solveAgain: "Erneut lösen",
      cancel: "Abbrechen",
      reading: "Tabelle wird gelesen …",
      solving: "Plan wird berechnet …",
      writing: "Blatt wird geschrieben … Falls Sie eine Zelle bearbeiten, drücken Sie die Eingabetaste.",
      improve: "Zum Optimum verbessern (MODI)",
      options: "Optionen",
      startMethod: "Eröffnungsverfahren",
      maximize: "Die Werte sind Gewinne: maximieren",
      picking: "Markieren Sie die Zellen, auf einem beliebigen Blatt. Wählen Sie dann, was sie sind.",
      useSelection: "Markierung verwenden als",
      hubs: "Umschlagpunkte: Ware darf Orte durchlaufen",
      singleSource: "Eine Quelle je Ziel",
      timeLimit: "Zeitlimit in Sekunden",
      result: "Ergebnis",
      written: (sheet) => `Auf das Blatt ${quote(sheet)} geschrieben.`,
      flows: "Bild der Warenströme",
      flow: (route, quantity, amount, maximize) =>
        `${route}: Transportmenge ${n(quantity)}, ${maximize ? "Gewinn" : "Kosten"} ${money(amount)}`,
      flowHint: "Zeigen Sie auf einen Strom oder wählen Sie ihn mit Tab.",
      others: (places) => `${n(places)} weitere`,
      compare: "Verfahren vergleichen",
      working: "Rechenweg",
      improvement: "Verbesserung",
      modi: "MODI (u, v)",
      steppingStone: "Zyklenmethode",
      showWorking: "Rechenweg auf ein Blatt schreiben",
      back: "Zurück",
      next: "Weiter",
      position: (step, steps) => `${n(step)} von ${n(steps)}`,
      writePrices: "Preise auf ein Blatt schreiben",
      writeOther: "Anderen Plan auf ein Blatt schreiben",
      moreRows: (rows) => `${n(rows)} weitere auf dem Blatt.`,
      addRange: "Bereich hinzufügen",
      roleOf: (role, field) => `${role}: Rolle von ${field} ändern`,
      examples: "Beispiele",
      views: { input: "Eingabe", plan: "Plan", explore: "Erkunden" },
      renew: (sheet) => `Blatt ${quote(sheet)} erneuern`,
      renewed: (sheet) => `Das Blatt ${quote(sheet)} wurde erneuert.`,
      kept: (sheet) => `Auf das neue Blatt ${quote(sheet)} geschrieben, da das letzte geändert wurde.`,
      changed: "Die Eingaben haben sich seit dem Plan geändert.",
      mayHaveChanged: "Die Eingaben haben sich vielleicht seit dem Plan geändert.",
      notLoaded: "Dieser Teil ließ sich nicht laden. Prüfen Sie Ihre Verbindung, und öffnen Sie den Bereich erneut.",
      hasModel: "Dieses Blatt enthält ein Solver-Modell.",
      takesModel: "Keine Tabelle lässt sich so lesen, daher wird das Solver-Modell dieses Blatts gelöst.",
      solveModel: "Solver-Modell lösen",
      putPlan: "Plan in die Variablenzellen schreiben",
      putBack: "Alte Werte zurückschreiben",
      stop: "Anhalten",
      bestSoFar: (total, gap) =>
        `Bisher am besten: ${money(total)}${total === 0 ? "" : `, höchstens ${percent(gap / Math.abs(total))} vom Optimum`}.`,
      further: "Weitere…",
      scenarios: "Szenarien",
    },

    examples: {
      sheet: "Beispiel",
      names: {
        plain: "Einfache Tabelle",
        limits: "Ober- und Untergrenzen",
        hubs: "Umschlagpunkte",
        sites: "Standortwahl",
        charges: "Streckenpauschalen",
        singleSource: "Eine Quelle je Ziel",
        rules: "Lkw und Regeln",
        products: "Mehrere Produkte",
        periods: "Monate mit Lager",
        towns: "Städte, Karte und Szenarien",
      },
      setting: "Einstellung",
      value: "Wert",
      production: "Herstellkosten",
      goods: ["Zement", "Sand"],
      months: ["Jan", "Feb", "Mär", "Apr"],
      cost: "Kosten",
      max: "Max",
      min: "Min",
    },

    formulas: {
      MATRIXMIN: "Plant eine Transporttabelle: die Transportmengen mit Namen und die Summe.",
      "MATRIXMIN.ALLOCATION": "Nur die geplanten Transportmengen, in der Form der Kosten.",
      "MATRIXMIN.TOTAL": "Die Gesamtkosten des Plans.",
      "MATRIXMIN.ROUTES": "Die genutzten Strecken: von, nach, Transportmenge, Stückkosten und Kosten.",
      "MATRIXMIN.STEPS": "Der Rechenweg des Verfahrens, eine Zeile je Schritt.",
      "MATRIXMIN.PRICES": "Was im Optimum eine Einheit mehr Angebot spart und eine Einheit mehr Nachfrage kostet.",
      range: "Die Tabelle mit Angebot und Nachfrage, oder nur die Kosten. Leer oder x heißt gesperrt.",
      method: "matrix-minimum (Standard), optimal, north-west, row-minimum, column-minimum oder vogel.",
      supply: "Das Angebot jeder Quelle, wenn range nur die Kosten enthält.",
      demand: "Die Nachfrage jedes Ziels, wenn range nur die Kosten enthält.",
      maximize: "WAHR, wenn die Werte Gewinne sind.",
      limits: "Die Obergrenze jeder Strecke, in der Form der Kosten. Leer heißt unbegrenzt.",
    },
  };
}
