// Excel's events, as changes that matter to the pane.
import type { Messages } from "../messages/index.ts";
import type { Change } from "../workbook/workbook.ts";
import { batch } from "./errors.ts";

/**
 * `ownSheets` are the ids of our result sheets, whose events may come long after they were written. `sheetNames` has
 * the name under which each sheet was last read, by its id.
 */
export function watch(
  listener: (change: Change, sheet?: string) => void,
  ownSheets: ReadonlySet<string>,
  sheetNames: ReadonlyMap<string, string>,
  m: Messages,
): () => void {
  const tell =
    (change: Change) =>
    (event: object): Promise<void> => {
      const id = "worksheetId" in event ? String(event.worksheetId) : "";
      return Promise.resolve(ownSheets.has(id) ? undefined : listener(change, sheetNames.get(id)));
    };
  const registered = batch(
    m,
    (context) =>
      context.sync([
        context.workbook.onSelectionChanged.add(tell("selection")),
        context.workbook.worksheets.onChanged.add(tell("cells")),
        context.workbook.worksheets.onFormatChanged.add(tell("formats")),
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
