// What a number format says about a figure: that it is money, and in which currency, or a percentage.
import { currencyIn } from "../roles/heading.ts";
import { NUMBER, type FormatClass, type Grid } from "./grid.ts";

/** Stands in a format for whichever currency the user's computer is set to. */
export const LOCAL_CURRENCY = "¤";

/** Quoted text, a tag in brackets, an escaped character, padding such as _€ that shows nothing, or any other character. */
const PART = /"([^"]*)"|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|\\(.)|[_*].|(.)/gsu;
/** A class is stored in one byte. */
const MOST_CLASSES = 256;

/** Goes by the format's first section, which is that of positive figures. */
export function classOf(format: string): FormatClass {
  let [shown, isPercent, isTagged] = ["", false, false];
  for (const [, quoted, symbol, escaped, code] of format.matchAll(PART)) {
    if (code === ";") break;
    shown += quoted ?? symbol ?? escaped ?? code ?? " ";
    isPercent ||= code === "%";
    // A tag without a symbol, such as [$-409], only names a language.
    isTagged ||= Boolean(symbol);
  }
  const currency = currencyIn(shown);
  if (currency && currency !== LOCAL_CURRENCY) return { kind: "money", currency };
  return { kind: currency || isTagged ? "money" : isPercent ? "percent" : "plain" };
}

/** A grid has few formats, each on many cells. */
const positions = new WeakMap<Grid, Map<string, number>>();

function positionOf(grid: Grid, format: string): number {
  const found = classOf(format);
  if (found.kind === "plain") return 0;
  const { classes } = (grid.formats ??= { of: new Uint8Array(grid.kinds.length), classes: [{ kind: "plain" }] });
  const position = classes.findIndex(({ kind, currency }) => kind === found.kind && currency === found.currency);
  return position >= 0 ? position : classes.length < MOST_CLASSES ? classes.push(found) - 1 : 0;
}

/** Notes the format of a number that is in the grid already. `row` and `column` count from the grid's own corner. */
export function setFormat(grid: Grid, row: number, column: number, format: string): void {
  const at = row * grid.area.columns + column;
  if (format === "General" || grid.kinds[at] !== NUMBER) return;
  let known = positions.get(grid);
  if (!known) positions.set(grid, (known = new Map<string, number>()));
  let position = known.get(format);
  if (position === undefined) known.set(format, (position = positionOf(grid, format)));
  if (grid.formats) grid.formats.of[at] = position;
}
