// The part of an expansion's linear program that HiGHS needs to see. Few shared bounds bind, few routes are used, and
// most customers are served over one route whatever the others do. So it starts with little, and takes in what matters.
import type { Model } from "highs";
import type { Term } from "../highs/builder.ts";
import type { Outcome } from "../highs/highs.ts";
import { costUnit, quantityUnit } from "../highs/scaling.ts";
import { sampleMagnitudes } from "../cost-survey.ts";
import { Shortlists } from "../scan/shortlists.ts";
import { ARC, isKept, type Expansion, type Flows } from "./expansion.ts";
import { quantitiesOf } from "./noise.ts";

/** How many routes into each node are taken in, at first and in each round. */
const [FIRST_ROUTES, NEW_ROUTES] = [3, 2];
/** The customers that are taken in at first, and at least in each round, for each shared bound that is broken. */
const CUSTOMERS_PER_BOUND = 12;
/** Breaking a shared bound weighs this much more than a shortfall. */
const BROKEN = 1024;
/** The first row holds the total shortfall. */
const SHORT_ROW = 0;

/** What a unit of true cost and a unit of shortfall each count, in the unit of costs. */
type Weights = readonly [cost: number, short: number];

interface Column {
  readonly kind: "arc" | "leftOver" | "short" | "broken";
  /** Of the arc, the node or the bundle. */
  readonly index: number;
  readonly bounds: readonly [number, number];
  readonly entries: Term[];
}

/** Flows that keep all bounds but the shared ones, and the costs and potentials under which they are the cheapest. */
export interface Start extends Flows {
  readonly costs: Float64Array;
  readonly potentials: Float64Array;
}

function packed(lines: readonly (readonly Term[])[]): {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
} {
  const [starts, all] = [[0], lines.flat()];
  for (const { length } of lines) starts.push(starts[starts.length - 1] + length);
  return {
    starts: Int32Array.from(starts),
    indices: Int32Array.from(all, ([index]) => index),
    values: Float64Array.from(all, ([, value]) => value),
  };
}

export class Restricted {
  /** By arc: what the shared bounds add to its cost. */
  readonly tolls: Float64Array;
  readonly costUnit: number;
  private readonly unit: number;
  private readonly columns: Column[] = [];
  /** Without what is sent to settled customers. Those from `knownRows` on have not gone to HiGHS yet. */
  private readonly rows = [{ lower: 0, upper: Infinity, entries: [] as Term[] }];
  private knownRows = 0;
  private knownColumns = 0;
  private readonly shiftedRows = new Set<number>();
  private readonly columnOf: Int32Array;
  private readonly rowOfNode: Int32Array;
  private readonly rowOfBundle = new Map<number, number>();
  private readonly rowsOfArc = new Map<number, number[]>();
  /** For a settled customer, which HiGHS does not see: the arc that brings all its demand. For other nodes -1. */
  private readonly settledOn: Int32Array;
  private readonly found: Shortlists;
  private values: Float64Array = new Float64Array(0);
  private weights: Weights = [1, 0];
  private mayBreak = true;
  private batch = 0;

  /** `run` solves the model. */
  constructor(
    private readonly expansion: Expansion,
    start: Start,
    private readonly model: Model,
    private readonly run: () => Outcome,
  ) {
    const { nodes, arcs, bundles } = expansion;
    [this.unit, this.costUnit] = [quantityUnit(quantitiesOf(expansion)), costUnit(sampleMagnitudes(arcs.cost, 1024))];
    this.tolls = new Float64Array(arcs.count);
    this.columnOf = new Int32Array(arcs.count).fill(-1);
    [this.rowOfNode, this.settledOn] = [0, 1].map(() => new Int32Array(nodes.place.length).fill(-1));
    this.found = new Shortlists(nodes.place.length, NEW_ROUTES);

    const [next, isNeeded] = [
      new Shortlists(nodes.place.length, FIRST_ROUTES),
      Uint8Array.from(nodes.supply, (units) => +(units > 0)),
    ];
    const used: number[] = [];
    next.reset(Infinity);
    for (let arc = 0; arc < arcs.count; arc++) {
      const head = arcs.to[arc];
      const reducedCost = start.costs[arc] + start.potentials[arcs.from[arc]] - start.potentials[head];
      isNeeded[arcs.from[arc]] = 1;
      if (arcs.minimum[arc] > 0) isNeeded[head] = 1;
      if (start.on[arc] > 0 || (arcs.kind[arc] !== ARC.route && arcs.kind[arc] !== ARC.unmet)) used.push(arc);
      else if (reducedCost < next.bar[head]) next.offer(head, arc, reducedCost);
    }
    for (const arc of used)
      if (!isNeeded[arcs.to[arc]] && start.on[arc] > 0 && start.on[arc] === nodes.demand[arcs.to[arc]])
        this.settledOn[arcs.to[arc]] = arc;
    this.settledOn.forEach((arc, node) => {
      if (arc < 0 && (isNeeded[node] || nodes.demand[node] > 0)) this.addNode(node);
    });
    this.settledOn.forEach((arc, node) => arc >= 0 && this.shift(arc, -nodes.demand[node]));
    for (const arc of used) if (this.rowOfNode[arcs.to[arc]] >= 0) this.addArc(arc);
    this.addBroken(start.on);
    this.batch = CUSTOMERS_PER_BOUND * Math.min(bundles.length, 4 + this.rowOfBundle.size);
    this.addBest(next, Infinity);
  }

