// What the playground shows of a workbook beyond its values. The command needs it only for a Solver model.
import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { hexColor, legibleOn } from "./colors.ts";
import type { SheetDetails } from "./file-sheet.ts";
import { formulasIn, type Rows } from "./read-formulas.ts";
import { readMarkup, type Parts, type SheetMarkup } from "./xlsx-sheets.ts";

interface Fill {
  readonly patternType?: string;
  readonly fgColor?: { readonly rgb?: string };
}

const rowsOf = (sheet: WorkSheet): Rows => sheet["!data"] ?? [];

/** What SheetJS gives for .xls, .ods and the rest: formulas, and for some a fill, but no font. */
function markupOf(rows: Rows): SheetMarkup {
  const each = (visitor: (cell: CellObject, row: number, column: number) => void): void =>
    rows.forEach((cells, row) => cells?.forEach((cell, column) => cell && visitor(cell, row, column)));
  const visitLooks: SheetMarkup["visitLooks"] = (visitor) =>
    each((cell, row, column) => {
      const style = cell.s as Fill | undefined;
      const fill = style?.patternType === "solid" && hexColor(style.fgColor?.rgb);
      if (fill) visitor(row, column, { fill, color: legibleOn(fill) });
    });
  return { formulas: formulasIn(rows), visitLooks };
}

/** Returns a function that gives a sheet's details by its name. */
export function readDetails(book: WorkBook, parts: Parts = {}): (name: string) => SheetDetails {
  const markup = readMarkup(parts);
  const countsFrom1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return (name) => {
    const sheet = book.Sheets[name];
    const rows = rowsOf(sheet);
    return {
      ...(markup.get(name) ?? markupOf(rows)),
      widths: Array.from(sheet["!cols"] ?? [], (column) => column?.width || undefined),
      numberAt(row, column) {
        const cell = rows[row]?.[column];
        return cell?.t === "n" && typeof cell.v === "number" && !countsFrom1904 ? cell.v : undefined;
      },
    };
  };
}
