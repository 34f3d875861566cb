// Ranges that the user gave a role, where they are not just an item that was found anyway.
import { isSameArea, type Area } from "../../cells/area.ts";
import type { Grid } from "../../cells/grid.ts";
import { UserError, type Choice } from "../../cells/user-error.ts";
import { says, saysExactly } from "../../roles/heading.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import { areaOf, labelled, positions, type Block, type Line } from "../blocks/block.ts";
import type { Context } from "../context.ts";
import type { Region } from "../input.ts";
import { rangeOf } from "../reading/range.ts";
import { across, AXES, COLUMNS, countFrom, EMPTY, FIGURE, LABEL, ROWS, type Axis, type Cells } from "../sheet/cells.ts";
import { scan, type Scan } from "../tables/scan.ts";
import { stripOf } from "../tables/strip.ts";
import type { Item, PlaceItem, RouteItem, RouteTable } from "./item.ts";
import { joinByName, sideOn, type Places } from "./join.ts";
import { furtherKeys, onLine } from "./lines.ts";
import { blockSide, matrixTable } from "./route-tables.ts";
import { share, type Side } from "./side.ts";

/** A chosen range as a block of exactly its figures. */
export interface Chosen {
  readonly choice: Choice & { readonly role: Role; readonly area: Area };
  readonly block: Block;
  /** What the range holds, if the user took a whole table. */
  readonly whole?: Scan;
}

const linesIn = ({ top, left, rows, columns }: Area, axis: Axis): number[] =>
  axis === ROWS ? countFrom(top, rows) : countFrom(left, columns);

/** The area's lines, less a first one that is mostly text: the user took the names or the heading along. */
function figureLines(cells: Cells, area: Area, axis: Axis): number[] {
  const [lines, crosses] = [linesIn(area, axis), linesIn(area, across(axis))];
  const count = (kind: number): number =>
    crosses.filter((cross) => cells.kindOn(axis, lines[0], cross) === kind).length;
  return lines.length > 1 && count(LABEL) > count(FIGURE) ? lines.slice(1) : lines;
}

/** In a whole table of places, the line that holds the role. */
function lineIn(context: Context, { blocks }: Scan, role: Role, area: Area): Block {
  const terms = [role, ROLES[role].alias ?? role];
  const narrow = (block: Block, axis: Axis, line: Line | undefined): Block[] =>
    line ? [{ ...block, lines: axis === ROWS ? [[line], block.lines[COLUMNS]] : [block.lines[ROWS], [line]] }] : [];
  const each = (find: (lines: readonly Line[]) => Line | undefined): Block[] =>
    blocks.flatMap((block) => AXES.toReversed().flatMap((axis) => narrow(block, axis, find(block.lines[axis]))));
  const [found] = [
    ...each((lines) => lines.find(({ heading }) => saysExactly(heading, ...terms))),
    ...each((lines) => lines.find(({ heading }) => says(heading, ...terms))),
    ...each((lines) => (lines.length === 1 ? lines[0] : undefined)),
  ];
  if (!found) throw new UserError(context.m.reader.notALine(context.where(area), role), { area });
  return found;
}

export function chosenRange(context: Context, choice: Choice, role: Role, area: Area, grid: Grid): Chosen {
  const cells = context.book.cellsOf(grid);
  const region: Region = { area, grid, standing: "elsewhere" };
  let block = labelled(region, cells, [figureLines(cells, area, ROWS), figureLines(cells, area, COLUMNS)]);
  const isThin = block.lines.some(({ length }) => length === 1);
  const isOfPlaces = !ROLES[role].keys.includes("route");
  const hasText = !isSameArea(areaOf(block), area) || cells.kind(area.top + area.rows - 1, area.left) === LABEL;
  const whole = !isThin && (isOfPlaces || hasText) ? scan(context.book, region) : undefined;
  if (whole && isOfPlaces) block = lineIn(context, whole, role, area);
  return { choice: { ...choice, role, area: whole?.lists.length ? area : areaOf(block) }, block, whole };
}

const isSpacer = ({ cells, lines }: Block, axis: Axis, line: Line): boolean =>
  line.name === "" && lines[across(axis)].every(({ at }) => cells.kindOn(axis, line.at, at) === EMPTY);

/** Chosen costs as a matrix: without its blank lines, and then with them, as places whose routes are all closed. */
export function chosenTables(context: Context, { block, choice }: Chosen): RouteTable[] {
  const [rows, columns] = AXES.map((axis) => block.lines[axis].filter((line) => !isSpacer(block, axis, line)));
  const cores = [
    [rows, columns] as const,
    [rows, block.lines[COLUMNS]] as const,
    [block.lines[ROWS], columns] as const,
    block.lines,
  ];
  const sizes = cores.map((core) => core.map(({ length }) => length).join());
  return cores
    .filter((core, k) => core.every(({ length }) => length > 0) && sizes.indexOf(sizes[k]) === k)
    .map((core) => {
      const table = matrixTable(context, {
        block: { ...block, lines: core },
        core,
        margins: [undefined, undefined],
        sums: new Map(),
      });
      table.figures[0] = { ...table.figures[0], area: choice.area };
      return table;
    });
}

