import { box } from "../../src/cells/area.ts";
import { BLANK, ERROR, TEXT } from "../../src/cells/grid.ts";
import { excelWorkbook } from "../../src/excel/workbook.ts";
import { jobs } from "../../src/planner/jobs.ts";
import { withInput } from "../../src/workbook/gather.ts";
import { changed, EXAMPLE, largeProblem, textbookRows } from "../support/cells.js";
import { startOffice } from "../support/office.js";
import { area, inputOf, m } from "../support/sheets.js";

const workbook = excelWorkbook(m);
const task = { signal: new AbortController().signal };
const request = (input, method = "optimal") => ({ input, settings: { method }, locale: { language: "en" } });
const planFor = async (rows, method) => (await jobs.solve(request(inputOf(rows), method), () => ({}))).sheet;
const overview = async (effort = {}) =>
  withInput(
    workbook,
    { selection: await workbook.selection() },
    effort,
    () => task,
    m,
    (input) => jobs.read(request(input)),
  );
const sheetOf = (rows, name = "Plan") => ({
  name,
  rows: rows.length,
  blocks: [{ top: 0, left: 0, rows }],
  styles: [],
  widths: [9],
});

describe("the host is as strict as Excel", () => {
  const write = (values) =>
    Excel.run((context) => context.sync((context.workbook.getSelectedRange().formulas = values)));

  test("text turns into formulas, numbers and dates", async () => {
    const host = await startOffice({ selection: "A1:C1" });
    await write([["=1+1", "007", "1-2"]]);
    expect(host.rows("Sheet1")).toEqual([[2, 7, 46024]]);
  });

  test("it refuses a wrong shape, 5 MB, a bad sheet name and a call above the manifest's level", async () => {
    await startOffice({ selection: "A1:A200" });
    const attempts = [
      () => write([[1], [2]]),
      () => write(new Array(200).fill(["x".repeat(30_000)])),
      () => Excel.run((context) => context.sync(context.workbook.worksheets.add("a/b"))),
      () => Excel.run((context) => context.sync(context.workbook.getSelectedRange().getMergedAreasOrNullObject())),
    ];
    const codes = await Promise.all(attempts.map((attempt) => attempt().catch(({ code }) => code)));
    expect(codes).toEqual(["InvalidArgument", "RequestPayloadSizeLimitExceeded", "InvalidArgument", "ApiNotFound"]);
  });
});

