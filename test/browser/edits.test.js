// The pane while the planner goes on working: edits, a closed pane, and a plan that is renewed.
import { readFileSync } from "node:fs";
import { boxOf } from "../host/sheet.js";
import { button, pick, SMALL_PANE, solve, tab, until } from "../support/browser.js";
import { changed, EXAMPLE } from "../support/cells.js";
import { COMPANY, TRANSPORT_COST } from "../support/company.js";
import { OFFICE_JS } from "../support/office-files.js";
import { m } from "../support/sheets.js";
import { textOf, useSite } from "../support/site.js";

const site = useSite();
const open = (options) => site.openPane({ sheets: { Sheet1: EXAMPLE }, ...options });
const totalOn = (page, sheet) => page.evaluate(`host.sheet("${sheet}").valueAt(1, 1)`);
const staleNote = (page) => page.getByText(m.pane.changed);
/** Longer than the pane takes to react to an event. */
const SETTLED_MS = 600;

test("remembered ranges move with inserted rows and a renamed sheet, even while the add-in is away", async () => {
  const page = await open({
    sheets: { Sheet1: changed(EXAMPLE, { H2: 20, H3: 20, H4: 20, H5: 20 }) },
    selection: "A1:F6",
  });
  await button(page, m.pane.addRange).click();
  await page.evaluate('host.select("H2:H5")');
  await pick(page, m.pane.useSelection, "Supply");
  await solve(page);
  const total = await totalOn(page, "Plan");
  await tab(page, "input").click();
  await page.evaluate("host.insertRows(0, 2)");
  await page.locator(".range", { hasText: "H4:H7" }).waitFor();
  await page.evaluate('host.insertRows(0, 1); host.sheets[0].name = "Week 13"');

  const reopened = await open(await page.evaluate("host.saved()"));
  await reopened.locator(".range", { hasText: "H5:H8" }).waitFor();
  expect(await reopened.locator(".address").innerText()).toBe("'Week 13'!A4:H9");
  expect(await staleNote(reopened).count()).toBe(0);
  await solve(reopened, "Plan 2");
  expect([await totalOn(reopened, "Plan 2"), await textOf(reopened, "Nothing moved")]).toEqual([total, m.changes.same]);
});

test("the pane says when the inputs have changed, by typing or by recalculation, wherever the selection is", async () => {
  const page = await open({ sheets: { Sheet1: EXAMPLE, Notes: [["to do"]] } });
  await solve(page);
  await page.evaluate('host.type("H9", "a note"); host.select("A1", "Notes")');
  await page.waitForTimeout(SETTLED_MS);
  expect(await staleNote(page).count()).toBe(0);
  await page.evaluate('host.recalculated("B4", 4)');
  await staleNote(page).waitFor();
  await page.evaluate('host.type("B4", 3)');
  await staleNote(page).waitFor({ state: "detached" });
  await page.evaluate('host.type("F2", 11); host.select("B2", "Sheet1")');
  await staleNote(page).waitFor();
  const { y, height } = await button(page, "Solve again").boundingBox();
  expect(y + height).toBeLessThanOrEqual(SMALL_PANE.height);
  await staleNote(await open(await page.evaluate("host.saved()"))).waitFor();
  await solve(page, "Plan 2");
  expect(await staleNote(page).count()).toBe(0);
});

test("Solve again renews the last plan sheet on request, under any name, unless the user has changed it", async () => {
  const page = await open();
  await solve(page);
  await page.evaluate('host.sheet("Plan").name = "Monday"; host.type("B4", 4)');
  await page.getByLabel(m.pane.renew("Monday")).click();
  await solve(page, "Monday");
  expect([await page.evaluate("host.names()"), await totalOn(page, "Monday")]).toEqual([["Sheet1", "Monday"], 125]);
  await page.evaluate('host.type("H2", "agreed", "Monday"); host.type("B4", 3)');
  await solve(page);
  expect(await textOf(page, "has been changed")).toBe(m.pane.kept("Plan"));
  expect([await totalOn(page, "Monday"), await totalOn(page, "Plan")]).toEqual([125, 111]);
  expect(page.errors).toEqual([]);
});

test("a filter is asked about once, and the workbook remembers the answer", async () => {
  const filter = `Object.assign(host.sheets[0], { hiddenRows: new Set([2]), filter: ${JSON.stringify({ box: boxOf("A1:F5"), isFiltered: true })} }); host.type("F6", null)`;
  const page = await open();
  await page.evaluate(filter);
  await button(page, m.filter.visible).click();
  await solve(page);
  expect(await page.evaluate('host.rows("Plan").map(([name]) => name)')).not.toContain("A2");
  const reopened = await open(await page.evaluate("host.saved()"));
  await reopened.evaluate(filter);
  expect(await textOf(reopened, "3 sources")).toContain("supply 36");
});

