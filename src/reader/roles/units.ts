// Figures are added and compared as they stand, so the units in their headings must agree.
import { headingOf } from "../../roles/heading.ts";
import type { Role } from "../../roles/roles.ts";
import type { Context } from "../context.ts";
import type { Layout } from "./assign.ts";
import { usesOf, type Doubt } from "./layout.ts";
import { answerWith, choiceOf, doubt } from "./questions.ts";

const word = (pattern: string): RegExp => new RegExp(`(?<!\\p{L})(?:${pattern})(?!\\p{L})`, "iu");

const GOODS = ["100 ?kg|cwt", "kg", "t|tons?|tonnes?|tonnen", "lbs?", "pallets?|paletten?"].map(word);
const PERIODS = [
  "day|daily|tag|täglich.*",
  "week|weekly|woche|wochen.+",
  "month|monthly|monat|monats.+",
  "year|yr|yearly|annual|jahr|jahres.+",
].map(word);
const SCALE = word(
  "(?<![\\d.,]|(?:per|for|je|pro) )1?[,.']?000s?|thousands?|millions?|tsd|mio|[tk] ?(?:€|eur)|\\$k|k\\$",
);
const QUANTITIES: readonly Role[] = [
  "supply",
  "demand",
  "throughput",
  "limit",
  "minimum",
  "truck-size",
  "min-if-open",
  "min-if-used",
  "opening-stock",
  "max-stock",
];

export function unitDoubts(context: Context, layout: Layout): Doubt[] {
  const { m, cite } = context;
  /** The question, if the headings of these roles name different units. -1 is none. */
  function differing(roles: readonly Role[], unitOf: (text: string) => number): Doubt[] {
    const uses = usesOf(layout, ...roles).filter(({ field }) => unitOf(field.text) >= 0);
    const isMixed = new Set(uses.map(({ field }) => unitOf(field.text))).size > 1;
    if (!isMixed || uses.every(({ ground }) => ground === "choice")) return [];
    const fields = uses.map(({ field }) => field);
    const choices = uses.map(({ field, role }) => choiceOf(field, role));
    return [doubt(m.reader.units(fields.map(cite)), fields, [{ label: m.reader.oneUnit, decisions: { choices } }])];
  }
  const among = (units: RegExp[]) => (text: string) => units.findIndex((unit) => unit.test(text));
  // Quantities in thousands go with fixed costs in thousands.
  const isScaled = usesOf(layout, ...QUANTITIES).some(({ field }) => SCALE.test(field.text));
  const [distances] = usesOf(layout, "distance").filter(
    ({ ground, field }) => ground !== "choice" && !(field.keys === "route" && field.isMeasured),
  );
  const isUnrated = distances && context.input.given?.rate === undefined && usesOf(layout, "rate").length === 0;
  return [
    ...differing([...QUANTITIES, "cost", "unit-cost"], among(GOODS)),
    ...differing([...QUANTITIES, "fixed-cost"], among(PERIODS)),
    ...differing(["rate", "max-distance"], (text) => ["km", "mile"].indexOf(headingOf(text)?.length ?? "")),
    ...differing(isScaled ? [] : ["cost", "unit-cost", "fixed-cost", "charge"], (text) => Number(SCALE.test(text))),
    ...(isUnrated && usesOf(layout, "unit-cost").length > 0
      ? [
          doubt(
            m.reader.noRate(cite(distances.field)),
            [distances.field],
            [answerWith(context, distances.field, "cost")],
          ),
        ]
      : []),
  ];
}
