// Reads a figure for each place, matching the names.
import type { Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { says } from "../../roles/heading.ts";
import { ROLES } from "../../roles/roles.ts";
import { STATUS } from "../../solver/chain/types.ts";
import { CLOSED, EMPTY, FIGURE, spot } from "../sheet/cells.ts";
import type { Context } from "../context.ts";
import { entryCell, entryFigure, entryKind, nameAt, type PlaceField } from "../fields/field.ts";
import { isRepeated } from "../fields/list-table.ts";
import { isNegativeHeading, statusOf } from "../sheet/status.ts";
import { nearestName } from "../names.ts";
import type { Layout } from "../roles/assign.ts";
import { keysAt, type End, type Use } from "../roles/layout.ts";
import type { Points } from "./coordinates.ts";
import { badCell, fits, keyAnswers } from "./faults.ts";
import type { Keys, Part } from "./keys.ts";
import type { Rosters } from "./roster.ts";

const MOST_WARNINGS = 3;

/** By the place's position in its roster. A place without a figure has none here. */
export class PlaceFigures {
  /** Added up over all slices. */
  readonly values = new Map<number, number>();
  readonly slices = new Map<number, Map<number, number>>();
  /** Where the figure is, or should be. */
  readonly entries = new Map<number, readonly [PlaceField, entry: number]>();
  private readonly keyedEntries = new Map<string, readonly [PlaceField, entry: number]>();

  /** Only costs that the user chose to add up come from several fields. */
  add(place: number, figure: number, slice = 0, entry?: readonly [PlaceField, number]): void {
    const own = this.slices.get(slice) ?? new Map<number, number>();
    this.slices.set(slice, own.set(place, (own.get(place) ?? 0) + figure));
    this.values.set(place, (this.values.get(place) ?? 0) + figure);
    if (entry) this.entries.set(place, entry);
    if (entry && slice > 0) this.keyedEntries.set(`${slice} ${place}`, entry);
  }

  moveTo(other: PlaceFigures, place: number): void {
    for (const [slice, own] of this.slices) {
      const figure = own.get(place);
      if (figure !== undefined)
        other.add(place, figure, slice, this.keyedEntries.get(`${slice} ${place}`) ?? this.entries.get(place));
      own.delete(place);
    }
    this.values.delete(place);
  }

  /** In the first of the slices that has one. */
  cellOf(place: number, slices: readonly number[] = []): Area | undefined {
    const found =
      slices.map((slice) => this.keyedEntries.get(`${slice} ${place}`)).find(Boolean) ?? this.entries.get(place);
    return found && entryCell(...found);
  }
}

/** A layout and its places, while its figures are read. */
export interface Draft {
  readonly context: Context;
  readonly layout: Layout;
  readonly rosters: Rosters;
  readonly keys: Keys;
  /** The routes are those of one matrix, in reading order. */
  readonly isMatrix: boolean;
  readonly points?: Points;
  /** Today's quantities on routes that the problem does not have. */
  readonly unknownToday: Area[];
}

/** A field that is matched by name needs each place to have a name of its own. */
function checkMatch({ context, layout, rosters }: Draft, { field, role }: Use<PlaceField>, end: End): void {
  const { m, where } = context;
  const roster = rosters[end];
  if (field.fits && keysAt(layout, field, end).length === 0)
    throw new UserError(m.reader.wrongLength(where(field.area), field.labels.at.length, roster.names.length, role), {
      area: field.area,
    });
  if (field.fits || !roster.twins) return;
  const [first, area] = roster.twins.map((place) => roster.cellOf(place));
  throw new UserError(m.reader.nameTwice(roster.names[roster.twins[1]], where(first), where(area)), { area });
}

/** A name with a figure that is no place of the costs: a misspelling, or in a list a place without routes. */
function admit(
  { context, layout, rosters }: Draft,
  { field, role }: Use<PlaceField>,
  end: End,
  name: number,
  unmatched: () => string[],
): number {
  const { m, where, remarks } = context;
  const [text, key, area] = [field.labels.names[name], field.labels.keys[name], field.labels.cellOf(name)];
  const isMargin = role === "supply" || role === "demand" || role === "net-supply";
  const isOpposite = rosters[1 - end].idOf.has(key);
  if (isOpposite && (!isMargin || says(field.heading, "capacity", "throughput"))) return -1;
  const suspects = isOpposite ? [] : unmatched();
  if (!isMargin && !nearestName(text, suspects)) return -1;
  const isJoined = isOpposite && (context.input.hubs === true || role === "net-supply");
  if (!isJoined && (suspects.length > 0 || layout.stages.every(({ table }) => table.block))) {
    const near = nearestName(text, suspects.length > 0 ? suspects : rosters[end].names);
    throw new UserError(m.reader.unknownName(where(area), text, near), { area });
  }
  if (!isJoined && remarks.filter(({ warning }) => warning).length < MOST_WARNINGS)
    remarks.push({ text: m.reader.noRoutes(where(area), text), area, warning: true });
  return rosters[end].add(text, key, () => area);
}

/** The figure for a place that has a second entry. */
function withSecond(
  draft: Draft,
  { field, role }: Use<PlaceField>,
  [first, soFar]: readonly [entry: number, figure: number],
  [entry, figure]: readonly [entry: number, figure: number],
  mayAdd: boolean,
): number {
  const { m, where, input } = draft.context;
  const isInList = field.labels.index !== undefined;
  if (input.addUp && mayAdd) return soFar + figure;
  const isMargin = role === "supply" || role === "demand";
  if (figure === soFar && (isInList || !isMargin)) return soFar;

  const name = field.labels.names[nameAt(field.labels, entry)];
  const [before, area] = [first, entry].map((one) =>
    isInList ? entryCell(field, one) : (field.labels.cellOf(one) ?? field.area),
  );
  const addUp =
    mayAdd && !(isInList && role === "supply") ? [{ label: m.reader.addUpLines, decisions: { addUp: true } }] : [];
  const answers = [...addUp, ...keyAnswers(draft, field, before, area)];
  const text = isInList
    ? m.reader.contradiction(name, role, { cell: where(area), value: figure }, { cell: where(before), value: soFar })
    : m.reader.nameTwice(name, where(before), where(area));
  throw new UserError(text, { area, answers: answers.length > 0 ? answers : undefined });
}

/**
 * Adds a field's figures for the places at one end. `share` gives the part of a figure that belongs there, and names
 * whose key is not `isWanted` are passed over.
 */
export function readPlaceField(
  draft: Draft,
  use: Use<PlaceField>,
  end: End,
  into: PlaceFigures,
  share: (figure: number, key: string) => number = (figure) => figure,
  isWanted: (key: string) => boolean = () => true,
): void {
  for (const part of draft.keys.partsOf(use.field))
    readPart(draft, { ...use, field: part.field }, part.sliceAt, end, into, share, isWanted);
}

function readPart(
  draft: Draft,
  use: Use<PlaceField>,
  sliceAt: Part["sliceAt"],
  end: End,
  into: PlaceFigures,
  share: (figure: number, key: string) => number,
  isWanted: (key: string) => boolean,
): void {
  const { context, layout, rosters } = draft;
  const { field, role } = use;
  const { labels } = field;
  const [roster, row] = [rosters[end], ROLES[role]];
  checkMatch(draft, use, end);
  const keys = keysAt(layout, field, end);
  const ids = roster.idsOf(keys).slice();
  const mayAdd =
    (role === "supply" || role === "demand") &&
    !(labels.index && context.input.addUp && (isRepeated(field) || draft.keys.bearsOn(field)));
  // Hubs rightly have no entry, so they are no reason to suspect a misspelling.
  let unmatched: string[] | undefined;
  const findUnmatched = (): string[] => {
    const known = new Set(
      layout.uses.flatMap((other) =>
        other.role === role && other.field.keys === "place" ? keysAt(layout, other.field, end) : [],
      ),
    );
    return roster.names.filter(
      (_, place) => !known.has(roster.keys[place]) && !rosters[1 - end].idOf.has(roster.keys[place]),
    );
  };

  const slices = new Map<number, Map<number, [entry: number, figure: number]>>();
  for (let entry = 0; entry < labels.at.length; entry++) {
    const [name, at] = [nameAt(labels, entry), spot(labels.axis, labels.at[entry], field.line)];
    if (!isWanted(keys[name])) continue;
    const status =
      role === "status" ? (statusOf(field.cells.text(...at), isNegativeHeading(field.text)) ?? NaN) : undefined;
    const [kind, figure] =
      status === undefined ? [entryKind(field, entry), entryFigure(field, entry)] : [FIGURE, status];
    const isBlank = kind === EMPTY || kind === CLOSED;
    // A table of all places has blanks or zeros for those of the other side.
    if (ids[name] < 0 && !isBlank && (status === undefined ? share(figure, keys[name]) !== 0 : status !== STATUS.free))
      ids[name] = roster.idOf.get(keys[name]) ?? admit(draft, use, end, name, () => (unmatched ??= findUnmatched()));
    const place = ids[name];
    if (place < 0) continue;
    if (!into.entries.has(place)) into.entries.set(place, [field, entry]);
    if (isBlank) continue;
    if (status !== STATUS.free && !fits(figure, row))
      throw badCell(context, field.cells, entryCell(field, entry), role, roster.names[place]);
    const slice = sliceAt(...at);
    const own = slices.get(slice) ?? new Map<number, [entry: number, figure: number]>();
    const before = own.get(place);
    if (before) before[1] = withSecond(draft, use, before, [entry, figure], mayAdd);
    else slices.set(slice, own.set(place, [entry, figure]));
  }
  for (const [slice, own] of slices)
    for (const [place, [entry, figure]] of own)
      into.add(place, share(figure, roster.keys[place]), slice, [field, entry]);
}
