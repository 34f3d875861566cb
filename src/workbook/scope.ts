// From what the user selected and chose to the cells that are worth reading.
import {
  box,
  cellCount,
  contains,
  halves,
  intersect,
  overlaps,
  SHEET_COLUMNS,
  SHEET_ROWS,
  widen,
  type Area,
} from "../cells/area.ts";
import { MAX_CELLS } from "../cells/grid.ts";
import { UserError, type Choice, type Decisions } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Input, Region } from "../reader/input.ts";
import { MAX_ROUTES } from "../solver/limits.ts";
import type { CellSource } from "./workbook.ts";

/** Around a single cell the whole sheet is searched while it is this small, since a table may have gaps. */
const SMALL_SHEET = 250_000;
/** So many empty rows or columns part a table from a stray cell. */
const WIDE_GAP = 100;
/** How far before a chosen range its names may stand. */
const NAME_REACH = 4;
/** A chosen column is read with its table while that has at most so many times its cells. */
const WIDEST_TABLE = 30;

/** What the user selected and decided. It is stored in workbooks. */
export interface Setup extends Decisions {
  /** One cell says where the costs are. Several are all that is used. */
  readonly selection?: Area;
  /** In place of a selection: the sheets that may hold the costs. */
  readonly sheets?: readonly string[];
  readonly given?: Input["given"];
  readonly reading?: Input["reading"];
}

export interface Wanted extends Pick<Region, "area" | "standing"> {
  /** With the cells around it. */
  readonly context: Area;
}

export interface Scope {
  readonly setup: Setup;
  /** What is read in any case. */
  readonly regions: readonly Wanted[];
  /** The rest of the workbook, which is glanced at. */
  readonly others: readonly Omit<Wanted, "context">[];
  /** For each choice, and the cells to read for it if no region holds them. */
  readonly choices: readonly { readonly choice: Choice; readonly context?: Area }[];
}

/** Cuts a used area at wide gaps, so that one far-off cell does not make a small table a vast one. */
export async function partsOf(source: CellSource, used: Area): Promise<Area[]> {
  if (cellCount(used) <= SMALL_SHEET) return [used];
  const cuts = [used.rows > 1 ? halves(used, "rows") : [], used.columns > 1 ? halves(used, "columns") : []].flat();
  const filled = await source.usedIn(cuts);
  for (let k = 0; k < filled.length; k += 2) {
    const [a, b] = filled.slice(k, k + 2);
    if (
      a &&
      b &&
      Math.max(
        b.top - a.top - a.rows,
        b.left - a.left - a.columns,
        a.top - b.top - b.rows,
        a.left - b.left - b.columns,
      ) >= WIDE_GAP
    )
      return [...(await partsOf(source, a)), ...(await partsOf(source, b))];
  }
  return [used];
}

/** Refuses what is too large before any cell is read. */
export function checkSize(area: Area, m: Messages): void {
  // Names and margins take two lines each way, and a few more may be titles and notes.
  const routes = Math.max(0, area.rows - 10) * Math.max(0, area.columns - 10);
  if (cellCount(area) > MAX_CELLS || routes > MAX_ROUTES)
    throw new UserError(m.reader.tooManyCells(cellCount(area), MAX_ROUTES), { area });
}

/** What is left of an area around a part of it: the columns at its sides, and the rows above and below it. */
function around(whole: Area, { top, left, rows, columns }: Area): Area[] {
  const [bottom, right] = [whole.top + whole.rows, whole.left + whole.columns];
  return [
    box(whole.top, whole.left, whole.rows, left - whole.left),
    box(whole.top, left + columns, whole.rows, right - left - columns),
    box(whole.top, left, top - whole.top, columns),
    box(top + rows, left, bottom - top - rows, columns),
  ].flatMap((strip) => intersect(whole, strip) ?? []);
}

