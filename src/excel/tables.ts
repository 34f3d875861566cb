// What Excel's tables and filters mean for the cells that were read.
import { intersect, type Area } from "../cells/area.ts";
import { BLANK, type Grid } from "../cells/grid.ts";
import { areaOf, PLACE, rangeAt } from "./ranges.ts";

const SUMS_UP = /^=.*\b(?:SUBTOTAL|AGGREGATE|SUM|SUMPRODUCT|AVERAGE)\(/i;
/** Each row is an object in the response. */
const ROWS_A_REQUEST = 20_000;

/** The tables that a range touches. They are there after the next sync. */
export const tablesIn = (range: Excel.Range): Excel.TableScopedCollection =>
  range.getTables(false).load("items/showTotals");

/** Blanks each table's total row, unless someone has put figures of their own there, such as the demand. */
export async function dropTotalRows(tables: Excel.TableScopedCollection, grid: Grid): Promise<void> {
  const rows = tables.items
    .filter(({ showTotals }) => showTotals)
    .map((table) => table.getTotalRowRange().load(`${PLACE},values,formulas`));
  if (rows.length > 0) await tables.context.sync();
  for (const row of rows) {
    const isOwn = (value: unknown, k: number): boolean =>
      typeof value === "number" && !SUMS_UP.test(String(row.formulas[0][k]));
    const cells = intersect(grid.area, areaOf(row, grid.area.sheet));
    if (!cells || row.values[0].some(isOwn)) continue;
    const start = (cells.top - grid.area.top) * grid.area.columns + cells.left - grid.area.left;
    grid.kinds.fill(BLANK, start, start + cells.columns);
  }
}

/** The hidden rows of an area that lie under an active filter, the sheet's or a table's. */
export async function filteredRows(
  sheet: Excel.Worksheet,
  tables: Excel.TableScopedCollection,
  area: Area,
): Promise<number[] | undefined> {
  const filters = await sheet.context.sync(
    [sheet, ...tables.items].map(({ autoFilter }) => ({
      filter: autoFilter.load("isDataFiltered"),
      range: autoFilter.getRangeOrNullObject().load(PLACE),
    })),
  );
  const hidden = new Set<number>();
  for (const { filter, range } of filters) {
    if (range.isNullObject || !filter.isDataFiltered) continue;
    const end = Math.min(area.top + area.rows, range.rowIndex + range.rowCount);
    for (let top = Math.max(area.top, range.rowIndex); top < end; top += ROWS_A_REQUEST) {
      const part = rangeAt(sheet, { top, left: area.left, rows: Math.min(ROWS_A_REQUEST, end - top), columns: 1 });
      const rows = await sheet.context.sync(part.getRowProperties({ rowHidden: true }));
      rows.value.forEach(({ rowHidden }, k) => rowHidden && hidden.add(top + k));
    }
  }
  return hidden.size > 0 ? [...hidden] : undefined;
}
