// A stored Solver model through the pane, there and back.
import { button, explore, solve, until } from "../support/browser.js";
import { changed } from "../support/cells.js";
import { hostNames, hostRows, modelFile, TRANSPORT, TRANSPORT_MODEL } from "../support/models.js";
import { m } from "../support/sheets.js";
import { textOf, useSite } from "../support/site.js";

const site = useSite();
const SIDE_CONDITION = { ...TRANSPORT_MODEL, constraints: [...TRANSPORT_MODEL.constraints, "C7 >= C8"] };

async function open(rows, model) {
  const page = await site.openPane({ sheets: { Empty: [], Model: hostRows(rows) } });
  await page.evaluate(
    `host.sheet("Model").definedNames = ${JSON.stringify(hostNames(model))}; host.select("B2", "Model")`,
  );
  await page.getByText(m.pane.hasModel).waitFor();
  return page;
}

test("on the test host: the plan, its prices, and the variable cells there and back", async () => {
  const page = await open(TRANSPORT, TRANSPORT_MODEL);
  const before = await page.evaluate('host.rows("Model")');
  await button(page, m.pane.solveModel).click();
  expect(await textOf(page, "keep the constraints")).toContain("better by 110");
  expect([await page.evaluate('host.rows("Plan")[1]'), await page.evaluate('host.rows("Model")')]).toEqual([
    ["Total cost", 340],
    before,
  ]);
  await button(page, m.pane.putPlan).click();
  await page.waitForFunction('host.sheet("Model").valueAt(10, 1) === 340');
  await button(page, m.pane.putBack).click();
  await button(page, m.pane.putPlan).waitFor();
  expect(await page.evaluate('host.rows("Model")')).toEqual(before);
  await explore(page, m.prices.title);
  await page.getByRole("rowheader", { name: "Kassel", exact: true }).waitFor();
  expect(page.errors).toEqual([]);
});

test("Solve takes the table and offers a model that differs, or takes the model in place of a question", async () => {
  const page = await open(TRANSPORT, SIDE_CONDITION);
  await solve(page);
  expect([await page.locator(".total strong").innerText(), await textOf(page, "gives 345")]).toEqual([
    "340",
    expect.stringContaining("not the same"),
  ]);
  await button(page, m.pane.solveModel).click();
  await page.locator(".total", { hasText: "Objective 345" }).waitFor();

  const asked = await open(changed(TRANSPORT, { A1: "Profit" }), TRANSPORT_MODEL);
  await solve(asked);
  expect(await textOf(asked, "was solved")).toContain("Solver model");
});

test("in the playground: an edited cost counts, and the variable cells go there and back", async () => {
  const page = await site.openPlayground();
  const cell = (address) => `univerAPI.getActiveWorkbook().getSheetByName("Model").getRange("${address}")`;
  await page
    .locator("#file")
    .setInputFiles({ name: "Model.xlsx", mimeType: "application/zip", buffer: modelFile(TRANSPORT, SIDE_CONDITION) });
  await page.getByText(m.pane.hasModel).waitFor();
  await page.evaluate(`${cell("B2")}.setValue(5); 0`);
  await button(page, m.pane.solveModel).click();
  await page.locator(".total", { hasText: "Objective 375" }).waitFor();
  await button(page, m.pane.putPlan).click();
  await until(page, `${cell("B11")}.getRawValue() === 375`);
  await button(page, m.pane.putBack).click();
  await until(page, `${cell("B11")}.getRawValue() === 480`);
  expect(page.errors).toEqual([]);
});
