import { useEffect, useState } from "react";
import type { Area } from "../cells/area.ts";
import type { Complaint } from "../cells/user-error.ts";
import type { Overview } from "../planner/jobs.ts";
import { TooMuch, withInput } from "../workbook/gather.ts";
import type { Setup } from "../workbook/scope.ts";
import { complaintOf, useServices } from "./services.ts";

/** A larger table is read only on request, so that moving about in it stays quick. */
const READ_AT_ONCE = 300_000;

/** What is known about a setup before it is solved. */
export interface Preview {
  readonly setup: Setup;
  /** How many edits there had been when it was read. */
  readonly edits?: number;
  readonly area?: Area;
  readonly overview?: Overview;
  readonly complaint?: Complaint;
  /** The size of a table that was too large to read unasked. */
  readonly unread?: number;
}

export function usePreview(setup: Setup | undefined, edits: number): [Preview | undefined, (preview: Preview) => void] {
  const { workbook, planner, locale, m } = useServices();
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    if (!setup) return;
    const cancel = new AbortController();
    const { signal } = cancel;
    const looking = withInput(
      workbook,
      setup,
      { most: READ_AT_ONCE, asksFirst: true },
      () => ({ signal }),
      m,
      (input) =>
        // Ending the Worker would cost more than letting so small a job finish.
        planner.run(new AbortController().signal, "read", { input, settings: {}, locale }),
    );
    const failed = (error: unknown): Preview =>
      error instanceof TooMuch
        ? { setup, edits, area: error.area, unread: error.cells }
        : { setup, edits, complaint: complaintOf(error, m) };
    looking.then(
      (overview) => signal.aborted || setPreview({ setup, edits, overview }),
      (error: unknown) => signal.aborted || setPreview(failed(error)),
    );
    return () => cancel.abort();
  }, [workbook, planner, locale, m, setup, edits]);
  const isLarge = Boolean(preview?.unread);
  // While the user reaches for Solve, the Worker has nothing else to do.
  useEffect(() => {
    if (isLarge) planner.run(new AbortController().signal, "warmUp", locale).catch(console.warn);
  }, [planner, locale, isLarge]);
  return [preview, setPreview];
}
