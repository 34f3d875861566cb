// Problems that are spread over several tables and sheets. Each test asserts where every role was found.
import { below, beside, cells, changed, flip } from "../support/cells.js";
import { COMPANY, CUSTOMERS, MATRIX, PLANTS, ROUTES, STAGES } from "../support/company.js";
import { read } from "../support/sheets.js";

const PLACES = { Plants: cells("Plant|Supply \n Bremen|50 \n Kassel|40"), Customers: CUSTOMERS };
const NAMES = { sources: ["Bremen", "Kassel"], destinations: ["Lille", "Metz", "Gent"] };
const FIGURES = { ...NAMES, supply: [50, 40], demand: [30, 30, 20], cost: [4, 6, 9, 7, 5, 3] };
const withPlaces = (rows, options) => read({ Sheet1: rows, ...PLACES }, { home: "Sheet1", ...options });

test.each(["Routes", "Plants", "Customers", undefined])("three sheets are one problem, starting from %s", (home) => {
  const reading = read(COMPANY, { home });
  expect(reading).toMatchObject({ ...FIGURES, "unit-cost": [10, 2, 0, 0, 0], texts: [] });
  expect(reading.ranges).toEqual({
    cost: "Routes!C2:C7",
    supply: "Plants!C2:C3",
    demand: "Customers!C2:C4",
    "unit-cost": "Plants!D2:D3",
  });
  expect(reading.unused.toSorted()).toEqual(["Cost center", "Max transit days", "Min order"]);
});

test("any field can be given another role, or none", () => {
  const reading = read(COMPANY, { picked: { limit: "Routes!D2:D7", nothing: "Plants!D2:D3" } });
  expect(reading.limit).toEqual([2, 3, 1, 2, 1, 4]);
  expect(reading["unit-cost"]).toBeUndefined();
  expect(reading.unused).toContain("Production cost");
});

describe("costs", () => {
  const distances = changed(MATRIX, { A1: "Distance (km)" });

  test("distances are multiplied by one rate", () => {
    const reading = withPlaces(below(1, distances, [["Rate per km", 0.5]]));
    expect(reading.ranges).toMatchObject({ distance: "B2:D3", rate: "B5" });
    expect(reading.cost).toEqual([2, 3, 4.5, 3.5, 2.5, 1.5]);
  });

  test("or by each source's rate", () => {
    const Plants = cells("Plant|Supply|€ per km \n Kassel|40|3 \n Bremen|50|2");
    const reading = read({ Sheet1: distances, ...PLACES, Plants });
    expect(reading.ranges).toMatchObject({ distance: "B2:D3", rate: "Plants!C2:C3" });
    expect(reading.cost).toEqual([8, 12, 18, 21, 15, 9]);
  });

  test("parts count once, in their total", () => {
    const rows = ROUTES.map(([from, to, freight, toll], k) =>
      k === 0 ? [from, to, "Freight", "Toll", "Total"] : [from, to, freight, toll, freight + toll],
    );
    expect(withPlaces(rows)).toMatchObject({
      ranges: { cost: "E2:E7" },
      cost: [6, 9, 10, 9, 6, 7],
      unused: expect.arrayContaining(["Freight", "Toll"]),
    });
  });

  test("a production cost beside a matrix is no destination", () => {
    const rows = cells(`
             | Lille | Metz | Gent | Production cost | Supply
      Bremen | 4     | 6    | 9    | 10              | 50
      Kassel | 7     | 5    | 3    | 2               | 40
      Demand | 30    | 30   | 20
    `);
    expect(read(rows)).toMatchObject({ ...FIGURES, ranges: { cost: "B2:D3", "unit-cost": "E2:E3", supply: "F2:F3" } });
    expect(read(flip(rows))).toMatchObject({ ...FIGURES, ranges: { cost: "B2:C4", "unit-cost": "B5:C5" } });
  });
});

