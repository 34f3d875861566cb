import loadHighs from "highs";
import { checkChain } from "../../src/solver/chain/checked.ts";
import { chainPrices } from "../../src/solver/chain/prices.ts";
import { solveChain } from "../../src/solver/index.ts";
import { optimumOf, randomChain } from "../support/chains.js";

const seeds = (count) => Array.from({ length: count }, (_, k) => k + 1);
const faultOf = (promise) => promise.catch((error) => error);
/** One source and two destinations. */
const small = (atPlaces, onRoutes, more) => ({
  places: 3,
  from: [0, 0],
  to: [1, 2],
  atPlaces: { supply: [30, 0, 0], demand: [0, 10, 15], ...atPlaces },
  onRoutes: { cost: [2, 3], ...onRoutes },
  ...more,
});

test.each([
  ["combinations of rules", 150, {}, ["optimal", "routes", "rules", "count", "minimums", "minimum-above-limit"]],
  ["choices of sites at several stages", 50, { isStudy: true }, ["optimal", "routes", "rules"]],
])(
  "random %s agree with a plain program",
  async (_, count, kind, outcomes) => {
    const highs = await loadHighs();
    const seen = new Set();
    for (const seed of seeds(count)) {
      const [chain, bounds] = [randomChain(seed, kind), []];
      const [{ short, total }, plan] = [
        optimumOf(highs, chain),
        await faultOf(solveChain(chain, { onPlan: ({ bound }) => bounds.push(bound) })),
      ];
      if (plan.fault === "negative-loop" || plan.fault === "unbounded") continue;
      expect([seed, bounds.filter((bound) => !(bound <= total + 1e-6))]).toEqual([seed, []]);
      seen.add(plan.fault ?? plan.bottleneck?.cause ?? plan.status);
      const expected =
        short === undefined
          ? /minimum|stock|count/
          : total === undefined
            ? /routes|rules|sites|count|single-source/
            : short > 0
              ? /optimal|routes/
              : /optimal/;
      expect([seed, plan.fault ?? plan.bottleneck?.cause ?? plan.status]).toEqual([
        seed,
        expect.stringMatching(expected),
      ]);
      if (total !== undefined) expect([seed, plan.total]).toEqual([seed, expect.closeTo(total, 5)]);
      // Quantities have one decimal at most, so any further digit would be noise.
      for (const { quantity } of plan.hasFractions ? [] : (plan.shipments ?? []))
        expect(quantity).toBe(Number(quantity.toFixed(1)));
    }
    expect([...seen]).toEqual(expect.arrayContaining(outcomes));
  },
  180_000,
);

test("maximising profits is minimising their negatives", async () => {
  for (const seed of seeds(30)) {
    const chain = randomChain(seed);
    const cost = chain.onRoutes.cost.map((layer) => ({ ...layer, values: layer.values.map((one) => one && -one) }));
    const [low, high] = await Promise.all(
      [solveChain(chain), solveChain({ ...chain, onRoutes: { ...chain.onRoutes, cost } }, { maximize: true })].map(
        faultOf,
      ),
    );
    expect([seed, high.fault ?? high.total + low.total]).toEqual([seed, low.fault ?? expect.closeTo(0, 6)]);
  }
});

