// What a site would ship if each customer paid a price for each unit and took any amount: a continuous knapsack at each
// gate.
import type { Limit } from "../limits.ts";
import { eachOffer, type Market } from "./market.ts";

/** A customer's ceiling lies above its price by these shares of its own markup and of the mean markup. */
const [OWN_HEADROOM, COMMON_HEADROOM] = [0.15, 0.2];
/** Ceilings are lowered after this many sets of prices, which keeps the shortlists short. */
const RENEWAL = 100;

/** An offer that counts towards a limit, whose toll is at `price`. */
interface Tolled {
  readonly offer: number;
  readonly outlet: number;
  readonly price: number;
  readonly sign: number;
}

function tolledOffers(market: Market, limits: readonly Limit[]): Tolled[] {
  const [limitsOn, tolled] = [new Map<number, number[]>(), [] as Tolled[]];
  const upstream = new Set(market.stages.arcs);
  limits.forEach(({ arcs }, limit) => {
    for (const arc of arcs) if (!upstream.has(arc) && !limitsOn.get(arc)?.push(limit)) limitsOn.set(arc, [limit]);
  });
  if (limitsOn.size > 0)
    eachOffer(market, (offer, outlet) => {
      for (const limit of limitsOn.get(market.offers.arc[offer]) ?? [])
        tolled.push({ offer, outlet, price: market.demand.length + limit, sign: limits[limit].sign });
    });
  return tolled;
}

export class Offers {
  /** Offers looked at so far, as a measure of work that does not depend on the clock. */
  work = 0;
  /**
   * For each gate: the margin at which its capacity runs out, or 0; and the share that it ships at just that margin.
   */
  readonly rents: Float64Array;
  private readonly marginal: Float64Array;
  private prices: Float64Array;
  private readonly tolled: readonly Tolled[];
  /** By offer, with its tolls. */
  private readonly costs: Float64Array;

  /**
   * An outlet's shortlist has the offers that would pay at its floor and their customer's ceiling. No price passes its
   * ceiling, and at no outlet do goods cost less than its floor.
   */
  private readonly listed: { customer: Int32Array; cost: Float64Array; size: Float64Array };
  private readonly ceilings: Float64Array;
  private readonly floors: Float64Array;
  /** For each outlet, where its shortlist ends; -1 if that is out of date. */
  private readonly ends: Int32Array;
  private age = RENEWAL;

  private readonly margins: Float64Array;
  private readonly sizes: Float64Array;
  private readonly sent: Float64Array;

  /** The caller keeps the `potentials` of the nodes up to date. A markup counts from the customer's `bare` price. */
  constructor(
    private readonly market: Market,
    limits: readonly Limit[],
    private readonly potentials: Float64Array,
    private readonly bare: Float64Array,
  ) {
    const { offers, outlets, gates, demand } = market;
    const figures = (length: number): Float64Array => new Float64Array(length);
    this.prices = bare;
    this.tolled = tolledOffers(market, limits);
    this.costs = this.tolled.length > 0 ? offers.cost.slice() : offers.cost;
    const { length } = offers.cost;
    this.listed = { customer: new Int32Array(length), cost: figures(length), size: figures(length) };
    this.ceilings = bare.slice(0, demand.length);
    [this.floors, this.sent, this.ends] = [
      figures(outlets.node.length),
      figures(outlets.node.length),
      outlets.node.slice(),
    ];
    [this.rents, this.marginal] = [figures(gates.site.length), figures(gates.site.length)];
    const firstOffer = (gate: number): number => outlets.starts[gates.starts[gate]];
    const longest = gates.site.reduce((most, _, gate) => Math.max(most, firstOffer(gate + 1) - firstOffer(gate)), 0);
    [this.margins, this.sizes] = [figures(longest + 1), figures(longest + 1)];
  }

  setPrices(prices: Float64Array): void {
    const { ceilings, bare, floors, ends, costs, tolled, potentials } = this;
    const { outlets, offers } = this.market;
    this.prices = prices;
    for (const { offer } of tolled) costs[offer] = offers.cost[offer];
    for (const { offer, price, sign } of tolled) costs[offer] += sign * prices[price];
    let markup = 0;
    let passed = 0;
    for (let customer = 0; customer < ceilings.length; customer++) {
      markup += Math.abs(prices[customer] - bare[customer]);
      passed |= +(prices[customer] > ceilings[customer]);
    }
    this.work += 4 * (prices.length + tolled.length) + 2 * this.market.stages.arcs.length;
    const [isOld, common] = [++this.age > RENEWAL, (COMMON_HEADROOM * markup) / ceilings.length];
    if (passed || isOld)
      for (let customer = 0; customer < ceilings.length; customer++) {
        const ceiling = prices[customer] + OWN_HEADROOM * Math.abs(prices[customer] - bare[customer]) + common;
        if (isOld || ceiling > ceilings[customer]) ceilings[customer] = ceiling;
      }
    if (passed || isOld || tolled.length > 0) ends.fill(-1);
    if (isOld) this.age = 0;
    for (let outlet = 0; outlet < floors.length; outlet++) {
      const potential = potentials[outlets.node[outlet]];
      if (ends[outlet] >= 0 && potential >= floors[outlet]) continue;
      floors[outlet] = outlets.isSource[outlet] ? Math.min(0, potential) : potential - common / 2;
      ends[outlet] = -1;
    }
  }

