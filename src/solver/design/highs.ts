import type { Highs, Model, ModelData } from "highs";

export interface SearchOptions {
  /** As `Date.now()` counts. */
  readonly deadline: number;
  /** How far a whole number may be off. The default is HiGHS's own. */
  readonly tolerance?: number;
  /** A value for each column, to start from. */
  readonly start?: ArrayLike<number>;
  /** Gets each better solution of a mixed-integer program, from inside the search. */
  readonly onSolution?: (values: Float64Array, bound: number) => void;
  /** Gets the bound of a mixed-integer program whenever HiGHS looks up from its work. */
  readonly onBound?: (bound: number) => void;
}

export interface Search {
  /** `failed`: HiGHS aborted or ran out of memory. */
  readonly outcome: "optimal" | "infeasible" | "unbounded" | "infeasible-or-unbounded" | "stopped" | "failed";
  /** The best solution, if one was found. */
  readonly values?: Float64Array;
  /** No solution is cheaper. It is -Infinity if nothing is known. */
  readonly bound: number;
  /** At the optimum of a linear program: the price of each row, and the reduced cost of each column. */
  readonly duals?: Float64Array;
  readonly reducedCosts?: Float64Array;
}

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

function outcomeOf({ constants: { modelStatus: codes } }: Highs, status: number): Search["outcome"] {
  if (status === codes.optimal || status === codes.empty) return "optimal";
  if (status === codes.infeasible) return "infeasible";
  if (status === codes.unbounded) return "unbounded";
  return status === codes.unboundedOrInfeasible ? "infeasible-or-unbounded" : "stopped";
}

function run(highs: Highs, model: Model, isLinear: boolean, options: SearchOptions): Search {
  const { deadline, tolerance = 1e-6, start, onSolution, onBound } = options;
  const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
  model.options.set({
    output_flag: false,
    mip_rel_gap: 0,
    mip_abs_gap: 0,
    mip_feasibility_tolerance: tolerance,
    time_limit: Math.min(1e9, Math.max(0.001, (deadline - Date.now()) / 1000)),
  });
  if (start) model.setSolution({ colValue: Float64Array.from(start) });
  const { modelStatus } = model.run({
    [mipImprovingSolution]({ data }) {
      if (data.mip_solution) onSolution?.(data.mip_solution, data.mip_dual_bound ?? -Infinity);
    },
    [mipInterrupt](event) {
      onBound?.(event.data.mip_dual_bound ?? -Infinity);
      if (highs.memoryBytes > MOST_BYTES) event.interrupt();
    },
  });
  const outcome = outcomeOf(highs, modelStatus);
  const solution = model.info.get("primal_solution_status") === FEASIBLE_SOLUTION ? model.getSolution() : undefined;
  const values = solution?.colValue;
  if (outcome !== "optimal")
    return {
      outcome,
      values,
      bound: isLinear || outcome !== "stopped" ? -Infinity : Number(model.info.get("mip_dual_bound")),
    };
  const prices = isLinear && { duals: solution?.rowDual, reducedCosts: solution?.colDual };
  return { outcome, values, bound: model.getObjectiveValue(), ...prices };
}

/** Minimises until no gap is left, where HiGHS would stop at 0.01%. */
export async function search(data: ModelData, options: SearchOptions): Promise<Search> {
  const highs = await loadHighs();
  const isLinear = !Array.from(data.integrality ?? []).some(Boolean);
  let last: Pick<Search, "values" | "bound"> = { bound: -Infinity };
  const onSolution = (values: Float64Array, bound: number): void => {
    last = { values, bound };
    options.onSolution?.(values, bound);
  };
  try {
    return highs.withModel(isLinear ? { ...data, integrality: undefined } : data, (model) =>
      run(highs, model, isLinear, { ...options, onSolution }),
    );
  } catch (error) {
    // Whatever was thrown may have left its memory in disorder.
    loading = undefined;
    if (!(error instanceof Error && error.name === "RuntimeError")) throw error;
    return { outcome: "failed", ...last };
  } finally {
    // Its memory never shrinks.
    if (highs.memoryBytes > MOST_BYTES / 2) loading = undefined;
  }
}
