// Every figure of the places but their supply and demand.
import { UserError } from "../../cells/user-error.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import { eachValue } from "../../solver/chain/figures.ts";
import type { Layer, PlaceFigure } from "../../solver/chain/types.ts";
import { endsFor } from "../roles/further.ts";
import { FROM, placeUses, TO, usesOf, type End } from "../roles/layout.ts";
import type { Margins } from "./margin-figures.ts";
import { PlaceFigures, readPlaceField, type Draft } from "./place-figures.ts";
import { readSetting } from "./settings.ts";

const FURTHER = [
  "unit-cost",
  "throughput",
  "fixed-cost",
  "status",
  "min-if-open",
  "penalty",
  "opening-stock",
  "max-stock",
  "holding-cost",
  "max-distance",
] as const;

/** A role's figures at the sources and at the destinations. */
export type AtEnds = readonly [PlaceFigures, PlaceFigures];

/** A place that nothing reaches can pass on only what it has, so without a supply its throughput is that. */
function takeAsSupply({ layout, rosters }: Draft, throughput: PlaceFigures, supply: PlaceFigures): void {
  for (const place of [...throughput.values.keys()])
    if (!supply.values.has(place) && !layout.ends[TO].has(rosters[FROM].keys[place])) throughput.moveTo(supply, place);
}

export function readPlaces(draft: Draft, [supply, demand]: Margins): Map<PlaceFigure, AtEnds> {
  const { layout, rosters } = draft;
  const found = new Map<PlaceFigure, AtEnds>([
    ["supply", [supply, new PlaceFigures()]],
    ["demand", [new PlaceFigures(), demand]],
  ]);
  const namesOf = (role: Role): unknown[] =>
    placeUses(layout, role).map(({ field }) => JSON.stringify(field.labels.cellOf(0)));
  for (const role of FURTHER) {
    const atEnds = [new PlaceFigures(), new PlaceFigures()] as const;
    for (const use of placeUses(layout, role)) {
      // A plant and a market may share a name. The figure is then the plant's, unless it stands with the demand alone.
      const { fits, labels } = use.field;
      const own = JSON.stringify(labels.cellOf(0));
      const isOfDemand = fits
        ? layout.stages.some(({ sides }) => sides[TO] === fits[0])
        : namesOf("demand").includes(own) && !namesOf("supply").includes(own);
      const [first, second] = endsFor(role).length === 1 ? endsFor(role) : isOfDemand ? [TO, FROM] : [FROM, TO];
      readPlaceField(draft, use, first, atEnds[first]);
      if (second !== undefined && !fits)
        readPlaceField(draft, use, second, atEnds[second], undefined, (key) => !rosters[first].idOf.has(key));
    }
    if (role === "throughput") takeAsSupply(draft, atEnds[FROM], supply);
    if (
      atEnds.some(({ values }) => values.size > 0) ||
      (role !== "throughput" && usesOf(layout, role).length > 0) ||
      draft.context.input.given?.[role] !== undefined
    )
      found.set(role, atEnds);
  }
  return found;
}

/** In a table by product, a site's fixed cost is often just repeated on each row. */
function paidOnce({ context, layout }: Draft, layers: readonly Layer[]): readonly Layer[] {
  if (layers.every(({ product }) => product === undefined)) return layers;
  const figures = new Map<string, number>();
  let isRepeated = true;
  for (const layer of layers)
    eachValue(layer, (place, cost) => {
      isRepeated &&= (figures.get(`${place} ${layer.period}`) ?? cost) === cost;
      figures.set(`${place} ${layer.period}`, cost);
    });
  const [{ field }] = usesOf(layout, "fixed-cost");
  context.remarks.push({
    text: context.m.rules[isRepeated ? "paidOnce" : "paidForEach"](context.cite(field)),
    area: field.area,
  });
  return isRepeated ? layers.map((layer) => ({ ...layer, product: undefined })) : layers;
}

/** Where one table says what a place makes and another how much in all, it makes nothing else. */
function onlyListed({ layout, keys }: Draft, layers: readonly Layer[]): readonly Layer[] {
  const areKeyed = usesOf(layout, "supply").map(({ field }) => keys.has(field, "product"));
  if (!areKeyed.includes(true) || !areKeyed.includes(false)) return layers;
  const at = [...new Set(layers.flatMap((layer) => (layer.product === undefined ? [] : Array.from(layer.at ?? []))))];
  return [...(keys.names.product ?? []).map((_, product) => ({ product, at, values: at.map(() => 0) })), ...layers];
}

