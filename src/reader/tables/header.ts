// The heading row of a tidy table, of one or two lines.
import { headingOf, isAboutFigures, PLACES, says, saysExactly } from "../../roles/heading.ts";
import { headed, twoLines, type Headed, type Line } from "../blocks/block.ts";
import { REACH } from "../blocks/cut.ts";
import { countFrom, EMPTY, FIGURE, LABEL, type Cells } from "../sheet/cells.ts";
import { signOf } from "../sheet/marks.ts";
import { isClosingWord } from "../sheet/status.ts";

/** Anything wider is a matrix. */
export const WIDEST = 200;
/** So many rows of a last column without a heading are searched for a status. */
const SEARCHED_ROWS = 1000;

export interface Header {
  /** The lower one, if there are two. */
  readonly row: number;
  readonly isDouble: boolean;
  readonly columns: readonly Line[];
}

export const namesPlaces = ({ heading }: Headed): boolean =>
  saysExactly(heading, ...PLACES) || (saysExactly(heading, "code") && heading?.place !== undefined);

/** The columns side by side with `column`, up to a blank one or the edge of an Excel table. */
function runAround(cells: Cells, row: number, column: number, depth = 2): number[] {
  const bounds = cells.grid.tables?.find(
    ({ box }) => box.top === row && column >= box.left && column < box.left + box.columns,
  )?.box;
  const isUsed = (at: number): boolean =>
    bounds
      ? at >= bounds.left && at < bounds.left + bounds.columns
      : countFrom(row, depth).some((one) => cells.kind(one, at) !== EMPTY);
  let [first, last] = [column, column];
  while (isUsed(first - 1) && column - first < WIDEST) first--;
  while (isUsed(last + 1) && last - first < WIDEST) last++;
  const closes = (one: number): boolean =>
    cells.kind(one, last) !== EMPTY && cells.kind(one, last + 1) !== EMPTY && isClosingWord(cells.text(one, last + 1));
  return countFrom(first, last - first + 1 + Number(!bounds && countFrom(row, SEARCHED_ROWS).some(closes)));
}

/** An error value may as well stand for a heading. */
export const isFigure = (cells: Cells, row: number, column: number): boolean =>
  cells.kind(row, column) === FIGURE && !cells.isError(row, column);

/** The next row is no record, but the rest of the headings: it has no figure, and no name under any heading of places. */
function goesOn(cells: Cells, row: number, run: readonly number[]): boolean {
  const above = run.map((at) => headed(cells.text(row, at)));
  const below = run.map((at) => headed(cells.text(row + 1, at)));
  // Years tell two columns with one heading apart.
  const isYear = (k: number): boolean =>
    /^20\d\d$/.test(below[k].text) && [k - 1, k + 1].some((other) => /^20\d\d$/.test(below[other]?.text ?? ""));
  const isWord = ({ text, heading }: Headed, k: number): boolean =>
    text !== "" &&
    (heading?.fit === "exact" ||
      heading?.fit === "unit" ||
      isYear(k) ||
      headingOf(`${above[k].text} ${text}`)?.fit === "exact");
  const fits = (one: Headed, k: number): boolean =>
    (!isFigure(cells, row + 1, run[k]) || isYear(k)) && (one.text === "" || !namesPlaces(above[k]) || isWord(one, k));
  // A record may lack its name, but then it has a figure.
  const lacksName = below.some(({ text }, k) => text === "" && namesPlaces(above[k]));
  return below.every(fits) && (below.some(isWord) || lacksName) && run.some((at) => cells.kind(row + 2, at) === FIGURE);
}

/** "Demand" over "Jan" is one heading too, and its cell may be merged over several columns. */
function joined(upper: string, merged: string, lower: string): string {
  const [whole, own] = [lower === "" ? upper : twoLines(upper, lower, lower), headingOf(lower)];
  if (whole !== undefined) return whole;
  const isMute =
    !own || (own.fit === "partial" && says(own, "period", "product")) || own.fit === "unit" || says(own, "quantity");
  return isMute && isAboutFigures(headingOf(merged)) && headingOf(merged)?.fit === "exact"
    ? `${merged} ${lower}`
    : lower;
}

export function headerAt(cells: Cells, top: number, column: number): Header {
  const isDouble = goesOn(cells, top, runAround(cells, top, column));
  const row = top + Number(isDouble);
  const run = runAround(cells, top, column, 2 + Number(isDouble));
  // One text over the first column is a title, unless it is half of that column's heading.
  const above = run.filter((at) => cells.kind(row - 1, at) === LABEL);
  const [corner, own] = [row - 1, row].map((one) => cells.text(one, run[0]));
  const isHalf =
    isFigure(cells, row + 1, run[0]) && !namesPlaces(headed(own)) && twoLines(corner, own, own) !== undefined;
  const hasUpper =
    !run.some((at) => isFigure(cells, row - 1, at)) && (isDouble || isHalf || above.some((at) => at > run[0]));
  let merged = "";
  const columns = run.map((at): Line => {
    const lower = cells.text(row, at);
    const upper =
      hasUpper && (at > run[0] || isHalf || above.length > 1 || lower === "") ? cells.text(row - 1, at) : "";
    merged = upper || merged;
    const text = joined(upper, merged, lower);
    return { at, name: text, ...headed(text), sign: signOf(cells.text(row + 1, at - 1)) };
  });
  return { row, isDouble: isDouble && above.length > 1, columns };
}

/** The nearest text over a table that speaks of figures, or else its sheet's name if that does. */
export function titleOver(cells: Cells, { row, isDouble, columns }: Header, isAlone: boolean): Headed {
  for (let above = row - 1 - Number(isDouble); above > row - REACH; above--) {
    if (columns.some(({ at }) => cells.kind(above, at) === FIGURE)) break;
    const title = columns.map(({ at }) => headed(cells.text(above, at))).find(({ heading }) => isAboutFigures(heading));
    if (title) return title;
  }
  const [corner, sheet] = [columns[0], headed(cells.area.sheet)];
  const isTelling = ({ heading }: Headed): boolean =>
    isAboutFigures(heading) && !says(heading, "sum", "code", "period", "product", "mode", "status", "quantity");
  if (isTelling(corner) && cells.kind(row + 1, corner.at) === LABEL) return headed(corner.text);
  return isAlone && isTelling(sheet) ? sheet : { text: "" };
}
