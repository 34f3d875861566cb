import { ProblemError } from "../problem-error.ts";
import { Shortlists } from "../scan/shortlists.ts";
import { SLACK } from "../simplex/arcs.ts";
import { UnboundedLoop } from "../simplex/basis.ts";
import { costGrid, cutOff, onGrid, type CostGrid } from "../simplex/cost-grid.ts";
import { withEngine, type Engine } from "../simplex/engine.ts";
import { ExactNumbers, ExactPricing } from "../simplex/exact.ts";
import { plantFirstBasis } from "../simplex/first-basis.ts";
import { checkCertificate } from "../simplex/solution.ts";
import { ROOT } from "../simplex/tree.ts";
import type { Graph } from "./graph.ts";

const NEGATIVE = -0.5;
const ROUTES_PER_PLACE = 4;
/** Few routes are ever listed. The engine grows if this is not enough. */
const ARCS_PER_PLACE = 40;
/** In penalties: leaving supply is free, a shortfall costs one, and breaking a minimum more than any shortfall saves. */
const [LEFT_OVER, SHORT, BROKEN] = [0, 1, 3];

/** The cheapest flows among those that come closest to all minimums and then ship as much as can be shipped. */
export interface NetworkFlows {
  /** By route, minimums included. */
  readonly units: Float64Array;
  /** By place, like the two below. */
  readonly leftOver: Float64Array;
  readonly short: Float64Array;
  /** What the minimums force into a place that it cannot pass on; negative for what they force out of it. */
  readonly stuck: Float64Array;
  /** The duals, in the costs' own scale, and the grid that they were found on. */
  readonly potentials: Float64Array;
  readonly grid: CostGrid;
}

/** A network in the engine. Each route starts at its minimum, and slack arcs take up what does not balance. */
class Loaded {
  readonly nodeOf: Int32Array;
  readonly placeOf: Int32Array;
  readonly balance: Float64Array;
  /** For each slack arc, which come first: its cost in penalties. */
  readonly penalties: number[] = [];
  private readonly listed: Uint8Array;

  constructor(
    readonly graph: Graph,
    readonly grid: CostGrid,
    readonly engine: Engine,
  ) {
    const { supply, demand, from, to, costs, limits, minimums } = graph;
    const balances = supply.map((units, place) => units - demand[place]);
    const [hasOut, hasIn] = [new Uint8Array(supply.length), new Uint8Array(supply.length)];
    this.listed = new Uint8Array(costs.length);
    for (let route = 0; route < costs.length; route++) {
      balances[from[route]] -= minimums[route];
      balances[to[route]] += minimums[route];
      if (costs[route] !== Infinity) hasOut[from[route]] = hasIn[to[route]] = 1;
      if (costs[route] === Infinity || limits[route] === minimums[route]) this.listed[route] = 1;
    }
    const isSink = (place: number): boolean => !hasOut[place] && supply[place] === 0 && balances[place] < 0;
    const isSpring = (place: number): boolean => !hasIn[place] && demand[place] === 0 && balances[place] >= 0;
    const startsShort = (place: number): boolean => demand[place] > 0 && balances[place] === -demand[place];
    const places = Array.from(supply.keys());
    const inner = places.filter((place) => !isSink(place));
    this.placeOf = Int32Array.from([-1, ...inner, ...places.filter(isSink)]);
    this.nodeOf = new Int32Array(places.length);
    this.balance = new Float64Array(places.length + 1);

    // A place that only sends, or only receives, cannot overdraw its slack arc, which then needs no limit.
    for (let node = 1; node <= places.length; node++) {
      const place = this.placeOf[node];
      this.nodeOf[place] = node;
      this.balance[node] = balances[place];
      if (isSink(place) || isSpring(place))
        this.addSlack(node, isSpring(place), isSpring(place) ? LEFT_OVER : SHORT, Infinity);
      else if (startsShort(place)) this.addSlack(node, false, SHORT, demand[place]);
      else this.addSlack(node, balances[place] >= 0, BROKEN, Infinity);
    }
    for (const place of inner.filter((one) => !isSpring(one))) {
      if (supply[place] > 0) this.addSlack(this.nodeOf[place], true, LEFT_OVER, supply[place]);
      if (demand[place] > 0 && !startsShort(place)) this.addSlack(this.nodeOf[place], false, SHORT, demand[place]);
    }
    plantFirstBasis(engine, this.balance, 1 + inner.length, []);
  }

  private addSlack(node: number, toRoot: boolean, penalties: number, limit: number): void {
    this.engine.arcs.add(toRoot ? node : ROOT, toRoot ? ROOT : node, penalties * this.grid.penalty, limit, SLACK);
    this.penalties.push(penalties);
  }

  /** Rounding up means that a loop which is negative on the grid is truly so. */
  private costOf(route: number): number {
    const { grid, graph } = this;
    return grid.exact ? onGrid(graph.costs[route], grid) : Math.ceil(cutOff(graph.costs[route], grid) * grid.scale);
  }

  list(route: number): void {
    if (route < 0 || this.listed[route]) return;
    const { from, to, limits, minimums } = this.graph;
    this.listed[route] = 1;
    this.engine.arcs.add(
      this.nodeOf[from[route]],
      this.nodeOf[to[route]],
      this.costOf(route),
      limits[route] - minimums[route],
      route,
    );
  }

