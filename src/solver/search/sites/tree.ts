// Which sites to open, by branch and bound on a Lagrangian relaxation, after Görtz and Klose.
import { sum } from "../../quantities.ts";
import { SAME_TOTAL } from "../progress.ts";
import type { Task } from "../task.ts";
import { ascend, type Effort, type Goal, type Peak } from "./ascent.ts";
import { Branching } from "./branching.ts";
import { namesOf, recalled, type NamedPrices } from "./memory.ts";
import { MOVES, Moves, STAGES } from "./moves.ts";
import { Queue, type Branch } from "./queue.ts";
import { Relaxation, type Appraisal } from "./relaxation.ts";
import { CLOSED, FREE, OPEN } from "./states.ts";
import { ceilingOf, totalStep } from "./totals.ts";
import { findTwins } from "./twins.ts";

/** The root climbs in rounds, and tries a set of sites after each, since a better plan is a better target. */
const [AT_FIRST, AT_ROOT] = [
  [0.35, 0.2],
  [0.12, 0.08, 0.05],
].map((strides) => strides.map((stride): Effort => ({ steps: 50, stride, pace: 0 })));
const AT_BRANCH: Effort = { steps: 200, stride: 1, pace: 0.25 };
const ON_TRIAL: Effort = { steps: 100, stride: 0.8, pace: 0.3 };
const TO_ESTIMATE: Effort = { steps: 25, stride: 0.8, pace: 0 };
const TO_APPRAISE: Effort = { steps: 200, stride: 0.5, pace: 0.02 };
/** Before there is a plan, it is taken to lie this share above the first bound. */
const FIRST_GAP = 0.25;
/** A site that is added for its capacity stands idle with about this share of it. */
const IDLE_SHARE = 0.3;
/** The target lies this share of the gap above the best plan. */
const OVERSHOOT = 0.12;
/** The most that trials take of all work, and the branches explored in dives for each other one. */
const [TRIAL_SHARE, DIVE_SHARE] = [0.33, 0.2];
/** Sets near the best get this share of all work, times the share of the relaxation's choices that miss a cover. */
const MOVE_SHARE = 0.8;
/**
 * What it takes to cost a set of sites, for each arc and each node, and for a move of a walk, in the relaxation's
 * measure of work.
 */
const [WORK_PER_ARC, WORK_PER_NODE, WORK_PER_MOVE] = [8, 500, 50];
/** Beyond this many bytes of waiting branches, the search goes depth first. */
const QUEUE_BYTES = 150e6;
const MOST_REMEMBERED = 50_000;

export interface Judge {
  /**
   * The best total with just these sites open: Infinity if there is no plan, and undefined if that was not found out.
   */
  costOf(open: Uint8Array, tolls?: Float64Array): Promise<number | undefined>;
  /** No set of sites has a lower total. */
  raise(bound: number): void;
  isOver(): boolean;
  /** Of the best plan so far, from wherever it came. */
  readonly knownCost: number;
}

export class SiteTree implements Goal {
  /** The best total of any set of sites so far, and a bound on all. */
  cost = Infinity;
  floor = -Infinity;
  readonly relaxation: Relaxation;
  /** Those of the best bound before any branching. */
  prices: Float64Array;
  private readonly branching: Branching;
  private readonly twins: Int32Array;
  private readonly step: number;
  private readonly ceiling: number;
  private readonly queue = new Queue();
  /** Sets of sites that are known to be no better than the best. */
  private readonly tried = new Set<string>();
  /** The lowest bound of any set that could not be costed. */
  private unknown = Infinity;
  private readonly root: Uint8Array;
  private best?: { readonly set: Uint8Array; readonly prices: Float64Array };
  private moves?: Moves;
  private names?: Int32Array;
  private moveWork = 0;
  private hasRoot = false;
  private guess = FIRST_GAP;
  private trialWork = 0;
  private stride = AT_BRANCH.stride;

  constructor(
    private readonly task: Task,
    private readonly judge: Judge,
  ) {
    this.relaxation = new Relaxation(task);
    this.prices = this.relaxation.range.bare;
    this.root = this.relaxation.market.sites.states.slice();
    this.branching = new Branching(this.relaxation.chosen.length);
    this.twins = findTwins(task, this.relaxation.market);
    this.step = totalStep(task);
    this.ceiling = ceilingOf(task);
  }

  get cutoff(): number {
    const { cost } = this;
    if (cost === Infinity) return this.ceiling;
    return cost - (this.step > 1e-13 * Math.abs(cost) ? 0.99 * this.step : SAME_TOTAL * Math.abs(cost));
  }

  get target(): number {
    const { floor, guess, ceiling } = this;
    const cost = Math.min(this.cost, this.judge.knownCost);
    const guessed = this.cost < Infinity ? Infinity : floor + (guess * Math.abs(floor) || Infinity);
    return Math.min(cost + OVERSHOOT * (cost - floor), guessed, 2 * ceiling);
  }

  isOver(): boolean {
    return this.judge.isOver();
  }

