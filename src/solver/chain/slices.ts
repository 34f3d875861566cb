// Adds each product's places and routes in each period to an expansion.
import { ProblemError } from "../problem-error.ts";
import { isHandling, type Checked } from "./checked.ts";
import { ARC, Arcs, NOWHERE, type Nodes } from "./expansion.ts";
import { ALL, lower } from "./figures.ts";
import { STATUS, type PlaceFigure } from "./types.ts";

/** A place has at most an arc of each kind but the route's. */
export const ARCS_PER_PLACE = Object.keys(ARC).length - 1;

/** A place that only sends what it makes can pass on no more, so there a shared throughput is a shared supply. */
export function sharedSupply({ atPlaces, is, products }: Checked, period: number): Float64Array {
  const [supply, throughput] = [atPlaces.supply.own(ALL, period), atPlaces.throughput.own(ALL, period)];
  if (products === 1 || !atPlaces.throughput.isShared) return supply;
  const others = [is.stocked, atPlaces.demand.where(Boolean), atPlaces["opening-stock"].where(Boolean)];
  const isPure = (place: number): boolean => !is.receiving[place] && !others.some((has) => has[place]);
  return supply.map((units, place) => (isPure(place) ? lower(units, throughput[place]) : units));
}

export class Slices {
  readonly arcs = new Arcs();
  readonly nodes: Nodes = {
    supply: [],
    demand: [],
    place: [],
    product: [],
    period: [],
    unlimited: [],
    opening: new Set(),
  };
  /** In the part that is being built: the nodes that take up the last stock, and those with a shared supply. */
  readonly ends: number[] = [];
  private readonly shared = new Map<number, { readonly supply: Float64Array; readonly nodes: Map<number, number> }>();
  /** The stock arcs that wait for their place's node in the next period. */
  private waiting: number[] = [];
  private product = 0;
  private period = 0;

  constructor(private readonly chain: Checked) {}

  startPart(): void {
    this.ends.length = 0;
    this.shared.clear();
  }

  /** A product's periods must come in order. */
  add(product: number, period: number): void {
    [this.product, this.period] = [product, period];
    const { places, atPlaces, is } = this.chain;
    const first = this.nodes.place.length;
    for (let place = 0; place < places; place++) this.addNode(place);
    for (const arc of this.waiting.splice(0)) this.arcs.to[arc] = first + this.arcs.index[arc];
    this.arcs.reserve(ARCS_PER_PLACE * places);

    const holding = this.each("holding-cost");
    const always = atPlaces.status.each(product, ALL);
    const { demand, isClosed, isOpen } = this.outline();
    const opening = this.each("opening-stock").map((units, place) =>
      period === 0 && always[place] !== STATUS.closed ? units || 0 : 0,
    );
    const keeps = (place: number): boolean => holding[place] < Infinity && always[place] !== STATUS.closed;
    const hasStock = (place: number): boolean => is.stocked[place] > 0 || opening[place] > 0;

    const onExit = this.addSupply(
      first,
      isClosed,
      (place) => demand[place] > 0 || is.receiving[place] > 0 || hasStock(place),
    );
    this.addDemand(first, demand, (place) => is.sending[place] > 0 || keeps(place));
    this.addStock(first, opening, keeps);
    this.addRoutes(first, this.addExits(first), onExit, isOpen);
  }

  /** How many routes `add` would add. */
  countRoutes(product: number, period: number): number {
    [this.product, this.period] = [product, period];
    const { isOpen } = this.outline();
    let count = 0;
    for (let route = 0; route < isOpen.length; route++) count += isOpen[route];
    return count;
  }

