// Everything that a workbook holds, before anything is known about its roles.
import { overlaps } from "../../cells/area.ts";
import { isAboutFigures, MARGINS, says, saysExactly } from "../../roles/heading.ts";
import { isRole, ROLES } from "../../roles/roles.ts";
import { areaOf, type Block } from "../blocks/block.ts";
import { renamings, withNumberNames } from "../blocks/variants.ts";
import { across, AXES } from "../sheet/cells.ts";
import type { List } from "../blocks/list.ts";
import { scan, type Scan } from "../blocks/scan.ts";
import type { Context } from "../context.ts";
import type { Region } from "../input.ts";
import type { Names } from "../names.ts";
import { chosenRange, type Chosen } from "./chosen.ts";
import type { Table } from "./field.ts";
import { listTable } from "./list-table.ts";
import { matrixTable } from "./matrix-table.ts";
import { splitsOf, type Split } from "./split.ts";
import { findTitles, type Title } from "./titled.ts";

export interface Survey {
  readonly blocks: readonly Block[];
  /** Each list, and each block that has a core in its plainest split. */
  readonly tables: readonly Table[];
  readonly splitOf: ReadonlyMap<Table, Split>;
  readonly titles: readonly Title[];
  readonly chosen: readonly Chosen[];
  readonly speaksOfDemand: boolean;
  /** Those of our results and Solver's. */
  readonly reports: readonly Region[];
}

/** Names that differ only by accents are two places where one block lists both, or one list has a route for each. */
function findDistinct(names: Names, blocks: readonly Block[], lists: readonly List[]): void {
  for (const lines of blocks.flatMap((block) => AXES.map((axis) => block.lines[axis].map(({ name }) => name))))
    for (const [twin] of names.lookalikes(lines)) names.keepApart(lines[twin]);
  for (const { sides } of lists) {
    sides.forEach(({ names: own, index }, end) => {
      const pairs = names.lookalikes(own);
      const partners = new Map(pairs.flat().map((name) => [name, new Set<number>()]));
      if (pairs.length > 0) index.forEach((name, row) => partners.get(name)?.add(sides[1 - end].index[row]));
      for (const [a, b] of pairs)
        if ([...(partners.get(a) ?? [])].some((other) => partners.get(b)?.has(other))) names.keepApart(own[a]);
    });
  }
}

/** The names in a table of places, which has nothing but headings on its other side. */
function placesIn({ lines }: Block): string[] {
  const isOfPlaces = (headings: Block["lines"][number]): boolean =>
    headings.every(({ heading }) => isAboutFigures(heading)) &&
    headings.some(({ heading }) => says(heading, ...MARGINS, "throughput"));
  return AXES.flatMap((axis) => (isOfPlaces(lines[axis]) ? lines[across(axis)] : []))
    .filter(({ name, heading }) => name !== "" && !saysExactly(heading, "sum", ...MARGINS))
    .map(({ name }) => name);
}

export function survey(context: Context): Survey {
  const { regions } = context.input;
  const ranges = context.choices.map((choice) =>
    isRole(choice.role) && choice.role !== "status" && choice.area && choice.grid
      ? chosenRange(context, choice, choice.role, choice.area, choice.grid)
      : undefined,
  );
  context.choices = context.choices.map((choice, k) => ranges[k]?.choice ?? choice);
  const chosen = ranges.filter((one) => one !== undefined);

  const scans = regions.map((region) => scan(region, context.cellsOf(region.grid)));
  // A whole table that was chosen brings its further columns along.
  const isSearched = ({ block }: Chosen): boolean =>
    regions.some(({ area, standing, unread }) => standing !== "outside" && !unread && overlaps(area, areaOf(block)));
  const all: Scan[] = [
    ...scans,
    ...chosen.flatMap((one) =>
      one.whole && !isSearched(one) && (one.whole.lists.length > 0 || !ROLES[one.choice.role].keys.includes("route"))
        ? [one.whole]
        : [],
    ),
  ];
  const [blocks, lists] = [all.flatMap((one) => one.blocks), all.flatMap((one) => one.lists)];
  findDistinct(context.names, [...blocks, ...chosen.map(({ block }) => block)], lists);

  context.knowPlaces(blocks.flatMap(placesIn));

  const splitOf = new Map<Table, Split>();
  for (const block of blocks) {
    const [split] = splitsOf(context, block);
    if (split) splitOf.set(matrixTable(context, split), split);
  }
  return {
    blocks,
    tables: [...lists.map((list) => listTable(context, list)), ...splitOf.keys()],
    splitOf,
    titles: regions.flatMap((region, k) =>
      scans[k].isReport
        ? []
        : findTitles(
            region,
            context
              .cellsOf(region.grid)
              .within(region.area)
              .without(scans[k].lists.map(({ area }) => area)),
          ),
    ),
    chosen,
    speaksOfDemand: [
      ...blocks.flatMap(({ title, lines }) => [title, ...lines.flat()]),
      ...lists.flatMap(({ columns }) => columns),
    ].some(({ heading }) => says(heading, "demand")),
    reports: regions.filter((_, k) => scans[k].isReport),
  };
}

/** The further ways to take a matrix: with margins that only their places show, or with other names. */
export function* otherSplits(context: Context, block: Block): Generator<Split> {
  for (const named of withNumberNames(block)) {
    const [plain] = splitsOf(context, named);
    if (plain) yield { ...plain, needsNames: true };
  }
  const [, ...inferred] = splitsOf(context, block);
  yield* inferred;
  for (const renamed of renamings(block)) yield* splitsOf(context, renamed);
}
