// The search for designs with hubs, charges or single sourcing: a bound, a good plan, and then HiGHS for the proof.
import { routesWhere } from "../network/graph.ts";
import { shapeOf, type Design } from "./design.ts";
import { highsTakes, searchWithHighs } from "./exact.ts";
import { scaleSlopes, walk } from "./heuristics/improve.ts";
import { toggleSites } from "./heuristics/toggle.ts";
import { solveLinear, spreadCharges, type Linear } from "./linear.ts";
import type { Designed } from "./plans.ts";
import { Progress } from "./progress.ts";
import { searchSites } from "./sites/search.ts";

/** In moves for each route: the walk that gives a plan at once, and those of the first round. Later ones are longer. */
const [QUICK_WALK, LONG_WALK] = [50, 400];
/** A round has so many walks, and HiGHS combines so many of their best plans. */
const [WALKS, COMBINED] = [9, 4];
/** In milliseconds: the longest that the first round takes, and the least that HiGHS gets for combining. */
const [ROUND_TIME, COMBINING_TIME] = [10_000, 1500];
/** With no more routes than this, HiGHS is usually done before a round would be. */
const FEW_ROUTES = 1000;
/** With a wider gap than this a proof is unlikely, so HiGHS waits for more rounds. */
const [WIDE_GAP, MORE_ROUNDS] = [0.01, 3];

const hasWalks = ({ singleSource, charges }: Design): boolean => singleSource || charges.some(Boolean);

/** The spread costs are rounded, so a bound on them is not quite one on the true costs. */
const roundedDown = (bound: number): number => bound * (1 - Math.sign(bound) * 1e-11);

/** The spread costs on the sites of a plan. */
function around(design: Design, plan: Designed | undefined): Linear | undefined {
  const open = new Set(plan?.open);
  return plan && solveLinear(design, (place) => !design.isSite[place] || open.has(place));
}

/** Offers the optimum of the spread costs, rounded if each destination must have one source. */
function offerFirst(progress: Progress, linear: Linear): void {
  if (progress.design.singleSource)
    walk(progress, linear, { effort: QUICK_WALK, seed: 0, deadline: progress.deadline });
  else progress.offer(linear.shipped);
}

/** The site search on the spread charges, with demand split freely. Its bound holds for the design itself. */
function searchSplit(progress: Progress): Designed | undefined {
  const { design } = progress;
  const charges = new Float64Array(design.charges.length);
  const relaxed = { ...design, ...shapeOf(spreadCharges(design)), charges, singleSource: false };
  const split: Progress = new Progress(relaxed, progress.after(0.5), (best) => {
    progress.raise(roundedDown(split.bound));
    // Under a count of sites, there is no plan until this search has one.
    const local = progress.best ? undefined : around(design, best);
    if (local) offerFirst(progress, local);
    progress.report();
  });
  searchSites(split);
  progress.raise(roundedDown(Math.min(split.bound, split.cost)));
  return split.best;
}

/** The spread costs on a good choice of sites, if there is a choice. */
function chooseSites(progress: Progress): Linear | undefined {
  const { design } = progress;
  const { isSite, isForced, hasHubs, isShort } = design;
  if (!isSite.some((site, place) => site && !isForced[place]) || (isShort && !hasHubs)) return undefined;
  if (!hasHubs) return around(design, searchSplit(progress));
  // HiGHS needs time to be of use on many routes, and without it these are the only plans.
  toggleSites(
    progress,
    progress.after(highsTakes(design.charges.length, progress.deadline) || hasWalks(design) ? 0.4 : 1),
  );
  return around(design, progress.best);
}

/** The routes of the best plan, and all that a better one could use. */
function routesThatMatter({ design, shipped, cost }: Progress, { bound, regrets }: Linear): number[] {
  const used = new Set(shipped?.routes);
  const limit = cost + 1e-12 * Math.abs(cost);
  return routesWhere(design.graph, (route) => bound + regrets[route] < limit || used.has(route));
}

/** Walks several times, and lets HiGHS combine the routes of the best of those plans. */
async function playRound(progress: Progress, local: Linear, round: number, deadline: number): Promise<void> {
  const start = Date.now();
  const walksEnd = start + 0.7 * (deadline - start);
  const found: { cost: number; routes: readonly number[] }[] = [];
  for (let k = 1; k <= WALKS && (k === 1 || !progress.isOver(walksEnd)); k++) {
    const run = { effort: LONG_WALK * (1 + round), seed: round * WALKS + k, deadline: walksEnd };
    const plan = walk(progress, local, run);
    if (plan) found.push(plan);
  }
  const parents = [...found.sort((a, b) => a.cost - b.cost).slice(0, COMBINED), progress.shipped ?? local.shipped];
  const pool = [...new Set(parents.flatMap(({ routes }) => routes))].sort((a, b) => a - b);
  const end = Math.min(deadline, Date.now() + Math.max(COMBINING_TIME, (Date.now() - start) / 2));
  if (highsTakes(pool.length, end) && !progress.isOver(end)) await searchWithHighs(progress, pool, false, end);
}

export async function searchInGeneral(progress: Progress): Promise<void> {
  const { design, deadline } = progress;
  const linear = solveLinear(design);
  if (!linear) return progress.raise(Infinity);
  progress.raise(linear.bound);
  offerFirst(progress, linear);
  if (progress.best && progress.isOver()) return;
  const local = chooseSites(progress) ?? linear;
  if (local !== linear) offerFirst(progress, local);
  if (!design.singleSource && hasWalks(design) && !progress.isOver()) {
    scaleSlopes(progress, local, progress.after(0.1));
    walk(progress, local, { effort: QUICK_WALK, seed: 0, deadline: progress.after(0.5) });
  }

  const proofBegins = progress.after(0.75);
  for (let round = 0; !progress.isOver(); round++) {
    const routes = routesThatMatter(progress, linear);
    const isWide = progress.cost - progress.bound > WIDE_GAP * Math.abs(progress.cost);
    const roundsFirst = !hasWalks(design) || routes.length <= FEW_ROUTES ? 0 : isWide ? MORE_ROUNDS : 1;
    const fits = highsTakes(routes.length, deadline);
    if (fits && (round >= roundsFirst || Date.now() >= proofBegins))
      return searchWithHighs(progress, routes, true, deadline);
    if (!hasWalks(design)) return;
    const end = fits && Date.now() < proofBegins ? proofBegins : deadline;
    await playRound(progress, local, round, Math.min(end, Date.now() + ROUND_TIME * (1 + round)));
  }
}
