// A Solver model in an opened file. Its names, and the formulas that Univer cannot calculate, come from the file.
import { playgroundMessagesFor } from "../messages/playground.ts";
import { CellValueType, type FUniver, type ICellData } from "@univerjs/presets";
import { box } from "../cells/area.ts";
import type { CellValue } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import {
  cellsOf,
  isCalled,
  type Book as ModelBook,
  type BookFormula,
  type BookSheet,
  type SheetData,
} from "../model/book.ts";
import type { Entry, Workbook } from "../workbook/workbook.ts";
import { formulaAt, valueAt } from "./sheet-data.ts";
import type { Book, Sheet } from "./univer.ts";

export const RESHAPING =
  /^sheet\.mutation\.(?:(?:insert|remove)-(?:row|col)|move-|remove-sheet|set-worksheet-name|reorder)/;

function sheetData(stored: BookSheet, sheet: Sheet, m: Messages): SheetData {
  const values: CellValue[][] = [];
  const live = new Map<string, BookFormula>();
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      // A date counts as its number.
      (values[row] ??= [])[column] =
        typeof cell?.v === "number" && cell.t !== CellValueType.BOOLEAN
          ? cell.v
          : valueAt(sheet, row, column, m.reader.dateMark);
      const formula = formulaAt(sheet, row, column);
      if (formula) live.set(`${row} ${column}`, { box: box(row, column), text: formula.slice(1) });
    });
  // A formula that became a value still holds, unless the user has typed over it.
  const kept = stored.formulas.filter(({ box: { top, left }, isArray }) => {
    const [key, before] = [`${top} ${left}`, stored.valueAt(top, left)];
    if (live.has(key)) return isArray && live.delete(key);
    return typeof before === "object" || (values[top]?.[left] ?? "") === before;
  });
  return { name: stored.name, values, formulas: [...kept, ...live.values()], tables: stored.tables };
}

export function univerModel(
  univer: FUniver,
  book: Book,
  stored: ModelBook | undefined,
  m: Messages,
): Pick<Workbook, "hasModel" | "readModel" | "swapVariables"> {
  let isReshaped = false;
  univer.addEvent(univer.Event.CommandExecuted, ({ id }) => void (isReshaped ||= RESHAPING.test(id)));
  function sheetNamed(name: string): Sheet {
    const sheet = book.getSheetByName(name);
    if (isReshaped || !sheet) throw new UserError(playgroundMessagesFor(m).modelReshaped);
    return sheet;
  }
  return {
    hasModel: (sheet) =>
      Promise.resolve(
        stored?.names.some((one) => isCalled(one.sheet, sheet) && isCalled(one.name, "solver_adj")) ?? false,
      ),
    readModel: () =>
      Promise.resolve(stored ?? { sheets: [], names: [] }).then(({ sheets, names }) => ({
        names,
        sheets: sheets.map((one) => sheetData(one, sheetNamed(one.name), m)),
      })),
    async swapVariables(home, entries) {
      const { variableRanges } = await import("../model/stored.ts");
      const cells = stored ? variableRanges(stored, home).flatMap((range) => cellsOf(range)) : [];
      const old = cells.map(({ sheet, top, left }): Entry => {
        const cell = sheetNamed(sheet).getSheet().getCellRaw(top, left);
        return cell?.f ?? (typeof cell?.v === "string" ? `'${cell.v}` : (cell?.v ?? ""));
      });
      for (const name of new Set(cells.map(({ sheet }) => sheet))) {
        const changes: Record<number, Record<number, ICellData>> = {};
        cells.forEach(
          ({ sheet, top, left }, k) => sheet === name && ((changes[top] ??= {})[left] = toCell(entries[k])),
        );
        sheetNamed(name).getRange(0, 0).setValues(changes);
      }
      return old;
    },
  };
}

function toCell(entry: Entry): ICellData {
  if (typeof entry !== "string") return { v: entry, f: null, si: null };
  if (entry.startsWith("'")) return { v: entry.slice(1), t: CellValueType.FORCE_STRING, f: null, si: null };
  return { v: null, f: entry === "" ? null : entry, si: null };
}
