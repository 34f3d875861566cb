// The Lagrangian relaxation: customers pay prices in place of having their demand met. Any prices give a bound.
import { sum } from "../../quantities.ts";
import { Choice } from "./choice.ts";
import { CLOSED, FREE, OPEN, type Market } from "./market.ts";
import { Offers } from "./offers.ts";
import { highestPrices, lowestPrices } from "./prices.ts";

export class Relaxation {
  readonly offers: Offers;
  readonly choice: Choice;
  /** For each customer, the range of prices that are worth trying. */
  readonly lowest: Float64Array;
  readonly highest: Float64Array;
  /** For each customer, its demand less what the chosen sites ship to it: a subgradient of the bound. */
  readonly unmet: Float64Array;
  /** For each customer, how much of that it takes to move its price. */
  readonly inertia: Float64Array;
  /** For each site, its fixed cost less its earnings. */
  private readonly values: Float64Array;
  /** What the customers pay, with the cost of the minimums. */
  private paid = 0;

  private spotRate = Infinity;
  /** No sum here is off by more than this share of its terms' sizes. Each term is moved by that much to the safe side. */
  private readonly rounding: number;

  constructor(readonly market: Market) {
    const { demand, capacity, starts, limits, needed } = market;
    [this.lowest, this.highest] = [lowestPrices(market), highestPrices(market)];
    this.offers = new Offers(market, this.lowest);

    this.unmet = new Float64Array(demand.length);
    // Where no site can fill up, what counts is more the number of customers than their size.
    const isRoomy = capacity.every(
      (units, site) => units >= Math.min(needed, sum(limits.subarray(starts[site], starts[site + 1]))),
    );
    this.inertia = isRoomy ? demand.map((units) => units ** 1.5) : demand;
    this.values = new Float64Array(capacity.length);
    this.choice = new Choice(market, this.values);
    const longest = capacity.reduce((most, _, site) => Math.max(most, starts[site + 1] - starts[site]), demand.length);
    this.rounding = (longest + capacity.length + 16) * Number.EPSILON;
  }

  /** No plan that keeps to `states` costs less than this. */
  bound(prices: Float64Array, states: Uint8Array): number {
    const { market, offers, choice, values, unmet, rounding } = this;
    const { demand, fixedCosts, stopgap } = market;
    offers.setPrices(prices);
    this.paid = this.payments(prices);
    for (let site = 0; site < states.length; site++)
      if (states[site] !== CLOSED)
        values[site] = fixedCosts[site] * (1 - rounding) - offers.earnings(site) * (1 + rounding);

    unmet.set(demand);
    const spot = stopgap < 0 ? undefined : offers.nextBest(stopgap);
    this.spotRate = spot ? Math.max(0, spot.loss) : Infinity;
    const bound = this.choose(states);
    if (bound === Infinity) return bound;
    for (let site = 0; site < states.length; site++) if (choice.isChosen[site]) offers.ship(site, unmet);
    if (spot && spot.loss > 0) unmet[spot.customer] -= Math.min(choice.lacking, demand[spot.customer]);
    return bound;
  }

  private payments(prices: Float64Array): number {
    const { demand, sunk } = this.market;
    let paid = sunk;
    let size = Math.abs(sunk);
    for (let customer = 0; customer < demand.length; customer++) {
      paid += prices[customer] * demand[customer];
      size += Math.abs(prices[customer]) * demand[customer];
    }
    return paid - this.rounding * size;
  }

  private choose(states: Uint8Array, cutoff = -Infinity): number {
    return this.paid + this.choice.solve(states, this.spotRate, cutoff - this.paid);
  }

  /** Decides each free site whose other choice, by the last bound's estimates, would reach `cutoff`. */
  settle(states: Uint8Array, cutoff: number): void {
    const { ifOpen, ifClosed } = this.choice;
    for (let site = 0; site < states.length; site++) {
      if (states[site] !== FREE) continue;
      if (this.paid + ifOpen[site] >= cutoff) states[site] = CLOSED;
      else if (this.paid + ifClosed[site] >= cutoff) states[site] = OPEN;
    }
  }

  /** As `settle`, but it solves the knapsack again for each site. */
  probe(states: Uint8Array, cutoff: number): void {
    const chosen = this.choice.isChosen.slice();

    for (let site = 0; site < states.length; site++) {
      if (states[site] !== FREE) continue;
      states[site] = chosen[site] ? CLOSED : OPEN;
      this.choice.isChosen.set(chosen);
      const isHopeless = this.choose(states, cutoff) >= cutoff;
      states[site] = !isHopeless ? FREE : chosen[site] ? OPEN : CLOSED;
    }
  }
}
