import { cellCount, intersect, type Area, type Box } from "../cells/area.ts";
import { emptyGrid, gridOf, NUMBER, setCell, setFormula, type CellValue, type Grid } from "../cells/grid.ts";
import type { Messages } from "../messages/index.ts";
import type { Task } from "../workbook/workbook.ts";
import { CHUNK_CELLS, inChunks } from "./chunks.ts";
import { markDates } from "./dates.ts";
import { batch } from "./errors.ts";
import { areaOf, onSheet, PLACE, rangeAt } from "./ranges.ts";
import { dropTotalRows, filteredRows, tablesIn } from "./tables.ts";

/** Formats and formulas multiply the reading, so only a table as small as those typed by hand gets all of them. */
const TYPED_BY_HAND = 5000;

/** Puts a chunk's values in the grid, and tells whether errors may be among them. */
function takeIn(rows: CellValue[][], chunk: Box, grid: Grid): boolean {
  const { area, kinds, values } = grid;
  const [top, left] = [chunk.top - area.top, chunk.left - area.left];
  let hasErrors = false;
  for (let i = 0; i < rows.length; i++) {
    const [row, start] = [rows[i], (top + i) * area.columns + left];
    for (let j = 0; j < row.length; j++) {
      const value = row[j];
      if (typeof value === "number") {
        kinds[start + j] = NUMBER;
        values[start + j] = value;
      } else {
        setCell(grid, top + i, left + j, value);
        hasErrors ||= typeof value === "string" && value.startsWith("#");
      }
    }
  }
  return hasErrors;
}

async function readChunk(sheet: Excel.Worksheet, chunk: Area, grid: Grid, withFormulas: boolean): Promise<boolean> {
  const range = rangeAt(sheet, chunk).load(withFormulas ? "values,formulas" : "values");
  range.untrack();
  const values = (await sheet.context.sync(range)).values as CellValue[][] | null;
  if (!values) return false;
  const [top, left] = [chunk.top - grid.area.top, chunk.left - grid.area.left];
  const eachText = (rows: unknown[][], visit: (text: string, i: number, j: number) => void): void =>
    rows.forEach((row, i) => row.forEach((cell, j) => typeof cell === "string" && visit(cell, i, j)));
  // An error's text may be translated, and text may look like an error. Only its type tells.
  if (takeIn(values, chunk, grid)) {
    const { valueTypes } = await sheet.context.sync(rangeAt(sheet, chunk).load("valueTypes"));
    eachText(
      values,
      (error, i, j) => (valueTypes[i][j] as string) === "Error" && setCell(grid, top + i, left + j, { error }),
    );
  }
  if (withFormulas)
    eachText(
      range.formulas,
      (formula, i, j) => formula !== values[i][j] && setFormula(grid, top + i, left + j, formula),
    );
  return true;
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
    const isSmall = cellCount(filled) <= TYPED_BY_HAND;
    await inChunks(filled, task, m, (chunk) => readChunk(sheet, chunk, grid, isSmall));
    await markDates(sheet, grid, isSmall ? filled : undefined, task, m);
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
