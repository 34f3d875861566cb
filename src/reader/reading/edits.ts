// The user's flags and answers, as edits to a reading. It may be one that was proposed, or one that was saved.
import { isRole, ROLE_NAMES, type Role } from "../../roles/roles.ts";
import type { Decisions } from "../../cells/user-error.ts";
import type { Field, Reading } from "./reading.ts";

/** By the first part of an answer's code. The second is the role that it is for, as in `zero:demand`. */
const FIELD_EDITS: Record<string, (field: Field) => Field> = {
  zero: (field) => ({ ...field, blank: 0 }),
  none: (field) => ({ ...field, none: -1 }),
  flip: (field) => ({ ...field, times: -Math.abs(field.times ?? 1) }),
  unsigned: (field) => ({ ...field, signs: undefined }),
};

/** The other codes are for the proposers and for a stated reading's checks. */
export function isAnswerCode(code: string): boolean {
  const [kind, role] = code.split(":");
  return (
    /^(?:unlimited|elsewhere|in-order|as-above|mended|afresh|as-saved|place:.+|same:.+=.+)$/s.test(code) ||
    (Object.hasOwn(FIELD_EDITS, kind) && isRole(role))
  );
}

/** From the codes such as `same:Bermen=Bremen`. */
export const sameNames = ({ answers = [] }: Decisions): [written: string, meant: string][] =>
  answers.flatMap((code): [string, string][] => {
    const [, written, meant] = /^same:([^=]*)=(.*)$/s.exec(code) ?? [];
    return meant === undefined ? [] : [[written, meant]];
  });

export function edited(reading: Reading, decisions: Decisions & { given?: Partial<Record<Role, number>> }): Reading {
  const { answers = [], given = {}, maximize, hubs, decimal, addUp } = decisions;
  const isSetting = ({ role, place, from, to }: Field): boolean => role === "rate" || !(place ?? from ?? to);
  const fields = [
    ...reading.fields.filter((field) => given[field.role] === undefined || !isSetting(field)),
    ...ROLE_NAMES.flatMap((role) => (given[role] === undefined ? [] : [{ role, value: given[role] }])),
  ].map((field) =>
    Object.entries(FIELD_EDITS).reduce<Field>(
      (own, [code, edit]) => (answers.includes(`${code}:${field.role}`) ? edit(own) : own),
      field,
    ),
  );
  const same = [...(reading.same ?? []), ...sameNames(decisions)];
  const stated = Object.entries({ maximize, hubs, decimal, addUp }).filter(([, value]) => value !== undefined);
  return { ...reading, ...Object.fromEntries(stated), ...(same.length > 0 && { same }), fields };
}
