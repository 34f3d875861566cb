// The Lagrangian relaxation. Customers pay prices in place of having their demand met, and each limit that is no gate
// takes a toll in place of being kept. Any such prices give a bound.
import { NO_SITE, type Task } from "../task.ts";
import { Choice } from "./choice.ts";
import { Covers } from "./covers.ts";
import { eachOffer, toMarket, type Market } from "./market.ts";
import { Offers } from "./offers.ts";
import { poolsOf } from "./pools.ts";
import { priceRange, type PriceRange } from "./prices.ts";
import { CLOSED, FREE, OPEN } from "./states.ts";
import { Upstream } from "./upstream.ts";

/** The knapsacks' bound may fall short by this share of the gap. */
const SLACK = 0.01;

/** What the last prices say about each arc of the expansion. */
export interface Appraisal {
  readonly bound: number;
  /** Each unit on an arc adds at least this to the bound, where it is above 0. */
  readonly reducedCosts: Float64Array;
  /** The gate that an offer passes, and -1 for other arcs. */
  readonly gateOf: Int32Array;
  /** By gate. The rent is what a unit of capacity earns. */
  readonly capacity: Float64Array;
  readonly rents: Float64Array;
}

/** The prices are the customers', followed by a toll for each of the task's limits. */
export class Relaxation {
  readonly market: Market;
  readonly offers: Offers;
  readonly range: PriceRange;
  readonly covers: Covers;
  /** For each price, by how much the chosen sites miss its demand or break its limit: a subgradient of the bound. */
  readonly excess: Float64Array;
  /** The sites that are chosen at the last prices. */
  readonly chosen: Uint8Array;
  private readonly upstream: Upstream;
  private readonly choices: readonly Choice[];
  /** By limit: its bound times its sign, and its site. */
  private readonly bounds: Float64Array;
  private readonly owners: Int32Array;
  /** For each site, its fixed cost less its earnings. */
  readonly values: Float64Array;
  /** What the choice in each pool adds to the bound, and that bound. */
  private readonly parts: Float64Array;
  private total = 0;
  private spotRate = Infinity;
  /**
   * No sum here is off by more than this share of its terms' sizes. Each term is moved by that much to the safe side.
   */
  private readonly rounding: number;

  constructor(private readonly task: Task) {
    const market = (this.market = toMarket(task));
    const { demand, sites, gates, outlets } = market;
    this.upstream = new Upstream(task, market.stages, market.customerAt, demand.length);
    this.range = priceRange(task, market, this.upstream);
    this.offers = new Offers(market, task.limits, this.upstream.potentials, this.range.bare);
    this.excess = new Float64Array(this.range.bare.length);
    this.bounds = Float64Array.from(task.limits, ({ bound, sign }) => sign * bound);
    this.owners = Int32Array.from(task.limits, ({ site }) => site);
    [this.values, this.chosen] = [new Float64Array(sites.states.length), sites.states.map(() => OPEN)];
    this.covers = new Covers(task, market);
    this.choices = poolsOf(task, market, this.covers.byPeriod).map((pool) => new Choice(pool, this.values));
    this.parts = new Float64Array(this.choices.length);
    const firstOffer = (site: number): number => outlets.starts[gates.starts[sites.starts[site]]];
    const longest = sites.states.reduce((most, _, site) => Math.max(most, firstOffer(site + 1) - firstOffer(site)), 0);
    this.rounding = (Math.max(longest, this.excess.length) + sites.states.length + 16) * Number.EPSILON;
  }

  /**
   * No plan that keeps to `states` costs less than this. With a `gap` to close, it may fall a little short of what the
   * prices show.
   */
  bound(prices: Float64Array, states: Uint8Array, gap = 0): number {
    const { market, offers, choices, values, excess, chosen, bounds, owners, rounding } = this;
    const { demand, sites } = market;
    this.upstream.setPrices(prices, states);
    offers.setPrices(prices);
    for (let site = 0; site < states.length; site++)
      if (states[site] !== CLOSED)
        values[site] = sites.fixedCosts[site] * (1 - rounding) - offers.earnings(site) * (1 + rounding);
    this.total = this.payments(prices);
    for (let site = this.task.decisions.sites.length; site < states.length; site++) this.total += values[site];

    const stopgap = choices[0]?.pool.stopgap ?? -1;
    const spot = stopgap < 0 ? undefined : offers.nextBest(stopgap);
    this.spotRate = spot ? Math.max(0, spot.loss) : Infinity;
    choices.forEach((choice, k) => {
      choice.slack = gap > 0 && gap < Infinity ? (SLACK * gap) / choices.length : 0;
      this.total += this.parts[k] = choice.solve(states, k === 0 ? this.spotRate : Infinity, -Infinity);
      for (const site of choice.pool.sites) chosen[site] = choice.isChosen[site];
    });
    if (this.total === Infinity) return Infinity;

    excess.set(demand);
    for (let limit = 0; limit < bounds.length; limit++)
      excess[demand.length + limit] = owners[limit] === NO_SITE || chosen[owners[limit]] ? -bounds[limit] : 0;
    this.upstream.carry(market.outlets.node, offers.ship(chosen, excess), excess);
    if (spot && spot.loss > 0) excess[spot.customer] -= Math.min(choices[0].lacking, demand[spot.customer]);
    return this.total;
  }

