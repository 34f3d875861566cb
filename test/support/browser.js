// The built site in Chromium. The tests, the benchmark and the screenshots share this.
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { serveSite } from "../../dist/node/cli/server.js";
import { launchChromium } from "../../scripts/chromium.js";
import { API_LEVEL, OFFICE_JS, officeFile } from "./office-files.js";

/** Excel's pane on a small laptop, at the narrowest. */
export const SMALL_PANE = { width: 320, height: 378 };

/** Like waitForFunction, which needs an eval that the playground's security policy forbids. */
export async function until(page, expression) {
  for (const deadline = Date.now() + 20_000; !(await page.evaluate(expression)); await page.waitForTimeout(50)) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${expression}`);
  }
}

export async function startSite() {
  const browser = await launchChromium();
  const { server, url } = await serveSite("dist/site", 0);
  const hostScript = buildSync({
    entryPoints: ["test/host/host.js"],
    bundle: true,
    globalName: "testHost",
    write: false,
  }).outputFiles[0].text;

  /** `page.requests` lists all that it asks for, and `page.errors` what it throws or logs as an error. */
  async function newPage(options) {
    const context = await browser.newContext({ locale: "en-US", ...options });
    const page = Object.assign(await context.newPage(), { requests: [], errors: [] });
    page.setDefaultTimeout(20_000);
    context.on("request", (request) => page.requests.push(request));
    page.on("pageerror", (error) => page.errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && page.errors.push(message.text()));
    await context.route(
      (address) => address.origin !== url,
      (route) =>
        route.request().url().startsWith(OFFICE_JS)
          ? route.fulfill({ contentType: "text/javascript", body: officeFile(route.request().url()) })
          : route.abort(),
    );
    return page;
  }

  return {
    url,
    newPage,
    /** taskpane.html on the test host, which is `host` in the page. */
    async openPane(hostOptions, options) {
      const page = await newPage({ viewport: SMALL_PANE, ...options });
      const given = {
        apiLevel: API_LEVEL,
        metadata: JSON.parse(readFileSync("dist/site/functions.json", "utf8")),
        ...hostOptions,
      };
      await page.addInitScript(
        `${hostScript}; window.host = new testHost.Host(JSON.parse(${JSON.stringify(JSON.stringify(given))})); window.external = host.external;`,
      );
      await page.goto(`${url}/taskpane.html`);
      await page.locator(hostOptions?.isPaneOpen === false ? "main" : ".solve-bar").waitFor();
      await page.evaluate("OfficeExtension.CommonUtility._doApiNotSupportedCheck = true");
      return page;
    },
    async openPlayground(options) {
      const page = await newPage({ viewport: { width: 1280, height: 760 }, ...options });
      await page.goto(url);
      await page.locator(".fields").waitFor();
      // Univer takes typing only once its editor is up.
      await until(page, "univerAPI.getCurrentLifecycleStage() >= univerAPI.Enum.LifecycleStages.Steady");
      return page;
    },
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });

export const tab = (page, view) => page.locator(`#${view}-tab`);

/** Opens the Explore view, and in it the folds that are closed. */
export async function explore(page, ...titles) {
  await tab(page, "explore").click();
  for (const title of titles)
    if ((await button(page, title).getAttribute("aria-expanded")) === "false") await button(page, title).click();
}

export async function pick(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole("menu").getByText(item, { exact: true }).click();
}

/** Clicks Solve, and waits until the Plan view names the sheet. */
export async function solve(page, sheet = "Plan") {
  const before = await page.locator("#plan-view section").elementHandles();
  await page.locator(".solve-bar .grow").click();
  await before[0]?.waitForElementState("hidden");
  await page
    .locator("#plan-view")
    .getByText(new RegExp(`["„]${sheet}["“]`))
    .waitFor({ timeout: 60_000 });
  await page.locator(".solve-bar [role=progressbar]").waitFor({ state: "detached" });
}
