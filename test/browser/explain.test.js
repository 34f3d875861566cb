import { readFileSync } from "node:fs";
import { priceMessagesFor } from "../../src/messages/prices.ts";
import { gzipSync } from "node:zlib";
import { messagesFor } from "../../src/messages/index.ts";
import { button, explore, solve, tab } from "../support/browser.js";
import { changed, EXAMPLE } from "../support/cells.js";
import { openDialog, openMap } from "../support/maps.js";
import { m } from "../support/sheets.js";
import { textOf, useSite } from "../support/site.js";
import { SMALL_MAP } from "../support/small-map.js";

const site = useSite();
const german = messagesFor({ language: "de" });

async function solved(rows = EXAMPLE, host = {}, options = {}) {
  const page = await site.openPane({ sheets: { Sheet1: rows }, ...host }, options);
  await solve(page);
  return page;
}

async function unfoldAll(page) {
  await explore(page);
  await page.locator("#explore-view h2").first().waitFor();
  for (const fold of await page.locator("#explore-view h2 > button").all()) await fold.click();
  for (const part of [".bars", ".flows"]) await page.locator(part).waitFor();
  await page.locator("table").nth(2).waitFor();
}

async function sheetAfter(page, label, name) {
  await button(page, label).click();
  await page.waitForFunction(`host.selection.sheet.name === "${name}"`);
  // The sheet is shown before its chart and page set-up are done, and until then the pane takes no other work.
  await page.locator(".solve-bar [role=progressbar]").waitFor({ state: "detached" });
  return page.evaluate(`host.rows("${name}")`);
}

test("the pane steps forwards and back through the working, and writes it to a sheet", async () => {
  const page = await solved();
  await explore(page, m.pane.working);
  for (const label of ["Next", "Next", "Next", "Back"]) await button(page, label).click();
  expect(await textOf(page, "It ties with")).toBe(
    "It ties with A1 → B3 (9) and A3 → B3 (9), and wins because it can carry the most: 10.",
  );
  await page.getByLabel(m.pane.improvement).selectOption("stepping-stone");
  const rows = await sheetAfter(page, m.pane.showWorking, "Working");
  expect(rows.filter(([name]) => name === "Demand").map((row) => row.at(-1))).toEqual([44, 37, 27, 18, 4, 3, 1, 0]);
  expect(rows.flat()).toEqual(
    expect.arrayContaining([
      "A4 → B3: 4 − 7 + 4 − 2 = −1",
      "No empty cell would improve the plan, so 111 is the optimum.",
    ]),
  );
});

test("prices are shown and written, and another plan that is just as cheap comes on request", async () => {
  const page = await solved(changed(EXAMPLE, { D5: 5 }));
  await explore(page, m.prices.title);
  await page.getByText(priceMessagesFor(m).hasOther).waitFor();
  const [other, first] = [
    await sheetAfter(page, m.pane.writeOther, "Other plan"),
    await page.evaluate('host.rows("Plan")'),
  ];
  const matrix = (rows) => rows.filter(([name]) => /^A\d$/.test(name)).slice(0, 4);
  expect(other[1]).toEqual(first[1]);
  expect(matrix(other)).not.toEqual(matrix(first));
  expect(await sheetAfter(page, m.pane.writePrices, "Prices")).toContainEqual(["Source", "Saves"]);
});

test("the picture tells quantity and cost on hover and on focus, and the methods are compared", async () => {
  const page = await solved();
  await unfoldAll(page);
  await page.getByLabel(/^A3 → B1/).hover({ force: true });
  expect(await page.locator(".caption").innerText()).toBe("A3 → B1: quantity 14, cost 42");
  await page.getByLabel(/^A2 → B2/).focus();
  expect(await page.locator(".caption").innerText()).toBe("A2 → B2: quantity 7, cost 7");
  expect((await page.locator(".bars li").allTextContents()).filter((_, k) => k < 2 || k === 5)).toEqual([
    "Matrix minimum+1.8%113",
    "North-west corner+44.1%160",
    "Optimum111",
  ]);
});

test("a German Office gets German words and numbers, in the pane, on the sheet and from the formulas", async () => {
  const page = await solved(changed(EXAMPLE, { B4: 1000.5 }), { language: "de-DE" });
  expect(await textOf(page, "Ersparnis")).toMatch(
    /^Matrixminimumverfahren [\d.,]+, Optimum [\d.,]+, Ersparnis [\d.,]+ \(\d+(,\d+)?\s%\)$/,
  );
  expect(await page.evaluate('host.rows("Plan").flat()')).toEqual(
    expect.arrayContaining(["Gesamtkosten", "Angebot", "Nachfrage", "Transportmenge"]),
  );
  expect(await page.evaluate('host.calculation.call("MATRIXMIN", [{ range: "A1:F6" }])')).toContainEqual(
    expect.arrayContaining(["Gesamtkosten"]),
  );
  expect(await page.locator("html").getAttribute("lang")).toBe("de");
  await explore(page, german.prices.title);
  await page.getByText("1.000,5", { exact: true }).first().waitFor();
});

