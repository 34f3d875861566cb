import { a1, contains, fullAddress, isOnSheet, isSameArea, overlaps, type Area } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";
import type { Choice, Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { isKey } from "../roles/roles.ts";
import { Cells, classify } from "./sheet/cells.ts";
import { findScenarioTables } from "./sheet/scenario-table.ts";
import type { Input, Region } from "./input.ts";
import { Names, spellingOf } from "./names.ts";

/** What the steps of one reading share: the input, the classified cells, the names, the wording, and the remarks. */
export class Context {
  readonly remarks: Remark[] = [];
  readonly names = new Names();
  /** The user's choices, with their areas trimmed to the figures. */
  choices: NonNullable<Input["choices"]>;
  /** The cells in each region that are headed Status, once they have been looked for. */
  readonly statusHeads = new Map<Region, readonly Area[]>();
  private readonly classified = new Map<Grid, Cells>();
  private readonly places = new Set<string>();
  private readonly homeSheets: ReadonlySet<string>;

  constructor(
    readonly input: Input,
    readonly m: Messages,
  ) {
    this.choices = input.choices ?? [];
    const homes = input.regions.flatMap(({ area, standing }) => (standing === "home" ? [area.sheet] : []));
    this.homeSheets = new Set(homes.length > 0 ? homes : [this.choices[0]?.area?.sheet ?? ""]);
  }

  /** Without any table of scenarios. */
  cellsOf(grid: Grid): Cells {
    const known = this.classified.get(grid);
    if (known) return known;
    const all = new Cells(grid, classify(grid, this.input.decimal));
    const cells = all.without(findScenarioTables(all));
    this.classified.set(grid, cells);
    return cells;
  }

  /** Notes names that some table gives to places, so that no other table takes them for headings. */
  knowPlaces(names: readonly string[]): void {
    for (const name of names) this.places.add(this.names.keyOf(name));
  }

  isPlace(name: string): boolean {
    return this.places.has(this.names.keyOf(name));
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

  /** The user's last word on a field. */
  choiceFor({ text, area }: { text: string; area: Area }): Choice | undefined {
    return this.choices.findLast((choice) => {
      const isHeaded = text !== "" && spellingOf(text) === spellingOf(choice.heading ?? "");
      if (!choice.area) return isHeaded;
      if (isKey(choice.role) || choice.role === "status")
        return overlaps(choice.area, area) && (isHeaded || choice.area.columns === 1 || choice.area.rows === 1);
      if (choice.role === "nothing" ? contains(choice.area, area) : isSameArea(choice.area, area)) return true;
      return isHeaded && overlaps(choice.area, area);
    });
  }
}
