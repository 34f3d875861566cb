import { fullAddress } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { anchor, follow } from "./anchors.ts";
import { batch, codeOf } from "./errors.ts";
import { toEntry } from "./fill.ts";
import { areaOf, onSheet, PLACE, rangeAt, usedArea } from "./ranges.ts";
import { glanceAt, readGrid } from "./read.ts";
import { renewSheet } from "./renew.ts";
import { watch } from "./watch.ts";
import { writeSheet } from "./write.ts";

/** Workbooks are saved with this key, so it stays. */
const SETTING = "MatrixMin";

/** A chart or a shape may be selected as well as several areas, and Excel's error is the same. */
async function whyNoSelection(m: Messages): Promise<UserError> {
  const count = await batch(
    m,
    async (context) => (await context.sync(context.workbook.getSelectedRanges().load("areaCount"))).areaCount,
  ).catch(() => 0);
  return count > 1 ? new UserError(m.workbook.manyAreas) : new UserError(m.workbook.noCells, { noTable: true });
}

export function excelWorkbook(m: Messages): Workbook {
  const [ownSheets, sheetNames] = [new Set<string>(), new Map<string, string>()];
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
        const { items } = await context.sync(context.workbook.worksheets.load("items/id,items/name,items/visibility"));
        for (const { id, name } of items) sheetNames.set(id, name);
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

    watch: (listener) => watch(listener, ownSheets, sheetNames, m),

    checkWritable: () =>
      batch(m, async (context) => {
        if ((await context.sync(context.workbook.protection.load("protected"))).protected)
          throw new UserError(m.workbook.protected);
      }),

    addSheet: (content, task) => writeSheet(content, task, ownSheets, m),

    renewSheet: (old, content, task) => renewSheet(old, content, task, ownSheets, m),

    fillBlank: (area, cells) =>
      onSheet(area.sheet, m, async (sheet, context) => {
        const range = await context.sync(rangeAt(sheet, area).load("formulas"));
        if (range.formulas[0].some((entry) => entry !== ""))
          throw new UserError(m.workbook.notBlank(fullAddress(area)), { area });
        range.formulas = [cells.map(toEntry)];
        await context.sync();
      }),

    setPicture: async (...given) => (await import("./picture.ts")).setPicture(...given, m),

    hasModel: (name) =>
      onSheet(
        name,
        m,
        async (sheet, context) => !(await context.sync(sheet.names.getItemOrNullObject("solver_adj"))).isNullObject,
      ),

    readModel: async (sheet, task, most = Infinity) =>
      (await import("./stored-model.ts")).readModel(sheet, task, most, m),

    swapVariables: async (sheet, entries) => (await import("./stored-model.ts")).swapVariables(sheet, entries, m),

    savesAnchors: true,

    anchor: (areas, before) => anchor(areas, before, m),

    follow: (areas) => follow(areas, m),

    async loadSetting() {
      const load = (context: Excel.RequestContext): Promise<Excel.Setting> =>
        context.sync(context.workbook.settings.getItemOrNullObject(SETTING).load("value"));
      const setting = await batch(m, load, true);
      return setting.isNullObject ? undefined : String(setting.value);
    },

    saveSetting: (text) => batch(m, (context) => context.sync(void context.workbook.settings.add(SETTING, text)), true),
  };
}