describe("reading", () => {
  test.each(["A1:F6", "C3", "A:F", "1:20", "J15"])("the selection %s stands for the table", async (selection) => {
    await startOffice({ sheets: { Sheet1: EXAMPLE }, selection });
    expect((await overview()).summary).toBe("4 sources, 4 destinations, supply 44 = demand 44");
  });

  test.each(["C3", "A:XFD"])("a stray cell far off does not block the selection %s", async (selection) => {
    const host = await startOffice({ sheets: { Sheet1: EXAMPLE }, selection });
    host.sheets[0].fill([["far away"]], 900_000, 16_000);
    expect((await overview()).whole).toEqual([area("A1:F6")]);
    expect(host.cellsRead).toBeLessThan(500);
  });

  test("too many cells are refused before any is read", async () => {
    const host = await startOffice({ sheets: { Sheet1: EXAMPLE }, selection: "A:XFD" });
    for (let k = 10; k < 6000; k += 10) host.sheets[0].fill([[1]], k, k);
    await expect(overview()).rejects.toThrow("The limit is 25,000,000 routes");
    expect(host.cellsRead).toBe(0);
  });

  describe("in a workbook", () => {
    const history = (name) => [
      ["Item", "Jan", "Feb"],
      ...Array.from({ length: 5000 }, (_, k) => [`${name} ${k}`, k, 7]),
    ];
    const customers = Array.from({ length: 3000 }, (_, k) => `Customer ${k}`);
    const sheets = {
      Routes: [["From", "To", "Cost"], ...customers.map((name) => ["Ulm", name, 2])],
      Plants: [
        ["Plant", "Supply"],
        ["Ulm", 9000],
      ],
      Customers: [["Customer", "Demand"], ...customers.toReversed().map((name) => [name, 3])],
      Sales: history("Sale"),
      Stock: history("Part"),
    };

    test.each(["Routes", "Plants", "Customers"])(
      "a cell of %s leads to the rest, and other sheets get only a glance",
      async (sheet) => {
        const host = await startOffice({ sheets });
        host.select("A2", sheet);
        expect((await overview()).summary).toBe("1 source, 3,000 destinations, supply 9,000 = demand 9,000");
        expect(host.cellsRead).toBeLessThan(15_000 + 5 * 2000);
      },
    );

    test("the plan says which sheets were too large to search", async () => {
      await startOffice({ sheets });
      expect((await overview({ isFinal: true, searched: 22_000 })).remarks).toEqual([
        { text: m.reader.onlyGlanced(["Stock"]) },
      ]);
    });

    test("a hidden sheet is only offered", async () => {
      const host = await startOffice({ sheets });
      host.sheet("Plants").isHidden = true;
      const { complaint } = await overview().catch((error) => error);
      expect(complaint.answers.map(({ label }) => label)).toEqual([
        'Use "Supply" (Plants!B2)',
        "The sources have no limit",
      ]);
    });
  });

  test("a row whose formulas add up others is no place, whatever its name", async () => {
    const north = ["B", "C", "D", "E", "F"].map((column) => ({ formula: `SUM(${column}2:${column}2)` }));
    await startOffice({ sheets: { Sheet1: EXAMPLE.toSpliced(2, 0, ["North", ...north]) } });
    expect((await overview()).summary).toBe("4 sources, 4 destinations, supply 44 = demand 44");
  });

  test("values that come back as null, with no error, are read again in smaller pieces", async () => {
    const host = await startOffice({ sheets: { Sheet1: textbookRows(largeProblem(40, 40)) } });
    const whole = await workbook.read(area("A1:AP42"), task);
    host.readLimit = 300;
    expect(await workbook.read(area("A1:AP42"), task)).toEqual(whole);
    host.readLimit = 0;
    await expect(workbook.read(area("A1:AP42"), task)).rejects.toThrow("Excel returned nothing");
  });

  test("of whole columns, only what is used is read", async () => {
    const host = await startOffice({ sheets: { Sheet1: EXAMPLE } });
    const { values } = await workbook.read(area("A:F"), task);
    // Each cell has a value, a formula and a format.
    expect([values.length, values[35], host.cellsRead]).toEqual([6 * 1_048_576, 44, 3 * 36]);
  });

  test("long texts that overfill a response are read in halves", async () => {
    await startOffice({ sheets: { Sheet1: Array.from({ length: 6000 }, (_, k) => [`${k} ${"x".repeat(1000)}`]) } });
    expect((await workbook.read(area("A1:A6000"), task)).texts).toHaveLength(6000);
  });

  test("an error value is told from text by its type, and a date from a number by its format", async () => {
    const host = await startOffice({ sheets: { Sheet1: [[{ error: "#NV" }, "#N/A", null, 46143]] } });
    host.sheets[0].settings.push({ box: box(0, 3), path: "NumberFormat", value: "d-mmm" });
    expect([...(await workbook.read(area("A1:D1"), task)).kinds]).toEqual([ERROR, TEXT, BLANK, TEXT]);
  });

  test("hidden rows count, with a warning", async () => {
    const host = await startOffice({ sheets: { Sheet1: EXAMPLE } });
    host.sheets[0].hiddenRows.add(2);
    expect(await overview()).toMatchObject({
      summary: expect.stringMatching(/^4 sources/),
      remarks: [{ text: m.reader.hidden, warning: true }],
    });
  });

  test("editing, several areas, a chart, a protected workbook and a lost sheet each have their own message", async () => {
    const host = await startOffice({ sheets: { Sheet1: EXAMPLE } });
    host.startEditing();
    await expect(workbook.selection()).rejects.toThrow(m.workbook.editing);
    host.stopEditing();
    host.select("A1:B2,D4");
    await expect(workbook.selection()).rejects.toThrow(m.workbook.manyAreas);
    host.select("");
    await expect(workbook.selection()).rejects.toThrow(m.workbook.noCells);
    host.isProtected = true;
    await expect(workbook.checkWritable()).rejects.toThrow(m.workbook.protected);
    await expect(workbook.read(area("A1", "Gone"), task)).rejects.toThrow(m.workbook.sheetGone("Gone"));
  });
});

