// Bounds that products share make a linear program. Few of them bind and few routes are used, so HiGHS gets only the
// bounds that were broken and the routes that would pay, round after round.
import type { Highs, Model } from "highs";
import { loadHighs } from "../design/highs.ts";
import { ProblemError } from "../problem-error.ts";
import { sum } from "../quantities.ts";
import { Shortlists } from "../scan/shortlists.ts";
import { ARC, isKept, loadOn, slackFor, type Bundle, type Expansion, type Flows } from "./expansion.ts";
import { keepsBounds, meant, scaleOf } from "./noise.ts";

/** How many routes into each node are taken in, at first and in each round. */
const [FIRST_ROUTES, NEW_ROUTES] = [3, 2];
/** Breaking a shared bound weighs this much more than a shortfall. */
const BROKEN = 1024;

export interface Shared extends Flows {
  /** By arc: what the shared bounds add to its cost at the optimum. */
  readonly tolls: Float64Array;
  /** A bound that no flows can keep, and by how much they miss it. */
  readonly broken?: { readonly bundle: Bundle; readonly by: number };
}

/** What a unit of true cost and a unit of shortfall each count. */
type Weights = readonly [cost: number, short: number];

interface Column {
  readonly kind: "arc" | "leftOver" | "short" | "broken";
  /** Of the arc, the node or the bundle. */
  readonly index: number;
  readonly bounds: readonly [number, number];
  readonly entries: readonly (readonly [row: number, factor: number])[];
}

/** Its first rows are the nodes' balances, and the next one holds the total shortfall. */
class Restricted {
  readonly columns: Column[] = [];
  readonly tolls: Float64Array;
  values: Float64Array = new Float64Array(0);
  private isSettled = false;
  private weights: Weights = [1, 0];
  private readonly columnOf: Int32Array;
  private readonly rowOf = new Map<number, number>();
  private readonly rowsOfArc = new Map<number, number[]>();
  private readonly shortRow: number;

  constructor(
    private readonly expansion: Expansion,
    private readonly highs: Highs,
    private readonly model: Model,
    private readonly deadline: number,
  ) {
    const { nodes, arcs } = expansion;
    this.columnOf = new Int32Array(arcs.count).fill(-1);
    this.tolls = new Float64Array(arcs.count);
    this.shortRow = nodes.place.length;
    const balances = nodes.supply.map((units, node) => units - nodes.demand[node]);
    this.addRows([
      ...balances.map((balance) => ({ bounds: [balance, balance], entries: [] })),
      { bounds: [0, Infinity], entries: [] },
    ]);
    this.addColumns(
      nodes.supply.flatMap((units, index): Column[] => [
        ...(units > 0 ? [{ kind: "leftOver", index, bounds: [0, units], entries: [[index, 1]] } as const] : []),
        ...(nodes.demand[index] > 0
          ? [
              {
                kind: "short",
                index,
                bounds: [0, nodes.demand[index]],
                entries: [
                  [index, -1],
                  [this.shortRow, 1],
                ],
              } as const,
            ]
          : []),
      ]),
    );
  }

  /** Skips -1, and those that it has. */
  addArcs(wanted: Iterable<number>): number {
    const { from, to, minimum, limit } = this.expansion.arcs;
    const fresh = [...new Set(wanted)].filter((arc) => arc >= 0 && this.columnOf[arc] < 0);
    fresh.forEach((arc, k) => (this.columnOf[arc] = this.columns.length + k));
    this.addColumns(
      fresh.map((arc) => ({
        kind: "arc",
        index: arc,
        bounds: [minimum[arc], limit[arc]],
        entries: [[from[arc], 1], [to[arc], -1], ...(this.rowsOfArc.get(arc) ?? []).map((row) => [row, 1] as const)],
      })),
    );
    return fresh.length;
  }

