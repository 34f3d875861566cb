import { box, SHEET_ROWS, type Box } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { COMPONENTS, tidySum } from "../problem/plan.ts";
import { accountRows, inputAddress } from "./account.ts";
import { addMatrix, addPlaces, fitsMatrix, isMostlyEmpty, namesOf, sumOf } from "./allocation.ts";
import { ref, type Cell, type Chart, type SheetContent } from "./content.ts";
import { comparisonLine, findings, methodLine, savingOf } from "./findings.ts";
import { formatsFor, type InputFormats } from "./formats.ts";
import { Page, type Column } from "./page.ts";
import { deliveriesOf, type Delivery, type Solution } from "./solution.ts";
import { addSources, COST_COLUMN, MOST_BARS, QUANTITY_COLUMN, type Placed, type SheetContext } from "./sources.ts";

const CHARGE_COLUMN = 5;

/** With a matrix above, each quantity refers to its cell there, so that a change by hand flows into the total. */
function addRoutes({ page, solution, deliveries, formats, m }: SheetContext, matrix: Box | undefined): Placed {
  const { problem, plan, maximize } = solution;
  const { limit, minimum, charge } = problem.onRoutes;
  const top = page.row + 1;
  const isBounded = Boolean(limit ?? minimum);
  const atLimit = ({ route, quantity }: Delivery): Cell =>
    quantity >= (limit?.[route] ?? Infinity)
      ? m.plan.atMaximum
      : quantity <= (minimum?.[route] ?? 0)
        ? m.plan.atMinimum
        : null;
  const columns: Column[] = [
    { title: m.plan.from, isText: true },
    { title: m.plan.to, isText: true },
    { title: m.plan.quantity, format: formats.quantity },
    { title: m.plan.unit(maximize), format: formats.cost },
    { title: m.plan.amount(maximize), format: formats.money },
    ...(charge ? [{ title: m.plan.charge, format: formats.money }] : []),
    ...(isBounded ? [{ title: m.plan.limit }] : []),
  ];
  const rows = deliveries.map((one, k): Cell[] => [
    one.from,
    one.to,
    matrix
      ? { formula: ref(matrix.top + one.source, matrix.left + one.destination - problem.sources), value: one.quantity }
      : one.quantity,
    one.unitCost,
    { formula: `${ref(top + k, QUANTITY_COLUMN)}*${ref(top + k, 3)}`, value: one.cost },
    ...(charge ? [charge[one.route]] : []),
    ...(isBounded ? [atLimit(one)] : []),
  ]);
  const total = (column: number, value: number): Cell => sumOf(box(top, column, rows.length), value);
  const body = page.table(columns, rows, [
    m.plan.sum,
    null,
    total(QUANTITY_COLUMN, tidySum(deliveries.map(({ quantity }) => quantity))),
    null,
    total(COST_COLUMN, plan.costs.transport),
    ...(charge ? [total(CHARGE_COLUMN, plan.costs.charges ?? 0)] : []),
    ...(isBounded ? [null] : []),
  ]);
  return {
    body,
    totals: { transport: ref(top + rows.length, COST_COLUMN), charges: ref(top + rows.length, CHARGE_COLUMN) },
  };
}

/** The rows at the top. `cells` are the total lines that the figures refer to, once those have their places. */
function keyRows({ solution, m }: SheetContext, top: number, cells: Placed["totals"]): Cell[][] {
  const { plan, maximize, comparison } = solution;
  const parts = COMPONENTS.flatMap((component): Cell[][] => {
    const value = plan.costs[component];
    return value === undefined ? [] : [[m.components[component], { formula: cells[component] ?? "", value }, null]];
  });
  const shown = parts.length > 1 ? parts : [];
  const total = shown.map((_, k) => ref(top + 1 + k, 1)).join(maximize ? "-" : "+") || (cells.transport ?? "");
  const rows: Cell[][] = [[m.plan.total(maximize), { formula: total, value: plan.total }, null], ...shown];
  if (comparison && solution.method === "optimal") {
    const [start, saving] = [ref(top + rows.length, 1), savingOf(comparison)];
    const difference = maximize ? `${ref(top, 1)}-${start}` : `${start}-${ref(top, 1)}`;
    const share =
      comparison.start === 0
        ? null
        : { formula: `${ref(top + rows.length + 1, 1)}/ABS(${start})`, value: saving / Math.abs(comparison.start) };
    rows.push(
      [m.methods[comparison.method], comparison.start, null],
      [m.plan.saving(maximize), { formula: `ROUND(${difference},6)`, value: saving }, share],
    );
  }
  return [...rows, [m.plan.method, methodLine(solution, m), null], [m.plan.input, inputAddress(solution), null]];
}

