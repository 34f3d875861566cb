// Everything that a workbook holds, before anything is known about its roles.
import { contains, overlaps } from "../../cells/area.ts";
import { isAboutFigures, MARGINS, says, saysExactly } from "../../roles/heading.ts";
import { isRole, ROLES } from "../../roles/roles.ts";
import { areaOf, type Block } from "../blocks/block.ts";
import { splitsOf, type Split } from "../blocks/split.ts";
import type { Context } from "../context.ts";
import type { Region } from "../input.ts";
import { across, AXES } from "../sheet/cells.ts";
import { scan, type Scan, type Title } from "../tables/scan.ts";
import type { Tidy } from "../tables/tidy.ts";
import { chosenRange, type Chosen } from "./chosen.ts";
import type { RouteTable } from "./item.ts";
import { listTable, matrixTable } from "./route-tables.ts";

export interface Survey {
  readonly blocks: readonly Block[];
  /** The tidy tables that are no lists of routes. */
  readonly tidy: readonly Tidy[];
  /** Each list, and each block that has a core in its plainest split. */
  readonly tables: readonly RouteTable[];
  readonly splitOf: ReadonlyMap<RouteTable, Split>;
  readonly titles: readonly Title[];
  readonly chosen: readonly Chosen[];
  readonly speaksOfDemand: boolean;
  /** Those of our results and Solver's. */
  readonly reports: readonly Region[];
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

  const scans = regions.map((region) => scan(context.book, region));
  // A whole table that was chosen brings its further columns along.
  const isSearched = ({ block }: Chosen): boolean =>
    regions.some(({ area, standing, unread }) => standing !== "outside" && !unread && overlaps(area, areaOf(block)));
  const brings = (one: Chosen): boolean =>
    !isSearched(one) && (Boolean(one.whole?.lists.length) || !ROLES[one.choice.role].keys.includes("route"));
  const all: Scan[] = [...scans, ...chosen.filter(brings).flatMap(({ whole }) => whole ?? [])];
  const [blocks, lists, tidy] = [
    all.flatMap((one) => one.blocks),
    all.flatMap((one) => one.lists),
    all.flatMap((one) => one.tables),
  ];
  context.knowPlaces(blocks.flatMap(placesIn));

  const splitOf = new Map<RouteTable, Split>();
  for (const block of blocks) {
    const isTidy = tidy.some(
      ({ region, area, isSure }) => isSure && region === block.region && contains(area, areaOf(block)),
    );
    const [split] = isTidy ? [] : splitsOf(context, block);
    if (split) splitOf.set(matrixTable(context, split), split);
  }
  const headings = [
    ...blocks.flatMap(({ title, lines }) => [title, ...lines.flat()]),
    ...lists.flatMap(({ lines }) => lines),
  ];
  return {
    blocks,
    tidy,
    tables: [...lists.flatMap((list) => (list.ends ? listTable(context, list, list.ends) : [])), ...splitOf.keys()],
    splitOf,
    titles: scans.flatMap(({ titles }) => titles),
    chosen,
    speaksOfDemand: headings.some(({ heading }) => says(heading, "demand")),
    reports: regions.filter((_, k) => scans[k].isReport),
  };
}
