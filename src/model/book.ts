// What a Solver model is read from: values, formulas and names. Any host can provide it.
import type { Area, Box } from "../cells/area.ts";
import type { CellValue } from "../cells/grid.ts";

export interface BookFormula {
  /** One cell, or all that an array formula fills. */
  readonly box: Box;
  /** In English, without its "=". */
  readonly text: string;
  readonly isArray?: boolean;
}

export interface BookTable {
  readonly name: string;
  /** With its header and total rows. */
  readonly box: Box;
  readonly columns: readonly string[];
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

export interface BookSheet {
  readonly name: string;
  /** As stored. A date is its number. */
  readonly valueAt: (row: number, column: number) => CellValue;
  /** From A1 to the last cell that holds something. */
  readonly extent: Box;
  readonly formulas: readonly BookFormula[];
  readonly tables: readonly BookTable[];
}

export interface BookName {
  readonly name: string;
  /** Absent for a name of the whole workbook. */
  readonly sheet?: string;
  readonly formula: string;
}

export interface Book {
  readonly sheets: readonly BookSheet[];
  readonly names: readonly BookName[];
}

/** Excel ignores letter case in the names of sheets, ranges, tables and columns. */
export const isCalled = (name: string | undefined, other: string | undefined): boolean =>
  name?.toLowerCase() === other?.toLowerCase();

/** In reading order. */
export function cellsOf({ sheet, top, left, rows, columns }: Area): Area[] {
  const cells: Area[] = [];
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) cells.push({ sheet, top: top + i, left: left + j, rows: 1, columns: 1 });
  return cells;
}

/** A sheet as plain data, which can cross a Worker. */
export interface SheetData extends Pick<BookSheet, "name" | "formulas" | "tables"> {
  /** By row and column from A1, with gaps. */
  readonly values: readonly (readonly CellValue[] | undefined)[];
}

export interface BookData extends Pick<Book, "names"> {
  readonly sheets: readonly SheetData[];
}

export const bookOf = ({ sheets, names }: BookData): Book => ({
  names,
  sheets: sheets.map(({ values, ...sheet }) => ({
    ...sheet,
    valueAt: (row, column) => values[row]?.[column],
    extent: {
      top: 0,
      left: 0,
      rows: values.length,
      columns: values.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 0),
    },
  })),
});
