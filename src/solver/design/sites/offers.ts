// What a site would ship if each customer paid a price for each unit and took any amount: a continuous knapsack.
import type { Market } from "./market.ts";

/** A customer's ceiling lies above its price by these shares of its own markup and of the mean markup. */
const [OWN_HEADROOM, COMMON_HEADROOM] = [0.15, 0.2];
/** Ceilings are lowered after this many sets of prices, which keeps the shortlists short. */
const RENEWAL = 100;

export class Offers {
  /** Routes looked at so far, as a measure of work that does not depend on the clock. */
  work = 0;

  private prices: Float64Array;

  /** A site's shortlist has its routes that cost less than their customer's ceiling. No price passes its ceiling. */
  private readonly ceilings: Float64Array;
  private readonly listed: { customers: Int32Array; costs: Float64Array; limits: Float64Array };
  /** For each site, where its shortlist ends; -1 if that is out of date. */
  private readonly ends: Int32Array;
  private age = RENEWAL;

  /** For each site: the margin at which its capacity runs out, or 0; and how many units it ships at just that margin. */
  private readonly rents: Float64Array;
  private readonly marginal: Float64Array;
  private readonly margins: Float64Array;
  private readonly sizes: Float64Array;

  /** A markup counts from the customer's floor, the cost of its cheapest route. */
  constructor(
    private readonly market: Market,
    private readonly floors: Float64Array,
  ) {
    const { capacity, costs, starts } = market;
    this.prices = this.floors;
    this.ceilings = this.floors.slice();
    const figures = (length: number): Float64Array => new Float64Array(length);
    this.listed = {
      customers: new Int32Array(costs.length),
      costs: figures(costs.length),
      limits: figures(costs.length),
    };
    this.ends = new Int32Array(capacity.length);
    [this.rents, this.marginal] = [figures(capacity.length), figures(capacity.length)];
    const longest = capacity.reduce((most, _, site) => Math.max(most, starts[site + 1] - starts[site]), 0);
    [this.margins, this.sizes] = [figures(longest + 1), figures(longest + 1)];
  }

  setPrices(prices: Float64Array): void {
    const { ceilings, floors } = this;
    this.prices = prices;
    let markup = 0;
    let passed = 0;
    for (let customer = 0; customer < prices.length; customer++) {
      markup += Math.abs(prices[customer] - floors[customer]);
      passed |= +(prices[customer] > ceilings[customer]);
    }
    this.work += 4 * prices.length;
    const isOld = ++this.age > RENEWAL;
    if (!passed && !isOld) return;
    const common = (COMMON_HEADROOM * markup) / prices.length;
    for (let customer = 0; customer < prices.length; customer++) {
      const ceiling = prices[customer] + OWN_HEADROOM * Math.abs(prices[customer] - floors[customer]) + common;
      if (isOld || ceiling > ceilings[customer]) ceilings[customer] = ceiling;
    }
    if (isOld) this.age = 0;
    this.ends.fill(-1);
  }

  private shortlist(site: number): number {
    const { starts, customers, costs, limits } = this.market;
    const { listed, ceilings } = this;
    let end = starts[site];
    // Here and below, an entry is written first and counted only if it belongs: a branch would often be mispredicted.
    for (let k = end, last = starts[site + 1]; k < last; k++) {
      listed.customers[end] = customers[k];
      listed.costs[end] = costs[k];
      listed.limits[end] = limits[k];
      end += +(costs[k] < ceilings[customers[k]]);
    }
    this.work += starts[site + 1] - starts[site];
    return (this.ends[site] = end);
  }

  /** The most that the site can earn at these prices, before its fixed cost. */
  earnings(site: number): number {
    const { prices, margins, sizes } = this;
    const { customers, costs, limits } = this.listed;
    const start = this.market.starts[site];
    const end = this.ends[site] < 0 ? this.shortlist(site) : this.ends[site];
    let count = 0;
    for (let k = start; k < end; k++) {
      const margin = prices[customers[k]] - costs[k];
      margins[count] = margin;
      sizes[count] = limits[k];
      count += +(margin > 0);
    }
    this.work += end - start + count;
    let earned = 0;
    let load = 0;
    for (let k = 0; k < count; k++) {
      earned += margins[k] * sizes[k];
      load += sizes[k];
    }
    if (load > this.market.capacity[site]) return this.fill(site, count);
    this.rents[site] = 0;
    return earned;
  }

  /** Fills the site with the best margins, by a weighted quickselect whose first guesses lie round the last rent. */
  private fill(site: number, offered: number): number {
    const { margins, sizes } = this;
    let room = this.market.capacity[site];
    let earned = 0;
    let guess = this.rents[site] || margins[offered >> 1];
    for (let count = offered, round = 0; ; round++) {
      let above = 0;
      let equal = 0;
      let worth = 0;
      for (let k = 0; k < count; k++) {
        const size = sizes[k] * +(margins[k] > guess);
        above += size;
        worth += size * margins[k];
        equal += sizes[k] * +(margins[k] === guess);
      }
      this.work += 2 * count;
      if (above <= room && above + equal >= room) {
        this.rents[site] = guess;
        this.marginal[site] = equal > 0 ? (room - above) / equal : 0;
        return earned + worth + (room - above) * guess;
      }
      const side = above > room ? 1 : -1;
      if (side < 0) {
        earned += worth + equal * guess;
        room -= above + equal;
      }
      let kept = 0;
      for (let k = 0; k < count; k++) {
        const margin = margins[k];
        margins[kept] = margin;
        sizes[kept] = sizes[k];
        kept += +(side * (margin - guess) > 0);
      }
      count = kept;
      // Sums of sizes beyond 2^53 can round so that nothing seems left. Pricing the room at the guess errs on the safe side.
      if (count === 0) return earned + room * (this.rents[site] = guess);
      guess = round === 0 ? guess * (1 + 0.2 * side) : margins[count >> 1];
    }
  }

  /** Takes what the site ships off `unmet`. It follows `earnings` at the same prices. */
  ship(site: number, unmet: Float64Array): void {
    const { prices } = this;
    const { customers, costs, limits } = this.listed;
    const rent = this.rents[site];
    const share = rent > 0 ? this.marginal[site] : 0;
    for (let k = this.market.starts[site], end = this.ends[site]; k < end; k++) {
      const margin = prices[customers[k]] - costs[k];
      const units = limits[k] * (+(margin > rent) + share * +(margin === rent));
      unmet[customers[k]] -= units;
    }
    this.work += this.ends[site] - this.market.starts[site];
  }

  /** The customer on which a unit from the site would lose least, and that loss, rounded down. */
  nextBest(site: number): { customer: number; loss: number } {
    const { starts, customers, costs } = this.market;
    let customer = 0;
    let loss = Infinity;
    for (let k = starts[site]; k < starts[site + 1]; k++) {
      const own = costs[k] - this.prices[customers[k]] - 4 * Number.EPSILON * Math.abs(costs[k]);
      if (own < loss) [customer, loss] = [customers[k], own];
    }
    return { customer, loss };
  }
}
