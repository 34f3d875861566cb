import { sum } from "../quantities.ts";
import { breaksMinimums } from "./apart.ts";
import type { Decisions } from "./decisions.ts";
import { bounded, loadOn, slackFor, type Bundle, type Expansion, type Flows } from "./expansion.ts";
import { solveLinear } from "./linear.ts";

/** What some decisions leave of a problem: further bounds, and for each site whether it may be used. */
export interface Fixed {
  readonly bundles: readonly Bundle[];
  readonly open: readonly boolean[];
}

export const closed = (arcs: readonly number[]): Bundle => ({ arcs, least: 0, most: 0 });

/** The optimum within further bounds and without some sites' supply, if it lacks no more than `short`. */
export async function solveWithin(
  expansion: Expansion,
  { sites }: Decisions,
  { bundles, open }: Fixed,
  short: number,
  deadline: number,
): Promise<Flows | undefined> {
  const idle = sites.flatMap((site, k) => (open[k] ? [] : site.nodes));
  const supply = [...expansion.nodes.supply];
  for (const node of idle) supply[node] = 0;
  const own = bounded({ ...expansion, nodes: { ...expansion.nodes, supply } }, bundles);
  const { minimum, limit } = own.arcs;
  if (
    minimum.some((least, arc) => least > limit[arc]) ||
    own.bundles.some(({ arcs, least, most }) => least > Math.min(most, loadOn(arcs, limit)))
  )
    return undefined;
  const found = await solveLinear(own, deadline);
  if (breaksMinimums(found.cause) || sum(found.short) > short + slackFor(short)) return undefined;
  for (const node of idle) found.leftOver[node] = expansion.nodes.supply[node];
  return found;
}
