import type { Flows, Model } from "../model.ts";
import { costGrid, type CostGrid } from "../simplex/cost-grid.ts";
import { withEngine } from "../simplex/engine.ts";
import { plantFirstBasis } from "../simplex/first-basis.ts";
import { checkCertificate, routeFlows } from "../simplex/solution.ts";
import { coarsen, extendDuals } from "./coarse.ts";
import { finishExactly } from "./exact-finish.ts";
import { Network, type Optimum } from "./network.ts";
import { FEW_PLACES, isLopsided, outlookOf } from "./outlook.ts";
import { Pricer } from "./pricer.ts";
import { seed, type Guess } from "./seed.ts";

/** Between whole numbers, a reduced cost below this is negative, whatever a pass lost by working in the costs' scale. */
export const NEGATIVE = -0.5;
/** The most routes that one pass lists for a row or column. */
export const ROUTES_PER_LINE = 5;
/** The box opens fully once a pass lists fewer routes than this for each node. */
const FEW = 0.05;

export const gridFor = (model: Model): CostGrid =>
  costGrid(model.costs, model.survey, 2 * Math.min(model.rows, model.columns));

/** `finest` is the table that `model` is a coarse form of. They share grid and direction, so that their duals agree. */
export function withNetwork<Result>(model: Model, work: (network: Network) => Result, finest = model): Result {
  const nodes = 1 + model.rows + model.columns;
  const grid = gridFor(finest);
  return withEngine(nodes, Math.min(12 * nodes, nodes + model.costs.length), (engine) =>
    work(new Network(model, grid, engine, finest.rows <= finest.columns)),
  );
}

/** Pivots on the listed routes, prices all others, and says how many of those it listed because they would pay. */
export function round(network: Network, pricer: Pricer, bound: number): number {
  network.engine.improve(network.engine.arcs.count - pricer.added, bound);
  pricer.scan(network.currentDuals(), bound);
  return pricer.listFound();
}

/**
 * Solves with the duals held near a guess, in a box that widens. With the full penalty from the start, each route
 * that eased a shortfall would look equally good, and most pivots would only undo earlier ones.
 */
function approach(network: Network, pricer: Pricer, guess: Guess): void {
  const { grid, firstSink, balance, engine } = network;
  const finalCost = (node: number): number => (node < firstSink ? 0 : grid.penalty);
  for (
    let width = guess.width, box = 0;
    width >= 1 && width < 2 * grid.ceiling * grid.scale;
    width *= guess.widening, box++
  ) {
    network.priceSlack((node) => Math.min(finalCost(node), guess.duals[node] + Math.round(width)));
    if (box < guess.withoutPass) engine.improve(0, NEGATIVE);
    else if (round(network, pricer, NEGATIVE) < FEW * balance.length) break;
  }
  network.priceSlack(finalCost);
}

/** The optimum on the grid. The last pass, which finds nothing, is the certificate for the routes never listed. */
export function withOptimum<Result>(model: Model, work: (network: Network) => Result, finest = model): Result {
  const outlook = model !== finest && model.rows + model.columns > FEW_PLACES ? "coarse" : outlookOf(model);
  const coarse = outlook === "coarse" ? coarsen(model) : undefined;
  const centreDuals = coarse && withOptimum(coarse, (network) => network.currentDuals().rows, finest);
  return withNetwork(
    model,
    (network) => {
      const perHead = isLopsided(model) ? 2 : ROUTES_PER_LINE;
      const pricer = network.rowsAreTails
        ? new Pricer(network, ROUTES_PER_LINE, perHead)
        : new Pricer(network, perHead, ROUTES_PER_LINE);
      approach(
        network,
        pricer,
        seed(network, outlook, centreDuals && extendDuals(network, coarse.centres, centreDuals)),
      );
      while (round(network, pricer, NEGATIVE) > 0);
      return work(network);
    },
    finest,
  );
}

/** Takes the optimum on the grid to the true one, and checks its certificate on the listed routes. */
export function provenOptimum(network: Network): Optimum {
  const { grid, engine, balance } = network;
  if (!grid.exact) return finishExactly(network);
  return {
    ...routeFlows(engine, checkCertificate(engine, balance, engine.reducedCostOf)),
    duals: network.currentDuals(),
  };
}

/** The cheapest flows among those that ship as much as can be shipped, proven against every route. */
export const optimalFlows = (model: Model): Optimum => withOptimum(model, provenOptimum);

/** Moves a stuck start method's shipments only where that lets more ship. Those that remain keep their order. */
export function reroute(model: Model, start: Flows): Flows {
  const { routes, units } = withNetwork(model, (network) => {
    const first = network.engine.arcs.count;
    network.list(start.routes);
    plantFirstBasis(
      network.engine,
      network.balance,
      network.firstSink,
      start.routes.map((_, k) => first + k),
    );
    const pricer = new Pricer(network, ROUTES_PER_LINE, ROUTES_PER_LINE);
    while (round(network, pricer, -network.grid.penalty / 2) > 0);
    return routeFlows(network.engine);
  });
  const rank = new Map(start.routes.map((route, k) => [route, k]));
  const order = [...routes.keys()].sort(
    (a, b) => (rank.get(routes[a]) ?? rank.size) - (rank.get(routes[b]) ?? rank.size),
  );
  return { routes: order.map((k) => routes[k]), units: order.map((k) => units[k]) };
}
