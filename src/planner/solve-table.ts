// Picks the solver that a table needs, and words its refusals.
import { a1 } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { routeName, type Solution } from "../report/solution.ts";
import { DEFAULT_TIME_LIMIT, MAX_DESIGN_ROUTES, MAX_ROUTES } from "../solver/limits.ts";
import {
  ProblemError,
  solveDesign,
  solveNetwork,
  type Culprit,
  type Method,
  type NetworkProblem,
  type Plan,
  type StartMethod,
} from "../solver/index.ts";
import { toModel, type Model } from "../solver/model.ts";
import { placeMargins, toNetwork, toTableError, toTablePlan } from "../solver/network/from-table.ts";
import { solveModel } from "../solver/solve.ts";
import { routeFinder, type Part, type Table } from "../table/table.ts";

export interface Settings {
  /** If absent: the matrix minimum, or the optimum where a constraint needs it. */
  readonly method?: Method;
  /** The start method that the optimum is compared with. */
  readonly start?: StartMethod;
  readonly maximize?: boolean;
  readonly singleSource?: boolean;
  readonly timeLimit?: number;
}

/** A route list is spread out into a matrix, which the start methods need, only while that stays this small or full. */
const [SMALL_MATRIX, FULL_ENOUGH] = [4_000_000, 8];

const isDesigned = (table: Table, settings: Settings): boolean =>
  Boolean(table.fixedCosts ?? table.charges ?? settings.singleSource);

function isSparse({ sources, destinations, costs }: Table): boolean {
  return (
    sources.length * destinations.length > Math.max(SMALL_MATRIX, Math.min(FULL_ENOUGH * costs.length, MAX_ROUTES))
  );
}

/** The names of whatever rules out a start method. */
export function constraintsOf(table: Table, settings: Settings, m: Messages): string[] {
  const parts = (["limits", "minimums", "fixedCosts", "charges"] as const)
    .filter((part) => table[part])
    .map((part) => m.parts[part]);
  const others = [
    table.hubs && m.refusal.hubs,
    settings.singleSource && m.refusal.singleSource,
    !table.hubs && isSparse(table) && m.refusal.manyPlaces,
  ];
  return [...parts, ...others.filter((name) => typeof name === "string")];
}

/** The table as a matrix, if it needs no more than that. */
export function modelOf(table: Table, settings: Settings): Model | undefined {
  if (table.hubs || table.minimums || isDesigned(table, settings) || isSparse(table)) return undefined;
  const { ends, supply, demand } = table;
  function spread(figures: Float64Array): Float64Array {
    if (!ends) return figures;
    const matrix = new Float64Array(supply.length * demand.length).fill(Infinity);
    figures.forEach((figure, route) => (matrix[ends.from[route] * demand.length + ends.to[route]] = figure));
    return matrix;
  }
  return toModel(
    { supply, demand, costs: spread(table.costs), capacities: table.limits && spread(table.limits) },
    settings.maximize ?? false,
  );
}

async function solveAsNetwork(table: Table, settings: Settings): Promise<Plan> {
  const { supply, demand, costs, ends, hubs } = table;
  const bounds = { capacities: table.limits, minimums: table.minimums };
  const network: NetworkProblem = !ends
    ? toNetwork({ supply, demand, costs, ...bounds })
    : {
        costs,
        ...bounds,
        ...(hubs
          ? { supply, demand, ...ends }
          : { ...placeMargins(supply, demand), from: ends.from, to: ends.to.map((to) => supply.length + to) }),
      };
  const fixedCosts =
    table.fixedCosts && Float64Array.from(network.supply, (_, place) => table.fixedCosts?.[place] ?? 0);
  try {
    const plan = isDesigned(table, settings)
      ? await solveDesign(
          { ...network, fixedCosts, routeCharges: table.charges, singleSource: settings.singleSource },
          settings,
        )
      : solveNetwork(network, settings);
    return hubs ? plan : toTablePlan(plan, supply.length);
  } catch (error) {
    throw hubs ? error : toTableError(error, supply.length);
  }
}

const PART_OF: Partial<Record<Culprit["field"], Part>> = {
  supply: "supply",
  demand: "demand",
  fixedCosts: "fixedCosts",
  minimums: "minimums",
  routeCharges: "charges",
};

/** The solver's refusal as the user's fault in a cell. Any other error is passed on. */
export function worded(error: unknown, table: Table, settings: Settings, m: Messages): unknown {
  if (!(error instanceof ProblemError)) return error;
  const { field, source, destination, loop = [] } = error.culprit;
  const route = source !== undefined && destination !== undefined ? { source, destination } : undefined;
  const area = table.cellOf(
    PART_OF[field] ?? "costs",
    route ? routeFinder(table)(route.source, route.destination) : (source ?? destination ?? 0),
  );
  const about = route
    ? routeName(table, route)
    : source === undefined
      ? table.destinations[destination ?? 0]
      : table.sources[source];
  const cell = area?.sheet ? `${a1(area)} (${about})` : about;
  const { refusal } = m;
  const atCell: Partial<Record<typeof error.fault, string>> = {
    "quantities-too-large": refusal.quantitiesTooLarge(cell),
    "total-too-large": refusal.totalTooLarge(cell),
    "minimum-above-limit": refusal.minimumAboveLimit(cell),
    "too-large-for-design": refusal.tooLargeForDesign(cell),
    "negative-loop": refusal.negativeLoop(
      loop.map((place) => table.sources[place]),
      cell,
    ),
  };
  const general: typeof atCell = {
    "single-source-with-hubs": refusal.singleSourceWithHubs,
    "too-many-routes": m.table.tooManyRoutes(table.costs.filter(Number.isFinite).length, MAX_DESIGN_ROUTES),
    "time-out": refusal.timeOut(settings.timeLimit ?? DEFAULT_TIME_LIMIT),
  };
  const text = atCell[error.fault] ?? general[error.fault];
  return text ? new UserError(text, { area: atCell[error.fault] ? area : undefined }) : error;
}

/** With `compare`, the solution also holds a start method's total beside the optimum's. */
export async function solveTable(table: Table, settings: Settings, compare: boolean, m: Messages): Promise<Solution> {
  const constraints = constraintsOf(table, settings, m);
  const { method = constraints.length > 0 ? "optimal" : "matrix-minimum", maximize = false } = settings;
  if (constraints.length > 0 && method !== "optimal")
    throw new UserError(m.refusal.needsOptimum(m.methods[method], constraints));
  try {
    const model = modelOf(table, settings);
    const plan = model ? solveModel(model, method) : await solveAsNetwork(table, settings);
    const solution = { table, plan, method, maximize };
    if (!model || !compare || constraints.length > 0 || plan.status === "infeasible") return solution;
    const start = method === "optimal" ? (settings.start ?? "matrix-minimum") : method;
    const totalBy = (one: Method): number => (one === method ? plan : solveModel(model, one)).total;
    return { ...solution, comparison: { method: start, start: totalBy(start), optimum: totalBy("optimal") } };
  } catch (error) {
    throw worded(error, table, settings, m);
  }
}
