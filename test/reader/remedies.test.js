// What is missing is a question, and one of its answers gives the problem that was meant.
import { below, beside, cells, changed } from "../support/cells.js";
import { COMPANY, CUSTOMERS, MATRIX, ROUTES } from "../support/company.js";
import { factsOf } from "../support/facts.js";
import { complaintAbout, read } from "../support/sheets.js";

const Plants = cells("Plant|Supply \n Bremen|50 \n Kassel|40");
const Customers = cells("Customer|Demand \n Lille|30 \n Metz|30 \n Gent|20");
const BOOK = { Matrix: MATRIX, Plants, Customers };
const LISTS = { Routes: ROUTES, Plants, Customers };
const factsIn = (book, options) => factsOf(read(book, options).problem);

test.each([
  ["no supply", { ...BOOK, Plants: [] }, /no limit/, { ...BOOK, Plants: changed(Plants, { B2: "∞", B3: "∞" }) }],
  ["other names", { ...BOOK, Plants: changed(Plants, { A2: "W-01", A3: "W-02" }) }, /same order/, BOOK],
  [
    "a blank",
    { ...BOOK, Plants: changed(Plants, { B3: null }) },
    /is 0/,
    { ...BOOK, Plants: changed(Plants, { B3: 0 }) },
  ],
  ["demand below 0", { ...BOOK, Customers: changed(Customers, { B2: -30, B3: -30, B4: -20 }) }, /below 0/, BOOK],
  ["a misspelt name", { ...LISTS, Routes: changed(ROUTES, { A2: "Bermen" }) }, /Bremen/, LISTS],
  [
    "-1 for no limit",
    { ...LISTS, Routes: changed(ROUTES, { D1: "Limit", D2: -1 }) },
    /−1/,
    { ...LISTS, Routes: changed(ROUTES, { D1: "Limit", D2: null }) },
  ],
])("%s", (_, book, label, meant) => {
  const { answers } = complaintAbout(book);
  const answer = answers.find((one) => label.test(one.label));
  expect(answer.summary).toMatch(/^2 sources, \d destinations, supply/);
  expect(factsIn(book, { answer })).toEqual(factsIn(meant));
});

test("a misspelt name and a second demand that differs are findings", () => {
  const copies = below(1, MATRIX, Plants, Customers, changed(Customers, { B4: 21 }));
  expect(
    [{ ...LISTS, Routes: changed(ROUTES, { A2: "Bermen" }) }, copies].map((book) => complaintAbout(book)),
  ).toMatchObject([
    { finding: "near-name", area: { sheet: "Routes", top: 1, left: 0 } },
    { finding: "copies-differ", text: expect.stringMatching(/20 for Gent.*21/) },
  ]);
  expect(read(COMPANY).remarks.filter(({ finding }) => finding)).toEqual([]);
});

test("a row under the costs is a copy of the demand, whatever its heading", () => {
  const table = cells("Cost|Lille|Metz|Gent|Supply \n Bremen|4|6|9|50 \n Kassel|7|5|3|40 \n Allotted supply|30|30|21");
  const { finding, answers } = complaintAbout(below(1, table, Customers));
  expect([finding, ...answers.map((answer) => read(below(1, table, Customers), { answer }).demand[2])]).toEqual([
    "copies-differ",
    20,
    21,
  ]);
});

test("two copies of one problem are no question", () => {
  const table = cells("|Lille|Metz|Supply \n Bremen|4|6|50 \n Kassel|7|5|40 \n Demand|30|30");
  expect(factsIn(below(2, table, table))).toEqual(factsIn(table));
});

test("tables that each have their margins may be the stages of one network", () => {
  const book = {
    In: cells("Cost|Ulm|Linz|Supply \n Bremen|2|5|50 \n Kassel|4|1|40 \n Demand|5|10"),
    Out: cells("Cost|Lille|Metz|Supply \n Ulm|3|4|7 \n Linz|8|2|9 \n Demand|30|30"),
  };
  const answer = complaintAbout(book).answers.at(-1);
  expect(read(book, { answer, hubs: true }).ranges.cost).toMatch(/In!B2:C3.*Out!B2:C3|Out!B2:C3.*In!B2:C3/);
});

test("the chosen sheet is not left without a question", () => {
  const book = { ...COMPANY, Notes: cells("Customer|Visits \n Lille|3 \n Metz|1 \n Gent|2") };
  const { text, answers } = complaintAbout(book, { home: "Notes" });
  expect(text).toMatch(/This sheet holds no problem.*Routes!C2:C7/);
  expect(factsIn(book, { home: "Notes", answer: answers[0] })).toEqual(factsIn(COMPANY));
});

