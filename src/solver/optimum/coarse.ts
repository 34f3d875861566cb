// A coarse table has one place for each group of similar places. Its duals are close to the real ones, and they are a
// far better start than any plan.
import type { Model } from "../model.ts";
import * as window from "../scan/window.ts";
import { groupPlaces, type Groups, type Side } from "./groups.ts";
import type { Network } from "./network.ts";

/** The most places in a group: on a side three times as long as the other, and otherwise. */
const LONG_SIDE_GROUP = 8;
const GROUP = 5;
/** A side with more full groups than this gets larger ones, which bounds the coarse table's memory. */
const MOST_GROUPS = 400;

export interface Coarse extends Model {
  /** The row of the finer table that each row stands for. */
  readonly centres: Int32Array;
}

function groupSide(model: Model, side: Side, other: Side): Groups {
  const [own, others] = [side.units.length, other.units.length];
  const size = 3 * own < others ? 1 : own > 3 * others ? LONG_SIDE_GROUP : Math.max(GROUP, own / MOST_GROUPS);
  return groupPlaces(model.costs, side, other, model.survey.largest, size);
}

/** The coarse table, which has no limits on routes. There is none if it would be empty or save too little. */
export function coarsen(model: Model): Coarse | undefined {
  const sources = { units: model.supply, step: model.columns };
  const destinations = { units: model.demand, step: 1 };
  const { centres, units: supply } = groupSide(model, sources, destinations);
  const { centres: partners, units: demand } = groupSide(model, destinations, sources);
  const [rows, columns] = [supply.length, demand.length];
  if (rows * columns === 0 || 2 * rows * columns > model.costs.length) return undefined;
  const costs = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) costs[i * columns + j] = model.costs[centres[i] * model.columns + partners[j]];
  }
  return { ...model, rows, columns, costs, supply, demand, capacityOf: undefined, centres };
}

/**
 * A dual on the grid for each node: for a column the highest that the centres' duals allow, and then for a row the
 * highest that the columns' allow.
 */
export function extendDuals(network: Network, centres: Int32Array, centreDuals: Float64Array): Float64Array {
  const { model, grid, firstRow, firstColumn, firstSink } = network;
  const duals = new Float64Array(network.balance.length).fill(grid.penalty / grid.scale, firstSink);
  const allCentres = centres.length === model.rows;
  if (allCentres) duals.set(centreDuals, firstRow);
  for (let left = 0; left < model.columns; left += window.WINDOW) {
    const strip = duals.subarray(firstColumn + left, firstColumn + Math.min(left + window.WINDOW, model.columns));
    window.prices.fill(-Infinity).set(strip);
    for (let k = 0; k < centres.length; k++) {
      network.load(centres[k] * model.columns + left, strip.length);
      window.lower(strip.length, centreDuals[k]);
    }
    strip.set(window.prices.subarray(0, strip.length));
    for (let row = 0; row < model.rows && !allCentres; row++) {
      network.load(row * model.columns + left, strip.length);
      duals[firstRow + row] = Math.min(duals[firstRow + row], window.lowest(strip.length));
    }
  }
  for (let node = 0; node < duals.length; node++) duals[node] = Math.round(duals[node] * grid.scale);
  return duals;
}
