/** Every way to make a plan. All but `optimal` are start methods: quick, and not always the cheapest. */
export const METHODS = ["matrix-minimum", "north-west", "row-minimum", "column-minimum", "vogel", "optimal"] as const;
export type Method = (typeof METHODS)[number];
export type StartMethod = Exclude<Method, "optimal">;

/** A figure for each route: a row for each source, or one row-major array with Infinity in place of null. */
export type RouteMatrix = readonly (readonly (number | null)[])[] | Float64Array;

export interface Problem {
  /** The cost of one unit on each route; null closes the route. */
  readonly costs: RouteMatrix;
  readonly supply: ArrayLike<number>;
  readonly demand: ArrayLike<number>;
  /** The most that each route can carry; null is no limit. */
  readonly capacities?: RouteMatrix | null;
}

export interface Options {
  /** The default is `matrix-minimum`. */
  readonly method?: Method;
  /** Reads the costs as profits and seeks the highest total. */
  readonly maximize?: boolean;
}

export interface Route {
  readonly source: number;
  readonly destination: number;
}

export interface Shipment extends Route {
  readonly quantity: number;
}

/** The smallest group of places that keeps a plan from being complete. */
export interface Bottleneck {
  /** `demand`: destinations that cannot get enough. `supply`: sources that cannot ship all they have. */
  readonly side: "demand" | "supply";
  readonly places: number[];
  /** What `places` need, or have to ship. */
  readonly amount: number;
  /** The places on the other side whose whole supply or demand already goes to the group. */
  readonly partners: number[];
  /** Routes from or to other places, all at their limit. */
  readonly fullRoutes: Route[];
  /** The most that the partners and the full routes can move. */
  readonly reachable: number;
  readonly shortfall: number;
}

export interface Plan {
  /** `optimal` is proven; `feasible` is complete but not proven cheapest; an `infeasible` plan is partial. */
  readonly status: "optimal" | "feasible" | "infeasible";
  readonly total: number;
  /** Each quantity is above 0. A start method lists them in the order chosen, the optimum in reading order. */
  readonly shipments: Shipment[];
  /** What stays at each source. */
  readonly leftOver: number[];
  /** What each destination lacks. */
  readonly short: number[];
  /** The start method was left with closed or full routes only, so some of its shipments were moved. */
  readonly rerouted: boolean;
  /** Used routes whose cost looks like a stand-in for "closed", such as 999999 among costs of 5. */
  readonly standIns: Route[];
  /** Present when the status is `infeasible`. */
  readonly bottleneck?: Bottleneck;
}
