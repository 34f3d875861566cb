// Adds a sheet, whole or not at all.
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { freeSheetName, type SheetContent } from "../report/content.ts";
import type { Task } from "../workbook/workbook.ts";
import { batch, codeOf, worded } from "./errors.ts";
import { decorate, writeCells } from "./fill.ts";

export async function freeName(context: Excel.RequestContext, wish: string): Promise<string> {
  const { items } = await context.sync(context.workbook.worksheets.load("items/name"));
  return freeSheetName(
    wish,
    items.map(({ name }) => name),
  );
}

export function removeSheet(name: string, m: Messages): Promise<void> {
  async function remove(context: Excel.RequestContext): Promise<void> {
    const sheet = await context.sync(context.workbook.worksheets.getItemOrNullObject(name));
    if (!sheet.isNullObject) await context.sync(sheet.delete());
  }
  return batch(m, remove, true);
}

/** Why writing stopped. A cancellation needs no words. */
export const causeOf = (error: unknown, task: Task, m: Messages): string =>
  task.signal.aborted ? "" : (worded(error, m) as Error).message;

/** The sheet's id joins `ownSheets`, unless it is there to be edited. */
export async function writeSheet(
  content: SheetContent,
  task: Task,
  ownSheets: Set<string>,
  m: Messages,
): Promise<string> {
  let name: string | undefined;
  async function write(context: Excel.RequestContext): Promise<string> {
    const free = await freeName(context, content.name);
    task.signal.throwIfAborted();
    const sheet = context.workbook.worksheets.add((name = free)).load("id");
    sheet.showGridlines = content.isInput ?? false;
    await context.sync().catch((error: unknown) => {
      // Someone else took the name just now, and that sheet is not ours to remove.
      if (codeOf(error) === "ItemAlreadyExists") name = undefined;
      throw error;
    });
    ownSheets.add(sheet.id);
    await writeCells(sheet, content, task);
    if (content.isInput) ownSheets.delete(sheet.id);
    return free;
  }

  const written = await batch(m, write, true).catch(async (error: unknown) => {
    const begun = name;
    if (begun === undefined) throw error;
    const cause = causeOf(error, task, m);
    await removeSheet(begun, m).catch(() => {
      throw new UserError(m.workbook.halfWritten(begun, cause));
    });
    throw task.signal.aborted ? error : new UserError(m.workbook.writeFailed(cause));
  });
  await decorate(written, content, m);
  return written;
}
