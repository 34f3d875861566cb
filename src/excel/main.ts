// The add-in's one page. In the shared runtime it serves the formulas even while the pane is closed.
// With ?map it is the map's dialog instead.
import { loadLanguage, messagesFor } from "../messages/index.ts";
import { Planner } from "../planner/planner.ts";
import { startWorker } from "../planner/start-worker.ts";
import { localStore } from "../taskpane/local-store.ts";
import { mountPane } from "../taskpane/mount.tsx";
import { isOfficeDark, officeLocale } from "./environment.ts";
import { registerFormulas } from "./formulas.ts";
import { rereader } from "./reread.ts";
import { whenShown } from "./visibility.ts";
import { excelWorkbook } from "./workbook.ts";

function start(): void {
  const starting = Promise.resolve(Office.onReady()).then(async (info) => {
    const locale = await officeLocale();
    await loadLanguage(locale.language);
    return { info, locale };
  });

  // Each has a Worker of its own, so that cancelling one does not end the other's work.
  registerFormulas(
    starting.then(({ locale }) => ({
      locale,
      planner: new Planner(startWorker),
      reread: rereader(messagesFor(locale)),
    })),
  );

  void starting.then(({ info, locale }) => {
    const { addin } = info as { addin?: { visibilityMode?: string } | null };
    whenShown(excelWorkbook(messagesFor(locale)), addin?.visibilityMode === "Hidden", (workbook) =>
      mountPane(document.getElementById("pane") as HTMLElement, {
        workbook,
        locale,
        store: localStore(Office.context.partitionKey),
        planner: new Planner(startWorker),
        isDark: isOfficeDark,
        site: "",
        openMap: async (shown, signal) => (await import("./map-dialog.ts")).openMapDialog(shown, signal),
      }),
    );
  });
}

// This script runs, so the browser is not what is wrong if the pane never comes.
for (const part of document.querySelectorAll(".too-old")) part.remove();
if (typeof Office === "undefined") document.querySelector(".no-start")?.classList.add("now");
else if (new URLSearchParams(location.search).has("map")) void import("./map-page.ts").then((page) => page.start());
else start();