  /** What the customers pay, less what the limits are worth at their tolls. A site's own limits go to its value. */
  private payments(prices: Float64Array): number {
    const { bounds, owners, values, rounding } = this;
    const { demand } = this.market;
    let paid = 0;
    let size = 0;
    for (let customer = 0; customer < demand.length; customer++) {
      paid += prices[customer] * demand[customer];
      size += Math.abs(prices[customer]) * demand[customer];
    }
    for (let limit = 0; limit < bounds.length; limit++) {
      const worth = prices[demand.length + limit] * bounds[limit];
      size += Math.abs(worth);
      if (owners[limit] === NO_SITE) paid -= worth;
      else values[owners[limit]] -= worth;
    }
    return paid - rounding * size;
  }

  /** Decides each free site whose other choice, by the last bound's estimates, would reach `cutoff`. */
  settle(states: Uint8Array, cutoff: number): void {
    this.choices.forEach(({ ifOpen, ifClosed, pool }, k) => {
      const rest = this.total - this.parts[k];
      for (const site of pool.sites) {
        if (states[site] !== FREE) continue;
        if (rest + ifOpen[site] >= cutoff) states[site] = CLOSED;
        else if (rest + ifClosed[site] >= cutoff) states[site] = OPEN;
      }
    });
  }

  /** As `settle`, but it solves the knapsack again for each site. */
  probe(states: Uint8Array, cutoff: number): void {
    const { chosen } = this;
    this.choices.forEach((choice, k) => {
      const bar = cutoff - (this.total - this.parts[k]);
      for (const site of choice.pool.sites) {
        if (states[site] !== FREE) continue;
        states[site] = chosen[site] ? CLOSED : OPEN;
        choice.isChosen.set(chosen);
        const isHopeless = choice.solve(states, k === 0 ? this.spotRate : Infinity, bar) >= bar;
        states[site] = !isHopeless ? FREE : chosen[site] ? OPEN : CLOSED;
      }
    });
  }

  /** The price of each of the expansion's bundles, as far as these prices tell. */
  bundleTolls(prices: Float64Array, states: Uint8Array): Float64Array {
    const { market, task } = this;
    const [tolls, own] = [new Float64Array(task.expansion.bundles.length), prices.slice(market.demand.length)];
    if (tolls.length === 0) return tolls;
    this.bound(prices, states);
    market.gates.limit.forEach((limit, gate) => limit >= 0 && (own[limit] += this.offers.rents[gate]));
    task.limits.forEach(({ bundle }, limit) => bundle !== undefined && (tolls[bundle] = own[limit]));
    return tolls;
  }

  appraise(prices: Float64Array, states: Uint8Array): Appraisal {
    const { market, offers, upstream } = this;
    const { from, to } = this.task.flowing;
    const bound = this.bound(prices, states);
    states.forEach((state, site) => state === CLOSED && offers.earnings(site));
    const [reducedCosts, gateOf] = [new Float64Array(from.length), new Int32Array(from.length).fill(-1)];
    market.stages.arcs.forEach((arc, k) => {
      reducedCosts[arc] = upstream.costs[k] + upstream.potentials[from[arc]] - upstream.potentials[to[arc]] || 0;
    });
    eachOffer(market, (offer, outlet) => {
      const [arc, gate] = [market.offers.arc[offer], market.outlets.gate[outlet]];
      // What is bought from the stopgap may be in the bound already.
      const paid = market.gates.site[gate] === this.choices[0]?.pool.stopgap ? this.spotRate : 0;
      reducedCosts[arc] = offers.rents[gate] - offers.marginOf(offer, outlet) - paid;
      gateOf[arc] = gate;
    });
    return { bound, reducedCosts, gateOf, capacity: market.gates.capacity, rents: offers.rents.slice() };
  }
}
