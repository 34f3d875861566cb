// A problem with two sides, on the table simplex.
import type { ProblemPlan } from "../../problem/plan.ts";
import { closedOff, type Problem } from "../../problem/problem.ts";
import type { Balance } from "../../solver/chain/types.ts";
import { toModel, type Model } from "../../solver/model.ts";
import { tidySum, withoutResidue } from "../../solver/quantities.ts";
import { solveModel } from "../../solver/solve.ts";
import type { Plan, Route, Problem as Table } from "../../solver/types.ts";
import { finiteSupply, type Engine } from "./engine.ts";

function balancesOf({ places, sources, atPlaces }: Problem, { shipments, short }: Plan): Balance[] {
  const terms = places.map((): number[] => []);
  for (const { source, destination, quantity } of shipments)
    for (const place of [source, sources + destination]) terms[place].push(quantity);
  return terms.map((own, place) => {
    const [traffic, isSource, production] = [tidySum(own), place < sources, atPlaces["unit-cost"]?.[place]];
    const [sent, received] = isSource ? [traffic, 0] : [0, traffic];
    const [demand, lacking] = [atPlaces.demand[place], isSource ? 0 : short[place - sources]];
    return {
      place,
      product: 0,
      period: 0,
      made: sent,
      sent,
      received,
      demand,
      short: lacking,
      stock: 0,
      rates: production ? { production } : {},
    };
  });
}

/** `check` makes the solver's model of the table. */
export function tableEngine(
  given: Problem,
  maximize: boolean,
  check = (table: Table): Model => toModel(table, maximize),
): Required<Engine> & { readonly planOf: (plan: Plan) => ProblemPlan } {
  const problem = closedOff(given);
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
    return check({ supply, demand, costs, capacities: onRoutes.limit && spread(onRoutes.limit) });
  }
  let model: Model | undefined;
  const table = (): Model => (model ??= build());

  const zeros = (count: number): number[] => new Array<number>(count).fill(0);
  const routeAt = ({ source, destination }: Route): number => routeOf(source * width + destination);
  function planOf({ bottleneck: cut, ...plan }: Plan): ProblemPlan {
    const shifted = (indexes: number[], side: string): number[] =>
      indexes.map((k) => (cut?.side === side ? sources + k : k));
    const balances = balancesOf(problem, plan);
    const paid = balances.flatMap(({ made, rates }) => (rates.production ? [made * rates.production] : []));
    const production = tidySum(paid);
    return {
      ...plan,
      costs:
        paid.length > 0
          ? { transport: tidySum([plan.total, maximize ? production : -production]), production }
          : { transport: plan.total },
      shipments: plan.shipments.map((shipment) => {
        const route = routeAt(shipment);
        return {
          route,
          product: 0,
          period: 0,
          quantity: shipment.quantity,
          unitCost: withoutResidue(onRoutes.cost[route]),
        };
      }),
      balances,
      sites: [],
      hasFractions: false,
      leftOver: [
        ...plan.leftOver.map((rest, place) => (atPlaces.supply[place] === Infinity ? 0 : rest)),
        ...zeros(width),
      ],
      short: [...zeros(sources), ...plan.short],
      standIns: plan.standIns.map(routeAt),
      bottleneck: cut && {
        ...cut,
        places: shifted(cut.places, "demand"),
        partners: shifted(cut.partners, "supply"),
        fullRoutes: cut.fullRoutes.map(({ source, destination }) => ({ source, destination: sources + destination })),
      },
    };
  }
  return {
    table,
    planOf,
    solve: (method) => planOf(solveModel(table(), method)),
    async prices() {
      const [{ whatIf }, { ownRanges }] = await Promise.all([
        import("../../solver/explain/what-if.ts"),
        import("../../solver/explain/cost-ranges.ts"),
      ]);
      const found = whatIf(table());
      return (
        found && {
          ...found,
          ...ownRanges(found, routeOf, onRoutes.cost),
          supply: found.supply.map((change, place) => ({ place, change })),
          demand: found.demand.map((change, k) => ({ place: sources + k, change })),
          otherPlan: found.otherPlan && planOf(found.otherPlan),
        }
      );
    },
    placesOf: ({ destination, ...culprit }) => ({
      ...culprit,
      destination: destination === undefined ? undefined : sources + destination,
    }),
  };
}
