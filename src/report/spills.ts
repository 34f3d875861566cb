// What the formulas return: rectangles without blanks, since Excel would show those as 0.
import { enclose } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { receivers } from "../problem/problem.ts";
import { deliveriesOf, type Solution } from "./solution.ts";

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

export function matrixSpill(solution: Solution, m: Messages): Spill {
  const { problem, plan, maximize } = solution;
  // A hub has a row and a column.
  const receives = receivers(problem);
  const takers = [...problem.places.keys()].filter(
    (k) => k >= problem.sources || receives[k] || problem.atPlaces.demand[k] > 0,
  );
  const columnOf = new Map(takers.map((place, k) => [place, 1 + k]));
  const [sources, destinations] = [problem.places.slice(0, problem.sources), takers.map((k) => problem.places[k])];
  checkCells(sources.length * destinations.length, m);
  const hasLeftOver = plan.leftOver.some(Boolean);
  const body = sources.map((name, i) => [
    name,
    ...destinations.map(() => 0),
    ...(hasLeftOver ? [plan.leftOver[i]] : []),
  ]);
  for (const { source, destination, quantity } of deliveriesOf(solution))
    body[source][columnOf.get(destination) ?? 0] = quantity;
  return [
    [m.plan.shipments, ...destinations, ...(hasLeftOver ? [m.plan.leftOver] : [])],
    ...body,
    ...(plan.short.some(Boolean) ? [[m.plan.short, ...takers.map((k) => plan.short[k])]] : []),
    [m.plan.total(maximize), plan.total],
  ];
}

/** Each quantity lies where its cost does, whichever way round the table is. */
export function allocationSpill(solution: Solution, m: Messages): Spill {
  const { problem, plan, cellOf } = solution;
  // With stages, that is the range around all their costs.
  const costs = [
    solution.costs,
    ...solution.account.used.flatMap(({ role, area }) =>
      (role === "cost" || role === "distance") && problem.hasHubs ? [area] : [],
    ),
  ].reduce(enclose);
  checkCells(costs.rows * costs.columns, m);
  const spill = Array.from({ length: costs.rows }, () => new Array<number>(costs.columns).fill(0));
  for (const { route, quantity } of plan.shipments) {
    const cell = cellOf("cost", route);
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
    ...deliveriesOf(solution).map(({ from, to, quantity, unitCost, cost }) => [from, to, quantity, unitCost, cost]),
  ];
}
