import { gridOf, NUMBER } from "../../src/cells/grid.ts";
import { registerFormulas } from "../../src/excel/formulas.ts";
import { rereader } from "../../src/excel/reread.ts";
import { restoreBlanks } from "../../src/functions/blanks.ts";
import { Planner } from "../../src/planner/planner.ts";
import { cells, changed, EXAMPLE, largeProblem, textbookRows } from "../support/cells.js";
import { COMPANY, PRODUCTION_COST, TRANSPORT_COST } from "../support/company.js";
import { startOffice } from "../support/office.js";
import { m } from "../support/sheets.js";

const at = (range, sheet) => ({ range, sheet });
const TABLE = at("A1:F6");

async function startWith(sheets, timeOut) {
  const host = await startOffice({ sheets });
  const reread = rereader(m, timeOut);
  registerFormulas(Promise.resolve({ locale: { language: "en" }, planner: new Planner(), reread }));
  return host;
}

const start = (rows, name = "Week's plan") => startWith({ [name]: rows });

/** Calls go together, because the client waits half a second between rounds of results. */
const results = (host, ...calls) => Promise.all(calls.map(([name, ...args]) => host.calculation.call(name, args)));

test("each formula spills its part of the worked example", async () => {
  const names = ["", ".ALLOCATION", ".TOTAL", ".ROUTES", ".STEPS", ".PRICES"].map((end) => [`MATRIXMIN${end}`, TABLE]);
  const [matrix, allocation, total, routes, steps, prices] = await results(await start(EXAMPLE), ...names);
  expect(matrix.map((row) => row.join(" ").trim())).toEqual([
    "Shipments B1 B2 B3 B4",
    "A1 1 0 9 0",
    "A2 1 7 0 0",
    "A3 14 0 0 0",
    "A4 2 0 0 10",
    "Total cost 113",
  ]);
  expect(matrix.at(-1)).toEqual(["Total cost", 113, "", "", ""]);
  expect(allocation).toEqual(matrix.slice(1, 5).map((row) => row.slice(1)));
  expect(total).toEqual([[113]]);
  expect(routes.slice(0, 2)).toEqual([
    ["From", "To", "Quantity", "Unit cost", "Cost"],
    ["A2", "B2", 7, 1, 7],
  ]);
  expect(steps.map((row) => row[4])).toEqual(["Still to ship", 37, 27, 18, 4, 3, 1, 0]);
  expect(prices.slice(1, 5).map((row) => row.slice(0, 2))).toEqual([
    ["A1", 4],
    ["A2", 0],
    ["A3", 5],
    ["A4", 2],
  ]);
});

test("methods are read without regard to case, spaces or hyphens, and the other arguments work", async () => {
  const host = await start(changed(EXAMPLE, { H2: 10, H3: 8, H4: 14, H5: 12, J4: 6, M5: 8 }));
  const totals = await results(
    host,
    ["MATRIXMIN.TOTAL", TABLE, "OPTIMAL"],
    ["MATRIXMIN.TOTAL", TABLE, " North West"],
    ["MATRIXMIN.TOTAL", at("B2:E5"), null, at("H2:H5"), at("B6:E6")],
    ["MATRIXMIN.TOTAL", TABLE, "optimal", null, null, true],
    ["MATRIXMIN.TOTAL", TABLE, null, null, null, null, at("J2:M5")],
    ["MATRIXMIN.TOTAL", [[0, 2]], "", [[3]], [[1, 2]]],
  );
  expect(totals.flat(2)).toEqual([111, 160, 113, 245, 126, 4]);
});

test("a whole table of plants brings its production costs along", async () => {
  const host = await startWith(COMPANY);
  const args = [at("A1:D7"), "optimal", at("A1:D3", "Plants"), at("A1:C4", "Customers")];
  expect(await host.calculation.call("MATRIXMIN.TOTAL", args)).toEqual([[TRANSPORT_COST + PRODUCTION_COST]]);
});

test.each([0, null, ""])("a blank that arrives as %p is a closed route, and a typed 0 a free one", async (blank) => {
  const host = await start(cells("|X|Y|Supply \n P||5|1 \n Q|7|0|2 \n Demand|1|2|"));
  host.calculation.blank = blank;
  expect(await results(host, ["MATRIXMIN.ALLOCATION", at("A1:D4")])).toEqual([
    [
      [0, 1],
      [1, 1],
    ],
  ]);
});

test("the sheet is read again only where a route may be blank, and that waits for a cell edit to end", async () => {
  const host = await start(changed(EXAMPLE, { F6: null }));
  await results(host, ["MATRIXMIN", TABLE]);
  expect(host.cellsRead).toBe(0);
  await host.type("C3", null);
  host.startEditing();
  setTimeout(() => host.stopEditing(), 100);
  expect((await results(host, ["MATRIXMIN.ALLOCATION", TABLE]))[0][1][1]).toBe(0);
});

const FREE = cells("|X|Y|Supply \n P|0|5|1 \n Q|7|1|2 \n Demand|1|2|");

