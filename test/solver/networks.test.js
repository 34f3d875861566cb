import fc from "fast-check";
import loadHighs from "highs";
import { randomStream } from "../../bench/instances.js";
import { solve, solveDesign, solveNetwork } from "../../src/solver/index.ts";
import { COSTS, listOf, matrixOf, networks, often, problems, runs, sum, WORKED_EXAMPLE } from "../support/problems.js";

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const faultOf = (attempt) =>
  Promise.resolve()
    .then(attempt)
    .catch((error) => error);

/** The network as one linear program, in which a unit of shortfall costs a million. */
function highsNetwork(highs, { supply, demand, from, to, costs, capacities, minimums }) {
  const signed = (factor, name) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;
  const goal = [...costs.map((cost, k) => signed(cost, `x${k}`)), ...demand.map((_, v) => signed(1e6, `short${v}`))];
  const rows = supply.map((units, v) => {
    const flows = costs.flatMap((_, k) => (from[k] === v ? [`+ x${k}`] : to[k] === v ? [`- x${k}`] : []));
    return `left${v} - short${v} ${flows.join(" ")} = ${units - demand[v]}`;
  });
  const bounds = [
    ...costs.map((_, k) => `${minimums[k]} <= x${k} <= ${capacities[k] ?? "inf"}`),
    ...supply.flatMap((units, v) => [`0 <= left${v} <= ${units}`, `0 <= short${v} <= ${demand[v]}`]),
  ];
  return highs.solve(
    ["Minimize", `obj: ${goal.join("\n")}`, "Subject To", ...rows, "Bounds", ...bounds, "End"].join("\n"),
    { presolve: "off" },
  );
}

test.each(Object.keys(COSTS))("networks with hubs, limits, minimums and %s costs agree with HiGHS", async (kind) => {
  const highs = await loadHighs();
  await fc.assert(
    fc.asyncProperty(networks(COSTS[kind], 9), async (network) => {
      const expected = highsNetwork(highs, network);
      const plan = await faultOf(() => solveNetwork(network));
      if (plan.fault === "negative-loop") {
        const { loop } = plan.culprit;
        const routes = loop.map((place, k) =>
          network.from.findIndex((v, r) => v === place && network.to[r] === loop[(k + 1) % loop.length]),
        );
        expect(routes.map((route) => network.capacities[route])).toEqual(loop.map(() => null));
        expect(sum(routes.map((route) => network.costs[route]))).toBeLessThan(0);
      } else if (expected.Status === "Infeasible") {
        expect(plan).toMatchObject({ status: "infeasible", shipments: [], bottleneck: { cause: "minimums" } });
        expect(plan.bottleneck.amount).toBeGreaterThan(plan.bottleneck.reachable);
      } else {
        expect(plan.total + 1e6 * sum(plan.short)).toBeCloseTo(expected.ObjectiveValue, 4);
        expect(plan.status).toBe(Math.min(sum(plan.short), sum(plan.leftOver)) > 0 ? "infeasible" : "optimal");
      }
    }),
    runs(120),
  );
});

test("a table gives the same total as a network", () => {
  fc.assert(
    fc.property(problems(), fc.boolean(), (problem, maximize) => {
      const { status, total } = solve(problem, { method: "optimal", maximize });
      const minimums = problem.costs.map((row) => row.map(() => null));
      expect(solve({ ...problem, minimums }, { maximize })).toMatchObject({ status, total: expect.closeTo(total, 8) });
    }),
    runs(200),
  );
});

test("a loop that earns money up to its limit is named", () => {
  const network = { supply: [1, 0, 0], demand: [0, 1, 0], from: [0, 1, 2], to: [1, 2, 1], costs: [1, -5, 2] };
  expect(solveNetwork({ ...network, capacities: [null, 10, null] })).toMatchObject({ total: -29, loop: [1, 2] });
});

test("minimums above a supply are named as the cause", () => {
  const minimums = new Float64Array(16).fill(5, 4, 6);
  const { bottleneck } = solve({ ...WORKED_EXAMPLE, minimums });
  expect(bottleneck).toMatchObject({ cause: "minimums", side: "supply", places: [1], amount: 10, reachable: 8 });
});

test.each([
  ["needs-optimum", () => solve({ ...WORKED_EXAMPLE, minimums: new Float64Array(16) }, { method: "vogel" })],
  ["needs-design", () => solve({ ...WORKED_EXAMPLE, fixedCosts: [1, 2, 3, 4] })],
  [
    "minimum-above-limit",
    () => solve({ ...WORKED_EXAMPLE, minimums: new Float64Array(16).fill(1), capacities: new Float64Array(16) }),
  ],
  ["shape", () => solveNetwork({ supply: [1], demand: [1], from: [0], to: [3], costs: [1] })],
  ["too-large-for-design", () => solveDesign({ ...WORKED_EXAMPLE, fixedCosts: [1, 2, 3, 1e30] })],
  [
    "single-source-with-hubs",
    () =>
      solveDesign({
        supply: [1, 0, 0],
        demand: [0, 0, 1],
        from: [0, 1],
        to: [1, 2],
        costs: [1, 1],
        singleSource: true,
      }),
  ],
])("%s is refused by name", async (fault, attempt) => {
  expect(await faultOf(attempt)).toMatchObject({ fault });
});

