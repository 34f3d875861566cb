// What a plan's reader must be told, in words. The pane, the sheet and the command all show these.
import { a1 } from "../cells/area.ts";
import type { Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Bottleneck } from "../solver/index.ts";
import { routeFinder, type Table } from "../table/table.ts";
import { isDesign, openSites, routeName, tidySum, type Solution } from "./solution.ts";

export function describeBottleneck(table: Table, cut: Bottleneck, { plan: words }: Messages): string {
  const receiving = cut.side === "demand";
  const [own, other] = receiving ? [table.destinations, table.sources] : [table.sources, table.destinations];
  const blockage = {
    ...cut,
    places: cut.places.map((place) => own[place]),
    partners: cut.partners.map((place) => other[place]),
    fullRoutes: cut.fullRoutes.map((route) => routeName(table, route)),
  };
  if (cut.cause === "single-source") return cut.places.length > 0 ? words.tooLargeForOne(blockage) : words.doesNotFit;
  if (cut.cause === "minimums") return words.minimums(blockage, receiving);
  if (cut.fullRoutes.length > 0) return words.limited(blockage, receiving);
  if (cut.partners.length === 0) return (receiving ? words.unreachable : words.stranded)(blockage);
  return (receiving ? words.underserved : words.oversupplied)(blockage);
}

export function methodLine({ plan, method }: Solution, m: Messages): string {
  if (plan.status === "infeasible") return m.plan.partial;
  if (isDesign(plan)) return plan.status === "optimal" ? m.plan.optimalDesign : m.plan.unproven;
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
  if (!isDesign(plan) || plan.status !== "feasible") return undefined;
  const bound = Number(plan.bound.toPrecision(10));
  return m.plan.gap(bound, Math.abs(tidySum([plan.total, -bound])), plan.total);
}

/** Warnings first. */
export function findings(solution: Solution, m: Messages): Remark[] {
  const { table, plan } = solution;
  const found: Remark[] = [];
  const warn = (text: string | undefined, area?: Remark["area"]): unknown =>
    text && found.push({ text, area, warning: true });
  const amounts = (names: readonly string[], values: number[]): string[] =>
    values.flatMap((value, place) => (value > 0 ? [`${names[place]} (${m.format.number(value)})`] : []));

  warn(plan.bottleneck && describeBottleneck(table, plan.bottleneck, m));
  warn(describeGap(solution, m));
  warn(plan.loop && m.plan.loop(plan.loop.map((place) => table.sources[place])));
  if (plan.standIns.length > 0) {
    const find = routeFinder(table);
    const cells = plan.standIns.map(({ source, destination }) => table.cellOf("costs", find(source, destination)));
    warn(
      m.plan.standIn(
        plan.standIns.map((route, k) => `${routeName(table, route)}${cells[k]?.sheet ? ` (${a1(cells[k])})` : ""}`),
      ),
      cells[0],
    );
  }
  if (plan.status === "infeasible") return found;

  if (plan.short.some(Boolean)) warn(m.plan.shortfall(tidySum(plan.short), amounts(table.destinations, plan.short)));
  if (table.fixedCosts) {
    const isOpen = openSites(solution);
    const sites = (open: boolean): string[] =>
      table.sources.filter((_, k) => isOpen[k] === open && (table.supply[k] > 0 || table.fixedCosts?.[k]));
    found.push({ text: m.plan.sites(sites(true), sites(false)) });
  } else if (plan.leftOver.some(Boolean))
    found.push({ text: m.plan.surplus(tidySum(plan.leftOver), amounts(table.sources, plan.leftOver)) });
  if (plan.rerouted) found.push({ text: m.plan.rerouted });
  return found;
}
