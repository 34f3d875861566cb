// A problem as a network. What is charged or limited at a place goes on a gate: a route to or from a node of its own.
import { unitCostKinds, type ProblemPlan } from "../../problem/plan.ts";
import { receivers, type Problem } from "../../problem/problem.ts";
import { designNetwork } from "../../solver/design/solve.ts";
import { networkWhatIf } from "../../solver/explain/network-what-if.ts";
import {
  ProblemError,
  type DesignPlan,
  type DesignProblem,
  type NetworkProblem,
  type Plan,
  type Route,
} from "../../solver/index.ts";
import { toGraph } from "../../solver/network/graph.ts";
import { solveGraph, type Routed } from "../../solver/network/solve.ts";
import { tableEnds } from "../../solver/table-places.ts";
import { finiteSupply, ownRanges, withCosts, type Engine, type Settings } from "./engine.ts";

interface Gated {
  readonly network: Extract<DesignProblem, NetworkProblem>;
  /** The place of each node. The places are the first nodes, and the problem's routes the first routes. */
  readonly placeOf: readonly number[];
  /** For each place, the nodes that have its supply and its demand. */
  readonly supplyAt: readonly number[];
  readonly demandAt: readonly number[];
}

function withGates(problem: Problem, { maximize, singleSource }: Settings): Gated {
  const { places, sources, atPlaces, onRoutes, firm } = problem;
  const ends = problem.ends ?? tableEnds(sources, places.length - sources);
  const placeOf = [...places.keys()];
  const [supplyAt, demandAt, exitAt] = [[...placeOf], [...placeOf], [...placeOf]];
  const [supply, demand] = [[...finiteSupply(problem)], [...atPlaces.demand]];
  const fixedCosts = atPlaces["fixed-cost"] && [...atPlaces["fixed-cost"]];
  const unitCosts = Array.from(atPlaces["unit-cost"] ?? [], (cost) => (maximize ? -cost : cost));
  const gates = {
    from: [] as number[],
    to: [] as number[],
    cost: [] as number[],
    limit: [] as number[],
    minimum: [] as number[],
  };
  function addGate(place: number, isBefore: boolean, { cost = 0, limit = Infinity, minimum = 0 }): number {
    const node = placeOf.push(place) - 1;
    for (const figures of [supply, demand, fixedCosts]) figures?.push(0);
    const gate = { from: isBefore ? node : place, to: isBefore ? place : node, cost, limit, minimum };
    for (const key of Object.keys(gate) as (keyof typeof gate)[]) gates[key].push(gate[key]);
    return node;
  }
  const move = (figures: number[], place: number, node: number): unknown =>
    ([figures[node], figures[place]] = [figures[place], 0]);

  const [receives, kinds, isFirm] = [receivers(problem), unitCostKinds(problem), new Set(firm?.places)];
  places.forEach((_, place) => {
    const limit = atPlaces.throughput?.[place] ?? Infinity;
    if (limit < Infinity) exitAt[place] = addGate(place, false, { limit });
    // Elsewhere, all that leaves pays the unit cost, which then goes on the routes.
    const isMixed =
      Boolean(unitCosts[place]) &&
      kinds[place] === "production" &&
      supply[place] > 0 &&
      (receives[place] > 0 || demand[place] > 0);
    const mustShip = firm?.role === "supply" && isFirm.has(place);
    if (isMixed || mustShip) {
      supplyAt[place] = addGate(place, true, { cost: unitCosts[place], minimum: mustShip ? supply[place] : 0 });
      move(supply, place, supplyAt[place]);
      unitCosts[place] = 0;
      // A site that only serves its own demand is open too, and nothing would leave it.
      if (fixedCosts?.[place] && demand[place] > 0 && receives[place])
        throw new ProblemError("needs-design", { field: "fixedCosts", source: place }, "cannot be combined");
      if (fixedCosts && demand[place] > 0) move(fixedCosts, place, supplyAt[place]);
    }
    if (firm?.role === "demand" && isFirm.has(place)) {
      demandAt[place] = addGate(place, false, { minimum: demand[place] });
      move(demand, place, demandAt[place]);
    }
  });

  const count = onRoutes.cost.length;
  function extended(
    own: ArrayLike<number> | undefined,
    blank: number,
    ofGates: readonly number[],
  ): Float64Array | undefined {
    if (!own && ofGates.every((figure) => figure === blank)) return undefined;
    const all = new Float64Array(count + gates.from.length).fill(blank);
    all.set(own ?? []);
    all.set(ofGates, count);
    return all;
  }
  const costs = unitCosts.some(Boolean)
    ? onRoutes.cost.map((cost, route) => cost + unitCosts[ends.from[route]])
    : onRoutes.cost;
  const network = {
    supply,
    demand,
    fixedCosts,
    singleSource,
    from:
      extended(
        ends.from.map((place) => exitAt[place]),
        0,
        gates.from,
      ) ?? [],
    to: extended(ends.to, 0, gates.to) ?? [],
    costs: extended(costs, 0, gates.cost) ?? [],
    capacities: extended(onRoutes.limit, Infinity, gates.limit),
    minimums: extended(onRoutes.minimum, 0, gates.minimum),
    routeCharges: extended(onRoutes.charge, 0, []),
  };
  return { network, placeOf, supplyAt, demandAt };
}

