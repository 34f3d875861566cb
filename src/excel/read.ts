import { cellCount, intersect, type Area, type Box } from "../cells/area.ts";
import { emptyGrid, gridOf, NUMBER, setCell, setFormula, type CellValue, type Grid } from "../cells/grid.ts";
import type { Messages } from "../messages/index.ts";
import type { Task } from "../workbook/workbook.ts";
import { CHUNK_CELLS, inChunks } from "./chunks.ts";
import { markDates } from "./dates.ts";
import { batch } from "./errors.ts";
import { setFormats } from "./number-formats.ts";
import { areaOf, onSheet, PLACE, rangeAt } from "./ranges.ts";
import { filteredRows, outline, tablesIn } from "./tables.ts";

/** Formats and formulas multiply the reading, so only a table as small as those typed by hand gets all of them. */
const TYPED_BY_HAND = 5000;
/** A glance is one of many, and gets them only up to this size. */
const SMALL_GLANCE = 1000;
/** Of a larger area, the formats of so many cells in its first rows are read. */
const SAMPLED_CELLS = 200;

const firstRows = (area: Area): Area => ({
  ...area,
  rows: Math.min(area.rows, Math.max(4, Math.floor(SAMPLED_CELLS / area.columns))),
  columns: Math.min(area.columns, SAMPLED_CELLS),
});

/** Excel gives a cell without a formula its value instead, and text may start with "=" as well. */
function takeFormulas({ formulas, values }: Excel.Range, top: number, left: number, grid: Grid): void {
  formulas.forEach((row, i) =>
    row.forEach(
      (entry, j) =>
        /^=/.test(entry as string) && entry !== values[i][j] && setFormula(grid, top + i, left + j, entry as string),
    ),
  );
}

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
  // An error's text may be translated, and text may look like an error. Only its type tells.
  if (takeIn(values, chunk, grid)) {
    const { valueTypes } = await sheet.context.sync(rangeAt(sheet, chunk).load("valueTypes"));
    values.forEach((row, i) =>
      row.forEach(
        (error, j) =>
          (valueTypes[i][j] as string) === "Error" && setCell(grid, top + i, left + j, { error: error as string }),
      ),
    );
  }
  if (withFormulas) takeFormulas(range, top, left, grid);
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
    const sample = isSmall ? undefined : rangeAt(sheet, firstRows(filled)).load("numberFormat");
    await outline(sheet.context, [{ sheet, tables, grid }]);
    if (sample) await setFormats(grid, filled, sample.numberFormat as string[][] | null);
    // Both are null where only some lines are hidden.
    const hidesRows = whole.rowHidden !== false;
    if (hidesRows) grid.filtered = await filteredRows(sheet, tables, filled);
    grid.hidden = whole.columnHidden !== false || (hidesRows && !grid.filtered);
    return grid;
  }
  return onSheet(area.sheet, m, read, task.patient);
}

async function glanceTogether(context: Excel.RequestContext, areas: readonly Area[]): Promise<Grid[]> {
  const loaded = await context.sync(
    areas.map((area) => {
      const [sheet, isSmall] = [context.workbook.worksheets.getItem(area.sheet), cellCount(area) <= SMALL_GLANCE];
      const range = rangeAt(sheet, area).load(isSmall ? "values,formulas" : "values");
      const sample = rangeAt(sheet, isSmall ? area : firstRows(area)).load("numberFormat");
      return { area, sheet, isSmall, range, sample, tables: tablesIn(range) };
    }),
  );
  const parts = [];
  for (const { area, isSmall, range, sample, ...part } of loaded) {
    const grid = gridOf(range.values as CellValue[][], area.sheet, area.top, area.left);
    if (isSmall) takeFormulas(range, 0, 0, grid);
    await setFormats(grid, area, sample.numberFormat as string[][] | null);
    parts.push({ ...part, grid });
  }
  await outline(context, parts);
  return parts.map(({ grid }) => grid);
}

/** Small areas share their requests, so that thirty sheets cost as few as one does. */
export async function glanceAt(areas: readonly Area[], task: Task, m: Messages): Promise<Grid[]> {
  const grids: Grid[] = [];
  while (grids.length < areas.length) {
    task.signal.throwIfAborted();
    let cells = 0;
    const some = areas.slice(grids.length).filter((area) => (cells += cellCount(area)) <= CHUNK_CELLS);
    // Long texts can make a request too large. Each area is then read alone, in as many pieces as it takes.
    const read = some.length > 0 ? await batch(m, (context) => glanceTogether(context, some)).catch(() => []) : [];
    grids.push(...(read.length > 0 ? read : [await readGrid(areas[grids.length], task, m)]));
  }
  return grids;
}

/** The values alone, in one request if they fit. */
export function valuesAt(area: Area, task: Task, m: Messages): Promise<Grid> {
  const atOnce = async (sheet: Excel.Worksheet): Promise<Grid> => {
    const { values } = await sheet.context.sync(rangeAt(sheet, area).load("values"));
    return gridOf(values as CellValue[][], area.sheet, area.top, area.left);
  };
  const inPieces = (): Promise<Grid> => readGrid(area, task, m);
  task.signal.throwIfAborted();
  return cellCount(area) > CHUNK_CELLS ? inPieces() : onSheet(area.sheet, m, atOnce).catch(inPieces);
}
