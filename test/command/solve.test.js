import { read, utils } from "@e965/xlsx";
import { strToU8, unzipSync, zipSync } from "fflate";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { cells, changed, EXAMPLE } from "../support/cells.js";
import { useCommand } from "../support/command.js";
import { csvOf, workbookOf } from "../support/files.js";

const { run, solve, planOf, pathOf } = useCommand();
const NAMED = changed(EXAMPLE, { A2: "Köln €" });

test("by default it prints a readable table, with the matrix minimum", () => {
  const { status, stdout, stderr } = solve("week.csv", csvOf(EXAMPLE));
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout.split("\n").slice(1, 8)).toEqual([
    "  Costs   week!B2:E5",
    '  Supply  "Supply" (week!F2:F5)',
    '  Demand  "Demand" (week!B6:E6)',
    "Method: Matrix minimum",
    "",
    "From  To  Quantity  Unit cost  Cost",
    "A2    B2         7          1     7",
  ]);
  expect(stdout).toContain("Total cost: 113\nA cheaper plan exists: the optimum is 111");
});

test("--json has the released fields", () => {
  expect(planOf("week.csv", csvOf(changed(EXAMPLE, { F2: 12, F6: null })), "--method", "Optimal")).toMatchObject({
    status: "optimal",
    total: 105,
    method: "optimal",
    shipments: expect.arrayContaining([{ source: "A2", destination: "B2", quantity: 7 }]),
    leftOver: [
      { place: "A2", quantity: 1 },
      { place: "A4", quantity: 1 },
    ],
    short: [],
    optimalTotal: 105,
    messages: [expect.stringContaining("Supply exceeds demand by 2")],
  });
});

test.each([
  ["UTF-8 with a mark and CRLF", "a.csv", `\uFEFF${csvOf(NAMED, ",", "\r\n")}`],
  ["semicolons in Windows-1252", "a.csv", Buffer.from(csvOf(NAMED, ";").replace("€", "\x80"), "latin1")],
  ["tabs in UTF-16", "a.txt", Buffer.from(`\uFEFF${csvOf(NAMED, "\t")}`, "utf16le")],
  ["big-endian UTF-16 without a mark", "a.csv", Buffer.from(csvOf(NAMED), "utf16le").swap16()],
  ["a sep= line and CR alone", "a.csv", `sep=;\r${csvOf(NAMED, ";", "\r")}`],
  ["a title with commas over semicolons", "a.csv", `Freight, week 12, draft\n${csvOf(NAMED, ";")}`],
  [
    "xlsx with a title merged across the sheet",
    "a.xlsx",
    workbookOf({ Plan: [["Week 12"], ...NAMED] }, "xlsx", {
      "!ref": "A1:XFD7",
      "!merges": [utils.decode_range("A1:XFD1")],
    }),
  ],
  [
    "xlsx behind an empty and a notes sheet",
    "a.xlsx",
    workbookOf({ Empty: [], Notes: [["Read me"], ["Version", 2]], Data: NAMED }),
  ],
  ["xlsm", "a.xlsm", workbookOf({ Data: NAMED }, "xlsm")],
  ["xls", "a.xls", workbookOf({ Data: NAMED }, "biff8")],
  ["ods", "a.ods", workbookOf({ Data: NAMED }, "ods")],
  ["xlsx under the wrong ending", "a.csv", workbookOf({ Data: NAMED })],
])("the worked example as %s gives the same plan", (_, name, content) => {
  expect(planOf(name, content)).toMatchObject({
    total: 113,
    shipments: expect.arrayContaining([{ source: "Köln €", destination: "B3", quantity: 9 }]),
  });
});

test("ranges may lie on other sheets, and two sheets with a table need --sheet", () => {
  const book = workbookOf({
    One: EXAMPLE,
    "Ann's stock": cells("20 \n 20 \n 20 \n 20"),
    Two: changed(EXAMPLE, { B4: 4 }),
  });
  expect(solve("a.xlsx", book)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^One and Two each hold a table. Choose one with --sheet.[^]*Costs Two!B2:E5/),
  });
  expect(planOf("a.xlsx", book, "--sheet", "two").total).toBe(127);
  expect(planOf("a.xlsx", book, "--range", "One!A1:F6", "--supply", "'Ann''s stock'!A:A").leftOver).toHaveLength(4);
});

test("a question comes with the flags that answer it", () => {
  expect(solve("a.csv", csvOf([...EXAMPLE, [], ...changed(EXAMPLE, { B2: 9 })])).stderr).toContain(
    "Use --costs B2:E5 or --costs B9:E12.",
  );
  const doubtful = csvOf(changed(EXAMPLE, { F2: "1.800", F6: null }), "\t");
  expect(solve("a.csv", doubtful)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Use --decimal point or --decimal comma."),
  });
  expect(solve("a.csv", doubtful, "--decimal", "comma").stdout).toContain("supply 1,834 > demand 44");
});

test("an infeasible table exits with 1, its cause and a partial plan", () => {
  const { status, stdout, stderr } = solve(
    "a.csv",
    csvOf(cells("|Lille|Gent|Linz|Supply \n Bremen|1|2|3|150 \n Kassel|5|x|x|200 \n Demand|50|100|80")),
    "--json",
  );
  expect([status, JSON.parse(stdout).status]).toEqual([1, "infeasible"]);
  expect(stderr).toBe(
    "Gent and Linz need 180, but only Bremen can reach them, and it has 150. Open another route to them or add 30 at Bremen.\n",
  );
});

