import { smallestClosure } from "./closure.ts";
import { limitOf, routeAt, type Flows, type Model } from "./model.ts";
import { fromUnits, sum } from "./quantities.ts";
import type { Bottleneck } from "./types.ts";

/** The table as seen from one side: its places, and their partners on the other side. */
interface View {
  readonly side: Bottleneck["side"];
  readonly own: Float64Array;
  readonly other: Float64Array;
  readonly routeOf: (place: number, partner: number) => number;
  readonly endsOf: (route: number) => [place: number, partner: number];
}

function viewsOf({ supply, demand, columns }: Model): View[] {
  const views: View[] = [
    {
      side: "demand",
      own: demand,
      other: supply,
      routeOf: (j, i) => i * columns + j,
      endsOf: (r) => [r % columns, Math.floor(r / columns)],
    },
    {
      side: "supply",
      own: supply,
      other: demand,
      routeOf: (i, j) => i * columns + j,
      endsOf: (r) => [Math.floor(r / columns), r % columns],
    },
  ];
  // Only the side with the smaller total has to be served in full.
  return views.filter(({ own, other }) => sum(own) <= sum(other));
}

/**
 * Each unserved place leads to a cut: the partners that could still send it something, the places that those serve
 * instead, and so on. This finds the cut with the fewest places.
 */
function smallestCut(model: Model, flows: Flows, view: View): Bottleneck | undefined {
  const unitsOn = new Map(flows.routes.map((route, k) => [route, flows.units[k]]));
  const lacking = view.own.slice();
  const served = Array.from(view.other, (): number[] => []);
  for (const [route, units] of unitsOn) {
    const [place, partner] = view.endsOf(route);
    lacking[place] -= units;
    served[partner].push(place);
  }
  const hasRoom = (route: number): boolean =>
    model.costs[route] !== Infinity && (!model.capacityOf || (unitsOn.get(route) ?? 0) < limitOf(model, route));

  // Partners are numbered after the places.
  const first = lacking.length;
  const cut = smallestClosure(
    Array.from(lacking.keys()).filter((place) => lacking[place] > model.unit.noise),
    (node) => node < first,
    (node, reach) => {
      if (node >= first) return served[node - first].forEach((place) => reach(place));
      for (let k = 0; k < served.length; k++) if (view.other[k] > 0 && hasRoom(view.routeOf(node, k))) reach(first + k);
    },
  );
  if (!cut) return undefined;

  const places = new Set([...cut].filter((node) => node < first));
  const partners = new Set([...cut].flatMap((node) => (node < first ? [] : [node - first])));
  const rising = (set: Set<number>): number[] => [...set].sort((a, b) => a - b);
  const amount = sum([...places].map((place) => view.own[place]));
  const shortfall = sum([...places].map((place) => lacking[place]));
  const isFull = (route: number): boolean => places.has(view.endsOf(route)[0]) && !partners.has(view.endsOf(route)[1]);
  return {
    cause: "routes",
    side: view.side,
    places: rising(places),
    amount: fromUnits(amount, model.unit),
    partners: rising(partners),
    fullRoutes: flows.routes.filter(isFull).map((route) => routeAt(route, model.columns)),
    reachable: fromUnits(amount - shortfall, model.unit),
    shortfall: fromUnits(shortfall, model.unit),
  };
}

/** Says why `flows`, which ship as much as can be shipped, are not complete. */
export function findBottleneck(model: Model, flows: Flows): Bottleneck | undefined {
  const cuts = viewsOf(model).flatMap((view) => smallestCut(model, flows, view) ?? []);
  return cuts.sort((a, b) => a.places.length - b.places.length)[0];
}
