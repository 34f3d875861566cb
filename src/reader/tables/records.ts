// Follows a tidy table down its rows. Only a gap or another heading row ends it: what a cell holds never does.
import { headingOf, isAboutFigures, says, saysExactly } from "../../roles/heading.ts";
import { rolesFor } from "../../roles/roles.ts";
import type { Line } from "../blocks/block.ts";
import { spellingOf } from "../names.ts";
import { JOINTS, type Joint } from "../reading/reading.ts";
import { EMPTY, FIGURE, isFilled, LABEL, ROWS, type Cells } from "../sheet/cells.ts";
import type { Header } from "./header.ts";

/** The most rows between two records of one table. */
export const LONGEST_BREAK = 6;

/** The columns that name a route's ends: the same one twice, if a cell holds both with a `joint` between them. */
export interface Ends {
  readonly columns: readonly [Line, Line];
  readonly joint?: Joint;
  readonly isHeaded: boolean;
}

const isRepeatOf = (cells: Cells, row: number, columns: readonly Line[]): boolean =>
  columns.every(({ at, text }) => text.endsWith(cells.text(row, at))) &&
  columns.filter(({ at }) => cells.kind(row, at) === LABEL).length > 1;

/** "Total" for a product or a period makes the row a subtotal. */
function subtotalTest(cells: Cells, columns: readonly Line[]): (row: number) => boolean {
  const keys = columns.filter(({ heading }) => saysExactly(heading, "product", "period"));
  const sums = keys.flatMap(({ at }) =>
    cells.within({ ...cells.area, left: at, columns: 1 }).find(LABEL, (text) => saysExactly(headingOf(text), "sum")),
  );
  const rows = new Set(sums.map(({ top }) => top));
  return (row) => rows.size > 0 && rows.has(row);
}

/** It has no figure, and what it has are headings. */
function startsTable(cells: Cells, row: number, columns: readonly Line[], names: readonly number[]): boolean {
  const filled = columns.filter(({ at }) => cells.kind(row, at) !== EMPTY);
  if (filled.some(({ at }) => cells.kind(row, at) === FIGURE)) return false;
  const headings = filled.map(({ at }) => ({ isName: names.includes(at), heading: headingOf(cells.text(row, at)) }));
  const known = headings.filter(({ heading }) => heading?.fit === "exact");
  const isAfterGap = columns.every(({ at }) => cells.kind(row - 1, at) === EMPTY);
  return known.some(({ isName }) => isName) && (known.length > 1 || isAfterGap || isAboutFigures(known[0].heading));
}

/** The row after the last one that the table can have. */
function endOf(cells: Cells, { row, columns }: Header): number {
  const table = cells.grid.tables?.find(({ box }) => box.top === row && box.left === columns[0].at);
  return table ? row + table.box.rows : cells.area.top + cells.area.rows;
}

/**
 * The rows of a table of places, in runs that gaps part. Which later runs, sums and notes belong to it is left to the
 * names of the problem's places.
 */
export function placeRows(cells: Cells, header: Header, names: readonly number[]): number[][] {
  const [{ columns }, runs, end] = [header, [[]] as number[][], endOf(cells, header)];
  const isSubtotal = subtotalTest(cells, columns);
  for (let row = header.row + 1, last = header.row; row < end && row - last <= LONGEST_BREAK; row++) {
    const isAfterGap = row > last + 1;
    if (!columns.some(({ at }) => cells.kind(row, at) === FIGURE)) {
      if (columns.every(({ at }) => cells.kind(row, at) === EMPTY) || isRepeatOf(cells, row, columns)) continue;
      // After a gap, text over the figures heads another table.
      const heads = ({ at }: Line): boolean =>
        cells.kind(row, at) === LABEL && cells.kind(last, at) === FIGURE && cells.kind(row + 1, at) === FIGURE;
      if (startsTable(cells, row, columns, names) || (isAfterGap && (last === header.row || columns.some(heads))))
        break;
    }
    // The heading row of a matrix may hold numbers, after a corner that is blank or a heading.
    const corner = cells.text(row, names[0]);
    const isCorner = corner === "" ? names.length === 1 : headingOf(corner)?.fit === "exact";
    const isWider = cells.kind(row, columns[columns.length - 1].at + 1) === FIGURE;
    if (isAfterGap && last > header.row && (isCorner || isWider)) break;
    if (isAfterGap && last > header.row) runs.push([]);
    last = row;
    if (!isSubtotal(row)) runs[runs.length - 1].push(row);
  }
  return runs.filter((run, k) => k === 0 || run.length > 0);
}

