// What stops a reading from being built. The builder only says what is wrong: the remedies are offered elsewhere.
import type { Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { ROLES, type Role, type RoleRow } from "../../roles/roles.ts";
import type { Field } from "../reading/reading.ts";
import type { Book } from "../sheet/book.ts";
import { FIGURE } from "../sheet/cells.ts";
import { readNumber } from "../sheet/text-numbers.ts";

export type Cause =
  /** A cell holds no figure that its role can have. */
  | { kind: "cell"; field: Field; text: string; figure: number }
  /** A place has no supply or demand, and perhaps a name that is a slip. `isBlank`: it has a cell for one. */
  | { kind: "missing"; role: Role; name: string; near?: string; isBlank: boolean }
  /** A name is no place of the routes. */
  | { kind: "unknown"; name: string; near?: string }
  /** Two lines are about the same place or route. */
  | { kind: "twice"; field: Field; cells: readonly Area[] }
  | { kind: "hub"; field?: Field }
  | { kind: "sign" }
  | { kind: "product" }
  | { kind: "blank-key" }
  /** The role cannot have such keys. */
  | { kind: "keys"; field: Field };

export class Fault extends UserError {
  constructor(
    text: string,
    area: Area | undefined,
    override readonly cause?: Cause,
  ) {
    super(text, { area });
  }
}

/** Whether a role can have this figure. */
export const fits = (figure: number, { mayBeNegative, mayBeUnlimited, mustBe }: RoleRow): boolean =>
  (figure >= 0 || (figure < 0 && figure > -Infinity && mayBeNegative === true)) &&
  (figure < Infinity || mayBeUnlimited === true) &&
  !(mustBe === "positive" && figure === 0) &&
  !(mustBe === "whole" && !Number.isInteger(figure));

/** A cell that should hold one of a field's figures for `about`, a place or a route. */
export function badCell(book: Book, field: Field, area: Area, about: string): Fault {
  const [{ reader, rules }, { role }, cells] = [book.m, field, book.cellsAt(area)];
  const { top: row, left: column } = area;
  const cell = about ? `${book.where(area)} (${about})` : book.where(area);
  const [text, figure] = [cells.text(row, column), cells.number(row, column)];
  function message(): string {
    const [{ mustBe }, scaled] = [ROLES[role], figure * (field.times ?? 1)];
    if (cells.isError(row, column)) return reader.errorValue(cell, text);
    if (role === "status") return rules.unknownStatus(cell, text);
    if (scaled < 0) return reader.negative(cell, scaled, role);
    if (mustBe && scaled < Infinity) return rules.mustBe(cell, scaled, mustBe);
    const spellings = cells.kind(row, column) === FIGURE ? readNumber(text) : undefined;
    if (spellings) return reader.twoNumbers(cell, text, spellings["."], spellings[","]);
    return text === "" ? reader.empty(cell, role) : reader.notANumber(cell, text, role);
  }
  return new Fault(message(), area, { kind: "cell", field, text, figure });
}
