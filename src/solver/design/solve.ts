import { DEFAULT_TIME_LIMIT, MAX_DESIGN_ROUTES, MAX_SITE_ROUTES } from "../limits.ts";
import { networkFlows } from "../network/optimum.ts";
import { emptyPlan, solveGraph } from "../network/solve.ts";
import { ProblemError } from "../problem-error.ts";
import { sum } from "../quantities.ts";
import { asNetwork } from "../table-places.ts";
import type { Bottleneck, DesignOptions, DesignPlan, DesignProblem } from "../types.ts";
import { fullestPlan, singleSourceCause } from "./causes.ts";
import { checkSize, hasCount, toDesign, type Design, type DesignNetwork, type SiteRules } from "./design.ts";
import { searchInGeneral } from "./general.ts";
import { costed, countOf, type Designed, type Shipped } from "./plans.ts";
import { Progress } from "./progress.ts";
import { searchSites } from "./sites/search.ts";

export type { Designed, SiteRules };

export interface DesignExtras {
  readonly sites?: SiteRules;
  /** As the option of that name, with routes and open sites. */
  readonly onPlan?: (best: Designed) => void;
}

const isSitesAlone = ({ hasHubs, singleSource, charges }: Design): boolean =>
  !hasHubs && !singleSource && sum(charges) === 0;

async function search(progress: Progress): Promise<void> {
  const { design } = progress;
  if (!isSitesAlone(design)) await searchInGeneral(progress);
  // All supply must ship, so there is nothing to choose.
  else if (design.isShort) progress.raise(Infinity);
  else searchSites(progress);
}

function impossible(design: Design, bottleneck: Bottleneck): Designed {
  const plan = { ...emptyPlan(design.graph, bottleneck), transportTotal: 0, fixedTotal: 0, chargeTotal: 0, bound: 0 };
  return { plan, routes: [], open: [] };
}

/** The partial plan for a count of sites that may be too low. `otherwise` is the cause if more sites would ship no more. */
async function fallShort({ design, deadline }: Progress, relaxed: Designed, otherwise?: Bottleneck): Promise<Designed> {
  async function best(variant: Design, share: number): Promise<Shipped | undefined> {
    const progress = new Progress(variant, Date.now() + share * (deadline - Date.now()));
    await search(progress);
    return progress.shipped;
  }
  const { cause, plan, ...rest } = await fullestPlan(design, best);
  const isToBlame = sum(plan.short) > sum(relaxed.plan.short) * (1 + 1e-12);
  const bottleneck = isToBlame ? cause : (otherwise ?? cause);
  if (design.singleSource || plan.shipments.length === 0) return impossible(design, bottleneck);
  return { ...rest, plan: { ...plan, status: "infeasible", bottleneck } };
}

async function decide(progress: Progress): Promise<Designed> {
  const { design } = progress;
  const { graph, singleSource } = design;
  const flows = networkFlows(graph);
  const relaxed = costed(design, solveGraph(graph, flows));
  const { bottleneck } = relaxed.plan;
  if (bottleneck) {
    if (singleSource || bottleneck.cause === "minimums") return impossible(design, bottleneck);
    return countOf(design, relaxed.open) > design.most ? fallShort(progress, relaxed, bottleneck) : relaxed;
  }
  const cause = singleSource ? singleSourceCause(design) : undefined;
  if (cause && cause.places.length > 0) return impossible(design, cause);
  checkSize(design, isSitesAlone(design) ? MAX_SITE_ROUTES : MAX_DESIGN_ROUTES);

  progress.raise(graph.sign * relaxed.plan.transportTotal);
  if (!singleSource)
    progress.offer({ routes: relaxed.routes, units: relaxed.routes.map((route) => flows.units[route]) });
  if (!progress.isProven) await search(progress);
  const { result } = progress;
  if (result) return result;
  if (!progress.isProven)
    throw new ProblemError("time-out", { field: "timeLimit" }, "ran out before any plan was found");
  return cause && !hasCount(design) ? impossible(design, cause) : fallShort(progress, relaxed, cause);
}

/** As solveDesign, for a network, with rules for its sites, and with each shipment's route. */
export async function designNetwork(
  network: DesignNetwork,
  { maximize = false, timeLimit = DEFAULT_TIME_LIMIT }: Omit<DesignOptions, "onPlan">,
  { sites, onPlan }: DesignExtras = {},
): Promise<Designed> {
  if (!(timeLimit > 0))
    throw new ProblemError("negative", { field: "timeLimit" }, "must be a number of seconds above 0");
  const deadline = Date.now() + 1000 * timeLimit;
  return decide(new Progress(toDesign(network, maximize, sites), deadline, onPlan));
}

/**
 * Finds the optimum of a table or network with fixed costs, route charges or single sourcing. If time runs out
 * first, the plan is the best one found, with the status `feasible`.
 *
 * @throws ProblemError if the input is malformed, the constraints do not combine, or no plan is found in time.
 */
export async function solveDesign(problem: DesignProblem, options: DesignOptions = {}): Promise<DesignPlan> {
  const { onPlan } = options;
  if ("from" in problem)
    return (await designNetwork(problem, options, { onPlan: onPlan && (({ plan }) => onPlan(plan)) })).plan;
  const { network, planOf, rethrow } = asNetwork(problem);
  const extras: DesignExtras = { onPlan: onPlan && (({ plan }) => onPlan(planOf(plan))) };
  return planOf((await designNetwork(network, options, extras).catch(rethrow)).plan);
}
