// Route charges: a walk from vertex to vertex of the flows, by simplex pivots that are costed with their charges.
import type { Flows } from "../../chain/expansion.ts";
import type { Graph } from "../../network/graph.ts";
import { sum, toUnits } from "../../quantities.ts";
import type { Random, Walk } from "./annealing.ts";

/** Temperatures, as shares of the mean charge on the routes in use. */
const [HOT, COLD] = [0.15, 0.03];

/**
 * The arcs are the given routes, then one for each place, to or from a root, with what is left over or short. Flows
 * count from each route's minimum. Those outside a spanning tree are empty or full.
 */
export class PivotWalk implements Walk {
  readonly hot: number;
  readonly cold: number;
  readonly hasPlan = true;
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  private readonly cost: Float64Array;
  private readonly charge: Float64Array;
  private readonly limit: Float64Array;
  private readonly flow: Float64Array;
  /** The arcs that can carry something. */
  private readonly movable: Int32Array;

  private readonly parent: Int32Array;
  private readonly arcAbove: Int32Array;
  private readonly marks: Int32Array;
  private mark = 0;

  /** Both count from the start's total. */
  private total = 0;
  private bestTotal = 0;
  private readonly bestFlow: Float64Array;

  /**
   * `routes` come best first, and include those of `start`, which must be a vertex. `heat` scales the first
   * temperature.
   */
  constructor(
    private readonly graph: Graph,
    charges: Float64Array,
    private readonly routes: readonly number[],
    start: Flows,
    private readonly random: Random,
    heat: number,
  ) {
    const isShort = start.short.some(Boolean);
    const { supply, demand, from, to, minimums } = graph;
    const root = supply.length;
    const arcs = routes.length + root;
    [this.tail, this.head] = [new Int32Array(arcs), new Int32Array(arcs)];
    [this.cost, this.charge, this.limit, this.flow] = Array.from({ length: 4 }, () => new Float64Array(arcs));
    [this.parent, this.arcAbove, this.marks] = Array.from({ length: 3 }, () => new Int32Array(root + 1));

    const rest = supply.map((units, place) => units - demand[place]);
    routes.forEach((route, arc) => {
      const units = toUnits(start.on[route], graph.unit);
      [this.tail[arc], this.head[arc]] = [from[route], to[route]];
      this.cost[arc] = graph.costs[route] / graph.unit.scale;
      this.charge[arc] = minimums[route] > 0 ? 0 : charges[route];
      this.limit[arc] = graph.limits[route] - minimums[route];
      this.flow[arc] = units - minimums[route];
      rest[from[route]] -= units;
      rest[to[route]] += units;
    });
    const sends = new Set(routes.map((route) => from[route]));
    for (let place = 0, arc = routes.length; place < root; place++, arc++) {
      [this.tail[arc], this.head[arc]] = isShort ? [root, place] : [place, root];
      this.limit[arc] = isShort ? demand[place] : supply[place];
      this.flow[arc] = Math.max(0, Math.min(isShort ? -rest[place] : rest[place], this.limit[arc]));
      // A site that does nothing may be closed, and must not begin to serve its own demand.
      if (!isShort && !sends.has(place) && this.flow[arc] === this.limit[arc]) this.limit[arc] = this.flow[arc] = 0;
    }
    const slacks = Array.from(supply, (_, place) => routes.length + place).filter((arc) => this.limit[arc] > 0);
    this.movable = Int32Array.from([...slacks, ...routes.keys()]);
    this.bestFlow = this.flow.slice();
    this.plantTree(root);
    const paid = routes.flatMap((route) => (start.on[route] > 0 ? charges[route] : []));
    const usual = sum(paid) / paid.length || Number.MIN_VALUE;
    [this.hot, this.cold] = [heat * HOT * usual, COLD * usual];
  }

  /** Spans the arcs that are neither empty nor full, and joins each such piece to the root. */
  private plantTree(root: number): void {
    const { tail, head, flow, limit, parent, arcAbove } = this;
    const arcsAt = Array.from(parent, (): number[] => []);
    flow.forEach((units, arc) => {
      if (units > 0 && units < limit[arc]) for (const node of [tail[arc], head[arc]]) arcsAt[node].push(arc);
    });
    parent.fill(-1);
    for (let top = root; top >= 0; top--) {
      if (parent[top] >= 0) continue;
      [parent[top], arcAbove[top]] = [root, top === root ? -1 : this.routes.length + top];
      for (const waiting = [top]; waiting.length > 0;) {
        const node = waiting.pop() ?? top;
        for (const arc of arcsAt[node]) {
          const next = tail[arc] + head[arc] - node;
          if (parent[next] >= 0) continue;
          [parent[next], arcAbove[next]] = [node, arc];
          waiting.push(next);
        }
      }
    }
  }

