// Excel's Range, as far as MatrixMin uses it.
import { worksheet } from "./objects.js";
import { between, FONT, isColor, oneOf, settable } from "./settable.js";
import { COLUMNS, ExcelError, ROWS, touches } from "./sheet.js";
import { table } from "./tables.js";

const READ_LIMIT = 5_000_000;
const [ROW_POINTS, COLUMN_POINTS] = [14.5, 48];

function formatOf(sheet, box) {
  const GetItem = (edge) => settable(sheet, box, `Borders.${edge}.`, { Style: oneOf("Continuous") });
  const shape = {
    HorizontalAlignment: oneOf("Left", "Right"),
    IndentLevel: (level) => Number.isInteger(level) && level >= 0 && level <= 250,
    ColumnWidth: between(0, 1300),
    Font: FONT,
    Fill: { Color: isColor },
  };
  return settable(sheet, box, "", { ...shape, Borders: { methods: { GetItem } } });
}

export class Range {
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

  get Top() {
    return this.box.top * ROW_POINTS;
  }
  get Left() {
    const widthOf = (column) =>
      this.sheet.settings.findLast(
        ({ box, path }) => path === "ColumnWidth" && column >= box.left && column < box.left + box.columns,
      )?.value ?? COLUMN_POINTS;
    return Array.from({ length: this.box.left }, (_, column) => widthOf(column)).reduce((a, b) => a + b, 0);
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
    if (formats[0][0] === this.book.refusedFormat) throw new ExcelError("InvalidArgument");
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
    return {
      Add: (type) => settable(this.sheet, this.box, "Conditional.", type === "CellValue" ? { CellValue } : {}),
      ClearAll: () => this.#forget(/^Conditional/),
    };
  }

  #forget(paths) {
    this.sheet.settings = this.sheet.settings.filter(({ box, path }) => !(paths.test(path) && touches(box, this.box)));
  }

  Clear(what) {
    if (what === "Formats") return this.#forget(/^(NumberFormat|Font|Fill|Borders|HorizontalAlignment|IndentLevel)/);
    if (what !== "Contents") throw new ExcelError("InvalidArgument");
    this.sheet.clear(this.box);
    this.book.edited.add(this.sheet);
  }
  /** Only to the same address, where no reference shifts. */
  CopyFrom({ sheet, box }, what) {
    if (JSON.stringify(box) !== JSON.stringify(this.box) || !["All", "Formulas"].includes(what))
      throw new ExcelError("InvalidArgument");
    this.sheet.fill(
      sheet.grid(box, (row, column) => {
        const cell = sheet.cells[row]?.[column];
        return cell?.formula ? { ...cell } : cell;
      }),
      box.top,
      box.left,
    );
    this.book.edited.add(this.sheet);
  }
  GetTables(fullyContained) {
    if (fullyContained) throw new ExcelError("NotImplemented");
    const items = this.sheet.tables
      .filter(({ box }) => touches(box, this.box))
      .map((one) => table(this.book, this.sheet, one));
    return { items, GetItem: (id) => items.find(({ Id }) => Id === id) };
  }
  GetRowProperties() {
    return Array.from({ length: this.box.rows }, (_, k) => ({
      rowHidden: this.sheet.hiddenRows.has(this.box.top + k),
    }));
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
