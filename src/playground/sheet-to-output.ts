// A sheet of the playground, as the download holds it.
import type { FormulaDataModel } from "@univerjs/preset-sheets-core";
import { FormulaType, HorizontalAlign, type IRange, type IStyleData } from "@univerjs/presets";
import { box, cellCount, enclose, type Box } from "../cells/area.ts";
import type { CellValue } from "../cells/grid.ts";
import { rewrite } from "../files/formula-text.ts";
import type { OutputCell, OutputSheet } from "../files/write-xlsx.ts";
import type { Appearance } from "../report/content.ts";
import type { FileNotes } from "./file-to-sheet.ts";
import { PIXELS_PER_CHARACTER, plainValueAt } from "./sheet-data.ts";
import type { Sheet } from "./univer.ts";

const toBox = (range: IRange): Box =>
  enclose(box(range.startRow, range.startColumn), box(range.endRow, range.endColumn));

function toAppearance(style: IStyleData | null | undefined | void): Appearance {
  const hex = (color: unknown): string | undefined =>
    typeof color === "string" && /^#\w{6}$/.test(color) ? color : undefined;
  return {
    bold: Boolean(style?.bl),
    size: style?.fs ?? undefined,
    color: hex(style?.cl?.rgb),
    fill: hex(style?.bg?.rgb),
    align: style?.ht === HorizontalAlign.LEFT ? "left" : style?.ht === HorizontalAlign.RIGHT ? "right" : undefined,
    isIndented: (style?.pd?.l ?? 0) >= 12,
    rule: style?.bd?.t ? "top" : style?.bd?.b ? "bottom" : undefined,
  };
}

/** A file has no plain spelling for newer errors such as #SPILL!, so a formula with one is written as that text. */
const hasNewerError = (value: CellValue): boolean =>
  typeof value === "object" && value !== null && !/^#(?:N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!)$/.test(value.error);

/** Our own formulas are written as their results, so that the file needs no add-in. */
function contentAt(sheet: Sheet, row: number, column: number, model: FormulaDataModel): OutputCell["cell"] {
  const [bookId, sheetId] = [sheet.getWorkbook().getUnitId(), sheet.getSheetId()];
  const value = plainValueAt(sheet, row, column) ?? null;
  // A formula that was filled down is stored in its first cell only.
  const typed = model.getFormulaStringByCell(row, column, sheetId, bookId);
  if (!typed || /MATRIXMIN/i.test(typed) || hasNewerError(value))
    return typeof value === "object" ? (value?.error ?? null) : value;

  const { spellings } = (sheet.getSheet().getConfig().custom ?? {}) as FileNotes;
  const spill = model.getArrayFormulaRange()[bookId]?.[sheetId]?.[row]?.[column];
  const filled = spill ? toBox(spill) : box(row, column);
  const isArray = cellCount(filled) > 1 || sheet.getSheet().getCellRaw(row, column)?.ft === FormulaType.ARRAY;
  return {
    formula: rewrite(typed.slice(1), "call", (call) => spellings?.[call.toUpperCase()] ?? call),
    value: value ?? "",
    array: isArray ? filled : undefined,
  };
}

/** The cells that are stored or that a formula spills into, by row. A stray cell far off costs no more than another. */
function positionsOf(sheet: Sheet, model: FormulaDataModel): Map<number, Set<number>> {
  const spilled = model.getArrayFormulaCellData()[sheet.getWorkbook().getUnitId()]?.[sheet.getSheetId()];
  const positions = new Map<number, Set<number>>();
  for (const matrix of [sheet.getSheet().getCellMatrix().getMatrix(), spilled ?? {}]) {
    for (const row of Object.keys(matrix).map(Number))
      positions.set(row, new Set([...(positions.get(row) ?? []), ...Object.keys(matrix[row] ?? {}).map(Number)]));
  }
  return positions;
}

export function sheetToOutput(sheet: Sheet, model: FormulaDataModel): OutputSheet {
  const cells = new Map<number, Map<number, OutputCell>>();
  let lastColumn = Math.max(0, ...Object.keys(sheet.getSheet().getConfig().columnData).map(Number));
  for (const [row, columns] of positionsOf(sheet, model)) {
    const line = new Map<number, OutputCell>();
    for (const column of columns) {
      const [cell, style] = [contentAt(sheet, row, column, model), sheet.getSheet().getCellStyle(row, column)];
      const format = style?.n?.pattern === "General" ? undefined : style?.n?.pattern;
      if (cell !== null || style) line.set(column, { cell, appearance: toAppearance(style), format });
      lastColumn = Math.max(lastColumn, column);
    }
    cells.set(row, line);
  }
  const { ySplit, xSplit } = sheet.getFreeze();
  return {
    name: sheet.getSheetName(),
    cells,
    widths: Array.from(
      { length: Math.min(lastColumn + 1, sheet.getMaxColumns()) },
      (_, column) => sheet.getColumnWidth(column) / PIXELS_PER_CHARACTER,
    ),
    merges: sheet.getSheet().getMergeData().map(toBox),
    frozen: { rows: ySplit, columns: xSplit },
  };
}
