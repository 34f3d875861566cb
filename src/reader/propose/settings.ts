// Figures that are keyed by none of the places: settings, and whole blocks about something else.
import { headingOf, says } from "../../roles/heading.ts";
import { rolesFor } from "../../roles/roles.ts";
import { areaOf, type Block, type Line } from "../blocks/block.ts";
import type { Context } from "../context.ts";
import { across, AXES, FIGURE, LABEL, ROWS, type Axis } from "../sheet/cells.ts";
import { isNoName, type Strip } from "../tables/strip.ts";
import type { LooseItem } from "./item.ts";
import { furtherKeys, onLine } from "./lines.ts";
import type { Known } from "./side.ts";

/** More rows than this are a table, not a few settings. */
const MOST_SETTINGS = 30;

/** The line as a setting, if it has a label and just one figure. */
export function settingOn({ region, cells, lines }: Block, axis: Axis, { at, text, heading }: Line): LooseItem[] {
  const figures = lines[across(axis)].filter((cross) => cells.kindOn(axis, at, cross.at) === FIGURE);
  if (text === "" || figures.length !== 1) return [];
  // Its unit may stand in the next cell.
  const unit = cells.kindOn(axis, at, figures[0].at + 1) === LABEL ? cells.textOn(axis, at, figures[0].at + 1) : "";
  const [withUnit, area] = [headingOf(`${text} (${unit})`), cells.cellOn(axis, at, figures[0].at)];
  return [
    {
      shape: "setting",
      region,
      cells,
      text,
      heading: says(withUnit, "rate") ? withUnit : heading,
      area,
      range: [area],
      keys: [],
    },
  ];
}

/** The columns of a table of products, periods or modes. */
export function keyedSettings(context: Context, table: Strip, places: Known): LooseItem[] {
  const keys = furtherKeys(context, table);
  const isOfKeys =
    keys.length > 0 &&
    !table.lines.some(({ text }) => places.has.has(context.keyOf(text))) &&
    table.lines.every(({ heading, text }) => !says(heading, "from", "to", "place") || /^name/i.test(text));
  const items = isOfKeys
    ? table.lines
        .filter((line) => !isNoName(line) && line.text !== "")
        .map((line) => onLine(context, table, line, keys))
    : [];
  return items.filter(({ isText }) => !isText).map((item) => ({ ...item, shape: "setting" }));
}

export function wholeBlock(block: Block): LooseItem {
  const [{ region, cells, lines, title }, area] = [block, areaOf(block)];
  const lone = lines.find(({ length }) => length === 1)?.[0];
  const { text, heading } = lone?.text ? lone : title;
  return { shape: undefined, region, cells, text, heading, area, range: [area], keys: [] };
}

/** A block as settings, down or across, or else as one item. */
export function looseItems(block: Block): LooseItem[] {
  const { lines } = block;
  for (const axis of AXES) {
    const isThin = lines[across(axis)].length <= (axis === ROWS ? 2 : 1) && lines[axis].length <= MOST_SETTINGS;
    const settings = isThin ? lines[axis].flatMap((line) => settingOn(block, axis, line)) : [];
    if (settings.length === lines[axis].length) return settings;
  }
  return [wholeBlock(block), ...straySettings(block)];
}

/** A setting may stand so close to a table that it is part of its block. */
export const straySettings = (block: Block): LooseItem[] =>
  AXES.flatMap((axis) =>
    block.lines[axis]
      .filter(({ heading }) => says(heading, ...rolesFor("setting"), "tariff", "rule"))
      .flatMap((line) => (block.lines[axis].length > 1 ? settingOn(block, axis, line) : [])),
  );
