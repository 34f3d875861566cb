// The complaints about single cells and rows.
import { enclose, type Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { saysExactly } from "../../roles/heading.ts";
import type { Role } from "../../roles/roles.ts";
import { FIGURE, type Cells } from "../blocks/cells.ts";
import { readNumber } from "../blocks/text-numbers.ts";
import type { Context } from "../context.ts";
import type { Field } from "../fields/field.ts";
import { spellingOf } from "../names.ts";

/** A cell that should hold a figure of `role` for `about`, a place or a route. */
export function badCell({ m, where }: Context, cells: Cells, area: Area, role: Role, about: string): UserError {
  const { reader } = m;
  const { top: row, left: column } = area;
  const [cell, text, value] = [
    about ? `${where(area)} (${about})` : where(area),
    cells.text(row, column),
    cells.number(row, column),
  ];
  if (cells.isError(row, column)) return new UserError(reader.errorValue(cell, text), { area });
  if (value < 0) return new UserError(reader.negative(cell, value, role), { area });
  const spellings = cells.kind(row, column) === FIGURE ? readNumber(text) : undefined;
  if (!spellings)
    return new UserError(text === "" ? reader.empty(cell, role) : reader.notANumber(cell, text, role), { area });
  const answers = ([".", ","] as const).map((decimal) => ({
    label: reader.means(text, spellings[decimal]),
    decisions: { decimal },
  }));
  return new UserError(reader.twoNumbers(cell, text, spellings["."], spellings[","]), { area, answers });
}

/** If two rows about one place or route differ in a further key, neither is a mistake. */
export function differingRows(
  { m, where }: Context,
  fields: readonly Field[],
  first: Area,
  second: Area,
  about: string,
): UserError | undefined {
  const isKey = ({ heading }: Field): boolean =>
    saysExactly(heading, "product", "period", "status", "mode") ||
    (saysExactly(heading, "code") && heading?.key !== undefined);
  for (const { cells, area, text } of fields.filter(isKey)) {
    const isBeside = [first, second].every(
      ({ sheet, top }) => sheet === area.sheet && top >= area.top && top < area.top + area.rows,
    );
    const values = [first, second].map(({ top }) => cells.text(top, area.left));
    const [from, to] = [first, second].map(({ top }) => cells.cell(top, area.left));
    const isJoined = Array.from(
      { length: Math.abs(area.left - first.left) },
      (_, k) => Math.min(area.left, first.left) + k,
    ).every((column) => cells.text(area.top - 1, column) !== "");
    if (isBeside && isJoined && spellingOf(values[0]) !== spellingOf(values[1]))
      return new UserError(m.reader.rowsDiffer(about, text, values, [where(from), where(to)]), {
        area: enclose(to, second),
      });
  }
  return undefined;
}
