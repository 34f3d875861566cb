// Prices and cost ranges in a network, as what-if.ts gives them for a table.
import type { Graph } from "../network/graph.ts";
import { networkFlows, type NetworkFlows } from "../network/optimum.ts";
import { solveGraph, type Routed } from "../network/solve.ts";
import { sum } from "../quantities.ts";
import { costRanges, roundingOn } from "./cost-ranges.ts";
import { freeChange, freeGroups } from "./other-plan.ts";
import { POOL, Residual, toleranceOn } from "./residual.ts";
import type { WhatIf } from "./what-if.ts";

function residualOf(graph: Graph, flows: NetworkFlows, surplus: number): Residual {
  const { supply, demand, from, to, costs, limits, minimums } = graph;
  const residual = new Residual(supply.length, toleranceOn(flows.grid));
  residual.potential.set(flows.potentials);
  // The engine's root is the pool for what is left over. A shortfall comes from there at the penalty.
  residual.potential[residual.pool] = surplus < 0 ? flows.grid.penalty / flows.grid.scale : 0;
  costs.forEach((cost, route) => {
    const least = minimums[route];
    if (cost !== Infinity)
      residual.addSteps(from[route], to[route], route, cost, flows.units[route] - least, limits[route] - least);
  });
  supply.forEach((_, place) => {
    if (surplus > 0) residual.addSteps(place, residual.pool, POOL, 0, flows.leftOver[place], supply[place]);
    if (surplus < 0) residual.addSteps(residual.pool, place, POOL, 0, flows.short[place], demand[place]);
  });
  return residual;
}

/** The flows after some routes have changed, with what is then left over or short. */
function changed(
  graph: Graph,
  flows: NetworkFlows,
  change: ReadonlyMap<number, number>,
  surplus: number,
): NetworkFlows {
  const [units, leftOver, short] = [flows.units.slice(), flows.leftOver.slice(), flows.short.slice()];
  const [slack, sign] = surplus < 0 ? [short, -1] : [leftOver, 1];
  for (const [route, amount] of change) {
    units[route] += amount;
    slack[graph.from[route]] -= sign * amount;
    slack[graph.to[route]] += sign * amount;
  }
  return { ...flows, units, leftOver, short };
}

/** Its prices are by place. Undefined if no complete plan exists, or the costs lie too far apart to tell. */
export function networkWhatIf(graph: Graph): WhatIf<Routed> | undefined {
  const { costs, from, to, sign, unit, survey } = graph;
  const flows = networkFlows(graph);
  const { plan, routes } = solveGraph(graph, flows);
  if (plan.bottleneck || survey.largest > flows.grid.ceiling) return undefined;

  const gap = sum(graph.supply) - sum(graph.demand);
  const surplus = Math.abs(gap) > unit.noise ? gap : 0;
  const residual = residualOf(graph, flows, surplus);
  const group = freeGroups(residual);
  const shown = roundingOn(flows.grid, residual, sign);
  const unitsOn = new Map(routes.map((route) => [route, flows.units[route]]));
  const nodesOf = (route: number): [number, number] => [from[route], to[route]];

  // One more unit meets what is short or left over. Where nothing is, it takes another's place, or stays unused.
  const places = Array.from(graph.supply.keys());
  function prices(
    own: Float64Array,
    ownSlack: Float64Array,
    otherSlack: Float64Array,
    backwards: boolean,
  ): (number | null)[] {
    const meetsSlack = backwards ? surplus < 0 : surplus > 0;
    const ends = places.filter((place) => (meetsSlack ? otherSlack[place] : own[place] - ownSlack[place]) > unit.noise);
    return Array.from(residual.pathCosts(ends, backwards).subarray(0, -1), (cost) =>
      !meetsSlack ? shown(Math.min(0, cost)) : cost < Infinity ? shown(cost) : null,
    );
  }
  const other = freeChange(residual, group);
  return {
    ...costRanges({ residual, group, horizon: Infinity, costs, unitsOn, nodesOf, shown }, sign),
    supply: prices(graph.supply, flows.leftOver, flows.short, true),
    demand: prices(graph.demand, flows.short, flows.leftOver, false),
    areRates: unit.scale !== 1,
    surplus,
    otherPlan: other && solveGraph(graph, changed(graph, flows, other, surplus)),
  };
}
