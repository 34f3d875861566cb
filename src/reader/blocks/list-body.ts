// Follows a list down its rows, across subtotals, blank rows, subheadings and a repeated header.
import { headingOf, isAboutFigures, says, saysExactly } from "../../roles/heading.ts";
import { spellingOf } from "../names.ts";
import { isFilled, LABEL, ROWS, type Cells } from "../sheet/cells.ts";
import type { Column } from "./list.ts";

export interface Ends {
  /** The same one twice, if a cell holds both ends with `joint` between them. */
  readonly columns: readonly Column[];
  readonly joint?: RegExp;
  readonly isHeaded: boolean;
}

/** The names at one end of the routes. A route without one there has the name "". */
export interface ListSide {
  readonly names: string[];
  /** For each route, which of the names it has. */
  readonly index: Int32Array;
}

export interface Body {
  readonly rows: Int32Array;
  readonly sides: readonly ListSide[];
  /** The last row that belongs to the list, which may be its total. */
  readonly last: number;
}

/** The most rows between two routes of one list. */
const LONGEST_BREAK = 6;

/** Numbers the names of one side as they come. */
class Roll {
  readonly names: string[] = [];
  private readonly byText = new Map<string, number>();
  private readonly bySpelling = new Map<string, number>();

  /** -1 for a name that has not come yet. */
  find(text: string): number {
    return this.byText.get(text) ?? this.bySpelling.get(spellingOf(text)) ?? -1;
  }

  /** "Total" or "Bremen total", but not "Total Lubricants". Only a name that is new is looked up, which few are. */
  isSumWord(text: string, group: string): boolean {
    if (this.byText.has(text)) return false;
    const heading = headingOf(text);
    return saysExactly(heading, "sum") || (says(heading, "sum") && text.includes(group));
  }

  add(text: string): number {
    const known = this.byText.get(text);
    if (known !== undefined) return known;
    const spelling = spellingOf(text);
    const position = this.bySpelling.get(spelling) ?? this.names.push(text) - 1;
    this.bySpelling.set(spelling, position);
    this.byText.set(text, position);
    return position;
  }
}

/** A pivot table names each source once, at the top of its routes. */
function fillDown({ names, index }: ListSide): ListSide {
  const blank = names.indexOf("");
  const named = index.filter((name) => name !== blank);
  if (blank <= 0 || named.length >= names.length || 2 * named.length > index.length) return { names, index };
  for (let k = 0; k < index.length; k++)
    index[k] = index[k] === blank ? index[k - 1] : index[k] - Number(index[k] > blank);
  return { names: names.toSpliced(blank, 1), index };
}

export function readBody(cells: Cells, header: number, { columns, joint }: Ends, others: readonly Column[]): Body {
  const [fromAt, toAt] = [columns[0].at, columns[1].at];
  const end = cells.area.top + cells.area.rows;
  const [rows, from, to] = [0, 1, 2].map(() => new Int32Array(Math.max(0, end - header)));
  const rolls = [new Roll(), new Roll()];
  let [count, last, lastSum, isBroken, wasHeaded] = [0, header, header, false, false];

  function endsAt(row: number): string[] {
    if (!joint) return [cells.text(row, fromAt), cells.text(row, toAt)];
    const parts = cells.text(row, fromAt).split(joint);
    return parts.length === 2
      ? parts.map((part) => part.replace(/^[\s(]+|[\s)]+$/g, ""))
      : [cells.text(row, fromAt), ""];
  }
  const hasFigure = (row: number): boolean => others.some(({ at }) => isFilled(cells.kind(row, at)));
  /** A customer may be called Total, but a sum has no name at the other end, or a figure there. */
  function isSum(row: number, [a, b]: string[]): boolean {
    if (a !== "" && b !== "" && (joint || cells.kind(row, toAt) === cells.kind(header + 1, toAt))) {
      const group = rolls[0].names[from[count - 1]] ?? "";
      return (rolls[0].isSumWord(a, group) || rolls[1].isSumWord(b, group)) && isSummed(row);
    }
    const heading = headingOf(a || b);
    if (
      saysExactly(heading, "sum", "average", "cost", "limit", "minimum") ||
      (heading?.isTotal && heading.fit === "exact")
    )
      return true;
    const lastNames = [from, to].map((side, k) => rolls[k].names[side[count - 1]]);
    // "Bremen Total" is a sum, but a customer may be called Total Lubricants.
    if (heading?.isTotal || says(heading, "average"))
      return lastNames.some((name) => name && (a || b).includes(name)) || isSummed(row);
    const isGroups = a === "" ? rolls[1].find(b) === to[count - 1] : rolls[0].find(a) === from[count - 1];
    return others.some(({ at }) => cells.sumsUp(ROWS, row, at)) || (isGroups && isSummed(row));
  }
  /** Whether a column adds up the rows before it that share their first or their second end, or all since the last sum. */
  function isSummed(row: number): boolean {
    return others.some(({ at }) => {
      if (cells.sumsUp(ROWS, row, at)) return true;
      return [from, to, undefined].some((side) => {
        let [sum, k] = [0, count - 1];
        for (; k >= 0 && (side ? side[k] === side[count - 1] : rows[k] > lastSum); k--)
          sum += cells.number(rows[k], at) || 0;
        return count - k > 2 && sum > 0 && Math.abs(sum - cells.number(row, at)) < 1e-6 * sum;
      });
    });
  }
  /** After the header once more, a route that came before starts another list. */
  function goesOn(row: number, names: string[]): boolean {
    const [a, b] = names.map((name, side) => rolls[side].find(name));
    const isLikeFirst = (at: number): boolean =>
      (cells.kind(row, at) === LABEL) === (cells.kind(rows[0], at) === LABEL);
    const isAlike = count === 0 || ((a >= 0 || isLikeFirst(fromAt)) && (b >= 0 || isLikeFirst(toAt)));
    const isAgain =
      wasHeaded && a >= 0 && b >= 0 && from.subarray(0, count).some((name, k) => name === a && to[k] === b);
    return isAlike && !isAgain && (hasFigure(row) || (a >= 0 && b >= 0));
  }

  for (let row = header + 1; row < end && row - last <= LONGEST_BREAK; row++) {
    const names = endsAt(row);
    const named = Number(names[0] !== "") + Number(names[1] !== "");
    const isRoute = named > 0 && hasFigure(row);
    const isHeader =
      !isRoute &&
      isBroken &&
      named > 0 &&
      others.some(({ at, text }) => cells.text(row, at) !== text && isAboutFigures(headingOf(cells.text(row, at))));
    if (isHeader) break;
    if (named === 0 || (named === 1 && !isRoute && !(joint && names[0] === columns[0].text))) isBroken = true;
    else if (count > 0 && columns.every(({ at, text }) => text !== "" && cells.text(row, at) === text)) {
      if (!others.every(({ at, text }) => cells.text(row, at) === text)) break;
      isBroken = wasHeaded = true;
    } else if (!isRoute && names.every((name) => headingOf(name)?.fit === "exact")) break;
    else if (isRoute && isSum(row, names)) [last, lastSum, isBroken] = [row, row, true];
    else if (isBroken && (named === 1 || !goesOn(row, names))) break;
    else {
      rows[count] = last = row;
      from[count] = rolls[0].add(names[0]);
      to[count++] = rolls[1].add(names[1]);
      isBroken = wasHeaded = false;
    }
  }
  const [starts, ends] = [from, to].map((index, side) => ({ names: rolls[side].names, index: index.slice(0, count) }));
  return { rows: rows.slice(0, count), sides: [fillDown(starts), ends], last };
}
