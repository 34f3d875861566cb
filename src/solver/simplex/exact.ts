import type { Engine } from "./engine.ts";
import { ROOT } from "./tree.ts";

const BLOCK = 32;
const bits = new DataView(new ArrayBuffer(8));

/** Doubles as whole multiples of one small power of two. Sums of them lose nothing, however far apart they are. */
export class ExactNumbers {
  private readonly exponent: number;

  constructor(values: Float64Array) {
    let smallest = Number.MAX_VALUE;
    for (let k = 0; k < values.length; k++)
      if (values[k] !== 0 && Math.abs(values[k]) < smallest) smallest = Math.abs(values[k]);
    this.exponent = Math.max(-1074, Math.floor(Math.log2(smallest)) - 53);
  }

  /** `value` must be 0, or at least as large in size as one of the constructor's. */
  from(value: number): bigint {
    bits.setFloat64(0, value);
    const biased = (bits.getUint32(0) >>> 20) & 0x7ff;
    const digits = ((bits.getUint32(0) & 0xfffff) + (biased > 0 ? 0x100000 : 0)) * 2 ** 32 + bits.getUint32(4);
    return BigInt(value < 0 ? -digits : digits) << BigInt(Math.max(biased, 1) - 1075 - this.exponent);
  }

  toNumber(exact: bigint): number {
    return Number(exact) * 2 ** this.exponent;
  }

  /** A double that is not below the number, with a margin for the rounding of one more addition. */
  roundUp(exact: bigint): number {
    const near = this.toNumber(exact);
    return Number.isFinite(near) ? near + Math.abs(near) * 2 ** -50 + 2 * Number.MIN_VALUE : Infinity;
  }
}

/** Goes on from the engine's basis with the true costs, in exact arithmetic. */
export class ExactPricing {
  private readonly costs: (bigint | undefined)[] = [];
  /** Valid on the thread only. */
  private readonly potentials: bigint[];

  /** A reduced cost on the engine's grid that is larger in size than `doubt` must have the sign of the true one. */
  constructor(
    private readonly engine: Engine,
    private readonly costOf: (arc: number) => bigint,
    private readonly doubt = Infinity,
  ) {
    this.potentials = new Array<bigint>(engine.tree.size[ROOT]).fill(0n);
  }

  potentialOf(node: number): bigint {
    if (node === ROOT) return 0n;
    const { arcs, tree, basis } = this.engine;
    const arc = basis.arcAbove[node];
    const above = this.potentials[tree.parent[node]];
    return arcs.head[arc] === node ? above + this.exactCost(arc) : above - this.exactCost(arc);
  }

  /** Where the grid leaves no doubt about its sign, only the sign. */
  reducedCostOf(arc: number): bigint {
    const rough = this.engine.reducedCostOf(arc);
    if (Math.abs(rough) > this.doubt) return rough > 0 ? 1n : -1n;
    const { tail, head } = this.engine.arcs;
    return this.exactCost(arc) + this.potentials[tail[arc]] - this.potentialOf(head[arc]);
  }

  /** Pivots until no listed arc has a negative reduced cost. */
  improve(): void {
    const { arcs, basis } = this.engine;
    while (this.costs.length < arcs.count) this.costs.push(undefined);
    this.refresh(ROOT);
    for (let start = 0, priced = 0; priced < arcs.count;) {
      const end = Math.min(start + BLOCK, arcs.count);
      const entering = this.bestArc(start, end);
      if (entering >= 0) {
        // The head may join the thread in this pivot.
        this.potentials[arcs.head[entering]] = this.potentialOf(arcs.head[entering]);
        const moved = basis.pivot(entering);
        if (moved >= 0) this.refresh(moved);
      }
      priced = entering >= 0 ? 0 : priced + end - start;
      start = end % arcs.count;
    }
  }

  private exactCost(arc: number): bigint {
    return (this.costs[arc] ??= this.costOf(arc));
  }

  private bestArc(start: number, end: number): number {
    const { direction } = this.engine.arcs;
    let [best, lowest] = [-1, 0n];
    for (let arc = start; arc < end; arc++) {
      const reducedCost = direction[arc] > 0 ? this.reducedCostOf(arc) : -this.reducedCostOf(arc);
      if (reducedCost < lowest) [best, lowest] = [arc, reducedCost];
    }
    return best;
  }

  private refresh(top: number): void {
    const { next, last } = this.engine.tree;
    if (last[top] < 0) return;
    for (let node = top; ; node = next[node]) {
      this.potentials[node] = this.potentialOf(node);
      if (node === last[top]) return;
    }
  }
}
