// Step 4: choose among the layouts that the selection allows, or ask.
import { cellCount, enclose, isSameArea, overlaps, widen, type Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import { findBlocks } from "./blocks.ts";
import { columnArea, stripArea, type Layout } from "./layout.ts";
import { listLayouts } from "./list-layouts.ts";
import { matrixLayouts } from "./matrix-layouts.ts";
import { areaOf, toPanel, type Panel } from "./panels.ts";
import type { Reader } from "./reader.ts";
import type { Picked } from "./table.ts";

/** The largest blocks are kept, and fewer of them are tried as the costs. Real sheets have far fewer of both. */
const MOST_PANELS = 60;
const MOST_TRIED = 12;
const MOST_ANSWERS = 4;

export const costsArea = (layout: Layout): Area =>
  "list" in layout ? columnArea(layout.list, layout.list.cost) : areaOf(layout.matrix);

export function areasOf(layout: Layout): Area[] {
  const strips = [layout.supply, layout.demand, layout.fixedCosts].flatMap((strip) =>
    strip ? [stripArea(strip)] : [],
  );
  return ["list" in layout ? layout.list.area : areaOf(layout.matrix), ...strips];
}

/** In the order of their size. */
export function findPanels(reader: Reader, { grid, area }: Picked): Panel[] {
  const cells = reader.cellsOf(grid);
  const blocks = findBlocks(cells, area).sort((a, b) => b[0].length * b[1].length - a[0].length * a[1].length);
  // A list with closed routes falls into many blocks, and is found from its first.
  const firstOfEach = new Map(
    blocks
      .toReversed()
      .sort((a, b) => b[0][0] - a[0][0])
      .map((block) => [block[1][0], block]),
  );
  const kept = new Set([...blocks.slice(0, MOST_PANELS), ...[...firstOfEach.values()].slice(0, MOST_TRIED)]);
  return [...kept].map((block) => toPanel(cells, block));
}

export function findLayouts(panels: readonly Panel[]): Layout[] {
  const lists: Layout[] = [];
  const isInList = (panel: Panel): boolean => lists.some((layout) => overlaps(areasOf(layout)[0], areaOf(panel)));
  for (const panel of panels.toSorted((a, b) => areaOf(a).top - areaOf(b).top))
    if (!isInList(panel)) lists.push(...listLayouts(panel, panels));
  const rest = panels.filter((panel) => !isInList(panel));
  const matrices = rest.slice(0, MOST_TRIED).flatMap((panel) =>
    matrixLayouts(
      panel,
      rest.filter((other) => other !== panel),
    ),
  );
  return [...lists, ...matrices].sort((a, b) => b.rank - a.rank || cellCount(costsArea(b)) - cellCount(costsArea(a)));
}

/** The layouts of the table that the focus lies in, or all if it lies in none. `layouts` come best first. */
function around(layouts: readonly Layout[], focus: Area | undefined): readonly Layout[] {
  if (!focus) return layouts;
  // A block of shipments, or one that shares a part with a better layout, is no table of its own.
  const shares = (a: Layout, b: Layout): boolean =>
    areasOf(a).some((area) => areasOf(b).some((other) => overlaps(area, other)));
  const belongsTo = (layout: Layout, better: Layout): boolean =>
    better.rank > layout.rank && (shares(layout, better) || ("matrix" in layout && layout.planEvidence > 0));
  const own = layouts.filter((layout) => !layouts.some((better) => belongsTo(layout, better)));
  const close = own.filter((layout) => overlaps(widen(areasOf(layout)[0], 1, 1), focus));
  const near = own.filter((layout) => overlaps(widen(areasOf(layout).reduce(enclose), 2, 1), focus));
  return close.length > 0 ? close : near.length > 0 ? near : layouts;
}

export function chooseLayout(reader: Reader, layouts: readonly Layout[]): Layout | undefined {
  const { m, input } = reader;
  const wanted = input.picked?.costs;
  if (wanted) return layouts.find((layout) => isSameArea(costsArea(layout), wanted.area));

  const near = around(layouts, input.focus);
  const best = near.filter(({ rank }) => rank === near[0].rank);
  if (best.length <= 1) return best[0];
  const answers = best.slice(0, MOST_ANSWERS).map((layout) => {
    const [costs, supply, demand] = [
      costsArea(layout),
      ...[layout.supply, layout.demand].map((strip) => strip && stripArea(strip)),
    ];
    const where = (area?: Area): string | undefined => area && reader.where(area);
    return {
      part: "costs" as const,
      area: costs,
      label: m.table.reading(where(costs) ?? "", where(supply), where(demand)),
    };
  });
  throw new UserError(m.table.whichReading(answers.map(({ area }) => reader.where(area))), { answers });
}
