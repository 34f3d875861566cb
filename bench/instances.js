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

export const distances = (rows, columns) => (random) => {
  const points = (count) => Array.from({ length: count }, () => [random() * 10_000, random() * 10_000]);
  const [from, to] = [points(rows), points(columns)];
  const distance = (i, j) => Math.round(Math.sqrt((from[i][0] - to[j][0]) ** 2 + (from[i][1] - to[j][1]) ** 2));
  return { costs: matrix(rows, columns, distance), ...balancedMargins(rows, columns, random) };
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

/** The problems behind the speed target. */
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

/** Sites with fixed costs, whose supplies add up to about `cover` times the demand. */
export const sites = (rows, columns, cover) => (random) => {
  const { costs, demand } = distances(rows, columns)(random);
  const supply = Array.from({ length: rows }, () => Math.round(((0.75 + random() / 2) * cover * 100 * columns) / rows));
  return { costs, supply, demand, fixedCosts: supply.map(() => Math.round(500_000 * (1 + random()))) };
};
