// What the grids of a file carry beside its values.
import { read, write } from "@e965/xlsx";
import { box } from "../../src/cells/area.ts";
import { MOST_FORMULAS } from "../../src/cells/grid.ts";
import { classOf } from "../../src/cells/number-format.ts";
import { cellSourceOf } from "../../src/files/cell-source.ts";
import { joinFiles, openFile } from "../../src/files/open.ts";
import { csvOf, workbookOf, xlsxOf } from "../support/files.js";
import { detailsOf, OUTLINED, OUTLINED_DETAILS } from "../support/grids.js";
import { area, m } from "../support/sheets.js";

const gridIn = async (bytes, address) => cellSourceOf(await openFile(bytes, "file", m), m).read(area(address, "Week"));

test.each([
  ["#,##0.00\\ [$€-407]", "money", "EUR"],
  ['"$"#,##0_);[Red]\\("$"#,##0\\)', "money", "USD"],
  ["$#,##0", "money", "USD"],
  ['#,##0 "CHF"', "money", "CHF"],
  ["#,##0\\ \\C\\H\\F", "money", "CHF"],
  ["[$GBP] #,##0", "money", "GBP"],
  ["[$£-en-GB]#,##0", "money", "GBP"],
  ['0.00" €/t"', "money", "EUR"],
  ['_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-;_-* "-"??\\ "€"_-;_-@_-', "money", "EUR"],
  ["#,##0\\ [$zł-415]", "money", undefined],
  ["_-* #,##0.00\\ _€_-;\\-* #,##0.00\\ _€_-", "plain", undefined],
  ["[$-409]#,##0.00", "plain", undefined],
  ['0" t"', "plain", undefined],
  ['0"%"', "plain", undefined],
  ["0.00E+00", "plain", undefined],
  ["General", "plain", undefined],
  ["[Blue]0.0%", "percent", undefined],
])("the format %s is %s, in %s", (format, kind, currency) => {
  expect(classOf(format)).toEqual({ kind, currency });
});

test("a grid has the formulas, formats, tables and names that reach into it", async () => {
  expect(detailsOf(await gridIn(OUTLINED, "A1:E6"))).toEqual(OUTLINED_DETAILS);
  expect(detailsOf(await gridIn(OUTLINED, "E3:E6"))).toEqual({
    formulas: { E6: "SUMPRODUCT(Freight,D2:D3)" },
    formats: { E6: "money USD" },
    names: { Total: "E6" },
    tables: [],
  });
});

test("an .ods file has its formulas too", async () => {
  const book = read(xlsxOf({ Week: { cells: { A1: 2, B1: { v: 4, f: "A1*2" } } } }));
  const bytes = write(book, { type: "buffer", bookType: "ods" });
  expect(detailsOf(await gridIn(bytes, "A1:B1")).formulas).toEqual({ B1: "A1*2" });
});

test("a shared formula is copied as Excel copies it, and a newer function has its plain name", async () => {
  const cells = {
    A1: 1,
    B1: { v: 1, f: `_xlfn.XLOOKUP("A1",Q1!A:A,Q1!B:B)*A1`, formula: 't="shared" si="0" ref="B1:C2"' },
    A2: 2,
    C2: { v: 1, f: "", formula: 't="shared" si="0"' },
  };
  expect(detailsOf(await gridIn(xlsxOf({ Week: { cells } }), "A1:C2")).formulas).toEqual({
    B1: 'XLOOKUP("A1",Q1!A:A,Q1!B:B)*A1',
    C2: 'XLOOKUP("A1",Q1!B:B,Q1!C:C)*B2',
  });
});

test("of very many formulas, the sums are kept", async () => {
  const last = MOST_FORMULAS + 1;
  const cells = Object.fromEntries(Array.from({ length: MOST_FORMULAS }, (_, k) => [`A${k + 1}`, { v: 2, f: "1+1" }]));
  cells[`A${last}`] = { v: 2 * MOST_FORMULAS, f: `SUM(A1:A${MOST_FORMULAS})` };
  const grid = await gridIn(xlsxOf({ Week: { cells } }), `A1:A${last}`);
  expect([[...grid.formulas.keys()], [...grid.sums.keys()]]).toEqual([[MOST_FORMULAS], [MOST_FORMULAS]]);
});

test("formulas and names follow a sheet that is renamed among several files", async () => {
  const other = xlsxOf({ Week: { cells: { A1: 2, B1: { v: 2, f: "Week!A1" } } } }, undefined, { Rate: "Week!$A$1" });
  const files = [
    { name: "a.xlsx", ...(await openFile(OUTLINED, "a.xlsx", m)) },
    { name: "b.xlsx", ...(await openFile(other, "b.xlsx", m)) },
  ];
  const grid = await cellSourceOf(joinFiles(files), m).read(area("A1:B1", "b"));
  expect([detailsOf(grid).formulas, grid.names]).toEqual([{ B1: "'b'!A1" }, [{ name: "Rate", box: box(0, 0) }]]);
});

test.each([
  ["Week.csv", Buffer.from(csvOf([["Ulm", 4]]))],
  ["Week.xlsx", workbookOf({ Week: [["Ulm", 4]] })],
])("the plain table of %s carries nothing more", async (name, bytes) => {
  const grid = await cellSourceOf(await openFile(bytes, name, m), m).read(area("A1:B1", "Week"));
  expect([grid.values[1], grid.formulas, grid.formats, grid.tables, grid.names].filter(Boolean)).toEqual([4]);
});
