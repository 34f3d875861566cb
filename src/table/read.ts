import { overlaps } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import { isReportTitle, type Messages } from "../messages/index.ts";
import { AXES } from "./cells.ts";
import { chooseLayout, costsArea, findLayouts, findPanels } from "./choose.ts";
import { joinPlaces } from "./hubs.ts";
import { nameAreas, stripArea, type Layout } from "./layout.ts";
import { readMargin, type Margin } from "./margins.ts";
import { areaOf, type Panel } from "./panels.ts";
import { withPicked } from "./picked.ts";
import { Reader } from "./reader.ts";
import { addRemarks, findLeftOut } from "./remarks.ts";
import { areaOfCells, findExtras } from "./route-extras.ts";
import { readRouteFigures, routeCell, routesOf, type RouteCells } from "./routes.ts";
import {
  PLACE_PARTS,
  ROUTE_PARTS,
  type Input,
  type Part,
  type PlacePart,
  type RoutePart,
  type Table,
} from "./table.ts";
import { isMargin } from "./words.ts";

/** Refuses a layout that would be solved as some other problem than the one meant. */
function checkComplete(reader: Reader, layout: Layout, panels: readonly Panel[]): void {
  const { table } = reader.m;
  const area = costsArea(layout);
  if ("matrix" in layout && layout.planEvidence === 2)
    throw new UserError(table.looksLikePlan(reader.where(area)), { area, incomplete: true });
  for (const part of ["supply", "demand"] as const) {
    const strip = layout[part];
    if (!strip?.rival) continue;
    const answers = [strip, strip.rival].map((one) => ({
      label: `${one.line.name} ${reader.where(stripArea(one))}`,
      part,
      area: stripArea(one),
    }));
    throw new UserError(
      table.whichMargin(
        answers.map(({ area }) => reader.where(area)),
        part,
      ),
      { answers },
    );
  }
  if (layout.supply && layout.demand) return;
  if (layout.supply || layout.demand)
    throw new UserError(table.marginMissing(reader.where(area), layout.supply ? "demand" : "supply"), {
      area,
      incomplete: true,
    });

  const speaksOfMargin = (panel: Panel): boolean =>
    isMargin(panel.title) ||
    panel.lines.some((lines) => lines.some(({ heading }) => heading?.exact && isMargin(heading.role)));
  const stray = panels.find((panel) => speaksOfMargin(panel) && !overlaps(areaOf(panel), area));
  if (stray)
    throw new UserError(table.marginFitsNothing(reader.where(areaOf(stray)), reader.where(area)), {
      area: areaOf(stray),
      incomplete: true,
    });
  const isNamed = "list" in layout || AXES.every((axis) => layout.matrix.namesAt[axis] !== undefined);
  if (!isNamed && !reader.input.picked?.costs)
    throw new UserError(table.noMargins(reader.where(area)), { area, incomplete: true });
}

function readLayout(reader: Reader, layout: Layout, panels: readonly Panel[]): Table {
  const routes = routesOf(reader, layout);
  const routeCells: Partial<Record<RoutePart, RouteCells>> = {
    costs: routes.costs,
    ...findExtras(reader, layout, routes.costs),
  };
  const parts: Table["parts"] = { costs: costsArea(layout) };
  const figures: Partial<Record<Part, Float64Array>> = {};
  const cellsOf: Partial<Record<Part, Margin["cellOf"]>> = {};
  for (const part of ROUTE_PARTS) {
    const block = routeCells[part];
    if (!block) continue;
    figures[part] = readRouteFigures(reader, routes, block, part);
    cellsOf[part] = (route) => routeCell(routes, block, route);
    if (part !== "costs") parts[part] = areaOfCells(block);
  }
  const placesOf = (part: PlacePart): typeof routes.sources =>
    part === "demand" ? routes.destinations : routes.sources;
  for (const part of PLACE_PARTS) {
    const strip = layout[part];
    if (!strip) continue;
    ({ values: figures[part], cellOf: cellsOf[part] } = readMargin(reader, strip, placesOf(part), part));
    parts[part] = stripArea(strip);
  }

  const [sources, destinations] = [routes.sources.names, routes.destinations.names];
  return {
    sources,
    destinations,
    hubs: false,
    ends: routes.ends,
    costs: new Float64Array(),
    // Without margins it is an assignment problem.
    supply: new Float64Array(sources.length).fill(1),
    demand: new Float64Array(destinations.length).fill(1),
    ...figures,
    parts,
    names: nameAreas(layout),
    leftOut: findLeftOut(reader, layout, panels, Object.values(parts)),
    remarks: reader.remarks,
    cellOf: (part, index) => cellsOf[part]?.(index),
  };
}

/**
 * Reads a problem from cells: finds the blocks, gives them roles, matches the names.
 *
 * @throws UserError if there is no table, more than one way to read it, or a bad cell.
 */
export function readTable(input: Input, m: Messages): Table {
  const reader = new Reader(input, m);
  if (input.selection && !input.picked?.costs && isReportTitle(reader.cellsOf(input.selection.grid).text(0, 0))) {
    throw new UserError(m.table.isReport, { noTable: true });
  }
  const panels = input.selection ? findPanels(reader, input.selection) : [];
  const layouts = findLayouts(panels);
  const layout = withPicked(reader, chooseLayout(reader, layouts), panels, layouts[0]);
  if (!layout) throw new UserError(m.table.noTable, { noTable: true });
  checkComplete(reader, layout, panels);
  const table = readLayout(reader, layout, panels);
  addRemarks(reader, layout, table);
  return input.hubs ? joinPlaces(table) : table;
}
