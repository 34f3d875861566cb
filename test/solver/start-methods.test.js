import fc from "fast-check";
import { distances, randomStream, uniform } from "../../bench/instances.js";
import { METHODS, solve } from "../../src/solver/index.ts";
import { highsOptimum, textbookStart } from "../support/oracles.js";
import { checkPlan, COSTS, problems, runs, sum, triples, WORKED_EXAMPLE } from "../support/problems.js";

const START_METHODS = METHODS.filter((method) => method !== "optimal");

test("the worked example gives its seven shipments in order, for 113", () => {
  const plan = solve(WORKED_EXAMPLE);
  expect(triples(plan).join(" ")).toBe("1,1,7 3,3,10 0,2,9 2,0,14 0,0,1 3,0,2 1,0,1");
  expect(plan).toMatchObject({ status: "feasible", total: 113, rerouted: false });
});

test("a tie goes to the route that can carry most, then to the first", () => {
  const plan = solve({ costs: [[1, 1, 1]], supply: [12], demand: [2, 5, 5] });
  expect(plan.shipments.map(({ destination }) => destination)).toEqual([1, 2, 0]);
});

test("costs that differ only by a formula's binary residue are tied", () => {
  const costs = Float64Array.of(0.3, 0.1 * 3);
  expect(triples(solve({ costs, supply: [5], demand: [1, 5] }))).toEqual([[0, 1, 5]]);
  expect(costs[1]).toBe(0.1 * 3);
});

test("with spare supply, no dummy takes the cheap source's goods", () => {
  const plan = solve({ costs: [[1], [9]], supply: [10, 10], demand: [10] });
  expect(plan).toMatchObject({ total: 10, leftOver: [0, 10], short: [0] });
});

test("maximising takes the highest profit first and still avoids closed routes", () => {
  const plan = solve({ costs: Float64Array.of(1, Infinity, 7), supply: [3], demand: [2, 2, 2] }, { maximize: true });
  expect(triples(plan).join(" ")).toBe("0,2,2 0,0,1");
  expect(plan.total).toBe(15);
});

test("a method left with only a closed route reroutes, and says so", () => {
  const plan = solve({ costs: Float64Array.of(1, 5, 2, Infinity), supply: [10, 10], demand: [10, 10] });
  expect(plan).toMatchObject({ status: "feasible", total: 70, rerouted: true });
});

test("rerouting finds a route whose cost is huge", () => {
  const plan = solve({ costs: Float64Array.of(1.5, 1e200, 2, Infinity), supply: [1, 1], demand: [1, 1] });
  expect(plan).toMatchObject({ status: "feasible", total: 1e200, rerouted: true });
});

describe.each(START_METHODS)("%s", (method) => {
  test("takes the textbook's steps, or completes the plan where those get stuck", () =>
    fc.assert(
      fc.asyncProperty(problems({ costs: [COSTS.tied, COSTS.negative, COSTS.decimal] }), async (problem) => {
        const plan = solve(problem, { method });
        const shipped = checkPlan(problem, plan);
        const steps = textbookStart(problem, method);
        if (sum(steps.map((step) => step[2])) === Math.min(sum(problem.supply), sum(problem.demand))) {
          expect(triples(plan)).toEqual(steps);
        } else {
          expect(shipped).toBeCloseTo((await highsOptimum(problem)).shipped, 6);
          expect(plan.rerouted).toBe(plan.status === "feasible");
        }
      }),
      runs(200),
    ));

  test.each([
    ["equal costs", uniform(45, 60, 1)],
    ["three costs", uniform(60, 45, 3)],
    ["a hundred costs", uniform(50, 50, 100)],
    ["distances", distances(8, 150)],
  ])("takes the textbook's steps on a larger table with %s", (_, make) => {
    const { costs, supply, demand } = make(randomStream(7));
    const rows = supply.map((_, i) => Array.from(costs.subarray(i * demand.length, (i + 1) * demand.length)));
    for (const coarsen of [(units) => units, (units) => 1 + (units % 3)]) {
      const problem = { costs: rows, supply: supply.map(coarsen), demand: demand.map(coarsen) };
      expect(triples(solve(problem, { method }))).toEqual(textbookStart(problem, method));
    }
  });
});
