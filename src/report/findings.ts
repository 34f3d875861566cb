// What a plan's reader must be told, in words. The pane, the sheet and the command all show these.
import { addressOn, isOnSheet, type Area } from "../cells/area.ts";
import type { Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { endsOf, routeName, sliceNames, type Problem } from "../problem/problem.ts";
import type { Balance, Cause, Rule } from "../solver/chain/types.ts";
import { tidySum } from "../solver/quantities.ts";
import { fillsOf, hasSites, openSites, type Solution } from "./solution.ts";

function causeOf({ places, settings }: Problem, cut: Cause, { plan: words, rules }: Messages): string {
  const receiving = cut.side === "demand";
  const blockage = {
    ...cut,
    places: cut.places.map((place) => places[place]),
    partners: cut.partners.map((place) => places[place]),
    fullRoutes: cut.fullRoutes.map(({ source, destination }) =>
      source === destination ? words.throughputOf(places[source]) : `${places[source]} → ${places[destination]}`,
    ),
  };
  const named = (rule: Rule): string =>
    rule === "sites"
      ? rules.rule.sites(settings?.sites ?? settings?.["max-sites"] ?? 0, settings?.sites !== undefined)
      : rules.rule[rule];
  if (cut.cause === "sites" || cut.cause === "rules")
    return rules.underRules((cut.rules ?? ["sites"]).map(named), blockage);
  if (cut.cause === "count") return (cut.places.length > 0 ? rules.tooManyForced : rules.tooFewSites)(blockage);
  if (cut.cause === "stock") return rules.tooMuchStock(blockage);
  if (cut.cause === "single-source") return cut.places.length > 0 ? words.tooLargeForOne(blockage) : words.doesNotFit;
  if (cut.cause === "minimums") return words.minimums(blockage, receiving);
  if (cut.fullRoutes.length > 0) return words.limited(blockage, receiving);
  if (cut.partners.length === 0) return (receiving ? words.unreachable : words.stranded)(blockage);
  return (receiving ? words.underserved : words.oversupplied)(blockage);
}

export function describeBottleneck(problem: Problem, cut: Cause, m: Messages): string {
  const slice = sliceNames(problem, cut).join(", ");
  return (slice && `${slice}: `) + causeOf(problem, cut, m);
}

export function methodLine({ problem, plan, method }: Solution, m: Messages): string {
  if (plan.status === "infeasible")
    return plan.bottleneck?.cause === "routes" || plan.shipments.length > 0 ? m.plan.partial : m.plan.noPlan;
  if (plan.bound !== undefined) return plan.status === "optimal" ? m.plan.optimalDesign : m.plan.unproven;
  return method !== "optimal" ? m.methods[method] : problem.products ? m.plan.optimalLinear : m.plan.optimal;
}

export const savingOf = ({ start, optimum }: NonNullable<Solution["comparison"]>): number =>
  Math.abs(tidySum([start, -optimum]));

export function comparisonLine({ comparison, method, maximize }: Solution, m: Messages): string | undefined {
  if (!comparison) return undefined;
  const [{ start, optimum }, saving] = [comparison, savingOf(comparison)];
  if (method === "optimal") return m.plan.comparison(m.methods[comparison.method], start, optimum, saving, maximize);
  return saving > 0 ? m.plan.couldBeBetter(start, optimum, saving, maximize) : m.plan.alreadyBest(maximize);
}

export function describeGap({ plan }: Solution, m: Messages): string | undefined {
  if (plan.bound === undefined || plan.status !== "feasible") return undefined;
  const bound = Number(plan.bound.toPrecision(10));
  return m.plan.gap(bound, Math.abs(tidySum([plan.total, -bound])), plan.total, plan.isProvable);
}

/** What is short, with a penalty or without. */
function shortfalls({ problem, plan }: Solution, m: Messages): string[] {
  const nameOf = (one: Balance): string =>
    `${[problem.places[one.place], ...sliceNames(problem, one)].join(" · ")} (${m.format.number(one.short)})`;
  return [m.plan.shortfall, m.rules.unmet].flatMap((words, isPaid) => {
    const short = plan.balances.filter((one) => one.short > 0 && Number("penalties" in one.rates) === isPaid);
    return short.length > 0 ? [words(tidySum(short.map((one) => one.short)), short.map(nameOf))] : [];
  });
}

function routesTooLong(problem: Problem): number {
  const [{ cost, distance }, longest] = [problem.onRoutes, problem.atPlaces["max-distance"]];
  return distance && longest
    ? distance.filter((length, route) => cost[route] < Infinity && length > longest[endsOf(problem, route)[1]]).length
    : 0;
}

/** Warnings first. */
export function findings(solution: Solution, m: Messages): Remark[] {
  const { problem, plan, cellOf, costs } = solution;
  const { places, atPlaces } = problem;
  const found: Remark[] = [];
  const warn = (text: string | undefined, area?: Remark["area"]): unknown =>
    text && found.push({ text, area, warning: true });
  const amounts = (values: number[]): string[] =>
    values.flatMap((value, place) => (value > 0 ? [`${places[place]} (${m.format.number(value)})`] : []));

  warn(plan.bottleneck && describeBottleneck(problem, plan.bottleneck, m));
  warn(describeGap(solution, m));
  for (const text of solution.today?.warnings ?? []) warn(text);
  warn(plan.loop && m.plan.loop(plan.loop.map((place) => places[place])));
  if (plan.standIns.length > 0) {
    const cells = plan.standIns.map((route) => cellOf("cost", route));
    const at = (cell?: Area): string => (cell && isOnSheet(cell) ? ` (${addressOn(costs.sheet, cell)})` : "");
    warn(m.plan.standIn(plan.standIns.map((route, k) => routeName(problem, route) + at(cells[k]))), cells[0]);
  }
  for (const text of plan.status === "infeasible" ? [] : shortfalls(solution, m)) warn(text);
  const tooLong = routesTooLong(problem);
  if (tooLong > 0) found.push({ text: m.rules.tooLong(tooLong) });
  if (plan.status === "infeasible") return found;

  if (plan.hasFractions) found.push({ text: m.rules.fractions });
  const trucks = Math.round(tidySum(plan.shipments.map((one) => one.trucks?.count ?? 0)));
  if (trucks > 0) found.push({ text: m.rules.fullness(trucks, m.format.percent(fillsOf(plan.shipments))) });
  if (hasSites(problem)) {
    const [isOpen, decided] = [openSites(solution), new Set(plan.sites.map(({ place }) => place))];
    const isSite = (k: number): boolean =>
      atPlaces.supply[k] > 0 || Boolean(atPlaces["fixed-cost"]?.[k]) || decided.has(k);
    const sites = (open: boolean): string[] => places.filter((_, k) => isOpen[k] === open && isSite(k));
    found.push({ text: m.plan.sites(sites(true), sites(false)) });
  } else if (plan.leftOver.some(Boolean) && !atPlaces.supply.includes(Infinity))
    found.push({ text: m.plan.surplus(tidySum(plan.leftOver), amounts(plan.leftOver)) });
  if (plan.rerouted) found.push({ text: m.plan.rerouted });
  return found;
}
