import { a1, cellCount, halves, intersect, type Area } from "../cells/area.ts";
import { emptyGrid, gridOf, isDateFormat, setCell, setFormula, type CellValue, type Grid } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Task } from "../workbook/workbook.ts";
import { batch, codeOf } from "./errors.ts";
import { areaOf, onSheet, PLACE, rangeAt } from "./ranges.ts";

/** About 1 MB of numbers, well inside the 5 MB that a response may have. */
const CHUNK_CELLS = 50_000;
/** Dates and sums are told by formats and formulas, which multiply the reading. A table that was typed by hand is smaller than this. */
const TYPED_BY_HAND = 5000;
/** Older builds report an oversized response as a general exception. */
const TOO_LARGE = ["ResponsePayloadSizeLimitExceeded", "GeneralException"];
/** A chunk this small that still fails has some other fault. */
const SMALLEST_SPLIT = 16;

/** Returns false if Excel could not hand the chunk over in one piece. */
async function readChunk(sheet: Excel.Worksheet, chunk: Area, grid: Grid, m: Messages): Promise<boolean> {
  const seesDates = cellCount(grid.area) <= TYPED_BY_HAND;
  const range = rangeAt(sheet, chunk).load(seesDates ? "values,numberFormat,text,formulas" : "values");
  let values: CellValue[][] | null;
  let hasErrors;
  try {
    await sheet.context.sync();
    values = range.values as CellValue[][] | null;
    // An error's text may be translated, and text may look like an error. Only its type tells.
    hasErrors = values?.some((row) => row.some((value) => typeof value === "string" && value.startsWith("#")));
    if (hasErrors) await range.load("valueTypes").context.sync();
  } catch (error) {
    if (cellCount(chunk) > SMALLEST_SPLIT && TOO_LARGE.includes(codeOf(error) ?? "")) return false;
    throw error;
  } finally {
    range.untrack();
  }

  const [top, left] = [chunk.top - grid.area.top, chunk.left - grid.area.left];
  values?.forEach((row, i) =>
    row.forEach((value, j) => {
      const isError = hasErrors && typeof value === "string" && (range.valueTypes[i][j] as string) === "Error";
      const isDate = seesDates && typeof value === "number" && isDateFormat(range.numberFormat[i][j] as string);
      setCell(
        grid,
        top + i,
        left + j,
        isError ? { error: value } : isDate ? `${range.text[i][j]} ${m.reader.dateMark}` : value,
      );
      const formula: unknown = seesDates && range.formulas[i][j];
      if (typeof formula === "string" && formula !== value) setFormula(grid, top + i, left + j, formula);
    }),
  );
  return values !== null;
}

export function readGrid(area: Area, task: Task, m: Messages): Promise<Grid> {
  async function read(sheet: Excel.Worksheet): Promise<Grid> {
    const grid = emptyGrid(area);
    const whole = rangeAt(sheet, area).load("rowHidden,columnHidden");
    const used = sheet.getUsedRangeOrNullObject(true).load(PLACE);
    await sheet.context.sync();
    // Both are null where only some lines are hidden.
    grid.hidden = whole.rowHidden !== false || whole.columnHidden !== false;

    // A formula may be given whole columns, of which nearly all is blank.
    const filled = used.isNullObject ? undefined : intersect(area, areaOf(used, area.sheet));
    if (!filled) return grid;
    let done = 0;
    for (const waiting = [filled]; waiting.length > 0;) {
      task.signal.throwIfAborted();
      const chunk = waiting.pop() ?? area;
      if (cellCount(chunk) <= CHUNK_CELLS && (await readChunk(sheet, chunk, grid, m)))
        task.onProgress?.((done += cellCount(chunk)) / cellCount(filled));
      else if (cellCount(chunk) > SMALLEST_SPLIT) waiting.push(...halves(chunk).reverse());
      else throw new UserError(m.workbook.unreadable(a1(chunk)), { area: chunk });
    }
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
