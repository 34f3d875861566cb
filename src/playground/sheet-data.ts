// Between Univer's own form of a sheet and ours.
import {
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IFreeze,
  type IStyleData,
  type IWorksheetData,
} from "@univerjs/presets";
import { isDateFormat, type CellValue } from "../cells/grid.ts";
import { styledCells, type Appearance, type Cell, type SheetContent } from "../report/content.ts";
import type { Sheet } from "./univer.ts";

export const PIXELS_PER_CHARACTER = 7.6;
export const [SPARE_ROWS, SPARE_COLUMNS] = [200, 26];
const ERROR_VALUE = /^#(?:[A-Z/0]+[!?]|N\/A)$/;

export type CellData = Record<number, Record<number, ICellData>>;

export function toStyle(
  { bold, size, color, fill, align, isIndented, rule }: Appearance,
  format?: string,
): IStyleData | undefined {
  const style: IStyleData = {
    ...(bold && { bl: 1 }),
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT }),
    ...(isIndented && { pd: { l: 12 } }),
    ...(rule && { bd: { [rule === "top" ? "t" : "b"]: { s: BorderStyleTypes.THIN, cl: { rgb: "#000000" } } } }),
    ...(format && format !== "General" && { n: { pattern: format } }),
  };
  return Object.keys(style).length > 0 ? style : undefined;
}

export function toCellData(cell: Cell | CellValue): ICellData {
  if (cell === undefined || cell === null || cell === "") return {};
  if (typeof cell === "object")
    return "error" in cell
      ? { v: cell.error, t: CellValueType.STRING }
      : { f: `=${cell.formula}`, v: cell.value, t: CellValueType.NUMBER };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  if (typeof cell === "number") return { v: cell, t: CellValueType.NUMBER };
  // Univer shows forced text with an apostrophe, so only what could pass for something else is forced.
  return { v: cell, t: /^(?!true$|false$)\p{L}/iu.test(cell) ? CellValueType.STRING : CellValueType.FORCE_STRING };
}

function toFreeze({ rows, columns }: NonNullable<SheetContent["frozen"]>): IFreeze {
  return { ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 };
}

export function contentToSheet(content: SheetContent): Partial<IWorksheetData> {
  const cellData: CellData = {};
  const rowData: Record<number, { h: number }> = {};
  styledCells(content).forEach((line, row) => {
    cellData[row] = {};
    line.forEach(({ cell, appearance, format }, column) => {
      cellData[row][column] = { ...toCellData(cell), s: toStyle(appearance, format) };
      if (appearance.size) rowData[row] = { h: 2 * appearance.size + 2 };
    });
  });
  return {
    cellData,
    rowData,
    rowCount: content.rows + SPARE_ROWS,
    columnCount: content.widths.length + SPARE_COLUMNS,
    columnData: Object.fromEntries(
      content.widths.map((width, column) => [column, { w: Math.round(width * PIXELS_PER_CHARACTER) }]),
    ),
    showGridlines: content.isInput ? 1 : 0,
    ...(content.frozen && { freeze: toFreeze(content.frozen) }),
  };
}

export const formatAt = (sheet: Sheet, row: number, column: number): string | undefined =>
  sheet.getSheet().getCellStyle(row, column)?.n?.pattern;

/** With its "=". A cell that was filled from another holds only that one's id. */
export function formulaAt(sheet: Sheet, row: number, column: number): string | undefined {
  const cell = sheet.getSheet().getCellRaw(row, column);
  return cell?.f ?? (cell?.si ? sheet.getRange(row, column).getFormula() : undefined);
}

/** The raw cell is exact but lacks what a formula spills there. The shown cell has that, rounded. */
export function plainValueAt(sheet: Sheet, row: number, column: number): CellValue {
  const raw = sheet.getSheet().getCellRaw(row, column);
  const cell = raw?.v !== undefined && raw.v !== null ? raw : sheet.getSheet().getCell(row, column);
  const value = cell?.v ?? cell?.p?.body?.dataStream.trimEnd();
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(Number(value));
  const isError = typeof value === "string" && cell?.t !== CellValueType.FORCE_STRING && ERROR_VALUE.test(value);
  return isError ? { error: value } : value;
}

/** As the pane reads it: a date is text, since it is no quantity or cost. */
export function valueAt(sheet: Sheet, row: number, column: number, dateMark: string): CellValue {
  const value = plainValueAt(sheet, row, column);
  const isDate =
    typeof value === "number" &&
    sheet.getSheet().getCellRaw(row, column)?.s &&
    isDateFormat(formatAt(sheet, row, column) ?? "");
  return isDate ? `${sheet.getRange(row, column).getDisplayValue()} ${dateMark}` : value;
}
