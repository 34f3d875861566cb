// Moves the prices towards the best bound, by subgradient steps along a running average of the directions.
import type { Relaxation } from "./relaxation.ts";

/** The weight of the latest step in the average direction, and in each site's share. */
const DIRECTION_WEIGHT = 0.3;
const SHARE_WEIGHT = 0.1;
/** The stride halves after so many steps without a better bound. */
const PATIENCE = 3;
/** The pace is measured over so many steps. */
const LAP = 16;

export interface Effort {
  readonly steps: number;
  /** The first step's length, as a share of the one that would reach the target if the bound were linear. */
  readonly stride: number;
  /** The ascent ends once a lap gains less than this share of what is missing to the cutoff. */
  readonly pace: number;
}

export interface Goal {
  /** A bound that is already known. */
  readonly floor: number;
  /** A bound this high ends the ascent. */
  readonly cutoff: number;
  /** The steps aim at this bound. It lies beyond the cutoff, which they would otherwise only approach. */
  readonly target: number;
  isOver(): boolean;
}

export interface Peak {
  bound: number;
  readonly prices: Float64Array;
  /** The sites chosen at those prices, and how often each was chosen of late. */
  readonly chosen: Uint8Array;
  readonly shares: Float64Array;
  /** The stride that first bettered the bound, or the last one tried. */
  stride: number;
}

/**
 * Turns `direction` towards the subgradient, but not out of the prices' range. Returns how fast the bound rises along
 * it.
 */
function turn(
  { excess, range: { inertia, lowest, highest } }: Relaxation,
  prices: Float64Array,
  direction: Float64Array,
  weight: number,
): number {
  let slope = 0;
  for (let k = 0; k < prices.length; k++) {
    const lean = direction[k] + weight * (excess[k] / inertia[k] - direction[k]);
    const price = prices[k];
    const isBlocked = (+(lean < 0) & +(price <= lowest[k])) | (+(lean > 0) & +(price >= highest[k]));
    direction[k] = lean * (1 - isBlocked);
    slope += direction[k] * lean * inertia[k];
  }
  return slope;
}

function move(
  { range: { lowest, highest } }: Relaxation,
  prices: Float64Array,
  direction: Float64Array,
  length: number,
): void {
  for (let k = 0; k < prices.length; k++) {
    const price = prices[k] + length * direction[k];
    prices[k] = price < lowest[k] ? lowest[k] : price > highest[k] ? highest[k] : price;
  }
}

/** It also decides sites in `states`, where the other choice would reach the cutoff. */
export function ascend(
  relaxation: Relaxation,
  states: Uint8Array,
  start: Float64Array,
  effort: Effort,
  goal: Goal,
): Peak {
  const { chosen } = relaxation;
  const { floor, cutoff, target } = goal;
  const [prices, direction, shares] = [start.slice(), new Float64Array(start.length), new Float64Array(states.length)];
  const peak: Peak = { bound: -Infinity, prices: start.slice(), chosen: states.slice(), shares, stride: 0 };
  let { stride } = effort;
  for (let step = 0, idle = 0, lapStart = -Infinity; step < effort.steps; step++) {
    const bound = relaxation.bound(prices, states, cutoff - Math.max(peak.bound, floor));
    if (bound > peak.bound) {
      peak.bound = bound;
      peak.prices.set(prices);
      peak.chosen.set(chosen);
      if (step > 0) peak.stride ||= stride;
      idle = 0;
    } else if (++idle % PATIENCE === 0) stride /= 2;
    if (peak.bound >= cutoff || goal.isOver()) break;
    if (step % LAP === 0) {
      if (peak.bound - lapStart < effort.pace * (cutoff - peak.bound)) break;
      lapStart = peak.bound;
    }
    relaxation.settle(states, cutoff);

    const weight = Math.max(SHARE_WEIGHT, 1 / (step + 1));
    for (let site = 0; site < states.length; site++) shares[site] += weight * (chosen[site] - shares[site]);
    const slope = turn(relaxation, prices, direction, Math.max(DIRECTION_WEIGHT, 1 / (step + 1)));
    const length = (stride * (target - peak.bound)) / slope;
    // Without a slope, or beyond the target, there is no step to take. An infinite one would spoil the prices.
    if (!(length > 0 && length < Infinity)) break;
    move(relaxation, prices, direction, length);
  }
  peak.stride ||= stride;
  return peak;
}
