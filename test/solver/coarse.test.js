import {
  distances,
  farthest,
  grid,
  product,
  production,
  randomStream,
  towns,
  uniform,
  zones,
} from "../../bench/instances.js";
import { solve } from "../../src/solver/index.ts";
import { toModel } from "../../src/solver/model.ts";
import { coarsen } from "../../src/solver/optimum/coarse.ts";
import { outlookOf } from "../../src/solver/optimum/outlook.ts";
import { canBeImproved, highsOptimum } from "../support/oracles.js";
import { checkPlan, sum } from "../support/problems.js";

const optimum = (problem, maximize) => solve(problem, { method: "optimal", maximize });

function nested({ costs, supply, demand }, change = (cost) => cost) {
  return { costs: supply.map((_, i) => demand.map((_, j) => change(costs[i * demand.length + j]))), supply, demand };
}

function isCoarsened(problem, maximize = false) {
  const model = toModel(problem, maximize);
  return outlookOf(model) === "coarse" && coarsen(model) !== undefined;
}

describe.each([
  ["towns", towns(110, 100, 100)],
  ["production costs", production(100, 120)],
  ["the farthest place", farthest(130, 90)],
  ["row × column", product(100, 100)],
  ["few depots", towns(9, 700)],
  ["few customers", production(700, 9)],
])("a table of %s is solved on coarse tables first", (_, make) => {
  const random = randomStream(21);
  const table = make(random);
  const plain = nested(table);
  test.each([
    ["as it is", plain],
    ["with computed costs", nested(table, Math.sqrt)],
    ["with closed routes", nested(table, (cost) => (random() < 0.15 ? null : cost))],
    ["with stand-ins", nested(table, (cost) => (random() < 0.15 ? 1e32 : cost / 8))],
    ["with a place cut off", { ...plain, costs: plain.costs.map((row) => row.with(3, null)) }],
    ["with spare supply", { ...plain, supply: plain.supply.map((units) => Math.ceil(1.3 * units)) }],
    ["with too little supply", { ...plain, demand: plain.demand.map((units, j) => (j % 9 ? 2 * units : 0)) }],
    ["with limits", { ...plain, capacities: nested(table, () => Math.floor(random() * 25)).costs }],
  ])("%s", (_, problem) => {
    expect(isCoarsened(problem)).toBe(true);
    const plan = optimum(problem);
    checkPlan(problem, plan);
    expect(canBeImproved(problem, plan)).toBe(false);
  });
});

test("with profits in cents and decimal quantities, the total is that of HiGHS", async () => {
  const { costs, supply, demand } = nested(distances(100, 100)(randomStream(4)), (cost) => cost / 100);
  const problem = { costs, supply: supply.map((units) => units / 10), demand: demand.map((units) => units / 8) };
  expect(isCoarsened(problem, true)).toBe(true);
  const plan = optimum(problem, true);
  const expected = await highsOptimum(problem, true);
  expect(checkPlan(problem, plan)).toBeCloseTo(expected.shipped, 6);
  expect(plan.total).toBeCloseTo(expected.total, 3);
});

test.each([
  ["a large even map", "coarse", distances(800, 800)],
  ["a small even map", "plain", distances(300, 300)],
  ["random costs", "plain", uniform(800, 800, 10_000)],
  ["costs that nearly all tie", "plain", uniform(800, 800, 3)],
  ["a tariff in zones", "tied", zones(800, 800)],
  ["a grid with the same places on both sides", "plain", grid(28)],
])("the outlook for %s is %s", (_, outlook, make) => {
  expect(outlookOf(toModel(make(randomStream(6)), false))).toBe(outlook);
});

test("a coarse table keeps the totals, and never mixes places of two distant towns", () => {
  const inFirstTown = (place) => place % 3 === 0;
  const spot = (place) => (inFirstTown(place) ? 0 : 100_000) + place;
  const supply = Array.from({ length: 200 }, (_, place) => place % 7);
  const costs = supply.map((_, i) => supply.map((_, j) => Math.abs(spot(i) - spot(j))));
  const coarse = coarsen(toModel({ costs, supply, demand: supply }, false));
  expect(coarse.rows).toBeLessThan(100);
  expect([sum(coarse.supply), sum(coarse.demand)]).toEqual([sum(supply), sum(supply)]);
  expect(sum(coarse.supply.filter((_, row) => inFirstTown(coarse.centres[row])))).toBe(
    sum(supply.filter((_, place) => inFirstTown(place))),
  );
});

test("a lopsided table with nothing to ship, or with every route closed, has an empty plan", () => {
  const table = towns(4, 600)(randomStream(2));
  expect(optimum({ ...table, supply: [0, 0, 0, 0] })).toMatchObject({ status: "optimal", shipments: [] });
  expect(optimum(nested(table, () => null))).toMatchObject({ status: "infeasible", shipments: [] });
});
