// Renews the pictures in docs/images from the built site.
import { messagesFor } from "../dist/node/messages/index.js";
import { button, explore, pick, solve, startSite, until } from "../test/support/browser.js";

const site = await startSite();
const save = (target, name) => target.screenshot({ path: `docs/images/${name}.png`, animations: "disabled" });
const fold = (page, title) => page.locator(".fold", { has: button(page, title) });
const m = messagesFor({ language: "en" });

const playground = await site.openPlayground({ viewport: { width: 1180, height: 700 } });
await solve(playground);
await explore(playground, m.pane.flows);
await playground.getByLabel(/^A1 → B3/).hover({ force: true });
await playground.waitForTimeout(500);
await save(playground, "playground");

const towns = await site.openPane({}, { deviceScaleFactor: 2, viewport: { width: 400, height: 760 } });
await pick(towns, m.pane.examples, m.examples.names.towns);
await towns.locator(".solve-bar [role=progressbar]").waitFor({ state: "detached" });
await button(towns, "Look up coordinates").click();
await towns.getByText("has coordinates for").waitFor();
await solve(towns);
await until(towns, 'host.sheet("Plan").shapes.length > 0');
await save(towns.locator(".map-surface"), "map");

for (const language of ["en-US", "de-DE"]) {
  const { pane, prices, examples } = messagesFor({ language: language.slice(0, 2) });
  const page = await site.openPane(
    { language },
    { deviceScaleFactor: 2, colorScheme: language === "en-US" ? "light" : "dark" },
  );
  await pick(page, pane.examples, examples.names.plain);
  await page.locator(".fields").waitFor();
  await page.mouse.move(0, 0);
  if (language === "en-US") await save(page, "selection");
  await page.setViewportSize({ width: 320, height: language === "en-US" ? 2400 : 378 });
  await solve(page);
  await page.mouse.move(0, 0);
  if (language !== "en-US") {
    await save(page, "german");
    continue;
  }
  await explore(page, pane.compare, pane.working, prices.title);
  for (let step = 0; step < 8; step++) await button(page, pane.next).click();
  await page.mouse.move(0, 0);
  await save(fold(page, pane.compare), "methods");
  await save(fold(page, pane.working), "working");
  await save(fold(page, prices.title), "prices");
}
await site.close();
