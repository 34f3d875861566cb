import type { FUniver } from "@univerjs/presets";
import { box, enclose, fullAddress, intersect, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../cells/area.ts";
import { emptyGrid, setCell, setFormula, type DecimalMark, type Grid } from "../cells/grid.ts";
import { setFormat } from "../cells/number-format.ts";
import { UserError } from "../cells/user-error.ts";
import type { FileSheet } from "../files/file-sheet.ts";
import type { Messages } from "../messages/index.ts";
import type { Book as ModelBook } from "../model/book.ts";
import { freeSheetName } from "../report/content.ts";
import type { Task, Workbook } from "../workbook/workbook.ts";
import { univerAnchors } from "./anchors.ts";
import { fileOutlines } from "./file-outlines.ts";
import { removePicture, setPicture } from "./pictures.ts";
import { overwrite, sealOn } from "./renew.ts";
import { contentToSheet, formatAt, formulaAt, toCellData, valueAt } from "./sheet-data.ts";
import { univerModel } from "./stored-model.ts";
import type { Book, Sheet } from "./univer.ts";

const [CELLS_BETWEEN_PAUSES, SHEETS_BETWEEN_PAUSES] = [50_000, 10];
/** Univer's own selection event misses selections made by code. */
const SELECTING = ["sheet.operation.set-selections", "sheet.operation.set-worksheet-active"];
const EDITING =
  /^sheet\.mutation\.(?:set-range-values|set-worksheet-name|(?:insert|remove|move)-|set-(?:row|col)-(?:hidden|visible))/;
const FORMATTING = /^sheet\.mutation\.\w+\.numfmt$/;

const toBox = (range: {
  startRow: number;
  endRow: number;
  startColumn: number;
  endColumn: number;
}): Omit<Area, "sheet"> => enclose(box(range.startRow, range.startColumn), box(range.endRow, range.endColumn));

export function usedAreaOf(sheet: Sheet): Area | undefined {
  const range = sheet.getSheet().getDataRealRange();
  return range.endRow < 0 ? undefined : { sheet: sheet.getSheetName(), ...toBox(range) };
}

function usedIn(sheet: Sheet, area: Area): Area | undefined {
  let used: Area | undefined;
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      // What an array formula spills is only in the shown cell.
      const content = cell?.v ?? cell?.f ?? cell?.p ?? sheet.getSheet().getCell(row, column)?.v ?? "";
      const one = content === "" ? undefined : intersect(area, box(row, column));
      if (one) used = enclose(used ?? one, one);
    });
  return used;
}

async function readCells(sheet: Sheet, grid: Grid, task: Task, m: Messages): Promise<Grid> {
  const { area } = grid;
  // Cells beyond a sheet's size cannot be asked for.
  const { top, left, rows, columns } =
    intersect(area, box(0, 0, sheet.getMaxRows(), sheet.getMaxColumns())) ?? box(0, 0, 0, 0);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      setCell(grid, i, j, valueAt(sheet, top + i, left + j, m.reader.dateMark));
      const raw = sheet.getSheet().getCellRaw(top + i, left + j);
      if (raw?.f || raw?.si) setFormula(grid, i, j, formulaAt(sheet, top + i, left + j) ?? "");
      if (raw?.s) setFormat(grid, i, j, formatAt(sheet, top + i, left + j) ?? "General");
    }
    grid.hidden ||= !sheet.getSheet().getRowVisible(top + i);
    if ((i + 1) % Math.ceil(CELLS_BETWEEN_PAUSES / columns) > 0) continue;
    task.onProgress?.(i / rows);
    await new Promise((resolve) => setTimeout(resolve));
    task.signal.throwIfAborted();
  }
  for (let j = 0; j < columns; j++) grid.hidden ||= !sheet.getSheet().getColVisible(left + j);
  grid.likelyDecimal = sheet.getSheet().getConfig().custom?.likelyDecimal as DecimalMark | undefined;
  return grid;
}

/** Makes a promise of work that may throw. */
const later = <Result>(work: () => Result | Promise<Result>): Promise<Result> => Promise.resolve().then(work);

/** What a book has from its file, beside its cells. */
export interface Opened {
  readonly sheets?: readonly FileSheet[];
  readonly setting?: string;
  readonly stored?: ModelBook;
}

