// A reading is plain data that says everything: which cells have which role, and which cells name them.
import type { DecimalMark } from "../../cells/grid.ts";
import { KEYS, type Role } from "../../roles/roles.ts";
import { rangeAddress, type Range } from "./range.ts";

export const PLACE_KEYS = ["place", "from", "to"] as const;
export const KEY_NAMES = [...PLACE_KEYS, ...KEYS] as const;
export type KeyName = (typeof KEY_NAMES)[number];

/** What may stand between the two ends of a route in one cell, from the surest to one that names may hold themselves. */
export const JOINTS = {
  ">": /\s*(?:→|➔|⇒|-+>|=>|>)\s*/,
  " - ": /\s+[-–—]\s+/,
  to: /\s+(?:to|nach)\s+/i,
  "/": /\s*[–—/;,|]\s*/,
  "-": /-/,
  _: /_/,
} as const;
export type Joint = keyof typeof JOINTS;

/** Names for a field's rows or columns: from cells, one `name` for all, or with neither just numbers from 1. */
export interface Naming {
  readonly range?: Range;
  readonly name?: string;
  /** Needed where the count of the names does not say. */
  readonly along?: "rows" | "columns";
  /** A word in front of each, so that mill 1 is not depot 1. */
  readonly prefix?: string;
  /** A blank continues the name before it, unless it stands for all products, periods or modes. */
  readonly blank?: "all";
  /** Each cell holds both ends of a route, and this is the first or the second. */
  readonly joint?: Joint;
  readonly part?: 1 | 2;
  readonly heading?: string;
}

export interface Field extends Partial<Record<KeyName, Naming>> {
  readonly role: Role;
  /** The figures. Without them, `value` is one for all. */
  readonly range?: Range;
  readonly value?: number | "unlimited" | "coordinates";
  readonly times?: number;
  readonly heading?: string;
  /** It is meant to leave out lines of its table. */
  readonly partial?: boolean;
  /** What a blank cell stands for, in place of the role's own meaning. */
  readonly blank?: number;
  /** A figure that stands for a blank, as -1 may for no limit. */
  readonly none?: number;
  /** A cost that comes on top of others, as a toll does. It opens no route, and closes none. */
  readonly onTop?: boolean;
  /** A place's figure stands on each of its rows, and counts once. */
  readonly repeated?: boolean;
  /** For a supply or demand: the cells with =, <= or >= for each figure. */
  readonly signs?: Range;
  /** For a status under a heading such as Blocked. */
  readonly yesCloses?: boolean;
}

export interface Reading {
  readonly fields: readonly Field[];
  readonly maximize?: boolean;
  /** Whether goods may pass through places that have supply or demand. */
  readonly hubs?: boolean;
  readonly singleSource?: boolean;
  readonly decimal?: DecimalMark;
  /** The lines of a supply or demand that name the same place add up. */
  readonly addUp?: boolean;
  /** Pairs of a misspelt name and the one that is meant. A name that is paired with itself is spelt rightly. */
  readonly same?: readonly (readonly [written: string, meant: string])[];
}

export const fieldsOf = ({ fields }: Pick<Reading, "fields">, ...roles: readonly Role[]): Field[] =>
  fields.filter(({ role }) => roles.includes(role));

export const namingsOf = (field: Partial<Record<KeyName, Naming>>): [KeyName, Naming][] =>
  KEY_NAMES.flatMap((key): [KeyName, Naming][] => (field[key] ? [[key, field[key]]] : []));

/** A copy with each range changed. */
export function withRanges(reading: Reading, change: (range: Range, heading?: string) => Range): Reading {
  const moved = <Part extends Pick<Naming, "range" | "heading">>(part: Part): Part =>
    part.range ? { ...part, range: change(part.range, part.heading) } : part;
  const fields = reading.fields.map((field) => ({
    ...moved(field),
    ...Object.fromEntries(namingsOf(field).map(([key, naming]) => [key, moved(naming)])),
    ...(field.signs && { signs: change(field.signs) }),
  }));
  return { ...reading, fields };
}

export function rangesIn(reading: Reading): Range[] {
  const ranges: Range[] = [];
  withRanges(reading, (range) => (ranges.push(range), range));
  return ranges;
}

/** Fields that give the same names are joined by position, which the builder knows by their one range. */
export function sharingRanges(reading: Reading): Reading {
  const known = new Map(rangesIn(reading).map((range) => [rangeAddress(range), range]));
  return withRanges(reading, (range) => known.get(rangeAddress(range)) ?? range);
}
