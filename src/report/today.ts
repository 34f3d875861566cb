// The plan beside today's quantities: the saving, the changes that bring most of it, and the rules that today's break.
import type { Messages } from "../messages/index.ts";
import { todayMessagesFor } from "../messages/today.ts";
import { routeName, sliceNames, type Problem } from "../problem/problem.ts";
import { audit, type Audit, type Breach, type Shipped } from "../solver/chain/audit.ts";
import type { Checked } from "../solver/chain/checked.ts";
import { Figures, layersOf } from "../solver/chain/figures.ts";
import { tidySum } from "../solver/quantities.ts";
import type { Solution, Today } from "./solution.ts";

const [MOST_CHANGES, ENOUGH] = [5, 0.8];

/** Money in a sentence has cents at most. */
const rounded = (amount: number): number =>
  Math.abs(amount) < 10 ? Number(amount.toPrecision(4)) : Number(amount.toFixed(2));

function currentShipments({ onRoutes, keyed }: Problem, chain: Checked): Shipped[] {
  const current = new Figures(
    keyed?.onRoutes.current ?? layersOf(onRoutes.current),
    new Float64Array(chain.from.length).fill(NaN),
  );
  const shipments: Shipped[] = [];
  for (let period = 0; period < chain.periods; period++)
    for (let product = 0; product < chain.products; product++)
      current
        .each(product, period)
        .forEach((quantity, route) => quantity > 0 && shipments.push({ route, product, period, quantity }));
  return shipments;
}

function changesOf(
  { problem, plan, maximize }: Solution,
  chain: Checked,
  current: readonly Shipped[],
  today: Audit,
  saving: number,
  m: Messages,
): string[] {
  const [words, best] = [todayMessagesFor(m), audit(chain, plan.shipments)];
  const gains = (["inbound", "fixed"] as const)
    .flatMap((kind) => today[kind].map((cost, place) => ({ kind, place, gain: tidySum([cost, -best[kind][place]]) })))
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain);
  // What some places gain, others may pay for, so the share is of all that is gained.
  const all = Math.max(saving, tidySum(gains.map(({ gain }) => gain)));
  let sum = 0;
  const shown = gains.slice(0, MOST_CHANGES).filter(({ gain }) => sum < ENOUGH * all && (sum += gain) > 0);
  const lines = shown.map(({ kind, place, gain }) => {
    if (kind === "fixed") return words.close(problem.places[place], rounded(gain), maximize);
    const bySource = new Map<number, number[]>();
    for (const [sign, shipments] of [
      [1, plan.shipments],
      [-1, current],
    ] as const)
      for (const { route, quantity } of shipments)
        if (chain.to[route] === place)
          bySource.set(chain.from[route], [...(bySource.get(chain.from[route]) ?? []), sign * quantity]);
    const moved = [...bySource].map(([source, terms]) => [tidySum(terms), problem.places[source]] as const);
    const [more, less] = [1, -1].map((sign) =>
      moved
        .filter(([change]) => sign * change > 0)
        .map(([change, source]) => (sign > 0 ? words.more : words.less)(sign * change, source)),
    );
    return words.serve(problem.places[place], more, less, rounded(gain), maximize);
  });
  return lines.length > 0 ? [words.mostOfIt(sum / all), ...lines] : [];
}

export function againstToday(solution: Solution, chain: Checked, m: Messages): Today {
  const { problem, plan, maximize, method } = solution;
  const [words, current] = [todayMessagesFor(m), currentShipments(problem, chain)];
  const today = audit(chain, current);
  function describe(breach: Breach): string {
    const name = breach.route === undefined ? problem.places[breach.place ?? -1] : routeName(problem, breach.route);
    return words.breach([name, ...sliceNames(problem, breach)].join(" · "), breach);
  }
  // Where the supply is too small, every plan leaves some demand unmet.
  const lacking = tidySum(
    today.breaches.flatMap(({ rule, amount, bound }) => (rule === "demand" && amount < bound ? [bound, -amount] : [])),
  );
  const breaches = today.breaches.filter(
    ({ rule, amount, bound }) => rule !== "demand" || amount > bound || lacking > tidySum(plan.short),
  );
  const warnings = [
    ...(breaches.length > 0 ? [words.breaks(breaches.map(describe))] : []),
    ...(today.total === undefined ? [words.uncosted] : []),
  ];
  if (today.total === undefined || plan.status === "infeasible") return { total: today.total, warnings, changes: [] };
  const saving = chain.sign * tidySum([today.total, -plan.total]);
  return {
    total: today.total,
    line: words.line(
      rounded(today.total),
      rounded(plan.total),
      saving / Math.abs(today.total) || 0,
      method === "optimal" && plan.status === "optimal",
      maximize,
    ),
    warnings,
    changes: saving > 0 ? changesOf(solution, chain, current, today, saving, m) : [],
  };
}
