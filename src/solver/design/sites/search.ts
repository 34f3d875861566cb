// Which sites to open, by branch and bound on a Lagrangian relaxation, after Görtz and Klose.
import { routesFrom, shipOn } from "../plans.ts";
import type { Progress } from "../progress.ts";
import { ascend, type Effort, type Goal } from "./ascent.ts";
import { Branching } from "./branching.ts";
import { CLOSED, FREE, OPEN, toMarket, type Market } from "./market.ts";
import { fairPrices } from "./prices.ts";
import { Queue, type Branch } from "./queue.ts";
import { Relaxation } from "./relaxation.ts";
import { ceilingOf, totalStep } from "./totals.ts";
import { findTwins } from "./twins.ts";

/** The root climbs in rounds, and tries a set of sites after each, since a better plan is a better target. */
const AT_ROOT = [0.35, 0.2, 0.12, 0.08, 0.05].map((stride): Effort => ({ steps: 50, stride, pace: 0 }));
const AT_BRANCH: Effort = { steps: 200, stride: 1, pace: 0.25 };
const ON_TRIAL: Effort = { steps: 100, stride: 0.8, pace: 0.3 };
/** The target lies this share of the gap above the best plan. */
const OVERSHOOT = 0.12;
/** The most that trials take of all work, and the branches explored in dives for each other one. */
const [TRIAL_SHARE, DIVE_SHARE] = [0.33, 0.2];
/** What the simplex takes for each route and each place, in the relaxation's measure of work. */
const [WORK_PER_ROUTE, WORK_PER_PLACE] = [30, 500];
/** The simplex cannot be stopped, so a search on very many routes ends early by what it may take beyond the grace. */
const [ROUTES_PER_MILLISECOND, GRACE] = [3000, 400];
/** Beyond this many bytes of waiting branches, the search goes depth first. */
const QUEUE_BYTES = 150e6;
const MOST_REMEMBERED = 50_000;
/** Where totals have no common step that a double can show, those that differ by less than this share are equal. */
const SAME_TOTAL = 1e-11;

class SiteSearch implements Goal {
  private readonly market: Market;
  private readonly relaxation: Relaxation;
  private readonly branching: Branching;
  private readonly twins: Int32Array;
  private readonly step: number;
  private readonly ceiling: number;
  private readonly queue = new Queue();
  /** Sets of sites that are known to be no better than the best plan. */
  private readonly tried = new Set<string>();
  private trialWork = 0;
  private stride = AT_BRANCH.stride;

  constructor(private readonly progress: Progress) {
    this.market = toMarket(progress.design);
    this.relaxation = new Relaxation(this.market);
    this.branching = new Branching(this.market.states.length);
    this.twins = findTwins(this.market);
    this.step = totalStep(progress.design);
    this.ceiling = ceilingOf(this.market);
  }

  get floor(): number {
    return this.progress.bound;
  }

  get cutoff(): number {
    const { cost } = this.progress;
    if (cost === Infinity) return this.ceiling;
    return cost - (this.step > 1e-13 * Math.abs(cost) ? 0.99 * this.step : SAME_TOTAL * Math.abs(cost));
  }

  get target(): number {
    const { cost, bound } = this.progress;
    return Math.min(cost + OVERSHOOT * (cost - bound), 2 * this.ceiling);
  }

  isOver(): boolean {
    const { progress, market } = this;
    return progress.isOver(progress.deadline - Math.max(0, market.costs.length / ROUTES_PER_MILLISECOND - GRACE));
  }

  /** Offers the best plan on a set of sites. */
  private ship(set: Uint8Array): void {
    const { design } = this.progress;
    const isOpen = new Uint8Array(design.isSite.length).fill(OPEN);
    this.market.placeOf.forEach((place, site) => (isOpen[place] = set[site]));
    const routes = routesFrom(design.graph, (place) => isOpen[place] === OPEN);
    this.progress.offer(shipOn(design, routes, (place) => isOpen[place] === OPEN));
    this.relaxation.offers.work += WORK_PER_ROUTE * routes.length + WORK_PER_PLACE * isOpen.length;
  }

