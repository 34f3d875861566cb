// From a stored model to its optimum or its refusal.
import fc from "fast-check";
import { valueAt } from "../../src/model/check.ts";
import { solveGeneral } from "../../src/model/general.ts";
import { programOn, solveProgram } from "../../src/planner/solve-model.ts";
import { modelTables } from "../../src/report/model-sheet.ts";
import { cells, changed } from "../support/cells.js";
import { bookWith, TRANSPORT, TRANSPORT_MODEL } from "../support/models.js";
import { runs } from "../support/problems.js";
import { m } from "../support/sheets.js";

const programOf = (rows, model) => programOn(bookWith({ Model: rows }, model), "Model", m);
const solve = async (rows, model) => solveProgram(programOf(rows, model), 10, m);
const withConstraints = (...more) => ({ ...TRANSPORT_MODEL, constraints: [...TRANSPORT_MODEL.constraints, ...more] });

test("a transport model becomes our own table, with its names, and is held against the stored plan", async () => {
  const { network, total, currentTotal, values, remarks } = await solve(TRANSPORT, TRANSPORT_MODEL);
  expect(network.problem.places).toEqual(["Bremen", "Kassel", "Lille", "Metz", "Gent"]);
  expect([network.offers, total, currentTotal, values]).toEqual([
    { working: true, prices: true },
    340,
    450,
    [30, 10, 0, 0, 20, 20],
  ]);
  expect(remarks.map(({ text }) => text)).toEqual([
    expect.stringMatching(/450 and keep the constraints.*better by 110/),
  ]);
});

test("a stored plan that breaks a constraint, and a cell that was not recalculated, are named", async () => {
  const { remarks } = await solve(changed(TRANSPORT, { B7: 31 }), TRANSPORT_MODEL);
  expect(remarks.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^B11 shows another/),
    expect.stringMatching(/break the constraint on E7/),
  ]);
});

test("whatever the signs, bounds and goal, the optimum is HiGHS's, and the usual ones are solved as networks", async () => {
  const sign = (usual) => fc.constantFrom(usual, usual, usual, "=", "=", "<=", ">=");
  const list = (length, min, max) => fc.array(fc.integer({ min, max }), { minLength: length, maxLength: length });
  const given = fc.tuple(
    list(6, -1, 9),
    list(2, 0, 9),
    list(3, 0, 5),
    sign("<="),
    sign(">="),
    fc.constantFrom("min", "min", "max"),
    fc.subarray(["B7 <= 2", "C8 >= 1", "B7:D8 int"]),
  );
  let [solved, networks] = [0, 0];
  await fc.assert(
    fc.asyncProperty(given, async ([costs, supply, demand, sent, received, goal, more]) => {
      const rows = TRANSPORT.map((row) => [...row]);
      for (const i of [0, 1]) rows[1 + i].splice(1, 4, ...costs.slice(3 * i, 3 * i + 3), supply[i]);
      rows[3].splice(1, 3, ...demand);
      const program = programOf(rows, {
        ...TRANSPORT_MODEL,
        goal,
        constraints: [`E7:E8 ${sent} E2:E3`, `B9:D9 ${received} B4:D4`, ...more],
      });
      const expected = await solveGeneral(program, 10).catch(() => ({}));
      const found = await solveProgram(program, 10, m).catch(() => ({}));
      expect(found.total).toEqual(expected.values && valueAt(program.objective, expected.values) + 0);
      [solved, networks] = [solved + Number(found.total !== undefined), networks + Number(Boolean(found.network))];
    }),
    runs(400),
  );
  expect(networks).toBeGreaterThan(solved / 3);
});

describe("any other model", () => {
  const MIX = cells(`
           | Chairs | Tables | Used         | Limit
    Make
    Profit | 3      | 5      | =SUMPRODUCT(B2:C2,B3:C3)
    Wood   | 1      | 2      | =SUMPRODUCT(B2:C2,B4:C4) | 9
    Hours  | 2      | 1      | =SUMPRODUCT(B2:C2,B5:C5) | 8.5
  `);
  const MODEL = { variables: "B2,C2", objective: "D3", goal: "max", constraints: ["D4:D5 <= E4:E5"] };

  test("lists its variables by their labels, and each constraint with its slack and price", async () => {
    const [variables, constraints] = modelTables(
      await solve(changed(MIX, { E5: 9 }), { ...MODEL, constraints: [...MODEL.constraints, "B2 <= 7"] }),
      m,
    );
    expect(variables.rows).toEqual([
      ["B2", "Make / Chairs", 3],
      ["C2", "Make / Tables", 3],
    ]);
    expect(constraints.rows).toEqual([
      ["D4", "Wood / Used", 9, "≤", 9, 0, expect.closeTo(7 / 3, 9)],
      ["D5", "Hours / Used", 9, "≤", 9, 0, expect.closeTo(1 / 3, 9)],
      ["B2", "Make / Chairs", 3, "≤", 7, 4, 0],
    ]);
  });

  test.each([
    ["whole numbers", { constraints: ["D4:D5 <= E4:E5", "B2:C2 int"] }, 23],
    ["binary ones", { constraints: ["B2:C2 bin"] }, 8],
    ["a value to reach", { goal: "value", val: 12.5 }, 12.5],
    ["a lower bound below 0", { goal: "min", constraints: ["B2 >= -2"] }, -6],
    ["a constraint that was deleted", { constraints: ["B2:C2 <= 1", "B2 <= #REF!"], num: 1 }, 8],
  ])("takes %s", async (_, more, total) => {
    const solution = await solve(MIX, { ...MODEL, ...more });
    expect([solution.total, solution.network]).toEqual([total, undefined]);
  });

  test.each([
    [{ constraints: [] }, /^The objective in D3 can be improved without end/],
    [{ goal: "min", neg: 2 }, /without end/],
    [{ constraints: ["B2:C2 dif"] }, /^B2:C2 must be "all different"/],
    [{ constraints: ["D4:D5 <= #REF!"] }, /solver_rhs1 is #REF!/],
    [{ constraints: ["D4:D5 <= E3:E5"] }, /D4:D5 has a right side of another size/],
    [{ constraints: ["D4 = 0.5", "B2:C2 int"] }, /in whole numbers/],
  ])("is refused by cause: %j", (more, cause) => expect(solve(MIX, { ...MODEL, ...more })).rejects.toThrow(cause));
});

test("nothing slips through a switch with a huge factor", async () => {
  const rows = cells(`
    Near  | | | =A4*B1-C1*1000000000
    Far   |
    Total | =B1+B2 | =B1+50*B2+100*C1
    1
  `);
  const model = { variables: "B1:B2,C1", objective: "C3", constraints: ["D1 <= 0", "B3 >= 3", "C1 bin"] };
  expect(await solve(rows, model)).toMatchObject({ total: 103, values: [3, 0, 1] });
});

test("an infeasible model names the constraints that conflict, and no others", async () => {
  const error = await solve(TRANSPORT, withConstraints("D7:D8 <= 5")).catch((thrown) => thrown);
  expect(error.complaint).toMatchObject({
    infeasible: true,
    text: expect.stringMatching(/: Gent \(D9 ≥ D4\), Bremen \(D7 ≤ 5\) and Kassel \(D8 ≤ 5\)\.$/),
  });
});
