// The one search for yes-or-no decisions. The tree chooses the sites, with demand split freely and spread costs on the
// routes. Where that is not the whole task, heuristics make plans of its best choice, and HiGHS looks for the proof.
import { keepsCounts, withOpenSites } from "../chain/decisions.ts";
import { usedArcs } from "../chain/expansion.ts";
import type { OpenSite } from "../chain/types.ts";
import { arcsThatMatter } from "./elimination.ts";
import { freeArcs, highsTakes, MOST_ARCS, searchWithHighs } from "./exact.ts";
import { hasWalks, Improver, type Found, type Split } from "./heuristics/improve.ts";
import { Nearby, scopeOf } from "./heuristics/nearby.ts";
import { round } from "./heuristics/rounding.ts";
import type { Scope } from "./program.ts";
import { totalOf, type Progress } from "./progress.ts";
import type { NamedPrices } from "./sites/memory.ts";
import { SiteTree, type Judge } from "./sites/tree.ts";
import { sitesAlone } from "./spread.ts";
import type { Task } from "./task.ts";
import { orNothing, solveWithin } from "./within.ts";

/** The tree's work for each arc before HiGHS is asked. Then it is, if there are few arcs or the gap is wide. */
const [TREE_WORK, SOME_ARCS, WIDE_GAP] = [50_000, 10_000, 0.01];
/** While the tree runs, a much better set of sites is made into a plan only after this much work for each arc. */
const WORK_BETWEEN_PLANS = 1000;
/**
 * The simplex cannot be stopped, so on very many arcs no set is costed that would end beyond the limit by more than the
 * grace.
 */
const [ARCS_PER_MILLISECOND, GRACE] = [2000, 400];
/** The most of the time that may go into choosing the first set of sites; half of it where that is no plan yet. */
const FIRST_SHARE = 0.5;
/** With no more arcs than this, HiGHS is usually done before the heuristics would be. */
const FEW_ARCS = 1000;
/**
 * In moves for each arc: the walks that give a plan at once and soon, and those of the first round. Later ones are
 * longer.
 */
const [FIRST_WALK, QUICK_WALK, LONG_WALK] = [10, 50, 400];
/** A round has so many walks, and HiGHS combines so many of their best plans. */
const [WALKS, COMBINED] = [9, 4];
/** With charges, so many walks of so many moves for each arc first blend the plans. */
const [BLENDS, BLENDING_WALK] = [12, 4000];
/** In milliseconds: the longest that the first round takes, and the least that HiGHS gets for combining. */
const [ROUND_TIME, COMBINING_TIME] = [10_000, 1500];
/** With a wide gap a proof is unlikely, so HiGHS waits for so many rounds. */
const MORE_ROUNDS = 3;
/** A round ends after so many steps nearby that found nothing. */
const IDLE_STEPS = 3;

/** What the search of a similar problem ended with. */
export interface Near {
  readonly sites: readonly OpenSite[];
  readonly prices: NamedPrices;
}

export class Search implements Judge {
  readonly tree: SiteTree;
  private readonly task: Task;
  private readonly relaxed: Task;
  private split?: Split;
  private improver?: Improver;
  private nearby?: Nearby;
  private nextPlans = 0;
  private hasBegun = false;
  /** When the tree must stop, unless it has no set of sites yet. */
  private treeEnd: number;

  constructor(private readonly progress: Progress) {
    this.task = progress.task;
    this.relaxed = sitesAlone(this.task);
    progress.isProvable = this.relaxed === this.task || this.task.expansion.arcs.count <= MOST_ARCS;
    this.treeEnd = progress.after(this.relaxed === this.task ? FIRST_SHARE : FIRST_SHARE / 2);
    this.tree = new SiteTree(this.relaxed, this);
  }

  raise(bound: number): void {
    this.progress.raise(bound);
  }

