import { box, fullAddress, intersect, type Area } from "../cells/area.ts";
import { emptyGrid, setCell, setFormula, type Grid } from "../cells/grid.ts";
import { setFormat } from "../cells/number-format.ts";
import { setOutlines } from "../cells/outlines.ts";
import type { Messages } from "../messages/index.ts";
import type { CellSource } from "../workbook/workbook.ts";
import { filledRuns, findSheet, usedBox, type FileFormula, type FileSheet, type OpenedFile } from "./file-sheet.ts";
import { inPlainWords } from "./formula-text.ts";

function gridAt(sheet: FileSheet, formulas: readonly FileFormula[], area: Area): Grid {
  const { top, left, rows, columns } = area;
  const isInside = (row: number, column: number): boolean =>
    row >= top && row < top + rows && column >= left && column < left + columns;
  const grid = emptyGrid(area);
  sheet.visit((row, column, value, format) => {
    if (!isInside(row, column)) return;
    setCell(grid, row - top, column - left, value);
    if (format) setFormat(grid, row - top, column - left, format);
  });
  for (const { box: at, text } of formulas)
    if (isInside(at.top, at.left)) setFormula(grid, at.top - top, at.left - left, inPlainWords(text));
  setOutlines(grid, sheet.names ?? [], sheet.tables ?? []);
  grid.hidden =
    sheet.hiddenRows?.some((row) => intersect(area, box(row, left))) ||
    sheet.hiddenColumns?.some((column) => intersect(area, box(top, column)));
  grid.likelyDecimal = sheet.likelyDecimal;
  return grid;
}

/** Each visit to a CSV file parses it again, so what is found is kept. */
export function cellSourceOf(file: OpenedFile, m: Messages): CellSource {
  const [runs, grids] = [new Map<string, number[]>(), new Map<string, Grid>()];
  const formulas = new Map<FileSheet, readonly FileFormula[]>();
  function usedIn(sheet: string, within?: Area): Area | undefined {
    if (!runs.has(sheet)) runs.set(sheet, filledRuns(findSheet(file, sheet, m)));
    const used = usedBox(runs.get(sheet) ?? [], within);
    return used && { sheet, ...used };
  }
  function read(area: Area): Grid {
    const sheet = findSheet(file, area.sheet, m);
    if (!formulas.has(sheet)) formulas.set(sheet, sheet.formulas?.() ?? []);
    const grid = grids.get(fullAddress(area)) ?? gridAt(sheet, formulas.get(sheet) ?? [], area);
    grids.set(fullAddress(area), grid);
    return grid;
  }
  return {
    sheets: () =>
      Promise.resolve(file.sheets.map(({ name, isHidden = false }) => ({ name, isHidden, used: usedIn(name) }))),
    usedIn: (areas) => Promise.resolve(areas.map((area) => usedIn(area.sheet, area))),
    regionAround: (cell) => Promise.resolve(usedIn(cell.sheet) ?? cell),
    formatOf: ({ sheet, top, left }) => Promise.resolve(findSheet(file, sheet, m).formatAt?.(top, left) ?? "General"),
    read: (area) => Promise.resolve(read(area)),
    glance: (areas) => Promise.resolve(areas.map(read)),
  };
}
