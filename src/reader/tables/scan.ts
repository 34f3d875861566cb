// Where things stand. A region's cells become tidy tables, and blocks of figures with their labels.
import { intersect, overlaps, type Box } from "../../cells/area.ts";
import { isReportTitle } from "../../messages/index.ts";
import { COSTS, headingOf, isAboutFigures, MARGINS, says, saysExactly } from "../../roles/heading.ts";
import { ROLE_NAMES } from "../../roles/roles.ts";
import { areaOf, headed, toBlock, type Block, type Headed } from "../blocks/block.ts";
import { boxOf, findPatches, type Patch } from "../blocks/cut.ts";
import { withLevels } from "../blocks/variants.ts";
import type { Region } from "../input.ts";
import type { Book } from "../sheet/book.ts";
import { COLUMNS, countFrom, LABEL, ROWS, type Cells } from "../sheet/cells.ts";
import { findScenarioTables } from "../sheet/scenario-table.ts";
import { headerAt, namesPlaces } from "./header.ts";
import { findTidyTables, listUnder, type Tidy } from "./tidy.ts";

/** A cell that may be the title of a matrix with few figures or none. */
export interface Title extends Headed, Pick<Tidy, "region" | "cells" | "area"> {}

export interface Scan {
  readonly lists: readonly Tidy[];
  /** Their figures are among the blocks too, since a matrix may have the same headings. */
  readonly tables: readonly Tidy[];
  readonly blocks: readonly Block[];
  readonly titles: readonly Title[];
  /** It is one of our results or of Solver's, and so no input. */
  readonly isReport?: boolean;
}

export const BOUNDS = ["limit", "minimum", "charge", "min-if-used"] as const;

const SOLVER_REPORT = /^Microsoft Excel\b.*(?:report|bericht|rapport|informe|relatório)/i;

function isReport(cells: Cells): boolean {
  const corner = countFrom(0, 9).map((k) => cells.text(Math.floor(k / 3), k % 3));
  return isReportTitle(corner[0]) || corner.some((text) => SOLVER_REPORT.test(text));
}

/** A sheet's name stands in for the title of the only block on it. */
function titledBySheet(block: Block): Block {
  const name = block.region.area.sheet;
  const heading = headingOf(name);
  const isTelling = says(heading, ...ROLE_NAMES, ...COSTS, ...MARGINS);
  return isTelling && !isAboutFigures(block.title.heading)
    ? { ...block, title: { text: block.title.text || name, heading } }
    : block;
}

function scanAnew(book: Book, region: Region): Scan {
  const all = book.cellsOf(region.grid);
  const cells = all.without(findScenarioTables(all)).within(region.area);
  if (isReport(cells)) return { lists: [], tables: [], blocks: [], titles: [], isReport: true };
  const tidy = findTidyTables(book, region, cells);
  const lists = tidy.filter(({ ends }) => ends);
  const rest = (): Cells => cells.without(lists.map(({ area }) => area));
  const isListed = (where: Box): boolean => lists.some(({ area }) => intersect(area, where));
  const ofPlaces = tidy
    .filter(({ lines }) => lines.some(namesPlaces) && lines.some(({ heading }) => saysExactly(heading, ...MARGINS)))
    .map(({ area }) => area);
  function patches(): Patch[] {
    const whole = lists.some(({ area }) => area.rows >= cells.area.rows && area.columns >= cells.area.columns);
    return whole
      ? []
      : findPatches(rest(), cells.area, ofPlaces).sort(
          (a, b) => a[ROWS][0] - b[ROWS][0] || a[COLUMNS][0] - b[COLUMNS][0],
        );
  }

  // A list without any known heading is found from its figures.
  const [first, headedLists] = [patches(), lists.length];
  for (const patch of first.filter((one) => one[COLUMNS].length <= 60)) {
    const [own, top] = [rest(), patch[ROWS][0]];
    const list = isListed(boxOf(patch))
      ? undefined
      : listUnder(book, region, own, headerAt(own, top - 1, patch[COLUMNS][0]));
    if (list && !isListed(list.area) && !tidy.some(({ area, isSure }) => isSure && overlaps(area, list.area)))
      lists.push(list);
  }
  const left = rest();
  const blocks = (lists.length > headedLists ? patches() : first).map((patch) =>
    withLevels(toBlock(region, left, patch)),
  );
  // Over a whole matrix, "Capacity" and "Fixed cost" can only be about routes.
  const titles = left.find(LABEL, (text) => saysExactly(headingOf(text), ...BOUNDS, "capacity", "fixed-cost"));
  const isPivot = ({ area, lines }: Tidy): boolean =>
    blocks.some(
      (one) => overlaps(areaOf(one), area) && lines.some(({ at, text }) => at === one.levelAt && text === ""),
    );
  const isAlone = blocks.length === 1 && lists.length === 0;
  return {
    lists,
    tables: tidy.filter((table) => !table.ends && !isListed(table.area) && !isPivot(table)),
    blocks: isAlone ? [titledBySheet(blocks[0])] : blocks,
    titles: titles.map((area) => ({ region, cells: left, area, ...headed(left.text(area.top, area.left)) })),
  };
}

const scans = new WeakMap<Book, Map<Region, Scan>>();

/** Each answer to a question is tried on the same scan. */
export function scan(book: Book, region: Region): Scan {
  const known = scans.get(book) ?? new Map<Region, Scan>();
  const found = known.get(region) ?? scanAnew(book, region);
  scans.set(book, known.set(region, found));
  return found;
}
