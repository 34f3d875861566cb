// Tables on the plan sheet, declared by their columns. Sums and products stay formulas.
import { a1, box, type Box } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import type { Component } from "../problem/plan.ts";
import type { Slice } from "../solver/chain/types.ts";
import { tidySum, withoutResidue } from "../solver/quantities.ts";
import { ref, valueOf, type Cell } from "./content.ts";
import type { Formats } from "./formats.ts";
import type { Column, Page } from "./page.ts";
import type { Delivery, Solution } from "./solution.ts";

export interface SheetContext {
  readonly page: Page;
  readonly solution: Solution;
  readonly deliveries: readonly Delivery[];
  readonly formats: Formats;
  readonly m: Messages;
}

export interface Declared<Item> extends Column {
  /** By which other columns and tables refer to it. */
  readonly id?: string;
  /** `at` gives the address of another column's cell in the same row. */
  readonly cell: (item: Item, at: (id: string) => string) => Cell;
  readonly isSummed?: boolean;
  /** Its sum is this part of the plan's total. */
  readonly component?: Component;
}

export interface Placed {
  readonly body: Box;
  /** The cells of a column, if the table has it. */
  readonly column: (id: string) => Box | undefined;
  /** The cells in its total line that hold a component of the plan's total. */
  readonly totals: Partial<Record<Component, string>>;
}

export const onlyIf = <Item>(holds: unknown, ...some: Item[]): Item[] => (holds ? some : []);

export const sumOf = (cells: Box, value: number): Cell =>
  cells.rows > 0 ? { formula: `SUM(${a1(cells)})`, value } : 0;

/** The sum of the figures whose key equals a cell. SUMIF would take a name such as "A*" for a pattern. */
export const sumWhere = (keys: Box, key: string, figures: readonly Box[], value: number): Cell =>
  keys.rows > 0
    ? { formula: figures.map((cells) => `SUMPRODUCT((${a1(keys)}=${key})*${a1(cells)})`).join("+"), value }
    : 0;

export const times = (a: string, b: string, value: number): Cell => ({
  formula: `${a}*${b}`,
  value: withoutResidue(value),
});

/** A column for the product and one for the period, as far as the problem has several. */
export const sliceColumns = ({ solution: { problem }, m }: SheetContext): Declared<Partial<Slice>>[] =>
  (["product", "period"] as const).flatMap((id) => {
    const names = problem[`${id}s`];
    return names ? [{ id, title: m.roles[id], isText: true, cell: (slice) => names[slice[id] ?? -1] ?? null }] : [];
  });

export function addTable<Item>(
  { page, m }: Pick<SheetContext, "page" | "m">,
  columns: readonly Declared<Item>[],
  items: readonly Item[],
  hasTotal = true,
): Placed {
  const top = page.row + 1;
  const indexOf = (id: string): number => columns.findIndex((column) => column.id === id);
  const rows = items.map((item, k) => columns.map(({ cell }) => cell(item, (id) => ref(top + k, indexOf(id)))));
  const total = columns.map(({ isSummed, component }, j): Cell => {
    if (j === 0 || !(isSummed ?? component)) return j === 0 ? m.plan.sum : null;
    return sumOf(box(top, j, rows.length), tidySum(rows.map((row) => Number(valueOf(row[j])))));
  });
  const totals = columns.flatMap(({ component }, j) =>
    component ? [[component, ref(top + rows.length, j)] as const] : [],
  );
  return {
    body: page.table(columns, rows, hasTotal ? total : undefined),
    column: (id) => (indexOf(id) < 0 ? undefined : box(top, indexOf(id), rows.length)),
    totals: Object.fromEntries(totals),
  };
}
