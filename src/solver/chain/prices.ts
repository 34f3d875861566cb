// What one more unit of supply or demand changes, for each place, product and period of a linear chain.
import { ownRanges, roundingOn, type CostRanges } from "../explain/cost-ranges.ts";
import { networkWhatIf } from "../explain/network-what-if.ts";
import { POOL, Residual, toleranceOn } from "../explain/residual.ts";
import type { Graph } from "../network/graph.ts";
import { networkFlows } from "../network/optimum.ts";
import { noFlows, takePlan, withGraph } from "./apart.ts";
import type { Checked } from "./checked.ts";
import { NO_DECISIONS } from "./decisions.ts";
import { expand, groupsOf } from "./expand.ts";
import { ARC, NOWHERE, type Expansion, type Part } from "./expansion.ts";
import { solveLinear } from "./linear.ts";
import { pieceOf, planOf } from "./plan.ts";
import type { ChainPlan, Slice } from "./types.ts";

/** The digits of a shared bound's price that HiGHS knows. */
const TOLL_DIGITS = 10;

/** A supply that products share has no product. */
export interface Price extends Partial<Slice> {
  readonly place: number;
  /** Of the total. Null if no complete plan is then left. */
  readonly change: number | null;
}

export interface Prices<Other = ChainPlan> extends Partial<CostRanges> {
  readonly supply: readonly Price[];
  readonly demand: readonly Price[];
  /** The prices are rates for a small increase, which may be less than a unit. */
  readonly areRates: boolean;
  /** Given with the ranges of the routes' costs, for one product in one period. */
  readonly surplus?: number;
  readonly otherPlan?: Other;
}

/** Duals are not unique in a degenerate plan, so each price is the cheapest way to make the change. */
function placePrices(
  { sign, is, places, products, periods }: Checked,
  { nodes, arcs }: Expansion,
  part: Part,
  graph: Graph,
): Prices | undefined {
  const flows = networkFlows(graph);
  if (graph.survey.largest > flows.grid.ceiling) return undefined;
  const { supply, demand, from, to, costs, limits, minimums, unit } = graph;
  const [[firstNode], [firstArc]] = [part.nodes, part.arcs];
  const residual = new Residual(supply.length, toleranceOn(flows.grid));
  residual.potential.set(flows.potentials);
  costs.forEach((cost, arc) =>
    residual.addSteps(from[arc], to[arc], arc, cost, flows.units[arc] - minimums[arc], limits[arc] - minimums[arc]),
  );
  const all = [...supply.keys()];
  const pathCosts = (isEnd: (node: number) => number, backwards: boolean): Float64Array =>
    residual.pathCosts(
      all.filter((node) => isEnd(node) > unit.noise),
      backwards,
    );
  // One more unit meets what is short or left over. Where it reaches none, it takes another's place, or stays unused.
  const [fromSpare, toShort] = [
    pathCosts((node) => flows.leftOver[node], false),
    pathCosts((node) => flows.short[node], true),
  ];
  const isReal = (node: number): boolean => nodes.place[firstNode + node] !== NOWHERE;
  const fromServed = pathCosts((node) => (isReal(node) ? demand[node] - flows.short[node] : 0), false);
  const toUsed = pathCosts((node) => supply[node] - flows.leftOver[node], true);
  supply.forEach(
    (units, node) => units > 0 && residual.addSteps(node, residual.pool, POOL, 0, flows.leftOver[node], units),
  );

  const shown = roundingOn(flows.grid, residual, sign);
  function price(node: number, change: number | null): Price {
    const [place, product, period] = [nodes.place, nodes.product, nodes.period].map((keys) => keys[firstNode + node]);
    return {
      place,
      product: product < 0 ? undefined : product,
      period,
      change: change === null ? null : shown(change),
    };
  }
  const ofKind = (kind: number): number[] => [...costs.keys()].filter((arc) => arcs.kind[firstArc + arc] === kind);
  const penalties = new Map(ofKind(ARC.unmet).map((arc) => [to[arc], costs[arc]]));
  const detours = new Map<number, Float64Array>();
  /** A product's own supply within a shared one is the limit of its arc. */
  function ownPrice(arc: number): Price {
    if (flows.units[arc] < limits[arc]) return price(to[arc], 0);
    const through = fromSpare[from[arc]] + costs[arc] + toShort[to[arc]];
    if (!detours.has(from[arc])) detours.set(from[arc], residual.pathCosts([from[arc]], true));
    return price(
      to[arc],
      through < Infinity ? through : Math.min(0, costs[arc] + (detours.get(from[arc])?.[to[arc]] ?? 0)),
    );
  }
  /** Where some is to spare, or lacking, a further unit that cannot get there leaves the plan incomplete. */
  function slackIn(slack: Float64Array): (node: number) => boolean {
    const keyOf = (node: number): number => nodes.product[firstNode + node] * periods + nodes.period[firstNode + node];
    const keys = new Set(all.filter((node) => slack[node] > unit.noise && isReal(node)).map(keyOf));
    return (node) => keys.has(keyOf(node));
  }
  const [hasSpare, hasShort] = [slackIn(flows.leftOver), slackIn(flows.short)];
  // With one product in one period, a source or destination with a figure of 0 has a price too.
  const isIdle = (node: number, side: Uint8Array): boolean =>
    products * periods === 1 &&
    node < places &&
    side[node] > 0 &&
    is.sending[node] !== is.receiving[node] &&
    !nodes.place.includes(node, places);
  return {
    supply: [
      ...all
        .filter(
          (node) =>
            (supply[node] > 0 || isIdle(node, is.sending)) && isReal(node) && !nodes.opening.has(firstNode + node),
        )
        .map((node) =>
          price(node, toShort[node] < Infinity ? toShort[node] : hasShort(node) ? null : Math.min(0, toUsed[node])),
        ),
      ...ofKind(ARC.made)
        .filter((arc) => limits[arc] < Infinity)
        .map(ownPrice),
    ],
    demand: all
      .filter((node) => (demand[node] > 0 || isIdle(node, is.receiving)) && isReal(node))
      .map((node) => {
        const cheapest = Math.min(fromSpare[node], penalties.get(node) ?? Infinity);
        return price(node, cheapest < Infinity ? cheapest : hasSpare(node) ? null : Math.min(0, fromServed[node]));
      }),
    areRates: unit.scale !== 1,
  };
}

