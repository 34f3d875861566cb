// The adapter in a workbook that is being worked in: names, tables, filters, and a plan sheet that is renewed.
import { a1, fullAddress } from "../../src/cells/area.ts";
import { excelWorkbook } from "../../src/excel/workbook.ts";
import { jobs } from "../../src/planner/jobs.ts";
import { withInput } from "../../src/workbook/gather.ts";
import { sealOf } from "../../src/workbook/seal.ts";
import { boxOf } from "../host/sheet.js";
import { cells, changed, EXAMPLE, largeProblem, textbookRows } from "../support/cells.js";
import { COMPANY, CUSTOMERS, ROUTES } from "../support/company.js";
import { startOffice } from "../support/office.js";
import { area, inputOf, m } from "../support/sheets.js";

const workbook = excelWorkbook(m);
const task = { signal: new AbortController().signal };
const request = (input) => ({ input, settings: { method: "optimal" }, locale: { language: "en" } });
const planFor = async (rows, formats = {}) => (await jobs.solve(request(inputOf(rows)), () => formats)).sheet;
const overview = async (decisions) =>
  withInput(
    workbook,
    { selection: await workbook.selection(), ...decisions },
    {},
    () => task,
    m,
    (input) => jobs.read(request(input)),
  );
const complaint = (decisions) => overview(decisions).catch((error) => error.complaint);
const formatAs = (sheet, address, value) => sheet.settings.push({ box: boxOf(address), path: "NumberFormat", value });

let warnings;
beforeEach(() => (warnings = jest.spyOn(console, "warn").mockImplementation()));
afterEach(() => warnings.mockRestore());

test.each([true, false])("the plan sheet is calculated, with manual mode %s", async (isManual) => {
  const host = await startOffice({ isManual });
  await workbook.addSheet(await planFor(EXAMPLE), task);
  const rows = host.rows("Plan");
  expect(rows[1]).toEqual(["Total cost", 111]);
  expect(["Received", "Short"].map((label) => rows.find(([name]) => name === label)[1])).toEqual([18, 0]);
});

test("a number format that Excel refuses costs only that format", async () => {
  const host = await startOffice({});
  host.refusedFormat = '0.00 "€"';
  const content = await planFor(EXAMPLE, { cost: host.refusedFormat, quantity: "0.0" });
  await workbook.addSheet(content, task);
  const plan = host.sheet("Plan");
  expect([plan.valueAt(1, 1), plan.formatAt(1, 1), plan.formatAt(9, 1)]).toEqual([111, "General", "0.0"]);
  const made = (path) => plan.settings.filter((one) => one.path === path).length;
  expect([made("Conditional.CellValue.Rule"), plan.charts.length, made("ColumnWidth") > 0]).toEqual([1, 1, true]);
});

describe("dates", () => {
  test.each([
    [4, 46_143, "d-mmm"],
    [300, 46_143, "d-mmm"],
    [300, 10_959, "mmm-yy"],
    [300, 0.0625, "h:mm"],
  ])("are caught among %d² costs: %d as %s", async (size, value, format) => {
    const host = await startOffice({
      sheets: { Sheet1: changed(textbookRows(largeProblem(size, size)), { C4: value }) },
    });
    formatAs(host.sheets[0], "C4", format);
    expect((await complaint()).text).toMatch(/^C4 .*date/);
  });

  test.each(["CHF #,##0.00", "USD 0.00", "#,##0 [$SEK]"])("%s is no date", async (format) => {
    const host = await startOffice({ sheets: { Sheet1: EXAMPLE } });
    formatAs(host.sheets[0], "B2:E5", format);
    expect(a1((await overview()).costs)).toBe("B2:E5");
  });
});

