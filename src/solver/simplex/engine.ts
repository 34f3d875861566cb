import { Arcs, ArcsFull } from "./arcs.ts";
import { createBasis, type Basis } from "./basis.ts";
import { createTree, type Tree } from "./tree.ts";

/** Arcs are priced in blocks, round and round. The best of a block and of the runners-up from earlier ones enters. */
const BLOCK = 64;
const RUNNERS_UP = 32;
/** A runner-up stays while it would gain at least this share of what the entering arc did. */
const WORTH_KEEPING = 0.15;
const STANDARD_NODES = 1 << 15;
const STANDARD_ARCS = 1 << 19;

/** The network simplex and its memory. */
export interface Engine {
  readonly arcs: Arcs;
  readonly tree: Tree;
  readonly basis: Basis;
  readonly reducedCostOf: (arc: number) => number;
  /** Pivots until no listed arc has a reduced cost below `bound`. The search starts at arc `first`, and passes over the first `skipped` arcs. */
  improve(first: number, bound: number, skipped?: number): void;
}

function createEngine(nodes: number, arcCapacity: number): Engine {
  const arcs = new Arcs(arcCapacity);
  const tree = createTree(nodes);
  const basis = createBasis(arcs, tree);
  const { tail, head, cost, direction } = arcs;
  const { potential, parent, rise } = tree;

  const candidates = new Int32Array(BLOCK + RUNNERS_UP + 1);
  const gains = new Float64Array(candidates.length);

  const reducedCostOf = (arc: number): number =>
    cost[arc] + potential[tail[arc]] - potential[parent[head[arc]]] - rise[head[arc]];

  /** Writes the arc after the `found` candidates and counts it only if it is one: a branch would often be mispredicted. */
  function consider(arc: number, bound: number, found: number): number {
    const gain = direction[arc] * reducedCostOf(arc);
    candidates[found] = arc;
    gains[found] = gain;
    return found + +(gain < bound);
  }

  function improve(first: number, bound: number, skipped = 0): void {
    const { count } = arcs;
    for (let start = Math.max(first % count, skipped), priced = 0, found = 0; priced < count - skipped;) {
      const end = Math.min(start + BLOCK, count);
      for (let arc = start; arc < end; arc++) found = consider(arc, bound, found);
      priced = found > 0 ? 0 : priced + end - start;
      start = end === count ? skipped : end;
      if (found === 0) continue;

      let best = 0;
      for (let k = 1; k < found; k++) if (gains[k] < gains[best]) best = k;
      const bar = Math.min(bound, gains[best] * WORTH_KEEPING);
      basis.pivot(candidates[best]);
      let kept = 0;
      for (let k = Math.max(0, found - RUNNERS_UP); k < found; k++) kept = consider(candidates[k], bar, kept);
      found = kept;
    }
  }

  return { arcs, tree, basis, reducedCostOf, improve };
}

let standard: Engine | undefined;

/**
 * Lends `work` an empty engine with room for `nodes` and at least `arcs`, and starts it again on a larger one if it
 * runs out of arcs. `work` must not keep the engine, or ask for a second.
 *
 * All but very large problems share one engine. Its parts are closures over arrays that never move, and while a
 * closure is the only one of its kind, V8 compiles those arrays in as constants. That doubles the speed of pricing.
 */
export function withEngine<Result>(nodes: number, arcs: number, work: (engine: Engine) => Result): Result {
  for (let capacity = arcs; ;) {
    const fits = nodes <= STANDARD_NODES && capacity <= STANDARD_ARCS;
    const engine = fits ? (standard ??= createEngine(STANDARD_NODES, STANDARD_ARCS)) : createEngine(nodes, capacity);
    engine.arcs.count = 0;
    try {
      return work(engine);
    } catch (error) {
      if (!(error instanceof ArcsFull)) throw error;
      capacity = 3 * engine.arcs.capacity;
    }
  }
}
