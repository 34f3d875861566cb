import { sum } from "../quantities.ts";
import { Builder, type Term } from "../highs/builder.ts";
import { hasCount, type Design } from "./design.ts";
import type { Shipped } from "./plans.ts";

/** A mixed-integer program, and for each of its routes the columns that must all be 1 if it is to be used. */
export interface Program {
  readonly data: Builder;
  readonly switches: ReadonlyMap<number, readonly number[]>;
  /** For each place, the column that opens it, or -1 if that is free. */
  readonly sites: number[];
  /** The value of each column in a plan. */
  readonly valuesOf: (shipped: Shipped, open: readonly number[]) => Float64Array;
}

/**
 * Each route's variable is the share of its largest flow, and each is tied to its own site's switch. One row for a
 * whole site would be smaller, but leaves HiGHS a far weaker bound.
 */
export function toProgram(design: Design): Program {
  const { graph, fixedCosts, charges, singleSource, isShort, isSite, isCounted, isForced } = design;
  const { supply, demand, from, to, costs, minimums, unit } = graph;
  const program = new Builder();
  const sites = Array.from(fixedCosts, (cost, place) =>
    isSite[place] ? program.column(cost, isForced[place] || Number(isShort && supply[place] > 0), true) : -1,
  );
  const balances = Array.from(supply, (): Term[] => []);
  const choices = Array.from(supply, (): Term[] => []);

  const [shares, switches] = [new Map<number, number>(), new Map<number, number[]>()];
  design.largest.forEach((largest, route) => {
    const isAllOrNothing = singleSource && !isShort;
    if (largest === 0 || (isAllOrNothing && largest < demand[to[route]] - unit.noise)) return;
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
    shares.set(route, share);
    switches.set(route, [...(used !== share || isAllOrNothing ? [used] : []), ...(site >= 0 ? [site] : [])]);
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
  if (hasCount(design))
    program.row(
      design.least,
      sites.flatMap((site, place): Term[] => (isCounted[place] ? [[site, 1]] : [])),
      design.most,
    );
  const data = program;
  function valuesOf({ routes, units }: Shipped, open: readonly number[]): Float64Array {
    const values = new Float64Array(data.columns.cost.length);
    routes.forEach((route, k) => {
      values[shares.get(route) ?? -1] = units[k] / design.largest[route];
      for (const column of switches.get(route) ?? []) values[column] = 1;
    });
    for (const place of open) values[sites[place]] = 1;
    return values;
  }
  return { data, switches, sites, valuesOf };
}
