// Says why the best flows of a table or a network are not complete.
import { smallestClosure } from "./closure.ts";
import { fromUnits, sum, type Unit } from "./quantities.ts";
import type { Bottleneck, Route } from "./types.ts";

/** Flows that ship as much as can be shipped, by place and in units. */
export interface Strain {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  readonly unit: Unit;
  readonly leftOver: Float64Array;
  readonly short: Float64Array;
  /** What minimums force into a place that it cannot pass on; negative for what they force out of it. */
  readonly stuck?: Float64Array;
  readonly used: readonly (Route & { readonly units: number })[];
  /** Visits the places from which more could flow to this one, or with `outwards` to which more could flow from it. */
  readonly neighbours: (place: number, outwards: boolean, reach: (next: number) => void) => void;
}

/** Each place that lacks something leads to a cut. This describes the one with the fewest places. */
function smallestCut(
  { supply, demand, unit, used, neighbours }: Strain,
  cause: Bottleneck["cause"],
  lacking: Float64Array,
  outwards: boolean,
): Bottleneck[] {
  const [own, other] = outwards ? [supply, demand] : [demand, supply];
  const cut = smallestClosure(
    Array.from(lacking.keys()).filter((place) => lacking[place] > unit.noise),
    (place) => own[place] > 0,
    (place, reach) => neighbours(place, outwards, reach),
  );
  if (!cut) return [];
  const members = [...cut].sort((a, b) => a - b);
  const crossing = (leaving: boolean): typeof used =>
    used.filter(({ source, destination }) => cut.has(source) === leaving && cut.has(destination) !== leaving);
  const forced = crossing(!outwards);
  const isForced = cause === "minimums";
  const places = isForced
    ? [...new Set(forced.map((route) => (outwards ? route.destination : route.source)))]
    : members.filter((place) => own[place] > 0);
  const amount = sum(isForced ? forced.map(({ units }) => units) : places.map((place) => own[place]));
  const shortfall = sum(members.map((place) => Math.max(0, lacking[place])));
  return [
    {
      cause,
      side: outwards === isForced ? "demand" : "supply",
      places,
      amount: fromUnits(amount, unit),
      partners: members.filter((place) => other[place] > 0),
      fullRoutes: crossing(outwards).map(({ source, destination }) => ({ source, destination })),
      reachable: fromUnits(amount - shortfall, unit),
      shortfall: fromUnits(shortfall, unit),
    },
  ];
}

export function findBottleneck(strain: Strain): Bottleneck | undefined {
  const { supply, demand, leftOver, short, stuck = new Float64Array() } = strain;
  const drained = stuck.map((units) => -units);
  const broken = [...smallestCut(strain, "minimums", drained, false), ...smallestCut(strain, "minimums", stuck, true)];
  if (broken.length > 0) return broken[0];
  // Only the side with the smaller total has to be served in full.
  const surplus = sum(supply) - sum(demand);
  const blocked = [
    ...(surplus >= 0 ? smallestCut(strain, "routes", short, false) : []),
    ...(surplus <= 0 ? smallestCut(strain, "routes", leftOver, true) : []),
  ];
  return blocked.sort((a, b) => a.places.length - b.places.length)[0];
}
