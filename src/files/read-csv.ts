import { filesMessagesFor } from "../messages/files.ts";
import Papa from "papaparse";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { FileSheet } from "./file-sheet.ts";
import { valueOfText } from "./text-file.ts";

const SNIFFED = 100_000;

/** Commas come last, because a file with another separator may be full of decimal commas. */
function findSeparator(text: string): string {
  const lines = text
    .slice(0, SNIFFED)
    .replace(/"[^"]*"/g, "")
    .split("\n")
    .filter((line) => /[\t;,|]/.test(line));
  return ["\t", ";", "|"].find((mark) => 2 * lines.filter((line) => line.includes(mark)).length > lines.length) ?? ",";
}

export function readCsv(content: string, name: string, sheetName: string, m: Messages): FileSheet {
  const words = filesMessagesFor(m);
  if (content.slice(0, SNIFFED).includes("\0")) throw new UserError(words.unsupported(name));
  const whole = content.replace(/\r\n?/g, "\n").replace(/^\uFEFF+/, "");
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
        if (errors.some(({ type }) => type === "Quotes")) throw new UserError(words.openQuote(name, row + 1));
        data.forEach((field, column) => field !== "" && visitor(row, column, valueOfText(field)));
        row++;
      },
    });
  };
  const likelyDecimal = delimiter === "," ? "." : delimiter === ";" ? "," : undefined;
  return { name: sheetName, visit, likelyDecimal };
}
