import type { Model } from "../model.ts";
import { toPlan } from "../plan.ts";
import { SLACK } from "../simplex/arcs.ts";
import { plantFirstBasis } from "../simplex/first-basis.ts";
import type { Plan } from "../types.ts";
import { NEGATIVE, provenOptimum, round, ROUTES_PER_LINE, withNetwork, withOptimum } from "./index.ts";
import type { Network } from "./network.ts";
import { Pricer } from "./pricer.ts";

export { changedModel } from "./changed-model.ts";

/** A start is given up once the passes have listed more routes than this for each place. */
const PATIENCE = 2;
/** A start keeps at most this many idle routes for each place, so that a long chain of starts does not grow. */
const KEPT = 16;

/** What a solve leaves for the next one of a similar table. Plain data, and only a hint: it cannot make a plan wrong. */
export interface Start {
  /** Shipping all that is possible on each of the first `shipping` routes in turn gives the basis again. */
  readonly routes: Int32Array;
  readonly shipping: number;
}

export interface Solved {
  readonly plan: Plan;
  readonly start: Start;
  /** The plan was reached from the given start, and not afresh. */
  readonly resumed: boolean;
}

/** The full routes, then the basis from its leaves to its root, then the other listed routes. */
function startOf({ engine: { arcs, tree, basis }, balance }: Network): Start {
  const nodes = balance.length;
  const routes = new Int32Array(arcs.count);
  const taken = new Uint8Array(arcs.count);
  let count = 0;
  function take(arc: number): void {
    if (arcs.route[arc] !== SLACK && !taken[arc]) routes[count++] = arcs.route[arc];
    taken[arc] = 1;
  }
  for (let arc = 0; arc < arcs.count; arc++) if (arcs.direction[arc] < 0) take(arc);
  const children = new Int32Array(nodes);
  for (let node = 1; node < nodes; node++) children[tree.parent[node]]++;
  for (let leaf = 1; leaf < nodes; leaf++) {
    for (let node = leaf; node > 0 && children[node] === 0; node = tree.parent[node]) {
      take(basis.arcAbove[node]);
      children[node] = -1;
      children[tree.parent[node]]--;
    }
  }
  const shipping = count;
  for (let arc = Math.max(0, arcs.count - KEPT * nodes); arc < arcs.count; arc++) take(arc);
  return { routes: routes.subarray(0, count), shipping };
}

/** Lists those of the routes that can carry something. An arc to a place without demand could make the simplex cycle. */
function listUsable(network: Network, routes: Int32Array): void {
  const { costs, columns, supply, demand } = network.model;
  const usable = new Int32Array(routes.length);
  for (let k = 0; k < routes.length; k++) {
    const route = routes[k];
    const row = (route / columns) | 0;
    usable[k] = costs[route] < Infinity && supply[row] > 0 && demand[route - row * columns] > 0 ? route : -1;
  }
  network.list(usable);
}

/** Goes on from the start to the optimum on the grid, unless the table proves too different. */
function resume(network: Network, { routes, shipping }: Start): boolean {
  const { engine, balance, firstSink } = network;
  const { arcs } = engine;
  const first = arcs.count;
  listUsable(network, routes.subarray(0, shipping));
  const order = new Int32Array(arcs.count - first);
  for (let k = 0; k < order.length; k++) order[k] = first + k;
  plantFirstBasis(engine, balance, firstSink, order, true);
  listUsable(network, routes.subarray(shipping));

  const most = arcs.count + PATIENCE * balance.length;
  const pricer = new Pricer(network, ROUTES_PER_LINE, ROUTES_PER_LINE);
  while (round(network, pricer, NEGATIVE) > 0) if (arcs.count > most) return false;
  return true;
}

/**
 * The optimum of a table, reached from the `start` that an earlier table of the same shape left. Equal tables with
 * equal starts give the same plan. Where there are several optima, another start may lead to another one.
 */
export function solveFrom(model: Model, start?: Start): Solved {
  const finish = (network: Network, resumed = false): Solved => ({
    plan: toPlan(model, provenOptimum(network), { proven: true, rerouted: false }),
    start: startOf(network),
    resumed,
  });
  const solved = start && withNetwork(model, (network) => resume(network, start) && finish(network, true));
  return solved || withOptimum(model, finish);
}
