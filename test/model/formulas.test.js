// From formulas to linear terms.
import fc from "fast-check";
import { a1 } from "../../src/cells/area.ts";
import { valueAt } from "../../src/model/check.ts";
import { readProgram } from "../../src/model/stored.ts";
import { boxOf } from "../host/sheet.js";
import { cells } from "../support/cells.js";
import { bookWith } from "../support/models.js";
import { runs } from "../support/problems.js";

const DATA = cells(`
  From   | To    | Cost | Flow
  Bremen | Lille | 2
  Bremen | Metz  | 3
  Kassel | Lille | 5
`);
const EXTRAS = {
  names: [
    { name: "Flow", formula: "Model!$D$2:$D$4" },
    { name: "Rate", formula: "7" },
    { name: "Rate", sheet: "Model", formula: "'Fuel prices'!$B$1" },
  ],
  tables: [{ sheet: "Model", name: "Lanes", box: boxOf("A1:D4"), columns: DATA[0], hasHeader: true, hasTotals: false }],
};

/** The objective's factors for D2:D4, and its constant. `more` stands in A6 and on. */
function termsFor(formula, ...more) {
  const sheets = { Model: [...DATA, [formula], more], "Fuel prices": [["Diesel", 10]] };
  const { variables, factors, constant } = readProgram(
    bookWith(sheets, { variables: "D2:D4", objective: "A5" }, EXTRAS),
    "Model",
  ).objective;
  return [...[0, 1, 2].map((index) => factors[variables.indexOf(index)] ?? 0), constant + 0];
}

test.each([
  ["=SUMPRODUCT(C2:C4,D2:D4)", [2, 3, 5, 0]],
  ["=SUMPRODUCT(C:C,D:D)", [2, 3, 5, 0]],
  ['=SUMPRODUCT((A2:A4="bremen")*C2:C4*D2:D4)', [2, 3, 0, 0]],
  ["=SUMPRODUCT(Lanes[Cost],Lanes[Flow])*50%-4", [1, 1.5, 2.5, -4]],
  ["=NPV(100%,D2:D4)+SUM('Model:Fuel prices'!D2,'Model:Fuel prices'!B1)", [1.5, 0.25, 0.125, 10]],
  ["=SUM(Flow)*Rate", [10, 10, 10, 0]],
  ["=-(D2-D3)/4+2^3", [-0.25, 0.25, 0, 8]],
  ["=AVERAGE(D2:D3,C2,A2:A4)*3", [1, 1, 0, 2]],
  ['=SUMIF(A2:A4,"Bremen",D2:D4)-SUMIF(B:B,B2,D:D)', [0, 1, -1, 0]],
  ['=SUMIFS(D2:D4,B2:B4,"L*",C2:C4,">2")+SUMIF(A2:A4,"<>Kassel",D2)', [1, 1, 1, 0]],
  ["=MMULT(TRANSPOSE(C2:C4),D2:D4)", [2, 3, 5, 0]],
  ["{A5}=SUM(IF(C2:C4>2,D2:D4*C2:C4,0))", [0, 3, 5, 0]],
  ["=IF(C2>2,D2*D2,D3)", [0, 1, 0, 0]],
  ['=INDEX(D2:D4,MATCH("Kassel",A2:A4,0))+VLOOKUP("Metz",B2:D4,3,FALSE)', [0, 1, 1, 0]],
  ["=_xlfn.XLOOKUP(5,C2:C4,D2:D4)*ROUND(SQRT(10),0)", [0, 0, 3, 0]],
  ["=IFERROR(D2/0,D3)+SUM(OFFSET(C2,2,1))", [0, 1, 1, 0]],
  ['=INDIRECT("D"&C3)+SUM(D2:INDEX(D2:D4,2))', [1, 2, 0, 0]],
])("%s", (formula, terms) => expect(termsFor(formula)).toEqual(terms));

test("a cell that depends on no variable is its stored value, whatever it uses, even in a circle", () => {
  expect(termsFor("=A6*D2+B6", "=BESSELJ([1]Old!A1,Nowhere) is 4", "=C6+1 is 2", "=B6 is 1")).toEqual([4, 0, 0, 2]);
});

