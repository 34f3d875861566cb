// What could make a layout the wrong problem, although each of its fields has a clear role.
import { fullAddress } from "../../cells/area.ts";
import { currencyIn, says, saysExactly } from "../../roles/heading.ts";
import { FIGURE } from "../sheet/cells.ts";
import type { Context } from "../context.ts";
import type { Field } from "../fields/field.ts";
import { textsIn } from "../fields/key-lines.ts";
import { spellingOf } from "../names.ts";
import type { Layout } from "./assign.ts";
import { inclusiveCosts } from "./inclusive.ts";
import { placeUses, usesOf, type Doubt } from "./layout.ts";
import { answerWith, choiceOf, doubt } from "./questions.ts";
import { unkeptRules } from "./rules.ts";
import { lineOf } from "./statuses.ts";
import { unitDoubts } from "./units.ts";

const MOST_VALUES = 4;
const MONEY = ["cost", "rate", "unit-cost", "fixed-cost", "charge", "penalty", "holding-cost", "truck-cost"] as const;

/** The first few different values in a row or column. */
function valuesIn(field: Field): string[] {
  const line = lineOf(field);
  const texts = line ? [...textsIn(line).keys()].filter(Boolean) : [];
  return [...new Map(texts.map((text) => [spellingOf(text), text])).values()].slice(0, MOST_VALUES);
}

/** The fields that stand in the same tables as used ones. */
function besideUsed(context: Context, layout: Layout): Field[] {
  const namesOf = (field: Field): string[] =>
    (field.keys === "place" ? [field.labels] : field.keys === "route" ? field.sides : [])
      .flatMap(({ cellOf }) => cellOf(0) ?? [])
      .map(fullAddress);
  const used = new Set(layout.uses.flatMap(({ field }) => namesOf(field)));
  return layout.fields.filter(
    (field) =>
      !context.choiceFor(field) &&
      !(field.keys === "place" && field.inPlan) &&
      namesOf(field).some((cell) => used.has(cell)),
  );
}

/** The currencies that stand with the numbers in a field's cells. */
function currenciesIn({ cells, area }: Field): string[] {
  const found = cells.within(area).find(FIGURE, (text) => currencyIn(text) !== undefined);
  return [...new Set(found.map(({ top, left }) => cells.text(top, left)))].flatMap((text) => currencyIn(text) ?? []);
}

function currencies(context: Context, layout: Layout, beside: readonly Field[]): Doubt[] {
  const { reader } = context.m;
  const columns = beside.filter(({ heading }) => saysExactly(heading, "currency"));
  const values = [...new Set(columns.flatMap(valuesIn).map((text) => currencyIn(text) ?? text.toUpperCase()))];
  if (values.length > 1) {
    const ignore = {
      label: reader.oneCurrency,
      decisions: { choices: columns.map((field) => choiceOf(field, "nothing")) },
    };
    return [doubt(reader.currencies(context.cite(columns[0]), values), columns, [ignore])];
  }
  const uses = usesOf(layout, ...MONEY).filter(({ ground }) => ground !== "choice");
  const marked = uses
    .map((use) => ({ ...use, marks: [use.field.heading?.currency ?? [], currenciesIn(use.field)].flat() }))
    .filter(({ marks }) => marks.length > 0);
  const all = [...new Set(marked.flatMap(({ marks }) => marks))];
  const fields = marked.map(({ field }) => field);
  const accept = {
    label: reader.oneCurrency,
    decisions: { choices: marked.map(({ field, role }) => choiceOf(field, role)) },
  };
  return all.length > 1
    ? [doubt(reader.currencies(context.m.format.list(fields.map(context.cite)), all), fields, [accept])]
    : [];
}

function profits({ input, m, cite }: Context, layout: Layout): Doubt[] {
  const field = usesOf(layout, "cost").find((use) => says(use.field.heading, "profit"))?.field;
  if (!field || input.maximize !== undefined) return [];
  const answers = [true, false].map((maximize) => ({ label: m.reader.goal(maximize), decisions: { maximize } }));
  return [doubt(m.reader.profits(cite(field)), [field], answers)];
}

/** A total may already hold what a unit costs at its source. */
function doubleCounting(context: Context, layout: Layout): Doubt[] {
  const field = placeUses(layout, "unit-cost").find(({ ground }) => ground !== "choice")?.field;
  const total = field && inclusiveCosts(layout, layout, field)?.field;
  if (!total) return [];
  const answers = [answerWith(context, field, "nothing"), answerWith(context, field, "unit-cost")];
  return [doubt(context.m.reader.mayBeIncluded(context.cite(field), context.cite(total)), [field], answers)];
}

/** All questions about a layout, the most basic first. */
export function doubtsAbout(context: Context, layout: Layout): Doubt[] {
  const beside = besideUsed(context, layout);
  return [
    ...layout.doubts,
    ...unkeptRules(context, layout),
    ...currencies(context, layout, beside),
    ...unitDoubts(context, layout),
    ...doubleCounting(context, layout),
    ...profits(context, layout),
  ];
}
