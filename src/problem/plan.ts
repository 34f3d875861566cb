// A problem's plan, in the problem's own places and routes, whichever engine made it.
import type { Balance, ChainPlan } from "../solver/chain/types.ts";
import { tidySum } from "../solver/quantities.ts";

export { COMPONENTS, PAID_ON, type Component } from "../solver/chain/types.ts";

/** A start method's shipments are in the order chosen. */
export interface ProblemPlan extends ChainPlan {
  /** The start method was left with closed or full routes only, so some of its shipments were moved. */
  readonly rerouted?: boolean;
}

/** For each place, a figure of its balances over all products and periods. */
export function byPlace({ balances, short }: ProblemPlan, figure: (balance: Balance) => number): number[] {
  const terms = short.map((): number[] => []);
  for (const balance of balances) terms[balance.place].push(figure(balance));
  return terms.map(tidySum);
}

/** What passes each place. */
export function trafficOf(plan: ProblemPlan): Record<"sent" | "received" | "made", number[]> {
  const [sent, received, made] = (["sent", "received", "made"] as const).map((name) =>
    byPlace(plan, (balance) => balance[name]),
  );
  return { sent, received, made };
}
