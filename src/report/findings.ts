// What a plan's reader must be told, in words. The pane, the sheet and the command all show these.
import { addressOn, isOnSheet, type Area } from "../cells/area.ts";
import type { Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { tidySum } from "../problem/plan.ts";
import { routeName, type Problem } from "../problem/problem.ts";
import type { Bottleneck } from "../solver/index.ts";
import { openSites, type Solution } from "./solution.ts";

export function describeBottleneck({ places }: Problem, cut: Bottleneck, { plan: words }: Messages): string {
  const receiving = cut.side === "demand";
  const blockage = {
    ...cut,
    places: cut.places.map((place) => places[place]),
    partners: cut.partners.map((place) => places[place]),
    fullRoutes: cut.fullRoutes.map(({ source, destination }) =>
      source === destination ? words.throughputOf(places[source]) : `${places[source]} → ${places[destination]}`,
    ),
  };
  if (cut.cause === "single-source") return cut.places.length > 0 ? words.tooLargeForOne(blockage) : words.doesNotFit;
  if (cut.cause === "minimums") return words.minimums(blockage, receiving);
  if (cut.fullRoutes.length > 0) return words.limited(blockage, receiving);
  if (cut.partners.length === 0) return (receiving ? words.unreachable : words.stranded)(blockage);
  return (receiving ? words.underserved : words.oversupplied)(blockage);
}

export function methodLine({ plan, method }: Solution, m: Messages): string {
  if (plan.status === "infeasible") return m.plan.partial;
  if (plan.bound !== undefined) return plan.status === "optimal" ? m.plan.optimalDesign : m.plan.unproven;
  return method === "optimal" ? m.plan.optimal : m.methods[method];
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
  return m.plan.gap(bound, Math.abs(tidySum([plan.total, -bound])), plan.total);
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
  warn(plan.loop && m.plan.loop(plan.loop.map((place) => places[place])));
  if (plan.standIns.length > 0) {
    const cells = plan.standIns.map((route) => cellOf("cost", route));
    const at = (cell?: Area): string => (cell && isOnSheet(cell) ? ` (${addressOn(costs.sheet, cell)})` : "");
    warn(m.plan.standIn(plan.standIns.map((route, k) => routeName(problem, route) + at(cells[k]))), cells[0]);
  }
  if (plan.status === "infeasible") return found;

  if (plan.short.some(Boolean)) warn(m.plan.shortfall(tidySum(plan.short), amounts(plan.short)));
  const fixedCosts = atPlaces["fixed-cost"];
  if (fixedCosts) {
    const isOpen = openSites(solution);
    const sites = (open: boolean): string[] =>
      places.filter((_, k) => isOpen[k] === open && (atPlaces.supply[k] > 0 || fixedCosts[k]));
    found.push({ text: m.plan.sites(sites(true), sites(false)) });
  } else if (plan.leftOver.some(Boolean) && !atPlaces.supply.includes(Infinity))
    found.push({ text: m.plan.surplus(tidySum(plan.leftOver), amounts(plan.leftOver)) });
  if (plan.rerouted) found.push({ text: m.plan.rerouted });
  return found;
}
