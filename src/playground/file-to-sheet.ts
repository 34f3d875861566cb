import type { ICellData, IRange, IWorksheetData } from "@univerjs/presets";
import { box, cellCount, enclose, intersect, type Box } from "../cells/area.ts";
import { filledRuns, usedBox, type FileSheet } from "../files/file-sheet.ts";
import { tokensOf, withoutPrefix } from "../files/formula-text.ts";
import { PIXELS_PER_CHARACTER, SPARE_COLUMNS, SPARE_ROWS, toCellData, toStyle, type CellData } from "./sheet-data.ts";

/** Each costs an object, and a file can colour millions of blank cells in a few bytes. */
const MOST_BLANKS_WITH_LOOKS = 200_000;
const MOST_SCANNED = 10_000_000;

/** What a sheet remembers of its file. */
export interface FileNotes extends Pick<FileSheet, "likelyDecimal"> {
  /** The file's names for Excel's newer functions, by their plain names. */
  readonly spellings?: Readonly<Record<string, string>>;
}

function cellsOf({ visit, details }: FileSheet, used: Box, whole: Box): CellData {
  const cellData: CellData = {};
  visit((row, column, shown, format) => {
    const value = details?.numberAt(row, column) ?? shown;
    const cell = toCellData(value);
    if (typeof value === "number" && format) cell.s = toStyle({}, format);
    (cellData[row] ??= {})[column] = cell;
  });
  let blanks = 0;
  details?.visitLooks(
    (row, column, look) => {
      const cell: ICellData | undefined = cellData[row]?.[column];
      if (!cell && (row >= whole.rows || column >= whole.columns || ++blanks > MOST_BLANKS_WITH_LOOKS)) return;
      (cellData[row] ??= {})[column] = { ...cell, s: { ...(cell?.s as object | undefined), ...toStyle(look) } };
    },
    cellCount(used) > MOST_SCANNED ? box(0, 0) : used,
  );
  return cellData;
}

/** A title may be merged across all 16,384 columns. */
function mergesOf({ merges = [] }: FileSheet, whole: Box): IRange[] {
  return merges
    .flatMap((merge) => intersect(merge, whole) ?? [])
    .map(({ top, left, rows, columns }) => ({
      startRow: top,
      startColumn: left,
      endRow: top + rows - 1,
      endColumn: left + columns - 1,
    }));
}

function columnsOf({ details, hiddenColumns = [] }: FileSheet, count: number): IWorksheetData["columnData"] {
  const columnData: IWorksheetData["columnData"] = {};
  details?.widths.slice(0, count).forEach((width, column) => {
    if (width) columnData[column] = { w: Math.round(width * PIXELS_PER_CHARACTER) };
  });
  for (const column of hiddenColumns) columnData[column] = { ...columnData[column], hd: 1 };
  return columnData;
}

function notesOf({ likelyDecimal, details }: FileSheet): FileNotes {
  const calls = (details?.formulas ?? [])
    .flatMap(({ text }) => (text.includes("_xl") ? tokensOf(text) : []))
    .filter(({ kind, text }) => kind === "call" && text.startsWith("_xl"));
  return { likelyDecimal, spellings: Object.fromEntries(calls.map(({ text }) => [withoutPrefix(text), text])) };
}

/** Formulas come over as their stored results. `reviveFormulas` then puts back those that Univer gets right. */
export function fileToSheet(sheet: FileSheet, id: string): Partial<IWorksheetData> {
  const { formulas = [], defaultWidth } = sheet.details ?? {};
  const filled = enclose(box(0, 0), usedBox(filledRuns(sheet)) ?? box(0, 0));
  // A formula whose result is "" fills no cell.
  const used = formulas.reduce((all, formula) => enclose(all, box(formula.box.top, formula.box.left)), filled);
  const whole = box(0, 0, used.rows + SPARE_ROWS, used.columns + SPARE_COLUMNS);
  return {
    id,
    name: sheet.name,
    hidden: sheet.isHidden ? 1 : 0,
    cellData: cellsOf(sheet, used, whole),
    rowCount: whole.rows,
    columnCount: whole.columns,
    mergeData: mergesOf(sheet, whole),
    custom: notesOf(sheet),
    rowData: Object.fromEntries((sheet.hiddenRows ?? []).map((row) => [row, { hd: 1 }])),
    columnData: columnsOf(sheet, whole.columns),
    ...(defaultWidth && { defaultColumnWidth: Math.round(defaultWidth * PIXELS_PER_CHARACTER) }),
  };
}
