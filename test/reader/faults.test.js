import { a1 } from "../../src/cells/area.ts";
import { readNumber } from "../../src/reader/sheet/text-numbers.ts";
import { cells, changed, EXAMPLE } from "../support/cells.js";
import { complaintAbout, m, read } from "../support/sheets.js";

const THREE_TABLES = cells(
  "|Lille|Gent \n Bremen|1|2 \n Kassel|3|4 \n \n Plant|Supply \n Bremen|5 \n Kassel|6 \n \n Customer|Demand \n Lille|4 \n Gent|7",
);
const LIST = cells(
  "From|To|Cost|Supply|Demand \n Bremen|Lille|1|5|4 \n Bremen|Gent|2|5|7 \n Kassel|Lille|3|6|4 \n Kassel|Gent|4|6|7",
);
const addresses = (parts) => Object.values(parts).join(" ");
const remarks = (rows, options) => read(rows, options).remarks.map(({ text }) => text);

test.each([
  [EXAMPLE, { C3: "on request" }, "C3", 'C3 (A2 → B2) holds "on request". Enter a cost, or x if the route is closed.'],
  [EXAMPLE, { B2: "ask", C2: "ask" }, "B2", 'B2 (A1 → B1) holds "ask".'],
  [EXAMPLE, { B2: "ask", B3: "ask", B4: "ask" }, "B2", 'B2 (A1 → B1) holds "ask".'],
  [EXAMPLE, { E5: true }, "E5", 'holds "TRUE"'],
  [EXAMPLE, { D2: { error: "#N/A" } }, "D2", "D2 (A1 → B3) holds the error #N/A."],
  [EXAMPLE, { A3: { error: "#REF!" } }, "A3", "A3 holds the error #REF!."],
  [EXAMPLE, { F4: -40 }, "F4", "F4 (A3) holds −40, but a supply cannot be negative."],
  [EXAMPLE, { F2: "lots" }, "F2", 'F2 (A1) holds "lots". Enter the supply as a number'],
  [EXAMPLE, { F2: null }, "F2", "F2 (A1) is empty."],
  [EXAMPLE, { E6: null, F6: null }, "E6", "E6 (B4) is empty. Enter the demand"],
  [EXAMPLE, { C6: "-" }, "C6", 'C6 (B2) holds "-".'],
  [EXAMPLE, { F1: null, A6: null, F6: null, C6: null }, "C6", "C6 (B2) is empty."],
  [EXAMPLE, { F2: "1.800" }, "F2", "could be 1.8 or 1800"],
  [EXAMPLE.slice(0, 5), {}, "B2:E5", "have no demand"],
  [EXAMPLE.slice(1, 5).map((row) => row.slice(1, 5)), {}, "A1:D4", "neither names nor supply and demand"],
  [cells("|X|Y|Supply \n P|1|2|3 \n Q|0|4|4 \n Demand|1|6|7"), {}, "B2:C3", "looks like shipments"],
  [
    THREE_TABLES,
    { A7: "Kasel" },
    "A7",
    'A7 holds "Kasel", which matches no place among the costs. Did you mean "Kassel"?',
  ],
  [THREE_TABLES, { A12: "Oslo", B12: 3 }, "A12", "Correct the name, or add its costs."],
  [
    cells("|X|Y|Z \n P|1|2 \n Q|3|4 \n \n |X|Y|Z|Sent|Supply \n P|0|0|0|0|5 \n Q|0|0|0|0|6 \n Demand|1|2|3"),
    {},
    "D5",
    "Correct the name, or add its costs.",
  ],
  [THREE_TABLES, { A12: "lille ", B12: 3 }, "A12", "stands in both A10 and A12"],
  [THREE_TABLES, { A11: null, B11: null }, "C1", "C1 (Gent) has no demand in B10."],
  [THREE_TABLES, { A6: "Ulm", A7: "Rom", A10: "Oslo", A11: "Bern" }, "B6:B7", "match none of those at the costs"],
  [LIST, { A5: "Bremen" }, "A5:B5", "Bremen → Gent is listed twice, in A3:B3 and A5:B5."],
  [LIST, { D3: 9 }, "D3", "D3 gives Bremen a supply of 9, but D2 gives 5."],
  [LIST, { B4: null }, "B4", "B4 is empty."],
  [LIST, { C2: "tbd" }, "C2", 'C2 (Bremen → Lille) holds "tbd".'],
  [LIST, { C4: "tbd" }, "C4", 'C4 (Kassel → Lille) holds "tbd".'],
])("a fault is named by its cell, with the remedy (%#)", (rows, changes, address, text) => {
  const complaint = complaintAbout(changed(rows, changes));
  expect(complaint).toMatchObject({ text: expect.stringContaining(text) });
  expect(a1(complaint.area)).toBe(address);
});

