import Papa from "papaparse";
import type { CellValue } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { FileSheet, OpenedFile } from "./file-sheet.ts";

const SNIFFED = 100_000;
/** A file has lost what was an error value and what was text, so the spellings of English and German Excel decide. */
const ERROR_VALUE =
  /^#(?:N\/A|NV|DIV\/0!|VALUE!|WERT!|REF!|BEZUG!|NAME\?|NUM!|ZAHL!|NULL!|SPILL!|ÜBERLAUF!|CALC!|KALK!)$/;

function decode(bytes: Uint8Array): { text: string; isLegacy?: boolean } {
  const head = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number => head.filter((byte, k) => byte === 0 && k % 2 === parity).length;
  if ((head[0] === 0xff && head[1] === 0xfe) || 8 * zerosAt(1) > head.length)
    return { text: new TextDecoder("utf-16le").decode(bytes) };
  if ((head[0] === 0xfe && head[1] === 0xff) || 8 * zerosAt(0) > head.length)
    return { text: new TextDecoder("utf-16be").decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    // Without `stream`, some versions of Node decode this as Latin-1 and lose the euro sign.
    return { text: new TextDecoder("windows-1252").decode(bytes, { stream: true }), isLegacy: true };
  }
}

/** Commas come last, because a file with another separator may be full of decimal commas. */
function findSeparator(text: string): string {
  const lines = text
    .slice(0, SNIFFED)
    .replace(/"[^"]*"/g, "")
    .split("\n")
    .filter((line) => /[\t;,|]/.test(line));
  return ["\t", ";", "|"].find((mark) => 2 * lines.filter((line) => line.includes(mark)).length > lines.length) ?? ",";
}

/** Only a plain whole number is one beyond doubt. The table reader settles 1.800 and 007. */
const valueOf = (field: string): NonNullable<CellValue> =>
  /^(?:-?[1-9]\d{0,14}|0)$/.test(field) ? Number(field) : ERROR_VALUE.test(field) ? { error: field } : field;

export function readCsv(bytes: Uint8Array, name: string, sheetName: string, m: Messages): OpenedFile {
  const decoded = decode(bytes);
  if (decoded.text.slice(0, SNIFFED).includes("\0")) throw new UserError(m.files.unsupported(name));
  const whole = decoded.text.replace(/\r\n?/g, "\n").replace(/^\uFEFF+/, "");
  const declared = /^"?sep=(.)"?\n/i.exec(whole);
  const text = whole.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? findSeparator(text);

  // Parsing again for each visit keeps a large file from being held as millions of strings.
  const visit: FileSheet["visit"] = (visitor) => {
    let row = 0;
    Papa.parse<string[]>(text, {
      delimiter,
      newline: "\n",
      step({ data, errors }) {
        if (errors.some(({ type }) => type === "Quotes")) throw new UserError(m.files.openQuote(name, row + 1));
        data.forEach((field, column) => field !== "" && visitor(row, column, valueOf(field)));
        row++;
      },
    });
  };
  const likelyDecimal = delimiter === "," ? "." : delimiter === ";" ? "," : undefined;
  return {
    sheets: [{ name: sheetName, visit, likelyDecimal }],
    warnings: decoded.isLegacy ? [m.files.codePage(name)] : [],
  };
}
