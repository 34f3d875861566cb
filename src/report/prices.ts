import { workingMessagesFor } from "../messages/working.ts";
import { priceMessagesFor } from "../messages/prices.ts";
import type { Messages } from "../messages/index.ts";
import { routeName, sliceNames } from "../problem/problem.ts";
import type { Price, Prices } from "../solver/chain/prices.ts";
import { tidySum } from "../solver/quantities.ts";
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

export function priceSections({ problem, maximize }: Solution, found: Prices<unknown>, m: Messages): Section[] {
  const words = priceMessagesFor(m);
  const { surplus = NaN, unused = [], used = [] } = found;
  const nameOf = (route: number): string => routeName(problem, route);
  const placeOf = (price: Price): string => [problem.places[price.place], ...sliceNames(problem, price)].join(" · ");
  const when = (holds: boolean, note: string): string[] => (holds ? [note] : []);
  const bound = (cost: number): string | number => (Number.isFinite(cost) ? cost : words.any);
  return [
    {
      title: words.supplyTitle,
      notes: [...when(surplus < 0, words.unmetDemand), ...when(found.areRates, words.rates)],
      header: [m.plan.source, words.saves(maximize)],
      rows: found.supply.map((price) => [
        placeOf(price),
        price.change === null ? words.impossible : (maximize ? price.change : -price.change) + 0,
      ]),
    },
    {
      title: words.demandTitle,
      notes: when(surplus <= 0, words.noSpareSupply),
      header: [words.destination, words.costs(maximize)],
      rows: found.demand.map((price) => [placeOf(price), price.change ?? words.impossible]),
    },
    {
      title: words.unusedTitle(maximize),
      notes: when(!found.listsAll, words.closest),
      header: [words.route, words.now, words.breakEven, words.by],
      rows: unused.map(({ cost, breakEven, route }) => [
        nameOf(route),
        cost,
        ...(breakEven === null ? [words.never, ""] : [breakEven, Math.abs(tidySum([cost, -breakEven]))]),
      ]),
    },
    {
      title: words.usedTitle(maximize),
      notes: when(!found.listsAll, words.heaviest),
      header: [words.route, words.now, words.lowest, words.highest],
      rows: used.map((route) => [nameOf(route.route), route.cost, bound(route.lowest), bound(route.highest)]),
    },
  ].filter(({ rows }) => rows.length > 0);
}

/** It is known only where the ranges of the costs are. */
export const uniquenessOf = ({ used, otherPlan }: Prices<unknown>, m: Messages): string | undefined =>
  used && (otherPlan ? priceMessagesFor(m).hasOther : priceMessagesFor(m).isUnique);

export function pricesSpill(solution: Solution, found: Prices<unknown>, m: Messages): Spill {
  const ofPlaces = priceSections(solution, found, m).filter(({ header }) => header.length === 2);
  const labelled = ({ rows, title, header }: Section): Spill =>
    rows.map((row) => [...row, `${title}: ${header[1].toLowerCase()}`]);
  return [[m.plan.place, priceMessagesFor(m).price, workingMessagesFor(m).explanation], ...ofPlaces.flatMap(labelled)];
}

export function pricesSheet(
  solution: Solution,
  found: Prices<unknown>,
  format: string | undefined,
  m: Messages,
): SheetContent {
  const page = new Page();
  page.text(m.prices.sheetTitle, "title");
  page.text(`${m.plan.input}: ${inputAddress(solution)}`, "note");
  const uniqueness = uniquenessOf(found, m);
  if (uniqueness) page.text(uniqueness);
  for (const { title, notes, header, rows } of priceSections(solution, found, m)) {
    page.heading(title);
    for (const note of notes) page.text(note, "note");
    page.table(
      header.map((text, k) => (k === 0 ? { title: text, isText: true } : { title: text, format })),
      rows,
    );
  }
  return page.finish(priceMessagesFor(m).sheet);
}
