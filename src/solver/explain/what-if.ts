// Prices and cost ranges. Duals are not unique in a degenerate plan, so each figure is a shortest path instead: the
// cheapest way to make the change, which is what solving again would find.
import { isComplete, routeAt, type Model } from "../model.ts";
import { gridFor, optimalFlows } from "../optimum/index.ts";
import type { Optimum } from "../optimum/network.ts";
import { toPlan, matrixTotal } from "../plan.ts";
import type { Plan, Route } from "../types.ts";
import { freeGroups, otherPlan } from "./other-plan.ts";
import { POOL, Residual } from "./residual.ts";

/** Up to this many routes, every one is listed. */
const ALL_ROUTES_UP_TO = 2500;
/** Beyond that, this many used routes and as many unused ones. */
const TELLING_ROUTES = 10;
const ROUTES_PER_PLACE = 2;
/** With decimal quantities a whole unit may pass several breakpoints, so tables up to this effort are solved again. */
const SOLVE_AGAIN_UP_TO = 2_000_000;

export interface WhatIf {
  /** How the total changes with one more unit at each place. Null if no complete plan is then left. */
  readonly supply: (number | null)[];
  readonly demand: (number | null)[];
  /** The prices are rates for a small increase, which may be less than a unit. */
  readonly areRates: boolean;
  readonly surplus: number;
  /** The cost at which an unused route ties with the plan. Null if no cost would make it usable. */
  readonly unused: (Route & { readonly cost: number; readonly breakEven: number | null })[];
  /** Costs between which the plan stays optimal. They may be infinite. */
  readonly used: (Route & { readonly cost: number; readonly lowest: number; readonly highest: number })[];
  readonly listsAll: boolean;
  readonly otherPlan?: Plan;
}

/** A reduced cost that about `count` routes lie below. */
function horizonFor({ model, potential, tolerance }: Residual, count: number): number {
  const sample = new Float64Array(2048).map((_, k) => {
    const [i, j] = [
      Math.floor(((k * 0.7548776662466927) % 1) * model.rows),
      Math.floor(((k * 0.5698402909980532) % 1) * model.columns),
    ];
    return model.costs[i * model.columns + j] + potential[i] - potential[model.rows + j];
  });
  return Math.max(0, sample.sort()[Math.ceil((count / model.costs.length) * sample.length)] ?? Infinity) + tolerance;
}

/** The true cost of the cheapest path from any of `ends` to each node, or `backwards` from each node to any of them. */
function pathCosts(residual: Residual, ends: readonly number[], backwards: boolean, isSettled: boolean): Float64Array {
  const { potential, tolerance } = residual;
  const sign = backwards ? -1 : 1;
  for (;;) {
    const { distance } = residual.search({
      starts: ends.map((node) => [node, -sign * potential[node]] as const),
      backwards,
    });
    const lift = distance.map((value) => sign * value);
    if (isSettled || residual.addRoutes(-tolerance, ROUTES_PER_PLACE, lift).added === 0)
      return distance.map((value, node) => value + sign * potential[node]);
  }
}

/** One more unit either takes the place of another, or meets what is left over or short. */
function prices(residual: Residual, isSettled: boolean): [supply: Float64Array, demand: Float64Array] {
  const { model, slack, surplus } = residual;
  const nodes = Array.from(slack.keys());
  const [rows, columns] = [nodes.slice(0, model.rows), nodes.slice(model.rows)];
  const hasSlack = (node: number): boolean => slack[node] > 0;
  return [
    pathCosts(residual, surplus < 0 ? columns.filter(hasSlack) : rows, true, isSettled).subarray(0, model.rows),
    pathCosts(residual, surplus > 0 ? rows.filter(hasSlack) : columns, false, isSettled).subarray(
      model.rows,
      residual.pool,
    ),
  ];
}

function pricesBySolvingAgain(model: Model, optimum: Optimum): [supply: Float64Array, demand: Float64Array] {
  const total = (changed: Model, flows = optimalFlows(changed)): number =>
    isComplete(changed, flows) ? model.sign * matrixTotal(changed, flows) : Infinity;
  const base = total(model, optimum);
  const change = (side: "supply" | "demand"): Float64Array =>
    model[side].map((units, k) => total({ ...model, [side]: model[side].with(k, units + model.unit.scale) }) - base);
  return [change("supply"), change("demand")];
}

