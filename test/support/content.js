// Result sheets before they are written anywhere.
import { isFormula, styledCells, valueOf } from "../../src/report/content.ts";
import { Sheet } from "../host/sheet.js";

export function rowsOf(content, show = valueOf) {
  const rows = [];
  styledCells(content).forEach((line, row) =>
    line.forEach(({ cell }, column) => ((rows[row] ??= [])[column] = show(cell))),
  );
  return Array.from(rows, (row) => Array.from(row ?? []));
}

/** The formulas whose stored result is not what the test host calculates. */
export function miscalculated(content) {
  const sheet = new Sheet();
  const rows = rowsOf(content, (cell) => cell);
  sheet.fill(rows);
  return rows.flatMap((row, i) =>
    row.filter((cell, j) => isFormula(cell) && !(Math.abs(sheet.valueAt(i, j) - cell.value) < 2e-6)),
  );
}
