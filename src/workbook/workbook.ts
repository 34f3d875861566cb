// The little that the pane, the formulas and the command need from a spreadsheet.
import type { Area } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";
import type { BookData } from "../model/book.ts";
import type { Cell, Picture, SheetContent } from "../report/content.ts";
import type { Sealed } from "./seal.ts";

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

/** The selection moved, cells were edited or formatted, or formulas may have new results. */
export type Change = "selection" | "cells" | "formats" | "results";

/** As it would be typed: a formula with its "=", and text after an apostrophe. */
export type Entry = string | number | boolean;

export interface Workbook extends CellSource {
  selection(): Promise<Area>;
  select(area: Area): Promise<void>;
  /** Tells of changes, with their sheet if that is known, but not of those on our result sheets. Returns a function that ends this. */
  watch(listener: (change: Change, sheet?: string) => void): () => void;
  /** Throws if no sheet can be added, so that the user need not wait for a plan to learn that. */
  checkWritable(): Promise<void>;
  /** Adds and shows a sheet, and returns its name. If that fails or is cancelled, nothing of it stays. */
  addSheet(content: SheetContent, task: Task): Promise<string>;
  /** Writes over a sheet of ours and shows it, unless it has changed since. If that fails, the sheet is as before. */
  renewSheet(old: Sealed, content: SheetContent, task: Task): Promise<boolean>;
  /** Writes one row into cells that must be empty. */
  fillBlank(area: Area, cells: readonly Cell[]): Promise<void>;
  /** Puts a picture beside a sheet's content, in place of the one that we put there before. Renewing removes it. */
  setPicture(sheet: string, picture: Picture, content: SheetContent): Promise<void>;
  /** Marks areas so that they can be followed, in place of those marked `before`. No cell changes. */
  anchor(areas: readonly Area[], before: readonly Area[]): Promise<void>;
  /** Where anchored areas are now. One that has no anchor, or was deleted, keeps its address. */
  follow(areas: readonly Area[]): Promise<Area[]>;
  /** The anchors are saved with the workbook. */
  readonly savesAnchors: boolean;
  /** Whether Solver has stored a model for the sheet. */
  hasModel(sheet: string): Promise<boolean>;
  /** That model's names, and the sheets that it refers to. Where that takes long, TooMuch is thrown beyond `most` cells. */
  readModel(sheet: string, task: Task, most?: number): Promise<BookData>;
  /** Fills that model's variable cells, range by range, and returns what they held. Nothing else changes a user's cells. */
  swapVariables(sheet: string, entries: readonly Entry[]): Promise<Entry[]>;
  /** One piece of text that is saved with the workbook. */
  loadSetting(): Promise<string | undefined>;
  saveSetting(text: string): Promise<void>;
}
