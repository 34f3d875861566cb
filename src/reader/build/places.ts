// Every figure of the places.
import { ROLES, rolesFor, type Role } from "../../roles/roles.ts";
import { eachValue } from "../../solver/chain/figures.ts";
import { STATUS, type Layer } from "../../solver/chain/types.ts";
import { nearestName } from "../names.ts";
import { COORDINATES } from "./coordinates.ts";
import { entriesFor, isOnRoutes, placeKeyOf, type Draft } from "./draft.ts";
import { BAD, type Bound, type Entries } from "./entries.ts";
import { Fault } from "./fault.ts";
import { PlaceFigures, readAtPlaces } from "./place-figures.ts";
import { ENDS, FROM, MARGIN_AT, otherEnd, TO, type End } from "./roster.ts";

/** A role's figures at the sources and at the destinations. */
export type AtEnds = readonly [PlaceFigures, PlaceFigures];
export type Places = ReadonlyMap<Role, AtEnds>;

const READ_APART: readonly Role[] = ["rate", "net-supply", ...COORDINATES.flat()];

export const endsFor = (role: Role): End[] =>
  ({ to: [TO], either: [FROM, TO], from: [FROM] })[ROLES[role].end ?? "from"];

export const marginsIn = (found: Places): AtEnds => [
  (found.get("supply") as AtEnds)[FROM],
  (found.get("demand") as AtEnds)[TO],
];

/** Without any figure below 0, it is the supply of the places that only send and the demand of those that only receive. */
function readNetSupply(draft: Draft, entries: Entries, margins: AtEnds): void {
  const [{ book, rosters }, bound] = [draft, placeKeyOf(entries) as Bound];
  const isAt = (end: End, name: string): boolean => rosters[end].find(name) >= 0;
  const isSigned = entries.figures.some((figure) => figure < 0 && figure !== BAD);
  const nameOf = (entry: number): string => bound.labels.names[bound.labels.index[entries.positionOf(bound, entry)]];
  const unclear = isSigned
    ? -1
    : entries.figures.findIndex((figure, entry) => figure > 0 && ENDS.every((end) => isAt(end, nameOf(entry))));
  if (unclear >= 0)
    throw new Fault(
      book.m.reader.supplyOrDemand(book.where(entries.cell(unclear)), nameOf(unclear)),
      entries.cell(unclear),
    );
  const isDemand = new Set(bound.labels.names.filter((name) => isAt(TO, name)));
  for (const end of ENDS)
    readAtPlaces(draft, entries, end, margins[end], (figure, name) =>
      isSigned
        ? Math.max(0, end === FROM ? figure : -figure)
        : isDemand.has(name) === (end === TO)
          ? figure
          : 0 * figure,
    );
}

/** A figure for all holds at each place of its role that has none of its own. */
function readForAll(draft: Draft, entries: Entries, found: Places): void {
  const [{ rosters, slices, book, remarks }, { role, heading = "" }] = [draft, entries.field];
  const [atEnds, sliceOf] = [found.get(role) as AtEnds, slices.of(entries)];
  const has = (one: Role, end: End, place: number): boolean => found.get(one)?.[end].values.has(place) ?? false;
  for (const end of endsFor(role)) {
    const all = [...rosters[end].keys.entries()];
    // Hubs get no supply or demand this way.
    const alone = MARGIN_AT[end] === role ? all.filter(([, key]) => !rosters[otherEnd(end)].idOf.has(key)) : [];
    const keepsStock = ([place]: [number, string]): boolean =>
      Boolean(found.get("supply")?.[end].values.get(place)) ||
      has("opening-stock", end, place) ||
      has("max-stock", end, place);
    const places = role === "holding-cost" ? all.filter(keepsStock) : alone.length > 0 ? alone : all;
    const seen = new Map<number, number>();
    entries.figures.forEach((figure, entry) => {
      const slice = sliceOf?.[entry] ?? 0;
      if (figure === BAD) throw entries.fault(entry, heading);
      const [first, area] = [seen.get(slice) ?? entry, entries.cell(entry)];
      if (Number.isNaN(figure)) return;
      if (entries.figures[first] !== figure)
        throw new Fault(
          book.m.reader.nameTwice(heading || book.m.roles[role], book.where(entries.cell(first)), book.where(area)),
          area,
        );
      seen.set(slice, entry);
      for (const [place] of places)
        if (
          ![slice, 0].some((one) => atEnds[end].slices.get(one)?.get(place)?.source[0].keys.place) &&
          !atEnds[end].slices.get(slice)?.has(place)
        )
          atEnds[end].add(place, figure, slice, [entries, entry]);
    });
  }
  if (role === "holding-cost") remarks.push({ text: book.m.rules.stockAtSources(entries.cite()), area: entries.area });
}

