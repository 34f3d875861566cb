import Papa from "papaparse";
import { styledCells, valueOf, type SheetContent } from "../report/content.ts";

/** The sheet's values, as UTF-8 that Excel recognises. Text that a spreadsheet would run gets an apostrophe. */
export function toCsv(content: SheetContent): string {
  const cells = styledCells(content);
  const rows = Array.from({ length: content.rows }, (_, row) => {
    const line: (string | number | null)[] = [];
    cells.get(row)?.forEach(({ cell }, column) => (line[column] = valueOf(cell)));
    return Array.from(line);
  });
  return `\uFEFF${rows.map((row) => Papa.unparse([row], { escapeFormulae: /^\s*[=+\-@\t\r]/ })).join("\r\n")}\r\n`;
}
