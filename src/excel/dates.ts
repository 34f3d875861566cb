// Excel hands over a date as a number, and only its format tells. Reading all formats would double the time.
import { box, cellCount, enclose, type Box } from "../cells/area.ts";
import { isDateFormat, NUMBER, setCell, type Grid } from "../cells/grid.ts";
import type { Messages } from "../messages/index.ts";
import type { Task } from "../workbook/workbook.ts";
import { inChunks } from "./chunks.ts";
import { setFormats } from "./number-formats.ts";
import { rangeAt } from "./ranges.ts";

const [MS_A_DAY, MINUTES_A_DAY] = [86_400_000, 1440];
/** Excel's number for the first day of a month. */
const dayOf = (year: number, month = 0): number => (Date.UTC(year, month) - Date.UTC(1899, 11, 30)) / MS_A_DAY;
/** Excel takes 1.30 for the first of January 1930, and 1.5 for a day of this year. */
const [OLDEST, RECENT, LATEST] = [1930, 2000, 2100].map((year) => dayOf(year));
const MONTHS = new Set(Array.from({ length: 70 * 12 }, (_, month) => dayOf(1930, month)));
/** Beyond this, one range around all suspects is cheaper than one for each. */
const MOST_SINGLE_CELLS = 2000;
/** Asking for one more range costs about as much as so many cells. */
const CELLS_A_RANGE = 100;

/** Whether Excel could have made this number of a typed day, month or time of day. */
function mayBeDate(value: number): boolean {
  if (value >= OLDEST) return value < RECENT ? MONTHS.has(value) : value < LATEST;
  return value > 0 && value < 1 && Math.abs(value * MINUTES_A_DAY - Math.round(value * MINUTES_A_DAY)) < 1e-9;
}

function suspectsIn({ area, kinds, values }: Grid): Box[] {
  const found: Box[] = [];
  for (let at = 0; at < values.length; at++) {
    if (kinds[at] !== NUMBER || !mayBeDate(values[at])) continue;
    const cell = box(area.top + Math.floor(at / area.columns), area.left + (at % area.columns));
    if (found.length <= MOST_SINGLE_CELLS) found.push(cell);
    else found[MOST_SINGLE_CELLS] = enclose(found[MOST_SINGLE_CELLS], cell);
  }
  return found.length > MOST_SINGLE_CELLS ? [found.reduce(enclose)] : found;
}

/** Notes the formats in `boxes`, and turns numbers that are shown as dates into text. False if Excel answered null. */
async function markIn(sheet: Excel.Worksheet, boxes: readonly Box[], grid: Grid, m: Messages): Promise<boolean> {
  const ranges = boxes.map((where) => rangeAt(sheet, where).load("numberFormat"));
  // Releasing them in the same batch spares Excel from keeping them.
  for (const range of ranges) range.untrack();
  await sheet.context.sync();
  const formats = ranges.map(({ numberFormat }) => numberFormat as string[][] | null);
  if (formats.includes(null)) return false;
  for (const [k, where] of boxes.entries()) await setFormats(grid, where, formats[k]);
  const ofDates = new Set([...new Set(formats.flat(2) as string[])].filter(isDateFormat));
  for (const [k, where] of ofDates.size > 0 ? boxes.entries() : []) {
    if (!formats[k]?.flat().some((format) => ofDates.has(format))) continue;
    const { text } = await sheet.context.sync(rangeAt(sheet, where).load("text"));
    const [top, left] = [where.top - grid.area.top, where.left - grid.area.left];
    formats[k].forEach((row, i) =>
      row.forEach((format, j) => {
        const isNumber = grid.kinds[(top + i) * grid.area.columns + left + j] === NUMBER;
        if (isNumber && ofDates.has(format)) setCell(grid, top + i, left + j, `${text[i][j]} ${m.reader.dateMark}`);
      }),
    );
  }
  return true;
}

/** Checks all of `whole` if it is given, and otherwise the numbers that could be dates. */
export async function markDates(
  sheet: Excel.Worksheet,
  grid: Grid,
  whole: Box | undefined,
  { signal }: Task,
  m: Messages,
): Promise<void> {
  const boxes = whole ? [whole] : suspectsIn(grid);
  // A column of dates is cheaper as one range, too.
  const all = boxes.length > 0 ? boxes.reduce(enclose) : undefined;
  if (all && (boxes.length === 1 || cellCount(all) <= CELLS_A_RANGE * boxes.length))
    await inChunks({ ...grid.area, ...all }, { signal }, m, (chunk) => markIn(sheet, [chunk], grid, m));
  else if (all) await markIn(sheet, boxes, grid, m);
}
