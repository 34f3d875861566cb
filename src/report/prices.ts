import type { Messages } from "../messages/index.ts";
import { tidySum } from "../problem/plan.ts";
import { receivers, routeName } from "../problem/problem.ts";
import type { WhatIf } from "../solver/explain/what-if.ts";
import { inputAddress } from "./account.ts";
import type { SheetContent } from "./content.ts";
import { Page } from "./page.ts";
import type { Solution } from "./solution.ts";
import type { Spill } from "./spills.ts";

/** A small table with names in its first column, for the pane and a sheet alike. */
export interface Section {
  readonly title: string;
  readonly notes: readonly string[];
  readonly header: readonly string[];
  readonly rows: Spill;
}

export function priceSections({ problem, maximize }: Solution, found: WhatIf<unknown>, m: Messages): Section[] {
  const words = m.prices;
  const { places, sources, atPlaces } = problem;
  const nameOf = (route: number): string => routeName(problem, route);
  // A hub has no price of its own, unless it has supply or demand.
  const receives = receivers(problem);
  const senders = [...places.keys()].filter((k) => k < sources && (atPlaces.supply[k] > 0 || !receives[k]));
  const takers = [...places.keys()].filter((k) => k >= sources || atPlaces.demand[k] > 0);
  const when = (holds: boolean, note: string): string[] => (holds ? [note] : []);
  const bound = (cost: number): string | number => (Number.isFinite(cost) ? cost : words.any);
  return [
    {
      title: words.supplyTitle,
      notes: [...when(found.surplus < 0, words.unmetDemand), ...when(found.areRates, words.rates)],
      header: [m.plan.source, words.saves(maximize)],
      rows: senders.map((k) => {
        const change = found.supply[k];
        return [places[k], change === null ? words.impossible : (maximize ? change : -change) + 0];
      }),
    },
    {
      title: words.demandTitle,
      notes: when(found.surplus <= 0, words.noSpareSupply),
      header: [words.destination, words.costs(maximize)],
      rows: takers.map((k) => [places[k], found.demand[k] ?? words.impossible]),
    },
    {
      title: words.unusedTitle(maximize),
      notes: when(!found.listsAll, words.closest),
      header: [words.route, words.now, words.breakEven, words.by],
      rows: found.unused.map(({ cost, breakEven, route }) => [
        nameOf(route),
        cost,
        ...(breakEven === null ? [words.never, ""] : [breakEven, Math.abs(tidySum([cost, -breakEven]))]),
      ]),
    },
    {
      title: words.usedTitle(maximize),
      notes: when(!found.listsAll, words.heaviest),
      header: [words.route, words.now, words.lowest, words.highest],
      rows: found.used.map((route) => [nameOf(route.route), route.cost, bound(route.lowest), bound(route.highest)]),
    },
  ].filter(({ rows }) => rows.length > 0);
}

export function pricesSpill(solution: Solution, found: WhatIf<unknown>, m: Messages): Spill {
  const ofPlaces = priceSections(solution, found, m).filter(({ header }) => header.length === 2);
  const labelled = ({ rows, title, header }: Section): Spill =>
    rows.map((row) => [...row, `${title}: ${header[1].toLowerCase()}`]);
  return [[m.plan.place, m.prices.price, m.working.explanation], ...ofPlaces.flatMap(labelled)];
}

export function pricesSheet(
  solution: Solution,
  found: WhatIf<unknown>,
  format: string | undefined,
  m: Messages,
): SheetContent {
  const page = new Page();
  page.text(m.prices.sheetTitle, "title");
  page.text(`${m.plan.input}: ${inputAddress(solution)}`, "note");
  page.text(found.otherPlan ? m.prices.hasOther : m.prices.isUnique);
  for (const { title, notes, header, rows } of priceSections(solution, found, m)) {
    page.heading(title);
    for (const note of notes) page.text(note, "note");
    page.table(
      header.map((text, k) => (k === 0 ? { title: text, isText: true } : { title: text, format })),
      rows,
    );
  }
  return page.finish(m.prices.sheet);
}
