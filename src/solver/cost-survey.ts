import * as window from "./scan/window.ts";

/** A cost with more digits than this was computed, not typed. */
const TYPED_LIMIT = 1e12;

export interface CostSurvey {
  /** The largest magnitude on an open route. */
  readonly largest: number;
  /** The power of ten that makes every cost a whole number, or undefined if the costs have too many digits. */
  readonly scale: number | undefined;
  /** Some cost is whole at that scale only if its last binary digit is ignored, as with the formula =0.1*3. */
  readonly residue: boolean;
  /** The first entry that is NaN or -Infinity, or -1. */
  readonly invalid: number;
}

const isWhole = (value: number): boolean => !(Math.abs(value - Math.round(value)) > Math.abs(value) * 2 ** -51);

/** The cost as it was meant, given the survey's scale. */
export const snapped = (cost: number, scale: number): number =>
  Math.abs(cost * scale) < TYPED_LIMIT ? Math.round(cost * scale) / scale : cost;

/** The first power of ten from `least` on that makes the cost whole, or 0. */
function scaleFor(cost: number, least: number): number {
  for (let scale = least; scale <= TYPED_LIMIT && Math.abs(cost * scale) < TYPED_LIMIT; scale *= 10) {
    if (isWhole(cost * scale)) return scale;
  }
  return 0;
}

/** Checks and measures the costs in one pass. */
export function surveyCosts(costs: Float64Array): CostSurvey {
  let largest = 0;
  let scale = 1;
  let residue = false;
  for (let start = 0; start < costs.length; start += window.WINDOW) {
    const end = Math.min(window.WINDOW, costs.length - start);
    window.costs.set(costs.subarray(start, start + end));
    for (let k = 0; (k = window.skipUsual(k, end, largest, scale)) < end; k++) {
      const cost = window.costs[k];
      if (cost === Infinity) continue;
      if (!Number.isFinite(cost)) return { largest, scale: undefined, residue, invalid: start + k };
      largest = Math.max(largest, Math.abs(cost));
      if (scale > 0 && !Number.isInteger(cost)) scale = scaleFor(cost, scale);
      residue ||= scale > 0 && snapped(cost, scale) !== cost;
    }
  }
  return { largest, scale: scale || undefined, residue, invalid: -1 };
}

/** The magnitudes of up to `count` evenly spread open routes, without zeros, in rising order. */
export function sampleMagnitudes(costs: Float64Array, count: number): Float64Array {
  const taken = Math.min(count, costs.length);
  // The golden ratio keeps the sample from falling into step with the columns.
  const at = (k: number): number =>
    taken === costs.length ? k : Math.floor(((k * 0.6180339887498949) % 1) * costs.length);
  const found = new Float64Array(taken);
  let kept = 0;
  for (let k = 0; k < taken; k++) {
    found[kept] = Math.abs(costs[at(k)]);
    if (found[kept] > 0 && found[kept] < Infinity) kept++;
  }
  return found.subarray(0, kept).sort();
}

/** A difference of costs that is right to the digits typed, so that 0.3 - 0.1 ties with 0.4 - 0.2. */
export function costDifference(a: number, b: number, { scale }: CostSurvey): number {
  const scaled = Math.round((a - b) * (scale ?? NaN));
  return scale && Number.isSafeInteger(scaled) ? scaled / scale : a - b;
}
