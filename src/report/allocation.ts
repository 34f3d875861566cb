// The part of the plan sheet that shows each place's balance: a matrix, or a list of places where none would fit.
import { a1, box, type Box } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { ref, type Cell, type Formula } from "./content.ts";
import type { Page } from "./page.ts";
import { sumBy, tidySum, type Line, type Solution } from "./solution.ts";

const WIDEST_MATRIX = 16_000;
const MOST_SHIPMENTS = 20_000;
/** A larger matrix is written only where it holds something, so that the work grows with its sides. */
const DENSE_UP_TO = 2500;

export const fitsMatrix = ({ table, plan }: Solution): boolean =>
  !table.hubs && table.destinations.length <= WIDEST_MATRIX && plan.shipments.length <= MOST_SHIPMENTS;

export const sumOf = (cells: Box, value: number): Cell =>
  cells.rows > 0 ? { formula: `SUM(${a1(cells)})`, value } : 0;

/** Returns the box of the quantities. */
export function addMatrix(
  page: Page,
  { table, plan }: Solution,
  lines: readonly Line[],
  format: string | undefined,
  m: Messages,
): Box {
  const { sources, destinations, supply, demand } = table;
  const [top, rows, columns] = [page.row + 1, sources.length, destinations.length];
  const [bottom, right] = [top + rows, 1 + columns];
  const [shipped, received] = [
    sumBy(lines, "source", "quantity", rows),
    sumBy(lines, "destination", "quantity", columns),
  ];
  // Excel adds in binary, and would show 1E-16 where decimal quantities cancel.
  const isWhole = lines.every(({ quantity }) => Number.isInteger(quantity));
  const less = (a: string, b: string, value: number): Formula => ({
    formula: isWhole ? `${a}-${b}` : `ROUND(${a}-${b},9)`,
    value,
  });

  const header = [m.plan.shipments, ...destinations, m.plan.shipped, m.parts.supply, m.plan.leftOver];
  const beside = sources.map((_, i): Cell[] => [
    sumOf(box(top + i, 1, 1, columns), shipped[i]),
    supply[i],
    less(ref(top + i, right + 1), ref(top + i, right), plan.leftOver[i]),
  ]);
  const totals = [shipped, supply, plan.leftOver].map((values, k) => sumOf(box(top, right + k, rows), tidySum(values)));
  const below: Cell[][] = [
    [m.plan.received, ...received.map((value, j) => sumOf(box(top, 1 + j, rows), value)), ...totals],
    [m.parts.demand, ...demand, sumOf(box(bottom + 1, 1, 1, columns), tidySum(demand)), null, null],
    [
      m.plan.short,
      ...plan.short.map((value, j) => less(ref(bottom + 1, 1 + j), ref(bottom, 1 + j), value)),
      sumOf(box(bottom + 2, 1, 1, columns), tidySum(plan.short)),
      null,
      null,
    ],
  ];
  page.put(top - 1, 0, [header]);
  page.put(
    top,
    0,
    sources.map((name) => [name]),
  );
  page.put(top, right, beside);
  page.put(bottom, 0, below);
  if (rows * columns > DENSE_UP_TO)
    for (const line of lines) page.put(top + line.source, 1 + line.destination, [[line.quantity]]);
  else {
    const cells = sources.map(() => new Array<Cell>(columns).fill(null));
    for (const line of lines) cells[line.source][line.destination] = line.quantity;
    page.put(top, 1, cells);
  }

  for (const row of [header, ...below]) row.forEach((cell, column) => page.fit(column, cell, format));
  for (const name of sources) page.fit(0, name);
  page.style(box(top, 1, rows + 3, columns + 3), undefined, format);
  page.style(box(top - 1, 0, 1, columns + 4), "header");
  page.style(box(top - 1, 1, 1, columns + 3), "right");
  page.style(box(top, 0, rows + 3), "strong");
  page.style(box(top, right, rows), "strong");
  page.style(box(bottom, 0, 1, columns + 4), "total");
  if (plan.short.some(Boolean)) page.style(box(bottom + 2, 0, 1, columns + 2), "warning");
  page.row = bottom + 3;
  return box(top, 1, rows, columns);
}

export function addPlaces(
  page: Page,
  { table, plan }: Solution,
  lines: readonly Line[],
  format: string | undefined,
  m: Messages,
): void {
  const [sent, received] = [
    sumBy(lines, "source", "quantity", table.sources.length),
    sumBy(lines, "destination", "quantity", table.destinations.length),
  ];
  const sending = (k: number): number[] => [table.supply[k], sent[k], plan.leftOver[k]];
  const receiving = (k: number): number[] => [table.demand[k], received[k], plan.short[k]];
  const titles = [
    m.parts.supply,
    m.plan.shipped,
    m.plan.leftOver,
    m.parts.demand,
    m.plan.received,
    m.plan.short,
    ...(table.hubs ? [m.plan.throughput] : []),
  ];
  const figures = table.hubs
    ? table.sources.map((name, k) => [name, ...sending(k), ...receiving(k), Math.min(sent[k], received[k])] as const)
    : [
        ...table.sources.map((name, k) => [name, ...sending(k), 0, 0, 0] as const),
        ...table.destinations.map((name, k) => [name, 0, 0, 0, ...receiving(k)] as const),
      ];
  const totals = titles.map((_, k) =>
    sumOf(box(page.row + 1, 1 + k, figures.length), tidySum(figures.map((row) => Number(row[1 + k])))),
  );
  const columns = [{ title: m.plan.place, isText: true }, ...titles.map((title) => ({ title, format }))];
  const body = page.table(
    columns,
    figures.map((row) => row.map((cell) => (cell === 0 ? null : cell))),
    [m.plan.sum, ...totals],
  );
  if (plan.short.some(Boolean)) page.style(box(body.top, 6, body.rows + 1), "warning");
}
