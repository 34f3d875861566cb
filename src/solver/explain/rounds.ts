// MODI as a textbook does it, on the whole table. It is far slower than the solver, and only there to be read.
import { costDifference } from "../cost-survey.ts";
import { routeAt, type Flows, type Model } from "../model.ts";
import { gridFor } from "../optimum/index.ts";
import { matrixTotal } from "../plan.ts";
import { fromUnits, withoutResidue } from "../quantities.ts";
import type { Route, Shipment } from "../types.ts";
import { Tableau } from "./tableau.ts";

/** Its cells may lie in a dummy row or column, one past the table's own. */
export interface Round {
  /** Before the exchange. */
  readonly total: number;
  /** Absent from the last round, which proves the optimum. */
  readonly exchange?: {
    /** Starts with the entering route; + and − in turn. */
    readonly loop: Route[];
    readonly reducedCost: number;
    readonly amount: number;
    readonly leaving: Route;
  };
  /** Only for tables small enough to show. */
  readonly detail?: {
    readonly u: number[];
    readonly v: number[];
    readonly basis: Shipment[];
    readonly empty: (Route & { readonly reducedCost: number; readonly loop: Route[] })[];
  };
}

/** The empty cell with the most negative reduced cost, or with `takeFirst` the first negative one. */
function enteringCell(tableau: Tableau, tolerance: number, takeFirst: boolean): number {
  const { rows, columns, duals } = tableau;
  let [best, lowest] = [-1, 0];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const reducedCost = tableau.cost(i, j) - duals[i] - duals[rows + j];
      if (reducedCost >= lowest - tolerance) continue;
      if (takeFirst) return i * columns + j;
      [best, lowest] = [i * columns + j, reducedCost];
    }
  }
  return best;
}

function realFlows({ basis, columns, model }: Tableau): Flows {
  const cells = [...basis].map(([cell, units]) => ({ ...routeAt(cell, columns), units }));
  const real = cells.filter(({ source, destination }) => source < model.rows && destination < model.columns);
  return {
    routes: real.map(({ source, destination }) => source * model.columns + destination),
    units: real.map(({ units }) => units),
  };
}

/** The rounds from a complete start plan to the optimum, and the flows there. */
export function improvementRounds(
  model: Model,
  start: Flows,
  inOrder: boolean,
  detailed: boolean,
): { rounds: Round[]; flows: Flows } {
  const tableau = new Tableau(model, start, inOrder);
  const { rows, columns, basis, duals } = tableau;
  const grid = gridFor(model);
  const at = (cell: number): Route => routeAt(cell, columns);
  const shown = (value: number): number =>
    model.sign * (grid.exact ? costDifference(value, 0, model.survey) : withoutResidue(value)) + 0;
  const reducedCostOf = (cell: number): number =>
    shown(tableau.linesOf(cell).reduce((rest, line) => rest - duals[line], tableau.costOf(cell)));
  const detail = (): Round["detail"] => ({
    u: Array.from(duals.subarray(0, rows), shown),
    v: Array.from(duals.subarray(rows), shown),
    basis: [...basis].map(([cell, units]) => ({ ...at(cell), quantity: fromUnits(units, model.unit) })),
    empty: Array.from({ length: rows * columns }, (_, cell) => cell)
      .filter((cell) => !basis.has(cell) && tableau.costOf(cell) !== Infinity)
      .map((cell) => ({ ...at(cell), reducedCost: reducedCostOf(cell), loop: tableau.loop(cell).map(at) })),
  });

  const rounds: Round[] = [];
  // After a long run of rounds that move nothing, Bland's rule takes over, because it cannot cycle.
  for (let idle = 0; ;) {
    tableau.price();
    const flows = realFlows(tableau);
    const round = {
      total: matrixTotal(model, flows),
      detail: detailed ? detail() : undefined,
    };
    const largest = duals.reduce((most, dual) => Math.max(most, Math.abs(dual)), 0);
    const cell = enteringCell(
      tableau,
      Math.max(0.5 / grid.scale, largest * 2 ** -52 * duals.length),
      idle > rows + columns,
    );
    if (cell < 0) return { rounds: [...rounds, round], flows };

    const loop = tableau.loop(cell);
    const unitsIn = (one: number): number => basis.get(one) ?? 0;
    const leaving = loop
      .filter((_, k) => k % 2 === 1)
      .reduce((a, b) => ((unitsIn(b) - unitsIn(a) || b - a) < 0 ? b : a));
    const amount = unitsIn(leaving);
    rounds.push({
      ...round,
      exchange: {
        loop: loop.map(at),
        reducedCost: reducedCostOf(cell),
        amount: fromUnits(amount, model.unit),
        leaving: at(leaving),
      },
    });
    loop.forEach((one, k) => tableau.set(one, unitsIn(one) + (k % 2 === 0 ? amount : -amount)));
    tableau.remove(leaving);
    idle = amount === 0 ? idle + 1 : 0;
  }
}