describe("stages", () => {
  const ranges = {
    supply: "Plants!B2:B3",
    demand: "Customers!C2:C4",
    throughput: "Depots!B2:B3",
    "unit-cost": "Depots!C2:C3",
  };
  const asList = ([[, ...ends], ...rows]) => [
    ["From", "To", "Cost"],
    ...rows.flatMap(([from, ...costs]) => costs.map((cost, k) => [from, ends[k], cost])),
  ];
  function expectNetwork({ problem, throughput, supply, demand }) {
    const at = (figures, names) => names.map((name) => figures[problem.places.indexOf(name)]);
    expect(problem.onRoutes.cost.toSorted()).toEqual(Float64Array.of(1, 2, 2, 3, 3, 4, 4, 5, 6, 8));
    expect(at(supply, ["Bremen", "Kassel", "Ulm", "Linz"])).toEqual([50, 40, 0, 0]);
    expect(at(throughput, ["Ulm", "Linz"])).toEqual([60, 30]);
    expect(at(demand, NAMES.destinations)).toEqual(FIGURES.demand);
  }

  test.each(["Inbound", "Outbound"])("two matrices chain by their names, starting from %s", (home) => {
    const reading = read(STAGES, { home });
    expect(reading.ranges).toMatchObject(ranges);
    expect(reading.ranges.cost.split(" ").toSorted()).toEqual(["Inbound!B2:C3", "Outbound!B2:D3"]);
    expectNetwork(reading);
  });

  test("so do two lists, and matrices that run the other way", () => {
    expectNetwork(read({ ...STAGES, Inbound: asList(STAGES.Inbound), Outbound: asList(STAGES.Outbound) }));
    expectNetwork(read({ ...STAGES, Inbound: flip(STAGES.Inbound), Outbound: flip(STAGES.Outbound) }));
  });

  test("a blank corner does not make the last plant and the last depot margins", () => {
    const Inbound = cells("Freight|Ulm|Graz|Linz \n Bremen|2|3|5 \n Passau|6|6|6 \n Kassel|4|1|");
    const Outbound = [...STAGES.Outbound, ["Graz", 5, 5, 5]];
    const book = { ...STAGES, Inbound, Outbound, Depots: [...STAGES.Depots, ["Graz", 9, 9]] };
    const reading = read({ ...book, Plants: [...STAGES.Plants, ["Passau", 7]] }, { home: "Outbound" });
    expect(reading.ranges.cost).toContain("Inbound!B2:D4");
    expect(reading.ranges.supply).toBe("Plants!B2:B4");
  });

  test("one signed column holds both supply and demand", () => {
    const nodes = cells(
      "Node|Net supply \n Bremen|50 \n Kassel|30 \n Ulm|0 \n Linz|0 \n Lille|-30 \n Metz|-30 \n Gent|-20",
    );
    const reading = read(beside(1, [...asList(STAGES.Inbound), ...asList(STAGES.Outbound).slice(1)], nodes));
    expect(reading.ranges).toEqual({ cost: "C2:C11", "net-supply": "F2:F8" });
    expect(reading.problem.places).toEqual(["Bremen", "Kassel", "Ulm", "Linz", "Lille", "Metz", "Gent"]);
    expect([reading.supply, reading.demand]).toEqual([
      [50, 30, 0, 0, 0, 0, 0],
      [0, 0, 0, 0, 30, 30, 20],
    ]);
  });
});

describe("names and values", () => {
  test("numbers are names", () => {
    const rows = cells("From|To|Cost \n 10|501|4 \n 10|502|6 \n 20|501|7 \n 20|502|5");
    const book = {
      Sheet1: rows,
      Plants: cells("Plant|Supply \n 20|40 \n 10|50"),
      Customers: cells("Customer|Demand \n 502|35 \n 501|30"),
    };
    expect(read(book)).toMatchObject({ sources: ["10", "20"], destinations: ["501", "502"], demand: [30, 35] });
  });

  test.each([" → ", " - ", " to ", "->", "/"])("both ends stand in one cell, joined by '%s'", (joint) => {
    const rows = ROUTES.map(([from, to, cost], k) => [k === 0 ? "Route" : from + joint + to, cost]);
    expect(withPlaces(rows)).toMatchObject({ ...FIGURES, ranges: { cost: "B2:B7" } });
  });

  test("names that differ by accents are one place, and we say so", () => {
    const reading = withPlaces(changed(MATRIX, { C1: "Métz" }));
    expect(reading).toMatchObject({ destinations: ["Lille", "Métz", "Gent"], demand: FIGURES.demand });
    expect(reading.texts).toEqual([expect.stringContaining('"Metz" = "Métz"')]);
  });

  test("near twins stay two places, with a warning", () => {
    const rows = cells(`
             | Lille | Lille. | Supply
      Bremen | 4     | 6      | 50
      Kassel | 7     | 5      | 40
      Demand | 30    | 30
    `);
    const { destinations, remarks } = read(rows);
    expect(destinations).toEqual(["Lille", "Lille."]);
    expect(remarks).toEqual([expect.objectContaining({ text: expect.stringContaining('"Lille."'), warning: true })]);
  });

  test("a supply may be unlimited, and NA closes a route", () => {
    const book = {
      Sheet1: changed(MATRIX, { C2: "NA" }),
      ...PLACES,
      Plants: changed(PLACES.Plants, { B2: "unlimited" }),
    };
    expect(read(book)).toMatchObject({ supply: [Infinity, 40], cost: [4, Infinity, 9, 7, 5, 3] });
  });

  test("Total Lubricants is a customer, even where its figure is the sum of those above", () => {
    const rename = (rows) => rows.map((row) => row.map((cell) => (cell === "Gent" ? "Total Lubricants" : cell)));
    for (const rows of [changed(ROUTES, { C4: 10 }), changed(MATRIX, { D3: null })]) {
      const { destinations, cost } = read({ ...PLACES, Sheet1: rename(rows), Customers: rename(CUSTOMERS) });
      expect(destinations).toEqual(["Lille", "Metz", "Total Lubricants"]);
      expect(cost[2]).toBeLessThan(Infinity);
    }
  });
});

