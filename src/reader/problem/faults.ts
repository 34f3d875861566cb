// The complaints about single cells and rows.
import type { Area } from "../../cells/area.ts";
import { UserError, type Answer } from "../../cells/user-error.ts";
import { ROLES, type Key, type Role, type RoleRow } from "../../roles/roles.ts";
import { FIGURE, LABEL, ROWS, type Cells } from "../sheet/cells.ts";
import { readNumber } from "../sheet/text-numbers.ts";
import type { Context } from "../context.ts";
import type { Field } from "../fields/field.ts";
import { tableLinesOf } from "../fields/key-lines.ts";
import { isSurePeriod } from "../periods.ts";
import { spellingOf } from "../names.ts";
import { answerWith } from "../roles/questions.ts";
import type { Draft } from "./place-figures.ts";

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
  const { mustBe } = ROLES[role];
  if (mustBe && value < Infinity) return new UserError(m.rules.mustBe(cell, value, mustBe), { area });
  if (role === "status") return new UserError(m.rules.unknownStatus(cell, text), { area });
  const spellings = cells.kind(row, column) === FIGURE ? readNumber(text) : undefined;
  if (!spellings)
    return new UserError(text === "" ? reader.empty(cell, role) : reader.notANumber(cell, text, role), { area });
  const answers = ([".", ","] as const).map((decimal) => ({
    label: reader.means(text, spellings[decimal]),
    decisions: { decimal },
  }));
  return new UserError(reader.twoNumbers(cell, text, spellings["."], spellings[","]), { area, answers });
}

/** Whether a role can have this figure. */
export const fits = (figure: number, { mayBeNegative, mayBeUnlimited, mustBe }: RoleRow): boolean =>
  (figure >= 0 || (figure < 0 && mayBeNegative === true)) &&
  (figure < Infinity || mayBeUnlimited === true) &&
  !(mustBe === "positive" && figure === 0) &&
  !(mustBe === "whole" && !Number.isInteger(figure));

/** Two rows about one place or route may differ in a column that is a further key, although its heading does not say so. */
export function keyAnswers(
  { context, keys }: Pick<Draft, "context" | "keys">,
  field: Field,
  first: Area,
  second: Area,
): Answer[] {
  return tableLinesOf(field).flatMap((line) => {
    const [a, b] = [first, second].map(
      ({ top, left }) => [line.axis, line.axis === ROWS ? top : left, line.line] as const,
    );
    const texts = [a, b].map((at) => line.cells.textOn(...at));
    if (spellingOf(texts[0]) === spellingOf(texts[1]) || context.choiceFor(line)) return [];
    if (/^(?:date|datum)\b|\b(?:date|datum)$/i.test(line.text) || texts.every(isSurePeriod))
      return [answerWith(context, line, "period")];
    const isKind =
      [a, b].every((at) => line.cells.kindOn(...at) === LABEL) &&
      (!line.heading || /^(?:type|class|category|typ|klasse)/i.test(line.text));
    const possible: Key[] = field.keys !== "route" ? ["product"] : keys.names.product ? ["mode", "product"] : ["mode"];
    return isKind ? possible.map((key) => answerWith(context, line, key)) : [];
  });
}

export function routeTwice(
  draft: Pick<Draft, "context" | "keys">,
  field: Field,
  route: string,
  first: Area,
  area: Area,
): UserError {
  const [{ context }, answers] = [draft, keyAnswers(draft, field, first, area)];
  return new UserError(context.m.reader.routeTwice(route, context.where(first), context.where(area)), {
    area,
    answers: answers.length > 0 ? answers : undefined,
  });
}
