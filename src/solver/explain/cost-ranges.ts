// How far each route's cost may move before another plan is as good.
import { tidySum } from "../quantities.ts";
import type { CostGrid } from "../simplex/cost-grid.ts";
import { POOL, type Residual } from "./residual.ts";

/** Up to this many routes, every one is listed. */
export const ALL_ROUTES_UP_TO = 2500;
/** Beyond that, this many used routes and as many unused ones. */
const TELLING_ROUTES = 10;

export interface CostRanges {
  /** The cost at which an unused route ties with the plan. Null if no cost would make it usable. */
  readonly unused: { readonly route: number; readonly cost: number; readonly breakEven: number | null }[];
  /** Costs between which the plan stays optimal. They may be infinite. */
  readonly used: { readonly route: number; readonly cost: number; readonly lowest: number; readonly highest: number }[];
  readonly listsAll: boolean;
}

/** An optimum and its graph. */
export interface Examined {
  readonly residual: Residual;
  /** See freeGroups. */
  readonly group: Int32Array;
  /** Any path that is missing from the graph is at least this long. */
  readonly horizon: number;
  readonly costs: Float64Array;
  readonly unitsOn: ReadonlyMap<number, number>;
  readonly nodesOf: (route: number) => [tail: number, head: number];
  /** See roundingOn. */
  readonly shown: (value: number) => number;
}

/** Gives a sum of costs the caller's sign, and no more digits than are known. */
export function roundingOn(grid: CostGrid, { tolerance }: Residual, sign: number): (value: number) => number {
  const digits = grid.exact ? grid.scale : 10 ** Math.floor(Math.log10(0.1 / tolerance));
  return (value) => sign * (Math.abs(value * digits) < 2 ** 52 ? Math.round(value * digits) / digits : value) + 0;
}

export function costRanges(
  { residual, group, horizon, costs, unitsOn, nodesOf, shown }: Examined,
  sign: number,
): CostRanges {
  const listsAll = costs.length <= ALL_ROUTES_UP_TO;
  const detour = (from: number, to: number, avoid: number): number =>
    residual.search({ starts: [[from, 0]], target: to, avoid, within: horizon }).distance[to];
  const few = <Item>(items: Item[]): Item[] => (listsAll ? items : items.slice(0, TELLING_ROUTES));
  const about = (route: number): { route: number; cost: number } => ({ route, cost: sign * costs[route] + 0 });

  const idle = residual.out.flatMap((steps) => steps.filter(({ route }) => route !== POOL && !unitsOn.has(route)));
  const falls = few(idle.sort((a, b) => a.length - b.length || a.route - b.route)).flatMap(
    ({ from, to, route, length }) => {
      const back = group[from] === group[to] ? 0 : detour(to, from, route);
      return back <= horizon ? [{ route, fall: length + back }] : [];
    },
  );
  const unused = falls
    .sort((a, b) => a.fall - b.fall || a.route - b.route)
    .map(({ route, fall }) => ({ ...about(route), breakEven: fall < Infinity ? shown(costs[route] - fall) : null }));

  const weight = (route: number): number => Math.abs(costs[route]) * (unitsOn.get(route) ?? 0);
  const routes = [...unitsOn.keys()];
  const used = few(listsAll ? routes : routes.sort((a, b) => weight(b) - weight(a))).map((route) => {
    const [tail, head] = nodesOf(route);
    // The plan holds until a loop through the route, against it or along it, starts to pay.
    const leeway = (from: number, to: number): number =>
      (residual.out[to].find((step) => step.route === route)?.length ?? Infinity) +
      (horizon > 0 ? Math.min(horizon, detour(from, to, route)) : 0);
    const ends = [shown(costs[route] - leeway(head, tail)), shown(costs[route] + leeway(tail, head))];
    return { ...about(route), lowest: Math.min(...ends), highest: Math.max(...ends) };
  });
  return { unused, used, listsAll };
}

/** Where a cost holds what is paid at its source as well, this gives each range for the route's own. -1 is no route. */
export function ownRanges(
  { unused, used, listsAll }: CostRanges,
  routeOf: (index: number) => number,
  costs: Float64Array,
): CostRanges {
  const isRoute = ({ route }: { route: number }): boolean => routeOf(route) >= 0;
  function own(range: { route: number; cost: number }): [{ route: number; cost: number }, (edge: number) => number] {
    const [route, cost] = [routeOf(range.route), tidySum([costs[routeOf(range.route)]])];
    return [
      { route, cost },
      (edge) => (Number.isFinite(edge) && cost !== range.cost ? tidySum([edge, cost, -range.cost]) : edge),
    ];
  }
  return {
    listsAll,
    unused: unused.filter(isRoute).map((range) => {
      const [about, shift] = own(range);
      return { ...about, breakEven: range.breakEven === null ? null : shift(range.breakEven) };
    }),
    used: used.filter(isRoute).map((range) => {
      const [about, shift] = own(range);
      return { ...about, lowest: shift(range.lowest), highest: shift(range.highest) };
    }),
  };
}