  private raise(bound: number): void {
    const known = Math.min(bound, this.unknown);
    this.floor = Math.max(this.floor, known >= this.cutoff ? this.cost : known);
    this.judge.raise(this.floor);
  }

  /** Says whether the set's total is now known. */
  private async costSet(set: Uint8Array, prices?: Float64Array): Promise<boolean> {
    const { relaxation, task } = this;
    const cost = await this.judge.costOf(
      set.slice(0, task.decisions.sites.length),
      prices && relaxation.bundleTolls(prices, set),
    );
    relaxation.offers.work += WORK_PER_ARC * task.flowing.from.length + WORK_PER_NODE * task.flowing.demand.length;
    if (cost !== undefined && cost < this.cost)
      [this.cost, this.best] = [cost, { set: set.slice(), prices: prices ?? this.prices }];
    return cost !== undefined;
  }

  /**
   * Costs a set of sites, unless its own bound rules it out. Says whether it is now known to be no better than the
   * best.
   */
  private async tryOut(set: Uint8Array, prices: Float64Array): Promise<boolean> {
    const { relaxation, tried } = this;
    const key = set.join("");
    if (tried.has(key) || !relaxation.covers.hold(set)) return true;
    const before = relaxation.offers.work;
    const peak = ascend(relaxation, set, prices, ON_TRIAL, this);
    const isKnown = peak.bound >= this.cutoff || (!this.isOver() && (await this.costSet(set, peak.prices)));
    if (isKnown && tried.size < MOST_REMEMBERED) tried.add(key);
    this.trialWork += relaxation.offers.work - before;
    return isKnown;
  }

  private mended(set: Uint8Array): Uint8Array {
    const { covers, values, market } = this.relaxation;
    return covers.mended(
      set,
      values.map((value, site) => Math.max(0, value) + IDLE_SHARE * market.sites.fixedCosts[site]),
    );
  }

  /** Tries a set near the best. */
  private async move({ set, prices }: NonNullable<typeof this.best>): Promise<void> {
    const { relaxation, root } = this;
    const { offers, market, covers, values } = relaxation;
    const before = offers.work;
    if (!this.moves) {
      relaxation.bound(this.prices, root);
      this.moves = new Moves(root, values.slice(), market.sites.fixedCosts, covers.all);
    }
    offers.work += WORK_PER_MOVE * STAGES * MOVES;
    await this.tryOut(this.moves.near(set), prices);
    this.moveWork += offers.work - before;
  }

  /**
   * Raises the root's bound. It gives the set of sites that it ends with, and that of those which it chose most often.
   */
  private climb(effort: Effort): Uint8Array[] {
    const { prices, bound, chosen, shares } = ascend(this.relaxation, this.root, this.prices, effort, this);
    this.prices = prices;
    this.raise(bound);
    const usual = this.root.map((state) => (state === FREE ? CLOSED : state));
    const free = [...usual.keys()].filter((site) => this.root[site] === FREE).sort((a, b) => shares[b] - shares[a]);
    for (const site of free.slice(0, Math.round(sum(free.map((one) => shares[one]))))) usual[site] = OPEN;
    return [usual, chosen].map((set) => this.mended(set));
  }

  /** Costing a set takes longer than climbing, so the first rounds only estimate theirs, and the best is costed. */
  private async firstSet(): Promise<void> {
    const shareOf = (gap: number): number => gap / Math.abs(this.floor) || 0;
    let best: (Peak & { set: Uint8Array }) | undefined;
    for (const effort of AT_FIRST) {
      if (best && this.isOver()) break;
      const [before, sets] = [this.floor, this.climb(effort)];
      if (this.floor >= this.cutoff) return;
      // A bound that has risen far has probably far to go.
      this.guess = Math.max(FIRST_GAP / 8, shareOf(this.floor - before));
      for (const set of sets) {
        const [floor, cutoff, target] = [this.floor, best?.bound ?? this.cutoff, this.target];
        const peak = ascend(this.relaxation, set, this.prices, TO_ESTIMATE, {
          floor,
          cutoff,
          target,
          isOver: () => this.isOver(),
        });
        if (!best || peak.bound < best.bound) best = { ...peak, set };
      }
      this.guess = Math.max(FIRST_GAP / 40, Math.min(1, 1.5 * shareOf((best?.bound ?? Infinity) - this.floor)));
    }
    // Without any plan, a set is costed even if time is up.
    const isWanted = this.judge.knownCost === Infinity || !this.isOver();
    if (best && isWanted && best.bound < this.cutoff && (await this.costSet(best.set, best.prices)))
      this.tried.add(best.set.join(""));
  }

  get namedPrices(): NamedPrices {
    return { names: (this.names ??= namesOf(this.task, this.relaxation.market)), values: this.prices };
  }

