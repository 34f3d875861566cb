// Explains a network's flows: why they are not complete, and where they only circle.
import { smallestClosure } from "../closure.ts";
import { fromUnits, sum } from "../quantities.ts";
import type { Bottleneck } from "../types.ts";
import { endsIn, type Graph } from "./graph.ts";
import type { NetworkFlows } from "./optimum.ts";

function routesAt({ supply, from, to, costs }: Graph): number[][] {
  const routes = Array.from(supply, (): number[] => []);
  costs.forEach((cost, route) => {
    if (cost !== Infinity) for (const place of [from[route], to[route]]) routes[place].push(route);
  });
  return routes;
}

/** The places from which more could still flow to one of `starts`, or with `outwards` to which it could flow from one. */
function cutAround(
  graph: Graph,
  { units }: NetworkFlows,
  starts: number[],
  outwards: boolean,
): Set<number> | undefined {
  const { from, to, limits, minimums } = graph;
  const routes = starts.length > 0 ? routesAt(graph) : [];
  const own = outwards ? graph.supply : graph.demand;
  return smallestClosure(
    starts,
    (place) => own[place] > 0,
    (place, reach) => {
      for (const route of routes[place]) {
        const isAlong = (from[route] === place) === outwards;
        if (isAlong ? units[route] < limits[route] : units[route] > minimums[route])
          reach(from[route] + to[route] - place);
      }
    },
  );
}

function describe(
  graph: Graph,
  flows: NetworkFlows,
  cause: Bottleneck["cause"],
  lacking: Float64Array,
  outwards: boolean,
): Bottleneck[] {
  const { from, to, unit } = graph;
  const cut = cutAround(
    graph,
    flows,
    Array.from(lacking.keys()).filter((place) => lacking[place] > unit.noise),
    outwards,
  );
  if (!cut) return [];
  const members = [...cut].sort((a, b) => a - b);
  const [own, other] = outwards ? [graph.supply, graph.demand] : [graph.demand, graph.supply];
  const crossing = (leaving: boolean): number[] =>
    Array.from(from.keys()).filter(
      (route) => flows.units[route] > 0 && cut.has(from[route]) === leaving && cut.has(to[route]) !== leaving,
    );
  const forced = crossing(!outwards);
  const isForced = cause === "minimums";
  const places = isForced
    ? [...new Set(forced.map((route) => (outwards ? to : from)[route]))]
    : members.filter((place) => own[place] > 0);
  const amount = sum(isForced ? forced.map((route) => flows.units[route]) : places.map((place) => own[place]));
  const shortfall = sum(members.map((place) => Math.max(0, lacking[place])));
  return [
    {
      cause,
      side: outwards === isForced ? "demand" : "supply",
      places,
      amount: fromUnits(amount, unit),
      partners: members.filter((place) => other[place] > 0),
      fullRoutes: crossing(outwards).map((route) => endsIn(graph, route)),
      reachable: fromUnits(amount - shortfall, unit),
      shortfall: fromUnits(shortfall, unit),
    },
  ];
}

export function findNetworkBottleneck(graph: Graph, flows: NetworkFlows): Bottleneck | undefined {
  const surplus = sum(graph.supply) - sum(graph.demand);
  const broken = [
    ...describe(
      graph,
      flows,
      "minimums",
      flows.stuck.map((units) => -units),
      false,
    ),
    ...describe(graph, flows, "minimums", flows.stuck, true),
  ];
  if (broken.length > 0) return broken[0];
  // Only the side with the smaller total has to be served in full.
  const blocked = [
    ...(surplus >= 0 ? describe(graph, flows, "routes", flows.short, false) : []),
    ...(surplus <= 0 ? describe(graph, flows, "routes", flows.leftOver, true) : []),
  ];
  return blocked.sort((a, b) => a.places.length - b.places.length)[0];
}

/** A loop of negative cost on which every route carries more than its minimum. */
export function findLoop(
  { from, to, costs, minimums }: Graph,
  { units }: NetworkFlows,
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
