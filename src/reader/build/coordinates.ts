// Reads where the places lie, and measures the routes between them.
import type { Area } from "../../cells/area.ts";
import { EARTH_KM } from "../../problem/earth.ts";
import type { Role } from "../../roles/roles.ts";
import { readDegrees } from "../sheet/degrees.ts";
import { readNumber } from "../sheet/text-numbers.ts";
import { entriesFor, placeKeyOf, type Draft } from "./draft.ts";
import type { Entries } from "./entries.ts";
import { Fault } from "./fault.ts";
import type { Lanes } from "./lanes.ts";
import { END_KEYS, FROM, otherEnd, TO, type End } from "./roster.ts";

export const COORDINATES = [
  ["latitude", "longitude"],
  ["x", "y"],
] as const;
const LARGEST: Partial<Record<Role, number>> = { latitude: 90, longitude: 180 };

export interface Points {
  readonly roles: (typeof COORDINATES)[number];
  /** For each end and each of the two roles, by position in the roster. NaN where a place has none. */
  readonly atEnds: readonly (readonly Float64Array[])[];
}

const textIn = (entries: Entries, cell: Area | undefined): string =>
  (cell && entries.cells?.isText(cell.top, cell.left) && entries.cells.text(cell.top, cell.left)) || "";

/** Of 53.551 as text, only one reading is an angle. */
function coordinateIn(entries: Entries, entry: number): number {
  const [figure, largest] = [entries.figures[entry], LARGEST[entries.field.role]];
  if (!largest || !(Math.abs(figure) > largest)) return figure;
  const spellings = Object.values(readNumber(textIn(entries, entries.cell(entry))) ?? {});
  return spellings.find((one) => Math.abs(one) <= largest) ?? figure;
}

/** A place's two coordinates, or what is wrong with them. Nothing if both cells are blank. */
function pointAt({ book }: Draft, pair: readonly Entries[], entry: number, name: string): number[] | Fault | undefined {
  const point = pair.map((entries) => coordinateIn(entries, entry));
  if (point.every(Number.isNaN)) return undefined;
  const words = book.m.coordinates;
  const fault = (k: number, text: (cell: string) => string): Fault =>
    new Fault(text(`${book.where(pair[k].cell(entry))} (${name})`), pair[k].cell(entry));
  const odd = point.findIndex((figure) => !Number.isFinite(figure));
  if (odd >= 0) return pair[odd].fault(entry, name);
  if (pair[0].field.role !== "latitude") return point;
  if (Math.abs(point[0]) > 90) return fault(0, (cell) => words.pastThePole(cell, point[0]));
  if (Math.abs(point[1]) > 180) return fault(1, (cell) => words.pastTheDateLine(cell, point[1]));
  if (readDegrees(textIn(pair[0], pair[0].cell(entry)))?.isLatitude === false) return fault(0, words.swapped);
  return point[0] === 0 && point[1] === 0 ? fault(0, words.atZero) : point;
}

