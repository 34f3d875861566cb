// A formula from its arguments to its result, for any host.
import { noSheet, type Area } from "../cells/area.ts";
import { gridOf, MAX_CELLS, type CellValue, type Grid } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import { messagesFor, type Locale, type Messages } from "../messages/index.ts";
import { parseMethod } from "../planner/methods.ts";
import type { Planner } from "../planner/planner.ts";
import type { Input } from "../reader/input.ts";
import type { Spill } from "../report/spills.ts";
import { MAX_ROUTES } from "../solver/limits.ts";
import { FORMULAS, type FormulaName } from "./metadata.ts";

/** A single value is one row of one cell. */
export interface Argument {
  readonly rows: readonly (readonly CellValue[])[];
  /** Absent for an array that is typed in or computed. */
  readonly area?: Area;
}

export interface FormulaHost {
  readonly planner: Planner;
  readonly locale: Locale;
  /** Reads cells again. A host that never passes a blank cell as 0 needs none. */
  readonly reread?: (area: Area, signal: AbortSignal) => Promise<Grid>;
}

const isBlank = (value: CellValue): boolean => value === null || value === undefined || value === "";

async function toGrid(
  { rows, area }: Argument,
  position: number,
  m: Messages,
  reread?: (area: Area) => Promise<Grid>,
): Promise<Grid> {
  const [height, width] = [rows.length, rows[0]?.length ?? 0];
  if (height * width > MAX_CELLS) throw new UserError(m.reader.tooManyCells(height * width, MAX_ROUTES));
  const known = area?.rows === height && area.columns === width ? area : undefined;
  const grid = gridOf(rows, known?.sheet ?? noSheet(position), known?.top, known?.left);
  // Where some blanks arrive as null, all do. Empty text proves nothing, since a formula may give it.
  if (!reread || rows.some((row) => row.includes(null)) || !rows.some((row) => row.includes(0))) return grid;
  const { restoreBlanks } = await import("./blanks.ts");
  await restoreBlanks(grid, known && (() => reread(known)));
  return grid;
}

function toMaximize(value: CellValue, m: Messages): boolean | undefined {
  if (isBlank(value)) return undefined;
  if (value === false || value === 0) return false;
  if (value === true || value === 1) return true;
  throw new UserError(m.refusal.maximizeNotLogical);
}

/** @throws UserError with `infeasible` set for #N/A, and without it for #VALUE!. */
export async function evaluate(
  name: FormulaName,
  args: readonly (Argument | undefined)[],
  host: FormulaHost,
  signal: AbortSignal,
): Promise<Spill> {
  const m = messagesFor(host.locale);
  // An argument that is skipped between two commas arrives as one blank value without an address.
  const given = args.map((one) => (one && (one.area ?? one.rows.some((row) => !row.every(isBlank))) ? one : undefined));
  const [method, maximize] = [1, 4].map((k) => given[k]?.rows[0][0]);
  const methodText = typeof method === "object" ? (method?.error ?? "") : String(method);
  const settings = {
    method: isBlank(method) || method === 0 ? undefined : parseMethod(methodText, m),
    maximize: toMaximize(maximize, m),
  };

  const { reread } = host;
  const [range, supply, demand, limits] = await Promise.all(
    [0, 2, 3, 5].map(async (k) => given[k] && toGrid(given[k], k, m, reread && ((area) => reread(area, signal)))),
  );
  const isBare = supply && demand;
  const ranges = [
    ["cost", isBare && range],
    ["supply", supply],
    ["demand", demand],
    ["limit", limits],
  ] as const;
  const input: Input = {
    regions: range && !isBare ? [{ area: range.area, grid: range, standing: "home" }] : [],
    choices: ranges.flatMap(([role, grid]) => (grid ? [{ role, area: grid.area, grid }] : [])),
    maximize: settings.maximize,
  };
  return host.planner.run(signal, "formula", { input, settings, locale: host.locale }, FORMULAS[name]);
}
