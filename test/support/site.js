import { startSite } from "./browser.js";

/** One browser and server for a test file. */
export function useSite() {
  const site = {};
  beforeAll(async () => Object.assign(site, await startSite()));
  afterEach(() => site.closePages?.());
  afterAll(() => site.close?.());
  return site;
}

/** Waits for a text, and gives the whole of the element that holds it. */
export const textOf = (page, part) => page.getByText(part).first().innerText();
