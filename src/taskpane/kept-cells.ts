// What was read of the sheets around a table is kept until they change, so that moving the selection stays quick.
import { cellCount, fullAddress } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";
import type { BookData } from "../model/book.ts";
import type { Workbook } from "../workbook/workbook.ts";

/** About 20 MB. Beyond it, the oldest grids go. */
const MOST_CELLS = 2_000_000;

export interface KeepingWorkbook extends Workbook {
  /** Drops what is kept of one sheet, or of all. */
  forget(sheet?: string): void;
}

/** Keeps glances and the last Solver model. It learns of changes only while someone watches it. */
export function keepingCells(workbook: Workbook): KeepingWorkbook {
  const grids = new Map<string, Grid>();
  let model: { sheet: string; book: BookData } | undefined;
  /** What was being read while this went up may be out of date already. */
  let changes = 0;
  function forget(sheet?: string): void {
    changes++;
    model = undefined;
    for (const [address, { area }] of grids) if (!sheet || area.sheet === sheet) grids.delete(address);
  }
  function keep(read: readonly Grid[]): void {
    for (const grid of read) grids.set(fullAddress(grid.area), grid);
    let cells = 0;
    for (const [address, { area }] of [...grids].reverse())
      if ((cells += cellCount(area)) > MOST_CELLS) grids.delete(address);
  }
  return {
    ...workbook,
    forget,
    watch: (listener) =>
      workbook.watch((change, sheet) => {
        if (change !== "selection") forget(sheet);
        listener(change, sheet);
      }),
    async glance(areas, task) {
      const [known, before] = [areas.map((area) => grids.get(fullAddress(area))), changes];
      const read = await workbook.glance(
        areas.filter((_, k) => !known[k]),
        task,
      );
      if (changes === before) keep(read);
      let next = 0;
      return known.map((grid) => grid ?? read[next++]);
    },
    async readModel(sheet, ...rest) {
      const before = changes;
      const book = model?.sheet === sheet ? model.book : await workbook.readModel(sheet, ...rest);
      if (changes === before) model = { sheet, book };
      return book;
    },
  };
}
