// Each rule, in the forms that workbooks give it. Without any, the company's transport costs 340.
import { below, beside, cells, changed, flip } from "../support/cells.js";
import { MATRIX, ROUTES, STAGES } from "../support/company.js";
import { outcomeOf, totalOf } from "../support/plans.js";
import { complaintAbout, read } from "../support/sheets.js";

const withColumn = (rows, ...column) => rows.map((row, k) => [...row, column[k] ?? null]);
const Routes = ROUTES.map((row) => row.slice(0, 3));
const Plants = cells("Plant|Supply \n Bremen|50 \n Kassel|40");
const Large = cells("Plant|Supply \n Bremen|90 \n Kassel|90");
const Customers = cells("Customer|Demand \n Lille|30 \n Metz|30 \n Gent|20");
const BASE = { Routes, Plants, Customers };
const TABLE = cells("|Lille|Metz|Gent|Supply \n Bremen|4|6|9|90 \n Kassel|7|5|3|90 \n Demand|30|30|20");
const [BREMEN_ALONE, KASSEL_ALONE, BOTH] = [480, 420, 330];
const KM = ["km", 100, 200, 300, 400, 350, 50];
const TRUCKS = changed(Routes, { C1: "Cost per truck" });

test.each([
  ["a closed site", { ...BASE, Plants: withColumn(Large, "Status", null, "Closed") }, BREMEN_ALONE],
  ["Active with yes and no", { ...BASE, Plants: withColumn(Large, "Active", "No", "Yes") }, KASSEL_ALONE],
  ["Active with 1 and 0", { ...BASE, Plants: withColumn(Large, "Aktiv", 0, 1) }, KASSEL_ALONE],
  [
    "a status between figures",
    { ...BASE, Plants: cells("Plant|Supply|Status|Fixed cost \n Bremen|90|Include|200 \n Kassel|90|Consider|500") },
    BREMEN_ALONE + 200,
  ],
  [
    "a site that is forced open pays",
    { ...BASE, Plants: cells("Plant|Status|Supply|Fixed cost \n Bremen|Open|90|200 \n Kassel|Open|90|500") },
    BOTH + 700,
  ],
  [
    "a table of statuses alone",
    { ...BASE, Plants: Large, Sites: cells("Site|Status \n Kassel|Exclude") },
    BREMEN_ALONE,
  ],
  ["a status beside a matrix", withColumn(TABLE, "Status", "Closed", "Open"), KASSEL_ALONE],
  [
    "a customer that is left out",
    { ...BASE, Plants: Large, Customers: withColumn(Customers, "Status", "Exclude") },
    BOTH - 120,
  ],
  ["a closed route", { ...BASE, Plants: Large, Routes: withColumn(Routes, "Status", "gesperrt") }, BOTH + 90],
  [
    "a list of closed routes alone",
    { Sheet1: TABLE, Closures: cells("From|To|Status \n Bremen|Lille|Closed") },
    BOTH + 90,
  ],
  ["a closed hub", { ...STAGES, Depots: cells("Depot|Throughput|Status \n Ulm|90|\n Linz|90|Closed") }, 550],
  ["a count under a matrix", below(1, TABLE, [["Max sites", 1]]), KASSEL_ALONE],
  ["a count in German", below(1, [["Anzahl Standorte", 1]], TABLE), KASSEL_ALONE],
  ["a count across", { Sheet1: TABLE, Rules: cells("Max number of plants|Year \n 1|2026") }, KASSEL_ALONE],
  ["a count by a flag", TABLE, KASSEL_ALONE, { given: { sites: 1 } }],
  ["a flag before a cell", below(1, TABLE, [["Max sites", 1]]), BOTH, { given: { "max-sites": 2 } }],
  ["a count of what is listed", below(1, TABLE, [["Number of plants", 2]]), BOTH],
  ["a fixed cost of 0 counts", below(1, withColumn(TABLE, "Fixed cost", 0, null), [["Max sites", 0]]), KASSEL_ALONE],
  ["a minimum if open", withColumn(TABLE, "Min if open", 45, null), BOTH + 15],
  ["a penalty", { ...BASE, Plants: Large, Customers: withColumn(Customers, "Shortage cost", null, 2) }, BOTH - 90],
  ["a penalty for all", below(1, TABLE, [["Penalty", 4]]), 300],
  ["a penalty down a transposed table", flip([...TABLE, ["Fehlmengenkosten", null, 2, null]]), BOTH - 90],
  ["Vogel's penalties are no rule", [...withColumn(TABLE, "Penalty", 2, 2), ["Penalty", 3, 1, 6]], BOTH],
  [
    "a longest distance",
    { ...BASE, Plants: Large, Routes: withColumn(Routes, ...KM), Rules: [["Max distance (km)", 300]] },
    BOTH + 30,
  ],
  [
    "a longest distance for one customer",
    { Plants: Large, Routes: withColumn(Routes, ...KM), Customers: withColumn(Customers, "Max distance", null, 200) },
    BOTH + 30,
  ],
  [
    "distances in a matrix of their own",
    below(1, TABLE, cells("km|Lille|Metz|Gent \n Bremen|100|200|300 \n Kassel|400|350|50"), [
      ["Höchstentfernung", 300],
    ]),
    BOTH + 30,
  ],
  [
    "carriers",
    {
      ...BASE,
      Plants: Large,
      Routes: [
        ...withColumn(withColumn(Routes, "Carrier", ...Array(6).fill("Blue")), "Max"),
        ["Bremen", "Lille", 1, "Red", 10],
      ],
    },
    BOTH - 30,
  ],
  [
    "a rate for each mode",
    {
      Plants: Large,
      Customers: cells("Customer|Demand \n Lille|30"),
      Routes: cells("From|To|Mode|km|Max \n Bremen|Lille|Road|10| \n Bremen|Lille|Rail|20|10 \n Kassel|Lille|Road|30|"),
      Modes: cells("Mode|Rate per km \n Road|1 \n Rail|0.25"),
    },
    250,
  ],
  [
    "limits for one mode in another table",
    {
      Plants: Large,
      Customers: cells("Customer|Demand \n Lille|30"),
      Routes: cells("From|To|Mode|Cost \n Bremen|Lille|Road|10 \n Bremen|Lille|Rail|5 \n Kassel|Lille|Road|30"),
      Limits: cells("From|To|Mode|Max \n Bremen|Lille|Rail|10"),
    },
    250,
  ],
  [
    "nothing or at least this",
    below(1, changed(TABLE, { E3: 40 }), cells("Min if used|Lille|Metz|Gent \n Bremen||15| \n Kassel|||")),
    345,
  ],
  ["whole trucks", { ...BASE, Plants: Large, Routes: TRUCKS, Rules: [["Truck size", 20]] }, 21],
  ["whole trucks from a matrix", below(1, changed(TABLE, { A1: "Cost per truck" }), [["Ladekapazität", 20]]), 21],
  ["whole trucks by a flag", { ...BASE, Plants: Large, Routes: TRUCKS }, 21, { given: { "truck-size": 20 } }],
  [
    "a cost for a truck and one for a unit",
    {
      ...BASE,
      Plants: Large,
      Routes: withColumn(Routes, "Cost per truck", ...Array(6).fill(100)),
      Rules: [["Truck size", 30]],
    },
    BOTH + 300,
  ],
  ["one cost for all trucks", below(1, TABLE, cells("Cost per truck|100 \n Truck size|30")), BOTH + 300],
  ["a truck size alone is unused", below(1, TABLE, [["Truck size", 7]]), BOTH],
  ["without a size, a unit is a truckload", { ...BASE, Plants: Large, Routes: TRUCKS }, BOTH],
  [
    "one source each, through hubs",
    { ...STAGES, Depots: cells("Depot|Throughput \n Ulm|60 \n Linz|40") },
    400,
    { singleSource: true },
  ],
])("%s", async (_, book, total, ...options) => {
  expect(await totalOf(book, ...options)).toBe(total);
});

