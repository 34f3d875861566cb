import type { Engine } from "./engine.ts";
import { ROOT } from "./tree.ts";

/** Each node's arc to or from the root comes first in the list. */
export const slackArcOf = (node: number): number => node - 1;

/**
 * Builds a strongly feasible first basis by shipping all that is possible on each of `arcs` in turn. A node that a
 * shipment uses up hangs from the other end; every other node hangs from the root by its slack arc. With `keepEmpty`,
 * an arc that ships nothing joins the basis too where it may, so that a degenerate basis can be planted again.
 */
export function plantFirstBasis(
  engine: Engine,
  balance: Float64Array,
  firstSink: number,
  arcs: ArrayLike<number>,
  keepEmpty = false,
): void {
  const { tail, head, limit, direction } = engine.arcs;
  const left = balance.slice();
  const planted = new Uint8Array(balance.length);
  const order: number[] = [];
  function plant(node: number, arc: number, flow: number): void {
    engine.basis.plant(node, arc, flow);
    planted[node] = 1;
    order.push(node);
  }

  for (let k = 0; k < arcs.length; k++) {
    const arc = arcs[k];
    const flow = Math.min(left[tail[arc]], -left[head[arc]], limit[arc]);
    if (flow <= 0) {
      if (keepEmpty && left[tail[arc]] === 0 && !planted[tail[arc]] && !planted[head[arc]]) plant(tail[arc], arc, 0);
      continue;
    }
    left[tail[arc]] -= flow;
    left[head[arc]] += flow;
    // Strong feasibility allows a full arc only above its head, and an empty slack arc only above a tail.
    if (left[head[arc]] === 0) plant(head[arc], arc, flow);
    else if (flow < limit[arc]) plant(tail[arc], arc, flow);
    else direction[arc] = -1;
  }
  for (let node = ROOT + 1; node < balance.length; node++)
    if (!planted[node]) plant(node, slackArcOf(node), Math.abs(left[node]));
  engine.tree.build(order, firstSink);
}

/** The arcs from `first` on, roughly by rising figure: a counting sort on the leading bits of `figures`, which are ≥ 0. */
export function sortArcs(first: number, figures: Float32Array): Int32Array {
  const bits = new Int32Array(figures.buffer);
  // Figures on the grid are whole and below 2^64: that leaves 64 exponents, each cut into 32 steps.
  const bucketOf = (k: number): number => Math.max(0, (bits[k] >> 18) - (126 << 5));
  const starts = new Int32Array(66 << 5);
  for (let k = 0; k < bits.length; k++) starts[bucketOf(k) + 1]++;
  for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
  const order = new Int32Array(bits.length);
  for (let k = 0; k < bits.length; k++) order[starts[bucketOf(k)]++] = first + k;
  return order;
}
