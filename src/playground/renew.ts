// Writes a new plan over an old one. The sheet itself stays, so that formulas which refer to it keep working.
import type { ICellData } from "@univerjs/presets";
import type { SheetContent } from "../report/content.ts";
import { withEntry } from "../workbook/seal.ts";
import { contentToSheet } from "./sheet-data.ts";
import type { Sheet } from "./univer.ts";

export function sealOn(sheet: Sheet): number {
  let seal = 0;
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      seal = withEntry(seal, row, column, cell?.f ?? cell?.v ?? cell?.p?.body?.dataStream ?? null);
    });
  return seal;
}

export function overwrite(sheet: Sheet, content: SheetContent): void {
  const { cellData, columnData = {}, rowData = {}, rowCount = 0, columnCount = 0, freeze } = contentToSheet(content);
  if (sheet.getMaxRows() < rowCount) sheet.setRowCount(rowCount);
  if (sheet.getMaxColumns() < columnCount) sheet.setColumnCount(columnCount);
  // Clearing the whole sheet would visit every empty cell of a large matrix.
  const cleared: Record<number, Record<number, ICellData>> = {};
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column) => {
      (cleared[row] ??= {})[column] = { v: null, f: null, si: null, t: null, s: null };
    });
  for (const cells of [cleared, cellData as typeof cleared]) sheet.getRange(0, 0).setValues(cells);

  const usual = sheet.getSheet().getConfig().defaultRowHeight;
  for (const row of new Set([...Object.keys(sheet.getSheet().getRowManager().getRowData()), ...Object.keys(rowData)]))
    sheet.setRowHeight(Number(row), rowData[Number(row)]?.h ?? usual);
  const widths = content.widths.map((_, column) => columnData[column]?.w ?? 0);
  const starts = [...widths.keys()].filter((column) => widths[column] !== widths[column - 1]);
  starts.forEach((start, k) => sheet.setColumnWidths(start, (starts[k + 1] ?? widths.length) - start, widths[start]));
  if (freeze) sheet.setFreeze(freeze);
  else sheet.cancelFreeze();
}
