import { startSite } from "./browser.js";

/** One browser and server for a test file. */
export function useSite() {
  const site = {};
  beforeAll(async () => Object.assign(site, await startSite()));
  afterEach(() => site.closePages?.());
  afterAll(() => site.close?.());
  return site;
}

/** Waits for a text, and gives the whole of the paragraph or message that holds it. */
export const textOf = (page, part) =>
  page.locator("p, .pointer, #status").filter({ hasText: part }).first().innerText();