  /** Ships on a set of sites, unless its own bound rules it out. */
  private tryOut(set: Uint8Array, prices: Float64Array): void {
    const { relaxation, tried } = this;
    const key = set.join("");
    if (tried.has(key)) return;
    if (tried.size < MOST_REMEMBERED) tried.add(key);
    const before = relaxation.offers.work;
    if (ascend(relaxation, set, prices, ON_TRIAL, this).bound < this.cutoff && !this.isOver()) this.ship(set);
    this.trialWork += relaxation.offers.work - before;
  }

  private climbRoot(): Branch {
    const { relaxation, progress } = this;
    const states = this.market.states.slice();
    const starts = [relaxation.lowest, fairPrices(this.market)];
    const [bare, fair] = starts.map((start) => relaxation.bound(start, states));
    let [prices, bound] = [starts[+(fair >= bare)], Math.max(fair, bare, progress.bound)];
    progress.raise(Math.min(bound, this.cutoff));
    if (bound < this.cutoff && !(progress.best && this.isOver())) this.ship(relaxation.choice.isChosen);
    for (const effort of AT_ROOT) {
      progress.raise(Math.min(bound, this.cutoff));
      if (bound >= this.cutoff) break;
      const peak = ascend(relaxation, states, prices, effort, this);
      [prices, bound] = [peak.prices, Math.max(bound, peak.bound)];
      if (bound < this.cutoff) this.tryOut(peak.chosen, prices);
      if (this.isOver()) break;
    }
    return { bound, states, prices };
  }

  /** Closing a site closes its free twins: the branch that opens it has every plan in which one of them is open. */
  private decided(states: Uint8Array, site: number, state: number): Uint8Array {
    const { twins } = this;
    if (state === OPEN) return states.with(site, OPEN);
    return states.map((own, other) => (own === FREE && twins[other] === twins[site] ? CLOSED : own));
  }

  private explore({ states, prices, bound: inherited, decision }: Branch): void {
    const { relaxation, branching, queue, stride } = this;
    const peak = ascend(relaxation, states, prices, { ...AT_BRANCH, stride }, this);
    // The stride drifts towards three times what has worked.
    this.stride = Math.max(1e-3, Math.min(stride * ((3 * peak.stride) / stride) ** 0.2, AT_BRANCH.stride));
    if (decision) branching.learn(decision, Math.min(peak.bound, this.cutoff) - inherited);
    if (peak.bound >= this.cutoff) return;
    if (this.trialWork < TRIAL_SHARE * relaxation.offers.work) this.tryOut(peak.chosen, peak.prices);
    if (relaxation.bound(peak.prices, states) >= this.cutoff) return;
    relaxation.probe(states, this.cutoff);

    const site = branching.choose(states, peak.shares);
    if (site < 0) this.tryOut(states, peak.prices);
    const own = { bound: Math.max(inherited, peak.bound), states, prices: peak.prices };
    if (this.isOver()) queue.add(own);
    else if (site >= 0)
      for (const state of [CLOSED, OPEN]) {
        const moved = Math.abs(state - peak.shares[site]);
        queue.add({ ...own, states: this.decided(states, site, state), decision: { site, state, moved } });
      }
  }

  /** Takes the lowest bound first, which needs the fewest branches. Dives between find plans. */
  run(): void {
    const { progress, queue, market } = this;
    const room = QUEUE_BYTES / (8 * market.demand.length + market.states.length + 500);
    queue.add(this.climbRoot());
    for (let isDiving = false, credit = 0; ;) {
      progress.raise(queue.bound >= this.cutoff ? Infinity : queue.bound);
      if (this.isOver()) return;
      const branch = queue.take(isDiving || !progress.best || queue.size > room);
      const waiting = queue.size;
      if (branch && branch.bound < this.cutoff) this.explore(branch);
      credit += isDiving ? -1 : DIVE_SHARE;
      isDiving = queue.size > waiting && (isDiving || credit >= 0);
    }
  }
}

/** For a design without hubs, charges or single sourcing, whose supply is enough. */
export function searchSites(progress: Progress): void {
  new SiteSearch(progress).run();
}
