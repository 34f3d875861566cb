// The pages that show a map.
import { buildSync } from "esbuild";
import { button, until } from "./browser.js";

let script;

/** The add-in's page on the test host, with this map in its pane. */
export async function openMap(site, map, { host, language = "en", ...options } = {}) {
  script ??= buildSync({
    entryPoints: ["test/support/map-page.js"],
    bundle: true,
    write: false,
    minify: true,
  }).outputFiles[0].text;
  const page = await site.openPane({ sheets: { Sheet1: [], Plan: [] }, ...host }, options);
  await page.evaluate(script);
  await page.evaluate(`showMap(JSON.parse(${JSON.stringify(JSON.stringify(map))}), "${language}")`);
  await until(page, 'host.sheet("Plan").shapes.length > 0');
  return page;
}

/** Clicks the button, and gives the page that Excel would show in the dialog. */
export async function openDialog(site, page, label, options) {
  await button(page, label).click();
  await until(page, "Boolean(host.dialogs.shown)");
  const dialog = await site.openPane({ isPaneOpen: false }, { viewport: { width: 1200, height: 720 }, ...options });
  const pass = (to, call) => (message) => to.evaluate(`${call}(${JSON.stringify(message)})`);
  await page.exposeFunction("toChild", pass(dialog, "host.fromParent"));
  await page.evaluate("void (host.dialogs.onMessageChild = toChild)");
  await dialog.exposeFunction("toParent", pass(page, "host.dialogs.fromChild"));
  await dialog.addInitScript("Object.assign(host, { isDialog: true, onMessageParent: (text) => toParent(text) })");
  await dialog.goto(await page.evaluate("host.dialogs.shown.url"));
  await dialog.locator(".map-surface canvas").first().waitFor();
  return dialog;
}
