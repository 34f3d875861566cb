// What a heading says. One known word is not enough: every word of it must agree.
import { phrasesIn, type Term } from "./phrases.ts";
import { isRole, ROLES, type Role } from "./roles.ts";

export interface Heading {
  readonly term: Term;
  /**
   * `exact`: nothing but the term's words, as in "Total supply (t)". `unit`: only a unit says so, as in "€/t".
   * `partial`: unknown words stand beside it, as in "Demand 2026". `mixed`: those of another term do, as in "Min order".
   */
  readonly fit: "exact" | "unit" | "partial" | "mixed";
  /** The role that it names exactly, if that passes for its term. */
  readonly role?: Role;
  /** The kind of place that it mentions. */
  readonly place?: Term;
  /** The further key that it mentions, as in "Product ID". */
  readonly key?: Term;
  readonly isTotal: boolean;
  readonly isPerUnit: boolean;
  /** The term is spelt out, as in "fixed cost", and does not hang on one short word such as "fixed". */
  readonly isSpelt: boolean;
  readonly currency?: string;
  readonly length?: "km" | "mile";
}

/** Kinds of money. Where several stand together, the first one here leads: a "toll cost" is a surcharge. */
const MONEY: readonly Term[] = [
  "rule",
  "penalty",
  "holding-cost",
  "charge",
  "fixed-cost",
  "rate",
  "unit-cost",
  "truck-cost",
  "profit",
  "surcharge",
  "cost",
  "tariff",
];
const FIGURES: readonly Term[] = [
  ...MONEY,
  ...(["distance", "supply", "demand", "net-supply", "capacity", "throughput"] as const),
  ...(["limit", "minimum", "truck-size", "plan"] as const),
  ...([
    "min-if-open",
    "min-if-used",
    "opening-stock",
    "max-stock",
    "max-sites",
    "sites",
    "max-distance",
    "detour",
  ] as const),
];
/** The terms that another takes in without changing its meaning: "Max capacity" is a capacity, "Demand met" a plan. */
const TAKES_IN: Partial<Record<Term, readonly Term[]>> = {
  ...Object.fromEntries(MONEY.map((term, k) => [term, [...MONEY.slice(k), "plan"]])),
  throughput: ["capacity", "limit"],
  supply: ["capacity", "limit"],
  capacity: ["limit"],
  "max-distance": ["distance"],
  "max-stock": ["capacity", "limit"],
  "opening-stock": ["supply"],
  limit: ["plan"],
  minimum: ["plan"],
  plan: ["supply", "demand", "capacity"],
};
/** Beside money, these only say what it is paid for. */
const PAID_FOR: readonly Term[] = ["supply", "demand", "distance"];
export const PLACES: readonly Term[] = ["route", "from", "to", "place"];
/** Without a figure's term, the first of these leads. */
const OTHERS: readonly Term[] = [
  "sum",
  "average",
  "status",
  "currency",
  "mode",
  "product",
  "quantity",
  ...PLACES,
  "period",
];

const CURRENCY =
  /\p{Sc}|(?<!\p{L})(?:[Ee]uros?|[Dd]ollars?|(?<!per )[Cc]ents?|[Ee]ur|usd|gbp|chf|EURO?|USD|GBP|CHF|PLN|CZK|SEK|NOK|DKK|HUF|JPY|CNY|INR|CAD|AUD|BRL|MXN|Rs)(?!\p{L})/u;
const SAME_CURRENCY: Partial<Record<string, string>> = {
  "€": "EUR",
  "£": "GBP",
  $: "USD",
  DOL: "USD",
  "₹": "INR",
  RS: "INR",
};
const PER_LENGTH =
  /(?:(?<!\p{L})(?:per|je|pro|por|par|und|and)[\s_]*|\/\s*)(\d[\d,. ]*|hundred |thousand )?(?:(?:t|tons?|tonnen?|units?|cases?|pallets?)[\s_·*-]*)?(?:km|kilomet(?:er|re)s?|miles?|mi)(?!\p{L})/iu;
const AREA = /[([](?:m[²³0]|sq\.? ?(?:m|ft)|qm)[)\]]/i;
const BRACKETS = /[([].*?[)\]]/g;
const LONGEST_HEADING = 80;
const MOST_REMEMBERED = 20_000;

export function currencyIn(text: string): string | undefined {
  const code = CURRENCY.exec(text)?.[0].slice(0, 3).toUpperCase();
  return code && (SAME_CURRENCY[code] ?? code);
}

/** The term that speaks for all the figures' terms, and whether it does so fully. */
function leadOf(terms: readonly Term[]): Pick<Heading, "term" | "fit"> | undefined {
  const lead = (also: (term: Term) => readonly Term[]): Term | undefined =>
    terms.find((term) => terms.every((other) => [term, ...(TAKES_IN[term] ?? []), ...also(term)].includes(other)));
  const [whole, paid] = [lead(() => []), lead((term) => (MONEY.includes(term) ? PAID_FOR : []))];
  if (whole) return { term: whole, fit: "exact" };
  if (paid) return { term: paid, fit: "partial" };
  if (terms.length === 2 && terms.includes("supply") && terms.includes("demand"))
    return { term: "net-supply", fit: "exact" };
  return terms.length > 0 ? { term: terms[0], fit: "mixed" } : undefined;
}

