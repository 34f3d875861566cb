// The forms that questions and offers about fields take.
import { UserError, type Answer, type Choice, type Remark } from "../../cells/user-error.ts";
import { isKey, type Role } from "../../roles/roles.ts";
import type { Context } from "../context.ts";
import type { Field } from "../fields/field.ts";
import { couldBeWide } from "../fields/wide.ts";
import type { Doubt } from "./layout.ts";

export const MOST_ANSWERS = 6;

type Cited = Pick<Field, "text" | "area" | "wide">;

export const choiceOf = ({ text, area }: Cited, role: Choice["role"]): Choice => ({
  role,
  area,
  ...(text !== "" && { heading: text }),
});

export const answerWith = ({ m, cite }: Context, field: Cited, role: Choice["role"]): Answer => ({
  label:
    role === "nothing"
      ? m.reader.leaveOut(cite(field))
      : isKey(role)
        ? m.rules.takeAsKey(cite(field), role)
        : m.reader.takeAs(cite(field), role),
  decisions:
    role === "nothing"
      ? { choices: (field.wide?.members.map((member) => member.field) ?? [field]).map((one) => choiceOf(one, role)) }
      : {
          choices: [choiceOf(field, role)],
          ...(field.wide && field.wide.key !== "mode" && { columns: field.wide.key }),
        },
});

export const doubt = (text: string, fields: readonly Field[], answers: readonly Answer[]): Doubt => ({
  question: new UserError(text, { area: fields[0]?.area, answers }),
  fields,
});

/** Several fields claim one role. */
export function whichField(
  context: Context,
  fields: readonly Field[],
  role: Role,
  more: readonly Answer[] = [],
): Doubt {
  const named = fields.slice(0, MOST_ANSWERS);
  const answers = named.map((field) => ({ ...answerWith(context, field, role), label: context.cite(field) }));
  const wide = couldBeWide(context, fields).map((columns) => ({
    label: context.m.rules.eachIs(columns),
    decisions: { columns },
  }));
  return doubt(context.m.reader.whichField(named.map(context.cite), role), fields, [...answers, ...more, ...wide]);
}

/** One field could have any of some roles, or none. */
export const whichRole = (context: Context, field: Field, roles: readonly Role[]): Doubt =>
  doubt(
    context.m.reader.whichRole(context.cite(field)),
    [field],
    [...roles, "nothing" as const].map((role) => answerWith(context, field, role)),
  );

/** A field that is not used, although its heading suggests a role. */
export const notApplied = (context: Context, field: Field, role?: Role): Remark => ({
  text: context.m.reader.notApplied(context.cite(field)),
  area: field.area,
  warning: true,
  answers: role && [answerWith(context, field, role)],
});
