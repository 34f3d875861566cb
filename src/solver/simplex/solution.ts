import type { Flows } from "../model.ts";
import { SLACK } from "./arcs.ts";
import type { Engine } from "./engine.ts";
import { ROOT } from "./tree.ts";

/** The flow on every listed arc. */
function arcFlows({ arcs, tree, basis }: Engine): Float64Array {
  const flows = new Float64Array(arcs.count);
  for (let arc = 0; arc < arcs.count; arc++) if (arcs.direction[arc] < 0) flows[arc] = arcs.limit[arc];
  for (let node = ROOT + 1; node < tree.size[ROOT]; node++) flows[basis.arcAbove[node]] = basis.flowAbove(node);
  return flows;
}

/** The routes that carry something, in reading order. */
export function routeFlows(engine: Engine, flows = arcFlows(engine)): Flows {
  const { arcs } = engine;
  // One number holds both route and arc, so that a plain sort needs no comparator.
  const keys: number[] = [];
  for (let arc = 0; arc < flows.length; arc++) {
    if (flows[arc] > 0 && arcs.route[arc] !== SLACK) keys.push(arcs.route[arc] * flows.length + arc);
  }
  const sorted = new Float64Array(keys).sort();
  const result: Flows = { routes: [], units: [] };
  for (let k = 0; k < sorted.length; k++) {
    result.routes.push(Math.floor(sorted[k] / flows.length));
    result.units.push(flows[sorted[k] - result.routes[k] * flows.length]);
  }
  return result;
}

/**
 * The certificate on the listed arcs, worked out afresh from the flows: every node is in balance, an arc that could
 * carry more does not pay, and one that carries something does not lose. A failure is a fault in the solver.
 * Returns the flow on each arc.
 */
export function checkCertificate(
  engine: Engine,
  balance: Float64Array,
  reducedCostOf: (arc: number) => number | bigint,
): Float64Array {
  const { tail, head, limit } = engine.arcs;
  const flows = arcFlows(engine);
  const excess = balance.slice();
  for (let arc = 0; arc < flows.length; arc++) {
    const flow = flows[arc];
    const reducedCost = reducedCostOf(arc);
    const holds =
      flow >= 0 && flow <= limit[arc] && (flow === limit[arc] || reducedCost >= 0) && (flow === 0 || reducedCost <= 0);
    if (!holds) throw new Error(`The proof of optimality fails on arc ${arc}.`);
    excess[tail[arc]] -= flow;
    excess[head[arc]] += flow;
  }
  for (let node = ROOT + 1; node < excess.length; node++) {
    if (excess[node] !== 0) throw new Error(`The flows do not balance at node ${node}.`);
  }
  return flows;
}
