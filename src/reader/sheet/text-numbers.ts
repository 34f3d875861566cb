import type { DecimalMark } from "../../cells/grid.ts";

/** What a text is worth with a decimal point, and with a decimal comma. NaN where that spelling does not fit. */
export type Spellings = Record<DecimalMark, number>;

const CURRENCY = /^(?:\p{Sc}|US\$|EUR|USD|GBP|CHF|Fr\.)\s?|\s?(?:\p{Sc}|EUR|Euro|USD|GBP|CHF)$/u;
const PATTERNS: Record<DecimalMark, RegExp> = {
  ".": /^(?:\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  ",": /^(?:\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(?:\d+|[-–]))?(?:e[+-]?\d+)?$/i,
};
const LONGEST = 40;
/** Only beside a currency: on their own, "12K" and "3M" are as likely to be names. */
const SCALED = /^(?=.*\p{Sc})(.*\d)\s?([kKM])(\s?\p{Sc})?$/u;

/** Reads a number stored as text, in English or German spelling, with or without a currency. */
export function readNumber(text: string): Spellings | undefined {
  if (text.length > LONGEST || !/\d/.test(text)) return undefined;
  const [, bare, scale] = SCALED.exec(text) ?? [];
  const unscaled = bare && readNumber(bare);
  if (unscaled) {
    const scaled = (mark: DecimalMark): number => Number(`${unscaled[mark]}e${scale === "M" ? 6 : 3}`);
    return { ".": scaled("."), ",": scaled(",") };
  }
  const bracketed = /^\(.*\)$/.test(text);
  const signed = (bracketed ? text.slice(1, -1) : text)
    .replace(CURRENCY, "")
    .replace(/^([-−–+])\s?(?:\p{Sc}\s?)?/u, "$1");
  const sign = bracketed || /^[-−–]/.test(signed) ? -1 : 1;
  const digits = signed.replace(/^[-−–+]/, "");
  const valueWith = (mark: DecimalMark): number => {
    if (!PATTERNS[mark].test(digits)) return NaN;
    const plain =
      mark === "." ? digits.replace(/[,\s'’]/g, "") : digits.replace(/[.\s'’]|,[-–]/g, "").replace(",", ".");
    return sign * Number(plain);
  };
  const spellings = { ".": valueWith("."), ",": valueWith(",") };
  return Number.isFinite(spellings["."]) || Number.isFinite(spellings[","]) ? spellings : undefined;
}

/** The only mark that the text can be read with, if there is just one. */
export function markShownBy(spellings: Spellings): DecimalMark | undefined {
  return Number.isNaN(spellings["."]) ? "," : Number.isNaN(spellings[","]) ? "." : undefined;
}
