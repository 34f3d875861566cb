// One field's figures for the lanes, as a layer for each product and period that has its own.
import { enclose, type Area } from "../../cells/area.ts";
import { ROLES } from "../../roles/roles.ts";
import type { Layer, Slice } from "../../solver/chain/types.ts";
import { nearestName, spellingOf } from "../names.ts";
import { isMatrix, isOnRoutes, placeKeyOf, type Draft } from "./draft.ts";
import { BAD, type Entries } from "./entries.ts";
import { Fault } from "./fault.ts";
import { laneName, placesAt, type Lanes } from "./lanes.ts";
import { END_KEYS, ENDS, FROM, TO } from "./roster.ts";

export interface RouteFigures {
  readonly entries: Entries;
  readonly layers: readonly Layer[];
  /** The entry that a lane has its figure from, or -1. Without a slice that holds, any will do. */
  readonly entryOf: (lane: number, slice?: Partial<Slice>) => number;
  /** It has a figure for a route that the problem lacks. */
  readonly hasStrays?: boolean;
}

type Visit = (lane: number, entry: number) => void;

const routeOf = (entries: Entries, entry: number): string =>
  END_KEYS.map((key) => entries.nameOf(key, entry)).join(" → ");

/** In a list, the cells with the route's ends. */
export function rowOf(entries: Entries, entry: number): Area | undefined {
  const [from, to] = END_KEYS.map((key) => entries.nameCell(key, entry));
  return from && to?.sheet === from.sheet && !isMatrix(entries) ? enclose(from, to) : entries.cell(entry);
}

/** Whether the entries are the lanes, one by one. That is the fast way. */
function isInOrder({ rosters }: Draft, lanes: Lanes, entries: Entries): boolean {
  if (entries.count !== lanes.count || !isOnRoutes(entries)) return false;
  function isCounting(numbers: Int32Array | undefined): boolean {
    if (!numbers) return false;
    for (let k = 0; k < numbers.length; k++) if (numbers[k] !== k) return false;
    return true;
  }
  if (lanes.ends) return isCounting(lanes.made.get(entries));
  const [from, to] = ENDS.map((end) => entries.keys[END_KEYS[end]]?.labels);
  return isMatrix(entries) && isCounting(from && rosters[FROM].idsOf(from)) && isCounting(to && rosters[TO].idsOf(to));
}

/** @throws Fault if a figure for a route that does not exist is likely to be a slip. */
function checkStray(draft: Draft, entries: Entries, entry: number): void {
  const [{ m, where }, { role }, figure] = [draft.book, entries.field, entries.figures[entry]];
  const [area, route] = [entries.cell(entry), routeOf(entries, entry)];
  if (role === "current")
    return void draft.remarks.push({
      text: m.coordinates.uncostedToday(`${where(area)} (${route})`),
      area,
      warning: true,
    });
  const end = ENDS.find((one) => draft.rosters[one].find(entries.nameOf(END_KEYS[one], entry)) < 0);
  if (end !== undefined) {
    const [name, cell] = [entries.nameOf(END_KEYS[end], entry), entries.nameCell(END_KEYS[end], entry)];
    const near = nearestName(name, draft.rosters[end].names);
    // A list of limits may be kept for more places than are planned, but a name that nearly matches is a slip.
    const isKnown = draft.rosters.some((roster) => roster.find(name) >= 0);
    if (role === "minimum" || (!isKnown && (near ?? isMatrix(entries))))
      throw new Fault(m.reader.unknownName(where(cell), name, near), cell, { kind: "unknown", name, near });
  }
  if (role === "minimum" && figure > 0) throw new Fault(m.refusal.minimumAboveLimit(`${where(area)} (${route})`), area);
}

/** Visits each lane that an entry with both ends is about. Says whether some figure is for none. */
function visitByEnds(draft: Draft, lanes: Lanes, entries: Entries, visit: Visit): boolean {
  const made = lanes.made.get(entries);
  if (made) return (made.forEach((lane, entry) => lane >= 0 && visit(lane, entry)), false);
  const [{ m, where }, { role }, { modes }] = [draft.book, entries.field, lanes];
  const [from, to] = ENDS.map((end) => placesAt(draft, entries, end));
  // A bound or a charge could as well be for all modes together.
  const holdsForEachMode = !ROLES[role].isShared && role !== "truck-cost" && role !== "current";
  const known = new Set(modes?.map(spellingOf));
  let hasStrays = false;
  entries.figures.forEach((figure, entry) => {
    const [first, mode] = [
      from[entry] < 0 || to[entry] < 0 ? -1 : lanes.find(from[entry], to[entry]),
      modes ? entries.nameOf("mode", entry) : "",
    ];
    const isGiven = !Number.isNaN(figure);
    if (first < 0 && isGiven && figure !== ROLES[role].blank) {
      checkStray(draft, entries, entry);
      hasStrays = true;
    }
    if (first < 0) return;
    if (isGiven && mode !== "" && !known.has(spellingOf(mode)))
      throw new Fault(
        m.rules.unknownMode(where(entries.nameCell("mode", entry)), mode),
        entries.nameCell("mode", entry),
      );
    if (isGiven && mode === "" && lanes.next(first) >= 0 && !holdsForEachMode)
      throw new Fault(m.rules.needsMode(where(entries.cell(entry)), routeOf(entries, entry)), entries.cell(entry));
    for (let lane = first; lane >= 0; lane = lanes.next(lane))
      if (mode === "" || spellingOf(modes?.[lane] ?? "") === spellingOf(mode)) visit(lane, entry);
  });
  return hasStrays;
}

