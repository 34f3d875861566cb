import { randomStream } from "../../bench/instances.js";
import { button, solve } from "../support/browser.js";
import { largeProblem, textbookRows } from "../support/cells.js";
import { m } from "../support/sheets.js";
import { textOf, useSite } from "../support/site.js";

const site = useSite();

async function withExample(example) {
  const page = await site.openPane({});
  await button(page, m.pane.moreExamples).click();
  await button(page, m.examples[example]).click();
  await page.locator(".fields").waitFor();
  return page;
}

test.each([
  ["limits", false, 3840, ["Bremen", "Gent", 80, 11, 880, "Maximum"]],
  ["hubs", false, 3150, ["Ulm", "", 120, "", "", 120, "", 120]],
  ["sites", true, 5560, ["Kassel", 0, 0, 0, "Closed", 0]],
  ["charges", true, 4330, ["Route charges", 500]],
  ["singleSource", true, 4390, ["Method", m.plan.optimalDesign]],
])("the example for %s runs from the pane", async (example, needsHighs, total, row) => {
  const page = await withExample(example);
  await solve(page);
  const rows = await page.evaluate('host.rows("Plan")');
  expect(rows[1]).toEqual(["Total cost", total]);
  expect(rows).toContainEqual(row);
  expect(
    page.requests.filter((request) => request.url().endsWith(".wasm")).map((request) => new URL(request.url()).origin),
  ).toEqual(needsHighs ? [site.url] : []);
  expect(await button(page, m.prices.title).count()).toBe(Number(!needsHighs));
  expect(page.errors).toEqual([]);
});

test("the picture draws hubs", async () => {
  const page = await withExample("hubs");
  await solve(page);
  await button(page, m.pane.flows).click();
  await page.locator(".flows").waitFor();
  expect(await page.getByLabel(/^(Passau → Ulm|Ulm → Basel)/).count()).toBe(2);
});

test("a start method with a constraint is refused by name", async () => {
  const page = await withExample("sites");
  await page.getByLabel(m.pane.improve).click();
  await button(page, "Solve").click();
  expect(await textOf(page, "is a start method")).toContain("Fixed costs");
});

test("a hard problem can be cancelled, and at its time limit says how far off it can be", async () => {
  const random = randomStream(3);
  const table = textbookRows(largeProblem(45, 45));
  const charges = table
    .slice(0, -1)
    .map((row, i) =>
      row
        .slice(0, -1)
        .map((cell, j) => (i === 0 || j === 0 ? (cell ?? "Route charges") : 200_000 + Math.round(200_000 * random()))),
    );
  const page = await site.openPane({ sheets: { Sheet1: [...table, [], ...charges] } });
  await button(page, "Solve").click();
  await page.getByText(m.pane.solving).waitFor();
  await button(page, "Cancel").click();
  await page.getByText(m.workbook.cancelled).waitFor();
  await button(page, m.pane.constraints).click();
  await page.getByLabel(m.pane.timeLimit).fill("0.5");
  await solve(page);
  expect(await textOf(page, "Time ran out")).toMatch(
    /The optimum is at best [\d,.]+, at most [\d,.]+ \([\d.]+%\) from this plan/,
  );
  expect(await page.evaluate('host.rows("Plan")')).toContainEqual(["Method", m.plan.unproven]);
});
