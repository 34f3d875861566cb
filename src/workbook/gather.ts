// Reads the cells that a setup needs. The rest of the workbook gets a glance, and is read if the reader asks for it.
import { cellCount, contains, isSameArea, type Area } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Input, Region } from "../reader/input.ts";
import type { InputFormats } from "../report/formats.ts";
import { checkSize, partsOf, readsOf, scopeOf, type Scope, type Setup } from "./scope.ts";
import type { CellSource, Task } from "./workbook.ts";

/** A glance takes in a sheet's first cells: enough for its headings and some names. */
const [GLANCE_CELLS, GLANCE_COLUMNS, SMALLEST_GLANCE] = [2000, 40, 400];
/** With many sheets, each gets less. */
const ALL_GLANCES = 60_000;

export interface Effort extends Pick<Input, "asksFirst" | "isFinal"> {
  /** So many cells of other sheets may be looked through in full, the small sheets first. */
  readonly searched?: number;
  /** Beyond so many cells to read, TooMuch is thrown. */
  readonly most?: number;
}

export class TooMuch extends Error {
  constructor(
    readonly cells: number,
    readonly area?: Area,
  ) {
    super(`${cells} cells`);
  }
}

function glancesAt({ others }: Scope, searched: number): Area[] {
  const cells = Math.max(SMALLEST_GLANCE, Math.min(GLANCE_CELLS, ALL_GLANCES / others.length));
  const whole = new Set<Area>();
  for (const { area } of others.toSorted((a, b) => cellCount(a.area) - cellCount(b.area)))
    if ((searched -= cellCount(area)) >= 0 || cellCount(area) <= cells) whole.add(area);
  return others.map(({ area }) => {
    const columns = Math.min(area.columns, GLANCE_COLUMNS);
    return whole.has(area) ? area : { ...area, columns, rows: Math.min(area.rows, Math.floor(cells / columns)) };
  });
}

/** Does work that needs the reader, again with more cells each time that it asks for them. */
export async function withInput<Result>(
  source: CellSource,
  setup: Setup,
  { searched = 0, most = Infinity, ...flags }: Effort,
  begin: () => Task,
  m: Messages,
  work: (input: Input) => Result | Promise<Result>,
): Promise<Result> {
  let task = begin();
  const scope = await scopeOf(source, setup, m);
  let cellsRead = 0;
  async function readAll(areas: readonly Area[]): Promise<Grid[]> {
    const total = areas.reduce((sum, area) => sum + cellCount(area), 0);
    if ((cellsRead += total) > most) throw new TooMuch(cellsRead, scope.regions[0]?.area);
    const grids: Grid[] = [];
    let done = 0;
    for (const area of areas) {
      const onProgress = (share: number): void => task.onProgress?.((done + share * cellCount(area)) / total);
      grids.push(await source.read(area, { ...task, onProgress }));
      done += cellCount(area);
    }
    return grids;
  }

  const grids = await readAll(readsOf(scope));
  const glances = await source.glance(glancesAt(scope, searched), task);
  let regions: Region[] = [
    ...scope.regions.map(({ area, standing }, k) => ({ area, standing, grid: grids[k] })),
    ...scope.others.map(({ area, standing }, k) => ({
      area: glances[k].area,
      standing,
      grid: glances[k],
      unread: area,
    })),
  ];
  const { selection, decimal, hubs, maximize, addUp, assignment, rows, columns, given, answers, reading } = setup;
  const choices = scope.choices.map(({ choice, context }) => ({
    ...choice,
    grid: context && grids.find(({ area }) => contains(area, context)),
  }));
  const focus = selection && cellCount(selection) === 1 ? selection : undefined;
  for (;;) {
    task.signal.throwIfAborted();
    let unread;
    try {
      return await work({
        regions,
        choices,
        focus,
        decimal,
        hubs,
        maximize,
        addUp,
        assignment,
        rows,
        columns,
        given,
        answers,
        reading,
        ...flags,
      });
    } catch (error) {
      unread = error instanceof UserError && error.complaint.unread;
      if (!unread) throw error;
    }
    task = begin();
    for (const whole of unread) {
      const parts = await partsOf(source, whole);
      for (const area of parts) checkSize(area, m);
      const read = await readAll(parts);
      regions = regions.flatMap((region) =>
        region.unread && isSameArea(region.unread, whole)
          ? read.map((grid) => ({ area: grid.area, grid, standing: region.standing }))
          : [region],
      );
    }
  }
}

export async function formatsAt(
  source: CellSource,
  { cost, quantity }: { cost?: Area; quantity?: Area },
): Promise<InputFormats> {
  const formats = await Promise.all([cost, quantity].map(async (cell) => cell && source.formatOf(cell)));
  return { cost: formats[0], quantity: formats[1] };
}
