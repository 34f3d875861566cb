import { readFileSync } from "node:fs";

export const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/";
/** The test host offers no more than the manifest asks for. */
export const API_LEVEL = /"ExcelApi" MinVersion="([\d.]+)"/.exec(readFileSync("manifest.xml", "utf8"))[1];

/** What Microsoft's CDN would answer, from the npm package. */
export function officeFile(url) {
  if (!url.startsWith(OFFICE_JS)) throw new Error(`A test asked for ${url}.`);
  return readFileSync(`node_modules/@microsoft/office-js/dist/${url.slice(OFFICE_JS.length).toLowerCase()}`);
}
