import { brokenRules, costOf, withOpenSites, type Decided } from "../chain/decisions.ts";
import { slackFor, type Flows } from "../chain/expansion.ts";
import { keepsBounds } from "../chain/noise.ts";
import { sum } from "../quantities.ts";
import type { Task } from "./task.ts";

/** In milliseconds. */
export const BETWEEN_REPORTS = 250;
/** After a report, the search gets at least so many times as long for itself. */
const WORK_PER_REPORT = 6;
/** A bound is news once it has closed this share of the gap. */
const CLEARLY = 0.05;
/** Totals that differ by less than this share are equal. */
export const SAME_TOTAL = 1e-11;

export const totalOf = ({ expansion, decisions, shortCost }: Task, plan: Decided): number =>
  costOf(expansion, decisions, plan) + shortCost * sum(plan.short);

/** The best plan and the best bound that any step of a search has found. Costs and bounds are to be minimised. */
export class Progress {
  best?: Decided;
  cost = Infinity;
  bound = -Infinity;
  /** A method that ends in a proof can take the task. */
  isProvable = true;
  private reported = { cost: Infinity, bound: -Infinity, next: -Infinity };

  constructor(
    readonly task: Task,
    /** As `Date.now()` counts. */
    readonly deadline: number,
    private readonly onNews?: (best: Decided) => void,
  ) {}

  get isProven(): boolean {
    return (
      this.bound === Infinity || (this.cost < Infinity && this.cost - this.bound <= SAME_TOTAL * Math.abs(this.cost))
    );
  }

  /** What rounding is measured against: the best total, if its gains and its costs did not cancel. */
  get size(): number {
    const { best, task } = this;
    if (!best) return 0;
    const { cost } = task.expansion.arcs;
    let gains = 0;
    for (let arc = 0; arc < cost.length; arc++) if (cost[arc] < 0) gains -= cost[arc] * best.on[arc];
    return this.cost + 2 * gains;
  }

  /** As a share of the best total. Without a plan or a bound it is Infinity. */
  get gap(): number {
    return this.best ? (this.cost - this.bound) / Math.abs(this.cost) : Infinity;
  }

  /**
   * Keeps flows if they break no rule and are the cheapest so far, and returns their cost or else Infinity. `open` says
   * which sites should stand idle where a count asks for more than are used.
   */
  offer(flows: Flows | undefined, open?: ArrayLike<number>): number {
    if (!flows) return Infinity;
    const { task } = this;
    const plan = withOpenSites(task.expansion, task.decisions, flows, open);
    if (sum(plan.short) > task.short + slackFor(task.short) || brokenRules(task.decisions, plan).length > 0)
      return Infinity;
    const cost = totalOf(task, plan);
    if (cost >= this.cost) return cost;
    if (!keepsBounds(task.expansion, plan)) return Infinity;
    [this.best, this.cost] = [plan, cost];
    this.report();
    return cost;
  }

  /** A bound of Infinity says that no plan is better than the best, or that there is none. */
  raise(bound: number): void {
    if (bound > this.bound) this.bound = bound;
  }

  /** Searches call this often, so it also passes on news that had to wait. */
  isOver(deadline = this.deadline): boolean {
    this.report();
    return this.isProven || Date.now() >= deadline;
  }

  /** The moment when a share of the time that is left will have passed. */
  after(share: number): number {
    return Date.now() + share * (this.deadline - Date.now());
  }

  /** `isUrgent` before a step that may be silent for long: a better plan then does not wait its turn. */
  report(isUrgent = false): void {
    const { cost, bound, reported, onNews } = this;
    if (!onNews || !this.best || this.isProven) return;
    const [isBetter, start] = [cost < reported.cost, Date.now()];
    if (!isBetter && !(cost - bound < (1 - CLEARLY) * (cost - reported.bound))) return;
    // A plan that halves the gap is worth its report at any time.
    const isLeap = cost - bound < (reported.cost - bound) / 2 && reported.cost - cost > 0.01 * Math.abs(cost);
    if (!(isUrgent && isBetter) && !isLeap && start < reported.next) return;
    onNews(this.best);
    this.reported = {
      cost,
      bound,
      next: Date.now() + Math.max(BETWEEN_REPORTS, WORK_PER_REPORT * (Date.now() - start)),
    };
  }
}
