// What the formulas return: rectangles without blanks, since Excel would show those as 0.
import { enclose } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { receivers, sliceNames } from "../problem/problem.ts";
import { tidySum } from "../solver/quantities.ts";
import { deliveriesOf, type Delivery, type Solution } from "./solution.ts";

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
  const destinations = takers.map((k) => problem.places[k]);
  // Each product and period has rows of its own, for the places that then send.
  const [deliveries, isKeyed] = [deliveriesOf(solution), Boolean(problem.products ?? problem.periods)];
  const nameOf = (one: Delivery): string => [one.from, ...sliceNames(problem, one)].join(" · ");
  const sources = isKeyed ? [...new Set(deliveries.map(nameOf))] : problem.places.slice(0, problem.sources);
  const rowOf = new Map(sources.map((name, row) => [name, row]));
  checkCells(sources.length * destinations.length, m);
  const hasLeftOver = !isKeyed && plan.leftOver.some(Boolean);
  const body = sources.map((name, i) => [
    name,
    ...destinations.map(() => 0),
    ...(hasLeftOver ? [plan.leftOver[i]] : []),
  ]);
  for (const one of deliveries) {
    const [row, column] = [
      body[isKeyed ? (rowOf.get(nameOf(one)) ?? 0) : one.source],
      columnOf.get(one.destination) ?? 0,
    ];
    row[column] = tidySum([Number(row[column]), one.quantity]);
  }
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
      ["cost", "distance", "truck-cost"].includes(role) && problem.hasHubs ? [area] : [],
    ),
  ].reduce(enclose);
  checkCells(costs.rows * costs.columns, m);
  const spill = Array.from({ length: costs.rows }, () => new Array<number>(costs.columns).fill(0));
  for (const shipment of plan.shipments) {
    const cell = cellOf("cost", shipment.route, shipment);
    const row = cell && spill[cell.top - costs.top];
    if (cell && row) row[cell.left - costs.left] = tidySum([row[cell.left - costs.left], shipment.quantity]);
  }
  return spill;
}

/** The further columns come last, so that the first five stay where formulas expect them. */
export function routesSpill(solution: Solution, m: Messages): Spill {
  const { problem, plan, maximize } = solution;
  const { products, periods, modes } = problem;
  const hasTrucks = "trucks" in plan.costs;
  const further = [
    products && m.roles.product,
    periods && m.roles.period,
    modes && m.roles.mode,
    hasTrucks && m.rules.trucks,
  ];
  return [
    [
      m.plan.from,
      m.plan.to,
      m.plan.quantity,
      m.plan.unit(maximize),
      m.plan.amount(maximize),
      ...further.filter((title) => typeof title === "string"),
    ],
    ...deliveriesOf(solution).map((one) => [
      ...[one.from, one.to, one.quantity, one.unitCost, one.cost],
      ...sliceNames(problem, one),
      ...(modes ? [modes[one.route]] : []),
      ...(hasTrucks ? [one.trucks?.count ?? 0] : []),
    ]),
  ];
}
