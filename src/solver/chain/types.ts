// The whole of a planner's problem: a network with rules, several products and several periods.
import type { NamedPrices } from "../search/sites/memory.ts";
import type { Bottleneck } from "../types.ts";

/** A figure for each place or route. Null and NaN say nothing. */
export type Values = ArrayLike<number | null>;

/** Figures for one product, one period, or both. What a missing key means depends on the figure. */
export interface Layer {
  readonly product?: number;
  readonly period?: number;
  /** The places or routes that `values` are for. By default all, in order. */
  readonly at?: ArrayLike<number>;
  readonly values: Values;
}

export type Figure = Values | readonly Layer[];

export const PLACE_FIGURES = [
  "supply",
  "demand",
  "unit-cost",
  "throughput",
  "fixed-cost",
  "status",
  "min-if-open",
  "penalty",
  "holding-cost",
  "opening-stock",
  "max-stock",
  "max-distance",
] as const;
export const ROUTE_FIGURES = [
  "cost",
  "distance",
  "status",
  "limit",
  "minimum",
  "charge",
  "min-if-used",
  "truck-cost",
  "truck-size",
] as const;
export type PlaceFigure = (typeof PLACE_FIGURES)[number];
export type RouteFigure = (typeof ROUTE_FIGURES)[number];

/** The figures of a status. Without one, the choice is free as well. */
export const STATUS = { free: -1, closed: 0, open: 1 } as const;

export interface Chain {
  /** How many there are. They are numbered from 0, and periods in the order of time. */
  readonly places: number;
  readonly products?: number;
  readonly periods?: number;
  /** The ends of each route. Two places may have several, one for each mode. */
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  readonly atPlaces: Readonly<Partial<Record<PlaceFigure, Figure>>>;
  /** A route exists only where it has a cost. */
  readonly onRoutes: Readonly<Partial<Record<RouteFigure, Figure>>>;
  /** Exactly, or at most, so many are open: of the places with a fixed cost, or else of the sources. */
  readonly sites?: number;
  readonly maxSites?: number;
  /** Each place with demand gets all its products, in all periods, from one other place. */
  readonly singleSource?: boolean;
}

export interface ChainOptions {
  /** Reads the routes' costs as profits, from which all other costs are subtracted. */
  readonly maximize?: boolean;
  /** In seconds. The default is 60. */
  readonly timeLimit?: number;
  /** Gets the best complete plan so far while a search runs. The search waits for it. */
  readonly onPlan?: (plan: ChainPlan) => void;
  /**
   * The plan of a similar chain with the same places, products and periods. A search starts from its sites and prices.
   */
  readonly near?: Pick<ChainPlan, "sites" | "searchPrices">;
}

export const COMPONENTS = [
  "transport",
  "production",
  "handling",
  "fixed",
  "charges",
  "trucks",
  "holding",
  "penalties",
] as const;
export type Component = (typeof COMPONENTS)[number];

/** Both are 0 where there is only one. */
export interface Slice {
  readonly product: number;
  readonly period: number;
}

export interface ChainShipment extends Slice {
  readonly route: number;
  readonly quantity: number;
  /** The route's own, for one unit. */
  readonly unitCost: number;
  /** A charge that products share stands with the first of them. */
  readonly charge?: number;
  /** Trucks that products share are split by quantity. */
  readonly trucks?: { readonly count: number; readonly size: number; readonly cost: number };
}

/** What happens at a place. */
export interface Balance extends Slice {
  readonly place: number;
  /** Of its own supply. */
  readonly made: number;
  readonly received: number;
  readonly sent: number;
  readonly demand: number;
  /** With a penalty or without. */
  readonly short: number;
  /** At the end of the period. */
  readonly stock: number;
  /** What a unit costs there, for those components that it pays. */
  readonly rates: Readonly<Partial<Record<"production" | "handling" | "holding" | "penalties", number>>>;
}

/** The quantity that each of a place's rates is paid on. */
export const PAID_ON = { production: "made", handling: "sent", holding: "stock", penalties: "short" } as const;

/** A site that is open, for one product or period if its fixed cost has that key. */
export interface OpenSite extends Partial<Slice> {
  readonly place: number;
  readonly cost: number;
}

export type Rule = "sites" | "min-if-open" | "min-if-used" | "single-source";

/** Why no complete plan exists. */
export interface Cause extends Omit<Bottleneck, "cause">, Partial<Slice> {
  /**
   * As a Bottleneck's, or else: `stock`, the places cannot get rid of more stock than they may keep; `rules`, those
   * named let only `reachable` of `amount` be supplied; `count`, `amount` sites must be open but only `reachable` may.
   */
  readonly cause: Bottleneck["cause"] | "stock" | "rules" | "count";
  readonly rules?: readonly Rule[];
}

export interface ChainPlan {
  /** `feasible`: time ran out before the proof. An `infeasible` plan is partial, or empty. */
  readonly status: "optimal" | "feasible" | "infeasible";
  readonly total: number;
  /** Those that the problem has. When maximising, all but the first are subtracted. */
  readonly costs: Readonly<{ transport: number } & Partial<Record<Component, number>>>;
  /** With yes-or-no decisions: no plan has a better total. */
  readonly bound?: number;
  /** With the status `feasible`: more time could bring a proof. If not, it may still bring a better plan. */
  readonly isProvable?: boolean;
  /** Where a search ended. It is only for the option `near`, and its form may change. */
  readonly searchPrices?: readonly (NamedPrices | undefined)[];
  /** By period, then product, then route. */
  readonly shipments: readonly ChainShipment[];
  /** By place, then product, then period, wherever there is supply, demand, stock or traffic. */
  readonly balances: readonly Balance[];
  readonly sites: readonly OpenSite[];
  /** By place, over all products and periods. Nothing is left over of an unlimited supply. */
  readonly leftOver: number[];
  readonly short: number[];
  /** Products that share a limit are split more finely than any figure that was given. */
  readonly hasFractions: boolean;
  /** Used routes whose cost looks like a stand-in for "closed". */
  readonly standIns: readonly number[];
  readonly bottleneck?: Cause;
  /** Places round which goods only circle, because that loop earns money. */
  readonly loop?: number[];
}
