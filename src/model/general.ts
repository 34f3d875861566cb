// Any other program goes to HiGHS.
import type { ModelData } from "highs";
import { loadHighs } from "../solver/design/highs.ts";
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

const FEASIBLE_SOLUTION = 2;
/** HiGHS's own tolerance, and a tighter one for when rounding its whole numbers breaks a constraint. */
const TOLERANCES = [1e-6, 1e-9];

/** An elastic program may break its rows, and minimises by how much. */
function toData({ rows, variables, objective, goal, lower, upper, isWhole }: Program, isElastic: boolean): ModelData {
  const count = variables.length + (isElastic ? 2 * rows.length : 0);
  const padded = (figures: ArrayLike<number>, rest: number): Float64Array => {
    const all = new Float64Array(count).fill(rest);
    all.set(figures);
    return all;
  };
  const colCost = padded(new Float64Array(variables.length), 1);
  if (!isElastic && goal !== "value")
    objective.variables.forEach((index, k) => (colCost[index] = (goal === "max" ? -1 : 1) * objective.factors[k]));
  const lines = rows.map(({ terms }, k) => {
    const give = isElastic ? [variables.length + 2 * k, variables.length + 2 * k + 1] : [];
    return { indices: [...terms.variables, ...give], values: [...terms.factors, ...(isElastic ? [1, -1] : [])] };
  });
  const starts = [0];
  for (const { indices } of lines) starts.push(starts[starts.length - 1] + indices.length);
  const size = { numCols: count, numRows: rows.length };
  return {
    ...size,
    colCost,
    colLower: padded(lower, 0),
    colUpper: padded(upper, Infinity),
    rowLower: rows.map(({ relation, terms }) => (relation === "<=" ? -Infinity : -terms.constant)),
    rowUpper: rows.map(({ relation, terms }) => (relation === ">=" ? Infinity : -terms.constant)),
    ...(!isElastic && isWhole.includes(1) && { integrality: Int32Array.from(isWhole) }),
    matrix: {
      ...size,
      format: "csr",
      starts,
      indices: lines.flatMap((line) => line.indices),
      values: lines.flatMap((line) => line.values),
    },
  };
}

interface Run {
  readonly status: "optimal" | "infeasible" | "unbounded" | "either" | "stopped";
  readonly values?: Float64Array;
  readonly duals: Float64Array;
  readonly bound: number;
}

async function run(data: ModelData, seconds: number, tolerance = TOLERANCES[0]): Promise<Run> {
  const highs = await loadHighs();
  const { optimal, empty, infeasible, unbounded, unboundedOrInfeasible } = highs.constants.modelStatus;
  const statuses: Partial<Record<number, Run["status"]>> = {
    [optimal]: "optimal",
    [empty]: "optimal",
    [infeasible]: "infeasible",
    [unbounded]: "unbounded",
    [unboundedOrInfeasible]: "either",
  };
  return highs.withModel(data, (model): Run => {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: 0,
      mip_feasibility_tolerance: tolerance,
      time_limit: Math.max(0.01, seconds),
    });
    const status = statuses[model.run().modelStatus] ?? "stopped";
    const { colValue, rowDual } = model.getSolution();
    const isFeasible = model.info.get("primal_solution_status") === FEASIBLE_SOLUTION;
    return {
      status,
      values: isFeasible ? colValue : undefined,
      duals: rowDual,
      bound: Number(model.info.get("mip_dual_bound")),
    };
  });
}

/** The rows with a price in the elastic program are those whose sum shows that no plan exists. */
async function conflictIn(program: Program, seconds: number): Promise<Row[]> {
  const { values, duals } = await run(toData(program, true), seconds);
  const isBroken = values?.subarray(program.variables.length).some((give) => give > 1e-7);
  return isBroken ? program.rows.filter((_, k) => Math.abs(duals[k]) > 1e-9) : [];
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
    ? await run(toData({ ...program, lower, upper, isWhole: isWhole.map(() => 0) }, false), seconds)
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
  const [data, sign] = [toData(program, false), goal === "max" ? -1 : 1];
  for (const tolerance of TOLERANCES) {
    const found = await run(data, left(), tolerance);
    const isInfeasible =
      found.status === "either"
        ? !(await run(toData({ ...program, goal: "value" }, false), left())).values
        : found.status === "infeasible";
    if (isInfeasible) return { status: "infeasible", conflict: await conflictIn(program, timeLimit) };
    if (found.status === "unbounded" || found.status === "either")
      throw new ModelFault("unbounded", "", program.objectiveCell);
    if (!found.values || (found.status === "stopped" && !isWhole.includes(1))) return { status: "time-out" };

    const values = await polished(program, found.values, timeLimit);
    if (firstBreach(program, values)) continue;
    if (found.status === "stopped")
      return { status: "feasible", values, bound: tidy(sign * found.bound + objective.constant) };
    const hasPrices = !isWhole.includes(1) && goal !== "value";
    return {
      status: "optimal",
      values,
      prices: hasPrices ? Array.from(found.duals, (dual) => tidy(sign * dual)) : undefined,
    };
  }
  return { status: "inexact" };
}
