// Today's plan beside the best one, in German.
import type { TodayMessages } from "../en/today.ts";
import type { Format } from "../format.ts";

export function todayMessages({ number: n, percent, list }: Format): TodayMessages {
  const gain = (amount: number, maximize: boolean): string =>
    `${amount < 0 ? "kostet" : maximize ? "bringt" : "spart"} ${n(Math.abs(amount))}`;
  return {
    line: (today, best, share, isOptimum, maximize) =>
      `Heute ${n(today)}, ${isOptimum ? "Optimum" : "dieser Plan"} ${n(best)}${share > 0 ? `, ${maximize ? "Mehrgewinn" : "Ersparnis"} ${percent(share)}` : ""}`,
    uncosted: "Der heutige Plan nutzt eine Strecke ohne Kosten und hat daher keine Summe zum Vergleich.",
    mostOfIt: (share) =>
      `Diese Änderungen bringen ${share >= 1 ? "die ganze" : `${percent(share)} der`} Verbesserung gegenüber heute:`,
    serve: (place, more, less, amount, maximize) =>
      `${place}: ${
        [more, less]
          .filter(({ length }) => length > 0)
          .map((some) => list(some))
          .join(", ") || "andere Verkehrsträger oder Perioden"
      }. Das ${gain(amount, maximize)}.`,
    more: (quantity, source) => `${n(quantity)} mehr aus ${source}`,
    less: (quantity, source) => `${n(quantity)} weniger aus ${source}`,
    close: (site, amount, maximize) => `${site} schließen. Das ${gain(amount, maximize)}.`,
    breaks: (breaches) => `Der heutige Plan verletzt die Regeln: ${list(breaches)}.`,
    breach(about, { rule, amount, bound, route }) {
      const [a, b] = [n(amount), n(bound)];
      const texts: Partial<Record<typeof rule, string>> = {
        status: `${about} ist geschlossen, ${route === undefined ? "liefert" : "trägt"} aber ${a}`,
        supply: `${about} liefert ${a}, hat aber ${b}`,
        demand: `${about} erhält ${a}, braucht aber ${b}`,
        limit: `${about} trägt ${a} bei einer Obergrenze von ${b}`,
        throughput: `${about} schlägt ${a} um bei einem Durchsatz von ${b}`,
        "max-stock": `${about} lagert ${a} bei einem Höchstbestand von ${b}`,
        "max-distance": `${about} ist länger als ${b}`,
        "min-if-open": `${about} liefert ${a} bei einem Minimum von ${b}`,
        sites: `die Zahl offener Standorte ist ${a} statt ${b}`,
        "single-source": `${about} hat ${a} Quellen`,
      };
      return texts[rule] ?? `${about} trägt ${a} bei einem Minimum von ${b}`;
    },
  };
}
