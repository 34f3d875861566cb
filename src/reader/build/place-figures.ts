// One field's figures for the places, matched by their names.
import type { Area } from "../../cells/area.ts";
import { ROLES } from "../../roles/roles.ts";
import { STATUS } from "../../solver/chain/types.ts";
import { nearestName } from "../names.ts";
import { nameAt } from "../sheet/labels.ts";
import { entriesFor, isMatrix, placeKeyOf, type Draft } from "./draft.ts";
import { BAD, type Bound, type Entries } from "./entries.ts";
import { Fault } from "./fault.ts";
import { otherEnd, type End } from "./roster.ts";

const MOST_WARNINGS = 3;

export type Source = readonly [entries: Entries, entry: number];

/** By the place's position in its roster. A place without a figure has none here. */
export class PlaceFigures {
  /** Added up over all slices. */
  readonly values = new Map<number, number>();
  readonly slices = new Map<number, Map<number, { figure: number; source: Source }>>();
  /** Where a figure is, or should be. */
  readonly sources = new Map<number, Source>();

  add(place: number, figure: number, slice: number, source: Source): void {
    const own = this.slices.get(slice) ?? new Map<number, { figure: number; source: Source }>();
    const before = own.get(place);
    this.slices.set(
      slice,
      own.set(place, { figure: (before?.figure ?? 0) + figure, source: before?.source ?? source }),
    );
    if (!this.values.has(place)) this.sources.set(place, source);
    this.values.set(place, (this.values.get(place) ?? 0) + figure);
  }

  moveTo(other: PlaceFigures, place: number): void {
    for (const [slice, own] of this.slices) {
      const found = own.get(place);
      if (found) other.add(place, found.figure, slice, found.source);
      own.delete(place);
    }
    this.values.delete(place);
  }

  /** In the first of the slices that has one. */
  cellOf(place: number, slices: readonly number[] = []): Area | undefined {
    const found =
      slices.map((slice) => this.slices.get(slice)?.get(place)?.source).find(Boolean) ?? this.sources.get(place);
    return found?.[0].cell(found[1]);
  }
}

export const isMargin = ({ field: { role } }: Entries): boolean =>
  role === "supply" || role === "demand" || role === "net-supply";

/** The places at one end, and no other, that no field of the role names. A stray name may be a slip for one of them. */
function unnamedBy(draft: Draft, { field }: Entries, end: End): string[] {
  const [roster, other] = [draft.rosters[end], draft.rosters[otherEnd(end)]];
  const named = new Set(
    entriesFor(draft, field.role).flatMap((one) => placeKeyOf(one)?.labels.names.map(roster.keyOf) ?? []),
  );
  return roster.names.filter((_, place) => !named.has(roster.keys[place]) && !other.idOf.has(roster.keys[place]));
}

/** A name with a figure that is no place at this end: a slip, a place without routes, or nothing that matters. */
function admit(draft: Draft, entries: Entries, end: End, position: number, suspects: () => string[]): number {
  const [{ book, rosters, remarks, reading }, { labels }] = [draft, placeKeyOf(entries) as Bound];
  const [name, area] = [nameAt(labels, position), labels.cellAt(position)];
  const isOpposite = rosters[otherEnd(end)].find(name) >= 0;
  function warn(text: string): void {
    if (remarks.filter(({ warning }) => warning).length < MOST_WARNINGS) remarks.push({ text, area, warning: true });
  }
  if (!isMargin(entries) && (isOpposite || !nearestName(name, suspects()))) {
    if (!isOpposite)
      warn(name === "" ? book.m.reader.noName(book.where(area)) : book.m.reader.unknownName(book.where(area), name));
    return -1;
  }
  if (name === "") throw new Fault(book.m.reader.noName(book.where(area)), area);
  const isJoined = isOpposite && (reading.hubs === true || entries.field.role === "net-supply");
  const others = isOpposite ? [] : suspects();
  if (!isJoined && (others.length > 0 || draft.routes.every(isMatrix))) {
    // If just one place lacks its figure, this may be another name for it.
    const candidates = isOpposite ? [] : others.length > 0 ? others : rosters[end].names;
    const near = others.length === 1 ? others[0] : nearestName(name, candidates);
    throw new Fault(book.m.reader.unknownName(book.where(area), name, near), area, { kind: "unknown", name, near });
  }
  if (!isJoined) warn(book.m.reader.noRoutes(book.where(area), name));
  return rosters[end].add(name, () => area);
}

