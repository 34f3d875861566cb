// Finds room on a sheet for a picture that hides no cell and no chart.
import { box, intersect, SHEET_COLUMNS } from "../cells/area.ts";
import { POINTS_PER_CHARACTER, type SheetContent } from "./content.ts";

/** The cell at a picture's upper left corner, and about where that is, in points. */
export interface Corner {
  readonly row: number;
  readonly column: number;
  readonly top: number;
  readonly left: number;
}

/** Those of Excel's default font. */
const [ROW_POINTS, COLUMN_CHARACTERS] = [15, 8.4];

/** Beside the first rows or beneath the chart, whichever is nearer to the sheet's corner. `height` is in points. */
export function cornerFor({ blocks, widths, chart }: SheetContent, height: number): Corner {
  const starts = [0];
  function startOf(column: number): number {
    while (starts.length <= column)
      starts.push(starts[starts.length - 1] + (widths[starts.length - 1] ?? COLUMN_CHARACTERS));
    return starts[column];
  }
  function besideRow(row: number): Corner {
    const band = box(row, 0, Math.ceil(height / ROW_POINTS) + 1, SHEET_COLUMNS);
    let taken = chart && intersect(band, chart.place) ? startOf(chart.place.left + chart.place.columns) : 0;
    for (const { top, left, rows } of blocks) {
      for (const cells of rows.slice(Math.max(0, row - top), Math.max(0, row + band.rows - top))) {
        // Text runs on over the empty cells to its right.
        const last = cells.findLastIndex((cell) => cell !== null);
        const text = cells[last];
        taken = Math.max(
          taken,
          startOf(left + cells.length),
          typeof text === "string" ? startOf(left + last) + text.length : 0,
        );
      }
    }
    let column = 0;
    while (startOf(column) <= taken && column < SHEET_COLUMNS - 1) column++;
    return { row, column, top: row * ROW_POINTS, left: startOf(column) * POINTS_PER_CHARACTER };
  }
  return [1, ...(chart ? [chart.place.top + chart.place.rows + 1] : [])]
    .map(besideRow)
    .reduce((a, b) => (b.top + b.left < a.top + a.left ? b : a));
}
