// Step 5a: read a figure for each place, matching the names.
import type { Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import { across, BLANK, CLOSED, spot } from "./cells.ts";
import { entryCell, stripArea, type Strip } from "./layout.ts";
import { indexNames, keyOf, nearestName } from "./names.ts";
import type { Line } from "./panels.ts";
import type { Reader } from "./reader.ts";
import type { PlacePart } from "./table.ts";

/** The sources or the destinations, as the costs name them. */
export interface Places {
  readonly names: string[];
  /** The cell that names each place, if one does. */
  readonly nameCell: (place: number) => Area | undefined;
  /** A list may leave out all routes of a place, so a margin can add one. */
  readonly canGrow: boolean;
  /** The keys of the places on the other side. */
  readonly opposite: ReadonlySet<string>;
}

export interface Margin {
  readonly values: Float64Array;
  readonly cellOf: (place: number) => Area | undefined;
}

const nameCellOf = ({ cells, axis, namesAt }: Strip, entry: Line): Area =>
  cells.cell(...spot(across(axis), entry.at, namesAt ?? 0));
const valueOf = ({ cells, axis, line }: Strip, entry: Line): number => cells.number(...spot(axis, line.at, entry.at));
const isBlank = ({ cells, axis, line }: Strip, entry: Line): boolean =>
  [BLANK, CLOSED].includes(cells.kindOn(axis, line.at, entry.at));

/** Each place's entry, and the entries that fit no place. */
function matchByName(reader: Reader, strip: Strip, places: Places, part: PlacePart): [(Line | undefined)[], Line[]] {
  const { table } = reader.m;
  const index = indexNames(places.names);
  const twin = places.names.findIndex((name, place) => index.get(keyOf(name)) !== place);
  const twice = (name: string, first: Area | undefined, area: Area | undefined): UserError =>
    new UserError(table.nameTwice(name, first ? reader.where(first) : "", area ? reader.where(area) : ""), { area });
  if (twin >= 0)
    throw twice(places.names[twin], places.nameCell(index.get(keyOf(places.names[twin])) ?? 0), places.nameCell(twin));

  const entries = new Array<Line | undefined>(places.names.length).fill(undefined);
  const strangers: Line[] = [];
  for (const entry of strip.entries) {
    const place = index.get(keyOf(entry.name));
    const first = place === undefined ? undefined : entries[place];
    if (place === undefined) strangers.push(entry);
    else if (!first || (strip.repeats && isBlank(strip, first))) entries[place] = entry;
    else if (!strip.repeats) throw twice(entry.name, nameCellOf(strip, first), nameCellOf(strip, entry));
    else if (!isBlank(strip, entry) && valueOf(strip, entry) !== valueOf(strip, first)) {
      const odd = [first, entry].find((one) => Number.isNaN(valueOf(strip, one)));
      if (odd) throw reader.badCell(strip.cells, ...spot(strip.axis, strip.line.at, odd.at), part, entry.name);
      const [here, there] = [entry, first].map((one) => ({
        cell: reader.where(entryCell(strip, one)),
        value: valueOf(strip, one),
      }));
      throw new UserError(table.contradiction(entry.name, part, here, there), { area: entryCell(strip, entry) });
    }
  }
  // A table of all places has blanks or zeros for those of the other side.
  return [entries, strangers.filter((entry) => !isBlank(strip, entry) && valueOf(strip, entry) !== 0)];
}

function match(reader: Reader, strip: Strip, places: Places, part: PlacePart): readonly (Line | undefined)[] {
  const { table } = reader.m;
  const keys = new Set(places.names.map(keyOf));
  if (strip.inOrder || !places.nameCell(0) || !strip.entries.some(({ name }) => keys.has(keyOf(name)))) {
    if (strip.entries.length === places.names.length) return strip.entries;
    const area = stripArea(strip);
    throw new UserError(table.wrongLength(reader.where(area), strip.entries.length, places.names.length, part), {
      area,
    });
  }
  const [entries, strangers] = matchByName(reader, strip, places, part);
  const unmatched = places.names.filter((_, place) => !entries[place]);
  for (const [k, entry] of strangers.entries()) {
    const area = nameCellOf(strip, entry);
    // Hubs rightly have no entry, so they are no reason to suspect a misspelling.
    const suspects = unmatched.filter((name) => !places.opposite.has(keyOf(name)));
    if (!places.canGrow || suspects.length > 0 || part === "fixedCosts") {
      throw new UserError(
        table.unknownName(
          reader.where(area),
          entry.name,
          nearestName(entry.name, suspects.length > 0 ? suspects : places.names),
        ),
        { area },
      );
    }
    if (k < 3) reader.remark(table.noRoutes(reader.where(area), entry.name), area, true);
    places.names.push(entry.name);
    entries.push(entry);
  }
  return entries;
}

export function readMargin(reader: Reader, strip: Strip, places: Places, part: PlacePart): Margin {
  const { m, input } = reader;
  const entries = match(reader, strip, places, part);
  const values = Float64Array.from(entries, (entry, place) => {
    const name = places.names[place];
    if (entry && valueOf(strip, entry) >= 0) return valueOf(strip, entry);
    const isMissing = !entry || isBlank(strip, entry);
    const isHub = places.opposite.has(keyOf(name));
    if (isMissing && (part === "fixedCosts" || (isHub && input.hubs))) return 0;
    const area = entry ? entryCell(strip, entry) : places.nameCell(place);
    if (isMissing && isHub) {
      throw new UserError(m.table.looksLikeHub(area ? reader.where(area) : "", name, part), {
        area,
        answers: [{ label: m.table.allowHubs, hubs: true }],
      });
    }
    if (entry) throw reader.badCell(strip.cells, ...spot(strip.axis, strip.line.at, entry.at), part, name);
    throw new UserError(m.table.noEntry(area ? reader.where(area) : "", name, part, reader.where(stripArea(strip))), {
      area,
    });
  });
  return { values, cellOf: (place) => entries[place] && entryCell(strip, entries[place]) };
}
