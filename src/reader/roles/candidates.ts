// Each table that could be the costs, split in the way that fits its margins.
import { isSameArea, overlaps } from "../../cells/area.ts";
import { isAboutFigures, MARGINS, says, saysExactly } from "../../roles/heading.ts";
import type { Block, Line } from "../blocks/block.ts";
import { isSibling } from "../blocks/sums.ts";
import type { Context } from "../context.ts";
import { chosenTables, isChosenList } from "../fields/chosen.ts";
import { common, type Labels, type Table } from "../fields/field.ts";
import { matrixTable } from "../fields/matrix-table.ts";
import { withoutLines, type Split } from "../fields/split.ts";
import { otherSplits, type Survey } from "../fields/survey.ts";
import { hasStrangers, isComplete, isCovered, tableLayout, type Layout } from "./assign.ts";
import { placeUses } from "./layout.ts";

/** Real workbooks have far fewer. Those at home and with a margin's heading are tried first. */
const MOST_TRIED = 200;

/** The lines of the core that no margin knows, and whose headings or figures say that they are something else. */
function strayLines({ stages: [{ sides }], has, lacking }: Layout, { sums }: Split): Set<Line> {
  const strays = sides.flatMap(({ lines = [], positionOf }, end) => {
    const unknown = lacking[end].map((key) => lines[positionOf.get(key) ?? 0]);
    return unknown.filter((line) => {
      const { heading } = line;
      if (!has[end])
        return heading?.fit === "exact" && isAboutFigures(heading) && !saysExactly(heading, "limit", "minimum");
      // "Floor space" among Lille and Bad Ems is no name.
      const isPhrase = (one: Line): boolean => / \p{Ll}+$/u.test(one.name);
      const isOdd = isPhrase(line) && lines.every((other) => unknown.includes(other) || !isPhrase(other));
      return sums.has(line) || ((isAboutFigures(heading) || isOdd) && !isSibling(line, lines));
    });
  });
  return new Set(strays);
}

function splitLayout(context: Context, survey: Survey, split: Split, table = matrixTable(context, split)): Layout {
  const layout = tableLayout(context, survey, table);
  const strays = strayLines(layout, split);
  const core = withoutLines(split.core, (line) => strays.has(line));
  if (strays.size === 0 || core.some(({ length }) => length === 0)) return layout;
  return tableLayout(context, survey, matrixTable(context, { ...split, core }));
}

const isChosen = (context: Context, { routeFields }: Table): boolean =>
  routeFields.some((field) => ["cost", "distance"].includes(context.choiceFor(field)?.role ?? ""));

/** Usually one layout. There are two where the last row and column could be margins or more places. */
function matrixLayouts(context: Context, survey: Survey, table: Table, split: Split): Layout[] {
  const plain = splitLayout(context, survey, split, table);
  const isExact = ({ stages: [{ table: own }] }: Layout): boolean =>
    survey.chosen.some(({ choice }) => !choice.heading && isSameArea(choice.area, own.routeFields[0].area));
  if (isCovered(plain) || isExact(plain)) return [plain];
  let better: Layout | undefined;
  for (const other of otherSplits(context, split.block)) {
    if (other.margins.some((line) => line && context.isPlace(line.name) && !split.margins.includes(line))) continue;
    const layout = splitLayout(context, survey, other);
    const isNamedThere = (side: Labels, axis: number): boolean =>
      side.isNamed === (split.block.namesAt[axis] !== undefined) ||
      placeUses(layout, "supply", "demand").some(
        ({ field }) => !field.fits && common(field.labels, side) === side.keys.length,
      );
    // A line that was taken out of the core must be a margin, or stand for one that a heading gives elsewhere.
    const margins = placeUses(layout, "supply", "demand");
    const isTaken = (line: Line | undefined): boolean =>
      !line || margins.some(({ field }) => field.isAtEdge && field.line === line.at);
    const isAccounted =
      other.margins.every(isTaken) ||
      (other.margins.every(Boolean) && margins.every(({ field, ground }) => field.isAtEdge ?? ground !== "position"));
    if (!isComplete(layout) || hasStrangers(layout) || !isAccounted) continue;
    if (other.needsNames && !(isCovered(layout) && layout.stages[0].table.sides.every(isNamedThere))) continue;
    if (isCovered(layout))
      return other.isDoubtful && !plain.has.includes(true) && !isExact(layout) ? [plain, layout] : [layout];
    if (other.margins.every(Boolean) && !isComplete(plain)) better ??= layout;
  }
  return [better ?? plain];
}

/** Chosen costs that are no table's core stand for themselves, with whatever margins stand around them. */
function chosenLayouts(context: Context, survey: Survey, found: readonly Layout[]): Layout[] {
  const ranges = survey.chosen.filter(({ choice }) => choice.role === "cost" || choice.role === "distance");
  const fields = found.flatMap(({ stages }) => stages[0].table.routeFields);
  return ranges.flatMap((range) => {
    if (range.whole?.lists.length || fields.some((field) => context.choiceFor(field) === range.choice)) return [];
    const layouts = chosenTables(context, range).map((table) => tableLayout(context, survey, table));
    return layouts.find(isCovered) ?? layouts.slice(0, 1);
  });
}

/** The layouts of single tables, with costs or without, less those of the blocks that are `skipped`. */
export function candidates(context: Context, survey: Survey, skipped?: ReadonlySet<Block>): Layout[] {
  const isPromising = ({ placeFields }: Table): boolean => placeFields.some(({ heading }) => says(heading, ...MARGINS));
  const isFocused = ({ routeFields }: Table): boolean =>
    routeFields.some(({ area }) => context.input.focus && overlaps(area, context.input.focus));
  const order = [
    isFocused,
    (table: Table) => isChosen(context, table),
    (table: Table) => table.region.standing === "home",
    isPromising,
  ];
  const tables = survey.tables
    .filter(
      (table) =>
        (table.region.standing !== "outside" && !(table.block && skipped?.has(table.block))) ||
        isChosen(context, table),
    )
    .sort((a, b) => order.map((test) => Number(test(b)) - Number(test(a))).find(Boolean) ?? 0)
    .slice(0, MOST_TRIED)
    .sort((a, b) => survey.tables.indexOf(a) - survey.tables.indexOf(b));
  const found = tables.flatMap((table) => {
    const split = survey.splitOf.get(table);
    return split ? matrixLayouts(context, survey, table, split) : [tableLayout(context, survey, table)];
  });
  const lists = survey.chosen.flatMap((range) => found.filter(({ stages }) => isChosenList(range, stages[0].table)));
  const inLists = new Set(lists);
  return [
    ...found.map((layout): Layout =>
      inLists.has(layout) && layout.costClaims[0] ? { ...layout, costClaims: ["chosen"] } : layout,
    ),
    ...chosenLayouts(context, survey, found),
  ];
}
