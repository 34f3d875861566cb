// A table is a network whose places are its sources, followed by its destinations.
import type { Strain } from "./bottleneck.ts";
import { checkRouteCount, checkShape, checkSome, isFlat } from "./checks.ts";
import { limitOf, routeAt, type Flows, type Model } from "./model.ts";
import { ProblemError, type Culprit } from "./problem-error.ts";
import type { Bottleneck, DesignProblem, NetworkProblem, Plan, Problem, Route, RouteMatrix } from "./types.ts";

type DesignTable = Extract<DesignProblem, Problem>;
type DesignNetwork = Extract<DesignProblem, NetworkProblem>;

/** The ends of every route of a full table, in reading order. */
export function tableEnds(rows: number, columns: number): { from: Int32Array; to: Int32Array } {
  const [from, to] = [new Int32Array(rows * columns), new Int32Array(rows * columns)];
  const heads = new Int32Array(columns).map((_, column) => rows + column);
  for (let row = 0; row < rows; row++) {
    from.fill(row, row * columns, (row + 1) * columns);
    to.set(heads, row * columns);
  }
  return { from, to };
}

/** It checks shapes only. The figures are checked as the network's. */
function toNetwork(table: DesignTable): DesignNetwork {
  const [rows, columns] = [checkSome(table.supply, "supply"), checkSome(table.demand, "demand")];
  checkRouteCount(rows * columns);
  const zeros = (count: number): number[] => new Array<number>(count).fill(0);
  function flat(matrix: RouteMatrix, field: Culprit["field"]): ArrayLike<number | null> {
    checkShape(matrix, field, rows, columns);
    return isFlat(matrix) ? matrix : matrix.flat();
  }
  return {
    ...tableEnds(rows, columns),
    supply: [...Array.from(table.supply), ...zeros(columns)],
    demand: [...zeros(rows), ...Array.from(table.demand)],
    costs: flat(table.costs, "costs"),
    capacities: table.capacities && flat(table.capacities, "capacities"),
    minimums: table.minimums && flat(table.minimums, "minimums"),
    fixedCosts: table.fixedCosts && [...Array.from(table.fixedCosts), ...zeros(columns)],
    routeCharges: table.routeCharges && flat(table.routeCharges, "routeCharges"),
    singleSource: table.singleSource,
  };
}

const inTable = <Ends extends Route>(route: Ends, rows: number): Ends => ({
  ...route,
  destination: route.destination - rows,
});

export function tableBottleneck(cut: Bottleneck, rows: number): Bottleneck {
  const indexes = (places: number[]): number[] => places.map((place) => (place < rows ? place : place - rows));
  const fullRoutes = cut.fullRoutes.map((route) => inTable(route, rows));
  return { ...cut, places: indexes(cut.places), partners: indexes(cut.partners), fullRoutes };
}

/** A table as a network, and the ways back for that network's plan and errors. */
export function asNetwork(table: DesignTable): {
  network: DesignNetwork;
  planOf: <Solved extends Plan>(plan: Solved) => Solved;
  rethrow: (error: unknown) => never;
} {
  const network = toNetwork(table);
  const rows = table.supply.length;
  return {
    network,
    planOf: (plan) => ({
      ...plan,
      shipments: plan.shipments.map((shipment) => inTable(shipment, rows)),
      leftOver: plan.leftOver.slice(0, rows),
      short: plan.short.slice(rows),
      standIns: plan.standIns.map((route) => inTable(route, rows)),
      ...(plan.bottleneck && { bottleneck: tableBottleneck(plan.bottleneck, rows) }),
    }),
    rethrow(error) {
      if (!(error instanceof ProblemError) || error.culprit.destination === undefined) throw error;
      const { fault, culprit, detail } = error;
      throw new ProblemError(fault, { ...culprit, destination: error.culprit.destination - rows }, detail);
    },
  };
}

/** A table's flows by place, without ever listing its routes. `leftOver` and `short` are by row and column. */
export function tableStrain(model: Model, flows: Flows, leftOver: Float64Array, short: Float64Array): Strain {
  const { rows, columns, costs, unit } = model;
  function byPlace(margin: Float64Array, first: number): Float64Array {
    const all = new Float64Array(rows + columns);
    all.set(margin, first);
    return all;
  }
  const unitsOn = new Map(flows.routes.map((route, k) => [route, flows.units[k]]));
  const partners = Array.from({ length: rows + columns }, (): number[] => []);
  const used = flows.routes.map((route, k) => {
    const { source, destination } = routeAt(route, columns);
    partners[source].push(rows + destination);
    partners[rows + destination].push(source);
    return { source, destination: rows + destination, units: flows.units[k] };
  });
  const hasRoom = (route: number): boolean =>
    costs[route] !== Infinity && (!model.capacityOf || (unitsOn.get(route) ?? 0) < limitOf(model, route));
  return {
    supply: byPlace(model.supply, 0),
    demand: byPlace(model.demand, rows),
    leftOver: byPlace(leftOver, 0),
    short: byPlace(short, rows),
    unit,
    used,
    neighbours(place, outwards, reach) {
      if (place < rows !== outwards) return partners[place].forEach((partner) => reach(partner));
      for (let k = 0; k < (outwards ? columns : rows); k++)
        if (hasRoom(outwards ? place * columns + k : k * columns + place - rows)) reach(outwards ? rows + k : k);
    },
  };
}
