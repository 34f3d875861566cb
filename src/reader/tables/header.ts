// The heading row of a tidy table, of one or two lines.
import { headingOf, isAboutFigures, PLACES, says, saysExactly } from "../../roles/heading.ts";
import { headed, twoLines, type Headed, type Line } from "../blocks/block.ts";
import { REACH } from "../blocks/cut.ts";
import { countFrom, EMPTY, FIGURE, LABEL, type Cells } from "../sheet/cells.ts";
import { signOf } from "../sheet/marks.ts";

const WIDEST = 200;

export interface Header {
  /** The lower one, if there are two. */
  readonly row: number;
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
  return countFrom(first, last - first + 1);
}

/** The next row is no record, but the rest of the headings: it has no figure, and no name under any heading of places. */
function goesOn(cells: Cells, row: number, run: readonly number[]): boolean {
  const below = run.map((at) => ({
    above: headed(cells.text(row, at)),
    ...headed(cells.text(row + 1, at)),
    kind: cells.kind(row + 1, at),
  }));
  const isWord = ({ above, text, heading }: (typeof below)[number]): boolean =>
    text !== "" &&
    (heading?.fit === "exact" || heading?.fit === "unit" || headingOf(`${above.text} ${text}`)?.fit === "exact");
  return (
    below.every((one) => one.kind !== FIGURE && (one.text === "" || !namesPlaces(one.above) || isWord(one))) &&
    (below.some(isWord) || below.some(({ above, text }) => text === "" && namesPlaces(above))) &&
    run.some((at) => cells.kind(row + 2, at) === FIGURE) &&
    // A record may lack its name, but then no heading above it is missing.
    (below.some(isWord) || below.some(({ above }) => above.text === ""))
  );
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
  // One text over the first column is a title.
  const above = run.filter((at) => cells.kind(row - 1, at) === LABEL);
  const hasUpper =
    run.every((at) => cells.kind(row - 1, at) !== FIGURE) && (isDouble || above.some((at) => at > run[0]));
  let merged = "";
  const columns = run.map((at): Line => {
    const lower = cells.text(row, at);
    const upper = hasUpper && (at > run[0] || above.length > 1 || lower === "") ? cells.text(row - 1, at) : "";
    merged = upper || merged;
    const text = joined(upper, merged, lower);
    return { at, name: text, ...headed(text), sign: signOf(cells.text(row + 1, at - 1)) };
  });
  return { row, columns };
}

/** The nearest text over a table that speaks of figures, or else its sheet's name if that does. */
export function titleOver(cells: Cells, { row, columns }: Header, isAlone: boolean): Headed {
  for (let above = row - 1; above > row - REACH; above--) {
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
