import { useEffect, useState } from "react";
import type { Area } from "../cells/area.ts";
import type { Complaint } from "../cells/user-error.ts";
import type { Reading } from "../planner/jobs.ts";
import { cellsIn, gather, scopeOf, type Setup } from "../workbook/gather.ts";
import { complaintOf, useServices } from "./services.ts";

/** A larger table is read only on request, so that moving about in it stays quick. */
const READ_AT_ONCE = 300_000;

/** What is known about a setup before it is solved. */
export interface Preview {
  readonly setup: Setup;
  readonly area?: Area;
  readonly reading?: Reading;
  readonly complaint?: Complaint;
  /** The size of a table that was too large to read unasked. */
  readonly unread?: number;
}

export function usePreview(setup: Setup, edits: number): [Preview | undefined, (preview: Preview) => void] {
  const { workbook, planner, locale, m } = useServices();
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    const cancel = new AbortController();
    const { signal } = cancel;
    async function look(): Promise<Preview> {
      const scope = await scopeOf(workbook, setup, m);
      const known = { setup, area: scope.selection?.area };
      if (cellsIn(scope) > READ_AT_ONCE) return { ...known, unread: cellsIn(scope) };
      const input = await gather(workbook, scope, { signal });
      signal.throwIfAborted();
      // Ending the Worker would cost more than letting so small a job finish.
      return {
        ...known,
        reading: await planner.run(new AbortController().signal, "read", { input, settings: {}, locale }),
      };
    }
    look().then(
      (found) => signal.aborted || setPreview(found),
      (error: unknown) => signal.aborted || setPreview({ setup, complaint: complaintOf(error, m) }),
    );
    return () => cancel.abort();
  }, [workbook, planner, locale, m, setup, edits]);
  return [preview, setPreview];
}
