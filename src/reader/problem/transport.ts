// What a unit costs on each route of a stage: one field, several parts, or a distance times a rate.
import { UserError } from "../../cells/user-error.ts";
import { sliceNames } from "../../problem/problem.ts";
import { says } from "../../roles/heading.ts";
import { ALL, Figures } from "../../solver/chain/figures.ts";
import type { Layer, Slice } from "../../solver/chain/types.ts";
import type { RouteField } from "../fields/field.ts";
import { FROM, TO, usesOf, type Stage, type Use } from "../roles/layout.ts";
import { badCell } from "./faults.ts";
import type { Lanes } from "./lanes.ts";
import { PlaceFigures, readPlaceField, type Draft } from "./place-figures.ts";
import { readRouteLayers, settingLayers, type RouteLayers } from "./route-layers.ts";

export const routeUses = (
  { layout }: Pick<Draft, "layout">,
  stage: Stage,
  ...roles: Use["role"][]
): Use<RouteField>[] =>
  usesOf(layout, ...roles).filter((use): use is Use<RouteField> => use.stage === stage && use.field.keys === "route");

interface Rates {
  readonly layers: readonly Layer[];
  readonly use?: Use;
  readonly cellOf?: RouteLayers["cellOf"];
}

export function readRates(draft: Draft, lanes: Lanes, distances: RouteLayers): Rates {
  const use = usesOf(draft.layout, "rate").find((one) => one.stage === lanes.stage);
  const field = use?.field;
  if (use && field?.keys === "route") {
    const [{ at, values }] = distances.layers;
    // On a closed route, the rate may be a mark as well.
    return {
      use,
      ...readRouteLayers(draft, { ...use, field }, lanes, (entry) => !at && Number.isFinite(values[entry])),
    };
  }
  if (!use || field?.keys !== "place")
    return {
      use,
      layers: use || draft.context.input.given?.rate !== undefined ? settingLayers(draft, "rate", lanes, use) : [],
    };
  const [bySource, [from]] = [new PlaceFigures(), lanes.ends()];
  readPlaceField(draft, { ...use, field }, FROM, bySource);
  const layers = [...bySource.slices].map(([slice, own]) => ({
    ...draft.keys.keysOf(slice),
    values: Float64Array.from(from, (place) => own.get(place) ?? NaN),
  }));
  return { use, layers, cellOf: (lane) => bySource.cellOf(from[lane]) };
}

function noRate(
  { context, rosters, keys }: Draft,
  lanes: Lanes,
  { field }: Use,
  rates: Rates,
  distances: RouteLayers,
  lane: number,
  slice: Partial<Slice>,
): UserError {
  const { m, where, cite } = context;
  const [from, to] = lanes.ends().map((ends, end) => rosters[end === 0 ? FROM : TO].names[ends[lane]]);
  const named = [
    ...sliceNames({ products: keys.names.product, periods: keys.names.period }, slice),
    lanes.modes?.names[lane] ?? [],
  ].flat();
  if (field.keys === "setting" || named.length > 0)
    return new UserError(m.rules.noFigureFor(cite(field), [`${from} → ${to}`, ...named].join(", ")), {
      area: field.area,
    });
  const [cell, area] = [field.keys === "place" ? rates.cellOf?.(lane) : undefined, distances.cellOf(lane)];
  return cell
    ? badCell(context, field.cells, cell, "rate", from)
    : new UserError(m.reader.noEntry(where(area), from, "rate", where(field.area)), { area });
}

/** The products and periods that some figures tell apart. */
export function slicesIn({ keys }: Pick<Draft, "keys">, all: readonly Figures[]): Partial<Slice>[] {
  const each = (names: string[] | undefined, isKeyed: boolean): (number | undefined)[] =>
    isKeyed && names ? [...names.keys()] : [undefined];
  return each(
    keys.names.product,
    all.some(({ byProduct }) => byProduct),
  ).flatMap((product) =>
    each(
      keys.names.period,
      all.some(({ byPeriod }) => byPeriod),
    ).map((period) => ({ product, period })),
  );
}

/** A route without a figure is closed, unless it has `trucks`. */
export function transportCosts(
  draft: Draft,
  lanes: Lanes,
  read: (use: Use<RouteField>) => RouteLayers,
  trucks: readonly Layer[],
): readonly Layer[] {
  const uses = routeUses(draft, lanes.stage, "cost", "distance");
  const found = uses.map((use) => ({
    use,
    own: read(use),
    rates: use.role === "distance" ? readRates(draft, lanes, read(use)) : undefined,
  }));
  const isRated = ({ rates }: (typeof found)[number]): boolean =>
    rates !== undefined && (rates.use !== undefined || rates.layers.length > 0);
  if (found.length === 1 && trucks.length === 0 && !isRated(found[0])) return found[0].own.layers;

  const blank = new Float64Array(lanes.count).fill(NaN);
  const byTruck = new Figures(trucks, blank);
  const parts = found.map((part) => ({
    ...part,
    figures: new Figures(part.own.layers, blank),
    factors: isRated(part) ? new Figures(part.rates?.layers ?? [], blank) : undefined,
    // Where there is no toll, the route is open all the same.
    isExtra:
      says(part.use.field.heading, "surcharge") &&
      (trucks.length > 0 || !uses.every((use) => says(use.field.heading, "surcharge"))),
  }));
  return slicesIn(draft, [
    byTruck,
    ...parts.flatMap(({ figures, factors }) => (factors ? [figures, factors] : [figures])),
  ]).map((slice) => {
    const of = (figures: Figures): Float64Array => figures.each(slice.product ?? ALL, slice.period ?? ALL);
    const hasTruck = of(byTruck);
    const values = parts.some(({ isExtra }) => !isExtra)
      ? new Float64Array(lanes.count)
      : hasTruck.map((cost) => (cost >= 0 ? 0 : Infinity));
    for (const { own, rates, figures, factors, isExtra } of parts) {
      const [given, factor] = [of(figures), factors && of(factors)];
      for (let lane = 0; lane < values.length; lane++) {
        const figure = given[lane];
        if (!Number.isFinite(figure))
          values[lane] += isExtra || (Number.isNaN(figure) && hasTruck[lane] >= 0) ? 0 : Infinity;
        else if (factor && rates?.use && !Number.isFinite(factor[lane]))
          throw noRate(draft, lanes, rates.use, rates, own, lane, slice);
        else values[lane] += factor ? figure * factor[lane] : figure;
      }
    }
    return { ...slice, values };
  });
}
