// Checks a caller's chain, once, and notes what kind of place each is.
import { MAX_ROUTES } from "../limits.ts";
import { ProblemError, type Culprit } from "../problem-error.ts";
import { eachValue, Figures, layersOf } from "./figures.ts";
import {
  PLACE_FIGURES,
  ROUTE_FIGURES,
  STATUS,
  type Chain,
  type Layer,
  type PlaceFigure,
  type RouteFigure,
} from "./types.ts";

/** The most places and routes, counted once for each product and period, whether they exist there or not. */
export const MAX_CHAIN_SIZE = 2 * MAX_ROUTES;

/** Places whose whole supply must ship, or whose whole demand must be met, although that side has the larger total. */
export interface Firm {
  readonly role: "supply" | "demand";
  readonly places: readonly number[];
}

export interface Checked {
  readonly places: number;
  readonly products: number;
  readonly periods: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly atPlaces: Readonly<Record<PlaceFigure, Figures>>;
  readonly onRoutes: Readonly<Record<RouteFigure, Figures>>;
  /** -1 if the routes' costs are profits. */
  readonly sign: 1 | -1;
  /** Stock may be kept and some figure earns money, so that goods may be worth moving beyond the demand. */
  readonly earns: boolean;
  /** By place, for any product and period. */
  readonly is: Readonly<Record<"sending" | "receiving" | "supplied" | "stocked", Uint8Array>>;
  /** By route: it has a charge, trucks or a minimum if used. */
  readonly isLane: Uint8Array;
  readonly count?: { readonly least: number; readonly most: number; readonly among: Uint8Array };
  readonly singleSource: boolean;
  readonly firm?: Firm;
}

type Name = PlaceFigure | RouteFigure;
const MAY_BE_NEGATIVE: readonly Name[] = ["cost", "distance", "unit-cost", "status"];
/** Infinity is no limit, a closed route, firm demand, or no stock. */
const MAY_BE_INFINITE: readonly Name[] = [
  ...(["supply", "throughput", "limit", "max-stock", "max-distance"] as const),
  ...(["cost", "distance", "penalty", "holding-cost"] as const),
];

const isIndex = (value: number, count: number): boolean => Number.isInteger(value) && value >= 0 && value < count;

function checkCount(value: number, field: Culprit["field"], least: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new ProblemError("shape", { field }, `must be a whole number from ${least} up`);
}

function checkLayer(
  layer: Layer,
  field: Name,
  [size, products, periods]: readonly number[],
  culpritOf: (index: number) => Omit<Culprit, "field">,
): void {
  const { product, period, at, values } = layer;
  const refuse = (detail: string): never => {
    throw new ProblemError("shape", { field }, detail);
  };
  if (values?.length !== (at?.length ?? size)) refuse(`must have ${at?.length ?? size} entries`);
  if (!isIndex(product ?? 0, products) || !isIndex(period ?? 0, periods)) refuse("has an unknown product or period");
  if (product === undefined && products > 1 && (field === "demand" || field === "opening-stock"))
    refuse("needs a product, since there are several");
  if (period && field === "opening-stock") refuse("can only be given for the first period");
  const [lowest, highest] = [
    MAY_BE_NEGATIVE.includes(field) ? -Number.MAX_VALUE : field === "truck-size" ? Number.MIN_VALUE : 0,
    MAY_BE_INFINITE.includes(field) ? Infinity : Number.MAX_VALUE,
  ];
  const isStatus = field === "status";
  eachValue(layer, (index, value) => {
    if (at && !isIndex(index, size)) refuse(`is given for ${index}, which does not exist`);
    const isKnown = !isStatus || Object.values<number>(STATUS).includes(value);
    if (typeof value === "number" && value >= lowest && value <= highest && isKnown) return;
    const culprit = { field, product, period, ...culpritOf(index) };
    if (Number.isFinite(value) && isKnown) throw new ProblemError("negative", culprit, `is ${value}, which is too low`);
    throw new ProblemError("not-a-number", culprit, `cannot be ${String(value)}`);
  });
}