  /** Goes on until no bound is broken and no arc would pay. */
  optimise(weights: Weights): Outcome {
    const { model, columns } = this;
    this.weights = weights;
    this.flush();
    model.changeColsCost(
      { kind: "range", from: 0, to: columns.length - 1 },
      columns.map((column) => this.costOf(column)),
    );
    do {
      this.flush();
      let outcome = this.run();
      if (outcome !== "optimal" && outcome !== "stopped") {
        // The last basis can be a bad start.
        model.clearSolver();
        outcome = this.run();
      }
      if (outcome !== "optimal") return outcome;
      const { colValue, rowDual } = model.getSolution();
      this.values = colValue;
      const { on } = this.flows((value) => value);
      this.addPaying(rowDual);
      this.addBroken(on);
    } while (this.knownColumns < columns.length);
    return "optimal";
  }

  /** From here on no bound may be broken, and no more may be short. */
  settle(short: number): void {
    this.model.changeRowBounds(SHORT_ROW, 0, short / this.unit);
    this.mayBreak = false;
    this.columns.forEach(({ kind }, column) => kind === "broken" && this.model.changeColBounds(column, 0, 0));
  }

  flows(cleaned: (value: number) => number): Flows {
    const { nodes, arcs } = this.expansion;
    const [on, leftOver, short] = [arcs.count, nodes.place.length, nodes.place.length].map((n) => new Float64Array(n));
    const into = { arc: on, leftOver, short, broken: undefined };
    this.values.forEach((value, column) => {
      const { kind, index } = this.columns[column];
      if (value !== 0 && into[kind]) into[kind][index] = cleaned(value * this.unit);
    });
    this.settledOn.forEach((arc, node) => arc >= 0 && (on[arc] = nodes.demand[node]));
    return { on, leftOver, short };
  }

  private addRow(lower: number, upper: number): number {
    return this.rows.push({ lower, upper, entries: [] }) - 1;
  }

  private addNode(node: number): void {
    const [supply, demand] = [this.expansion.nodes.supply[node], this.expansion.nodes.demand[node]];
    const row = (this.rowOfNode[node] = this.addRow(supply - demand, supply - demand));
    if (supply > 0) this.columns.push({ kind: "leftOver", index: node, bounds: [0, supply], entries: [[row, 1]] });
    const entries = [[row, -1] as const, [SHORT_ROW, 1] as const];
    if (demand > 0) this.columns.push({ kind: "short", index: node, bounds: [0, demand], entries });
  }

  /** Skips -1, and one that it has. */
  private addArc(arc: number): void {
    if (arc < 0 || this.columnOf[arc] >= 0) return;
    const { from, to, minimum, limit } = this.expansion.arcs;
    const shared = (this.rowsOfArc.get(arc) ?? []).map((row): Term => [row, 1]);
    const entries: Term[] = [[this.rowOfNode[from[arc]], 1], [this.rowOfNode[to[arc]], -1], ...shared];
    this.columnOf[arc] = this.columns.length;
    this.columns.push({ kind: "arc", index: arc, bounds: [minimum[arc], limit[arc]], entries });
  }

  /** Moves the balance of an arc's tail. */
  private shift(arc: number, units: number): void {
    const row = this.rowOfNode[this.expansion.arcs.from[arc]];
    this.rows[row].lower = this.rows[row].upper += units;
    this.shiftedRows.add(row);
  }

  /** Hands a settled customer over to HiGHS. */
  private release(node: number): void {
    const arc = this.settledOn[node];
    if (arc < 0) return;
    this.settledOn[node] = -1;
    this.shift(arc, this.expansion.nodes.demand[node]);
    this.addNode(node);
    this.addArc(arc);
  }

