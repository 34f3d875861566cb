// Every cell's value in terms of the variables. A cell that depends on none keeps its stored value, whatever its formula.
import { cellAt, fullAddress, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../cells/area.ts";
import type { ErrorValue } from "../../cells/grid.ts";
import { cellsOf, type Book, type BookFormula, type BookSheet } from "../book.ts";
import { ModelFault } from "../fault.ts";
import { Linear, variable } from "../linear.ts";
import { evaluate, narrowed, type Scope } from "./evaluate.ts";
import { reachesOf, type Reaches } from "./reaches.ts";
import { References, treeOf, type Tree } from "./references.ts";
import { Matrix, matrixOf, type Scalar, type Value } from "./values.ts";

export const MOST_FORMULAS = 1_000_000;
interface Formula extends BookFormula {
  readonly cell: Area;
  state?: "open" | "done";
  reaches?: Reaches;
  /** It depends on a variable. */
  follows?: boolean;
  isInCircle?: boolean;
  /** A fault counts only if the model needs the cell. */
  result?: Matrix | ModelFault;
}

interface Sheet extends BookSheet {
  /** By row and column. */
  readonly special: (Formula | Linear | undefined)[][];
}

export class Cells {
  readonly references: References;
  private readonly sheets = new Map<string, Sheet>();
  private readonly matrices = new Map<string, Matrix>();
  /** For areas whose formulas are all done: whether anything in them depends on a variable. */
  private readonly settled = new Map<string, boolean>();
  /** Whole rows and columns end here, so that those on different sheets have one length. */
  private readonly extent: { rows: number; columns: number };

  constructor(book: Book, variables: readonly Area[]) {
    if (book.sheets.reduce((count, { formulas }) => count + formulas.length, 0) > MOST_FORMULAS)
      throw new ModelFault("tooManyFormulas");
    this.references = new References(book);
    for (const sheet of book.sheets) this.sheets.set(sheet.name, { ...sheet, special: [] });
    const put = ({ sheet, top, left }: Area, what: Formula | Linear): unknown =>
      ((this.sheet(sheet).special[top] ??= [])[left] = what);
    for (const { name: sheet, formulas } of book.sheets) {
      for (const one of formulas) {
        const formula = { ...one, cell: cellAt(sheet, one.box.top, one.box.left) };
        for (const cell of cellsOf({ sheet, ...one.box })) put(cell, formula);
      }
    }
    variables.forEach((cell, index) => put(cell, variable(index)));
    const boxes = [...book.sheets.map(({ extent }) => extent), ...variables];
    this.extent = {
      rows: boxes.reduce((most, { top, rows }) => Math.max(most, top + rows), 1),
      columns: boxes.reduce((most, { left, columns }) => Math.max(most, left + columns), 1),
    };
  }

  private sheet(name: string): Sheet {
    return this.sheets.get(name) as Sheet;
  }

  private trimmed(area: Area): Area {
    const rows = area.rows === SHEET_ROWS ? this.extent.rows : area.rows;
    return { ...area, rows, columns: area.columns === SHEET_COLUMNS ? this.extent.columns : area.columns };
  }

  readonly cellsIn = (given: Area): Matrix => {
    const area = this.trimmed(given);
    const [sheet, key] = [this.sheet(area.sheet), area.rows * area.columns > 1 ? fullAddress(area) : ""];
    const matrix =
      this.matrices.get(key) ??
      new Matrix(area.rows, area.columns, (i, j) => this.valueAt(sheet, area.top + i, area.left + j), area);
    if (key) this.matrices.set(key, matrix);
    return matrix;
  };

  /** What a formula would give in a cell. */
  valueOf(text: string, cell: Area): Value {
    return evaluate(treeOf(text), this.scopeAt(cell, true));
  }

  /** Whether anything in the area is a variable or depends on one. */
  follows(area: Area): boolean {
    const waiting: Formula[] = [];
    this.inspect(area, waiting);
    for (const formula of waiting) this.settle(formula);
    return this.inspect(area, []);
  }

  private scopeAt(cell: Area, isArray: boolean): Scope {
    return { references: this.references, cellsIn: this.cellsIn, cell, isArray };
  }

  private valueAt(sheet: Sheet, row: number, column: number): Scalar {
    const special = sheet.special[row]?.[column];
    if (special instanceof Linear) return special;
    if (special?.state === "open") throw new ModelFault("circular", "", special.cell);
    if (special && !special.state) this.settle(special);
    const result = special?.result;
    if (!special || !result) return sheet.valueAt(row, column) ?? null;
    if (result instanceof ModelFault) {
      // To IFERROR and its kin, such a cell simply holds an error.
      if (result.kind === "errorValue") return { error: result.detail };
      throw result;
    }
    const [i, j] = [result.rows > 1 ? row - special.box.top : 0, result.columns > 1 ? column - special.box.left : 0];
    return i < result.rows && j < result.columns ? result.at(i, j) : { error: "#N/A" };
  }

  /** Tells whether the area depends on a variable so far, and adds its formulas that are not begun to `waiting`. */
  private inspect(area: Area, waiting: Formula[]): boolean {
    const key = area.rows * area.columns > 1 ? fullAddress(area) : "";
    const known = this.settled.get(key);
    if (known !== undefined) return known;
    const { special } = this.sheet(area.sheet);
    let [follows, isSettled] = [false, true];
    for (let row = area.top; row < Math.min(area.top + area.rows, special.length); row++) {
      const line = special[row] ?? [];
      for (let column = area.left; column < Math.min(area.left + area.columns, line.length); column++) {
        const one = line[column];
        if (one instanceof Linear) {
          follows = true;
          continue;
        }
        if (one?.follows) follows = true;
        if (!one || one.state === "done") continue;
        isSettled = false;
        if (one.state === "open") one.isInCircle = true;
        else waiting.push(one);
      }
    }
    if (key && isSettled) this.settled.set(key, follows);
    return follows;
  }

  private open(formula: Formula): void {
    formula.state = "open";
    formula.reaches = reachesOf(formula.text, formula.cell, this.references);
  }

  /** Whether a reference that is only known by calculating it leads to a variable, or cannot be told. */
  private mayFollow(reference: Tree, scope: Scope): boolean {
    try {
      const { area } = matrixOf(evaluate(reference, scope));
      return !area || this.follows(area);
    } catch (fault) {
      if (!(fault instanceof ModelFault)) throw fault;
      return fault.kind !== "errorValue";
    }
  }

  private close(formula: Formula, { tree, areas, calculated }: Reaches): void {
    const { cell, isArray = false } = formula;
    const scope = this.scopeAt(cell, isArray);
    formula.follows =
      areas.some((area) => this.inspect(area, [])) || calculated.some((one) => this.mayFollow(one, scope));
    // Some programs save a formula without its value.
    const isBare = Boolean(
      (this.sheet(cell.sheet).valueAt(cell.top, cell.left) as Partial<ErrorValue> | null | undefined)?.error,
    );
    try {
      if (formula.follows && formula.isInCircle) throw new ModelFault("circular");
      if (formula.follows && !tree) throw new ModelFault("unreadable");
      if ((formula.follows || isBare) && tree) {
        const result = matrixOf(narrowed(evaluate(tree, scope), scope));
        const cells = result.all.map((value) => value ?? 0);
        formula.result = new Matrix(result.rows, result.columns, (i, j) => cells[i * result.columns + j]);
        // A lookup may pass over the variables and find a constant.
        formula.follows = cells.some((value) => value instanceof Linear);
      }
    } catch (fault) {
      if (!(fault instanceof ModelFault)) throw fault;
      fault.area ??= cell;
      if (formula.follows) formula.result = fault;
    }
    formula.state = "done";
    formula.reaches = undefined;
  }

  /** Does a formula after all that it refers to. The stack is ours, since a chain of formulas may be very long. */
  private settle(first: Formula): void {
    const waiting = [first];
    // A formula can wait in several places, and is closed at the one where it was opened.
    const openedAt = new Map<Formula, number>();
    while (waiting.length > 0) {
      const formula = waiting[waiting.length - 1];
      if (formula.state) {
        if (openedAt.get(formula) === waiting.length && formula.reaches) this.close(formula, formula.reaches);
        waiting.pop();
        continue;
      }
      openedAt.set(formula, waiting.length);
      this.open(formula);
      for (const area of formula.reaches?.areas ?? []) this.inspect(area, waiting);
    }
  }
}
