// Readings that are saved, or written by hand.
import { readFileSync } from "node:fs";
import { parseReading, printReading } from "../../src/reader/reading/format.ts";
import { forSaving } from "../../src/reader/stated/stated.ts";
import { below, beside, cells, changed, EXAMPLE } from "../support/cells.js";
import { COMPANY, CUSTOMERS, ROUTES, STAGES } from "../support/company.js";
import { companyOf, workbookOf } from "../support/exports.js";
import { factsOf } from "../support/facts.js";
import { complaintAbout, inputOf, m, read } from "../support/sheets.js";

const stated = (...fields) => parseReading(JSON.stringify({ version: 1, fields }), m);
/** Through its file. */
const saved = (book, options) =>
  parseReading(printReading(forSaving(inputOf(book, options), read(book, options).reading, m)), m);
const factsIn = (book, options) => factsOf(read(book, options).problem);

test("what version 1 says gives the same problem", () => {
  const reading = parseReading(readFileSync("test/reader/reading-version-1.json", "utf8"), m);
  const book = {
    Routes: cells(`From|To|Freight|Most
      Bremen|Lille|4|-1 \n Bremen|Metz|6|25 \n Bremen|Gent|9|-1 \n Sum||19
      Kasel|Lille|7|-1 \n Kassel|Metz|5|-1 \n Kassel|Gent|3|-1`),
    Toll: [[500, 0, 0], [0, "1.500", null], [], ["Lille", "Metz", "Gent"]],
    Plants: cells("Plant|Supply|Blocked \n Bremen|50|no \n Kassel||no"),
    Orders: cells("Customer|Order \n Lille|10 \n Metz|30 \n Lille|20 \n Gent| \n Metz|5"),
  };
  expect(read(book, { reading })).toMatchObject({
    sources: ["Bremen", "Kassel"],
    cost: [4.5, 6, 9, 7, 6.5, 3],
    limit: [Infinity, 25, Infinity, Infinity, Infinity, Infinity],
    supply: [50, Infinity],
    demand: [30, 35, 0],
  });
  expect(parseReading(printReading(reading), m)).toEqual(reading);
});

test("a saved reading gives the problem that it was saved from", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const { book } = workbookOf(companyOf(seed));
    expect([seed, factsIn(book, { reading: saved(book) })]).toEqual([seed, factsIn(book)]);
  }
});

test("no heading counts, and what is left out is listed", () => {
  const book = { ...COMPANY, Routes: changed(ROUTES, { C1: "Demand", D1: "Max" }) };
  const { cost, limit, unused } = read(book, {
    reading: stated(
      { role: "cost", range: "Routes!C2:C7", from: "Routes!A2:A7", to: "Routes!B2:B7" },
      { role: "supply", value: "unlimited" },
      { role: "demand", range: "Customers!C2:C4", place: "Customers!A2:A4" },
    ),
  });
  expect([cost, limit]).toEqual([[4, 6, 9, 7, 5, 3], undefined]);
  expect(unused).toEqual(expect.arrayContaining(["Max", "Capacity"]));
});

test("numbered places are told apart by a prefix, and figures without names by their position", () => {
  const named = (prefix, along = "rows") => ({ along, prefix });
  const { sources, destinations, demand } = read(cells("5|2|1|9 \n 6|3|8|1"), {
    reading: stated(
      { role: "cost", range: "Sheet1!C1:D2", from: named("Mill"), to: named("Shop", "columns") },
      { role: "supply", range: "Sheet1!A1:A2", place: named("Mill") },
      { role: "demand", range: "Sheet1!B1:B2", place: named("Shop"), times: 2 },
    ),
  });
  expect([sources, destinations, demand]).toEqual([
    ["Mill 1", "Mill 2"],
    ["Shop 1", "Shop 2"],
    [4, 6],
  ]);
});

