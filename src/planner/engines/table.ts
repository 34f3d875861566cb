// A problem with two sides, on the table simplex.
import type { ProblemPlan } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import { whatIf } from "../../solver/explain/what-if.ts";
import type { Plan, Route } from "../../solver/index.ts";
import { toModel, type Model } from "../../solver/model.ts";
import { solveModel } from "../../solver/solve.ts";
import { finiteSupply, ownRanges, withCosts, type Engine } from "./engine.ts";

export function tableEngine(problem: Problem, maximize: boolean): Required<Engine> {
  const { places, sources, ends, atPlaces, onRoutes } = problem;
  const width = places.length - sources;
  /** A list is spread out into a matrix, and this is the route in each of its cells. */
  const listed = ends && new Int32Array(sources * width).fill(-1);
  ends?.from.forEach((from, route) => listed && (listed[from * width + ends.to[route] - sources] = route));
  const routeOf = (cell: number): number => (listed ? listed[cell] : cell);
  function spread(figures: Float64Array): Float64Array {
    if (!listed) return figures;
    const matrix = new Float64Array(listed.length);
    for (let cell = 0; cell < matrix.length; cell++) matrix[cell] = listed[cell] < 0 ? Infinity : figures[listed[cell]];
    return matrix;
  }
  function build(): Model {
    const unitCosts = atPlaces["unit-cost"];
    const own = spread(onRoutes.cost);
    const costs = unitCosts
      ? own.map((cost, cell) => cost + (maximize ? -1 : 1) * unitCosts[Math.floor(cell / width)])
      : own;
    const [supply, demand] = [finiteSupply(problem).subarray(0, sources), atPlaces.demand.subarray(sources)];
    return toModel({ supply, demand, costs, capacities: onRoutes.limit && spread(onRoutes.limit) }, maximize);
  }
  let model: Model | undefined;
  const table = (): Model => (model ??= build());

  const byPlace = <Figure>(rows: readonly Figure[], columns: readonly Figure[]): Figure[] => [...rows, ...columns];
  const zeros = (count: number): number[] => new Array<number>(count).fill(0);
  const routeAt = ({ source, destination }: Route): number => routeOf(source * width + destination);
  function planOf({ bottleneck: cut, ...plan }: Plan): ProblemPlan {
    const shifted = (indexes: number[], side: string): number[] =>
      indexes.map((k) => (cut?.side === side ? sources + k : k));
    const own = {
      ...plan,
      shipments: plan.shipments.map((shipment) => ({ route: routeAt(shipment), quantity: shipment.quantity })),
      leftOver: byPlace(plan.leftOver, zeros(width)),
      short: byPlace(zeros(sources), plan.short),
      standIns: plan.standIns.map(routeAt),
      bottleneck: cut && {
        ...cut,
        places: shifted(cut.places, "demand"),
        partners: shifted(cut.partners, "supply"),
        fullRoutes: cut.fullRoutes.map(({ source, destination }) => ({ source, destination: sources + destination })),
      },
    };
    return withCosts(problem, own, maximize);
  }
  return {
    table,
    solve: (method) => planOf(solveModel(table(), method)),
    prices() {
      const found = whatIf(table());
      return (
        found && {
          ...found,
          ...ownRanges(found, problem, routeOf),
          supply: byPlace(found.supply, zeros(width)),
          demand: byPlace(zeros(sources), found.demand),
          otherPlan: found.otherPlan && planOf(found.otherPlan),
        }
      );
    },
    placesOf: ({ source, destination }) => ({
      source,
      destination: destination === undefined ? undefined : sources + destination,
    }),
  };
}
