// The command on problems that span sheets and files, and on files as other programs save them.
import { changed, EXAMPLE } from "../support/cells.js";
import { useCommand } from "../support/command.js";
import { COMPANY, CUSTOMERS, PRODUCTION_COST, TRANSPORT_COST } from "../support/company.js";
import { csvOf, workbookOf } from "../support/files.js";

const { run, save, solve, planOf } = useCommand();
const TOTAL = TRANSPORT_COST + PRODUCTION_COST;

test("three files are one problem, and the JSON gives the reading and the components", () => {
  const files = Object.entries(COMPANY).map(([name, rows]) => save(`${name}.csv`, csvOf(rows)));
  expect(JSON.parse(run("solve", ...files, "--method", "optimal", "--json").stdout)).toMatchObject({
    total: TOTAL,
    costs: { transport: TRANSPORT_COST, production: PRODUCTION_COST },
    reading: expect.arrayContaining([{ role: "unit-cost", heading: "Production cost", range: "Plants!D2:D3" }]),
    unused: expect.arrayContaining([expect.objectContaining({ heading: "Max transit days", range: "Routes!D2:D7" })]),
  });
});

test("--use gives a field a role or none, by its heading or its range", () => {
  const book = workbookOf(COMPANY);
  for (const field of ["Production cost", "Plants!D2:D3"])
    expect(planOf("a.xlsx", book, "--method", "optimal", "--use", `${field}=nothing`).total).toBe(TRANSPORT_COST);
  expect(solve("a.xlsx", book, "--use", "Weight=supply")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"Weight"'),
  });
});

test("each flag that a question offers gives its plan", () => {
  const Customers = changed(CUSTOMERS, { C1: "Demand 2025", D1: "Demand 2026", D2: 1, D3: 2, D4: 3 });
  const book = workbookOf({ ...COMPANY, Customers });
  const { status, stderr } = solve("a.xlsx", book);
  const offered = [...stderr.split("\n")[0].matchAll(/(--[\w-]+) '([^']+)'/g)].map((match) => match.slice(1));
  const shipped = (flag) => planOf("a.xlsx", book, ...flag).shipments.reduce((sum, one) => sum + one.quantity, 0);
  expect([status, offered.map(shipped)]).toEqual([2, [80, 6]]);
});

test("a CSV file is read beyond Excel's last column", () => {
  const each = (value) => Array.from({ length: 20_000 }, (_, j) => value(j));
  const rows = [
    [null, ...each((j) => `C${j}`), "Supply"],
    ["North", ...each(() => 2), 20_000],
    ["South", ...each((j) => (j < 19_999 ? 3 : 1)), 20_000],
    ["Demand", ...each(() => 1)],
  ];
  expect(planOf("wide.csv", csvOf(rows)).total).toBe(2 * 19_999 + 1);
});

test("and beyond its last row", () => {
  const lines = ["From,To,Cost"];
  for (let i = 0; i < 1025; i++) for (let j = 0; j < 1024; j++) lines.push(`P${i},C${j},${i === 1024 ? 1 : 5}`);
  const places = (heading, prefix, length, figure) =>
    csvOf([["Name", heading], ...Array.from({ length }, (_, k) => [prefix + k, figure])]);
  const others = [save("p.csv", places("Supply", "P", 1025, 1024)), save("c.csv", places("Demand", "C", 1024, 1))];
  expect(planOf("routes.csv", lines.join("\n"), ...others).total).toBe(1024);
});

test.each([
  ["a div, in Windows-1252", '<div><meta charset="windows-1252">', "latin1", "K\xf6ln \x80"],
  ["a comment, with entities", "<!-- export -->", "utf8", "K&ouml;ln&nbsp;&#8364;"],
  ["a style, in UTF-8", "\n<style>td { color: red }</style>", "utf8", "<b>Köln</b> €"],
])("HTML saved as .xls that starts with %s", (_, start, encoding, name) => {
  const rows = changed(EXAMPLE, { A2: name }).map((row) => `<tr>${row.map((cell) => `<td>${cell ?? ""}`).join("")}`);
  const plan = planOf("export.xls", Buffer.from(`${start}<table>${rows.join("")}</table>`, encoding));
  expect([plan.total, plan.shipments.map(({ source }) => source)]).toEqual([113, expect.arrayContaining(["Köln €"])]);
});

test("a stray cell in the last corner of the sheet is no obstacle", () => {
  const csv = csvOf(EXAMPLE) + "\n".repeat(900_000) + ",".repeat(16_000) + "x\n";
  expect(planOf("stray.csv", csv).total).toBe(113);
});
