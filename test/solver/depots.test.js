import loadHighs from "highs";
import { study, tightProgram } from "../../bench/study.js";
import { audit } from "../../src/solver/chain/audit.ts";
import { checkChain } from "../../src/solver/chain/checked.ts";
import { loadHighs as ownHighs } from "../../src/solver/highs/highs.ts";
import { solveChain, STATUS } from "../../src/solver/index.ts";

const SMALL = { depots: 8, customers: 60, products: 3, seed: 1 };

/** The shipments keep every rule and come to the total, by a count that is no part of the search. */
function expectSound(chain, plan) {
  const { breaches, total } = audit(checkChain(chain, false), plan.shipments);
  expect({ breaches, total }).toEqual({ breaches: [], total: expect.closeTo(plan.total, 4) });
}
const withTrucks = (chain) => ({
  ...chain,
  onRoutes: {
    ...chain.onRoutes,
    "truck-cost": chain.onRoutes.cost.map((cost) => Math.round(100 + 20 * cost)),
    "truck-size": chain.onRoutes.cost.map(() => 100),
  },
});

test.each([1, 2, 3])("depots between plants and customers agree with HiGHS on the tight program (%d)", async (seed) => {
  const chain = study({ ...SMALL, seed });
  const [plan, expected] = [
    await solveChain(chain),
    (await loadHighs()).solve(tightProgram(chain), { mip_rel_gap: 0 }),
  ];
  expect(plan).toMatchObject({ status: "optimal", total: expect.closeTo(expected.ObjectiveValue, 4) });
  expectSound(chain, plan);
});

test("a study too large for HiGHS is proven, with months and stock as well", async () => {
  const chain = study({ depots: 12, customers: 700, products: 3, periods: 4, seed: 4 });
  const plan = await solveChain(chain, { timeLimit: 200 });
  expect([plan.status, plan.costs.holding > 0]).toEqual(["optimal", true]);
  expect(audit(checkChain(chain, false), plan.shipments).breaches).toEqual([]);
}, 240_000);

test("depots that cannot send their minimum stay closed", async () => {
  const chain = study({ depots: 30, customers: 700, products: 5, seed: 3 });
  const [{ at, values }] = chain.atPlaces.throughput;
  const least = values.toSorted((a, b) => a - b)[12];
  chain.atPlaces["min-if-open"] = [{ at, values: at.map(() => least) }];
  const plan = await solveChain(chain);
  expect(plan.status).toBe("optimal");
  expectSound(chain, plan);
});

test("with one depot for each customer, the plan lies close above the split one", async () => {
  const chain = study({ depots: 10, customers: 300, products: 1, seed: 5 });
  const single = { ...chain, singleSource: true };
  const [split, plan] = [await solveChain(chain), await solveChain(single, { timeLimit: 5 })];
  expectSound(single, plan);
  expect(plan.total / split.total).toBeGreaterThanOrEqual(1);
  expect(plan.total / split.total).toBeLessThan(1.01);
});

test("a search from the plan of a similar chain finds the same total", async () => {
  const chain = study(SMALL);
  const near = await solveChain(chain);
  const status = [{ at: [near.sites[0].place], values: [STATUS.closed] }];
  const sites = near.sites.length + 2;
  for (const changed of [
    { ...chain, atPlaces: { ...chain.atPlaces, status } },
    { ...chain, sites },
  ]) {
    const { total } = await solveChain(changed);
    expect(total).toBeGreaterThan(near.total);
    expect(await solveChain(changed, { near })).toMatchObject({ status: "optimal", total: expect.closeTo(total, 6) });
  }
});

test("a search that can have no proof says so, and uses its time", async () => {
  const chain = withTrucks(study({ depots: 20, customers: 1600, products: 3, seed: 6 }));
  const start = Date.now();
  const plan = await solveChain(chain, { timeLimit: 8 });
  expect(Date.now() - start).toBeGreaterThanOrEqual(8000);
  expect(plan).toMatchObject({ status: "feasible", isProvable: false });
  expectSound(chain, plan);
});

test("sets of sites that HiGHS fails on cost neither the plan in hand nor the truth of its bound", async () => {
  // With little throughput to spare, every set of sites needs HiGHS.
  const chain = study(SMALL);
  chain.atPlaces.throughput[0].values = chain.atPlaces.throughput[0].values.map((units) => Math.round(units / 2.5));
  const { total } = await solveChain(chain);
  const highs = await ownHighs();
  const createModel = highs.createModel.bind(highs);
  let calls = 0;
  // Only the second program is solved: that with all sites open, after the first set has failed.
  const broken = jest.spyOn(highs, "createModel").mockImplementation((data) => {
    const model = createModel(data);
    if (++calls !== 2) jest.spyOn(model, "run").mockReturnValue({ modelStatus: highs.constants.modelStatus.unknown });
    return model;
  });
  const plan = await solveChain(chain, { timeLimit: 3 }).finally(() => broken.mockRestore());
  expectSound(chain, plan);
  expect([plan.status, plan.bound <= total + 1e-6, plan.total >= total]).toEqual(["feasible", true, true]);
});

test.each([
  ["routes", (chain) => chain, { depots: 100, customers: 2000, products: 5, periods: 12 }, { most: 5_000_000 }],
  [
    "routes with trucks",
    withTrucks,
    { depots: 40, customers: 2000, products: 5 },
    { field: "truck-cost", most: 250_000 },
  ],
])("too many %s are refused", async (_, changed, size, culprit) => {
  await expect(solveChain(changed(study({ ...size, seed: 7 })))).rejects.toMatchObject({
    fault: "too-many-routes",
    culprit,
  });
});
