// All that bounds the flows, as one list. The relaxation puts a price on each, and HiGHS gets a row for each.
import type { Decisions } from "../chain/decisions.ts";
import { ARC, loadOn, type Expansion } from "../chain/expansion.ts";
import type { Flowing } from "./task.ts";

/**
 * The arcs carry at most `bound` together, or with a `sign` of -1 at least. While its site is closed, the bound is 0.
 */
export interface Limit {
  readonly arcs: readonly number[];
  readonly bound: number;
  readonly sign: 1 | -1;
  /** -1 for none. */
  readonly site: number;
  /** Its index among the expansion's bundles, if it is one. */
  readonly bundle?: number;
}

/** What single arcs into nodes with demand may carry at most is left out: no one needs a price for that. */
export function limitsOf({ arcs, bundles }: Expansion, { sites }: Decisions, flowing: Flowing): Limit[] {
  const { demand, from, to, most, site } = flowing;
  const limits: Limit[] = [];
  function atMost(own: readonly number[], bound: number, bundle?: number): void {
    const isOneSite = own.every((arc) => site[arc] === site[own[0]]);
    limits.push({
      arcs: own,
      bound: Math.min(bound, loadOn(own, most)),
      sign: 1,
      site: isOneSite ? site[own[0]] : -1,
      bundle,
    });
  }
  const implied = new Set<number>();
  bundles.forEach(({ arcs: own, least, most: bound }, bundle) => {
    if (least > 0) limits.push({ arcs: own, bound: least, sign: -1, site: -1 });
    if (bound === Infinity) return;
    atMost(own, bound, bundle);
    for (const arc of own) if (bound <= most[arc]) implied.add(arc);
  });
  sites.forEach(({ duties }, k) =>
    duties.forEach((duty) => limits.push({ arcs: duty.arcs, bound: duty.least, sign: -1, site: k })),
  );

  // A site that serves no demand directly pays its way through a limit on what comes in, or else on what it sends.
  const [gets, getsFreely] = [new Float64Array(demand.length), new Uint8Array(demand.length)];
  const onward = new Map<number, number[]>();
  for (let arc = 0; arc < from.length; arc++) {
    if (most[arc] === 0) continue;
    const isRoute = arc < arcs.count && arcs.kind[arc] === ARC.route;
    if (arc < arcs.count && arcs.minimum[arc] > 0)
      limits.push({ arcs: [arc], bound: arcs.minimum[arc], sign: -1, site: -1 });
    gets[to[arc]] += most[arc];
    if (isRoute || site[arc] < 0 || demand[to[arc]] > 0) getsFreely[to[arc]] = 1;
    if (demand[to[arc]] > 0) continue;
    const isBounded = arc >= arcs.count || arcs.limit[arc] <= most[arc] || (!isRoute && site[arc] >= 0);
    if (isBounded && !implied.has(arc)) atMost([arc], most[arc]);
    if (isRoute && site[arc] >= 0 && !onward.get(from[arc])?.push(arc)) onward.set(from[arc], [arc]);
  }
  for (const [node, own] of onward) if (getsFreely[node]) atMost(own, gets[node]);
  return limits;
}
