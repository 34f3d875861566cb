// The optimum of an expansion with yes-or-no decisions. HiGHS only decides; the quantities are then solved for afresh.
import { highsTakes, OVERRUN } from "../design/exact.ts";
import { solveProgram, TOLERANCES } from "../highs/highs.ts";
import { MAX_DESIGN_ROUTES } from "../limits.ts";
import { ProblemError } from "../problem-error.ts";
import { sum, tidySum } from "../quantities.ts";
import { breaksMinimums, noFlows } from "./apart.ts";
import { NO_PLACES } from "./cause.ts";
import { brokenRules, costOf, withOpenSites, type Decided, type Decisions } from "./decisions.ts";
import { ARC, NOWHERE, slackFor, type Expansion } from "./expansion.ts";
import { quickPlans, toggleSites } from "./heuristic.ts";
import { solveLinear } from "./linear.ts";
import { keepsBounds, meant, grainOf } from "./noise.ts";
import { toProgram } from "./program.ts";
import type { Cause, Rule } from "./types.ts";
import { solveWithin } from "./within.ts";

/** HiGHS works to about this many digits, so a larger cost would drown the others. */
const LARGEST_COST = 1e15;
/** The share of the time for improving a first plan before HiGHS starts. */
const QUICK_SHARE = 0.1;
/** With no more arcs than this, HiGHS is usually done before other sites have been tried. */
const FEW_ARCS = 1000;
const REPORT_EVERY_MS = 250;
/** Solving for the quantities of the last plan may take this long beyond the time limit. */
const GRACE_MS = 500;

export interface Searched extends Decided {
  /** No plan is cheaper. It is absent once this one is proven. */
  readonly bound?: number;
  readonly cause?: Cause;
  readonly loop?: number[];
}

export const noPlan = (expansion: Expansion, { sites }: Decisions, cause: Cause | undefined): Searched => ({
  ...noFlows(expansion),
  open: sites.map(() => false),
  cause,
});

const timeOut = (): ProblemError =>
  new ProblemError("time-out", { field: "timeLimit" }, "ran out before any plan was found");
const orNothing = (error: unknown): undefined => {
  if (error instanceof ProblemError && error.fault === "time-out") return undefined;
  throw error;
};

