// Slow, plain and independent answers to compare the solver with.
import loadHighs from "highs";

let highs;

/** The most that can be shipped, and the best total for shipping that much, by two linear programs in HiGHS. */
export async function highsOptimum({ costs, supply, demand, capacities }, maximize = false) {
  highs ??= await loadHighs();
  const routes = costs.flatMap((row, i) =>
    row.flatMap((cost, j) => (cost === null ? [] : [{ i, j, cost, x: `x${i}_${j}` }])),
  );
  if (routes.length === 0) return { shipped: 0, total: 0 };
  const added = (some) => some.map(({ x }) => x).join("\n + ");
  const margins = [
    ...supply.map((most, i) => [routes.filter((route) => route.i === i), most]),
    ...demand.map((most, j) => [routes.filter((route) => route.j === j), most]),
  ].flatMap(([some, most]) => (some.length > 0 ? [`${added(some)} <= ${most}`] : []));
  const bounds = routes.map(({ i, j, x }) => `0 <= ${x} <= ${capacities?.[i][j] ?? "inf"}`);
  const optimum = (goal, rows) => {
    const result = highs.solve([goal, "Subject To", ...rows, "Bounds", ...bounds, "End"].join("\n"));
    if (result.Status !== "Optimal") throw new Error(`HiGHS: ${result.Status}`);
    return result.ObjectiveValue;
  };
  const shipped = optimum(`Maximize\n obj: ${added(routes)}`, margins);
  const terms = routes.map(({ cost, x }) => `${cost < 0 ? "-" : "+"} ${Math.abs(cost)} ${x}`).join("\n ");
  const goal = `${maximize ? "Maximize" : "Minimize"}\n obj: ${terms}`;
  return { shipped, total: optimum(goal, [...margins, `${added(routes)} = ${shipped.toFixed(6)}`]) };
}

const byTieRule = (a, b) => a.cost - b.cost || b.room - a.room || a.i - b.i || a.j - b.j;
const best = (routes, order) => routes.reduce((a, b) => (order(b, a) < 0 ? b : a));

function vogelChoice(routes) {
  const lines = new Map();
  for (const route of routes) {
    for (const key of [`row ${route.i}`, `column ${route.j}`]) lines.set(key, [...(lines.get(key) ?? []), route]);
  }
  const offers = [...lines.values()].map((line) => {
    const [first, second] = line.sort(byTieRule);
    return { ...first, difference: second ? Number((second.cost - first.cost).toFixed(9)) : 1e99 };
  });
  return best(offers, (a, b) => b.difference - a.difference || byTieRule(a, b));
}

const CHOICES = {
  "matrix-minimum": (routes) => best(routes, byTieRule),
  "north-west": (routes) => routes[0],
  "row-minimum": (routes) => best(routes, (a, b) => a.i - b.i || byTieRule(a, b)),
  "column-minimum": (routes) => best(routes, (a, b) => a.j - b.j || byTieRule(a, b)),
  vogel: vogelChoice,
};

/** A start method, word for word: look at every usable route before each step. Takes whole quantities. */
export function textbookStart({ costs, supply, demand, capacities }, method) {
  const [left, short, steps] = [[...supply], [...demand], []];
  let routes = costs.flatMap((row, i) => row.flatMap((cost, j) => (cost === null ? [] : [{ i, j, cost }])));
  for (;;) {
    for (const route of routes)
      route.room = Math.min(left[route.i], short[route.j], capacities?.[route.i][route.j] ?? Infinity);
    routes = routes.filter(({ room }) => room > 0);
    if (routes.length === 0) return steps;
    const { i, j, room } = CHOICES[method](routes);
    steps.push([i, j, room]);
    left[i] -= room;
    short[j] -= room;
    routes = routes.filter((route) => route.i !== i || route.j !== j);
  }
}

/** A double as an exact whole multiple of 2^-1074. */
export function exactly(value) {
  let shift = 1074n;
  for (; !Number.isInteger(value); value *= 2) shift--;
  return BigInt(value) << shift;
}

/** Whether some loop of changes would lower the total, by Bellman and Ford without rounding. Takes whole quantities. */
export function canBeImproved({ costs, supply, capacities }, plan) {
  const rows = supply.length;
  const [spare, lack] = [rows + plan.short.length, rows + plan.short.length + 1];
  const used = new Map(plan.shipments.map((s) => [`${s.source} ${s.destination}`, s.quantity]));
  const arcs = [];
  costs.forEach((row, i) =>
    row.forEach((cost, j) => {
      const quantity = used.get(`${i} ${j}`) ?? 0;
      if (cost !== null && quantity < (capacities?.[i][j] ?? Infinity)) arcs.push([i, rows + j, exactly(cost)]);
      if (quantity > 0) arcs.push([rows + j, i, -exactly(cost)]);
    }),
  );
  plan.leftOver.forEach((rest, i) => arcs.push([i, spare, 0n], ...(rest > 0 ? [[spare, i, 0n]] : [])));
  plan.short.forEach((rest, j) => arcs.push([lack, rows + j, 0n], ...(rest > 0 ? [[rows + j, lack, 0n]] : [])));
  // Supply left over must not reach a shortfall at any price.
  arcs.push([lack, spare, -(1n << 2200n)]);
  const distance = new Array(lack + 1).fill(0n);
  for (let round = 0; round <= distance.length; round++) {
    let changed = false;
    for (const [from, to, cost] of arcs) {
      if (distance[from] + cost < distance[to]) [distance[to], changed] = [distance[from] + cost, true];
    }
    if (!changed) return false;
  }
  return true;
}
