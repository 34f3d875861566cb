// Web applications export HTML tables under the ending .xls.
import { filesMessagesFor } from "../messages/files.ts";
import { Parser } from "htmlparser2";
import { box, type Box } from "../cells/area.ts";
import { MAX_CELLS } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { FileSheet } from "./file-sheet.ts";
import { valueOfText } from "./text-file.ts";

const UNSEEN = ["head", "style", "script", "title", "xml"];
/** Outside a table, each of these is a line of its own, such as a title. */
const BLOCKS = /^(?:p|div|h[1-6]|caption|li|br|table|body)$/;
/** The most that HTML itself allows. */
const [WIDEST_SPAN, LONGEST_SPAN] = [1000, 65_534];

/** Its tables one under the other, with the text between them. */
export function readHtml(html: string, name: string, sheetName: string, m: Messages): FileSheet {
  const cells: [row: number, column: number, text: string][] = [];
  const merges: Box[] = [];
  /** For each column, the first row that no cell above it reaches into. */
  let freeFrom: number[] = [];
  let [row, column, text, unseen, spanned] = [-1, 0, "", 0, 0];
  let cell: { at: Box; exact?: string } | undefined;

  /** Ends a cell, or a line of text. */
  function flush(): void {
    const content = cell?.exact || text.replace(/\s+/g, " ").trim();
    if (content !== "") cells.push(cell ? [cell.at.top, cell.at.left, content] : [++row, 0, content]);
    [cell, text] = [undefined, ""];
  }
  function openCell(attributes: Record<string, string>): void {
    const span = (key: string, most: number): number => Math.min(most, Math.max(1, parseInt(attributes[key]) || 1));
    while (freeFrom[column] > row) column++;
    const at = box(Math.max(0, row), column, span("rowspan", LONGEST_SPAN), span("colspan", WIDEST_SPAN));
    if ((spanned += at.columns) > MAX_CELLS) throw new UserError(filesMessagesFor(m).tooManyCells(name, MAX_CELLS));
    for (let k = 0; k < at.columns; k++) freeFrom[column++] = row + at.rows;
    if (at.rows * at.columns > 1) merges.push(at);
    // Excel and LibreOffice give a number in full beside its rounded text.
    cell = { at, exact: attributes["x:num"] || attributes.sdval };
  }
  new Parser({
    onopentag(tag, attributes) {
      if (UNSEEN.includes(tag)) unseen++;
      else if (tag === "table" || tag === "tr" || tag === "td" || tag === "th" || (!cell && BLOCKS.test(tag))) flush();
      else if (BLOCKS.test(tag)) text += " ";
      if (tag === "table") freeFrom = [];
      if (tag === "tr") [row, column] = [row + 1, 0];
      if (tag === "td" || tag === "th") openCell(attributes);
    },
    ontext: (more) => void (text += unseen > 0 ? "" : more),
    onclosetag(tag) {
      if (UNSEEN.includes(tag)) unseen--;
      else if (tag === "td" || tag === "th" || (!cell && BLOCKS.test(tag))) flush();
      if (tag === "table") row++;
    },
  }).end(html);
  flush();
  return {
    name: sheetName,
    merges,
    visit: (visitor) => cells.forEach(([top, left, content]) => visitor(top, left, valueOfText(content))),
  };
}
