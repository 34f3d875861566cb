// In the shared runtime the page lives on while its pane is closed.
import type { Workbook } from "../workbook/workbook.ts";

/** Calls back when the pane is first seen. From then on, the workbook that it passes is silent while the pane is closed. */
export function whenShown(workbook: Workbook, startsHidden: boolean, show: (workbook: Workbook) => void): void {
  const listeners = new Set<Parameters<Workbook["watch"]>[0]>();
  let [isHidden, wasShown] = [true, false];
  const quiet: Workbook = {
    ...workbook,
    watch(listener) {
      listeners.add(listener);
      const unwatch = workbook.watch((...told) => isHidden || listener(...told));
      return () => {
        listeners.delete(listener);
        unwatch();
      };
    },
  };
  function setHidden(hidden: boolean): void {
    isHidden = hidden;
    if (hidden) return;
    // Anything may have happened meanwhile.
    for (const listener of listeners) listener("results");
    if (!wasShown) show(quiet);
    wasShown = true;
  }
  setHidden(startsHidden);
  // Where Office cannot tell, or the pane has the focus without its word, the pane is open.
  window.addEventListener("focus", () => isHidden && setHidden(false));
  Promise.resolve()
    .then(() =>
      Office.addin.onVisibilityModeChanged(({ visibilityMode }) => setHidden((visibilityMode as string) === "Hidden")),
    )
    .catch(() => setHidden(false));
}
