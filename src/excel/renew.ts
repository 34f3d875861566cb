// Writes a new plan over an old one. The sheet itself stays, so that formulas which refer to it keep working.
import type { Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { SheetContent } from "../report/content.ts";
import { withEntry, type Sealed } from "../workbook/seal.ts";
import type { Task } from "../workbook/workbook.ts";
import { inChunks } from "./chunks.ts";
import { batch } from "./errors.ts";
import { decorate, writeCells } from "./fill.ts";
import { ownPictures } from "./own-pictures.ts";
import { PLACE, rangeAt, usedArea } from "./ranges.ts";
import { causeOf, freeName, removeSheet } from "./write.ts";

/** What the sheet takes up, if it still holds just what we wrote. */
function untouched({ sheet: name, seal }: Sealed, task: Task, m: Messages): Promise<Area | undefined> {
  async function inspect(context: Excel.RequestContext): Promise<Area | undefined> {
    const sheet = await context.sync(context.workbook.worksheets.getItemOrNullObject(name));
    if (sheet.isNullObject) return undefined;
    const [range, charts] = [sheet.getUsedRangeOrNullObject(true).load(PLACE), sheet.charts.getCount()];
    const isProtected = (await context.sync(sheet.protection.load("protected"))).protected;
    const used = usedArea(range, name);
    if (!used || isProtected || charts.value > 1) return undefined;
    let found = 0;
    await inChunks(used, { signal: task.signal }, m, async (chunk) => {
      const part = rangeAt(sheet, chunk).load("formulas");
      const rows = (await context.sync(part).finally(() => part.untrack())).formulas as (string | number)[][] | null;
      rows?.forEach((row, i) =>
        row.forEach((entry, j) => (found = withEntry(found, chunk.top + i, chunk.left + j, entry))),
      );
      return rows !== null;
    });
    return found === seal ? used : undefined;
  }
  return batch(m, inspect, true);
}

/** Returns false, and changes nothing, if the sheet is gone or someone has changed it. */
export async function renewSheet(
  old: Sealed,
  content: SheetContent,
  task: Task,
  ownSheets: Set<string>,
  m: Messages,
): Promise<boolean> {
  const used = await untouched(old, task, m);
  if (!used) return false;
  let [spare, isCleared] = ["", false];

  /** The old plan waits on a spare sheet until the new one is whole. Its formats stay where they are till then. */
  async function replaceCells(context: Excel.RequestContext, area: Area): Promise<void> {
    const { worksheets } = context.workbook;
    const name = await freeName(context, m.plan.before(old.sheet));
    const [sheet, copy] = [worksheets.getItem(old.sheet).load("id"), worksheets.add((spare = name)).load("id")];
    await context.sync();
    ownSheets.add(sheet.id).add(copy.id);
    await context.sync(rangeAt(copy, area).copyFrom(rangeAt(sheet, area), "All"));
    isCleared = true;
    await context.sync(rangeAt(sheet, area).clear("Contents"));
    await writeCells(sheet, content, task);
  }
  async function restore(context: Excel.RequestContext, area: Area): Promise<void> {
    const [sheet, copy] = [old.sheet, spare].map((name) => context.workbook.worksheets.getItem(name));
    sheet.getUsedRange(true).clear("Contents");
    rangeAt(sheet, area).copyFrom(rangeAt(copy, area), "Formulas");
    await context.sync(sheet.calculate(true));
  }

  await batch(m, (context) => replaceCells(context, used), true).catch(async (error: unknown) => {
    const cause = causeOf(error, task, m);
    if (isCleared) {
      await batch(m, (context) => restore(context, used), true).catch(() => {
        throw new UserError(m.workbook.halfRenewed(old.sheet, spare, cause));
      });
    }
    if (spare) await removeSheet(spare, m).catch(console.warn);
    throw task.signal.aborted ? error : new UserError(m.workbook.renewalFailed(old.sheet, cause));
  });
  await removeSheet(spare, m).catch(console.warn);
  await batch(
    m,
    async (context) => {
      const sheet = context.workbook.worksheets.getItem(old.sheet);
      const { items } = await context.sync(sheet.charts.load("items/id"));
      await context.sync(items.forEach((chart) => chart.delete()));
      await context.sync((await ownPictures(sheet)).forEach((picture) => picture.delete()));
    },
    true,
  ).catch(console.warn);
  await decorate(old.sheet, content, m, [
    (sheet) => sheet.getRange().conditionalFormats.clearAll(),
    (sheet) => sheet.getRange().clear("Formats"),
    (sheet) => sheet.freezePanes.unfreeze(),
  ]);
  return true;
}
