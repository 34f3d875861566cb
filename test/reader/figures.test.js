// Figures that would make the total wrong if they were dropped, counted twice or taken in another unit.
import { below, cells, changed } from "../support/cells.js";
import { COMPANY, CUSTOMERS, MATRIX, PLANTS, ROUTES, STAGES } from "../support/company.js";
import { complaintAbout, read } from "../support/sheets.js";

const withColumn = (rows, ...column) => rows.map((row, k) => [...row, column[k]]);
const costsHeaded = (heading) => ({ ...COMPANY, Routes: changed(ROUTES, { C1: heading }) });
/** The reading after each answer to the question. */
function answered(book, question, options) {
  const { text, answers } = complaintAbout(book, options);
  expect(text).toMatch(question);
  return answers.map((answer) => read(book, { ...options, answer }).ranges);
}

describe("a production cost counts once", () => {
  test.each(["Production and shipping cost", "Cost incl. production", "Profit per unit"])("beside %s", (heading) => {
    const { ranges, remarks } = read(costsHeaded(heading), { maximize: true });
    expect(ranges["unit-cost"]).toBeUndefined();
    const again = read(costsHeaded(heading), { maximize: true, answer: remarks[0].answers[0] });
    expect(again.ranges["unit-cost"]).toBe("Plants!D2:D3");
  });

  test("it is still taken off a revenue", () => {
    expect(read(costsHeaded("Revenue"), { maximize: true }).ranges["unit-cost"]).toBe("Plants!D2:D3");
  });

  test("beside a total, it is added only if it is no part of it", () => {
    const withTotal = (part) =>
      ROUTES.map(([from, to, freight, toll], k) => {
        const made = from === "Bremen" ? 10 : 2;
        return k === 0
          ? [from, to, "Freight", "Toll", "Production cost", "Total cost"]
          : [from, to, freight, toll, made, freight + toll + part * made];
      });
    const [inside, apart] = [1, 0].map((part) => read({ ...COMPANY, Routes: withTotal(part) }).ranges);
    expect([inside.cost, inside["unit-cost"]]).toEqual(["Routes!F2:F7", undefined]);
    expect(apart).toMatchObject({ cost: "Routes!F2:F7", "unit-cost": "Routes!E2:E7" });
  });

  test.each(["Production and shipping costs", "Production and distribution planning"])(
    "it is added under the title %s",
    (title) => {
      const table = withColumn(withColumn(changed(MATRIX, { A1: null }), "Supply", 50, 40), "Production cost", 10, 2);
      expect(read([[title], ...table, ["Demand", 30, 30, 20]]).ranges["unit-cost"]).toBe("F3:F4");
    },
  );

  test.each(["Landed cost", "Production and shipping costs", "Gross margin"])("beside %s, we ask", (heading) => {
    const readings = answered(costsHeaded(heading), /may already be part/, { maximize: false });
    expect(readings.map((ranges) => ranges["unit-cost"])).toEqual([undefined, "Plants!D2:D3"]);
  });
});

describe("money at places and on routes is not dropped", () => {
  const plantsWith = (heading) => ({ ...COMPANY, Plants: changed(PLANTS, { D1: heading }) });

  test.each([
    ["Mfg cost", "unit-cost"],
    ["Cost to produce", "unit-cost"],
    ["Preis ab Werk", "unit-cost"],
    ["Cost to open", "fixed-cost"],
    ["Fixkosten p.a.", "fixed-cost"],
    ["Fixed cost if open", "fixed-cost"],
  ])("%s is a %s", (heading, role) => {
    expect(read(plantsWith(heading)).ranges[role]).toBe("Plants!D2:D3");
  });

  test.each(["Operating cost", "Energy cost", "Annual lease", "Miete"])("%s is a question", (heading) => {
    expect(answered(plantsWith(heading), /does not say how/).slice(0, 2)).toMatchObject([
      { "unit-cost": "Plants!D2:D3" },
      { "fixed-cost": "Plants!D2:D3" },
    ]);
  });

  test.each(["Freight cost 2025", "Cost last year", "Average cost", "Shadow price"])("%s is not", (heading) => {
    expect(read(plantsWith(heading)).unused).toContain(heading);
  });

  test.each(["Fuel", "Loading cost", "Rail cost"])("%s beside the freight is a question", (heading) => {
    const readings = answered({ ...COMPANY, Routes: changed(ROUTES, { D1: heading }) }, heading);
    expect(readings.map(({ cost }) => cost)).toEqual(
      expect.arrayContaining(["Routes!C2:C7", "Routes!C2:C7 Routes!D2:D7"]),
    );
  });

  test("fuel in litres is no money", () => {
    expect(read({ ...COMPANY, Routes: changed(ROUTES, { D1: "Fuel (l)" }) }).unused).toContain("Fuel (l)");
  });

  test("a customer's handling cost is left out with a warning", () => {
    const { texts } = read({ ...COMPANY, Customers: changed(CUSTOMERS, { B1: "Handling cost" }) });
    expect(texts).toEqual([expect.stringMatching(/"Handling cost".*not used/)]);
  });
});

