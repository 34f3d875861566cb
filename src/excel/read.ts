import { a1, cellCount, intersect, type Area } from "../cells/area.ts";
import { emptyGrid, isDateFormat, setCell, type CellValue, type Grid } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Task } from "../workbook/workbook.ts";
import { codeOf } from "./errors.ts";
import { areaOf, halves, onSheet, PLACE, rangeAt } from "./ranges.ts";

/** About 1 MB of numbers, well inside the 5 MB that a response may have. */
const CHUNK_CELLS = 50_000;
/** Dates are told by their formats, which triple the reading. A table that was typed by hand is smaller than this. */
const TYPED_BY_HAND = 5000;
/** Older builds report an oversized response as a general exception. */
const TOO_LARGE = ["ResponsePayloadSizeLimitExceeded", "GeneralException"];
/** A chunk this small that still fails has some other fault. */
const SMALLEST_SPLIT = 16;

/** Returns false if Excel could not hand the chunk over in one piece. */
async function readChunk(sheet: Excel.Worksheet, chunk: Area, grid: Grid, m: Messages): Promise<boolean> {
  const seesDates = cellCount(grid.area) <= TYPED_BY_HAND;
  const range = rangeAt(sheet, chunk).load(seesDates ? "values,numberFormat,text" : "values");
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
        isError ? { error: value } : isDate ? `${range.text[i][j]} ${m.table.dateMark}` : value,
      );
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
