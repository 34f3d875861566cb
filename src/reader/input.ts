import { contains, type Area } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";
import { withDecisions, type Choice, type Decisions } from "../cells/user-error.ts";
import type { Role } from "../roles/roles.ts";
import type { Reading } from "./reading/reading.ts";

/** Cells to look through. The grid may reach further than the area. */
export interface Region {
  readonly area: Area;
  readonly grid: Grid;
  /**
   * `home`: the costs are meant to be here. `elsewhere`: what they lack is sought here. `outside`: the user's range
   * leaves it out, so what fits is only offered.
   */
  readonly standing: "home" | "elsewhere" | "outside";
  /** Present if this is only a glance at these cells. */
  readonly unread?: Area;
}

export interface Input extends Decisions {
  readonly regions: readonly Region[];
  /** The user has stated it, so none is proposed. */
  readonly reading?: Reading;
  /** A cell of the wanted table, if home may hold several. */
  readonly focus?: Area;
  /** The cells of each area that is given a role, and the names before it. */
  readonly choices?: readonly (Choice & { readonly grid?: Grid })[];
  /** An assignment needs the user's word, and not just a warning. */
  readonly asksFirst?: boolean;
  /** This reading is the one that is solved, so it says which cells it has not seen. */
  readonly isFinal?: boolean;
  /** Where an area stands on its sheet, if rows have been taken out of the grids. */
  readonly onSheet?: (area: Area) => Area;
  /** Scenarios may change the distances or the rates, so the problem keeps them beside its costs. */
  readonly keepsDistances?: boolean;
  /** Settings that flags give. They outrank those in cells. */
  readonly given?: Readonly<Partial<Record<Role, number>>>;
}

/** The input with further decisions, whose choices get their cells from its regions. */
export function decided(input: Input, decisions: Decisions): Input {
  const gridFor = (area: Area | undefined): Grid | undefined =>
    input.regions.find(({ grid }) => area && contains(grid.area, area))?.grid;
  const choices = decisions.choices?.map((choice) => ({ ...choice, grid: gridFor(choice.area) }));
  return withDecisions(input, { ...decisions, choices });
}
