// The optimum of an expansion without yes-or-no decisions, by the lightest means that is exact.
import { breaksMinimums, noFlows, solveApart, type Solved } from "./apart.ts";
import { brokenCause, shortCause } from "./cause.ts";
import { isKept, loadOn, type Expansion } from "./expansion.ts";
import { solveShared } from "./shared.ts";

export interface Linear extends Solved {
  /** Present if shared bounds bind: by arc, what they add to its cost. */
  readonly tolls?: Float64Array;
}

export async function solveLinear(expansion: Expansion, deadline: number): Promise<Linear> {
  const apart = solveApart(expansion);
  if (breaksMinimums(apart.cause)) return { ...noFlows(expansion), cause: apart.cause };
  if (expansion.bundles.every((bundle) => isKept(bundle, apart.on)))
    return { ...apart, cause: apart.cause ?? shortCause(expansion, apart) };

  const { broken, ...flows } = await solveShared(expansion, { ...apart, costs: expansion.arcs.cost }, deadline);
  if (!broken) return { ...flows, loop: apart.loop, cause: shortCause(expansion, flows) };
  return {
    ...noFlows(expansion),
    cause: brokenCause(expansion, broken.bundle, broken.by, loadOn(broken.bundle.arcs, flows.on)),
  };
}
