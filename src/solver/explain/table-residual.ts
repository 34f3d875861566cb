import { limitOf, type Model } from "../model.ts";
import { gridFor } from "../optimum/index.ts";
import type { Optimum } from "../optimum/network.ts";
import { sum } from "../quantities.ts";
import * as window from "../scan/window.ts";
import { POOL, Residual, toleranceOn } from "./residual.ts";

/** Row i is node i and column j is node rows + j. Only the unused routes with low reduced costs are in the graph. */
export class TableResidual extends Residual {
  readonly unitsOn: ReadonlyMap<number, number>;
  /** What each row has left and each column lacks. */
  readonly slack: Float64Array;
  /** Supply less demand. */
  readonly surplus: number;
  private readonly known = new Set<number>();

  constructor(
    readonly model: Model,
    optimum: Optimum,
  ) {
    super(model.rows + model.columns, toleranceOn(gridFor(model)));
    const { rows, supply, demand, unit } = model;
    this.unitsOn = new Map(optimum.routes.map((route, k) => [route, optimum.units[k]]));
    this.slack = new Float64Array(this.pool);
    this.slack.set(supply);
    this.slack.set(demand, rows);
    for (const [route, units] of this.unitsOn) for (const node of this.endsOf(route)) this.slack[node] -= units;
    this.slack.forEach((units, node) => (this.slack[node] = units > unit.noise ? units : 0));
    this.surplus = this.slack.some(Boolean) ? sum(supply) - sum(demand) : 0;
    this.setPotentials(optimum);

    for (const route of optimum.routes) this.addRoute(route);
    for (
      let node = this.surplus > 0 ? 0 : rows;
      this.surplus !== 0 && node < (this.surplus > 0 ? rows : this.pool);
      node++
    ) {
      if ((node < rows ? supply[node] : demand[node - rows]) === 0) continue;
      const [from, to] = this.surplus > 0 ? [node, this.pool] : [this.pool, node];
      this.addSteps(from, to, POOL, 0, this.slack[node], Infinity);
    }
  }

  endsOf(route: number): [row: number, column: number] {
    const { rows, columns } = this.model;
    return [Math.floor(route / columns), rows + (route % columns)];
  }

  /** The solver gives no dual to a place with nothing to ship. It gets the highest that keeps its routes from paying. */
  private setPotentials({ duals }: Optimum): void {
    const { rows, columns, costs } = this.model;
    const [u, v] = [duals.rows.slice(), duals.columns.slice()];
    for (const [own, other, lineStep, step] of [[u, v, columns, 1] as const, [v, u, 1, columns] as const]) {
      own.forEach((dual, line) => {
        if (dual > -Infinity) return;
        const highest = other.reduce(
          (low, price, k) => Math.min(low, costs[line * lineStep + k * step] - price),
          Infinity,
        );
        own[line] = highest < Infinity ? highest : 0;
      });
    }
    const { potential } = this;
    potential.set(u.map((dual) => -dual));
    potential.set(v, rows);
    potential[this.pool] = potential[Math.max(0, this.slack.findIndex(Boolean))];
  }

  private addRoute(route: number): boolean {
    if (this.known.has(route)) return false;
    this.known.add(route);
    const [row, column] = this.endsOf(route);
    const units = this.unitsOn.get(route) ?? 0;
    this.addSteps(row, column, route, this.model.costs[route], units, limitOf(this.model, route));
    return true;
  }

  /**
   * Adds the routes whose reduced cost is below `below` when the nodes are raised by `lift`, up to `most` for each
   * stretch of a row. Says how many it added, and whether that was all.
   */
  addRoutes(below: number, most: number, lift?: Float64Array): { added: number; isAll: boolean } {
    const { rows, columns, costs } = this.model;
    const { prices, WINDOW, LANES } = window;
    const level = lift ? this.potential.map((value, node) => value + lift[node]) : this.potential;
    let [added, isAll] = [0, true];
    for (let left = 0; left < columns; left += WINDOW) {
      const width = Math.min(WINDOW, columns - left);
      prices.set(level.subarray(rows + left, rows + left + width));
      prices.fill(-Infinity, width, width + LANES);
      for (let row = 0; row < rows; row++) {
        const [start, bar] = [row * columns + left, below - level[row]];
        window.costs.set(costs.subarray(start, start + width));
        if (!(window.lowest(width) < bar)) continue;
        const found = this.addStretch(start, width, bar, most, (row * 617) % width);
        added += found;
        isAll &&= found < most;
      }
    }
    return { added, isAll };
  }

  private addStretch(start: number, width: number, bar: number, most: number, first: number): number {
    const { costs, prices } = window;
    let found = 0;
    for (let k = 0, j = first; k < width && found < most; k++, j = j + 1 === width ? 0 : j + 1) {
      if (costs[j] - prices[j] < bar && this.addRoute(start + j)) found++;
    }
    return found;
  }
}
