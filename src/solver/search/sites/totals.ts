// What the totals of a task's plans can be.
import { surveyCosts } from "../../cost-survey.ts";
import { sum } from "../../quantities.ts";
import type { Task } from "../task.ts";

/**
 * The greatest number of which all finite figures are multiples, as a fraction. Undefined if they have too many digits.
 */
function divisorOf(...lists: Float64Array[]): { units: number; scale: number } | undefined {
  const surveys = lists.map(surveyCosts);
  const scale = Math.max(...surveys.map((survey) => survey.scale ?? Infinity));
  if (!surveys.every(({ largest }) => largest * scale < Number.MAX_SAFE_INTEGER)) return undefined;
  let units = 0;
  for (const figures of lists)
    for (let k = 0; k < figures.length && units !== 1; k++)
      if (figures[k] !== Infinity) units = commonDivisor(units, Math.abs(Math.round(figures[k] * scale)));
  return { units, scale };
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** The best total of any set of sites is a multiple of this. It is 0 if flows may be any fraction. */
export function totalStep({ expansion: { nodes, arcs, bundles }, decisions: { sites }, flowing }: Task): number {
  const duties = sites.flatMap((site) => site.duties);
  if (bundles.length > 0 || duties.some((duty) => duty.arcs.length > 1)) return 0;
  const quantities = [nodes.supply, nodes.demand, duties.map(({ least }) => least)].map((own) => new Float64Array(own));
  const [lot, rate] = [divisorOf(...quantities, arcs.limit, arcs.minimum), divisorOf(flowing.cost)];
  const fixed = divisorOf(Float64Array.from(sites, ({ cost }) => cost));
  if (!lot || !rate || !fixed) return 0;
  const scale = Math.max(lot.scale * rate.scale, fixed.scale);
  const steps = [
    lot.units * rate.units * Math.round(scale / lot.scale / rate.scale),
    fixed.units * Math.round(scale / fixed.scale),
  ];
  return (steps.every(Number.isSafeInteger) ? commonDivisor(steps[0], steps[1]) : 1) / scale;
}

/** More than any plan costs. */
export function ceilingOf({ flowing: { from, to, cost, most, demand }, decisions }: Task): number {
  const [dearest, all, passed] = [0, 1, 2].map(() => new Float64Array(demand.length));
  for (let arc = 0; arc < from.length; arc++) {
    dearest[to[arc]] = Math.max(dearest[to[arc]], cost[arc]);
    all[to[arc]] += Math.max(0, cost[arc]) * most[arc];
    passed[from[arc]] += most[arc];
  }
  const flows = sum(all.map((own, node) => Math.min(own, dearest[node] * (demand[node] + passed[node]))));
  return 1.01 * (flows + sum(decisions.sites.map((site) => site.cost))) || 1;
}
