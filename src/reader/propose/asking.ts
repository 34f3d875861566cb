// The forms that questions and offers about items take.
import type { Area } from "../../cells/area.ts";
import { MOST_ANSWERS, type Answer, type Choice, type Remark } from "../../cells/user-error.ts";
import { isKey, type Role } from "../../roles/roles.ts";
import type { Context } from "../context.ts";
import { couldEachBe } from "./families.ts";
import type { Item } from "./item.ts";
import type { Doubt } from "./network.ts";

type Cited = { readonly text: string; readonly area: Area } & Partial<Pick<Item, "family" | "keys">>;

export const choiceOf = ({ text, area }: Cited, role: Choice["role"]): Choice => ({
  role,
  area,
  ...(text !== "" && { heading: text }),
});

export const withCode = (label: string, code: string): Answer => ({ label, decisions: { answers: [code] } });

export function answerWith({ m, cite }: Context, item: Cited, role: Choice["role"]): Answer {
  const [all, key] = [item.family ?? [item], item.family && item.keys?.at(-1)?.key];
  const name = all.length > 2 ? `${cite(all[0])} … ${cite(all[all.length - 1])}` : m.format.list(all.map(cite));
  if (role === "nothing")
    return { label: m.reader.leaveOut(name), decisions: { choices: all.map((one) => choiceOf(one, role)) } };
  const label = isKey(role) ? m.rules.takeAsKey(name, role) : m.reader.takeAs(name, role);
  return { label, decisions: { choices: [choiceOf(item, role)], ...(key && key !== "mode" && { columns: key }) } };
}

export const doubt = (text: string, items: readonly Item[], answers: readonly Answer[]): Doubt => ({
  text,
  area: items[0]?.area,
  answers,
  items,
});

/** Several items claim one role. */
export function whichItem(context: Context, items: readonly Item[], role: Role, more: readonly Answer[] = []): Doubt {
  const each = couldEachBe(context, items).map((columns) => ({
    label: context.m.rules.eachIs(columns),
    decisions: { columns },
  }));
  const others = [...more, ...each].slice(0, MOST_ANSWERS - 2);
  const named = items
    .slice(0, MOST_ANSWERS - others.length)
    .map((item) => ({ ...answerWith(context, item, role), label: context.cite(item) }));
  return doubt(context.m.reader.whichField(items.slice(0, 6).map(context.cite), role), items, [...named, ...others]);
}

/** One item could have any of some roles, or none. */
export const whichRole = (context: Context, item: Item, roles: readonly Role[]): Doubt =>
  doubt(
    context.m.reader.whichRole(context.cite(item)),
    [item],
    [...roles, "nothing" as const].map((role) => answerWith(context, item, role)),
  );

/** An item that is not used, although its heading suggests a role. */
export const notApplied = (context: Context, item: Item, role?: Role): Remark => ({
  text: context.m.reader.notApplied(context.cite(item)),
  area: item.area,
  warning: true,
  answers: role && [answerWith(context, item, role)],
});
