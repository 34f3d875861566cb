import { filesMessagesFor } from "../messages/files.ts";
import { read, type CellObject, type WorkSheet } from "@e965/xlsx";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { box, enclose } from "../cells/area.ts";
import { isDateFormat, MAX_CELLS, type CellValue } from "../cells/grid.ts";
import { namedArea } from "../cells/outlines.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { FileSheet, OpenedFile } from "./file-sheet.ts";
import { soundFormulas } from "./read-formulas.ts";
import { settingIn } from "./saved-setting.ts";
import { readFormulas, readTables, type Parts } from "./xlsx-sheets.ts";

const MAX_UNPACKED_MB = 500;

/** An .ods file can repeat a cell a billion times in a few bytes. */
function repeatedCells(content: string): number {
  let [cells, rows] = [0, 1];
  for (const [tag, kind] of content.matchAll(/<table:table-(row|cell)\s[^<>]*>|<table:table-(row)>/g)) {
    const times = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (kind !== "cell") rows = times;
    else if (/value-type|formula/.test(tag) || !tag.endsWith("/>")) cells += rows * times;
  }
  return cells;
}

/** Unpacks no more than the archive declares. */
function unpacked(bytes: Uint8Array, name: string, m: Messages): Record<string, Uint8Array> {
  const words = filesMessagesFor(m);
  let declared = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => (declared += originalSize) < 0 });
  if (declared > MAX_UNPACKED_MB * 1e6) throw new UserError(words.unpacksTooLarge(name, MAX_UNPACKED_MB));
  const parts = unzipSync(bytes);
  if ("content.xml" in parts && repeatedCells(strFromU8(parts["content.xml"])) > MAX_CELLS)
    throw new UserError(words.tooManyCells(name, MAX_CELLS));
  return parts;
}

function valueOf(cell: CellObject, m: Messages): CellValue {
  if (cell.t === "e") return { error: cell.w ?? "#N/A" };
  if (cell.t === "z" || cell.v === undefined) return cell.f ? { error: filesMessagesFor(m).notCalculated } : undefined;
  if (cell.v instanceof Date || (cell.t === "n" && typeof cell.z === "string" && isDateFormat(cell.z)))
    return `${cell.w ?? String(cell.v)} ${m.reader.dateMark}`;
  return cell.v;
}

function toSheet(name: string, sheet: WorkSheet, parts: Parts, m: Messages): FileSheet {
  const rows = (sheet["!data"] ?? []) as (CellObject | undefined)[][];
  const formatOf = (cell: CellObject | undefined): string | undefined =>
    typeof cell?.z === "string" ? cell.z : undefined;
  const hidden = (lines: { hidden?: boolean }[] = []): number[] =>
    lines.flatMap((line, k) => (line?.hidden ? [k] : []));
  return {
    name,
    hiddenRows: hidden(sheet["!rows"]),
    hiddenColumns: hidden(sheet["!cols"]),
    merges: sheet["!merges"]?.map(({ s, e }) => enclose(box(s.r, s.c), box(e.r, e.c))),
    formatAt: (row, column) => formatOf(rows[row]?.[column]),
    formulas: () => soundFormulas(rows, () => readFormulas(parts, name)),
    visit(visitor) {
      rows.forEach((cells, row) =>
        cells?.forEach((cell, column) => {
          const value = cell && valueOf(cell, m);
          if (value !== undefined && value !== null && value !== "") visitor(row, column, value, formatOf(cell));
        }),
      );
    },
  };
}

/** SheetJS reports on the console what it passes over, such as a number format, and has no switch for that. */
function quietly<Result>(work: () => Result): Result {
  const { log, warn, error } = console;
  console.log = console.warn = console.error = () => undefined;
  try {
    return work();
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

export async function readWorkbook(
  bytes: Uint8Array,
  name: string,
  { isArchive, withDetails }: { isArchive: boolean; withDetails: boolean },
  m: Messages,
): Promise<OpenedFile> {
  const words = filesMessagesFor(m);
  const details = withDetails ? await import("./read-details.ts") : undefined;
  try {
    // Hidden rows are only reported with the styles.
    const options = { dense: true, raw: true, cellNF: true, cellStyles: true, cellHTML: false };
    const parts = isArchive ? unpacked(bytes, name, m) : undefined;
    // Packed again, the archive has sizes that can be trusted.
    const book = quietly(() => read(parts ? zipSync(parts, { level: 0 }) : bytes, options));
    const sheets = book.SheetNames.filter((sheet) => book.Sheets[sheet]);
    const isHidden = (sheet: string): boolean =>
      Boolean(book.Workbook?.Sheets?.[book.SheetNames.indexOf(sheet)]?.Hidden);
    if (sheets.length === 0) throw new UserError(words.unsupported(name));
    const detailsOf = details?.readDetails(book, parts);
    const tables = readTables(parts ?? {});
    const names = (book.Workbook?.Names ?? []).flatMap((one) =>
      "Hidden" in one && one.Hidden ? [] : namedArea(one.Name, String(one.Ref)),
    );
    return {
      sheets: sheets.map((sheet) => ({
        ...toSheet(sheet, book.Sheets[sheet], parts ?? {}, m),
        isHidden: isHidden(sheet),
        tables: tables.get(sheet),
        names: names.filter(({ area }) => area.sheet.toLowerCase() === sheet.toLowerCase()),
        details: detailsOf?.(sheet),
      })),
      warnings: [],
      withModel: book.Workbook?.Names?.some(({ Name }) => /^solver_adj$/i.test(Name))
        ? async () => (await import("./read-model.ts")).readBook(book, parts, words.notCalculated)
        : undefined,
      setting: parts && settingIn(parts),
    };
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(words.damaged(name, error instanceof Error ? error.message : String(error)));
  }
}
