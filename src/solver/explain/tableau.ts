import type { Flows, Model } from "../model.ts";
import { sum } from "../quantities.ts";

/**
 * A textbook's transport table: balanced by a dummy row or column at the end, with a basis that spans it. Cells are
 * numbered row by row. Row i is line i, and column j is line rows + j.
 */
export class Tableau {
  readonly rows: number;
  readonly columns: number;
  /** The units in each basic cell. In a degenerate plan some hold 0. */
  readonly basis = new Map<number, number>();
  /** u for the rows and v for the columns, after `price`. */
  readonly duals: Float64Array;
  private readonly cellsOn: Set<number>[];
  private readonly cellAbove: Int32Array;
  private readonly depth: Int32Array;

  /** `inOrder` says that `start` lists a start method's own steps. */
  constructor(
    readonly model: Model,
    start: Flows,
    inOrder: boolean,
  ) {
    const surplus = sum(model.supply) - sum(model.demand);
    this.rows = model.rows + Number(surplus < 0);
    this.columns = model.columns + Number(surplus > 0);
    const lines = this.rows + this.columns;
    this.duals = new Float64Array(lines);
    this.cellsOn = Array.from({ length: lines }, () => new Set());
    this.cellAbove = new Int32Array(lines);
    this.depth = new Int32Array(lines);
    this.fill(start, surplus, inOrder);
  }

  linesOf(cell: number): [row: number, column: number] {
    return [Math.floor(cell / this.columns), this.rows + (cell % this.columns)];
  }

  /** A dummy's cells cost nothing. */
  cost(row: number, column: number): number {
    const { costs, rows, columns } = this.model;
    return row < rows && column < columns ? costs[row * columns + column] : 0;
  }

  costOf(cell: number): number {
    return this.cost(Math.floor(cell / this.columns), cell % this.columns);
  }

  set(cell: number, units: number): void {
    this.basis.set(cell, units);
    for (const line of this.linesOf(cell)) this.cellsOn[line].add(cell);
  }

  remove(cell: number): void {
    this.basis.delete(cell);
    for (const line of this.linesOf(cell)) this.cellsOn[line].delete(cell);
  }

  private fill(start: Flows, surplus: number, inOrder: boolean): void {
    const { rows, columns, model } = this;
    const left = Float64Array.from([
      ...model.supply,
      ...(surplus < 0 ? [-surplus] : []),
      ...model.demand,
      ...(surplus > 0 ? [surplus] : []),
    ]);
    const group = Int32Array.from(left.keys());
    const find = (line: number): number => {
      while (group[line] !== line) line = group[line] = group[group[line]];
      return line;
    };
    const join = (cell: number, units: number): void => {
      const [row, column] = this.linesOf(cell);
      if (find(row) === find(column) || this.costOf(cell) === Infinity) return;
      group[find(row)] = find(column);
      this.set(cell, units);
      left[row] -= units;
      left[column] -= units;
    };

    const zeros: number[] = [];
    start.routes.forEach((route, k) => {
      const [i, j] = [Math.floor(route / model.columns), route % model.columns];
      join(i * columns + j, start.units[k]);
      if (!inOrder || left[i] > 0 || left[rows + j] > 0) return;
      // A cell that uses up both margins is followed by a basic zero, in the next row below that is not used up.
      const below = Array.from({ length: rows }, (_, step) => (i + step) % rows).find(
        (row) => left[row] > 0 && this.cost(row, j) !== Infinity,
      );
      if (below !== undefined) zeros.push(below * columns + j);
    });
    for (let i = 0; surplus > 0 && i < rows; i++) if (left[i] > 0) join((i + 1) * columns - 1, left[i]);
    for (let j = 0; surplus < 0 && j < columns; j++)
      if (left[rows + j] > 0) join((rows - 1) * columns + j, left[rows + j]);
    for (const cell of zeros) join(cell, 0);
    for (let cell = 0; cell < rows * columns && this.basis.size < rows + columns - 1; cell++) join(cell, 0);
  }

  /** Works out u and v, from u = 0 in the first row. Where closed routes cut the table in parts, each starts at 0. */
  price(): void {
    const { duals, depth, cellAbove } = this;
    depth.fill(-1);
    for (let first = 0; first < depth.length; first++) {
      if (depth[first] >= 0) continue;
      depth[first] = duals[first] = 0;
      const reached = [first];
      for (const line of reached) {
        for (const cell of this.cellsOn[line]) {
          const next = this.otherEnd(cell, line);
          if (depth[next] >= 0) continue;
          [depth[next], duals[next], cellAbove[next]] = [depth[line] + 1, this.costOf(cell) - duals[line], cell];
          reached.push(next);
        }
      }
    }
  }

  private otherEnd(cell: number, line: number): number {
    return line < this.rows ? this.rows + (cell % this.columns) : Math.floor(cell / this.columns);
  }

  /** The loop that an empty cell closes, starting with it and then along its row. Its cells are + and − in turn. */
  loop(cell: number): number[] {
    const ends = this.linesOf(cell);
    const paths: number[][] = [[], []];
    while (ends[0] !== ends[1]) {
      const lower = Number(this.depth[ends[1]] > this.depth[ends[0]]);
      paths[lower].push(this.cellAbove[ends[lower]]);
      ends[lower] = this.otherEnd(this.cellAbove[ends[lower]], ends[lower]);
    }
    return [cell, ...paths[0], ...paths[1].reverse()];
  }
}
