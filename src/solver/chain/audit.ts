// What given shipments cost, and which rules they break. Each place makes what it must as late as it can.
import { tidySum } from "../quantities.ts";
import { isHandling, type Checked } from "./checked.ts";
import { trucksFor } from "./decisions.ts";
import { slackFor } from "./expansion.ts";
import { ALL, lower, type Figures, upTo } from "./figures.ts";
import { STATUS, type PlaceFigure, type RouteFigure, type Slice } from "./types.ts";

export interface Shipped extends Slice {
  readonly route: number;
  readonly quantity: number;
}

/** `amount` is what the shipments come to, and `bound` what the rule allows or asks. */
export interface Breach extends Partial<Slice> {
  readonly rule: PlaceFigure | RouteFigure | "sites" | "single-source";
  readonly place?: number;
  readonly route?: number;
  readonly amount: number;
  readonly bound: number;
}

export interface Audit {
  /** Undefined if a route that is used has no cost. */
  readonly total?: number;
  /** By place: what the shipments to it cost, with their charges and trucks and what is paid where they leave. */
  readonly inbound: readonly number[];
  /** By place: its fixed costs. */
  readonly fixed: readonly number[];
  readonly breaches: readonly Breach[];
}

const exceeds = (amount: number, bound: number): boolean => amount > bound + slackFor(bound);

class Auditor {
  readonly breaches: Breach[] = [];
  readonly inbound: number[][];
  readonly fixed: number[][];
  readonly others: number[] = [];
  /** By period, product and place. */
  private readonly figures: Record<"sent" | "received" | "made" | "stock", Float64Array>;

  constructor(private readonly chain: Checked) {
    const { places, products, periods } = chain;
    [this.inbound, this.fixed] = [0, 1].map(() => upTo(places).map(() => []));
    const [sent, received, made, stock] = upTo(4).map(() => new Float64Array(places * products * periods));
    this.figures = { sent, received, made, stock };
  }

  private at(place: number, product: number, period: number): number {
    return (period * this.chain.products + product) * this.chain.places + place;
  }

  /** The shipments on one route in one period. */
  addLane(shipments: readonly Shipped[]): void {
    const { chain, figures, breaches } = this;
    const { onRoutes, atPlaces } = chain;
    const [{ route, period }] = shipments;
    const [from, to] = [chain.from[route], chain.to[route]];
    for (const { product, quantity } of shipments) {
      const [cost, distance, status] = (["cost", "distance", "status"] as const).map(
        (name) => onRoutes[name].each(product, period)[route],
      );
      const longest = atPlaces["max-distance"].each(product, period)[to];
      const about = { route, product, period, amount: quantity, bound: 0 };
      if (!(cost < Infinity) || status === STATUS.closed) breaches.push({ ...about, rule: "status" });
      if (distance > longest) breaches.push({ ...about, rule: "max-distance", amount: distance, bound: longest });
      this.inbound[to].push(chain.sign * cost * quantity);
      if (isHandling(chain, from) || !chain.is.receiving[from]) {
        // For the sake of comparing destinations, each is charged what is paid where its goods leave.
        const paid = (atPlaces["unit-cost"].each(product, period)[from] || 0) * quantity;
        this.inbound[to].push(paid);
        if (!isHandling(chain, from)) this.others.push(-paid);
      }
      figures.sent[this.at(from, product, period)] += quantity;
      figures.received[this.at(to, product, period)] += quantity;
    }
    const hasOwnTrucks = ({ product }: Shipped): boolean =>
      [onRoutes["truck-cost"], onRoutes["truck-size"]].some((some) => some.own(product, period)[route] >= 0);
    for (const product of [ALL, ...shipments.map((one) => one.product)]) {
      const loadOf = (some: readonly Shipped[]): number =>
        tidySum(some.filter((one) => product === ALL || one.product === product).map(({ quantity }) => quantity));
      const [load, own] = [
        loadOf(shipments),
        (name: RouteFigure): number => onRoutes[name].own(product, period)[route],
      ];
      const about = { route, period, product: product === ALL ? undefined : product, amount: load };
      if (exceeds(load, own("limit"))) breaches.push({ ...about, rule: "limit", bound: own("limit") });
      if (exceeds(own("min-if-used"), load))
        breaches.push({ ...about, rule: "min-if-used", bound: own("min-if-used") });
      const [each, size] = (["truck-cost", "truck-size"] as const).map(
        (name) => onRoutes[name].each(product, period)[route],
      );
      const trucks = trucksFor(loadOf(shipments.filter((one) => hasOwnTrucks(one) === (product !== ALL))), size);
      this.inbound[to].push(own("charge") || 0, each * trucks || 0);
    }
  }

