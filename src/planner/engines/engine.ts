// What every engine gives, in the problem's own places and routes.
import type { ProblemPlan } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Prices } from "../../solver/chain/prices.ts";
import type { ChainOptions } from "../../solver/chain/types.ts";
import type { Model } from "../../solver/model.ts";
import type { Culprit } from "../../solver/problem-error.ts";
import { sum } from "../../solver/quantities.ts";
import type { Method, StartMethod } from "../../solver/types.ts";

export interface Settings {
  /** If absent: the start method, or the optimum where a constraint needs it. */
  readonly method?: Method;
  /** The optimum is compared with it. By default the matrix minimum. */
  readonly start?: StartMethod;
  readonly maximize?: boolean;
  readonly singleSource?: boolean;
  readonly timeLimit?: number;
  /** The base's plan, where the problem is one of its scenarios. A search starts from there. */
  readonly near?: ChainOptions["near"];
}

export interface Engine {
  /** `onPlan` gets the best plan so far, where there is a search. */
  readonly solve: (method: Method, onPlan?: (plan: ProblemPlan) => void) => ProblemPlan | Promise<ProblemPlan>;
  /** Present where the start methods and the working apply. */
  readonly table?: () => Model;
  /**
   * Present where the problem is linear. It gives nothing where no plan is complete, or the costs lie too far apart.
   */
  readonly prices?: () => Promise<Prices<ProblemPlan> | undefined>;
  /** The places that an engine's refusal is about. */
  readonly placesOf: (culprit: Culprit) => Culprit;
}

/** An unlimited supply is one that is never used up, not even by one more unit of demand. */
export function finiteSupply({ atPlaces: { supply, demand } }: Problem): Float64Array {
  const plenty = Math.ceil(sum(demand)) + 1;
  return supply.includes(Infinity) ? supply.map((units) => (units === Infinity ? plenty : units)) : supply;
}
