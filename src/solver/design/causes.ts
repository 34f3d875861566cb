// Why a design has no complete plan, where its routes alone would allow one.
import type { Graph } from "../network/graph.ts";
import { fromUnits, sum } from "../quantities.ts";
import type { Bottleneck } from "../types.ts";
import { shapeOf, type Design } from "./design.ts";
import { planOf, type Designed, type Shipped } from "./plans.ts";

function bottleneckOf({ unit }: Graph, cause: Bottleneck["cause"], amount: number, reachable: number): Bottleneck {
  return {
    cause,
    side: "demand",
    places: [],
    amount: fromUnits(amount, unit),
    partners: [],
    fullRoutes: [],
    reachable: fromUnits(reachable, unit),
    shortfall: fromUnits(amount - reachable, unit),
  };
}

/** The destination that lacks most when its best single source serves it. Without one, they just do not fit together. */
export function singleSourceCause({ graph, largest }: Design): Bottleneck {
  const { demand, supply, from, to, unit } = graph;
  const [best, partner] = [new Float64Array(demand.length), new Int32Array(demand.length)];
  largest.forEach((units, route) => {
    if (units > best[to[route]]) [best[to[route]], partner[to[route]]] = [units, from[route]];
  });
  const place = demand.reduce((worst, units, k) => (units - best[k] > demand[worst] - best[worst] ? k : worst), 0);
  if (sum(demand) > sum(supply) || demand[place] - best[place] <= unit.noise)
    return bottleneckOf(graph, "single-source", 0, 0);
  const cause = bottleneckOf(graph, "single-source", demand[place], best[place]);
  return { ...cause, places: [place], partners: [partner[place]] };
}

const needyPlaces = ({ demand }: Graph): number[] => [...demand.keys()].filter((place) => demand[place] > 0);

/** Adds a last place, which can make up for `units` of any demand. Its routes come last. */
function withStandIn(design: Design, units: number, cost: number): Design {
  const { graph } = design;
  const needy = needyPlaces(graph);
  const joined = (own: ArrayLike<number>, more: readonly number[]): Float64Array => {
    const all = new Float64Array(own.length + more.length);
    all.set(own);
    all.set(more, own.length);
    return all;
  };
  const each = (figure: number): number[] => needy.map(() => figure);
  return {
    ...design,
    ...shapeOf({
      ...graph,
      supply: joined(graph.supply, [units]),
      demand: joined(graph.demand, [0]),
      from: new Int32Array(joined(graph.from, each(graph.supply.length))),
      to: new Int32Array(joined(graph.to, needy)),
      costs: joined(graph.costs, each(cost)),
      limits: joined(
        graph.limits,
        needy.map((place) => graph.demand[place]),
      ),
      minimums: joined(graph.minimums, each(0)),
    }),
    fixedCosts: joined(design.fixedCosts, [0]),
    isSite: new Uint8Array(joined(design.isSite, [0])),
    isCounted: new Uint8Array(joined(design.isCounted, [0])),
    isForced: new Uint8Array(joined(design.isForced, [0])),
    charges: joined(design.charges, each(0)),
    singleSource: false,
  };
}

/** The same choice of sites, with nothing to pay. */
function forFree(design: Design): Design {
  const { graph, fixedCosts, charges } = design;
  const costs = graph.costs.map((cost) => (cost === Infinity ? cost : 0));
  return {
    ...design,
    graph: { ...graph, costs, survey: { largest: 1, scale: 1, residue: false, invalid: -1 } },
    fixedCosts: new Float64Array(fixedCosts.length),
    charges: new Float64Array(charges.length),
  };
}

/**
 * The cheapest of the plans that ship most from an allowed number of sites, with demand split freely. `best` searches
 * a design in a share of the time that is left.
 */
export async function fullestPlan(
  design: Design,
  best: (design: Design, share: number) => Promise<Shipped | undefined>,
): Promise<Designed & { readonly cause: Bottleneck }> {
  const { graph } = design;
  const isOwn = (route: number): boolean => route < graph.costs.length;
  const needed = sum(graph.demand);
  const fullest = await best(withStandIn(forFree(design), needed, 1), 0.5);
  const lacking = fullest ? sum(fullest.units.filter((_, k) => !isOwn(fullest.routes[k]))) : needed;
  const { routes = [], units = [] } = (fullest && (await best(withStandIn(design, lacking, 0), 1))) ?? fullest ?? {};
  const unmet = new Float64Array(graph.demand.length);
  const needy = needyPlaces(graph);
  routes.forEach((route, k) => isOwn(route) || (unmet[needy[route - graph.costs.length]] = units[k]));
  const found = planOf(
    design,
    { routes: routes.filter(isOwn), units: units.filter((_, k) => isOwn(routes[k])) },
    unmet,
  );
  const cause = bottleneckOf(graph, "sites", Math.min(needed, sum(graph.supply)), needed - lacking);
  return { ...found, cause: { ...cause, places: found.open } };
}
