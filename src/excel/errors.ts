import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";

/** Office.js errors are told by their code: `instanceof` fails across windows. */
export function codeOf(error: unknown): string | undefined {
  const { code, name } = Object(error) as { code?: unknown; name?: unknown };
  return typeof code === "string" && name !== "AbortError" ? code : undefined;
}

export function worded(error: unknown, m: Messages): unknown {
  const code = codeOf(error);
  if (code === undefined) return error;
  return new UserError(
    code === "InvalidOperationInCellEditMode"
      ? m.workbook.editing
      : m.workbook.failed((error as Error).message || code),
  );
}

/** Excel.run, with Excel's errors worded for the user. A patient batch waits for the end of a cell edit. */
export async function batch<Result>(
  m: Messages,
  work: (context: Excel.RequestContext) => Promise<Result>,
  patient = false,
): Promise<Result> {
  let finished: { result: Result } | undefined;
  try {
    return await Excel.run(
      { delayForCellEdit: patient },
      async (context) => (finished = { result: await work(context) }).result,
    );
  } catch (error) {
    // Excel.run ends with a batch of its own, which only releases objects. The work stands even if that fails.
    if (finished) return finished.result;
    throw worded(error, m);
  }
}
