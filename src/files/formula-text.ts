// The parts of a formula, as a file spells it: in English, and without its "=".
import { a1, box, parseAddress, SHEET_COLUMNS, SHEET_ROWS } from "../cells/area.ts";

const END = String.raw`(?![\p{L}\d_.(![])`;
const [COLUMN, ROW] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?[1-9]\d{0,6}`];
/** The first that fits decides. */
const PATTERNS = {
  text: String.raw`"(?:[^"]|"")*"`,
  error: String.raw`#(?:N/A|[A-Z/0]+[!?])`,
  reference: `(?:${COLUMN}${ROW}|${COLUMN}:${COLUMN}|${ROW}:${ROW})${END}`,
  sheet: String.raw`(?:'(?:[^']|'')*'|[\p{L}\d_.]+)!`,
  call: String.raw`[\p{L}_][\p{L}\d_.]*(?=\()`,
  constant: String.raw`(?:TRUE|FALSE)${END}|(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?`,
  operator: String.raw`[-+*/^&=<>%(),;:{}\s]+`,
  /** A defined name, or a piece of a reference to a table or another workbook. */
  other: String.raw`[\p{L}\d_.]+|[^]`,
};
const KINDS = Object.keys(PATTERNS) as Token["kind"][];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join("|"), "giu");

export interface Token {
  readonly kind: keyof typeof PATTERNS;
  readonly text: string;
}

export const tokensOf = (formula: string): Token[] =>
  Array.from(formula.matchAll(TOKEN), (match) => ({ kind: KINDS[match.indexOf(match[0], 1) - 1], text: match[0] }));

export const rewrite = (formula: string, kind: Token["kind"], change: (text: string) => string): string =>
  tokensOf(formula)
    .map((token) => (token.kind === kind ? change(token.text) : token.text))
    .join("");

/** The name in a token such as 'Week 12'!. */
export const sheetNameIn = (token: string): string =>
  token.startsWith("'") ? token.slice(1, -2).replaceAll("''", "'") : token.slice(0, -1);

/** A file marks Excel's newer functions, as in _xlfn.XLOOKUP, and Excel does not know them without that. */
export const withoutPrefix = (call: string): string => call.replace(/^(?:_xlfn\.|_xlws\.)+/i, "").toUpperCase();

/** The formula as Excel shows it, without those marks. */
export const inPlainWords = (formula: string): string =>
  formula.includes("_xl") ? rewrite(formula, "call", withoutPrefix) : formula;

/** The formula as it reads when copied down and to the right. As in Excel, a reference wraps around the sheet's edge. */
export function shifted(formula: string, down: number, right: number): string {
  function shift(part: string): string {
    if (part.startsWith("$")) return part;
    if (/\d/.test(part)) return String(((Number(part) - 1 + down + SHEET_ROWS) % SHEET_ROWS) + 1);
    const column = parseAddress(`${part}1`, "")?.left;
    return column === undefined ? part : a1(box(0, (column + right + SHEET_COLUMNS) % SHEET_COLUMNS)).slice(0, -1);
  }
  return rewrite(formula, "reference", (reference) => reference.replace(/\$?(?:[A-Z]+|\d+)/gi, shift));
}

/** `names` goes from old names in lower case to new ones. A sheet that it lacks is gone. */
export function withSheetNames(formula: string, names: ReadonlyMap<string, string>): string {
  return rewrite(formula, "sheet", (token) => {
    const name = names.get(sheetNameIn(token).toLowerCase());
    if (name === undefined) return "#REF!";
    return name === sheetNameIn(token) ? token : `'${name.replaceAll("'", "''")}'!`;
  });
}
