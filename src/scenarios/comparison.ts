// What is kept of each scenario's plan, to set beside the base's.
import type { Messages } from "../messages/index.ts";
import { scenarioMessagesFor } from "../messages/scenarios.ts";
import type { ProblemPlan } from "../problem/plan.ts";
import { routeName, sliceNames, type Problem } from "../problem/problem.ts";
import { describeBottleneck } from "../report/findings.ts";
import { hasSites, openSites, partsOf } from "../report/solution.ts";
import type { ChainShipment } from "../solver/chain/types.ts";
import { tidySum } from "../solver/quantities.ts";

export type Kind = "table" | "failures" | "counts";
const MOST_MOVED = 5;

export interface Summary {
  readonly name: string;
  /** Its position among the scenarios. The base has none. */
  readonly index?: number;
  readonly status: ProblemPlan["status"];
  /** These are absent without a complete plan. */
  readonly total?: number;
  readonly costs?: Partial<ProblemPlan["costs"]>;
  readonly open?: readonly string[];
  /** Absent without even a partial plan. */
  readonly short?: number;
  /** Why there is no plan, or no proof. */
  readonly note?: string;
  readonly moved: readonly { readonly route: string; readonly before: number; readonly now: number }[];
}

export const refused = (name: string, index: number, note: string): Summary => ({
  name,
  index,
  status: "infeasible",
  note,
  moved: [],
});

/** Gives the function that sums up a plan against the base's. */
export function summariser(
  base: Problem,
  basePlan: ProblemPlan,
  m: Messages,
): (name: string, index: number | undefined, problem: Problem, plan: ProblemPlan) => Summary {
  const keyOf = ({ route, product, period }: ChainShipment): number =>
    (period * (base.products?.length ?? 1) + product) * base.onRoutes.cost.length + route;
  const before = new Map(basePlan.shipments.map((one) => [keyOf(one), one]));
  function movedIn({ shipments }: ProblemPlan): Summary["moved"] {
    const kept = new Set(shipments.map(keyOf));
    const all = [
      ...shipments.map((one) => ({ one, before: before.get(keyOf(one))?.quantity ?? 0, now: one.quantity })),
      ...basePlan.shipments
        .filter((one) => !kept.has(keyOf(one)))
        .map((one) => ({ one, before: one.quantity, now: 0 })),
    ];
    return all
      .filter((pair) => pair.before !== pair.now)
      .sort((a, b) => Math.abs(b.now - b.before) - Math.abs(a.now - a.before))
      .slice(0, MOST_MOVED)
      .map(({ one, ...pair }) => ({
        route: [routeName(base, one.route), ...sliceNames(base, one)].join(" · "),
        ...pair,
      }));
  }
  return (name, index, problem, plan) => {
    const { status, total, bound = total, bottleneck } = plan;
    const short = tidySum(plan.short);
    if (bottleneck) {
      const note = describeBottleneck(problem, bottleneck, m);
      return {
        name,
        index,
        status,
        note,
        short:
          bottleneck.cause === "routes"
            ? short
            : bottleneck.amount > 0 && ["sites", "rules"].includes(bottleneck.cause)
              ? bottleneck.shortfall
              : undefined,
        moved: [],
      };
    }
    const isOpen = hasSites(problem) ? openSites({ plan }) : undefined;
    return {
      name,
      index,
      status,
      total,
      costs: partsOf(plan),
      open: isOpen && problem.places.filter((_, place) => isOpen[place]),
      short,
      note:
        status === "feasible"
          ? scenarioMessagesFor(m).unproven(Number(Math.abs(total - bound).toPrecision(3)))
          : undefined,
      moved: basePlan.bottleneck ? [] : movedIn(plan),
    };
  };
}

/** The worst first: by shortfall, then by total. Without any plan, nothing is known to arrive. */
export function ranked(summaries: readonly Summary[], maximize: boolean): Summary[] {
  const worst = Number.MAX_VALUE;
  const costOf = ({ total }: Summary): number => (total === undefined ? worst : maximize ? -total : total);
  return summaries.toSorted((a, b) => (b.short ?? worst) - (a.short ?? worst) || costOf(b) - costOf(a));
}