  /** The demand, and which places and routes are there. */
  private outline(): { demand: Float64Array; isClosed: (place: number) => boolean; isOpen: Uint8Array } {
    const { chain, product, period } = this;
    const { from, to, onRoutes, is, products, periods } = chain;
    const [status, longest, opening] = [this.each("status"), this.each("max-distance"), this.each("opening-stock")];
    const isClosed = (place: number): boolean => status[place] === STATUS.closed;
    // A closed site still has its demand. A closed customer has none.
    const demand = this.each("demand").map((units, place) =>
      isClosed(place) && !is.sending[place] && !is.supplied[place] ? 0 : units || 0,
    );
    // Among many products and periods, most of the routes may lead to places that take none of this one.
    const mayDrop = products * periods > 1 && !onRoutes.minimum.exists;
    const isDeadEnd = (place: number): boolean =>
      mayDrop && !is.sending[place] && !is.stocked[place] && !(opening[place] > 0);
    const takes = is.sending.map((_, place) => Number(demand[place] > 0 || !(isClosed(place) || isDeadEnd(place))));
    const [costs, own, distance] = (["cost", "status", "distance"] as const).map((name) =>
      onRoutes[name].each(product, period),
    );
    const isOpen = new Uint8Array(costs.length);
    for (let route = 0; route < costs.length; route++) {
      const exists = costs[route] < Infinity && own[route] !== STATUS.closed && !(distance[route] > longest[to[route]]);
      if (exists && status[from[route]] !== STATUS.closed) isOpen[route] = takes[to[route]];
    }
    return { demand, isClosed, isOpen };
  }

  private each(name: PlaceFigure): Float64Array {
    return this.chain.atPlaces[name].each(this.product, this.period);
  }

  /** A shared bound holds for each product alone as well. */
  private bound(figures: Checked["atPlaces"][PlaceFigure]): (index: number) => number {
    const [own, shared] = [figures.own(this.product, this.period), figures.own(ALL, this.period)];
    return (index) => lower(lower(own[index], shared[index]), Infinity);
  }

  private addNode(place: number, product = this.product): number {
    const { nodes } = this;
    nodes.supply.push(0);
    nodes.demand.push(0);
    nodes.product.push(product);
    nodes.period.push(this.period);
    return nodes.place.push(place) - 1;
  }

  private addArc(
    kind: number,
    index: number,
    from: number,
    to: number,
    cost = 0,
    limit = Infinity,
    minimum = 0,
  ): number {
    const { arcs } = this;
    const arc = arcs.count++;
    arcs.kind[arc] = kind;
    arcs.index[arc] = index;
    arcs.from[arc] = from;
    arcs.to[arc] = to;
    arcs.cost[arc] = cost;
    arcs.limit[arc] = limit;
    arcs.minimum[arc] = minimum;
    arcs.product[arc] = this.product;
    arcs.period[arc] = this.period;
    return arc;
  }

  private supplied(node: number, units: number): number {
    this.nodes.supply[node] = units;
    if (units === Infinity) this.nodes.unlimited.push(node);
    return node;
  }

  /**
   * Returns what each unit that leaves a place pays there. Where all that leaves was made there, that is its
   * production.
   */
  private addSupply(
    first: number,
    isClosed: (place: number) => boolean,
    isMixed: (place: number) => boolean,
  ): Float64Array {
    const { chain, product, period } = this;
    const [own, given] = [chain.atPlaces.supply.own(product, period), chain.atPlaces.supply.own(ALL, period)];
    const shared = this.shared.get(period) ?? { supply: sharedSupply(chain, period), nodes: new Map<number, number>() };
    this.shared.set(period, shared);
    const firm = new Set(chain.firm?.role === "supply" ? chain.firm.places : []);
    return this.each("unit-cost").map((figure, place) => {
      const [cost, units] = [figure || 0, lower(own[place], given[place])];
      if (isHandling(chain, place)) return cost;
      if (!(units > 0) || isClosed(place)) return isMixed(place) ? 0 : cost;
      if (chain.products > 1 && shared.supply[place] < Infinity) {
        const node = shared.nodes.get(place) ?? this.supplied(this.addNode(place, ALL), shared.supply[place]);
        shared.nodes.set(place, node);
        this.addArc(ARC.made, place, node, first + place, cost, lower(own[place], Infinity));
      } else if (firm.has(place) || (cost !== 0 && isMixed(place)))
        this.addArc(
          ARC.made,
          place,
          this.supplied(this.addNode(place), units),
          first + place,
          cost,
          Infinity,
          firm.has(place) ? units : 0,
        );
      else {
        this.supplied(first + place, units);
        return cost;
      }
      return 0;
    });
  }

