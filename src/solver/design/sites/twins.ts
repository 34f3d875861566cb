import type { Market } from "./market.ts";

/** For each site, the first one that is alike in every figure and route. Such twins can swap places in any plan. */
export function findTwins({ capacity, fixedCosts, isCounted, starts, customers, costs, limits }: Market): Int32Array {
  function areAlike(first: number, second: number): boolean {
    const offset = starts[second] - starts[first];
    for (let k = starts[first]; k < starts[first + 1]; k++)
      if (costs[k] !== costs[k + offset] || customers[k] !== customers[k + offset] || limits[k] !== limits[k + offset])
        return false;
    return true;
  }
  const originals = new Map<string, number[]>();
  return Int32Array.from(capacity, (_, site) => {
    const key = [capacity[site], fixedCosts[site], isCounted[site], starts[site + 1] - starts[site]].join();
    const similar = originals.get(key) ?? [];
    originals.set(key, similar);
    return similar.find((other) => areAlike(other, site)) ?? similar[similar.push(site) - 1];
  });
}
