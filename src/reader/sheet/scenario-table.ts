// Where a table of scenarios stands. It names places and figures, but is no input of the plan.
import { box, type Area } from "../../cells/area.ts";
import { headingOf } from "../../roles/heading.ts";
import { isRole } from "../../roles/roles.ts";
import { EMPTY, FIGURE, LABEL, type Cells } from "./cells.ts";

const [SCENARIO, WHAT] = [/^s[cz]enario$/i, /^(?:figure|grö(?:ß|ss)e|kennzahl)$/i];
/** The most blank rows between two of its rows. */
const LONGEST_GAP = 2;

/** With their headers. Each has a column headed Scenario and one headed Figure. */
export function findScenarioTables(cells: Cells): Area[] {
  return cells
    .find(LABEL, (text) => WHAT.test(text))
    .flatMap(({ sheet, top, left: at }) => {
      let [left, right, bottom] = [at, at, top];
      while (cells.kind(top, left - 1) !== EMPTY) left--;
      while (cells.kind(top, right + 1) !== EMPTY) right++;
      const columns = Array.from({ length: right - left + 1 }, (_, k) => left + k);
      if (!columns.some((column) => SCENARIO.test(cells.text(top, column)))) return [];
      // After a gap, only a row that names a figure goes on, and not one that heads figures.
      for (let row = top + 1; row <= bottom + 1 + LONGEST_GAP; row++) {
        const isFilled = (column: number): boolean => cells.kind(row, column) !== EMPTY;
        const isChange = isRole(headingOf(cells.text(row, at))?.term) && cells.kind(row + 1, at) !== FIGURE;
        if (row === bottom + 1 ? columns.some(isFilled) : isChange) bottom = row;
      }
      return [{ sheet, ...box(top, left, bottom - top + 1, columns.length) }];
    });
}
