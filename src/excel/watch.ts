// Excel's events, as changes that matter to the pane.
import type { Messages } from "../messages/index.ts";
import type { Change } from "../workbook/workbook.ts";
import { batch } from "./errors.ts";

/** `ownSheets` are the ids of our result sheets, whose events may come long after they were written. */
export function watch(listener: (change: Change) => void, ownSheets: ReadonlySet<string>, m: Messages): () => void {
  const tell =
    (change: Change) =>
    (event: object): Promise<void> =>
      Promise.resolve(
        "worksheetId" in event && ownSheets.has(String(event.worksheetId)) ? undefined : listener(change),
      );
  const registered = batch(
    m,
    (context) =>
      context.sync([
        context.workbook.onSelectionChanged.add(tell("selection")),
        context.workbook.worksheets.onChanged.add(tell("cells")),
        // A formula's new result is no change to Excel.
        context.workbook.worksheets.onCalculated.add(tell("results")),
      ]),
    true,
  );
  registered.catch(console.warn);
  // In some workbooks the selection's event never fires.
  const onFocus = (): void => listener("selection");
  window.addEventListener("focus", onFocus);
  return () => {
    window.removeEventListener("focus", onFocus);
    // A handler can only be removed in the context that added it.
    registered
      .then((handlers) =>
        Excel.run(handlers[0].context, (context) => context.sync(handlers.forEach((one) => one.remove()))),
      )
      .catch(console.warn);
  };
}