  /** The routes of the cheapest flows that the walk has seen. */
  best(): number[] {
    this.keep();
    return this.routes.filter((route, arc) => this.bestFlow[arc] + this.graph.minimums[route] > 0);
  }

  wander(moves: number, temperature: number): void {
    const { movable, random, arcAbove, tail, head, flow, limit } = this;
    for (let move = 0; move < moves; move++) {
      const arc = movable[random.early(movable.length)];
      if (arcAbove[tail[arc]] === arc || arcAbove[head[arc]] === arc) continue;
      if (flow[arc] < limit[arc]) this.tryPivot(arc, tail[arc], head[arc], 1, temperature);
      else this.tryPivot(arc, head[arc], tail[arc], -1, temperature);
    }
  }

  private apexOf(first: number, second: number): number {
    const { parent, marks } = this;
    const root = parent.length - 1;
    const mark = (this.mark = (this.mark + 1) | 0);
    marks[first] = marks[second] = mark;
    for (;;) {
      if (first !== root) {
        if (marks[(first = parent[first])] === mark) return first;
        marks[first] = mark;
      }
      if (second !== root) {
        if (marks[(second = parent[second])] === mark) return second;
        marks[second] = mark;
      }
    }
  }

  /**
   * The loop runs over `entering` from `from` to `to`, up to the apex, and down again. `sign` is the change on that
   * arc.
   */
  private tryPivot(entering: number, from: number, to: number, sign: number, temperature: number): void {
    const { parent, arcAbove, tail, cost, charge, limit, flow } = this;
    const apex = this.apexOf(from, to);
    let amount = sign > 0 ? limit[entering] - flow[entering] : flow[entering];
    let perUnit = sign * cost[entering];
    // The charges of the arcs that begin to carry something, and of those that `amount` would empty.
    let added = flow[entering] === 0 ? charge[entering] : 0;
    let saved = sign < 0 ? charge[entering] : 0;
    let blocked = -1;
    let inner = -1;
    for (let side = 0; side < 2; side++) {
      const start = side === 0 ? to : from;
      for (let node = start; node !== apex; node = parent[node]) {
        const arc = arcAbove[node];
        const grows = (tail[arc] === node) === (side === 0);
        const room = grows ? limit[arc] - flow[arc] : flow[arc];
        perUnit += grows ? cost[arc] : -cost[arc];
        if (flow[arc] === 0) added += charge[arc];
        if (room > amount) continue;
        if (room < amount) saved = 0;
        if (!grows) saved += charge[arc];
        amount = room;
        blocked = node;
        inner = start;
      }
    }
    const loss = amount === 0 ? 0 : amount * perUnit + added - saved;
    if (amount === Infinity || !this.random.accepts(loss, temperature)) return;

    if (loss > 0) this.keep();
    this.total += loss;
    flow[entering] += sign * amount;
    for (let node = to; node !== apex; node = parent[node])
      flow[arcAbove[node]] += tail[arcAbove[node]] === node ? amount : -amount;
    for (let node = from; node !== apex; node = parent[node])
      flow[arcAbove[node]] -= tail[arcAbove[node]] === node ? amount : -amount;
    if (blocked >= 0) this.rehang(inner, from + to - inner, entering, blocked);
  }

  /** Hangs `inner` from `outer` by `entering`, and turns round the path from `inner` up to `top`. */
  private rehang(inner: number, outer: number, entering: number, top: number): void {
    const { parent, arcAbove } = this;
    for (let node = inner, above = outer, arc = entering; above !== top;) {
      const nextNode = parent[node];
      const nextArc = arcAbove[node];
      parent[node] = above;
      arcAbove[node] = arc;
      above = node;
      node = nextNode;
      arc = nextArc;
    }
  }

  private keep(): void {
    if (this.total >= this.bestTotal) return;
    this.bestTotal = this.total;
    this.bestFlow.set(this.flow);
  }
}
