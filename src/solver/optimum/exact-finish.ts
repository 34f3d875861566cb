import { Shortlists } from "../scan/shortlists.ts";
import * as window from "../scan/window.ts";
import { SLACK } from "../simplex/arcs.ts";
import { ExactNumbers, ExactPricing } from "../simplex/exact.ts";
import { checkCertificate, routeFlows } from "../simplex/solution.ts";
import { ROOT } from "../simplex/tree.ts";
import type { Network, Optimum } from "./network.ts";

const ROUTES_PER_LINE = 3;

/**
 * A penalty that keeps the plan shipping all it does now: shipping less could save only what its own routes cost
 * and what negative costs would earn. A larger one would be as right, but doubles could then settle fewer routes.
 */
function exactPenalty({ model, grid, engine, firstSink }: Network, numbers: ExactNumbers): bigint {
  let dearest = grid.ceiling;
  if (dearest < model.survey.largest) {
    for (const route of routeFlows(engine).routes) dearest = Math.max(dearest, model.costs[route]);
    for (let route = 0; route < model.costs.length; route++) dearest = Math.max(dearest, -model.costs[route]);
  }
  return (numbers.from(dearest) + 1n) * BigInt(8 * firstSink);
}

const exactDual = ({ firstSink }: Network, pricing: ExactPricing, node: number): bigint =>
  node < firstSink ? -pricing.potentialOf(node) : pricing.potentialOf(node);

/** Lists routes whose exact reduced cost is negative. Doubles settle those that are clearly too dear. */
function listPayingRoutes(network: Network, pricing: ExactPricing, numbers: ExactNumbers): void {
  const { model, firstRow, firstColumn } = network;
  const exact = Array.from(network.balance, (_, node) => exactDual(network, pricing, node));
  const high = network.duals((node) => numbers.roundUp(exact[node]));
  const found = new Shortlists(model.rows + model.columns, ROUTES_PER_LINE);
  found.reset(0);
  for (let left = 0; left < model.columns; left += window.WINDOW) {
    const strip = high.columns.subarray(left, left + window.WINDOW);
    window.prices.fill(-Infinity).set(strip);
    for (let i = 0; i < model.rows; i++) {
      const start = i * model.columns + left;
      window.costs.set(model.costs.subarray(start, start + strip.length));
      network.closeListed(start, strip.length);
      // Rounding never turns a difference that is at most the row's dual into a larger one.
      if (model.supply[i] === 0 || window.lowest(strip.length) > high.rows[i]) continue;
      for (let j = left, route = start; j < left + strip.length; j++, route++) {
        const cost = window.costs[j - left];
        if (cost > high.rows[i] + high.columns[j] || cost === Infinity || model.demand[j] === 0) continue;
        const reducedCost = Number(numbers.from(cost) - exact[firstRow + i] - exact[firstColumn + j]);
        for (const line of [i, model.rows + j])
          if (reducedCost < found.bar[line]) found.offer(line, route, reducedCost);
      }
    }
  }
  network.list(found.routes);
}

/** Takes the optimum for rounded costs to the optimum for the true ones, and proves it without rounding. */
export function finishExactly(network: Network): Optimum {
  const { model, engine } = network;
  const { arcs } = engine;
  const numbers = new ExactNumbers(model.costs);
  const penalty = exactPenalty(network, numbers);
  const costOf = (arc: number): bigint => {
    if (arcs.route[arc] !== SLACK) return numbers.from(model.costs[arcs.route[arc]]);
    return arcs.tail[arc] === ROOT ? penalty : 0n;
  };
  // Unless costs are cut off, each arc of a loop is off by under one step of the grid, and either penalty outweighs all.
  const doubt = network.grid.ceiling < model.survey.largest ? Infinity : network.balance.length;
  const pricing = new ExactPricing(engine, costOf, doubt);
  for (let listed = 0; listed < arcs.count; listPayingRoutes(network, pricing, numbers)) {
    listed = arcs.count;
    pricing.improve();
  }
  const flows = checkCertificate(engine, network.balance, (arc) => pricing.reducedCostOf(arc));
  return {
    ...routeFlows(engine, flows),
    duals: network.duals((node) => numbers.toNumber(exactDual(network, pricing, node))),
  };
}
