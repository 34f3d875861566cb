// The visible defined names of the workbook and of some sheets.
import { namedArea, type NamedArea } from "../cells/outlines.ts";

/** Copying sheets about can leave a workbook with tens of thousands. */
const MOST_NAMES = 1000;

/** Cells can be read without their names, and Excel refuses a sheet's while another workbook has the focus. */
export async function namesOf(context: Excel.RequestContext, sheets: readonly Excel.Worksheet[]): Promise<NamedArea[]> {
  // Excel has crashed over calculating a listed name, so neither its value, its type nor its range is asked for.
  const lists = [context.workbook, ...sheets].map(({ names }) =>
    names.load({ select: "name,visible,formula", top: MOST_NAMES }),
  );
  const listed = await context.sync(lists).catch(() => []);
  // A sheet's list has been seen to hold the workbook's names too.
  const visible = new Map(
    listed.flatMap(({ items }) => items.flatMap((one) => (one.visible ? [[`${one.name}${one.formula}`, one]] : []))),
  );
  return [...visible.values()].flatMap(({ name, formula }) => namedArea(name, String(formula)));
}