test("in a network, each price is what solving again with one more unit finds", async () => {
  let checked = 0;
  for (const seed of seeds(120)) {
    const chain = randomChain(seed, { isLinear: true });
    const base = await faultOf(solveChain(chain));
    const prices = base.status === "optimal" && (await chainPrices(checkChain(chain, false), Infinity));
    const isShared =
      ["throughput", "max-stock"].some((name) => name in chain.atPlaces) ||
      chain.onRoutes.limit ||
      chain.onRoutes.minimum;
    if (!prices || prices.areRates || (isShared && chain.products > 1)) continue;
    for (const side of ["supply", "demand"]) {
      for (const { place, product, period, change } of prices[side].slice(0, 4)) {
        const given = (key) =>
          chain.atPlaces[side].find((layer) => layer.product === key && (layer.period ?? period) === period);
        const layer = given(product) ?? given(undefined);
        const more = { product: layer.product, period, at: [place], values: [layer.values[place] + 1] };
        const isOne = chain.products > 1 || chain.atPlaces.supply.every((one) => one.product === layer.product);
        const again = await solveChain({
          ...chain,
          atPlaces: { ...chain.atPlaces, [side]: [...chain.atPlaces[side], more] },
        });
        if (change === null || again.status !== "optimal" || !isOne || chain.atPlaces.status) continue;
        expect([seed, side, place, change]).toEqual([seed, side, place, expect.closeTo(again.total - base.total, 6)]);
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(200);
});

/** Three products go one way round a triangle, each over two of its sides, or else by a dear direct route. */
const triangle = (limit) => ({
  places: 3,
  products: 3,
  from: [0, 1, 2, 0, 1, 2],
  to: [1, 2, 0, 2, 0, 1],
  atPlaces: {
    supply: [0, 1, 2].map((product) => ({ product, at: [product], values: [1] })),
    demand: [0, 1, 2].map((product) => ({ product, at: [(product + 2) % 3], values: [1] })),
  },
  onRoutes: { cost: [1, 1, 1, 9, 9, 9], limit: [limit, limit, limit, null, null, null] },
});

test("products that share a limit may split into fractions, and the plan says so", async () => {
  const plan = await solveChain(triangle(1));
  expect(plan).toMatchObject({ status: "optimal", total: 16.5, hasFractions: true });
  expect(new Set(plan.shipments.map(({ quantity }) => quantity))).toEqual(new Set([0.5]));
  expect(await solveChain(triangle(2))).toMatchObject({ total: 6, hasFractions: false });
});

test("a shared limit raises the price of demand to that of the way round it", async () => {
  const { demand, areRates } = await chainPrices(checkChain(triangle(1), false), Infinity);
  expect([demand.length, areRates]).toEqual([3, true]);
  const spare = triangle(1);
  spare.atPlaces.supply.forEach((layer) => (layer.values = [5]));
  expect((await chainPrices(checkChain(spare, false), Infinity)).demand.map(({ change }) => change)).toEqual([9, 9, 9]);
});

test("a shortfall in one period beside a surplus in another is no fault", async () => {
  const demand = [
    { period: 0, values: [0, 25, 15] },
    { period: 1, values: [0, 1, 1] },
  ];
  const plan = await solveChain(small({ demand, "holding-cost": [1, null, null] }, {}, { periods: 2 }));
  expect(plan).toMatchObject({ status: "optimal", short: [0, 0, 10], leftOver: [28, 0, 0] });
});

test("the cause names the product, the period and the full route", async () => {
  const demand = [0, 1].flatMap((product) =>
    [0, 1].map((period) => ({ product, period, values: [0, 2 + 5 * period * product, 1] })),
  );
  const { bottleneck } = await solveChain(
    small({ demand }, { limit: [{ product: 1, values: [4, null] }] }, { products: 2, periods: 2 }),
  );
  expect(bottleneck).toMatchObject({
    product: 1,
    period: 1,
    places: [1],
    amount: 7,
    reachable: 4,
    fullRoutes: [{ source: 0, destination: 1 }],
  });
});

test("stock that costs nothing is not made for its own sake", async () => {
  const plan = await solveChain(small({ supply: [Infinity, 0, 0], "holding-cost": [0, 0, 0] }, {}, { periods: 3 }));
  expect(plan.balances.filter(({ period, stock }) => period === 2 && stock > 0)).toEqual([]);
});

test("a search reports complete plans with a bound while it runs", async () => {
  const found = [];
  const plan = await solveChain(small({}, { "truck-cost": [50, 50], "truck-size": [4, 4] }), {
    onPlan: (one) => found.push(one),
  });
  expect(plan).toMatchObject({ status: "optimal", costs: { transport: 65, trucks: 350 } });
  expect(found[0]).toMatchObject({ status: "feasible", total: 415, short: [0, 0, 0] });
  expect(found[0].bound).toBeLessThan(415);
});

test.each([
  ["an unknown figure", small({ rent: [1, 1, 1] }), { fault: "shape" }],
  [
    "a truck size of 0",
    small({}, { "truck-cost": [1, 1], "truck-size": [4, 0] }),
    { culprit: { field: "truck-size", route: 1 } },
  ],
  ["a truck without a size", small({}, { "truck-cost": [1, 1] }), { fault: "needs-truck-size" }],
  ["a demand without its product", small({}, {}, { products: 2 }), { culprit: { field: "demand" } }],
  [
    "a negative supply",
    small({ supply: [{ period: 1, values: [-1, 0, 0] }] }, {}, { periods: 2 }),
    { fault: "negative", culprit: { source: 0, period: 1 } },
  ],
  [
    "a longest distance without distances",
    small({ "max-distance": [5, 5, 5] }),
    { culprit: { field: "max-distance" } },
  ],
  [
    "stock that earns without end",
    small({ supply: [Infinity, 0, 0], "holding-cost": [1, 1, 1] }, { cost: [-5, 3] }),
    { fault: "unbounded" },
  ],
  ["too many products and periods", small({}, {}, { products: 1e4, periods: 1e4 }), { fault: "too-many-routes" }],
])("%s is refused", async (_, chain, expected) => {
  expect(await faultOf(solveChain(chain))).toMatchObject(expected);
});
