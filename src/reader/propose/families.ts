// A column for each month or product, as in "Demand Jan" and "Demand Feb", gives each column that key.
import { headingOf, isAboutFigures, says } from "../../roles/heading.ts";
import { isRole } from "../../roles/roles.ts";
import type { Slice } from "../../solver/chain/types.ts";
import type { Context } from "../context.ts";
import { spellingOf } from "../names.ts";
import { isPeriodWord, isSurePeriod } from "../periods.ts";
import type { Item } from "./item.ts";

/** Columns with these names are alternatives, of which one is to be planned. */
const ALTERNATIVE =
  /^\d+$|\d{4}|\b(?:low|mid|medium|high|base|best|worst|peak|normal|old|new|last|next|current|actual|plan|budget|target|fcst|forecast|scenario|case|option|variant|[a-c]|ist|soll|alt|neu|hoch|niedrig|mittel|szenario|vorjahr|prognose)\b|istic/i;

interface Family {
  readonly items: readonly Item[];
  /** What tells each from the others. */
  readonly names: readonly string[];
}

const isMute = ({ heading }: Item): boolean =>
  !isAboutFigures(heading) || says(heading, "period", "product", "quantity");

/** Each text less the words that all start or end with. "Week", "item" and numbers stay, since other tables have them too. */
function distinctive(texts: readonly string[]): string[] {
  const words = texts.map((text) => text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").split(/[\s_:]+/));
  const isCommon = (at: number, word = words[0].at(at) ?? ""): boolean =>
    words.every((own) => own.length > 1 && own.at(at) === word) && !/^\d+$/.test(word) && !isPeriodWord(word);
  while (isCommon(0) && !(says(headingOf(words[0][0]), "product") && words.every((own) => /^\w\d*$/.test(own[1]))))
    for (const own of words) own.shift();
  while (isCommon(-1)) for (const own of words) own.pop();
  const names = words.map((own) => own.join(" ").replace(/^[([](.*)[)\]]$/, "$1"));
  return names.map((name, k) => (name.length === texts[k].length ? texts[k] : name));
}

/** The items of one table that have one kind of heading. Where one has just that heading, the others are its details. */
function familiesIn(context: Context, items: readonly Item[]): Family[] {
  const tables = new Map<unknown, Map<string, Item[]>>();
  for (const item of items) {
    const role = context.choiceFor(item)?.role;
    const isFree = !role || (isRole(role) && context.input.columns !== undefined);
    const isOfTable = item.shape === "place" || item.shape === "route";
    if (
      !isOfTable ||
      !isFree ||
      item.isText ||
      item.text === "" ||
      item.heading?.isTotal ||
      item.heading?.fit === "mixed"
    )
      continue;
    // Matrices over the same routes are like columns of one table.
    const table = item.shape === "place" ? item.side : item.strip?.at;
    const [kinds, kind] = [
      tables.get(table) ?? new Map<string, Item[]>(),
      `${item.shape} ${isMute(item) ? "" : item.heading?.term}`,
    ];
    if (!kinds.get(kind)?.push(item)) kinds.set(kind, [item]);
    tables.set(table, kinds);
  }
  return [...tables.values()]
    .flatMap((kinds) => [...kinds.values()])
    .flatMap((own): Family[] => {
      if (own.length < 2 || own.some((item) => !isMute(item) && item.heading?.fit === "exact")) return [];
      const names = distinctive(own.map(({ text }) => text));
      return new Set(names.map(spellingOf)).size < names.length ? [] : [{ items: own, names }];
    });
}

/** What the items could each be, if they stand side by side in one table. */
export const couldEachBe = (context: Context, items: readonly Item[]): (keyof Slice)[] =>
  familiesIn(context, items)
    .filter((family) => family.items.length === items.length && !isMute(items[0]))
    .flatMap(({ names }): (keyof Slice)[] =>
      names.every((name) => /^\d+$/.test(name)) ? ["period"] : ["period", "product"],
    );

/** The names that are beyond doubt products or periods, or that the user has called so. */
function knownNames(
  context: Context,
  families: readonly Family[],
  all: readonly Item[],
): Record<keyof Slice, Set<string>> {
  const known = { period: new Set<string>(), product: new Set<string>(), mode: new Set<string>() };
  const learn = (key: keyof typeof known, names: readonly string[]): void =>
    names.forEach((name) => known[key].add(spellingOf(name)));
  for (const { key, names } of new Set(all.flatMap(({ keys }) => keys))) learn(key, names);
  const [supplies, demands] = [["supply", "capacity"] as const, ["demand"] as const].map((terms) =>
    families.filter(
      ({ items }) =>
        says(items[0].heading, ...terms) || terms.some((term) => context.choiceFor(items[0])?.role === term),
    ),
  );
  const { columns } = context.input;
  const asked =
    supplies.length + demands.length > 0
      ? [...supplies, ...demands]
      : families.filter(({ items }) => !isMute(items[0]));
  const spelt = (names: readonly string[]): string => names.map(spellingOf).sort().join();
  const isOfProducts = ({ names }: Family): boolean =>
    names.every((name) => says(headingOf(name), "product")) ||
    (!names.some((name) => ALTERNATIVE.test(name) || isSurePeriod(name)) &&
      supplies.some((other) => spelt(other.names) === spelt(names)));
  for (const { names } of columns ? asked : demands.filter(isOfProducts))
    if (!names.every(isSurePeriod)) learn(columns ?? "product", names);
  return known;
}

/** Gives the function that puts its key on each item of a family. */
export function keying(
  context: Context,
  groups: readonly (readonly Item[])[],
): <Kind extends Item>(item: Kind) => Kind {
  const families = groups.flatMap((items) => familiesIn(context, items));
  const known = knownNames(context, families, groups.flat());
  const keyed = new Map<Item, Item>();
  for (const { items, names } of families) {
    for (const key of ["period", "product"] as const) {
      const own = [...names.keys()].filter(
        (k) => known[key].has(spellingOf(names[k])) || (key === "period" && isSurePeriod(names[k])),
      );
      // Under one heading, a product that no other table has is one all the same, and its fault is named.
      const taken = key === "product" && !isMute(items[0]) && 2 * own.length >= names.length ? [...names.keys()] : own;
      if (taken.length < 2 || keyed.has(items[taken[0]])) continue;
      const family: Item[] = [];
      for (const k of taken) {
        const { heading, keys } = items[k];
        family.push({
          ...items[k],
          heading: heading && !isMute(items[k]) ? { ...heading, fit: "exact" } : undefined,
          keys: [
            ...keys.filter((one) => one.key !== key),
            { key, naming: { name: names[k] }, names: [names[k]], columns: [] },
          ],
          family,
        });
        keyed.set(items[k], family[family.length - 1]);
      }
    }
  }
  return <Kind extends Item>(item: Kind) => (keyed.get(item) as Kind | undefined) ?? item;
}
