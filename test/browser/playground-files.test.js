import { playgroundMessagesFor } from "../../src/messages/playground.ts";
import { read, utils } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { button, solve, until } from "../support/browser.js";
import { EXAMPLE } from "../support/cells.js";
import { cellsOf, STYLES, workbookOf, xlsxOf } from "../support/files.js";
import { m } from "../support/sheets.js";
import { useSite } from "../support/site.js";

const site = useSite();
const sheet = (name) => `univerAPI.getActiveWorkbook().getSheetByName("${name}")`;
const range = (address, name = "Week") => `${sheet(name)}.getRange("${address}")`;
const shows = (page, address, text, name) =>
  until(page, `${range(address, name)}.getDisplayValue() === ${JSON.stringify(text)}`);
const edit = (page, address, value, name) => page.evaluate(`void ${range(address, name)}.setValue(${value})`);
const contentOf = (page, address, name) =>
  page.evaluate(`[${range(address, name)}.getFormula(), ${range(address, name)}.getDisplayValue()]`);

/** Files by name. The pane lists what it has read once the formulas are in place. */
async function open(files, first = "Week") {
  const page = await site.openPlayground();
  const mimeType = "application/octet-stream";
  await page
    .locator("#file")
    .setInputFiles(Object.entries(files).map(([name, buffer]) => ({ name, mimeType, buffer })));
  await until(page, `Boolean(${sheet(first)})`);
  await page.locator(".fields").waitFor();
  return page;
}

async function download(page) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, playgroundMessagesFor(m).download).click(),
  ]);
  return readFileSync(await file.path());
}

/** The example with some cells changed. Its optimum is 111, and 125 if B4 is 4. */
const week = (cells, extras) => ({ cells: { ...cellsOf(EXAMPLE), ...cells }, ...extras });
const rates = (cells) => ({ Rates: { cells: { A1: 3, ...cells } } });

const STYLED = xlsxOf(
  {
    Week: week(
      {
        ...Object.fromEntries(EXAMPLE[0].map((v, k) => [`${"ABCDEF"[k]}1`, { v: v || undefined, s: 2 }])),
        A2: { v: "A1", s: 1 },
        B4: { v: 3, f: "Rates!A1", s: 3 },
        F6: { v: 44, f: "SUM(F2:F5)", s: 1 },
        A9: { v: "Week 12", s: 2 },
      },
      {
        before: '<cols><col min="1" max="1" width="30" customWidth="1"/></cols>',
        after: '<mergeCells><mergeCell ref="A9:XFD9"/><mergeCell ref="H11:I1048576"/></mergeCells>',
      },
    ),
    ...rates({
      B1: { v: "3 & <b>", f: '_xlfn.CONCAT(A1," & <b>")' },
      C1: { v: true, f: "A1>2" },
      D1: { v: 3, f: "{1;2}*A1", formula: 't="array" ref="D1:D2"' },
      D2: 6,
      E1: { v: 45_000, s: 4 },
      F1: { v: 9, f: "[1]Other!A1" },
    }),
  },
  STYLES,
);

async function expectStyled(page) {
  const looks = await page.evaluate(`["A1", "A2", "B4", "C4"].map((address) => {
    const style = ${sheet("Week")}.getRange(address).getCellStyleData();
    return [Boolean(style?.bl), style?.bg?.rgb ?? null, style?.cl?.rgb ?? null];
  })`);
  expect(looks).toEqual([
    [true, "#1F497D", "#FFFFFF"],
    [true, null, null],
    [false, "#FFFF99", "#000000"],
    [false, null, null],
  ]);
  expect(await page.evaluate(`${sheet("Week")}.getColumnWidth(0)`)).toBe(228);
  const merges = await page.evaluate(`${sheet("Week")}.getMergedRanges().map((merge) => merge.getA1Notation())`);
  expect(merges).toEqual(["A9:AF9", "H11:I209"]);
  expect(await contentOf(page, "F6")).toEqual(["=SUM(F2:F5)", "44"]);
}

test("a file keeps its looks and formulas, and the plan follows an edit of a precedent", async () => {
  const page = await open({ "Week.xlsx": STYLED });
  await expectStyled(page);
  await edit(page, "A1", 4, "Rates");
  await solve(page);
  await shows(page, "B2", "125", "Plan");
  expect(page.errors).toEqual([]);
});

