// A sheet in memory that takes input as Excel does.

/** An error that the host answers a batch with. */
export class ExcelError extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

export const [ROWS, COLUMNS] = [1_048_576, 16_384];
const LONGEST_TEXT = 32_767;

export const letters = (column) =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

export function boxOf(address) {
  const ends = address.split(":").map((end) => /^([A-Z]*)(\d*)$/.exec(end).slice(1));
  const column = (text) => [...text].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0) - 1;
  const [[fromColumn, fromRow], [toColumn, toRow]] = [ends[0], ends.at(-1)];
  const [top, left] = [fromRow ? fromRow - 1 : 0, fromColumn ? column(fromColumn) : 0];
  return { top, left, rows: toRow ? toRow - top : ROWS, columns: toColumn ? column(toColumn) + 1 - left : COLUMNS };
}

export const touches = (a, b) =>
  a.top < b.top + b.rows && b.top < a.top + a.rows && a.left < b.left + b.columns && b.left < a.left + a.columns;

export function checkSheetName(name, taken) {
  if (!/^[^/\\?*:[\]]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) throw new ExcelError("InvalidArgument");
  if (taken.some((other) => other.toLowerCase() === name.toLowerCase())) throw new ExcelError("ItemAlreadyExists");
}

/** What Excel makes of a value that an add-in writes. */
function entered(value, format) {
  if (typeof value !== "string") return value;
  if (value.length > LONGEST_TEXT) throw new ExcelError("InvalidArgument");
  if (value.startsWith("'")) return value.slice(1);
  if (format === "@") return value;
  if (value.trim() !== "" && Number.isFinite(Number(value))) return Number(value);
  if (/^[=+-]./.test(value)) return { formula: value.replace(/^=/, "") };
  if (/^\d{1,2}[-/]\d{1,2}$/.test(value)) return Date.parse(`2026-${value} UTC`) / 86_400_000 + 25_569;
  return /^(true|false)$/i.test(value) ? /^t/i.test(value) : value;
}

export class Sheet {
  /** Rows of cells: a number, a string, a boolean, { error } or { formula }. */
  cells = [];
  /** Everything that was set but is not a cell's content, as { box, path, value }. */
  settings = [];
  hiddenRows = new Set();
  /** Each as { box, showTotals, isFiltered }, with its header and total rows in the box. */
  tables = [];
  /** The sheet's own filter, as { box, isFiltered }. */
  filter;
  charts = [];
  /** Each as { Id, Name, image }, and whatever was set on it. */
  shapes = [];
  /** The sheet's own defined names, each as { formula }. */
  definedNames = {};
  /** In manual mode a formula is calculated only as it is entered, and while calculation is suspended not even then. */
  isManual = false;
  isSuspended = false;

  constructor(name, id) {
    Object.assign(this, { name, id });
  }

  /** Puts cells in as they are, as if a user had. */
  fill(rows, top = 0, left = 0) {
    rows.forEach((row, i) => row.forEach((value, j) => ((this.cells[top + i] ??= [])[left + j] = value ?? undefined)));
  }

  write(row, column, value) {
    if (value === null) return;
    const cell = entered(value, typeof value === "string" && this.formatAt(row, column));
    if (cell?.formula && !/^[\w.:,()+\-*/ =]+$/.test(cell.formula))
      throw new ExcelError("InvalidArgument", `Bad formula ${value}`);
    if (cell?.formula && (this.isManual || this.isSuspended))
      cell.kept = this.isSuspended ? 0 : this.calculate(cell.formula);
    (this.cells[row] ??= [])[column] = cell === "" ? undefined : cell;
  }

  recalculate() {
    for (const row of this.cells) for (const cell of row ?? []) if (cell?.formula) delete cell.kept;
  }

  clear({ top, left, rows, columns }) {
    for (const row of this.cells.slice(top, top + rows)) row?.fill(undefined, left, left + columns);
  }

  formatAt(row, column) {
    const covers = ({ top, left, rows, columns }) =>
      row >= top && row < top + rows && column >= left && column < left + columns;
    return this.settings.findLast(({ box, path }) => path === "NumberFormat" && covers(box))?.value ?? "General";
  }

  valueAt(row, column) {
    const cell = this.cells[row]?.[column];
    return typeof cell !== "object" ? (cell ?? "") : (cell.error ?? cell.kept ?? this.calculate(cell.formula));
  }

