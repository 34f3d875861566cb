import { useEffect, useState } from "react";
import type { Area } from "../cells/area.ts";
import type { Complaint } from "../cells/user-error.ts";
import type { Overview } from "../planner/jobs.ts";
import { TooMuch } from "../workbook/gather.ts";
import type { Setup } from "../workbook/scope.ts";
import type { Task } from "../workbook/workbook.ts";
import { complaintOf, useServices, type Services } from "./services.ts";
import { withProblem, type Found } from "./with-problem.ts";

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
  /** A stored Solver model stands in for the table. */
  readonly isModel?: boolean;
}

/** Without `most`, it reads afresh, and a table of any size. */
export async function previewOf(services: Services, setup: Setup, begin: () => Task, most?: number): Promise<Preview> {
  const { planner, locale, m } = services;
  let isModel: boolean | undefined;
  function read({ input, stored, signal }: Found): Promise<Overview> {
    isModel = stored?.standsIn;
    return planner.run(signal, "read", { input, settings: {}, locale });
  }
  try {
    return { setup, overview: await withProblem(services, setup, begin, read, most), isModel };
  } catch (error) {
    begin().signal.throwIfAborted();
    return error instanceof TooMuch
      ? { setup, area: error.area, unread: error.cells }
      : { setup, complaint: complaintOf(error, m), isModel };
  }
}

export function usePreview(setup: Setup | undefined, edits: number): [Preview | undefined, (preview: Preview) => void] {
  const services = useServices();
  const { planner, locale } = services;
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    if (!setup) return;
    const cancel = new AbortController();
    const { signal } = cancel;
    previewOf(services, setup, () => ({ signal }), READ_AT_ONCE).then(
      (found) => signal.aborted || setPreview({ ...found, edits }),
      // Only one that was cancelled fails.
      () => undefined,
    );
    return () => cancel.abort();
  }, [services, setup, edits]);
  const isLarge = Boolean(preview?.unread);
  // While the user reaches for Solve, the Worker has nothing else to do.
  useEffect(() => {
    if (isLarge) planner.run(new AbortController().signal, "warmUp", locale).catch(console.warn);
  }, [planner, locale, isLarge]);
  return [preview, setPreview];
}
