// From the ranges that the user chose to the cells that the reader needs.
import { cellCount, intersect, isSameArea, SHEET_COLUMNS, SHEET_ROWS, widen, type Area } from "../cells/area.ts";
import { MAX_CELLS, type DecimalMark, type Grid } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { InputFormats } from "../report/formats.ts";
import { MAX_ROUTES } from "../solver/limits.ts";
import { PARTS, type Input, type Part, type Picked } from "../table/table.ts";
import type { CellSource, Task } from "./workbook.ts";

/** Around a single cell the whole sheet is searched while it is this small, since a table may have gaps. */
const SMALL_SHEET = 250_000;
/** How far before a picked range its names may stand. */
const NAME_REACH = 4;

/** What the user chose. It is stored in workbooks, so its fields stay. */
export interface Setup {
  readonly selection?: Area;
  readonly ranges?: Partial<Record<Part, Area>>;
  readonly decimal?: DecimalMark;
  readonly hubs?: boolean;
}

interface Wanted {
  readonly area: Area;
  /** With the cells around it. */
  readonly context: Area;
}

export interface Scope {
  readonly setup: Setup;
  readonly selection?: Wanted;
  readonly picked: readonly (readonly [Part, Wanted])[];
  /** The areas to read. */
  readonly reads: readonly Area[];
}

const contains = (outer: Area, inner: Area): boolean =>
  outer.sheet === inner.sheet && isSameArea(intersect(inner, outer) ?? outer, inner);

async function selectionScope(source: CellSource, selection: Area): Promise<Wanted | undefined> {
  const used = await source.usedArea(selection.sheet);
  if (!used) return undefined;
  const around =
    cellCount(selection) > 1 ? selection : cellCount(used) <= SMALL_SHEET ? used : await source.regionAround(selection);
  const area = intersect(around, used);
  return area && { area, context: intersect(widen(area, 0, 1), used) ?? area };
}

async function pickedScope(source: CellSource, range: Area): Promise<Wanted> {
  // Other ranges keep their blank cells, which stand for closed routes or no limits.
  const isWhole = range.rows === SHEET_ROWS || range.columns === SHEET_COLUMNS;
  const used = await source.usedArea(range.sheet);
  const area = isWhole ? ((used && intersect(range, used)) ?? { ...range, rows: 1, columns: 1 }) : range;
  return { area, context: widen(area, NAME_REACH, 1) };
}

/** Works out what to read, and refuses what is too large before any cell is read. */
export async function scopeOf(source: CellSource, setup: Setup, m: Messages): Promise<Scope> {
  const selection = setup.selection && (await selectionScope(source, setup.selection));
  const picked: [Part, Wanted][] = [];
  for (const part of PARTS)
    if (setup.ranges?.[part]) picked.push([part, await pickedScope(source, setup.ranges[part])]);
  const wanted = [...(selection ? [selection] : []), ...picked.map(([, one]) => one)];
  for (const { area } of wanted) {
    // Names and margins take two lines each way, and a few more may be titles and notes.
    const routes = Math.max(0, area.rows - 10) * Math.max(0, area.columns - 10);
    if (cellCount(area) > MAX_CELLS || routes > MAX_ROUTES)
      throw new UserError(m.table.tooManyCells(cellCount(area), MAX_ROUTES), { area });
  }
  // A selection of the whole sheet already holds all that stands around a range on it.
  const isWholeSheet =
    selection && isSameArea(selection.area, (await source.usedArea(selection.area.sheet)) ?? selection.area);
  const isCovered = ({ area, context }: Wanted): boolean =>
    Boolean(selection && contains(selection.context, isWholeSheet ? area : context));
  const reads = wanted.filter((one) => one === selection || !isCovered(one)).map(({ context }) => context);
  return { setup, selection, picked, reads };
}

export const cellsIn = ({ reads }: Scope): number => reads.reduce((sum, area) => sum + cellCount(area), 0);

export async function gather(source: CellSource, scope: Scope, task: Task): Promise<Input> {
  const grids: Grid[] = [];
  let done = 0;
  for (const area of scope.reads) {
    const onProgress = (share: number): void => task.onProgress?.((done + share * cellCount(area)) / cellsIn(scope));
    grids.push(await source.read(area, { ...task, onProgress }));
    done += cellCount(area);
  }
  const withGrid = ({ area, context }: Wanted): Picked => ({
    area,
    grid: grids.find((grid) => isSameArea(grid.area, context)) ?? grids[0],
  });
  const { selection, decimal, hubs } = scope.setup;
  return {
    selection: scope.selection && withGrid(scope.selection),
    focus: selection && cellCount(selection) === 1 ? selection : undefined,
    picked: Object.fromEntries(scope.picked.map(([part, wanted]) => [part, withGrid(wanted)])),
    decimal,
    hubs,
  };
}

export async function formatsAt(
  source: CellSource,
  { cost, quantity }: { cost?: Area; quantity?: Area },
): Promise<InputFormats> {
  return { cost: cost && (await source.formatOf(cost)), quantity: quantity && (await source.formatOf(quantity)) };
}
