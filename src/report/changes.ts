import type { Messages } from "../messages/index.ts";
import { sliceNames } from "../problem/problem.ts";
import { tidySum } from "../solver/quantities.ts";
import { deliveriesOf, type Solution } from "./solution.ts";

const MOST_NAMED = 8;

/** A plan by its places' names, so that it can be compared after rows were added or sorted. */
export interface Snapshot {
  readonly total: number;
  /** Absent if there were too many to keep. */
  readonly routes?: readonly (readonly [from: string, to: string, quantity: number])[];
}

export const snapshotOf = (solution: Solution): Snapshot => ({
  total: solution.plan.total,
  routes: deliveriesOf(solution).map((one) => {
    const keys = [...sliceNames(solution.problem, one), solution.problem.modes?.[one.route]].filter(Boolean).join(", ");
    return [one.from, keys ? `${one.to} (${keys})` : one.to, one.quantity];
  }),
});

/** What moved between two plans: the total, then the routes that changed most. */
export function describeChanges(before: Snapshot, now: Snapshot, m: Messages): string[] {
  const routes = new Map<string, [number, number]>();
  [before, now].forEach((plan, when) => {
    for (const [from, to, quantity] of before.routes ? (plan.routes ?? []) : []) {
      const pair = routes.get(`${from} → ${to}`) ?? [0, 0];
      pair[when] += quantity;
      routes.set(`${from} → ${to}`, pair);
    }
  });
  const moved = [...routes]
    .filter(([, [a, b]]) => a !== b)
    .sort(([, a], [, b]) => Math.abs(b[1] - b[0]) - Math.abs(a[1] - a[0]));
  if (moved.length === 0 && before.routes && before.total === now.total) return [m.changes.same];
  return [
    m.changes.total(before.total, now.total, tidySum([now.total, -before.total])),
    ...moved.slice(0, MOST_NAMED).map(([route, [a, b]]) => m.changes.route(route, a, b)),
    ...(moved.length > MOST_NAMED ? [m.changes.more(moved.length - MOST_NAMED)] : []),
  ];
}
