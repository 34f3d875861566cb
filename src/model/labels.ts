// The names that a model's cells have on the sheet: the nearest text to their left, and above them.
import { a1, type Area } from "../cells/area.ts";
import { isClosedMark, signOf } from "../reader/sheet/marks.ts";
import type { Book } from "./book.ts";
import type { Program, Row } from "./stored.ts";

export class Labels {
  /** For each cell that was passed on the way, the label that was found beyond it. */
  private readonly found = new Map<string, Map<number, string>>();

  constructor(private readonly book: Book) {}

  textAt(sheet: string, row: number, column: number): string {
    const value = this.book.sheets.find(({ name }) => name === sheet)?.valueAt(row, column);
    const text = typeof value === "string" ? value.trim() : "";
    return signOf(text) || isClosedMark(text) ? "" : text;
  }

  private nearest({ sheet, top, left }: Area, isLeft: boolean): string {
    const key = `${isLeft} ${isLeft ? top : left} ${sheet}`;
    const known = this.found.get(key) ?? new Map<number, string>();
    this.found.set(key, known);
    const start = isLeft ? left : top;
    let label = "";
    for (let at = start - 1; at >= 0; at--) {
      label = isLeft ? this.textAt(sheet, top, at) : this.textAt(sheet, at, left);
      if (label !== "") break;
      label = known.get(at) ?? "";
      if (known.has(at)) break;
    }
    known.set(start, label);
    return label;
  }

  leftOf(cell: Area): string {
    return this.nearest(cell, true);
  }

  above(cell: Area): string {
    return this.nearest(cell, false);
  }

  /** As Solver's reports name a cell. */
  of(cell: Area): string {
    return [this.leftOf(cell), this.above(cell)].filter(Boolean).join(" / ");
  }

  /** A constraint on one place goes by that place's name, which stands in line with the cells that it adds up. */
  placeOf({ cell, range, terms }: Row, { variables }: Program): string {
    const own = terms.variables.slice(0, 2).map((index) => variables[index]);
    const isColumn = own.length > 1 && own[0].left === own[1].left && own[0].left === cell.left;
    const isAcross = range.columns > 1 ? range.rows === 1 : range.rows === 1 && isColumn;
    return (isAcross ? this.above(cell) : this.leftOf(cell)) || a1(cell);
  }
}