  /** Lists each place's best routes out and in among those whose reduced cost is below `bar`. */
  listBelow(bar: number, potentials: Float64Array, found: Shortlists): void {
    const { from, to, costs } = this.graph;
    const { listed, grid } = this;
    const places = potentials.length;
    found.reset(bar);
    for (let route = 0; route < listed.length; route++) {
      const reducedCost =
        (grid.exact ? costs[route] * grid.scale : this.costOf(route)) + potentials[from[route]] - potentials[to[route]];
      if (reducedCost >= bar || listed[route]) continue;
      if (reducedCost < found.bar[from[route]]) found.offer(from[route], route, reducedCost);
      if (reducedCost < found.bar[places + to[route]]) found.offer(places + to[route], route, reducedCost);
    }
    for (let k = 0; k < found.routes.length; k++) this.list(found.routes[k]);
  }

  /** Lists each route whose true reduced cost is not surely above 0, given rounded potentials. Says whether it found any. */
  listDoubtful(potentials: Float64Array): boolean {
    const { from, to, costs } = this.graph;
    const known = this.engine.arcs.count;
    for (let route = 0; route < costs.length; route++) {
      const [out, into] = [potentials[from[route]], potentials[to[route]]];
      const error = (Math.abs(costs[route]) + Math.abs(out) + Math.abs(into)) * 2 ** -50 + 4 * Number.MIN_VALUE;
      if (!(costs[route] + out - into > error)) this.list(route);
    }
    return this.engine.arcs.count > known;
  }
}

/** Returns the flow on each arc. */
function optimise(loaded: Loaded): Float64Array {
  const { graph, grid, engine, nodeOf } = loaded;
  const { arcs, tree } = engine;
  const potentials = new Float64Array(nodeOf.length);
  const found = new Shortlists(2 * nodeOf.length, ROUTES_PER_PLACE);
  loaded.listBelow(Infinity, potentials, found);
  for (let known = 0; known < arcs.count; loaded.listBelow(NEGATIVE, potentials, found)) {
    // The places' own slack arcs seldom enter again, so they are priced only once the others are done.
    engine.improve(known, NEGATIVE, nodeOf.length);
    engine.improve(0, NEGATIVE);
    known = arcs.count;
    for (let place = 0; place < nodeOf.length; place++) potentials[place] = tree.potentialOf(nodeOf[place]);
  }
  if (grid.exact) return checkCertificate(engine, loaded.balance, engine.reducedCostOf);

  const numbers = new ExactNumbers(graph.costs);
  const penalty = numbers.from(graph.survey.largest) * BigInt(4 * nodeOf.length) + 1n;
  const pricing = new ExactPricing(engine, (arc) =>
    arcs.route[arc] === SLACK ? BigInt(loaded.penalties[arc]) * penalty : numbers.from(graph.costs[arcs.route[arc]]),
  );
  do {
    pricing.improve();
    for (let place = 0; place < nodeOf.length; place++)
      potentials[place] = numbers.toNumber(pricing.potentialOf(nodeOf[place]));
  } while (loaded.listDoubtful(potentials));
  return checkCertificate(engine, loaded.balance, (arc) => pricing.reducedCostOf(arc));
}

function loopError({ engine, placeOf }: Loaded, arc: number): ProblemError {
  const { tail, head } = engine.arcs;
  const { parent, size } = engine.tree;
  const [up, down] = [[head[arc]], [tail[arc]]];
  while (up[0] !== down[0]) {
    const lower = size[up[0]] < size[down[0]] ? up : down;
    lower.unshift(parent[lower[0]]);
  }
  const loop = [...up.reverse(), ...down.slice(1)].map((node) => placeOf[node]);
  const culprit = { field: "costs", source: placeOf[tail[arc]], destination: placeOf[head[arc]], loop } as const;
  return new ProblemError(
    "negative-loop",
    culprit,
    `closes a loop of negative cost through the places ${loop.join(", ")}`,
  );
}

export function networkFlows(graph: Graph): NetworkFlows {
  const places = graph.supply.length;
  const grid = costGrid(graph.costs, graph.survey, places);
  return withEngine(places + 1, 3 * places + Math.min(graph.costs.length, ARCS_PER_PLACE * places), (engine) => {
    const loaded = new Loaded(graph, grid, engine);
    let flows;
    try {
      flows = optimise(loaded);
    } catch (error) {
      throw error instanceof UnboundedLoop ? loopError(loaded, error.arc) : error;
    }
    const { tail, head, route } = engine.arcs;
    const [leftOver, short, stuck] = Array.from({ length: 3 }, () => new Float64Array(places));
    const units = graph.minimums.slice();
    for (let arc = 0; arc < flows.length; arc++) {
      if (flows[arc] === 0) continue;
      const place = loaded.placeOf[tail[arc] === ROOT ? head[arc] : tail[arc]];
      if (route[arc] !== SLACK) units[route[arc]] += flows[arc];
      else if (loaded.penalties[arc] === BROKEN) stuck[place] = tail[arc] === ROOT ? -flows[arc] : flows[arc];
      else (tail[arc] === ROOT ? short : leftOver)[place] = flows[arc];
    }
    const potentials = Float64Array.from(
      loaded.nodeOf,
      (node) => (engine.tree.potentialOf(node) - engine.tree.potentialOf(ROOT)) / grid.scale,
    );
    return { units, leftOver, short, stuck, potentials, grid };
  });
}
