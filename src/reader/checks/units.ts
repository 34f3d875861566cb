// Figures are added and compared as they stand, so their units and currencies must agree.
import { currencyIn, headingOf, saysExactly } from "../../roles/heading.ts";
import { rolesWhere, type Role } from "../../roles/roles.ts";
import { answerWith, choiceOf, doubt } from "../propose/asking.ts";
import { textsIn, type Item } from "../propose/item.ts";
import { usesOf, type Doubt, type Use } from "../propose/network.ts";
import type { Proposal } from "../propose/proposal.ts";
import { linesOf } from "../reading/range.ts";
import { FIGURE } from "../sheet/cells.ts";

const word = (pattern: string): RegExp => new RegExp(`(?<!\\p{L})(?:${pattern})(?!\\p{L})`, "iu");
const among = (units: RegExp[]) => (text: string) => units.findIndex((unit) => unit.test(text));

/** Which unit of goods a heading names, or -1. */
export const goodsUnit = among(["100 ?kg|cwt", "kg", "t|tons?|tonnes?|tonnen", "lbs?", "pallets?|paletten?"].map(word));
const timeUnit = among(
  [
    "day|daily|tag|täglich.*",
    "week|weekly|woche|wochen.+",
    "month|monthly|monat|monats.+",
    "year|yr|yearly|annual|jahr|jahres.+",
  ].map(word),
);
const SCALE = word(
  "(?<![\\d.,]|(?:per|for|je|pro) )1?[,.']?000s?|ct|cents?|pence|thousands?|millions?|tsd|mio|[tk] ?(?:€|eur)|\\$k|k\\$",
);
const [GOODS, MONEY] = (["goods", "money"] as const).map((kind) => rolesWhere(({ unit }) => unit === kind));
/** Of a large field, so many rows and columns show its formats. */
const SAMPLED_LINES = 60;

/** That they agree is said by choosing them. */
function asChosen(label: string, text: string, uses: readonly Use[]): Doubt {
  const choices = uses.map(({ item, role }) => choiceOf(item, role));
  const columns = uses
    .map(({ item }) => item.family && item.keys.at(-1)?.key)
    .find((key) => key === "product" || key === "period");
  return doubt(
    text,
    uses.map(({ item }) => item),
    [{ label, decisions: { choices, ...(columns && { columns }) } }],
  );
}

/** The unused columns of text in the tables that are used. */
const columnsBeside = ({ items, uses, context }: Proposal): Item[] =>
  items.filter(
    (item) =>
      item.isText && !context.choiceFor(item) && uses.some((use) => item.strip && use.item.strip?.at === item.strip.at),
  );
const isBare = (text: string): boolean => !/\s/.test(text);

export function unitDoubts(proposal: Proposal): Doubt[] {
  const { context } = proposal;
  const { m, cite } = context;
  /** The question, if the headings of these roles name different units. -1 is none. */
  function differing(roles: readonly Role[], unitOf: (text: string) => number): Doubt[] {
    const uses = usesOf(proposal, ...roles).filter(({ item }) => unitOf(item.text) >= 0);
    const isMixed = new Set(uses.map(({ item }) => unitOf(item.text))).size > 1;
    if (!isMixed || uses.every(({ ground }) => ground === "choice")) return [];
    return [asChosen(m.reader.oneUnit, m.reader.units(uses.map(({ item }) => cite(item))), uses)];
  }
  // Quantities in thousands go with fixed costs in thousands.
  const isScaled = usesOf(proposal, ...GOODS).some(({ item }) => SCALE.test(item.text));
  const [distances] = usesOf(proposal, "distance").filter(({ ground }) => ground !== "choice");
  const isUnrated = distances && context.input.given?.rate === undefined && usesOf(proposal, "rate").length === 0;
  return [
    ...differing([...GOODS, "cost", "unit-cost"], goodsUnit),
    ...differing(GOODS, (text) => (SCALE.test(text) ? 1 : Math.min(0, goodsUnit(text)))),
    ...differing([...GOODS, "fixed-cost"], timeUnit),
    ...differing(["rate", "max-distance"], (text) => ["km", "mile"].indexOf(headingOf(text)?.length ?? "")),
    ...differing(isScaled ? [] : ["cost", "unit-cost", "fixed-cost", "charge"], (text) => Number(SCALE.test(text))),
    ...columnsBeside(proposal)
      .filter(
        (item) =>
          new Set(
            [...textsIn(item).keys()]
              .filter(isBare)
              .map(goodsUnit)
              .filter((unit) => unit >= 0),
          ).size > 1,
      )
      .map((item) =>
        doubt(
          m.reader.mixedUnits(cite(item)),
          [item],
          [{ ...answerWith(context, item, "nothing"), label: m.reader.oneUnit }],
        ),
      ),
    ...(isUnrated && usesOf(proposal, "unit-cost").length > 0
      ? [doubt(m.reader.noRate(cite(distances.item)), [distances.item], [answerWith(context, distances.item, "cost")])]
      : []),
  ];
}

/** The currencies of an item's heading, of the text that stands with its numbers, and of their formats. */
function currenciesIn({ cells, area, range, heading }: Item): string[] {
  const inText = cells.within(area).find(FIGURE, (text) => currencyIn(text) !== undefined);
  const texts = new Set(inText.map(({ top, left }) => cells.text(top, left)));
  const [rows, columns] = linesOf(range).map((lines, axis, [, across]) =>
    Array.from(
      {
        length: cells.grid.formats
          ? Math.min(lines.length, axis === 0 && across.length === 1 ? SAMPLED_LINES ** 2 : SAMPLED_LINES)
          : 0,
      },
      (_, k) => lines[k],
    ),
  );
  const inFormats = rows.flatMap((row) =>
    columns.map((column) => cells.kind(row, column) === FIGURE && cells.currencyAt(row, column)),
  );
  // A heading that names its currency outranks a format, which is often only the machine's default.
  return [
    heading?.currency,
    ...[...texts].map(currencyIn),
    ...(heading?.currency && new Set(inFormats.filter(Boolean)).size < 2 ? [] : inFormats),
  ].filter((one) => typeof one === "string");
}

export function currencyDoubts(proposal: Proposal): Doubt[] {
  const { context } = proposal;
  const { m, cite } = context;
  const columns = columnsBeside(proposal).filter(({ heading }) => saysExactly(heading, "currency"));
  const named = new Set(
    columns
      .flatMap((item) => [...textsIn(item).keys()].filter(Boolean))
      .map((text) => currencyIn(text) ?? text.toUpperCase()),
  );
  if (named.size > 1) {
    const ignore = {
      label: m.reader.oneCurrency,
      decisions: { choices: columns.map((item) => choiceOf(item, "nothing")) },
    };
    return [doubt(m.reader.currencies(cite(columns[0]), [...named].slice(0, 4)), columns, [ignore])];
  }
  const marked = usesOf(proposal, ...MONEY)
    .map((use) => ({ ...use, marks: use.ground === "choice" ? [] : currenciesIn(use.item) }))
    .filter(({ marks }) => marks.length > 0);
  const all = [...new Set(marked.flatMap(({ marks }) => marks))];
  const text = (): string => m.reader.currencies(m.format.list(marked.map(({ item }) => cite(item))), all);
  return all.length > 1 ? [asChosen(m.reader.oneCurrency, text(), marked)] : [];
}
