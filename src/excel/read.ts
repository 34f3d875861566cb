import { box, cellCount, enclose, intersect, type Area, type Box } from "../cells/area.ts";
import {
  emptyGrid,
  gridOf,
  isDateFormat,
  NUMBER,
  setCell,
  setFormula,
  type CellValue,
  type Grid,
} from "../cells/grid.ts";
import type { Messages } from "../messages/index.ts";
import type { Task } from "../workbook/workbook.ts";
import { CHUNK_CELLS, inChunks } from "./chunks.ts";
import { batch } from "./errors.ts";
import { areaOf, onSheet, PLACE, rangeAt } from "./ranges.ts";
import { dropTotalRows, filteredRows, tablesIn } from "./tables.ts";

/** Formats and formulas multiply the reading, so only a table as small as those typed by hand gets all of them. */
const TYPED_BY_HAND = 5000;
/** Excel takes 1.30 for January 1930, and nothing that is typed by mistake lies after 2099. */
const [FIRST_DATE, LAST_DATE] = [10_959, 73_050];
const MINUTES_A_DAY = 1440;

/** Whether Excel could have made this number of a typed day or time of day. */
const mayBeDate = (value: number): boolean =>
  value < 1
    ? value > 0 && Math.abs(value * MINUTES_A_DAY - Math.round(value * MINUTES_A_DAY)) < 1e-9
    : value >= FIRST_DATE && value <= LAST_DATE;

/** Turns the numbers that are shown as dates into text. The range must have its formats loaded. */
async function markDates(range: Excel.Range, where: Box, grid: Grid, m: Messages): Promise<void> {
  const formats = range.numberFormat as string[][];
  const dateFormats = new Set([...new Set(formats.flat())].filter(isDateFormat));
  if (dateFormats.size === 0) return;
  const { text } = await range.context.sync(range.load("text"));
  const [top, left] = [where.top - grid.area.top, where.left - grid.area.left];
  formats.forEach((row, i) =>
    row.forEach((format, j) => {
      const isNumber = grid.kinds[(top + i) * grid.area.columns + left + j] === NUMBER;
      if (isNumber && dateFormats.has(format)) setCell(grid, top + i, left + j, `${text[i][j]} ${m.reader.dateMark}`);
    }),
  );
}

/** Puts a chunk's values in the grid. Returns where dates may stand among them, and whether errors may. */
function takeIn(values: CellValue[][], chunk: Box, grid: Grid): { suspects?: Box; hasErrors: boolean } {
  const [top, left] = [chunk.top - grid.area.top, chunk.left - grid.area.left];
  let suspects: Box | undefined;
  let hasErrors = false;
  for (let i = 0; i < values.length; i++) {
    const row = values[i];
    let [first, last] = [-1, -1];
    for (let j = 0; j < row.length; j++) {
      const value = row[j];
      setCell(grid, top + i, left + j, value);
      if (typeof value === "string") hasErrors ||= value.startsWith("#");
      else if (typeof value === "number" && mayBeDate(value)) [first, last] = [first < 0 ? j : first, j];
    }
    const found = box(chunk.top + i, chunk.left + first, 1, last - first + 1);
    if (first >= 0) suspects = enclose(suspects ?? found, found);
  }
  return { suspects, hasErrors };
}

async function readChunk(sheet: Excel.Worksheet, chunk: Area, grid: Grid, m: Messages): Promise<boolean> {
  const { context } = sheet;
  const isSmall = cellCount(grid.area) <= TYPED_BY_HAND;
  const range = rangeAt(sheet, chunk).load(isSmall ? "values,numberFormat,formulas" : "values");
  const [top, left] = [chunk.top - grid.area.top, chunk.left - grid.area.left];
  const eachText = (rows: unknown[][], visit: (text: string, i: number, j: number) => void): void =>
    rows.forEach((row, i) => row.forEach((cell, j) => typeof cell === "string" && visit(cell, i, j)));
  try {
    const values = (await context.sync(range)).values as CellValue[][] | null;
    if (!values) return false;
    const { suspects, hasErrors } = takeIn(values, chunk, grid);
    // An error's text may be translated, and text may look like an error. Only its type tells.
    if (hasErrors) {
      const { valueTypes } = await context.sync(range.load("valueTypes"));
      eachText(
        values,
        (error, i, j) => (valueTypes[i][j] as string) === "Error" && setCell(grid, top + i, left + j, { error }),
      );
    }
    if (isSmall) {
      eachText(
        range.formulas,
        (formula, i, j) => formula !== values[i][j] && setFormula(grid, top + i, left + j, formula),
      );
      await markDates(range, chunk, grid, m);
    } else if (suspects) {
      const part = rangeAt(sheet, suspects).load("numberFormat");
      await markDates(await context.sync(part), suspects, grid, m).finally(() => part.untrack());
    }
    return true;
  } finally {
    range.untrack();
  }
}

export function readGrid(area: Area, task: Task, m: Messages): Promise<Grid> {
  async function read(sheet: Excel.Worksheet): Promise<Grid> {
    const grid = emptyGrid(area);
    const whole = rangeAt(sheet, area).load("rowHidden,columnHidden");
    const used = sheet.getUsedRangeOrNullObject(true).load(PLACE);
    const tables = tablesIn(whole);
    await sheet.context.sync();

    // A formula may be given whole columns, of which nearly all is blank.
    const filled = used.isNullObject ? undefined : intersect(area, areaOf(used, area.sheet));
    if (!filled) return grid;
    await inChunks(filled, task, m, (chunk) => readChunk(sheet, chunk, grid, m));
    await dropTotalRows(tables, grid);
    // Both are null where only some lines are hidden.
    const hidesRows = whole.rowHidden !== false;
    if (hidesRows) grid.filtered = await filteredRows(sheet, tables, filled);
    grid.hidden = whole.columnHidden !== false || (hidesRows && !grid.filtered);
    return grid;
  }
  return onSheet(area.sheet, m, read, task.patient);
}

/** Small areas share a request, so that thirty sheets cost one or two. */
export async function glanceAt(areas: readonly Area[], task: Task, m: Messages): Promise<Grid[]> {
  const grids: Grid[] = [];
  while (grids.length < areas.length) {
    task.signal.throwIfAborted();
    let cells = 0;
    const some = areas.slice(grids.length).filter((area) => (cells += cellCount(area)) <= CHUNK_CELLS);
    const together = batch(m, async (context) => {
      const ranges = await context.sync(
        some.map((area) => rangeAt(context.workbook.worksheets.getItem(area.sheet), area).load("values")),
      );
      return some.map(({ sheet, top, left }, k) => gridOf(ranges[k].values as CellValue[][], sheet, top, left));
    });
    // Long texts can make a request too large. Each area is then read alone, in as many pieces as it takes.
    const read = await together.catch(() => []);
    grids.push(...(read.length > 0 ? read : [await readGrid(areas[grids.length], task, m)]));
  }
  return grids;
}
