// A number that stands for all that a sheet holds, to tell later whether someone has changed it.
import { isFormula, type SheetContent } from "../report/content.ts";

/** A sheet that we wrote, and its seal at that time. */
export interface Sealed {
  readonly sheet: string;
  readonly seal: number;
}

/** Adds one cell, in any order. A formula comes with its "=". Excel keeps only 15 digits of a number. */
export function withEntry(seal: number, row: number, column: number, entry: string | number | boolean | null): number {
  if (entry === null || entry === "") return seal;
  const text = `${row} ${column} ${typeof entry === "number" ? entry.toPrecision(12) : entry}`;
  let hash = 0x811c9dc5;
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
  return (seal + hash) | 0;
}

export function sealOf({ blocks }: SheetContent): number {
  let seal = 0;
  for (const { top, left, rows } of blocks) {
    rows.forEach((row, i) =>
      row.forEach(
        (cell, j) => (seal = withEntry(seal, top + i, left + j, isFormula(cell) ? `=${cell.formula}` : cell)),
      ),
    );
  }
  return seal;
}