export function readPlaces(draft: Draft): Places {
  const { rosters } = draft;
  const roles = rolesFor("place").filter((role) => !READ_APART.includes(role));
  const found = new Map(roles.map((role): [Role, AtEnds] => [role, [new PlaceFigures(), new PlaceFigures()]]));
  const own = entriesFor(draft, ...roles).filter((entries) => !isOnRoutes(entries));
  for (const entries of entriesFor(draft, "net-supply").filter(placeKeyOf))
    readNetSupply(draft, entries, marginsIn(found));
  for (const role of roles) {
    const atEnds = found.get(role) as AtEnds;
    for (const entries of entriesFor({ all: own }, role).filter(placeKeyOf)) {
      // A plant and a market may share a name. The figure is then the plant's, unless its key says otherwise.
      const ends = endsFor(role);
      const [first, second] = entries.keys.to ? ends.toReversed() : ends;
      const isSecond = (name: string): boolean => second !== undefined && rosters[first].find(name) < 0;
      readAtPlaces(draft, entries, first, atEnds[first]);
      if (second !== undefined)
        readAtPlaces(draft, entries, second, atEnds[second], (figure, name) => (isSecond(name) ? figure : NaN));
    }
  }
  // A place that nothing reaches can pass on only what it has, so without a supply its throughput is that.
  const [[throughput], [supply]] = [found.get("throughput") as AtEnds, marginsIn(found)];
  for (const place of [...throughput.values.keys()])
    if (!supply.values.has(place) && !rosters[TO].idOf.has(rosters[FROM].keys[place])) throughput.moveTo(supply, place);
  for (const entries of own
    .filter((one) => !placeKeyOf(one))
    .sort((a, b) => Number(a.field.role === "holding-cost") - Number(b.field.role === "holding-cost")))
    readForAll(draft, entries, found);

  // A rule that changes nothing is dropped, so that it does not ask for the optimum.
  function isThere([role, atEnds]: [Role, AtEnds]): boolean {
    const figures = (): number[] => atEnds.flatMap(({ values }) => [...values.values()]);
    if (role === "throughput") return figures().some(Number.isFinite);
    if (role === "status") return figures().some((status) => status !== STATUS.free);
    return MARGIN_AT.some((one) => one === role) || entriesFor({ all: own }, role).length > 0;
  }
  return new Map([...found].filter(isThere));
}

/** In a table by product, a site's fixed cost is often just repeated on each row. */
function paidOnce(draft: Draft, layers: readonly Layer[]): readonly Layer[] {
  if (layers.every(({ product }) => product === undefined)) return layers;
  const figures = new Map<string, number>();
  let isRepeated = true;
  for (const layer of layers)
    eachValue(layer, (place, cost) => {
      isRepeated &&= (figures.get(`${place} ${layer.period}`) ?? cost) === cost;
      figures.set(`${place} ${layer.period}`, cost);
    });
  const [entries] = entriesFor(draft, "fixed-cost");
  draft.remarks.push({
    text: draft.book.m.rules[isRepeated ? "paidOnce" : "paidForEach"](entries.cite()),
    area: entries.area,
  });
  return isRepeated ? layers.map((layer) => ({ ...layer, product: undefined })) : layers;
}

/** Where one table says what a place makes and another how much in all, it makes nothing else. */
function onlyListed(draft: Draft, layers: readonly Layer[]): readonly Layer[] {
  const areKeyed = entriesFor(draft, "supply").map((entries) => draft.slices.has(entries, "product"));
  if (!areKeyed.includes(true) || !areKeyed.includes(false)) return layers;
  const at = [...new Set(layers.flatMap((layer) => (layer.product === undefined ? [] : Array.from(layer.at ?? []))))];
  return [
    ...(draft.slices.names.product ?? []).map((_, product) => ({ product, at, values: at.map(() => 0) })),
    ...layers,
  ];
}

/** @throws Fault for a product that has a demand, but neither a supply nor an opening stock. */
function checkSupplied(draft: Draft, all: ReadonlyMap<Role, readonly Layer[]>): void {
  const [{ slices, book }, products] = [draft, draft.slices.names.product];
  const productsIn = (roles: readonly Role[], test: (units: number | null) => boolean): (number | undefined)[] =>
    roles
      .flatMap((role) => all.get(role) ?? [])
      .flatMap(({ values, product }) => (Array.from(values).some(test) ? [product] : []));
  const [supplied, listed] = [Boolean, () => true].map((test) => productsIn(["supply", "opening-stock"], test));
  const missing = productsIn(["demand"], Boolean).find((product) => !listed.includes(product));
  if (!products || supplied.includes(undefined) || missing === undefined) return;
  const [name, area] = [
    products[missing],
    slices.cellOf("product", missing, entriesFor(draft, "demand", "net-supply")),
  ];
  const near = nearestName(
    name,
    supplied.map((product) => products[product ?? 0]),
  );
  throw new Fault(book.m.rules.unsupplied(book.where(area), name, near), area, { kind: "unknown", name, near });
}

/** By place. `placeOf` gives the place for a position at each end. */
export function placeLayers(draft: Draft, found: Places, placeOf: readonly Int32Array[]): Map<Role, readonly Layer[]> {
  const { book, slices } = draft;
  const products = slices.names.product;
  const all = new Map<Role, readonly Layer[]>();
  for (const [role, atEnds] of found) {
    const layers = ([TO, FROM] as End[]).flatMap((end) =>
      [...atEnds[end].slices].flatMap(([slice, own]): Layer[] => {
        const keys = slices.keysOf(slice);
        const isVague = products && ROLES[role].needsProduct && keys.product === undefined;
        if (isVague || (role === "opening-stock" && keys.period)) {
          const [entries, entry] = [...own.values()].find(({ figure }) => figure > 0)?.source ?? [];
          const area = (isVague && entries?.nameCell("product", entry ?? 0)) || entries?.cell(entry ?? 0);
          const [cell, { rules }] = [book.where(area), book.m];
          if (entries)
            throw new Fault(isVague ? rules.needsProduct(cell, products) : rules.onlyFirst(cell), area, {
              kind: "blank-key",
            });
          return [];
        }
        const at = Int32Array.from(own.keys(), (place) => placeOf[end][place]);
        return [{ ...keys, at, values: Float64Array.from(own.values(), ({ figure }) => figure) }];
      }),
    );
    all.set(
      role,
      role === "fixed-cost" ? paidOnce(draft, layers) : role === "supply" ? onlyListed(draft, layers) : layers,
    );
  }
  checkSupplied(draft, all);
  return all;
}
