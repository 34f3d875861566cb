import { filesMessagesFor } from "../messages/files.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { freeSheetName } from "../report/content.ts";
import type { FileFormula, FileSheet, OpenedFile } from "./file-sheet.ts";
import { withSheetNames } from "./formula-text.ts";
import { readCsv } from "./read-csv.ts";
import { decode } from "./text-file.ts";

const MAX_FILE_MB = 200;

/** Call this before reading the file. */
export function checkFileSize(name: string, bytes: number, m: Messages): void {
  if (bytes > MAX_FILE_MB * 1e6) throw new UserError(filesMessagesFor(m).tooLarge(name, MAX_FILE_MB));
}

/** Goes by the content, since exports often carry the wrong ending. */
export async function openFile(
  bytes: Uint8Array,
  name: string,
  m: Messages,
  { withDetails = false } = {},
): Promise<OpenedFile> {
  const words = filesMessagesFor(m);
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const isArchive = head.startsWith("PK\x03\x04");
  if (head.startsWith("%PDF")) throw new UserError(words.unsupported(name));
  const decoded = isArchive || head.startsWith("\xD0\xCF\x11\xE0") ? undefined : decode(bytes);
  const isMarkup = /^\s*</.test(decoded?.text ?? "");
  if (!decoded || (isMarkup && /<(?:\w+:)?Workbook\s|<office:document/.test(decoded.text.slice(0, 5000))))
    return (await import("./read-workbook.ts")).readWorkbook(bytes, name, { isArchive, withDetails }, m);
  const read = isMarkup && /<table[\s>]/i.test(decoded.text) ? (await import("./read-html.ts")).readHtml : readCsv;
  return {
    sheets: [read(decoded.text, name, freeSheetName(baseName(name), []), m)],
    warnings: decoded.isLegacy ? [words.codePage(name)] : [],
  };
}

export const baseName = (name: string): string => name.replace(/\.\w+$/, "");

/** A file's sheets under new names, which its formulas follow. */
function renamed(sheets: readonly FileSheet[], names: readonly string[]): FileSheet[] {
  const byOldName = new Map(sheets.map(({ name }, k) => [name.toLowerCase(), names[k]]));
  const following = (formulas: readonly FileFormula[]): FileFormula[] =>
    formulas.map((formula) => ({ ...formula, text: withSheetNames(formula.text, byOldName) }));
  return sheets.map(({ details, formulas, ...sheet }, k) => ({
    ...sheet,
    name: names[k],
    formulas: formulas && (() => following(formulas())),
    names: sheet.names?.map(({ name, area }) => ({ name, area: { ...area, sheet: names[k] } })),
    details: details && { ...details, formulas: following(details.formulas) },
  }));
}

/** Several files as the sheets of one workbook. A lone sheet whose name is taken, or says nothing, takes its file's. */
export function joinFiles(files: readonly (OpenedFile & { readonly name: string })[]): OpenedFile {
  if (files.length === 1) return files[0];
  const taken: string[] = [];
  const sheets = files.flatMap((file) => {
    const names = file.sheets.map((sheet) => {
      const isPlain =
        /^(?:sheet|tabelle|feuil|hoja) ?\d$/i.test(sheet.name) || freeSheetName(sheet.name, taken) !== sheet.name;
      const name = freeSheetName(file.sheets.length === 1 && isPlain ? baseName(file.name) : sheet.name, taken);
      taken.push(name);
      return name;
    });
    return renamed(file.sheets, names);
  });
  return { sheets, warnings: files.flatMap(({ warnings }) => warnings) };
}
