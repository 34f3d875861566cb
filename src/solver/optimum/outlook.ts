import type { Model } from "../model.ts";
import { sum } from "../quantities.ts";

/** The lines of each side that are looked at. */
const SAMPLE = 96;
/** Counts of places: above the first a coarse table can pay, and above the second it does on an even map too. */
export const FEW_PLACES = 100;
const MANY_PLACES = 1400;

/** Few depots and many customers, or the other way round. */
export const isLopsided = ({ rows, columns }: Model): boolean =>
  Math.max(rows, columns) >= Math.max(500, 4 * Math.min(rows, columns));

/** A coarse table would save more time than it takes; or ties call for longer lists; or neither. */
export type Outlook = "coarse" | "tied" | "plain";

/** Judges a table from a sample. */
export function outlookOf(model: Model): Outlook {
  const { rows, columns, costs } = model;
  if (isLopsided(model)) return "coarse";
  if (rows + columns < 2 * FEW_PLACES) return "plain";
  const size = Math.min(SAMPLE, rows, columns);
  const sample = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const start = Math.floor((i * rows) / size) * columns;
    for (let j = 0; j < size; j++) sample[i * size + j] = costs[start + Math.floor((j * columns) / size)];
  }

  let [favourites, ties, near, far] = [0, 0, 0, 0];
  for (const [lineStep, step] of [
    [size, 1],
    [1, size],
  ]) {
    const chosenBy = new Int32Array(size).fill(-1);
    for (let line = 0; line < size; line++) {
      // Each line starts at another partner, so that ties fall differently.
      let favourite = line;
      let lowest = Infinity;
      let tied = 0;
      for (let k = 0, partner = line; k < size; k++, partner = partner + 1 < size ? partner + 1 : 0) {
        const cost = sample[line * lineStep + partner * step];
        if (cost > lowest) continue;
        tied = +(cost === lowest);
        if (!tied) favourite = partner;
        lowest = cost;
      }
      ties += tied;
      const gapTo = (other: number): number =>
        Math.abs(sample[line * (size + 1)] - sample[other * lineStep + line * step]);
      if (chosenBy[favourite] < 0) favourites++;
      else {
        near += gapTo(chosenBy[favourite]);
        far += gapTo((line + (size >> 1)) % size);
      }
      chosenBy[favourite] = line;
    }
  }
  // By chance, 63% of the lines are some partner's cheapest. With far fewer, the cheap routes miss most places.
  if (favourites < size) return "coarse";
  // Where nearly every line has a tie, any few of its cheapest routes will do.
  if (ties > size / 2) return ties < 1.9 * size ? "tied" : "plain";
  // On a map, lines with the same favourite have similar costs. Long hauls are rare if there is much to spare.
  const [supply, demand] = [sum(model.supply), sum(model.demand)];
  const isBalanced = Math.abs(supply - demand) < 0.03 * supply;
  return rows + columns > MANY_PLACES && near < far / 2 && isBalanced ? "coarse" : "plain";
}
