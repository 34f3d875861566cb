import { loadOn, slackFor } from "../../chain/expansion.ts";
import { NO_SITE, type Task } from "../task.ts";

/** What is decided about a site. */
export const CLOSED = 0;
export const OPEN = 1;
export const FREE = 2;

/** What is decided from the start, for so many sites. Those beyond the task's own are open. */
export function firstStates({ decisions, flowing, limits }: Task, count: number): Uint8Array {
  const states = new Uint8Array(count).map((_, site) => (decisions.sites[site]?.isForced === false ? FREE : OPEN));
  const upperLimitsOn = new Map<number, Task["limits"][number][]>();
  for (const limit of limits)
    if (limit.sign > 0 && !upperLimitsOn.get(limit.arcs[0])?.push(limit)) upperLimitsOn.set(limit.arcs[0], [limit]);
  for (const { arcs, bound, sign, site } of limits) {
    if (sign > 0) continue;
    // A route's minimum opens its site.
    const owner = flowing.site[arcs[0]];
    if (site === NO_SITE && owner >= 0 && arcs.every((arc) => flowing.site[arc] === owner)) states[owner] = OPEN;
    if (states[site] !== FREE) continue;
    // A site that cannot send its minimum stays closed.
    const shared = (upperLimitsOn.get(arcs[0]) ?? []).filter((other) => arcs.every((arc) => other.arcs.includes(arc)));
    if (Math.min(loadOn(arcs, flowing.most), ...shared.map((other) => other.bound)) < bound - slackFor(bound))
      states[site] = CLOSED;
  }
  return states;
}