  /** Takes in the bounds that some flows break. Each may still be broken, at a price. */
  addBroken(on: Float64Array): number {
    const { bundles } = this.expansion;
    const fresh = [...bundles.keys()].filter((index) => !this.rowOf.has(index) && !isKept(bundles[index], on));
    const rows = fresh.map((index) => {
      const [{ arcs, least, most }, row] = [bundles[index], this.shortRow + 1 + this.rowOf.size];
      this.rowOf.set(index, row);
      for (const arc of arcs) if (!this.rowsOfArc.get(arc)?.push(row)) this.rowsOfArc.set(arc, [row]);
      const entries = arcs.filter((arc) => this.columnOf[arc] >= 0).map((arc) => [this.columnOf[arc], 1] as const);
      return { bounds: [least > 0 ? least : -Infinity, most], entries };
    });
    this.addRows(rows);
    this.addColumns(
      fresh.flatMap((index) =>
        (bundles[index].least > 0 ? [1, -1] : [-1]).map((factor): Column => ({
          kind: "broken",
          index,
          bounds: [0, Infinity],
          entries: [[this.rowOf.get(index) ?? 0, factor]],
        })),
      ),
    );
    return fresh.length;
  }

  /** Goes on until no bound is broken and no arc would pay. */
  optimise(weights: Weights): void {
    const { model, expansion, columns } = this;
    this.weights = weights;
    model.changeColsCost(
      { kind: "range", from: 0, to: columns.length - 1 },
      columns.map((column) => this.costOf(column)),
    );
    const found = new Shortlists(this.shortRow, NEW_ROUTES);
    const { from, to, cost, count } = expansion.arcs;
    for (let added = 1; added > 0;) {
      const duals = this.run();
      this.tolls.fill(0);
      for (const [arc, rows] of this.rowsOfArc) for (const row of rows) this.tolls[arc] -= duals[row];
      found.reset(0);
      for (let arc = 0; arc < count; arc++) {
        if (this.columnOf[arc] >= 0) continue;
        const [tail, head] = [duals[from[arc]], duals[to[arc]]];
        const reducedCost =
          weights[0] * cost[arc] + this.tolls[arc] - tail + head + 1e-9 + 1e-13 * (Math.abs(tail) + Math.abs(head));
        if (reducedCost < found.bar[to[arc]]) found.offer(to[arc], arc, reducedCost);
      }
      const { on } = this.flows((value) => value);
      added = this.addArcs(found.routes) + this.addBroken(on);
    }
  }

  /** From here on no bound may be broken, and no more may be short. */
  settle(short: number): void {
    this.model.changeRowBounds(this.shortRow, 0, short);
    this.isSettled = true;
    this.columns.forEach(({ kind }, column) => kind === "broken" && this.model.changeColBounds(column, 0, 0));
  }

  flows(cleaned: (value: number) => number): Flows {
    const [on, leftOver, short] = [this.columnOf.length, this.shortRow, this.shortRow].map(
      (count) => new Float64Array(count),
    );
    const into = { arc: on, leftOver, short, broken: undefined };
    this.values.forEach((value, column) => {
      const { kind, index } = this.columns[column];
      if (value !== 0 && into[kind]) into[kind][index] = cleaned(value);
    });
    return { on, leftOver, short };
  }

  private costOf({ kind, index }: Column): number {
    const [cost, short] = this.weights;
    return {
      arc: kind === "arc" ? cost * this.expansion.arcs.cost[index] : 0,
      leftOver: 0,
      short,
      broken: BROKEN * short,
    }[kind];
  }

  private run(): Float64Array {
    const { model, highs } = this;
    model.zeroAllClocks();
    model.options.set({
      output_flag: false,
      time_limit: Math.min(1e9, Math.max(0.001, (this.deadline - Date.now()) / 1000)),
    });
    const { modelStatus } = model.run();
    if (modelStatus === highs.constants.modelStatus.timeLimit)
      throw new ProblemError("time-out", { field: "timeLimit" }, "ran out before any plan was found");
    if (modelStatus !== highs.constants.modelStatus.optimal) throw new Error(`HiGHS ended with status ${modelStatus}.`);
    const { colValue, rowDual } = model.getSolution();
    this.values = colValue;
    return rowDual;
  }

