// What a formula's text tells about whether Univer can calculate it, and how long that takes.
import { cellCount, intersect, parseAddress, type Box } from "../cells/area.ts";
import type { FileFormula } from "../files/file-sheet.ts";
import { sheetNameIn, tokensOf, withoutPrefix } from "../files/formula-text.ts";

/** These name an address outside the workbook. */
const OUTSIDE = ["IMAGE", "HYPERLINK", "WEBSERVICE", "RTD", "STOCKHISTORY"];

/** Univer takes about a tenth as long over a cell in these as in a calculation on arrays. */
const QUICK = /^(?:[VHX]LOOKUP|X?MATCH|INDEX|(?:SUM|COUNT|AVERAGE)(?:IFS?)?|COUNTA|MIN|MAX|IF(?:ERROR|NA)?|ROUND)$/;
const SLOWER = 10;

export interface Abilities {
  readonly hasFunction: (name: string) => boolean;
  /** Undefined if there is no such sheet. */
  readonly sizeOf: (sheet: string) => Box | undefined;
}

/**
 * A result that equals the stored one is no proof: IFERROR can hide an unknown function or name, and IF can pass it by
 * until a cell changes.
 */
export function isCalculable(formula: string, { hasFunction, sizeOf }: Abilities): boolean {
  return tokensOf(formula).every(({ kind, text }) => {
    if (kind === "call") return hasFunction(withoutPrefix(text)) && !OUTSIDE.includes(withoutPrefix(text));
    if (kind === "sheet") return sizeOf(sheetNameIn(text)) !== undefined;
    return kind !== "other";
  });
}

/** The cells in the formula's ranges, each counted several times where Univer is slow. */
export function effortOf(formula: FileFormula, ownSheet: string, { sizeOf }: Abilities): number {
  const tokens = tokensOf(formula.text);
  let cells = 0;
  for (let k = 0; k < tokens.length; k++) {
    if (tokens[k].kind !== "reference") continue;
    const size = sizeOf(tokens[k - 1]?.kind === "sheet" ? sheetNameIn(tokens[k - 1].text) : ownSheet);
    const isRange = tokens[k + 1]?.text === ":" && tokens[k + 2]?.kind === "reference";
    const range = parseAddress(isRange ? `${tokens[k].text}:${tokens[k + 2].text}` : tokens[k].text, "");
    const onSheet = range && size && intersect(range, size);
    cells += onSheet ? cellCount(onSheet) : 1;
    if (isRange) k += 2;
  }
  const isQuick =
    !formula.isArray && tokens.every(({ kind, text }) => kind !== "call" || QUICK.test(withoutPrefix(text)));
  return isQuick ? cells : SLOWER * cells;
}