describe("lists and matrices with more in them", () => {
  const [header, ...body] = ROUTES;
  const [bremen, kassel] = [body.slice(0, 3), body.slice(3)];

  test.each([
    [
      "subtotals",
      [["Bremen Total", null, 19]],
      [
        ["Kassel Total", null, 15],
        ["Grand Total", null, 34],
      ],
    ],
    ["a blank row", [[]], []],
    ["a repeated header", [[], header], []],
    ["a subheading", [[], ["Southern region"]], []],
  ])("a list goes on across %s", (_, between, after) => {
    const reading = withPlaces([header, ...bremen, ...between, ...kassel, ...after]);
    expect(reading).toMatchObject({ ...FIGURES, ranges: { cost: `C2:C${7 + between.length}` } });
  });

  test("a list ends before a plan whose names are numbers", () => {
    const rows = below(
      2,
      cells("From|To|Cost|Supply|Demand \n 10|501|4|50|30 \n 10|502|6|50|35 \n 20|501|7|40|30 \n 20|502|5|40|35"),
      cells("Plan|501|502|Total \n 10|30|0|30 \n 20|0|35|35 \n Total|30|35|65"),
    );
    expect(read(rows)).toMatchObject({ sources: ["10", "20"], ranges: { cost: "C2:C5" } });
  });

  test("sums, averages and codes around a matrix are no places", () => {
    const reading = read(
      cells(`
        Plant   | Region | Lille | Metz | Gent | Average | Supply
        Bremen  | North  | 4     | 6    | 9    | 6.33    | 50
        Kassel  | Middle | 7     | 5    | 3    | 5       | 40
        Min     |        | 4     | 5    | 3
        Demand  |        | 30    | 30   | 20
      `),
    );
    expect(reading).toMatchObject({ ...FIGURES, ranges: { cost: "C2:E3", supply: "G2:G3", demand: "C5:E5" } });
    expect(reading.unused).toEqual(expect.arrayContaining(["Average", "Min"]));
  });

  test("a matrix of limits may be almost empty", () => {
    const limits = cells("Max|Lille|Metz|Gent \n Bremen|25 \n Kassel|||15");
    const reading = withPlaces(beside(2, MATRIX, limits));
    expect(reading.limit).toEqual([25, Infinity, Infinity, Infinity, Infinity, 15]);
  });

  test("in an old model the shipments are no input, and = makes a supply ship in full", () => {
    const model = cells(`
      Shipments | Lille | Metz | Gent | Shipped |    | Supply
      Bremen    | 30    | 10   | 0    | 40      | =  | 50
      Kassel    | 0     | 20   | 20   | 40      | <= | 40
      Received  | 30    | 30   | 20
                | =     | =    | =
      Demand    | 30    | 30   | 20
    `);
    const reading = read(below(2, MATRIX, model));
    expect(reading).toMatchObject({ ...FIGURES, ranges: { cost: "B2:D3", supply: "G7:G8", demand: "B11:D11" } });
    expect(reading.problem.firm).toEqual({ role: "supply", places: [0] });
  });

  test("a sheet with the shipments first, its demands under them and the supplies before the costs", () => {
    const reading = read(
      cells(`
                 |        | Number to ship from plant to warehouse:
        Plants:  | Total  | Lille | Metz | Gent
        Bremen   | 3      | 1     | 1    | 1
        Kassel   | 3      | 1     | 1    | 1
                 |        | ---   | ---  | ---
        Totals:  |        | 2     | 2    | 2
        |
                 | Demands by warehouse | 30 | 30 | 20
        Plants:  | Supply | Shipping costs from plant to warehouse:
        Bremen   | 50     | 4     | 6    | 9
        Kassel   | 40     | 7     | 5    | 3
        |
        Shipping:| 34     | 11    | 11   | 12
      `),
    );
    expect(reading).toMatchObject({ sources: NAMES.sources, supply: FIGURES.supply, demand: FIGURES.demand });
    expect(reading.ranges).toEqual({ cost: "C10:E11", supply: "B10:B11", demand: "C8:E8" });
  });

  test("a table that no name ties to the plan is not touched", () => {
    const Payroll = cells("Name|Capacity|Cost \n Desk|3|120 \n Chair|9|40");
    expect(read({ ...COMPANY, Payroll }).ranges).toEqual(read(COMPANY).ranges);
    expect(read({ ...COMPANY, Plants: beside(1, PLANTS, Payroll) }).ranges).toEqual(read(COMPANY).ranges);
  });
});
