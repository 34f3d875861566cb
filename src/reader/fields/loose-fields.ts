// Figures that are keyed by none of the places: settings, and whole blocks about something else.
import { headingOf, says, saysExactly } from "../../roles/heading.ts";
import { KEYS, ROLE_NAMES, rolesFor } from "../../roles/roles.ts";
import { areaOf, positions, type Block, type Line } from "../blocks/block.ts";
import { across, AXES, COLUMNS, FIGURE, LABEL, ROWS, type Axis } from "../sheet/cells.ts";
import type { LooseField } from "./field.ts";
import { linesBeside } from "./key-lines.ts";

/** More rows than this are a table, not a few settings. */
const MOST_SETTINGS = 30;

/** The line as a setting, if it has a label and just one figure. */
export function settingOn({ region, cells, lines }: Block, axis: Axis, { at, text, heading }: Line): LooseField[] {
  const figures = lines[across(axis)].filter((cross) => cells.kindOn(axis, at, cross.at) === FIGURE);
  if (text === "" || figures.length !== 1) return [];
  // Its unit may stand in the next cell.
  const unit = cells.kindOn(axis, at, figures[0].at + 1) === LABEL ? cells.textOn(axis, at, figures[0].at + 1) : "";
  const withUnit = headingOf(`${text} (${unit})`);
  return [
    {
      keys: "setting",
      region,
      cells,
      text,
      heading: says(withUnit, "rate") ? withUnit : heading,
      area: cells.cellOn(axis, at, figures[0].at),
    },
  ];
}

/** The columns of a table of products, periods or modes. */
function keyedSettings(block: Block): LooseField[] {
  const { region, cells, lines } = block;
  const entries = { axis: ROWS, at: positions(lines[ROWS]) } as const;
  const isKey = ({ heading }: Pick<Line, "heading">): boolean => saysExactly(heading, ...KEYS);
  const figures = lines[COLUMNS].filter((line) => !isKey(line) && line.text !== "");
  if (figures.length === 0 || !linesBeside(cells, [entries], figures[0].at, figures[0].text).some(isKey)) return [];
  return figures.map(({ at, text, heading }) => {
    const area = areaOf({ cells, lines: [lines[ROWS], [{ at, text, name: text }]] });
    return { keys: "setting", region, cells, text, heading, area, by: { ...entries, line: at } };
  });
}

/** A block as settings, down or across, or else as one field. */
export function looseFields(block: Block): LooseField[] {
  const { region, cells, lines, title } = block;
  const keyed = keyedSettings(block);
  if (keyed.some(({ heading }) => says(heading, ...ROLE_NAMES, "capacity", "tariff"))) return keyed;
  for (const axis of AXES) {
    const isThin = lines[across(axis)].length <= (axis === ROWS ? 2 : 1) && lines[axis].length <= MOST_SETTINGS;
    const settings = isThin ? lines[axis].flatMap((line) => settingOn(block, axis, line)) : [];
    if (settings.length === lines[axis].length) return settings;
  }
  const lone = lines.find(({ length }) => length === 1)?.[0];
  return [
    {
      keys: undefined,
      region,
      cells,
      ...(lone?.text ? { text: lone.text, heading: lone.heading } : title),
      area: areaOf(block),
    },
  ];
}

/** A setting may stand so close to a table that it is part of its block. */
export const straySettings = (block: Block): LooseField[] =>
  AXES.flatMap((axis) =>
    block.lines[axis]
      .filter(({ heading }) => says(heading, ...rolesFor("setting"), "tariff", "rule"))
      .flatMap((line) => (block.lines[axis].length > 1 ? settingOn(block, axis, line) : [])),
  );