test("so is one that calculates its reference, or cannot be parsed", () => {
  expect(
    termsFor("=A6*D2+B6*D3+C6*D4", "=STDEV(OFFSET(A6,-4,2,3)) is 4", "=C2 ++ * 2 is 6", "=VLOOKUP(5,C2:D4,1)"),
  ).toEqual([4, 6, 5, 0]);
});

test("an array formula fills its cells, and a formula that the model does not need may be anything", () => {
  expect(termsFor("=B6-C6", "{A6:C6}=TRANSPOSE(C2:C4*D2:D4)", 0, 0, "=MAX(D2:D4)")).toEqual([0, 3, -5, 0]);
});

test.each([
  ["=D2*D3", "notLinear"],
  ["=1/D2", "notLinear"],
  ["=IF(D2>0,5,0)", "notLinear"],
  ["=MAX(D2,0)", "notLinear"],
  ["=SUMPRODUCT(D2:D4,D2:D4)", "notLinear"],
  ['=SUMIF(D2:D4,">0",C2:C4)', "notLinear"],
  ["=STDEV(D2:D4)", "unknownFunction"],
  ["=D2+A5", "circular"],
  ["=D2*[1]Old!A1", "otherWorkbook"],
])("%s is refused as %s, with the first such cell", (formula, kind) => {
  let fault;
  try {
    termsFor("=A6+1", formula);
  } catch (error) {
    fault = error;
  }
  expect([fault.kind, a1(fault.area)]).toEqual([kind, kind === "circular" ? "A5" : "A6"]);
});

test("a chain of 100,000 formulas overflows no stack", () => {
  const rows = Array.from({ length: 100_000 }, (_, k) => [null, k === 0 ? "=A1" : `=B${k}+A${(k % 2) + 1}`]);
  const { objective } = readProgram(bookWith({ Model: rows }, { variables: "A1:A2", objective: "B100000" }), "Model");
  expect(objective.factors).toEqual([50_000, 50_000]);
});

test("random linear sheets give what calculating them directly gives", () => {
  const figure = fc.integer({ min: 1, max: 9 });
  const four = fc.array(figure, { minLength: 4, maxLength: 4 });
  const total = (values) => values.reduce((a, b) => a + b, 0);
  /** Each makes row r's formula and value from two earlier rows. Column A has the amounts, and B the constants. */
  const kinds = [
    (A, B, i, j) => [`A${i + 1}-A${j + 1}*B${i + 1}`, A[i] - A[j] * B[i]],
    (A, B, i, j) => [`-(A${i + 1}+B${j + 1})/B${i + 1}%`, -(A[i] + B[j]) / (B[i] / 100)],
    (A, B, i, j) => [`SUM(A${i + 1}:A${j + 1},B1)`, total(A.slice(i, j + 1)) + B[0]],
    (A, B, i, j) => [`AVERAGE(A${i + 1}:A${j + 1})`, total(A.slice(i, j + 1)) / (j - i + 1)],
    (A, B, i, j) => [`SUMPRODUCT(A1:A${j + 1},B1:B${j + 1})`, total(A.slice(0, j + 1).map((a, k) => a * B[k]))],
    (A, B, i, j) => [
      `SUMIF(B1:B${j + 1},">="&B${i + 1},A1:A${j + 1})`,
      total(A.filter((_, k) => k <= j && B[k] >= B[i])),
    ],
    (A, B, i, j) => [`IF(B${i + 1}<5,A${i + 1},INDEX(A1:A${j + 1},${j + 1}))`, B[i] < 5 ? A[i] : A[j]],
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat(), figure), {
    minLength: 1,
    maxLength: 8,
  });
  fc.assert(
    fc.property(four, four, steps, (values, constants, more) => {
      const [A, B, rows] = [[...values], [...constants], constants.map((constant) => [null, constant])];
      for (const [kind, first, second, constant] of more) {
        const [formula, value] = kind(A, B, ...[first % A.length, second % A.length].sort((a, b) => a - b));
        rows.push([`=${formula}`, constant]);
        A.push(value);
        B.push(constant);
      }
      const { objective } = readProgram(
        bookWith({ Model: rows }, { variables: "A1:A4", objective: `A${A.length}` }),
        "Model",
      );
      expect(Math.abs(valueAt(objective, values) - A.at(-1))).toBeLessThan(1e-9 * Math.max(...A.map(Math.abs)));
    }),
    runs(300),
  );
});
