import { playgroundMessagesFor } from "../../src/messages/playground.ts";
import { read, utils } from "@e965/xlsx";
import { readFileSync } from "node:fs";
import { button, solve, until } from "../support/browser.js";
import { changed, EXAMPLE } from "../support/cells.js";
import { csvOf, workbookOf } from "../support/files.js";
import { m } from "../support/sheets.js";
import { textOf, useSite } from "../support/site.js";

const site = useSite();
const range = (sheet, address) => `univerAPI.getActiveWorkbook().getSheetByName("${sheet}").getRange("${address}")`;
const shows = (page, sheet, address, text) =>
  until(page, `${range(sheet, address)}.getDisplayValue() === ${JSON.stringify(text)}`);

async function pointAt(page, address) {
  const { startX, endX, startY, endY } = await page.evaluate(`${range("Example", address)}.getCell()`);
  const canvas = await page.locator('canvas[id^="univer-sheet-main-canvas"]').boundingBox();
  await page.mouse.move(canvas.x + (startX + endX) / 2, canvas.y + (startY + endY) / 2);
}

async function type(page, address, text) {
  await pointAt(page, address);
  await page.mouse.down();
  await page.mouse.up();
  await page.keyboard.type(text, { delay: 30 });
  await page.keyboard.press("Enter");
}

test("with mouse and keyboard: a formula spills the plan and follows an edit, and the pane writes the same plan", async () => {
  const page = await site.openPlayground();
  await type(page, "A9", "=MATRIXMIN(A1:F6)");
  await shows(page, "Example", "B14", "113");
  await pointAt(page, "A1");
  await page.mouse.down();
  await pointAt(page, "F6");
  await page.mouse.up();
  await page.getByLabel(m.pane.improve).click();
  await solve(page);
  await shows(page, "Plan", "B2", "113");
  const [spilled, written] = await page.evaluate(
    `[${range("Example", "B10:E13")}.getValues(), ${range("Plan", "B10:E13")}.getValues()]`,
  );
  expect(written.map((row) => row.map(Number))).toEqual(spilled);

  await page.getByText("Example", { exact: true }).click();
  await type(page, "B4", "4");
  await shows(page, "Example", "B14", "127");
  await type(page, "C3", "soon");
  await shows(page, "Example", "A9", "#VALUE!");
  expect(await page.locator("#status").innerText()).toContain('C3 (A2 → B2) holds "soon"');
  expect(page.requests.filter((request) => !request.url().startsWith(site.url) && /^http/.test(request.url()))).toEqual(
    [],
  );
  expect(page.errors).toEqual([]);
});

test("a formula takes a blank cost as closed, skipped arguments as absent, and keeps names as text", async () => {
  const page = await site.openPlayground();
  await page.evaluate(
    `${range("Example", "B2")}.clearContent(); ${range("Example", "A2")}.setValue({ v: "007", t: 4 }); ${range("Example", "A9:A10")}.setValues([["=MATRIXMIN.TOTAL(B2:E5,,F2:F5,B6:E6)"], ["=MATRIXMIN(A1:F6)"]]); 0`,
  );
  await shows(page, "Example", "A11", "007");
  await shows(page, "Example", "B11", "0");
  await shows(page, "Example", "A9", await page.evaluate(`${range("Example", "B15")}.getDisplayValue()`));
});

test.each(["csv", "xlsx", "ods"])(
  "it opens a .%s file, and downloads the result with its names as text",
  async (kind) => {
    const page = await site.openPlayground();
    const rows = changed(EXAMPLE, { A2: "=1+1", B4: 4 });
    const buffer =
      kind === "csv"
        ? Buffer.from(csvOf(rows, ";"))
        : workbookOf({ Week: rows }, kind, { "!merges": [utils.decode_range("A9:XFD9")] });
    await page.locator("#file").setInputFiles({ name: `Week.${kind}`, mimeType: "application/octet-stream", buffer });
    await page.getByText("Week!A1:F6").waitFor();
    await solve(page);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, playgroundMessagesFor(m).download).click(),
    ]);
    const { SheetNames, Sheets } = read(readFileSync(await download.path()));
    expect(SheetNames).toEqual(["Week", "Plan"]);
    expect(Sheets.Plan.B2).toMatchObject({ v: 125, f: expect.stringMatching(/^E\d+$/) });
    expect([Sheets.Plan.A10.v, Sheets.Plan.A10.f]).toEqual(["=1+1", undefined]);
  },
);

test("a file that cannot be opened leaves the workbook as it was", async () => {
  const page = await site.openPlayground({ locale: "de-DE" });
  await page
    .locator("#file")
    .setInputFiles({ name: "broken.xlsx", mimeType: "application/zip", buffer: Buffer.from("PK\x03\x04 nothing") });
  expect(await textOf(page, "broken.xlsx")).toContain("ließ sich nicht öffnen");
  await solve(page);
  await shows(page, "Plan", "B2", "111");
});
