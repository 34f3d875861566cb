import fc from "fast-check";

export const WORKED_EXAMPLE = {
  costs: [
    [4, 6, 2, 3],
    [8, 1, 7, 5],
    [3, 2, 2, 4],
    [7, 8, 4, 2],
  ],
  supply: [10, 8, 14, 12],
  demand: [18, 7, 9, 10],
};

export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
export const triples = (plan) =>
  plan.shipments.map(({ source, destination, quantity }) => [source, destination, quantity]);
export const runs = (numRuns) => ({ seed: 20261218, numRuns });

export const matrixOf = (cell, rows, columns) =>
  fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows });
export const listOf = (cell, length) => fc.array(cell, { minLength: length, maxLength: length });
const sometimes = (rare, usual) => fc.oneof({ arbitrary: rare, weight: 1 }, { arbitrary: usual, weight: 3 });
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));

export const COSTS = {
  tied: whole(1, 3),
  spread: whole(0, 1000),
  negative: whole(-20, 20),
  decimal: whole(0, 9999).map((cents) => cents / 100),
  computed: whole(1, 500).map(Math.sqrt),
};

/** Random tables: balanced or not, with or without closed routes and limits. Small quantities make them degenerate. */
export function problems({ costs = Object.values(COSTS), largest = 7, quantity = whole(0, 9) } = {}) {
  const shape = fc.record({
    rows: whole(1, largest),
    columns: whole(1, largest),
    cost: fc.constantFrom(...costs),
    closed: fc.boolean(),
    limited: fc.boolean(),
    balanced: fc.boolean(),
  });
  return shape.chain(({ rows, columns, cost, closed, limited, balanced }) =>
    fc
      .record({
        costs: matrixOf(closed ? sometimes(fc.constant(null), cost) : cost, rows, columns),
        supply: listOf(quantity, rows),
        demand: listOf(quantity, columns),
        capacities: limited ? matrixOf(sometimes(fc.constant(null), quantity), rows, columns) : fc.constant(undefined),
      })
      .map((problem) => {
        const gap = sum(problem.supply) - sum(problem.demand);
        const side = gap > 0 ? "demand" : "supply";
        const topped = problem[side].with(0, Number((problem[side][0] + Math.abs(gap)).toFixed(6)));
        return balanced ? { ...problem, [side]: topped } : { ...problem };
      }),
  );
}

export const often = (usual, rare) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 3 }, { arbitrary: rare, weight: 1 });

/** Random networks, with hubs, limits and minimums. */
export function networks(cost, largest) {
  return whole(2, largest).chain((places) => {
    const route = fc.record({
      from: whole(0, places - 1),
      step: whole(1, places - 1),
      cost,
      most: often(null, whole(2, 9)),
      least: often(0, whole(0, 2)),
    });
    const margin = listOf(fc.oneof(fc.constant(0), whole(0, 9)), places);
    const routes = fc.uniqueArray(route, {
      minLength: places - 1,
      maxLength: 3 * places,
      size: "max",
      selector: (one) => `${one.from} ${one.step}`,
    });
    return fc.tuple(margin, margin, routes).map(([supply, demand, list]) => ({
      supply,
      demand,
      from: list.map((one) => one.from),
      to: list.map((one) => (one.from + one.step) % places),
      costs: list.map((one) => one.cost),
      capacities: list.map((one) => one.most),
      minimums: list.map((one) => one.least),
    }));
  });
}

/** Checks a plan against its problem with nothing but the shipments. Returns how much it ships. */
export function checkPlan({ costs, supply, demand, capacities }, plan) {
  const [left, short] = [[...supply], [...demand]];
  let total = 0;
  const faults = [];
  for (const { source, destination, quantity } of plan.shipments) {
    const isAllowed =
      costs[source][destination] !== null && quantity <= (capacities?.[source][destination] ?? Infinity);
    if (!isAllowed || !(quantity > 0)) faults.push({ source, destination, quantity });
    left[source] -= quantity;
    short[destination] -= quantity;
    total += quantity * costs[source][destination];
  }
  expect(faults).toEqual([]);
  const reported = [...plan.leftOver, ...plan.short];
  expect([...left, ...short].filter((rest, k) => reported[k] < 0 || Math.abs(rest - reported[k]) > 1e-9)).toEqual([]);
  expect(Math.abs(plan.total - total)).toBeLessThanOrEqual(1e-9 * Math.max(1, Math.abs(total)));
  const shipped = sum(plan.shipments.map(({ quantity }) => quantity));
  expect(plan.status === "infeasible").toBe(shipped < Math.min(sum(supply), sum(demand)) - 1e-9);
  return shipped;
}
