// A table is a network whose places are its sources, followed by its destinations.
import { checkShape, isFlat, checkedMargin } from "../checks.ts";
import { MAX_ROUTES } from "../limits.ts";
import { ProblemError, type Culprit } from "../problem-error.ts";
import type { NetworkProblem, Plan, Problem, Route, RouteMatrix } from "../types.ts";

export function flatten(
  matrix: RouteMatrix,
  field: Culprit["field"],
  { supply, demand }: Problem,
): ArrayLike<number | null> {
  checkShape(matrix, field, supply.length, demand.length);
  return isFlat(matrix) ? matrix : matrix.flat();
}

/** The margins of a table as those of a network. */
export function placeMargins(
  supply: ArrayLike<number>,
  demand: ArrayLike<number>,
): Pick<NetworkProblem, "supply" | "demand"> {
  const [sent, received] = [
    new Float64Array(supply.length + demand.length),
    new Float64Array(supply.length + demand.length),
  ];
  sent.set(checkedMargin(supply, "supply", []));
  received.set(checkedMargin(demand, "demand", []), supply.length);
  return { supply: sent, demand: received };
}

export function toNetwork(problem: Problem): NetworkProblem {
  const [rows, columns] = [problem.supply?.length, problem.demand?.length];
  if (rows * columns > MAX_ROUTES)
    throw new ProblemError("too-many-routes", { field: "costs" }, `has more than ${MAX_ROUTES} routes`);
  return {
    ...placeMargins(problem.supply, problem.demand),
    from: new Int32Array(rows * columns).map((_, route) => route / columns),
    to: new Int32Array(rows * columns).map((_, route) => rows + (route % columns)),
    costs: flatten(problem.costs, "costs", problem),
    capacities: problem.capacities && flatten(problem.capacities, "capacities", problem),
    minimums: problem.minimums && flatten(problem.minimums, "minimums", problem),
  };
}

export function toTablePlan<Solved extends Plan>(plan: Solved, rows: number): Solved {
  const back = <Ends extends Route>(route: Ends): Ends => ({ ...route, destination: route.destination - rows });
  const indexes = (places: number[]): number[] => places.map((place) => (place < rows ? place : place - rows));
  const { bottleneck: cut } = plan;
  return {
    ...plan,
    shipments: plan.shipments.map(back),
    leftOver: plan.leftOver.slice(0, rows),
    short: plan.short.slice(rows),
    standIns: plan.standIns.map(back),
    ...(cut && {
      bottleneck: {
        ...cut,
        places: indexes(cut.places),
        partners: indexes(cut.partners),
        fullRoutes: cut.fullRoutes.map(back),
      },
    }),
  };
}

export function toTableError(error: unknown, rows: number): unknown {
  if (!(error instanceof ProblemError) || error.culprit.destination === undefined) return error;
  // The margins were checked as the table's own.
  if (error.culprit.field === "demand" && error.fault !== "quantities-too-large") return error;
  return new ProblemError(
    error.fault,
    { ...error.culprit, destination: error.culprit.destination - rows },
    error.detail,
  );
}
