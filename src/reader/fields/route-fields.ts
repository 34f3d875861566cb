// Relates fields that are about the same routes.
import type { Area } from "../../cells/area.ts";
import { headingOf } from "../../roles/heading.ts";
import { areaOf, type Line } from "../blocks/block.ts";
import { FIGURE, ROWS } from "../sheet/cells.ts";
import { nameAt, share, type Labels, type RouteField, type Table } from "./field.ts";

export type Sides = readonly [Labels, Labels];

/** A route of a table: the positions of its ends' names, and in a list its row's. */
export interface Sample {
  readonly from: number;
  readonly to: number;
  readonly entry?: number;
}

const SAMPLED = 240;

export const routeCount = ([from, to]: Sides): number => (from.index ? from.at.length : from.at.length * to.at.length);

/** A table's routes are in the order of a list's rows, or of a matrix's sources and then its destinations. */
export const sampleAt = ([from, to]: Sides, route: number): Sample =>
  from.index
    ? { from: nameAt(from, route), to: nameAt(to, route), entry: route }
    : { from: Math.floor(route / to.at.length), to: route % to.at.length };

/** All routes of a small table, and of a large one some that are spread evenly. */
export function samplesOf(sides: Sides): Sample[] {
  const count = routeCount(sides);
  // The golden ratio keeps the sample from falling into step with the columns.
  const routeAt = (k: number): number => (count <= SAMPLED ? k : Math.floor(((k * 0.6180339887498949) % 1) * count));
  return Array.from({ length: Math.min(count, SAMPLED) }, (_, k) => sampleAt(sides, routeAt(k)));
}

const rowsByRoute = new WeakMap<Labels, Map<number, number>>();

/** The same route in another table, if that has it. */
export function locate(own: Sides, sample: Sample, other: Sides): Sample | undefined {
  if (own[0].keys === other[0].keys && own[1].keys === other[1].keys) return sample;
  const [from, to] = [
    other[0].positionOf.get(own[0].keys[sample.from]),
    other[1].positionOf.get(own[1].keys[sample.to]),
  ];
  if (from === undefined || to === undefined) return undefined;
  if (!other[0].index) return { from, to };
  const width = other[1].names.length;
  let rows = rowsByRoute.get(other[0]);
  if (!rows) {
    rowsByRoute.set(other[0], (rows = new Map<number, number>()));
    for (let entry = 0; entry < other[0].at.length; entry++)
      rows.set(nameAt(other[0], entry) * width + nameAt(other[1], entry), entry);
  }
  const entry = rows.get(from * width + to);
  return entry === undefined ? undefined : { from, to, entry };
}

/** The row and column of a route's figure. */
export function spotOf({ sides: [from, to], column }: RouteField, sample: Sample): [row: number, column: number] {
  if (column !== undefined) return [from.at[sample.entry ?? 0], column];
  return from.axis === ROWS ? [from.at[sample.from], to.at[sample.to]] : [to.at[sample.to], from.at[sample.from]];
}

/** A field's figure for a route of the table with these sides. NaN if it has none. */
export function figureOn(field: RouteField, sides: Sides, sample: Sample): number {
  const found = locate(sides, sample, field.sides);
  return found ? field.cells.number(...spotOf(field, found)) : NaN;
}

export const flipped = ([a, b]: Sides): Sides => [b, a];

/** Half the routes of the smaller table are in the larger. In a matrix, closed ones do not count. */
function overlap(a: Table, aSides: Sides, b: Table, bSides: Sides): boolean {
  if (a.block && b.block) return true;
  const [small, own, other] = routeCount(aSides) <= routeCount(bSides) ? [a, aSides, bSides] : [b, bSides, aSides];
  const field = small.block && { ...small.routeFields[0], sides: own };
  const open = samplesOf(own).filter((sample) => !field || field.cells.kind(...spotOf(field, sample)) === FIGURE);
  return 2 * open.filter((sample) => locate(own, sample, other)).length >= open.length;
}

/** Another table over the same routes. */
export interface Companion {
  readonly table: Table;
  /** With their sides in the order of the first table's. */
  readonly fields: readonly RouteField[];
  /** The rows and columns of a matrix that are places of the first table. */
  readonly core: ReadonlySet<Line>;
}

export function companionOf(table: Table, sides: Sides, other: Table): Companion | undefined {
  const isNearby = table.region === other.region && table.block !== undefined && other.block !== undefined;
  /** Without names, a side of the same length stands for the same places. */
  function matched(own: Labels, theirs: Labels): Labels | undefined {
    if (own.isNamed && theirs.isNamed) return share(own, theirs) ? (theirs.withKnown?.(own) ?? theirs) : undefined;
    const isAlike = isNearby && own.axis === theirs.axis && own.at.length === theirs.at.length && own.at.length > 1;
    return isAlike ? { ...theirs, keys: own.keys, positionOf: own.positionOf } : undefined;
  }
  const ways = [other.sides, flipped(other.sides)];
  // With the same names on both sides, rows go with rows.
  for (const way of sides[0] === table.sides[0] ? ways : ways.reverse()) {
    const [from, to] = [matched(sides[0], way[0]), matched(sides[1], way[1])];
    if (!from || !to || !overlap(table, sides, other, [from, to])) continue;
    const core = [from, to].flatMap(({ lines = [], keys }, end) =>
      lines.filter((_, k) => sides[end].positionOf.has(keys[k])),
    );
    const lines = from.axis === ROWS ? ([from.lines, to.lines] as const) : ([to.lines, from.lines] as const);
    const areaFor = ({ cells, area }: RouteField): Area =>
      lines[0] && lines[1] ? areaOf({ cells, lines: [lines[0], lines[1]] }) : area;
    return {
      table: other,
      fields: other.routeFields.map((field) => ({ ...field, area: areaFor(field), sides: [from, to] })),
      core: new Set(core),
    };
  }
  return undefined;
}

/** The distances between the places of two sides. It has no cells of its own, and stands for those of the coordinates. */
export const measuredField = (
  sides: Sides,
  { region, cells, area, text }: Pick<RouteField, "region" | "cells" | "area" | "text">,
): RouteField => ({
  keys: "route",
  isMeasured: true,
  sides,
  region,
  cells: cells.within({ ...area, rows: 0 }),
  area,
  text,
  heading: headingOf("distance"),
});
