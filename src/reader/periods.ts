// What the name of a period says: which other names mean the same one, and where it comes in time.
import { withoutAccents } from "../roles/phrases.ts";

const patterns = (names: string): RegExp[] => names.split(" ").map((name) => new RegExp(`^(?:${name})$`));
const MONTHS = patterns(
  "jan(uary?)?|janner feb(ruary?)? mar(ch|z)?|mrz|maerz apr(il)? ma[iy] jun[ei]? jul[iy]? aug(ust)? sept?(ember)? o[ck]t(ober)? nov(ember)? de[cz](ember)?",
);
const WEEKDAYS = patterns(
  "mo(n|nday|ntag)? tue(s|sday)?|di(enstag)? wed(nesday)?|mi(ttwoch)? thu(rs?|rsday)?|do(nnerstag)? fr(i|iday|eitag)? sa(t|turday|mstag)? su(n|nday)|so(nntag)?",
);
/** Beside a number these make a period. A year may as well be one of two alternatives, and P1 a plant. */
const SURE_WORD = /^(?:periode?|month|monat|week|woche|wk|kw|cw|quarter|quartal|q|day|tag)$/;
const VAGUE_WORD = /^(?:year|jahr|fy|[pmwtyd])$/;
const DATE_MARK = / \([^()]*\)$/;
/** Excel counts days from 1899-12-30. Between these, a number is such a date. */
const [FIRST_SERIAL, LAST_SERIAL] = [30_000, 80_000];

/** Of a year whose months all have 31. */
const DAYS = 12 * 31;

interface Parts {
  readonly numbers: readonly number[];
  /** From 1, or 0. */
  readonly month: number;
  readonly weekday: number;
  readonly words: readonly string[];
}

/** Without the mark that a date's text carries. A date that came as its number is spelt out. */
export function periodName(text: string): string {
  const serial = /^\d+$/.test(text) ? Number(text) : 0;
  if (serial > FIRST_SERIAL && serial < LAST_SERIAL)
    return new Date(Date.UTC(1899, 11, 30 + serial)).toISOString().slice(0, 10);
  return /\d|\p{L}{3}/u.test(text.replace(DATE_MARK, "")) && /dat/i.test(DATE_MARK.exec(text)?.[0] ?? "")
    ? text.replace(DATE_MARK, "")
    : text;
}

function partsOf(name: string): Parts {
  const tokens = withoutAccents(name.toLowerCase()).match(/\p{L}+|\d+/gu) ?? [];
  const all = tokens.filter((token) => /\D/.test(token));
  const numberIn = (names: RegExp[], words: readonly string[]): number =>
    1 + names.findIndex((pattern) => words.some((word) => pattern.test(word)));
  return {
    numbers: tokens.filter((token) => !/\D/.test(token)).map(Number),
    month: numberIn(MONTHS, all),
    weekday: numberIn(WEEKDAYS, all),
    words: all.filter((word) => !numberIn([...MONTHS, ...WEEKDAYS], [word])),
  };
}

export const isPeriodWord = (word: string): boolean => SURE_WORD.test(word.toLowerCase());

/** Nothing but a period is called this: a month, a weekday, a date, or a number with a word such as Week. */
export function isSurePeriod(text: string): boolean {
  const { numbers, month, weekday, words } = partsOf(periodName(text));
  if (!words.every((word) => SURE_WORD.test(word))) return false;
  const isDate = numbers.length === 3 || (numbers.length === 2 && numbers.some((number) => number > 1900));
  return month > 0 || weekday > 0 || isDate || (words.length > 0 && numbers.length > 0);
}

/** A number that rises with time. */
function rankOf({ numbers, month, weekday }: Parts, isDayFirst: boolean, hasYears = false): number {
  const [a, b, c] = numbers;
  const date = (year: number, inYear: number, day = 1): number =>
    (year < 100 ? 2000 + year : year) * 10_000 + inYear * 100 + day;
  if (numbers.length === 0) return month || weekday || NaN;
  if (month && numbers.length === 1) return a > 31 || hasYears ? date(a, month) : (month - 1) * 31 + a;
  if (month) return a > 31 ? date(a, month, b) : date(b, month, a);
  if (numbers.length === 1) return a;
  if (numbers.length === 2) return a > 1900 ? date(a, b) : b > 1900 ? date(b, a) : NaN;
  return a > 31 ? date(a, b, c) : isDayFirst ? date(c, b, a) : date(c, a, b);
}

