// A depot study as a planner has it: a few plants that each make some of the products, and customers round towns.
import { randomStream } from "./instances.js";

const upTo = (count, first = 0) => Array.from({ length: count }, (_, k) => first + k);
const sum = (figures) => figures.reduce((a, b) => a + b, 0);
/** For a unit and a km: full trucks to the depots, and small deliveries from there. */
export const RATES = { inbound: 0.03, outbound: 0.12 };

/**
 * Places are numbered plants, depots, customers, and lie in a country 900 km wide. A customer takes about two products
 * in three, and a few take most. Each product is made at three plants, which can make a third more than is needed on
 * average. The depots can handle four times the demand. With periods, demand swings by 40%, and stock may be kept.
 */
export function study({ plants = 5, depots, customers, products, periods = 1, seed }) {
  const random = randomStream(seed);
  const between = (low, high) => low + (high - low) * random();
  const towns = upTo(30).map(() => [between(0, 900), between(0, 900)]);
  const points = upTo(plants + depots + customers).map(() => {
    const [[x, y], reach, angle] = [
      towns[Math.floor(30 * random() ** 1.4)],
      220 * random() ** 1.5,
      between(0, 2 * Math.PI),
    ];
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
  const [atDepots, atCustomers] = [upTo(depots, plants), upTo(customers, plants + depots)];
  const usual = upTo(products).map((product) => {
    const at = atCustomers.filter(() => products === 1 || random() < 2 / 3);
    return { product, at, values: at.map(() => Math.ceil(Math.exp(between(0, 5.5)))) };
  });
  const inSeason = (layer, period) => {
    const swing = 1 - 0.4 * Math.sin((2 * Math.PI * (period + 0.5)) / periods);
    return { ...layer, period, values: layer.values.map((units) => Math.ceil(units * swing * between(0.8, 1.2))) };
  };
  const atMakers = (valueOf) =>
    usual.map(({ product, values }) => {
      const at = upTo(3, 2 * product).map((plant) => plant % plants);
      return { product, at, values: at.map(() => Math.ceil(valueOf(sum(values)))) };
    });
  const all = sum(usual.map(({ values }) => sum(values)));
  const sizes = atDepots.map(() => Math.ceil(((4 * all) / depots) * between(0.5, 1.5)));
  const legs = [
    [upTo(plants), atDepots, RATES.inbound],
    [atDepots, atCustomers, RATES.outbound],
  ];
  const routes = legs.flatMap(([starts, ends, rate]) => starts.flatMap((from) => ends.map((to) => [from, to, rate])));
  const km = (from, to) => Math.hypot(points[from][0] - points[to][0], points[from][1] - points[to][1]);
  return {
    points,
    places: points.length,
    products,
    periods,
    from: Int32Array.from(routes, ([from]) => from),
    to: Int32Array.from(routes, ([, to]) => to),
    atPlaces: {
      demand: periods === 1 ? usual : usual.flatMap((layer) => upTo(periods).map((period) => inSeason(layer, period))),
      supply: atMakers((due) => due * between(0.38, 0.5)),
      "unit-cost": atMakers(() => between(20, 28)),
      throughput: [{ at: atDepots, values: sizes }],
      "fixed-cost": [
        { at: atDepots, values: sizes.map((size) => Math.round(periods * (all / 4 + 2 * size) * between(0.8, 1.2))) },
      ],
      ...(periods > 1 && {
        "holding-cost": [
          { at: upTo(plants + depots), values: upTo(plants + depots).map((place) => (place < plants ? 0.5 : 0.8)) },
        ],
      }),
    },
    onRoutes: { cost: Float64Array.from(routes, ([from, to, rate]) => Math.round(100 * rate * km(from, to)) / 100) },
  };
}

/**
 * The usual tight program of a study of one period: each last leg is limited to its demand times the depot's switch.
 */
export function tightProgram({ from, to, atPlaces, onRoutes }) {
  const [{ at: depots, values: sizes }] = atPlaces.throughput;
  const [costs, ties, rows] = [atPlaces["fixed-cost"][0].values.map((cost, k) => `${cost} y${depots[k]}`), [], []];
  const handled = new Map(depots.map((depot) => [depot, []]));
  atPlaces.demand.forEach((layer, product) => {
    const byPlace = ({ at, values }) => new Map(at.map((place, k) => [place, values[k]]));
    const [demand, supply, making] = [layer, atPlaces.supply[product], atPlaces["unit-cost"][product]].map(byPlace);
    const balances = new Map([...supply.keys(), ...depots, ...demand.keys()].map((place) => [place, []]));
    from.forEach((start, route) => {
      if (!balances.has(start) || !balances.has(to[route])) return;
      const flow = `x${route}_${product}`;
      costs.push(`${onRoutes.cost[route] + (making.get(start) ?? 0)} ${flow}`);
      balances.get(start).push(`- ${flow}`);
      balances.get(to[route]).push(`+ ${flow}`);
      if (handled.get(start)?.push(`+ ${flow}`)) ties.push(`${flow} - ${demand.get(to[route])} y${start} <= 0`);
    });
    for (const [place, terms] of balances)
      rows.push(
        `${terms.join("\n")} ${supply.has(place) ? `>= ${-supply.get(place)}` : `= ${demand.get(place) ?? 0}`}`,
      );
  });
  const throughputs = depots.map((depot, k) => `${handled.get(depot).join("\n")} - ${sizes[k]} y${depot} <= 0`);
  const switches = depots.map((depot) => `y${depot}`);
  return [
    "Minimize",
    costs.join("\n + "),
    "Subject To",
    ...rows,
    ...throughputs,
    ...ties,
    "Binary",
    ...switches,
    "End",
  ].join("\n");
}