/** Tries every set of open routes. */
function bruteForce({ fixedCosts, routeCharges, singleSource, ...network }, maximize) {
  const sign = maximize ? -1 : 1;
  let best;
  for (let open = 0; open < 2 ** network.costs.length; open++) {
    const costs = network.costs.map((cost, k) => (open & (1 << k) ? cost : null));
    const used = [...costs.keys()].filter((k) => costs[k] !== null);
    if (costs.some((cost, k) => cost === null && network.minimums[k] > 0)) continue;
    if (singleSource && new Set(used.map((k) => network.to[k])).size < used.length) continue;
    // A closed site cannot even serve its own demand.
    const sites = new Set(used.map((k) => network.from[k]));
    const optional = [...network.supply.keys()].filter(
      (v) => !sites.has(v) && network.supply[v] > 0 && network.demand[v] > 0,
    );
    for (let own = 0; own < 2 ** optional.length; own++) {
      const isOpen = (v) => sites.has(v) || (own & (1 << optional.indexOf(v)) && optional.includes(v));
      const plan = solveNetwork(
        { ...network, costs, supply: network.supply.map((units, v) => (isOpen(v) ? units : 0)) },
        { maximize },
      );
      const due = Math.min(sum(network.supply), sum(network.demand));
      if (plan.bottleneck?.cause === "minimums" || sum(network.demand) - sum(plan.short) < due) continue;
      const fixed = sum(fixedCosts.filter((_, v) => isOpen(v))) + sum(used.map((k) => routeCharges[k]));
      best = Math.min(best ?? Infinity, sign * plan.total + fixed);
    }
  }
  return best === undefined ? undefined : sign * best;
}

test("tables with fixed costs, charges, minimums and single sourcing agree with brute force", () => {
  const cases = fc.record({
    costs: matrixOf(
      often(0, fc.constant(null)).chain((open) => (open === null ? fc.constant(null) : COSTS.decimal)),
      2,
      3,
    ),
    supply: listOf(whole(2, 14), 2),
    demand: listOf(whole(1, 7), 3),
    capacities: matrixOf(often(null, whole(2, 6)), 2, 3),
    fixedCosts: listOf(whole(0, 300), 2),
    routeCharges: matrixOf(often(0, whole(0, 200)), 2, 3),
    singleSource: fc.boolean(),
  });
  return fc.assert(
    fc.asyncProperty(cases, often(0, whole(1, 2)), fc.boolean(), async (table, least, maximize) => {
      const minimums = [
        [table.costs[0][0] === null ? 0 : least, 0, 0],
        [0, 0, 0],
      ];
      const plan = await solveDesign({ ...table, minimums }, { maximize });
      const flat = Object.fromEntries(["costs", "capacities", "routeCharges"].map((key) => [key, table[key].flat()]));
      const places = {
        supply: [...table.supply, 0, 0, 0],
        demand: [0, 0, ...table.demand],
        fixedCosts: [...table.fixedCosts, 0, 0, 0],
      };
      const best = bruteForce(
        { ...table, ...flat, ...places, minimums: minimums.flat(), from: [0, 0, 0, 1, 1, 1], to: [2, 3, 4, 2, 3, 4] },
        maximize,
      );
      expect(plan).toMatchObject(
        best === undefined ? { status: "infeasible" } : { status: "optimal", total: expect.closeTo(best, 6) },
      );
      expect(plan.shipments.filter(({ quantity }) => !Number.isInteger(quantity))).toEqual([]);
    }),
    runs(150),
  );
});

test("hubs with fixed costs and charges agree with brute force", () =>
  fc.assert(
    fc.asyncProperty(networks(whole(0, 20), 3), listOf(whole(0, 40), 9), async (network, figures) => {
      const design = {
        ...network,
        fixedCosts: figures.slice(0, network.supply.length),
        routeCharges: figures.slice(-network.costs.length),
      };
      const best = bruteForce(design, false);
      expect(await solveDesign(design)).toMatchObject(
        best === undefined ? { status: "infeasible" } : { status: "optimal", total: best },
      );
    }),
    runs(100),
  ));

test("a customer larger than any one source is named", async () => {
  const { bottleneck } = await solveDesign({ ...WORKED_EXAMPLE, singleSource: true });
  expect(bottleneck).toMatchObject({ cause: "single-source", places: [0], partners: [2], amount: 18, reachable: 14 });
});

test("when time runs out, the best plan comes with a bound and is not called optimal", async () => {
  const random = randomStream(4);
  const figures = (count, low, high) =>
    Float64Array.from({ length: count }, () => low + Math.floor(random() * (high - low)));
  const problem = {
    costs: figures(1600, 1, 9),
    supply: figures(40, 20, 60),
    demand: figures(40, 15, 50),
    routeCharges: figures(1600, 400, 900),
  };
  const plan = await solveDesign(problem, { timeLimit: 0.05 });
  expect(plan).toMatchObject({
    status: "feasible",
    total: plan.transportTotal + plan.chargeTotal,
    short: new Array(40).fill(0),
  });
  expect(plan.bound).toBeLessThan(plan.total);
  expect(plan.bound).toBeGreaterThan(0);
});

test("whole quantities with binary residue balance", () => {
  const network = { supply: [0.1 * 3 * 10, 0, 0], demand: [0, 1, 2], from: [0, 0], to: [1, 2], costs: [1, 1] };
  expect(solveNetwork({ ...network, capacities: [1.1 * 3 - 2.3, null] })).toMatchObject({ total: 3, short: [0, 0, 0] });
  expect(solveNetwork({ ...network, supply: [3.0000000000000004, 0, 0] }).leftOver).toEqual([0, 0, 0]);
});