  /** Works out what a place makes, keeps and lacks of one product. */
  addPlace(place: number, product: number): void {
    const {
      chain,
      figures: { sent, received, made, stock },
    } = this;
    const each = (name: PlaceFigure, period: number): number => chain.atPlaces[name].each(product, period)[place];
    const { supply } = chain.atPlaces;
    const at = (period: number): number => this.at(place, product, period);
    function room(period: number, others: number): number {
      const own = lower(supply.own(product, period)[place], supply.own(ALL, period)[place] - others);
      return each("status", period) === STATUS.closed ? 0 : Math.max(0, (own || 0) - made[at(period)]);
    }
    const roomIn = (period: number): number =>
      room(period, tidySum(upTo(product).map((other) => made[this.at(place, other, period)])));
    for (
      let period = 0, carried = each("opening-stock", 0) || 0;
      period < chain.periods;
      carried = stock[at(period++)]
    ) {
      const isDropped =
        each("status", period) === STATUS.closed && !chain.is.sending[place] && !chain.is.supplied[place];
      const [demand, about] = [isDropped ? 0 : each("demand", period) || 0, { place, product, period }];
      let lack = tidySum([sent[at(period)], demand, -received[at(period)], -carried]);
      for (
        let when = period;
        lack > 0 && when >= 0 && (when === period || each("holding-cost", when) < Infinity);
        when--
      ) {
        const more = Math.min(lack, roomIn(when));
        made[at(when)] += more;
        for (let held = when; held < period; held++) stock[at(held)] += more;
        lack = tidySum([lack, -more]);
      }
      const short = Math.max(0, Math.min(lack, demand));
      if (exceeds(lack, demand)) {
        const rule = each("status", period) === STATUS.closed ? "status" : "supply";
        this.breaches.push({
          ...about,
          rule,
          amount: sent[at(period)],
          bound: tidySum([sent[at(period)], demand, -lack]),
        });
        made[at(period)] += lack - demand;
      }
      if (each("penalty", period) < Infinity) this.inbound[place].push(short * each("penalty", period));
      else if (exceeds(short, 0))
        this.breaches.push({ ...about, rule: "demand", amount: tidySum([demand, -short]), bound: demand });
      if (each("holding-cost", period) < Infinity) stock[at(period)] = Math.max(0, -lack);
      else if (exceeds(received[at(period)], sent[at(period)] + demand))
        this.breaches.push({
          ...about,
          rule: "demand",
          amount: tidySum([received[at(period)], -sent[at(period)]]),
          bound: demand,
        });
    }
    for (const period of upTo(chain.periods)) {
      if (made[at(period)] > 0 && !isHandling(chain, place))
        this.others.push(made[at(period)] * (each("unit-cost", period) || 0));
      if (stock[at(period)] > 0) this.others.push(stock[at(period)] * each("holding-cost", period));
    }
  }