/** Undefined if the table has no complete plan, or its duals are too large for doubles to tell the costs apart. */
export function whatIf(model: Model, optimum: Optimum = optimalFlows(model)): WhatIf | undefined {
  const grid = gridFor(model);
  const isBlurred = (duals: Float64Array): boolean =>
    duals.some((dual) => dual > -Infinity && Math.abs(dual) * grid.scale > 4 * grid.penalty);
  if (!isComplete(model, optimum) || isBlurred(optimum.duals.rows) || isBlurred(optimum.duals.columns))
    return undefined;
  const { costs, sign, unit } = model;
  const residual = new Residual(model, optimum);
  const listsAll = costs.length <= ALL_ROUTES_UP_TO;
  const wanted = listsAll ? Infinity : horizonFor(residual, ROUTES_PER_PLACE * residual.pool);
  const perStretch = listsAll ? Infinity : 2 * ROUTES_PER_PLACE * Math.ceil(Math.min(model.columns, 1024) / model.rows);
  const { isAll } = residual.addRoutes(wanted, wanted > residual.tolerance ? Infinity : perStretch);
  /** Any path that is missing from the graph is at least this long. */
  const horizon = isAll ? wanted - residual.tolerance : 0;

  const group = freeGroups(residual);
  let other = otherPlan(residual, group);
  if (!other && !isAll) other = residual.addRoutes(wanted, Infinity) && otherPlan(residual, group);

  const digits = grid.exact ? grid.scale : 10 ** Math.floor(Math.log10(0.1 / residual.tolerance));
  const shown = (value: number): number =>
    sign * (Math.abs(value * digits) < 2 ** 52 ? Math.round(value * digits) / digits : value) + 0;
  const detour = (from: number, to: number, avoid: number): number =>
    residual.search({ starts: [[from, 0]], target: to, avoid, within: horizon }).distance[to];
  const few = <Item>(items: Item[]): Item[] => (listsAll ? items : items.slice(0, TELLING_ROUTES));
  const about = (route: number): Route & { cost: number } => ({
    ...routeAt(route, model.columns),
    cost: sign * costs[route] + 0,
  });

  const idle = residual.out
    .slice(0, model.rows)
    .flatMap((steps) => steps.filter(({ route }) => route !== POOL && !residual.unitsOn.has(route)));
  const falls = few(idle.sort((a, b) => a.length - b.length || a.route - b.route)).flatMap(
    ({ from, to, route, length }) => {
      const back = group[from] === group[to] ? 0 : detour(to, from, route);
      return back <= horizon ? [{ route, fall: length + back }] : [];
    },
  );
  const unused = falls
    .sort((a, b) => a.fall - b.fall || a.route - b.route)
    .map(({ route, fall }) => ({ ...about(route), breakEven: fall < Infinity ? shown(costs[route] - fall) : null }));

  const weight = (route: number): number => Math.abs(costs[route]) * (residual.unitsOn.get(route) ?? 0);
  const used = few(listsAll ? optimum.routes : optimum.routes.toSorted((a, b) => weight(b) - weight(a))).map(
    (route) => {
      const [row, column] = residual.endsOf(route);
      // The plan holds until a loop through the route, against it or along it, starts to pay.
      const leeway = (from: number, to: number): number =>
        (residual.out[to].find((step) => step.route === route)?.length ?? Infinity) +
        (horizon > 0 ? Math.min(horizon, detour(from, to, route)) : 0);
      const ends = [shown(costs[route] - leeway(column, row)), shown(costs[route] + leeway(row, column))];
      return { ...about(route), lowest: Math.min(...ends), highest: Math.max(...ends) };
    },
  );

  const areRates = unit.scale !== 1 && costs.length * residual.pool > SOLVE_AGAIN_UP_TO;
  const isSettled = listsAll || group.subarray(0, residual.pool).every((one) => one === group[0]);
  const changes = unit.scale === 1 || areRates ? prices(residual, isSettled) : pricesBySolvingAgain(model, optimum);
  const rounded = unit.scale === 1 || areRates ? shown : (value: number): number => sign * Number(value.toFixed(9)) + 0;
  const [supply, demand] = changes.map((side) =>
    Array.from(side, (value) => (value < Infinity ? rounded(value) : null)),
  );
  const otherAsPlan = other && toPlan(model, other, { proven: true, rerouted: false });
  return { supply, demand, areRates, surplus: residual.surplus, unused, used, listsAll, otherPlan: otherAsPlan };
}
