// Costs from two lists of places.
import { below, beside, cells, changed, EXAMPLE } from "../support/cells.js";
import { COMPANY, PRODUCTION_COST, TRANSPORT_COST } from "../support/company.js";
import { rowsOf } from "../support/content.js";
import { outcomeOf, totalOf } from "../support/plans.js";
import { complaintAbout, read } from "../support/sheets.js";

function haversine([a, b], [c, d]) {
  const [sin, cos] = [Math.sin, Math.cos].map((f) => (degrees) => f((degrees * Math.PI) / 180));
  return 2 * 6371 * Math.asin(Math.sqrt(sin((c - a) / 2) ** 2 + cos(a) * cos(c) * sin((d - b) / 2) ** 2));
}
const [HAMBURG, MUNICH, KIEL, ULM] = [
  [53.55, 10],
  [48.15, 11.5],
  [54.3, 10.1],
  [48.4, 9.95],
];
const Plants = [
  ["Plant", "Latitude", "Longitude", "Supply"],
  ["Hamburg", ...HAMBURG, 50],
  ["Munich", ...MUNICH, 50],
];
const Customers = [
  ["Customer", "Latitude", "Longitude", "Demand"],
  ["Kiel", ...KIEL, 30],
  ["Ulm", ...ULM, 20],
];
const BOOK = { Plants, Customers };
const KM = 30 * haversine(HAMBURG, KIEL) + 20 * haversine(MUNICH, ULM);
const plants = (changes) => ({ Customers, Plants: changed(Plants, changes) });
const without = (rows) => rows.map(([name, , , figure]) => [name, figure]);

test.each([
  ["two sheets", BOOK, KM],
  ["two lists side by side", beside(1, Plants, Customers), KM],
  ["a rate and a detour factor", below(1, cells("Rate per km|0.08 \n Detour factor|1.25"), Plants, Customers), KM / 10],
  ["flags", BOOK, KM / 10, { given: { rate: 0.08, detour: 1.25 } }],
  ["another problem on another sheet", { ...BOOK, Other: EXAMPLE }, KM, { home: "Plants" }],
  [
    "another problem in lists",
    { ...BOOK, R: COMPANY.Routes, P: COMPANY.Plants, C: COMPANY.Customers },
    KM,
    { home: "Plants" },
  ],
  ["a rate per mile", { ...BOOK, Rules: [["Rate per mile", 2]] }, (2 * KM) / 1.609344],
  ["a rate for each plant", plants({ E1: "Rate per km", E2: 2, E3: 2 }), 2 * KM],
  ["Breite and Länge", plants({ B1: "Breite", C1: "Länge" }), KM],
  [
    "customers of one name, with codes",
    {
      Plants,
      Customers: [
        ["ID", "Name", ...Customers[0].slice(1)],
        ["C1", "Mart", ...KIEL, 30],
        ["C2", "Mart", ...ULM, 20],
      ],
    },
    KM,
  ],
  ["decimal commas", plants({ B2: "53,55", B3: "48,15", C3: "11,5" }), KM],
  ["three decimals as text", plants({ B2: "53.550", B3: "48.150" }), KM],
  ["degrees and minutes", plants({ B2: "53°33′N", C2: "10°0′E", B3: `48° 9' 0" N`, C3: "11°30′O" }), KM],
  [
    "one table of all places",
    [
      ["Place", "Lat", "Lon", "Supply", "Demand"],
      ...Plants.slice(1),
      ...Customers.slice(1).map(([name, a, b, demand]) => [name, a, b, null, demand]),
    ],
    KM,
  ],
  [
    "the sheet that the look-up writes",
    {
      Plants: without(Plants),
      Customers: without(Customers),
      Places: [
        ["Place", "Matched town", "Country", "Latitude", "Longitude", "Note", null, "Towns: GeoNames, CC BY 4.0"],
        ["Ulm", "Ulm", "Germany", ...ULM, "Please check"],
        ["Munich", "München", "Germany", ...MUNICH],
        ["Hamburg", "Hamburg", "Germany", ...HAMBURG],
        ["Kiel", "Kiel", "Germany", ...KIEL],
      ],
    },
    KM,
  ],
  ["X and Y", beside(1, cells("Plant|X|Y|Supply \n A|0|0|9 \n B|-9|0|9"), cells("Shop|X|Y|Demand \n C|3|4|2")), 10],
])("%s", async (_, book, total, ...[options]) => expect(await totalOf(book, options)).toBeCloseTo(total, 6));

