// The cells that one run has at hand, classified once, and how a message points to them.
import { a1, cellCount, contains, fullAddress, intersect, isOnSheet, type Area } from "../../cells/area.ts";
import { emptyGrid, type DecimalMark, type Grid } from "../../cells/grid.ts";
import type { Messages } from "../../messages/index.ts";
import type { Input } from "../input.ts";
import { boundsOf, type Range } from "../reading/range.ts";
import type { Naming } from "../reading/reading.ts";
import { Cells, classify } from "./cells.ts";
import { readLabels, type Labels } from "./labels.ts";

export class Book {
  private readonly classified = new Map<Grid, Cells>();
  private readonly labels = new WeakMap<Range, Map<string, Labels>>();
  private readonly homeSheets: ReadonlySet<string>;

  constructor(
    private readonly input: Pick<Input, "regions" | "choices" | "onSheet">,
    readonly decimal: DecimalMark | undefined,
    readonly m: Messages,
  ) {
    const homes = input.regions.flatMap(({ area, standing }) => (standing === "home" ? [area.sheet] : []));
    this.homeSheets = new Set(homes.length > 0 ? homes : [input.choices?.[0]?.area?.sheet ?? ""]);
  }

  cellsOf(grid: Grid): Cells {
    let cells = this.classified.get(grid);
    if (!cells) this.classified.set(grid, (cells = new Cells(grid, classify(grid, this.decimal))));
    return cells;
  }

  /** Those of the grid that holds most of the area. A glance counts last. */
  cellsAt(area: Area): Cells {
    const { regions, choices = [] } = this.input;
    const grids = [...regions.filter(({ unread }) => !unread), ...choices, ...regions].flatMap(({ grid }) =>
      grid?.area.sheet === area.sheet ? [grid] : [],
    );
    const held = (grid: Grid): number => cellCount(intersect(area, grid.area) ?? { ...area, rows: 0 });
    const grid = grids.find((one) => contains(one.area, area)) ?? grids.sort((a, b) => held(b) - held(a))[0];
    return this.cellsOf(grid ?? emptyGrid({ ...area, rows: 0 }));
  }

  /** The same object for the same names, which is how two fields are known to go by position. */
  labelsOf(naming: Naming & { readonly range: Range }): Labels {
    const { range, prefix, blank, joint, part, along } = naming;
    const area = boundsOf(range);
    const id = [prefix, blank, joint, part, area.rows > 1 && area.columns > 1 && along].join("|");
    const known = this.labels.get(range) ?? new Map<string, Labels>();
    const labels = known.get(id) ?? readLabels(this.cellsAt(area), naming);
    this.labels.set(range, known.set(id, labels));
    return labels;
  }

  /** An address as the user would look for it: with its sheet, unless that goes without saying. */
  readonly where = (given: Area | undefined): string => {
    if (!given) return "";
    const area = this.input.onSheet?.(given) ?? given;
    if (!isOnSheet(area)) return this.m.reader.position(area.top + 1, area.left + 1);
    return this.homeSheets.size === 1 && this.homeSheets.has(area.sheet) ? a1(area) : fullAddress(area);
  };

  /** A field in a message. */
  readonly cite = ({ text, area }: { text: string; area: Area }): string => this.m.reader.field(text, this.where(area));
}
