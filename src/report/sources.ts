// The part of the plan sheet that shows what each source and hub costs.
import { a1, box, enclose, type Box } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { tidySum, trafficOf, unitCostKinds, type Component } from "../problem/plan.ts";
import { withoutResidue } from "../solver/quantities.ts";
import { sumOf } from "./allocation.ts";
import { ref, valueOf, type Cell } from "./content.ts";
import type { Formats } from "./formats.ts";
import type { Column, Page } from "./page.ts";
import { costsBySource, openSites, type Delivery, type Solution } from "./solution.ts";

export const MOST_BARS = 20;
/** A formula may have 255 arguments. */
const MOST_TERMS = 250;
export const [QUANTITY_COLUMN, COST_COLUMN] = [2, 4];

export interface SheetContext {
  readonly page: Page;
  readonly solution: Solution;
  readonly deliveries: readonly Delivery[];
  readonly formats: Formats;
  readonly m: Messages;
}

/** A table on the sheet, and the cells in its total line that hold a component of the plan's total. */
export interface Placed {
  readonly body: Box;
  readonly totals: Partial<Record<Component, string>>;
}

/** The sum of one column of the routes, over the rows at `positions`. */
function sumAt(routes: Box, column: number, positions: readonly number[], value: number): Cell {
  const runs: Box[] = [];
  for (const position of positions) {
    const [last, cell] = [runs.at(-1), box(routes.top + position, column)];
    if (last && last.top + last.rows === cell.top) runs[runs.length - 1] = enclose(last, cell);
    else runs.push(cell);
  }
  return runs.length === 0 || runs.length > MOST_TERMS ? value : { formula: `SUM(${runs.map(a1).join(",")})`, value };
}

interface PlaceColumn extends Column {
  readonly cell: (place: number, row: number) => Cell;
  readonly isSummed?: boolean;
  readonly component?: Component;
}

export function addSources({ page, solution, deliveries, formats, m }: SheetContext, routes: Box): Placed {
  const { problem, plan, maximize } = solution;
  const { supply, "unit-cost": unitCosts, "fixed-cost": fixedCosts, throughput } = problem.atPlaces;
  const [costs, { sent, used }, kinds, isOpen] = [
    costsBySource(solution, deliveries),
    trafficOf(problem, plan),
    unitCostKinds(problem),
    openSites(solution),
  ];
  const positions = costs.map((): number[] => []);
  deliveries.forEach(({ source }, k) => positions[source].push(k));
  const listed = [...costs.keys()].filter((k) => !problem.hasHubs || supply[k] > 0 || sent[k] > 0 || fixedCosts?.[k]);
  if (listed.length > MOST_BARS) listed.sort((a, b) => costs[b] - costs[a]);

  const paid = (kind: "production" | "handling"): PlaceColumn => ({
    title: m.components[kind],
    format: formats.money,
    component: kind,
    cell(k, row) {
      const units = kind === "handling" ? sent[k] : used[k];
      const value = withoutResidue(units * (unitCosts?.[k] ?? 0));
      return kinds[k] !== kind ? null : units === sent[k] ? { formula: `${ref(row, 2)}*${ref(row, 3)}`, value } : value;
    },
  });
  const use = (k: number): Cell => {
    const [part, whole] = supply[k] > 0 ? [used[k], supply[k]] : [sent[k], throughput?.[k] ?? 0];
    return whole > 0 && whole < Infinity ? part / whole : null;
  };
  const onlyIf = (holds: unknown, ...some: PlaceColumn[]): PlaceColumn[] => (holds ? some : []);
  const columns: PlaceColumn[] = [
    { title: m.plan.source, isText: true, cell: (k) => problem.places[k] },
    {
      title: unitCosts ? m.components.transport : m.plan.amount(maximize),
      format: formats.money,
      isSummed: true,
      cell: (k) => sumAt(routes, COST_COLUMN, positions[k], costs[k]),
    },
    {
      title: m.plan.shipped,
      format: formats.quantity,
      isSummed: true,
      cell: (k) => sumAt(routes, QUANTITY_COLUMN, positions[k], sent[k]),
    },
    ...onlyIf(unitCosts, { title: m.plan.unit(false), format: formats.cost, cell: (k) => unitCosts?.[k] ?? 0 }),
    ...(["production", "handling"] as const).filter((kind) => kind in plan.costs).map(paid),
    ...onlyIf(
      fixedCosts,
      {
        title: m.plan.fixedCost,
        format: formats.money,
        component: "fixed",
        cell: (k) => (isOpen[k] ? (fixedCosts?.[k] ?? 0) : 0),
      },
      { title: m.plan.site, cell: (k) => (isOpen[k] ? m.plan.open : m.plan.closed) },
    ),
    ...onlyIf(fixedCosts ?? throughput, { title: m.plan.use, format: "0%", cell: use }),
  ];

  const top = page.row + 1;
  const rows = listed.map((place, k) => columns.map(({ cell }) => cell(place, top + k)));
  const total = columns.map(({ isSummed, component }, j): Cell => {
    if (j === 0 || !(isSummed ?? component)) return j === 0 ? m.plan.sum : null;
    return sumOf(box(top, j, rows.length), tidySum(rows.map((row) => Number(valueOf(row[j])))));
  });
  const totals = columns.flatMap(({ component }, j) =>
    component ? [[component, ref(top + rows.length, j)] as const] : [],
  );
  return { body: page.table(columns, rows, total), totals: Object.fromEntries(totals) };
}
