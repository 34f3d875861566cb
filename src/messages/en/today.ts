// Today's plan beside the best one, in English.
import type { Role } from "../../roles/roles.ts";
import type { Format } from "../format.ts";

export interface Breach {
  readonly rule: Role | "single-source";
  readonly amount: number;
  readonly bound: number;
  readonly route?: number;
}

export type TodayMessages = ReturnType<typeof todayMessages>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function todayMessages({ number: n, percent, list }: Format) {
  const gain = (amount: number, maximize: boolean): string =>
    `${amount < 0 ? "costs" : maximize ? "gains" : "saves"} ${n(Math.abs(amount))}`;
  return {
    line: (today: number, best: number, share: number, isOptimum: boolean, maximize: boolean) =>
      `Today ${n(today)}, ${isOptimum ? "optimum" : "this plan"} ${n(best)}${share > 0 ? `, ${maximize ? "gain" : "saving"} ${percent(share)}` : ""}`,
    uncosted: "Today's plan uses a route that has no cost, so it has no total to compare with.",
    mostOfIt: (share: number) =>
      share >= 1
        ? "These changes bring the whole improvement on today:"
        : `These changes bring ${percent(share)} of the improvement on today:`,
    serve: (place: string, more: string[], less: string[], amount: number, maximize: boolean) =>
      `${place}: ${
        [more, less]
          .filter(({ length }) => length > 0)
          .map((some) => list(some))
          .join(", ") || "other modes or periods"
      }. That ${gain(amount, maximize)}.`,
    more: (quantity: number, source: string) => `${n(quantity)} more from ${source}`,
    less: (quantity: number, source: string) => `${n(quantity)} less from ${source}`,
    close: (site: string, amount: number, maximize: boolean) => `Close ${site}. That ${gain(amount, maximize)}.`,
    breaks: (breaches: string[]) => `Today's plan breaks the rules: ${list(breaches)}.`,
    breach(about: string, { rule, amount, bound, route }: Breach): string {
      const [a, b] = [n(amount), n(bound)];
      const texts: Partial<Record<Breach["rule"], string>> = {
        status: `${about} is closed, but ${route === undefined ? "sends" : "carries"} ${a}`,
        supply: `${about} sends ${a} but has ${b}`,
        demand: `${about} gets ${a} but needs ${b}`,
        limit: `${about} carries ${a}, above its limit of ${b}`,
        throughput: `${about} passes ${a}, above its throughput of ${b}`,
        "max-stock": `${about} keeps ${a}, above its highest stock of ${b}`,
        "max-distance": `${about} is longer than ${b}`,
        "min-if-open": `${about} sends ${a}, below its minimum of ${b}`,
        sites: `the number of open sites is ${a}, not ${b}`,
        "single-source": `${about} has ${a} sources`,
      };
      return texts[rule] ?? `${about} carries ${a}, below its minimum of ${b}`;
    },
  };
}
