import { a1, fullAddress, type Area } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";
import { UserError, type Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { Cells, FIGURE } from "./cells.ts";
import type { Input, Part } from "./table.ts";
import { readNumber } from "./text-numbers.ts";

/** What the steps of one reading share: the classified cells, the wording, and the remarks so far. */
export class Reader {
  readonly remarks: Remark[] = [];
  private readonly classified = new Map<Grid, Cells>();

  constructor(
    readonly input: Input,
    readonly m: Messages,
  ) {}

  cellsOf(grid: Grid): Cells {
    const cells = this.classified.get(grid) ?? new Cells(grid, this.input.decimal);
    this.classified.set(grid, cells);
    return cells;
  }

  get allCells(): Cells[] {
    return [...this.classified.values()];
  }

  /** An address as the user would look for it: with its sheet only if that is not the main one. */
  where(area: Area): string {
    const home = this.input.selection ?? this.input.picked?.costs;
    if (area.sheet === "") return this.m.table.position(area.top + 1, area.left + 1);
    return area.sheet === home?.area.sheet ? a1(area) : fullAddress(area);
  }

  remark(text: string, area?: Area, warning = false): void {
    this.remarks.push({ text, area, warning });
  }

  /** The complaint about a cell that should hold a figure of `part` for `about`, a place or a route. */
  badCell(cells: Cells, row: number, column: number, part: Part, about: string): UserError {
    const { table } = this.m;
    const area = cells.cell(row, column);
    const [cell, text, value] = [`${this.where(area)} (${about})`, cells.text(row, column), cells.number(row, column)];
    if (cells.isError(row, column)) return new UserError(table.errorValue(cell, text), { area });
    if (value < 0) return new UserError(table.negative(cell, value, part), { area });
    const spellings = cells.kind(row, column) === FIGURE ? readNumber(text) : undefined;
    if (!spellings)
      return new UserError(text === "" ? table.empty(cell, part) : table.notANumber(cell, text, part), { area });
    const answers = ([".", ","] as const).map((decimal) => ({ label: table.means(text, spellings[decimal]), decimal }));
    return new UserError(table.twoNumbers(cell, text, spellings["."], spellings[","]), { area, answers });
  }
}
