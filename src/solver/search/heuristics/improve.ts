// Good plans for single sourcing and for route charges, around the optimum of the spread costs on one set of sites.
import { networkOf } from "../../chain/apart.ts";
import { choicesOf } from "../../chain/decisions.ts";
import { ARC, usedArcs, type Flows } from "../../chain/expansion.ts";
import { toGraph, type Graph } from "../../network/graph.ts";
import { Shortlists } from "../../scan/shortlists.ts";
import type { Progress } from "../progress.ts";
import type { Appraisal } from "../sites/relaxation.ts";
import { Spread } from "../spread.ts";
import type { Task } from "../task.ts";
import { solveWithin } from "../within.ts";
import { anneal, Random } from "./annealing.ts";
import { AssignmentWalk } from "./assignment.ts";
import { optionsOf, type Option } from "./options.ts";
import { PivotWalk } from "./pivots.ts";
import { round } from "./rounding.ts";

/** The walks keep to so many of each node's best arcs. */
const ARCS_PER_NODE = 14;
/** What overflows an assignment is small, so a charge weighs this many times as much on it. */
const SPLIT_MARKUP = 4;

/** The optimum on a set of sites, with spread costs and split demand. */
export interface Split {
  readonly open: Uint8Array;
  readonly flows: Flows;
  readonly cost: number;
}

/** One run of annealing: `effort` moves for each arc or option that it may use. */
export interface Run {
  readonly effort: number;
  readonly seed: number;
  readonly deadline: number;
}

export interface Found {
  readonly cost: number;
  readonly arcs: readonly number[];
}

/** Pivots need one network whose only rule on routes is a charge. */
const canPivot = ({ expansion, decisions: { lanes, choices, sites } }: Task): boolean =>
  expansion.parts.length === 1 &&
  expansion.bundles.length + choices.length === 0 &&
  lanes.length > 0 &&
  lanes.every(({ arcs, least, trucks }) => arcs.length === 1 && least === 0 && !trucks) &&
  sites.every(({ duties }) => duties.length === 0);

export const hasWalks = (task: Task): boolean => task.decisions.choices.length > 0 || canPivot(task);

/** Each method offers what it finds to `progress`. */
export class Improver {
  /** Each node's best arcs at the open sites, and those of the split optimum, the best first. */
  readonly shortlist: readonly number[];
  private readonly task: Task;
  /** By arc. */
  private readonly charges: Float64Array;
  private graph?: Graph;
  private options?: Option[];

  constructor(
    private readonly progress: Progress,
    readonly split: Split,
    private readonly appraisal: Appraisal,
  ) {
    const task = (this.task = progress.task);
    const { from, to, most, site, demand } = task.flowing;
    const { count, kind } = task.expansion.arcs;
    this.charges = new Float64Array(count);
    for (const { arcs, charge } of task.decisions.lanes) for (const arc of arcs) this.charges[arc] += charge;
    const [best, always] = [new Shortlists(2 * demand.length, ARCS_PER_NODE), usedArcs(split.flows)];
    best.reset(Infinity);
    for (let arc = 0; arc < count; arc++) {
      if (most[arc] === 0 || split.open[site[arc]] === 0) continue;
      if (kind[arc] !== ARC.route) always.push(arc);
      // A route with a low charge is also worth having for a small remainder.
      const rank = this.regretOf(arc) + this.charges[arc] / 2;
      if (rank < best.bar[to[arc]]) best.offer(to[arc], arc, rank);
      if (rank < best.bar[demand.length + from[arc]]) best.offer(demand.length + from[arc], arc, rank);
    }
    this.shortlist = this.byRegret(always, Array.from(best.routes.filter((arc) => arc >= 0)));
  }

  private regretOf(arc: number): number {
    const whenFull = Math.max(0, this.appraisal.reducedCosts[arc]) * this.task.flowing.most[arc];
    return this.charges[arc] > 0 ? Math.min(whenFull, this.charges[arc]) : whenFull;
  }

  private byRegret(...lists: (readonly number[])[]): number[] {
    const ranked = [...new Set(lists.flat())].map((arc) => ({ arc, regret: this.regretOf(arc) }));
    return ranked.sort((a, b) => a.regret - b.regret || a.arc - b.arc).map(({ arc }) => arc);
  }

  private only(...lists: (readonly number[])[]): Uint8Array {
    const usable = new Uint8Array(this.charges.length);
    for (const arcs of lists) for (const arc of arcs) usable[arc] = 1;
    return usable;
  }

  /** Slope scaling on the shortlist. */
  scaleSlopes(until: number): Promise<void> {
    const { progress, split } = this;
    return round(progress, { open: split.open, usable: this.only(this.shortlist) }, split.flows, until, until);
  }