describe("a rule that cannot be kept is a question", () => {
  const withSetting = (...setting) => ({ ...COMPANY, Routes: below(1, MATRIX, [setting]) });
  const withRoutes = (...column) => ({ ...COMPANY, Routes: withColumn(ROUTES, ...column) });
  const distances = changed(MATRIX, { A1: "Miles" });
  const allowed = cells("Allowed|Lille|Metz|Gent \n Bremen|1|0|1 \n Kassel|1|1|1");

  test.each(
    [
      ...["Max per route", "Common arc capacity", "Number of plants", "Fixed cost per plant"].map((label) => [
        label,
        withSetting(label, 1),
      ]),
      ["Allowed", { ...COMPANY, Routes: below(1, MATRIX, allowed) }],
      ["Fuel surcharge %", withRoutes("Fuel surcharge %", 5, 5, 5, 9, 9, 9)],
      ["Min capacity", { ...COMPANY, Plants: changed(PLANTS, { D1: "Min capacity" }) }],
      ["Selling price", { ...COMPANY, Customers: changed(CUSTOMERS, { B1: "Selling price" }) }, { maximize: true }],
      ["Truck size", { ...COMPANY, Routes: below(1, distances, cells("Cost per mile|2 \n Truck size|20")) }],
    ].map(([heading, book, options]) => ({ heading, book, options })),
  )("$heading", ({ heading, book, options }) => {
    expect(answered(book, `"${heading}"`, options)).toMatchObject([{ supply: "Plants!C2:C3" }]);
  });

  test.each(["Min", "Minimum cost", "Total fixed cost of plants"])("%s, under a table, is only a result", (label) => {
    expect(read(withSetting(label, 340)).ranges.cost).toBe("Routes!B2:D3");
  });
});

describe("units", () => {
  const headed = ([cost, supply, demand, other = "Note"]) => ({
    Routes: changed(ROUTES, { C1: cost }),
    Plants: changed(PLANTS, { C1: supply, D1: other }),
    Customers: changed(CUSTOMERS, { C1: demand }),
  });
  const ranges = { cost: "Routes!C2:C7", supply: "Plants!C2:C3", demand: "Customers!C2:C4" };

  test.each([
    [["Cost", "Capacity (t)", "Demand (kg)"]],
    [["Fracht (€/100 kg)", "Kapazität (t)", "Bedarf"]],
    [["Cost", "Capacity per day", "Weekly demand"]],
    [["Cost", "Capacity", "Monthly demand", "Annual fixed cost"]],
    [["Cost", "Capacity", "Demand", "Fixed cost ($000)"]],
    [["Kosten", "Kapazität", "Bedarf", "Fixkosten (T€)"]],
  ])("%j are a question", (headings) => {
    expect(answered(headed(headings), /different units/)).toMatchObject([ranges]);
  });

  test.each([
    [["Cost per ton", "Capacity (t/yr)", "Annual demand (tonnes)"]],
    [["Cost", "Capacity (1000s)", "Demand (1000s)", "Fixed cost ($1000s)"]],
    [["Cost per 1000 units", "Capacity", "Demand", "Fixed cost"]],
  ])("%j agree", (headings) => {
    expect(read(headed(headings)).ranges).toMatchObject(ranges);
  });

  test("kilometres are not added to a production cost", () => {
    expect(answered(costsHeaded("Distance (km)"), /Add a rate per km/)).toMatchObject([ranges]);
  });

  test("a rate may be in cents", () => {
    const book = { ...costsHeaded("Distance (km)"), Parameter: [["Cent pro km", 2]] };
    expect(read(book).ranges.rate).toBe("Parameter!B1");
  });
});

test("each stage takes the rate on its own sheet", () => {
  const rated = (rows, rate) => below(1, changed(rows, { A1: "km" }), [["Rate per km", rate]]);
  const { cost } = read({ ...STAGES, Inbound: rated(STAGES.Inbound, 10), Outbound: rated(STAGES.Outbound, 100) });
  expect(cost.toSorted((a, b) => a - b)).toEqual([10, 20, 40, 50, 200, 300, 300, 400, 600, 800]);
});

