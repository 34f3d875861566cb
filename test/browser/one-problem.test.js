// The preview, Solve, the check for changed inputs and the scenarios are all about one problem.
import { scenarioMessagesFor } from "../../src/messages/scenarios.ts";
import { button, explore, solve, tab, until } from "../support/browser.js";
import { cells, changed, EXAMPLE } from "../support/cells.js";
import { hostNames, hostRows, TRANSPORT, TRANSPORT_MODEL } from "../support/models.js";
import { m } from "../support/sheets.js";
import { textOf, useSite } from "../support/site.js";

const site = useSite();
const words = scenarioMessagesFor(m);

async function fieldsOn(page) {
  await page.locator(".fields .role").first().waitFor();
  return (await page.locator(".fields li").allTextContents()).map((line) => line.trim());
}

/** Waits until the pane has stopped asking the host. */
async function settled(page) {
  for (let syncs; syncs !== (syncs = await page.evaluate("host.syncs"));) await page.waitForTimeout(500);
}

async function cellsReadFor(page, action) {
  await settled(page);
  const before = await page.evaluate("host.cellsRead");
  await page.evaluate(`${action}; 0`);
  await settled(page);
  return (await page.evaluate("host.cellsRead")) - before;
}

async function expectNoChangeAfterNote(page, sheet) {
  await page.evaluate(`host.type("K1", "Ask Anna", "${sheet}"); 0`);
  await settled(page);
  expect(await page.getByText(m.pane.changed).count()).toBe(0);
}

describe("with unit costs far down on another sheet", () => {
  const journal = Array.from({ length: 3000 }, (_, k) => [`Voucher ${k}`, "booked", "checked"]);
  const sheets = {
    Freight: cells("|Lille|Metz|Gent|Supply \n Bremen|4|6|9|90 \n Kassel|7|5|3|60 \n Demand|30|30|20"),
    Books: [...journal, [], [], ...cells("Plant|Production cost \n Bremen|1 \n Kassel|2")],
  };

  test("the preview lists what Solve uses, and a note is no change", async () => {
    const page = await site.openPane({ sheets });
    const previewed = await fieldsOn(page);
    await solve(page);
    await tab(page, "input").click();
    expect(previewed).toContain("Unit costsProduction cost Books!B3004:B3005");
    expect(await fieldsOn(page)).toEqual(previewed);
    await expectNoChangeAfterNote(page, "Freight");
  });

  test("a sheet that was searched in vain is read again only when it changes, or for Solve", async () => {
    const page = await site.openPane({
      sheets: { ...sheets, Books: [...sheets.Books.slice(0, -2), ["Oslo", 1], ["Riga", 2]] },
    });
    await solve(page);
    expect(await cellsReadFor(page, 'host.select("C3", "Freight")')).toBeLessThan(2000);
    expect(await cellsReadFor(page, 'host.type("K1", "Ask Anna")')).toBeLessThan(2000);
    const afterFormatting = 'host.setFormat("B3004", "0.0", "Books"); host.select("C2", "Freight")';
    expect(await cellsReadFor(page, afterFormatting)).toBeGreaterThan(9000);

    const plantsAre = (...names) => `host.sheet("Books").fill(${JSON.stringify(names.map((name) => [name]))}, 3003, 0)`;
    await page.evaluate(`${plantsAre("Bremen", "Kassel")}; host.recalculated("B3004", 1, "Books")`);
    await page.getByText(m.pane.changed).waitFor();
    await page.evaluate(`${plantsAre("Oslo", "Riga")}; host.recalculated("B3004", 1, "Books")`);
    await page.getByText(m.pane.changed).waitFor({ state: "detached" });
    // No event tells of this one.
    await page.evaluate(plantsAre("Bremen", "Kassel"));
    await solve(page, "Plan 2");
    expect(await page.evaluate('host.rows("Plan 2")[1]')).toEqual(["Total cost", 460]);
  });
});

test("a preview that takes long does not hold up the next one", async () => {
  const page = await site.openPane({ sheets: { Sheet1: EXAMPLE, Other: changed(EXAMPLE, { F2: 11, F6: null }) } });
  await page.getByText("supply 44").waitFor();
  await page.evaluate(`{
    const post = Worker.prototype.postMessage;
    // The next job never ends.
    Worker.prototype.postMessage = () => void ((Worker.prototype.postMessage = post), (window.isStuck = true));
    host.select("C3");
  }`);
  await until(page, "window.isStuck");
  await page.evaluate('host.select("A1:F6", "Other")');
  expect(await textOf(page, "supply 45")).toContain("4 sources");
});

describe("with a stored Solver model", () => {
  async function open(rows) {
    const page = await site.openPane({ sheets: { Empty: [], Model: hostRows(rows) } });
    await page.evaluate(
      `host.sheet("Model").definedNames = ${JSON.stringify(hostNames(TRANSPORT_MODEL))}; host.select("A1", "Model")`,
    );
    await button(page, m.pane.solveModel).waitFor();
    await settled(page);
    return page;
  }

  test("the costs that it names are previewed, solved, watched and varied", async () => {
    const page = await open([
      ...TRANSPORT.slice(0, -1),
      ["Total", "=B14*B7+C14*C7+D14*D7+B15*B8+C15*C8+D15*D8"],
      [],
      ...cells("Next year|Lille|Metz|Gent \n Bremen|8|12|18 \n Kassel|14|10|6"),
    ]);
    expect(await fieldsOn(page)).toContain("CostsNext year B14:D15");
    await solve(page);
    expect(await page.locator(".total strong").innerText()).toBe("680");
    await expectNoChangeAfterNote(page, "Model");
    await explore(page, m.pane.scenarios);
    await button(page, words.failures).click();
    await page.locator(".results").waitFor();
    expect(await page.locator(".results strong").first().innerText()).toBe("680");
    expect(page.errors).toEqual([]);
  });

  test("the preview says so where Solve takes the model in place of a question", async () => {
    const page = await open(changed(TRANSPORT, { A1: "Profit" }));
    expect(await page.getByText(m.pane.takesModel).count()).toBe(1);
    await page.evaluate('host.type("A1", "Cost", "Model"); 0');
    await until(page, `!document.body.innerText.includes(${JSON.stringify(m.pane.takesModel)})`);
    expect(await fieldsOn(page)).toContain("CostsCost B2:D3");
  });
});
