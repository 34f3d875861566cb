// Reads a Solver model with all that it refers to, and writes its variable cells. It loads only where there is a model.
import { cellCount, type Area } from "../cells/area.ts";
import type { CellValue } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { isCalled, type BookData, type BookFormula, type BookTable, type SheetData } from "../model/book.ts";
import type { Entry, Task } from "../workbook/workbook.ts";
import { TooMuch } from "../workbook/gather.ts";
import { checkSize } from "../workbook/scope.ts";
import { inChunks } from "./chunks.ts";
import { batch } from "./errors.ts";
import { areaOf, PLACE, rangeAt, usedArea } from "./ranges.ts";
import { lookUp, solverNames, variableRanges } from "./solver-names.ts";

/** A word in a formula that is no function, cell or sheet, and so may be a name. */
const WORD = /"[^"]*"|'[^']*'|\[[^\]]*\]|(?<![\p{L}\d_.$])([\p{L}_\\][\p{L}\d_.\\]*)(?![\p{L}\d_.\\(!$])/gu;

/** INDIRECT, or a span of sheets such as Jan:Dec!B2. */
const REACHES_ANY_SHEET = /INDIRECT\(|:[\p{L}\d_. ]+'?!/iu;

/**
 * Excel gives an array formula in each of its cells, and one that spills only in its first, with empty text in the
 * others. Either way it is taken once, with all its cells. `entries` are used up.
 */
function formulasIn(entries: Entry[][], values: readonly CellValue[][]): BookFormula[] {
  const formulas: BookFormula[] = [];
  entries.forEach((row, top) =>
    row.forEach((entry, left) => {
      if (typeof entry !== "string" || !entry.startsWith("=") || entry === values[top][left]) return;
      const isAlike = (i: number, j: number): boolean =>
        entries[i]?.[j] === ""
          ? (values[i][j] ?? "") !== ""
          : entries[i]?.[j] === entry && !/@|\b(?:ROW|COLUMN)\(\)/i.test(entry);
      let [rows, columns] = [1, 1];
      while (isAlike(top, left + columns)) columns++;
      while (Array.from({ length: columns }).every((_, j) => isAlike(top + rows, left + j))) rows++;
      for (let i = 0; i < rows; i++) entries[top + i].fill(0, left, left + columns);
      formulas.push({ box: { top, left, rows, columns }, text: entry.slice(1), isArray: true });
    }),
  );
  return formulas;
}

async function readSheet(
  context: Excel.RequestContext,
  name: string,
  task: Task,
  check: (used: Area) => void,
  m: Messages,
): Promise<Omit<SheetData, "tables">> {
  const sheet = context.workbook.worksheets.getItem(name);
  const used = usedArea(await context.sync(sheet.getUsedRangeOrNullObject(true).load(PLACE)), name);
  const [values, entries]: [CellValue[][], Entry[][]] = [[], []];
  if (!used) return { name, values, formulas: [] };
  check(used);
  await inChunks(used, task, m, async (chunk) => {
    const range = rangeAt(sheet, chunk).load("values,formulas,valueTypes");
    range.untrack();
    const rows = (await context.sync(range)).values as (string | number | boolean)[][] | null;
    rows?.forEach((row, i) =>
      row.forEach((value, j) => {
        const type = range.valueTypes[i][j] as string;
        (values[chunk.top + i] ??= [])[chunk.left + j] =
          type === "Error" ? { error: String(value) } : type === "Empty" ? null : value;
        (entries[chunk.top + i] ??= [])[chunk.left + j] = range.formulas[i][j] as Entry;
      }),
    );
    return rows !== null;
  });
  return { name, values, formulas: formulasIn(entries, values) };
}

async function tablesOf(context: Excel.RequestContext): Promise<(BookTable & { sheet: string })[]> {
  const { items } = await context.sync(context.workbook.tables.load("items/name,items/showHeaders,items/showTotals"));
  const parts = await context.sync(
    items.map((table) => [table.getRange().load(`${PLACE},worksheet/name`), table.columns.load("items/name")] as const),
  );
  return parts.map(([range, columns], k) => ({
    name: items[k].name,
    sheet: range.worksheet.name,
    box: areaOf(range, ""),
    columns: columns.items.map(({ name }) => name),
    hasHeader: items[k].showHeaders,
    hasTotals: items[k].showTotals,
  }));
}

export function readModel(home: string, task: Task, most: number, m: Messages): Promise<BookData> {
  let cells = 0;
  function check(used: Area): void {
    checkSize(used, m);
    if ((cells += cellCount(used)) > most) throw new TooMuch(cells);
  }
  return batch(m, async (context) => {
    const all = (await context.sync(context.workbook.worksheets.load("items/name"))).items.map(({ name }) => name);
    const [names, tables] = [await solverNames(context, home), await tablesOf(context)];
    const sheets: SheetData[] = [];
    // A set visits what is added to it while it is being gone through.
    const wanted = new Set([home]);
    for (const name of wanted) {
      const sheet = await readSheet(context, name, task, check, m);
      sheets.push({ ...sheet, tables: tables.filter((table) => table.sheet === name) });
      const asked = new Set<string>();
      let texts = [
        ...sheet.formulas.map(({ text }) => text),
        ...(name === home ? names.map(({ formula }) => formula) : []),
      ];
      while (texts.length > 0) {
        const text = texts.join("\n");
        const reachesAny = REACHES_ANY_SHEET.test(text);
        for (const other of all)
          if (reachesAny || text.includes(`${other}!`) || text.includes(`${other.replaceAll("'", "''")}'!`))
            wanted.add(other);
        const words = [...text.matchAll(WORD)].flatMap(([, word]) =>
          word && !/^[a-z]{1,3}\d+$/i.test(word) && asked.size < asked.add(word).size ? word : [],
        );
        for (const table of tables) if (words.some((word) => isCalled(word, table.name))) wanted.add(table.sheet);
        const found = [...(await lookUp(context, words, name)), ...(await lookUp(context, words))];
        names.push(...found);
        texts = found.map(({ formula }) => formula);
      }
    }
    return { sheets: sheets.sort((a, b) => all.indexOf(a.name) - all.indexOf(b.name)), names };
  });
}

export function swapVariables(sheet: string, entries: readonly Entry[], m: Messages): Promise<Entry[]> {
  return batch(m, async (context) => {
    const areas = await variableRanges(context, sheet);
    if (areas?.reduce((count, area) => count + cellCount(area), 0) !== entries.length)
      throw new UserError(m.workbook.variablesMoved);
    const [task, chunks, old]: [Task, Area[], Entry[]] = [{ signal: new AbortController().signal }, [], []];
    const rangeOf = (area: Area): Excel.Range => rangeAt(context.workbook.worksheets.getItem(area.sheet), area);
    for (const area of areas) {
      await inChunks(area, task, m, async (chunk) => {
        const { formulas, values } = await context.sync(rangeOf(chunk).load("formulas,values"));
        // Text goes back with an apostrophe, so that it stays text.
        (formulas as Entry[][] | null)?.forEach((row, i) =>
          row.forEach((entry, j) =>
            old.push(typeof entry === "string" && entry !== "" && entry === values[i][j] ? `'${entry}` : entry),
          ),
        );
        return formulas !== null && chunks.push(chunk) > 0;
      });
    }
    async function write(all: readonly Entry[]): Promise<void> {
      let next = 0;
      for (const chunk of chunks) {
        rangeOf(chunk).formulas = Array.from({ length: chunk.rows }, () => all.slice(next, (next += chunk.columns)));
        await context.sync();
      }
    }
    await write(entries).catch(async (error: unknown) => {
      await write(old).catch(() => undefined);
      throw error;
    });
    return old;
  });
}
