// Good plans for single sourcing and for route charges, around the optimum of the spread costs.
import { repriced, routesWhere } from "../../network/graph.ts";
import type { Design } from "../design.ts";
import { bestRoutes, solveLinear, spreadCharges, type Linear } from "../linear.ts";
import { shipOn, type Shipped } from "../plans.ts";
import type { Progress } from "../progress.ts";
import { anneal, Random } from "./annealing.ts";
import { AssignmentWalk } from "./assignment.ts";
import { PivotWalk } from "./pivots.ts";

const SCALING_ROUNDS = 8;
/** The walks keep to so many of each place's best routes. */
const ROUTES_PER_PLACE = 14;
/** A customer also has so many options at closed sites, in case the open ones cannot be packed. */
const CLOSED_OPTIONS = 2;
/** What overflows an assignment is small, so a charge weighs this many times as much on it. */
const SPLIT_MARKUP = 4;

/** One run of annealing: `effort` moves for each route that it may use. */
export interface Run {
  readonly effort: number;
  readonly seed: number;
  readonly deadline: number;
}

export interface Found {
  readonly cost: number;
  readonly routes: readonly number[];
}

/** A design with one source each, its split optimum, and the routes that its customers choose from. */
interface Assigning {
  readonly design: Design;
  readonly linear: Linear;
  readonly options: readonly number[];
}

function byRegret({ regrets }: Linear, ...lists: (readonly number[])[]): number[] {
  return [...new Set(lists.flat())].sort((a, b) => regrets[a] - regrets[b] || a - b);
}

/** Each place's best routes, and those of the split optimum. */
function shortlist({ graph, charges, singleSource }: Design, linear: Linear): number[] {
  // A route with a low charge is also worth having for a small remainder.
  const ranks = singleSource ? linear.regrets : linear.regrets.map((regret, route) => regret + charges[route] / 2);
  const best = [graph.to, graph.from].map((ends) => bestRoutes(graph.supply.length, ends, ranks, ROUTES_PER_PLACE));
  return byRegret(linear, ...best, linear.shipped.routes);
}

function toAssigning(design: Design, linear: Linear): Assigning {
  const { supply, to, minimums } = design.graph;
  const closed = spreadCharges(design).costs.map((cost, route) =>
    linear.regrets[route] === Infinity ? cost : Infinity,
  );
  // A minimum leaves its customer no choice.
  const bound = new Set(routesWhere(design.graph, (route) => minimums[route] > 0).map((route) => to[route]));
  const options = [...shortlist(design, linear), ...bestRoutes(supply.length, to, closed, CLOSED_OPTIONS)];
  return { design, linear, options: options.filter((route) => minimums[route] > 0 || !bound.has(to[route])) };
}

/** Each method offers what it finds to `progress`. */
export class Improver {
  private listed?: number[];
  private assigning?: Assigning | null;

  constructor(
    private readonly progress: Progress,
    readonly linear: Linear,
  ) {}

  private get routes(): number[] {
    return (this.listed ??= shortlist(this.progress.design, this.linear));
  }

  /** Slope scaling: solves again and again, with each charge spread over what its route carried last. */
  scaleSlopes(deadline: number): void {
    const { progress, linear } = this;
    const { graph, charges, isShort } = progress.design;
    const { costs } = spreadCharges(progress.design);
    let shipped: Shipped | undefined = linear.shipped;
    for (let round = 0; shipped && round < SCALING_ROUNDS && !progress.isOver(deadline); round++) {
      const { units }: Shipped = shipped;
      shipped.routes.forEach(
        (route, k) => (costs[route] = graph.costs[route] + (charges[route] * graph.unit.scale) / units[k]),
      );
      shipped = shipOn({ graph: repriced(graph, costs), isShort }, this.routes, linear.isOpen);
      progress.offer(shipped);
    }
  }

  /** With charges, every third run is of pivots alone. */
  walk(run: Run): Found | undefined {
    const { progress, linear } = this;
    let found;
    if (progress.design.singleSource) found = shipOn(progress.design, this.assign(run) ?? []);
    else {
      const assigned = run.seed % 3 > 0 ? this.fromAssignment(run) : undefined;
      const start = assigned ?? linear.shipped;
      found = this.pivot(byRegret(linear, this.routes, start.routes), start, {
        ...run,
        effort: run.effort / (assigned ? 3 : 1),
      });
    }
    return found && { cost: progress.offer(found), routes: found.routes };
  }

  /** Pivots from the best plan on the routes of others. They are few, so the walk can be hotter than usual. */
  blend(others: readonly Found[], run: Run): void {
    const { progress, linear } = this;
    const start = progress.shipped;
    if (!start) return;
    const routes = byRegret(linear, start.routes, linear.shipped.routes, ...others.map((other) => other.routes));
    progress.offer(this.pivot(routes, start, run, 2 ** (run.seed % 3)));
  }

  private pivot(routes: readonly number[], start: Shipped, { effort, seed, deadline }: Run, heat = 1): Shipped {
    const walk = new PivotWalk(this.progress.design, routes, start, new Random(seed), heat);
    anneal(walk, effort * routes.length, this.progress, deadline);
    return walk.best();
  }

  /** Null if the design cannot have one source each. */
  private prepareAssigning(): Assigning | null {
    const { design } = this.progress;
    if (design.singleSource) return toAssigning(design, this.linear);
    if (design.hasHubs || design.isShort) return null;
    const single = { ...design, singleSource: true };
    const linear = solveLinear(single, this.linear.isOpen ?? (() => true));
    return linear ? toAssigning(single, linear) : null;
  }

  private assign({ effort, seed, deadline }: Run): number[] | undefined {
    if (this.assigning === undefined) this.assigning = this.prepareAssigning();
    if (!this.assigning) return undefined;
    const { design, linear, options } = this.assigning;
    const walk = new AssignmentWalk(design, options, linear, new Random(seed));
    anneal(walk, effort * options.length, this.progress, deadline);
    return walk.best();
  }

  /**
   * High charges make most customers take one route, and pivots pass from one such plan to the next only through dear
   * splits. So an assignment is a better start. It is split where it overloads a source.
   */
  private fromAssignment(run: Run): Shipped | undefined {
    const { design } = this.progress;
    const { graph, charges, largest, isShort } = design;
    const chosen = this.assign(run);
    const whole = chosen && shipOn(design, chosen);
    if (whole || !chosen) return whole;
    const costs = graph.costs.slice();
    for (const route of this.routes)
      costs[route] += (SPLIT_MARKUP * charges[route] * graph.unit.scale) / largest[route];
    for (const route of chosen) costs[route] = graph.costs[route];
    return shipOn({ graph: repriced(graph, costs), isShort }, byRegret(this.linear, this.routes, chosen));
  }
}
