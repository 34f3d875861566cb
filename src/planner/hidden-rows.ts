// A sheet as if its hidden rows had been deleted, and the way back.
import { parseAddress, type Area, type Box } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";

/** For each sheet, in ascending order. */
export type Hidden = ReadonlyMap<string, readonly number[]>;

/** How many rows at the start pass the test. */
function countWhile(rows: readonly number[], test: (row: number, k: number) => boolean): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(rows[middle], middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function closedUp(area: Area, hidden: Hidden): Area {
  const rows = hidden.get(area.sheet) ?? [];
  const [top, end] = [area.top, area.top + area.rows].map((at) => at - countWhile(rows, (row) => row < at));
  return { ...area, top, rows: end - top };
}

export function spreadOut(area: Area, hidden: Hidden): Area {
  const rows = hidden.get(area.sheet) ?? [];
  const [top, last] = [area.top, area.top + area.rows - 1].map(
    (at) => at + countWhile(rows, (row, k) => row - k <= at),
  );
  return { ...area, top, rows: last - top + 1 };
}

/** A reference to cells or rows, with its sheet. The other choices pass over text that only looks like one. */
const REFERENCE =
  /(?<![\p{L}\d_.$!:\]])((?:'(?:[^']|'')+'|[\p{L}\d_.]+)!)?(\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|\$?\d+:\$?\d+)(?![\p{L}\d_.(![])|"[^"]*"|'[^']*'|\[[^\]]*\]/gu;

/** As Excel would rewrite it: a range shrinks, and a reference to nothing but such rows becomes #REF!. */
function formulaWithout(formula: string, sheet: string, hidden: Hidden): string {
  return formula.replace(REFERENCE, (whole, prefix: string = "", cells?: string) => {
    const area = cells && parseAddress(whole, sheet);
    if (!area) return whole;
    const { top, rows } = closedUp(area, hidden);
    let ends = 0;
    return rows > 0 ? prefix + cells.replace(/\d+/g, () => String(top + (ends++ ? rows : 1))) : "#REF!";
  });
}

export function withoutRows(grid: Grid, hidden: Hidden): Grid {
  const { sheet, top, columns } = grid.area;
  const [area, gone] = [closedUp(grid.area, hidden), new Set(hidden.get(sheet))];
  function cellsOf<Cells extends Uint8Array | Float64Array>(all: Cells): Cells {
    if (gone.size === 0) return all;
    const kept = all.slice(0, area.rows * columns);
    for (let row = 0, next = 0; row < grid.area.rows; row++)
      if (!gone.has(top + row)) kept.set(all.subarray(row * columns, (row + 1) * columns), next++ * columns);
    return kept as Cells;
  }
  function byCell<Value>(all: Map<number, Value> | undefined, change = (value: Value) => value): Map<number, Value> {
    const kept = new Map<number, Value>();
    all?.forEach((value, at) => {
      const row = closedUp({ ...area, top: top + Math.floor(at / columns), rows: 1 }, hidden);
      if (row.rows > 0) kept.set((row.top - area.top) * columns + (at % columns), change(value));
    });
    return kept;
  }
  const boxed = <One extends { box: Box }>(all: readonly One[] | undefined): One[] | undefined =>
    all?.flatMap((one) => {
      const { top: first, rows } = closedUp({ ...one.box, sheet }, hidden);
      return rows > 0 ? { ...one, box: { ...one.box, top: first, rows } } : [];
    });
  return {
    ...grid,
    area,
    kinds: cellsOf(grid.kinds),
    values: cellsOf(grid.values),
    sums: byCell(grid.sums),
    formulas: byCell(grid.formulas, (formula) => formulaWithout(formula, sheet, hidden)),
    formats: grid.formats && { ...grid.formats, of: cellsOf(grid.formats.of) },
    tables: boxed(grid.tables),
    names: boxed(grid.names),
  };
}
