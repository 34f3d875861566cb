// Every figure of the routes, over all stages.
import type { Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import type { OnRoutes } from "../../problem/problem.ts";
import type { Role } from "../../roles/roles.ts";
import { ALL, Figures } from "../../solver/chain/figures.ts";
import type { Layer, Slice } from "../../solver/chain/types.ts";
import { added } from "../blocks/sums.ts";
import type { RouteField } from "../fields/field.ts";
import { FROM, TO, usesOf, type Use } from "../roles/layout.ts";
import { entryArea, type Lanes } from "./lanes.ts";
import { moved } from "../build/layers.ts";
import type { Draft } from "./place-figures.ts";
import { readRouteLayers, settingLayers, type RouteLayers } from "./route-layers.ts";
import { readRates, routeUses, slicesIn, transportCosts } from "./transport.ts";

const FURTHER = ["limit", "minimum", "charge", "status", "min-if-used", "truck-cost", "truck-size", "current"] as const;

export interface Routes {
  readonly figures: ReadonlyMap<OnRoutes, readonly Layer[]>;
  readonly cellOf: (role: Role, lanes: Lanes, lane: number, slice?: Partial<Slice>) => Area | undefined;
}

/** One stage after the other. */
function joined(stages: readonly (readonly Layer[])[], all: readonly Lanes[]): readonly Layer[] {
  if (stages.length === 1) return stages[0];
  return stages.flatMap((layers, k) => {
    const start = added(all.slice(0, k).map(({ count }) => count));
    return layers.map((layer) => moved(layer, (lane) => start + lane));
  });
}

/** A route without a distance could be too long, or not. */
function checkDistances(
  draft: Draft,
  lanes: Lanes,
  costs: readonly Layer[],
  distances: readonly Layer[],
  { field }: Use,
): void {
  const blank = new Float64Array(lanes.count).fill(NaN);
  const both = [costs, distances].map((layers) => new Figures(layers, blank));
  for (const { product = ALL, period = ALL } of slicesIn(draft, both)) {
    const [cost, distance] = both.map((figures) => figures.each(product, period));
    const lane = cost.findIndex((figure, one) => figure < Infinity && Number.isNaN(distance[one]));
    if (lane < 0) continue;
    const { context, rosters } = draft;
    const [area, [from, to]] = [entryArea(lanes.stage, lanes.keyed?.entryOf[lane] ?? lane), lanes.ends()];
    const route = `${rosters[FROM].names[from[lane]]} → ${rosters[TO].names[to[lane]]} (${context.where(area)})`;
    throw new UserError(context.m.rules.noFigureFor(context.cite(field), route), { area });
  }
}

export function readRoutes(draft: Draft, all: readonly Lanes[]): Routes {
  const { context, layout } = draft;
  const known = new Map<Use, RouteLayers>();
  const reader = (lanes: Lanes) => (use: Use<RouteField>) => {
    if (!known.has(use)) known.set(use, readRouteLayers(draft, use, lanes));
    return known.get(use) as RouteLayers;
  };
  const ownLayers = (role: Role, lanes: Lanes): Layer[] =>
    routeUses(draft, lanes.stage, role).flatMap((use) => reader(lanes)(use).layers);
  const costs = all.map((lanes) => transportCosts(draft, lanes, reader(lanes), ownLayers("truck-cost", lanes)));
  const figures = new Map<OnRoutes, readonly Layer[]>([["cost", joined(costs, all)]]);

  const hasTrucks = usesOf(layout, "truck-cost").length > 0;
  for (const role of FURTHER.filter((one) => hasTrucks || one !== "truck-size")) {
    const layers = joined(
      all.map((lanes) => [...settingLayers(draft, role, lanes), ...ownLayers(role, lanes)]),
      all,
    );
    if (layers.length > 0) figures.set(role, layers);
  }
  if (draft.unknownToday.length > 0 || !figures.get("current")?.some(({ values }) => Array.from(values).some(Boolean)))
    figures.delete("current");

  const isReached = usesOf(layout, "max-distance").length > 0 || context.input.given?.["max-distance"] !== undefined;
  const isChanged = context.input.keepsDistances;
  const [distances, rates] = [0, 1].map(() => all.map((): readonly Layer[] => []));
  all.forEach((lanes, k) => {
    const use =
      isReached || isChanged
        ? (layout.uses.find(({ role, stage }) => role === "distance" && stage === lanes.stage) as
            Use<RouteField> | undefined)
        : undefined;
    if (!use) return;
    const found = readRouteLayers(draft, use, lanes);
    if (isReached) checkDistances(draft, lanes, costs[k], found.layers, use);
    const given = use.isAside ? [] : readRates(draft, lanes, found).layers;
    [distances[k], rates[k]] = [
      found.layers,
      given.length > 0 || use.isAside ? given : [{ values: new Float64Array(lanes.count).fill(1) }],
    ];
  });
  if (distances.flat().length > 0) figures.set("distance", joined(distances, all));
  if (isChanged && rates.flat().length > 0) figures.set("rate", joined(rates, all));
  return {
    figures,
    cellOf(role, lanes, lane, slice) {
      const uses = routeUses(
        draft,
        lanes.stage,
        ...(role === "cost" ? (["cost", "distance", "truck-cost"] as const) : [role]),
      );
      const cells = uses
        .toSorted((a, b) => Number(a.role === "truck-cost") - Number(b.role === "truck-cost"))
        .map((use) => known.get(use)?.cellOf(lane, slice));
      return cells.find(Boolean);
    },
  };
}
