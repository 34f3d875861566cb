// Any other program goes to HiGHS.
import { Builder, type Term } from "../solver/highs/builder.ts";
import { solveProgram, TOLERANCES } from "../solver/highs/highs.ts";
import { firstBreach, tidy, valueAt } from "./check.ts";
import { ModelFault } from "./fault.ts";
import type { Program, Row } from "./stored.ts";

export type Answer =
  | {
      /** `feasible`: time ran out, and the optimum is no better than `bound`. */
      readonly status: "optimal" | "feasible";
      readonly values: readonly number[];
      readonly bound?: number;
      /** For each row, what one more on its right side does to the objective. Only without whole numbers. */
      readonly prices?: readonly number[];
    }
  | {
      readonly status: "infeasible";
      /** Rows that cannot all hold. None, if they could but for the whole numbers. */
      readonly conflict: readonly Row[];
    }
  | { readonly status: "time-out" | "inexact" };

/** An elastic program may break its rows, and minimises by how much. */
function built({ rows, variables, objective, goal, lower, upper, isWhole }: Program, isElastic: boolean): Builder {
  const [program, costs] = [new Builder(), new Float64Array(variables.length)];
  if (!isElastic && goal !== "value")
    objective.variables.forEach((index, k) => (costs[index] = (goal === "max" ? -1 : 1) * objective.factors[k]));
  costs.forEach((cost, k) => program.column(cost, lower[k], !isElastic && isWhole[k] === 1, upper[k]));
  for (const { relation, terms } of rows) {
    const own = Array.from(terms.variables, (index, k): Term => [index, terms.factors[k]]);
    const give = (isElastic ? [1, -1] : []).map((sign): Term => [program.column(1, 0, false, Infinity), sign]);
    const side = -terms.constant;
    program.row(relation === "<=" ? -Infinity : side, [...own, ...give], relation === ">=" ? Infinity : side);
  }
  return program;
}

const run = (program: Builder, seconds: number, tolerance?: number): ReturnType<typeof solveProgram> =>
  solveProgram(program, { deadline: Date.now() + 1000 * Math.max(0.01, seconds), tolerance });

/** The rows with a price in the elastic program are those whose sum shows that no plan exists. */
async function conflictIn(program: Program, seconds: number): Promise<Row[]> {
  const { values, duals } = await run(built(program, true), seconds);
  const isBroken = values?.subarray(program.variables.length).some((give) => give > 1e-7);
  return isBroken && duals ? program.rows.filter((_, k) => Math.abs(duals[k]) > 1e-9) : [];
}

/** With its whole numbers rounded, the rest is solved again, so that nothing slips through a switch that is all but off. */
async function polished(program: Program, found: Float64Array, seconds: number): Promise<number[]> {
  const { isWhole } = program;
  const rounded = found.map((value, k) => (isWhole[k] ? Math.round(value) : value));
  const [lower, upper] = [program.lower, program.upper].map((edges) =>
    edges.map((edge, k) => (isWhole[k] ? rounded[k] : edge)),
  );
  const isMixed = isWhole.includes(1) && isWhole.includes(0);
  const again = isMixed
    ? await run(built({ ...program, lower, upper, isWhole: isWhole.map(() => 0) }, false), seconds)
    : undefined;
  const isAsGood =
    again?.values &&
    Math.abs(valueAt(program.objective, again.values) - valueAt(program.objective, found)) <=
      1e-7 * Math.max(1, Math.abs(valueAt(program.objective, found)));
  return Array.from(isAsGood && again.values ? again.values : rounded, (value) => tidy(value, 100));
}

/** @throws ModelFault if the objective has no end. */
export async function solveGeneral(program: Program, timeLimit: number): Promise<Answer> {
  const { isWhole, goal, objective } = program;
  const deadline = Date.now() + 1000 * timeLimit;
  const left = (): number => (deadline - Date.now()) / 1000;
  const [data, sign] = [built(program, false), goal === "max" ? -1 : 1];
  for (const tolerance of TOLERANCES) {
    const found = await run(data, left(), tolerance);
    const isInfeasible =
      found.outcome === "infeasible-or-unbounded"
        ? !(await run(built({ ...program, goal: "value" }, false), left())).values
        : found.outcome === "infeasible";
    if (isInfeasible) return { status: "infeasible", conflict: await conflictIn(program, timeLimit) };
    if (found.outcome === "unbounded" || found.outcome === "infeasible-or-unbounded")
      throw new ModelFault("unbounded", "", program.objectiveCell);
    const isProven = found.outcome === "optimal";
    if (!found.values || (!isProven && !isWhole.includes(1)))
      return { status: found.outcome === "failed" ? "inexact" : "time-out" };

    const values = await polished(program, found.values, timeLimit);
    if (firstBreach(program, values)) continue;
    if (!isProven) return { status: "feasible", values, bound: tidy(sign * found.bound + objective.constant) };
    return {
      status: "optimal",
      values,
      prices: found.duals && goal !== "value" ? Array.from(found.duals, (dual) => tidy(sign * dual)) : undefined,
    };
  }
  return { status: "inexact" };
}