/** Visits each lane that an entry with one end, or none, is about. */
function visitAll({ rosters }: Draft, lanes: Lanes, entries: Entries, visit: Visit): void {
  const [bound, end] = [placeKeyOf(entries), entries.keys.to ? TO : FROM];
  const places = bound ? entries.spread(bound, rosters[end].idsOf(bound.labels)) : new Int32Array(entries.count);
  const byPlace = new Map<number, number[]>();
  const seen = new Set<string>();
  places.forEach((place, entry) => {
    // The names may be those of a long list, with one figure for them all.
    const id = [
      place,
      entries.figures[entry],
      ...(["product", "period", "mode"] as const).map((key) => entries.nameOf(key, entry)),
    ].join("\0");
    if (seen.size < seen.add(id).size && !byPlace.get(place)?.push(entry)) byPlace.set(place, [entry]);
  });
  const modes = entries.keys.mode && Array.from(places, (_, entry) => spellingOf(entries.nameOf("mode", entry)));
  for (let lane = 0; lane < lanes.count; lane++)
    for (const entry of byPlace.get(bound ? lanes.endOf(end, lane) : 0) ?? [])
      if (!modes?.[entry] || modes[entry] === spellingOf(lanes.modes?.[lane] ?? "")) visit(lane, entry);
}

/**
 * A blank cell gives `blank`. A rate is kept even if it is BAD, since a closed route needs none.
 *
 * @throws Fault for a bad cell, a name that is a slip, or a route that is listed twice.
 */
export function readOnRoutes(draft: Draft, lanes: Lanes, entries: Entries, blank = NaN): RouteFigures {
  const [{ book, slices }, { field, figures }] = [draft, entries];
  const sliceOf = slices.of(entries);
  const keepsBad = field.role === "rate" && entries.count > 1;
  if (!sliceOf && isInOrder(draft, lanes, entries)) {
    let values = figures;
    for (let lane = entries.isPlain ? figures.length : 0; lane < figures.length; lane++) {
      if (figures[lane] > BAD) continue;
      if (figures[lane] === BAD && !keepsBad) throw entries.fault(lane, laneName(draft, lanes, lane));
      if (figures[lane] !== BAD && !Number.isNaN(blank))
        (values = values === figures ? figures.slice() : values)[lane] = blank;
    }
    return { entries, layers: [{ values }], entryOf: (lane) => lane };
  }

  // For each slice, each lane's entry from 1. Many slices with few routes each must not take room for all routes.
  const isSparse = sliceOf && isOnRoutes(entries) && new Set(sliceOf).size * lanes.count > 8 * entries.count;
  const bySlice = new Map<number, Int32Array | Record<number, number>>();
  const isListing = draft.routes.includes(entries);
  function take(lane: number, entry: number): void {
    const slice = sliceOf?.[entry] ?? 0;
    let own = bySlice.get(slice);
    if (!own) bySlice.set(slice, (own = isSparse ? {} : new Int32Array(lanes.count)));
    const [first, figure] = [(own[lane] || 0) - 1, figures[entry]];
    const about = (): string =>
      isOnRoutes(entries) ? laneName(draft, lanes, lane) : field.heading || book.m.roles[field.role];
    if (figure === BAD && !keepsBad) throw entries.fault(entry, about());
    if (first < 0 || Number.isNaN(figures[first])) return void (own[lane] = entry + 1);
    if (Number.isNaN(figure) || (figure === figures[first] && !isListing)) return;
    const cells = [first, entry].flatMap((one) => rowOf(entries, one) ?? []);
    const text = (isOnRoutes(entries) ? book.m.reader.routeTwice : book.m.reader.nameTwice)(
      about(),
      book.where(cells[0]),
      book.where(cells[1]),
    );
    throw new Fault(text, cells[1], { kind: "twice", field, cells });
  }
  const hasStrays = isOnRoutes(entries)
    ? visitByEnds(draft, lanes, entries, take)
    : void visitAll(draft, lanes, entries, take);

  const valueOf = (entry: number): number => (entry < 0 ? NaN : Number.isNaN(figures[entry]) ? blank : figures[entry]);
  const layers = [...bySlice].map(([slice, own]): Layer => {
    const at = own instanceof Int32Array ? undefined : Int32Array.from(Object.keys(own), Number);
    const values = new Float64Array(at?.length ?? lanes.count);
    for (let k = 0; k < values.length; k++) values[k] = valueOf(own[at ? at[k] : k] - 1);
    return { ...slices.keysOf(slice), ...(at && { at }), values };
  });
  const entryOf: RouteFigures["entryOf"] = (lane, slice) =>
    ([...slices.fallbacks(slice), ...bySlice.keys()].map((one) => bySlice.get(one)?.[lane]).find(Boolean) ?? 0) - 1;
  return { entries, layers, entryOf, hasStrays };
}
