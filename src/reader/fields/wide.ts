// A column for each month or product, as in "Demand Jan" and "Demand Feb", is one field with a further key.
import { isAboutFigures, says } from "../../roles/heading.ts";
import { isRole, type Key } from "../../roles/roles.ts";
import type { Slice } from "../../solver/chain/types.ts";
import { across } from "../sheet/cells.ts";
import type { Context } from "../context.ts";
import { spellingOf } from "../names.ts";
import type { Field } from "./field.ts";
import { keyLinesOf, textsIn } from "./key-lines.ts";
import { isPeriodWord, isSurePeriod } from "../periods.ts";

/** Columns with these names are alternatives, of which one is to be planned. */
const ALTERNATIVE =
  /^\d+$|\d{4}|\b(?:low|mid|medium|high|base|best|worst|peak|normal|old|new|last|next|current|actual|plan|budget|target|fcst|forecast|scenario|case|option|variant|[a-c]|ist|soll|alt|neu|hoch|niedrig|mittel|szenario|vorjahr|prognose)\b|istic/i;

interface Family {
  readonly fields: readonly Field[];
  /** What tells each from the others. */
  readonly names: readonly string[];
  readonly key?: Key;
}

const isMute = ({ heading }: Field): boolean =>
  !isAboutFigures(heading) || says(heading, "period", "product", "quantity");
const tableOf = (field: Field): object | undefined =>
  field.keys === "place"
    ? field.labels
    : field.keys === "route"
      ? field.column === undefined
        ? Object
        : field.sides[0].at
      : undefined;

