// Microsoft's unmodified Office.js in jsdom, on the test host.
import { JSDOM, ResourceLoader } from "jsdom";
import { metadata } from "../../src/functions/metadata.ts";
import { Host } from "../host/host.js";
import { API_LEVEL, OFFICE_JS, officeFile } from "./office-files.js";
import { m } from "./sheets.js";

class FromDisk extends ResourceLoader {
  fetch(url) {
    return Object.assign(
      Promise.resolve().then(() => officeFile(url)),
      { abort() {} },
    );
  }
}

const open = [];
afterEach(() => open.splice(0).forEach((window) => window.close()));

/** Starts Office.js, puts its globals where the adapter looks for them, and returns the host. */
export async function startOffice(options) {
  const host = new Host({ apiLevel: API_LEVEL, metadata: metadata(m, ""), ...options });
  const { window } = new JSDOM(`<script src="${OFFICE_JS}office.js"></script>`, {
    url: "https://localhost/taskpane.html",
    runScripts: "dangerously",
    resources: new FromDisk(),
    beforeParse(page) {
      Object.defineProperty(page, "external", { value: host.external });
      for (const name of ["XMLHttpRequest", "WebSocket"]) delete page[name];
    },
  });
  open.push(window);
  await new Promise((resolve) => window.addEventListener("load", resolve));
  await window.Office.onReady();
  // As shipped, the client does not check calls against the API level.
  window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  for (const name of ["Office", "Excel", "CustomFunctions"]) globalThis[name] = window[name];
  return host;
}
