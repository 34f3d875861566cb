// Puts content on a sheet: first the cells, which must succeed, and then the looks, which the plan is whole without.
import { box, cellCount, halves, type Box } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { isFormula, type Block, type Cell, type SheetContent } from "../report/content.ts";
import type { Task } from "../workbook/workbook.ts";
import { addChart, applyHighlight, applyStyle, applyWidths, freeze, setUpPage, type SheetStep } from "./decorate.ts";
import { batch } from "./errors.ts";
import { rangeAt } from "./ranges.ts";

/** A request may have 5 MB. These are characters, which take up to three bytes, or six when they are escaped. */
const REQUEST_SIZE = 600_000;
/** What one range and its actions add to a request. */
const STEP_SIZE = 900;
const LOOKS_A_REQUEST = 300;
/** Enough to single out a few refused looks. Beyond it, Excel is refusing everything. */
const MOST_FAILURES = 40;

interface CellStep {
  readonly size: number;
  readonly queue: SheetStep;
}

/** Excel would turn =1+1 into a formula, 007 into 7 and 1-2 into a date. An apostrophe keeps them text. */
export const toEntry = (cell: Cell): string | number | null =>
  isFormula(cell) ? `=${cell.formula}` : typeof cell === "string" ? cell && `'${cell}` : cell;

function cellSteps(
  block: Block,
  part: Box = box(block.top, block.left, block.rows.length, block.rows[0].length),
): CellStep[] {
  const [top, left] = [part.top - block.top, part.left - block.left];
  const entries = block.rows
    .slice(top, top + part.rows)
    .map((row) => row.slice(left, left + part.columns).map(toEntry));
  // The client sends a large block row by row.
  const size =
    JSON.stringify(entries).length + STEP_SIZE * (cellCount(part) > 1500 ? Math.ceil(cellCount(part) / 750) : 1);
  if (size > REQUEST_SIZE && cellCount(part) > 1) return halves(part).flatMap((half) => cellSteps(block, half));
  const queue: SheetStep = (sheet) => {
    const range = rangeAt(sheet, part);
    range.formulas = entries;
    range.untrack();
  };
  return [{ size, queue }];
}

export async function writeCells(sheet: Excel.Worksheet, { blocks }: SheetContent, task: Task): Promise<void> {
  // In manual mode a formula is calculated as it is entered, so quantities go before their sums.
  const hasFormulas = ({ rows }: Block): boolean => rows.some((row) => row.some(isFormula));
  const steps = [...blocks.filter((block) => !hasFormulas(block)), ...blocks.filter(hasFormulas)].flatMap((block) =>
    cellSteps(block),
  );
  for (let next = 0; next < steps.length;) {
    task.signal.throwIfAborted();
    sheet.context.application.suspendApiCalculationUntilNextSync();
    for (
      let size = 0;
      next < steps.length && (size === 0 || size + steps[next].size <= REQUEST_SIZE);
      size += steps[next++].size
    )
      steps[next].queue(sheet);
    await sheet.context.sync();
    task.onProgress?.(next / steps.length);
  }
  task.signal.throwIfAborted();
  // After a suspension, and in manual mode, Excel calculates only when it is asked to.
  await sheet.context.sync(sheet.calculate(true));
}

/** Excel may refuse a number format, a page set-up without a printer, or a sheet whose window lost the focus. */
export async function decorate(
  name: string,
  content: SheetContent,
  m: Messages,
  first: readonly SheetStep[] = [],
): Promise<void> {
  let failures = 0;
  /** A batch ends at the action that fails, so its halves are tried again. */
  async function attempt(steps: readonly SheetStep[]): Promise<void> {
    const queue = (context: Excel.RequestContext): Promise<void> => {
      const sheet = context.workbook.worksheets.getItem(name);
      return context.sync(steps.forEach((step) => step(sheet)));
    };
    await batch(m, queue, true).catch(async (error: unknown) => {
      if (steps.length === 1 || ++failures > MOST_FAILURES) return console.warn(error);
      await attempt(steps.slice(0, steps.length >> 1));
      await attempt(steps.slice(steps.length >> 1));
    });
  }

  const { styles, widths, highlight, chart, frozen } = content;
  const looks = [...first, ...styles.flatMap(applyStyle), ...applyWidths(widths), ...(frozen ? [freeze(frozen)] : [])];
  for (let next = 0; next < looks.length; next += LOOKS_A_REQUEST)
    await attempt(looks.slice(next, next + LOOKS_A_REQUEST));
  // Each of these goes alone, since a second try would add it twice.
  const extras: (SheetStep | undefined)[] = [
    highlight && ((sheet) => applyHighlight(sheet, highlight)),
    (sheet) => sheet.activate(),
    chart && ((sheet) => addChart(sheet, chart)),
    (sheet) => setUpPage(sheet, content),
  ];
  for (const extra of extras) if (extra) await attempt([extra]);
}