/** @throws Fault unless a place's second figure adds up or only repeats the first. */
function isAdded({ book, reading }: Draft, name: string, first: Source, second: Source): boolean {
  const [{ m, where }, [entries, entry]] = [book, second];
  const { role, repeated, range } = entries.field;
  const isOneField = first[0] === entries;
  if (isOneField ? reading.addUp && isMargin(entries) && !repeated && range : ROLES[role].addsUp) return true;
  const [before, now] = [first, second].map(([own, at]) => ({
    cell: where(own.cell(at)) || own.cite(),
    value: own.figures[at],
  }));
  const isListedOnce = isOneField && isMargin(entries) && !repeated && range;
  if (before.value === now.value && !isListedOnce) return false;

  const bound = placeKeyOf(entries) as Bound;
  const byName = isOneField && !repeated;
  const cells = [first, second].flatMap(
    ([own, at]) => (byName ? bound.labels.cellAt(own.positionOf(bound, at)) : undefined) ?? own.cell(at) ?? [],
  );
  const text = byName
    ? m.reader.nameTwice(name, where(cells[0]), where(cells[1]))
    : m.reader.contradiction(name, role, now, before);
  throw new Fault(text, cells[1] ?? entries.cell(entry), { kind: "twice", field: entries.field, cells });
}

/**
 * Adds a field's figures for the places at one end. `share` gives the part of a figure that belongs there, or NaN if
 * the name is none of that end's.
 */
export function readAtPlaces(
  draft: Draft,
  entries: Entries,
  end: End,
  into: PlaceFigures,
  share: (figure: number, name: string) => number = (figure) => figure,
): void {
  const [{ book, slices }, roster, bound] = [draft, draft.rosters[end], placeKeyOf(entries) as Bound];
  const [{ labels }, { field, figures }] = [bound, entries];
  if (roster.twins && !roster.goesByPosition(labels)) {
    const [first, area] = roster.twins.map((place) => roster.cellOf(place));
    throw new Fault(book.m.reader.nameTwice(roster.names[roster.twins[1]], book.where(first), book.where(area)), area);
  }
  const [ids, sliceOf] = [roster.idsOf(labels), slices.of(entries)];
  const idle = field.role === "status" ? STATUS.free : 0;
  let suspects: string[] | undefined;
  for (let entry = 0; entry < entries.count; entry++) {
    const [position, given] = [entries.positionOf(bound, entry), figures[entry]];
    const [name, slice] = [nameAt(labels, position), sliceOf?.[entry] ?? 0];
    const figure = given === BAD ? BAD : share(given, name);
    let place = ids[position];
    // A table of all places has blanks or zeros for those of the other side.
    if (place < 0 && !Number.isNaN(figure) && figure !== idle) {
      place = roster.find(name);
      if (place < 0) place = admit(draft, entries, end, position, () => (suspects ??= unnamedBy(draft, entries, end)));
    }
    if (place < 0) continue;
    if (figure === BAD) throw entries.fault(entry, roster.names[place]);
    const before = into.slices.get(slice)?.get(place);
    // A long list repeats each figure many times.
    if (field.repeated && before?.source[0] === entries && before.figure === figure) continue;
    if (!into.sources.has(place)) into.sources.set(place, [entries, entry]);
    if (Number.isNaN(figure)) continue;
    if (!before || isAdded(draft, name, before.source, [entries, entry]))
      into.add(place, figure, slice, [entries, entry]);
  }
}
