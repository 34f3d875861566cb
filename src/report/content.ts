// A sheet as plain data. Excel, the playground and the file writers each put the same content on their own sheets.
import { a1, box, type Box } from "../cells/area.ts";

/** An ordinary formula, in English and without its "=", and its result for readers that do not calculate. */
export interface Formula {
  readonly formula: string;
  readonly value: number;
}

/** A string is always text, whatever it looks like. */
export type Cell = string | number | null | Formula;

export interface Appearance {
  readonly bold?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "right";
  /** Keeps text clear of a figure to its left. */
  readonly isIndented?: boolean;
  readonly rule?: "top" | "bottom";
}

const LOOK_TABLE = {
  title: { bold: true, size: 16, color: "#0F5C4A" },
  heading: { bold: true, size: 12, color: "#0F5C4A" },
  strong: { bold: true },
  note: { color: "#595959" },
  warning: { bold: true, color: "#A4262C" },
  header: { bold: true, fill: "#E8EEEC", rule: "bottom" },
  total: { bold: true, rule: "top" },
  left: { align: "left" },
  indented: { align: "left", isIndented: true },
  right: { align: "right" },
  used: { bold: true, fill: "#CDEBD9" },
  chosen: { bold: true, fill: "#FFE8A3" },
} as const;
export type Look = keyof typeof LOOK_TABLE;
export const LOOKS: Record<Look, Appearance> = LOOK_TABLE;

export interface Block {
  readonly top: number;
  readonly left: number;
  /** All of one length. */
  readonly rows: readonly (readonly Cell[])[];
}

export interface Style {
  readonly box: Box;
  readonly look?: Look;
  /** A number format, as Excel spells it in English. */
  readonly format?: string;
}

export interface Chart {
  readonly title: string;
  /** Bars lie and columns stand. The default is bars. */
  readonly kind?: "bar" | "line" | "columns";
  /**
   * Under one row of headings: the categories in its first column, even if they are numbers, and figures or blanks in
   * the others. Several columns of figures get a legend.
   */
  readonly data: Box;
  readonly place: Box;
}

/** It floats above a sheet's cells. */
export interface Picture {
  /** A PNG file, in base64. */
  readonly png: string;
  /** What it shows, for those who cannot see it. */
  readonly description: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
}

export const POINTS_PER_CHARACTER = 5.7;

export interface SheetContent {
  /** A wish: the writer finds a free name like it. */
  readonly name: string;
  readonly rows: number;
  readonly blocks: readonly Block[];
  /** Later ones lie over earlier ones. */
  readonly styles: readonly Style[];
  /** Of each column, in characters. */
  readonly widths: readonly number[];
  /** Its cells above 0 get the look `used`. */
  readonly highlight?: Box;
  readonly chart?: Chart;
  /** It is there to be edited, so it keeps its gridlines. */
  readonly isInput?: boolean;
  readonly frozen?: { readonly rows: number; readonly columns: number };
}

export const isFormula = (cell: Cell): cell is Formula => typeof cell === "object" && cell !== null;
export const valueOf = (cell: Cell): string | number | null => (isFormula(cell) ? cell.value : cell);
export const ref = (row: number, column: number): string => a1(box(row, column));

export interface StyledCell {
  readonly cell: Cell;
  appearance: Appearance;
  format?: string;
}

/** Every written cell with its final style, by row and column, for writers that take cells one by one. */
export function styledCells({ blocks, styles, highlight }: SheetContent): Map<number, Map<number, StyledCell>> {
  const rows = new Map<number, Map<number, StyledCell>>();
  for (const { top, left, rows: cells } of blocks) {
    cells.forEach((line, i) => {
      const row = rows.get(top + i) ?? new Map<number, StyledCell>();
      line.forEach((cell, j) => row.set(left + j, { cell, appearance: {} }));
      rows.set(top + i, row);
    });
  }
  function within({ top, left, rows: height, columns }: Box, visit: (styled: StyledCell) => void): void {
    for (let row = top; row < top + height; row++)
      rows.get(row)?.forEach((styled, column) => column >= left && column < left + columns && visit(styled));
  }
  for (const { box: where, look, format } of styles) {
    within(where, (styled) =>
      Object.assign(styled, format && { format }, look && { appearance: { ...styled.appearance, ...LOOKS[look] } }),
    );
  }
  if (highlight)
    within(
      highlight,
      (styled) => Number(valueOf(styled.cell)) > 0 && (styled.appearance = { ...styled.appearance, ...LOOKS.used }),
    );
  return rows;
}

const LONGEST_NAME = 31;

/** A legal sheet name that is not taken, whatever the letter case. */
export function freeSheetName(wish: string, taken: readonly string[]): string {
  const used = new Set(["history", ...taken.map((name) => name.toLowerCase())]);
  const base =
    wish
      .replace(/[/\\?*:[\]]/g, " ")
      .slice(0, LONGEST_NAME)
      .replace(/^[\s']+|[\s']+$/g, "") || "Sheet";
  let name = base;
  for (let k = 2; used.has(name.toLowerCase()); k++)
    name = `${base.slice(0, LONGEST_NAME - String(k).length - 1)} ${k}`;
  return name;
}
