// What a search is asked, and the one formulation of it that both the relaxation and HiGHS read.
import type { Decisions } from "../chain/decisions.ts";
import { ARC, loadOn, slackFor, type Expansion } from "../chain/expansion.ts";
import { ALL } from "../chain/figures.ts";
import { sum } from "../quantities.ts";
import { limitsOf, type Limit } from "./limits.ts";

export const NO_SITE = -1;

/**
 * The expansion's arcs, followed by those that bring supply and shortfalls from one origin. Each other node then gets
 * exactly its demand more than it sends.
 */
export interface Flowing {
  /** By node. The last is the origin, and the one before it hands out the shortfall. */
  readonly demand: Float64Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  /** The most that each arc carries in some optimum. The smaller these are, the tighter the bounds. */
  readonly most: Float64Array;
  /** The site that must be open for an arc to carry anything. */
  readonly site: Int32Array;
}

export interface Task {
  readonly expansion: Expansion;
  readonly decisions: Decisions;
  /** The most that a plan may lack, and what each unit of that costs. */
  readonly short: number;
  readonly shortCost: number;
  readonly flowing: Flowing;
  readonly limits: readonly Limit[];
}

export const originOf = ({ demand }: Flowing): number => demand.length - 1;

function largestFlows({ nodes, arcs, parts, bundles }: Expansion, { lanes, sites }: Decisions): Float64Array {
  const { from, to, cost, limit, minimum, count } = arcs;
  // Goods may have to go round a loop to reach a minimum, or earn money on one.
  const minimums = [bundles, lanes, sites.flatMap(({ duties }) => duties)].map((all) =>
    sum(all.map((one) => one.least)),
  );
  let circling = sum(minimums);
  let earns = false;
  let limited = 0;
  for (let arc = 0; arc < count; arc++) {
    circling += minimum[arc];
    earns ||= cost[arc] < 0;
    if (limit[arc] < Infinity) limited += limit[arc];
  }
  if (earns) circling += limited;
  const largest = limit.slice();
  for (const part of parts) {
    const [supply, demand] = [nodes.supply, nodes.demand].map((units) => sum(units.slice(...part.nodes)));
    // A needlessly large bound becomes a factor in HiGHS's program, and can cost it its accuracy.
    const anywhere = Math.min(supply, demand) + circling;
    for (let arc = part.arcs[0]; arc < part.arcs[1]; arc++) if (anywhere < largest[arc]) largest[arc] = anywhere;
  }
  // No more leaves a node than it has or gets, and no more enters than it needs or passes on.
  for (let round = 0, isTighter = true; isTighter && round < 32; round++) {
    const [gets, passes] = [new Float64Array(nodes.supply), new Float64Array(nodes.demand)];
    for (let arc = 0; arc < count; arc++) {
      gets[to[arc]] += largest[arc];
      passes[from[arc]] += largest[arc];
    }
    isTighter = false;
    for (let arc = 0; arc < count; arc++) {
      const most = Math.max(minimum[arc], Math.min(gets[from[arc]], passes[to[arc]]));
      if (!(most < largest[arc])) continue;
      largest[arc] = most;
      // That helps other arcs only where goods pass through.
      isTighter ||= gets[from[arc]] > nodes.supply[from[arc]] || passes[to[arc]] > nodes.demand[to[arc]];
    }
  }
  return largest;
}

function flowingOf(expansion: Expansion, decisions: Decisions, short: number, shortCost: number): Flowing {
  const { nodes, arcs } = expansion;
  const [nowhere, origin] = [nodes.place.length, nodes.place.length + 1];
  const [largest, passes] = [largestFlows(expansion, decisions), new Float64Array(nodes.demand)];
  // What enters a node without demand depends on a site if all that leaves it does.
  const siteAfter = Int32Array.from(nodes.demand, (units) => (units > 0 ? NO_SITE : NO_SITE - 1));
  for (let arc = 0; arc < arcs.count; arc++) {
    const [tail, site] = [arcs.from[arc], decisions.siteOf[arc]];
    passes[tail] += largest[arc];
    siteAfter[tail] = siteAfter[tail] < NO_SITE || siteAfter[tail] === site ? site : NO_SITE;
  }
  decisions.sites.forEach((site, k) => site.nodes.forEach((node) => (siteAfter[node] = k)));

  const more: [from: number, to: number, cost: number, most: number, site: number][] = [];
  nodes.supply.forEach((units, node) => {
    if (units > 0) more.push([origin, node, 0, Math.min(units, passes[node]), Math.max(NO_SITE, siteAfter[node])]);
    if (short > 0 && nodes.demand[node] > 0)
      more.push([nowhere, node, shortCost, Math.min(short, nodes.demand[node]), NO_SITE]);
  });
  if (short > 0) more.push([origin, nowhere, 0, short, NO_SITE]);
  function joined<Values extends Int32Array | Float64Array>(own: Values, field: number): Values {
    const all = new (own.constructor as new (length: number) => Values)(arcs.count + more.length);
    all.set(own);
    more.forEach((arc, k) => (all[arcs.count + k] = arc[field]));
    return all;
  }
  const site = joined(decisions.siteOf, 4);
  for (let arc = 0; arc < arcs.count; arc++)
    if (arcs.kind[arc] === ARC.exit) site[arc] = Math.max(NO_SITE, siteAfter[arcs.to[arc]]);
  const demand = new Float64Array(origin + 1);
  demand.set(nodes.demand);
  return {
    demand,
    from: joined(arcs.from, 0),
    to: joined(arcs.to, 1),
    cost: joined(arcs.cost, 2),
    most: joined(largest, 3),
    site,
  };
}

export function toTask(expansion: Expansion, decisions: Decisions, short: number, shortCost = 0): Task {
  const flowing = flowingOf(expansion, decisions, short, shortCost);
  return { expansion, decisions, short, shortCost, flowing, limits: limitsOf(expansion, decisions, flowing) };
}

/** The open sites' capacities add up to at least what is needed. */
export interface Cover {
  readonly capacity: Float64Array;
  readonly needed: number;
}

/** What each site can supply of one product, or of all, and the demand that no other supply can meet. */
export function supplyCover({ expansion: { nodes, arcs }, decisions, flowing }: Task, product = ALL): Cover {
  const { from, to, most, site, demand } = flowing;
  const isOwn = (node: number): boolean => product === ALL || [product, ALL].includes(nodes.product[node] ?? ALL);
  const [capacity, others] = [new Float64Array(decisions.sites.length), [] as number[]];
  for (let arc = arcs.count; arc < from.length; arc++) {
    if (from[arc] !== originOf(flowing) || !isOwn(to[arc])) continue;
    if (site[arc] === NO_SITE) others.push(arc);
    else capacity[site[arc]] += most[arc];
  }
  const due = sum(product === ALL ? demand : demand.filter((_, node) => nodes.product[node] === product));
  return { capacity, needed: due - slackFor(due) - loadOn(others, most) };
}
