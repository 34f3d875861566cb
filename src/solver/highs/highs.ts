// The one way to HiGHS. It guards the time and the memory, and turns whatever goes wrong there into an outcome.
import type { Highs, Model, ModelData } from "highs";
import type { Builder } from "./builder.ts";
import { scaled } from "./scaling.ts";

/** `stopped`: time ran out. `failed`: HiGHS aborted, gave up or ran out of memory. */
export type Outcome = "optimal" | "infeasible" | "unbounded" | "infeasible-or-unbounded" | "stopped" | "failed";

export interface ProgramOptions {
  /** As `Date.now()` counts. */
  readonly deadline: number;
  /** How far a whole number may be off. */
  readonly tolerance?: number;
  /** A value for each column, to start from. */
  readonly start?: ArrayLike<number>;
  /** Gets each better solution of a mixed-integer program, from inside the search. */
  readonly onSolution?: (values: Float64Array) => void;
  /** Gets the bound of a mixed-integer program whenever HiGHS looks up from its work. */
  readonly onBound?: (bound: number) => void;
}

export interface Answer {
  readonly outcome: Outcome;
  /** The best solution, if one was found. */
  readonly values?: Float64Array;
  /** No solution is cheaper. It is -Infinity if nothing is known. */
  readonly bound: number;
  /** At the optimum of a linear program: the price of each row. */
  readonly duals?: Float64Array;
}

/** HiGHS's own tolerance, and a tighter one for when that let something through a switch that is all but off. */
export const TOLERANCES = [1e-6, 1e-9];
const FEASIBLE_SOLUTION = 2;
/** A search stops once HiGHS has taken this much memory. */
const MOST_BYTES = 650e6;
let loading: Promise<Highs> | undefined;

/** HiGHS is 3.5 MB of WebAssembly, so it is loaded only when a problem needs it. */
export function loadHighs(): Promise<Highs> {
  loading ??= import("highs")
    .then((module) => module.default({ printErr: () => undefined }))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

/** Solves the model as it stands. */
export type Run = (deadline: number, listeners?: Pick<ProgramOptions, "onSolution" | "onBound">) => Outcome;

function runner(highs: Highs, model: Model): Run {
  const { modelStatus: codes, callbackType } = highs.constants;
  const outcomes: Partial<Record<number, Outcome>> = {
    [codes.optimal]: "optimal",
    [codes.empty]: "optimal",
    [codes.infeasible]: "infeasible",
    [codes.unbounded]: "unbounded",
    [codes.unboundedOrInfeasible]: "infeasible-or-unbounded",
    [codes.timeLimit]: "stopped",
  };
  // HiGHS would stop at a gap of 0.01%.
  model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
  return (deadline, listeners) => {
    model.zeroAllClocks();
    model.options.set({ time_limit: Math.min(1e9, Math.max(0.001, (deadline - Date.now()) / 1000)) });
    const { modelStatus } = model.run(
      listeners && {
        [callbackType.mipImprovingSolution]({ data }) {
          if (data.mip_solution) listeners.onSolution?.(data.mip_solution);
        },
        [callbackType.mipInterrupt](event) {
          listeners.onBound?.(event.data.mip_dual_bound ?? -Infinity);
          if (highs.memoryBytes > MOST_BYTES) event.interrupt();
        },
      },
    );
    return outcomes[modelStatus] ?? "failed";
  };
}

/** Lends `work` a model, whose figures must be scaled. Gives undefined if HiGHS aborts. */
export async function withModel<Result>(
  data: ModelData | undefined,
  work: (model: Model, run: Run) => Result,
): Promise<Result | undefined> {
  const highs = await loadHighs();
  try {
    const model = highs.createModel(data);
    try {
      return work(model, runner(highs, model));
    } finally {
      model.dispose();
    }
  } catch (error) {
    if (!(error instanceof Error && error.name === "RuntimeError")) throw error;
    // Its memory may be left in disorder.
    loading = undefined;
    return undefined;
  } finally {
    // Its memory never shrinks.
    if (highs.memoryBytes > MOST_BYTES / 2) loading = undefined;
  }
}

/** Minimises until no gap is left. */
export async function solveProgram(program: Builder, options: ProgramOptions): Promise<Answer> {
  const { deadline, tolerance = TOLERANCES[0], start, onSolution, onBound } = options;
  const { data, columnUnits, rowUnits, totalUnit } = scaled(program);
  const valuesOf = (found: Float64Array): Float64Array => found.map((value, column) => value * columnUnits[column]);
  let values: Float64Array | undefined;
  let bound = -Infinity;
  const answer = await withModel(data, (model, run): Answer => {
    model.options.set({ mip_feasibility_tolerance: tolerance });
    if (start) model.setSolution({ colValue: columnUnits.map((unit, column) => start[column] / unit) });
    const outcome = run(deadline, {
      onSolution(found) {
        values = valuesOf(found);
        onSolution?.(values);
      },
      onBound(known) {
        bound = known * totalUnit;
        onBound?.(bound);
      },
    });
    const solution = model.info.get("primal_solution_status") === FEASIBLE_SOLUTION ? model.getSolution() : undefined;
    if (solution) values = valuesOf(solution.colValue);
    if (data.integrality && outcome === "stopped") bound = Number(model.info.get("mip_dual_bound")) * totalUnit;
    if (outcome !== "optimal") return { outcome, values, bound };
    const duals = data.integrality
      ? undefined
      : solution?.rowDual.map((dual, row) => (dual * totalUnit) / rowUnits[row]);
    return { outcome, values, bound: model.getObjectiveValue() * totalUnit, duals };
  });
  return answer ?? { outcome: "failed", values, bound };
}
