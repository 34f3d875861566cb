// Next week's export has other lines. A stated reading must not leave the new ones out, or take in a total.
import { overlaps, type Area } from "../../cells/area.ts";
import { headingOf, isAboutFigures, says, saysExactly } from "../../roles/heading.ts";
import { boundsOf, linesOf, rangeOf, type Range } from "../reading/range.ts";
import { namingsOf, withRanges, type Field, type Reading } from "../reading/reading.ts";
import type { Book } from "../sheet/book.ts";
import { across, AXES, FIGURE, isFilled, ROWS, type Axis } from "../sheet/cells.ts";

export interface Growth {
  readonly field: Field & { readonly range: Range };
  readonly axis: Axis;
  /** The lines that its table has now. */
  readonly lines: readonly number[];
  /** A cell in the first of them that the field lacks, or in the first total that it has. */
  readonly cell: Area;
  readonly isTotal: boolean;
}

function isAligned(a: Range, b: Range, axis: Axis): boolean {
  const [own, theirs] = [a, b].map((range) => linesOf(range)[axis]);
  return a[0].sheet === b[0].sheet && own.length === theirs.length && own[0] === theirs[0];
}

/** The ranges of a field's names that stand in line with its figures. */
const namesAlong = (field: Field, axis: Axis): Range[] =>
  namingsOf(field).flatMap(([, { range }]) =>
    range && field.range && isAligned(range, field.range, axis) ? [range] : [],
  );

function growthOf(book: Book, { fields }: Reading, field: Growth["field"], axis: Axis): Growth[] {
  const [names, cells] = [namesAlong(field, axis), book.cellsAt(boundsOf(field.range))];
  const [before, crosses] = [axis, across(axis)].map((one) => linesOf(field.range)[one]);
  const namesAt = names.map((range) => linesOf(range)[across(axis)][0]);
  const isLine = names.every((range) => linesOf(range)[across(axis)].length === 1 || before.length > 1);
  if (names.length === 0 || !isLine) return [];
  const others = fields.flatMap(({ range }) => (range && range !== field.range ? [boundsOf(range)] : []));
  const known = new Map<string, ReturnType<typeof headingOf>>();
  const headingsOn = (line: number): ReturnType<typeof headingOf>[] =>
    namesAt.map((at) => {
      const text = cells.textOn(axis, line, at);
      return (known.has(text) ? known : known.set(text, headingOf(text))).get(text);
    });
  const isTotal = (line: number): boolean =>
    cells.sumsUp(axis, line, crosses[0]) || headingsOn(line).some((one) => saysExactly(one, "sum", "average"));
  const isNamed = (line: number): boolean => namesAt.some((at) => cells.textOn(axis, line, at) !== "");
  const hasFigure = (line: number): boolean => Array.from(crosses).some((at) => isFilled(cells.kindOn(axis, line, at)));
  const isFurther = (line: number): boolean =>
    (isNamed(line) || (axis === ROWS && namesAt.length > 1 && hasFigure(line))) &&
    !others.some((area) => overlaps(area, cells.cellOn(axis, line, crosses[0]))) &&
    !headingsOn(line).some((one) => isAboutFigures(one) && one?.fit === "exact" && !says(one, "sum"));

  const lines: number[] = [];
  let change: Pick<Growth, "cell" | "isTotal"> | undefined;
  for (let line = before[0], k = 0; k < before.length || isFurther(line); line++) {
    const isOwn = before[k] === line && ++k > 0;
    const isSum = isTotal(line) || (!isOwn && headingsOn(line).some((one) => one?.isTotal));
    const counts = !isSum && (isOwn || (isFurther(line) && hasFigure(line)));
    if (counts) lines.push(line);
    if (counts !== isOwn && (counts || cells.kindOn(axis, line, crosses[0]) === FIGURE))
      change ??= { cell: cells.cellOn(axis, line, crosses[0]), isTotal: isSum };
  }
  return change && lines.length > 0 ? [{ field, axis, lines, ...change }] : [];
}

/** Of the fields that have a heading. The others mean just their cells. */
export const growthsIn = (book: Book, reading: Reading): Growth[] =>
  reading.fields.flatMap((field) =>
    field.range && field.heading !== undefined
      ? AXES.flatMap((axis) => growthOf(book, reading, field as Growth["field"], axis))
      : [],
  );

/** Every range that shares a grown field's names gets its lines. */
export function grown(reading: Reading, growths: readonly Growth[]): Reading {
  const fields = reading.fields.map((field) =>
    AXES.reduce((own, axis): Field => {
      const names = namesAlong(field, axis);
      const growth = growths.find(
        (one) => one.axis === axis && namesAlong(one.field, axis).some((r) => names.includes(r)),
      );
      const withLines = (range: Range): Range => {
        if (!growth || !isAligned(range, growth.field.range, axis)) return range;
        const crosses = linesOf(range)[across(axis)];
        return rangeOf(range[0].sheet, axis === ROWS ? [growth.lines, crosses] : [crosses, growth.lines]);
      };
      return withRanges({ fields: [own] }, withLines).fields[0];
    }, field),
  );
  return { ...reading, fields };
}
