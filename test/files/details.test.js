import { strFromU8, unzipSync } from "fflate";
import { box } from "../../src/cells/area.ts";
import { shifted, withSheetNames } from "../../src/files/formula-text.ts";
import { openFile } from "../../src/files/open.ts";
import { outputOf, toXlsx } from "../../src/files/write-xlsx.ts";
import { STYLES, workbookOf, xlsxOf } from "../support/files.js";
import { m } from "../support/sheets.js";

const detailsOf = async (bytes) => (await openFile(bytes, "file", m, { withDetails: true })).sheets[0].details;

function looksOf(details, within = box(0, 0)) {
  const looks = {};
  details.visitLooks((row, column, look) => (looks[`${"ABC"[column]}${row + 1}`] = look), within);
  return looks;
}

test("details are read only when asked for", async () => {
  const bytes = xlsxOf({ Week: { cells: { A1: { v: 2, f: "1+1" } } } });
  expect((await openFile(bytes, "file", m)).sheets[0].details).toBeUndefined();
  expect((await detailsOf(bytes)).formulas).toEqual([{ box: box(0, 0), text: "1+1" }]);
});

test.each([
  ["A1+$A1+A$1+$A$1", "B3+$A3+B$1+$A$1"],
  ["SUM(A:A,$B:Z,1:$2)", "SUM(B:B,$B:AA,3:$2)"],
  [`Q1!A1&'B2 ''C3'''!A1&"A1 ""A1"""`, `Q1!B3&'B2 ''C3'''!B3&"A1 ""A1"""`],
  ["LOG10(A1)*1E5+Rate1_A1", "LOG10(B3)*1E5+Rate1_A1"],
  ["XFD1048576", "A2"],
])("the shared formula %s is %s two rows down and one to the right", (formula, expected) => {
  expect(shifted(formula, 2, 1)).toBe(expected);
});

test("a renamed sheet is followed, and a missing one cannot turn into another file's", () => {
  const names = new Map([["rates", "Bob's 2"]]);
  expect(withSheetNames('RATES!A1&"Rates!A1"&Gone!A1', names)).toBe(`'Bob''s 2'!A1&"Rates!A1"&#REF!A1`);
});

test.each([
  ['rgb="00FFC000"', "#FFC000", undefined],
  ['theme="0" tint="-0.1499"', "#D9D9D9", undefined],
  ['theme="4" tint="0.7999"', "#DCE6F2", undefined],
  ['theme="4" tint="-0.4999"', "#254061", "#FFFFFF"],
  ['indexed="18"', "#000080", "#FFFFFF"],
  ['indexed="64"', undefined, undefined],
  ['rgb="red"', undefined, undefined],
])("the fill %s is %s", async (given, fill, color) => {
  const styles = `<fills><fill><patternFill patternType="solid"><fgColor ${given}/></patternFill></fill></fills>
    <cellXfs><xf/></cellXfs>`;
  const { A1 } = looksOf(await detailsOf(xlsxOf({ Week: { cells: { A1: 1 } } }, styles)));
  expect([A1?.fill, A1?.color]).toEqual([fill, color]);
});

test("a row's or column's look reaches only the cells that have none of their own", async () => {
  const week = {
    cells: { A1: 1, B3: 1 },
    rows: { 1: 's="1" customFormat="1"' },
    before: '<cols><col min="2" max="16384" style="3" width="9"/></cols>',
  };
  expect(looksOf(await detailsOf(xlsxOf({ Week: week }, STYLES)), box(0, 0, 3, 2))).toEqual({
    B1: { bold: true },
    B2: { fill: "#FFFF99", color: "#000000" },
  });
});

test("an .xls file gives its column widths", async () => {
  const { widths } = await detailsOf(workbookOf({ Week: [[1, 2]] }, "xls", { "!cols": [{ width: 30 }] }));
  expect(widths[0]).toBeCloseTo(30, 0);
});

test("the writer freezes a sheet's first rows and columns", async () => {
  const blocks = [{ top: 0, left: 0, rows: [[1]] }];
  const content = { name: "Plan", rows: 1, blocks, styles: [], widths: [9], frozen: { rows: 2, columns: 1 } };
  const parts = unzipSync(new Uint8Array(await (await toXlsx([outputOf(content)])).arrayBuffer()));
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(/<pane ySplit="2" xSplit="1" [^>]*state="frozen"/);
});
