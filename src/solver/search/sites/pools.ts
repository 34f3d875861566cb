// Sites are chosen in pools. Each pool must hold some demand together, and may have a count.
import { sum } from "../../quantities.ts";
import { supplyCover, type Cover, type Task } from "../task.ts";
import type { Market } from "./market.ts";
import { OPEN } from "./states.ts";

export interface Pool {
  readonly sites: readonly number[];
  /** By site of the market, like `isCounted`. */
  readonly capacity: Float64Array;
  readonly needed: number;
  readonly isCounted: Uint8Array;
  readonly least: number;
  readonly most: number;
  /**
   * A site that is open from the start and has enough for all, as a penalty on unmet demand has; or -1. It holds
   * nothing here.
   */
  readonly stopgap: number;
}

/**
 * `covers` are the last leg's, by period. Of counts that share sites, only the first is kept. That weakens the bound,
 * and does no other harm.
 */
export function poolsOf(task: Task, market: Market, covers: ReadonlyMap<number, Cover>): Pool[] {
  const { sites, counts } = task.decisions;
  const { starts, states } = market.sites;
  const delivers = (site: number): boolean => starts[site + 1] > starts[site];
  const busiest = [...covers.values()].reduce<Cover | undefined>(
    (a, b) => (a && a.needed >= b.needed ? a : b),
    undefined,
  );

  const [groups, taken] = [new Map<unknown, number[]>(), new Set<number>()];
  for (const count of counts) {
    if (count.sites.some((site) => taken.has(site))) continue;
    groups.set(count, [...count.sites]);
    for (const site of count.sites) taken.add(site);
  }
  sites.forEach(({ period }, site) => {
    const key = delivers(site) ? `${period}` : "upstream";
    if (!taken.has(site) && !groups.get(key)?.push(site)) groups.set(key, [site]);
  });

  return [...groups].map(([key, own], k): Pool => {
    const count = counts.find((one) => one === key);
    const lastLeg = own.some(delivers) ? (covers.get(sites[own[0]].period ?? -1) ?? busiest) : undefined;
    const { capacity, needed } = lastLeg ?? supplyCover(task);
    // Only one pool may buy from it, or the same units would be paid for twice.
    const stopgap =
      lastLeg && k === 0 ? states.findLastIndex((state, site) => state === OPEN && capacity[site] >= needed) : -1;
    const isOwn = new Uint8Array(states.length);
    for (const site of own) isOwn[site] = 1;
    return {
      sites: own,
      capacity: Float64Array.from(states, (_, site) => (isOwn[site] && site !== stopgap ? capacity[site] : 0)),
      needed: needed - sum(capacity.filter((_, site) => !isOwn[site] && site !== stopgap)),
      isCounted: isOwn,
      least: count?.least ?? 0,
      most: Math.min(own.length, count?.most ?? Infinity),
      stopgap,
    };
  });
}