/** Where the distances come from them, a bad coordinate is a fault. Otherwise it only keeps its place off the map. */
export function readPoints(draft: Draft): Points | undefined {
  const { book, rosters, reading } = draft;
  const roles = COORDINATES.find((pair) => pair.every((role) => entriesFor(draft, role).length > 0));
  if (!roles) return undefined;
  const isNeeded = reading.fields.some(({ value }) => value === "coordinates");
  const [firsts, seconds] = roles.map((role) => entriesFor(draft, role));
  const pairs = firsts.flatMap((first) => {
    const second = seconds.find((one) => placeKeyOf(one)?.labels === placeKeyOf(first)?.labels);
    return second?.count === first.count ? [[first, second]] : [];
  });
  const faults: Fault[] = [];

  function readAt(end: End): Float64Array[] {
    const roster = rosters[end];
    const [a, b] = [0, 1].map(() => new Float64Array(roster.names.length).fill(NaN));
    // A plant and a market may share a name, and each has its own table.
    const standing = ([{ keys }]: Entries[]): number =>
      keys[END_KEYS[end]] ? 0 : keys[END_KEYS[otherEnd(end)]] ? 2 : 1;
    for (const pair of pairs.toSorted((one, other) => standing(one) - standing(other))) {
      const [bound, seen] = [placeKeyOf(pair[0]), new Map<number, number>()];
      for (const [entry, place] of bound ? pair[0].spread(bound, roster.idsOf(bound.labels)).entries() : []) {
        const first = seen.get(place);
        const isOpen = place >= 0 && (Number.isNaN(a[place]) || first !== undefined);
        const point = isOpen ? pointAt(draft, pair, entry, roster.names[place]) : undefined;
        if (point instanceof Fault) faults.push(point);
        else if (point && first === undefined) {
          [a[place], b[place]] = point;
          seen.set(place, entry);
        } else if (point && (a[place] !== point[0] || b[place] !== point[1])) {
          const [before, area] = [first ?? 0, entry].map((one) => bound?.labels.cellAt(one));
          faults.push(
            new Fault(book.m.reader.nameTwice(roster.names[place], book.where(before), book.where(area)), area),
          );
        }
      }
    }
    const missing = isNeeded ? a.findIndex(Number.isNaN) : -1;
    const area = missing < 0 ? undefined : roster.cellOf(missing);
    if (missing >= 0)
      faults.push(new Fault(book.m.coordinates.nowhere(`${book.where(area)} (${roster.names[missing]})`), area));
    return [a, b];
  }
  const atEnds = [readAt(FROM), readAt(TO)];
  if (faults.length > 0 && isNeeded) throw faults[0];
  if (faults.length > 0) draft.remarks.push({ ...faults[0].complaint, warning: true });
  return { roles, atEnds };
}

/** Three numbers for each place: a point on the unit sphere, or in the plane. */
function inSpace([first, second]: Points["atEnds"][number], isRound: boolean): Float64Array {
  const space = new Float64Array(3 * first.length);
  first.forEach((a, k) => {
    const [latitude, longitude] = [(a * Math.PI) / 180, (second[k] * Math.PI) / 180];
    space.set(
      isRound
        ? [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)]
        : [a, second[k], 0],
      3 * k,
    );
  });
  return space;
}

/** The one figure of a role that can only be a setting. */
export function settingOf(draft: Draft, role: Role): number | undefined {
  const entries = entriesFor(draft, role).at(-1);
  if (entries && !(entries.figures[0] >= 0)) throw entries.fault(0, entries.field.heading ?? "");
  return entries?.figures[0];
}

/** The length of each lane. On the globe it is in km, before `times`. */
export function measure(draft: Draft, points: Points | undefined, lanes: Lanes, times = 1): Float64Array {
  if (!points) throw new Fault(draft.book.m.coordinates.lacks.costs, undefined);
  const isRound = points.roles[0] === "latitude";
  const [starts, stops] = points.atEnds.map((own) => inSpace(own, isRound));
  const factor = (settingOf(draft, "detour") ?? 1) * (isRound ? 2 * EARTH_KM : 1) * times;
  const [lengths, width, { ends }] = [new Float64Array(lanes.count), stops.length / 3, lanes];
  for (let lane = 0, row = 0, column = 0; lane < lengths.length; lane++, column++) {
    if (column === width) [row, column] = [row + 1, 0];
    const from = 3 * (ends ? ends[FROM][lane] : row);
    const to = 3 * (ends ? ends[TO][lane] : column);
    const dx = starts[from] - stops[to];
    const dy = starts[from + 1] - stops[to + 1];
    const dz = starts[from + 2] - stops[to + 2];
    const chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    lengths[lane] = factor * (isRound ? Math.asin(Math.min(1, chord / 2)) : chord);
  }
  return lengths;
}
