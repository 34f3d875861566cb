// The last search of a problem as the user gave it. Scenarios go on from its plan, so it is kept and not done twice.
import type { ProblemPlan } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Checked } from "../../solver/chain/checked.ts";
import { solveChecked } from "../../solver/chain/solve.ts";
import type { Settings } from "./engine.ts";

let last: { readonly question: unknown; readonly plan: ProblemPlan } | undefined;

/** All that a plan depends on. Distances are only kept for some scenarios, and count only with a longest one. */
function questionOf(problem: Problem, { maximize = false, singleSource = false, timeLimit }: Settings): unknown {
  const { atPlaces, onRoutes, keyed, ...rest } = problem;
  const places = { ...atPlaces, ...keyed?.atPlaces };
  const unused = { rate: undefined, ...(!places["max-distance"] && { distance: undefined }) };
  return [rest, places, { ...onRoutes, ...keyed?.onRoutes, ...unused }, maximize, singleSource, timeLimit];
}

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (ArrayBuffer.isView(a)) {
    const [first, second] = [a, b] as Float64Array[];
    return first.length === second.length && first.every((value, k) => Object.is(value, second[k]));
  }
  return Object.keys({ ...a, ...b }).every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key)));
}

export async function solveAndKeep(
  problem: Problem,
  settings: Settings,
  chain: Checked,
  onPlan?: (plan: ProblemPlan) => void,
): Promise<ProblemPlan> {
  const { timeLimit, near } = settings;
  if (!near) last = undefined;
  const plan = await solveChecked(chain, { timeLimit, near, onPlan });
  if (!near) last = { question: questionOf(problem, settings), plan };
  return plan;
}

export const lastSearch = (problem: Problem, settings: Settings): ProblemPlan | undefined =>
  last && isSame(last.question, questionOf(problem, settings)) ? last.plan : undefined;