function checkSize({ arcs, nodes }: Expansion, { lanes, sites }: Decisions): void {
  const size = arcs.kind.filter((kind) => kind === ARC.route).length;
  if (size > MAX_DESIGN_ROUTES)
    throw new ProblemError(
      "too-many-routes",
      { field: "cost", size, most: MAX_DESIGN_ROUTES },
      `has ${size} open routes`,
    );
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

/** The rules without any one of which a plan exists, or else all, and the most that can be supplied under them. */
async function ruleCause(expansion: Expansion, decisions: Decisions, short: number, deadline: number): Promise<Cause> {
  const { lanes, sites, counts, choices } = decisions;
  const applies: Record<Rule, boolean> = {
    sites: counts.length > 0,
    "min-if-open": sites.some(({ duties }) => duties.length > 0),
    "min-if-used": lanes.some(({ least }) => least > 0),
    "single-source": choices.length > 0,
  };
  const all = (Object.keys(applies) as Rule[]).filter((rule) => applies[rule]);
  async function leastShort(without?: Rule): Promise<number> {
    const found = await solveProgram(toProgram(expansion, decisions, { without }).data, { deadline });
    return found.outcome === "optimal" ? meant(found.bound, grainOf(expansion)) : NaN;
  }
  const least = await leastShort();
  const rules: Rule[] = [];
  for (const rule of all.length > 1 ? all : [])
    if ((await leastShort(rule)) <= short + slackFor(short)) rules.push(rule);
  const { nodes, arcs } = expansion;
  const firm = [
    ...nodes.demand.filter((_, node) => nodes.place[node] !== NOWHERE),
    ...arcs.limit.filter((_, arc) => arcs.kind[arc] === ARC.unmet).map((units) => -units),
  ];
  const figures = least >= 0 && {
    amount: tidySum([...firm, -short]),
    reachable: tidySum([...firm, -least]),
    shortfall: tidySum([least, -short]),
  };
  return { ...NO_PLACES, cause: "rules", rules: rules.length > 0 ? rules : all, ...figures };
}

/** Among the plans that ship as much as could be shipped without the decisions. */
export async function searchPlans(
  expansion: Expansion,
  decisions: Decisions,
  deadline: number,
  onPlan?: (plan: Searched) => void,
): Promise<Searched> {
  checkSize(expansion, decisions);
  const relaxed = await solveLinear(expansion, deadline);
  const { cause, loop } = relaxed;
  if (breaksMinimums(cause)) return noPlan(expansion, decisions, cause);
  const short = tidySum(relaxed.short);
  let best: { plan: Decided; cost: number } | undefined;
  let bound = sum(relaxed.on.map((flow, arc) => flow * expansion.arcs.cost[arc]));
  let reportedAt = 0;
  const result = (plan: Decided, cost: number): Searched => ({ ...plan, cause, loop, bound: Math.min(bound, cost) });
  function report(): void {
    if (!best || cause || Date.now() < reportedAt + REPORT_EVERY_MS) return;
    onPlan?.(result(best.plan, best.cost));
    reportedAt = Date.now();
  }
  /** Of two plans with one cost the later stays, since its quantities were solved for exactly. */
  function offer(plan: Decided): boolean {
    const isSound = keepsBounds(expansion, plan) && brokenRules(decisions, plan, plan.open).length === 0;
    const cost = isSound && sum(plan.short) <= short + slackFor(short) ? costOf(expansion, decisions, plan) : NaN;
    const [known, margin] = [best?.cost ?? Infinity, 1e-12 * Math.abs(cost)];
    if (cost <= known + margin) best = { plan, cost };
    report();
    return cost < known - margin;
  }
  offer(withOpenSites(expansion, decisions, relaxed));
  const raise = (known: number): void => void (known > bound && (bound = known));
  const isProven = (): boolean => best !== undefined && best.cost - bound <= 1e-9 * Math.abs(bound);
  const [hunt, size, now] = [{ expansion, decisions, short, offer, raise }, expansion.arcs.count, Date.now()];
  const after = (share: number): number => (highsTakes(size, deadline) ? now + share * (deadline - now) : deadline);
  await quickPlans(hunt, now + QUICK_SHARE * (deadline - now), after(0.5)).catch(orNothing);
  if (best && !isProven() && size > FEW_ARCS)
    await toggleSites(hunt, best.plan, after(2 * QUICK_SHARE)).catch(orNothing);
  if (best && isProven()) return { ...best.plan, cause, loop };

  const grain = grainOf(
    expansion,
    decisions.lanes.flatMap(({ least, trucks }) => [least, trucks?.size ?? 0]),
  );
  for (const tolerance of highsTakes(size, deadline) ? TOLERANCES : []) {
    const program = toProgram(expansion, decisions, { short });
    const found = await solveProgram(program.data, {
      deadline: deadline - OVERRUN * size,
      tolerance,
      start: best && program.valuesOf(best.plan),
      onSolution(values) {
        const { open } = program.boundsOf(values);
        offer(
          withOpenSites(
            expansion,
            decisions,
            program.flowsOf(values, (value) => meant(value, grain)),
            (site) => open[site],
          ),
        );
      },
      onBound(known) {
        raise(known);
        report();
      },
    });
    if (found.outcome.startsWith("infeasible") && !best)
      return noPlan(expansion, decisions, cause ?? (await ruleCause(expansion, decisions, short, deadline)));
    raise(found.bound);
    const fixed = found.values && program.boundsOf(found.values);
    const flows =
      fixed &&
      (await solveWithin(expansion, decisions, fixed, short, Math.max(deadline, Date.now() + GRACE_MS)).catch(
        orNothing,
      ));
    if (flows) offer(withOpenSites(expansion, decisions, flows, (site) => fixed.open[site]));
    if (best && found.outcome === "optimal" && isProven()) return { ...best.plan, cause, loop };
    if (found.outcome !== "optimal") break;
  }
  if (best) return result(best.plan, best.cost);
  if (cause) return noPlan(expansion, decisions, cause);
  throw timeOut();
}