describe("next week's workbook is a question, whose first answer reads it rightly", () => {
  const withTotal = (rows) => [...rows, ["Total", null, rows.slice(1).reduce((sum, row) => sum + row[2], 0)]];
  const ULM = { Routes: [...ROUTES, ["Kassel", "Ulm", 2, 1]], Customers: [...CUSTOMERS, ["Ulm", 5, 10]] };
  const inserted = (rows, at, ...values) => rows.map((row, k) => row.toSpliced(at, 0, values[k] ?? k));
  const BARE = changed(EXAMPLE, { F1: null, A6: null, F6: null });
  const MONTHS = cells("Customer|Demand Jan|Demand Feb|Demand Mar \n Lille|1|2|3 \n Metz|4|5|6 \n Gent|7|8|9");
  const TOTALLED = { ...COMPANY, Customers: withTotal(CUSTOMERS) };

  test.each([
    ["more rows", COMPANY, { ...COMPANY, ...ULM }, /goes on in Routes!C8/],
    ["more rows over a total", TOTALLED, { ...COMPANY, ...ULM, Customers: withTotal(ULM.Customers) }, /goes on/],
    ["fewer rows over a total", { ...COMPANY, ...ULM, Customers: withTotal(ULM.Customers) }, TOTALLED, /is a total/],
    [
      "more rows after a blank one",
      COMPANY,
      { ...COMPANY, Routes: [...ROUTES, [], ULM.Routes.at(-1)], Customers: ULM.Customers },
      /Routes!C9/,
    ],
    ["a matrix with a row less", EXAMPLE, EXAMPLE.toSpliced(4, 1), /"Demand"/],
    ["a matrix without headings", BARE, BARE.toSpliced(5, 0, ["A5", 1, 2, 3, 4, 5]), /no name or heading/],
    [
      "a further month",
      { ...COMPANY, Customers: MONTHS.map((row) => row.slice(0, 3)) },
      { ...COMPANY, Customers: MONTHS },
      /Customers!D2/,
    ],
    ["a new column", COMPANY, { ...COMPANY, Routes: inserted(ROUTES, 2, "Days") }, /"Freight" at Routes!C2:C7/],
    ["a new first column", COMPANY, { ...COMPANY, Routes: inserted(ROUTES, 0, "Gate") }, /"Freight"/],
    ["a title", COMPANY, { ...COMPANY, Routes: below(1, [["Week 2"]], ROUTES) }, /"Freight"/],
    ["a matrix with another row", EXAMPLE, EXAMPLE.toSpliced(5, 0, ["A5", 1, 2, 3, 4, 5]), /"Demand"/],
    ["a matrix with another column", EXAMPLE, inserted(EXAMPLE, 5, "B5"), /"Supply"/],
    ["a matrix that has moved", EXAMPLE, below(1, [["Week 2"]], beside(0, [[null]], EXAMPLE)), /"Supply"/],
  ])("%s", (_, before, now, text) => {
    const reading = saved(before);
    const { answers, ...complaint } = complaintAbout(now, { reading });
    expect(complaint.text).toMatch(text);
    expect(factsIn(now, { reading, answer: answers[0] })).toEqual(factsIn(now));
  });
});

test("other figures, and fewer rows, need no question", () => {
  const now = { ...COMPANY, Routes: changed(ROUTES, { C2: 40 }).slice(0, -1) };
  expect(factsIn(now, { reading: saved(COMPANY) })).toEqual(factsIn(now));
});

test("a status that closed nothing when the reading was saved still counts", () => {
  const active = (word) => ({ ...COMPANY, Plants: changed(COMPANY.Plants, { E1: "Active", E2: word, E3: "Yes" }) });
  expect(read(active("Yes")).problem.atPlaces.status).toBeUndefined();
  expect(factsIn(active("No"), { reading: saved(active("Yes")) })).toEqual(factsIn(active("No")));
  expect(factsIn(active("No"))).not.toEqual(factsIn(COMPANY));
});

test("a reading of part of a table stays one", () => {
  const options = { picked: { cost: "B2:C3", supply: "F2:F3", demand: "B6:C6" } };
  expect(read(EXAMPLE, { reading: saved(EXAMPLE, options) }).cost).toEqual([4, 6, 8, 1]);
});

test("a bad cell has its remedies in a stated reading too", () => {
  const [reading, now] = [saved(STAGES), { ...STAGES, Customers: changed(CUSTOMERS, { C2: null }) }];
  const { text, answers } = complaintAbout(now, { reading });
  expect(text).toMatch(/^Customers!C2 \(Gent\) is empty/);
  expect(factsIn(now, { reading, answer: answers[0] })).toEqual(
    factsIn({ ...STAGES, Customers: changed(CUSTOMERS, { C2: 0 }) }),
  );
});

test.each([
  ["{", /not valid JSON/],
  ['{"version":2,"fields":[]}', /version 2/],
  ['{"version":1,"fields":[{"role":"price","value":1}]}', /fields\[0\]\.role cannot be "price"/],
  ['{"version":1,"fields":[{"role":"cost","rnage":"A1"}]}', /"fields\[0\]\.rnage" is not known/],
  ['{"version":1,"fields":[{"role":"cost"}]}', /either a range or a value/],
  ['{"version":1,"fields":[{"role":"cost","range":"A1:"}]}', /range cannot be "A1:"/],
])("%s is refused", (json, text) => {
  expect(() => parseReading(json, m)).toThrow(text);
});
