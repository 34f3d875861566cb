// The built taskpane.html, with Microsoft's Office.js on the test host.
import { readFileSync } from "node:fs";
import { button, explore, pick, SMALL_PANE, solve, tab } from "../support/browser.js";
import { cells, changed, EXAMPLE, largeProblem, textbookRows } from "../support/cells.js";
import { m } from "../support/sheets.js";
import { textOf, useSite } from "../support/site.js";

const site = useSite();
const open = (rows = EXAMPLE, options = {}) => site.openPane({ sheets: { Sheet1: rows }, ...options });
const rowsOf = (page, sheet = "Plan") => page.evaluate(`host.rows("${sheet}")`);
const namesOf = (page) => page.evaluate("host.names()");
const routesIn = (rows) =>
  rows.slice(rows.findIndex(([name]) => name === "From") + 1, rows.findIndex(([name]) => name === "Total") + 1);

test("with the improvement off, the worked example gives its seven shipments and 113, and the option is remembered", async () => {
  const page = await open();
  await page.getByText("4 sources, 4 destinations, supply 44 = demand 44").waitFor();
  await page.getByLabel(m.pane.improve).click();
  await solve(page);
  const rows = await rowsOf(page);
  expect(routesIn(rows).map((row) => row.join(" "))).toEqual([
    "A2 B2 7 1 7",
    "A4 B4 10 2 20",
    "A1 B3 9 2 18",
    "A3 B1 14 3 42",
    "A1 B1 1 4 4",
    "A4 B1 2 7 14",
    "A2 B1 1 8 8",
    "Total  44  113",
  ]);
  const better = "A cheaper plan exists: the optimum is 111, which is 2 (1.8%) less.";
  expect([await textOf(page, "A cheaper plan"), rows[5][0]]).toEqual([better, better]);
  expect(page.workers()).toHaveLength(1);
  expect(page.errors).toEqual([]);
  await page.reload();
  expect(await page.getByLabel(m.pane.improve).isChecked()).toBe(false);
});

test("by default it gives the optimum beside the matrix minimum, and Solve again says what moved", async () => {
  const page = await open();
  await solve(page);
  expect(await textOf(page, "saving")).toBe("Matrix minimum 113, optimum 111, saving 2 (1.8%)");
  expect((await rowsOf(page)).slice(1, 4)).toEqual([
    ["Total cost", 111],
    ["Matrix minimum", 113],
    ["Saving", 2, 2 / 113],
  ]);
  await page.evaluate('host.type("B5", 1)');
  await button(page, "Solve again").click();
  expect(await textOf(page, "The total went")).toMatch(/^The total went from 111 to \d+ \(−\d+\)\.$/);
  expect(await textOf(page, "A4 → B1")).toMatch(/^A4 → B1: 0 before, \d+ now$/);
  expect(await namesOf(page)).toEqual(["Sheet1", "Plan", "Plan 2"]);
});

test("it follows the selection and edits, and counts closed routes", async () => {
  const page = await open(EXAMPLE, { sheets: { Empty: [], "Week 12": changed(EXAMPLE, { B2: "x", C2: null }) } });
  await page.getByText(m.pane.hint).waitFor();
  await page.evaluate('host.select("C3", "Week 12")');
  expect(await textOf(page, "closed")).toBe("4 sources, 4 destinations, supply 44 = demand 44; 2 closed routes");
  expect(await page.locator(".address").innerText()).toBe("'Week 12'!A1:F6");
  await page.evaluate('host.type("F2", 20, "Week 12")');
  expect(await textOf(page, "supply 54")).toContain("supply 54 > demand 44");
});

