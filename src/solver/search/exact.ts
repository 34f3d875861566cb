// The search by HiGHS, on all arcs that matter or on a few. It only decides; the quantities are then solved for afresh.
import { grainOf, meant } from "../chain/noise.ts";
import { solveProgram, TOLERANCES } from "../highs/highs.ts";
import { Program, type Scope } from "./program.ts";
import type { Progress } from "./progress.ts";
import { orNothing, solveWithin } from "./within.ts";

/** More arcs would take it past 1 GB. */
export const MOST_ARCS = 60_000;
/**
 * In milliseconds for each arc: what HiGHS needs to be of any use, and how long it may go without a look at the clock.
 */
const [TIME_NEEDED, OVERRUN] = [0.2, 0.05];
/** Solving for the quantities of the last plan may take this long beyond the time limit. */
const GRACE = 500;
/** HiGHS proves an optimum to this share of the total. */
const PRECISION = 1e-9;

export const highsTakes = (arcs: number, deadline: number): boolean =>
  arcs <= MOST_ARCS && arcs * TIME_NEEDED < deadline - Date.now();

export function freeArcs({ least, most }: Scope): number {
  let count = 0;
  for (let arc = 0; arc < most.length; arc++) if (most[arc] > least[arc]) count++;
  return count;
}

/**
 * Searches the plans within a scope, from the best so far, which must be one of them. Only if no better plan lies
 * outside it, `isProof`, does the bound count.
 */
export async function searchWithHighs(
  progress: Progress,
  scope: Scope,
  isProof: boolean,
  deadline: number,
): Promise<"done" | "stopped" | "failed"> {
  const { task } = progress;
  const program = new Program(task, scope);
  const grain = grainOf(task.expansion, task.decisions);
  function onBound(bound: number): void {
    // A bound that reaches the best plan counts only once HiGHS has finished.
    if (isProof && bound < progress.cost - PRECISION * Math.abs(bound)) progress.raise(bound);
    progress.report();
  }
  async function offerExactly(values: Float64Array): Promise<boolean> {
    const fixed = program.fixedBy(values);
    return (
      progress.offer(await solveWithin(task, fixed, Math.max(progress.deadline, Date.now() + GRACE)), fixed.open) <
      Infinity
    );
  }
  for (const tolerance of TOLERANCES) {
    progress.report(true);
    // What HiGHS finds on its way stands only until its quantities have been solved for.
    const { best, cost } = progress;
    let taken: Float64Array | undefined;
    function onSolution(values: Float64Array): void {
      const before = progress.cost;
      if (
        progress.offer(
          program.flowsOf(values, (value) => meant(value, grain)),
          program.openIn(values),
        ) < before
      )
        taken = values;
    }
    const options = {
      deadline: deadline - OVERRUN * freeArcs(scope),
      tolerance,
      start: best && program.valuesOf(best),
      onSolution,
      onBound,
    };
    const { outcome, values, bound } = await solveProgram(program.builder, options);
    const rough = { best: progress.best, cost: progress.cost };
    Object.assign(progress, { best, cost });
    try {
      const isNew = taken ?? !(bound >= cost - PRECISION * progress.size);
      if (values && isNew && !(await offerExactly(values)) && taken) await offerExactly(taken);
    } catch (error) {
      orNothing(error);
      Object.assign(progress, rough);
      return "stopped";
    }
    const isTight = outcome === "optimal" && Math.abs(progress.cost - bound) <= PRECISION * progress.size;
    if (isTight || (outcome.startsWith("infeasible") && !progress.best)) {
      if (isProof) progress.raise(Infinity);
      return "done";
    }
    onBound(bound);
    if (outcome === "stopped" || outcome === "failed") return outcome;
  }
  return "failed";
}