function countOf(chain: Chain, fixed: Figures, supplied: Uint8Array): Checked["count"] {
  const { sites, maxSites } = chain;
  if (sites === undefined && maxSites === undefined) return undefined;
  const least = checkCount(sites ?? 0, "sites", 0);
  const most = Math.min(sites ?? Infinity, maxSites === undefined ? Infinity : checkCount(maxSites, "maxSites", 0));
  const priced = fixed.where(() => true);
  return { least, most, among: priced.includes(1) ? priced : supplied };
}

export function checkChain(chain: Chain & { readonly firm?: Firm }, maximize: boolean): Checked {
  const places = checkCount(chain.places, "places", 1);
  const [products, periods] = (["products", "periods"] as const).map((field) =>
    checkCount(chain[field] ?? 1, field, 1),
  );
  const routes = chain.from?.length;
  const size = products * periods * (places + routes);
  if (size > MAX_CHAIN_SIZE)
    throw new ProblemError(
      "too-many-routes",
      { field: "cost", size, most: MAX_CHAIN_SIZE },
      `would need ${size} figures`,
    );
  const [from, to] = (["from", "to"] as const).map((field) => {
    const [given, ends] = [chain[field], new Int32Array(chain[field] ?? [])];
    let isSound = ends.length === routes;
    for (let route = 0; route < ends.length; route++)
      isSound &&= ends[route] === given[route] && isIndex(ends[route], places);
    if (!isSound) throw new ProblemError("shape", { field }, "must hold the index of a place for each route");
    return ends;
  });
  const circular = from.findIndex((place, route) => place === to[route]);
  if (circular >= 0) throw new ProblemError("shape", { field: "to", route: circular }, "leads from a place to itself");

  function figuresOf<Names extends Name>(
    field: "atPlaces" | "onRoutes",
    names: readonly Names[],
    count: number,
    culpritOf: (index: number) => Omit<Culprit, "field">,
  ): Record<Names, Figures> {
    const given = (chain[field] ?? {}) as Chain["atPlaces"] & Chain["onRoutes"];
    const unknown = Object.keys(given).find((name) => !names.includes(name as Names));
    if (unknown) throw new ProblemError("shape", { field }, `has "${unknown}", but takes only ${names.join(", ")}`);
    const blank = new Float64Array(count).fill(NaN);
    const entries = names.map((name) => {
      const layers = layersOf(given[name]);
      for (const layer of layers) checkLayer(layer, name, [count, products, periods], culpritOf);
      return [name, new Figures(layers, blank)];
    });
    return Object.fromEntries(entries) as Record<Names, Figures>;
  }
  const atPlaces = figuresOf("atPlaces", PLACE_FIGURES, places, (source) => ({ source }));
  const onRoutes = figuresOf("onRoutes", ROUTE_FIGURES, routes, (route) => ({
    route,
    source: from[route],
    destination: to[route],
  }));
  if (atPlaces["max-distance"].exists && !onRoutes.distance.exists)
    throw new ProblemError("shape", { field: "max-distance" }, "needs the distance of each route");

  const [sending, receiving] = [new Uint8Array(places), new Uint8Array(places)];
  const isOpen = onRoutes.cost.where(Number.isFinite);
  for (let route = 0; route < routes; route++) if (isOpen[route]) sending[from[route]] = receiving[to[route]] = 1;
  const supplied = atPlaces.supply.where((units) => units > 0);
  const isLane = onRoutes["truck-cost"].where(() => true);
  for (const layer of [...onRoutes.charge.layers, ...onRoutes["min-if-used"].layers])
    eachValue(layer, (route, value) => value > 0 && (isLane[route] = 1));
  return {
    places,
    products,
    periods,
    from,
    to,
    atPlaces,
    onRoutes,
    sign: maximize ? -1 : 1,
    earns:
      atPlaces["holding-cost"].exists &&
      (maximize || [onRoutes.cost, atPlaces["unit-cost"]].some((costs) => costs.where((cost) => cost < 0).includes(1))),
    is: { sending, receiving, supplied, stocked: atPlaces["holding-cost"].where(Number.isFinite) },
    isLane,
    count: countOf(chain, atPlaces["fixed-cost"], supplied),
    singleSource: Boolean(chain.singleSource),
    firm: chain.firm,
  };
}

/** A unit cost is for production, on the supply that is used. At a hub without supply it is for all that leaves. */
export const isHandling = ({ is }: Checked, place: number): boolean =>
  Boolean(is.receiving[place] && !is.supplied[place]);
