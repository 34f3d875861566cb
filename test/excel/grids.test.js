// What the grids from Excel carry beside their values.
import { excelWorkbook } from "../../src/excel/workbook.ts";
import { withoutRows } from "../../src/planner/hidden-rows.ts";
import { boxOf } from "../host/sheet.js";
import { detailsOf, OUTLINED_DETAILS, OUTLINED_FORMATS, OUTLINED_NAMES, OUTLINED_ROWS } from "../support/grids.js";
import { startOffice } from "../support/office.js";
import { area, m } from "../support/sheets.js";

const workbook = excelWorkbook(m);
const task = { signal: new AbortController().signal };
const WEEK = area("A1:E6", "Week");
const WAYS = [
  ["read", (where) => workbook.read(where, task)],
  ["glanced at", async (where) => (await workbook.glance([where], task))[0]],
];

const setFormat = (sheet, box, value) => sheet.settings.push({ box, path: "NumberFormat", value });

async function outlined() {
  const Week = OUTLINED_ROWS.map((row) =>
    row.map((cell) => (cell?.f ? { formula: cell.f, kept: cell.v } : (cell?.v ?? cell))),
  );
  const host = await startOffice({ sheets: { Week, Notes: [["to do"]] } });
  const [sheet] = host.sheets;
  OUTLINED_ROWS.forEach((row, top) =>
    row.forEach(
      (cell, left) => cell?.s && setFormat(sheet, { top, left, rows: 1, columns: 1 }, OUTLINED_FORMATS[cell.s - 1]),
    ),
  );
  sheet.tables.push({ box: boxOf("A1:D4"), showTotals: true });
  for (const [name, formula] of Object.entries(OUTLINED_NAMES))
    (name === "Total" ? sheet : host).definedNames[name] = { formula };
  host.definedNames.Secret = { sheet, box: boxOf("A1"), visible: false };
  return host;
}

test("the host does not calculate names in a list", async () => {
  await outlined();
  const values = Excel.run((context) => context.sync(context.workbook.names.load("items/value")));
  await expect(values).rejects.toMatchObject({ code: "NotImplemented" });
});

describe.each(WAYS)("an area that is %s", (_, gridAt) => {
  test("has the formulas, formats, tables and names that reach into it", async () => {
    await outlined();
    const grid = await gridAt(WEEK);
    expect(detailsOf(grid)).toEqual(OUTLINED_DETAILS);
    expect(grid.names).toHaveLength(2);
  });

  test("has no currency where Excel shows that of the user's region", async () => {
    const host = await startOffice({ sheets: { Sheet1: [[1, 2, 3]] } });
    ["$#,##0.00", "[$$-409]#,##0", "\\$0"].forEach((format, k) =>
      setFormat(host.sheets[0], boxOf(`${"ABC"[k]}1`), format),
    );
    expect(detailsOf(await gridAt(area("A1:C1"))).formats).toEqual({ A1: "money", B1: "money USD", C1: "money USD" });
  });

  test("has all but its names if Excel refuses those", async () => {
    const host = await outlined();
    host.isInBackground = true;
    expect(detailsOf(await gridAt(WEEK))).toEqual({ ...OUTLINED_DETAILS, names: {} });
  });

  test("has the formats of its first rows if it is large", async () => {
    const host = await startOffice({ sheets: { Sheet1: Array.from({ length: 10_000 }, () => ["Ulm", 4]) } });
    setFormat(host.sheets[0], boxOf("B:B"), '0 "CHF"');
    host.sheets[0].tables.push({ box: boxOf("A1:B10000"), showHeaders: false });
    const { formats, tables } = detailsOf(await gridAt(area("A1:B10000")));
    expect([formats.B2, tables]).toEqual(["money CHF", [{ range: "A1:B10000", hasHeader: false, hasTotals: false }]]);
    expect(host.cellsRead).toBeLessThanOrEqual(20_200);
  });
});

test("thirty sheets take no more syncs than one", async () => {
  const sheets = Object.fromEntries(Array.from({ length: 30 }, (_, k) => [`Week ${k}`, [["Cost"], [4]]]));
  const host = await startOffice({ sheets });
  for (const sheet of host.sheets) sheet.tables.push({ box: boxOf("A1:A2") });
  await workbook.sheets();
  async function syncsFor(names) {
    const before = host.syncs;
    const grids = await workbook.glance(
      names.map((name) => area("A1:A2", name)),
      task,
    );
    expect(grids.map(({ tables }) => tables.length)).toEqual(names.map(() => 1));
    return host.syncs - before;
  }
  expect([await syncsFor(["Week 0"]), await syncsFor(host.names())]).toEqual([4, 4]);
});

describe("without the rows that a filter hides", () => {
  const hidden = new Map([["Week", [1]]]);

  test("all moves up as if they were deleted", async () => {
    await outlined();
    expect(detailsOf(withoutRows(await workbook.read(WEEK, task), hidden))).toEqual({
      formulas: { C2: "#REF!*2", C3: "SUM(C2:C2)", E5: "SUMPRODUCT(Freight,D2:D2)" },
      formats: { C2: "money EUR", D2: "percent", E5: "money USD" },
      names: { Freight: "C2", Total: "E5" },
      tables: [{ range: "A1:D3", hasHeader: true, hasTotals: true }],
    });
  });

  test.each([
    ["Week!$C$3+'Week'!C1:C9+C3", "Week!$C$2+'Week'!C1:C8+C3"],
    ["SUM(Week!C:C,Week!3:$4)", "SUM(Week!C:C,Week!2:$3)"],
    [`"Week!C3"&[1]Week!C3:C4&'Week 2'!C3&LOG10(Week!C3)`, `"Week!C3"&[1]Week!C3:C4&'Week 2'!C3&LOG10(Week!C2)`],
  ])("%s on another sheet becomes %s", async (formula, expected) => {
    await startOffice({ sheets: { Sheet1: [[{ formula, kept: 1 }]] } });
    expect(detailsOf(withoutRows(await workbook.read(area("A1"), task), hidden)).formulas).toEqual({ A1: expected });
  });
});
