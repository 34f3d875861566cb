import fc from "fast-check";
import { assignment, distances, randomStream, uniform } from "../../bench/instances.js";
import { whatIf } from "../../src/solver/explain/what-if.ts";
import { working } from "../../src/solver/explain/working.ts";
import { METHODS, solve } from "../../src/solver/index.ts";
import { routeAt, toModel } from "../../src/solver/model.ts";
import { checkPlan, COSTS, problems, runs, sum, triples, WORKED_EXAMPLE } from "../support/problems.js";

describe("the working", () => {
  test("of the worked example has seven steps, and explains its ties", () => {
    const { steps, rounds } = working(toModel(WORKED_EXAMPLE, false), "matrix-minimum", true);
    expect(steps.map(({ due }) => due)).toEqual([37, 27, 18, 4, 3, 1, 0]);
    expect(triples({ shipments: steps[1].detail.ties }).join(" ")).toBe("0,2,9 2,2,9");
    expect([rounds[0].total, rounds.at(-1).total]).toEqual([113, 111]);
  });

  test("of an exercise in Domschke's Transport goes from the north-west corner through 116, 111, 101, 100", () => {
    const costs = Float64Array.of(2, 3, 11, 7, 1, 0, 6, 1, 5, 8, 15, 9);
    const { rounds } = working(toModel({ costs, supply: [6, 1, 10], demand: [7, 5, 3, 2] }, false), "north-west", true);
    expect([...new Set(rounds.map(({ total }) => total))]).toEqual([116, 111, 101, 100]);
    expect(rounds[0].detail.basis).toContainEqual({ source: 2, destination: 0, quantity: 0 });
  });

  test("shows Vogel's differences", () => {
    const [first] = working(toModel(WORKED_EXAMPLE, false), "vogel", false).steps;
    expect(first.detail.differences).toEqual({ rows: [1, 4, 0, 2], columns: [1, 1, 0, 1] });
  });

  test("always ends at the optimum, and each round changes the total by what its loop costs", () => {
    const method = fc.constantFrom(...METHODS.filter((one) => one !== "optimal"));
    fc.assert(
      fc.property(problems(), method, fc.boolean(), ({ costs, supply, demand }, start, maximize) => {
        const plan = solve({ costs, supply, demand }, { method: "optimal", maximize });
        const { rounds } = working(toModel({ costs, supply, demand }, maximize), start, true);
        expect(rounds?.at(-1).total).toEqual(plan.status === "optimal" ? expect.closeTo(plan.total, 8) : undefined);
        for (const [k, { total, exchange, detail }] of (rounds ?? []).entries()) {
          for (const { loop, reducedCost } of detail.empty) {
            const signed = loop.map(({ source, destination }, at) => (-1) ** at * (costs[source]?.[destination] ?? 0));
            expect(sum(signed)).toBeCloseTo(reducedCost, 8);
          }
          if (exchange) expect(rounds[k + 1].total).toBeCloseTo(total + exchange.amount * exchange.reducedCost, 8);
        }
      }),
      runs(200),
    );
  });
});

/** Checks every figure by changing the input and solving again. */
function checkWhatIf(problem, maximize) {
  const again = (change) => solve({ ...problem, ...change }, { method: "optimal", maximize });
  const plan = again();
  const found = whatIf(toModel(problem, maximize));
  expect(found === undefined).toBe(plan.status === "infeasible");
  if (!found) return undefined;
  for (const side of ["supply", "demand"]) {
    const expected = problem[side].map((units, k) => again({ [side]: problem[side].with(k, units + 1) }));
    expect(found[side]).toEqual(
      expected.map(({ status, total }) => (status === "optimal" ? expect.closeTo(total - plan.total, 6) : null)),
    );
  }
  const holdsAt = ({ route }, cost) => {
    const { source, destination } = routeAt(route, problem.demand.length);
    const costs = problem.costs.with(source, problem.costs[source].with(destination, cost));
    const own = sum(plan.shipments.map((one) => one.quantity * costs[one.source][one.destination]));
    return Math.abs(again({ costs }).total - own) < 1e-5;
  };
  const better = maximize ? 1 : -1;
  for (const route of found.unused) {
    const edge = route.breakEven ?? better * 1e5;
    expect([holdsAt(route, edge), holdsAt(route, edge + better * 0.01)]).toEqual([true, route.breakEven === null]);
  }
  for (const route of found.used) {
    for (const [edge, beyond] of [
      [route.lowest, -0.01],
      [route.highest, 0.01],
    ]) {
      expect(holdsAt(route, Number.isFinite(edge) ? edge : beyond * 1e7)).toBe(true);
      if (Number.isFinite(edge) && found.listsAll) expect(holdsAt(route, edge + beyond)).toBe(false);
    }
  }
  if (found.otherPlan) {
    checkPlan(problem, found.otherPlan);
    expect(found.otherPlan.total).toBeCloseTo(plan.total, 6);
    expect(triples(found.otherPlan)).not.toEqual(triples(plan));
  } else {
    const isTied = (route) => [route.breakEven, route.lowest, route.highest].includes(route.cost);
    if (found.listsAll) expect([...found.unused, ...found.used].filter(isTied)).toEqual([]);
  }
  return found;
}

describe("prices, break-even costs, cost ranges and other plans are what solving again gives", () => {
  test.each([
    ["whole", undefined],
    ["decimal", fc.integer({ min: 0, max: 30 }).map((tenths) => tenths / 10)],
  ])("with %s quantities", (_, quantity) => {
    const tables = problems({
      largest: 5,
      quantity,
      costs: [COSTS.tied, COSTS.negative, COSTS.decimal, COSTS.computed],
    });
    fc.assert(
      fc.property(tables, fc.boolean(), (problem, maximize) => void checkWhatIf(problem, maximize)),
      runs(200),
    );
  });

  test.each([
    ["assignment", assignment(60), 1],
    ["tied", uniform(55, 60, 3), 1],
    ["spare", distances(20, 140), 1.2],
    ["short", distances(70, 45), 0.8],
  ])("on a larger %s table, where only the most telling routes are listed", (_, make, factor) => {
    const { costs, supply, demand } = make(randomStream(2));
    const coarse = (units) => Math.ceil(units / 50);
    const rows = supply.map((_, i) => Array.from(costs.subarray(i * demand.length, (i + 1) * demand.length)));
    const found = checkWhatIf(
      { costs: rows, supply: supply.map((units) => coarse(units * factor)), demand: demand.map(coarse) },
      false,
    );
    expect(found.used).toHaveLength(10);
    expect(found.unused.length).toBeGreaterThan(0);
  });
});
