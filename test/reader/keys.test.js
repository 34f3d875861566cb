// Products and periods, as a column of their own and as a column for each.
import { orderPeriods } from "../../src/reader/periods.ts";
import { below, beside, cells, changed, flip } from "../support/cells.js";
import { outcomeOf, totalOf } from "../support/plans.js";
import { complaintAbout, read } from "../support/sheets.js";

const Routes = cells("From|To|Cost \n Bremen|Lille|4 \n Bremen|Metz|6 \n Kassel|Lille|7 \n Kassel|Metz|5");
const Matrix = cells("Cost|Lille|Metz \n Bremen|4|6 \n Kassel|7|5");
const renamed = (rows, names) => rows.map((row) => row.map((cell) => names[cell] ?? cell));

describe("products", () => {
  const Plants = cells("Plant|Product|Supply \n Bremen|Sand|30 \n Bremen|Lime|5 \n Kassel|Sand|5 \n Kassel|Lime|30");
  const Customers = cells("Customer|Product|Demand \n Lille|Sand|10 \n Lille|Lime|10 \n Metz|Sand|15 \n Metz|Lime|5");
  const BOOK = { Routes, Plants, Customers };
  const TOTAL = 40 + 25 + 60 + (20 + 35 + 25);
  const WidePlants = cells("Plant|Supply Sand|Supply Lime \n Bremen|30|5 \n Kassel|5|30");
  const WideCustomers = cells("Customer|Demand Sand|Demand Lime \n Lille|10|10 \n Metz|15|5");
  const bare = { "Supply Sand": "Sand", "Supply Lime": "Lime", "Demand Sand": "Sand", "Demand Lime": "Lime" };
  const twice = (sand, lime) => [
    ["From", "To", "Product", "Cost"],
    ...Routes.slice(1).flatMap(([a, b, cost]) => [
      [a, b, "Sand", sand * cost],
      [a, b, "Lime", lime * cost],
    ]),
  ];

  test.each([
    ["in a column", BOOK],
    ["with a matrix, on one sheet", below(1, Matrix, Plants, Customers)],
    ["side by side", beside(1, Routes, Plants, Customers)],
    [
      "before the places",
      { Routes, Plants: Plants.map(([a, b, c]) => [b, a, c]), Customers: Customers.map(([a, b, c]) => [b, a, c]) },
    ],
    [
      "after the figures",
      { Routes, Plants: Plants.map(([a, b, c]) => [a, c, b]), Customers: Customers.map(([a, b, c]) => [a, c, b]) },
    ],
    [
      "by their numbers",
      {
        Routes,
        ...Object.fromEntries(
          Object.entries({ Plants, Customers }).map(([name, rows]) => [
            name,
            renamed(rows, { Product: "SKU", Sand: 4711, Lime: 4712 }),
          ]),
        ),
      },
    ],
    ["in another letter case", { ...BOOK, Plants: renamed(Plants, { Sand: "SAND ", Product: "Artikel" }) }],
    ["with their own costs", { ...BOOK, Routes: twice(1, 1) }],
    ["a column each in one table", { ...BOOK, Customers: WideCustomers }],
    ["a column each in both", { Routes, Plants: WidePlants, Customers: WideCustomers }],
    [
      "a column each on sheets with telling names",
      { Routes, Supply: renamed(WidePlants, bare), Demand: renamed(WideCustomers, bare) },
    ],
    [
      "a column each under titles",
      below(1, Matrix, [["Supply"], ...renamed(WidePlants, bare)], [["Demand"], ...renamed(WideCustomers, bare)]),
    ],
    [
      "in the margins of a matrix",
      cells(
        "|Lille|Metz|Supply Sand|Supply Lime \n Bremen|4|6|30|5 \n Kassel|7|5|5|30 \n Demand Sand|10|15 \n Demand Lime|10|5",
      ),
    ],
    [
      "in the rows of a matrix",
      cells(
        "Plant|Product|Lille|Metz|Supply \n Bremen|Sand|4|6|30 \n Bremen|Lime|4|6|5 \n Kassel|Sand|7|5|5 \n Kassel|Lime|7|5|30 \n Demand|Sand|10|15 \n Demand|Lime|10|5",
      ),
    ],
    [
      "all in one list",
      twice(1, 1).map((row, k) => [
        ...row,
        ...(k === 0
          ? ["Supply", "Demand"]
          : [Plants, Customers].map(
              (table, end) => table.find(([place, product]) => place === row[end] && product === row[2])[2],
            )),
      ]),
    ],
  ])("%s", async (_, book) => {
    expect([read(book).problem.products.length, await totalOf(book)]).toEqual([2, TOTAL]);
  });

  test.each([
    ["a row", { Routes: twice(1, 2) }],
    [
      "a column",
      { Routes: Routes.map((row, k) => (k === 0 ? ["From", "To", "Cost Sand", "Cost Lime"] : [...row, 2 * row[2]])) },
    ],
    [
      "a matrix",
      {
        Routes: below(
          1,
          changed(Matrix, { A1: "Cost Sand" }),
          cells("Cost Lime|Lille|Metz \n Bremen|8|12 \n Kassel|14|10"),
        ),
      },
    ],
    ["a rate", { Routes: changed(Routes, { C1: "km" }), Rates: cells("Product|Rate per km \n Sand|1 \n Lime|2") }],
  ])("costs with %s for each", async (_, sheets) => {
    expect(await totalOf({ ...BOOK, ...sheets })).toBe(125 + 2 * 80);
  });

  test("a capacity in another table is for all products, and makes no further ones", async () => {
    const book = {
      ...BOOK,
      Plants: Plants.slice(0, 2).concat(Plants.slice(3)),
      Sites: cells("Plant|Capacity \n Bremen|22 \n Kassel|99"),
    };
    expect(await totalOf(book)).toBe(125 + 95);
    expect((await outcomeOf({ ...book, Sites: changed(book.Sites, { B2: 18 }) })).findings[0].text).toMatch(
      /Metz · Sand \(2\)/,
    );
  });

  test("a limit for one product holds beside one for all", async () => {
    const limits = {
      Own: cells("From|To|Product|Max \n Kassel|Metz|Sand|2 \n Kassel|Lille|Sand|9"),
      Shared: cells("From|To|Max \n Bremen|Lille|12 \n Bremen|Metz|99"),
    };
    expect(await totalOf({ ...BOOK, ...limits })).toBe(TOTAL + 3 + 9);
  });

  test("a fixed cost that each product's row repeats is paid once", async () => {
    const withCosts = (...costs) => ({
      ...BOOK,
      Plants: Plants.map((row, k) => [...row, ["Fixed cost", ...costs][k]]),
    });
    expect([await totalOf(withCosts(1, 1, 2, 2)), await totalOf(withCosts(1, 2, 3, 4))]).toEqual([
      TOTAL + 3,
      TOTAL + 10,
    ]);
    expect(read(withCosts(1, 1, 2, 2)).texts.join()).toMatch(/paid once/);
  });

  test("the key columns are listed with what was read", () => {
    expect(read(BOOK)).toMatchObject({ ranges: { product: "Plants!B2:B5 Customers!B2:B5" }, unused: [] });
  });

  test.each([
    [
      "a product that nobody supplies",
      { Customers: changed(Customers, { B5: "Lyme" }) },
      /Customers!B5 asks for "Lyme", which nobody supplies. Did you mean "Lime"/,
    ],
    [
      "a demand without a product",
      { Customers: changed(Customers, { B5: null }) },
      /Customers!B5 does not say which product/,
    ],
    [
      "a product without a rate",
      { Routes: changed(Routes, { C1: "km" }), Rates: cells("Product|Rate per km \n Sand|1 \n Salt|2") },
      /no figure for Bremen → Lille, Lime/,
    ],
    [
      "a row twice",
      { Routes: [...twice(1, 1), ["Kassel", "Metz", "Sand", 1]] },
      /Kassel → Metz is listed twice, in Routes!A8:B8 and Routes!A10:B10/,
    ],
    [
      "a unit cost for a product as a whole",
      { Goods: cells("Product|Production cost \n Sand|1 \n Lime|2") },
      /"Production cost".*would change the plan/,
    ],
  ])("%s is named", (_, sheets, text) => {
    expect(complaintAbout({ ...BOOK, ...sheets }).text).toMatch(text);
  });

  test("low and high are alternatives until the user says otherwise", async () => {
    const cases = {
      "Supply Sand": "Supply low",
      "Supply Lime": "Supply high",
      "Demand Sand": "Demand low",
      "Demand Lime": "Demand high",
    };
    const book = { Routes, Plants: renamed(WidePlants, cases), Customers: renamed(WideCustomers, cases) };
    const answer = complaintAbout(book).answers.find(({ label }) => label === "Each is a product");
    expect(await totalOf(book, { answer })).toBe(TOTAL);
  });
});

