// A workbook of three sheets, from one selected cell to the plan sheet.
import { playgroundMessagesFor } from "../../src/messages/playground.ts";
import { readFileSync } from "node:fs";
import { button, pick, solve, tab, until } from "../support/browser.js";
import { largeProblem, textbookRows } from "../support/cells.js";
import { COMPANY, PRODUCTION_COST, TRANSPORT_COST } from "../support/company.js";
import { csvOf, workbookOf } from "../support/files.js";
import { m } from "../support/sheets.js";
import { useSite } from "../support/site.js";

const site = useSite();
const TOTAL = TRANSPORT_COST + PRODUCTION_COST;

async function linesOf(page, lastRole) {
  await page.locator(".fields .role", { hasText: lastRole }).first().waitFor();
  return (await page.locator(".fields li").allTextContents()).map((line) => line.trim());
}

async function dropUnitCosts(page) {
  await tab(page, "input").click();
  await pick(page, /^Unit costs.*Production cost/, m.account.unused);
  await button(page, /^Not used.*Production cost/).waitFor();
}

test("on the test host: the pane lists what it read, a click selects it, and a corrected role is remembered", async () => {
  const page = await site.openPane({ sheets: COMPANY, selection: "B3" });
  expect(await linesOf(page, "Unit costs")).toEqual([
    "CostsFreight Routes!C2:C7",
    "SupplyCapacity Plants!C2:C3",
    "DemandDemand Customers!C2:C4",
    "Unit costsProduction cost Plants!D2:D3",
    "Not usedMax transit days Routes!D2:D7",
    "Not usedCost center Plants!B2:B3",
    "Not usedMin order Customers!B2:B4",
  ]);
  await page.locator(".field", { hasText: "Capacity" }).click();
  await page.waitForFunction('host.selection.sheet.name === "Plants"');
  expect(await page.evaluate("host.selection.boxes")).toEqual([{ top: 1, left: 2, rows: 2, columns: 1 }]);
  await solve(page);
  expect((await page.evaluate('host.rows("Plan")'))[1]).toEqual(["Total cost", TOTAL]);

  await dropUnitCosts(page);
  await page.waitForFunction('host.settings.MatrixMin.includes("nothing")');
  const reopened = await site.openPane({ sheets: COMPANY, settings: await page.evaluate("host.settings") });
  await solve(reopened);
  expect((await reopened.evaluate('host.rows("Plan")'))[1]).toEqual(["Total cost", TRANSPORT_COST]);
  expect([page.errors, reopened.errors]).toEqual([[], []]);
});

test("among thirty large sheets, those that are too many to search get only a glance", async () => {
  const sales = textbookRows(largeProblem(200, 100)).slice(1, -1);
  const others = Object.fromEntries(Array.from({ length: 27 }, (_, k) => [`Sales ${k}`, sales]));
  const page = await site.openPane({ sheets: { ...COMPANY, ...others } });
  expect(await linesOf(page, "Unit costs")).toContain("DemandDemand Customers!C2:C4");
  expect(await page.evaluate("host.cellsRead")).toBeLessThan(400_000 + 8 * 2000 + 27 * 500);
});

describe("in the playground", () => {
  const file = (name, buffer) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(buffer) });
  const showsTotal = (page, sheet, total) =>
    until(page, `univerAPI.getActiveWorkbook().getSheetByName("${sheet}").getRange("B2").getRawValue() === ${total}`);

  test("three files open as one workbook", async () => {
    const page = await site.openPlayground();
    await page
      .locator("#file")
      .setInputFiles(Object.entries(COMPANY).map(([name, rows]) => file(`${name}.csv`, csvOf(rows))));
    expect(await linesOf(page, "Unit costs")).toContain("SupplyCapacity Plants!C2:C3");
    await solve(page);
    await showsTotal(page, "Plan", TOTAL);
  });

  test("a corrected role is still there when the download is opened again", async () => {
    const page = await site.openPlayground();
    await page.locator("#file").setInputFiles(file("Company.xlsx", workbookOf(COMPANY)));
    await dropUnitCosts(page);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, playgroundMessagesFor(m).download).click(),
    ]);
    const reopened = await site.openPlayground();
    await reopened.locator("#file").setInputFiles(file("Company.xlsx", readFileSync(await download.path())));
    await button(reopened, /^Not used.*Production cost/).waitFor();
    await solve(reopened);
    await showsTotal(reopened, "Plan", TRANSPORT_COST);
  });
});
