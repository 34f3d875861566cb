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

  let best: { places: Set<number>; partners: Set<number> } | undefined;
  search: for (let start = 0; start < lacking.length; start++) {
    if (lacking[start] <= model.unit.noise) continue;
    const places = new Set([start]);
    const partners = new Set<number>();
    for (const place of places) {
      // A cut that takes in an earlier start contains that one's cut.
      if ((place < start && lacking[place] > model.unit.noise) || places.size >= (best?.places.size ?? Infinity))
        continue search;
      for (let partner = 0; partner < served.length; partner++) {
        if (view.other[partner] === 0 || !hasRoom(view.routeOf(place, partner)) || partners.has(partner)) continue;
        partners.add(partner);
        for (const next of served[partner]) places.add(next);
      }
    }
    best = { places, partners };
  }
  if (!best) return undefined;

  const { places, partners } = best;
  const rising = (set: Set<number>): number[] => [...set].sort((a, b) => a - b);
  const amount = sum([...places].map((place) => view.own[place]));
  const shortfall = sum([...places].map((place) => lacking[place]));
  const isFull = (route: number): boolean => places.has(view.endsOf(route)[0]) && !partners.has(view.endsOf(route)[1]);
  return {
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
