import type { Messages } from "../messages/index.ts";
import type { ProblemPlan } from "../problem/plan.ts";
import type { Begin } from "./use-work.ts";

/**
 * Runs a search and shows its best total so far. Gives that plan in place of the result if the user stops the search,
 * or if the Worker dies, as it may for lack of memory.
 */
export async function stoppable<Result>(
  begin: Begin,
  m: Messages,
  search: (signal: AbortSignal, onPlan: (plan: ProblemPlan) => void) => Promise<Result>,
): Promise<Result | ProblemPlan> {
  const [{ signal }, stopper] = [begin("solving"), new AbortController()];
  const stop = (): void => stopper.abort();
  signal.addEventListener("abort", stop, { signal: stopper.signal });
  let best: ProblemPlan | undefined;
  function onPlan(plan: ProblemPlan): void {
    if (stopper.signal.aborted) return;
    best = plan;
    begin("solving", { text: m.pane.bestSoFar(plan.total, Math.abs(plan.total - (plan.bound ?? plan.total))), stop });
  }
  try {
    return await search(stopper.signal, onPlan);
  } catch (error) {
    if (!best || signal.aborted) throw error;
    return best;
  } finally {
    stop();
  }
}
