// A block with a core, as a table of routes.
import { COSTS, MARGINS, says } from "../../roles/heading.ts";
import { areaOf, type Block, type Headed, type Line } from "../blocks/block.ts";
import { across, AXES, COLUMNS, FIGURE, ROWS, type Axis } from "../sheet/cells.ts";
import { isNear, sumOn } from "../blocks/sums.ts";
import type { Context } from "../context.ts";
import { labelsOf, lineArea, type Labels, type PlaceField, type Table } from "./field.ts";
import { settingOn } from "./loose-fields.ts";
import type { Split } from "./split.ts";
import { textFields } from "./text-fields.ts";

/** A line with such a heading is about its places, even if only one of them has a figure. */
const AT_PLACES = [
  "fixed-cost",
  "unit-cost",
  "throughput",
  "min-if-open",
  "penalty",
  "holding-cost",
  "opening-stock",
  "max-stock",
] as const;

/** Whether some line at the core's end, or outside it, holds the sums of the core's lines. */
function hasSums({ block, core }: Split, axis: Axis): boolean {
  const { cells } = block;
  const lines = core[axis];
  // The last cross lines may be sums and margins themselves, under unknown words.
  const crosses = core[across(axis)].slice(0, Math.max(2, core[across(axis)].length - 2));
  const inCore = new Set(lines);
  const candidates = [...block.lines[axis].filter((line) => !inCore.has(line)), ...lines.slice(-3)];
  return candidates.some((line) => {
    const terms = inCore.has(line) ? lines.slice(0, lines.indexOf(line)) : lines;
    // Among costs the first cross line already fails, so a large table is never added up.
    const isSummed = (cross: Line): boolean =>
      isNear(sumOn(cells, across(axis), cross, terms), cells.numberOn(axis, line.at, cross.at));
    return terms.length > 1 && crosses.length > 1 && crosses.every(isSummed);
  });
}

function planEvidence(split: Split, title: Headed): Table["plan"] {
  const { block, core } = split;
  const sums = AXES.filter((axis) => hasSums(split, axis)).length;
  const hasSigns = block.lines.some((lines) => lines.some(({ sign }) => sign));
  const holdsOnly = (...figures: number[]): boolean =>
    core[ROWS].every((row) =>
      core[COLUMNS].every((column) => figures.includes(block.cells.number(row.at, column.at) || 0)),
    );
  // The rows of a linear program's constraints are no costs either.
  if (
    (sums === 2 && (hasSigns || !says(title.heading, ...COSTS, "distance") || title.heading?.isTotal)) ||
    (hasSigns && (sums > 0 || holdsOnly(0, 1, -1)))
  )
    return "sure";
  if (holdsOnly(0)) return "likely";
  if (says(title.heading, ...COSTS, "distance")) return undefined;
  return sums > 0 || hasSigns || holdsOnly(0, 1) || says(title.heading, "plan") ? "likely" : undefined;
}

/** A block's line as a field. */
export function lineField(block: Block, line: Line, labels: Labels): PlaceField {
  const { region, cells } = block;
  const { text, heading, sign, at } = line;
  return { keys: "place", region, cells, text, heading, sign, line: at, labels, area: lineArea(cells, labels, at) };
}

export function matrixTable({ names }: Context, split: Split): Table {
  const { block, core, margins, isDoubtful } = split;
  const { region, cells, title } = block;
  const [rows, columns] = AXES.map((axis): Labels => {
    const labels = (lines: readonly Line[]): Labels => labelsOf(cells, axis, lines, block.namesAt[axis], names);
    const inCore = new Set(core[axis]);
    function withKnown({ positionOf }: Labels): Labels | undefined {
      const lines = block.lines[axis].filter(
        (line) => inCore.has(line) || (line.heading?.fit === "partial" && positionOf.has(names.keyOf(line.name))),
      );
      return lines.length > inCore.size ? labels(lines) : undefined;
    }
    return { ...labels(core[axis]), withKnown };
  });
  const sides = [rows, columns] as const;
  const plan = planEvidence(split, title);
  const table: Table = { region, sides, block, plan, isDoubtful, routeFields: [], placeFields: [], looseFields: [] };
  table.routeFields.push({
    keys: "route",
    region,
    cells,
    ...title,
    area: areaOf({ cells, lines: core }),
    sides,
    owner: table,
  });

  for (const axis of AXES) {
    const [inCore, labels] = [new Set(core[axis]), sides[across(axis)]];
    for (const line of block.lines[axis]) {
      if (inCore.has(line)) continue;
      const figures = core[across(axis)].filter(({ at }) => cells.kindOn(axis, line.at, at) === FIGURE).length;
      // "Total demand" with one figure, right under the table, is a check.
      const isCheck = line.heading?.isTotal && figures === 1 && labels.names.length > 2;
      const isMargin =
        !isCheck && (line === margins[axis] || line.sign !== undefined || says(line.heading, ...MARGINS));
      const setting = isMargin || says(line.heading, ...AT_PLACES) ? [] : settingOn(block, axis, line);
      if (figures === 0 && says(line.heading, "status"))
        table.placeFields.push({ ...lineField(block, line, labels), fits: [labels], isText: true });
      else if (setting.length > 0 && (figures === 0 || labels.names.length > 1)) table.looseFields.push(...setting);
      else if (figures > 0 || isMargin) {
        const inPlan = split.sums.get(line) === "sure" && !isMargin ? "sum" : undefined;
        table.placeFields.push({
          ...lineField(block, line, labels),
          fits: [labels],
          owner: table,
          isAtEdge: line === margins[axis],
          inPlan,
        });
      }
    }
    table.placeFields.push(
      ...textFields(block, labels, block.namesAt[across(axis)]).map((field) => ({ ...field, fits: [labels] })),
    );
  }
  return table;
}
