// A stated reading's headings are checked, so that a column that was put in does not pass for the costs.
import { box, widen, type Area } from "../../cells/area.ts";
import { REACH } from "../blocks/cut.ts";
import { spellingOf } from "../names.ts";
import { boundsOf, type Range } from "../reading/range.ts";
import { withRanges, type Reading } from "../reading/reading.ts";
import type { Book } from "../sheet/book.ts";
import { AXES, countFrom, EMPTY, LABEL, ROWS, SIGN, spot, type Axis, type Cells } from "../sheet/cells.ts";

type Shift = [rows: number, columns: number];

/** The axes that a column's or a row's entries lie along: both for one cell, and neither for a matrix. */
const axesOf = ({ rows, columns }: Area): Axis[] => AXES.filter((axis) => (axis === ROWS ? columns : rows) === 1);

/** The filled cells before or after a cell, the nearest first. */
const filledFrom = (cells: Cells, { top, left }: Area, axis: Axis, step: 1 | -1): Area[] =>
  countFrom(1, REACH)
    .map((k) => cells.cell(axis === ROWS ? top + k * step : top, axis === ROWS ? left : left + k * step))
    .filter((cell) => ![EMPTY, SIGN].includes(cells.kind(cell.top, cell.left)));

/** What may count as a range's heading: the text just before a line, alone or with the one before, or any at a matrix. */
export function headingsAt(book: Book, range: Range): string[] {
  const area = boundsOf(range);
  const cells = book.cellsAt(widen(area, 1, 0));
  const textOf = ({ top, left }: Area): string => cells.text(top, left);
  if (axesOf(area).length === 0) {
    const above = box(area.top - REACH - 1, area.left - REACH, REACH + 1, area.columns + REACH);
    const titles = cells.within(above).find(LABEL, Boolean);
    return titles.map(textOf);
  }
  return axesOf(area).flatMap((axis) => {
    const [near, far] = filledFrom(cells, area, axis, -1).map(textOf);
    return near === undefined ? [] : far === undefined ? [near] : [near, `${far} ${near}`];
  });
}

/** The heading "" says that no text stands before a line, and nothing about a matrix. */
export function standsAt(book: Book, range: Range, heading: string): boolean {
  const texts = headingsAt(book, range);
  if (heading !== "") return texts.some((text) => spellingOf(text) === spellingOf(heading));
  return axesOf(boundsOf(range)).length !== 1 || !/\p{L}/u.test(texts.at(0) ?? "");
}

/** The first range whose heading is not there. */
export function lostHeading(book: Book, reading: Reading): { range: Range; heading: string } | undefined {
  let lost: ReturnType<typeof lostHeading>;
  withRanges(reading, (range, heading) => {
    if (heading !== undefined && !lost && !standsAt(book, range, heading)) lost = { range, heading };
    return range;
  });
  return lost;
}

const shifted = (range: Range, [rows, columns]: Shift): Range =>
  range.map((area) => ({ ...area, top: area.top + rows, left: area.left + columns }));

/** To the nearest place on its sheet where a line has its heading. */
function shiftTo(book: Book, range: Range, heading: string): Shift | undefined {
  const area = boundsOf(range);
  const cells = book.cellsAt(area);
  return cells
    .find(LABEL, (text) => spellingOf(heading).endsWith(spellingOf(text)))
    .flatMap((cell) => axesOf(area).flatMap((axis) => filledFrom(cells, cell, axis, 1).slice(0, 1)))
    .map((first): Shift => [first.top - area.top, first.left - area.left])
    .filter((shift) => standsAt(book, shifted(range, shift), heading))
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))[0];
}

/** Each line goes where its heading is. Where one has moved lengthwise, its whole sheet has, and the other ranges follow. */
export function followingHeadings(book: Book, reading: Reading): Reading {
  const [own, ofSheets] = [new Map<Range, Shift>(), new Map<string, Shift>()];
  withRanges(reading, (range, heading) => {
    const [area, shift] = [boundsOf(range), heading ? shiftTo(book, range, heading) : undefined];
    if (shift) own.set(range, shift);
    const [axis, isCell] = axesOf(area);
    if (shift?.[axis] && isCell === undefined) {
      const [rows, columns] = ofSheets.get(area.sheet) ?? [0, 0];
      const [down, right] = spot(axis, shift[axis], 0);
      ofSheets.set(area.sheet, [rows || down, columns || right]);
    }
    return range;
  });
  return withRanges(reading, (range) => {
    const moved = shifted(range, own.get(range) ?? ofSheets.get(range[0].sheet) ?? [0, 0]);
    return moved.every(({ top, left }) => top >= 0 && left >= 0) ? moved : range;
  });
}
