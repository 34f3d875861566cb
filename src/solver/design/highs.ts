import type { Highs, ModelData } from "highs";

export interface Search {
  readonly outcome: "optimal" | "infeasible" | "stopped";
  /** The best solution, if one was found. */
  readonly values?: ArrayLike<number>;
  readonly bound: number;
}

const FEASIBLE_SOLUTION = 2;
let loading: Promise<Highs> | undefined;

/** HiGHS is 3.5 MB of WebAssembly, so it is loaded only when a problem needs it. */
export function loadHighs(): Promise<Highs> {
  loading ??= import("highs")
    .then((module) => module.default())
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

/** Searches until no gap is left. HiGHS would otherwise stop at 0.01%. */
export async function search(data: ModelData, seconds: number, tolerance: number): Promise<Search> {
  const highs = await loadHighs();
  const { optimal, infeasible, empty } = highs.constants.modelStatus;
  return highs.withModel(data, (model): Search => {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: 0,
      mip_feasibility_tolerance: tolerance,
      time_limit: seconds,
    });
    const { modelStatus } = model.run();
    const values =
      model.info.get("primal_solution_status") === FEASIBLE_SOLUTION ? model.getSolution().colValue : undefined;
    const outcome =
      modelStatus === optimal || modelStatus === empty
        ? "optimal"
        : modelStatus === infeasible
          ? "infeasible"
          : "stopped";
    const isProven = outcome === "optimal";
    return { outcome, values, bound: isProven ? model.getObjectiveValue() : Number(model.info.get("mip_dual_bound")) };
  });
}
