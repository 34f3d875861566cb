// What the formulas return: rectangles without blanks, since Excel would show those as 0.
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { linesOf, type Solution } from "./solution.ts";

export type Spill = (string | number)[][];

/** Larger results stay at #BUSY! in Excel on the web. */
const MOST_CHARACTERS = 2_000_000;

function checkCells(cells: number, m: Messages): void {
  if (2 * cells > MOST_CHARACTERS) throw new UserError(m.refusal.tooLargeToSpill(cells));
}

export function checkedSpill(rows: Spill, m: Messages): Spill {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const spill = rows.map((row) =>
    row.length === width ? row : [...row, ...new Array<string>(width - row.length).fill("")],
  );
  if (JSON.stringify(spill).length > MOST_CHARACTERS)
    throw new UserError(m.refusal.tooLargeToSpill(rows.length * width));
  return spill;
}

export function matrixSpill({ table, plan, maximize }: Solution, m: Messages): Spill {
  const { sources, destinations } = table;
  checkCells(sources.length * destinations.length, m);
  const hasLeftOver = plan.leftOver.some(Boolean);
  const body = sources.map((name, i) => [
    name,
    ...destinations.map(() => 0),
    ...(hasLeftOver ? [plan.leftOver[i]] : []),
  ]);
  for (const { source, destination, quantity } of plan.shipments) body[source][1 + destination] = quantity;
  return [
    [m.plan.shipments, ...destinations, ...(hasLeftOver ? [m.plan.leftOver] : [])],
    ...body,
    ...(plan.short.some(Boolean) ? [[m.plan.short, ...plan.short]] : []),
    [m.plan.total(maximize), plan.total],
  ];
}

/** Each quantity lies where its cost does, whichever way round the table is. */
export function allocationSpill(solution: Solution, m: Messages): Spill {
  const { costs } = solution.table.parts;
  checkCells(costs.rows * costs.columns, m);
  const spill = Array.from({ length: costs.rows }, () => new Array<number>(costs.columns).fill(0));
  for (const { route, quantity } of linesOf(solution)) {
    const cell = solution.table.cellOf("costs", route);
    if (cell) spill[cell.top - costs.top][cell.left - costs.left] = quantity;
  }
  return spill;
}

export function routesSpill(solution: Solution, m: Messages): Spill {
  const header = [
    m.plan.from,
    m.plan.to,
    m.plan.quantity,
    m.plan.unit(solution.maximize),
    m.plan.amount(solution.maximize),
  ];
  return [
    header,
    ...linesOf(solution).map(({ from, to, quantity, unitCost, cost }) => [from, to, quantity, unitCost, cost]),
  ];
}