/** Its text runs on over the cells beside it, so that it does not widen the matrix's columns. */
function addAccount({ page, solution, m }: SheetContext): void {
  const rows = accountRows(solution.account, m);
  page.heading(m.account.title);
  page.put(page.row, 0, rows);
  for (const [role] of rows) page.fit(0, role);
  const used = solution.account.used.length;
  page.style(box(page.row + used, 0, rows.length - used, 2), "note");
  page.row += rows.length;
}

function chartOf({ solution, m }: SheetContext, routes: Box, sources: Box): Chart | undefined {
  const title = solution.problem.atPlaces["unit-cost"] ? m.plan.transportBySource : m.plan.bySource(solution.maximize);
  const bars = Math.min(sources.rows, MOST_BARS);
  const place = box(routes.top - 1, Math.max(routes.columns, sources.columns) + 1, Math.max(14, bars + 4), 6);
  return routes.rows > 0
    ? {
        title: bars < sources.rows ? m.plan.largest(title, bars) : title,
        data: box(sources.top - 1, 0, bars + 1, 2),
        place,
      }
    : undefined;
}

/** The sheet that a planner hands on. Its sums are ordinary formulas, so it works without the add-in. */
export function planSheet(
  solution: Solution,
  inputFormats: InputFormats,
  m: Messages,
  name = m.plan.sheet,
): SheetContent {
  const page = new Page();
  const context: SheetContext = {
    page,
    solution,
    deliveries: deliveriesOf(solution),
    formats: formatsFor(solution, inputFormats),
    m,
  };
  const { deliveries, formats } = context;
  page.text(solution.plan.status === "infeasible" ? m.plan.partialTitle : m.plan.title, "title");
  const top = page.row;
  page.row += keyRows(context, top, {}).length;

  const better = solution.method === "optimal" ? undefined : comparisonLine(solution, m);
  const remarks = [
    ...findings(solution, m),
    ...(better ? [{ text: better, warning: false }] : []),
    ...solution.remarks,
  ];
  if (remarks.length > 0) page.skip();
  for (const { text, warning } of remarks) page.text(text, warning ? "warning" : "note");

  function addAllocation(listed?: Box): Box | undefined {
    page.heading(fitsMatrix(solution) ? m.plan.allocation : m.plan.places);
    if (fitsMatrix(solution)) return addMatrix(page, solution, deliveries, formats.quantity, m, listed);
    return void addPlaces(page, solution, formats.quantity, m);
  }
  const listLeads = fitsMatrix(solution) && isMostlyEmpty(solution);
  let matrix = listLeads ? undefined : addAllocation();
  page.heading(m.plan.routes);
  const routes = addRoutes(context, matrix);
  page.heading(m.plan.bySource(solution.maximize));
  const sources = addSources(context, routes.body);
  const chart = chartOf(context, routes.body, sources.body);
  if (listLeads) matrix = addAllocation({ ...routes.body, left: QUANTITY_COLUMN });
  addAccount(context);
  if (page.row > SHEET_ROWS) throw new UserError(m.refusal.tooLargeForSheet);

  const keys = keyRows(context, top, { ...routes.totals, ...sources.totals });
  page.put(top, 0, keys);
  for (const [label, figure] of keys)
    [label, typeof figure === "string" ? null : figure].forEach((cell, column) =>
      page.fit(column, cell, formats.money),
    );
  page.style(box(top, 1, keys.length - 2), "left", formats.money);
  page.style(box(top, 2, keys.length - 2), "left", "0.0%");
  page.style(box(top, 0, 1, 2), "heading");
  if (matrix) page.even(matrix);
  return page.finish(name, { highlight: matrix, chart, frozen: matrix && namesOf(matrix) });
}
