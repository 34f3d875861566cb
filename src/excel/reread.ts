// A formula's second look at its argument. Such reads have left cells at #BUSY!, so they take turns and can time out.
import type { Area } from "../cells/area.ts";
import type { Grid } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { valuesAt } from "./read.ts";

const [TIME_OUT_MS, RETRY_MS] = [10_000, 250];

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** The time runs anew with each piece that arrives. */
function readInTime(area: Area, signal: AbortSignal, timeOut: number, m: Messages): Promise<Grid> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Grid>((resolve, reject) => {
    const onProgress = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => reject(new UserError(m.workbook.noAnswer)), timeOut);
    };
    onProgress();
    valuesAt(area, { signal, onProgress }, m).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

export function rereader(m: Messages, timeOut = TIME_OUT_MS): (area: Area, signal: AbortSignal) => Promise<Grid> {
  let queue: Promise<unknown> = Promise.resolve();
  async function read(area: Area, signal: AbortSignal): Promise<Grid> {
    for (;;) {
      try {
        return await readInTime(area, signal, timeOut, m);
      } catch (error) {
        // A cell that is being edited is no reason to give up.
        if (!(error instanceof UserError) || error.message !== m.workbook.editing) throw error;
        await pause(RETRY_MS);
      }
    }
  }
  return (area, signal) => {
    const grid = queue.then(() => read(area, signal));
    queue = grid.catch(() => undefined);
    return grid;
  };
}
