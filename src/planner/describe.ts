import type { Area } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { tidySum } from "../report/solution.ts";
import type { Table } from "../table/table.ts";

/** A cell with a cost and one with a quantity, whose number formats the result takes over. */
export interface Samples {
  readonly cost?: Area;
  readonly quantity?: Area;
}

export function describeTable(table: Table, m: Messages): string {
  const { sources, destinations, supply, demand, costs, ends, hubs } = table;
  const count = (margin: Float64Array, names: readonly string[]): number =>
    hubs ? margin.filter(Boolean).length : names.length;
  const summary = m.table.summary(
    count(supply, sources),
    count(demand, destinations),
    tidySum(supply),
    tidySum(demand),
  );
  let open = 0;
  for (let route = 0; route < costs.length; route++) if (costs[route] !== Infinity) open++;
  const receiving = new Set(hubs ? ends?.to : []);
  const extra = hubs
    ? new Set(ends?.from.filter((place) => receiving.has(place))).size
    : sources.length * destinations.length - open;
  return extra > 0 ? `${summary}; ${(hubs ? m.table.hubs : m.table.closed)(extra)}` : summary;
}

export const samplesOf = (table: Table): Samples => ({
  cost: table.cellOf("costs", Math.max(0, table.costs.findIndex(Number.isFinite))),
  quantity: table.cellOf("supply", 0),
});
