import { Builder } from "../../src/solver/highs/builder.ts";
import { loadHighs, solveProgram } from "../../src/solver/highs/highs.ts";
import { solveDesign } from "../../src/solver/index.ts";
import { WORKED_EXAMPLE } from "../support/problems.js";

const CHARGED = { ...WORKED_EXAMPLE, routeCharges: WORKED_EXAMPLE.costs.map((row) => row.map((cost) => 30 - cost)) };

/** Minimises 2a + 3b + 9c with a + b + c at least 3.5, and a at most 2. */
function program(isWhole) {
  const builder = new Builder();
  const columns = [
    builder.column(2, 0, isWhole, 2),
    builder.column(3, 0, isWhole, 9),
    builder.column(9, 0, isWhole, 9),
  ];
  builder.row(
    3.5,
    columns.map((column) => [column, 1]),
    Infinity,
  );
  return builder;
}

test("a linear program comes with its prices", async () => {
  const { outcome, bound, duals } = await solveProgram(program(false), { deadline: Infinity });
  expect([outcome, bound, [...duals]]).toEqual(["optimal", 8.5, [3]]);
});

test("a search goes on from its start, and passes on what it finds", async () => {
  const seen = [];
  const options = { deadline: Infinity, start: [0, 0, 4], onSolution: (values) => seen.push([...values]) };
  expect(await solveProgram(program(true), options)).toMatchObject({ outcome: "optimal", bound: 10 });
  expect(seen.at(-1)).toEqual([2, 2, 0]);
});

test.each([1e-6, 1, 1e9])("a program's figures may be of any size: %d", async (size) => {
  // Each of three sources costs something to open. The two small ones are cheapest for a demand of 10.
  const builder = new Builder();
  const flows = [
    [30, 1, 12],
    [6, 2, 6],
    [5, 3, 7],
  ].map(([fixed, rate, supply]) => {
    const [flow, open] = [
      builder.column(rate * size, 0, false, Infinity),
      builder.column(fixed * size * size, 0, true),
    ];
    builder.row(
      -Infinity,
      [
        [flow, 1],
        [open, -supply * size],
      ],
      0,
    );
    return [flow, 1];
  });
  builder.row(10 * size, flows, Infinity);
  const { bound, values } = await solveProgram(builder, { deadline: Infinity });
  expect([bound / size / size, ...flows.map(([flow]) => values[flow] / size)]).toEqual(
    [35, 0, 6, 4].map((one) => expect.closeTo(one, 7)),
  );
});

/** Runs `work` with the loaded HiGHS broken, and says whether the next search would get another. */
async function withAbort(work) {
  const highs = await loadHighs();
  const createModel = jest.spyOn(highs, "createModel").mockImplementation(() => {
    throw new WebAssembly.RuntimeError("Aborted()");
  });
  const result = await work();
  return { result, calls: createModel.mock.calls.length, isFresh: (await loadHighs()) !== highs };
}

test("if HiGHS aborts, the search goes on with the plan in hand, and the next has a fresh HiGHS", async () => {
  const { result, calls, isFresh } = await withAbort(() => solveDesign(CHARGED, { timeLimit: 0.5 }));
  expect([result.status, calls, isFresh]).toEqual(["feasible", 1, true]);
  expect(result.short).toEqual([0, 0, 0, 0]);
  expect(await solveDesign(CHARGED)).toMatchObject({ status: "optimal" });
});

test("the site search does not use HiGHS", async () => {
  const problem = { ...WORKED_EXAMPLE, supply: [30, 30, 30, 30], fixedCosts: [40, 50, 60, 30] };
  const { result, calls } = await withAbort(() => solveDesign(problem));
  expect([result.status, calls]).toEqual(["optimal", 0]);
});
