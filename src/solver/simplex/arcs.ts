/** The route of an arc that stands for no route: it leads to or from the root and holds what is left or short. */
export const SLACK = -1;

/** The arcs that the simplex prices, in parallel arrays. */
export class Arcs {
  count = 0;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** Whole numbers, so that potentials and reduced costs are exact. */
  readonly cost: Float64Array;
  readonly limit: Float64Array;
  readonly route: Int32Array;
  /** -1 for an arc outside the basis that is filled to its limit, so that its flow can only fall; otherwise 1. */
  readonly direction: Int8Array;

  constructor(readonly capacity: number) {
    this.tail = new Int32Array(capacity);
    this.head = new Int32Array(capacity);
    this.cost = new Float64Array(capacity);
    this.limit = new Float64Array(capacity);
    this.route = new Int32Array(capacity);
    this.direction = new Int8Array(capacity);
  }

  add(tail: number, head: number, cost: number, limit: number, route: number): number {
    if (this.count === this.capacity) throw new ArcsFull();
    const arc = this.count++;
    this.tail[arc] = tail;
    this.head[arc] = head;
    this.cost[arc] = cost;
    this.limit[arc] = limit;
    this.route[arc] = route;
    this.direction[arc] = 1;
    return arc;
  }
}

export class ArcsFull extends Error {}
