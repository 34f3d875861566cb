// Says why the best flows of an expansion are not complete.
import { smallestClosure } from "../closure.ts";
import { tidySum } from "../quantities.ts";
import { ARC, loadOn, NOWHERE, slackFor, type Bundle, type Expansion, type Flows } from "./expansion.ts";
import type { Cause } from "./types.ts";

export const NO_PLACES = {
  side: "demand",
  places: [],
  amount: 0,
  partners: [],
  fullRoutes: [],
  reachable: 0,
  shortfall: 0,
} as const satisfies Omit<Cause, "cause">;

const endsOf = ({ nodes, arcs }: Expansion, arc: number): Cause["fullRoutes"][number] => ({
  source: nodes.place[arcs.from[arc]],
  destination: nodes.place[arcs.to[arc]],
});

/** A shared minimum that the products cannot fill, or a shared limit that their own minimums or stocks overfill. */
export function brokenCause(
  expansion: Expansion,
  { arcs: [arc], least, most }: Bundle,
  by: number,
  load: number,
): Cause {
  const { kind, period } = expansion.arcs;
  const { source, destination } = endsOf(expansion, arc);
  const [amount, reachable] = load < least ? [least, tidySum([least, -by])] : [tidySum([most, by]), most];
  const cause = kind[arc] === ARC.stock ? "stock" : "minimums";
  return {
    ...NO_PLACES,
    cause,
    side: "supply",
    places: [source],
    partners: kind[arc] === ARC.route ? [destination] : [],
    amount,
    reachable,
    shortfall: by,
    period: period[arc],
  };
}

/** The nodes that lack something although their product has supply to spare in that period. */
function blockedNodes({ nodes, arcs }: Expansion, { on, leftOver, short }: Flows): number[] {
  const keyOf = (node: number): string => `${nodes.product[node]} ${nodes.period[node]}`;
  // The supply of a node that stands in for unmet demand is left over where goods go to such demand.
  const isEnd = (node: number): boolean => nodes.place[node] === NOWHERE && nodes.demand[node] > 0;
  const spare = new Set([...leftOver.keys()].filter((node) => leftOver[node] > 0 && !isEnd(node)).map(keyOf));
  for (let arc = 0; arc < arcs.count; arc++)
    if (arcs.kind[arc] === ARC.made && leftOver[arcs.from[arc]] > 0 && on[arc] < arcs.limit[arc])
      spare.add(keyOf(arcs.to[arc]));
  const blocked = [...short.keys()].filter((node) => short[node] > 0 && spare.has(keyOf(node)));
  const first = blocked.reduce((a, b) => (nodes.period[b] < nodes.period[a] ? b : a), blocked[0]);
  return blocked.filter((node) => keyOf(node) === keyOf(first));
}

/** The smallest group of places that cannot get enough of one product in one period, at the earliest such. */
export function shortCause(expansion: Expansion, flows: Flows): Cause | undefined {
  const blocked = flows.short.some(Boolean) ? blockedNodes(expansion, flows) : [];
  if (blocked.length === 0) return undefined;
  const { nodes, arcs, bundles } = expansion;
  const { on, short } = flows;
  const [product, period] = [nodes.product[blocked[0]], nodes.period[blocked[0]]];
  const shared = new Set(
    bundles.filter(({ arcs: own, most }) => loadOn(own, on) >= most - slackFor(most)).flatMap((one) => one.arcs),
  );
  const isFull = (arc: number): boolean => on[arc] >= arcs.limit[arc] || shared.has(arc);

  const arcsAt = new Map<number, number[]>();
  for (let arc = 0; arc < arcs.count; arc++) {
    const isHere = arcs.product[arc] === product && arcs.period[arc] === period;
    if (!isHere || arcs.kind[arc] === ARC.stock || arcs.kind[arc] === ARC.unmet) continue;
    for (const node of [arcs.from[arc], arcs.to[arc]]) if (!arcsAt.get(node)?.push(arc)) arcsAt.set(node, [arc]);
  }
  const cut = smallestClosure(
    blocked,
    (node) => nodes.demand[node] > 0,
    (node, reach) => {
      for (const arc of arcsAt.get(node) ?? [])
        if (arcs.to[arc] === node ? !isFull(arc) : on[arc] > arcs.minimum[arc])
          reach(arcs.from[arc] + arcs.to[arc] - node);
    },
  );
  const members = [...(cut ?? [])].sort((a, b) => a - b);
  const full = members.flatMap((node) => arcsAt.get(node) ?? []).filter((arc) => !cut?.has(arcs.from[arc]));
  const needy = members.filter((node) => nodes.demand[node] > 0);
  const placesOf = (some: readonly number[]): number[] => [...new Set(some.map((node) => nodes.place[node]))];
  const [amount, shortfall] = [nodes.demand, short].map((figures) => tidySum(needy.map((node) => figures[node])));
  return {
    cause: "routes",
    side: "demand",
    places: placesOf(needy),
    amount,
    partners: placesOf([
      ...members.filter((node) => nodes.supply[node] > 0),
      ...full.filter((arc) => arcs.kind[arc] === ARC.made).map((arc) => arcs.to[arc]),
    ]),
    fullRoutes: full.filter((arc) => arcs.kind[arc] !== ARC.made).map((arc) => endsOf(expansion, arc)),
    reachable: tidySum([amount, -shortfall]),
    shortfall,
    product,
    period,
  };
}
