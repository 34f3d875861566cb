// Prices and cost ranges. Duals are not unique in a degenerate plan, so each figure is a shortest path instead: the
// cheapest way to make the change, which is what solving again would find.
import { isComplete, type Flows, type Model } from "../model.ts";
import { gridFor, optimalFlows } from "../optimum/index.ts";
import type { Optimum } from "../optimum/network.ts";
import { toPlan, matrixTotal } from "../plan.ts";
import type { Plan } from "../types.ts";
import { ALL_ROUTES_UP_TO, costRanges, roundingOn, type CostRanges } from "./cost-ranges.ts";
import { freeChange, freeGroups } from "./other-plan.ts";
import { TableResidual } from "./table-residual.ts";

const ROUTES_PER_PLACE = 2;
/** With decimal quantities a whole unit may pass several breakpoints, so tables up to this effort are solved again. */
const SOLVE_AGAIN_UP_TO = 2_000_000;

export interface WhatIf<Other = Plan> extends CostRanges {
  /** How the total changes with one more unit at each place. Null if no complete plan is then left. */
  readonly supply: (number | null)[];
  readonly demand: (number | null)[];
  /** The prices are rates for a small increase, which may be less than a unit. */
  readonly areRates: boolean;
  readonly surplus: number;
  readonly otherPlan?: Other;
}

/** A reduced cost that about `count` routes lie below. */
function horizonFor({ model, potential, tolerance }: TableResidual, count: number): number {
  const sample = new Float64Array(2048).map((_, k) => {
    const [i, j] = [
      Math.floor(((k * 0.7548776662466927) % 1) * model.rows),
      Math.floor(((k * 0.5698402909980532) % 1) * model.columns),
    ];
    return model.costs[i * model.columns + j] + potential[i] - potential[model.rows + j];
  });
  return Math.max(0, sample.sort()[Math.ceil((count / model.costs.length) * sample.length)] ?? Infinity) + tolerance;
}

/** One more unit either takes the place of another, or meets what is left over or short. */
function prices(residual: TableResidual, isSettled: boolean): [supply: Float64Array, demand: Float64Array] {
  const { model, slack, surplus } = residual;
  const nodes = Array.from(slack.keys());
  const [rows, columns] = [nodes.slice(0, model.rows), nodes.slice(model.rows)];
  const hasSlack = (node: number): boolean => slack[node] > 0;
  const addMissing = (lift: Float64Array): boolean =>
    !isSettled && residual.addRoutes(-residual.tolerance, ROUTES_PER_PLACE, lift).added > 0;
  return [
    residual.pathCosts(surplus < 0 ? columns.filter(hasSlack) : rows, true, addMissing).subarray(0, model.rows),
    residual.pathCosts(surplus > 0 ? rows.filter(hasSlack) : columns, false, addMissing).subarray(model.rows, -1),
  ];
}

function pricesBySolvingAgain(model: Model, optimum: Optimum): [supply: Float64Array, demand: Float64Array] {
  const total = (other: Model, flows = optimalFlows(other)): number =>
    isComplete(other, flows) ? model.sign * matrixTotal(other, flows) : Infinity;
  const base = total(model, optimum);
  const change = (side: "supply" | "demand"): Float64Array =>
    model[side].map((units, k) => total({ ...model, [side]: model[side].with(k, units + model.unit.scale) }) - base);
  return [change("supply"), change("demand")];
}

function changed(unitsOn: ReadonlyMap<number, number>, change: ReadonlyMap<number, number>): Flows {
  const units = new Map(unitsOn);
  for (const [route, amount] of change) units.set(route, (units.get(route) ?? 0) + amount);
  const used = [...units].filter(([, count]) => count > 0).sort(([a], [b]) => a - b);
  return { routes: used.map(([route]) => route), units: used.map(([, count]) => count) };
}

/** Undefined if the table has no complete plan, or its duals are too large for doubles to tell the costs apart. */
export function whatIf(model: Model, optimum: Optimum = optimalFlows(model)): WhatIf | undefined {
  const grid = gridFor(model);
  const isBlurred = (duals: Float64Array): boolean =>
    duals.some((dual) => dual > -Infinity && Math.abs(dual) * grid.scale > 4 * grid.penalty);
  if (!isComplete(model, optimum) || isBlurred(optimum.duals.rows) || isBlurred(optimum.duals.columns))
    return undefined;
  const { costs, sign, unit } = model;
  const residual = new TableResidual(model, optimum);
  const listsAll = costs.length <= ALL_ROUTES_UP_TO;
  const wanted = listsAll ? Infinity : horizonFor(residual, ROUTES_PER_PLACE * residual.pool);
  const perStretch = listsAll ? Infinity : 2 * ROUTES_PER_PLACE * Math.ceil(Math.min(model.columns, 1024) / model.rows);
  const { isAll } = residual.addRoutes(wanted, wanted > residual.tolerance ? Infinity : perStretch);
  const horizon = isAll ? wanted - residual.tolerance : 0;

  const group = freeGroups(residual);
  let other = freeChange(residual, group);
  if (!other && !isAll) other = residual.addRoutes(wanted, Infinity) && freeChange(residual, group);

  const { unitsOn } = residual;
  const shown = roundingOn(grid, residual, sign);
  const nodesOf = (route: number): [number, number] => residual.endsOf(route);
  const ranges = costRanges({ residual, group, horizon, costs, unitsOn, nodesOf, shown }, sign);

  const areRates = unit.scale !== 1 && costs.length * residual.pool > SOLVE_AGAIN_UP_TO;
  const isSettled = listsAll || group.subarray(0, residual.pool).every((one) => one === group[0]);
  const changes = unit.scale === 1 || areRates ? prices(residual, isSettled) : pricesBySolvingAgain(model, optimum);
  const rounded = unit.scale === 1 || areRates ? shown : (value: number): number => sign * Number(value.toFixed(9)) + 0;
  const [supply, demand] = changes.map((side) =>
    Array.from(side, (value) => (value < Infinity ? rounded(value) : null)),
  );
  const otherPlan = other && toPlan(model, changed(unitsOn, other), { proven: true, rerouted: false });
  return { ...ranges, supply, demand, areRates, surplus: residual.surplus, otherPlan };
}
