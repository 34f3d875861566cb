// Quantities are counted in whole units of 1/scale, so that every sum and difference is exact.

/** The digits that a spreadsheet keeps. Any further ones are binary residue, as in 0.1 + 0.2. */
const KEPT_DIGITS = 15;
/** A figure with more digits than this was computed, not typed, and may be rounded to fit the common unit. */
const TYPED_DIGITS = 12;
const LARGEST_DENOMINATOR = 100_000;
/** A computed figure keeps at least six decimals or nine digits. */
const COARSEST_SCALE = 1e6;
const COARSEST_RELATIVE_CHANGE = 1e-9;

export interface Unit {
  /** Units in a quantity of 1. */
  readonly scale: number;
  /** The most units by which rounded figures can miss each other. It is 0 unless some had to be rounded. */
  readonly noise: number;
}

export const withoutResidue = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(KEPT_DIGITS));

const isTyped = (value: number): boolean => Number(value.toPrecision(TYPED_DIGITS)) === withoutResidue(value);

export function decimalsOf(value: number): number {
  const [digits, exponent] = withoutResidue(value).toExponential().split("e");
  return Math.max(0, (digits.split(".")[1] ?? "").length - Number(exponent));
}

/** The denominator of the simple fraction that equals `value` in all kept digits, by continued fractions. */
function simpleDenominator(value: number): number | undefined {
  let [before, denominator] = [0, 1];
  // With a larger denominator some fraction would match any figure by chance.
  const largest = Math.min(LARGEST_DENOMINATOR, Math.sqrt(1e10 / value));
  for (let rest = value % 1; denominator <= largest; rest = (1 / rest) % 1) {
    const numerator = value * denominator;
    if (Math.abs(numerator - Math.round(numerator)) <= numerator * 5e-15) return denominator;
    [before, denominator] = [denominator, Math.floor(1 / rest) * denominator + before];
  }
  return undefined;
}

const denominatorOf = (value: number): number =>
  (isTyped(value) ? undefined : simpleDenominator(value)) ?? 10 ** decimalsOf(value);

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

function commonDenominator(fractions: Iterable<number>, largest: number): number | undefined {
  let scale = 1;
  for (const value of fractions) {
    const denominator = denominatorOf(value);
    if (denominator > largest) return undefined;
    scale *= denominator / greatestDivisor(scale, denominator);
    if (scale > largest) return undefined;
  }
  return scale;
}

/**
 * Finds the unit for a problem whose larger margin adds up to `total` and whose figures that are not whole are
 * `fractions`. There is none when the figures are too large, or too far apart, to add exactly.
 */
export function findUnit(fractions: readonly number[], total: number): Unit | undefined {
  if (total > Number.MAX_SAFE_INTEGER) return undefined;
  if (fractions.length === 0) return { scale: 1, noise: 0 };
  const largest = Math.min(10 ** KEPT_DIGITS / total, 1e300);
  const distinct = new Set(fractions);
  const exact = commonDenominator(distinct, largest);
  if (exact !== undefined) return { scale: exact, noise: 0 };

  const decimals = Math.floor(Math.log10(largest));
  if (decimals < 0) return undefined;
  const scale = Number(`1e${decimals}`);
  const fits = (value: number): boolean => decimalsOf(value) <= decimals;
  const mayRound = (value: number): boolean =>
    !isTyped(value) && (scale >= COARSEST_SCALE || value * scale * COARSEST_RELATIVE_CHANGE >= 1);
  for (const value of distinct) if (!fits(value) && !mayRound(value)) return undefined;
  return { scale, noise: fractions.filter((value) => !isTyped(value)).length };
}

export const toUnits = (quantity: number, unit: Unit): number => Math.round(quantity * unit.scale);

export const fromUnits = (units: number, unit: Unit): number => (units <= unit.noise ? 0 : units / unit.scale);

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total;
}

/** Neumaier's sum, which keeps the small terms that a plain sum would lose beside huge ones. */
export function carefulSum(terms: ArrayLike<number>): number {
  let [total, lost] = [0, 0];
  for (let k = 0; k < terms.length; k++) {
    const term = terms[k];
    const next = total + term;
    lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
    total = next;
  }
  return total + lost;
}

/** A sum as a sheet shows it: to 15 digits of its largest term, so that 0.3 − 0.1 − 0.2 is 0. */
export function tidySum(terms: ArrayLike<number>): number {
  const sum = carefulSum(terms);
  if (Number.isInteger(sum)) return sum;
  if (!Number.isFinite(sum)) return Array.from(terms).includes(Infinity) ? Infinity : sum;
  let largest = Math.abs(sum);
  for (let k = 0; k < terms.length; k++) largest = Math.max(largest, Math.abs(terms[k]));
  return Number(sum.toFixed(Math.max(0, Math.min(100, 14 - Math.floor(Math.log10(largest)))))) + 0;
}
