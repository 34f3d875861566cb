// Figures that are keyed by none of the places: settings, and whole blocks about something else.
import { headingOf, says } from "../../roles/heading.ts";
import { areaOf, type Block, type Line } from "../blocks/block.ts";
import { across, AXES, FIGURE, LABEL, ROWS, type Axis } from "../blocks/cells.ts";
import type { LooseField } from "./field.ts";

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

/** A block as settings, down or across, or else as one field. */
export function looseFields(block: Block): LooseField[] {
  const { region, cells, lines, title } = block;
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
      .filter(({ heading }) => says(heading, "rate", "tariff", "rule", "truck-size"))
      .flatMap((line) => (block.lines[axis].length > 1 ? settingOn(block, axis, line) : [])),
  );
