// A range of several areas, as a table has that is broken up by subtotals or spacer lines.
import { a1, enclose, fullAddress, parseAddress, type Area } from "../../cells/area.ts";

/** The cells where the rows and the columns of its areas cross. All areas are on one sheet. */
export type Range = readonly Area[];

/** Indexes of the sheet, in ascending order. */
export type Lines = readonly [rows: ArrayLike<number>, columns: ArrayLike<number>];

type Run = [first: number, count: number];

/** Beyond this, each row and column is named once, which says the same in far fewer areas. */
const MOST_CROSSINGS = 100;

const known = new WeakMap<Range, Lines>();

function runsOf(lines: ArrayLike<number>): Run[] {
  if (lines[lines.length - 1] - lines[0] === lines.length - 1) return [[lines[0], lines.length]];
  const runs: Run[] = [];
  for (let k = 0; k < lines.length; k++) {
    if (k > 0 && lines[k] === lines[k - 1] + 1) runs[runs.length - 1][1]++;
    else runs.push([lines[k], 1]);
  }
  return runs;
}

export function rangeOf(sheet: string, lines: Lines): Range {
  const [down, across] = lines.map(runsOf);
  const isFew = down.length * across.length <= MOST_CROSSINGS;
  const range = down.flatMap(([top, rows], i) =>
    (isFew || i === 0 ? across : across.slice(0, 1)).map(([left, columns]) => ({ sheet, top, left, rows, columns })),
  );
  known.set(range, lines);
  return range;
}

function covered(runs: Run[]): Int32Array {
  let end = 0;
  const parts = runs
    .sort(([a], [b]) => a - b)
    .map(([first, count]): Run => {
      const start = Math.max(first, end);
      end = Math.max(end, first + count);
      return [start, end - start];
    });
  const lines = new Int32Array(parts.reduce((sum, [, count]) => sum + count, 0));
  let at = 0;
  for (const [first, count] of parts) for (let k = 0; k < count; k++) lines[at++] = first + k;
  return lines;
}

export function linesOf(range: Range): Lines {
  let lines = known.get(range);
  if (!lines) {
    lines = [
      covered(range.map(({ top, rows }) => [top, rows])),
      covered(range.map(({ left, columns }) => [left, columns])),
    ];
    known.set(range, lines);
  }
  return lines;
}

/** The one area around it. */
export const boundsOf = (range: Range): Area => range.reduce(enclose);

/** As in Routes!C2:C5,C7:C9. */
export const rangeAddress = (range: Range): string => [fullAddress(range[0]), ...range.slice(1).map(a1)].join(",");

/** Areas that name no sheet are on that of the first, or else on `sheet`. */
export function parseRange(address: string, sheet: string): Range | undefined {
  const areas: Area[] = [];
  for (const part of address.match(/(?:'(?:[^']|'')*'|[^,])+/g) ?? []) {
    const area = parseAddress(part, areas[0]?.sheet ?? sheet);
    if (!area || area.sheet !== (areas[0] ?? area).sheet) return undefined;
    areas.push(area);
  }
  return areas.length > 0 ? areas : undefined;
}
