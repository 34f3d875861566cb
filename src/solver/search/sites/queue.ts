import type { Decision } from "./branching.ts";

/** A part of the search: some sites are decided, and no plan that keeps to that costs less than `bound`. */
export interface Branch {
  readonly bound: number;
  readonly states: Uint8Array;
  readonly prices: Float64Array;
  readonly decision?: Decision;
}

/** Gives out the branch with the lowest bound, or, during a dive, the latest. */
export class Queue {
  private readonly heap: Branch[] = [];
  private readonly stack: Branch[] = [];

  get size(): number {
    return this.heap.length + this.stack.length;
  }

  get bound(): number {
    return this.stack.reduce((lowest, { bound }) => Math.min(lowest, bound), this.heap[0]?.bound ?? Infinity);
  }

  add(branch: Branch): void {
    this.stack.push(branch);
  }

  take(isDiving: boolean): Branch | undefined {
    const { heap, stack } = this;
    if (isDiving && stack.length > 0) return stack.pop();
    for (const branch of stack.splice(0)) {
      let at = heap.length;
      for (; at > 0 && heap[(at - 1) >> 1].bound >= branch.bound; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
      heap[at] = branch;
    }
    const [first, last] = [heap[0], heap.pop()];
    if (!last || heap.length === 0) return last;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].bound < heap[child].bound) child++;
      if (heap[child].bound >= last.bound) break;
      [heap[at], at] = [heap[child], child];
    }
    heap[at] = last;
    return first;
  }
}
