import { carefulSum, withoutResidue } from "../solver/quantities.ts";
import type { DesignPlan, Method, Plan, Route, Shipment, StartMethod } from "../solver/index.ts";
import { routeFinder, type Table } from "../table/table.ts";

/** A table with its plan: all that a report needs. */
export interface Solution {
  readonly table: Table;
  readonly plan: Plan | DesignPlan;
  readonly method: Method;
  readonly maximize: boolean;
  /** A start method's total beside the optimum's, whichever of the two `plan` is. */
  readonly comparison?: { readonly method: StartMethod; readonly start: number; readonly optimum: number };
}

/** A shipment with its names and figures. */
export interface Line extends Shipment {
  readonly route: number;
  readonly from: string;
  readonly to: string;
  readonly unitCost: number;
  readonly cost: number;
}

export const isDesign = (plan: Plan | DesignPlan): plan is DesignPlan => "fixedTotal" in plan;

export const routeName = ({ sources, destinations }: Table, { source, destination }: Route): string =>
  `${sources[source]} → ${destinations[destination]}`;

export function linesOf({ table, plan }: Pick<Solution, "table" | "plan">): Line[] {
  const find = routeFinder(table);
  return plan.shipments.map(({ source, destination, quantity }) => {
    const route = find(source, destination);
    const unitCost = table.costs[route];
    const [from, to] = [table.sources[source], table.destinations[destination]];
    return { source, destination, quantity, route, from, to, unitCost, cost: withoutResidue(unitCost * quantity) };
  });
}

/** A sum as a sheet shows it: to 15 digits of its largest term, so that 0.3 − 0.1 − 0.2 is 0. */
export function tidySum(terms: ArrayLike<number>): number {
  const sum = carefulSum(terms);
  let largest = Math.abs(sum);
  for (let k = 0; k < terms.length; k++) largest = Math.max(largest, Math.abs(terms[k]));
  return Number.isInteger(sum)
    ? sum
    : Number(sum.toFixed(Math.max(0, Math.min(100, 14 - Math.floor(Math.log10(largest)))))) + 0;
}

/** Adds up a figure of the lines for each of `count` places. */
export function sumBy(lines: readonly Line[], end: keyof Route, figure: "quantity" | "cost", count: number): number[] {
  const terms = Array.from({ length: count }, (): number[] => []);
  for (const line of lines) terms[line[end]].push(line[figure]);
  return terms.map(tidySum);
}

/** A source is used if it sends anything, or serves its own demand. */
export function openSites({ table, plan }: Solution): boolean[] {
  const sending = new Set(plan.shipments.map(({ source }) => source));
  return table.sources.map(
    (_, place) => sending.has(place) || plan.leftOver[place] < withoutResidue(table.supply[place]) - 1e-9,
  );
}
