// A table seen along one axis: its entries, and the headed lines across them. A block is two strips, a tidy table one.
import { enclose, type Area } from "../../cells/area.ts";
import { PLACES, saysExactly } from "../../roles/heading.ts";
import { areaOf, headed, positions, type Block, type Headed, type Line } from "../blocks/block.ts";
import type { Region } from "../input.ts";
import { rangeOf, type Range } from "../reading/range.ts";
import { across, EMPTY, FIGURE, isLabel, LABEL, ROWS, type Axis, type Cells } from "../sheet/cells.ts";

const MOST_NAME_LINES = 6;

export interface Strip {
  readonly region: Region;
  readonly cells: Cells;
  readonly title: Headed;
  readonly area: Area;
  /** Whether its entries are rows or columns, and which. */
  readonly axis: Axis;
  readonly at: ArrayLike<number>;
  /** Those with figures and those with text. */
  readonly lines: readonly Line[];
  /** The lines that could name its entries, the likeliest first. */
  readonly namesAt: readonly number[];
  readonly block?: Block;
}

type Entries = Pick<Strip, "cells" | "axis" | "at">;

const ranges = new WeakMap<ArrayLike<number>, Map<string, Range>>();

/** The entries' cells on some lines. It is the same object each time, so that a long list's names are read once. */
export function rangeOn({ cells, axis, at }: Entries, ...lines: number[]): Range {
  const [known, id] = [ranges.get(at) ?? new Map<string, Range>(), lines.join()];
  const range = known.get(id) ?? rangeOf(cells.area.sheet, axis === ROWS ? [at, lines] : [lines, at]);
  ranges.set(at, known.set(id, range));
  return range;
}

const parts = new WeakMap<Strip, Map<string, Strip>>();

/** The strip with other entries. It is the same object each time, like a range. */
export function withEntries(strip: Strip, at: readonly number[]): Strip {
  const [known, id] = [parts.get(strip) ?? new Map<string, Strip>(), at.join()];
  const part = known.get(id) ?? { ...strip, at };
  parts.set(strip, known.set(id, part));
  return part;
}

export const areaOn = ({ cells, axis, at }: Entries, line: number): Area =>
  enclose(cells.cellOn(axis, at[0], line), cells.cellOn(axis, at[at.length - 1], line));

/** Whether some entry's cell on the line is of a kind. */
export function holds({ cells, axis, at }: Entries, line: number, test: (kind: number) => boolean): boolean {
  for (let entry = 0; entry < at.length; entry++) if (test(cells.kindOn(axis, at[entry], line))) return true;
  return false;
}

export const hasFigures = (entries: Entries, line: number): boolean => holds(entries, line, (kind) => kind === FIGURE);

/** Under such a heading stands a further key or a note, and not the name of a place. */
export const isNoName = ({ heading }: Headed): boolean =>
  saysExactly(heading, "product", "period", "status", "mode", "currency") ||
  (saysExactly(heading, "code") && heading?.key !== undefined);

const strips = new WeakMap<readonly Line[], Strip>();

export function stripOf(block: Block, axis: Axis): Strip {
  const known = strips.get(block.lines[axis]);
  if (known?.block === block) return known;
  const { region, cells, title, lines, namesAt } = block;
  const [entries, own, header] = [
    { cells, axis, at: positions(lines[axis]) },
    lines[across(axis)],
    namesAt[across(axis)],
  ];
  const lineAt = (at: number): Line => {
    const text = header === undefined ? "" : cells.textOn(axis, header, at);
    return { at, name: text, ...headed(text) };
  };
  const kindAt = (at: number): number => cells.kindOn(axis, entries.at[0], at);
  const isUsed = (at: number): boolean => kindAt(at) !== EMPTY || lineAt(at).text !== "";
  const isCode = (line: Line): boolean => axis === ROWS && saysExactly(line.heading, ...PLACES, "code");

  const [before, after, names]: Line[][] = [[], [], []];
  for (let at = own[0].at - 1, isOurs = true; isUsed(at) && names.length < MOST_NAME_LINES; at--) {
    const line = lineAt(at);
    if (isLabel(kindAt(at)) || isCode(line) || (axis === ROWS && header !== undefined && !isUsed(at - 1)))
      names.push(line);
    isOurs &&= at === namesAt[axis] || !hasFigures(entries, at) || isNoName(line);
    if (isOurs && line.text !== "") before.unshift(line);
  }
  let end = own[own.length - 1].at + 1;
  for (; header !== undefined && cells.kindOn(axis, header, end) === LABEL && !hasFigures(entries, end); end++)
    after.push(lineAt(end));
  const candidates = [...names, ...(own.length > 1 ? own.slice(0, 2).filter(isCode) : [])].filter(
    (line) => !isNoName(line),
  );
  const strip = {
    ...entries,
    region,
    title,
    block,
    area: areaOf(block),
    // Text before the next figures belongs to those.
    lines: [...before, ...own, ...(hasFigures(entries, end) ? [] : after)],
    namesAt: [...new Set([namesAt[axis] ?? [], positions(candidates)].flat())],
  };
  strips.set(lines[axis], strip);
  return strip;
}
