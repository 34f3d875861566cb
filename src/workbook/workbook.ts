// The little that the pane, the formulas and the command need from a spreadsheet.
import type { Area } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";
import type { SheetContent } from "../report/content.ts";

/** Long work that can be followed and cancelled. */
export interface Task {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
  /** While a cell is being edited, wait instead of failing. */
  readonly patient?: boolean;
}

export interface SheetInfo {
  readonly name: string;
  readonly isHidden: boolean;
  /** Absent for an empty sheet. */
  readonly used?: Area;
}

/** Its methods throw a UserError for whatever the user can mend. */
export interface CellSource {
  sheets(): Promise<SheetInfo[]>;
  /** For each area, the smallest one around all that it holds. Undefined where it holds nothing. */
  usedIn(areas: readonly Area[]): Promise<(Area | undefined)[]>;
  /** The cells around one, up to a blank row and column. */
  regionAround(cell: Area): Promise<Area>;
  read(area: Area, task: Task): Promise<Grid>;
  /** Reads many areas in few steps, and may leave out all but their values. */
  glance(areas: readonly Area[], task: Task): Promise<Grid[]>;
  formatOf(cell: Area): Promise<string>;
}

export interface Workbook extends CellSource {
  selection(): Promise<Area>;
  select(area: Area): Promise<void>;
  /** Calls back when the selection moves or cells are edited. Returns a function that ends this. */
  watch(listener: (change: "selection" | "cells") => void): () => void;
  /** Throws if no sheet can be added, so that the user need not wait for a plan to learn that. */
  checkWritable(): Promise<void>;
  /** Adds and shows a sheet, and returns its name. If that fails or is cancelled, nothing of it stays. */
  addSheet(content: SheetContent, task: Task): Promise<string>;
  /** One piece of text that is saved with the workbook. */
  loadSetting(): Promise<string | undefined>;
  saveSetting(text: string): Promise<void>;
}
