import loadHighs from "highs";
import { solveChain } from "matrixmin";
import { randomStream } from "./instances.js";
import { best, checkTotal, ms, printTable, times } from "./measure.js";

const HIGHS_SECONDS = 60;
const upTo = (count) => Array.from({ length: count }, (_, k) => k);

/**
 * Plants and customers on a square, with freight by distance and product. Demand swings by 40% over the year, and the
 * plants can make 15% more than its average, so they must build stock. With `laneShare`, each route may carry that
 * share of its customer's busiest month, for all products together.
 */
export function season(plants, customers, products, periods, laneShare) {
  const random = randomStream(1);
  const spots = upTo(plants + customers).map(() => [1000 * random(), 1000 * random()]);
  const routes = upTo(plants * customers).map((route) => [Math.floor(route / customers), plants + (route % customers)]);
  const km = routes.map(([a, b]) => Math.hypot(spots[a][0] - spots[b][0], spots[a][1] - spots[b][1]));
  const [senders, takers] = [upTo(plants), upTo(customers).map((k) => plants + k)];
  const demand = upTo(products).flatMap((product) => {
    const usual = takers.map(() => 10 + 90 * random());
    const swing = (period) => 1 - 0.4 * Math.sin((2 * Math.PI * (period + 0.5)) / periods);
    return upTo(periods).map((period) => ({
      product,
      period,
      at: takers,
      values: usual.map((units) => Math.round(units * swing(period) * (0.8 + 0.4 * random()))),
    }));
  });
  const total = (layers, at) =>
    layers.reduce((sum, { values }) => sum + (at === undefined ? values.reduce((a, b) => a + b) : values[at]), 0);
  const byProduct = (valuesOf, at) => upTo(products).map((product) => ({ product, at, values: valuesOf(product) }));
  const supply = byProduct((product) => {
    const [sizes, due] = [
      senders.map(() => 0.5 + random()),
      total(demand.filter((layer) => layer.product === product)) / periods,
    ];
    return sizes.map((size) => Math.round((1.15 * due * size) / sizes.reduce((a, b) => a + b)));
  }, senders);
  const busiest = takers.map((_, k) =>
    Math.max(
      ...upTo(periods).map((period) =>
        total(
          demand.filter((layer) => layer.period === period),
          k,
        ),
      ),
    ),
  );
  return {
    places: plants + customers,
    products,
    periods,
    from: routes.map(([from]) => from),
    to: routes.map(([, to]) => to),
    atPlaces: {
      supply,
      demand,
      "unit-cost": byProduct(() => senders.map(() => Math.round(100 + 40 * random())), senders),
      "holding-cost": byProduct(() => senders.map(() => Math.round(2 + 4 * random())), senders),
    },
    onRoutes: {
      cost: byProduct((product) => Float64Array.from(km, (length) => Math.round(length * (10 + product)) / 100)),
      ...(laneShare && { limit: routes.map(([, to]) => Math.round(laneShare * busiest[to - plants])) }),
    },
  };
}

/** The textbook's program: a variable for each flow, production and stock, and a row for each balance and limit. */
function plainProgram({ places, products, periods, from, to, atPlaces, onRoutes }) {
  const balances = places * products * periods;
  const rowLower = new Float64Array(balances + (onRoutes.limit ? from.length * periods : 0));
  const rowUpper = rowLower.slice();
  const [colCost, colUpper, starts, indices, values] = [[], [], [0], [], []];
  function column(cost, most, ...entries) {
    for (let k = 0; k < entries.length; k += 2) {
      indices.push(entries[k]);
      values.push(entries[k + 1]);
    }
    [colCost, colUpper, starts].forEach((list, k) => list.push([cost, most, indices.length][k]));
  }
  for (const { product, period, at, values: due } of atPlaces.demand) {
    const first = places * (product * periods + period);
    at.forEach((place, k) => (rowLower[first + place] = rowUpper[first + place] = due[k]));
    atPlaces.supply[product].at.forEach((plant) => {
      const figure = (name) => atPlaces[name][product].values[plant];
      column(figure("unit-cost"), figure("supply"), first + plant, 1);
      column(
        figure("holding-cost"),
        Infinity,
        first + plant,
        -1,
        ...(period + 1 < periods ? [first + places + plant, 1] : []),
      );
    });
    onRoutes.cost[product].values.forEach((cost, route) => {
      const row = balances + period * from.length + route;
      if (onRoutes.limit) rowUpper[row] = onRoutes.limit[route];
      column(cost, Infinity, first + from[route], -1, first + to[route], 1, ...(onRoutes.limit ? [row, 1] : []));
    });
  }
  const size = { numCols: colCost.length, numRows: rowLower.length };
  return {
    ...size,
    colCost,
    colLower: new Float64Array(size.numCols),
    colUpper,
    rowLower,
    rowUpper,
    matrix: { ...size, format: "csc", starts, indices, values },
  };
}

const CASES = [
  ["Nothing shared, 20 × 500 × 10 × 12", [20, 500, 10, 12]],
  ["Routes limited to 90% of the busiest month, 20 × 100 × 5 × 12", [20, 100, 5, 12, 0.9]],
  ["The same with 50%", [20, 100, 5, 12, 0.5]],
];

export async function benchChains() {
  const own = [];
  for (const [, size] of CASES) {
    const chain = season(...size);
    own.push({ chain, ...(await best(3, () => solveChain(chain))) });
  }
  const rows = [];
  for (const [k, { chain, result, time }] of own.entries()) {
    const [highs, program] = [await loadHighs(), plainProgram(chain)];
    const peer = await best(1, () =>
      highs.withModel(program, (model) => {
        model.options.set({ output_flag: false, time_limit: HIGHS_SECONDS });
        return model.run().modelStatus === highs.constants.modelStatus.optimal ? model.getObjectiveValue() : undefined;
      }),
    );
    if (peer.result !== undefined) checkTotal("HiGHS", peer.result, result.total);
    const [isStopped, theirs] = [peer.result === undefined, Math.min(peer.time, 1000 * HIGHS_SECONDS)];
    const flows = chain.from.length * chain.products * chain.periods;
    rows.push([
      CASES[k][0],
      flows.toLocaleString("en"),
      ms(time),
      isStopped ? "stopped" : ms(theirs),
      `${isStopped ? "over " : ""}${times(theirs / time)}`,
    ]);
  }
  printTable(
    "Plants × customers × products × periods, with stock, in ms",
    ["Problem", "Flows", "MatrixMin", "HiGHS", "Faster by"],
    rows,
  );
}

export async function benchProducts() {
  const found = [];
  for (const products of [500, 5000]) {
    const chain = season(3, 10, products, 1);
    found.push((await best(5, () => solveChain(chain))).time);
  }
  printTable(
    "Products that share nothing, 3 plants and 10 customers, in ms",
    ["500", "5,000", "Of the fewer"],
    [[...found.map(ms), times(found[1] / found[0])]],
  );
}