describe("periods", () => {
  const Plants = cells("Plant|Supply|Holding cost \n Bremen|20|1 \n Kassel|10|");
  const Customers = cells(
    "Customer|Period|Demand \n Lille|Mar|30 \n Metz|Mar|10 \n Lille|Jan|10 \n Metz|Jan|10 \n Lille|Feb|20 \n Metz|Feb|10",
  );
  const BOOK = { Routes, Plants, Customers };
  /** Ten units wait at Bremen from January to March. */
  const TOTAL = 60 * 4 + 30 * 5 + 20;
  const as = (...names) => ({
    ...BOOK,
    Customers: renamed(Customers, { Jan: names[0], Feb: names[1], Mar: names[2] }),
  });
  const Wide = cells("Customer|Jan|Feb|Mar \n Lille|10|20|30 \n Metz|10|10|10");
  const headed = (...names) => [["Customer", ...names], ...Wide.slice(1)];

  test.each([
    ["months", BOOK],
    ["numbers", as(9, 10, 11)],
    ["months over the turn of the year", as("Nov", "Dez", "Jan")],
    ["weekdays", as("Wednesday", "Thursday", "Friday")],
    ["weeks", as("KW 9", "KW 10", "KW 11")],
    ["dates", as("12/31/26 (a date)", "1/2/27 (a date)", 46390)],
    [
      "a year and a month",
      {
        ...BOOK,
        Customers: Customers.map(([a, month, b], k) => [
          a,
          k === 0 ? "Year" : month === "Jan" ? 2026 : 2027,
          { Period: "Month", Jan: 12, Feb: 1, Mar: 2 }[month],
          b,
        ]),
      },
    ],
    ["a column each", { ...BOOK, Customers: headed("Demand Jan", "Demand Feb", "Demand Mar") }],
    ["a column each on a sheet called Demand", { Routes, Plants, Demand: Wide }],
    [
      "a column each with a total",
      below(1, Matrix, Plants, [
        ["Bedarf"],
        ...headed("Week 1", "Week 2", "Week 3").map((row, k) => [...row, ["Total", 60, 30][k]]),
      ]),
    ],
    ["a row each", below(1, Matrix, Plants, [["Demand"], ...flip(changed(Wide, { A1: "Month" }))])],
    [
      "numbers in one table and months in another",
      {
        Routes,
        Plants: cells(
          "Plant|Month|Supply|Holding cost \n" + [1, 2, 3].map((k) => `Bremen|${k}|20|1 \n Kassel|${k}|10|`).join("\n"),
        ),
        Demand: Wide,
      },
    ],
    [
      "one holding cost for the sources",
      { ...BOOK, Plants: Plants.map((row) => row.slice(0, 2)), Rules: [["Holding cost", 1]] },
    ],
  ])("%s", async (_, book) => {
    expect([read(book).problem.periods.length, await totalOf(book)]).toEqual([3, TOTAL]);
  });

  test("twelve months under no heading but their own are the demand", () => {
    const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
    const demand = [
      ["Customer", ...months],
      ["Lille", ...months.map(() => 5)],
      ["Metz", ...months.map(() => 6)],
    ];
    const book = below(1, Matrix, Plants, demand);
    expect(read(book).problem.periods).toEqual(months);
  });

  test("a plain demand beside its months is the one that counts", () => {
    const book = {
      Routes,
      Plants: Plants.map((row) => row.slice(0, 2)),
      Customers: headed("Demand", "Demand Feb", "Demand Mar"),
    };
    expect(read(book)).toMatchObject({ ranges: { demand: "Customers!B2:B3" }, problem: { periods: undefined } });
  });

  test("one month can be chosen alone", () => {
    const book = {
      Sheet1: headed("Demand Jan", "Demand Feb", "Demand Mar"),
      Routes,
      Plants: Plants.map((row) => row.slice(0, 2)),
    };
    expect(read(book, { picked: { demand: "C2:C3" } }).demand).toEqual([20, 10]);
  });

  test.each([
    ["years", { ...BOOK, Customers: headed("Demand 2025", "Demand 2026", "Demand 2027") }, "Each is a period"],
    [
      "dates",
      { ...BOOK, Customers: changed(as("2026-01-05", "2026-01-06", "2026-01-07").Customers, { B1: "Date" }) },
      /"Date".* as the period/,
    ],
  ])("%s are periods once the user says so", async (_, book, label) => {
    const plain = { ...book, Plants: Plants.map((row) => row.slice(0, 2)) };
    const answer = complaintAbout(plain).answers.find((one) => one.label.match(label));
    expect(await totalOf(book, { answer })).toBe(TOTAL);
  });

  test.each([
    [
      "a period that a table lacks",
      { Plants: cells("Plant|Period|Supply \n Bremen|Jan|30 \n Bremen|Feb|30 \n Kassel|Jan|30") },
      /"Period" \(Plants!B2:B4\) has nothing for the period "Mar", which stands in Customers!B2/,
    ],
    [
      "a stock that could be there once or each time",
      { Plants: changed(Plants, { B1: "Stock" }) },
      /"Stock".*once, at the start, or in each period/,
    ],
    [
      "a delivery day for each customer",
      {
        Plants: Plants.map((row) => row.slice(0, 2)),
        Customers: cells("Customer|Day|Demand \n Lille|Mon|10 \n Metz|Tue|10"),
      },
      /"Day".*only be a note/,
    ],
  ])("%s is named", (_, sheets, text) => {
    expect(complaintAbout({ ...BOOK, ...sheets }).text).toMatch(text);
  });

  test("without a holding cost nothing is carried over, and what is short is named with its period", async () => {
    const { status, findings } = await outcomeOf({ ...BOOK, Plants: Plants.map((row) => row.slice(0, 2)) });
    expect([status, findings[0].text]).toEqual(["optimal", "Demand exceeds supply by 10. Short: Lille · Mar (10)."]);
  });

  test("a route that is closed in one period is named with it", async () => {
    const Closures = cells("From|To|Period|Status \n Bremen|Metz|Jan|Closed \n Kassel|Metz|Jan|Closed");
    expect((await outcomeOf({ ...BOOK, Closures })).findings[0].text).toMatch(/^Jan: Metz needs 10, but no source/);
  });

  test.each([
    ["Q3 2026,Q1 2027,Q4 2026", "Q3 2026,Q4 2026,Q1 2027"],
    ["29-Dec,5-Jan,12-Jan", "29-Dec,5-Jan,12-Jan"],
    ["12-Jan,29-Dec,5-Jan", "29-Dec,5-Jan,12-Jan"],
    ["Dec 28,Jan 25,Feb 22", "Dec 28,Jan 25,Feb 22"],
    ["KW 49,KW 51,KW 2", "KW 49,KW 51,KW 2"],
    ["29.12.,05.01.", "29.12.,05.01."],
    ["Q3,Q4,Q1", "Q3,Q4,Q1"],
    ["Q4,Q1,Q2,Q3", "Q4,Q1,Q2,Q3"],
    ["10,11,12,1,2,3,4,5,6,7,8,9", "10,11,12,1,2,3,4,5,6,7,8,9"],
    ["4,1,2,3", "1,2,3,4"],
    ["5,1,2", "1,2,5"],
    ["Mar-27,Dec-26,Jan-27", "Dec-26,Jan-27,Mar-27"],
    ["1.2.2026,15.1.2026", "15.1.2026,1.2.2026"],
    ["1/3/26,1/1/26,1/2/26", "1/1/26,1/2/26,1/3/26"],
    ["51,52,1,2", "51,52,1,2"],
    ["10,2,1", "1,2,10"],
    ["Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb,Mar", "Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb,Mar"],
    ["Spring,Summer,Autumn", "Spring,Summer,Autumn"],
    ["March,Jan,Januar,3", "Jan,March"],
  ])("%s go in the order %s", (given, expected) => {
    expect(orderPeriods(given.split(",")).names.join()).toBe(expected);
  });
});
