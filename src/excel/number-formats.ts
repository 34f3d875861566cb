// The number formats that Excel hands over, as classes in a grid.
import type { Box } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";

/** A "$" that is not quoted, escaped or in a tag. Excel shows the currency of the user's region for it. */
const BARE_DOLLAR = /"[^"]*"|\[[^\]]*\]|\\.|(\$)/g;

/** `formats` are those of the cells in `where`. */
export async function setFormats(grid: Grid, where: Box, formats: readonly string[][] | null): Promise<void> {
  const all = new Set(formats?.flat());
  all.delete("General");
  if (all.size === 0) return;
  // This brings the words for currencies with it, which the first load has no room for.
  const { LOCAL_CURRENCY, setFormat } = await import("../cells/number-format.ts");
  const meant = new Map(
    [...all].map((format) => [format, format.replace(BARE_DOLLAR, (part, bare) => (bare ? LOCAL_CURRENCY : part))]),
  );
  const [top, left] = [where.top - grid.area.top, where.left - grid.area.left];
  formats?.forEach((row, i) =>
    row.forEach((format, j) => setFormat(grid, top + i, left + j, meant.get(format) ?? format)),
  );
}
