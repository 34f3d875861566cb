import type { Area, Box } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { batch, codeOf } from "./errors.ts";

export const PLACE = "rowIndex,columnIndex,rowCount,columnCount";

/** By indexes, since addresses as text have needed the user's own list separator. */
export const rangeAt = (sheet: Excel.Worksheet, { top, left, rows, columns }: Box): Excel.Range =>
  sheet.getRangeByIndexes(top, left, rows, columns);

/** The range must have its PLACE loaded. */
export function areaOf(range: Excel.Range, sheet: string): Area {
  return { sheet, top: range.rowIndex, left: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

export const usedArea = (range: Excel.Range, sheet: string): Area | undefined =>
  range.isNullObject ? undefined : areaOf(range, sheet);

export function onSheet<Result>(
  name: string,
  m: Messages,
  work: (sheet: Excel.Worksheet, context: Excel.RequestContext) => Promise<Result>,
  patient = false,
): Promise<Result> {
  const guarded = (context: Excel.RequestContext): Promise<Result> =>
    work(context.workbook.worksheets.getItem(name), context).catch((error: unknown) => {
      throw codeOf(error) === "ItemNotFound" ? new UserError(m.workbook.sheetGone(name)) : error;
    });
  return batch(m, guarded, patient);
}