/** Each text less the words that all start or end with. "Week" and numbers stay, since other tables have them too. */
function distinctive(texts: readonly string[]): string[] {
  const words = texts.map((text) => text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").split(/[\s_:]+/));
  const isCommon = (at: number): boolean =>
    words.every((own) => own.length > 1 && own.at(at) === words[0].at(at)) &&
    !/^\d+$/.test(words[0].at(at) ?? "") &&
    !isPeriodWord(words[0].at(at) ?? "");
  while (isCommon(0)) for (const own of words) own.shift();
  while (isCommon(-1)) for (const own of words) own.pop();
  return words.map((own) => own.join(" ").replace(/^[([](.*)[)\]]$/, "$1"));
}

/** The lines under a matrix have their key where its rows have theirs. */
function keyedInMatrix(context: Context, fields: readonly Field[]): Family | undefined {
  const [first] = fields;
  const lines = first.keys === "place" && first.owner?.block ? keyLinesOf(context, first.owner.routeFields[0]) : [];
  const line = lines.find(
    ({ axis, key }) => first.keys === "place" && axis === across(first.labels.axis) && key !== "mode",
  );
  const names = fields.map((field) =>
    line && field.keys === "place" ? line.cells.textOn(line.axis, field.line, line.line) : "",
  );
  return line && !names.includes("") ? { fields, names, key: line.key } : undefined;
}

/** The fields of one table that have one kind of heading. Where one has just that heading, the others are its details. */
function familiesIn(context: Context, fields: readonly Field[]): Family[] {
  const tables = new Map<object | undefined, Map<string, Field[]>>();
  for (const field of fields) {
    const role = context.choiceFor(field)?.role;
    const isFree = !role || (isRole(role) && context.input.columns !== undefined);
    if (!isFree || field.isText || field.text === "" || field.heading?.isTotal || field.heading?.fit === "mixed")
      continue;
    const [kinds, kind] = [
      tables.get(tableOf(field)) ?? new Map<string, Field[]>(),
      `${field.keys} ${isMute(field) ? "" : field.heading?.term}`,
    ];
    if (!kinds.get(kind)?.push(field)) kinds.set(kind, [field]);
    tables.set(tableOf(field), kinds);
  }
  tables.delete(undefined);
  return [...tables.values()]
    .flatMap((kinds) => [...kinds.values()])
    .flatMap((own): Family[] => {
      const inMatrix = own.length > 1 && !isMute(own[0]) ? keyedInMatrix(context, own) : undefined;
      if (inMatrix || own.length < 2) return inMatrix ? [inMatrix] : [];
      const names = distinctive(own.map(({ text }) => text));
      const hasPlain = own.some((field) => !isMute(field) && field.heading?.fit === "exact");
      return hasPlain || new Set(names.map(spellingOf)).size < names.length ? [] : [{ fields: own, names }];
    });
}

/** Whether the fields stand side by side in one table, so that each could be a period or a product. */
export const couldBeWide = (context: Context, fields: readonly Field[]): (keyof Slice)[] =>
  familiesIn(context, fields)
    .filter((family) => family.fields.length === fields.length && !isMute(fields[0]))
    .flatMap(({ names }): (keyof Slice)[] =>
      names.every((name) => /^\d+$/.test(name)) ? ["period"] : ["period", "product"],
    );

/** The families whose key is beyond doubt, or that the user has given one. */
function settled(context: Context, families: readonly Family[], all: readonly Field[]): Family[] {
  const known = { period: new Set<string>(), product: new Set<string>(), mode: new Set<string>() };
  const learn = (key: Key, names: Iterable<string>): void =>
    [...names].forEach((name) => known[key].add(spellingOf(name)));
  for (const line of all.flatMap((field) => keyLinesOf(context, field))) learn(line.key, textsIn(line).keys());
  const [supplies, demands] = [["supply", "capacity"] as const, ["demand"] as const].map((terms) =>
    families.filter(({ fields }) => says(fields[0].heading, ...terms)),
  );
  const { columns } = context.input;
  const asked =
    supplies.length + demands.length > 0
      ? [...supplies, ...demands]
      : families.filter(({ fields }) => !isMute(fields[0]));
  for (const { names } of columns ? asked : []) if (!names.every(isSurePeriod)) learn(columns ?? "period", names);
  const spelt = (names: readonly string[]): string => names.map(spellingOf).sort().join();
  for (const { names } of columns ? [] : demands)
    if (
      !names.some((name) => ALTERNATIVE.test(name) || isSurePeriod(name)) &&
      supplies.some((other) => spelt(other.names) === spelt(names))
    )
      learn("product", names);

  return families.flatMap((family) => {
    if (family.key) return [family];
    const tests: Record<"period" | "product", (name: string) => boolean> = {
      period: (name) => isSurePeriod(name) || known.period.has(spellingOf(name)),
      product: (name) => known.product.has(spellingOf(name)),
    };
    return (["period", "product"] as const)
      .flatMap((key) => {
        const own = [...family.names.keys()].filter((k) => tests[key](family.names[k]));
        // Under one heading, a product that no other table has is one all the same, and its fault is named.
        const taken =
          key === "product" && !isMute(family.fields[0]) && 2 * own.length >= family.names.length
            ? [...family.names.keys()]
            : own;
        return taken.length > 1
          ? [{ key, fields: taken.map((k) => family.fields[k]), names: taken.map((k) => family.names[k]) }]
          : [];
      })
      .slice(0, 1);
  });
}

/** Gives the function that puts one field in the place of each family. That stands where its first member does. */
export function widening(
  context: Context,
  groups: readonly (readonly Field[])[],
): <Kind extends Field>(fields: readonly Kind[]) => Kind[] {
  const families = groups.flatMap((fields) => familiesIn(context, fields));
  const replaced = new Map<Field, Field | undefined>();
  for (const { fields, names, key = "period" } of families.length > 0
    ? settled(context, families, groups.flat())
    : []) {
    const lead = fields.find((field) => context.choiceFor(field)) ?? fields.find(({ owner }) => owner) ?? fields[0];
    const heading = isMute(lead) || !lead.heading ? undefined : { ...lead.heading, fit: "exact" as const };
    for (const field of fields) replaced.set(field, undefined);
    replaced.set(lead, {
      ...lead,
      heading,
      wide: { key, members: fields.map((field, k) => ({ field, name: names[k] })) },
    });
  }
  return <Kind extends Field>(fields: readonly Kind[]) =>
    fields.flatMap((field) => (replaced.has(field) ? ((replaced.get(field) as Kind | undefined) ?? []) : field));
}
