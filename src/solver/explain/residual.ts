import type { CostGrid } from "../simplex/cost-grid.ts";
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
  /** It adds to the route, and does not take from it. */
  readonly isAlong: boolean;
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

/** The changes that an optimal plan allows, as a graph. Its last node, the pool, holds what is left over or short. */
export class Residual {
  /** A step from a to b costs its length, plus potential[b], less potential[a]. */
  readonly potential: Float64Array;
  readonly out: Step[][];
  private readonly into: Step[][];
  private readonly queue = new RouteQueue();

  constructor(
    readonly pool: number,
    /** Reduced costs within this of 0 are 0. */
    readonly tolerance: number,
  ) {
    this.potential = new Float64Array(pool + 1);
    this.out = Array.from({ length: pool + 1 }, () => []);
    this.into = Array.from({ length: pool + 1 }, () => []);
  }

  /** The steps along an arc that carries `units`, and back against it, as far as there is room. */
  addSteps(tail: number, head: number, route: number, cost: number, units: number, limit: number): void {
    const reducedCost = cost + this.potential[tail] - this.potential[head];
    const isTwoWay = units > 0 && units < limit;
    const length = isTwoWay || Math.abs(reducedCost) < this.tolerance ? 0 : Math.abs(reducedCost);
    if (units < limit)
      this.addStep({ from: tail, to: head, route, length, room: limit - units, isAlong: true, isTwoWay });
    if (units > 0) this.addStep({ from: head, to: tail, route, length, room: units, isAlong: false, isTwoWay });
  }

  private addStep(step: Step): void {
    this.out[step.from].push(step);
    this.into[step.to].push(step);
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

  /**
   * The true cost of the cheapest path from any of `ends` to each node, or `backwards` from each node to any of them.
   * `addMissing` is given the change of potentials that the paths imply, and says whether it found more steps.
   */
  pathCosts(ends: readonly number[], backwards: boolean, addMissing?: (lift: Float64Array) => boolean): Float64Array {
    const { potential } = this;
    const sign = backwards ? -1 : 1;
    for (;;) {
      const { distance } = this.search({
        starts: ends.map((node) => [node, -sign * potential[node]] as const),
        backwards,
      });
      if (!addMissing?.(distance.map((value) => sign * value)))
        return distance.map((value, node) => value + sign * potential[node]);
    }
  }
}

export const toleranceOn = ({ exact, scale }: CostGrid): number => (exact ? 0.5 : 8) / scale;
