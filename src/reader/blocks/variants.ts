// Further ways to label a block, where the plainest may not be the one that is meant.
import { headingOf, saysExactly } from "../../roles/heading.ts";
import { across, AXES, COLUMNS, EMPTY, isLabel, LABEL, ROWS } from "../sheet/cells.ts";
import { headed, labelled, labelZone, positions, type Block, type Line } from "./block.ts";
import { isMarginHeading, type Patch } from "./cut.ts";

const patchOf = ({ lines }: Block): Patch => [positions(lines[ROWS]), positions(lines[COLUMNS])];

/** As a pivot table has them: each outer label once, and beside it the same inner ones again and again. */
export function withLevels(block: Block): Block {
  const { cells, lines, namesAt } = block;
  const [inner, rows] = [lines[COLUMNS][0].at - 1, positions(lines[ROWS])];
  const outer = inner - 1;
  if (rows.length < 2 || !isLabel(cells.kind(rows[0], outer)) || cells.kind(rows[1], outer) !== EMPTY) return block;
  const [outers, inners] = [outer, inner].map((column) => rows.map((row) => cells.text(row, column)));
  const groups = outers.filter(Boolean);
  const isCrossed = groups.length === 1 ? isMarginHeading(groups[0]) : 2 * new Set(inners).size <= inners.length + 1;
  if (!isCrossed || inners.includes("") || inners.some((text) => saysExactly(headingOf(text), "sum"))) return block;
  let name = "";
  const own = lines[ROWS].map((line, k) => ({
    ...line,
    ...headed((name = outers[k] || name)),
    name,
    level: inners[k],
  }));
  return { ...block, lines: [own, lines[COLUMNS]], namesAt: [outer, namesAt[COLUMNS]], levelAt: inner };
}

const withColumns = (block: Block, columns: Line[], header: number, offsets: Block["offsets"]): Block => ({
  ...block,
  lines: [block.lines[ROWS], columns],
  namesAt: [block.namesAt[ROWS], header],
  offsets,
});

/** Some exports leave out the corner cell, so that each name stands one column before its figures. */
export function withoutCorner(block: Block): Block[] {
  const { cells, lines, namesAt } = block;
  const [header, columns] = [lines[ROWS][0].at - 1, lines[COLUMNS]];
  const isShifted =
    namesAt[ROWS] === columns[0].at - 1 &&
    cells.kind(header, columns[columns.length - 1].at) === EMPTY &&
    columns.every(({ at }) => cells.kind(header, at - 1) === LABEL);
  const named = columns.map(({ at }) => ({
    at,
    name: cells.text(header, at - 1),
    ...headed(cells.text(header, at - 1)),
  }));
  return isShifted ? [withColumns(block, named, header, { names: -1, figures: 0 })] : [];
}

/** A tableau that was worked by hand has two cells for each route: a quantity and a cost, in either order. */
export function withPairs(block: Block): Block[] {
  const { cells, lines } = block;
  const [header, columns] = [lines[ROWS][0].at - 1, lines[COLUMNS]];
  const pairs = columns.length >> 1;
  const isPaired = columns
    .slice(0, 2 * pairs)
    .every(({ at }, k) => at === columns[0].at + k && (cells.kind(header, at) === LABEL) === (k % 2 === 0));
  const named = columns.flatMap(({ at }, k) =>
    k % 2 === 0 ? { at, name: cells.text(header, at), ...headed(cells.text(header, at)) } : [],
  );
  return isPaired && pairs > 1 ? [0, 1].map((figures) => withColumns(block, named, header, { names: 0, figures })) : [];
}

/** The block again for each further column of text before its figures, such as a code, with the names from there. */
export function renamings(block: Block): Block[] {
  const [{ region, cells, namesAt }, patch] = [block, patchOf(block)];
  const others = labelZone(cells, patch, ROWS).filter((column) => column !== namesAt[ROWS]);
  return others.map((column) => labelled(region, cells, patch, [column, namesAt[COLUMNS]]));
}

/** The block again with its first row or column of figures as names, where it has none: they may be postcodes. */
export function withNumberNames(block: Block): Block[] {
  const { region, cells, lines, namesAt } = block;
  const [rows, columns] = patchOf(block);
  const may = AXES.map((axis) => namesAt[axis] === undefined && lines[across(axis)].length > 2);
  return [
    [true, true],
    [true, false],
    [false, true],
  ]
    .filter((takes) => AXES.every((axis) => may[axis] || !takes[axis]))
    .map(([inRows, inColumns]) =>
      labelled(
        region,
        cells,
        [rows.slice(Number(inColumns)), columns.slice(Number(inRows))],
        [inRows ? columns[0] : namesAt[ROWS], inColumns ? rows[0] : namesAt[COLUMNS]],
      ),
    );
}
