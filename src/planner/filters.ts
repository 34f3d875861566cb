// Rows that a filter hides. The reader gets sheets without them, and the addresses in its answer are turned back.
import { withAreas, type Area } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";
import { UserError, type Answer, type Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Input } from "../reader/input.ts";
import { readProblem } from "../reader/read.ts";
import type { ReadProblem } from "../reader/result.ts";
import { closedUp, spreadOut, withoutRows, type Hidden } from "./hidden-rows.ts";

function hiddenIn({ regions, choices = [] }: Input): Hidden {
  const hidden = new Map<string, number[]>();
  for (const { grid } of [...regions, ...choices]) {
    if (!grid?.filtered) continue;
    const rows = new Set([...(hidden.get(grid.area.sheet) ?? []), ...grid.filtered]);
    hidden.set(
      grid.area.sheet,
      [...rows].sort((a, b) => a - b),
    );
  }
  return hidden;
}

function readVisible(input: Input, hidden: Hidden, m: Messages): ReadProblem {
  const grids = new Map<Grid, Grid>();
  const gridOf = (grid: Grid): Grid =>
    grids.get(grid) ?? (grids.set(grid, withoutRows(grid, hidden)).get(grid) as Grid);
  const moved = (area: Area): Area => ({ ...closedUp(area, hidden), rows: Math.max(1, closedUp(area, hidden).rows) });
  const onSheet = (area: Area): Area => spreadOut(area, hidden);
  const visible: Input = {
    ...input,
    regions: input.regions
      .filter(({ area }) => closedUp(area, hidden).rows > 0)
      .map((region) => ({ ...region, area: moved(region.area), grid: gridOf(region.grid) })),
    choices: input.choices?.map(({ area, grid, ...choice }) => ({
      ...choice,
      area: area && moved(area),
      grid: grid && gridOf(grid),
    })),
    focus: input.focus && moved(input.focus),
    onSheet,
  };
  try {
    const { problem, cellOf, ...rest } = readProblem(visible, m);
    return { ...withAreas(rest, onSheet), problem, cellOf: (...which) => withAreas(cellOf(...which), onSheet) };
  } catch (error) {
    if (!(error instanceof UserError) || error.complaint.unread) throw error;
    throw new UserError(error.message, withAreas(error.complaint, onSheet));
  }
}

/** Like readProblem. Where a filter hides rows of the problem, the user decides whether they count. */
export function readFiltered(input: Input, m: Messages): ReadProblem {
  const hidden = hiddenIn(input);
  if (hidden.size === 0) return readProblem(input, m);
  const answers = (["all", "visible"] as const).map((rows): Answer => ({ label: m.filter[rows], decisions: { rows } }));
  const question = (sheets: readonly string[]): UserError => new UserError(m.filter.question(sheets), { answers });
  let reading: ReadProblem;
  try {
    reading = input.rows === "visible" ? readVisible(input, hidden, m) : readProblem(input, m);
  } catch (error) {
    if (!(error instanceof UserError) || error.complaint.unread || error.complaint.noTable) throw error;
    // The filter may be there to leave out just what is at fault, such as the other products.
    if (!input.rows) throw question([...hidden.keys()]);
    const other = answers.filter(({ decisions }) => decisions.rows !== input.rows);
    throw new UserError(error.message, { ...error.complaint, answers: error.complaint.answers ?? other });
  }
  // The first and the last rows of a table may be the hidden ones.
  const reach = Number(input.rows === "visible");
  const touched = reading.whole.filter(({ sheet, top, rows }) =>
    hidden.get(sheet)?.some((row) => row >= top - reach && row < top + rows + reach),
  );
  const sheets = touched.map(({ sheet }) => sheet);
  if (sheets.length === 0) return reading;
  if (!input.rows) throw question(sheets);
  const remark: Remark = {
    text: m.filter.decided(sheets, input.rows === "all"),
    answers: answers.filter(({ decisions }) => decisions.rows !== input.rows),
  };
  return { ...reading, remarks: [...reading.remarks, remark] };
}