test("an argument that shows real blanks is not read again, but empty text proves nothing", async () => {
  const host = await start(FREE);
  host.calculation.blank = null;
  expect([await results(host, ["MATRIXMIN.TOTAL", at("A1:D4")]), host.cellsRead]).toEqual([[[[2]]], 0]);
  host.calculation.blank = 0;
  host.sheets[0].fill([[""], ["P", null]]);
  expect(await results(host, ["MATRIXMIN.TOTAL", at("A1:D4")])).toEqual([[[13]]]);
});

test("a 0 in the corner of bare costs is a cost", async () => {
  const host = await start(cells("0|x|x \n x|2|3 \n x|4|1"));
  const ones = [[1], [1], [1]];
  expect(await results(host, ["MATRIXMIN.TOTAL", at("A1:C3"), null, ones, ones])).toEqual([[[3]]]);
});

test("a range in another workbook is not mixed up with the same address in this one", async () => {
  const host = await start(changed(FREE, { B2: null }));
  const rows = FREE.map((row) => row.map((cell) => cell ?? 0));
  expect([await results(host, ["MATRIXMIN.TOTAL", { range: "A1:D4", rows }]), host.cellsRead]).toEqual([[[[2]]], 0]);
  // Excel may leave the workbook out of the address. The other cells then give it away.
  const grid = gridOf(rows, "Week's plan");
  await restoreBlanks(grid, async () => gridOf(changed(FREE, { B2: null, C2: 6 }), "Week's plan"));
  expect(grid.kinds[5]).toBe(NUMBER);
});

test("second reads take turns, and one that gets no answer ends in an error, not at #BUSY!", async () => {
  const host = await startWith({ Sheet1: FREE }, 1500);
  const run = Excel.run;
  let [running, most] = [0, 0];
  Excel.run = (...given) => ((most = Math.max(most, ++running)), run(...given).finally(() => running--));
  expect(await results(host, ...Array(5).fill(["MATRIXMIN.TOTAL", at("A1:D4")]))).toEqual(Array(5).fill([[2]]));
  expect(most).toBe(1);
  host.isStuck = true;
  expect(await results(host, ["MATRIXMIN.TOTAL", at("A1:D4")])).toEqual([
    { error: "#VALUE!", message: m.workbook.noAnswer },
  ]);
});

test("what is left over or short is spilled too, and quantities lie where their costs do", async () => {
  const host = await start(cells("|P|Q|Demand \n X|1|5|4 \n Y|7|2|4 \n Z|3|3|1 \n Supply|5|2|"));
  const [matrix, allocation] = await results(host, ["MATRIXMIN", at("A1:D5")], ["MATRIXMIN.ALLOCATION", at("A1:D5")]);
  expect(matrix.at(-2)).toEqual(["Short", 0, 2, 0]);
  expect(allocation).toEqual([
    [4, 0],
    [0, 2],
    [1, 0],
  ]);
});

test("bad input gives #VALUE! and an infeasible table #N/A, each with its cause", async () => {
  const closed = changed(EXAMPLE, { C2: "x", C3: "x", C4: "x", C5: "x" });
  const host = await start([
    ...changed(EXAMPLE, { C3: "on request" }),
    [],
    ...closed,
    [],
    ...changed(EXAMPLE, { D2: { error: "#DIV/0!" } }),
  ]);
  const calls = [
    [TABLE],
    [at("A8:F13")],
    [at("A15:F20")],
    [at("A8:F13"), "quick"],
    [at("A8:F13"), null, null, null, "yes"],
    [
      [
        [1, "a"],
        [3, 4],
      ],
      null,
      [[1, 1]],
      [[1, 1]],
    ],
  ];
  const errors = await results(host, ...calls.map((args) => ["MATRIXMIN", ...args]));
  expect(errors.map(({ error, message }) => `${error} ${message.slice(0, 46)}`)).toEqual([
    '#VALUE! C3 (A2 → B2) holds "on request". Enter a cost,',
    "#N/A B2 needs 7, but no source with supply can reac",
    "#VALUE! D16 (A1 → B3) holds the error #DIV/0!. Mend it",
    '#VALUE! "quick" is not a method. Use one of: matrix-mi',
    "#VALUE! The maximize argument must be TRUE or FALSE.",
    "#VALUE! Row 1, column 2 (Source 1 → Destination 2) hol",
  ]);
});

test("a start method with limits is refused by name", async () => {
  const [result] = await results(await start(changed(EXAMPLE, { H1: 5 })), [
    "MATRIXMIN",
    TABLE,
    "vogel",
    null,
    null,
    null,
    at("H1:K4"),
  ]);
  expect(result.message).toBe(
    "Vogel is a start method and cannot take Route limits into account. Ask for the optimum.",
  );
});

test("a result too large to spill is refused, while its total is given", async () => {
  const host = await start(textbookRows(largeProblem(1000, 1001)).with(0, []));
  const args = [at("B2:ALN1001"), null, at("ALO2:ALO1001"), at("B1002:ALN1002")];
  const [matrix, total] = await results(host, ["MATRIXMIN", ...args], ["MATRIXMIN.TOTAL", ...args]);
  expect(matrix).toEqual({ error: "#VALUE!", message: m.refusal.tooLargeToSpill(1_001_000) });
  expect(total[0][0]).toBeGreaterThan(0);
});