  /** The bounds on a place's sums, and its fixed costs. Returns the periods in which it is open. */
  addSite(place: number): boolean[] {
    const { chain, figures } = this;
    const { atPlaces } = chain;
    const [products, periods] = [upTo(chain.products), upTo(chain.periods)];
    const sum = (name: keyof typeof figures, product: number, period: number): number =>
      tidySum((product === ALL ? products : [product]).map((one) => figures[name][this.at(place, one, period)]));
    const isBusy = (product: number, period: number): boolean =>
      sum("sent", product, period) + sum("made", product, period) > 0 ||
      (product === ALL ? products : [product]).some((one) => atPlaces.status.each(one, period)[place] === STATUS.open);
    const isByPeriod = (some: Figures): boolean =>
      periods.some((period) => !Object.is(some.each(0, period)[place], some.each(0, ALL)[place])) ||
      (some.byPeriod && Number.isNaN(some.each(0, ALL)[place]));
    const isAlone = isByPeriod(atPlaces["fixed-cost"].exists ? atPlaces["fixed-cost"] : atPlaces["min-if-open"]);
    const isOpen = (product: number, period: number): boolean =>
      (isAlone && period !== ALL ? [period] : periods).some((one) => isBusy(product, one));
    for (const product of [ALL, ...products]) {
      for (const period of isAlone ? periods : [ALL])
        if (isOpen(product, period)) this.fixed[place].push(atPlaces["fixed-cost"].own(product, period)[place] || 0);
      for (const period of periods) {
        for (const [rule, name] of [
          ["throughput", "sent"],
          ["max-stock", "stock"],
          ["min-if-open", "sent"],
        ] as const) {
          const bound = atPlaces[rule].own(product, period)[place];
          const amount = Number.isNaN(bound) ? 0 : sum(name, product, period);
          if (rule === "min-if-open" ? exceeds(bound, amount) && isOpen(ALL, period) : exceeds(amount, bound))
            this.breaches.push({ rule, place, period, product: product === ALL ? undefined : product, amount, bound });
        }
      }
    }
    return periods.map((period) => isOpen(ALL, period));
  }
}

function brokenMinimums(
  { onRoutes: { minimum }, products, periods }: Checked,
  lanes: ReadonlyMap<string, readonly Shipped[]>,
): Breach[] {
  return (minimum.exists ? upTo(periods) : []).flatMap((period) =>
    [ALL, ...upTo(products)].flatMap((product) =>
      Array.from(minimum.own(product, period)).flatMap((bound, route): Breach[] => {
        const own =
          bound > 0
            ? (lanes.get(`${period} ${route}`) ?? []).filter((one) => product === ALL || one.product === product)
            : [];
        const amount = tidySum(own.map(({ quantity }) => quantity));
        return exceeds(bound, amount)
          ? [{ rule: "minimum", route, period, product: product === ALL ? undefined : product, amount, bound }]
          : [];
      }),
    ),
  );
}

export function audit(chain: Checked, shipments: readonly Shipped[]): Audit {
  const [auditor, lanes, sources] = [
    new Auditor(chain),
    new Map<string, Shipped[]>(),
    upTo(chain.places).map(() => new Set<number>()),
  ];
  for (const one of shipments) {
    if (!lanes.get(`${one.period} ${one.route}`)?.push(one)) lanes.set(`${one.period} ${one.route}`, [one]);
    sources[chain.to[one.route]].add(chain.from[one.route]);
  }
  for (const lane of lanes.values()) auditor.addLane(lane);
  for (const product of upTo(chain.products)) for (const place of upTo(chain.places)) auditor.addPlace(place, product);
  const open = upTo(chain.places).map((place) => auditor.addSite(place));

  const { count, singleSource } = chain;
  const counts = count
    ? upTo(chain.periods).map((period) => open.filter((own, place) => count.among[place] && own[period]).length)
    : [];
  const hasDemand = chain.atPlaces.demand.where(Boolean);
  const breaches: Breach[] = [
    ...auditor.breaches,
    ...brokenMinimums(chain, lanes),
    ...counts
      .filter((amount) => count && (amount > count.most || amount < count.least))
      .slice(0, 1)
      .map((amount) => ({ rule: "sites" as const, amount, bound: count?.most ?? 0 })),
    ...sources.flatMap(({ size }, place) =>
      singleSource && hasDemand[place] && size > 1
        ? [{ rule: "single-source" as const, place, amount: size, bound: 1 }]
        : [],
    ),
  ];
  const total = chain.sign * tidySum([...auditor.inbound, ...auditor.fixed, auditor.others].flat());
  return {
    total: Number.isFinite(total) ? total + 0 : undefined,
    inbound: auditor.inbound.map(tidySum),
    fixed: auditor.fixed.map(tidySum),
    breaches,
  };
}