  /** With charges, every third run is of pivots alone. */
  async walk(run: Run): Promise<Found | undefined> {
    if (this.task.decisions.choices.length > 0) return this.assigned(run);
    const assigned = run.seed % 3 > 0 && this.task.short === 0 ? await this.fromAssignment(run) : undefined;
    const start = assigned ?? this.split.flows;
    return this.pivot(this.byRegret(this.shortlist, usedArcs(start)), start, {
      ...run,
      effort: run.effort / (assigned ? 3 : 1),
    });
  }

  /** Pivots from the best plan on the arcs of others. They are few, so the walk can be hotter than usual. */
  async blend(others: readonly Found[], run: Run): Promise<void> {
    const start = this.progress.best;
    if (!start || !canPivot(this.task)) return;
    const arcs = this.byRegret(usedArcs(start), usedArcs(this.split.flows), ...others.map((other) => other.arcs));
    await this.pivot(arcs, start, run, 2 ** (run.seed % 3));
  }

  private async offered(open: ArrayLike<number>, usable: Uint8Array): Promise<Found | undefined> {
    const flows = await solveWithin(this.task, { open, usable }, this.progress.deadline);
    return flows && { cost: this.progress.offer(flows, open), arcs: usedArcs(flows) };
  }

  private async pivot(
    arcs: readonly number[],
    start: Flows,
    { effort, seed, deadline }: Run,
    heat = 1,
  ): Promise<Found | undefined> {
    const { expansion, decisions } = this.task;
    // The walk balances its nodes either by what is left over or by what is short.
    if (start.short.some(Boolean) && start.leftOver.some(Boolean)) return undefined;
    this.graph ??= toGraph(networkOf(expansion, expansion.parts[0]), false);
    const walk = new PivotWalk(this.graph, this.charges, arcs, start, new Random(seed), heat);
    anneal(walk, effort * arcs.length, this.progress, deadline);
    const used = walk.best();
    const open = this.split.open.slice();
    for (const arc of used) if (decisions.siteOf[arc] >= 0) open[decisions.siteOf[arc]] = 1;
    return this.offered(open, this.only(used));
  }

  /** The chosen options, and with them the arcs that may be used: theirs, and all that no choice is about. */
  private assign({ effort, seed, deadline }: Run): { chosen: Option[]; usable: Uint8Array } {
    const { task, appraisal, split } = this;
    const choices = task.decisions.choices.length > 0 ? task.decisions.choices : choicesOf(task.expansion);
    this.options ??= optionsOf(task, choices, appraisal, split.open, split.flows);
    const loads = appraisal.capacity.map(() => 0);
    for (const { arcs } of this.options)
      for (const arc of arcs) if (appraisal.gateOf[arc] >= 0) loads[appraisal.gateOf[arc]] += split.flows.on[arc];
    const walk = new AssignmentWalk(task, this.options, appraisal, loads, new Random(seed));
    anneal(walk, effort * this.options.length, this.progress, deadline);
    const [chosen, usable] = [walk.best(), new Uint8Array(this.charges.length).fill(1)];
    for (const sources of choices) for (const arcs of sources) for (const arc of arcs) usable[arc] = 0;
    for (const { arcs } of chosen) for (const arc of arcs) usable[arc] = 1;
    return { chosen, usable };
  }

  private async assigned(run: Run): Promise<Found | undefined> {
    const { progress, task } = this;
    const { chosen, usable } = this.assign(run);
    const open = this.split.open.slice();
    for (const { arcs } of chosen)
      for (const arc of arcs) if (task.decisions.siteOf[arc] >= 0) open[task.decisions.siteOf[arc]] = 1;
    if (task.decisions.lanes.length === 0) return this.offered(open, usable);
    const flows = await solveWithin(task, { open, usable, costs: new Spread(task).costs() }, progress.deadline);
    if (flows) await round(progress, { open, usable }, flows, run.deadline, run.deadline);
    return flows && { cost: progress.offer(flows, open), arcs: usedArcs(flows) };
  }

  /**
   * High charges make most customers take one route, and pivots pass from one such plan to the next only through dear
   * splits. So an assignment is a better start. It is split where it overloads a source.
   */
  private async fromAssignment(run: Run): Promise<Flows | undefined> {
    const { task, charges, split, progress } = this;
    const { usable } = this.assign(run);
    const whole = await solveWithin(task, { open: split.open, usable }, progress.deadline);
    if (whole) return whole;
    const costs = task.expansion.arcs.cost.slice();
    for (const arc of this.shortlist) {
      if (!usable[arc]) costs[arc] += (SPLIT_MARKUP * charges[arc]) / task.flowing.most[arc];
      usable[arc] = 1;
    }
    return solveWithin(task, { open: split.open, usable, costs }, progress.deadline);
  }
}
