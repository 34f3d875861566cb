import { readFileSync } from "node:fs";
import { messagesFor } from "../../src/messages/index.ts";
import { LOOK_UP_LINK } from "../../src/messages/look-up-link.ts";
import { scenarioMessagesFor } from "../../src/messages/scenarios.ts";
import { button, explore, pick, solve, until } from "../support/browser.js";
import { below, cells, largeProblem, textbookRows } from "../support/cells.js";
import { m } from "../support/sheets.js";
import { textOf, useSite } from "../support/site.js";

const site = useSite();
const words = scenarioMessagesFor(m);
const TABLE = cells("|Lille|Metz|Gent|Supply \n Bremen|4|6|9|90 \n Kassel|7|5|3|60 \n Demand|30|30|20");
const written = (page, sheet) =>
  page
    .locator(".scenarios")
    .getByText(new RegExp(`["„]${sheet}["“]`))
    .waitFor();
const totals = (page) => page.locator(".results strong").allInnerTexts();

async function withScenarios(host) {
  const page = await site.openPane(host);
  await solve(page);
  await explore(page, m.pane.scenarios);
  return page;
}

async function fromNamesToComparison(page, own) {
  const { compare, sheets } = scenarioMessagesFor(own);
  await pick(page, own.pane.examples, own.examples.names.towns);
  await page.locator(".solve-bar [role=progressbar]").waitFor({ state: "detached" });
  await button(page, LOOK_UP_LINK[own.language]).click();
  await page.getByText(/21 (of|von) 21/).waitFor();
  await solve(page);
  await page.locator(".map-surface").waitFor();
  await explore(page, own.pane.scenarios);
  await button(page, compare).click();
  await written(page, sheets.table);
}

test.each([
  ["en-US", ["85,014", "95,016", "100,018", "86,461"]],
  ["de-DE", ["85.014", "95.016", "100.018", "86.461"]],
])("real towns go from names to map to comparison on the test host: %s", async (language, expected) => {
  const own = messagesFor({ language: language.slice(0, 2) });
  const page = await site.openPane({ language });
  await fromNamesToComparison(page, own);
  expect(await totals(page)).toEqual(expected);
  await until(page, 'host.sheet("Plan").shapes.length === 1');
  expect(await page.evaluate(`host.sheet("${scenarioMessagesFor(own).sheets.table}").charts.length`)).toBe(1);
  expect(page.errors).toEqual([]);
});

test("and in the playground, which calculates the sheets' formulas", async () => {
  const page = await site.openPlayground();
  await fromNamesToComparison(page, m);
  const sheet = (name) => `univerAPI.getActiveWorkbook().getSheetByName("${name}")`;
  await until(page, `${sheet("Comparison")}.getRange("C6").getDisplayValue() === "+10,002.71"`);
  await until(page, `${sheet("Plan")}.getImages().length === 1`);
  expect(page.errors).toEqual([]);
});

test("the form starts a table and adds to it, and a scenario's plan is one click away", async () => {
  const page = await withScenarios({ sheets: { Sheet1: TABLE }, selection: "A1:E4" });
  await button(page, words.compare).click();
  await page.getByText(words.none).waitFor();
  await button(page, words.add).click();
  async function add(name, what, fields) {
    await page.getByLabel(words.name).fill(name);
    await page.getByLabel(words.what, { exact: true }).selectOption(what);
    for (const [label, text] of Object.entries(fields)) await page.getByLabel(new RegExp(`^${label}\\*?$`)).fill(text);
    await button(page, words.addRow).click();
  }
  await add("=Growth", "demand", { Value: "1.1" });
  await page.getByText("Added in Scenarios!A2").waitFor();
  await add("Shut", "status", { Place: "Kasel" });
  expect(await textOf(page, "Kasel")).toMatch(/Did you mean "Kassel"/);
  await add("Shut", "status", { Place: "Kassel" });
  await page.getByText("Added in Scenarios!A3").waitFor();
  expect((await page.evaluate('host.rows("Scenarios")')).slice(1).map((row) => row.filter(String))).toEqual([
    ["=Growth", "Demand", 1.1],
    ["Shut", "Status", "Kassel", "Closed"],
  ]);

  await button(page, words.compare).click();
  await written(page, "Comparison");
  expect(await totals(page)).toEqual(["330", "363", "480"]);
  expect(await page.locator(".scenarios [role=progressbar]").count()).toBe(0);
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  expect((await page.evaluate("axe.run()")).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await button(page, words.showPlan("Shut")).click();
  await written(page, "Shut");
  expect((await page.evaluate('host.rows("Shut")'))[1]).toEqual(["Total cost", 480]);
  expect((await page.evaluate('host.rows("Sheet1")')).slice(1, 3)).toEqual(TABLE.slice(1, 3));
});

test("a comparison shows its progress, and Cancel writes nothing", async () => {
  const page = await withScenarios({ sheets: { Sheet1: textbookRows(largeProblem(400, 200)) } });
  await button(page, words.failures).click();
  await page.getByText(/^Solving \d+ of 401/).waitFor();
  await page.locator(".scenarios").getByRole("button", { name: m.pane.cancel }).click();
  await page.getByText(m.workbook.cancelled).waitFor();
  expect(await page.evaluate("host.names()")).toEqual(["Sheet1", "Plan"]);
});

test("with today's quantities, the pane starts with the saving", async () => {
  const today = cells("Current quantity|Lille|Metz|Gent \n Bremen|0|30|20 \n Kassel|30|0|0");
  const page = await site.openPane({ sheets: { Sheet1: below(1, TABLE, today) } });
  await solve(page);
  expect(await page.locator("#plan-view").innerText()).toMatch(/^Today 570, optimum 330, saving 42/);
});
