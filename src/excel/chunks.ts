// Cuts a range into pieces that Excel can hand over.
import { a1, cellCount, halves, type Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Task } from "../workbook/workbook.ts";
import { codeOf } from "./errors.ts";

/** About 1 MB of numbers, well inside the 5 MB that a response may have. */
export const CHUNK_CELLS = 50_000;
/** Older builds report an oversized response as a general exception. */
const TOO_LARGE = ["ResponsePayloadSizeLimitExceeded", "GeneralException"];
/** A chunk this small that still fails has some other fault. */
const SMALLEST_SPLIT = 16;

/** Reads an area from the top down. `read` returns false where Excel answered null, as it does for too much. */
export async function inChunks(
  area: Area,
  task: Task,
  m: Messages,
  read: (chunk: Area) => Promise<boolean>,
): Promise<void> {
  const isRead = (chunk: Area): Promise<boolean> =>
    read(chunk).catch((error: unknown) => {
      if (cellCount(chunk) > SMALLEST_SPLIT && TOO_LARGE.includes(codeOf(error) ?? "")) return false;
      throw error;
    });
  let done = 0;
  const height = Math.max(1, Math.floor(CHUNK_CELLS / area.columns));
  const waiting: Area[] = [];
  for (let row = 0; row < area.rows; row += height)
    waiting.push({ ...area, top: area.top + row, rows: Math.min(height, area.rows - row) });
  for (waiting.reverse(); waiting.length > 0;) {
    task.signal.throwIfAborted();
    const chunk = waiting.pop() ?? area;
    if (cellCount(chunk) <= CHUNK_CELLS && (await isRead(chunk)))
      task.onProgress?.((done += cellCount(chunk)) / cellCount(area));
    else if (cellCount(chunk) > SMALLEST_SPLIT) waiting.push(...halves(chunk).reverse());
    else throw new UserError(m.workbook.unreadable(a1(chunk)), { area: chunk });
  }
}
