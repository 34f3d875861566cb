// The wording of the prices, in German.
import type { PriceMessages } from "../en/prices.ts";

export function priceMessages(): PriceMessages {
  return {
    sheet: "Schattenpreise",
    supplyTitle: "Eine Einheit mehr Angebot",
    demandTitle: "Eine Einheit mehr Nachfrage",
    saves: (maximize) => (maximize ? "Bringt" : "Spart"),
    costs: (maximize) => (maximize ? "Bringt" : "Kostet"),
    price: "Schattenpreis",
    impossible: "Keine Strecke",
    noSpareSupply: "Das Angebot ist ausgeschöpft. Mehr Nachfrage kann nur andere Nachfrage verdrängen.",
    unmetDemand: "Ein Teil der Nachfrage ist ungedeckt. Mehr Angebot wird daher auch transportiert, und das kostet.",
    rates: "Die Mengen haben Nachkommastellen. Die Werte gelten daher je Einheit für eine kleine Erhöhung.",
    unusedTitle: (maximize) =>
      `Ungenutzte Strecken: wie weit ${maximize ? "der Gewinn steigen muss" : "die Kosten sinken müssen"}`,
    usedTitle: (maximize) =>
      `Genutzte Strecken: In dieser ${maximize ? "Gewinnspanne" : "Kostenspanne"} bleibt der Plan optimal`,
    now: "Jetzt",
    breakEven: "Schwelle",
    by: "Um",
    never: "Nie",
    lowest: "Von",
    highest: "Bis",
    any: "Beliebig",
    closest: "Die Strecken, denen am wenigsten fehlt.",
    heaviest: "Die Strecken mit dem größten Anteil an der Summe. Die Spannen können noch weiter sein.",
    atOptimum: "Diese Werte gelten im Optimum, nicht für die erste Basislösung.",
    hasOther: "Ein anderer Plan hat dieselbe Summe.",
    isUnique: "Kein anderer Plan hat dieselbe Summe.",
  };
}
