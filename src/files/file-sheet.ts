import { filesMessagesFor } from "../messages/files.ts";
import { box, enclose, EVERYTHING, type Box } from "../cells/area.ts";
import type { CellValue, DecimalMark, TableBounds } from "../cells/grid.ts";
import type { NamedArea } from "../cells/outlines.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Book, BookFormula } from "../model/book.ts";
import type { Appearance } from "../report/content.ts";

const SHORT_GAP = 16;

export type Visitor = (row: number, column: number, value: NonNullable<CellValue>, format?: string) => void;

export type FileFormula = BookFormula;

/** What it takes to show a sheet, and not to solve it. */
export interface SheetDetails {
  readonly formulas: readonly FileFormula[];
  /** Visits bold and filled cells. The looks of whole rows and columns reach only the cells `within`. */
  readonly visitLooks: (visitor: (row: number, column: number, look: Appearance) => void, within: Box) => void;
  /** In characters. */
  readonly widths: readonly (number | undefined)[];
  readonly defaultWidth?: number;
  /** The number behind a date, which a visit gives as text. */
  readonly numberAt: (row: number, column: number) => number | undefined;
}

/** A sheet of an opened file. */
export interface FileSheet {
  readonly name: string;
  /** Visits the cells that hold something. */
  readonly visit: (visitor: Visitor) => void;
  readonly formatAt?: (row: number, column: number) => string | undefined;
  /** Reads them anew with each call. Of very many, it gives only the sums. */
  readonly formulas?: () => readonly FileFormula[];
  readonly tables?: readonly TableBounds[];
  /** The visible defined names whose range is on this sheet. */
  readonly names?: readonly NamedArea[];
  readonly isHidden?: boolean;
  readonly hiddenRows?: readonly number[];
  readonly hiddenColumns?: readonly number[];
  readonly merges?: readonly Box[];
  readonly likelyDecimal?: DecimalMark;
  /** Only if they were asked for, and never for CSV or HTML. */
  readonly details?: SheetDetails;
}

export interface OpenedFile {
  readonly sheets: readonly FileSheet[];
  readonly warnings: readonly string[];
  /** The pane's, in a file that the playground saved. */
  readonly setting?: string;
  /** Present if the file holds a Solver model. */
  readonly withModel?: () => Promise<Book>;
}

/** Stretches of rows that hold something, as row, first column and last column. A short gap does not end one. */
export function filledRuns(sheet: FileSheet): number[] {
  const runs: number[] = [];
  sheet.visit((row, column) => {
    const last = runs.length - 1;
    if (runs[last - 2] === row && column > runs[last] && column - runs[last] <= SHORT_GAP) runs[last] = column;
    else runs.push(row, column, column);
  });
  return runs;
}

/** What holds something within a box, which a merged title or formatted blank cells do not widen. */
export function usedBox(runs: readonly number[], within = EVERYTHING): Box | undefined {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  for (let k = 0; k < runs.length; k += 3) {
    const first = Math.max(runs[k + 1], within.left);
    const last = Math.min(runs[k + 2], within.left + within.columns - 1);
    if (runs[k] < within.top || runs[k] >= within.top + within.rows || first > last) continue;
    top = Math.min(top, runs[k]);
    bottom = Math.max(bottom, runs[k]);
    left = Math.min(left, first);
    right = Math.max(right, last);
  }
  return bottom < 0 ? undefined : enclose(box(top, left), box(bottom, right));
}

export function findSheet({ sheets }: OpenedFile, name: string, m: Messages): FileSheet {
  const sheet = sheets.find((one) => one.name.toLowerCase() === name.toLowerCase());
  if (!sheet)
    throw new UserError(
      filesMessagesFor(m).noSheet(
        name,
        sheets.map((one) => one.name),
      ),
    );
  return sheet;
}
