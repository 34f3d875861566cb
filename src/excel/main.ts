// The add-in's one page. In the shared runtime it serves the formulas even while the pane is closed.
import { messagesFor } from "../messages/index.ts";
import { Planner } from "../planner/planner.ts";
import { startWorker } from "../planner/start-worker.ts";
import { localStore } from "../taskpane/local-store.ts";
import { mountPane } from "../taskpane/mount.tsx";
import { isOfficeDark, officeLocale } from "./environment.ts";
import { registerFormulas } from "./formulas.ts";
import { excelWorkbook } from "./workbook.ts";

const starting = Promise.resolve(Office.onReady()).then(async () => {
  const locale = await officeLocale();
  return { locale, workbook: excelWorkbook(messagesFor(locale)) };
});

// Each has a Worker of its own, so that cancelling one does not end the other's work.
registerFormulas(
  starting.then(({ locale, workbook }) => ({
    locale,
    planner: new Planner(startWorker),
    reread: (area, signal) => workbook.read(area, { signal, patient: true }),
  })),
);

void starting.then(({ locale, workbook }) => {
  const store = localStore(Office.context.partitionKey);
  mountPane(document.getElementById("pane") as HTMLElement, {
    workbook,
    locale,
    store,
    planner: new Planner(startWorker),
    isDark: isOfficeDark,
  });
});