  isOver(): boolean {
    const { progress, task } = this;
    const reserve = progress.best ? Math.max(0, task.expansion.arcs.count / ARCS_PER_MILLISECOND - GRACE) : 0;
    return progress.isOver(
      Math.min(progress.deadline - reserve, this.split || !this.hasBegun ? this.treeEnd : Infinity),
    );
  }

  get knownCost(): number {
    return this.progress.cost;
  }

  async costOf(open: Uint8Array, tolls?: Float64Array): Promise<number | undefined> {
    const { progress, relaxed, task } = this;
    if (!keepsCounts(task.decisions, open)) return Infinity;
    const flows = await solveWithin(relaxed, { open, tolls }, progress.deadline).then(
      (found) => found ?? null,
      orNothing,
    );
    if (!flows) return flows === null ? Infinity : undefined;
    const trueCost = progress.offer(flows, open);
    if (relaxed === task) {
      if (trueCost < Infinity) this.split ??= { open, flows, cost: trueCost };
      return trueCost < Infinity ? trueCost : undefined;
    }
    const plan = withOpenSites(task.expansion, task.decisions, flows, open);
    const cost = totalOf(relaxed, plan);
    if (this.split && cost >= this.split.cost) return cost;
    const { work } = this.tree.relaxation.offers;
    const isDue = work >= this.nextPlans && (!this.split || this.split.cost - cost > WIDE_GAP * Math.abs(cost));
    if (isDue) this.nextPlans = work + WORK_BETWEEN_PLANS * task.expansion.arcs.count;
    this.split = { open: Uint8Array.from(plan.open, Number), flows, cost };
    if (!progress.best || isDue) await this.firstPlans(this.split, progress.after(0.1)).catch(orNothing);
    return cost;
  }

  private improverFor(split: Split): Improver {
    if (this.improver?.split === split) return this.improver;
    this.nearby = undefined;
    return (this.improver = new Improver(
      this.progress,
      split,
      this.tree.appraise(() => this.progress.isOver(), split),
    ));
  }

  private async firstPlans(split: Split, until: number): Promise<void> {
    const { progress, task } = this;
    const isLarge = task.expansion.arcs.count > FEW_ARCS;
    // The first walk is short, so it may end after the time limit if there would otherwise be no plan.
    if (isLarge && task.decisions.choices.length > 0)
      await this.improverFor(split).walk({
        effort: FIRST_WALK,
        seed: 0,
        deadline: progress.best ? progress.after(0.5) : Infinity,
      });
    if (!progress.best) await round(progress, split, split.flows, until, progress.after(0.5));
  }

  private scopeOfProof(): Scope {
    const { progress, task, tree } = this;
    const isLarge = task.expansion.arcs.count > FEW_ARCS;
    return arcsThatMatter(progress, isLarge ? tree.appraise(() => progress.isOver()) : undefined);
  }

  /** Walks several times and combines the plans, by more walks and then by HiGHS. Then HiGHS looks near the best. */
  private async playRound(improver: Improver, turn: number, deadline: number): Promise<void> {
    const { progress } = this;
    const start = Date.now();
    const [walksEnd, blendsEnd] = [0.6, 0.8].map((share) => start + share * (deadline - start));
    const found: Found[] = [];
    for (let k = 1; hasWalks(this.task) && k <= WALKS && (k === 1 || !progress.isOver(walksEnd)); k++) {
      const plan = await improver.walk({ effort: LONG_WALK * (1 + turn), seed: turn * WALKS + k, deadline: walksEnd });
      if (plan) found.push(plan);
    }
    for (let k = 0; k < BLENDS && !progress.isOver(blendsEnd); k++)
      await improver.blend(found, { effort: BLENDING_WALK, seed: turn * BLENDS + k, deadline: blendsEnd });

    const parents = found
      .sort((a, b) => a.cost - b.cost || 0)
      .slice(0, COMBINED)
      .flatMap(({ arcs }) => arcs);
    const pool = scopeOf(progress, progress.best ? [...parents, ...usedArcs(progress.best)] : improver.shortlist);
    const end = progress.best
      ? Math.min(deadline, Date.now() + Math.max(COMBINING_TIME, (Date.now() - start) / 3))
      : deadline;
    if ((found.length > 0 || !progress.best) && highsTakes(freeArcs(pool), end) && !progress.isOver(end))
      await searchWithHighs(progress, pool, false, end);
    this.nearby ??= new Nearby(progress, improver.shortlist);
    for (let idle = 0; idle < IDLE_STEPS && !progress.isOver(deadline);)
      idle = (await this.nearby.step(deadline)) ? 0 : idle + 1;
  }

