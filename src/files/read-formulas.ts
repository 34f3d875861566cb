// A sheet's formulas, at little cost where it has few or none.
import type { CellObject } from "@e965/xlsx";
import { box, parseAddress } from "../cells/area.ts";
import { MOST_FORMULAS } from "../cells/grid.ts";
import type { FileFormula } from "./file-sheet.ts";

export type Rows = readonly (readonly (CellObject | undefined)[] | undefined)[];

/** One function of one range, such as SUM(B2:B9), which SheetJS does copy rightly. */
const OF_ONE_RANGE = /^[A-Z]+\((?:\d+,\s*)*\$?[A-Z]+\$?\d+:\$?[A-Z]+\$?\d+\)$/;

/** As SheetJS gives them. */
export function formulasIn(rows: Rows): FileFormula[] {
  const formulas: FileFormula[] = [];
  rows.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      if (!cell?.f) return;
      const array = cell.F ? parseAddress(cell.F, "") : undefined;
      if (array && (array.top !== row || array.left !== column)) return;
      formulas.push({ box: box(row, column, array?.rows, array?.columns), text: cell.f, isArray: Boolean(array) });
    }),
  );
  return formulas;
}

/** `exact` reads them from the sheet's XML, if it has any. That takes too long for more than a grid can hold. */
export function soundFormulas(rows: Rows, exact: () => readonly FileFormula[] | undefined): readonly FileFormula[] {
  const given = formulasIn(rows);
  if (given.length > MOST_FORMULAS) return given.filter(({ text }) => OF_ONE_RANGE.test(text));
  return given.every(({ text }) => OF_ONE_RANGE.test(text)) ? given : (exact() ?? given);
}
