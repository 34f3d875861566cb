// From decisions to flows. Where they are a network's, the exact simplex finds them, so no search's rounding reaches a
// plan.
import { flowsApart } from "../chain/apart.ts";
import {
  Arcs,
  bounded,
  isKept,
  loadOn,
  slackFor,
  type Bundle,
  type Expansion,
  type Flows,
} from "../chain/expansion.ts";
import { HighsFailure, solveShared } from "../chain/shared.ts";
import { ProblemError } from "../problem-error.ts";
import { sum } from "../quantities.ts";
import { gridFor } from "./spread.ts";
import type { Task } from "./task.ts";

/** What some decisions leave of a problem. */
export interface Fixed {
  /** By site. An open one must send its minimum. */
  readonly open: ArrayLike<number>;
  readonly bundles?: readonly Bundle[];
  /** By arc: 0 for one that may carry nothing. */
  readonly usable?: Uint8Array;
  /** By arc, in place of the task's own. */
  readonly costs?: Float64Array;
  /** A guess at the price of each of the expansion's bundles, which only saves time. */
  readonly tolls?: Float64Array;
}

export const closed = (arcs: readonly number[]): Bundle => ({ arcs, least: 0, most: 0 });

/** The expansion on the arcs that are left, and each one's index in the whole. Undefined if a minimum is cut off. */
function narrowed(
  { expansion, decisions }: Task,
  fixed: Fixed,
): { own: Expansion; kept: Int32Array; indexOf: Int32Array } | undefined {
  const { nodes, arcs, parts } = expansion;
  const { open, usable, bundles = [], costs = arcs.cost } = fixed;
  const { siteOf, sites } = decisions;
  const [indexOf, kept] = [new Int32Array(arcs.count), new Int32Array(arcs.count)];
  for (const bundle of bundles) if (bundle.most === 0) for (const arc of bundle.arcs) indexOf[arc] = -1;
  let [count, isCutOff] = [0, false];
  const ownParts = parts.map((part) => {
    const first = count;
    for (let arc = part.arcs[0], end = part.arcs[1]; arc < end; arc++) {
      const isOut = indexOf[arc] < 0 || (siteOf[arc] >= 0 && !open[siteOf[arc]]) || usable?.[arc] === 0;
      indexOf[arc] = isOut ? -1 : count;
      if (isOut) isCutOff ||= arcs.minimum[arc] > 0;
      else kept[count++] = arc;
    }
    return { ...part, arcs: [first, count] as const };
  });
  if (isCutOff) return undefined;

  const supply = [...nodes.supply];
  sites.forEach((site, k) => open[k] || site.nodes.forEach((node) => (supply[node] = 0)));
  const all = [...expansion.bundles, ...sites.flatMap(({ duties }, k) => (open[k] ? duties : [])), ...bundles];
  const own = bounded(
    {
      nodes: { ...nodes, supply },
      arcs: Arcs.picked({ ...arcs, cost: costs }, kept.subarray(0, count)),
      parts: ownParts,
      bundles: [],
    },
    all.flatMap((bundle) =>
      bundle.most === 0 && bundle.least === 0
        ? []
        : { ...bundle, arcs: bundle.arcs.map((arc) => indexOf[arc]).filter((arc) => arc >= 0) },
    ),
  );
  const { minimum, limit } = own.arcs;
  for (let arc = 0; arc < count; arc++) if (minimum[arc] > limit[arc]) return undefined;
  const isTooMuch = ({ arcs: some, least, most }: Bundle): boolean =>
    least - slackFor(least) > Math.min(most, loadOn(some, limit));
  return own.bundles.some(isTooMuch) ? undefined : { own, kept, indexOf };
}

/** The optimum, if it lacks no more than the task allows. */
export async function solveWithin(task: Task, fixed: Fixed, deadline: number): Promise<Flows | undefined> {
  const { own, kept, indexOf } = narrowed(task, fixed) ?? {};
  if (!own || !kept || !indexOf) return undefined;
  const { nodes, arcs, bundles } = task.expansion;
  const lacksTooMuch = ({ short }: Flows): boolean => sum(short) > task.short + slackFor(task.short);

  let costs = own.arcs.cost;
  const { tolls } = fixed;
  if (tolls?.some(Boolean) && own.bundles.length > 0) {
    costs = costs.slice();
    bundles.forEach((bundle, k) =>
      bundle.arcs.forEach((arc) => indexOf[arc] >= 0 && (costs[indexOf[arc]] += tolls[k])),
    );
    const scale = gridFor(costs);
    for (let arc = 0; arc < costs.length; arc++) costs[arc] = Math.ceil(costs[arc] * scale) / scale;
  }
  const start = flowsApart({ ...own, arcs: { ...own.arcs, cost: costs } });
  if (!start || lacksTooMuch(start)) return undefined;
  const isBest = costs === own.arcs.cost && own.bundles.every((bundle) => isKept(bundle, start.on));
  const found = isBest ? start : await solveShared(own, { ...start, costs }, deadline);
  if ("broken" in found || lacksTooMuch(found)) return undefined;

  const on = new Float64Array(arcs.count);
  for (let arc = 0; arc < own.arcs.count; arc++) if (found.on[arc] > 0) on[kept[arc]] = found.on[arc];
  const leftOver = found.leftOver.map((units, node) => (own.nodes.supply[node] === 0 ? nodes.supply[node] : units));
  return { on, leftOver, short: found.short };
}

/** A step that runs out of time, or that HiGHS fails in, has found nothing. The search goes on without it. */
export function orNothing(error: unknown): undefined {
  if (error instanceof HighsFailure || (error instanceof ProblemError && error.fault === "time-out")) return undefined;
  throw error;
}