  private addColumns(columns: readonly Column[]): void {
    if (columns.length === 0) return;
    const upper = columns.map(({ kind, bounds }) => (kind === "broken" && this.isSettled ? 0 : bounds[1]));
    const matrix = {
      format: "csc",
      numRows: this.shortRow + 1 + this.rowOf.size,
      numCols: columns.length,
      ...packed(columns),
    } as const;
    this.model.addCols({
      cost: Float64Array.from(columns, (column) => this.costOf(column)),
      lower: Float64Array.from(columns, ({ bounds }) => bounds[0]),
      upper: Float64Array.from(upper),
      matrix,
    });
    for (const column of columns) this.columns.push(column);
  }

  private addRows(rows: readonly { bounds: readonly number[]; entries: Column["entries"] }[]): void {
    if (rows.length === 0) return;
    const [lower, upper] = [0, 1].map((end) => Float64Array.from(rows, ({ bounds }) => bounds[end]));
    this.model.addRows({
      lower,
      upper,
      matrix: { format: "csr", numRows: rows.length, numCols: this.columns.length, ...packed(rows) },
    });
  }
}

function packed(lines: readonly Pick<Column, "entries">[]): {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
} {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach(({ entries }, k) => (starts[k + 1] = starts[k] + entries.length));
  const all = lines.flatMap(({ entries }) => entries);
  return {
    starts,
    indices: Int32Array.from(all, ([index]) => index),
    values: Float64Array.from(all, ([, value]) => value),
  };
}

/** The arcs that the parts use alone, and each node's next best ways in. */
function firstArcs({ arcs, nodes }: Expansion, { on, potentials }: Flows & { potentials: Float64Array }): number[] {
  const next = new Shortlists(nodes.place.length, FIRST_ROUTES);
  const used: number[] = [];
  next.reset(Infinity);
  for (let arc = 0; arc < arcs.count; arc++) {
    const reducedCost = arcs.cost[arc] + potentials[arcs.from[arc]] - potentials[arcs.to[arc]];
    if (on[arc] > 0 || arcs.kind[arc] !== ARC.route) used.push(arc);
    else if (reducedCost < next.bar[arcs.to[arc]]) next.offer(arcs.to[arc], arc, reducedCost);
  }
  return [...used, ...next.routes];
}

/** The cheapest flows within all bounds, among those that ship as much as can be shipped. */
export async function solveShared(
  expansion: Expansion,
  apart: Flows & { potentials: Float64Array },
  deadline: number,
): Promise<Shared> {
  const highs = await loadHighs();
  const model = highs.createModel();
  try {
    const program = new Restricted(expansion, highs, model, deadline);
    program.addArcs(firstArcs(expansion, apart));
    program.addBroken(apart.on);
    const scale = scaleOf(expansion);
    const flows = (): Flows => program.flows((value) => meant(value, scale));
    // Flows that lack no more than the parts do alone are the best, whatever a shortfall was taken to cost.
    program.optimise([1, 16 * (1 + expansion.arcs.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0))]);
    const least = sum(apart.short);
    if (sum(flows().short) > least + slackFor(least) || !keepsBounds(expansion, flows())) {
      program.optimise([0, 1]);
      const { on, short } = flows();
      const bundle = expansion.bundles.find((one) => !isKept(one, on));
      const load = loadOn(bundle?.arcs ?? [], on);
      if (bundle)
        return {
          ...flows(),
          tolls: program.tolls,
          broken: { bundle, by: meant(Math.max(bundle.least - load, load - bundle.most), scale) },
        };
      program.settle(sum(short));
      program.optimise([1, 0]);
    }
    if (!keepsBounds(expansion, flows())) throw new Error("The quantities from HiGHS break a bound.");
    return { ...flows(), tolls: program.tolls };
  } finally {
    model.dispose();
  }
}