test.each([null, " ", "x", "X", "-", "–", "M", "∞"])("%p closes a route, even a whole line of them", (mark) => {
  expect(
    [...read(changed(EXAMPLE, { B2: mark, B3: mark, B4: mark, B5: mark, E5: mark })).cost].filter(
      (cost) => cost === Infinity,
    ),
  ).toHaveLength(5);
  expect([...read(changed(LIST, { C2: mark, C4: mark })).cost]).toEqual([Infinity, 2, Infinity, 4]);
});

test.each([
  ["1.558,25 €", NaN, 1558.25],
  ["$1,558.25", 1558.25, NaN],
  ["-€ 4,5", NaN, -4.5],
  ["(12)", -12, -12],
  ["1\u00a0200", 1200, 1200],
  ["CHF 1'200.50", 1200.5, NaN],
  ["12,- €", NaN, 12],
  ["0.225", 0.225, NaN],
  ["1,800", 1800, 1.8],
  ["1E+32", 1e32, 1e32],
])("the text %s is read as %d with a point and %d with a comma", (text, point, comma) => {
  expect(readNumber(text)).toEqual({ ".": point, ",": comma });
});

test.each(["1-2", "12 t", "1.2.3", "0x10", "5%", "e5", "1e999"])("the text %s is no number", (text) => {
  expect(readNumber(text)).toBeUndefined();
});

test("other cells, or the user, settle what 1.800 means", () => {
  const supplyWith = (changes, options) => read(changed(EXAMPLE, { F2: "1.800", ...changes }), options).supply[0];
  expect([supplyWith({ B2: "4,50" }), supplyWith({ B2: "4.50" }), supplyWith({}, { decimal: "," })]).toEqual([
    1800, 1.8, 1800,
  ]);
  expect(complaintAbout(changed(EXAMPLE, { F2: "1.800", B2: "4,50", B3: "4.50" })).answers).toHaveLength(2);
});

test("what was assumed or left out is said", () => {
  expect(remarks(changed(EXAMPLE, { F6: 45 }))).toEqual([m.reader.cornerDisagrees("F6", 45, 44, 44)]);
  expect(remarks(changed(EXAMPLE, { F1: "Aanbod" }))).toEqual([m.reader.marginsAssumed("F2:F5", "B6:E6")]);
  expect(read(changed(EXAMPLE, { G1: "Staff", G2: 1, G3: 2, G4: 3, G5: 4, A9: "Rate", B9: 2 })).unused).toEqual([
    "Staff",
    "Rate",
  ]);
  expect(remarks(changed(EXAMPLE, { A3: "A1" }))).toEqual([m.reader.sharedName("A1")]);
});

test("names without margins are an assignment problem, and we say so", () => {
  const table = read(cells("|Lille|Gent|Linz \n Truck 1|1|2|3 \n Truck 2|4|5|"));
  expect([[...table.supply], [...table.demand], table.remarks]).toMatchObject([
    [1, 1],
    [1, 1, 1],
    [{ text: m.reader.assignment }],
  ]);
  expect(read(cells("|1|2|3 \n 1|9|2|7 \n 2|6|4|3 \n 3|5|8|1")).cost).toHaveLength(9);
  expect(read(cells("|Wash|Cook \n Max|1|2 \n Min|4|3")).cost).toHaveLength(4);
});

test.each([
  ["two problems", [...EXAMPLE, [], ...changed(EXAMPLE, { B2: 9 })], ["B2:E5", "B9:E12"]],
  [
    "two unnamed matrices",
    [...THREE_TABLES, [], ...changed(THREE_TABLES, { B2: 9 }).slice(0, 3)],
    ["B2:C3", "B14:C15"],
  ],
  ["two columns of costs", LIST.map((row, k) => [...row, k === 0 ? "Price" : 10 + k]), ["C2:C5", "F2:F5"]],
  ["margins or more places", cells("|Wash|Cook|Mow \n Ann|9||7 \n Bob|6|4|3 \n Cem|5|8|"), ["B2:D4", "B2:C3"]],
])("%s are put as a question, and each answer is then read", (_, rows, choices) => {
  const answers = complaintAbout(rows).answers.slice(0, 2);
  expect(answers.map((answer) => read(rows, { answer }).ranges.cost)).toEqual(choices);
});

test("two columns that both claim to be the supply are put as a question, and the answer is matched by name", () => {
  const rows = changed(THREE_TABLES, { A6: "Kassel", A7: "Bremen", C5: "Stock", C6: 8, C7: 9 });
  expect(complaintAbout(rows).answers.map(({ label }) => label)).toEqual(['"Supply" (B6:B7)', '"Stock" (C6:C7)']);
  expect([...read(rows, { picked: { supply: "C6:C7" } }).supply]).toEqual([9, 8]);
  expect(complaintAbout(changed(EXAMPLE, { G1: "Capacity", G2: 1, G3: 2, G4: 3, G5: 4 })).text).toContain(
    "The supply could be in",
  );
});

