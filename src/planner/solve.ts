// From a reading to its solution, with the engine's refusals worded for the user.
import { addressOn, isOnSheet } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { ProblemPlan } from "../problem/plan.ts";
import { rolesIn, routeFinder, routeName, sliceNames } from "../problem/problem.ts";
import type { ReadProblem } from "../reader/result.ts";
import type { Solution } from "../report/solution.ts";
import { isRole, type Role } from "../roles/roles.ts";
import { DEFAULT_TIME_LIMIT, MAX_LANES, MAX_ROUTES } from "../solver/limits.ts";
import { ProblemError, type Culprit } from "../solver/problem-error.ts";
import type { Method } from "../solver/types.ts";
import { checkedChain } from "./engines/chain.ts";
import { engineFor } from "./engines/choose.ts";
import type { Engine, Settings } from "./engines/engine.ts";

/** The library's names for its figures are released, and differ from the roles'. */
const ROLE_OF: Partial<Record<Culprit["field"], Role>> = {
  fixedCosts: "fixed-cost",
  capacities: "limit",
  minimums: "minimum",
  routeCharges: "charge",
};

/** The solver's refusal as the user's fault in a cell. Any other error is passed on. */
function worded(
  error: unknown,
  { problem, cellOf, costs }: ReadProblem,
  engine: Engine,
  settings: Settings,
  m: Messages,
): unknown {
  if (!(error instanceof ProblemError)) return error;
  const culprit = engine.placesOf(error.culprit);
  const { field, source, destination, loop = [], size = problem.onRoutes.cost.length, most = MAX_ROUTES } = culprit;
  const places = [...new Set([source, destination])].filter((place) => place !== undefined);
  const route = culprit.route ?? (places.length === 2 ? routeFinder(problem)(places[0], places[1]) : -1);
  const role = ROLE_OF[field] ?? (isRole(field) ? field : route >= 0 ? "cost" : "unit-cost");
  const area = route >= 0 || places.length === 1 ? cellOf(role, route >= 0 ? route : places[0], culprit) : undefined;
  const names = route >= 0 ? [routeName(problem, route)] : places.map((place) => problem.places[place]);
  const about = [...names, ...sliceNames(problem, culprit)].join(", ");
  const cell = area && isOnSheet(area) ? `${addressOn(costs.sheet, area)} (${about})` : about;
  const { refusal } = m;
  const atCell: Partial<Record<typeof error.fault, string>> = {
    "quantities-too-large": refusal.quantitiesTooLarge(cell),
    "total-too-large": refusal.totalTooLarge(cell),
    "not-a-number": refusal.totalTooLarge(cell),
    "minimum-above-limit": refusal.minimumAboveLimit(cell),
    "too-large-for-design": refusal.tooLargeForDesign(cell),
    "needs-truck-size": m.rules.needsTruckSize(cell),
    "sites-by-product": m.rules.sitesByProduct(cell),
    unbounded: m.rules.unbounded(cell),
    "negative-loop": refusal.negativeLoop(
      loop.map((place) => problem.places[place]),
      cell,
    ),
  };
  const general: typeof atCell = {
    "too-many-routes":
      most === MAX_LANES
        ? m.rules.tooManyLanes(m.roles[role], size, most)
        : (problem.products || problem.periods ? m.rules.tooManyFlows : m.reader.tooManyRoutes)(size, most),
    "time-out": refusal.timeOut(settings.timeLimit ?? DEFAULT_TIME_LIMIT),
  };
  const text = atCell[error.fault] ?? general[error.fault];
  return text ? new UserError(text, { area: atCell[error.fault] ? area : undefined }) : error;
}

/** Does some work with the problem's engine. */
async function withEngine<Result>(
  reading: ReadProblem,
  settings: Settings,
  m: Messages,
  work: (engine: ReturnType<typeof engineFor>) => Result | Promise<Result>,
): Promise<Result> {
  const engine = engineFor(reading.problem, settings);
  try {
    return await work(engine);
  } catch (error) {
    throw worded(error, reading, engine, settings, m);
  }
}

export async function withToday(solution: Solution, settings: Settings, m: Messages): Promise<Solution> {
  if (!rolesIn(solution.problem).includes("current")) return solution;
  const { againstToday } = await import("../report/today.ts");
  return { ...solution, today: againstToday(solution, await checkedChain(solution.problem, settings), m) };
}

/** With `compare`, the solution also holds today's total and a start method's. */
export function solveReading(
  reading: ReadProblem,
  settings: Settings,
  compare: boolean,
  m: Messages,
  onPlan?: (plan: ProblemPlan) => void,
): Promise<Solution> {
  return withEngine(reading, settings, m, async ({ solve, table, prices, constraints }) => {
    const { method = table ? (settings.start ?? "matrix-minimum") : "optimal", maximize = false } = settings;
    if (!table && method !== "optimal")
      throw new UserError(
        m.refusal.needsOptimum(
          m.methods[method],
          constraints.map((name) => (isRole(name) ? m.roles[name] : { ...m.refusal, ...m.rules.several }[name])),
        ),
      );
    const plan = await solve(method, onPlan);
    const isComplete = plan.status !== "infeasible";
    const solved = {
      ...reading,
      plan,
      method,
      maximize,
      offers: { working: isComplete && Boolean(table), prices: isComplete && Boolean(prices) },
    };
    const solution = compare ? await withToday(solved, settings, m) : solved;
    if (!compare || !solution.offers.working) return solution;
    const start = method === "optimal" ? (settings.start ?? "matrix-minimum") : method;
    const totalBy = async (one: Method): Promise<number> => (one === method ? plan : await solve(one)).total;
    return {
      ...solution,
      comparison: { method: start, start: await totalBy(start), optimum: await totalBy("optimal") },
    };
  });
}