test.each([
  ["light", {}, { colorScheme: "light" }, "rgb(255, 255, 255)"],
  ["dark in German", { language: "de-DE" }, { colorScheme: "dark" }, "rgb(41, 41, 41)"],
  ["Office's dark theme", { theme: { bodyBackgroundColor: 0x262626 } }, { colorScheme: "light" }, "rgb(41, 41, 41)"],
  ["high contrast", {}, { colorScheme: "dark", forcedColors: "active" }, "rgb(0, 0, 0)"],
])("axe-core finds nothing, and nothing is wider than the pane: %s", async (_, host, options, background) => {
  const page = await solved(changed(EXAMPLE, { F2: 5 }), host, options);
  await unfoldAll(page);
  await page.evaluate('host.type("C3", "?")');
  await page.locator(".notice.error").waitFor({ state: "attached" });
  await page.setViewportSize({ width: 320, height: 4000 });
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  for (const view of ["input", "plan", "explore"]) {
    await tab(page, view).click();
    await page.mouse.move(0, 0);
    await page.waitForFunction("document.getAnimations().every((one) => one.playState !== 'running')");
    const { violations } = await page.evaluate("axe.run()");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.locator(`#${view}-view`).evaluate((panel) => panel.scrollWidth)).toBe(320);
  }
  expect(await page.locator(".pane").evaluate((pane) => getComputedStyle(pane).backgroundColor)).toBe(background);
});

test("the keyboard alone inserts an example, solves it and opens the working", async () => {
  const page = await site.openPane({});
  async function press(name, key = "Enter") {
    const hasFocus = () =>
      page.evaluate(`(document.activeElement.ariaLabel ?? document.activeElement.textContent) === "${name}"`);
    for (let tabs = 0; tabs < 30 && !(await hasFocus()); tabs++) await page.keyboard.press("Tab");
    await page.keyboard.press(key);
  }
  await press(m.pane.examples);
  await page.locator("[role=menuitem]:focus").waitFor();
  await page.keyboard.press("Enter");
  await page.locator(".fields").waitFor();
  await press("Solve");
  await page.locator(".total").waitFor();
  await press(m.pane.views.plan, "ArrowRight");
  await button(page, m.pane.working).waitFor();
  await press(m.pane.working);
  await button(page, "Next").waitFor();
  await press("Next");
  expect(await textOf(page, "The cheapest route")).toBe("The cheapest route is A2 → B2, at 1.");
});

/** All but plain requests for a file of ours, or of Office.js. */
function strayRequests(page) {
  const plain =
    /^GET (\/[\w.\-/]+(\?\w{20}|\?map)?|https:\/\/appsforoffice\.microsoft\.com\/lib\/1\/hosted\/[\w.\-/]+)$/;
  return page.requests
    .map((request) => `${request.method()} ${request.url().replace(site.url, "")}`)
    .filter((line) => !plain.test(line));
}

const dataFiles = (page) => page.requests.flatMap((request) => /\/(\w+\.json)$/.exec(request.url())?.[1] ?? []);

test("no cell's content leaves the machine, and a name that looks like markup stays text", async () => {
  const page = await solved(changed(EXAMPLE, { B1: "<b>Ost</b>", A2: "<img src=//x.invalid/Secret>" }));
  await unfoldAll(page);
  expect(await page.locator(".pane b, .pane img").count()).toBe(0);
  expect(await page.getByRole("columnheader", { name: "<b>Ost</b>" }).count()).toBe(1);
  expect(strayRequests(page)).toEqual([]);

  // The same server under another name is another origin.
  const elsewhere = `${site.url.replace("localhost", "127.0.0.1")}/functions.json`;
  const refusal = `new Promise((resolve) => { addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective)); fetch("${elsewhere}").catch(() => {}); })`;
  expect([await page.evaluate(refusal), await page.workers()[0].evaluate(refusal)]).toEqual([
    "connect-src",
    "connect-src",
  ]);
});

test("neither the look-up nor the map asks for more than one file of our own, and only when it is used", async () => {
  const page = await solved(changed(EXAMPLE, { A2: "Kassel", A3: "Gent", A4: "Linz" }));
  expect(dataFiles(page)).toEqual([]);
  await page.evaluate('host.select("A2:A4", "Sheet1")');
  await tab(page, "input").click();
  await button(page, "Look up coordinates").click();
  await page.getByText("has coordinates for 3 of 3 places").waitFor();

  const markup = "<img src=//x.invalid/Secret>";
  const pane = await openMap(site, { ...SMALL_MAP, names: SMALL_MAP.names.with(0, markup) });
  const dialog = await openDialog(site, pane, "Open large");
  await button(dialog, "Zoom in").click();
  await button(dialog, markup).focus();
  expect(await dialog.locator(".map-details strong").innerText()).toBe(markup);
  expect([page, pane, dialog].map(dataFiles)).toEqual([["towns.json"], ["countries.json"], ["countries.json"]]);
  expect([page, pane, dialog].flatMap(strayRequests)).toEqual([]);
});

test("the add-in's own scripts at first load are under 250 KB gzipped, without HiGHS", async () => {
  const page = await solved();
  const addresses = new Set(page.requests.map((request) => request.url()));
  const own = [...addresses].map((address) => new URL(address)).filter(({ origin }) => origin === site.url);
  const scripts = own.filter(({ pathname }) => /\.(js|wasm)$/.test(pathname));
  expect(scripts.length).toBeGreaterThan(1);
  expect(
    scripts.reduce((sum, { pathname }) => sum + gzipSync(readFileSync(`dist/site${pathname}`)).length, 0),
  ).toBeLessThan(250_000);
});