/** With `isDesigned`, the problem has yes-or-no decisions. */
export function networkEngine(problem: Problem, settings: Settings, isDesigned: boolean): Engine {
  const { maximize = false } = settings;
  const { onRoutes, atPlaces } = problem;
  let built: Gated | undefined;
  const gated = (): Gated => (built ??= withGates(problem, settings));
  const placeOf = (node: number): number => built?.placeOf[node] ?? node;
  const placesOf = (nodes: readonly number[]): number[] => [...new Set(nodes.map(placeOf))];
  const routeOf = (route: number): number => (route < onRoutes.cost.length ? route : -1);

  function planOf({ plan, routes }: Routed<Plan | DesignPlan>): ProblemPlan {
    const { supplyAt, demandAt } = gated();
    const { status, total, rerouted, bottleneck: cut, loop } = plan;
    const isStandIn = ({ source, destination }: Route): boolean =>
      plan.standIns.some((one) => one.source === source && one.destination === destination);
    const shipments = plan.shipments.flatMap((shipment, k) =>
      routeOf(routes[k]) < 0 ? [] : [{ ...shipment, route: routes[k] }],
    );
    const own = {
      status,
      total,
      rerouted,
      shipments: shipments.map(({ route, quantity }) => ({ route, quantity })),
      leftOver: supplyAt.map((node) => plan.leftOver[node]),
      short: demandAt.map((node) => plan.short[node]),
      standIns: shipments.filter(isStandIn).map(({ route }) => route),
      loop: loop && placesOf(loop),
      // A gate that is full runs from its place to the same place.
      bottleneck: cut && {
        ...cut,
        places: placesOf(cut.places),
        partners: placesOf(cut.partners),
        fullRoutes: cut.fullRoutes.map(({ source, destination }) => ({
          source: placeOf(source),
          destination: placeOf(destination),
        })),
      },
    };
    if (!("bound" in plan)) return withCosts(problem, own, maximize);
    const decided = {
      ...(atPlaces["fixed-cost"] && { fixed: plan.fixedTotal }),
      ...(onRoutes.charge && { charges: plan.chargeTotal }),
    };
    return withCosts(problem, { ...own, bound: plan.bound }, maximize, decided);
  }

  const prices: Engine["prices"] = () => {
    const { network, supplyAt, demandAt } = gated();
    const found = networkWhatIf(toGraph(network, maximize));
    return (
      found && {
        ...found,
        ...ownRanges(found, problem, routeOf),
        supply: supplyAt.map((node) => found.supply[node]),
        demand: demandAt.map((node) => found.demand[node]),
        otherPlan: found.otherPlan && planOf(found.otherPlan),
      }
    );
  };
  return {
    solve: async () =>
      planOf(
        isDesigned ? await designNetwork(gated().network, settings) : solveGraph(toGraph(gated().network, maximize)),
      ),
    prices: isDesigned ? undefined : prices,
    placesOf: ({ source, destination, loop }) => ({
      source: source === undefined ? undefined : placeOf(source),
      destination: destination === undefined ? undefined : placeOf(destination),
      loop: loop && placesOf(loop),
    }),
  };
}
