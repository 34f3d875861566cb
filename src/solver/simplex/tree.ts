export const ROOT = 0;
const OFF_THREAD = -1;
/** Costs are scaled so that potentials differ by less than this. With the root's kept below it too, all are exact. */
export const POTENTIAL_RANGE = 2 ** 49;

/**
 * The shape of the basis, a spanning tree, and the potentials that it gives its nodes.
 *
 * `next` threads the nodes in preorder, so a subtree is the run from its top to its `last`. A sink (a node that no
 * arc leaves) stays off the thread while it has no children, and its potential is worked out from its parent's on
 * demand. With few depots and many customers that is nearly every node, and a pivot touches only the depots.
 */
export interface Tree {
  readonly parent: Int32Array;
  /** The nodes in each subtree, on the thread or off it. */
  readonly size: Int32Array;
  /** A node's potential less its parent's. */
  readonly rise: Float64Array;
  /** Valid on the thread only, like `next` and `last`. The root's is not always 0. */
  readonly potential: Float64Array;
  readonly next: Int32Array;
  readonly last: Int32Array;
  /** Builds the thread, the sizes and the potentials from `parent` and `rise`. `order` lists children before parents. */
  build(order: readonly number[], firstSink: number): void;
  /** Relative to the root. */
  potentialOf(node: number): number;
  /** Works out all potentials again, after a change to `rise`. */
  refresh(): void;
  thread(node: number): void;
  /** Takes a node off the thread if it is a sink without children. */
  unthread(node: number): void;
  /**
   * Moves the subtree of `top` on the thread so that it hangs from `outer` by its node `inner`, and shifts its
   * potentials. The caller then turns round the stem, the path from `inner` up to `top`, and mends the sizes.
   */
  rehang(top: number, inner: number, outer: number, shift: number): void;
}

export function createTree(capacity: number): Tree {
  const parent = new Int32Array(capacity);
  const size = new Int32Array(capacity);
  const rise = new Float64Array(capacity);
  const potential = new Float64Array(capacity);
  const next = new Int32Array(capacity);
  const previous = new Int32Array(capacity);
  const last = new Int32Array(capacity);
  let sinks = 0;

  const potentialOf = (node: number): number => potential[parent[node]] + rise[node] - potential[ROOT];

  function link(first: number, second: number): void {
    next[first] = second;
    previous[second] = first;
  }

  function replaceLast(from: number, old: number, now: number): void {
    for (let node = from; last[node] === old; node = parent[node]) last[node] = now;
  }

  /** Puts the run from `first` to `end` on the thread as the first child of `above`. */
  function splice(above: number, first: number, end: number): void {
    link(end, next[above]);
    link(above, first);
    replaceLast(above, above, end);
  }

  function cut(first: number, before: number, end: number, after: number): void {
    link(before, after);
    replaceLast(parent[first], end, before);
  }

  function build(order: readonly number[], firstSink: number): void {
    sinks = firstSink;
    size.fill(1, 0, order.length + 1);
    for (let node = 0; node <= order.length; node++) link(node, (last[node] = node));
    for (const node of order) {
      const above = parent[node];
      size[above] += size[node];
      if (node >= sinks && size[node] === 1) last[node] = OFF_THREAD;
      else {
        link(last[above], node);
        last[above] = last[node];
      }
    }
    link(last[ROOT], ROOT);
    refresh();
  }

  function refresh(): void {
    potential[ROOT] = 0;
    for (let node = next[ROOT]; node !== ROOT; node = next[node])
      potential[node] = potential[parent[node]] + rise[node];
  }

  function thread(node: number): void {
    if (last[node] !== OFF_THREAD) return;
    last[node] = node;
    potential[node] = potential[parent[node]] + rise[node];
    splice(parent[node], node, node);
  }

  function unthread(node: number): void {
    if (node < sinks || last[node] !== node) return;
    cut(node, previous[node], node, next[node]);
    last[node] = OFF_THREAD;
  }

  /** Rewires the subtree of `top` into one run from `inner`. Returns its end. */
  function reroot(top: number, inner: number): number {
    let before = previous[inner];
    let oldEnd = last[inner];
    let after = next[oldEnd];
    let end = oldEnd;
    // Each stem node brings its old run, less the part from `before` to `after` that has already moved.
    for (let stem = inner; stem !== top;) {
      stem = parent[stem];
      const beforeStem = previous[stem];
      link(end, stem);
      end = before;
      before = beforeStem;
      if (last[stem] === oldEnd) continue;
      link(end, after);
      end = oldEnd = last[stem];
      after = next[end];
    }
    cut(top, before, oldEnd, after);
    for (let stem = inner; stem !== parent[top]; stem = parent[stem]) last[stem] = end;
    return end;
  }

  /** Works from both ends of the run, because one walk alone would spend its time waiting for the next link. */
  function shiftRun(first: number, end: number, shift: number): void {
    for (let front = first, back = end; ; back = previous[back]) {
      potential[front] += shift;
      if (front === back) return;
      potential[back] += shift;
      front = next[front];
      if (front === back) return;
    }
  }

  function rehang(top: number, inner: number, outer: number, shift: number): void {
    const end = reroot(top, inner);
    // Only differences of potentials count, so the smaller side moves.
    if (2 * size[top] <= size[ROOT] || Math.abs(potential[ROOT] - shift) > POTENTIAL_RANGE) shiftRun(inner, end, shift);
    else shiftRun(ROOT, previous[ROOT], -shift);
    splice(outer, inner, end);
  }

  return { parent, size, rise, potential, next, last, build, potentialOf, refresh, thread, unthread, rehang };
}
