// Where the evidence does not decide, the reader asks, and every answer that it offers works.
import { headingOf } from "../../src/roles/heading.ts";
import { cells, changed } from "../support/cells.js";
import { COMPANY, CUSTOMERS, MATRIX, ROUTES, STAGES } from "../support/company.js";
import { complaintAbout, read } from "../support/sheets.js";

const withColumn = (rows, ...column) => rows.map((row, k) => [...row, column[k % column.length]]);
const routesWith = (...column) => ({ ...COMPANY, Routes: withColumn(ROUTES, ...column) });

test.each([
  [
    "two demand columns",
    { ...COMPANY, Customers: withColumn(changed(CUSTOMERS, { C1: "Demand 2025" }), "Demand 2026", 21, 31, 32) },
    /"Demand 2025".*"Demand 2026"/,
    ["Customers!C2:C4", "Customers!D2:D4", "Customers!C2:C4 Customers!D2:D4"].map((demand) => ({ demand })),
  ],
  [
    "parts without a total",
    routesWith("Toll", 1, 1, 2, 0, 1, 2),
    /parts of one cost/,
    [{ cost: "Routes!C2:C7 Routes!E2:E7" }, { cost: "Routes!C2:C7" }],
  ],
  [
    "mixed currencies",
    routesWith("Currency", "EUR", "EUR", "CHF", "EUR", "EUR", "EUR"),
    /"Currency".*EUR.*CHF/,
    [{ cost: "Routes!C2:C7" }],
  ],
  [
    "profits",
    { ...COMPANY, Routes: changed(ROUTES, { C1: "Profit" }) },
    /profits/,
    [{ cost: "Routes!C2:C7" }, { cost: "Routes!C2:C7" }],
  ],
  ["a product", routesWith("Product", "Sand", "Sand", "Sand", "Lime", "Lime", "Lime"), /Sand and Lime/, [{}]],
  [
    "a period",
    routesWith("Month", "Jan", "Jan", "Jan", "Feb", "Feb", "Feb"),
    /"Month".*periods/,
    [{}, { period: "Routes!E2:E7" }],
  ],
  ["a status", routesWith("Status", "open", "open", "pending", "open", "open", "open"), /"pending"/, [{}]],
  [
    "a column that may be a status",
    routesWith("Allowed", "Y", "N", "Y", "Y", "Y", "Y"),
    /"Allowed"/,
    [{ status: "Routes!E2:E7" }, {}],
  ],
  [
    "a first stage without a supply",
    { ...STAGES, Plants: [] },
    /Inbound!B2:C3.*no supply/,
    [{ cost: "Inbound!B2:C3 Outbound!B2:D3" }, { cost: "Outbound!B2:D3", supply: "Depots!B2:B3" }],
  ],
])("%s", (_, book, question, readings) => {
  const { text, answers } = complaintAbout(book);
  expect(text).toMatch(question);
  expect(answers.map((answer) => read(book, { answer }).ranges)).toMatchObject(readings);
});

test("a column that is the same in every row, or unknown, is no question, and is named", () => {
  for (const column of [
    ["Product", ...Array(6).fill("Sand")],
    ["Wobble", 3, 1, 4, 1, 5, 9],
  ])
    expect(read(routesWith(...column)).unused).toContain(column[0]);
});

test("no message advises deleting a route that differs in its product", () => {
  const Routes = cells("From|To|Product|Cost \n Bremen|Lille|Sand|4 \n Bremen|Lille|Lime|5 \n Kassel|Lille|Sand|7");
  const { text, answers = [] } = complaintAbout({ ...COMPANY, Routes, Customers: cells("Customer|Demand \n Lille|5") });
  expect(text).toMatch(/which product/);
  expect(text).not.toMatch(/delete|remove/i);
  expect(answers).toEqual([]);
});

test("a named matrix is an assignment only where nothing has figures for its places", () => {
  expect(read({ ...COMPANY, Routes: MATRIX }).supply).toEqual([50, 40]);
  expect(read(MATRIX)).toMatchObject({ supply: [1, 1], demand: [1, 1, 1] });
});

test.each([
  ["Max transit days", "measure"],
  ["Cost center", "code"],
  ["Kostenstelle", "code"],
  ["Safety stock", "measure"],
  ["Freight (€/t)", "cost"],
  ["demand_qty", "demand"],
  ["MaxSupply", "supply"],
  ["Herstellkosten", "unit-cost"],
  ["EUR per km", "rate"],
])("the heading %s says %s", (text, term) => {
  expect(headingOf(text)?.term).toBe(term);
});
