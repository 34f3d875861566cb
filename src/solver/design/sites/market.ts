// A two-sided design as the site search reads it: sites and customers with numbers of their own, and routes by site.
import { carefulSum, sum } from "../../quantities.ts";
import { hasCount, type Design } from "../design.ts";

/** What is decided about a site. */
export const CLOSED = 0;
export const OPEN = 1;
export const FREE = 2;

/** Minimums are already shipped. Quantities are in units, and costs are for one unit. */
export interface Market {
  /** By site. A source that is no site counts as one that is open from the start. */
  readonly placeOf: readonly number[];
  readonly capacity: Float64Array;
  readonly fixedCosts: Float64Array;
  readonly isCounted: Uint8Array;
  readonly states: Uint8Array;
  readonly least: number;
  readonly most: number;
  /** By customer. */
  readonly demand: Float64Array;
  /** The routes of a site run from its start to the next site's. */
  readonly starts: Int32Array;
  readonly customers: Int32Array;
  readonly costs: Float64Array;
  readonly limits: Float64Array;
  /** What the open sites must hold together. */
  readonly needed: number;
  /** What the minimums cost. */
  readonly sunk: number;
  /** A site that is open from the start and has enough for all, as a penalty on unmet demand has; or -1. */
  readonly stopgap: number;
}

export function toMarket(design: Design): Market {
  const { graph, largest, isSite, isForced } = design;
  const { from, to, minimums, unit } = graph;
  const [supply, wanted, mustOpen] = [graph.supply.slice(), graph.demand.slice(), isForced.slice()];
  const sunk: number[] = [];
  for (let route = 0; route < from.length; route++) {
    if (minimums[route] === 0) continue;
    supply[from[route]] -= minimums[route];
    wanted[to[route]] -= minimums[route];
    mustOpen[from[route]] = 1;
    sunk.push((graph.costs[route] * minimums[route]) / unit.scale);
  }
  const limitOf = (route: number): number =>
    Math.min(largest[route] - minimums[route], supply[from[route]], wanted[to[route]]);

  const places = [...supply.keys()];
  const placeOf = places.filter((place) => isSite[place] || supply[place] > 0);
  const needy = places.filter((place) => wanted[place] > 0);
  const [siteAt, customerAt] = [new Int32Array(places.length), new Int32Array(places.length)];
  placeOf.forEach((place, site) => (siteAt[place] = site));
  needy.forEach((place, customer) => (customerAt[place] = customer));

  const starts = new Int32Array(placeOf.length + 1);
  for (let route = 0; route < from.length; route++) if (limitOf(route) > 0) starts[siteAt[from[route]] + 1]++;
  for (let site = 0; site < placeOf.length; site++) starts[site + 1] += starts[site];
  const [count, next] = [starts[placeOf.length], starts.slice()];
  const [customers, costs, limits] = [new Int32Array(count), new Float64Array(count), new Float64Array(count)];
  for (let route = 0; route < from.length; route++) {
    const limit = limitOf(route);
    if (limit <= 0) continue;
    const k = next[siteAt[from[route]]]++;
    customers[k] = customerAt[to[route]];
    costs[k] = graph.costs[route] / unit.scale;
    limits[k] = limit;
  }

  const demand = Float64Array.from(needy, (place) => wanted[place]);
  const total = sum(demand);
  const capacity = Float64Array.from(placeOf, (place, site) =>
    Math.min(supply[place], total, sum(limits.subarray(starts[site], starts[site + 1]))),
  );
  const states = Uint8Array.from(placeOf, (place) => (isSite[place] && !mustOpen[place] ? FREE : OPEN));
  const isLimited = hasCount(design);

  return {
    placeOf,
    capacity,
    fixedCosts: Float64Array.from(placeOf, (place) => design.fixedCosts[place]),
    isCounted: Uint8Array.from(placeOf, (place) => (isLimited ? design.isCounted[place] : 1)),
    states,
    least: design.least,
    most: isLimited ? design.most : placeOf.length,
    demand,
    starts,
    customers,
    costs,
    limits,
    needed: total - unit.noise,
    sunk: carefulSum(sunk),
    stopgap: states.findLastIndex((state, site) => state === OPEN && capacity[site] === total),
  };
}
