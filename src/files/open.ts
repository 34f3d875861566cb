import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { freeSheetName } from "../report/content.ts";
import type { OpenedFile } from "./file-sheet.ts";
import { readCsv } from "./read-csv.ts";

const MAX_FILE_MB = 200;

/** Call this before reading the file. */
export function checkFileSize(name: string, bytes: number, m: Messages): void {
  if (bytes > MAX_FILE_MB * 1e6) throw new UserError(m.files.tooLarge(name, MAX_FILE_MB));
}

/** Goes by the content, since exports often carry the wrong ending. */
export async function openFile(bytes: Uint8Array, name: string, m: Messages): Promise<OpenedFile> {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const isArchive = head.startsWith("PK\x03\x04");
  if (isArchive || head.startsWith("\xD0\xCF\x11\xE0") || /^\W*<(?:\?xml|html|!doctype|table)/i.test(head)) {
    return (await import("./read-workbook.ts")).readWorkbook(bytes, name, isArchive, m);
  }
  if (head.startsWith("%PDF")) throw new UserError(m.files.unsupported(name));
  return readCsv(bytes, name, freeSheetName(name.replace(/\.\w+$/, ""), []), m);
}