test("a click on a message selects the bad cell, and Solve stays in sight", async () => {
  const page = await open(changed(EXAMPLE, { C3: "on request, after a call to the carrier's office" }), {
    selection: "A1:F6",
  });
  await button(page, /^C3 \(A2 → B2\) holds "on request/).click();
  await page.waitForFunction("host.selection.boxes[0].rows === 1");
  expect(await page.evaluate("host.selection.boxes")).toEqual([{ top: 2, left: 2, rows: 1, columns: 1 }]);
  const { y, height } = await button(page, "Solve").boundingBox();
  expect(y + height).toBeLessThanOrEqual(SMALL_PANE.height);
});

test("editing, several areas and a protected workbook each get their message, and nothing is written", async () => {
  const page = await open();
  await page.locator(".fields").waitFor();
  for (const [prepare, message] of [
    ["host.startEditing()", m.workbook.editing],
    ["host.stopEditing(); host.isProtected = true", m.workbook.protected],
    ['host.isProtected = false; host.select("A1:B2,D4:E5")', m.workbook.manyAreas],
  ]) {
    await page.evaluate(prepare);
    await button(page, "Solve").click();
    expect(await textOf(page, message)).toBe(message);
  }
  expect(await namesOf(page)).toEqual(["Sheet1"]);
});

test("when writing fails, the sheet goes and the pane says why", async () => {
  const page = await open();
  await page.evaluate(
    'host.onSync = (_, { Actions }) => Actions.some(({ Name }) => Name === "Calculate") ? { code: "InsufficientMemory", index: 0 } : undefined; 0',
  );
  await page.evaluate("host.eventDelay = 300");
  await button(page, "Solve").click();
  await page.getByText("could not be finished").waitFor();
  // The events of the half-written sheet arrive now, and must not erase the message.
  await page.waitForTimeout(800);
  expect(await page.locator(".notice.error").innerText()).toContain("InsufficientMemory");
  expect(await namesOf(page)).toEqual(["Sheet1"]);
});

test("the result takes over the input's number formats", async () => {
  const page = await open();
  await page.evaluate(
    `host.sheets[0].settings.push({ box: { top: 1, left: 1, rows: 4, columns: 4 }, path: "NumberFormat", value: '0.00 "€"' })`,
  );
  await solve(page);
  expect(await page.evaluate('host.sheet("Plan").formatAt(1, 1)')).toBe('0.00 "€"');
});

test("a table of 50 by 950 goes through, and its formulas add up to the pane's total", async () => {
  const page = await open(textbookRows(largeProblem(50, 950)));
  await solve(page);
  const total = Number((await page.locator(".total strong").innerText()).replaceAll(",", ""));
  expect(await page.evaluate('host.sheet("Plan").valueAt(1, 1)')).toBe(total);
  await explore(page, m.pane.flows);
  await page.locator(".flows").waitFor();
  expect(await page.locator(".flows text").allTextContents()).toEqual(
    expect.arrayContaining(["43 others", "941 others"]),
  );
});

test("a large table is read only on request, with progress, and can be cancelled", async () => {
  const page = await open(textbookRows(largeProblem(600, 600)), { selection: "A:WD" });
  await page.getByText("They are read when you solve.").waitFor();
  await page.evaluate(
    "host.onSync = () => void (host.cellsRead > 0 && !window.seen && (window.seen = [...document.querySelectorAll('button')].find((one) => one.textContent === 'Cancel')).click()); 0",
  );
  await button(page, "Solve").click();
  await page.getByText(m.workbook.cancelled).waitFor();
  expect(await page.evaluate("host.cellsRead")).toBeLessThan(360_000);
  await button(page, m.pane.check).click();
  expect(await textOf(page, "600 sources")).toContain("supply 60,000 = demand 60,000");
});

test("two readings are put as a question, and the workbook remembers the answer", async () => {
  const rows = [...EXAMPLE, [], ...changed(EXAMPLE, { B2: 1 })];
  const page = await open(rows, { selection: "A1:F13" });
  await button(page, "Costs B9:E12, supply F9:F12, demand B13:E13").click();
  await solve(page);
  const nextWeek = await open(rows, { settings: await page.evaluate("host.settings") });
  await solve(nextWeek);
  expect(await textOf(nextWeek, "Nothing moved")).toBe(m.changes.same);
  expect((await rowsOf(nextWeek)).find(([name]) => name === "Input")).toEqual(["Input", "Sheet1!A8:F13"]);
  await tab(nextWeek, "input").click();
  await button(nextWeek, m.pane.forget).click();
  await nextWeek.evaluate('host.select("B2", "Sheet1")');
  await nextWeek.getByText("Sheet1!A1:F6").waitFor();
});

test("a range is added from another sheet, whatever its name", async () => {
  const other = "Ann's, stock!";
  const page = await open(EXAMPLE, { sheets: { Sheet1: EXAMPLE, [other]: cells("a4|40 \n A3|1 \n A2|2 \n A1|3") } });
  await button(page, m.pane.addRange).click();
  await page.evaluate(`host.select("B1:B4", ${JSON.stringify(other)})`);
  await pick(page, m.pane.useSelection, "Supply");
  await page.getByText("supply 46 > demand 44").waitFor();
  await solve(page);
  expect((await rowsOf(page)).find(([name]) => name === "A4").at(-2)).toBe(40);
  expect(await page.locator(".fields").textContent()).toContain("'Ann''s, stock!'!B1:B4");
});

test("what the first release stored still opens whole", async () => {
  const stored = JSON.parse(readFileSync("test/browser/stored-version-1.json", "utf8"));
  const page = await open(changed(EXAMPLE, { H2: 20, H3: 20, H4: 20, H5: 20 }), {
    settings: { MatrixMin: JSON.stringify(stored.workbook) },
  });
  await page.evaluate(`localStorage.setItem("@MatrixMin/options", ${JSON.stringify(JSON.stringify(stored.options))})`);
  await page.reload();
  await page.getByText("supply 80 > demand 44").waitFor();
  await button(page, m.pane.options).click();
  expect(await page.getByLabel(m.pane.timeLimit).inputValue()).toBe("15");
  expect(await page.getByLabel(m.pane.maximize).isChecked()).toBe(true);
  // The start method applies once the single source is off.
  await page.getByLabel(m.pane.singleSource).click();
  expect([
    await page.getByLabel(m.pane.startMethod).inputValue(),
    await page.getByLabel(m.pane.improve).isChecked(),
  ]).toEqual(["vogel", false]);
  await solve(page);
  expect(await textOf(page, "The total went")).toContain("from 99 to");
});

test("formulas run in a Worker of their own: they follow an edited cost, and one can be cancelled", async () => {
  const page = await open();
  await page.evaluate('host.calculation.enter("H1", "MATRIXMIN", [{ range: "A1:F6" }])');
  expect((await rowsOf(page, "Sheet1"))[5].slice(7)).toEqual(["Total cost", 113]);
  await page.evaluate('host.type("B4", 4)');
  expect((await rowsOf(page, "Sheet1"))[5].slice(7)).toEqual(["Total cost", 127]);

  const worker = page.workers()[1];
  // The page itself cancels, as soon as the Worker has the job. From outside, the job could be done by then.
  const cancelled = page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      Worker.prototype.postMessage = postMessage;
      this.postMessage(...message);
      setTimeout(() => window.host.calculation.cancelLast());
    };
    const costs = Array.from({ length: 500 }, (_, i) => Array.from({ length: 500 }, (_, j) => (i * j * 7919) % 1009));
    void window.host.calculation.call("MATRIXMIN.STEPS", [
      costs,
      "optimal",
      [Array(500).fill(7)],
      [Array(500).fill(7)],
    ]);
  });
  await Promise.all([worker.waitForEvent("close"), cancelled]);
  expect(await page.evaluate('host.calculation.call("MATRIXMIN.TOTAL", [{ range: "A1:F6" }])')).toEqual([[127]]);
});