function parse(given: string): Heading | undefined {
  // Only alone is "Cap" a capacity: it starts the names of places too.
  const text = given
    .replace(/^#$/, "no")
    .replace(/^[Cc]ap\.?$/, "capacity")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  const [currency, perLength] = [currencyIn(text), PER_LENGTH.exec(text)];
  const known = phrasesIn(text.replace(BRACKETS, " ").replace(PER_LENGTH, " ").replace(CURRENCY, " "));
  const phrases = known.map((one) => ({ ...one, term: (isRole(one.term) && ROLES[one.term].passesFor) || one.term }));
  const role = known
    .map(({ term }) => term)
    .find((term): term is Role => isRole(term) && ROLES[term].passesFor !== undefined);

  const bracketed = (text.match(BRACKETS) ?? []).flatMap(phrasesIn).map(({ term }) => term);
  // The letter in "Store A" or "Plant T" is neither an article nor a unit.
  const isLettered = /\p{L}[ _-]\p{Lu}$/u.test(text.trim());
  const terms = [...new Set(phrases.slice(0, isLettered ? -1 : undefined).flatMap(({ term }) => term ?? []))];
  const isUnknown = isLettered || phrases.some(({ term }) => !term);
  const figure = leadOf(terms.filter((term) => FIGURES.includes(term)));

  function meaning(): Pick<Heading, "term" | "fit"> | undefined {
    const fit = isUnknown ? "partial" : "exact";
    const isMoney = figure ? MONEY.includes(figure.term) : currency !== undefined;
    const isBound = !figure || figure.term === "limit" || figure.term === "minimum";
    if (perLength && isMoney) return { term: "rate", fit: perLength[1] ? "partial" : fit };
    if (text.includes("%") || (isBound && !currency && (bracketed.includes("measure") || AREA.test(text))))
      return { term: "measure", fit: "exact" };
    // "Cost center" is a code and "Max transit days" a measure, but "Cost by region" a cost and "Hours available" a supply.
    const aside = (["code", "measure"] as const).find((term) => terms.includes(term));
    if (
      aside &&
      (isBound || phrases.findLast(({ term }) => term !== "filler")?.term === aside) &&
      !/\b(?:by|per|in|je|pro|nach)\b/i.test(figure && !isBound ? text : "")
    )
      return currency && !figure ? { term: "cost", fit: "partial" } : { term: aside, fit };
    // "Production (€/t)" is money, and no supply.
    if (currency && figure?.term === "supply" && /produ[ck]/i.test(text)) return { term: "unit-cost", fit };
    if (figure) return figure.fit === "exact" ? { ...figure, fit: aside ? "partial" : fit } : figure;
    if (currency) return { term: "cost", fit: isUnknown ? "partial" : "unit" };
    if (bracketed.includes("distance")) return { term: "distance", fit: "partial" };
    const other = OTHERS.find((term) => terms.includes(term));
    return other && { term: other, fit };
  }
  const found = meaning();
  return (
    found && {
      ...found,
      role: role && found.term === ROLES[role].passesFor && found.fit === "exact" ? role : undefined,
      place: PLACES.find((term) => terms.includes(term)),
      key: (["product", "period", "mode", "status"] as const).find((term) => terms.includes(term)),
      isTotal: terms.includes("sum") || /^gesamt/i.test(text),
      isPerUnit: terms.includes("quantity") || bracketed.includes("quantity") || /st(?:ü|ue)ck/i.test(text),
      isSpelt: phrases.some(({ phrase, term }) => term === found.term && phrase.length > "handling".length),
      currency,
      length: /(?<!\p{L})(?:t?km|kilomet)/iu.test(text)
        ? "km"
        : /(?<!\p{L})mi(?:les?)?(?!\p{L})/iu.test(text)
          ? "mile"
          : undefined,
    }
  );
}

const remembered = new Map<string, Heading | undefined>();

export function headingOf(text: string): Heading | undefined {
  if (text === "") return undefined;
  // Thousands of names often differ only in their numbers.
  const key = text.slice(0, LONGEST_HEADING).replace(/\d+/g, "0");
  if (!remembered.has(key)) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, parse(key));
  }
  return remembered.get(key);
}

/** Whether the heading has one of the terms, and none that contradicts it. */
export const says = (heading: Heading | undefined, ...terms: readonly Term[]): boolean =>
  heading !== undefined && heading.fit !== "mixed" && terms.includes(heading.term);

export const saysExactly = (heading: Heading | undefined, ...terms: readonly Term[]): boolean =>
  heading?.fit === "exact" && terms.includes(heading.term);

/** What places have and need. */
export const MARGINS: readonly Term[] = ["supply", "demand", "capacity", "net-supply"];
/** What can be the cost of a unit on a route. */
export const COSTS: readonly Term[] = ["cost", "tariff", "profit", "surcharge", "truck-cost", "unit-cost"];

/** It speaks of figures, where a place's name or a heading over such names would not. */
export const isAboutFigures = (heading: Heading | undefined): boolean =>
  heading !== undefined && !PLACES.includes(heading.term);