test("a status or a longest distance leaves a plain table its start methods", async () => {
  expect((await outcomeOf(withColumn(TABLE, "Status", "Closed"))).offers).toEqual({ working: true, prices: true });
});

test.each([
  [
    "an unknown status",
    withColumn(TABLE, "Status", "Open", "Planned"),
    /^F3 \(Kassel\) holds "Planned", which is no status/,
  ],
  [
    "a truck size of 0",
    { ...BASE, Routes: withColumn(TRUCKS, "Truck size", 9, 9, 0, 9, 9, 9) },
    /Routes!D4 \(Bremen → Gent\) holds 0/,
  ],
  ["half a site", below(1, TABLE, [["Max sites", 1.5]]), /^B6 .* holds 1.5. Enter a whole number/],
  [
    "a longest distance without distances",
    below(1, changed(TABLE, { A1: "Cost" }), [["Max distance", 300]]),
    /"Max distance" \(B6\) needs the distance/,
  ],
  [
    "a route without its distance",
    { ...BASE, Routes: withColumn(Routes, ...KM.with(2, null)), Rules: [["Max distance", 300]] },
    /no figure for Bremen → Metz \(Routes!A3:B3\)/,
  ],
  [
    "a misspelt closed site",
    { ...BASE, Sites: cells("Site|Status \n Bremen|Open \n Kasel|Closed") },
    /Sites!A3.*Did you mean "Kassel"/,
  ],
  [
    "one limit for two modes",
    {
      ...BASE,
      Routes: [...withColumn(Routes, "Mode", ...Array(6).fill("Road")), ["Bremen", "Lille", 1, "Rail"]],
      Limits: cells("From|To|Max \n Bremen|Lille|5 \n Kassel|Gent|5"),
    },
    /Limits!C2 has one figure for Bremen → Lille, which has several modes/,
  ],
  [
    "a unit cost that only repeats the truck's",
    { ...BASE, Routes: withColumn(Routes, "Cost per truck", 80, 120, 180, 140, 100, 60), Rules: [["Truck size", 20]] },
    /"Freight".* is just "Cost per truck"/,
  ],
  ["a holding cost without periods", withColumn(TABLE, "Storage cost", 1, 2), /"Storage cost".*no periods/],
  ["a penalty at the sources", withColumn(TABLE, "Penalty", 1, 2), /"Penalty".*would change the plan/],
  [
    "a capacity for each mode",
    {
      ...BASE,
      Routes: [...withColumn(Routes, "Mode", ...Array(6).fill("Road")), ["Bremen", "Lille", 1, "Rail"]],
      Modes: cells("Mode|Capacity \n Road|90 \n Rail|5"),
    },
    /"Capacity" \(Modes.*would change the plan/,
  ],
])("%s is named", (_, book, text) => {
  expect(complaintAbout(book).text).toMatch(text);
});

test("two rows for one route may differ in a column that the user calls the mode", async () => {
  const book = {
    ...BASE,
    Plants: Large,
    Routes: [...withColumn(Routes, "Service", ...Array(6).fill("Slow")), ["Bremen", "Lille", 1, "Fast"]],
  };
  const { answers } = complaintAbout(book);
  expect(answers.map(({ label }) => label)).toEqual(['Use "Service" (Routes!D2:D8) as the mode']);
  expect(await totalOf(book, { answer: answers[0] })).toBe(BOTH - 90);
});

test.each([
  [
    below(1, changed(TABLE, { E2: 50, E3: 40 }), [["Max sites", 1]]),
    "With at most 1 site, 50 can be supplied, but 80 are needed.",
  ],
  [
    below(1, withColumn(changed(TABLE, { E2: 50, E3: 40 }), "Min if open", 1, 1), [["Number of sites", 1]]),
    "With exactly 1 site, 50 can be supplied, but 80 are needed.",
  ],
  [
    below(1, withColumn(TABLE, "Status", "Open", "Open"), [["Max sites", 1]]),
    "Bremen and Kassel must be open, but only 1 site may be.",
  ],
  [below(1, TABLE, [["Number of sites", 3]]), "3 sites must be open, but only 2 can be."],
  [below(1, TABLE, [["Min if used", 25]]), "With the minimums of used routes, 60 can be supplied, but 80 are needed."],
  [
    { ...BASE, Routes: withColumn(Routes, ...KM), Rules: [["Max distance", 150]] },
    /^Metz needs 30, but no source.*closes 4 routes/,
  ],
])("where no plan exists, the rule is named (%#)", async (book, text) => {
  const { status, findings } = await outcomeOf(book);
  expect([status, findings.map((one) => one.text).join(" ")]).toEqual(["infeasible", expect.stringMatching(text)]);
});

test("a table without rules has none of their figures", () => {
  const { problem } = read(beside(1, MATRIX, Plants, Customers));
  expect(Object.keys({ ...problem.atPlaces, ...problem.onRoutes, ...problem.settings, ...problem.keyed })).toEqual([
    "supply",
    "demand",
    "cost",
  ]);
});
