// Sums are no places. They are known by their formula, or by their figures and their label.
import { says, saysExactly } from "../../roles/heading.ts";
import { isNear, sum } from "../sheet/arithmetic.ts";
import type { Line } from "./block.ts";
import type { Axis, Cells } from "../sheet/cells.ts";

/** The sum of a line's figures on some cross lines. */
export const sumOn = (cells: Cells, axis: Axis, line: Line, crosses: readonly Line[]): number =>
  crosses.reduce((total, { at }) => total + (cells.numberOn(axis, line.at, at) || 0), 0);

/** Whether `shown` is `value`, rounded to the digits that it has. */
const isRounded = (shown: number, value: number): boolean =>
  Math.abs(shown - value) <= 0.5001 * 10 ** -Math.min(9, String(shown).split(".")[1]?.length ?? 0);

type Check = (shown: number, values: readonly number[]) => boolean;
const isSum: Check = (shown, values) =>
  isNear(shown, sum(values)) || (shown % 1 !== 0 && isRounded(shown, sum(values)));

const isAverage: Check = (shown, values) => isRounded(shown, sum(values) / values.length);
/** A pivot table has one label for both. */
const isGrandTotal: Check = (shown, values) => isSum(shown, values) || isAverage(shown, values);

/** How the line's label says that it sums up others. */
function checkFor({ heading, text }: Line): Check | undefined {
  if (says(heading, "average")) return isAverage;
  if (saysExactly(heading, "minimum"))
    return (shown, values) => values.includes(shown) && values.every((value) => value >= shown);
  if (saysExactly(heading, "limit"))
    return (shown, values) => values.includes(shown) && values.every((value) => value <= shown);
  if (!heading?.isTotal) return undefined;
  return /^grand|ergebnis/i.test(text) ? isGrandTotal : isSum;
}

/** "Truck 3" beside "Truck 1" is one more place. */
export function isSibling(line: Line, lines: readonly Line[]): boolean {
  const stem = ({ name }: Line): string => name.replace(/\d+|\b\p{L}$/gu, "#");
  return stem(line).includes("#") && lines.slice(0, 3).some((other) => other !== line && stem(other) === stem(line));
}

/**
 * The lines that sum up those before them, since the last sum or from the start, or with a label those after them.
 * Those known by figures alone are `likely`: a place's costs may happen to be the sum of two others'.
 */
export function findSums(
  cells: Cells,
  axis: Axis,
  lines: readonly Line[],
  crosses: readonly Line[],
): Map<Line, "sure" | "likely"> {
  const sums = new Map<Line, "sure" | "likely">();
  const at = (line: Line, cross: Line): number => cells.numberOn(axis, line.at, cross.at);
  /** A label excuses one odd figure, such as a corner that holds another total. */
  function agrees(line: Line, group: readonly Line[], check: Check, excused: number): boolean {
    let [hits, misses] = [0, 0];
    for (const cross of crosses) {
      if (Number.isNaN(at(line, cross))) continue;
      const values = group.map((one) => at(one, cross)).filter(Number.isFinite);
      if (check(at(line, cross), values)) hits++;
      else if (++misses > excused) return false;
    }
    return hits > misses;
  }

  const [all, run]: Line[][] = [[], []];
  let [allTotal, runTotal] = [0, 0];
  lines.forEach((line, k) => {
    const [check, first] = [checkFor(line), at(line, crosses[0])];
    const isFormula = crosses.slice(0, 2).every((cross) => cells.sumsUp(axis, line.at, cross.at));
    const after = (): Line[] => {
      const end = lines.findIndex((other, j) => j > k && checkFor(other));
      return lines.slice(k + 1, end < 0 ? undefined : end);
    };
    const least = check === isSum || check === isGrandTotal ? 1 : 2;
    const matches = (group: readonly Line[], total: number): boolean =>
      group.length > 1 && first > 0 && isNear(first, total) && !isSibling(line, lines) && agrees(line, group, isSum, 0);
    if (
      isFormula ||
      (check && [run, all, after()].some((group) => group.length >= least && agrees(line, group, check, 1)))
    )
      sums.set(line, "sure");
    else if (matches(run, runTotal) || matches(all, allTotal)) sums.set(line, "likely");
    if (sums.has(line)) return void (run.length = runTotal = 0);
    for (const group of [all, run]) group.push(line);
    [allTotal, runTotal] = [allTotal + (first || 0), runTotal + (first || 0)];
  });
  return sums;
}
