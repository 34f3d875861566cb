import type { Design } from "./design.ts";
import { countOf, planOf, type Designed, type Shipped } from "./plans.ts";

/** In milliseconds. */
const BETWEEN_REPORTS = 250;
/** A bound is news once it has closed this share of the gap. */
const CLEARLY = 0.05;

/** The best plan and the best bound that any search has found. Costs and bounds are to be minimised. */
export class Progress {
  best?: Designed;
  shipped?: Shipped;
  cost = Infinity;
  bound = -Infinity;
  private reported = { cost: Infinity, bound: -Infinity, at: -Infinity };

  constructor(
    readonly design: Design,
    /** As `Date.now()` counts. */
    readonly deadline: number,
    private readonly onPlan?: (best: Designed) => void,
  ) {}

  get isProven(): boolean {
    return this.bound >= this.cost;
  }

  /** The best plan, with the bound. */
  get result(): Designed | undefined {
    return this.isProven ? this.best : this.unproven;
  }

  private get unproven(): Designed | undefined {
    const { best, design } = this;
    const bound = design.graph.sign * Math.min(this.bound, this.cost) + 0;
    return best && { ...best, plan: { ...best.plan, status: "feasible", bound } };
  }

  /** Keeps complete flows if they are the cheapest so far and the count of sites allows them. Returns their cost. */
  offer(shipped: Shipped | undefined): number {
    if (!shipped) return Infinity;
    const { design } = this;
    const next = planOf(design, shipped);
    const cost = design.graph.sign * next.plan.total;
    if (next.plan.bottleneck || countOf(design, next.open) > design.most) return Infinity;
    if (cost < this.cost) [this.best, this.shipped, this.cost] = [next, shipped, cost];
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
    const { cost, bound, reported, onPlan } = this;
    if (!onPlan || this.isProven || !this.best) return;
    const isBetter = cost < reported.cost;
    if (!isBetter && !(cost - bound < (1 - CLEARLY) * (cost - reported.bound))) return;
    if (!(isUrgent && isBetter) && Date.now() < reported.at + BETWEEN_REPORTS) return;
    const best = this.unproven;
    if (best) onPlan(best);
    this.reported = { cost, bound, at: Date.now() };
  }
}