  private shortlist(outlet: number): number {
    const { starts } = this.market.outlets;
    const { customer, size } = this.market.offers;
    const { listed, ceilings, costs } = this;
    const floor = this.floors[outlet];
    let end = starts[outlet];
    // Here and below, an entry is written first and counted only if it belongs: a branch would often be mispredicted.
    for (let k = end, last = starts[outlet + 1]; k < last; k++) {
      listed.customer[end] = customer[k];
      listed.cost[end] = costs[k];
      listed.size[end] = size[k];
      end += +(costs[k] + floor <= ceilings[customer[k]]);
    }
    this.work += starts[outlet + 1] - starts[outlet];
    return (this.ends[outlet] = end);
  }

  marginOf(offer: number, outlet: number): number {
    const { offers, outlets } = this.market;
    return this.prices[offers.customer[offer]] - this.costs[offer] - this.potentials[outlets.node[outlet]];
  }

  /** The most that the site can earn at these prices, before its fixed cost. */
  earnings(site: number): number {
    const { starts } = this.market.sites;
    let earned = 0;
    for (let gate = starts[site]; gate < starts[site + 1]; gate++) earned += this.earningsAt(gate);
    return earned;
  }

  private earningsAt(gate: number): number {
    const { prices, margins, sizes } = this;
    const { customer, cost, size } = this.listed;
    const { gates, outlets } = this.market;
    let count = 0;
    for (let outlet = gates.starts[gate]; outlet < gates.starts[gate + 1]; outlet++) {
      const start = outlets.starts[outlet];
      const end = this.ends[outlet] < 0 ? this.shortlist(outlet) : this.ends[outlet];
      const potential = this.potentials[outlets.node[outlet]];
      for (let k = start; k < end; k++) {
        const margin = prices[customer[k]] - cost[k] - potential;
        margins[count] = margin;
        sizes[count] = size[k];
        count += +(margin > 0);
      }
      this.work += end - start;
    }
    this.work += count;
    let earned = 0;
    let load = 0;
    for (let k = 0; k < count; k++) {
      earned += margins[k] * sizes[k];
      load += sizes[k];
    }
    if (load > gates.capacity[gate]) return this.fill(gate, count);
    this.rents[gate] = this.marginal[gate] = 0;
    return earned;
  }

  /** Fills the gate with the best margins, by a weighted quickselect whose first guesses lie round the last rent. */
  private fill(gate: number, offered: number): number {
    const { margins, sizes } = this;
    let room = this.market.gates.capacity[gate];
    let earned = 0;
    let guess = this.rents[gate] || margins[offered >> 1];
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
        this.rents[gate] = guess;
        this.marginal[gate] = equal > 0 ? (room - above) / equal : 0;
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
      // Sums of sizes beyond 2^53 can round so that nothing seems left. Pricing the room at the guess errs on the safe
      // side.
      if (count === 0) return earned + room * (this.rents[gate] = guess);
      guess = round === 0 ? guess * (1 + 0.2 * side) : margins[count >> 1];
    }
  }

  /**
   * Takes what the chosen sites ship off the `excess`, and returns it by outlet. It follows `earnings` at the same
   * prices.
   */
  ship(chosen: Uint8Array, excess: Float64Array): Float64Array {
    const { prices, sent, rents, marginal } = this;
    const { customer, cost, size } = this.listed;
    const { gates, outlets, offers } = this.market;
    for (let outlet = 0; outlet < sent.length; outlet++) {
      const gate = outlets.gate[outlet];
      sent[outlet] = 0;
      if (!chosen[gates.site[gate]]) continue;
      const rent = rents[gate];
      const share = marginal[gate];
      const potential = this.potentials[outlets.node[outlet]];
      let all = 0;
      for (let k = outlets.starts[outlet], end = this.ends[outlet]; k < end; k++) {
        const margin = prices[customer[k]] - cost[k] - potential;
        const units = size[k] * (+(margin > rent) + share * +(margin === rent));
        excess[customer[k]] -= units;
        all += units;
      }
      sent[outlet] = all;
      this.work += this.ends[outlet] - outlets.starts[outlet];
    }
    for (const { offer, outlet, price, sign } of this.tolled) {
      const gate = outlets.gate[outlet];
      const margin = this.marginOf(offer, outlet);
      const share = +(margin > rents[gate]) + marginal[gate] * +(margin === rents[gate]);
      excess[price] += sign * chosen[gates.site[gate]] * share * offers.size[offer];
    }
    return sent;
  }

  /** The customer on which a unit from the site would lose least, and that loss, rounded down. */
  nextBest(site: number): { customer: number; loss: number } {
    const { sites, gates, outlets, offers } = this.market;
    let customer = 0;
    let loss = Infinity;
    for (let outlet = gates.starts[sites.starts[site]]; outlet < gates.starts[sites.starts[site + 1]]; outlet++)
      for (let k = outlets.starts[outlet]; k < outlets.starts[outlet + 1]; k++) {
        const own = -this.marginOf(k, outlet) - 4 * Number.EPSILON * Math.abs(this.costs[k]);
        if (own < loss) [customer, loss] = [offers.customer[k], own];
      }
    return { customer, loss };
  }
}
