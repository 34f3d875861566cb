// Excel's tables and filters.
import { Range } from "./range.js";
import { ExcelError } from "./sheet.js";

export const autoFilter = (book, sheet, filter) => ({
  IsDataFiltered: Boolean(filter?.isFiltered),
  GetRangeOrNullObject: () => (filter ? new Range(book, sheet, filter.box) : null),
});

export function table(book, sheet, one) {
  const { box, showTotals = false, showHeaders = true } = one;
  const withoutTotals = { ...box, rows: box.rows - Number(showTotals) };
  return {
    Id: `{table ${sheet.id} ${sheet.tables.indexOf(one)}}`,
    Name: one.name,
    ShowHeaders: showHeaders,
    ShowTotals: showTotals,
    Columns: { items: sheet.grid({ ...box, rows: 1 })[0].map((Name, Id) => ({ Id, Name })) },
    GetRange: () => new Range(book, sheet, box),
    AutoFilter: autoFilter(book, sheet, { ...one, box: withoutTotals }),
    GetDataBodyRange: () =>
      new Range(book, sheet, {
        ...box,
        top: box.top + Number(showHeaders),
        rows: withoutTotals.rows - Number(showHeaders),
      }),
    GetTotalRowRange() {
      if (!showTotals) throw new ExcelError("InvalidOperation");
      return new Range(book, sheet, { ...box, top: box.top + box.rows - 1, rows: 1 });
    },
  };
}