describe("anchors", () => {
  const follow = async (...areas) => (await workbook.follow(areas)).map(fullAddress);

  test("follow inserted rows and a renamed sheet, by hidden names, and touch no cell", async () => {
    const host = await startOffice({ sheets: { Sheet1: EXAMPLE, Gone: EXAMPLE } });
    const areas = [area("B2:E5"), area("Gone!F2:F5")];
    await workbook.anchor(areas, []);
    host.insertRows(0, 2);
    host.insertRows(5, 1);
    host.sheets[0].name = "Week 13";
    host.sheets.pop();
    expect(await follow(...areas, area("A1"))).toEqual(["'Week 13'!B4:E8", "Gone!F2:F5", "Sheet1!A1"]);
    expect(Object.values(host.definedNames).map(({ visible }) => visible)).toEqual([false, false]);
    await workbook.anchor([area("'Week 13'!B4:E8"), areas[1]], areas);
    expect([Object.keys(host.definedNames).length, host.cellsWritten]).toEqual([1, 0]);
  });

  test("grow with a table if they reached its end, and not otherwise", async () => {
    const host = await startOffice({ sheets: { Sheet1: ROUTES } });
    host.sheets[0].tables.push({ box: boxOf("A1:D7") });
    const areas = ["A1:D7", "C2:C7", "A1:D4"].map((address) => area(address));
    await workbook.anchor(areas, []);
    host.sheets[0].tables[0] = { box: boxOf("A1:E10"), showTotals: true };
    expect(await follow(...areas)).toEqual(["Sheet1!A1:E9", "Sheet1!C2:C9", "Sheet1!A1:D4"]);
  });
});

describe("an Excel table's total row", () => {
  test("is no place, whatever it is called and however it adds up", async () => {
    const Customers = [...CUSTOMERS, ["Yhteensä", null, { formula: "SUBTOTAL(104,[Demand])", kept: 30 }]];
    const host = await startOffice({ sheets: { ...COMPANY, Customers } });
    expect((await overview()).summary).toContain("4 destinations");
    host.sheet("Customers").tables.push({ box: boxOf("A1:C5"), showTotals: true });
    expect((await overview()).summary).toContain("3 destinations, supply 90 > demand 80");
  });

  test("counts if the demand was typed into it", async () => {
    const host = await startOffice({ sheets: { Sheet1: EXAMPLE } });
    host.sheets[0].tables.push({ box: boxOf("A1:F6"), showTotals: true });
    expect((await overview()).summary).toContain("supply 44 = demand 44");
  });
});

describe("a filter", () => {
  const rows = cells(`
    From   | To    | Product | Cost | Supply | Demand
    Bremen | Lille | Lime    | 1    | 9      | 1
    Bremen | Metz  | Lime    | 2    | 9      | 2
    Bremen | Lille | Sand    | 4    | 50     | 30
    Bremen | Metz  | Sand    | 6    | 50     | 35
    Kassel | Lille | Lime    | 3    | 8      | 1
    Kassel | Lille | Sand    | 7    | 40     | 30
    Kassel | Metz  | Sand    | 5    | 40     | 35
  `);
  async function filtered(Sheet1, hidden, isTable) {
    const host = await startOffice({ sheets: { Sheet1 } });
    const filter = { box: boxOf(`A1:F${Sheet1.length}`), isFiltered: true };
    Object.assign(host.sheets[0], { hiddenRows: new Set(hidden) }, isTable ? { tables: [filter] } : { filter });
    return host;
  }

  test.each([true, false])(
    "is a question, and the visible rows are read at their own addresses (table: %s)",
    async (isTable) => {
      await filtered(rows, [1, 2, 5], isTable);
      const { text, answers } = await complaint();
      expect(text).toBe(m.filter.question(["Sheet1"]));
      expect((await overview(answers[0].decisions)).summary).toContain("2 products");
      const { summary, costs, remarks } = await overview(answers[1].decisions);
      expect([summary, a1(costs)]).toEqual(["2 sources, 2 destinations, supply 90 > demand 65", "D4:D8"]);
      expect(remarks.map((remark) => remark.text)).toEqual([m.filter.decided(["Sheet1"], false)]);
    },
  );

  test("a bad cell among the visible rows is named as the sheet names it", async () => {
    await filtered(changed(rows, { D7: "soon" }), [1, 2, 5]);
    const { text, area: cell } = await complaint({ rows: "visible" });
    expect([text.slice(0, 3), a1(cell)]).toEqual(["D7 ", "D7"]);
  });

  test("takes a source out of a matrix, or leaves it in", async () => {
    await filtered(changed(EXAMPLE, { F6: null }), [2]);
    expect((await overview({ rows: "visible" })).summary).toContain("3 sources, 4 destinations, supply 36");
    expect((await overview({ rows: "all" })).summary).toContain("4 sources, 4 destinations, supply 44");
  });

  test("is no question where it hides nothing of the problem, nor are rows that were hidden by hand", async () => {
    const host = await filtered([...EXAMPLE, [], [], ["Notes"], ["old"], ["new"]], [9]);
    expect((await overview()).remarks).toEqual([]);
    Object.assign(host.sheets[0], { filter: undefined, hiddenRows: new Set([2]) });
    expect((await overview()).remarks).toEqual([expect.objectContaining({ text: expect.stringMatching(/hidden/) })]);
  });
});

