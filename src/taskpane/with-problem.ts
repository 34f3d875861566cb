// The pane's one way from a setup to its problem. The preview, Solve, the check for changed inputs and the scenarios
// all take it, so they cannot be about different problems.
import type { Correction, StoredJob } from "../planner/model-job.ts";
import { decided, type Input } from "../reader/input.ts";
import { TooMuch, withInput } from "../workbook/gather.ts";
import type { Setup } from "../workbook/scope.ts";
import type { Task } from "../workbook/workbook.ts";
import type { Services } from "./services.ts";

const EFFORT = { searched: 400_000, asksFirst: true, isFinal: true };
/** A job is cancelled by ending its Worker, which costs more than letting a job of this length finish. */
const GRACE_MS = 300;

function lenient(signal: AbortSignal): AbortSignal {
  const late = new AbortController();
  signal.addEventListener("abort", () => setTimeout(() => late.abort(), GRACE_MS));
  return late.signal;
}

export interface Found {
  /** With what a stored Solver model has corrected. */
  readonly input: Input;
  /** Present if the selection's sheet holds such a model. */
  readonly stored?: StoredJob & Correction;
  /** For a job that only reads it. */
  readonly signal: AbortSignal;
}

/**
 * Does some work with the problem, again with more cells each time that the reader asks for them.
 * With `most` it is a preview, which takes the cells that are kept, and throws TooMuch rather than read more than that.
 */
export function withProblem<Result>(
  { workbook, planner, locale, m }: Services,
  setup: Setup,
  begin: () => Task,
  work: (found: Found) => Promise<Result>,
  most?: number,
): Promise<Result> {
  // A formula's result can change without an event.
  if (!most) workbook.forget();
  const sheet = setup.selection?.sheet;
  return withInput(workbook, setup, { ...EFFORT, most }, begin, m, async (input) => {
    const task = begin();
    const signal = lenient(task.signal);
    const book =
      sheet &&
      (await workbook.hasModel(sheet)) &&
      (await workbook.readModel(sheet, task, most).catch((error: unknown) => {
        if (error instanceof TooMuch || task.signal.aborted) throw error;
        // A model that cannot be read must not keep the table from being solved.
        console.warn(error);
      }));
    task.signal.throwIfAborted();
    if (!book) return work({ input, signal });
    const correction = await planner.run(signal, "correctByModel", { input, settings: {}, locale }, { book, sheet });
    return work({
      signal,
      input: decided(input, { choices: correction.choices }),
      stored: { book, sheet, ...correction },
    });
  });
}
