// What it takes to follow a stored Solver model through a file: its names, formulas and tables.
import type { CellObject, WorkBook } from "@e965/xlsx";
import { box } from "../cells/area.ts";
import type { CellValue } from "../cells/grid.ts";
import type { Book, BookSheet } from "../model/book.ts";
import { readDetails } from "./read-details.ts";
import { readTables, type Parts } from "./xlsx-sheets.ts";

function valueOf(cell: CellObject | undefined, notCalculated: string): CellValue {
  if (cell?.t === "e") return { error: cell.w ?? "#N/A" };
  if (cell?.t === "z" || cell?.v === undefined) return cell?.f ? { error: notCalculated } : null;
  return cell.v instanceof Date ? cell.w : cell.v;
}

export function readBook(book: WorkBook, parts: Parts | undefined, notCalculated: string): Book {
  const [detailsOf, tables] = [readDetails(book, parts), readTables(parts ?? {})];
  const sheets = book.SheetNames.filter((name) => book.Sheets[name]).map((name): BookSheet => {
    const rows = (book.Sheets[name]["!data"] ?? []) as ((CellObject | undefined)[] | undefined)[];
    return {
      name,
      valueAt: (row, column) => valueOf(rows[row]?.[column], notCalculated),
      extent: box(
        0,
        0,
        rows.length,
        rows.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 0),
      ),
      formulas: detailsOf(name).formulas,
      tables: tables.get(name) ?? [],
    };
  });
  const names = (book.Workbook?.Names ?? []).map(({ Name, Sheet, Ref }) => ({
    name: Name,
    sheet: Sheet === undefined ? undefined : book.SheetNames[Sheet],
    formula: String(Ref ?? ""),
  }));
  return { sheets, names };
}
