// Where the best prices lie.
import { sum } from "../../quantities.ts";
import type { Task } from "../task.ts";
import { eachOffer, type Market } from "./market.ts";
import { FREE, OPEN } from "./states.ts";
import type { Upstream } from "./upstream.ts";

/** Each has an entry for every price. */
export interface PriceRange {
  /** Two starts: what each customer would pay without fixed costs, and if full sites shared theirs out evenly. */
  readonly bare: Float64Array;
  readonly fair: Float64Array;
  /** The prices that are worth trying. */
  readonly lowest: Float64Array;
  readonly highest: Float64Array;
  /** How much excess it takes to move a price. */
  readonly inertia: Float64Array;
}

/** Sets each customer's price to its cheapest offer, at the given tolls and with each site's surcharge. */
function cheapest(market: Market, upstream: Upstream, prices: Float64Array, surcharges: Float64Array): Float64Array {
  const { demand, offers, outlets, gates, sites } = market;
  const own = prices.subarray(0, demand.length).fill(Infinity);
  // Where customers pass goods on, each round takes the prices one step further.
  for (let round = 0; round < (upstream.isOneWay ? 1 : 12); round++) {
    upstream.setPrices(prices, sites.states);
    outlets.node.forEach((node, outlet) => {
      const before = upstream.potentials[node] + surcharges[gates.site[outlets.gate[outlet]]];
      for (let k = outlets.starts[outlet]; k < outlets.starts[outlet + 1]; k++)
        own[offers.customer[k]] = Math.min(own[offers.customer[k]], offers.cost[k] + before);
    });
  }
  return prices.map((price) => (Number.isFinite(price) ? price : 0));
}

export function priceRange({ limits, flowing }: Task, market: Market, upstream: Upstream): PriceRange {
  const { demand, offers, outlets, gates, sites } = market;
  const count = demand.length + limits.length;
  const isCustomer = (k: number): boolean => k < demand.length;
  const offered = gates.capacity.map((_, gate) =>
    sum(outlets.offered.subarray(gates.starts[gate], gates.starts[gate + 1])),
  );
  const [delivered, passed] = [sites.fixedCosts.map(() => 0), sites.fixedCosts.map(() => 0)];
  gates.site.forEach((site, gate) => (delivered[site] += Math.min(offered[gate], gates.capacity[gate])));
  for (const { site, sign, bound } of limits) if (site >= 0 && sign > 0 && delivered[site] === 0) passed[site] += bound;
  const [onOffers, onLimits] = [delivered, passed].map((units) =>
    sites.fixedCosts.map((cost, site) => (sites.states[site] === FREE && units[site] > 0 ? cost / units[site] : 0)),
  );
  const tolls = new Float64Array(count);
  limits.forEach(({ site, sign }, k) => site >= 0 && sign > 0 && (tolls[demand.length + k] = onLimits[site]));
  const fair = cheapest(market, upstream, tolls, onOffers);
  // A hair above the cheapest offer, the sites show whether they would ship too much.
  const bare = cheapest(
    market,
    upstream,
    new Float64Array(count),
    onOffers.map(() => 0),
  ).map((cost, k) => (isCustomer(k) ? cost + Math.abs(cost) * 2 ** -48 + 1e-100 : 0));

  // Where nothing forces goods on a customer, no price need lie below that. Nor need one lie above an offer that is
  // always there.
  const hasFloor = upstream.isOneWay && limits.every(({ sign }) => sign > 0);
  const lowest = bare.map((price, k) => (hasFloor || !isCustomer(k) ? price : -Infinity));
  const highest = bare.map(() => Infinity);
  const isSure = outlets.gate.map((gate, outlet) =>
    Number(
      outlets.isSource[outlet] &&
        sites.states[gates.site[gate]] === OPEN &&
        offered[gate] <= gates.capacity[gate] * (1 + 1e-12),
    ),
  );
  if (isSure.includes(1) && limits.every(({ arcs }) => flowing.demand[flowing.to[arcs[0]]] === 0))
    eachOffer(market, (k, outlet) => {
      const customer = offers.customer[k];
      if (isSure[outlet] && offers.size[k] === demand[customer])
        highest[customer] = Math.min(highest[customer], offers.cost[k]);
    });

  // Where no gate can fill up, what counts is more the number of customers than their size.
  const [all, usual] = [sum(demand), sum(demand) / demand.length];
  const isRoomy = offered.every((units, gate) => gates.capacity[gate] >= Math.min(all, units));
  const inertia = bare.map((_, k) =>
    isCustomer(k)
      ? (demand[k] || usual) * (isRoomy ? Math.sqrt(demand[k] / usual || 1) : 1)
      : limits[k - demand.length].bound || usual,
  );
  return { bare, fair, lowest, highest, inertia };
}
