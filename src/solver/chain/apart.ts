// Solves each part of an expansion as a network, without regard to the bounds that the parts share.
import { toGraph, type Graph } from "../network/graph.ts";
import { networkFlows } from "../network/optimum.ts";
import { solveGraph, type Routed } from "../network/solve.ts";
import { ProblemError } from "../problem-error.ts";
import { fromUnits } from "../quantities.ts";
import type { NetworkProblem } from "../types.ts";
import { ARC, NOWHERE, type Expansion, type Flows, type Part } from "./expansion.ts";
import type { Cause } from "./types.ts";

export interface Solved extends Flows {
  /** The best that a part alone can say about why it is not complete. */
  readonly cause?: Cause;
  readonly loop?: number[];
}

export const noFlows = ({ arcs, nodes }: Expansion): Flows => ({
  on: new Float64Array(arcs.count),
  leftOver: Float64Array.from(nodes.supply),
  short: Float64Array.from(nodes.demand),
});

export function networkOf({ nodes, arcs }: Expansion, part: Part): NetworkProblem {
  const [first] = part.nodes;
  const [from, to] = [arcs.from, arcs.to].map((ends) =>
    first === 0 ? ends.subarray(...part.arcs) : ends.subarray(...part.arcs).map((node) => node - first),
  );
  const [limits, minimums] = [arcs.limit.subarray(...part.arcs), arcs.minimum.subarray(...part.arcs)];
  return {
    supply: nodes.supply.slice(...part.nodes),
    demand: nodes.demand.slice(...part.nodes),
    from,
    to,
    costs: arcs.cost.subarray(...part.arcs),
    capacities: limits.some(Number.isFinite) ? limits : undefined,
    minimums: minimums.some(Boolean) ? minimums : undefined,
  };
}

const placesOf = ({ nodes }: Expansion, part: Part, own: readonly number[]): number[] =>
  [...new Set(own.map((node) => nodes.place[part.nodes[0] + node]))].filter((place) => place !== NOWHERE);

/** A refusal about a part's nodes as one about the chain's places. */
export function inPlaces(error: unknown, expansion: Expansion, part: Part): unknown {
  if (!(error instanceof ProblemError)) return error;
  const { nodes, arcs } = expansion;
  const { source, destination, loop } = error.culprit;
  const [from, to] = [source, destination].map((node) => (node === undefined ? undefined : part.nodes[0] + node));
  const node = to ?? from;
  if (node === undefined) return error;
  const arc = arcs.from.findIndex((tail, one) => tail === from && arcs.to[one] === to && arcs.kind[one] === ARC.route);
  const ends =
    arc >= 0
      ? { route: arcs.index[arc], source: nodes.place[arcs.from[arc]], destination: nodes.place[node] }
      : { source: Math.max(0, nodes.place[node]) };
  const slice = { product: Math.max(0, nodes.product[node]), period: nodes.period[node] };
  const culprit = {
    field: error.culprit.field,
    ...ends,
    ...slice,
    ...(loop && { loop: placesOf(expansion, part, loop) }),
  };
  return new ProblemError(error.fault, culprit, error.detail);
}

/** A gate that is full runs from its place to the same place. */
function causeIn(expansion: Expansion, part: Part, cut: NonNullable<Routed["plan"]["bottleneck"]>): Cause {
  const { nodes, arcs } = expansion;
  const [first] = part.nodes;
  const isStock =
    cut.cause === "minimums" && !arcs.minimum.some((least, arc) => least > 0 && arcs.kind[arc] !== ARC.opening);
  const node = first + (cut.places[0] ?? 0);
  return {
    ...cut,
    cause: isStock ? "stock" : cut.cause,
    places: placesOf(expansion, part, cut.places),
    partners: placesOf(expansion, part, cut.partners),
    fullRoutes: cut.fullRoutes
      .map((ends) => ({ source: nodes.place[first + ends.source], destination: nodes.place[first + ends.destination] }))
      .filter(({ source, destination }) => source !== NOWHERE && destination !== NOWHERE),
    product: nodes.product[node] < 0 ? undefined : nodes.product[node],
    period: nodes.period[node],
  };
}

/** Writes a part's plan into the flows of the whole, and gives what else it says. */
export function takePlan(
  expansion: Expansion,
  part: Part,
  { plan, routes }: Routed,
  into: Flows,
): Omit<Solved, keyof Flows> {
  routes.forEach((route, k) => (into.on[part.arcs[0] + route] = plan.shipments[k].quantity));
  into.leftOver.set(plan.leftOver, part.nodes[0]);
  into.short.set(plan.short, part.nodes[0]);
  // Across products or periods, supply may rightly be left in one while another is short.
  const cut = part.isSimple || plan.bottleneck?.cause === "minimums" ? plan.bottleneck : undefined;
  return { cause: cut && causeIn(expansion, part, cut), loop: plan.loop && placesOf(expansion, part, plan.loop) };
}

export function withGraph<Result>(expansion: Expansion, part: Part, work: (graph: Graph) => Result): Result {
  try {
    return work(toGraph(networkOf(expansion, part), false));
  } catch (error) {
    throw inPlaces(error, expansion, part);
  }
}

/** Just the flows and the duals of the nodes, or undefined if the minimums cannot be kept. */
export function flowsApart(expansion: Expansion): (Flows & { readonly potentials: Float64Array }) | undefined {
  const all = { ...noFlows(expansion), potentials: new Float64Array(expansion.nodes.place.length) };
  const isKept = expansion.parts.every((part) =>
    withGraph(expansion, part, (graph) => {
      const { units, leftOver, short, stuck, potentials } = networkFlows(graph);
      const write = (found: Float64Array, into: Float64Array, first: number): void => {
        for (let k = 0; k < found.length; k++) into[first + k] = fromUnits(found[k], graph.unit);
      };
      write(units, all.on, part.arcs[0]);
      write(leftOver, all.leftOver, part.nodes[0]);
      write(short, all.short, part.nodes[0]);
      all.potentials.set(potentials, part.nodes[0]);
      return stuck.every((amount) => Math.abs(amount) <= graph.unit.noise);
    }),
  );
  return isKept ? all : undefined;
}

/** With the duals of the nodes. */
export function solveApart(expansion: Expansion): Solved & { readonly potentials: Float64Array } {
  const flows = noFlows(expansion);
  const potentials = new Float64Array(flows.short.length);
  const notes = expansion.parts.map((part) =>
    withGraph(expansion, part, (graph) => {
      const found = networkFlows(graph);
      potentials.set(found.potentials, part.nodes[0]);
      return takePlan(expansion, part, solveGraph(graph, found), flows);
    }),
  );
  const causes = notes.flatMap(({ cause }) => cause ?? []);
  return {
    ...flows,
    potentials,
    cause: causes.find(breaksMinimums) ?? causes[0],
    loop: notes.find(({ loop }) => loop)?.loop,
  };
}

/** No plan at all exists then, not even a partial one. */
export const breaksMinimums = (cause: Cause | undefined): boolean =>
  cause?.cause === "minimums" || cause?.cause === "stock";
