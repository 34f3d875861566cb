// A problem's plan, in the problem's own places and routes, whichever engine made it.
import { carefulSum, withoutResidue } from "../solver/quantities.ts";
import type { Plan } from "../solver/types.ts";
import { endsOf, receivers, type Problem } from "./problem.ts";

export const COMPONENTS = ["transport", "production", "handling", "fixed", "charges"] as const;
export type Component = (typeof COMPONENTS)[number];

export interface ProblemPlan extends Omit<Plan, "shipments" | "standIns"> {
  readonly shipments: readonly { readonly route: number; readonly quantity: number }[];
  readonly standIns: readonly number[];
  /** Those that the problem has. When maximising, all but the first are subtracted. */
  readonly costs: Readonly<{ transport: number } & Partial<Record<Component, number>>>;
  /** With yes-or-no decisions: no plan has a better total. */
  readonly bound?: number;
}

/** A sum as a sheet shows it: to 15 digits of its largest term, so that 0.3 − 0.1 − 0.2 is 0. */
export function tidySum(terms: ArrayLike<number>): number {
  const sum = carefulSum(terms);
  if (Number.isInteger(sum) || !Number.isFinite(sum)) return Array.from(terms).includes(Infinity) ? Infinity : sum;
  let largest = Math.abs(sum);
  for (let k = 0; k < terms.length; k++) largest = Math.max(largest, Math.abs(terms[k]));
  return Number(sum.toFixed(Math.max(0, Math.min(100, 14 - Math.floor(Math.log10(largest)))))) + 0;
}

/** What passes each place. */
export interface Traffic {
  readonly sent: number[];
  readonly received: number[];
  /** Of its own supply. */
  readonly used: number[];
}

export function trafficOf(problem: Problem, { shipments, short }: Pick<ProblemPlan, "shipments" | "short">): Traffic {
  const [out, into] = [0, 1].map(() => problem.places.map((): number[] => []));
  for (const { route, quantity } of shipments) {
    const [from, to] = endsOf(problem, route);
    out[from].push(quantity);
    into[to].push(quantity);
  }
  const [sent, received] = [out.map(tidySum), into.map(tidySum)];
  const { supply, demand } = problem.atPlaces;
  const used = sent.map((units, place) =>
    supply[place] > 0 ? tidySum([units, -received[place], demand[place], -short[place]]) : 0,
  );
  return { sent, received, used };
}

/** A unit cost is for production, on the supply that is used. At a hub without supply it is for handling all that leaves. */
export function unitCostKinds(problem: Problem): ("production" | "handling")[] {
  const receives = receivers(problem);
  return problem.places.map((_, place) =>
    receives[place] && problem.atPlaces.supply[place] === 0 ? "handling" : "production",
  );
}

/** The unit costs that a plan pays, for each kind that the problem has. */
export function placeCosts(
  problem: Problem,
  plan: Pick<ProblemPlan, "shipments" | "short">,
): Partial<Record<Component, number>> {
  const unitCosts = problem.atPlaces["unit-cost"];
  if (!unitCosts) return {};
  const [{ sent, used }, kinds] = [trafficOf(problem, plan), unitCostKinds(problem)];
  const terms: Partial<Record<Component, number[]>> = {};
  kinds.forEach((kind, place) => {
    if (unitCosts[place] !== 0)
      (terms[kind] ??= []).push(withoutResidue(unitCosts[place] * (kind === "handling" ? sent : used)[place]));
  });
  return Object.fromEntries(COMPONENTS.flatMap((kind) => (terms[kind] ? [[kind, tidySum(terms[kind])]] : [])));
}
