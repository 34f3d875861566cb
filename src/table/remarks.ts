// What the user should know about a reading: what was assumed, what was left out, what looks odd.
import { box, intersect, overlaps, type Area } from "../cells/area.ts";
import { AXES, COLUMNS, FIGURE, ROWS, spot } from "./cells.ts";
import { nameAreas, stripArea, stripOf, type Layout } from "./layout.ts";
import { indexNames, keyOf } from "./names.ts";
import { isNear } from "./own-margins.ts";
import { areaOf, type Panel } from "./panels.ts";
import type { Reader } from "./reader.ts";
import { EXTRA_OF } from "./route-extras.ts";
import type { Picked, Table } from "./table.ts";

const MOST_NAMED = 3;
const total = (values: Float64Array): number => Number(values.reduce((a, b) => a + b, 0).toPrecision(15));

/** The blocks, and the lines beside used ones, that play no part. */
export function findLeftOut(reader: Reader, layout: Layout, panels: readonly Panel[], used: readonly Area[]): Area[] {
  const isUsed = (area: Area): boolean => used.some((part) => overlaps(part, area));
  const ends = nameAreas(layout);
  const leftOut = panels.flatMap((panel) => {
    const whole = areaOf(panel);
    if (!isUsed(whole)) {
      const part = panel.title && panel.title !== "supply" && EXTRA_OF[panel.title];
      if (part) reader.remark(reader.m.table.constraintLeftOut(reader.where(whole), part), whole, true);
      return ends.some((area) => overlaps(area, whole)) ? [] : [whole];
    }
    const lines = AXES.flatMap((axis) => panel.lines[axis].map((line) => stripArea(stripOf(panel, axis, line))));
    return lines.filter((area) => !isUsed(area) && !ends.some((end) => overlaps(end, area)));
  });
  if (leftOut.length > 0) {
    const named = leftOut.slice(0, MOST_NAMED).map((area) => reader.where(area));
    reader.remark(reader.m.table.leftOut(named, leftOut.length - named.length), leftOut[0]);
  }
  return leftOut;
}

function checkCorner(reader: Reader, layout: Layout, table: Table): void {
  const { supply, demand } = layout;
  if (!supply?.inOrder || !demand?.inOrder || supply.cells !== demand.cells || supply.axis === demand.axis) return;
  const [row, column] = spot(supply.axis, supply.line.at, demand.line.at);
  const [area, value] = [supply.cells.cell(row, column), supply.cells.number(row, column)];
  const totals = [total(table.supply), total(table.demand)];
  if (Number.isNaN(value) || totals.some((sum) => isNear(value, sum))) return;
  reader.remark(reader.m.table.cornerDisagrees(reader.where(area), value, totals[0], totals[1]), area, true);
}

/** A table that has grown since its range was chosen would lose its new lines unnoticed. */
function checkEdges(reader: Reader, { area, grid }: Picked, used: readonly Area[]): void {
  const cells = reader.cellsOf(grid);
  const below = area.rows > 1 ? box(area.top + area.rows, area.left, 1, area.columns) : undefined;
  const beside = area.columns > 1 ? box(area.top, area.left + area.columns, area.rows, 1) : undefined;
  for (const [axis, edge] of [[ROWS, below] as const, [COLUMNS, beside] as const]) {
    const next = edge && intersect({ ...area, ...edge }, grid.area);
    if (!next || used.some((part) => overlaps(part, next))) continue;
    const [line, first, count] = axis === ROWS ? [next.top, next.left, next.columns] : [next.left, next.top, next.rows];
    const figures = Array.from({ length: count }, (_, k) => cells.kindOn(axis, line, first + k)).filter(
      (kind) => kind === FIGURE,
    );
    if (2 * figures.length > count && count > 1)
      reader.remark(reader.m.table.goesOn(reader.where(next), reader.where(area)), next, true);
  }
}

export function addRemarks(reader: Reader, layout: Layout, table: Table): void {
  const { table: words } = reader.m;
  const { supply, demand } = table.parts;
  if (!supply || !demand) reader.remark(words.assignment);
  else if (layout.assumed) reader.remark(words.marginsAssumed(reader.where(supply), reader.where(demand)), supply);
  if ("matrix" in layout && layout.sources === COLUMNS) reader.remark(words.transposed);
  checkCorner(reader, layout, table);
  for (const names of [table.sources, table.destinations]) {
    const index = indexNames(names);
    const twin = names.find((name, place) => index.get(keyOf(name)) !== place);
    if (twin !== undefined) reader.remark(words.sharedName(twin), undefined, true);
  }
  const range = reader.input.picked?.costs ?? reader.input.selection;
  if (range) checkEdges(reader, range, Object.values(table.parts));
  if (reader.allCells.some(({ grid }) => grid.hidden)) reader.remark(words.hidden, undefined, true);
  const guess = reader.allCells.find((cells) => cells.guess)?.guess;
  if (guess) reader.remark(words.decimalGuessed(guess.text, guess.value));
}
