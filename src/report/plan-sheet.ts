import { box, SHEET_ROWS, type Box } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { COMPONENTS } from "../problem/plan.ts";
import { accountRows, inputAddress } from "./account.ts";
import { addMatrix, addPlaces, fitsMatrix, isMostlyEmpty, namesOf } from "./allocation.ts";
import { addBalances, addOpenSites, addOverTime, rowsOverTime } from "./balances.ts";
import type { Placed, SheetContext } from "./columns.ts";
import { ref, type Cell, type Chart, type SheetContent } from "./content.ts";
import { comparisonLine, findings, methodLine, savingOf } from "./findings.ts";
import { formatsFor, type InputFormats } from "./formats.ts";
import { Page } from "./page.ts";
import { addRoutes } from "./routes.ts";
import { deliveriesOf, hasBalances, partsOf, type Solution } from "./solution.ts";
import { addSources, isTransportAlone, MOST_BARS } from "./sources.ts";

/** The rows at the top. `cells` are the total lines that the figures refer to, once those have their places. */
function keyRows({ solution, m }: SheetContext, top: number, cells: Placed["totals"]): Cell[][] {
  const { plan, maximize, comparison } = solution;
  const parts = COMPONENTS.flatMap((component): Cell[][] => {
    const value = partsOf(plan)[component];
    return value === undefined ? [] : [[m.components[component], { formula: cells[component] ?? "", value }, null]];
  });
  const shown = parts.length > 1 ? parts : [];
  const terms = shown.length > 0 ? shown.map((_, k) => ref(top + 1 + k, 1)) : [cells.transport ?? cells.trucks];
  const total = (maximize && partsOf(plan).transport === undefined ? "-" : "") + terms.join(maximize ? "-" : "+");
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

function chartOf(context: SheetContext, routes: Box, sources: Box): Chart | undefined {
  const { solution, m } = context;
  const title = isTransportAlone(context) ? m.plan.bySource(solution.maximize) : m.plan.transportBySource;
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
  const { line, changes = [] } = solution.today ?? {};
  if (line) {
    page.text(line, "heading");
    for (const text of changes) page.text(text);
    page.skip();
  }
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

  const { periods } = solution.problem;
  function addAllocation(listed?: Box): Box | undefined {
    if (!fitsMatrix(solution) && hasBalances(solution.problem)) return undefined;
    page.heading(fitsMatrix(solution) ? m.plan.allocation : m.plan.places);
    if (fitsMatrix(solution)) return addMatrix(page, solution, deliveries, formats.quantity, m, listed);
    return void addPlaces(page, solution, formats.quantity, m);
  }
  // The table over time comes first, but sums up the balances further down.
  const overTime = page.row;
  if (periods) page.row += rowsOverTime(periods.length);
  const listLeads = fitsMatrix(solution) && isMostlyEmpty(solution);
  let matrix = listLeads ? undefined : addAllocation();
  page.heading(m.plan.routes);
  const routes = addRoutes(context, matrix);
  if (deliveries.some(({ trucks }) => trucks && !Number.isInteger(trucks.count)))
    page.text(m.rules.sharedTrucks, "note");
  page.heading(m.plan.bySource(solution.maximize));
  const sources = addSources(context, routes);
  let chart = chartOf(context, routes.body, sources.body);
  addOpenSites(context);
  if (chart && !periods && hasBalances(solution.problem))
    page.row = Math.max(page.row, chart.place.top + chart.place.rows);
  const balances = hasBalances(solution.problem) ? addBalances(context) : undefined;
  if (listLeads) matrix = addAllocation(routes.column("quantity"));
  addAccount(context);
  if (periods && balances) chart = page.at(overTime, () => addOverTime(context, balances));
  if (page.row > SHEET_ROWS) throw new UserError(m.refusal.tooLargeForSheet);

  const keys = keyRows(context, top, { ...routes.totals, ...sources.totals, ...balances?.totals });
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
