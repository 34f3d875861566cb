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
  /** The least that each route must carry; null is none. It implies the method `optimal`. */
  readonly minimums?: RouteMatrix | null;
}

/** Routes between numbered places, as parallel lists. Goods may pass through any place with routes in and out. */
export interface NetworkProblem {
  /** For each place. A place may have both. */
  readonly supply: ArrayLike<number>;
  readonly demand: ArrayLike<number>;
  /** For each route, like the figures below. */
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  readonly costs: ArrayLike<number | null>;
  readonly capacities?: ArrayLike<number | null> | null;
  readonly minimums?: ArrayLike<number | null> | null;
}

interface Decisions<RouteFigures> {
  /** For each source, or each place of a network: what it costs to send anything from there. */
  readonly fixedCosts?: ArrayLike<number> | null;
  /** For each route: what it costs to use it at all. */
  readonly routeCharges?: RouteFigures | null;
  /** Each destination is served by one source. */
  readonly singleSource?: boolean;
}

/** A problem with yes-or-no decisions. */
export type DesignProblem = (Problem & Decisions<RouteMatrix>) | (NetworkProblem & Decisions<ArrayLike<number | null>>);

export interface DesignOptions {
  readonly maximize?: boolean;
  /** In seconds. The default is 60. */
  readonly timeLimit?: number;
  /**
   * Gets the best complete plan so far and its bound while the search runs, a few times a second at most. It is called
   * from inside the search, which waits for it.
   */
  readonly onPlan?: (plan: DesignPlan) => void;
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
  /**
   * `routes`: closed routes and limits. `minimums`: those on the routes from (`supply`) or to (`demand`) the places
   * add up to `amount`, and only `reachable` is possible. `single-source`: no one source can serve the place, or,
   * without places, the destinations cannot all be fitted in. `sites`: too few sites may open. `amount` must ship, and
   * `places` are the allowed sites that deliver most.
   */
  readonly cause: "routes" | "minimums" | "single-source" | "sites";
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
  /** In a network: places round which goods only circle, because that loop earns money up to its limits. */
  readonly loop?: number[];
}

/** Its `total` includes the fixed costs. Its status is `feasible` if time ran out before the proof. */
export interface DesignPlan extends Plan {
  readonly transportTotal: number;
  /** The fixed costs of the sources that are used, and the charges of the routes that are. */
  readonly fixedTotal: number;
  readonly chargeTotal: number;
  /** No plan has a better total than this. */
  readonly bound: number;
}
