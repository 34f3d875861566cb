// The optimum of an expansion with yes-or-no decisions, or why there is none.
import { breaksMinimums, noFlows } from "../chain/apart.ts";
import { NO_PLACES } from "../chain/cause.ts";
import type { Decided, Decisions } from "../chain/decisions.ts";
import { ARC, slackFor, usedArcs, type Expansion } from "../chain/expansion.ts";
import { solveLinear } from "../chain/linear.ts";
import type { Cause, Rule } from "../chain/types.ts";
import { ProblemError } from "../problem-error.ts";
import { carefulSum, sum, tidySum } from "../quantities.ts";
import { countCause, isTwoSided, leastShort, rulesOf, shortage, tooLargeForOne } from "./causes.ts";
import { Progress } from "./progress.ts";
import { Search, type Near } from "./search.ts";
import { toTask, type Task } from "./task.ts";

/** The searches work to about this many digits, so a larger cost would drown the others. */
const LARGEST_COST = 1e15;

/**
 * In milliseconds for each arc. With less time, a search starts from the plan with all sites open, to be sure of one.
 */
const TIME_TO_BEGIN = 0.005;

export interface Searched extends Decided {
  /** How much cheaper the optimum could be. It is absent once this plan is proven. */
  readonly gap?: number;
  readonly isProvable?: boolean;
  readonly prices?: Near["prices"];
  readonly cause?: Cause;
  readonly loop?: number[];
}

const noPlan = (expansion: Expansion, { sites }: Decisions, cause: Cause | undefined): Searched => ({
  ...noFlows(expansion),
  open: sites.map(() => false),
  cause,
});

function checkCosts({ arcs, nodes }: Expansion, { lanes, sites }: Decisions): void {
  const lane = lanes.find(({ charge, trucks }) => Math.max(charge, trucks?.cost ?? 0) > LARGEST_COST);
  const arc = lane?.arcs[0] ?? arcs.cost.findIndex((cost) => Math.abs(cost) > LARGEST_COST);
  const site = sites.find(({ cost }) => cost > LARGEST_COST);
  const detail = "is too large to weigh against the other costs";
  if (site) throw new ProblemError("too-large-for-design", { field: "fixed-cost", source: site.place }, detail);
  if (arc < 0) return;
  const [source, destination] = [arcs.from, arcs.to].map((ends) => nodes.place[ends[arc]]);
  const where =
    arcs.kind[arc] === ARC.route ? { route: arcs.index[arc], source, destination } : { source: arcs.index[arc] };
  throw new ProblemError("too-large-for-design", { field: lane ? "charge" : "cost", ...where }, detail);
}

async function searched(task: Task, deadline: number): Promise<Progress> {
  const progress = new Progress(task, deadline);
  const search = new Search(progress);
  await search.begin();
  await search.run();
  return progress;
}

/** Names the rules that leave no complete plan. Too few sites in a plain network still get the best partial one. */
async function fallShort(task: Task, blocked: Cause | undefined, deadline: number): Promise<Searched> {
  const { expansion, decisions, short } = task;
  const all = rulesOf(decisions);
  const none = (cause: Cause): Searched => noPlan(expansion, decisions, cause);
  const isPlain = all.length === 1 && expansion.parts.length === 1 && expansion.parts[0].isSimple;
  const isCount = isPlain && all[0] === "sites";
  if (blocked && !isCount) return none(blocked);
  if (isPlain && all[0] === "single-source" && isTwoSided(expansion))
    return none({ ...NO_PLACES, cause: "single-source" });

  const share = (searches: number): number => Date.now() + (deadline - Date.now()) / searches;
  const fullest = await searched(leastShort(task), share(2));
  const lacking = fullest.best && tidySum(fullest.best.short);
  if (isCount && fullest.best && lacking !== undefined) {
    const plan = (await searched(toTask(expansion, decisions, lacking), deadline)).best ?? fullest.best;
    const places = decisions.sites.flatMap(({ place }, site) => (plan.open[site] ? place : []));
    const unsupplied = Math.max(0, tidySum([sum(expansion.nodes.demand), -sum(expansion.nodes.supply)]));
    const cause: Cause = { ...NO_PLACES, cause: "sites", places, ...shortage(expansion, unsupplied, lacking) };
    return plan.on.some(Boolean) ? { ...plan, cause } : none(cause);
  }
  const rules: Rule[] = [];
  for (const [k, rule] of all.length > 1 ? all.entries() : [])
    if ((await searched(leastShort(task, rule), share(all.length - k))).cost <= short + slackFor(short))
      rules.push(rule);
  const figures = fullest.isProven && lacking !== undefined && shortage(expansion, short, lacking);
  return none(blocked ?? { ...NO_PLACES, cause: "rules", rules: rules.length > 0 ? rules : all, ...figures });
}

/** There is supply for all demand, and no loop that could earn money. */
function mayBeComplete({ nodes, arcs, parts }: Expansion): boolean {
  const sends = new Uint8Array(nodes.place.length);
  for (let arc = 0; arc < arcs.count; arc++) sends[arcs.from[arc]] = 1;
  for (let arc = 0; arc < arcs.count; arc++) if (arcs.cost[arc] < 0 && sends[arcs.to[arc]]) return false;
  return parts.every((part) => sum(nodes.supply.slice(...part.nodes)) >= sum(nodes.demand.slice(...part.nodes)));
}

/** Among the plans that ship as much as could be shipped without the decisions. */
export async function decide(
  expansion: Expansion,
  decisions: Decisions,
  deadline: number,
  onPlan?: (plan: Searched) => void,
  near?: Near,
): Promise<Searched> {
  const miscounted = countCause(decisions);
  if (miscounted) return noPlan(expansion, decisions, miscounted);
  checkCosts(expansion, decisions);
  let [cause, loop]: [Cause?, number[]?] = [];
  function result(best: Decided): Searched {
    const { isProven, cost, bound, isProvable } = progress;
    return {
      ...best,
      cause,
      loop,
      prices: search?.tree.namedPrices,
      ...(!isProven && { gap: cost - bound, isProvable }),
    };
  }
  const progressOn = (short: number): Progress =>
    new Progress(toTask(expansion, decisions, short), deadline, onPlan && ((best) => cause ?? onPlan(result(best))));
  let progress = progressOn(0);
  const hasTime = TIME_TO_BEGIN * expansion.arcs.count < deadline - Date.now();
  let search = hasTime && mayBeComplete(expansion) && !tooLargeForOne(progress.task) ? new Search(progress) : undefined;

  // Solving with all sites open can take as long as a good first plan, so it is left out where that plan is complete.
  if (!(await search?.begin(near))) {
    const relaxed = await solveLinear(expansion, deadline);
    ({ cause, loop } = relaxed);
    if (breaksMinimums(cause)) return noPlan(expansion, decisions, cause);
    if (relaxed.short.some(Boolean)) [progress, search] = [progressOn(tidySum(relaxed.short)), undefined];
    const tooLarge = tooLargeForOne(progress.task);
    if (tooLarge) return noPlan(expansion, decisions, tooLarge);
    progress.raise(carefulSum(usedArcs(relaxed).map((arc) => relaxed.on[arc] * expansion.arcs.cost[arc])));
    progress.offer(relaxed);
    if (!search && !progress.isProven) await (search = new Search(progress)).begin(near);
  }
  if (!progress.isProven) await search?.run();
  if (progress.best) return result(progress.best);
  if (progress.isProven) return fallShort(progress.task, cause, deadline);
  if (cause) return noPlan(expansion, decisions, cause);
  throw new ProblemError("time-out", { field: "timeLimit" }, "ran out before any plan was found");
}
