// Defined names, each asked for by itself: loading the values of all has crashed Excel.
import { fullAddress, parseAddress, type Area } from "../cells/area.ts";
import type { BookName } from "../model/book.ts";
import { areaOf, PLACE } from "./ranges.ts";

const SETTINGS = ["adj", "opt", "typ", "val", "neg", "num"].map((name) => `solver_${name}`);
const MOST_CONSTRAINTS = 10_000;

/** The names that exist among `wanted`, of a sheet or else of the workbook. */
export async function lookUp(
  context: Excel.RequestContext,
  wanted: readonly string[],
  sheet?: string,
): Promise<BookName[]> {
  if (wanted.length === 0) return [];
  const { names } = sheet === undefined ? context.workbook : context.workbook.worksheets.getItem(sheet);
  const items = await context.sync(
    wanted.map((name) => ({ name, item: names.getItemOrNullObject(name).load("value,formula") })),
  );
  const found = items.filter(({ item }) => !item.isNullObject);
  const ranges = await context.sync(
    found.map(({ item }) => item.getRangeOrNullObject().load(`${PLACE},worksheet/name`)),
  );
  // On the desktop a name's formula is in the user's language, so it is the last resort.
  return found.map(({ name, item }, k) => {
    const text = String(item.formula).replace(/^=/, "");
    const isAreas = /^[^()]*![^()]*[;,]/.test(text);
    if (isAreas) return { name, sheet, formula: text.replace(/'[^']*'|;/g, (part) => (part === ";" ? "," : part)) };
    if (!ranges[k].isNullObject)
      return { name, sheet, formula: fullAddress(areaOf(ranges[k], ranges[k].worksheet.name)) };
    return {
      name,
      sheet,
      formula: typeof item.value === "number" && /^[-+\d.,E% ]+$/i.test(text) ? String(item.value) : text,
    };
  });
}

export async function solverNames(context: Excel.RequestContext, sheet: string): Promise<BookName[]> {
  const settings = await lookUp(context, SETTINGS, sheet);
  const count = Math.min(MOST_CONSTRAINTS, Number(settings.find(({ name }) => name === "solver_num")?.formula) || 0);
  const constraints = Array.from({ length: count }, (_, k) =>
    ["lhs", "rel", "rhs"].map((part) => `solver_${part}${k + 1}`),
  );
  return [...settings, ...(await lookUp(context, constraints.flat(), sheet))];
}

/** Where the variable cells are now. Undefined if that cannot be told. */
export async function variableRanges(context: Excel.RequestContext, sheet: string): Promise<Area[] | undefined> {
  const [stored] = await lookUp(context, ["solver_adj"], sheet);
  const areas = (stored?.formula.match(/(?:'(?:[^']|'')*'|[^,])+/g) ?? [""]).map((address) =>
    parseAddress(address, sheet),
  );
  return areas.every((area) => area !== undefined) ? areas : undefined;
}
