// Bounds that products share make a linear program, which HiGHS solves.
import { withModel } from "../highs/highs.ts";
import { ProblemError } from "../problem-error.ts";
import { sum } from "../quantities.ts";
import { isKept, loadOn, slackFor, type Bundle, type Expansion, type Flows } from "./expansion.ts";
import { grainOf, keepsBounds, meant } from "./noise.ts";
import { Restricted, type Start } from "./restricted.ts";

export interface Shared extends Flows {
  /** By arc: what the shared bounds add to its cost at the optimum. */
  readonly tolls: Float64Array;
  /** A bound that no flows can keep, and by how much they miss it. */
  readonly broken?: { readonly bundle: Bundle; readonly by: number };
}

/** HiGHS gave no answer, or a wrong one. A search goes on without it. */
export class HighsFailure extends Error {}

function optimum(expansion: Expansion, program: Restricted, leastShort: number): Shared {
  const grain = grainOf(expansion);
  function solved(...weights: Parameters<Restricted["optimise"]>[0]): Shared {
    const outcome = program.optimise(weights);
    if (outcome === "stopped")
      throw new ProblemError("time-out", { field: "timeLimit" }, "ran out before any plan was found");
    if (outcome !== "optimal") throw new HighsFailure(`HiGHS ended as ${outcome}.`);
    return { ...program.flows((value) => meant(value, grain)), tolls: program.tolls };
  }
  // Flows that lack no more than the parts do alone are the best, whatever a shortfall was taken to cost.
  let dearest = 0;
  for (const cost of expansion.arcs.cost) dearest = Math.max(dearest, Math.abs(cost));
  const first = solved(1, 16 * Math.min(1e6, 1 + dearest / program.costUnit));
  if (sum(first.short) <= leastShort + slackFor(leastShort) && keepsBounds(expansion, first)) return first;

  const fullest = solved(0, 1);
  const bundle = expansion.bundles.find((one) => !isKept(one, fullest.on));
  if (bundle) {
    const load = loadOn(bundle.arcs, fullest.on);
    return { ...fullest, broken: { bundle, by: meant(Math.max(bundle.least - load, load - bundle.most), grain) } };
  }
  program.settle(sum(fullest.short));
  const last = solved(1, 0);
  if (!keepsBounds(expansion, last)) throw new HighsFailure("The quantities from HiGHS break a bound.");
  return last;
}

/** The cheapest flows within all bounds, among those that ship as much as can be shipped. */
export async function solveShared(expansion: Expansion, start: Start, deadline: number): Promise<Shared> {
  const found = await withModel(undefined, (model, run) =>
    optimum(expansion, new Restricted(expansion, start, model, () => run(deadline)), sum(start.short)),
  );
  if (!found) throw new HighsFailure("HiGHS aborted.");
  return found;
}
