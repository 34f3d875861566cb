// The defined names and the tables that mark out parts of a sheet.
import { box, intersect, parseAddress, type Area, type Box } from "./area.ts";
import type { Grid, TableBounds } from "./grid.ts";

export interface NamedArea {
  readonly name: string;
  readonly area: Area;
}

/** Excel and Solver give these, and a file does not always mark them as hidden. */
const BUILT_IN = /^(?:_xl|solver_|Print_(?:Area|Titles)$|_FilterDatabase$)/i;
/** One range of this workbook, with dollar signs throughout: any other moves with the cell that uses it. */
const FIXED_RANGE = /^(?:'[^[]+'|[^'![(]+)!(?:\$[A-Z]+|\$\d+|:)+$/;

/** Nothing for a name that stands for a constant, a calculation or several ranges. */
export function namedArea(name: string, formula: string): NamedArea[] {
  const address = formula.replace(/^=/, "");
  const area = !BUILT_IN.test(name) && FIXED_RANGE.test(address) && parseAddress(address, "");
  return area ? [{ name, area }] : [];
}

const boxOf = ({ top, left, rows, columns }: Box): Box => box(top, left, rows, columns);

/** Gives a grid those of the workbook's names, and of its sheet's tables, that reach into it. */
export function setOutlines(grid: Grid, names: readonly NamedArea[], tables: readonly TableBounds[]): void {
  const sheet = grid.area.sheet.toLowerCase();
  const ownNames = names.filter(({ area }) => area.sheet.toLowerCase() === sheet && intersect(area, grid.area));
  const ownTables = tables.filter((table) => intersect(table.box, grid.area));
  if (ownNames.length > 0) grid.names = ownNames.map(({ name, area }) => ({ name, box: boxOf(area) }));
  if (ownTables.length > 0)
    grid.tables = ownTables.map(({ box: whole, hasHeader, hasTotals }) => ({
      box: boxOf(whole),
      hasHeader,
      hasTotals,
    }));
}
