// The search for designs with hubs, charges or single sourcing: a bound, a good plan, and then HiGHS for the proof.
import { routesWhere } from "../network/graph.ts";
import { sum } from "../quantities.ts";
import { shapeOf, type Design } from "./design.ts";
import { highsTakes, searchWithHighs } from "./exact.ts";
import { Improver, type Found } from "./heuristics/improve.ts";
import { toggleSites } from "./heuristics/toggle.ts";
import { solveLinear, spreadCharges, type Linear } from "./linear.ts";
import type { Designed } from "./plans.ts";
import { Progress } from "./progress.ts";
import { searchSites } from "./sites/search.ts";

/** In moves for each route: the walk that gives a plan at once, and those of the first round. Later ones are longer. */
const [QUICK_WALK, LONG_WALK] = [50, 400];
/** A round has so many walks, and HiGHS combines so many of their best plans. */
const [WALKS, COMBINED] = [9, 4];
/** With charges, so many walks of so many moves for each route first blend the plans. */
const [BLENDS, BLENDING_WALK] = [12, 4000];
/** In milliseconds: the longest that the first round takes, and the least that HiGHS gets for combining. */
const [ROUND_TIME, COMBINING_TIME] = [10_000, 1500];
/** With no more routes than this, HiGHS is usually done before a round would be. */
const FEW_ROUTES = 1000;
/** With a wider gap than this a proof is unlikely, so HiGHS waits for more rounds. */
const [WIDE_GAP, MORE_ROUNDS] = [0.01, 3];

const hasWalks = ({ singleSource, charges }: Design): boolean => singleSource || sum(charges) > 0;

/** The spread costs are rounded, so a bound on them is not quite one on the true costs. */
const roundedDown = (bound: number): number => bound * (1 - Math.sign(bound) * 1e-11);

/** The spread costs on the sites of a plan. */
function around(design: Design, plan: Designed | undefined): Linear | undefined {
  const open = new Set(plan?.open);
  return plan && solveLinear(design, (place) => !design.isSite[place] || open.has(place));
}

/** Offers the optimum of the spread costs, rounded if each destination must have one source. */
function begin(progress: Progress, linear: Linear): Improver {
  const improver = new Improver(progress, linear);
  if (progress.design.singleSource) improver.walk({ effort: QUICK_WALK, seed: 0, deadline: progress.deadline });
  else progress.offer(linear.shipped);
  return improver;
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
    if (local) begin(progress, local);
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

/** Walks several times, and combines the plans: by more walks, and then by HiGHS. */
async function playRound(progress: Progress, improver: Improver, round: number, deadline: number): Promise<void> {
  const start = Date.now();
  const [walksEnd, blendsEnd] = [0.65, 0.85].map((share) => start + share * (deadline - start));
  const found: Found[] = [];
  for (let k = 1; k <= WALKS && (k === 1 || !progress.isOver(walksEnd)); k++) {
    const plan = improver.walk({ effort: LONG_WALK * (1 + round), seed: round * WALKS + k, deadline: walksEnd });
    if (plan) found.push(plan);
  }
  for (let k = 0; k < BLENDS && !progress.design.singleSource && !progress.isOver(blendsEnd); k++)
    improver.blend(found, { effort: BLENDING_WALK, seed: round * BLENDS + k, deadline: blendsEnd });

  const parents = [
    ...found.sort((a, b) => a.cost - b.cost).slice(0, COMBINED),
    progress.shipped ?? improver.linear.shipped,
  ];
  const pool = [...new Set(parents.flatMap(({ routes }) => routes))].sort((a, b) => a - b);
  const end = Math.min(deadline, Date.now() + Math.max(COMBINING_TIME, (Date.now() - start) / 3));
  if (highsTakes(pool.length, end) && !progress.isOver(end)) await searchWithHighs(progress, pool, false, end);
}

export async function searchInGeneral(progress: Progress): Promise<void> {
  const { design, deadline } = progress;
  const isDone = (): boolean => progress.isOver(progress.best ? deadline : Infinity);
  if (isDone()) return;
  const linear = solveLinear(design);
  if (!linear) return progress.raise(Infinity);
  progress.raise(linear.bound);
  let improver = begin(progress, linear);
  const local = isDone() ? undefined : chooseSites(progress);
  if (local && !isDone()) improver = begin(progress, local);
  if (!design.singleSource && hasWalks(design)) {
    if (!progress.isOver()) improver.scaleSlopes(progress.after(0.1));
    if (!progress.isOver()) improver.walk({ effort: QUICK_WALK, seed: 0, deadline: progress.after(0.5) });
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
    await playRound(progress, improver, round, Math.min(end, Date.now() + ROUND_TIME * (1 + round)));
  }
}
