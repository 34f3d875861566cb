// A plan as the places and flows that the map shows, whatever the view and the theme.
import type { PlanMap } from "../../report/map.ts";
import { tidySum } from "../../solver/quantities.ts";
import { HUE_COUNT } from "./colors.ts";
import { boundsOf, projectionFor, type Bounds, type Point, type Projection } from "./projection.ts";

export interface Place {
  readonly name: string;
  readonly kind: "open" | "closed" | "customer";
  /** Absent without coordinates. */
  readonly at?: Point;
  readonly short: number;
  /** The largest first. */
  readonly incoming: Flow[];
  readonly outgoing: Flow[];
  /** What a site sends, or a customer gets. */
  quantity: number;
  /** An open site's own, and for a customer that of the site which sends it the most. */
  hue?: number;
}

export interface Flow {
  readonly from: Place;
  readonly to: Place;
  readonly quantity: number;
  readonly cost: number;
}

export interface Scene {
  /** Open sites, closed ones, customers who are short, and the others: each group from the largest down. */
  readonly places: readonly Place[];
  /** One for each pair of places, from the largest down. */
  readonly flows: readonly Flow[];
  readonly bounds: Bounds;
  readonly projection: Projection;
  readonly maximize: boolean;
}

export const isFlow = (item: Place | Flow): item is Flow => "from" in item;

const rankOf = ({ kind, short }: Place): number => (kind === "open" ? 0 : kind === "closed" ? 1 : short > 0 ? 2 : 3);

function flowsOf(map: PlanMap, places: readonly Place[]): Flow[] {
  const byPair = new Map<number, PlanMap["flows"][number][]>();
  for (const flow of map.flows) {
    const pair = flow[0] * places.length + flow[1];
    if (!byPair.get(pair)?.push(flow)) byPair.set(pair, [flow]);
  }
  return [...byPair.values()]
    .map((same) => ({
      from: places[same[0][0]],
      to: places[same[0][1]],
      quantity: tidySum(same.map(([, , quantity]) => quantity)),
      cost: tidySum(same.map(([, , , cost]) => cost)),
    }))
    .sort((a, b) => b.quantity - a.quantity);
}

/** There are more sites than colours that the eye tells apart, so each takes the one that is farthest from it. */
function giveHues(sites: readonly Place[]): void {
  sites.forEach((site, k) => {
    const nearest = new Array<number>(HUE_COUNT).fill(Infinity);
    for (let j = 0; j < k; j++) {
      const { at, hue = 0 } = sites[j];
      const distance = at && site.at ? (at[0] - site.at[0]) ** 2 + (at[1] - site.at[1]) ** 2 : Number.MAX_VALUE;
      nearest[hue] = Math.min(nearest[hue], distance);
    }
    site.hue = nearest.indexOf(Math.max(...nearest));
  });
}

export function sceneOf(map: PlanMap): Scene {
  const projection = projectionFor(map);
  const receivers = new Set(map.flows.map(([, to]) => to));
  const places = map.names.map((name, k): Place => {
    const point = map.points[k];
    // Where goods may pass through customers, one that passes nothing on is no closed site.
    const isSite = k < map.open.length && !receivers.has(k) && !(map.short[k] > 0);
    return {
      name,
      kind: map.open[k] ? "open" : isSite ? "closed" : "customer",
      at: point ? projection.project(point) : undefined,
      short: map.short[k] ?? 0,
      incoming: [],
      outgoing: [],
      quantity: 0,
    };
  });
  const flows = flowsOf(map, places);
  for (const flow of flows) {
    flow.from.outgoing.push(flow);
    flow.to.incoming.push(flow);
  }
  for (const place of places)
    place.quantity = tidySum((place.kind === "open" ? place.outgoing : place.incoming).map((flow) => flow.quantity));
  places.sort((a, b) => rankOf(a) - rankOf(b) || b.quantity - a.quantity);

  giveHues(places.filter(({ kind }) => kind === "open"));
  for (const place of places) place.hue ??= place.incoming[0]?.from.hue;
  const bounds = boundsOf(places.flatMap(({ at }) => (at ? [at] : [])));
  return { places, flows, bounds, projection, maximize: map.maximize };
}
