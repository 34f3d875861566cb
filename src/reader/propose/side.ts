// A line of places: a matrix's rows or columns, one end of a list, or the names in a table of places.
import { headingOf, saysExactly } from "../../roles/heading.ts";
import type { Range } from "../reading/range.ts";
import type { Line } from "../blocks/block.ts";
import type { Context } from "../context.ts";
import type { Naming } from "../reading/reading.ts";
import type { Axis } from "../sheet/cells.ts";
import { countFrom } from "../sheet/cells.ts";
import type { Labels } from "../sheet/labels.ts";

export interface Known {
  readonly has: ReadonlySet<string>;
}

export interface Side extends Known {
  readonly axis: Axis;
  readonly at: ArrayLike<number>;
  /** Both are absent where it has no names. */
  readonly naming?: Naming & { readonly range: Range };
  readonly labels?: Labels;
  /** For each different name, and which of them each position has. Lines without names match no others. */
  readonly keys: readonly string[];
  readonly index: Int32Array;
  /** In a block. */
  readonly lines?: readonly Line[];
  /** If it has each place of a list's side once: that side. */
  readonly whole?: Side;
  /** If its names are numbers: what its heading says they count. */
  readonly kind?: string;
}

/** These say nothing about the kind of place. */
const VAGUE =
  /^(?:|from|to|von|nach|source|src|origin|destination|dest|dst|start|end|node|place|name|location|site|ort|quelle|ziel|\p{L})$/u;
const NUMBER_WORD = /[\s_]*(?:\b|(?<=_))(?:id|no|nr|number|nummer|code|index)\b\.?|#/gi;

let unnamed = 0;

export function unnamedSide(axis: Axis, at: ArrayLike<number>, lines?: readonly Line[]): Side {
  const keys = Array.from(at, () => `\0${unnamed++}`);
  return { axis, at, lines, keys, index: Int32Array.from(countFrom(0, at.length)), has: new Set(keys) };
}

export function namedSide(
  context: Context,
  { axis, at, lines }: Pick<Side, "axis" | "at" | "lines">,
  given: Naming & { range: Range },
): Side {
  const word = (given.heading ?? "").replace(NUMBER_WORD, "").trim();
  const kind = word.toLowerCase().replace(/s$/, "");
  const isNumbered =
    !VAGUE.test(kind) &&
    /^\p{L}+$/u.test(kind) &&
    context.book.labelsOf(given).names.every((name) => /^\d*$/.test(name) || saysExactly(headingOf(name), "sum"));
  if (isNumbered) context.kinds.add(kind);
  const naming = isNumbered && context.isPrefixed ? { ...given, prefix: word.slice(0, kind.length) } : given;
  const labels = context.book.labelsOf(naming);
  const keys = labels.names.map(context.keyOf);
  const has = new Set(keys.filter(Boolean));
  return { axis, at, lines, naming, labels, keys, index: labels.index, has, kind: isNumbered ? kind : undefined };
}

export const keyAt = ({ keys, index }: Side, position: number): string => keys[index[position]];

export const together = (sides: readonly Known[]): Known =>
  sides.length === 1 ? sides[0] : { has: new Set(sides.flatMap(({ has }) => [...has])) };

/** How many names two sides have in common. */
export function common(a: Known, b: Known): number {
  const [small, large] = a.has.size < b.has.size ? [a, b] : [b, a];
  let count = 0;
  for (const key of small.has) if (large.has.has(key)) count++;
  return count;
}

/** At least half the names of one are among those of the other. */
export function share(a: Known, b: Known): boolean {
  const count = common(a, b);
  return count > 0 && 2 * count >= Math.min(a.has.size, b.has.size);
}

/** More than half its names are known. */
export const isWithin = (side: Known, known: Known): boolean => 2 * common(side, known) > side.has.size;
