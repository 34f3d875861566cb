// Where the best prices lie.
import { FREE, type Market } from "./market.ts";

/** For each customer, the least over its routes of the cost plus the site's surcharge. */
function cheapest({ demand, starts, customers, costs }: Market, surcharges: Float64Array): Float64Array {
  const prices = demand.map(() => Infinity);
  surcharges.forEach((surcharge, site) => {
    for (let k = starts[site]; k < starts[site + 1]; k++)
      prices[customers[k]] = Math.min(prices[customers[k]], costs[k] + surcharge);
  });
  return prices.map((price) => (price === Infinity ? 0 : price));
}

/** No price need lie below the cheapest route. A hair above it, the sites show whether they would ship too much. */
export const lowestPrices = (market: Market): Float64Array =>
  cheapest(market, new Float64Array(market.states.length)).map((cost) => cost + Math.abs(cost) * 2 ** -50 + 1e-100);

/** Nor need one lie above the cost of the stopgap. */
export function highestPrices({ demand, starts, customers, costs, limits, stopgap }: Market): Float64Array {
  const prices = demand.map(() => Infinity);
  if (stopgap >= 0)
    for (let k = starts[stopgap]; k < starts[stopgap + 1]; k++)
      if (limits[k] === demand[customers[k]]) prices[customers[k]] = Math.min(prices[customers[k]], costs[k]);
  return prices;
}

/** What each customer would pay at its best site, if that were full and shared its fixed cost out evenly. */
export const fairPrices = (market: Market): Float64Array =>
  cheapest(
    market,
    market.fixedCosts.map((cost, site) => (market.states[site] === FREE ? cost / market.capacity[site] : 0)),
  );
