// Step 1: where things stand. A region's cells become lists of routes, and blocks of figures with their labels.
import { contains, intersect, type Box } from "../../cells/area.ts";
import { isReportTitle } from "../../messages/index.ts";
import { COSTS, headingOf, isAboutFigures, MARGINS, says } from "../../roles/heading.ts";
import { ROLE_NAMES } from "../../roles/roles.ts";
import type { Region } from "../input.ts";
import { toBlock, type Block } from "./block.ts";
import { COLUMNS, countFrom, ROWS, type Cells } from "../sheet/cells.ts";
import { boxOf, findPatches, type Patch } from "./cut.ts";
import { findList, type List } from "./list.ts";

export interface Scan {
  readonly blocks: readonly Block[];
  readonly lists: readonly List[];
  /** It is one of our results or of Solver's, and so no input. */
  readonly isReport?: boolean;
}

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

export function scan(region: Region, all: Cells): Scan {
  const cells = all.within(region.area);
  if (isReport(cells)) return { blocks: [], lists: [], isReport: true };
  const inOrder = (patches: Patch[]): Patch[] =>
    patches.sort((a, b) => a[ROWS][0] - b[ROWS][0] || a[COLUMNS][0] - b[COLUMNS][0]);
  const patches = inOrder(findPatches(cells, cells.area));

  const lists: List[] = [];
  const listAt = (where: Box): List | undefined => lists.findLast(({ area }) => intersect(area, where));
  for (const patch of patches) {
    const list = listAt(boxOf(patch)) ? undefined : findList(region, cells, patch);
    if (list && !listAt(list.area)) lists.push(list);
  }

  const rest = cells.without(lists.map(({ area }) => area));
  const left = patches.flatMap((patch) => {
    const list = listAt(boxOf(patch));
    if (!list) return [patch];
    return contains(list.area, { ...list.area, ...boxOf(patch) }) ? [] : findPatches(rest, boxOf(patch));
  });
  const blocks = inOrder(left).map((patch) => toBlock(region, rest, patch));
  return { lists, blocks: blocks.length === 1 && lists.length === 0 ? [titledBySheet(blocks[0])] : blocks };
}