/** In 3/4/26, going by what is possible, by dates that all start a month, and by the order in the list. */
function isDayFirst(names: readonly string[], parts: readonly Parts[]): boolean {
  const dates = parts.filter(({ numbers }) => numbers.length === 3 && numbers[0] <= 31);
  const holds = (test: (numbers: readonly number[]) => boolean): boolean => dates.every(({ numbers }) => test(numbers));
  if (!holds(([, b]) => b <= 12)) return false;
  if (!holds(([a]) => a <= 12) || names.some((name) => /\d\.\d/.test(name))) return true;
  if (holds(([, b]) => b === 1) || holds(([a]) => a === 1)) return !holds(([, b]) => b === 1);
  return dates.some((one, k) => k > 0 && rankOf(one, false) < rankOf(dates[k - 1], false));
}

/** Dec-26 and Jan-27 are neighbouring months. Dec 29 and Jan 5 would be years apart, and so are days. */
function hasYears(names: readonly string[], parts: readonly Parts[]): boolean {
  const months = parts.map(({ month, numbers }) => 12 * numbers[0] + month);
  return (
    names.every((name) => /^\D/.test(name)) && Math.max(...months) - Math.min(...months) <= 6 * new Set(months).size
  );
}

/** After how many ranks the periods come round again, if their names say so. */
function cycleOf(parts: readonly Parts[], ranks: readonly number[]): number | undefined {
  if (parts.every(({ month, numbers }) => month > 0 && numbers.length === 0)) return 12;
  if (parts.every(({ weekday, numbers }) => weekday > 0 && numbers.length === 0)) return 7;
  return parts.every(({ month }, k) => month > 0 && ranks[k] <= DAYS) ? DAYS : undefined;
}

/** A span that runs over the end of a year or a week starts after its gap, or where its list does. */
function startOf(
  sorted: readonly number[],
  listed: readonly number[],
  cycle: number | undefined,
  areQuarters: boolean,
): number {
  const turn = sorted.indexOf(listed[0]);
  const isListedSo = listed.every((rank, k) => rank === sorted[(turn + k) % sorted.length]);
  const last = sorted[sorted.length - 1];
  // Plain numbers go round only if they are listed so, and reach the last quarter, months or weeks of a year.
  const round =
    cycle ??
    (isListedSo
      ? (areQuarters ? [4] : [12, Math.max(52, Math.min(53, last))]).find(
          (count) => last > 0.8 * count && last <= count,
        )
      : undefined);
  if (round === undefined) return 0;
  const gaps = sorted.map((rank, k) => (k > 0 ? rank - sorted[k - 1] : rank + round - last));
  const widest = Math.max(...gaps);
  if (cycle === undefined) return gaps[turn] === widest && (widest > 1 || sorted.length === round) ? turn : 0;
  // A whole year has no gap to speak of.
  return isListedSo && gaps[turn] > 0.6 * widest ? turn : gaps.indexOf(widest);
}

/** The different periods among some names, in the order of time or else as listed, and which of them each name is. */
export function orderPeriods(texts: readonly string[]): { names: string[]; indexes: number[] } {
  const names = texts.map(periodName);
  const parts = names.map(partsOf);
  const [dayFirst, withYears] = [isDayFirst(names, parts), hasYears(names, parts)];
  const ranks = parts.map((one) => rankOf(one, dayFirst, withYears));
  const wordsOf = ({ words }: Parts): string =>
    words.filter((word) => !SURE_WORD.test(word) && !VAGUE_WORD.test(word)).join(" ");
  const ids = names.map((name, k) =>
    Number.isNaN(ranks[k]) ? withoutAccents(name.toLowerCase()) : `${wordsOf(parts[k])} ${ranks[k]}`,
  );
  let firsts = [...new Set(ids)].map((id) => ids.indexOf(id));
  if (!ranks.some(Number.isNaN) && new Set(parts.map(wordsOf)).size === 1) {
    const sorted = firsts.toSorted((a, b) => ranks[a] - ranks[b]);
    const [inOrder, asListed] = [sorted, firsts].map((some) => some.map((k) => ranks[k]));
    const start = startOf(
      inOrder,
      asListed,
      cycleOf(parts, ranks),
      parts.every(({ words }) => /^q/.test(words.join())),
    );
    firsts = [...sorted.slice(start), ...sorted.slice(0, start)];
  }
  const indexOf = new Map(firsts.map((k, index) => [ids[k], index]));
  return { names: firsts.map((k) => names[k]), indexes: ids.map((id) => indexOf.get(id) ?? 0) };
}
