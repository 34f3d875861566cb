import { keyOf } from "./names.ts";
import { endsOf, ROUTE_PARTS, type Part, type Table } from "./table.ts";

/** Makes one place of a source and a destination that share a name, so that goods can pass through it. */
export function joinPlaces(table: Table): Table {
  const index = new Map<string, number>();
  const names: string[] = [];
  const [sourcePlace, destinationPlace] = [table.sources, table.destinations].map((side) =>
    side.map((name) => index.get(keyOf(name)) ?? index.set(keyOf(name), names.push(name) - 1).size - 1),
  );
  const placesOf = (part: Part): number[] => (part === "demand" ? destinationPlace : sourcePlace);
  function spread(values: Float64Array, part: Part): Float64Array {
    const all = new Float64Array(names.length);
    values.forEach((value, k) => (all[placesOf(part)[k]] += value));
    return all;
  }

  const from = (route: number): number => sourcePlace[endsOf(table, route)[0]];
  const to = (route: number): number => destinationPlace[endsOf(table, route)[1]];
  // A matrix of all places has a diagonal, which is no route.
  const kept = Int32Array.from(table.costs.keys()).filter(
    (route) => table.costs[route] !== Infinity && from(route) !== to(route),
  );
  const ofKept = (figures: Float64Array): Float64Array => Float64Array.from(kept, (route) => figures[route]);
  return {
    ...table,
    hubs: true,
    sources: names,
    destinations: names,
    supply: spread(table.supply, "supply"),
    demand: spread(table.demand, "demand"),
    fixedCosts: table.fixedCosts && spread(table.fixedCosts, "fixedCosts"),
    ends: { from: kept.map(from), to: kept.map(to) },
    ...Object.fromEntries(ROUTE_PARTS.map((part) => [part, table[part] && ofKept(table[part])])),
    cellOf: (part, k) =>
      table.cellOf(part, ROUTE_PARTS.some((one) => one === part) ? kept[k] : placesOf(part).indexOf(k)),
  };
}