  /** Finds a first bound, and costs a first set of sites. `near` is where the search of a similar task ended. */
  async begin(near?: { readonly prices: NamedPrices; readonly open: readonly boolean[] }): Promise<void> {
    const { relaxation, root } = this;
    const { bare, fair, lowest, highest } = relaxation.range;
    const earlier =
      near &&
      recalled(this.namedPrices.names, near.prices, fair).map((price, k) =>
        Math.max(lowest[k], Math.min(price, highest[k])),
      );
    const starts = [bare, fair, ...(earlier ? [earlier] : [])];
    const bounds = starts.map((start) => relaxation.bound(start, root));
    this.prices = starts[bounds.lastIndexOf(Math.max(...bounds))];
    this.raise(Math.max(...bounds));
    if (this.prices === earlier) this.guess = FIRST_GAP / 8;
    if (near && root.includes(FREE))
      await this.tryOut(
        this.mended(root.map((state, site) => (state === FREE ? Number(near.open[site]) : state))),
        this.prices,
      );
    if (root.includes(FREE)) await this.firstSet();
    else if (this.floor < this.cutoff && (await this.costSet(root))) this.raise(Infinity);
    this.guess = Infinity;
  }

  /** Closing a site closes its free twins: the branch that opens it has every plan in which one of them is open. */
  private decided(states: Uint8Array, site: number, state: number): Uint8Array {
    const { twins } = this;
    if (state === OPEN) return states.with(site, OPEN);
    return states.map((own, other) => (own === FREE && twins[other] === twins[site] ? CLOSED : own));
  }

  private async explore({ states, prices, bound: inherited, decision }: Branch): Promise<void> {
    const { relaxation, branching, queue, stride } = this;
    if (!relaxation.covers.hold(states)) return;
    const peak = ascend(relaxation, states, prices, { ...AT_BRANCH, stride }, this);
    // The stride drifts towards three times what has worked.
    this.stride = Math.max(1e-3, Math.min(stride * ((3 * peak.stride) / stride) ** 0.2, AT_BRANCH.stride));
    if (decision) branching.learn(decision, Math.min(peak.bound, this.cutoff) - inherited);
    if (peak.bound >= this.cutoff) return;
    if (this.trialWork - this.moveWork < TRIAL_SHARE * (relaxation.offers.work - this.moveWork))
      await this.tryOut(this.mended(peak.chosen), peak.prices);
    if (relaxation.bound(peak.prices, states, this.cutoff - peak.bound) >= this.cutoff) return;
    relaxation.probe(states, this.cutoff);

    const site = branching.choose(states, peak.shares);
    const own = { bound: Math.max(inherited, peak.bound), states, prices: peak.prices };
    if (site < 0 && (await this.tryOut(states, peak.prices))) return;
    if (this.isOver()) queue.add(own);
    else if (site < 0) this.unknown = Math.min(this.unknown, own.bound);
    else
      for (const state of [CLOSED, OPEN]) {
        const moved = Math.abs(state - peak.shares[site]);
        queue.add({ ...own, states: this.decided(states, site, state), decision: { site, state, moved } });
      }
  }

  /**
   * Goes on from where it stopped, until it has done so much work in all. It takes the lowest bound first, which needs
   * the fewest branches. Dives between find plans.
   */
  async run(mostWork = Infinity): Promise<void> {
    const { queue, relaxation } = this;
    const room = QUEUE_BYTES / (8 * this.prices.length + relaxation.chosen.length + 500);
    if (!this.hasRoot) {
      for (const effort of AT_ROOT)
        for (const set of this.floor < this.cutoff && !this.isOver() ? this.climb(effort) : [])
          await this.tryOut(set, this.prices);
      queue.add({ bound: this.floor, states: this.root, prices: this.prices });
      this.hasRoot = true;
    }
    for (let isDiving = false, credit = 0; ;) {
      this.raise(queue.bound);
      if (queue.bound >= this.cutoff || this.isOver() || relaxation.offers.work > mostWork) return;
      if (this.best && this.moveWork < MOVE_SHARE * relaxation.covers.missRate * relaxation.offers.work) {
        await this.move(this.best);
        continue;
      }
      const branch = queue.take(isDiving || this.cost === Infinity || queue.size > room);
      const waiting = queue.size;
      if (branch && branch.bound < this.cutoff) await this.explore(branch);
      credit += isDiving ? -1 : DIVE_SHARE;
      isDiving = queue.size > waiting && (isDiving || credit >= 0);
    }
  }

  /**
   * What each arc is worth where just these sites are open, at a known total; or without them, for any choice of sites.
   */
  appraise(isOver: () => boolean, set?: { readonly open: Uint8Array; readonly cost: number }): Appraisal {
    const { relaxation } = this;
    const states = relaxation.market.sites.states.slice();
    if (!set && states.includes(FREE)) return relaxation.appraise(this.prices, states);
    if (set) states.set(set.open);
    const cost = set?.cost ?? this.cost;
    const goal = { floor: -Infinity, cutoff: cost, target: cost, isOver };
    const { prices } = ascend(relaxation, states, this.prices, TO_APPRAISE, goal);
    if (!relaxation.market.sites.states.includes(FREE)) this.prices = prices;
    return relaxation.appraise(prices, states);
  }
}