  /** Takes in the bounds that some flows break. Each may still be broken, at a price. */
  private addBroken(on: Float64Array): void {
    const { bundles, arcs: ends } = this.expansion;
    bundles.forEach((bundle, index) => {
      if (this.rowOfBundle.has(index) || isKept(bundle, on)) return;
      const row = this.addRow(bundle.least > 0 ? bundle.least : -Infinity, bundle.most);
      this.rowOfBundle.set(index, row);
      for (const arc of bundle.arcs) {
        if (!this.rowsOfArc.get(arc)?.push(row)) this.rowsOfArc.set(arc, [row]);
        const column = this.columnOf[arc];
        if (column >= this.knownColumns) this.columns[column].entries.push([row, 1]);
        else if (column >= 0) this.rows[row].entries.push([column, 1]);
        else if (this.settledOn[ends.to[arc]] === arc) this.release(ends.to[arc]);
      }
      for (const factor of bundle.least > 0 ? [1, -1] : [-1])
        this.columns.push({ kind: "broken", index, bounds: [0, Infinity], entries: [[row, factor]] });
    });
  }

  /**
   * Takes in the listed arcs: all into nodes that HiGHS sees, and those of a batch of settled customers below `bar`.
   */
  private addBest(found: Shortlists, bar: number): void {
    const { settledOn } = this;
    const figures = Float64Array.from(settledOn, (arc, node) => (arc < 0 ? Infinity : found.lowest(node)));
    const last = figures.filter((figure) => figure < bar).sort()[this.batch] ?? bar;
    let ties = this.batch;
    figures.forEach(
      (figure, node) => (figure < last || (figure === last && last < bar && ties-- > 0)) && this.release(node),
    );
    for (const arc of found.routes) if (arc >= 0 && this.rowOfNode[this.expansion.arcs.to[arc]] >= 0) this.addArc(arc);
    this.batch = Math.ceil(1.5 * this.batch);
  }

  private addPaying(duals: Float64Array): void {
    const { found, tolls, settledOn, columnOf, costUnit: unit } = this;
    const { from, to, cost, count } = this.expansion.arcs;
    const weight = this.weights[0] / unit;
    for (const [arc, rows] of this.rowsOfArc) tolls[arc] = -unit * rows.reduce((sum, row) => sum + duals[row], 0);
    // No arc pays into a node that neither needs nor passes on anything.
    const prices = Float64Array.from(this.rowOfNode, (row) => (row < 0 ? -Infinity : -duals[row]));
    found.reset(0);
    settledOn.forEach((arc, node) => {
      if (arc < 0) return;
      prices[node] = prices[from[arc]] + weight * cost[arc];
      // It may be better to leave it short.
      const saving = this.weights[1] - duals[SHORT_ROW] - prices[node] + 1e-7;
      if (saving < 0) found.offer(node, arc, saving);
    });
    for (let arc = 0; arc < count; arc++) {
      if (columnOf[arc] >= 0) continue;
      const [tail, head] = [prices[from[arc]], prices[to[arc]]];
      const reducedCost =
        weight * cost[arc] + tolls[arc] / unit + tail - head + 1e-7 + 1e-13 * (Math.abs(tail) + Math.abs(head));
      if (reducedCost < found.bar[to[arc]]) found.offer(to[arc], arc, reducedCost);
    }
    this.addBest(found, 0);
  }

  private costOf({ kind, index }: Column): number {
    const [cost, short] = this.weights;
    if (kind === "arc") return (cost * this.expansion.arcs.cost[index]) / this.costUnit;
    return { leftOver: 0, short, broken: BROKEN * short }[kind];
  }

  /** Tells HiGHS what is new. */
  private flush(): void {
    const { model, unit, knownRows, knownColumns } = this;
    const [rows, columns] = [this.rows.slice(knownRows), this.columns.slice(knownColumns)];
    for (const row of this.shiftedRows)
      if (row < knownRows) model.changeRowBounds(row, this.rows[row].lower / unit, this.rows[row].upper / unit);
    this.shiftedRows.clear();
    [this.knownRows, this.knownColumns] = [this.rows.length, this.columns.length];
    if (rows.length > 0)
      model.addRows({
        lower: Float64Array.from(rows, ({ lower }) => lower / unit),
        upper: Float64Array.from(rows, ({ upper }) => upper / unit),
        matrix: {
          format: "csr",
          numRows: rows.length,
          numCols: knownColumns,
          ...packed(rows.map((row) => row.entries)),
        },
      });
    if (columns.length > 0)
      model.addCols({
        cost: Float64Array.from(columns, (column) => this.costOf(column)),
        lower: Float64Array.from(columns, ({ bounds }) => bounds[0] / unit),
        upper: Float64Array.from(columns, ({ kind, bounds }) =>
          kind === "broken" && !this.mayBreak ? 0 : bounds[1] / unit,
        ),
        matrix: {
          format: "csc",
          numRows: this.knownRows,
          numCols: columns.length,
          ...packed(columns.map((column) => column.entries)),
        },
      });
  }
}