describe("writing", () => {
  test("the plan's formulas need no add-in, give what the plan says, and follow a quantity changed by hand", async () => {
    const host = await startOffice({ sheets: { Sheet1: EXAMPLE } });
    await workbook.addSheet(await planFor(EXAMPLE, "matrix-minimum"), task);
    const rows = host.rows("Plan");
    expect(rows.slice(1, 4)).toEqual([
      ["Total cost", 113],
      ["Method", "Matrix minimum"],
      ["Input", "Sheet1!A1:F6"],
    ]);
    expect(rows.flat()).not.toContain("#NAME?");
    const first = rows.findIndex(([name]) => name === "A1");
    expect(rows[first]).toEqual(["A1", 1, "", 9, "", 10, 10, 0]);
    await host.type(`B${first + 1}`, 2, "Plan");
    expect(host.rows("Plan")[1]).toEqual(["Total cost", 117]);
    expect(host.rows("Sheet1")).toEqual(EXAMPLE.map((row) => row.map((cell) => cell ?? "")));
  });

  test("it highlights the used routes, draws the chart and shows the sheet", async () => {
    const host = await startOffice({});
    await workbook.addSheet(await planFor(EXAMPLE), task);
    const setting = (path) => host.sheet("Plan").settings.find((one) => one.path === path);
    expect(setting("Conditional.CellValue.Rule").box).toEqual(box(9, 1, 4, 4));
    expect(host.sheet("Plan").charts).toMatchObject([
      {
        type: "BarClustered",
        series: [{ name: "Cost", categories: ["A1", "A2", "A3", "A4"], values: [26, 15, 42, 28] }],
      },
    ]);
    expect(setting("Chart.Legend.Visible").value).toBe(false);
    expect(setting("PageLayout.Orientation").value).toBe("Landscape");
    expect(host.selection.sheet.name).toBe("Plan");
  });

  test.each([
    ["bar", "BarClustered"],
    ["columns", "ColumnClustered"],
    ["line", "LineMarkers"],
  ])("a chart of the kind %s has a legend for several series, and numbers stay categories", async (kind, type) => {
    const host = await startOffice({});
    const rows = [
      ["Sites", "Transport", "Fixed"],
      [2, 90, 20],
      [3, null, 30],
      [5, 60, 50],
    ];
    const chart = { title: "Costs", kind, data: box(0, 0, 4, 3), place: box(0, 4, 14, 6) };
    await workbook.addSheet({ ...sheetOf(rows), chart }, task);
    const { charts, settings } = host.sheet("Plan");
    const series = [
      { name: "Transport", categories: [2, 3, 5], values: [90, "", 60] },
      { name: "Fixed", categories: [2, 3, 5], values: [20, 30, 50] },
    ];
    expect(charts).toMatchObject([{ type, series }]);
    const values = (path) => settings.filter((one) => one.path === `Chart.${path}`).map(({ value }) => value);
    expect([values("Legend.Visible"), values("Position").length]).toEqual([[true], 1]);
  });

  test("names stay text", async () => {
    const host = await startOffice({});
    const names = ["=1+1", "-A", "007", "1-2", "'x", "'=AVERAGE(1)", "TRUE", "+49", "#N/A"];
    await workbook.addSheet(sheetOf([names]), task);
    expect(host.rows("Plan")).toEqual([names]);
  });

  test("no request holds an address as text, which would need the user's list separator", async () => {
    const host = await startOffice({});
    const names = new Set();
    host.onSync = (_, { ObjectPaths }) => Object.values(ObjectPaths).forEach(({ Name }) => names.add(Name));
    await workbook.addSheet(await planFor(EXAMPLE), task);
    expect([...names].filter((name) => /^GetRange/.test(name))).toEqual(["GetRangeByIndexes"]);
  });

  test("the sheet gets a legal name that is free", async () => {
    await startOffice({ sheets: { PLAN: [], "plan 2": [] } });
    const add = (name) => workbook.addSheet(sheetOf([[1]], name), task);
    expect([await add("Plan"), await add("History"), await add(`'a/b${"c".repeat(40)}`)]).toEqual([
      "Plan 3",
      "History 2",
      `a b${"c".repeat(27)}`,
    ]);
  });

  test("a write of more than 5 MB is cut into requests that fit", async () => {
    const host = await startOffice({});
    const rows = Array.from({ length: 4000 }, (_, i) => [i, "€".repeat(600)]);
    await workbook.addSheet(sheetOf(rows), task);
    expect(host.rows("Plan")).toEqual(rows);
  });

  test("what is written grows with rows and columns, not with cells", async () => {
    const host = await startOffice({});
    await workbook.addSheet(await planFor(textbookRows(largeProblem(200, 200))), task);
    expect(host.cellsWritten).toBeLessThan(15 * 400);
  });

  test.each([0, 3])("a failure at action %d of any sync leaves a whole sheet or none, and says why", async (index) => {
    const warnings = jest.spyOn(console, "warn").mockImplementation();
    const host = await startOffice({});
    const content = await planFor(changed(EXAMPLE, { F2: 15 }));
    const before = host.syncs;
    const whole = host.rows(await workbook.addSheet(content, task));
    const outcomes = new Set();
    for (let failing = host.syncs - before; failing > 0; failing--) {
      host.sheets.length = 1;
      const at = host.syncs + failing;
      host.onSync = (sync) => (sync === at ? { code: "GeneralException", index } : undefined);
      const outcome = await workbook.addSheet(content, task).then(
        () => "written",
        ({ message }) => message,
      );
      expect(
        host
          .names()
          .slice(1)
          .map((name) => host.rows(name)),
      ).toEqual(outcome === "written" ? [whole] : []);
      outcomes.add(outcome);
    }
    expect([...outcomes]).toEqual(
      expect.arrayContaining(["written", m.workbook.writeFailed(m.workbook.failed("GeneralException"))]),
    );
    warnings.mockRestore();
  });

  test("if even the removal fails, the user is told which sheet to delete", async () => {
    const host = await startOffice({});
    host.onSync = () => (host.sheet("Plan") ? { code: "GeneralException", index: 0 } : undefined);
    await expect(workbook.addSheet(sheetOf([[1]]), task)).rejects.toThrow('The sheet "Plan" is unfinished');
  });

  test("a sheet that someone else adds under the same name is left alone", async () => {
    const host = await startOffice({});
    host.onSync = (_, { ObjectPaths }) =>
      void (Object.values(ObjectPaths).some(({ Name }) => Name === "Add") && host.addSheet("Plan"));
    await expect(workbook.addSheet(sheetOf([[1]]), task)).rejects.toThrow("ItemAlreadyExists");
    expect(host.names()).toEqual(["Sheet1", "Plan"]);
  });

  test("cancelling removes the half-written sheet", async () => {
    const host = await startOffice({});
    const cancel = new AbortController();
    const content = await planFor(textbookRows(largeProblem(500, 500)));
    await expect(
      workbook.addSheet(content, { signal: cancel.signal, onProgress: () => cancel.abort() }),
    ).rejects.toMatchObject({ name: "AbortError" });
    expect([host.names(), host.cellsWritten > 0]).toEqual([["Sheet1"], true]);
  });

  test("when the user starts typing, the writing waits and then finishes", async () => {
    const host = await startOffice({});
    host.onSync = () => {
      if (!host.sheet("Plan") || host.cellsWritten > 0) return;
      host.startEditing();
      host.onSync = () => undefined;
      setTimeout(() => host.stopEditing(), 100);
    };
    await workbook.addSheet(await planFor(EXAMPLE), task);
    expect(host.rows("Plan")[1]).toEqual(["Total cost", 111]);
    expect(host.sheet("Plan").settings.map(({ path }) => path)).toContain("Chart.Position");
  });
});
