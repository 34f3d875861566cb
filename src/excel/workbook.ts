import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { batch, codeOf } from "./errors.ts";
import { areaOf, onSheet, PLACE, rangeAt, usedArea } from "./ranges.ts";
import { glanceAt, readGrid } from "./read.ts";
import { writeSheet } from "./write.ts";

/** Workbooks are saved with this key, so it stays. */
const SETTING = "MatrixMin";

function watch(m: Messages, listener: Parameters<Workbook["watch"]>[0]): () => void {
  const tell = (change: "selection" | "cells") => (): Promise<void> => Promise.resolve(listener(change));
  const registered = batch(
    m,
    (context) =>
      context.sync([
        context.workbook.onSelectionChanged.add(tell("selection")),
        context.workbook.worksheets.onChanged.add(tell("cells")),
      ]),
    true,
  );
  registered.catch(console.warn);
  return () => {
    // A handler can only be removed in the context that added it.
    registered
      .then((handlers) =>
        Excel.run(handlers[0].context, (context) => context.sync(handlers.forEach((one) => one.remove()))),
      )
      .catch(console.warn);
  };
}

/** A chart or a shape may be selected as well as several areas, and Excel's error is the same. */
async function whyNoSelection(m: Messages): Promise<UserError> {
  const count = await batch(
    m,
    async (context) => (await context.sync(context.workbook.getSelectedRanges().load("areaCount"))).areaCount,
  ).catch(() => 0);
  return count > 1 ? new UserError(m.workbook.manyAreas) : new UserError(m.workbook.noCells, { noTable: true });
}

export function excelWorkbook(m: Messages): Workbook {
  return {
    selection: () =>
      batch(m, async (context) => {
        const range = context.workbook.getSelectedRange().load(`${PLACE},worksheet/name`);
        await context.sync().catch(async (error: unknown) => {
          throw codeOf(error) === "InvalidSelection" ? await whyNoSelection(m) : error;
        });
        return areaOf(range, range.worksheet.name);
      }),

    sheets: () =>
      batch(m, async (context) => {
        const { items } = await context.sync(context.workbook.worksheets.load("items/name,items/visibility"));
        const ranges = await context.sync(items.map((sheet) => sheet.getUsedRangeOrNullObject(true).load(PLACE)));
        return items.map(({ name, visibility }, k) => ({
          name,
          isHidden: visibility !== "Visible",
          used: usedArea(ranges[k], name),
        }));
      }),

    usedIn: (areas) =>
      batch(m, async (context) => {
        const used = areas.map((area) =>
          rangeAt(context.workbook.worksheets.getItem(area.sheet), area).getUsedRangeOrNullObject(true).load(PLACE),
        );
        return (await context.sync(used)).map((range, k) => usedArea(range, areas[k].sheet));
      }),

    regionAround: (cell) =>
      onSheet(cell.sheet, m, async (sheet, context) =>
        areaOf(await context.sync(rangeAt(sheet, cell).getSurroundingRegion().load(PLACE)), cell.sheet),
      ),

    read: (area, task) => readGrid(area, task, m),

    glance: (areas, task) => glanceAt(areas, task, m),

    formatOf: (cell) =>
      onSheet(
        cell.sheet,
        m,
        async (sheet, context) =>
          (await context.sync(rangeAt(sheet, cell).load("numberFormat"))).numberFormat[0][0] as string,
        true,
      ),

    select: (area) =>
      onSheet(area.sheet, m, (sheet, context) => {
        sheet.activate();
        return context.sync(rangeAt(sheet, area).select());
      }),

    watch: (listener) => watch(m, listener),

    checkWritable: () =>
      batch(m, async (context) => {
        if ((await context.sync(context.workbook.protection.load("protected"))).protected)
          throw new UserError(m.workbook.protected);
      }),

    addSheet: (content, task) => writeSheet(content, task, m),

    async loadSetting() {
      const load = (context: Excel.RequestContext): Promise<Excel.Setting> =>
        context.sync(context.workbook.settings.getItemOrNullObject(SETTING).load("value"));
      const setting = await batch(m, load, true);
      return setting.isNullObject ? undefined : String(setting.value);
    },

    saveSetting: (text) => batch(m, (context) => context.sync(void context.workbook.settings.add(SETTING, text)), true),
  };
}
