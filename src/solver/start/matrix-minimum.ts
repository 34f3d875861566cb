import { CheapestFirst } from "./cheapest-first.ts";
import { shipCrowdedTie } from "./crowded-tie.ts";
import type { Ledger } from "./ledger.ts";

const SAMPLE_SIZE = 2048;
/** A band first aims at this many routes for each line that is left. */
const ROUTES_PER_LINE = 3;
/** From this share of the reduced table on, one cost is a crowded tie. */
const CROWDED_SHARE = 1 / 50;

/** The rows and columns that are not struck yet. */
interface ReducedTable {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

/** The sampled costs above `floor`, in rising order, closed routes last. */
function sample(ledger: Ledger, { rows, columns }: ReducedTable, floor: number): Float64Array {
  const { costs, columns: width } = ledger.model;
  const found = new Float64Array(Math.min(SAMPLE_SIZE, rows.length * columns.length));
  for (let k = 0; k < found.length; k++) {
    // Steps by two unrelated irrational numbers cover the table evenly.
    const row = rows[Math.floor(((k * 0.7548776662466927) % 1) * rows.length)];
    const cost = costs[row * width + columns[Math.floor(((k * 0.5698402909980532) % 1) * columns.length)]];
    found[k] = cost > floor ? cost : Infinity;
  }
  return found.sort();
}

function offerBelow(band: CheapestFirst, costs: Float64Array, start: number, columns: Int32Array, bound: number): void {
  for (let k = 0; k < columns.length; k++) if (costs[start + columns[k]] < bound) band.offer(start + columns[k]);
}

const nextAbove = (cost: number): number => cost + Math.max(Math.abs(cost) * Number.EPSILON, Number.MIN_VALUE);

/**
 * The matrix minimum method. Sorting all routes would be wasted, as most are struck before their turn. So it takes
 * them in bands of rising cost, each cut from what is left of the table by a threshold estimated from a sample.
 */
export function matrixMinimum(ledger: Ledger): void {
  const { model } = ledger;
  const band = new CheapestFirst(ledger);
  let table: ReducedTable = {
    rows: Int32Array.from(model.supply.keys()),
    columns: Int32Array.from(model.demand.keys()),
  };
  for (let floor = -Infinity, boost = 1; ledger.due > 0 && floor < Infinity; boost *= 1.5) {
    table = {
      rows: table.rows.filter((i) => ledger.supplyLeft[i] > 0),
      columns: table.columns.filter((j) => ledger.demandLeft[j] > 0),
    };
    const { rows, columns } = table;
    const costs = sample(ledger, table, floor);
    const wanted = Math.min(boost * ROUTES_PER_LINE * (rows.length + columns.length), 1e5 + model.costs.length / 32);
    floor = costs[Math.floor((wanted / (rows.length * columns.length)) * costs.length)] ?? Infinity;
    const ties = costs.lastIndexOf(floor) - costs.indexOf(floor) + 1;
    const crowded = floor < Infinity && !model.capacityOf && ties > CROWDED_SHARE * costs.length;

    const bound = crowded || floor === Infinity ? floor : nextAbove(floor);
    for (const row of rows) offerBelow(band, model.costs, row * model.columns, columns, bound);
    band.ship(() => ledger.due === 0);
    if (crowded) shipCrowdedTie(ledger, floor);
  }
}