  /**
   * Demand with a penalty can also be met from nowhere, at that cost. It is set apart where it could pass such goods
   * on.
   */
  private addDemand(first: number, demand: Float64Array, passesOn: (place: number) => boolean): void {
    const { nodes, chain } = this;
    const penalty = this.each("penalty");
    const firm = new Set(chain.firm?.role === "demand" ? chain.firm.places : []);
    let nowhere: number | undefined;
    demand.forEach((units, place) => {
      if (units === 0) return;
      const mayLack = penalty[place] < Infinity;
      const node = firm.has(place) || (mayLack && passesOn(place)) ? this.addNode(place) : first + place;
      if (node !== first + place)
        this.addArc(ARC.served, place, first + place, node, 0, Infinity, firm.has(place) && !mayLack ? units : 0);
      nodes.demand[node] = units;
      if (!mayLack) return;
      nowhere ??= this.addNode(NOWHERE);
      nodes.supply[nowhere] += units;
      this.addArc(ARC.unmet, place, nowhere, node, penalty[place], units);
    });
  }

  /**
   * Stock that may be kept cannot be dropped. Without a holding cost, an opening stock is supply for the first period.
   */
  private addStock(first: number, opening: Float64Array, keeps: (place: number) => boolean): void {
    const { chain, nodes } = this;
    const [holding, most] = [this.each("holding-cost"), this.bound(chain.atPlaces["max-stock"])];
    let end: number | undefined;
    opening.forEach((units, place) => {
      if (units > 0) {
        const node = this.supplied(this.addNode(place), units);
        nodes.opening.add(node);
        this.addArc(ARC.opening, place, node, first + place, 0, Infinity, keeps(place) ? units : 0);
      }
      if (!keeps(place)) return;
      const isLast = this.period === chain.periods - 1;
      if (isLast && end === undefined) this.ends.push((end = this.addNode(NOWHERE)));
      const arc = this.addArc(ARC.stock, place, first + place, end ?? NOWHERE, holding[place], most(place));
      if (!isLast) this.waiting.push(arc);
    });
  }

  /** The node that each place's routes leave from. A bound on all that leaves goes on an arc before it. */
  private addExits(first: number): Int32Array {
    const { atPlaces, places, is } = this.chain;
    const [most, least] = [this.bound(atPlaces.throughput), this.each("min-if-open")];
    return new Int32Array(places).map((_, place) => {
      if (!is.sending[place] || (most(place) === Infinity && !(least[place] > 0))) return first + place;
      const node = this.addNode(place);
      this.addArc(ARC.exit, place, first + place, node, 0, most(place));
      return node;
    });
  }

  private addRoutes(first: number, exits: Int32Array, onExit: Float64Array, isOpen: Uint8Array): void {
    const { chain, product, period } = this;
    const { from, to, onRoutes, sign } = chain;
    const [costs, minimum] = [onRoutes.cost.each(product, period), onRoutes.minimum.own(product, period)];
    const limitOf = this.bound(onRoutes.limit);
    let count = 0;
    for (let route = 0; route < isOpen.length; route++) count += isOpen[route];
    this.arcs.reserve(count + 1);
    for (let route = 0; route < costs.length; route++) {
      const limit = isOpen[route] ? limitOf(route) : 0;
      if (minimum[route] > limit) throw minimumAboveLimit(chain, route, product, period);
      if (!isOpen[route]) continue;
      const cost = sign * costs[route] + onExit[from[route]];
      this.addArc(ARC.route, route, exits[from[route]], first + to[route], cost, limit, minimum[route] || 0);
    }
  }
}

export const minimumAboveLimit = (
  { from, to }: Checked,
  route: number,
  product: number | undefined,
  period: number,
): ProblemError =>
  new ProblemError(
    "minimum-above-limit",
    { field: "minimum", route, source: from[route], destination: to[route], product, period },
    "is more than the route can carry",
  );
