import { parseAddress, SHEET_COLUMNS, SHEET_ROWS, box, type Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import { findSheet, type OpenedFile } from "../files/file-sheet.ts";
import type { Messages } from "../messages/index.ts";
import { readTable } from "../table/read.ts";
import type { Part, Table } from "../table/table.ts";
import { gather, scopeOf, type Setup } from "../workbook/gather.ts";
import type { CellSource } from "../workbook/workbook.ts";
import { badValue, type Parsed, type SOLVE_FLAGS } from "./arguments.ts";

type Flags = Parsed<typeof SOLVE_FLAGS>["values"];

const RANGE_FLAGS = {
  costs: "costs",
  supply: "supply",
  demand: "demand",
  limits: "limits",
  minimums: "minimums",
  fixedCosts: "fixed-costs",
  charges: "route-charges",
} as const satisfies Record<Part, keyof Flags>;

function setupOn(sheet: string, file: OpenedFile, flags: Flags, m: Messages): Setup {
  function areaOf(name: "range" | (typeof RANGE_FLAGS)[Part]): Area | undefined {
    const address = flags[name];
    if (address === undefined) return undefined;
    const area = parseAddress(address, sheet);
    if (!area) throw badValue(name, address, m);
    return { ...area, sheet: findSheet(file, area.sheet, m).name };
  }
  const ranges = Object.fromEntries(Object.entries(RANGE_FLAGS).map(([part, name]) => [part, areaOf(name)]));
  const decimal = flags.decimal === "point" ? "." : flags.decimal === "comma" ? "," : undefined;
  if (flags.decimal !== undefined && !decimal) throw badValue("decimal", flags.decimal, m);
  const selection = areaOf("range") ?? { sheet: ranges.costs?.sheet ?? sheet, ...box(0, 0, SHEET_ROWS, SHEET_COLUMNS) };
  return { selection, ranges, decimal, hubs: flags.hubs };
}

/** Without a sheet's name, the table is the only one that the visible sheets hold. */
export async function findTable(file: OpenedFile, source: CellSource, flags: Flags, m: Messages): Promise<Table> {
  const visible = file.sheets.filter(({ isHidden }) => !isHidden);
  const sheets =
    flags.sheet !== undefined ? [findSheet(file, flags.sheet, m)] : visible.length > 0 ? visible : file.sheets;
  const setups = new Map(
    sheets
      .map(({ name }) => setupOn(name, file, flags, m))
      .reverse()
      .map((setup) => [setup.selection?.sheet ?? "", setup]),
  );
  const found: { sheet: string; result: Table | UserError }[] = [];
  for (const [sheet, setup] of [...setups].reverse()) {
    try {
      found.push({
        sheet,
        result: readTable(
          await gather(source, await scopeOf(source, setup, m), { signal: new AbortController().signal }),
          m,
        ),
      });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      found.push({ sheet, result: error });
    }
  }
  // A table with a bad cell is still a table. Any grid of named figures can pass for an assignment, though.
  const weight = ({ result }: (typeof found)[number]): number =>
    result instanceof UserError
      ? result.complaint.noTable
        ? 0
        : result.complaint.incomplete
          ? 1
          : 3
      : result.parts.supply
        ? 3
        : 2;
  const best = found.filter((one) => weight(one) === Math.max(...found.map(weight)));
  if (best.length > 1 && weight(best[0]) > 1) throw new UserError(m.files.whichSheet(best.map(({ sheet }) => sheet)));
  const { sheet, result } = best[0];
  if (!(result instanceof UserError)) return result;
  throw file.sheets.length > 1 && weight(best[0]) > 0
    ? new UserError(`${sheet}: ${result.message}`, result.complaint)
    : result;
}
