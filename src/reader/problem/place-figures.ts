// Reads a figure for each place, matching the names.
import type { Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { says } from "../../roles/heading.ts";
import { ROLES } from "../../roles/roles.ts";
import { CLOSED, EMPTY } from "../blocks/cells.ts";
import type { Context } from "../context.ts";
import { entryCell, entryFigure, entryKind, nameAt, type PlaceField } from "../fields/field.ts";
import { isRepeated } from "../fields/list-table.ts";
import { nearestName } from "../names.ts";
import type { Layout } from "../roles/assign.ts";
import { keysAt, type End, type Use } from "../roles/layout.ts";
import { badCell, differingRows } from "./faults.ts";
import type { Rosters } from "./roster.ts";

const MOST_WARNINGS = 3;

/** By the place's position in its roster. A place without a figure has none here. */
export class PlaceFigures {
  readonly values = new Map<number, number>();
  /** Where the figure is, or should be. */
  readonly entries = new Map<number, readonly [PlaceField, entry: number]>();

  cellOf(place: number): Area | undefined {
    const found = this.entries.get(place);
    return found && entryCell(...found);
  }
}

/** A layout and its places, while its figures are read. */
export interface Draft {
  readonly context: Context;
  readonly layout: Layout;
  readonly rosters: Rosters;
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
  { context, layout }: Draft,
  { field, role }: Use<PlaceField>,
  first: number,
  entry: number,
  soFar: number,
  mayAdd: boolean,
): number {
  const { m, where, input } = context;
  const [figure, isInList] = [entryFigure(field, entry), field.labels.index !== undefined];
  if (input.addUp && mayAdd) return soFar + figure;
  const isMargin = role === "supply" || role === "demand";
  if (figure === soFar && (isInList || !isMargin)) return soFar;

  const name = field.labels.names[nameAt(field.labels, entry)];
  const [before, area] = [first, entry].map((one) =>
    isInList ? entryCell(field, one) : (field.labels.cellOf(one) ?? field.area),
  );
  const answers = mayAdd ? [{ label: m.reader.addUpLines, decisions: { addUp: true } }] : undefined;
  const differing = differingRows(context, layout.fields, before, area, name);
  if (differing) throw new UserError(differing.message, { ...differing.complaint, answers });
  const text = isInList
    ? m.reader.contradiction(name, role, { cell: where(area), value: figure }, { cell: where(before), value: soFar })
    : m.reader.nameTwice(name, where(before), where(area));
  throw new UserError(text, { area, answers: isInList && role === "supply" ? undefined : answers });
}

/** Adds a field's figures for the places at one end. `share` gives the part of a figure that belongs there. */
export function readPlaceField(
  draft: Draft,
  use: Use<PlaceField>,
  end: End,
  into: PlaceFigures,
  share: (figure: number, key: string) => number = (figure) => figure,
): void {
  const { context, layout, rosters } = draft;
  const { field, role } = use;
  const { labels } = field;
  const [roster, row] = [rosters[end], ROLES[role]];
  checkMatch(draft, use, end);
  const keys = keysAt(layout, field, end);
  const ids = roster.idsOf(keys).slice();
  const mayAdd =
    (role === "supply" || role === "demand") && !(labels.index && context.input.addUp && isRepeated(field));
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

  const own = new Map<number, [entry: number, figure: number]>();
  for (let entry = 0; entry < labels.at.length; entry++) {
    const [name, kind, figure] = [nameAt(labels, entry), entryKind(field, entry), entryFigure(field, entry)];
    const isBlank = kind === EMPTY || kind === CLOSED;
    // A table of all places has blanks or zeros for those of the other side.
    if (ids[name] < 0 && !isBlank && share(figure, keys[name]) !== 0)
      ids[name] = roster.idOf.get(keys[name]) ?? admit(draft, use, end, name, () => (unmatched ??= findUnmatched()));
    const place = ids[name];
    if (place < 0) continue;
    if (!into.entries.has(place)) into.entries.set(place, [field, entry]);
    if (isBlank) continue;
    if (Number.isNaN(figure) || (figure < 0 && !row.mayBeNegative) || (figure === Infinity && !row.mayBeUnlimited))
      throw badCell(context, field.cells, entryCell(field, entry), role, roster.names[place]);
    const before = own.get(place);
    if (before) before[1] = withSecond(draft, use, before[0], entry, before[1], mayAdd);
    else own.set(place, [entry, figure]);
  }
  for (const [place, [entry, figure]] of own) {
    // Only costs that the user chose to add up come from several fields.
    into.values.set(place, (into.values.get(place) ?? 0) + share(figure, roster.keys[place]));
    into.entries.set(place, [field, entry]);
  }
}
