import type { ModelData } from "highs";
import type { Graph } from "../network/graph.ts";
import { sum } from "../quantities.ts";
import { Builder, type Term } from "./builder.ts";

/** A network with yes-or-no decisions. Its fixed costs and charges are always to be minimised. */
export interface Design {
  readonly graph: Graph;
  readonly fixedCosts: Float64Array;
  readonly charges: Float64Array;
  readonly singleSource: boolean;
  readonly hasHubs: boolean;
}

/** A mixed-integer program, and for each route the columns that must all be 1 if it is to be used. */
export interface Program {
  readonly data: ModelData;
  readonly switches: number[][];
  /** For each place, the column that opens it, or -1 if that is free. */
  readonly sites: number[];
}

/** The most units that each route carries in some optimum. The smaller these are, the tighter the program. */
export function largestFlows({ graph, hasHubs }: Design): Float64Array {
  const { supply, demand, from, to, costs, limits, minimums } = graph;
  const circling = hasHubs && costs.some((cost) => cost < 0) ? sum(limits.filter(Number.isFinite)) : 0;
  const anywhere = Math.min(sum(supply), sum(demand)) + sum(minimums) + circling;
  const [hasOut, hasIn] = [new Set(from), new Set(to)];
  return limits.map((limit, route) => {
    const [sent, received] = [
      hasIn.has(from[route]) ? anywhere : supply[from[route]],
      hasOut.has(to[route]) ? anywhere : demand[to[route]],
    ];
    return costs[route] === Infinity ? 0 : Math.min(limit, sent, received);
  });
}

/**
 * Each route's variable is the share of its largest flow, and each is tied to its own site's switch. One row for a
 * whole site would be smaller, but leaves HiGHS a far weaker bound.
 */
export function toProgram(design: Design): Program {
  const { graph, fixedCosts, charges, singleSource } = design;
  const { supply, demand, from, to, costs, minimums, unit } = graph;
  const isShort = sum(demand) - sum(supply) > unit.noise;
  const program = new Builder();
  const sites = Array.from(fixedCosts, (cost, place) =>
    cost > 0 ? program.column(cost, Number(isShort && supply[place] > 0), true) : -1,
  );
  const balances = Array.from(supply, (): Term[] => []);
  const choices = Array.from(supply, (): Term[] => []);

  const switches = Array.from(largestFlows(design), (largest, route) => {
    const isAllOrNothing = singleSource && !isShort;
    if (largest === 0 || (isAllOrNothing && largest < demand[to[route]] - unit.noise)) return [-1];
    const [most, least, charge] = [largest / unit.scale, minimums[route] / largest, charges[route]];
    const share = program.column(
      costs[route] * most + (isAllOrNothing ? charge : 0),
      isAllOrNothing ? Math.ceil(least) : least,
      isAllOrNothing,
    );
    const used = !isAllOrNothing && (charge > 0 || singleSource) ? program.column(charge, 0, true) : share;
    const site = sites[from[route]];
    if (used !== share)
      program.row(
        -Infinity,
        [
          [share, 1],
          [used, -1],
        ],
        0,
      );
    if (site >= 0)
      program.row(
        -Infinity,
        [
          [used, 1],
          [site, -1],
        ],
        0,
      );
    balances[from[route]].push([share, most]);
    balances[to[route]].push([share, -most]);
    if (singleSource && isShort) choices[to[route]].push([used, 1]);
    return [...(used !== share || isAllOrNothing ? [used] : []), ...(site >= 0 ? [site] : [])];
  });

  supply.forEach((_, place) => {
    const [has, needs] = [supply[place] / unit.scale, demand[place] / unit.scale];
    if (isShort) program.row(has - needs, balances[place], has);
    else if (sites[place] < 0 || has === 0) program.row(-needs, balances[place], has - needs);
    else {
      program.row(-Infinity, [...balances[place], [sites[place], -has]], -needs);
      if (design.hasHubs) program.row(-needs, balances[place], Infinity);
    }
    if (choices[place].length > 1) program.row(-Infinity, choices[place], 1);
  });
  // Implied by the rows above, but it lets HiGHS cut off sets of sites that are too small.
  const sure = sum(supply.filter((_, place) => sites[place] < 0));
  const cover = sites.flatMap((site, place): Term[] =>
    site >= 0 && supply[place] > 0 ? [[site, supply[place] / unit.scale]] : [],
  );
  if (!isShort && cover.length > 0) program.row((sum(demand) - sure) / unit.scale, cover, Infinity);
  return { data: program.data, switches, sites };
}
