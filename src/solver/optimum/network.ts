import { limitOf, type Flows, type Model } from "../model.ts";
import { toUnits } from "../quantities.ts";
import { costs } from "../scan/window.ts";
import { SLACK } from "../simplex/arcs.ts";
import { cutOff, onGrid, type CostGrid } from "../simplex/cost-grid.ts";
import type { Engine } from "../simplex/engine.ts";
import { slackArcOf } from "../simplex/first-basis.ts";
import { ROOT } from "../simplex/tree.ts";

/** MODI's u and v, in the costs' own scale: a route's reduced cost is its cost less its row's and its column's. */
export interface Duals {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

export interface Optimum extends Flows {
  readonly duals: Duals;
}

/**
 * A table as a network in the engine, with only some of its routes listed as arcs.
 *
 * Arcs run from the side with fewer places to the side with more, so that most nodes are sinks. A slack arc takes
 * what is left at each tail to the root for nothing, and one brings what each head lacks at the grid's penalty. The
 * cheapest flow is therefore the cheapest plan among those that ship as much as can be shipped.
 */
export class Network {
  readonly balance: Float64Array;
  readonly firstSink: number;
  readonly firstRow: number;
  readonly firstColumn: number;
  /** A bit for each route. One with a limit of 0 counts as listed from the start, and so never becomes an arc. */
  private readonly listed: Int32Array;

  constructor(
    readonly model: Model,
    readonly grid: CostGrid,
    readonly engine: Engine,
    readonly rowsAreTails: boolean,
  ) {
    const { rows, columns, supply, demand } = model;
    this.firstSink = 1 + (rowsAreTails ? rows : columns);
    [this.firstRow, this.firstColumn] = this.rowsAreTails ? [1, this.firstSink] : [this.firstSink, 1];
    this.listed = new Int32Array(Math.ceil((rows * columns) / 32));
    const hasEmpty = model.capacityOf && toUnits(model.leastCapacity ?? 0, model.unit) === 0;
    for (let route = 0; hasEmpty && route < rows * columns; route++) {
      if (limitOf(model, route) === 0) this.listed[route >> 5] |= 1 << (route & 31);
    }
    this.balance = new Float64Array(1 + rows + columns);
    this.balance.set(supply, this.firstRow);
    this.balance.set(demand, this.firstColumn);
    for (let node = 1; node < this.firstSink; node++) engine.arcs.add(node, ROOT, 0, Infinity, SLACK);
    for (let node = this.firstSink; node < this.balance.length; node++) {
      this.balance[node] = -this.balance[node];
      engine.arcs.add(ROOT, node, grid.penalty, Infinity, SLACK);
    }
  }

  private isListed(route: number): boolean {
    return (this.listed[route >> 5] & (1 << (route & 31))) !== 0;
  }

  /** Copies the costs from route `start` on into the window, cut off as on the grid. */
  load(start: number, width: number): void {
    const { model, grid } = this;
    costs.set(model.costs.subarray(start, start + width));
    if (grid.ceiling < model.survey.largest) {
      for (let j = 0; j < width; j++) if (costs[j] !== Infinity) costs[j] = cutOff(costs[j], grid);
    }
  }

  /** Closes the listed routes among those that were loaded. */
  closeListed(start: number, width: number): void {
    const { listed } = this;
    for (let word = start >> 5; word << 5 < start + width; word++) {
      for (let bits = listed[word]; bits !== 0; bits &= bits - 1) {
        const at = (word << 5) + 31 - Math.clz32(bits & -bits) - start;
        if (at >= 0 && at < width) costs[at] = Infinity;
      }
    }
  }

  /** Lists those of the routes that are not listed yet. An entry of -1 is skipped. */
  list(routes: ArrayLike<number>): void {
    const { model, grid } = this;
    const { arcs } = this.engine;
    const first = arcs.count;
    for (let k = 0; k < routes.length; k++) {
      const route = routes[k];
      if (route < 0 || this.isListed(route)) continue;
      this.listed[route >> 5] |= 1 << (route & 31);
      const source = (route / model.columns) | 0;
      const row = this.firstRow + source;
      const column = this.firstColumn + route - source * model.columns;
      arcs.add(Math.min(row, column), Math.max(row, column), 0, limitOf(model, route), route);
    }
    // These reads miss the cache. In a loop of their own, the processor waits for many of them at once.
    for (let arc = first; arc < arcs.count; arc++) arcs.cost[arc] = model.costs[arcs.route[arc]];
    for (let arc = first; arc < arcs.count; arc++) arcs.cost[arc] = onGrid(arcs.cost[arc], grid);
  }

  /** Gives every slack arc a new cost on the grid. */
  priceSlack(costOf: (node: number) => number): void {
    const { arcs, tree, basis } = this.engine;
    for (let node = 1; node < this.balance.length; node++) {
      const arc = slackArcOf(node);
      arcs.cost[arc] = costOf(node);
      if (basis.arcAbove[node] === arc) tree.rise[node] = node < this.firstSink ? -arcs.cost[arc] : arcs.cost[arc];
    }
    tree.refresh();
  }

  /** Collects a figure for each node. A place with nothing to ship gets -Infinity, so that none of its routes pays. */
  duals(dualOf: (node: number) => number): Duals {
    const all = new Float64Array(this.balance.length);
    for (let node = 1; node < all.length; node++) all[node] = this.balance[node] === 0 ? -Infinity : dualOf(node);
    const { firstRow, firstColumn, model } = this;
    return {
      rows: all.subarray(firstRow, firstRow + model.rows),
      columns: all.subarray(firstColumn, firstColumn + model.columns),
    };
  }

  /** The duals that the basis gives. */
  currentDuals(): Duals {
    const { tree } = this.engine;
    return this.duals((node) => ((node < this.firstSink ? -1 : 1) * tree.potentialOf(node)) / this.grid.scale);
  }
}
