import { enclose, box, intersect, type Area, type Box } from "../cells/area.ts";
import { emptyGrid, setCell, type CellValue, type DecimalMark } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { CellSource } from "../workbook/workbook.ts";

export type Visitor = (row: number, column: number, value: NonNullable<CellValue>, format?: string) => void;

/** A sheet of an opened file. */
export interface FileSheet {
  readonly name: string;
  /** Visits the cells that hold something. */
  readonly visit: (visitor: Visitor) => void;
  readonly formatAt?: (row: number, column: number) => string | undefined;
  readonly isHidden?: boolean;
  readonly hiddenRows?: readonly number[];
  readonly hiddenColumns?: readonly number[];
  readonly merges?: readonly Box[];
  readonly likelyDecimal?: DecimalMark;
}

export interface OpenedFile {
  readonly sheets: readonly FileSheet[];
  readonly warnings: readonly string[];
}

/** What holds something, which a merged title or formatted blank cells do not widen. */
export function usedBox(sheet: FileSheet): Box | undefined {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  sheet.visit((row, column) => {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row);
    right = Math.max(right, column);
  });
  return bottom < 0 ? undefined : enclose(box(top, left), box(bottom, right));
}

export function findSheet({ sheets }: OpenedFile, name: string, m: Messages): FileSheet {
  const sheet = sheets.find((one) => one.name.toLowerCase() === name.toLowerCase());
  if (!sheet)
    throw new UserError(
      m.files.noSheet(
        name,
        sheets.map((one) => one.name),
      ),
    );
  return sheet;
}

export function cellSourceOf(file: OpenedFile, m: Messages): CellSource {
  const used = new Map<string, Box | undefined>();
  function usedArea(sheet: string): Area | undefined {
    if (!used.has(sheet)) used.set(sheet, usedBox(findSheet(file, sheet, m)));
    const found = used.get(sheet);
    return found && { sheet, ...found };
  }
  return {
    usedArea: (sheet) => Promise.resolve(usedArea(sheet)),
    regionAround: (cell) => Promise.resolve(usedArea(cell.sheet) ?? cell),
    formatOf: ({ sheet, top, left }) => Promise.resolve(findSheet(file, sheet, m).formatAt?.(top, left) ?? "General"),
    read(area) {
      const sheet = findSheet(file, area.sheet, m);
      const { top, left, rows, columns } = area;
      const grid = emptyGrid(area);
      sheet.visit((row, column, value) => {
        if (row >= top && row < top + rows && column >= left && column < left + columns)
          setCell(grid, row - top, column - left, value);
      });
      grid.hidden =
        sheet.hiddenRows?.some((row) => intersect(area, box(row, left))) ||
        sheet.hiddenColumns?.some((column) => intersect(area, box(top, column)));
      grid.likelyDecimal = sheet.likelyDecimal;
      return Promise.resolve(grid);
    },
  };
}
