// Ranges that the user named take the place of what the selection would give.
import { intersect, overlaps, widen, type Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import { REACH } from "./blocks.ts";
import { across, AXES, BLANK, COLUMNS, FIGURE, ROWS, TEXT, type Axis, type Cells } from "./cells.ts";
import { findLayouts, findPanels } from "./choose.ts";
import { roleOfLine, sideOf } from "./far-margins.ts";
import { stripArea, stripOf, type Layout, type MatrixLayout, type Strip } from "./layout.ts";
import { layoutAround } from "./matrix-layouts.ts";
import { keyOf } from "./names.ts";
import { areaOf, labelled, type Panel } from "./panels.ts";
import type { Reader } from "./reader.ts";
import { PLACE_PARTS, type Picked, type PlacePart } from "./table.ts";

const linesIn = ({ top, left, rows, columns }: Area, axis: Axis): number[] =>
  Array.from({ length: axis === ROWS ? rows : columns }, (_, k) => (axis === ROWS ? top : left) + k);

/** The area's lines, less a first one that is mostly text: the user took the names or the heading along. */
function figureLines(cells: Cells, area: Area, axis: Axis): number[] {
  const [lines, crosses] = [linesIn(area, axis), linesIn(area, across(axis))];
  const count = (kind: number): number =>
    crosses.filter((cross) => cells.kindOn(axis, lines[0], cross) === kind).length;
  return lines.length > 1 && count(TEXT) > count(FIGURE) ? lines.slice(1) : lines;
}

export function pickedPanel(reader: Reader, { grid, area }: Picked): Panel {
  const cells = reader.cellsOf(grid);
  return labelled(cells, [figureLines(cells, area, ROWS), figureLines(cells, area, COLUMNS)]);
}

/** In a small table, other figures may stand between a line and its names. */
function withFarNames(reader: Reader, strip: Strip, { grid, area }: Picked): Strip {
  const around = intersect(widen(area, REACH, 0), grid.area);
  if (strip.namesAt !== undefined || !around) return strip;
  const side = across(strip.axis);
  const home = findPanels(reader, { grid, area: around }).find(
    (panel) => overlaps(areaOf(panel), area) && panel.namesAt[side] !== undefined,
  );
  const named = new Map(home?.lines[side].map((line) => [line.at, line]));
  return home
    ? { ...strip, namesAt: home.namesAt[side], entries: strip.entries.map((entry) => named.get(entry.at) ?? entry) }
    : strip;
}

function pickedStrip(reader: Reader, picked: Picked, part: PlacePart): Strip {
  const panel = pickedPanel(reader, picked);
  const thin = [COLUMNS, ROWS].find((axis) => panel.lines[axis].length === 1) as Axis | undefined;
  if (thin !== undefined) return withFarNames(reader, stripOf(panel, thin, panel.lines[thin][0]), picked);
  for (const inner of findPanels(reader, picked)) {
    for (const axis of AXES) {
      const lines = inner.lines[axis];
      const line =
        lines.length === 1
          ? lines[0]
          : lines.find((one) => roleOfLine(one) === (part === "fixedCosts" ? "fixed" : part));
      if (line) return stripOf(inner, axis, line);
    }
  }
  throw new UserError(reader.m.table.notALine(reader.where(picked.area), part), { area: picked.area });
}

/** Which axis holds the sources: by the names, by the counts, or by the way the margins lie. */
function sourceAxis({ matrix, supply, demand, sources }: MatrixLayout): Axis {
  const fit = (strip: Strip | undefined, axis: Axis): number => {
    const { keys, count } = sideOf(matrix, axis);
    return strip
      ? 2 * strip.entries.filter(({ name }) => keys.has(keyOf(name))).length + Number(strip.entries.length === count)
      : 0;
  };
  const lead = fit(supply, ROWS) + fit(demand, COLUMNS) - fit(supply, COLUMNS) - fit(demand, ROWS);
  if (lead !== 0) return lead > 0 ? ROWS : COLUMNS;
  return supply && demand && supply.axis !== demand.axis ? across(supply.axis) : sources;
}

/** Drops the spacer lines that a picked matrix and its picked margin have in common. */
function withoutSpacers(layout: MatrixLayout): MatrixLayout {
  const { matrix, sources } = layout;
  const trimmed = (strip: Strip | undefined): Strip | undefined => {
    const isUsed = (entry: Strip["entries"][number]): boolean =>
      entry.name !== "" || strip?.cells.kindOn(strip.axis, strip.line.at, entry.at) !== BLANK;
    const spacers = strip?.entries.filter((entry) => !isUsed(entry)).length;
    const axis = strip === layout.demand ? across(sources) : sources;
    return strip && spacers && strip.entries.length - spacers === kept[axis].length
      ? { ...strip, entries: strip.entries.filter(isUsed) }
      : strip;
  };
  const kept = AXES.map((axis) => {
    const margin = axis === sources ? layout.supply : layout.demand;
    const hasMargin = (k: number): boolean =>
      margin?.entries.length === matrix.lines[axis].length &&
      margin.cells.kindOn(margin.axis, margin.line.at, margin.entries[k].at) !== BLANK;
    const used = matrix.lines[axis].filter(
      (line, k) =>
        line.name !== "" ||
        hasMargin(k) ||
        matrix.lines[across(axis)].some((cross) => matrix.cells.kindOn(axis, line.at, cross.at) !== BLANK),
    );
    return used.length > 0 ? used : matrix.lines[axis];
  });
  return {
    ...layout,
    matrix: { ...matrix, lines: [kept[ROWS], kept[COLUMNS]] },
    supply: trimmed(layout.supply),
    demand: trimmed(layout.demand),
  };
}

/** Picked costs that no layout of the selection has: a list of their own, or a matrix with the selection's margins. */
function layoutOfCosts(reader: Reader, costs: Picked, panels: readonly Panel[], best: Layout | undefined): Layout {
  const own = findPanels(reader, costs);
  const apart = panels.filter((panel) => !overlaps(areaOf(panel), costs.area));
  const list = findLayouts([...own, ...apart]).find(
    (layout) => "list" in layout && overlaps(layout.list.area, costs.area),
  );
  if (list) return list;
  const layout = layoutAround(pickedPanel(reader, costs), apart);
  const keep = (strip?: Strip): Strip | undefined =>
    strip && !overlaps(stripArea(strip), costs.area) ? { ...strip, inOrder: false } : undefined;
  return {
    ...layout,
    supply: layout.supply ?? keep(best?.supply),
    demand: layout.demand ?? keep(best?.demand),
    rank: 0,
  };
}

export function withPicked(
  reader: Reader,
  chosen: Layout | undefined,
  panels: readonly Panel[],
  best: Layout | undefined,
): Layout | undefined {
  const { picked = {} } = reader.input;
  const base = chosen ?? (picked.costs && layoutOfCosts(reader, picked.costs, panels, best));
  const strips = PLACE_PARTS.flatMap((part) =>
    picked[part] ? [[part, pickedStrip(reader, picked[part], part)] as const] : [],
  );
  if (!base || (strips.length === 0 && !picked.costs)) return base;
  const layout = { ...base, ...Object.fromEntries(strips), assumed: base.assumed && !picked.supply && !picked.demand };
  return "list" in layout
    ? layout
    : withoutSpacers({ ...layout, sources: sourceAxis(layout), planEvidence: picked.costs ? 0 : layout.planEvidence });
}