test("south and west are negative", () => {
  const { problem } = read(plants({ B2: "33°52′S", C2: "70°30′W" }));
  expect(problem.onRoutes.cost[0]).toBeCloseTo(haversine([-33 - 52 / 60, -70.5], KIEL), 6);
});

test("the plan says that its distances are straight lines, and has a map", async () => {
  const { sheet, map } = await outcomeOf(BOOK);
  expect(rowsOf(sheet).join()).toMatch(/straight lines/);
  expect(map).toBeDefined();
});

test.each([
  ["a latitude past 90", { B3: 139.7, C3: 35.7 }, /Plants!B3 \(Munich\).*139\.7.*swapped/],
  ["a longitude past 180", { C2: 200 }, /Plants!C2 \(Hamburg\)/],
  ["a place at 0, 0", { B3: 0, C3: 0 }, /Plants!B3 \(Munich\).*0, 0/],
  ["an eastern latitude", { B2: "10°E", C2: "53°N" }, /Plants!B2 \(Hamburg\).*swapped/],
  ["one coordinate missing", { C2: null }, /Plants!C2/],
  ["both missing", { B2: null, C2: null }, /Hamburg/],
  ["text", { B2: "near the port" }, /Plants!B2/],
])("%s is named", (_, changes, message) => expect(complaintAbout(plants(changes)).text).toMatch(message));

test("beside a table of costs, coordinates only draw the map, and a bad one only warns", async () => {
  const Places = cells("Place|Lat|Lon \n Bremen|53|9 \n Kassel|51|9 \n Lille|50|3 \n Metz|49|6 \n Gent|151|4");
  const { total, map } = await outcomeOf({ ...COMPANY, Places });
  expect(total).toBe(TRANSPORT_COST + PRODUCTION_COST);
  expect(map).toBeDefined();
  expect(read({ ...COMPANY, Places }).remarks.find(({ text }) => text.includes("Places!B6")).warning).toBe(true);
});

test("destinations called X and Y are no coordinates", async () => {
  expect(await totalOf(cells("|X|Y|Supply \n A|4|6|10 \n B|7|5|10 \n Demand|10|10"))).toBe(90);
  expect(await totalOf(cells("Plant|X|Y|Z|Supply \n A|4|6|1|10 \n B|7|5|1|11 \n Demand|10|10|1"))).toBe(91);
});

test("a further table of customers without coordinates is not dropped", () =>
  expect(complaintAbout({ ...BOOK, South: cells("Customer|Demand \n Linz|5") }).text).toMatch(
    /South!A2 \(Linz\) has no coordinates/,
  ));

test("places without costs or coordinates are told of both", () =>
  expect(complaintAbout({ Plants: without(Plants), Customers: without(Customers) }).text).toMatch(/costs.*latitude/));

test("sites without a supply are told that it may be unlimited", () =>
  expect(complaintAbout({ Customers, Sites: changed(Plants, { D1: "Fixed cost" }) }).text).toMatch(
    /Supply.*unlimited/,
  ));

test("a bare list of routes is not passed over in silence", () =>
  expect(read({ ...BOOK, Lanes: cells("From|To \n Hamburg|Ulm") }).texts.join()).toMatch(/Lanes!A1 are not used/));

test("a cost for each truck and km is a question, not a rate that is left out", () =>
  expect(complaintAbout({ ...BOOK, Rules: cells("Cost per truck km|1.5 \n Truck size|24") }).text).toMatch(
    /Truck size/,
  ));