/** By place, with the settings for all places first. `placeOf` gives the place for a position at each end. */
export function placeLayers(
  draft: Draft,
  found: ReadonlyMap<PlaceFigure, AtEnds>,
  placeOf: readonly Int32Array[],
  count: number,
): Map<PlaceFigure, readonly Layer[]> {
  const { context, layout, keys } = draft;
  const { rules } = context.m;
  const all = new Map<PlaceFigure, readonly Layer[]>();
  function holders(): number[] {
    const places = new Set<number>();
    for (const role of ["supply", "opening-stock", "max-stock"] as const)
      for (const layer of all.get(role) ?? [])
        eachValue(layer, (place, units) => (units > 0 || role !== "supply") && places.add(place));
    return [...places];
  }
  function refuse(
    role: PlaceFigure,
    isFaulty: (slice: ReturnType<typeof keys.keysOf>) => boolean,
    text: (cell: string) => string,
  ): void {
    for (const figures of found.get(role) ?? [])
      for (const [slice, own] of figures.slices)
        for (const [place, units] of isFaulty(keys.keysOf(slice)) ? own : []) {
          const area = figures.cellOf(place, [slice]);
          if (units > 0) throw new UserError(text(context.where(area)), { area });
        }
  }
  const products = keys.names.product;
  for (const role of products ? (["demand", "opening-stock"] as const) : [])
    refuse(
      role,
      ({ product }) => product === undefined,
      (cell) => rules.needsProduct(cell, products ?? []),
    );
  refuse("opening-stock", ({ period = 0 }) => period > 0, rules.onlyFirst);

  for (const [role, atEnds] of found) {
    const settings = ROLES[role].keys.includes("setting") ? readSetting(draft, role) : [];
    const at =
      settings.length === 0
        ? []
        : role === "holding-cost"
          ? holders()
          : Array.from({ length: count }, (_, place) => place);
    const { field } = usesOf(layout, role).find((use) => use.field.keys === "setting") ?? {};
    if (field && role === "holding-cost")
      context.remarks.push({ text: rules.stockAtSources(context.cite(field)), area: field.area });
    const own = ([TO, FROM] as End[]).flatMap((end) =>
      [...atEnds[end].slices].map(([slice, figures]): Layer => {
        const entries = [...figures];
        return {
          ...keys.keysOf(slice),
          at: Int32Array.from(entries, ([k]) => placeOf[end][k]),
          values: Float64Array.from(entries, ([, figure]) => figure),
        };
      }),
    );
    const isIdle = ({ product, period = 0 }: Layer): boolean =>
      ((role === "demand" || role === "opening-stock") && products !== undefined && product === undefined) ||
      (role === "opening-stock" && period > 0);
    const layers = [
      ...settings.map(({ slice, figure }) => ({ ...keys.keysOf(slice), at, values: at.map(() => figure) })),
      ...own.filter((layer) => !isIdle(layer)),
    ];
    all.set(
      role,
      role === "fixed-cost" ? paidOnce(draft, layers) : role === "supply" ? onlyListed(draft, layers) : layers,
    );
  }
  return all;
}

/** @throws UserError for a product that has a demand, but neither a supply nor an opening stock. */
export function checkSupplied({ keys }: Draft, all: ReadonlyMap<PlaceFigure, readonly Layer[]>): void {
  const productsIn = (roles: readonly PlaceFigure[], test: (units: number | null) => boolean): (number | undefined)[] =>
    roles
      .flatMap((role) => all.get(role) ?? [])
      .filter(({ values }) => Array.from(values).some(test))
      .map(({ product }) => product);
  if (!keys.names.product) return;
  const supplied = productsIn(["supply", "opening-stock"], Boolean);
  const missing = supplied.includes(undefined)
    ? undefined
    : productsIn(["demand"], Boolean).find(
        (product) => !productsIn(["supply", "opening-stock"], () => true).includes(product),
      );
  if (missing !== undefined)
    throw keys.unsupplied(
      missing,
      supplied.filter((product) => product !== undefined),
    );
}