test("one cell picks its own table from several", () => {
  expect(addresses(read([...EXAMPLE, [], ...EXAMPLE], { focus: "A9" }).ranges)).toBe("B9:E12 F9:F12 B13:E13");
});

describe("picked ranges", () => {
  test("may take their headings along, and are matched by name where they have names", () => {
    const table = read(changed(THREE_TABLES, { A6: "Kassel", A7: "Bremen" }), {
      picked: { cost: "A1:C3", supply: "B5:B7", demand: "A9:B11" },
    });
    expect([addresses(table.ranges), [...table.supply]]).toEqual(["B2:C3 B6:B7 B10:B11", [6, 5]]);
  });

  test("show by their shapes that the destinations are in the rows", () => {
    const table = read(cells("1|2|7 \n 3|4|8 \n 5|6|"), {
      picked: { cost: "A1:B2", supply: "A3:B3", demand: "C1:C2" },
    });
    expect([[...table.cost], [...table.supply]]).toEqual([
      [1, 3, 2, 4],
      [5, 6],
    ]);
  });

  test("of the wrong size are refused", () => {
    expect(complaintAbout(EXAMPLE, { picked: { supply: "F2:F4" } }).text).toContain("A5 (A4) has no supply in F2:F4");
    expect(complaintAbout(EXAMPLE, { picked: { demand: "J1:J3" } }).text).toContain(
      "J1:J3 has 3 cells, but the costs need a demand for 4 places",
    );
    expect(complaintAbout(EXAMPLE, { picked: { limit: "H1:J3" } }).text).toContain("Choose 4 rows by 4 columns");
  });

  test("that stop short of the table's end get a warning", () => {
    expect(remarks(EXAMPLE, { picked: { cost: "B2:E5" } })).toEqual([]);
    expect(remarks(cells("|X|Y \n P|1|2 \n Q|3|4 \n R|5|6"), { picked: { cost: "B2:C3" } })).toContain(
      m.reader.goesOn("B4:C4", "B2:C3"),
    );
  });
});

describe("constraints are found in the sheet", () => {
  test.each(["Fixed cost", "Fixkosten"])("a %s column is neither costs nor supply, wherever it stands", (heading) => {
    for (const at of [1, 5, 6]) {
      const table = read(EXAMPLE.map((row, k) => row.toSpliced(at, 0, k === 0 ? heading : k < 5 ? 100 * k : null)));
      expect([table.cost.length, [...table.supply], [...table["fixed-cost"].slice(0, 4)]]).toEqual([
        16,
        [10, 8, 14, 12],
        [100, 200, 300, 400],
      ]);
    }
    expect([...read(changed(THREE_TABLES, { C5: heading, C6: 8, C7: 9 }))["fixed-cost"].slice(0, 2)]).toEqual([8, 9]);
  });

  test("titled matrices are matched by name, however empty they are", () => {
    const table = read([
      ...THREE_TABLES,
      [],
      ...cells("Max|Gent|Lille \n Kassel||3 \n Bremen \n \n Mindestmengen \n Bremen||1 \n Kassel"),
    ]);
    expect([[...table.limit], [...table.minimum]]).toEqual([
      [Infinity, Infinity, 3, Infinity],
      [0, 1, 0, 0],
    ]);
  });

  test("a titled matrix that fits no names is not passed over in silence", () => {
    expect(remarks([...EXAMPLE, [], ...cells("Limits|U|V \n P|1|2 \n Q|3|4")])).toContain(
      m.reader.notApplied('"Limits" (B9:C10)'),
    );
  });

  test("a list's Max and Min columns may have blanks", () => {
    const table = read(changed(LIST, { F1: "Max", F3: 4, G1: "Min", G5: 1 }));
    expect([[...table.limit], [...table.minimum]]).toEqual([
      [Infinity, 4, Infinity, Infinity],
      [0, 0, 0, 1],
    ]);
  });

  test("a place in both rows and columns without supply or demand is a hub", () => {
    const { problem, demand } = read(cells("|Ulm|Linz|Supply \n Bremen|1|9|5 \n Ulm|0|2| \n Demand||5"));
    expect([problem.places, [...problem.ends.from], [...problem.ends.to], demand]).toEqual([
      ["Bremen", "Ulm", "Linz"],
      [0, 0, 1],
      [1, 2, 2],
      [0, 0, 5],
    ]);
  });
});
