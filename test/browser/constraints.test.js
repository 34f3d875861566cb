import { randomStream } from "../../bench/instances.js";
import { messagesFor } from "../../src/messages/index.ts";
import { button, explore, pick, solve, tab } from "../support/browser.js";
import { largeProblem, textbookRows } from "../support/cells.js";
import { m } from "../support/sheets.js";
import { textOf, useSite } from "../support/site.js";

const site = useSite();

async function withExample(example, language = "en") {
  const { pane, examples } = messagesFor({ language });
  const page = await site.openPane({ language: { en: "en-US", de: "de-DE" }[language] });
  await pick(page, pane.examples, examples.names[example]);
  await page.locator(".fields").waitFor();
  return page;
}

test.each([
  ["limits", true, 3840, ["Bremen", "Gent", 80, 11, 880, "Maximum"]],
  ["hubs", true, 3150, ["Ulm", "", 120, "", "", 120, "", 120]],
  ["sites", false, 5560, ["Kassel", 0, 0, 0, "Closed", 0]],
  ["charges", false, 4330, ["Route charges", 500]],
  ["singleSource", false, 4390, ["Method", m.plan.optimalDesign]],
])("the example for %s runs from the pane", async (example, hasPrices, total, row) => {
  const page = await withExample(example);
  await solve(page);
  const rows = await page.evaluate('host.rows("Plan")');
  expect(rows[1]).toEqual(["Total cost", total]);
  expect(rows).toContainEqual(row);
  expect(
    page.requests.filter((request) => request.url().endsWith(".wasm")).map((request) => new URL(request.url()).origin),
  ).toEqual(["charges", "singleSource"].includes(example) ? [site.url] : []);
  await explore(page, m.pane.flows);
  expect(await button(page, m.prices.title).count()).toBe(Number(hasPrices));
  expect(page.errors).toEqual([]);
});

describe.each(["en", "de"])("in %s", (language) => {
  const own = messagesFor({ language });
  test.each([
    ["rules", 5806, own.components.trucks],
    ["products", 3290, own.examples.goods[0]],
    ["periods", 36680, own.components.holding],
  ])("the example for %s runs from the pane", async (example, total, word) => {
    const page = await withExample(example, language);
    await solve(page);
    const rows = await page.evaluate('host.rows("Plan")');
    expect([rows[1][1], rows.flat().includes(word), page.errors]).toEqual([total, true, []]);
  });
});

test("the picture filters by product", async () => {
  const page = await withExample("products");
  await solve(page);
  await explore(page, m.pane.flows);
  async function drawn() {
    const labels = await page.getByLabel(/ → .*quantity/).evaluateAll((all) => all.map((one) => one.ariaLabel));
    return labels.reduce((sum, label) => sum + Number(/quantity (\d+)/.exec(label)[1]), 0);
  }
  await page.locator(".flows").waitFor();
  expect(await drawn()).toBe(270);
  await page.locator("#explore-view").getByLabel(m.roles.product).selectOption("Sand");
  expect(await drawn()).toBe(110);
});

test("the picture draws hubs", async () => {
  const page = await withExample("hubs");
  await solve(page);
  await explore(page, m.pane.flows);
  await page.locator(".flows").waitFor();
  expect(await page.getByLabel(/^(Passau → Ulm|Ulm → Basel)/).count()).toBe(2);
});

test("only the options that apply are shown, and a start method left switched on does not get in the way", async () => {
  const page = await withExample("plain");
  await button(page, m.pane.options).click();
  const { improve, startMethod, hubs, singleSource, timeLimit } = m.pane;
  async function shown(last) {
    await page.getByLabel(last).waitFor();
    const labels = await page.locator("#input-view label").allTextContents();
    return [improve, startMethod, hubs, singleSource, timeLimit].filter((label) => labels.includes(label));
  }
  expect(await shown(startMethod)).toEqual([improve, startMethod, singleSource]);
  await page.getByLabel(improve).click();
  await pick(page, m.pane.examples, m.examples.names.sites);
  expect(await shown(timeLimit)).toEqual([singleSource, timeLimit]);
  await solve(page);
  expect(await page.locator(".total strong").innerText()).toBe("5,560");
  expect(await page.evaluate('host.sheet("Plan").formatAt(1, 1)')).toBe("#,##0");
  expect(await tab(page, "plan").getAttribute("aria-selected")).toBe("true");
});

test("a hard problem keeps its best plan on Stop, and at its time limit says how far off it can be", async () => {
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
  await page.getByText(/^Best so far: [\d,]+, within [\d.]+% of the optimum/).waitFor();
  const acting = page.locator(".role:is(button), .start");
  expect(new Set(await acting.evaluateAll((all) => all.map((one) => one.ariaDisabled)))).toEqual(new Set(["true"]));
  await button(page, m.pane.stop).click();
  await page.locator("#plan-view").getByText('"Plan"').waitFor();
  expect(await page.evaluate('host.rows("Plan")')).toContainEqual(["Method", m.plan.unproven]);
  await tab(page, "input").click();
  await button(page, m.pane.options).click();
  await page.getByLabel(m.pane.timeLimit).fill("0.5");
  await solve(page, "Plan 2");
  expect(await textOf(page, "The search ended")).toMatch(
    /The optimum is at best [\d,.]+, at most [\d,.]+ \([\d.]+%\) from this plan/,
  );
});
