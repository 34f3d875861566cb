// Excel's object model, as far as MatrixMin uses it. A member that is not here fails the batch.
import { checkSheetName, COLUMNS, ExcelError, ROWS } from "./sheet.js";

const READ_LIMIT = 5_000_000;

const oneOf =
  (...allowed) =>
  (value) =>
    allowed.includes(value);
const isBoolean = oneOf(true, false);
const isColor = (value) => /^#[0-9A-F]{6}$/i.test(value);
const between = (low, high) => (value) => value >= low && value <= high;

/** An object whose properties can only be set. `shape` gives each one's check, or a further such object. */
function settable(sheet, box, path, shape) {
  const object = {};
  for (const [name, part] of Object.entries(shape)) {
    const set = (value) => {
      if (!part(value)) throw new ExcelError("InvalidArgument", `${path}${name} cannot be ${JSON.stringify(value)}`);
      sheet.settings.push({ box, path: path + name, value });
    };
    if (name === "methods") Object.assign(object, part);
    else
      Object.defineProperty(
        object,
        name,
        typeof part === "function" ? { set } : { get: () => settable(sheet, box, `${path}${name}.`, part) },
      );
  }
  return object;
}

const FONT = { Bold: isBoolean, Size: between(1, 409), Color: isColor };

function formatOf(sheet, box) {
  const GetItem = (edge) => settable(sheet, box, `Borders.${edge}.`, { Style: oneOf("Continuous") });
  const shape = {
    HorizontalAlignment: oneOf("Left", "Right"),
    ColumnWidth: between(0, 1300),
    Font: FONT,
    Fill: { Color: isColor },
  };
  return settable(sheet, box, "", { ...shape, Borders: { methods: { GetItem } } });
}

class Range {
  constructor(book, sheet, box) {
    const { top, left, rows, columns } = box;
    if (!(top >= 0 && left >= 0 && rows > 0 && columns > 0 && top + rows <= ROWS && left + columns <= COLUMNS))
      throw new ExcelError("InvalidArgument");
    Object.assign(this, { book, sheet, box, RowIndex: top, ColumnIndex: left, RowCount: rows, ColumnCount: columns });
  }

  /** Past the limit, and for whole rows or columns, Excel answers null and no error. */
  #read(at) {
    const { rows, columns } = this.box;
    if (rows * columns > (this.book.readLimit ?? READ_LIMIT) || rows === ROWS || columns === COLUMNS) return null;
    this.book.cellsRead += rows * columns;
    return this.sheet.grid(this.box, at);
  }

  get Values() {
    return this.#read();
  }
  get Text() {
    return this.#read((row, column) => String(this.sheet.valueAt(row, column)));
  }
  get ValueTypes() {
    const types = { number: "Double", string: "String", boolean: "Boolean", undefined: "Empty", object: "Double" };
    return this.#read((row, column) =>
      this.sheet.cells[row]?.[column]?.error ? "Error" : types[typeof this.sheet.cells[row]?.[column]],
    );
  }
  get NumberFormat() {
    return this.#read((row, column) => this.sheet.formatAt(row, column));
  }
  set NumberFormat(formats) {
    if (formats.flat().length !== 1) throw new ExcelError("InvalidArgument", "This host takes one format for a range.");
    this.sheet.settings.push({ box: this.box, path: "NumberFormat", value: formats[0][0] });
  }
  get Formulas() {
    const { cells } = this.sheet;
    return this.#read((row, column) =>
      cells[row]?.[column]?.formula ? `=${cells[row][column].formula}` : this.sheet.valueAt(row, column),
    );
  }
  set Formulas(rows) {
    this._ValidateArraySize(rows.length, rows[0].length);
    rows.forEach((row, i) => {
      this._ValidateArraySize(rows.length, row.length);
      row.forEach((value, j) => this.sheet.write(this.box.top + i, this.box.left + j, value));
    });
    this.book.cellsWritten += rows.length * rows[0].length;
    this.book.edited.add(this.sheet);
  }
  get RowHidden() {
    const hidden = [...this.sheet.hiddenRows].filter(
      (row) => row >= this.box.top && row < this.box.top + this.box.rows,
    ).length;
    return hidden === 0 ? false : hidden === this.box.rows ? true : null;
  }
  get ColumnHidden() {
    return false;
  }
  get Worksheet() {
    return worksheet(this.book, this.sheet);
  }
  get Format() {
    return formatOf(this.sheet, this.box);
  }
  get ConditionalFormats() {
    const CellValue = {
      Rule: ({ formula1, operator }) => formula1.startsWith("=") && operator === "GreaterThan",
      Format: { Font: FONT, Fill: { Color: isColor } },
    };
    return { Add: (type) => settable(this.sheet, this.box, "Conditional.", type === "CellValue" ? { CellValue } : {}) };
  }

  _ValidateArraySize(rows, columns) {
    if (rows !== this.box.rows || columns !== this.box.columns)
      throw new ExcelError("InvalidArgument", "The array does not match the range's size.");
  }
  GetRow(row) {
    return new Range(this.book, this.sheet, { ...this.box, top: this.box.top + row, rows: 1 });
  }
  GetBoundingRect({ box }) {
    return new Range(this.book, this.sheet, { ...this.box, rows: box.top + box.rows - this.box.top });
  }
  GetUsedRangeOrNullObject(valuesOnly) {
    const used = valuesOnly ? this.sheet.used(this.box) : this.box;
    return used ? new Range(this.book, this.sheet, used) : null;
  }
  GetSurroundingRegion() {
    return new Range(this.book, this.sheet, this.sheet.region(this.box));
  }
  Select() {
    this.book.moveSelection(this.sheet, [this.box]);
  }
}

function addChart(sheet, type, data, seriesBy) {
  if (type !== "BarClustered" || seriesBy !== "Columns") throw new ExcelError("InvalidArgument");
  const record = (path, value) => void sheet.settings.push({ box: data.box, path: `Chart.${path}`, value });
  const series = { Format: { Fill: { SetSolidColor: (color) => record("Color", color) } } };
  return settable(sheet, data.box, "Chart.", {
    Title: { Text: (text) => typeof text === "string" },
    Legend: { Visible: isBoolean },
    Axes: { CategoryAxis: { ReversePlotOrder: isBoolean } },
    Series: { methods: { GetItemAt: () => series } },
    methods: { SetPosition: (from, to) => record("Position", [from.box, to.box]) },
  });
}

function worksheet(book, sheet) {
  const range = (box) => (box ? new Range(book, sheet, box) : null);
  const object = settable(sheet, undefined, "", {
    Gridlines: isBoolean,
    PageLayout: { Orientation: oneOf("Landscape", "Portrait"), Zoom: (zoom) => zoom.horizontalFitToPages >= 1 },
  });
  return Object.assign(object, {
    Id: sheet.id,
    Name: sheet.name,
    Visibility: sheet.isHidden ? "Hidden" : "Visible",
    Charts: { Add: (...given) => addChart(sheet, ...given) },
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
  };
}

export function workbook(book) {
  const setting = (key) => (key in book.settings ? { Key: key, Value: book.settings[key] } : null);
  const areas = () => {
    if (book.selection.boxes.length === 0) throw new ExcelError("InvalidSelection");
    return book.selection.boxes;
  };
  return {
    Worksheets: worksheets(book),
    Application: {
      DecimalSeparator: book.decimal,
      ThousandsSeparator: book.decimal === "." ? "," : ".",
      SuspendApiCalculationUntilNextSync() {},
    },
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
