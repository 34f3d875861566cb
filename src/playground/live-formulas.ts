// Univer lacks some of Excel's functions and differs in others. So a file's formula comes to life only if it gives the
// result that the file stores. Any other stays that result, as a plain value.
import { SetRangeValuesMutation } from "@univerjs/preset-sheets-core";
import { FormulaType, type FUniver, type ICellData } from "@univerjs/presets";
import { a1, box, cellCount, type Box } from "../cells/area.ts";
import type { CellValue } from "../cells/grid.ts";
import type { FileFormula, FileSheet } from "../files/file-sheet.ts";
import { rewrite, withoutPrefix } from "../files/formula-text.ts";
import { effortOf, isCalculable, type Abilities } from "./calculable.ts";
import type { Calculated } from "./calculation.ts";
import { formatAt, plainValueAt, toCellData, type CellData } from "./sheet-data.ts";
import type { Book, Sheet, Spreadsheet } from "./univer.ts";

/** Univer calculates on the page's own thread. A workbook beyond either of these opens as values. */
const [MOST_FORMULA_CELLS, MOST_EFFORT] = [50_000, 20_000_000];
/** Univer shows what a formula spills to 12 digits. */
const TOLERANCE = 1e-11;
const CLEARED: ICellData = { v: null, f: null };

interface Candidate extends FileFormula {
  readonly sheet: Sheet;
  /** Row by row. Absent if the program that wrote the file did not calculate. */
  readonly stored?: readonly CellValue[];
}

export interface Revival {
  readonly calculated: Calculated;
  /** The text in a cell whose formula has no stored result. */
  readonly noResult: string;
}

const positionsIn = ({ top, left, rows, columns }: Box): [row: number, column: number][] =>
  Array.from({ length: rows * columns }, (_, k) => [top + Math.floor(k / columns), left + (k % columns)]);
const valuesIn = (sheet: Sheet, where: Box): CellValue[] => positionsIn(where).map((at) => plainValueAt(sheet, ...at));
const forUniver = ({ text }: FileFormula): string => `=${rewrite(text, "call", withoutPrefix)}`;

function isSame(stored: CellValue, found: CellValue): boolean {
  if (typeof stored === "number" && typeof found === "number")
    return Math.abs(stored - found) <= TOLERANCE * Math.abs(stored);
  const plain = (value: CellValue): CellValue => (typeof value === "object" ? value?.error : value) ?? "";
  return plain(stored) === plain(found);
}

const agrees = ({ stored }: Candidate, found: readonly CellValue[]): boolean =>
  !stored || (stored.length === found.length && stored.every((value, k) => isSame(value, found[k])));

/** As a mutation, which Undo does not take back. `cellOf` gets the position within the formula's cells. */
function write(
  univer: FUniver,
  candidates: readonly Candidate[],
  cellOf: (candidate: Candidate, k: number, row: number, column: number) => ICellData,
): void {
  const bySheet = new Map<Sheet, CellData>();
  for (const candidate of candidates) {
    const cells = bySheet.get(candidate.sheet) ?? {};
    bySheet.set(candidate.sheet, cells);
    positionsIn(candidate.box).forEach(([row, column], k) => {
      (cells[row] ??= {})[column] = cellOf(candidate, k, row, column);
    });
  }
  for (const [sheet, cellValue] of bySheet) {
    const target = { unitId: sheet.getWorkbook().getUnitId(), subUnitId: sheet.getSheetId() };
    univer.syncExecuteCommand(SetRangeValuesMutation.id, { ...target, cellValue });
  }
}

function liveCell(candidate: Candidate, k: number, row: number, column: number): ICellData {
  // Without a format of its own, a result takes that of its operands, and a count of days would become a date.
  const s = { n: { pattern: formatAt(candidate.sheet, row, column) ?? "General" } };
  if (k > 0) return { ...CLEARED, s };
  return { f: forUniver(candidate), s, ...(candidate.isArray && { ft: FormulaType.ARRAY }) };
}

/** Without a stored result it is an error value, since a SUM would pass over text or a blank. */
const storedCell = ({ stored }: Candidate, k: number): ICellData => ({
  ...CLEARED,
  ...toCellData(stored ? stored[k] : { error: "#N/A" }),
});

