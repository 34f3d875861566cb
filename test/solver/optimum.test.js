import fc from "fast-check";
import { assignment, distances, grid, randomStream, uniform } from "../../bench/instances.js";
import { solve } from "../../src/solver/index.ts";
import { withEngine } from "../../src/solver/simplex/engine.ts";
import { canBeImproved, highsOptimum } from "../support/oracles.js";
import { checkPlan, problems, runs, sum, WORKED_EXAMPLE } from "../support/problems.js";

const optimum = (problem, maximize) => solve(problem, { method: "optimal", maximize });

function nested({ costs, supply, demand }, change = (cost) => cost) {
  return { costs: supply.map((_, i) => demand.map((_, j) => change(costs[i * demand.length + j]))), supply, demand };
}

test("the worked example's optimum is 111, and its start plan can be improved", () => {
  expect(optimum(WORKED_EXAMPLE)).toMatchObject({ status: "optimal", total: 111 });
  expect(canBeImproved(WORKED_EXAMPLE, solve(WORKED_EXAMPLE))).toBe(true);
});

test.each([
  ["whole", undefined],
  ["decimal", fc.integer({ min: 0, max: 300 }).map((cents) => cents / 100)],
])("with %s quantities it ships as much as HiGHS, for the same total", (_, quantity) =>
  fc.assert(
    fc.asyncProperty(problems({ largest: 14, quantity }), fc.boolean(), async (problem, maximize) => {
      const plan = optimum(problem, maximize);
      const expected = await highsOptimum(problem, maximize);
      expect(checkPlan(problem, plan)).toBeCloseTo(expected.shipped, 6);
      expect(plan.total).toBeCloseTo(expected.total, 4);
      expect(plan.shipments.filter((s) => s.quantity !== Number(s.quantity.toFixed(quantity ? 2 : 0)))).toEqual([]);
    }),
    runs(250),
  ),
);

test("no loop improves it in exact arithmetic, however far apart the costs are", () => {
  const small = fc.integer({ min: 0, max: 50 });
  const costs = [
    fc.oneof(small, fc.constantFrom(1e32, 2.5e31, 1e300)),
    fc.oneof(small.map(Math.sqrt), fc.constantFrom(1e15, -1e22, 1e305)),
    small.map((k) => 2 ** 52 + k),
    fc.tuple(small, fc.integer({ min: -320, max: 300 })).map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
  ];
  fc.assert(
    fc.property(problems({ costs, largest: 16 }), (problem) => {
      expect(canBeImproved(problem, optimum(problem))).toBe(false);
    }),
    runs(300),
  );
});

test("the largest double on an unused route does not blur the others", () => {
  const costs = WORKED_EXAMPLE.costs.with(3, [7, Number.MAX_VALUE, 4, 2]);
  expect(optimum({ ...WORKED_EXAMPLE, costs })).toMatchObject({ total: 111, standIns: [] });
});

describe.each([
  ["uniform", uniform(90, 110, 1000)],
  ["heavily tied", uniform(100, 100, 2)],
  ["distance", distances(110, 100)],
  ["wide", distances(6, 2700)],
  ["tall", distances(1100, 7)],
  ["assignment", assignment(100)],
  ["grid", grid(10)],
])("a larger %s table", (_, make) => {
  const random = randomStream(11);
  const table = make(random);
  const plain = nested(table);
  test.each([
    ["as it is", plain],
    ["with computed costs", nested(table, (cost) => Math.sqrt(cost))],
    ["with most routes closed", nested(table, (cost) => (random() < 0.8 ? null : cost))],
    ["with stand-ins", nested(table, (cost) => (random() < 0.7 ? 1e32 : cost / 8))],
    ["with spare supply", { ...plain, supply: plain.supply.map((units) => Math.ceil(1.3 * units)) }],
    ["with too little supply", { ...plain, demand: plain.demand.map((units, j) => (j % 9 ? 2 * units : 0)) }],
    ["with limits", { ...plain, capacities: nested(table, () => Math.floor(random() * 25)).costs }],
  ])("cannot be improved %s", (_, problem) => {
    const plan = optimum(problem);
    checkPlan(problem, plan);
    expect(canBeImproved(problem, plan)).toBe(false);
  });
});

test("a table with more places than the standard engine holds is solved too", () => {
  const problem = nested(distances(40_000, 2)(randomStream(5)));
  // With two destinations, the first gets the sources that favour it most.
  const byAdvantage = problem.costs
    .map((row, i) => [...row, problem.supply[i]])
    .sort((a, b) => a[0] - a[1] - b[0] + b[1]);
  let wanted = problem.demand[0];
  const total = sum(
    byAdvantage.map(([first, second, units]) => {
      const taken = Math.min(wanted, units);
      wanted -= taken;
      return taken * first + (units - taken) * second;
    }),
  );
  expect(optimum(problem).total).toBe(total);
});

test("work that runs out of arcs starts again on a larger engine", () => {
  const counts = [];
  const count = withEngine(2, 2, ({ arcs }) => {
    counts.push(arcs.count);
    while (arcs.count < 600_000) arcs.add(0, 1, 1, 1, 0);
    return arcs.count;
  });
  expect([counts, count]).toEqual([[0, 0], 600_000]);
});

test("equal input gives the same plan, whatever was solved in between", () => {
  const problem = uniform(60, 60, 3)(randomStream(1));
  const first = optimum(problem);
  optimum(distances(70, 90)(randomStream(2)));
  expect(optimum(problem)).toEqual(first);
});

test("without WebAssembly the plan is the same", () => {
  const problem = distances(150, 1100)(randomStream(3));
  const refusal = jest.spyOn(WebAssembly, "Module").mockImplementation(() => {
    throw new Error("no SIMD");
  });
  let plain;
  jest.isolateModules(() => (plain = jest.requireActual("../../src/solver/index.ts")));
  expect(refusal).toHaveBeenCalled();
  refusal.mockRestore();
  expect(plain.solve(problem, { method: "optimal" })).toEqual(optimum(problem));
});