  grid({ top, left, rows, columns }, at = (row, column) => this.valueAt(row, column)) {
    const grid = [];
    for (let i = 0; i < rows; i++)
      for (let j = 0, row = (grid[i] = []); j < columns; j++) row.push(at(top + i, left + j));
    return grid;
  }

  /** SUMPRODUCT((keys=key)*figures). Text is compared without regard to case, and cannot be multiplied. */
  #sumWhere(...addresses) {
    const [keys, [key], figures] = addresses.map((address) => this.grid(boxOf(address)).flat());
    const isKey = (other) => typeof other === typeof key && String(other).toLowerCase() === String(key).toLowerCase();
    return figures.reduce(
      (sum, figure, k) => sum + (typeof figure === "string" && figure !== "" ? NaN : isKey(keys[k]) * figure),
      0,
    );
  }

  /** Knows arithmetic, SUM, ROUND, ABS and one SUMPRODUCT. Anything else is #NAME?, as in a workbook without the add-in. */
  calculate(given) {
    const formula = given.replace(
      /SUMPRODUCT\(\(([\w:]+)=(\w+)\)\*([\w:]+)\)/g,
      (_, ...found) => `(${this.#sumWhere(...found.slice(0, 3)).toFixed(12)})`,
    );
    const numbers = (address) =>
      this.grid(boxOf(address))
        .flat()
        .filter((value) => typeof value === "number");
    const tokens = formula.match(/[A-Z]+\d+(?::[A-Z]+\d+)?|[A-Z.]+\(|[\d.]+|\S/g);
    const added = (terms) => terms.reduce((a, b) => a + b, 0);
    const functions = {
      "(": ([x]) => x,
      "SUM(": added,
      "ABS(": ([x]) => Math.abs(x),
      "ROUND(": ([x, digits]) => Number(x.toFixed(digits)),
    };
    const chain = (operand, operations) => () => {
      let value = operand();
      while (tokens[0] in operations) value = operations[tokens.shift()](value, operand());
      return value;
    };
    const factor = () => {
      const token = tokens.shift() ?? "";
      if (token === "-") return -factor();
      if (!token.endsWith("(")) return /^[A-Z]+\d/.test(token) ? added(numbers(token)) : Number(token);
      const values = [sum()];
      while (tokens.shift() === ",") values.push(sum());
      return functions[token]?.(values) ?? NaN;
    };
    const sum = chain(chain(factor, { "*": (a, b) => a * b, "/": (a, b) => a / b }), {
      "+": (a, b) => a + b,
      "-": (a, b) => a - b,
    });
    const value = sum();
    return Number.isNaN(value) || tokens.length > 0 ? "#NAME?" : value;
  }

  used(within = { top: 0, left: 0, rows: ROWS, columns: COLUMNS }) {
    let [top, left, bottom, right] = [ROWS, COLUMNS, -1, -1];
    const isUsed = (cell, j) => cell !== undefined && j >= within.left && j < within.left + within.columns;
    this.cells.forEach((row, i) => {
      const first = i >= within.top && i < within.top + within.rows ? row.findIndex(isUsed) : -1;
      if (first >= 0)
        [top, left, bottom, right] = [
          Math.min(top, i),
          Math.min(left, first),
          i,
          Math.max(right, row.findLastIndex(isUsed)),
        ];
    });
    return bottom < 0 ? undefined : { top, left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  region({ top, left }) {
    const box = { top, left, rows: 1, columns: 1 };
    const holds = (edge) =>
      this.grid(edge, (row, column) => this.cells[row]?.[column] !== undefined)
        .flat()
        .includes(true);
    for (let size = 0; size < box.rows + box.columns;) {
      size = box.rows + box.columns;
      const row = (at) => ({ top: at, left: box.left - 1, rows: 1, columns: box.columns + 2 });
      const column = (at) => ({ top: box.top - 1, left: at, rows: box.rows + 2, columns: 1 });
      while (holds(row(box.top + box.rows))) box.rows++;
      while (holds(column(box.left + box.columns))) box.columns++;
      while (holds(row(box.top - 1))) [box.top, box.rows] = [box.top - 1, box.rows + 1];
      while (holds(column(box.left - 1))) [box.left, box.columns] = [box.left - 1, box.columns + 1];
    }
    return box;
  }
}
