// Ranges that the user gave a role, where they are not just a field that was found anyway.
import { contains, isSameArea, type Area } from "../../cells/area.ts";
import type { Grid } from "../../cells/grid.ts";
import { UserError, type Choice } from "../../cells/user-error.ts";
import { says } from "../../roles/heading.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import { areaOf, labelled, type Block, type Line } from "../blocks/block.ts";
import { across, AXES, COLUMNS, countFrom, EMPTY, FIGURE, LABEL, ROWS, type Axis, type Cells } from "../sheet/cells.ts";
import { scan, type Scan } from "../blocks/scan.ts";
import type { Context } from "../context.ts";
import type { Region } from "../input.ts";
import { labelsOf, share, type Field, type Labels, type PlaceField, type RouteField, type Table } from "./field.ts";
import { lineField, matrixTable } from "./matrix-table.ts";
import { labelsByName, type Places } from "./place-fields.ts";
import type { Sides } from "./route-fields.ts";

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
  const terms = role === "supply" || role === "throughput" ? ([role, "capacity"] as const) : [role];
  const narrow = (block: Block, axis: Axis, line: Line | undefined): Block[] =>
    line ? [{ ...block, lines: axis === ROWS ? [[line], block.lines[COLUMNS]] : [block.lines[ROWS], [line]] }] : [];
  const each = (find: (lines: readonly Line[]) => Line | undefined): Block[] =>
    blocks.flatMap((block) => [COLUMNS, ROWS].flatMap((axis) => narrow(block, axis as Axis, find(block.lines[axis]))));
  const [found] = [
    ...each((lines) => lines.find(({ heading }) => heading?.fit === "exact" && says(heading, ...terms))),
    ...each((lines) => lines.find(({ heading }) => says(heading, ...terms))),
    ...each((lines) => (lines.length === 1 ? lines[0] : undefined)),
  ];
  if (!found) throw new UserError(context.m.reader.notALine(context.where(area), role), { area });
  return found;
}

export function chosenRange(context: Context, choice: Choice, role: Role, area: Area, grid: Grid): Chosen {
  const cells = context.cellsOf(grid);
  const region: Region = { area, grid, standing: "elsewhere" };
  let block = labelled(region, cells, [figureLines(cells, area, ROWS), figureLines(cells, area, COLUMNS)]);
  const isThin = block.lines.some(({ length }) => length === 1);
  const isOfPlaces = !ROLES[role].keys.includes("route");
  const hasText = !isSameArea(areaOf(block), area) || cells.kind(area.top + area.rows - 1, area.left) === LABEL;
  const whole = !isThin && (isOfPlaces || hasText) ? scan(region, cells) : undefined;
  if (whole && isOfPlaces) block = lineIn(context, whole, role, area);
  return { choice: { ...choice, role, area: whole?.lists.length ? area : areaOf(block) }, block, whole };
}

const isSpacer = ({ cells, lines }: Block, axis: Axis, line: Line): boolean =>
  line.name === "" && lines[across(axis)].every(({ at }) => cells.kindOn(axis, line.at, at) === EMPTY);

/** Chosen costs as a matrix: without its blank lines, and then with them, as places whose routes are all closed. */
export function chosenTables(context: Context, { block, choice }: Chosen): Table[] {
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
      table.routeFields[0] = { ...table.routeFields[0], area: choice.area };
      return table;
    });
}

/** A chosen row or column goes by its names if they are those of places, and otherwise by position. */
function chosenLine(context: Context, { block }: Chosen, places: Places): PlaceField {
  const { cells, lines, namesAt } = block;
  const axis = lines[COLUMNS].length === 1 ? ROWS : COLUMNS;
  const [line] = lines[across(axis)];
  const named = labelsByName(context, block, axis, places);
  if (named) return lineField(block, line, named.labels);
  const filled = lines[axis].filter((entry) => !isSpacer(block, axis, entry));
  const fitsOf = (entries: readonly Line[]): Labels[] =>
    places.sides
      .filter(({ names }) => names.length === entries.length)
      .sort((a, b) => Number(b.axis === axis) - Number(a.axis === axis));
  const entries = fitsOf(filled).length > 0 ? filled : lines[axis];
  return {
    ...lineField(block, line, labelsOf(cells, axis, entries, namesAt[axis], context.names)),
    fits: fitsOf(entries),
  };
}

/** A chosen range for the routes of a table: by its names, or else in the shape of that table. */
function chosenRoutes(context: Context, { block, choice }: Chosen, table: Table, sides: Sides): RouteField | undefined {
  const { region, cells, title } = block;
  const origin = table.routeFields[0].area;
  const own = AXES.map((axis) => labelsOf(cells, axis, block.lines[axis], block.namesAt[axis], context.names));
  const field = { keys: "route", region, cells, ...title, area: choice.area } as const;
  const shifted = (side: Labels, axis: Axis): Labels | undefined => {
    const { at } = own[axis];
    if (at.length === side.at.length) return { ...side, at };
    const isSameSize = at.length === (axis === ROWS ? origin.rows : origin.columns);
    return isSameSize ? { ...side, at: Array.from(side.at, (line) => at[line - side.at[0]]) } : undefined;
  };
  const isNamed = (side: Labels, axis: Axis): boolean => own[axis].isNamed && share(own[axis], side);

  if (!table.block && own[COLUMNS].at.length === 1) {
    const [from, to] = sides.map((side) => shifted(side, ROWS));
    const { text, heading, at } = block.lines[COLUMNS][0];
    if (from && to) return { ...field, text, heading, sides: [from, to], column: at };
  }
  if (table.block) {
    const [from, to] = sides.map((side) => (isNamed(side, side.axis) ? own[side.axis] : shifted(side, side.axis)));
    const isAcross = sides.every((side) => isNamed(side, across(side.axis)) && !isNamed(side, side.axis));
    if (from && to && !isAcross) return { ...field, sides: [from, to] };
  }
  const axis = AXES.find((one) => isNamed(sides[0], one) && isNamed(sides[1], across(one)));
  return axis === undefined ? undefined : { ...field, sides: [own[axis], own[across(axis)]] };
}

/** The field for a chosen range that is none of those found. */
export function chosenField(
  context: Context,
  chosen: Chosen,
  places: Places,
  tables: readonly { table: Table; sides: Sides }[],
): Field | UserError {
  const { choice, block } = chosen;
  const { keys } = ROLES[choice.role];
  const { region, cells, lines } = block;
  if (keys.includes("setting") && choice.area.rows * choice.area.columns === 1)
    return { keys: "setting", region, cells, text: lines[ROWS][0].text, area: choice.area };
  for (const { table, sides } of keys.includes("route") ? tables : []) {
    const field = chosenRoutes(context, chosen, table, sides);
    if (field) return field;
  }
  if (keys.includes("place") && lines.some(({ length }) => length === 1)) return chosenLine(context, chosen, places);
  const { rows, columns } = tables[0].table.routeFields[0].area;
  return new UserError(context.m.reader.wrongShape(context.where(choice.area), rows, columns, choice.role), {
    area: choice.area,
  });
}

/** Whether a whole list was chosen as the costs, and this is it. */
export const isChosenList = ({ choice, whole }: Chosen, table: Table): boolean =>
  Boolean(whole?.lists.length) && !table.block && table.routeFields.some(({ area }) => contains(choice.area, area));
