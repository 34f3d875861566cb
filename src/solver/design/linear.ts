// A design with its charges and fixed costs spread over the most that could pay them. That never overstates a plan's cost.
import { repriced, routesWhere, type Graph } from "../network/graph.ts";
import { carefulSum } from "../quantities.ts";
import type { Design } from "./design.ts";
import { shipOn, type Shipped } from "./plans.ts";

/** Far more than rounding can add to a sum, as a share of its terms' sizes. */
const ROUNDING = 1e-13;

/** The optimum of the spread costs, and what its duals show. */
export interface Linear {
  readonly shipped: Shipped;
  readonly bound: number;
  /** For each route, how far above the bound a plan must be if it uses the route. */
  readonly regrets: Float64Array;
  readonly potentials: Float64Array;
  /** The places that may ship, if not all may. */
  readonly isOpen?: (place: number) => boolean;
}

/** The graph with each route's charge in its cost. A route that cannot serve as a single source is closed. */
export function spreadCharges({ graph, charges, largest, singleSource, isShort }: Design): Graph {
  const { demand, to, unit, minimums } = graph;
  const costs = graph.costs.map((cost, route) => {
    const isTooSmall = singleSource && !isShort && largest[route] < demand[to[route]] - unit.noise;
    if (largest[route] === 0 || (isTooSmall && minimums[route] === 0)) return Infinity;
    return cost + (charges[route] * unit.scale) / largest[route];
  });
  return repriced(graph, costs);
}

/** Weak duality: any potentials give a bound, so their rounding does no harm. */
function dualBound({ largest, isShort }: Design, graph: Graph, potentials: Float64Array): number {
  const { supply, demand, from, to, costs, minimums, unit } = graph;
  const terms: number[] = [];
  let size = 0;
  for (let route = 0; route < costs.length; route++) {
    if (costs[route] === Infinity) continue;
    const ownSize = Math.abs(costs[route]) + Math.abs(potentials[from[route]]) + Math.abs(potentials[to[route]]);
    const reducedCost = costs[route] + potentials[from[route]] - potentials[to[route]] - 4 * Number.EPSILON * ownSize;
    const units = reducedCost < 0 ? largest[route] : minimums[route];
    if (units > 0) terms.push(reducedCost * units);
  }
  potentials.forEach((potential, place) => {
    const balance = supply[place] - demand[place];
    const [least, most] = isShort ? [balance, supply[place]] : [-demand[place], balance];
    terms.push(-potential * (potential > 0 ? most + unit.noise : least - unit.noise));
  });
  for (const term of terms) size += Math.abs(term);
  return (carefulSum(terms) - ROUNDING * size) / unit.scale;
}

/** With `isOpen`, only those sites may ship, their fixed costs are left out, and the bound holds for them alone. */
export function solveLinear(design: Design, isOpen?: (place: number) => boolean): Linear | undefined {
  const { fixedCosts, isForced, hasHubs, largest, charges, singleSource, isShort } = design;
  const spread = spreadCharges(design);
  const { supply, from, to, unit } = spread;
  const costs = spread.costs.map((cost, route) => {
    const place = from[route];
    if (isOpen) return isOpen(place) ? cost : Infinity;
    return hasHubs || isForced[place] || cost === Infinity
      ? cost
      : cost + (fixedCosts[place] * unit.scale) / supply[place];
  });
  const graph = repriced(spread, costs);
  const shipped = shipOn(
    { graph, isShort },
    routesWhere(graph, () => true),
    isOpen,
  );
  if (!shipped) return undefined;

  const { potentials } = shipped;
  const regrets = costs.map((cost, route) => {
    if (cost === Infinity) return cost;
    const [out, into] = [potentials[from[route]], potentials[to[route]]];
    const error = ROUNDING * (Math.abs(cost) + Math.abs(out) + Math.abs(into));
    const perUnit = Math.max(0, cost + out - into - error) / unit.scale;
    // The regret is linear in the flow, so it is least at one unit or at the most.
    const whenFull = perUnit * largest[route];
    return singleSource && !isShort
      ? whenFull
      : Math.min(whenFull, perUnit + charges[route] * (1 - 1 / largest[route]));
  });
  const forced = isOpen ? 0 : carefulSum(fixedCosts.filter((_, place) => isForced[place]));
  return {
    shipped,
    bound: dualBound(design, graph, potentials) + forced * (1 - ROUNDING),
    regrets,
    potentials,
    isOpen,
  };
}

/** For each place, its `count` routes in or out with the least regret. */
export function bestRoutes(places: number, ends: Int32Array, regrets: Float64Array, count: number): number[] {
  const lists = Array.from({ length: places }, (): number[] => []);
  const bars = new Float64Array(places).fill(Infinity);
  for (let route = 0; route < ends.length; route++) {
    if (regrets[route] >= bars[ends[route]]) continue;
    const list = lists[ends[route]];
    let at = list.length;
    while (at > 0 && regrets[list[at - 1]] > regrets[route]) at--;

    list.splice(at, 0, route);
    if (list.length > count) list.pop();
    if (list.length === count) bars[ends[route]] = regrets[list[count - 1]];
  }
  return lists.flat();
}
