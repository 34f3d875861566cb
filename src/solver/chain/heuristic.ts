// Good plans at once: solves with what is paid once spread over the flows, closes what breaks a rule, and tries other sites.
import { brokenRules, isUsed, withOpenSites, type Decided, type Decisions, type Lane } from "./decisions.ts";
import { loadOn, slackFor, type Bundle, type Expansion, type Flows } from "./expansion.ts";
import { Spread } from "./spread.ts";
import { closed, solveWithin, type Fixed } from "./within.ts";

const MOST_ROUNDS = 10;
/** Of the routes that break a rule, these shares are tried in turn. */
const SHARES = [0.5, 0.1, 0];
/** A route is raised to its minimum if it carries more than this share of it. */
const KEPT_FROM = [0.5, 0];

export interface Hunt {
  readonly expansion: Expansion;
  readonly decisions: Decisions;
  /** The most that a plan may lack. */
  readonly short: number;
  /** Says whether the plan is the best so far. */
  readonly offer: (plan: Decided) => boolean;
  readonly raise: (bound: number) => void;
}

/** Ways to rule out some of what breaks a rule, the boldest first. */
function* mends({ expansion, decisions }: Hunt, flows: Flows, fixed: Fixed): Generator<Fixed> {
  const { lanes, sites, counts, choices } = decisions;
  const load = (arcs: readonly number[]): number => loadOn(arcs, flows.on);
  const lacks = ({ arcs, least }: Pick<Bundle, "arcs" | "least">): boolean => load(arcs) < least - slackFor(least);
  const withMore = (more: readonly Bundle[], open = fixed.open): Fixed => ({
    bundles: [...fixed.bundles, ...more],
    open,
  });
  const isWorking = (site: number): boolean => sites[site].isForced || isUsed(sites[site], expansion, flows);
  const spare = counts.flatMap(({ sites: own, most }) =>
    own.filter(isWorking).length > most ? own.filter(isWorking) : [],
  );
  const weak = [...sites.keys()].filter((k) => isWorking(k) && sites[k].duties.some(lacks));
  for (const site of (spare.length > 0 ? spare : weak).sort((a, b) => load(sites[a].arcs) - load(sites[b].arcs))) {
    if (!sites[site].isForced) yield withMore([closed(sites[site].arcs)], fixed.open.with(site, false));
    if (spare.length === 0) yield withMore(sites[site].duties);
  }
  if (spare.length + weak.length > 0) return;

  const byLoad = choices.map((sources) => sources.toSorted((a, b) => load(b) - load(a)));
  const split = byLoad.filter(([, second]) => load(second) > 0).sort((a, b) => load(b[0]) - load(a[0]));
  const thin = lanes
    .filter((lane) => lacks(lane) && load(lane.arcs) > 0)
    .sort((a, b) => load(a.arcs) / a.least - load(b.arcs) / b.least);
  const closing = (some: typeof byLoad, own: typeof lanes): Fixed =>
    withMore([...some.flatMap((sources) => sources.slice(1)), ...own.map(({ arcs }) => arcs)].map(closed));
  if (split.length + thin.length === 0) return;
  yield closing(
    byLoad.filter(([first]) => load(first) > 0),
    lanes.filter(lacks),
  );
  // With every route either closed or held to its minimum, no other one can turn thin.
  for (const part of split.length === 0 ? KEPT_FROM : []) {
    const isKept = ({ arcs, least }: Lane): boolean => load(arcs) > part * least;
    const decided = lanes.filter(({ least }) => least > 0);
    yield withMore(
      decided.map((lane) =>
        isKept(lane) ? { arcs: lane.arcs, least: lane.least, most: Infinity } : closed(lane.arcs),
      ),
    );
  }
  const share = <Item>(items: Item[], part: number): Item[] =>
    items.slice(0, Math.max(1, Math.ceil(part * items.length)));
  for (const part of SHARES) yield closing(share(split, part), share(thin, part));
  yield withMore([
    ...share(split, 0).map(([first]) => closed(first)),
    ...share(thin, 0).map(({ arcs, least }) => ({ arcs, least, most: Infinity })),
  ]);
}

/** Offers each plan that it comes across. It looks for a first one until `deadline`, and for better ones `until` then. */
export async function quickPlans(hunt: Hunt, until: number, deadline: number): Promise<void> {
  const { expansion, decisions, short, offer } = hunt;
  const spread = new Spread(expansion, decisions);
  let [fixed, applied]: [Fixed, Expansion] = [{ bundles: [], open: decisions.sites.map(() => true) }, spread.applied()];
  let flows = await solveWithin(applied, decisions, fixed, short, deadline);
  if (flows) hunt.raise(spread.boundOf(applied, flows.on));
  for (let plans = 0; flows && Date.now() < (plans > 0 ? until : deadline) && plans < MOST_ROUNDS;) {
    const [last, plan] = [flows, withOpenSites(expansion, decisions, flows)];
    const isSound = brokenRules(decisions, plan, plan.open).length === 0;
    if (isSound) {
      offer(plan);
      plans++;
    }
    spread.follow(last.on);
    applied = spread.applied();
    flows = undefined;
    for (const next of isSound ? [fixed] : mends(hunt, last, fixed)) {
      if (Date.now() > deadline) return;
      flows = await solveWithin(applied, decisions, next, short, deadline);
      if (flows) fixed = next;
      if (flows) break;
    }
    if (isSound && flows?.on.every((flow, arc) => flow === last.on[arc])) return;
  }
}

/** Closes, opens and swaps one site at a time, as long as that pays. */
export async function toggleSites(hunt: Hunt, first: Decided, until: number): Promise<void> {
  const { expansion, decisions, short, offer } = hunt;
  const { sites, counts, lanes, choices } = decisions;
  if (choices.length > 0 || lanes.some(({ least }) => least > 0)) return;
  const spread = new Spread(expansion, decisions);
  spread.follow(first.on);
  const applied = spread.applied(false);
  let { open } = first;
  async function pays(changed: readonly number[]): Promise<boolean> {
    const next = open.map((isOpen, site) => isOpen !== changed.includes(site));
    const isAllowed = counts.every(({ sites: own, least, most }) =>
      ((count) => count >= least && count <= most)(own.filter((site) => next[site]).length),
    );
    const bundles = isAllowed ? sites.flatMap((site, k) => (next[k] ? site.duties : [closed(site.arcs)])) : undefined;
    const flows = bundles && (await solveWithin(applied, decisions, { bundles, open: next }, short, until));
    const plan = flows && withOpenSites(expansion, decisions, flows, (site) => next[site]);
    if (!plan || !offer(plan)) return false;
    ({ open } = plan);
    return true;
  }
  const free = [...sites.keys()].filter((site) => !sites[site].isForced);
  function* swaps(): Generator<number[]> {
    for (const a of free)
      for (const b of free) if (open[a] && !open[b] && sites[a].period === sites[b].period) yield [a, b];
  }
  for (let isBetter = true; isBetter;) {
    isBetter = false;
    for (const moves of [free.map((site) => [site]), swaps()]) {
      for (const move of isBetter ? [] : moves) {
        if (Date.now() > until) return;
        if (await pays(move)) isBetter = true;
      }
    }
  }
}
