import { limitOf, type Model } from "../model.ts";
import { gridFor } from "../optimum/index.ts";
import type { Optimum } from "../optimum/network.ts";
import { sum } from "../quantities.ts";
import * as window from "../scan/window.ts";
import { RouteQueue } from "../start/route-queue.ts";

/** The route of a step to or from the pool. */
export const POOL = -1;

/** One way to change a plan by a unit: along a route, back against it, or into or out of the pool. */
export interface Step {
  readonly from: number;
  readonly to: number;
  readonly route: number;
  /** The reduced cost, which is never negative at an optimum. */
  readonly length: number;
  /** The most units that can take the step. */
  readonly room: number;
  /** The opposite step is possible too. */
  readonly isTwoWay: boolean;
}

export interface Search {
  /** Nodes with their first distances. */
  readonly starts: Iterable<readonly [node: number, distance: number]>;
  readonly backwards?: boolean;
  /** The search ends once this node is reached. */
  readonly target?: number;
  readonly avoid?: number;
  /** Nodes that lie further away are not looked for. */
  readonly within?: number;
}

/**
 * The changes that an optimal plan allows, as a graph. Row i is node i and column j is node rows + j. One more
 * node, the pool, holds what is left over or short. Only the unused routes with low reduced costs are in it.
 */
export class Residual {
  readonly pool: number;
  readonly unitsOn: ReadonlyMap<number, number>;
  /** What each row has left and each column lacks. */
  readonly slack: Float64Array;
  /** Supply less demand. */
  readonly surplus: number;
  /** A step from a to b costs its length, plus potential[b], less potential[a]. */
  readonly potential: Float64Array;
  readonly out: Step[][];
  private readonly into: Step[][];
  /** Reduced costs within this of 0 are 0. */
  readonly tolerance: number;
  private readonly known = new Set<number>();
  private readonly queue = new RouteQueue();

  constructor(
    readonly model: Model,
    optimum: Optimum,
  ) {
    const { rows, columns, supply, demand, unit } = model;
    const grid = gridFor(model);
    this.tolerance = grid.exact ? 0.5 / grid.scale : 8 / grid.scale;
    this.pool = rows + columns;
    this.out = Array.from({ length: this.pool + 1 }, () => []);
    this.into = Array.from({ length: this.pool + 1 }, () => []);
    this.unitsOn = new Map(optimum.routes.map((route, k) => [route, optimum.units[k]]));
    this.slack = new Float64Array(this.pool);
    this.slack.set(supply);
    this.slack.set(demand, rows);
    for (const [route, units] of this.unitsOn) for (const node of this.endsOf(route)) this.slack[node] -= units;
    this.slack.forEach((units, node) => (this.slack[node] = units > unit.noise ? units : 0));
    this.surplus = this.slack.some(Boolean) ? sum(supply) - sum(demand) : 0;
    this.potential = this.potentials(optimum);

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
  private potentials({ duals }: Optimum): Float64Array {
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
    const potential = new Float64Array(rows + columns + 1);
    potential.set(u.map((dual) => -dual));
    potential.set(v, rows);
    potential[this.pool] = potential[Math.max(0, this.slack.findIndex(Boolean))];
    return potential;
  }

  /** The steps along an arc that carries `units`, and back against it, as far as there is room. */
  private addSteps(tail: number, head: number, route: number, cost: number, units: number, limit: number): void {
    const reducedCost = cost + this.potential[tail] - this.potential[head];
    const isTwoWay = units > 0 && units < limit;
    const length = isTwoWay || Math.abs(reducedCost) < this.tolerance ? 0 : Math.abs(reducedCost);
    if (units < limit) this.addStep({ from: tail, to: head, route, length, room: limit - units, isTwoWay });
    if (units > 0) this.addStep({ from: head, to: tail, route, length, room: units, isTwoWay });
  }

  private addStep(step: Step): void {
    this.out[step.from].push(step);
    this.into[step.to].push(step);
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

  /** Dijkstra's shortest paths, by length. */
  search({ starts, backwards = false, target, avoid, within = Infinity }: Search): {
    distance: Float64Array;
    via: (Step | undefined)[];
  } {
    const { queue } = this;
    const distance = new Float64Array(this.pool + 1).fill(Infinity);
    const via = new Array<Step | undefined>(this.pool + 1);
    const done = new Uint8Array(this.pool + 1);
    // Most steps have no length. The nodes that they reach need no place in the queue.
    const level: number[] = [];
    queue.size = 0;
    for (const [node, first] of starts) queue.push((distance[node] = first), 0, node);
    while (level.length > 0 || queue.size > 0) {
      let node = level.pop();
      if (node === undefined) {
        node = queue.route;
        queue.pop();
      }
      if (node === target || distance[node] > within) break;
      if (done[node]) continue;
      done[node] = 1;
      for (const step of backwards ? this.into[node] : this.out[node]) {
        const next = backwards ? step.from : step.to;
        if (distance[node] + step.length >= distance[next] || step.route === avoid) continue;
        distance[next] = distance[node] + step.length;
        via[next] = step;
        if (step.length === 0) level.push(next);
        else queue.push(distance[next], 0, next);
      }
    }
    return { distance, via };
  }
}