/** A chosen row or column goes by its names if they are those of places, and otherwise by position. */
function chosenLine(context: Context, { block, choice }: Chosen, places: Places): PlaceItem {
  const axis = block.lines[COLUMNS].length === 1 ? ROWS : COLUMNS;
  const [whole, [line]] = [stripOf(block, axis), block.lines[across(axis)]];
  const fitsOf = (count: number): Side[] =>
    places.sides
      .filter(({ at }) => at.length === count)
      .sort((a, b) => Number(b.axis === axis) - Number(a.axis === axis));
  const filled = positions(block.lines[axis].filter((entry) => !isSpacer(block, axis, entry)));
  const own = fitsOf(filled.length).length > 0 ? { ...whole, at: filled } : whole;
  const { strip, side, fits } = joinByName(context, whole, places) ?? {
    strip: own,
    side: sideOn(context, own, block.namesAt[axis]),
    fits: fitsOf(own.at.length),
  };
  const keys = furtherKeys(context, strip).filter(({ key }) => key !== "mode");
  return { ...onLine(context, strip, line, keys), area: choice.area, shape: "place", side, fits };
}

/** A chosen range for the routes of a table: by its names, or else in the shape of that table. */
function chosenRoutes(context: Context, { block, choice }: Chosen, table: RouteTable): RouteItem | undefined {
  const [{ region, cells, title }, { sides }, origin] = [block, table, table.figures.at(0)];
  const own = AXES.map((axis) => blockSide(context, block, axis, block.lines[axis]));
  const isNamed = (side: Side, axis: Axis): boolean => own[axis].naming !== undefined && share(own[axis], side);
  /** The range's lines that stand for a side's, which may have spacers between them. */
  function linesFor(side: Side, axis: Axis): ArrayLike<number> | undefined {
    const { at } = own[axis];
    if (at.length === side.at.length) return at;
    const isSameSize = at.length === (axis === ROWS ? origin?.area.rows : origin?.area.columns);
    return isSameSize ? Array.from(side.at, (line) => at[line - side.at[0]]) : undefined;
  }
  function itemOn(
    on: readonly Side[],
    axes: readonly [Axis, Axis],
    rows?: ArrayLike<number>,
    columns?: ArrayLike<number>,
  ): RouteItem | undefined {
    const range = rows && columns && rangeOf(cells.area.sheet, [rows, columns]);
    const { text, heading } = axes[0] === axes[1] ? block.lines[COLUMNS][0] : title;
    const keys = on.every((side, k) => side === sides[k]) ? (origin?.keys ?? []) : [];
    return (
      range && {
        shape: "route",
        region,
        cells,
        text,
        heading,
        range,
        area: choice.area,
        sides: [on[0], on[1]],
        axes,
        keys,
      }
    );
  }
  const isAcross = sides.every((side, k) => isNamed(side, across(k as Axis)) && !isNamed(side, k as Axis));
  if (isAcross) return itemOn(own.toReversed(), [COLUMNS, ROWS], own[ROWS].at, own[COLUMNS].at);
  if (!table.block && own[COLUMNS].at.length === 1)
    return itemOn(sides, [ROWS, ROWS], linesFor(sides[0], ROWS), own[COLUMNS].at);
  const on = AXES.map((axis) => (isNamed(sides[axis], axis) ? own[axis] : sides[axis]));
  const [rows, columns] = AXES.map((axis) =>
    on[axis] === own[axis] ? own[axis].at : table.block && linesFor(sides[axis], axis),
  );
  return itemOn(on, [ROWS, COLUMNS], rows, columns);
}

/** The item for a chosen range that is none of those found, and for routes the table that it is about. */
export function chosenItem(
  context: Context,
  chosen: Chosen,
  places: Places,
  tables: readonly RouteTable[],
): [Item, RouteTable?] | UserError {
  const { choice, block } = chosen;
  const [{ keys }, { region, cells, lines }, { area }] = [ROLES[choice.role], block, choice];
  if (keys.includes("setting") && area.rows * area.columns === 1)
    return [{ shape: "setting", region, cells, text: lines[ROWS][0].text, area, range: [area], keys: [] }];
  for (const table of keys.includes("route") ? tables : []) {
    const item = chosenRoutes(context, chosen, table);
    if (item) return [item, table];
  }
  const { m, where } = context;
  if (keys.includes("place") && lines.some(({ length }) => length === 1)) return [chosenLine(context, chosen, places)];
  const { rows, columns } = tables[0].figures.at(0)?.area ?? tables[0].area;
  return new UserError(m.reader.wrongShape(where(area), rows, columns, choice.role), { area });
}
