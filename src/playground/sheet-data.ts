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
import { box, type Area } from "../cells/area.ts";
import { isDateFormat, type CellValue } from "../cells/grid.ts";
import { filledRuns, usedBox, type FileSheet } from "../files/file-sheet.ts";
import type { OutputSheet } from "../files/write-xlsx.ts";
import {
  isFormula,
  styledCells,
  type Appearance,
  type Cell,
  type SheetContent,
  type StyledCell,
} from "../report/content.ts";
import type { Sheet } from "./univer.ts";

const PIXELS_PER_CHARACTER = 7.6;
const [SPARE_ROWS, SPARE_COLUMNS] = [200, 26];
const MOST_SCANNED = 10_000_000;
const ERROR_VALUE = /^#(?:[A-Z/0]+[!?]|N\/A)$/;

type CellData = Record<number, Record<number, ICellData>>;

function toStyle({ bold, size, color, fill, align, rule }: Appearance, format?: string): IStyleData | undefined {
  const style: IStyleData = {
    ...(bold && { bl: 1 }),
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT }),
    ...(rule && { bd: { [rule === "top" ? "t" : "b"]: { s: BorderStyleTypes.THIN, cl: { rgb: "#000000" } } } }),
    ...(format && format !== "General" && { n: { pattern: format } }),
  };
  return Object.keys(style).length > 0 ? style : undefined;
}

function toCellData(cell: Cell): ICellData {
  if (isFormula(cell)) return { f: `=${cell.formula}`, v: cell.value, t: CellValueType.NUMBER };
  if (cell === null || cell === "") return {};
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

/** A file's formulas come over as their last results, since Univer does not know all of Excel's functions. */
export function fileToSheet(sheet: FileSheet, id: string): Partial<IWorksheetData> {
  const cellData: CellData = {};
  sheet.visit((row, column, value, format) => {
    const plain =
      typeof value === "object"
        ? { v: value.error }
        : toCellData(typeof value === "boolean" ? String(value).toUpperCase() : value);
    (cellData[row] ??= {})[column] = typeof value === "number" && format ? { ...plain, s: toStyle({}, format) } : plain;
  });
  const { top, left, rows, columns } = usedBox(filledRuns(sheet)) ?? box(0, 0);
  const [rowCount, columnCount] = [top + rows + SPARE_ROWS, left + columns + SPARE_COLUMNS];
  const hidden = (lines: readonly number[] = []): Record<number, { hd: 1 }> =>
    Object.fromEntries(lines.map((line) => [line, { hd: 1 }]));
  // A title may be merged across all 16,384 columns.
  const mergeData = (sheet.merges ?? [])
    .filter((merge) => merge.top < rowCount && merge.left < columnCount)
    .map((merge) => ({
      startRow: merge.top,
      startColumn: merge.left,
      endRow: Math.min(rowCount, merge.top + merge.rows) - 1,
      endColumn: Math.min(columnCount, merge.left + merge.columns) - 1,
    }));
  const custom = { likelyDecimal: sheet.likelyDecimal };
  return {
    id,
    name: sheet.name,
    hidden: sheet.isHidden ? 1 : 0,
    cellData,
    rowCount,
    columnCount,
    mergeData,
    custom,
    rowData: hidden(sheet.hiddenRows),
    columnData: hidden(sheet.hiddenColumns),
  };
}

export const formatAt = (sheet: Sheet, row: number, column: number): string | undefined =>
  sheet.getSheet().getCellStyle(row, column)?.n?.pattern;

/** The raw cell is exact but lacks what a formula spills there. The shown cell has that, rounded. */
export function valueAt(sheet: Sheet, row: number, column: number, dateMark: string): CellValue {
  const raw = sheet.getSheet().getCellRaw(row, column);
  const cell = raw?.v !== undefined && raw.v !== null ? raw : sheet.getSheet().getCell(row, column);
  const value = cell?.v ?? cell?.p?.body?.dataStream.trimEnd();
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(Number(value));
  if (typeof value === "string" && cell?.t !== CellValueType.FORCE_STRING && ERROR_VALUE.test(value))
    return { error: value };
  const isDate = typeof value === "number" && raw?.s && isDateFormat(formatAt(sheet, row, column) ?? "");
  return isDate ? `${sheet.getRange(row, column).getDisplayValue()} ${dateMark}` : value;
}

function toAppearance(style: IStyleData | null | undefined | void): Appearance {
  const hex = (color: unknown): string | undefined =>
    typeof color === "string" && /^#\w{6}$/.test(color) ? color : undefined;
  return {
    bold: Boolean(style?.bl),
    size: style?.fs ?? undefined,
    color: hex(style?.cl?.rgb),
    fill: hex(style?.bg?.rgb),
    align: style?.ht === HorizontalAlign.LEFT ? "left" : style?.ht === HorizontalAlign.RIGHT ? "right" : undefined,
    rule: style?.bd?.t ? "top" : style?.bd?.b ? "bottom" : undefined,
  };
}

/** Our own formulas are written as their results, so that the file needs no add-in. */
export function sheetToOutput(sheet: Sheet, used: Area | undefined, dateMark: string): OutputSheet {
  const cells = new Map<number, Map<number, StyledCell>>();
  const { top, left, rows, columns } = used ?? box(0, 0);
  // A stray cell far off can make the used area vast. Only stored cells are then written, and not what formulas spill.
  const raw = sheet.getSheet().getCellMatrix().getMatrix();
  const isVast = rows * columns > MOST_SCANNED;
  for (const row of isVast ? Object.keys(raw).map(Number) : Array.from({ length: rows }, (_, k) => top + k)) {
    const line = new Map<number, StyledCell>();
    for (const column of isVast
      ? Object.keys(raw[row]).map(Number)
      : Array.from({ length: columns }, (_, k) => left + k)) {
      const [value, style] = [valueAt(sheet, row, column, dateMark), sheet.getSheet().getCellStyle(row, column)];
      const formula = sheet.getSheet().getCellRaw(row, column)?.f;
      const plain =
        typeof value === "object"
          ? (value?.error ?? null)
          : typeof value === "boolean"
            ? String(value).toUpperCase()
            : (value ?? null);
      const cell =
        typeof plain === "number" && formula && !/MATRIXMIN/i.test(formula)
          ? { formula: formula.slice(1), value: plain }
          : plain;
      if (cell !== null || style)
        line.set(column, { cell, appearance: toAppearance(style), format: style?.n?.pattern });
    }
    cells.set(row, line);
  }
  const widths = Array.from(
    { length: left + columns },
    (_, column) => sheet.getColumnWidth(column) / PIXELS_PER_CHARACTER,
  );
  const { ySplit, xSplit } = sheet.getFreeze();
  return { name: sheet.getSheetName(), cells, widths, frozen: { rows: ySplit, columns: xSplit } };
}
