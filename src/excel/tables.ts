// What Excel's tables and filters mean for the cells that were read.
import { intersect, type Area } from "../cells/area.ts";
import { BLANK, type Grid } from "../cells/grid.ts";
import { setOutlines } from "../cells/outlines.ts";
import { namesOf } from "./names.ts";
import { areaOf, PLACE, rangeAt } from "./ranges.ts";

const SUMS_UP = /^=.*\b(?:SUBTOTAL|AGGREGATE|SUM|SUMPRODUCT|AVERAGE)\(/i;
/** Each row is an object in the response. */
const ROWS_A_REQUEST = 20_000;

/** The tables that a range touches. They are there after the next sync. */
export const tablesIn = (range: Excel.Range): Excel.TableScopedCollection =>
  range.getTables(false).load("items/showTotals,items/showHeaders");

/** Blanks a table's total row, unless someone has put figures of their own there, such as the demand. */
function dropTotalRow(row: Excel.Range, grid: Grid): void {
  const isOwn = (value: unknown, k: number): boolean =>
    typeof value === "number" && !SUMS_UP.test(String(row.formulas[0][k]));
  const cells = intersect(grid.area, areaOf(row, grid.area.sheet));
  if (!cells || row.values[0].some(isOwn)) return;
  const start = (cells.top - grid.area.top) * grid.area.columns + cells.left - grid.area.left;
  grid.kinds.fill(BLANK, start, start + cells.columns);
}

/** Gives each grid its defined names and its tables, and drops their total rows. All grids share one sync for each. */
export async function outline(
  context: Excel.RequestContext,
  parts: readonly { sheet: Excel.Worksheet; tables: Excel.TableScopedCollection; grid: Grid }[],
): Promise<void> {
  const found = parts.map(({ tables }) =>
    tables.items.map((table) => ({
      table,
      whole: table.getRange().load(PLACE),
      totals: table.showTotals && table.getTotalRowRange().load(`${PLACE},values,formulas`),
    })),
  );
  // With nothing queued, a sync does not reach Excel.
  await context.sync();
  const names = await namesOf(
    context,
    parts.map(({ sheet }) => sheet),
  );
  parts.forEach(({ grid }, k) => {
    const bounds = found[k].map(({ table, whole, totals }) => {
      if (totals) dropTotalRow(totals, grid);
      return { box: areaOf(whole, ""), hasHeader: table.showHeaders, hasTotals: table.showTotals };
    });
    setOutlines(grid, names, bounds);
  });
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
