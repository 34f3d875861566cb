// What the totals of a market's plans can be.
import { surveyCosts } from "../../cost-survey.ts";
import { sum } from "../../quantities.ts";
import type { Design } from "../design.ts";
import type { Market } from "./market.ts";

/** The greatest common divisor of the finite figures, each of which is whole when multiplied by `scale`. */
function divisorOf(figures: ArrayLike<number>, scale: number, known = 0): number {
  let divisor = known;
  for (let k = 0; k < figures.length && divisor !== 1; k++) {
    if (figures[k] === Infinity) continue;
    for (let rest = Math.abs(Math.round(figures[k] * scale)); rest > 0;) [divisor, rest] = [rest, divisor % rest];
  }
  return divisor;
}

/** The best total of any set of sites is a multiple of this. It is 0 if the figures have too many digits. */
export function totalStep({ graph, fixedCosts }: Design): number {
  const { costs, survey, unit, supply, demand, limits, minimums } = graph;
  const scale = Math.max(survey.scale ?? Infinity, surveyCosts(fixedCosts).scale ?? Infinity);
  if (unit.noise > 0 || !(survey.largest * scale < Number.MAX_SAFE_INTEGER)) return 0;
  const lot = [supply, demand, limits, minimums].reduce((known, figures) => divisorOf(figures, 1, known), 0);
  const steps = [divisorOf(costs, scale) * lot, divisorOf(fixedCosts, scale) * unit.scale];
  const isExact =
    steps.every(Number.isSafeInteger) && fixedCosts.every((cost) => cost * scale < Number.MAX_SAFE_INTEGER);
  return (isExact ? divisorOf(steps, 1) : 1) / (scale * unit.scale);
}

/** More than any plan costs. */
export function ceilingOf({ demand, customers, costs, fixedCosts, sunk }: Market): number {
  const dearest = new Float64Array(demand.length);
  for (let k = 0; k < costs.length; k++) dearest[customers[k]] = Math.max(dearest[customers[k]], costs[k]);
  return 1 + 1.01 * (Math.abs(sunk) + sum(fixedCosts) + sum(dearest.map((cost, customer) => cost * demand[customer])));
}
