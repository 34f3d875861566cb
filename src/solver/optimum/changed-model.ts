import { isFlat, toMinimise } from "../checks.ts";
import { surveyCosts } from "../cost-survey.ts";
import { toModel, type Model } from "../model.ts";
import type { Problem } from "../types.ts";

/**
 * Checks a problem whose costs differ from those behind `earlier` on the `changed` routes only, without a pass over
 * the other costs. Quantities and limits may differ anywhere. A Float64Array that `earlier` uses in place may have
 * been changed in place, and is then not copied.
 */
export function changedModel(earlier: Model, problem: Problem, changed: readonly number[]): Model {
  const { rows, columns, sign, survey } = earlier;
  const matrix = problem.costs;
  const afresh = (): Model => toModel(problem, sign < 0);
  if (problem.supply.length !== rows || problem.demand.length !== columns) return afresh();

  const fresh = Float64Array.from(changed, (route) =>
    toMinimise(isFlat(matrix) ? matrix[route] : matrix[Math.floor(route / columns)]?.[route % columns], sign),
  );
  const found = surveyCosts(fresh);
  // A cost with more decimals than the others may put them all on another scale.
  const keepsScale = !survey.scale || (found.scale ?? Infinity) <= survey.scale;
  if (found.invalid >= 0 || found.residue || !keepsScale) return afresh();

  let { costs } = earlier;
  if (isFlat(matrix) && sign > 0 && !survey.residue) costs = matrix;
  else if (changed.length > 0) {
    costs = costs.slice();
    changed.forEach((route, k) => (costs[route] = fresh[k]));
  }
  return toModel(problem, sign < 0, { costs, survey: { ...survey, largest: Math.max(survey.largest, found.largest) } });
}
