// What the playground's grids carry beside their values, as the pane sends them to its Worker.
import { until } from "../support/browser.js";
import { detailsOf, OUTLINED, OUTLINED_DETAILS } from "../support/grids.js";
import { useSite } from "../support/site.js";

const site = useSite();
const WEEK = 'univerAPI.getActiveWorkbook().getSheetByName("Week")';

function keepLastGrid() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, ...rest) {
    const grid = message.argumentList?.[1]?.value?.input?.regions.find(({ area }) => area.sheet === "Week")?.grid;
    if (grid) {
      const formats = grid.formats && { ...grid.formats, of: [...grid.formats.of] };
      globalThis.lastGrid = { ...grid, formulas: [...(grid.formulas ?? [])], formats };
    }
    post.call(this, message, ...rest);
  };
}

async function opened() {
  const page = await site.openPlayground();
  await page.evaluate(`(${keepLastGrid})()`);
  await page.locator("#file").setInputFiles({ name: "Week.xlsx", mimeType: "application/zip", buffer: OUTLINED });
  return page;
}

async function detailsOnce(page, condition) {
  await until(page, `Boolean(window.lastGrid && ${condition})`);
  return detailsOf(await page.evaluate("lastGrid"));
}

test("a file's formulas, live or not, and its formats, tables and names", async () => {
  const page = await opened();
  expect(await detailsOnce(page, "true")).toEqual(OUTLINED_DETAILS);

  await page.evaluate(`void ${WEEK}.getRange("E6").setValue(77)`);
  expect((await detailsOnce(page, "lastGrid.values.includes(77)")).formulas).toEqual({ C3: "C2*2", C4: "SUM(C2:C3)" });
  expect(page.errors).toEqual([]);
});

test("they follow an inserted row, and a name that is given here counts too", async () => {
  const page = await opened();
  await detailsOnce(page, "true");
  await page.evaluate('void univerAPI.getActiveWorkbook().insertDefinedName("Senders", "Week!$A$1:$A$2")');
  await page.evaluate(`void ${WEEK}.insertRowsBefore(2, 1).getRange("A1").activate()`);
  expect(await detailsOnce(page, "lastGrid.area.rows === 7")).toMatchObject({
    formulas: { C4: "C2*2", C5: "SUM(C2:C4)" },
    names: { Freight: "C2:C4", Total: "E7", Senders: "A1:A2" },
    tables: [{ range: "A1:D5" }],
  });
  // Its text would still name the old cells.
  expect((await detailsOnce(page, "true")).formulas.E7).toBeUndefined();
});
