// Excel's object model, as far as MatrixMin uses it. A member that is not here fails the batch.
import { addChart } from "./charts.js";
import { names } from "./names.js";
import { Range } from "./range.js";
import { isBoolean, oneOf, settable } from "./settable.js";
import { shapes } from "./shapes.js";
import { checkSheetName, COLUMNS, ExcelError, ROWS } from "./sheet.js";
import { autoFilter, table } from "./tables.js";

export function worksheet(book, sheet) {
  const range = (box) => (box ? new Range(book, sheet, box) : null);
  const object = settable(sheet, undefined, "", {
    Gridlines: isBoolean,
    PageLayout: { Orientation: oneOf("Landscape", "Portrait"), Zoom: (zoom) => zoom.horizontalFitToPages >= 1 },
  });
  return Object.assign(object, {
    Id: sheet.id,
    Name: sheet.name,
    Visibility: sheet.isHidden ? "Hidden" : "Visible",
    Protection: { Protected: Boolean(sheet.isProtected) },
    Names: names(book, sheet.definedNames),
    AutoFilter: autoFilter(book, sheet, sheet.filter),
    Charts: {
      Add: (...given) => addChart(sheet, ...given),
      GetCount: () => sheet.charts.length,
      items: sheet.charts.map((chart) => ({
        Id: chart.id,
        Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
      })),
      GetItem(id) {
        return this.items.find(({ Id }) => Id === id);
      },
    },
    Shapes: shapes(sheet),
    FreezePanes: {
      FreezeAt: ({ box }) => void (sheet.frozen = { rows: box.rows, columns: box.columns }),
      FreezeColumns: (columns) => void (sheet.frozen = { rows: 0, columns }),
      Unfreeze: () => void (sheet.frozen = undefined),
    },
    Calculate() {
      if (!sheet.isSuspended) sheet.recalculate();
    },
    GetRange: () => range({ top: 0, left: 0, rows: ROWS, columns: COLUMNS }),
    GetUsedRange: () => range(sheet.used() ?? { top: 0, left: 0, rows: 1, columns: 1 }),
    GetRangeByIndexes: (top, left, rows, columns) => range({ top, left, rows, columns }),
    GetUsedRangeOrNullObject: (valuesOnly) =>
      range(valuesOnly ? sheet.used() : { top: 0, left: 0, rows: ROWS, columns: COLUMNS }),
    Activate: () => book.moveSelection(sheet, [{ top: 0, left: 0, rows: 1, columns: 1 }]),
    Delete() {
      if (book.isProtected) throw new ExcelError("AccessDenied");
      book.sheets.splice(book.sheets.indexOf(sheet), 1);
    },
  });
}

function worksheets(book) {
  const find = (key) => book.sheets.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
  return {
    get items() {
      return book.sheets.map((sheet) => worksheet(book, sheet));
    },
    GetItemOrNullObject: (key) => (find(key) ? worksheet(book, find(key)) : null),
    GetItem(key) {
      if (!find(key)) throw new ExcelError("ItemNotFound");
      return worksheet(book, find(key));
    },
    Add(name) {
      if (book.isProtected) throw new ExcelError("AccessDenied");
      checkSheetName(
        name,
        book.sheets.map((sheet) => sheet.name),
      );
      return worksheet(book, book.addSheet(name));
    },
    _RegisterDataChangedEvent() {},
    _UnregisterDataChangedEvent() {},
    _RegisterFormatChangedEvent() {},
    _UnregisterFormatChangedEvent() {},
    _RegisterCalculatedEvent() {},
    _UnregisterCalculatedEvent() {},
  };
}

export function workbook(book) {
  const setting = (key) => (key in book.settings ? { Key: key, Value: book.settings[key] } : null);
  const tables = book.sheets.flatMap((sheet) => sheet.tables.map((one) => table(book, sheet, one)));
  const areas = () => {
    if (book.selection.boxes.length === 0) throw new ExcelError("InvalidSelection");
    return book.selection.boxes;
  };
  return {
    Worksheets: worksheets(book),
    Application: {
      DecimalSeparator: book.decimal,
      ThousandsSeparator: book.decimal === "." ? "," : ".",
      SuspendApiCalculationUntilNextSync: () => book.sheets.forEach((sheet) => (sheet.isSuspended = true)),
    },
    Names: names(book),
    Tables: { items: tables, GetItem: (id) => tables.find(({ Id }) => Id === id) },
    Protection: { Protected: book.isProtected },
    Settings: {
      GetItemOrNullObject: setting,
      Add(key, value) {
        book.settings[key] = value;
        return setting(key);
      },
    },
    GetSelectedRanges: () => ({ AreaCount: areas().length }),
    GetSelectedRange() {
      if (areas().length > 1) throw new ExcelError("InvalidSelection");
      return new Range(book, book.selection.sheet, areas()[0]);
    },
  };
}
