import fc from "fast-check";
import { assignment, distances, randomStream, towns, uniform } from "../../bench/instances.js";
import { solve } from "../../src/solver/index.ts";
import { toModel } from "../../src/solver/model.ts";
import { changedModel, solveFrom } from "../../src/solver/optimum/again.ts";
import { canBeImproved, highsOptimum } from "../support/oracles.js";
import { checkPlan, COSTS, problems, runs, WORKED_EXAMPLE } from "../support/problems.js";

const withCell = (matrix, i, j, value) => matrix.with(i, matrix[i].with(j, value));
const quantity = fc.oneof(
  fc.constant(0),
  fc.integer({ min: 0, max: 900 }).map((cents) => cents / 100),
);
const edits = fc.array(
  fc.record({
    field: fc.constantFrom("costs", "costs", "supply", "demand", "capacities"),
    at: fc.nat(),
    cost: fc.oneof(fc.constant(null), ...Object.values(COSTS)),
    quantity,
  }),
  { maxLength: 6 },
);

/** The problem after the edits, and the routes whose costs they changed. */
function edited(problem, list) {
  const [rows, columns] = [problem.supply.length, problem.demand.length];
  const routes = [];
  for (const { field, at, cost, quantity } of list) {
    const [i, j] = [Math.floor(at / columns) % rows, at % columns];
    const before = problem[field] ?? problem.costs.map((row) => row.map(() => null));
    if (field === "costs") routes.push(i * columns + j);
    const after = Array.isArray(before[0])
      ? withCell(before, i, j, field === "costs" ? cost : quantity)
      : before.with(field === "supply" ? i : j, quantity);
    problem = { ...problem, [field]: after };
  }
  return [problem, routes];
}

test("after any edits it goes on from the start, and agrees with HiGHS", async () => {
  let resumes = 0;
  await fc.assert(
    fc.asyncProperty(problems({ largest: 12 }), edits, fc.boolean(), async (earlier, list, maximize) => {
      const model = toModel(earlier, maximize);
      const [problem, routes] = edited(earlier, list);
      const { plan, resumed } = solveFrom(changedModel(model, problem, routes), solveFrom(model).start);
      resumes += resumed;
      const expected = await highsOptimum(problem, maximize);
      expect(checkPlan(problem, plan)).toBeCloseTo(expected.shipped, 6);
      expect(plan.total).toBeCloseTo(expected.total, 4);
    }),
    runs(200),
  );
  expect(resumes).toBeGreaterThan(190);
});

test("an unchanged table gets its plan again, which is the plan of solve", () => {
  fc.assert(
    fc.property(problems({ costs: [COSTS.tied, COSTS.decimal], largest: 12 }), (problem) => {
      const model = toModel(problem, false);
      const { plan, start } = solveFrom(model);
      expect(plan).toEqual(solve(problem, { method: "optimal" }));
      expect(solveFrom(model, structuredClone(start))).toMatchObject({ plan, resumed: true });
    }),
    runs(300),
  );
});

test("a start of any routes at all still leads to the optimum", () => {
  const starts = fc.record({
    routes: fc.int32Array({ min: -5, max: 150, maxLength: 80, size: "max" }),
    shipping: fc.integer({ min: -5, max: 90 }),
  });
  fc.assert(
    fc.property(problems({ largest: 12 }), starts, (problem, start) => {
      const { plan } = solveFrom(toModel(problem, false), start);
      checkPlan(problem, plan);
      expect(canBeImproved(problem, plan)).toBe(false);
    }),
    runs(300),
  );
});

test.each([
  ["towns", towns(120, 100)],
  ["few depots", distances(8, 600)],
  ["an assignment", assignment(90)],
])("a chain of changes to %s gives the totals of solving afresh", (_, make) => {
  const random = randomStream(8);
  let problem = make(random);
  let model = toModel(problem, false);
  let { plan, start, resumed } = solveFrom(model);
  for (let step = 0; step < 12; step++) {
    const { source, destination } = plan.shipments[Math.floor(random() * plan.shipments.length)];
    const route = source * problem.demand.length + destination;
    problem.costs[route] = step % 2 ? Infinity : problem.costs[route] + 500;
    problem = { ...problem, demand: problem.demand.with(step, (step % 3) * problem.demand[step]) };
    model = changedModel(model, problem, [route]);
    ({ plan, start, resumed } = solveFrom(model, start));
    expect(model.costs).toBe(problem.costs);
    expect([resumed, plan.total]).toEqual([true, solve(problem, { method: "optimal" }).total]);
  }
});

test("the start of a quite different table is given up", () => {
  const { start } = solveFrom(toModel(uniform(300, 300, 1000)(randomStream(1)), false));
  const problem = towns(300, 300)(randomStream(2));
  const { plan, resumed } = solveFrom(toModel(problem, false), start);
  expect([resumed, plan]).toEqual([false, solve(problem, { method: "optimal" })]);
});

test("a changed cost is checked like any other, and the earlier model stays as it was", () => {
  const model = toModel(WORKED_EXAMPLE, false);
  const change = (cost) =>
    changedModel(model, { ...WORKED_EXAMPLE, costs: withCell(WORKED_EXAMPLE.costs, 1, 2, cost) }, [6]);
  expect(() => change(NaN)).toThrow("must be a finite number");
  expect(change(0.1 * 3).costs[6]).toBe(0.3);
  expect(change(2.25).survey.scale).toBe(100);
  expect(change(50).survey.largest).toBe(50);
  expect(model).toEqual(toModel(WORKED_EXAMPLE, false));
});