/** An arc's cost holds what is paid at its source as well. This gives each range for the route's own cost. */
function routeRanges(
  chain: Checked,
  expansion: Expansion,
  graph: Graph,
): Omit<Prices, "supply" | "demand" | "areRates"> {
  const found = networkWhatIf({ ...graph, sign: chain.sign });
  if (!found) return {};
  const {
    arcs,
    parts: [part],
  } = expansion;
  const other = noFlows(expansion);
  const notes = found.otherPlan && takePlan(expansion, part, found.otherPlan, other);
  return {
    ...ownRanges(found, (arc) => (arcs.kind[arc] === ARC.route ? arcs.index[arc] : -1), chain.onRoutes.cost.each(0, 0)),
    surplus: found.surplus,
    otherPlan: notes && planOf(chain, [pieceOf(chain, expansion, NO_DECISIONS, { ...other, ...notes, open: [] })]),
  };
}

/** Undefined if no complete plan exists, or the costs lie too far apart to tell. */
export async function chainPrices(chain: Checked, deadline: number): Promise<Prices | undefined> {
  const found: (Prices | undefined)[] = [];
  for (const group of groupsOf(chain)) {
    const given = expand(chain, group);
    const { cause, tolls } = await solveLinear(given, deadline);
    if (cause) return undefined;
    // With their prices on the routes, the shared bounds keep themselves.
    const cost = tolls
      ? given.arcs.cost.map((own, arc) => own + Number(tolls[arc].toPrecision(TOLL_DIGITS)))
      : given.arcs.cost;
    const expansion = { ...given, arcs: { ...given.arcs, cost } };
    for (const part of expansion.parts) {
      const prices = withGraph(expansion, part, (graph) => {
        const own = placePrices(chain, expansion, part, graph);
        const isWhole = chain.products * chain.periods === 1 && part.isSimple;
        return (
          own && {
            ...own,
            areRates: own.areRates || tolls !== undefined,
            ...(isWhole && routeRanges(chain, expansion, graph)),
          }
        );
      });
      found.push(prices);
    }
  }
  const all = found.flatMap((prices) => prices ?? []);
  const merged = (side: "supply" | "demand"): Price[] =>
    all
      .flatMap((prices) => prices[side])
      .sort((a, b) => a.place - b.place || (a.product ?? -1) - (b.product ?? -1) || (a.period ?? 0) - (b.period ?? 0));
  return all.length < found.length
    ? undefined
    : { ...all[0], supply: merged("supply"), demand: merged("demand"), areRates: all.some(({ areRates }) => areRates) };
}
