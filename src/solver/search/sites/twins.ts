import type { Task } from "../task.ts";
import type { Market } from "./market.ts";

/**
 * For each site, the first one that is alike in every figure and route. Such twins can swap places in any plan. They
 * are looked for only among sources with one outlet each, whose supply is their only limit.
 */
export function findTwins(
  { decisions, limits, expansion }: Task,
  { sites, gates, outlets, offers, stages }: Market,
): Int32Array {
  const { arcs } = expansion;
  const isPlain = stages.arcs.every((arc) => arc >= arcs.count) && limits.every((limit) => limit.arcs[0] >= arcs.count);
  const { cost, customer, size } = offers;
  const outletOf = (site: number): number => gates.starts[sites.starts[site]];
  function areAlike(first: number, second: number): boolean {
    const [start, end] = outlets.starts.subarray(outletOf(first));
    const offset = outlets.starts[outletOf(second)] - start;
    for (let k = start; k < end; k++)
      if (cost[k] !== cost[k + offset] || customer[k] !== customer[k + offset] || size[k] !== size[k + offset])
        return false;
    return true;
  }
  const originals = new Map<string, number[]>();
  return Int32Array.from(sites.states, (_, site) => {
    const [own, outlet] = [decisions.sites[site], outletOf(site)];
    if (!isPlain || !own || outletOf(site + 1) !== outlet + 1 || !outlets.isSource[outlet]) return site;
    const count = outlets.starts[outlet + 1] - outlets.starts[outlet];
    const key = [gates.capacity[outlets.gate[outlet]], own.cost, own.isCounted, own.period, count].join();
    const similar = originals.get(key) ?? [];
    originals.set(key, similar);
    return similar.find((other) => areAlike(other, site)) ?? similar[similar.push(site) - 1];
  });
}
