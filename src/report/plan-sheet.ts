import { a1, box, fullAddress, SHEET_ROWS, enclose, type Box } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { wholeAreas, type Table } from "../table/table.ts";
import { addMatrix, addPlaces, fitsMatrix, sumOf } from "./allocation.ts";
import { ref, type Cell, type Chart, type SheetContent } from "./content.ts";
import { comparisonLine, findings, methodLine, savingOf } from "./findings.ts";
import { formatsFor, type Formats, type InputFormats } from "./formats.ts";
import { Page, type Column } from "./page.ts";
import { isDesign, linesOf, openSites, sumBy, tidySum, type Line, type Solution } from "./solution.ts";

const MOST_BARS = 20;
/** A formula may have 255 arguments. */
const MOST_TERMS = 250;
const [COST_COLUMN, CHARGE_COLUMN, FIXED_COLUMN] = [4, 5, 3];

interface Context {
  readonly page: Page;
  readonly solution: Solution;
  readonly lines: readonly Line[];
  readonly formats: Formats;
  readonly m: Messages;
}

/** With a matrix above, each quantity refers to its cell there, so that a change by hand flows into the total. */
function addRoutes({ page, solution, lines, formats, m }: Context, matrix: Box | undefined): Box {
  const { table, maximize } = solution;
  const top = page.row + 1;
  const isBounded = Boolean(table.limits ?? table.minimums);
  const atLimit = ({ route, quantity }: Line): Cell =>
    quantity >= (table.limits?.[route] ?? Infinity)
      ? m.plan.atMaximum
      : quantity <= (table.minimums?.[route] ?? 0)
        ? m.plan.atMinimum
        : null;
  const columns: Column[] = [
    { title: m.plan.from, isText: true },
    { title: m.plan.to, isText: true },
    { title: m.plan.quantity, format: formats.quantity },
    { title: m.plan.unit(maximize), format: formats.cost },
    { title: m.plan.amount(maximize), format: formats.money },
    ...(table.charges ? [{ title: m.plan.charge, format: formats.money }] : []),
    ...(isBounded ? [{ title: m.plan.limit }] : []),
  ];
  const body = lines.map((line, k): Cell[] => [
    line.from,
    line.to,
    matrix
      ? { formula: ref(matrix.top + line.source, matrix.left + line.destination), value: line.quantity }
      : line.quantity,
    line.unitCost,
    { formula: `${ref(top + k, 2)}*${ref(top + k, 3)}`, value: line.cost },
    ...(table.charges ? [table.charges[line.route]] : []),
    ...(isBounded ? [atLimit(line)] : []),
  ]);
  const total = (column: number, value: number): Cell => sumOf(box(top, column, lines.length), value);
  const { plan } = solution;
  return page.table(columns, body, [
    m.plan.sum,
    null,
    total(2, tidySum(lines.map(({ quantity }) => quantity))),
    null,
    total(COST_COLUMN, isDesign(plan) ? plan.transportTotal : plan.total),
    ...(table.charges ? [total(CHARGE_COLUMN, isDesign(plan) ? plan.chargeTotal : 0)] : []),
    ...(isBounded ? [null] : []),
  ]);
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

function addSources({ page, solution, lines, formats, m }: Context, routes: Box): Box {
  const { table, plan, maximize } = solution;
  const { sources, supply, fixedCosts } = table;
  const [costs, shipped] = (["cost", "quantity"] as const).map((figure) =>
    sumBy(lines, "source", figure, sources.length),
  );
  const positions = sources.map((): number[] => []);
  lines.forEach(({ source }, k) => positions[source].push(k));
  const listed = [...sources.keys()].filter((k) => !table.hubs || supply[k] > 0 || shipped[k] > 0 || fixedCosts?.[k]);
  if (listed.length > MOST_BARS) listed.sort((a, b) => costs[b] - costs[a]);

  const [top, isOpen] = [page.row + 1, openSites(solution)];
  const use = (k: number): Cell => (supply[k] > 0 ? (supply[k] - plan.leftOver[k]) / supply[k] : null);
  const body = listed.map((k): Cell[] => [
    sources[k],
    sumAt(routes, COST_COLUMN, positions[k], costs[k]),
    sumAt(routes, 2, positions[k], shipped[k]),
    ...(fixedCosts ? [isOpen[k] ? fixedCosts[k] : 0, isOpen[k] ? m.plan.open : m.plan.closed, use(k)] : []),
  ]);
  const columns: Column[] = [
    { title: m.plan.source, isText: true },
    { title: m.plan.amount(maximize), format: formats.money },
    { title: m.plan.shipped, format: formats.quantity },
    ...(fixedCosts
      ? [
          { title: m.plan.fixedCost, format: formats.money },
          { title: m.plan.site },
          { title: m.plan.use, format: "0%" },
        ]
      : []),
  ];
  const total = (column: number, value: number): Cell => sumOf(box(top, column, listed.length), value);
  const fixed = fixedCosts ? [total(FIXED_COLUMN, isDesign(plan) ? plan.fixedTotal : 0), null, null] : [];
  return page.table(columns, body, [m.plan.sum, total(1, tidySum(costs)), total(2, tidySum(shipped)), ...fixed]);
}

export const inputAddress = (table: Table): string => wholeAreas(table).map(fullAddress).join(", ");

/** The rows at the top. `cells` are the total lines that the figures refer to, once those have their places. */
function keyRows(
  { solution, m }: Context,
  top: number,
  cells: { transport: string; charges: string; fixed: string },
): Cell[][] {
  const { table, plan, maximize, comparison } = solution;
  const parts: [string, Cell][] = !isDesign(plan)
    ? []
    : [
        [m.plan.transport, { formula: cells.transport, value: plan.transportTotal }],
        ...(table.fixedCosts
          ? [[m.parts.fixedCosts, { formula: cells.fixed, value: plan.fixedTotal }] satisfies [string, Cell]]
          : []),
        ...(table.charges
          ? [[m.parts.charges, { formula: cells.charges, value: plan.chargeTotal }] satisfies [string, Cell]]
          : []),
      ];
  const total =
    parts.length > 1 ? parts.map((_, k) => ref(top + 1 + k, 1)).join(maximize ? "-" : "+") : cells.transport;
  const rows: Cell[][] = [
    [m.plan.total(maximize), { formula: total, value: plan.total }, null],
    ...(parts.length > 1 ? parts.map((row) => [...row, null]) : []),
  ];
  if (comparison && solution.method === "optimal") {
    const [start, saving] = [ref(top + 1, 1), savingOf(comparison)];
    const difference = maximize ? `${ref(top, 1)}-${start}` : `${start}-${ref(top, 1)}`;
    const share =
      comparison.start === 0
        ? null
        : { formula: `${ref(top + 2, 1)}/ABS(${start})`, value: saving / Math.abs(comparison.start) };
    rows.push(
      [m.methods[comparison.method], comparison.start, null],
      [m.plan.saving(maximize), { formula: `ROUND(${difference},6)`, value: saving }, share],
    );
  }
  return [...rows, [m.plan.method, methodLine(solution, m), null], [m.plan.input, inputAddress(solution.table), null]];
}

function chartOf({ solution, m }: Context, routes: Box, sources: Box): Chart | undefined {
  const title = m.plan.bySource(solution.maximize);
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
  const context: Context = { page, solution, lines: linesOf(solution), formats: formatsFor(solution, inputFormats), m };
  const { lines, formats } = context;
  page.text(solution.plan.status === "infeasible" ? m.plan.partialTitle : m.plan.title, "title");
  const top = page.row;
  page.row += keyRows(context, top, { transport: "", charges: "", fixed: "" }).length;

  const better = solution.method === "optimal" ? undefined : comparisonLine(solution, m);
  const remarks = [
    ...findings(solution, m),
    ...(better ? [{ text: better, warning: false }] : []),
    ...solution.table.remarks,
  ];
  if (remarks.length > 0) page.skip();
  for (const { text, warning } of remarks) page.text(text, warning ? "warning" : "note");

  page.heading(fitsMatrix(solution) ? m.plan.allocation : m.plan.places);
  const matrix = fitsMatrix(solution) ? addMatrix(page, solution, lines, formats.quantity, m) : undefined;
  if (!matrix) addPlaces(page, solution, lines, formats.quantity, m);
  page.heading(m.plan.routes);
  const routes = addRoutes(context, matrix);
  page.heading(m.plan.bySource(solution.maximize));
  const sources = addSources(context, routes);
  if (page.row > SHEET_ROWS) throw new UserError(m.refusal.tooLargeForSheet);

  const totalLine = routes.top + routes.rows;
  const keys = keyRows(context, top, {
    transport: ref(totalLine, COST_COLUMN),
    charges: ref(totalLine, CHARGE_COLUMN),
    fixed: ref(sources.top + sources.rows, FIXED_COLUMN),
  });
  page.put(top, 0, keys);
  for (const [label, figure] of keys)
    [label, typeof figure === "string" ? null : figure].forEach((cell, column) =>
      page.fit(column, cell, formats.money),
    );
  page.style(box(top, 1, keys.length - 2), "left", formats.money);
  page.style(box(top, 2, keys.length - 2), "left", "0.0%");
  page.style(box(top, 0, 1, 2), "heading");
  return page.finish(name, { highlight: matrix, chart: chartOf(context, routes, sources) });
}
