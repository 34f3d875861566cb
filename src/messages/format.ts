import { KEYS, ROLE_NAMES, ROLES, type Role } from "../roles/roles.ts";

export const LANGUAGES = ["en", "de"] as const;
export type Language = (typeof LANGUAGES)[number];

/** The language of the words and the spelling of numbers are separate settings in Office. */
export interface Locale {
  readonly language: Language;
  /** A language tag such as de-CH. */
  readonly numbers?: string;
  /** Excel's own separators, where it tells them. They outrank the tag's. */
  readonly decimal?: string;
  readonly group?: string;
}

export interface Format {
  readonly number: (value: number) => string;
  /** Money. A figure with all its digits was computed, as distances are, and is cut to cents or to five digits. */
  readonly amount: (value: number) => string;
  readonly percent: (share: number) => string;
  /** "A, B and C". A long list ends in "and 12 more". */
  readonly list: (items: readonly string[], more?: number) => string;
  /** A cell's content in a message, cut short if it is long. */
  readonly quote: (text: string) => string;
}

const LONGEST_LIST = 6;
const LONGEST_QUOTE = 40;

export const languageOf = (tag: string | undefined): Language => (/^de(?![a-z])/i.test(tag ?? "") ? "de" : "en");

export const roleLabels = (language: Language): Record<Role, string> =>
  Object.fromEntries(ROLE_NAMES.map((role) => [role, ROLES[role].name[language][0]])) as Record<Role, string>;

/** As the command's usage lists them, indented and in lines. */
export const ROLES_IN_USAGE = [...ROLE_NAMES, ...KEYS].join(", ").replace(/(.{50,}?,) /g, `$1\n${" ".repeat(26)}`);

/** The form of a verb or pronoun that goes with one name, or with several. */
export const by = (names: readonly string[], one: string, many: string): string => (names.length === 1 ? one : many);

function numberFormat(
  { language, numbers, decimal, group }: Locale,
  options: Intl.NumberFormatOptions,
): (value: number) => string {
  let format: Intl.NumberFormat | undefined;
  function create(): Intl.NumberFormat {
    try {
      return new Intl.NumberFormat(numbers ?? language, options);
    } catch {
      return new Intl.NumberFormat(language, options);
    }
  }
  const own: Partial<Record<string, string>> = { decimal, group, minusSign: "−" };
  return (value) =>
    (format ??= create())
      .formatToParts(value)
      .map((part) => own[part.type] ?? part.value)
      .join("");
}

export function createFormat(locale: Locale, words: { more: (count: string) => string; quotes: string }): Format {
  const plain = numberFormat(locale, { maximumSignificantDigits: 15 });
  const scientific = numberFormat(locale, { maximumSignificantDigits: 6, notation: "scientific" });
  const number = (value: number): string =>
    (value !== 0 && (Math.abs(value) >= 1e16 || Math.abs(value) < 1e-9) ? scientific : plain)(value);
  const [coarse, fine] = [{ maximumFractionDigits: 1 }, { maximumSignificantDigits: 2 }].map((digits) =>
    numberFormat(locale, { style: "percent", ...digits }),
  );
  const lists = new Intl.ListFormat(locale.language === "en" ? "en-GB" : locale.language);
  return {
    number,
    amount(value) {
      const isComputed =
        Number(value.toPrecision(11)) !== Number(value.toPrecision(15)) && Number(value.toFixed(6)) !== value;
      return number(isComputed ? Number(Math.abs(value) < 100 ? value.toPrecision(5) : value.toFixed(2)) : value);
    },
    percent: (share) => (Math.abs(share) < 0.01 ? fine : coarse)(share),
    list(items, more = 0) {
      const shown = items.slice(0, items.length > LONGEST_LIST ? LONGEST_LIST - 1 : LONGEST_LIST);
      const rest = items.length - shown.length + more;
      return lists.format(rest > 0 ? [...shown, words.more(number(rest))] : shown);
    },
    quote: (text) =>
      words.quotes[0] + (text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text) + words.quotes[1],
  };
}

/** Gives the function that picks a part's wording. A language that it lacks does not compile. */
export const catalogue =
  <Words>(all: Record<Language, (format: Format) => Words>) =>
  ({ language, format }: { readonly language: Language; readonly format: Format }): Words =>
    all[language](format);
