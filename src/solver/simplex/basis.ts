import type { Arcs } from "./arcs.ts";
import type { Tree } from "./tree.ts";

/**
 * A basic solution: the arcs of the tree with their flows. Every other arc is empty or full.
 *
 * The basis is kept strongly feasible: each node could send a little more to the root. With the leaving rule in
 * `pivot` that rules out cycling, however degenerate the problem.
 */
export interface Basis {
  /** The arc between each node and its parent. */
  readonly arcAbove: Int32Array;
  /** Gives a node its arc in the first basis. `tree.build` follows once every node has one. */
  plant(node: number, arc: number, flow: number): void;
  flowAbove(node: number): number;
  /**
   * Sends as much as possible round the loop that `arc` closes, and swaps it for the arc that then blocks the loop.
   * Returns the top of the subtree whose potentials changed, or -1 if `arc` itself is the one that blocks.
   */
  pivot(arc: number): number;
}

/** A loop of negative cost that nothing limits. `arc` closes it in the basis. */
export class UnboundedLoop extends Error {
  constructor(readonly arc: number) {
    super("A loop of negative cost has no limit.");
  }
}

export function createBasis(arcs: Arcs, tree: Tree): Basis {
  const { tail, head, cost, limit, direction } = arcs;
  const { parent, rise, size, potential } = tree;
  const arcAbove = new Int32Array(parent.length);
  // How much more could flow from a node to its parent, and from the parent to the node.
  const roomUp = new Float64Array(parent.length);
  const roomDown = new Float64Array(parent.length);

  const flowAbove = (node: number): number => (tail[arcAbove[node]] === node ? roomDown[node] : roomUp[node]);

  function plant(node: number, arc: number, flow: number): void {
    const leadsUp = tail[arc] === node;
    parent[node] = leadsUp ? head[arc] : tail[arc];
    rise[node] = leadsUp ? -cost[arc] : cost[arc];
    arcAbove[node] = arc;
    roomUp[node] = leadsUp ? limit[arc] - flow : flow;
    roomDown[node] = leadsUp ? flow : limit[arc] - flow;
  }

  /** Sends `amount` up the path from `start` to `apex`, whose subtrees gain `nodes`. */
  function sendUp(start: number, apex: number, amount: number, nodes: number): void {
    for (let node = start; node !== apex; node = parent[node]) {
      roomUp[node] -= amount;
      roomDown[node] += amount;
      size[node] += nodes;
    }
  }

  /**
   * Drops the arc above `top` and hangs that subtree by `inner` from `outer`. `amount` enters it over the new arc
   * and leaves over the old one; a negative amount goes the other way.
   */
  function swap(entering: number, top: number, inner: number, outer: number, apex: number, amount: number): void {
    const oldParent = parent[top];
    const moved = size[top];
    const leadsIn = head[entering] === inner;
    let step = leadsIn ? cost[entering] : -cost[entering];
    tree.rehang(top, inner, outer, potential[outer] + step - potential[inner]);
    sendUp(oldParent, apex, amount, -moved);
    sendUp(outer, apex, -amount, moved);
    if (flowAbove(top) + (tail[arcAbove[top]] === top ? amount : -amount) > 0) direction[arcAbove[top]] = -1;

    const flow = direction[entering] > 0 ? Math.abs(amount) : limit[entering] - Math.abs(amount);
    direction[entering] = 1;
    let up = leadsIn ? flow : limit[entering] - flow;
    let down = leadsIn ? limit[entering] - flow : flow;
    // Each arc on the stem passes to the node that was its upper end.
    for (let node = inner, above = outer, arc = entering, below = moved; above !== top;) {
      const nextNode = parent[node];
      const nextArc = arcAbove[node];
      const nextStep = -rise[node];
      const nextUp = roomDown[node] + amount;
      const nextDown = roomUp[node] - amount;
      const nextBelow = moved - size[node];
      parent[node] = above;
      arcAbove[node] = arc;
      rise[node] = step;
      roomUp[node] = up;
      roomDown[node] = down;
      size[node] = below;
      above = node;
      node = nextNode;
      arc = nextArc;
      step = nextStep;
      up = nextUp;
      down = nextDown;
      below = nextBelow;
    }
    tree.unthread(top);
    tree.unthread(oldParent);
  }

  function pivot(arc: number): number {
    const from = direction[arc] > 0 ? tail[arc] : head[arc];
    const to = direction[arc] > 0 ? head[arc] : tail[arc];
    tree.thread(head[arc]);

    // The loop runs down from the apex to `from`, over the arc, and up from `to`. Of the arcs that block it, the
    // last in that order leaves.
    let downRoom = limit[arc];
    let upRoom = Infinity;
    let downBlock = -1;
    let upBlock = -1;
    let apex = from;
    for (let other = to; apex !== other;) {
      if (size[apex] < size[other]) {
        if (roomDown[apex] < downRoom) downRoom = roomDown[(downBlock = apex)];
        apex = parent[apex];
      } else {
        if (roomUp[other] <= upRoom) upRoom = roomUp[(upBlock = other)];
        other = parent[other];
      }
    }
    const amount = Math.min(downRoom, upRoom);
    if (amount === Infinity) throw new UnboundedLoop(arc);

    const inner = upRoom <= downRoom ? to : downBlock >= 0 ? from : -1;
    if (inner === to) swap(arc, upBlock, to, from, apex, amount);
    else if (inner === from) swap(arc, downBlock, from, to, apex, -amount);
    else {
      sendUp(from, apex, -amount, 0);
      sendUp(to, apex, amount, 0);
      direction[arc] = -direction[arc];
    }
    tree.unthread(head[arc]);
    return inner;
  }

  return { arcAbove, plant, flowAbove, pivot };
}
