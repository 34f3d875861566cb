// Leaves out the arcs that the prices rule out, so that HiGHS can take a larger problem.
import { ARC, loadOn } from "../chain/expansion.ts";
import type { Scope } from "./program.ts";
import type { Progress } from "./progress.ts";
import type { Appraisal } from "./sites/relaxation.ts";

/** The arcs of the best plan, and all that a better one could use. Without an appraisal, all arcs. */
export function arcsThatMatter({ task, best, cost, size }: Progress, appraisal?: Appraisal): Scope {
  const { count, kind, minimum } = task.expansion.arcs;
  const { most, to, demand } = task.flowing;
  const scope = { least: minimum, most: most.slice(0, count) };
  if (!best || !appraisal) return scope;
  const room = cost - appraisal.bound + 1e-9 * size;
  const regretOf = (arc: number, units: number): number =>
    units > 0 ? Math.max(0, appraisal.reducedCosts[arc]) * units : 0;
  const drop = (arcs: readonly number[], regret: number): void => {
    if (regret > room && loadOn(arcs, best.on) === 0) for (const arc of arcs) scope.most[arc] = 0;
  };
  // The regret is linear in the flow. It is least next to nothing, where the whole charge is unpaid, or at the most.
  for (const { arcs, charge } of task.decisions.lanes)
    if (arcs.length === 1) drop(arcs, Math.min(charge, regretOf(arcs[0], most[arcs[0]])));

  // A source brings a customer's whole demand, unless that can come another way or over several modes.
  const isFed = new Uint8Array(demand.length);
  for (let arc = 0; arc < to.length; arc++) if (arc >= count || kind[arc] !== ARC.route) isFed[to[arc]] = 1;
  for (const arcs of task.decisions.choices.flat()) {
    const alone = arcs.filter(
      (arc, k) => !isFed[to[arc]] && to[arcs[k - 1]] !== to[arc] && to[arcs[k + 1]] !== to[arc],
    );
    drop(
      arcs,
      alone.reduce((regret, arc) => regret + regretOf(arc, demand[to[arc]]), 0),
    );
  }
  return scope;
}