test("what version 2 stores opens whole", async () => {
  const stored = JSON.parse(readFileSync("test/browser/stored-version-2.json", "utf8"));
  const page = await open({ sheets: COMPANY, settings: { MatrixMin: JSON.stringify(stored.workbook) } });
  await page.evaluate(`localStorage.setItem("@MatrixMin/options", ${JSON.stringify(JSON.stringify(stored.options))})`);
  await page.reload();
  await staleNote(page).waitFor();
  expect(await page.getByLabel(m.pane.renew("Old plan")).isChecked()).toBe(true);
  await solve(page);
  expect(await textOf(page, "The total went")).toContain(`from 99 to ${TRANSPORT_COST}`);
});

test("what version 3 stores opens whole", async () => {
  const stored = readFileSync("test/browser/stored-version-3.json", "utf8");
  const page = await open({ sheets: { ...COMPANY, Plants: [] }, settings: { MatrixMin: stored } });
  expect(await textOf(page, "2 sources")).toContain("3 destinations");
  expect(await page.getByRole("button", { name: m.reader.unlimited }).count()).toBe(0);
});

test("a closed pane reads nothing, and catches up when it is opened", async () => {
  const page = await open({ isPaneOpen: false });
  const readsOnEdit = async (value) => {
    await page.waitForTimeout(SETTLED_MS);
    const before = await page.evaluate("host.syncs");
    await page.evaluate(`host.select("C3"); host.type("F2", ${value})`);
    await page.waitForTimeout(SETTLED_MS);
    return (await page.evaluate("host.syncs")) - before;
  };
  expect([await readsOnEdit(11), await page.evaluate("host.cellsRead")]).toEqual([0, 0]);
  await page.evaluate("host.showPane(true)");
  await page.getByText("supply 45").waitFor();
  await page.evaluate("host.showPane(false)");
  expect(await readsOnEdit(12)).toBe(0);
  await page.evaluate("host.showPane(true)");
  await page.getByText("supply 46").waitFor();
});

test("where Excel tells of no selection, the pane looks when it gets the focus", async () => {
  const page = await open({ sheets: { Empty: [], Data: EXAMPLE } });
  await page.getByText(m.pane.hint).waitFor();
  await page.evaluate('host.hasNoSelectionEvent = true; host.select("B2", "Data"); dispatchEvent(new Event("focus"))');
  expect(await textOf(page, "4 sources")).toContain("supply 44");
});

test("the policy admits scripts and frames from both of Microsoft's addresses, and from no other", async () => {
  const page = await open();
  const origins = [
    new URL(OFFICE_JS).origin,
    "https://officeapis.public.onecdn.static.microsoft",
    "https://elsewhere.invalid",
  ];
  await page.route(/probe/, (route) => route.fulfill({ body: "" }));
  const refused = await page.evaluate(async (all) => {
    const blocked = [];
    addEventListener("securitypolicyviolation", (event) =>
      blocked.push(`${event.effectiveDirective} ${new URL(event.blockedURI).origin}`),
    );
    for (const origin of all)
      for (const tag of ["script", "iframe"])
        document.body.append(Object.assign(document.createElement(tag), { src: `${origin}/probe` }));
    while (blocked.length < 2) await new Promise((resolve) => setTimeout(resolve, 200));
    return blocked.sort();
  }, origins);
  expect(refused).toEqual([`frame-src ${origins[2]}`, `script-src-elem ${origins[2]}`]);
});

test("without Microsoft's script the page names the connection, not the browser", async () => {
  const page = await site.newPage();
  await page.route(`${OFFICE_JS}**`, (route) => route.abort());
  await page.goto(`${site.url}/taskpane.html`);
  const text = await page.locator(".no-start.now").innerText();
  expect([/connection/.test(text), /WebView2/.test(text)]).toEqual([true, false]);
});

test("in the playground too, ranges follow, changes are told, and the sheet is renewed in place", async () => {
  const page = await site.openPlayground();
  const sheet = (name) => `univerAPI.getActiveWorkbook().getSheetByName("${name}")`;
  await page.evaluate(`${sheet("Example")}.getRange("A1:F6").activate(); 0`);
  await solve(page);
  await page.evaluate(
    `${sheet("Example")}.getRange("H1").setValue("=Plan!B2"); ${sheet("Example")}.insertRows(0, 2); ${sheet("Example")}.setName("Week"); 0`,
  );
  await tab(page, "input").click();
  await page.getByText("Week!A3:F8").waitFor();
  await page.evaluate(`${sheet("Week")}.getRange("B6").setValue(4); 0`);
  await staleNote(page).waitFor();
  await page.getByLabel(m.pane.renew("Plan")).click();
  await solve(page);
  await until(page, `${sheet("Week")}.getRange("H3").getRawValue() === 125`);
  await solve(page);
  expect(await page.evaluate("univerAPI.getActiveWorkbook().getSheets().length")).toBe(2);
  await page.evaluate(`${sheet("Plan")}.getRange("H2").setValue("agreed"); 0`);
  await solve(page, "Plan 2");
  expect(page.errors).toEqual([]);
});