describe("renewing", () => {
  const NEXT = changed(EXAMPLE, { A2: "007", B4: 4.1, F2: 15, F6: null });
  async function withPlan(options) {
    const host = await startOffice({ sheets: { Sheet1: EXAMPLE }, ...options });
    const content = await planFor(NEXT);
    return { host, old: { sheet: await workbook.addSheet(content, task), seal: sealOf(content) } };
  }

  test("gives the same sheet what a new one would have", async () => {
    const { host, old } = await withPlan({ isManual: true });
    const [sheet, content] = [host.sheet("Plan"), await planFor(EXAMPLE)];
    expect(await workbook.renewSheet(old, content, task)).toBe(true);
    expect([host.names(), host.sheet("Plan") === sheet, sheet.charts.length]).toEqual([["Sheet1", "Plan"], true, 1]);
    const fresh = host.sheet(await workbook.addSheet(content, task));
    const looks = ({ settings }) => settings.filter(({ path }) => /^(Font|Fill|NumberFormat|Conditional)/.test(path));
    expect([host.rows("Plan"), looks(sheet)]).toEqual([host.rows(fresh.name), looks(fresh)]);
  });

  test.each([
    ["a typed quantity", (host) => host.type("C12", 1, "Plan")],
    ["a note far off", (host) => host.type("Z90", "agreed", "Plan")],
    ["an inserted row", (host) => host.insertRows(3, 1, "Plan")],
    ["a chart of the user's", (host) => host.sheet("Plan").charts.push({ id: "own" })],
    ["protection", (host) => (host.sheet("Plan").isProtected = true)],
    ["deletion", (host) => host.sheets.pop()],
  ])("is declined after %s", async (_, change) => {
    const { host, old } = await withPlan();
    await change(host);
    const before = JSON.stringify(host.saved());
    expect(await workbook.renewSheet(old, await planFor(EXAMPLE), task)).toBe(false);
    expect(JSON.stringify(host.saved())).toBe(before);
  });

  test.each([0, 3])("that fails at action %d of any sync leaves the old plan or the new one, whole", async (index) => {
    const { host, old } = await withPlan();
    const [content, before, oldCells] = [await planFor(EXAMPLE), host.rows("Plan"), host.saved().sheets.Plan];
    const start = host.syncs;
    await workbook.renewSheet(old, content, task);
    const [after, outcomes] = [host.rows("Plan"), new Set()];
    for (let failing = host.syncs - start; failing > 0; failing--) {
      host.sheets.length = 2;
      Object.assign(host.sheet("Plan"), { cells: structuredClone(oldCells), charts: [] });
      const at = host.syncs + failing;
      host.onSync = (sync) => (sync === at ? { code: "InsufficientMemory", index } : undefined);
      const outcome = await workbook.renewSheet(old, content, task).catch(({ message }) => message);
      expect(host.rows("Plan")).toEqual(outcome === true ? after : before);
      if (outcome !== true) expect(host.names()).toEqual(["Sheet1", "Plan"]);
      outcomes.add(outcome);
    }
    expect([...outcomes]).toContain(m.workbook.renewalFailed("Plan", m.workbook.failed("InsufficientMemory")));
  });

  test("if even the way back fails, the old plan is on a spare sheet, and the user is told", async () => {
    const { host, old } = await withPlan();
    const before = host.rows("Plan");
    host.onSync = () => (host.sheet("Plan").used() ? undefined : { code: "GeneralException", index: 0 });
    await expect(workbook.renewSheet(old, await planFor(EXAMPLE), task)).rejects.toThrow('is on "Plan before"');
    expect(host.rows("Plan before")).toEqual(before);
  });
});
