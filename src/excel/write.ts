import { box, cellCount, halves, type Box } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { freeSheetName, isFormula, type Block, type Cell, type SheetContent } from "../report/content.ts";
import type { Task } from "../workbook/workbook.ts";
import { addChart, applyHighlight, applyStyle, applyWidths, setUpPage } from "./decorate.ts";
import { batch, codeOf, worded } from "./errors.ts";
import { rangeAt } from "./ranges.ts";

/** A request may have 5 MB. These are characters, which take up to three bytes, or six when they are escaped. */
const REQUEST_SIZE = 600_000;
/** What one range and its actions add to a request. */
const STEP_SIZE = 900;

interface Step {
  readonly size: number;
  readonly queue: () => void;
}

/** Excel would turn =1+1 into a formula, 007 into 7 and 1-2 into a date. An apostrophe keeps them text. */
const toEntry = (cell: Cell): string | number | null =>
  isFormula(cell) ? `=${cell.formula}` : typeof cell === "string" ? cell && `'${cell}` : cell;

function cellSteps(
  sheet: Excel.Worksheet,
  block: Block,
  part: Box = box(block.top, block.left, block.rows.length, block.rows[0].length),
): Step[] {
  const [top, left] = [part.top - block.top, part.left - block.left];
  const entries = block.rows
    .slice(top, top + part.rows)
    .map((row) => row.slice(left, left + part.columns).map(toEntry));
  // The client sends a large block row by row.
  const size =
    JSON.stringify(entries).length + STEP_SIZE * (cellCount(part) > 1500 ? Math.ceil(cellCount(part) / 750) : 1);
  if (size > REQUEST_SIZE && cellCount(part) > 1) return halves(part).flatMap((half) => cellSteps(sheet, block, half));
  const queue = (): void => {
    const range = rangeAt(sheet, part);
    range.formulas = entries;
    range.untrack();
  };
  return [{ size, queue }];
}

async function fill(sheet: Excel.Worksheet, content: SheetContent, task: Task): Promise<void> {
  const looks = [
    ...content.styles.map((style) => () => applyStyle(sheet, style)),
    ...applyWidths(sheet, content.widths),
    () => applyHighlight(sheet, content),
  ];
  const steps = [
    ...content.blocks.flatMap((block) => cellSteps(sheet, block)),
    ...looks.map((queue) => ({ size: 2 * STEP_SIZE, queue })),
  ];
  for (let next = 0; next < steps.length;) {
    task.signal.throwIfAborted();
    sheet.context.application.suspendApiCalculationUntilNextSync();
    for (
      let size = 0;
      next < steps.length && (size === 0 || size + steps[next].size <= REQUEST_SIZE);
      size += steps[next++].size
    )
      steps[next].queue();
    await sheet.context.sync();
    task.onProgress?.(next / steps.length);
  }
  task.signal.throwIfAborted();
}

/** The plan is whole without these. They fail where no printer is set up, or the focus went to another workbook. */
async function finish(name: string, content: SheetContent, m: Messages): Promise<void> {
  const { chart } = content;
  const extras = [
    (sheet: Excel.Worksheet) => sheet.activate(),
    ...(chart ? [(sheet: Excel.Worksheet) => addChart(sheet, chart)] : []),
    (sheet: Excel.Worksheet) => setUpPage(sheet, content),
  ];
  for (const extra of extras) {
    await batch(m, (context) => context.sync(extra(context.workbook.worksheets.getItem(name))), true).catch(
      console.warn,
    );
  }
}

async function remove(name: string, context: Excel.RequestContext): Promise<void> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(name);
  await context.sync();
  if (!sheet.isNullObject) await context.sync(sheet.delete());
}

export async function writeSheet(content: SheetContent, task: Task, m: Messages): Promise<string> {
  let name: string | undefined;
  async function write(context: Excel.RequestContext): Promise<string> {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    task.signal.throwIfAborted();
    name = freeSheetName(
      content.name,
      sheets.items.map((sheet) => sheet.name),
    );
    const sheet = sheets.add(name);
    sheet.showGridlines = content.isInput ?? false;
    await context.sync().catch((error: unknown) => {
      // Someone else took the name just now, and that sheet is not ours to remove.
      if (codeOf(error) === "ItemAlreadyExists") name = undefined;
      throw error;
    });
    await fill(sheet, content, task);
    return name;
  }

  try {
    const written = await batch(m, write, true);
    await finish(written, content, m);
    return written;
  } catch (error) {
    const begun = name;
    if (begun === undefined) throw error;
    const cause = task.signal.aborted ? "" : (worded(error, m) as Error).message;
    await batch(m, (context) => remove(begun, context), true).catch(() => {
      throw new UserError(m.workbook.halfWritten(begun, cause));
    });
    throw task.signal.aborted ? error : new UserError(m.workbook.writeFailed(cause));
  }
}