  /** The tree proves these by itself. HiGHS gets a turn where the tree's bound has shown itself weak. */
  private async chooseSites(): Promise<void> {
    const { progress, tree } = this;
    const { count } = this.task.expansion.arcs;
    if (count <= MOST_ARCS) {
      this.treeEnd = progress.after(1 / 3);
      await tree.run(TREE_WORK * count);
      this.treeEnd = progress.deadline;
      if (
        !progress.isOver() &&
        (count <= SOME_ARCS || progress.gap > WIDE_GAP) &&
        highsTakes(count, progress.after(0.5))
      )
        await searchWithHighs(progress, this.scopeOfProof(), true, progress.after(0.5));
    }
    await tree.run();
  }

  /** Tries a first set of sites, and says whether it can ship enough. `run` goes on from there. */
  async begin(near?: Near): Promise<boolean> {
    const keyOf = ({ place, product, period }: OpenSite): string => [place, product, period].join();
    const wasOpen = new Set(near?.sites.map(keyOf));
    await this.tree.begin(
      near && { prices: near.prices, open: this.task.decisions.sites.map((site) => wasOpen.has(keyOf(site))) },
    );
    [this.hasBegun, this.treeEnd] = [true, this.progress.deadline];
    return this.split !== undefined;
  }

  async run(): Promise<void> {
    const { progress, task, tree } = this;
    const { deadline } = progress;
    const { count } = task.expansion.arcs;
    if (this.relaxed === task) {
      await this.chooseSites();
      if (this.isOver()) return;
    } else {
      this.treeEnd = progress.after(0.5);
      await tree.run(count <= FEW_ARCS ? 0 : TREE_WORK * count);
    }
    if (this.split && task.decisions.lanes.length > 0 && count > FEW_ARCS && !progress.isOver())
      await this.improverFor(this.split).scaleSlopes(progress.after(0.1)).catch(orNothing);
    if (this.split && hasWalks(task) && count > FEW_ARCS && !progress.isOver())
      await this.improverFor(this.split)
        .walk({ effort: QUICK_WALK, seed: 0, deadline: progress.after(0.5) })
        .catch(orNothing);

    const proofBegins = progress.after(hasWalks(task) || count > SOME_ARCS ? 0.75 : 0.2);
    for (let turn = 0, hasFailed = false, hasTried = false; !progress.isOver(); turn++) {
      const scope = this.scopeOfProof();
      const size = freeArcs(scope);
      progress.isProvable = size <= MOST_ARCS && !hasFailed;
      const roundsFirst = size <= FEW_ARCS || !this.split ? 0 : progress.gap > WIDE_GAP ? MORE_ROUNDS : 1;
      const fits = !hasTried && highsTakes(size, deadline);
      if (fits && (turn >= roundsFirst || Date.now() >= proofBegins)) {
        hasFailed = (await searchWithHighs(progress, scope, true, deadline)) === "failed";
        hasTried = true;
      } else if (this.split) {
        const end = fits ? proofBegins : deadline;
        await this.playRound(
          this.improverFor(this.split),
          turn,
          Math.min(end, Date.now() + ROUND_TIME * (1 + turn)),
        ).catch(orNothing);
        if (!progress.best && !fits && !hasWalks(task)) return;
      } else return tree.run();
    }
  }
}