export function univerWorkbook(
  univer: FUniver,
  book: Book,
  m: Messages,
  { sheets = [], setting, stored }: Opened,
): Workbook {
  function sheetNamed(name: string): Sheet {
    const sheet = book.getSheetByName(name);
    if (!sheet) throw new UserError(m.workbook.sheetGone(name));
    return sheet;
  }
  const addOutlines = fileOutlines(univer, book, sheets);
  function readGrid(area: Area, task: Task): Promise<Grid> {
    const [sheet, grid] = [sheetNamed(area.sheet), emptyGrid(area)];
    addOutlines(sheet, grid);
    return readCells(sheet, grid, task, m);
  }
  /** The ids of our result sheets, whose changes are not the user's. */
  const ownSheets = new Set<string>();
  return {
    ...univerAnchors(univer, book),
    ...univerModel(univer, book, stored, m),
    selection: () =>
      later(() => {
        const sheet = book.getActiveSheet();
        const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
        if (ranges.length > 1) throw new UserError(m.workbook.manyAreas);
        const { top, left, rows, columns } = ranges[0] ? toBox(ranges[0].getRange()) : box(0, 0);
        // Whole rows and columns are as long as in Excel.
        return {
          sheet: sheet.getSheetName(),
          top,
          left,
          rows: rows === sheet.getMaxRows() ? SHEET_ROWS : rows,
          columns: columns === sheet.getMaxColumns() ? SHEET_COLUMNS : columns,
        };
      }),
    sheets: () =>
      later(() =>
        book
          .getSheets()
          .map((sheet) => ({ name: sheet.getSheetName(), isHidden: sheet.isSheetHidden(), used: usedAreaOf(sheet) })),
      ),
    usedIn: (areas) => later(() => areas.map((area) => usedIn(sheetNamed(area.sheet), area))),
    async glance(areas, task) {
      const grids = [];
      for (const area of areas) {
        grids.push(await readGrid(area, task));
        if (grids.length % SHEETS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
      }
      return grids;
    },
    regionAround: (cell) => later(() => usedAreaOf(sheetNamed(cell.sheet)) ?? cell),
    read: (area, task) => later(() => readGrid(area, task)),
    formatOf: ({ sheet, top, left }) => later(() => formatAt(sheetNamed(sheet), top, left) ?? "General"),
    select: ({ sheet, top, left, rows, columns }) =>
      later(() => {
        book.setActiveSheet(sheetNamed(sheet)).getRange(top, left, rows, columns).activate();
      }),
    watch(listener) {
      const subscription = univer.addEvent(univer.Event.CommandExecuted, ({ id, params }) => {
        if (SELECTING.includes(id)) listener("selection");
        else if (FORMATTING.test(id)) listener("formats");
        else if (EDITING.test(id) && !ownSheets.has((params as { subUnitId: string }).subUnitId)) listener("cells");
      });
      return () => subscription.dispose();
    },
    // Excel refuses while a cell is being edited. Here the edit can simply be finished.
    checkWritable: () => later(async () => void (book.isCellEditing() && (await book.endEditingAsync(true)))),
    addSheet: (content, task) =>
      later(() => {
        task.signal.throwIfAborted();
        const name = freeSheetName(
          content.name,
          book.getSheets().map((sheet) => sheet.getSheetName()),
        );
        const sheet = book.insertSheet(name, { sheet: contentToSheet(content) });
        if (!content.isInput) ownSheets.add(sheet.getSheetId());
        return sheet.getSheetName();
      }),
    renewSheet: (old, content, task) =>
      later(() => {
        task.signal.throwIfAborted();
        const sheet = book.getSheetByName(old.sheet);
        if (!sheet || sealOn(sheet) !== old.seal) return false;
        ownSheets.add(sheet.getSheetId());
        removePicture(sheet);
        overwrite(book.setActiveSheet(sheet), content);
        return true;
      }),
    fillBlank: (area, cells) =>
      later(() => {
        const sheet = sheetNamed(area.sheet);
        if (usedIn(sheet, area)) throw new UserError(m.workbook.notBlank(fullAddress(area)), { area });
        if (sheet.getMaxRows() <= area.top) sheet.setRowCount(area.top + 1);
        sheet.getRange(area.top, area.left, 1, area.columns).setValues([cells.map(toCellData)]);
      }),
    setPicture: (name, picture, content) => later(() => setPicture(sheetNamed(name), picture, content)),
    loadSetting: () => later(() => setting),
    saveSetting: (text) => later(() => void (setting = text)),
  };
}
