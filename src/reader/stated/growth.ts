// Next week's export has other lines. A stated reading must not leave the new ones out, or take in a total.
import { overlaps, type Area } from "../../cells/area.ts";
import { headingOf, MARGINS, saysExactly, type Heading } from "../../roles/heading.ts";
import { rolesFor } from "../../roles/roles.ts";
import { isSurePeriod } from "../periods.ts";
import { boundsOf, linesOf, rangeOf, type Range } from "../reading/range.ts";
import { namingsOf, withRanges, type Field, type Reading } from "../reading/reading.ts";
import type { Book } from "../sheet/book.ts";
import { across, AXES, COLUMNS, EMPTY, isFilled, ROWS, type Axis } from "../sheet/cells.ts";
import { LONGEST_BREAK } from "../tables/records.ts";
import { headingsAt } from "./headings.ts";

export interface Growth {
  readonly field: Field & { readonly range: Range };
  readonly axis: Axis;
  /** The lines that its table has now. Absent if it would take a further field. */
  readonly lines?: readonly number[];
  /** A cell in the first of them that the field lacks, or in the first that it has and should not. */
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

/** What a line is to a field. A `foreign` one belongs to something else, and so ends its table. */
type Kind = "entry" | "total" | "foreign" | "text" | "blank";

function kindsFor(book: Book, { fields }: Reading, field: Growth["field"], axis: Axis): (line: number) => Kind {
  const cells = book.cellsAt(boundsOf(field.range));
  const crosses = Array.from(linesOf(field.range)[across(axis)]);
  const namesAt = namesAlong(field, axis).map((range) => linesOf(range)[across(axis)][0]);
  const others = fields.flatMap(({ range }) => (range && range !== field.range ? [boundsOf(range)] : []));
  const known = new Map<string, Heading | undefined>();
  const headingFor = (text: string): Heading | undefined =>
    (known.has(text) ? known : known.set(text, headingOf(text))).get(text);
  /** "Total" or "Bremen total", but a plant may be called Total Lubricants. */
  function saysTotal(line: number, at: number): boolean {
    const [name, previous] = [cells.textOn(axis, line, at), cells.textOn(axis, line - 1, at)];
    const heading = headingFor(name);
    const isOfGroup = Boolean(heading?.isTotal) && name !== previous && name.includes(previous);
    return (
      isOfGroup || saysExactly(heading, "sum", "average") || (heading?.fit === "exact" && Boolean(heading.isTotal))
    );
  }
  return (line) => {
    const names = namesAt.map((at) => cells.textOn(axis, line, at));
    const cell = cells.cellOn(axis, line, crosses[0]);
    if (others.some((area) => overlaps(area, cell))) return "foreign";
    if (cells.sumsUp(axis, line, crosses[0]) || namesAt.some((at) => saysTotal(line, at))) return "total";
    if (names.some((name) => saysExactly(headingFor(name), ...MARGINS, ...rolesFor("setting")))) return "foreign";
    const isNamed = names.some(Boolean) || names.length !== 1;
    if (crosses.some((at) => isFilled(cells.kindOn(axis, line, at)))) return isNamed ? "entry" : "text";
    return [...namesAt, ...crosses].some((at) => cells.kindOn(axis, line, at) !== EMPTY) ? "text" : "blank";
  };
}

function growthOf(book: Book, reading: Reading, field: Growth["field"], axis: Axis): Growth[] {
  const [before, crosses] = [axis, across(axis)].map((one) => linesOf(field.range)[one]);
  const names = namesAlong(field, axis);
  const goesByPosition = names.length === 0 && field.heading !== "" && before.length > 1 && crosses.length === 1;
  const hasOwnNames = names.some((range) => linesOf(range)[across(axis)].length === 1 || before.length > 1);
  if (!hasOwnNames && !goesByPosition) return [];
  const [cells, kindOf] = [book.cellsAt(boundsOf(field.range)), kindsFor(book, reading, field, axis)];
  const lines: number[] = [];
  let change: Pick<Growth, "cell" | "isTotal"> | undefined;
  // Only rows go on after a gap. Beyond a blank column stands the next table.
  const longestGap = axis === ROWS && hasOwnNames ? LONGEST_BREAK : 0;
  for (let line = before[0], k = 0, gap = 0; k < before.length || gap <= longestGap; line++) {
    const [isOwn, kind] = [before[k] === line && ++k > 0, kindOf(line)];
    const counts = kind === "entry" || (isOwn && kind !== "total" && kind !== "foreign");
    if (counts) lines.push(line);
    if (counts !== isOwn) change ??= { cell: cells.cellOn(axis, line, crosses[0]), isTotal: isOwn };
    if (k === before.length && (kind === "foreign" || (kind === "text" && gap > 0 && !isOwn))) break;
    if (kind === "foreign" && isOwn) break;
    gap = kind === "blank" ? gap + 1 : 0;
  }
  return change && lines.length > 0 ? [{ field, axis, lines, ...change }] : [];
}

/** Where each period has a column and a field of its own: the next column, if it is a further period. */
function nextPeriod(book: Book, { fields }: Reading, field: Growth["field"]): Growth[] {
  const area = boundsOf(field.range);
  const cell = { ...area, left: area.left + 1, rows: 1 };
  const isTaken = fields.some(({ range }) => range && overlaps(boundsOf(range), cell));
  const heads = (text: string): boolean =>
    text.split(" ").some((_, k, words) => isSurePeriod(words.slice(k).join(" ")));
  const isNext =
    field.period?.name !== undefined &&
    area.columns === 1 &&
    !isTaken &&
    headingsAt(book, [{ ...area, left: cell.left }])
      .slice(0, 1)
      .some(heads);
  return isNext ? [{ field, axis: COLUMNS, cell, isTotal: false }] : [];
}

/** A field without a heading means just its cells, and so does one that is only part of its table. */
export const growthsIn = (book: Book, reading: Reading): Growth[] =>
  reading.fields
    .filter((field): field is Growth["field"] => Boolean(field.range) && field.heading !== undefined && !field.partial)
    .flatMap((field) => [
      ...AXES.flatMap((axis) => growthOf(book, reading, field, axis)),
      ...nextPeriod(book, reading, field),
    ]);

/** Every range that shares a grown field's names gets its lines. */
export function grown(reading: Reading, growths: readonly Growth[]): Reading {
  const fields = reading.fields.map((field) =>
    AXES.reduce((own, axis): Field => {
      const names = namesAlong(field, axis);
      const growth = growths.find(
        (one) => one.axis === axis && namesAlong(one.field, axis).some((range) => names.includes(range)),
      );
      const withLines = (range: Range): Range => {
        if (!growth?.lines || !isAligned(range, growth.field.range, axis)) return range;
        const crosses = linesOf(range)[across(axis)];
        return rangeOf(range[0].sheet, axis === ROWS ? [growth.lines, crosses] : [crosses, growth.lines]);
      };
      return withRanges({ fields: [own] }, withLines).fields[0];
    }, field),
  );
  return { ...reading, fields };
}
