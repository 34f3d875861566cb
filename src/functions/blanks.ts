// Excel may hand a formula a blank cell as 0, which would turn a closed route into a free one.
import { BLANK, NUMBER, TEXT, type Grid } from "../cells/grid.ts";
import { isClosedMark } from "../reader/sheet/marks.ts";
import { headingOf, MARGINS, saysExactly } from "../roles/heading.ts";

const isZero = ({ kinds, values }: Grid, at: number): boolean => kinds[at] === NUMBER && values[at] === 0;

/** The corners that are no route: between the names, and between a supply and a demand that are headed as such. */
function idleCorners({ area: { rows, columns }, kinds, values, texts }: Grid): number[] {
  if (rows < 3 || columns < 3) return [];
  const isMargin = (at: number): boolean => kinds[at] === TEXT && saysExactly(headingOf(texts[values[at]]), ...MARGINS);
  const isName = (at: number): boolean =>
    kinds[at] === TEXT && !isClosedMark(texts[values[at]]) && /\p{L}/u.test(texts[values[at]]);
  return [
    ...(isName(1) && isName(columns) ? [0] : []),
    ...(isMargin(columns - 1) && isMargin((rows - 1) * columns) ? [rows * columns - 1] : []),
  ];
}

/** Blanks the zeros that stand for empty cells. `reread` looks at the sheet, and is called only if that could matter. */
export async function restoreBlanks(grid: Grid, reread?: () => Promise<Grid>): Promise<void> {
  const { kinds, values } = grid;
  for (const at of idleCorners(grid)) if (isZero(grid, at)) kinds[at] = BLANK;
  if (!reread || !kinds.some((_, at) => isZero(grid, at))) return;

  // Cells that differ are another workbook's, or newer ones for which Excel will call again.
  const sheet = await reread();
  const differs = (kind: number, at: number): boolean =>
    kind === NUMBER &&
    values[at] !== 0 &&
    sheet.kinds[at] !== TEXT &&
    (sheet.kinds[at] !== NUMBER || sheet.values[at] !== values[at]);
  if (kinds.some(differs)) return;
  for (let at = 0; at < kinds.length; at++) if (isZero(grid, at) && sheet.kinds[at] === BLANK) kinds[at] = BLANK;
}