test("a plant is closed in a last column that is mostly blank, and a word for a last demand is named", () => {
  const plants = cells("Plant|Supply|Status|Note \n Bremen|90 \n Kassel|40|Closed");
  expect(Object.keys(factsIn({ ...LISTS, Plants: plants })).join()).not.toMatch(/Kassel/);
  expect(complaintAbout({ ...LISTS, Customers: changed(CUSTOMERS, { C4: "ca. 5" }) }).text).toMatch(
    /^Customers!C4 \(Metz\) holds "ca. 5"/,
  );
});

test("a heading of two lines counts beside a matrix too", () => {
  const works = cells("Works||Capacity|Production \n |||cost \n Bremen||50|10 \n Kassel||40|2");
  const book = beside(1, below(0, [["Week 1"]], MATRIX, [["Demand", 30, 30, 20]]), works);
  expect(read(book)).toMatchObject({ supply: [50, 40], "unit-cost": [10, 2, 0, 0, 0] });
});

test("in a worked tableau each route has two cells, and the last row is a place", () => {
  const tableau = cells(
    "Try 1|Lille||Metz|| \n Bremen|30|4|20|6|50 \n Ulm|0|2|5|9|5 \n Kassel|0|7|40|5|40 \n \n |30||65",
  );
  expect(read(tableau)).toMatchObject({ cost: [4, 6, 2, 9, 7, 5], supply: [50, 5, 40], demand: [30, 65] });
});

describe("a tidy table", () => {
  const NUMBERED = {
    Routes: cells("From|To|Cost \n 1|7|4 \n 1|8|6 \n 2|7|7 \n 2|8|5"),
    Plants: cells("Plant|Supply|Score \n 1|50|2 \n 2|40|1"),
    Customers: cells("Customer|Demand \n 7|30 \n 8|35"),
  };
  const MATRICES = cells("Plant|7|8 \n 1|4|6 \n 2|7|5");
  const swapped = (rows) => rows.map(([a, b]) => [b, a]);

  test.each([
    ["under a title", { ...NUMBERED, Routes: [["Routes"], ...NUMBERED.Routes] }],
    ["with a total", { ...NUMBERED, Plants: [...NUMBERED.Plants, ["Total", 90]] }],
    ["with a blank row", { ...NUMBERED, Customers: NUMBERED.Customers.toSpliced(2, 0, []) }],
    ["over a matrix with numbers for names", below(1, NUMBERED.Customers, NUMBERED.Plants, MATRICES)],
    ["with its figures next to a matrix", beside(1, MATRICES, swapped(NUMBERED.Plants), NUMBERED.Customers)],
  ])("is read %s", (_, book) => {
    expect(factsIn(book)).toEqual(factsIn(NUMBERED));
  });

  test("goes on after a blank row, even with a name that it has had", () => {
    const book = { ...LISTS, Customers: [...Customers, [], ["Lille", 5]] };
    expect(complaintAbout(book).text).toMatch(/^Lille stands in both/);
    expect(read(book, { addUp: true }).demand).toEqual([35, 30, 20]);
  });

  test("goes on after a blank row with routes that have no cost", () => {
    const Routes = ROUTES.toSpliced(1, 2).concat([[], ["Bremen", "Ulm"], ["Kassel", "Ulm"]], ROUTES.slice(1, 3));
    const { cost } = read({ Routes, Plants, Customers: [...Customers, ["Ulm", 0]] });
    expect(cost.filter(Number.isFinite).sort()).toEqual([3, 4, 5, 6, 7, 9]);
  });

  test("of limits is not passed over for a misspelt name", () => {
    const { remarks } = read({ ...LISTS, Limits: cells("From|To|Max \n Bermen|Lille|20") });
    expect(remarks).toMatchObject([{ warning: true, area: { sheet: "Limits" } }]);
    expect(complaintAbout({ ...LISTS, Sites: cells("Plant|Status \n Bermen|Closed") }).finding).toBe("near-name");
  });

  test("has no product called Total", () => {
    const orders = cells(
      "Customer|Product|Demand \n Lille|Sand|1 \n Lille|Lime|2 \n Lille|Total|3 \n Metz|Sand|4 \n Gent|Lime|5",
    );
    expect(read({ ...LISTS, Customers: orders }).problem.products).toEqual(["Sand", "Lime"]);
  });

  test.each([
    ["an x under Blocked", { C1: "Blocked", C2: "x" }, /"Blocked".*may close/],
    ["a 1 under Inactive", { C1: "Inactive", C2: 1, C3: 0 }, /"Inactive".*may close/],
    ["two units", { C1: "Unit", C2: "kg", C3: "t" }, /more than one unit/],
    ["a supply in thousands", { B1: "Supply (000 t)" }, /different units/],
  ])("is asked about with %s", (_, changes, text) => {
    const book = { ...LISTS, Plants: changed(Plants, changes), Customers: changed(Customers, { B1: "Demand (t)" }) };
    expect(complaintAbout(book).text).toMatch(text);
  });
});