test("the download holds what was opened, and opens the same again", async () => {
  const page = await open({ "Week.xlsx": STYLED });
  await edit(page, "A1", 4, "Rates");
  const buffer = await download(page);
  const { Week, Rates } = read(buffer, { xlfn: true, cellNF: true }).Sheets;
  expect(Week.B4).toMatchObject({ v: 4, f: "Rates!A1" });
  expect(Rates).toMatchObject({
    B1: { v: "4 & <b>", f: '_xlfn.CONCAT(A1," & <b>")' },
    C1: { v: true, f: "A1>2" },
    D1: { v: 4, f: "{1;2}*A1", F: "D1:D2" },
    D2: { v: 8 },
    E1: { v: 45_000, z: "m/d/yy" },
  });
  expect([Rates.F1.v, Rates.F1.f]).toEqual([9, undefined]);
  expect(strFromU8(unzipSync(buffer)["xl/worksheets/sheet1.xml"])).toContain("</sheetData><mergeCells>");
  await expectStyled(await open({ "Week.xlsx": buffer }));
});

test("what Univer cannot calculate keeps its stored value, and what depends on it stays live", async () => {
  const stuck = {
    B2: { v: 4, f: "NOSUCHFUNCTION(1)" },
    C2: { v: 6, f: "[1]Other!A1" },
    D2: { v: 2, f: "Toll" },
    E2: { v: 3, f: "SUM(Costs[Toll])" },
    B3: { v: 8, f: "1/0" },
    C3: { v: 1, f: "1+98" },
    D3: { v: 7, f: "IFERROR(Toll,7)" },
    E3: { v: 5, f: "E3" },
    C4: { v: 2, f: "Gone!A1" },
    D4: { v: 2, f: "Rates!B1:B2" },
    E4: { v: 4, f: "SUM(1," },
  };
  const page = await open({
    "Week.xlsx": xlsxOf({ Week: week({ ...stuck, B4: { v: 3, f: "B2+Rates!A1-4" } }), ...rates({ B1: 2, B2: 2 }) }),
  });
  await edit(page, "A1", 4, "Rates");
  await solve(page);
  await shows(page, "B2", "125", "Plan");
  for (const [address, { v }] of Object.entries(stuck))
    expect([address, ...(await contentOf(page, address))]).toEqual([address, "", String(v)]);
});

test("shared and array formulas, dates, truth values and blank results are live", async () => {
  const cells = {
    B1: { v: "A1 3", f: '"A1 "&A1', formula: 't="shared" si="0" ref="B1:B2"' },
    A2: 5,
    B2: { v: "A1 5", f: "", formula: 't="shared" si="0"' },
    C1: { v: 6, f: "A1:A2*2", formula: 't="array" ref="C1:C2"' },
    C2: 10,
    D1: { v: 16, f: "SUM(C1:C2)" },
    D2: { v: 34, f: "SUM(A1:A2*A1:A2)", formula: 't="array" ref="D2"' },
    E1: { v: 45_000, s: 4 },
    E2: { v: 45_005, f: "E1+A2" },
    F1: true,
    F2: { v: 5, f: "IF(F1=TRUE,A2,0)" },
    G1: { v: "", f: 'IF(A2>5,"more","")' },
    G2: { error: "#DIV/0!", f: "1/(A2-5)" },
    H1: { v: 8, f: "SUM(A:A)" },
    H2: { v: 8, f: "SUM(A1:A1048576)" },
    I1: { v: 0, f: "IF(A2>5,A2,Z9)" },
    I2: { v: 5 / 7, f: "A2/7" },
  };
  const page = await open({ "Week.xlsx": xlsxOf({ Week: week(), ...rates(cells) }, STYLES) });
  await edit(page, "A2", 7, "Rates");
  await shows(page, "D1", "20", "Rates");
  expect(await page.evaluate(`${range("B1:I2", "Rates")}.getDisplayValues()`)).toEqual([
    ["A1 3", "6", "20", "3/15/23", "TRUE", "more", "10", "7"],
    ["A1 7", "14", "58", "45007", "7", "0.5", "10", "1"],
  ]);
});

test("the pane reads costs that an array formula fills", async () => {
  const costs = EXAMPLE.slice(1, 5).map((row) => row.slice(1, 5));
  const B2 = { v: 4, f: "Rates!A1:D4*1", formula: 't="array" ref="B2:E5"' };
  const page = await open({ "Week.xlsx": xlsxOf({ Week: week({ B2 }), Rates: { cells: cellsOf(costs) } }) });
  await edit(page, "A3", 4, "Rates");
  await solve(page);
  await shows(page, "B2", "125", "Plan");
});

