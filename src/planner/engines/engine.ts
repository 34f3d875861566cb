// What every engine gives, in the problem's own places and routes.
import { placeCosts, tidySum, type Component, type ProblemPlan } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import type { WhatIf } from "../../solver/explain/what-if.ts";
import type { Method, StartMethod } from "../../solver/index.ts";
import type { Model } from "../../solver/model.ts";
import type { Culprit } from "../../solver/problem-error.ts";
import { sum } from "../../solver/quantities.ts";

export interface Settings {
  /** If absent: the start method, or the optimum where a constraint needs it. */
  readonly method?: Method;
  /** The optimum is compared with it. By default the matrix minimum. */
  readonly start?: StartMethod;
  readonly maximize?: boolean;
  readonly singleSource?: boolean;
  readonly timeLimit?: number;
}

export interface Engine {
  readonly solve: (method: Method) => ProblemPlan | Promise<ProblemPlan>;
  /** Present where the start methods and the working apply. */
  readonly table?: () => Model;
  /** Present where the problem is linear. It gives nothing where no plan is complete, or the costs lie too far apart. */
  readonly prices?: () => WhatIf<ProblemPlan> | undefined;
  /** The places that an engine's refusal is about. */
  readonly placesOf: (culprit: Culprit) => Pick<Culprit, "source" | "destination" | "loop">;
}

/** An unlimited supply is one that is never used up, not even by one more unit of demand. */
export function finiteSupply({ atPlaces: { supply, demand } }: Problem): Float64Array {
  const plenty = Math.ceil(sum(demand)) + 1;
  return supply.includes(Infinity) ? supply.map((units) => (units === Infinity ? plenty : units)) : supply;
}

/** Splits the total, whose transport part is what the other components leave. */
export function withCosts(
  problem: Problem,
  plan: Omit<ProblemPlan, "costs">,
  maximize: boolean,
  decided: Partial<Record<Component, number>> = {},
): ProblemPlan {
  const others = { ...placeCosts(problem, plan), ...decided };
  const terms = Object.values(others).map((cost) => (maximize ? cost : -cost));
  const leftOver = plan.leftOver.map((rest, place) => (problem.atPlaces.supply[place] === Infinity ? 0 : rest));
  return {
    ...plan,
    leftOver,
    costs: { transport: terms.length > 0 ? tidySum([plan.total, ...terms]) : plan.total, ...others },
  };
}

/** An engine's routes carry their source's unit cost as well. This gives each range for the route's own cost. */
export function ownRanges(
  { unused, used }: WhatIf<unknown>,
  { onRoutes }: Problem,
  routeOf: (route: number) => number,
): Pick<WhatIf, "unused" | "used"> {
  const own = <Range extends { route: number; cost: number }>(
    range: Range,
  ): Range & { shift: (cost: number) => number } => {
    const [route, cost] = [routeOf(range.route), tidySum([onRoutes.cost[routeOf(range.route)]])];
    return {
      ...range,
      route,
      cost,
      shift: (edge) => (Number.isFinite(edge) && cost !== range.cost ? tidySum([edge, cost, -range.cost]) : edge),
    };
  };
  const isRoute = ({ route }: { route: number }): boolean => routeOf(route) >= 0;
  return {
    unused: unused
      .filter(isRoute)
      .map(own)
      .map(({ shift, breakEven, ...range }) => ({ ...range, breakEven: breakEven === null ? null : shift(breakEven) })),
    used: used
      .filter(isRoute)
      .map(own)
      .map(({ shift, lowest, highest, ...range }) => ({ ...range, lowest: shift(lowest), highest: shift(highest) })),
  };
}
