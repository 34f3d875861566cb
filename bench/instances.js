// Seeded problems. Costs are whole numbers, because LEMON's network simplex requires them.

/** A repeatable stream of numbers in [0, 1): Marsaglia's 32-bit xorshift, scrambled by a multiplication. */
export function randomStream(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (Math.imul(state, 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
}

/** Random margins, about 100 a place on the longer side, with equal totals. */
function balancedMargins(rows, columns, random) {
  const total = 100 * Math.max(rows, columns);
  const share = (count) => {
    const weights = Array.from({ length: count }, () => 1 + 199 * random());
    const sum = weights.reduce((a, b) => a + b);
    const amounts = weights.map((weight) => Math.max(1, Math.floor((weight * total) / sum)));
    for (let rest = total - amounts.reduce((a, b) => a + b); rest > 0; rest--) amounts[Math.floor(random() * count)]++;
    return amounts;
  };
  return { supply: share(rows), demand: share(columns) };
}

function matrix(rows, columns, costOf) {
  const costs = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) costs[i * columns + j] = costOf(i, j);
  return costs;
}

export const uniform = (rows, columns, highest) => (random) => ({
  costs: matrix(rows, columns, () => 1 + Math.floor(random() * highest)),
  ...balancedMargins(rows, columns, random),
});

const MAP_WIDTH = 10_000;
const anywhere = (count, random) => Array.from({ length: count }, () => [random() * MAP_WIDTH, random() * MAP_WIDTH]);
const between = ([x, y], [u, v]) => Math.sqrt((x - u) ** 2 + (y - v) ** 2);

/** Evenly spread places. `costOf` gets a route's length, and a number in [0, 1) that belongs to its source. */
const onMap = (rows, columns, costOf) => (random) => {
  const [from, to] = [anywhere(rows, random), anywhere(columns, random)];
  const margins = balancedMargins(rows, columns, random);
  const own = from.map(() => random());
  return { costs: matrix(rows, columns, (i, j) => Math.round(costOf(between(from[i], to[j]), own[i]))), ...margins };
};

export const distances = (rows, columns) => (random) => {
  const [from, to] = [anywhere(rows, random), anywhere(columns, random)];
  const costs = matrix(rows, columns, (i, j) => Math.round(between(from[i], to[j])));
  return { costs, ...balancedMargins(rows, columns, random) };
};

export const production = (rows, columns) => onMap(rows, columns, (length, own) => length + MAP_WIDTH * (1 + 2 * own));
export const rates = (rows, columns) => onMap(rows, columns, (length, own) => length * (1 + 2 * own));
/** A zone is a tenth of the map's width, so its diagonal crosses fourteen. */
export const zones = (rows, columns) => onMap(rows, columns, (length) => 100 * Math.ceil(length / (MAP_WIDTH / 10)));
export const farthest = (rows, columns) => onMap(rows, columns, (length) => 1.5 * MAP_WIDTH - length);

export const product = (rows, columns) => (random) => ({
  costs: matrix(rows, columns, (i, j) => i * j),
  ...balancedMargins(rows, columns, random),
});

/** Each side crowds round a dozen towns, and the two share half of them. `radius` is a town's standard deviation. */
export const towns =
  (rows, columns, radius = 300) =>
  (random) => {
    const centres = anywhere(18, random);
    const crowd = (count, firstTown) =>
      Array.from({ length: count }, () => {
        const [x, y] = centres[firstTown + Math.floor(12 * random())];
        const [away, angle] = [radius * Math.sqrt(-2 * Math.log(1 - random())), 2 * Math.PI * random()];
        return [x + away * Math.cos(angle), y + away * Math.sin(angle)];
      });
    const [from, to] = [crowd(rows, 0), crowd(columns, 6)];
    const costs = matrix(rows, columns, (i, j) => Math.round(between(from[i], to[j])));
    return { costs, ...balancedMargins(rows, columns, random) };
  };

export const assignment = (size) => (random) => ({
  costs: uniform(size, size, 10_000)(random).costs,
  supply: new Array(size).fill(1),
  demand: new Array(size).fill(1),
});

export const grid = (side) => (random) => {
  const squared = (i, j) => ((i % side) - (j % side)) ** 2 + (Math.floor(i / side) - Math.floor(j / side)) ** 2;
  const size = side * side;
  return { costs: matrix(size, size, squared), ...balancedMargins(size, size, random) };
};

/** Tables whose places are evenly spread, or that have no map at all. */
export const SUITE = [
  ["uniform 1..10,000", "1000²", uniform(1000, 1000, 10_000)],
  ["uniform 1..10,000", "2000²", uniform(2000, 2000, 10_000)],
  ["distances", "1000²", distances(1000, 1000)],
  ["distances", "2000²", distances(2000, 2000)],
  ["distances", "100×10,000", distances(100, 10_000)],
  ["uniform 1..10", "1000²", uniform(1000, 1000, 10)],
  ["assignment", "1000²", assignment(1000)],
  ["squared distances on a grid", "1024²", grid(32)],
];

/** Tables on which the cheapest routes of a place say little about the optimum. */
export const UNEVEN_SUITE = [
  ["distances between towns", "1000²", towns(1000, 1000)],
  ["distances plus production costs", "1000²", production(1000, 1000)],
  ["distances times a rate for each source", "1000²", rates(1000, 1000)],
  ["a tariff in distance zones", "1000²", zones(1000, 1000)],
  ["the farthest place is the cheapest", "1000²", farthest(1000, 1000)],
  ["row number × column number", "1000²", product(1000, 1000)],
  ["distances between towns", "50×20,000", towns(50, 20_000)],
];

/** Places with 20 routes each: to random places, or to their nearest. A tenth have supply, and half have demand. */
export const network = (places, isLocal) => (random) => {
  const points = Array.from({ length: places }, () => [random() * 10_000, random() * 10_000]).sort(
    (a, b) => a[0] - b[0],
  );
  const distance = (a, b) => 1 + Math.round(Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]));
  const routes = points.flatMap((_, from) => {
    const others = [...points.keys()].filter((to) => to !== from && (!isLocal || Math.abs(to - from) < places / 12));
    const ends = new Set(
      isLocal ? others.sort((a, b) => distance(from, a) - distance(from, b)).slice(0, 20) : [(from + 1) % places],
    );
    while (ends.size < 20) ends.add(others[Math.floor(random() * others.length)]);
    return [...ends].map((to) => [from, to, isLocal ? distance(from, to) : 1 + Math.floor(random() * 10_000)]);
  });
  const { supply, demand } = balancedMargins(places / 10, places / 2, random);
  const [from, to, costs] = [Int32Array, Int32Array, Float64Array].map((type, k) =>
    type.from(routes, (route) => route[k]),
  );
  return {
    supply: points.map((_, k) => (k % 10 === 0 ? supply[k / 10] : 0)),
    demand: points.map((_, k) => (k % 2 === 1 ? demand[k >> 1] : 0)),
    from,
    to,
    costs,
  };
};
