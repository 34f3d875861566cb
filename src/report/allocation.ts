// The part of the plan sheet that shows each place's balance: a matrix, or a list of places where none would fit.
import { box, type Box } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { byPlace, trafficOf } from "../problem/plan.ts";
import { rolesIn, sidesOf } from "../problem/problem.ts";
import { tidySum } from "../solver/quantities.ts";
import { sumOf } from "./columns.ts";
import { ref, type Cell, type Formula, type SheetContent } from "./content.ts";
import type { Page } from "./page.ts";
import type { Delivery, Solution } from "./solution.ts";

const WIDEST_MATRIX = 16_000;
const MOST_SHIPMENTS = 20_000;
/** A larger matrix is written only where it holds something, so that the work grows with its sides. */
const DENSE_UP_TO = 2500;

export const fitsMatrix = ({ problem, plan }: Solution): boolean =>
  !problem.hasHubs &&
  !(problem.products ?? problem.periods ?? problem.modes) &&
  !rolesIn(problem).includes("opening-stock") &&
  problem.places.length - problem.sources <= WIDEST_MATRIX &&
  plan.shipments.length <= MOST_SHIPMENTS;

/** Such a matrix is too large to take in, and shows little but empty cells. */
export function isMostlyEmpty({ problem: { places, sources }, plan }: Solution): boolean {
  const cells = sources * (places.length - sources);
  return cells > DENSE_UP_TO && 2 * plan.shipments.length < cells;
}

/** About what a window shows. */
const [ROWS_IN_VIEW, COLUMNS_IN_VIEW] = [24, 12];

/** The lines that keep a large matrix's names in view. Rows stay only if those above it leave room to scroll. */
export function namesOf({ top, rows, columns }: Box): SheetContent["frozen"] {
  if (rows <= ROWS_IN_VIEW && columns <= COLUMNS_IN_VIEW) return undefined;
  return { rows: rows > ROWS_IN_VIEW && 2 * top <= ROWS_IN_VIEW ? top : 0, columns: 1 };
}

/** The supply and the demand that were planned with: a closed place has none. */
function marginsOf({ problem, plan }: Pick<Solution, "problem" | "plan">): Record<"supply" | "demand", number[]> {
  const { made } = trafficOf(plan);
  return {
    supply: made.map((units, place) =>
      problem.atPlaces.supply[place] === Infinity ? Infinity : tidySum([units, plan.leftOver[place]]),
    ),
    demand: byPlace(plan, ({ demand }) => demand),
  };
}

/** Returns the box of the quantities. They refer to `listed`, if that column holds them already. */
export function addMatrix(
  page: Page,
  { problem, plan }: Solution,
  deliveries: readonly Delivery[],
  format: string | undefined,
  m: Messages,
  listed?: Box,
): Box {
  const [{ sources, destinations }, margins] = [sidesOf(problem), marginsOf({ problem, plan })];
  const [supply, demand] = [margins.supply.slice(0, sources.length), margins.demand.slice(sources.length)];
  const [top, rows, columns] = [page.row + 1, sources.length, destinations.length];
  const [bottom, right] = [top + rows, 1 + columns];
  const traffic = trafficOf(plan);
  const [shipped, leftOver] = [traffic.sent, plan.leftOver].map((figures) => figures.slice(0, rows));
  const [received, short] = [traffic.received, plan.short].map((figures) => figures.slice(rows));
  // Excel adds in binary, and would show 1E-16 where decimal quantities cancel.
  const isWhole = deliveries.every(({ quantity }) => Number.isInteger(quantity));
  const less = (a: string, b: string, value: number): Formula => ({
    formula: isWhole ? `${a}-${b}` : `ROUND(${a}-${b},9)`,
    value,
  });

  const header = [m.plan.shipments, ...destinations, m.plan.shipped, m.roles.supply, m.plan.leftOver];
  const beside = sources.map((_, i): Cell[] => [
    sumOf(box(top + i, 1, 1, columns), shipped[i]),
    ...(supply[i] === Infinity
      ? [m.plan.unlimited, null]
      : [supply[i], less(ref(top + i, right + 1), ref(top + i, right), leftOver[i])]),
  ]);
  const totals = [shipped, supply, leftOver].map((values, k) =>
    k > 0 && supply.includes(Infinity) ? null : sumOf(box(top, right + k, rows), tidySum(values)),
  );
  const below: Cell[][] = [
    [m.plan.received, ...received.map((value, j) => sumOf(box(top, 1 + j, rows), value)), ...totals],
    [m.roles.demand, ...demand, sumOf(box(bottom + 1, 1, 1, columns), tidySum(demand)), null, null],
    [
      m.plan.short,
      ...short.map((value, j) => less(ref(bottom + 1, 1 + j), ref(bottom, 1 + j), value)),
      sumOf(box(bottom + 2, 1, 1, columns), tidySum(short)),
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
    deliveries.forEach(({ source, destination, quantity }, k) => {
      const cell = listed ? { formula: ref(listed.top + k, listed.left), value: quantity } : quantity;
      page.put(top + source, 1 + destination - rows, [[cell]]);
    });
  else {
    const cells = sources.map(() => new Array<Cell>(columns).fill(null));
    for (const one of deliveries) cells[one.source][one.destination - rows] = one.quantity;
    page.put(top, 1, cells);
  }

  for (const row of [header, ...below]) row.forEach((cell, column) => page.fit(column, cell, format));
  for (const name of sources) page.fit(0, name);
  if (supply.includes(Infinity)) page.fit(right + 1, m.plan.unlimited);
  page.style(box(top, 1, rows + 3, columns + 3), undefined, format);
  page.style(box(top - 1, 0, 1, columns + 4), "header");
  page.style(box(top - 1, 1, 1, columns + 3), "right");
  if (supply.includes(Infinity)) page.style(box(top, right + 1, rows), "right");
  page.style(box(top, 0, rows + 3), "strong");
  page.style(box(top, right, rows), "strong");
  page.style(box(bottom, 0, 1, columns + 4), "total");
  if (plan.short.some(Boolean)) page.style(box(bottom + 2, 0, 1, columns + 2), "warning");
  page.row = bottom + 3;
  return box(top, 1, rows, columns);
}

export function addPlaces(page: Page, { problem, plan }: Solution, format: string | undefined, m: Messages): void {
  const { sent, received } = trafficOf(plan);
  const { supply, demand } = marginsOf({ problem, plan });
  const titles = [
    m.roles.supply,
    m.plan.shipped,
    m.plan.leftOver,
    m.roles.demand,
    m.plan.received,
    m.plan.short,
    ...(problem.hasHubs ? [m.plan.throughput] : []),
  ];
  const figures = problem.places.map((_, k) =>
    [supply[k], sent[k], plan.leftOver[k], demand[k], received[k], plan.short[k], Math.min(sent[k], received[k])].slice(
      0,
      titles.length,
    ),
  );
  const totals = titles.map((_, k) => {
    const total = tidySum(figures.map((row) => row[k]));
    return total === Infinity ? null : sumOf(box(page.row + 1, 1 + k, figures.length), total);
  });
  const columns = [{ title: m.plan.place, isText: true }, ...titles.map((title) => ({ title, format }))];
  const body = page.table(
    columns,
    figures.map((row, k) => [
      problem.places[k],
      ...row.map((cell) => (cell === Infinity ? m.plan.unlimited : cell || null)),
    ]),
    [m.plan.sum, ...totals],
  );
  if (plan.short.some(Boolean)) page.style(box(body.top, 6, body.rows + 1), "warning");
}