/** The parts of the selection's sheet that are home, and the others. */
async function selectionScope(source: CellSource, selection: Area, used: Area): Promise<[home: Area[], rest: Area[]]> {
  if (cellCount(selection) > 1) {
    const area = intersect(selection, used);
    if (!area) return [[], []];
    const rest = contains(area, used) ? [] : cellCount(used) <= SMALL_SHEET ? [used] : around(used, area);
    return [await partsOf(source, area), rest];
  }
  const parts = await partsOf(source, used);
  const own = parts.find((part) => overlaps(part, selection));
  if (!own || cellCount(own) <= SMALL_SHEET)
    return [
      parts.filter((part) => cellCount(part) <= SMALL_SHEET),
      parts.filter((part) => cellCount(part) > SMALL_SHEET),
    ];
  const region = intersect(await source.regionAround(selection), own) ?? own;
  // A long list may be broken by blank rows, so on a narrow sheet the table's columns are taken to the end.
  const home = own.columns <= 2 * WIDEST_TABLE && region.rows > 1 ? own : region;
  return [[home], [...parts.filter((part) => part !== own), ...around(own, home)]];
}

export async function scopeOf(source: CellSource, setup: Setup, m: Messages): Promise<Scope> {
  const { selection, sheets: named = [] } = setup;
  const sheets = await source.sheets();
  function usedOn(name: string): Area | undefined {
    const sheet = sheets.find((one) => one.name === name);
    if (!sheet) throw new UserError(m.workbook.sheetGone(name));
    return sheet.used;
  }
  const standing = selection && cellCount(selection) > 1 ? "outside" : "elsewhere";
  const used = selection && usedOn(selection.sheet);
  const [homes, rest] = selection && used ? await selectionScope(source, selection, used) : [[], []];
  for (const area of named.flatMap((name) => usedOn(name) ?? [])) homes.push(...(await partsOf(source, area)));
  const regions: Wanted[] = homes.map((area) => ({
    area,
    standing: "home",
    context: intersect(widen(area, 0, 1), usedOn(area.sheet) ?? area) ?? area,
  }));

  const chosen = (setup.choices ?? []).map((choice): Choice => {
    const { area } = choice;
    // Other ranges keep their blank cells, which stand for closed routes or no limits.
    const isWhole = area && (area.rows >= SHEET_ROWS || area.columns >= SHEET_COLUMNS);
    const filled = area && choice.role !== "nothing" ? usedOn(area.sheet) : undefined;
    return isWhole && choice.role !== "nothing"
      ? { ...choice, area: (filled && intersect(area, filled)) ?? { ...area, rows: 1, columns: 1 } }
      : choice;
  });
  const ranges = chosen.flatMap(({ role, area }) => (area && role !== "nothing" ? [area] : []));
  const apart = sheets.filter(({ name }) => name !== selection?.sheet && !named.includes(name));
  const others: Omit<Wanted, "context">[] = [];
  // With nothing at home, there is nothing that another sheet could add to.
  const searched =
    homes.length + ranges.length === 0
      ? []
      : [
          ...rest.map((area) => ({ area, standing }) as const),
          ...apart.flatMap(({ used: area, isHidden }) =>
            area ? [{ area, standing: isHidden ? "outside" : standing } as const] : [],
          ),
        ];
  for (const one of searched) {
    const isChosen = ranges.some(
      (range) =>
        overlaps(range, one.area) && cellCount(one.area) <= Math.max(SMALL_SHEET, WIDEST_TABLE * cellCount(range)),
    );
    if (isChosen) regions.push({ ...one, context: one.area });
    else others.push(one);
  }
  for (const area of [...regions.map((region) => region.area), ...ranges]) checkSize(area, m);

  const choices = chosen.map((choice) => {
    const context = choice.area && choice.role !== "nothing" ? widen(choice.area, NAME_REACH, 1) : undefined;
    return { choice, context: context && (intersect(context, usedOn(context.sheet) ?? context) ?? context) };
  });
  return { setup, regions, others, choices };
}

/** The areas that are read in any case. */
export function readsOf({ regions, choices }: Scope): Area[] {
  const own = regions.map(({ context }) => context);
  return [
    ...own,
    ...choices.flatMap(({ context }) => (context && !own.some((area) => contains(area, context)) ? [context] : [])),
  ];
}
