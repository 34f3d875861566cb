import fc from "fast-check";
import { METHODS, ProblemError, solve } from "../../src/solver/index.ts";
import { checkPlan, problems, runs, sum, triples, WORKED_EXAMPLE } from "../support/problems.js";

const row = (supply, demand) => ({ costs: [demand.map((_, j) => j + 1)], supply: [supply], demand });

describe.each(METHODS)("quantities with %s", (method) => {
  test.each([
    ["tenths", 0.3, [0.1, 0.2]],
    ["a sum with binary residue", 0.1 + 0.2, [0.1, 0.2]],
    ["thirds", 1, [1 / 3, 1 / 3, 1 / 3]],
    ["sevenths beside cents", 100.25, [100 / 7, 600 / 7, 0.25]],
    ["fifteen digits", 999999999999.999, [999999999999.998, 0.001]],
    ["tiny figures", 3e-20, [1e-20, 2e-20]],
  ])("%s balance and come back as given", (_, supply, demand) => {
    const plan = solve(row(supply, demand), { method });
    expect(triples(plan).sort()).toEqual(demand.map((quantity, j) => [0, j, quantity]));
    expect([...plan.leftOver, ...plan.short].filter(Boolean)).toEqual([]);
  });

  test("thirds as a sheet shows them, to 15 digits, balance 1", () => {
    expect(solve(row(1, new Array(3).fill(0.333333333333333)), { method })).toMatchObject({ leftOver: [0], total: 2 });
  });

  test("computed shares that no fraction matches leave no crumbs", () => {
    const shares = (count) => Array.from({ length: count }, (_, k) => Math.sqrt(k + 2));
    const normalised = (list) => list.map((value) => value / sum(list));
    const [supply, demand] = [normalised(shares(9)), normalised(shares(13))];
    const problem = { costs: supply.map((_, i) => demand.map((_, j) => (i * j) % 5)), supply, demand };
    const plan = solve(problem, { method });
    checkPlan(problem, plan);
    expect([...plan.leftOver, ...plan.short].filter(Boolean)).toEqual([]);
  });
});

test("a total is right to the digits typed", () => {
  expect(solve({ costs: [[0.1, 0.2]], supply: [2], demand: [1, 1] }).total).toBe(0.3);
  expect(solve({ costs: [[1e20, 1, -1e20]], supply: [3], demand: [1, 1, 1] }).total).toBe(1);
  expect(solve({ costs: [[0]], supply: [1], demand: [1] }, { maximize: true }).total).toBe(0);
});

test.each([
  ["negative", { supply: [10, -8, 14, 12] }, { field: "supply", source: 1 }],
  ["not-a-number", { demand: [18, 7, NaN, 10] }, { field: "demand", destination: 2 }],
  [
    "not-a-number",
    { costs: WORKED_EXAMPLE.costs.with(1, [8, "1", 7, 5]) },
    { field: "costs", source: 1, destination: 1 },
  ],
  ["not-a-number", { costs: new Float64Array(16).with(6, -Infinity) }, { field: "costs", source: 1, destination: 2 }],
  ["negative", { capacities: new Float64Array(16).with(3, -1) }, { field: "capacities", source: 0, destination: 3 }],
  ["shape", { costs: WORKED_EXAMPLE.costs.with(2, [1]) }, { field: "costs", source: 2 }],
  ["shape", { costs: new Int32Array(16) }, { field: "costs" }],
  ["shape", { supply: [] }, { field: "supply" }],
  ["too-many-routes", { supply: new Float64Array(5001), demand: new Float64Array(5000) }, { field: "costs" }],
  ["quantities-too-large", { supply: [10, 1e30, 14, 12] }, { field: "supply", source: 1 }],
  ["quantities-too-large", { demand: [18, 7, 1e14, 0.001] }, { field: "demand", destination: 2 }],
  ["total-too-large", { costs: new Float64Array(16).fill(1e308) }, { field: "costs" }],
])("bad input is refused as %s, naming the figure (%#)", (fault, change, culprit) => {
  const attempt = () => solve({ ...WORKED_EXAMPLE, ...change });
  expect(attempt).toThrow(ProblemError);
  expect(attempt).toThrow(expect.objectContaining({ fault, culprit: expect.objectContaining(culprit) }));
});

test("an unknown method is refused with the list of methods", () => {
  expect(() => solve(WORKED_EXAMPLE, { method: "simplex" })).toThrow(/"simplex".*matrix-minimum/);
});

test.each([
  [999999, true],
  [9999, true],
  [1e32, true],
  [1500, false],
])("a used route that costs %d among costs of 20 to 40 is a stand-in: %s", (cost, isStandIn) => {
  const plan = solve({ costs: [[20, 30, 40, cost]], supply: [4], demand: [1, 1, 1, 1] });
  expect(plan.standIns).toEqual(isStandIn ? [{ source: 0, destination: 3 }] : []);
});

describe("an infeasible table", () => {
  test("names the blocking group and ships the rest as cheaply as possible", () => {
    const costs = [
      [1, 2, 3],
      [5, null, null],
    ];
    const plan = solve({ costs, supply: [150, 200], demand: [50, 100, 80] });
    expect(plan).toMatchObject({ status: "infeasible", total: 600, short: [0, 0, 30] });
    expect(plan.bottleneck).toMatchObject({
      side: "demand",
      places: [1, 2],
      amount: 180,
      partners: [0],
      reachable: 150,
    });
  });

  test("names the smaller of two blocking groups", () => {
    const costs = [
      [1, 1, null],
      [null, null, 1],
      [null, null, null],
    ];
    expect(solve({ costs, supply: [5, 1, 99], demand: [4, 4, 2] }).bottleneck).toMatchObject({
      places: [2],
      shortfall: 1,
    });
  });

  test("has a bottleneck whose figures follow from the table alone", () => {
    fc.assert(
      fc.property(problems(), (problem) => {
        const { bottleneck } = solve(problem);
        fc.pre(bottleneck !== undefined);
        const { side, places, partners, amount, reachable, shortfall } = bottleneck;
        const [own, other] = side === "demand" ? [problem.demand, problem.supply] : [problem.supply, problem.demand];
        const limit = (place, partner) => {
          const [i, j] = side === "demand" ? [partner, place] : [place, partner];
          return problem.costs[i][j] === null || other[partner] === 0 ? 0 : (problem.capacities?.[i][j] ?? Infinity);
        };
        const offers = other.map((units, k) =>
          partners.includes(k) ? units : sum(places.map((place) => limit(place, k))),
        );
        expect([amount, reachable, shortfall]).toEqual([
          sum(places.map((place) => own[place])),
          sum(offers),
          amount - reachable,
        ]);
        expect(shortfall).toBeGreaterThan(0);
      }),
      runs(150),
    );
  });
});