const xlsxWith = (extras) => workbookOf({ Data: EXAMPLE }, "xlsx", extras);

/** The archive with the text of one part changed. */
function patched(archive, part, change) {
  const parts = unzipSync(archive);
  return zipSync({ ...parts, [part]: strToU8(change(Buffer.from(parts[part]).toString())) });
}

const repeated = (xml) =>
  xml
    .replace("<table:table-row", '$& table:number-rows-repeated="1000000"')
    .replace("<table:table-cell", '$& table:number-columns-repeated="16000"');

function archiveDeclaring(size) {
  const bytes = Buffer.from(zipSync({ "xl/workbook.xml": [new Uint8Array(1e6), { level: 0 }] }));
  bytes.writeUInt32LE(size, bytes.indexOf("PK\x01\x02") + 24);
  return bytes;
}

test.each([
  ["a.xlsx", xlsxWith({ C3: { t: "n", v: 46143, z: "d-mmm" } }), [], 'C3 (A2 → B2) holds "1-May (a date)"'],
  ["a.xlsx", xlsxWith({ C3: { t: "e", v: 0x2a } }), [], "C3 (A2 → B2) holds the error #N/A"],
  [
    "a.xlsx",
    patched(xlsxWith(), "xl/worksheets/sheet1.xml", (xml) => xml.replace('"C3"><v>1</v>', '"C3"><f>1+1</f>')),
    [],
    "C3 (A2 → B2) holds the error #UNCALCULATED",
  ],
  ["a.xlsx", xlsxWith().subarray(0, 900), [], "could not be opened"],
  ["a.xlsx", archiveDeclaring(2e9), [], "unpacks to more than the limit of 500 MB"],
  ["a.ods", patched(workbookOf({ Data: [[1]] }, "ods"), "content.xml", repeated), [], "spans more than the limit"],
  ["a.csv", 'a,"b\n1,2\n', [], "quotation mark in row 1"],
  ["a.csv", "", [], "No table was found"],
  [
    "a.png",
    Buffer.from("\x89PNG\r\n\0\0\0\rIHDR and so on, with hardly any further zeros".repeat(9), "latin1"),
    [],
    "is not a .xlsx",
  ],
  ["a.csv", csvOf(EXAMPLE), ["--sheet", "Other"], 'no sheet called "Other"'],
  ["a.csv", csvOf(EXAMPLE), ["--range", "A0:5"], "not a valid value for --range"],
  ["a.csv", csvOf(EXAMPLE), ["--fast"], "Unknown option '--fast'"],
  ["a.csv", csvOf(EXAMPLE), ["--method", "vogel", "--single-source"], "cannot take Single sourcing into account"],
  ["a.csv", csvOf(EXAMPLE), ["--out", "a.csv"], "exists already"],
  [
    "a.csv",
    csvOf(changed(EXAMPLE, { F3: 1e30 })),
    ["--language", "de"],
    "Mit F3 (A2) brauchen die Mengen mehr als 15 Stellen",
  ],
  [
    "a.csv",
    csvOf(cells("From|To|Cost \n P|Q|1 \n Q|R|-4 \n R|Q|2 \n \n Place|Supply \n P|1 \n \n Place|Demand \n R|1")),
    ["--hubs"],
    "earns money without end",
  ],
])("bad input exits with 2 and names the cause (%#)", (name, content, args, cause) => {
  expect(solve(name, content, ...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
  expect(readFileSync(pathOf(name)).equals(Buffer.from(content))).toBe(true);
});

test("a file above the size limit is refused unread", () => {
  writeFileSync(pathOf("a.csv"), "");
  truncateSync(pathOf("a.csv"), 201e6);
  expect(run("solve", "a.csv").stderr).toBe("a.csv is larger than the limit of 200 MB.\n");
});

test("hidden rows count, with a warning", () => {
  expect(planOf("a.xlsx", xlsxWith({ "!rows": [{}, {}, { hidden: true }] }))).toMatchObject({
    total: 113,
    messages: [expect.stringContaining("hidden")],
  });
});

describe("--out", () => {
  const input = csvOf(changed(EXAMPLE, { A2: "=1+1", A3: "007", B1: "@SUM(1)" }));

  test("writes a workbook whose formulas carry their results and whose names are text", () => {
    expect(solve("a.csv", input, "--out", "plan.xlsx").stdout).toBe("Written to plan.xlsx.\n");
    const { Plan } = read(readFileSync(pathOf("plan.xlsx"))).Sheets;
    expect(Plan.B2).toMatchObject({ v: 113, f: "E27" });
    expect([Plan.A10, Plan.A11, Plan.B9].map(({ t, v, f }) => [t, v, f])).toEqual(
      ["=1+1", "007", "@SUM(1)"].map((name) => ["s", name, undefined]),
    );
    expect(run("solve", "plan.xlsx").stderr).toContain("one of MatrixMin's results");
  });

  test("writes a .csv in which no name can run", () => {
    solve("a.csv", input, "--out", "plan.csv");
    const text = readFileSync(pathOf("plan.csv"), "utf8");
    expect(text).toContain("Total cost,113");
    expect(text).toContain(`"'=1+1",1,,9`);
    expect(text).not.toMatch(/(^|,)"?[=@]/m);
  });
});
