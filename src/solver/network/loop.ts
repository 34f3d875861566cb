import { sum } from "../quantities.ts";
import type { Graph } from "./graph.ts";
import type { NetworkFlows } from "./optimum.ts";

/** A loop of negative cost on which every route carries more than its minimum. */
export function findLoop(
  { from, to, costs, minimums }: Graph,
  { units }: Pick<NetworkFlows, "units">,
  used: readonly number[],
): number[] | undefined {
  const free = used.filter((route) => units[route] > minimums[route]);
  const onward = new Map<number, number[]>();
  for (const route of free.some((one) => costs[one] < 0) ? free : [])
    onward.set(from[route], [...(onward.get(from[route]) ?? []), route]);
  // A depth-first walk that uses up each route. Coming back to a place on the path closes a loop.
  for (const start of onward.keys()) {
    const path: number[] = [];
    const depthOf = new Map([[start, 0]]);
    for (let place = start; ; place = path.length > 0 ? to[path[path.length - 1]] : start) {
      const route = onward.get(place)?.pop();
      const back = route === undefined ? undefined : depthOf.get(to[route]);
      if (route === undefined) {
        if (path.pop() === undefined) break;
        depthOf.delete(place);
      } else if (back === undefined) depthOf.set(to[route], path.push(route));
      else if (sum([...path.slice(back), route].map((one) => costs[one])) < 0)
        return [...path.slice(back), route].map((one) => from[one]);
    }
  }
  return undefined;
}
