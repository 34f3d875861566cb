// Calls custom functions as Excel's calculation does: by their metadata, and again when their cells change.
import { boxOf } from "./sheet.js";

const [INVOKE, CANCEL] = [1000, 1001];
const ERRORS = { 1: "#N/A", 2: "#VALUE!", 7: "#VALUE!" };

export class Calculation {
  /** What a blank cell arrives as. Excel has used 0, null and "". */
  blank = 0;
  #waiting = new Map();
  #entered = [];
  #count = 0;

  constructor(book, metadata, send) {
    Object.assign(this, { book, metadata, send });
    this.ready = new Promise((resolve) => {
      this.service = {
        _SetOsfControlContainerReadyForCustomFunctions: () => resolve(),
        SetInvocationArrayResults: (results) => {
          for (const [id, isOk, value, code] of results)
            this.#waiting.get(id)?.(isOk ? value : { error: ERRORS[code], message: value });
        },
      };
    });
  }

  /** An argument is { range: "A1:F6", sheet }, an array or a single value. With `rows`, the range is another workbook's. */
  #pass(own, given, { dimensionality }) {
    const sheet = given?.sheet ? this.book.sheet(given.sheet) : own;
    const cell = (row, column) => {
      const { error } = Object(sheet.cells[row]?.[column]);
      if (error) return { value: JSON.stringify({ type: "CustomFunctionError", code: error }) };
      return sheet.cells[row]?.[column] === undefined ? this.blank : sheet.valueAt(row, column);
    };
    if (given === undefined || given === null) return null;
    const rows = given.rows
      ? given.rows
      : given.range
        ? sheet.grid(boxOf(given.range), cell)
        : Array.isArray(given)
          ? given
          : [[given]];
    return dimensionality === "matrix" ? rows : rows[0][0];
  }

  /** Resolves to the result, or to { error, message }. */
  async call(name, args, sheet = this.book.sheets[0]) {
    await this.ready;
    const declared = this.metadata.functions.find((one) => one.name === name);
    if (!declared) return { error: "#NAME?" };
    const { id, parameters, options, result } = declared;
    const values = parameters.map((parameter, k) => this.#pass(sheet, args[k], parameter));
    const address = (given) =>
      given?.range
        ? `'${given.rows ? "[Other.xlsx]" : ""}${(given.sheet ?? sheet.name).replaceAll("'", "''")}'!${given.range}`
        : "";
    const addresses =
      options.requiresParameterAddresses && result.dimensionality === "matrix"
        ? parameters.map((_, k) => address(args[k]))
        : null;
    const flags =
      Number(options.cancelable) |
      (this.metadata.allowErrorForDataTypeAny ? 4 : 0) |
      (this.metadata.allowCustomDataForDataTypeAny ? 8 : 0);
    const answer = new Promise((resolve) => this.#waiting.set(++this.#count, resolve));
    this.send(INVOKE, [this.#count, id, values, null, flags, addresses]);
    return answer;
  }

  cancelLast() {
    this.send(CANCEL, { invocationId: this.#count });
  }

  /** Enters a formula, which spills from `cell` on. */
  enter(cell, name, args) {
    this.#entered.push({ cell, name, args });
    return this.recalculate();
  }

  async recalculate() {
    for (const { cell, name, args } of this.#entered) {
      const result = await this.call(name, args);
      this.book.sheets[0].fill(result.error ? [[result]] : result, boxOf(cell).top, boxOf(cell).left);
    }
  }
}
