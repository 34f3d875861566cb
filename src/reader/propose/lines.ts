// A table's lines as items, each with the Product, Period and Mode columns that stand beside it.
import { saysExactly } from "../../roles/heading.ts";
import { isKey, KEYS, type Key } from "../../roles/roles.ts";
import { headed, type Line } from "../blocks/block.ts";
import type { Context } from "../context.ts";
import { isSurePeriod } from "../periods.ts";
import { across, COLUMNS, isLabel, ROWS } from "../sheet/cells.ts";
import { areaOn, hasFigures, holds, rangeOn, stripOf, type Strip } from "../tables/strip.ts";
import type { FurtherKey, Item } from "./item.ts";

function keyLinesOf(context: Context, strip: Strip): { key: Key; line: Line; standing: number }[] {
  const found = strip.lines.flatMap((line) => {
    const { text, heading, at } = line;
    const choice = context.choices.length > 0 ? context.choiceFor({ text, area: areaOn(strip, at) })?.role : undefined;
    const key =
      choice ?? (saysExactly(heading, ...KEYS) ? heading?.term : saysExactly(heading, "code") && heading?.key);
    // A product's name comes before its number.
    return isKey(key) ? [{ key, line, standing: choice ? 0 : heading?.term === key ? 1 : 2 }] : [];
  });
  const at = strip.axis === ROWS ? strip.block?.levelAt : undefined;
  if (at === undefined || found.some(({ line }) => line.at === at)) return found;
  const key = isSurePeriod(strip.cells.text(strip.at[0], at)) ? "period" : "product";
  const isLeftOut = context.choiceFor({ text: "", area: areaOn(strip, at) });
  return isLeftOut ? found : [...found, { key, line: { at, name: "", ...headed("") }, standing: 1 }];
}

/** One for each key that the table has. A year and a month together make one period. */
export function furtherKeys(context: Context, strip: Strip): FurtherKey[] {
  const all = keyLinesOf(context, strip).sort((a, b) => a.standing - b.standing);
  function keyOn(key: Key, lines: readonly Line[]): FurtherKey {
    const range = rangeOn(strip, ...lines.map(({ at }) => at).sort((a, b) => a - b));
    const along = lines.length > 1 || strip.at.length > 1 ? (strip.axis === ROWS ? "rows" : "columns") : undefined;
    const naming = {
      range,
      blank: context.accepts("as-above") ? undefined : "all",
      along,
      heading: (lines.length === 1 && lines[0].text) || undefined,
    } as const;
    const columns = lines.map((line) => ({ ...line, area: areaOn(strip, line.at) }));
    return { key, naming, names: context.book.labelsOf(naming).names, columns };
  }
  return KEYS.flatMap((key) => {
    const own = all.flatMap((one) => (one.key === key ? [one.line] : []));
    const varying = own.filter((line) => keyOn(key, [line]).names.length > 1);
    const year =
      key === "period" && varying.length > 1 ? varying.find(({ text }) => /^(?:year|jahr)/i.test(text)) : undefined;
    const [line] = [...varying, ...own].filter((one) => one !== year);
    return line ? [keyOn(key, year ? [year, line] : [line])] : [];
  });
}

/** The lines under a matrix have their key where its rows have theirs. */
function keysBefore(context: Context, { block, axis, cells }: Strip, line: Line): FurtherKey[] {
  const lines = block && axis === COLUMNS ? keyLinesOf(context, stripOf(block, across(axis))) : [];
  return lines.flatMap(({ key, line: { at } }) => {
    const name = cells.text(line.at, at);
    return name === "" || key === "mode"
      ? []
      : [{ key, naming: { range: [cells.cell(line.at, at)] }, names: [name], columns: [] }];
  });
}

/** What all items on a line of a table have. */
export function onLine(
  context: Context,
  strip: Strip,
  line: Line,
  keys = furtherKeys(context, strip),
): Omit<Item, "shape"> & { strip: Strip; line: Line } {
  const { region, cells } = strip;
  return {
    region,
    cells,
    strip,
    line,
    text: line.text,
    heading: line.heading,
    range: rangeOn(strip, line.at),
    area: areaOn(strip, line.at),
    isText: !hasFigures(strip, line.at) && holds(strip, line.at, isLabel),
    keys: [...keys, ...keysBefore(context, strip, line)],
  };
}
