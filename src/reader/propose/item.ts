// Figures that could be a field, before they have a role: a matrix, a margin, a list's column or a labelled cell.
import type { Area } from "../../cells/area.ts";
import type { Choice } from "../../cells/user-error.ts";
import { isRole, type Key } from "../../roles/roles.ts";
import type { Block, Headed, Line } from "../blocks/block.ts";
import type { Context } from "../context.ts";
import type { Region } from "../input.ts";
import { linesOf, type Range } from "../reading/range.ts";
import type { Naming } from "../reading/reading.ts";
import { across, EMPTY, ROWS, type Axis, type Cells } from "../sheet/cells.ts";
import type { Strip } from "../tables/strip.ts";
import { keyAt, type Side } from "./side.ts";

/** So many routes of a table stand for all when readings are judged. */
const SAMPLED = 400;

/** What says which product, period or mode figures are for. */
export interface FurtherKey {
  readonly key: Key;
  readonly naming: Naming;
  readonly names: readonly string[];
  /** The columns that it stands in, unless it is a word of the item's heading. */
  readonly columns: readonly (Headed & { readonly area: Area })[];
}

interface Placed extends Headed {
  readonly region: Region;
  readonly cells: Cells;
  readonly range: Range;
  readonly area: Area;
  /** It holds text and no figure. */
  readonly isText?: boolean;
  /** If it is one line: its table, and the axis that its entries lie along. */
  readonly strip?: Strip;
  readonly line?: Line;
  readonly keys: readonly FurtherKey[];
  /** The items, itself among them, that are each the same figure for another product or period. */
  readonly family?: readonly Item[];
  /** The table of routes that it belongs to. */
  readonly owner?: RouteTable;
}

export interface PlaceItem extends Placed {
  readonly shape: "place";
  readonly strip: Strip;
  readonly line: Line;
  readonly side: Side;
  /** It goes by position with one of these sides of a table of routes. */
  readonly fits?: readonly Side[];
  /** Its place at the edge of a matrix says that it is a margin. */
  readonly isAtEdge?: boolean;
  /** It is one of several like lines in a matrix about something else. */
  readonly isInMatrix?: boolean;
  /** It stands beside shipments, or adds them up. */
  readonly inPlan?: "beside" | "sum";
}

export interface RouteItem extends Placed {
  readonly shape: "route";
  /** In the order of its stage's table, each with the axis of its own figures that it names. */
  readonly sides: readonly [Side, Side];
  readonly axes: readonly [Axis, Axis];
  /** It runs the way that its own headings say, whichever way its stage does. */
  readonly keepsWay?: boolean;
}

/** One figure with a label, one for each product, period or mode, or a block whose keys are unknown. */
export interface LooseItem extends Placed {
  readonly shape: "setting" | undefined;
}

export type Item = PlaceItem | RouteItem | LooseItem;

/** A matrix or a list: figures for routes, with whatever else stands in its rows and columns. */
export interface RouteTable extends Pick<Placed, "region" | "cells" | "area"> {
  /** A matrix's rows and columns, or a list's From and To. */
  readonly sides: readonly [Side, Side];
  readonly figures: RouteItem[];
  readonly margins: PlaceItem[];
  readonly settings: LooseItem[];
  /** Of a matrix. */
  readonly block?: Block;
  /** Whether its figures are shipments, going by their sums and signs. */
  readonly plan?: "sure" | "likely";
  /** Its headings say which side sends. */
  readonly isDirected?: boolean;
  /** It has no cells: its routes are the lines between coordinates. */
  readonly isMeasured?: boolean;
}

export const isInList = ({ owner }: Item): boolean => owner !== undefined && !owner.block;

/** The user's word on an item. With a word on what the columns are, one on a family's member holds for all. */
export function choiceOn(context: Context, item: Item): Choice["role"] | undefined {
  const kin = (context.input.columns && item.family) || [];
  return context.choiceFor(item)?.role ?? kin.map((one) => context.choiceFor(one)?.role).find(isRole);
}

export const firstFigure = ({ cells, area }: Item): number => cells.number(area.top, area.left);

const byPlace = new WeakMap<Range, Map<Side, Map<string, number>>>();

/** The first figure for each of a side's names. */
export function figuresBy({ cells, strip, line, range }: PlaceItem, side: Side): ReadonlyMap<string, number> {
  const known = byPlace.get(range) ?? new Map<Side, Map<string, number>>();
  let figures = known.get(side);
  if (figures) return figures;
  const [at, isDone] = [linesOf(range)[strip.axis], new Uint8Array(side.keys.length)];
  byPlace.set(range, known.set(side, (figures = new Map<string, number>())));
  for (let k = 0; k < at.length; k++) {
    if (isDone[side.index[k]] || cells.kindOn(strip.axis, at[k], line.at) === EMPTY) continue;
    isDone[side.index[k]] = 1;
    // A cell that holds no figure counts as one, so that its place is not taken to lack any.
    figures.set(keyAt(side, k), cells.numberOn(strip.axis, at[k], line.at));
  }
  return figures;
}

export interface Sample {
  readonly ends: readonly [string, string];
  readonly figure: number;
}

export const routeCount = ({ sides: [a, b], axes }: Pick<RouteItem, "sides" | "axes">): number =>
  axes[0] === axes[1] ? a.at.length : a.at.length * b.at.length;

export const isSampledWhole = (item: RouteItem): boolean => routeCount(item) <= SAMPLED;

const byRoute = new WeakMap<RouteItem, Map<string, Sample>>();

/** The first routes of an item, by their ends. */
export function samplesOf(item: RouteItem): ReadonlyMap<string, Sample> {
  const known = byRoute.get(item);
  if (known) return known;
  const [{ cells, sides, axes }, lines, samples] = [item, linesOf(item.range), new Map<string, Sample>()];
  const [axis, isList] = [axes[0], axes[0] === axes[1]];
  const width = isList ? 1 : Math.min(sides[1].at.length, Math.max(20, Math.floor(SAMPLED / sides[0].at.length)));
  for (let i = 0; i < sides[0].at.length && i * width < SAMPLED; i++) {
    for (let j = 0; j < width; j++) {
      const ends = [keyAt(sides[0], i), keyAt(sides[1], isList ? i : j)] as const;
      const figure = cells.numberOn(axis, lines[axis][i], lines[across(axis)][j]);
      if (!samples.has(ends.join("\n"))) samples.set(ends.join("\n"), { ends, figure });
    }
  }
  byRoute.set(item, samples);
  return samples;
}

/** Whether two small items have the same figure on every route. */
export function isCopy(a: RouteItem, b: RouteItem): boolean {
  const [own, theirs] = [a, b].map(samplesOf);
  const isEqual = ([route, { figure }]: [string, Sample]): boolean => Object.is(theirs.get(route)?.figure, figure);
  return isSampledWhole(a) && routeCount(a) === routeCount(b) && [...own].every(isEqual);
}

/** The first different texts in an item that is one line, each with its cell. */
export function textsIn({ cells, range, strip }: Item, most = 50): Map<string, Area> {
  const [lines, axis, texts] = [linesOf(range), strip?.axis ?? ROWS, new Map<string, Area>()];
  for (let k = 0; strip && k < lines[axis].length && texts.size < most; k++) {
    const text = cells.textOn(axis, lines[axis][k], lines[across(axis)][0]);
    if (!texts.has(text)) texts.set(text, cells.cellOn(axis, lines[axis][k], lines[across(axis)][0]));
  }
  return texts;
}
