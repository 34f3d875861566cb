// A browser compiles code properly only once it has run for a while. This spends that while before the user waits.
import { gridOf } from "../cells/grid.ts";
import type { Locale } from "../messages/index.ts";
import type { Request } from "./jobs.ts";

/** Large enough for a plan sheet that leads with its routes. */
const SIZE = 300;
export const PRACTICE_ROUNDS = 3;

/** A table of distances between scattered places. */
export function practiceRequest(locale: Locale): Request {
  const places = Array.from({ length: SIZE }, (_, k) => k);
  const spot = (k: number): number[] => [(k * 7919) % 1009, (k * k * 31) % 1013];
  const distance = ([x, y]: number[], [u, v]: number[]): number => Math.round(Math.hypot(x - u, y - v));
  const units = (k: number): number => 50 + ((k * 37) % 101);
  const rows = [
    [null, ...places.map((j) => `To ${j}`), "Supply"],
    ...places.map((i) => [`From ${i}`, ...places.map((j) => distance(spot(i), spot(SIZE + j))), units(i)]),
    ["Demand", ...places.map((j) => units(SIZE - 1 - j))],
  ];
  const grid = gridOf(rows, "Practice");
  return { input: { regions: [{ grid, area: grid.area, standing: "home" }] }, settings: { method: "optimal" }, locale };
}