/** The rows of a list that are routes, and the last row that belongs to it, which may be its total. */
export function routeRows(
  cells: Cells,
  header: Header,
  { columns: ends, joint }: Ends,
): { rows: Int32Array; last: number } {
  const [{ columns }, end] = [header, endOf(cells, header)];
  const [fromAt, toAt] = ends.map(({ at }) => at);
  const others = columns.filter((column) => !ends.includes(column));
  const [rows, isSubtotal] = [new Int32Array(Math.max(0, end - header.row)), subtotalTest(cells, columns)];
  let [count, last, lastSum, isBroken, wasHeaded] = [0, header.row, header.row, false, false];

  function namesOn(row: number): string[] {
    const parts = joint
      ? cells.text(row, fromAt).split(JOINTS[joint])
      : [cells.text(row, fromAt), cells.text(row, toAt)];
    return parts.length === 2 ? parts.map((part) => part.trim()) : [cells.text(row, fromAt), ""];
  }
  /** Whether a column adds up the rows before it that share their first or their second end, or all since the last sum. */
  function isSummed(row: number): boolean {
    const latest = namesOn(rows[count - 1]);
    const groups = [0, 1].map((side) => (k: number) => namesOn(rows[k])[side] === latest[side]);
    return others.some(
      ({ at }) =>
        cells.sumsUp(ROWS, row, at) ||
        [...groups, (k: number) => rows[k] > lastSum].some((isIn) => {
          let [total, k] = [0, count - 1];
          for (; k >= 0 && cells.number(row, at) > 0 && isIn(k); k--) total += cells.number(rows[k], at) || 0;
          return count - k > 2 && Math.abs(total - cells.number(row, at)) < 1e-6 * total;
        }),
    );
  }
  /** "Total" or "Bremen total", but a customer may be called Total Lubricants. */
  function isSum(row: number, names: string[]): boolean {
    const [latest, headings] = [namesOn(rows[count - 1]), names.map(headingOf)];
    const isOfGroup = names.some(
      (name, k) => headings[k]?.isTotal && latest.some((own) => own !== "" && own !== name && name.includes(own)),
    );
    const isPlain = headings.some((heading) => saysExactly(heading, "sum", "average"));
    const isRoute = !names.includes("") && (joint ?? cells.kind(row, toAt) === cells.kind(rows[0], toAt));
    if (isRoute) return (isPlain || isOfGroup) && isSummed(row);
    if (isOfGroup || headings.some((heading) => heading?.fit === "exact" && isAboutFigures(heading))) return true;
    if (headings.some((heading) => heading?.isTotal || says(heading, "average"))) return isSummed(row);
    return (
      others.some(({ at }) => cells.sumsUp(ROWS, row, at)) ||
      (names.every((name, k) => name === "" || name === latest[k]) && isSummed(row))
    );
  }
  /** After a break, the ends must be of the kind that they were. After the header once more, no route may come again. */
  function goesOn(row: number, names: string[]): boolean {
    const isAlike = ends.every(({ at }) => (cells.kind(row, at) === LABEL) === (cells.kind(rows[0], at) === LABEL));
    const isNew = (): boolean => {
      const own = spellingOf(names.join());
      return rows.subarray(0, Math.min(count, 5000)).every((other) => spellingOf(namesOn(other).join()) !== own);
    };
    return count === 0 || (isAlike && (!wasHeaded || isNew()));
  }

  /** For each of the grid's texts: 1 once it is known as a plain name, and 2 as one that may be more. */
  const seen = new Uint8Array(cells.grid.texts.length);
  function isPlainName(row: number, at: number): boolean {
    const id = cells.textIdOn(ROWS, row, at);
    if (id < 0) return cells.kind(row, at) !== EMPTY && cells.kind(rows[0], at) === FIGURE;
    if (seen[id] === 0) {
      const [text, heading] = [cells.text(row, at), headingOf(cells.text(row, at))];
      const isOdd =
        text === "" || heading?.fit === "exact" || heading?.isTotal || ends.some((one) => one.text === text);
      seen[id] = isOdd || (joint && namesOn(row).includes("")) ? 2 : 1;
    }
    return seen[id] === 1;
  }

  for (let row = header.row + 1; row < end && row - last <= LONGEST_BREAK; row++) {
    if (isBroken || !isPlainName(row, fromAt) || !isPlainName(row, toAt)) {
      const [names, hasFigure] = [namesOn(row), others.some(({ at }) => isFilled(cells.kind(row, at)))];
      const named = names.filter(Boolean).length;
      const isRepeat = count > 0 && isRepeatOf(cells, row, columns);
      const heads = ({ at }: Line): boolean =>
        cells.kind(row, at) === LABEL && isAboutFigures(headingOf(cells.text(row, at)));
      if (
        !isRepeat &&
        !hasFigure &&
        named > 0 &&
        (startsTable(cells, row, columns, [fromAt, toAt]) || (isBroken && others.some(heads)))
      )
        break;
      if (isRepeat || named === 0 || (named === 1 && !hasFigure)) {
        [isBroken, wasHeaded] = [true, wasHeaded || isRepeat];
        continue;
      }
      if (hasFigure && count > 0 && isSum(row, names)) {
        // A setting may follow the list, and is no part of it.
        const isSetting = says(headingOf(names[0]), ...rolesFor("setting"), "tariff", "rule");
        [last, lastSum, isBroken] = [isSetting ? last : row, row, true];
        continue;
      }
      // After a break, routes without a figure or a name go on only if a whole one follows.
      const isWhole = (one: number): boolean =>
        !namesOn(one).includes("") && others.some(({ at }) => isFilled(cells.kind(one, at)));
      let whole = row;
      while (isBroken && !isWhole(whole) && namesOn(whole).some((name) => name && headingOf(name)?.fit !== "exact"))
        whole++;
      if (isBroken && !(isWhole(whole) && goesOn(whole, namesOn(whole)))) break;
    }
    last = row;
    if (!isSubtotal(row)) rows[count++] = row;
    isBroken = wasHeaded = false;
  }
  return { rows: rows.slice(0, count), last };
}