describe("totals are no margins", () => {
  test("the Grand Total of a pivot table of averages", () => {
    const Routes = cells(`
      Row Labels  | Lille | Metz | Gent | Grand Total
      Bremen      | 4     | 6    | 9    | 6.33
      Kassel      | 7     | 5    | 3    | 5
      Grand Total | 5.5   | 5.5  | 6    | 5.67
    `);
    expect(read({ ...COMPANY, Routes })).toMatchObject({ supply: [50, 40], demand: [30, 30, 20] });
  });

  test("the total supply and demand right under a table", () => {
    const checks = cells("Demand|30|30|20 \n Total supply|90 \n Total demand|80");
    const { ranges } = read([...withColumn(MATRIX, "Supply", 50, 40), ...checks]);
    expect(ranges).toEqual({ cost: "B2:D3", supply: "E2:E3", demand: "B4:D4" });
  });
});

test("margins that are all text are a fault, and make no assignment", () => {
  const rows = [...withColumn(MATRIX, "Supply", "50 t", "40 t"), ["Demand", "30 t", "30 t", "20 t"]];
  expect(complaintAbout(rows).text).toMatch(/^(E2|B4) \(\w+\) holds "[35]0 t"/);
});

test.each(["Fuel depot", "Freight hub", "Toll warehouse"])("%s, in a matrix's last row, is a place", (name) => {
  const book = { Routes: changed(MATRIX, { A3: name }), Plants: changed(PLANTS, { A2: name }), Customers: CUSTOMERS };
  expect(read(book)).toMatchObject({ sources: ["Bremen", name], supply: [50, 40] });
});

test.each([
  ["Cap", "limit"],
  ["Max allowed", "limit"],
  ["Committed volume", "minimum"],
  ["Mindestabnahme", "minimum"],
])("%s is a route's %s", (heading, role) => {
  expect(read({ ...COMPANY, Routes: changed(ROUTES, { D1: heading }) }).ranges[role]).toBe("Routes!D2:D7");
});

test("one fixed cost on every route of a list is the plants' or the routes'", () => {
  const book = { ...COMPANY, Routes: withColumn(ROUTES, "Fixed cost", ...Array(6).fill(20)) };
  expect(answered(book, /"Fixed cost"/).slice(0, 2)).toMatchObject([
    { "fixed-cost": "Routes!E2:E7" },
    { charge: "Routes!E2:E7" },
  ]);
});

test("a list of forbidden routes is asked about, by its title or by its sheet's name", () => {
  const list = cells("From|To \n Bremen|Metz");
  for (const more of [
    { Notes: [["Forbidden routes"], ...list] },
    { "Gesperrte Strecken": list },
    { Notes: [["Closed lanes:", "Bremen → Metz"]] },
  ])
    expect(answered({ ...COMPANY, ...more }, /must not be used/)).toEqual([read(COMPANY).ranges]);
  expect(read({ ...COMPANY, Notes: [["Closed routes"], ["none"]] }).ranges).toEqual(read(COMPANY).ranges);
});

test("the minimum of all routes is a result, and no rule", () => {
  expect(read({ ...COMPANY, Routes: below(1, ROUTES, [["Minimum of all routes", 3]]) }).ranges).toEqual(
    read(COMPANY).ranges,
  );
});

test("two rates on one sheet can go to one stage each", () => {
  const [inbound, outbound] = [STAGES.Inbound, STAGES.Outbound].map((rows) => changed(rows, { A1: "Distance (km)" }));
  const rates = [
    ["Inbound rate per km", 10],
    ["Outbound rate per km", 100],
  ];
  const book = { Routes: below(2, inbound, outbound, rates), Plants: STAGES.Plants, Customers: CUSTOMERS };
  const costsAfter = (answer) => read(book, { answer }).cost.toSorted((a, b) => a - b);
  const [first, second] = complaintAbout(book).answers.map(costsAfter);
  expect(first).toEqual([10, 20, 40, 50, 200, 300, 300, 400, 600, 800]);
  expect(second).toEqual([20, 30, 30, 40, 60, 80, 100, 200, 400, 500]);
});

test("a cost of the sources that stands with the supply, beyond a spacer column, is their unit cost", () => {
  const rows = cells(`
    Fracht €/t   | Aalen | Ulm | | Abbaukosten €/t | Vorrat (t)
    Erbach       | 4.2   | 2.5 | | 3               | 900
    Laupheim     | 5     | 3.9 | | 2.1             | 700
    |
    Bestellt (t) | 600   | 500
  `);
  expect(read(rows).ranges).toEqual({
    cost: "B2:C3",
    supply: "F2:F3",
    demand: "B5:C5",
    "unit-cost": "E2:E3",
  });
});