/** Each formula is tried alone on the stored values, so one that fails does not take its dependants with it. */
async function passingAlone(univer: FUniver, book: Book, candidates: readonly Candidate[]): Promise<Candidate[]> {
  const trials: Record<string, Record<number, Record<number, string[]>>> = {};
  for (const candidate of candidates) {
    const { sheet, box: at } = candidate;
    ((trials[sheet.getSheetId()] ??= {})[at.top] ??= {})[at.left] = [forUniver(candidate)];
  }
  const results = (await univer.getFormula().executeFormulas({ [book.getId()]: trials }))[book.getId()];
  return candidates.filter((candidate) => {
    const { sheet, box: at } = candidate;
    const result = results?.[sheet.getSheetId()]?.[at.top]?.[at.left]?.[0];
    const values = Array.isArray(result?.value) ? result.value.flat() : [result?.value ?? null];
    return agrees(candidate, values);
  });
}

/** Together, formulas can still go wrong: in a circle, or where a spill finds no room. */
function failingTogether({ formulaModel }: Spreadsheet, book: Book, live: readonly Candidate[]): Candidate[] {
  const key = (sheetId: string, row: number, column: number): string => `${sheetId} ${a1(box(row, column))}`;
  const circles = formulaModel().getCircularReferences(book.getId());
  const circular = new Set(circles.map(({ sheetId, row, column }) => key(sheetId, row, column)));
  const inCircles = live.filter(({ sheet, box: at }) => circular.has(key(sheet.getSheetId(), at.top, at.left)));
  return inCircles.length > 0 ? inCircles : live.filter((one) => !agrees(one, valuesIn(one.sheet, one.box)));
}

function abilitiesOf({ functions }: Spreadsheet, book: Book): Abilities {
  const sizes = new Map(
    book.getSheets().map((one) => [one.getSheetName().toLowerCase(), box(0, 0, one.getMaxRows(), one.getMaxColumns())]),
  );
  return { hasFunction: (name) => functions().hasExecutor(name), sizeOf: (name) => sizes.get(name.toLowerCase()) };
}

function isTooMuch(files: readonly FileSheet[], abilities: Abilities): boolean {
  let [filled, effort] = [0, 0];
  return files.some(({ name, details }) =>
    details?.formulas.some((formula) => {
      filled += cellCount(formula.box);
      effort += effortOf(formula, name, abilities);
      return filled > MOST_FORMULA_CELLS || effort > MOST_EFFORT;
    }),
  );
}

/** Puts the formulas of `files` into `book`, which holds the same sheets as values. Returns how many stay values. */
export async function reviveFormulas(
  spreadsheet: Spreadsheet,
  book: Book,
  files: readonly FileSheet[],
  { calculated, noResult }: Revival,
): Promise<number> {
  const { api } = spreadsheet;
  // The trial shares its engine with the calculation that a new workbook starts.
  await calculated();
  const abilities = abilitiesOf(spreadsheet, book);
  if (isTooMuch(files, abilities)) return files.reduce((sum, { details }) => sum + (details?.formulas.length ?? 0), 0);
  const candidates = book.getSheets().flatMap((sheet, k) =>
    (files[k].details?.formulas ?? []).map((formula): Candidate => {
      const stored = valuesIn(sheet, formula.box);
      return { ...formula, sheet, stored: stored[0] === noResult ? undefined : stored };
    }),
  );
  if (candidates.length === 0) return 0;

  const calculable = candidates.filter(({ text }) => isCalculable(text, abilities));
  // If Univer breaks down over a formula, the workbook is still of use as values.
  const live = new Set(await passingAlone(api, book, calculable).catch(() => []));
  write(
    api,
    candidates.filter((one) => !one.stored && !live.has(one)),
    storedCell,
  );
  write(api, [...live], liveCell);
  for (;;) {
    const failing = await calculated().then(
      () => failingTogether(spreadsheet, book, [...live]),
      () => [...live],
    );
    if (failing.length === 0) return candidates.length - live.size;
    write(api, failing, storedCell);
    for (const one of failing) live.delete(one);
  }
}
