// Reads where the places lie, and measures the routes between them.
import { fullAddress, type Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import type { Role } from "../../roles/roles.ts";
import { EMPTY, spot } from "../sheet/cells.ts";
import { readDegrees } from "../sheet/degrees.ts";
import { readNumber } from "../sheet/text-numbers.ts";
import type { PlaceField } from "../fields/field.ts";
import { PAIRS } from "../roles/coordinates.ts";
import { FROM, keysAt, placeUses, TO, usesOf, type End } from "../roles/layout.ts";
import { badCell } from "./faults.ts";
import type { Lanes } from "./lanes.ts";
import type { Draft } from "./place-figures.ts";
import { readSetting } from "./settings.ts";
import { EARTH_KM } from "../../problem/earth.ts";

export const KM_PER_MILE = 1.609344;
const LARGEST: Partial<Record<Role, number>> = { latitude: 90, longitude: 180 };

export interface Points {
  readonly roles: (typeof PAIRS)[number];
  /** For each end and each of the two roles, by position in the roster. NaN where a place has none. */
  readonly atEnds: readonly (readonly [Float64Array, Float64Array])[];
}

/** Of 53.551 as text, only one reading is an angle. */
function coordinateIn({ cells }: PlaceField, role: Role, row: number, column: number): number {
  const [figure, largest] = [cells.number(row, column), LARGEST[role] ?? Infinity];
  const spellings =
    Math.abs(figure) <= largest || largest === Infinity ? undefined : readNumber(cells.text(row, column));
  return [...Object.values(spellings ?? {})].find((one) => Math.abs(one) <= largest) ?? figure;
}

/** A place's two coordinates, or what is wrong with them. Nothing if both cells are blank. */
function pointAt(
  { context }: Draft,
  fields: readonly PlaceField[],
  roles: Points["roles"],
  entry: number,
  name: string,
): number[] | UserError | undefined {
  const spots = fields.map(({ labels, line }) => spot(labels.axis, labels.at[entry], line));
  if (fields.every(({ cells }, k) => cells.kind(...spots[k]) === EMPTY)) return undefined;
  const point = fields.map((field, k) => coordinateIn(field, roles[k], ...spots[k]));
  const [words, cellOf] = [context.m.coordinates, (k: number): Area => fields[k].cells.cell(...spots[k])];
  const fault = (k: number, text: (cell: string) => string): UserError =>
    new UserError(text(`${context.where(cellOf(k))} (${name})`), { area: cellOf(k) });
  const odd = point.findIndex((figure) => !Number.isFinite(figure));
  if (odd >= 0) return badCell(context, fields[odd].cells, cellOf(odd), roles[odd], name);
  if (roles[0] !== "latitude") return point;
  if (Math.abs(point[0]) > 90) return fault(0, (cell) => words.pastThePole(cell, point[0]));
  if (Math.abs(point[1]) > 180) return fault(1, (cell) => words.pastTheDateLine(cell, point[1]));
  if (fields[0].cells.isText(...spots[0]) && readDegrees(fields[0].cells.text(...spots[0]))?.isLatitude === false)
    return fault(0, words.swapped);
  return point[0] === 0 && point[1] === 0 ? fault(0, words.atZero) : point;
}

/** Where the distances come from them, a bad coordinate is an error. Otherwise it only keeps its place off the map. */
export function readPoints(draft: Draft): Points | undefined {
  const { context, layout, rosters } = draft;
  const roles = PAIRS.find(([first]) => usesOf(layout, first).length > 0);
  if (!roles) return undefined;
  const isNeeded = layout.uses.some(({ field }) => field.keys === "route" && field.isMeasured);
  const [firsts, seconds] = roles.map((role) => placeUses(layout, role).map(({ field }) => field));
  const tableOf = ({ labels, area }: PlaceField): string => fullAddress(labels.cellOf(0) ?? area);
  const faults: UserError[] = [];

  function readAt(end: End): [Float64Array, Float64Array] {
    const roster = rosters[end];
    const [a, b] = [0, 1].map(() => new Float64Array(roster.names.length).fill(NaN));
    // A plant and a market may share a name, and each has its own table.
    const own = placeUses(layout, end === FROM ? "supply" : "demand").map(({ field }) => tableOf(field));
    for (const k of [...firsts.keys()].sort(
      (i, j) => Number(own.includes(tableOf(firsts[j]))) - Number(own.includes(tableOf(firsts[i]))),
    )) {
      const [fields, seen] = [[firsts[k], seconds[k]], new Map<number, number>()];
      roster.idsOf(keysAt(layout, fields[0], end)).forEach((place, entry) => {
        const point =
          place >= 0 && (Number.isNaN(a[place]) || seen.has(place))
            ? pointAt(draft, fields, roles ?? PAIRS[0], entry, roster.names[place])
            : undefined;
        const first = seen.get(place);
        if (point instanceof UserError) faults.push(point);
        else if (point && first === undefined) {
          [a[place], b[place]] = point;
          seen.set(place, entry);
        } else if (point && first !== undefined && (a[place] !== point[0] || b[place] !== point[1])) {
          const [before, area] = [first, entry].map((one) => fields[0].labels.cellOf(one));
          faults.push(
            new UserError(context.m.reader.nameTwice(roster.names[place], context.where(before), context.where(area)), {
              area,
            }),
          );
        }
      });
    }
    const missing = isNeeded ? a.findIndex(Number.isNaN) : -1;
    const area = missing < 0 ? undefined : roster.cellOf(missing);
    if (missing >= 0)
      faults.push(
        new UserError(context.m.coordinates.nowhere(`${context.where(area)} (${roster.names[missing]})`), { area }),
      );
    return [a, b];
  }
  const atEnds = [readAt(FROM), readAt(TO)];
  if (faults.length > 0 && isNeeded) throw faults[0];
  if (faults.length > 0) context.remarks.push({ ...faults[0].complaint, answers: undefined, warning: true });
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

/** Distances on the globe are in miles if the rate or the longest distance is. */
export const isInMiles = ({ layout }: Pick<Draft, "layout">): boolean =>
  usesOf(layout, "latitude").length > 0 &&
  usesOf(layout, "rate", "max-distance").some(({ field }) => field.heading?.length === "mile");

export const detourOf = (draft: Draft): number | undefined => readSetting(draft, "detour")[0]?.figure;

/** The length of each lane. */
export function measure(draft: Draft, { roles, atEnds }: Points, lanes: Lanes): Float64Array {
  const isRound = roles[0] === "latitude";
  const [starts, ends] = atEnds.map((points) => inSpace(points, isRound));
  const factor = (detourOf(draft) ?? 1) * (isRound ? (2 * EARTH_KM) / (isInMiles(draft) ? KM_PER_MILE : 1) : 1);
  const lengths = new Float64Array(lanes.count);
  const [listed, width] = [draft.isMatrix ? undefined : lanes.ends(), ends.length / 3];
  for (let lane = 0, row = 0, column = 0; lane < lengths.length; lane++, column++) {
    if (column === width) [row, column] = [row + 1, 0];
    const from = 3 * (listed ? listed[FROM][lane] : row);
    const to = 3 * (listed ? listed[TO][lane] : column);
    const dx = starts[from] - ends[to];
    const dy = starts[from + 1] - ends[to + 1];
    const dz = starts[from + 2] - ends[to + 2];
    const chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    lengths[lane] = factor * (isRound ? Math.asin(Math.min(1, chord / 2)) : chord);
  }
  return lengths;
}