test("a formula without a stored result is calculated, or is an error that no sum passes over", async () => {
  const unknown = { B1: { f: "NOSUCHFUNCTION()" }, B2: { f: "SUM(A1:B1)" } };
  const page = await open({ "Week.xlsx": xlsxOf({ Week: week({ B4: { f: "Rates!A1+1" } }), ...rates(unknown) }) });
  await solve(page);
  await shows(page, "B2", "125", "Plan");
  expect(await contentOf(page, "B2", "Rates")).toEqual(["=SUM(A1:B1)", "#N/A"]);
});

test("text stays text, and no formula asks for an address", async () => {
  const address = `${site.url}/asked-by-a-formula`;
  const calls = ["WEBSERVICE", "_xlfn.IMAGE", "HYPERLINK"].map((name) => ({ v: "kept", f: `${name}("${address}")` }));
  const page = await open({ "Week.xlsx": xlsxOf({ Week: week(), Rates: { cells: cellsOf([["=1+1", ...calls]]) } }) });
  await solve(page);
  expect(await page.evaluate(`${range("A1:D1", "Rates")}.getFormulas()`)).toEqual([["", "", "", ""]]);
  expect(await page.evaluate(`${range("A1:D1", "Rates")}.getValues()`)).toEqual([["=1+1", "kept", "kept", "kept"]]);
  expect(page.requests.filter((request) => request.url() === address)).toEqual([]);
});

test("among several files, a formula follows its own file's sheet to a new name", async () => {
  const page = await open({
    "First.xlsx": xlsxOf({ Before: week(), ...rates() }),
    "Second.xlsx": xlsxOf({ Week: week({ B4: { v: 3, f: "Rates!A1" } }), ...rates() }),
  });
  await edit(page, "A1", 4, "Rates 2");
  await shows(page, "B4", "4");
  expect(await contentOf(page, "B4")).toEqual(["='Rates 2'!A1", "4"]);
});

test("an .ods file keeps its formulas and merges", async () => {
  const extras = { F6: { t: "n", v: 44, f: "SUM(F2:F5)" }, "!merges": [utils.decode_range("A8:C8")] };
  const page = await open({ "Week.ods": workbookOf({ Week: [...EXAMPLE, [], ["Note", "", ""]] }, "ods", extras) });
  await edit(page, "F2", 11);
  await shows(page, "F6", "45");
  expect(await page.evaluate(`${sheet("Week")}.getMergedRanges()[0].getA1Notation()`)).toBe("A8:C8");
});

test("a workbook with too much to calculate opens as values", async () => {
  const rows = Array.from({ length: 5000 }, () => [1, { v: 5000, f: "SUM(A:A)" }]);
  const page = await open({ "Week.xlsx": xlsxOf({ Week: week(), Rates: { cells: cellsOf(rows) } }) });
  expect(await contentOf(page, "B5000", "Rates")).toEqual(["", "5000"]);
});

/** B4 becomes a formula whose function is `body`, with the argument 4. */
const calculateB4 = (page, body) =>
  page.evaluate(`univerAPI.getFormula().registerAsyncFunction("TRIAL", ${body});
    void ${range("B4")}.setValue("=TRIAL(4)")`);

test("the pane waits for a result that is still being calculated", async () => {
  const page = await open({ "Week.xlsx": xlsxOf({ Week: week() }) });
  await calculateB4(page, "(value) => new Promise((resolve) => setTimeout(resolve, 2000, value))");
  await solve(page);
  await shows(page, "B2", "125", "Plan");
});

test("a calculation that breaks down is reported, and goes on once the formula is gone", async () => {
  const page = await open({ "Week.xlsx": xlsxOf({ Week: week({ B4: { v: 3, f: "Rates!A1" } }), ...rates() }) });
  await page.evaluate(`univerAPI.getFormula().registerFunction("BREAKS", () => { throw new Error("broke down"); });
    void ${range("B1", "Rates")}.setValue("=BREAKS()")`);
  await edit(page, "A1", 4, "Rates");
  await page
    .getByText(/broke down/)
    .first()
    .waitFor();
  await edit(page, "B1", 0, "Rates");
  await page.locator(".fields").waitFor();
  await solve(page);
  await shows(page, "B2", "125", "Plan");
});
