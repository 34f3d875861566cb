// What an opened file has and Univer does not hold: its names, its tables, and the formulas that stayed values.
import type { FUniver } from "@univerjs/presets";
import { intersect, type Box } from "../cells/area.ts";
import { MOST_FORMULAS, setFormula, type Grid, type TableBounds } from "../cells/grid.ts";
import { namedArea, setOutlines } from "../cells/outlines.ts";
import type { FileFormula, FileSheet } from "../files/file-sheet.ts";
import { inPlainWords } from "../files/formula-text.ts";
import { followLines } from "./anchors.ts";
import { plainValueAt } from "./sheet-data.ts";
import { RESHAPING } from "./stored-model.ts";
import type { Book, Sheet } from "./univer.ts";

const hasCells = ({ box }: { box: Box }): boolean => box.rows > 0 && box.columns > 0;

interface Kept {
  readonly names: { readonly name: string; box: Box }[];
  readonly tables: (Omit<TableBounds, "box"> & { box: Box })[];
  /** One that the user has typed over is gone. */
  readonly formulas: () => readonly FileFormula[];
}

function keptOf({ names = [], tables = [], details }: FileSheet, sheet: Sheet): Kept {
  const shownAt = ({ top, left }: Box): string => JSON.stringify(plainValueAt(sheet, top, left));
  const formulas = (details?.formulas ?? [])
    .slice(0, MOST_FORMULAS)
    .filter(({ box }) => !sheet.getSheet().getCellRaw(box.top, box.left)?.f)
    .map((formula) => ({ ...formula, result: shownAt(formula.box) }));
  return {
    names: names.map(({ name, area }) => ({ name, box: area })),
    tables: tables.map((table) => ({ ...table })),
    formulas: () => formulas.filter(({ box, result }) => shownAt(box) === result),
  };
}

/** `files` are the book's first sheets. Returns a function that adds all this to a grid, with the names given here. */
export function fileOutlines(
  univer: FUniver,
  book: Book,
  files: readonly FileSheet[],
): (sheet: Sheet, grid: Grid) => void {
  const sheets = book.getSheets();
  const kept = new Map(files.map((file, k) => [sheets[k].getSheetId(), keptOf(file, sheets[k])]));
  followLines(univer, book, (sheetId, moved) => {
    const { names = [], tables = [] } = kept.get(sheetId) ?? {};
    for (const one of [...names, ...tables]) one.box = moved(one.box);
  });
  // The text of a formula that is not live does not follow the cells that it refers to.
  let isReshaped = false;
  univer.addEvent(univer.Event.CommandExecuted, ({ id }) => void (isReshaped ||= RESHAPING.test(id)));

  return (sheet, grid) => {
    const { area } = grid;
    const { names = [], tables = [], formulas } = kept.get(sheet.getSheetId()) ?? {};
    for (const { box, text } of isReshaped ? [] : (formulas?.() ?? []))
      if (intersect(area, { ...box, rows: 1, columns: 1 }))
        setFormula(grid, box.top - area.top, box.left - area.left, inPlainWords(text));
    const all = [
      ...names.filter(hasCells).map(({ name, box }) => ({ name, area: { ...box, sheet: area.sheet } })),
      ...book.getDefinedNames().flatMap((one) => namedArea(one.getName(), one.getFormulaOrRefString())),
    ];
    setOutlines(grid, all, tables.filter(hasCells));
  };
}
