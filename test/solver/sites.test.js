import fc from "fast-check";
import loadHighs from "highs";
import { randomStream } from "../../bench/instances.js";
import { solveChain, solveDesign, solveNetwork, STATUS } from "../../src/solver/index.ts";
import { checkPlan, COSTS, listOf, networks, often, runs, sum } from "../support/problems.js";

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const placesWhere = (flags) => [...flags.keys()].filter((place) => flags[place]);

/** Rules for the first `count` places. */
const siteRules = (count) =>
  fc
    .record({
      counted: listOf(often(true, fc.constant(false)), count).map(placesWhere),
      forced: listOf(often(false, fc.boolean()), count).map(placesWhere),
      isExact: often(false, fc.boolean()),
      room: whole(0, count),
    })
    .map(({ counted, forced: wanted, isExact, room }) => {
      const forced = wanted.filter((place) => counted.includes(place));
      const most = Math.max(Math.min(room, counted.length), forced.length);
      return { counted, forced, least: isExact ? most : 0, most };
    })
    .filter(({ counted }) => counted.length > 0);

/** Sources and customers, with routes that may be missing, closed, parallel or limited. */
const twoSided = (cost) =>
  fc
    .tuple(whole(1, 7), whole(1, 8), fc.constantFrom(1, 1, 10, 3), whole(6, 40))
    .chain(([sources, customers, parts, ample]) => {
      const amount = (min, max) => whole(min, max).map((units) => units / parts);
      const cell = fc.record({
        copies: often(1, whole(0, 2)),
        costs: listOf(
          often(1, whole(0, 3)).chain((open) => (open ? cost : fc.constant(null))),
          2,
        ),
        limit: often(null, amount(1, 9)),
        least: whole(0, 40).map((draw) => (draw === 0 ? 1 / parts : 0)),
      });
      return fc
        .record({
          supply: listOf(amount(0, ample), sources),
          demand: listOf(amount(0, 9), customers),
          fixed: listOf(
            fc
              .oneof(
                fc.constant(0),
                cost,
                cost.map((figure) => 8 * figure),
              )
              .map(Math.abs),
            sources,
          ),
          cells: listOf(cell, sources * customers),
          sites: fc.option(siteRules(sources), { nil: undefined, freq: 3 }),
        })
        .map(({ supply, demand, fixed, cells, sites }) => {
          const routes = cells.flatMap(({ copies, costs, ...rest }, k) =>
            costs.slice(0, copies).map((each) => ({ ...rest, cost: each, k })),
          );
          const zeros = (list) => list.map(() => 0);
          const network = {
            supply: [...supply, ...zeros(demand)],
            demand: [...zeros(supply), ...demand],
            fixedCosts: [...fixed, ...zeros(demand)],
            from: routes.map(({ k }) => Math.floor(k / customers)),
            to: routes.map(({ k }) => sources + (k % customers)),
            costs: routes.map((route) => route.cost),
            capacities: routes.map((route) => route.limit),
            minimums: routes.map((route) => (route.cost === null ? 0 : route.least)),
          };
          return { network, sites };
        })
        .filter(({ network }) => network.costs.length > 0);
    });

/** What each allowed set of sites delivers, and at what total. */
function everySet({ fixedCosts, ...network }, maximize, rules) {
  const { counted = [], forced = [], least = 0, most = Infinity } = rules ?? {};
  const sites = placesWhere(fixedCosts.map((cost, v) => cost > 0 || counted.includes(v) || forced.includes(v)));
  return Array.from({ length: 2 ** sites.length }, (_, bits) => sites.filter((_, k) => bits & (1 << k))).flatMap(
    (open) => {
      const count = open.filter((v) => counted.includes(v)).length;
      const isClosed = (v) => sites.includes(v) && !open.includes(v);
      if (count < least || count > most || forced.some(isClosed)) return [];
      if (network.from.some((v, route) => isClosed(v) && network.minimums[route] > 0)) return [];
      const supply = network.supply.map((units, v) => (isClosed(v) ? 0 : units));
      const costs = network.costs.map((cost, route) => (isClosed(network.from[route]) ? null : cost));
      const plan = solveNetwork({ ...network, supply, costs }, { maximize });
      if (plan.bottleneck?.cause === "minimums") return [];
      const cost = (maximize ? -1 : 1) * plan.total + sum(open.map((v) => fixedCosts[v]));
      return [{ delivered: sum(network.demand) - sum(plan.short), cost }];
    },
  );
}

function chainOf({ supply, demand, fixedCosts, from, to, costs, capacities, minimums }, rules) {
  const atPlaces = {
    supply,
    demand,
    "fixed-cost": fixedCosts.map((cost, place) => (cost > 0 || rules?.counted.includes(place) ? cost : null)),
    status: supply.map((_, place) => (rules?.forced.includes(place) ? STATUS.open : null)),
  };
  const onRoutes = { cost: costs, limit: capacities, minimum: minimums };
  return { places: supply.length, from, to, atPlaces, onRoutes, [rules?.least ? "sites" : "maxSites"]: rules?.most };
}

async function checkAgainstEverySet({ network: given, sites }, maximize) {
  // A count is about all places with a fixed cost.
  const fixedCosts = given.fixedCosts.map((cost, place) => (!sites || sites.counted.includes(place) ? cost : 0));
  const network = { ...given, fixedCosts };
  const sets = everySet(network, maximize, sites);
  const reachable = Math.max(0, ...sets.map(({ delivered }) => delivered));
  const cheapest = Math.min(...sets.filter(({ delivered }) => delivered > reachable - 1e-9).map(({ cost }) => cost));
  const due = Math.min(sum(network.supply), sum(network.demand));
  const sign = maximize ? -1 : 1;
  const seen = [];
  const plan = await solveChain(chainOf(network, sites), { maximize, onPlan: (best) => seen.push(best) });
  const open = plan.sites.map(({ place }) => place);

  expect(plan.status).toBe(sets.length > 0 && reachable > due - 1e-9 ? "optimal" : "infeasible");
  expect(plan.costs.fixed).toBeCloseTo(sum(open.map((place) => network.fixedCosts[place])), 8);
  if (plan.status === "optimal") expect(sign * plan.total).toBeCloseTo(cheapest, 7);
  if (plan.bottleneck?.cause === "sites") {
    expect(plan.bottleneck).toMatchObject({ amount: expect.closeTo(due, 8), reachable: expect.closeTo(reachable, 8) });
    if (reachable > 0) expect(sign * plan.total).toBeCloseTo(cheapest, 7);
  }
  if (sites && plan.shipments.length > 0) {
    const count = open.filter((place) => sites.counted.includes(place)).length;
    expect([count >= sites.least, count <= sites.most]).toEqual([true, true]);
    expect(open).toEqual(expect.arrayContaining(sites.forced));
  }
  for (const { status, total, bound } of seen)
    expect([status, sign * bound <= cheapest + 1e-7, sign * total >= cheapest - 1e-7]).toEqual([
      "feasible",
      true,
      true,
    ]);
}

test.each(Object.keys(COSTS))("sites with %s costs, counts and forced sites agree with brute force", (kind) =>
  fc.assert(fc.asyncProperty(twoSided(COSTS[kind]), fc.boolean(), checkAgainstEverySet), runs(150)),
);

test("hubs with counts and forced sites agree with brute force", () => {
  const cases = networks(whole(0, 20), 6).chain((network) =>
    fc.record({
      network: listOf(whole(0, 40), network.supply.length).map((fixedCosts) => ({ ...network, fixedCosts })),
      sites: siteRules(network.supply.length),
    }),
  );
  return fc.assert(fc.asyncProperty(cases, fc.constant(false), checkAgainstEverySet), runs(120));
});

/** A table on a square map, with what `kind` adds. */
function mapProblem(seed, rows, columns, kind = {}) {
  const {
    cover = 3,
    reach = Infinity,
    digits = 2,
    limited,
    penalty,
    twins = 1,
    fixed = 200,
    charge,
    singleSource,
  } = kind;
  const random = randomStream(seed);
  const draw = (low, high) => low + Math.floor(random() * (high - low + 1));
  const demand = Array.from({ length: columns }, () => draw(5, 35));
  const towns = demand.map(() => [random(), random()]);
  const sites = Array.from({ length: rows / twins }, () => {
    const [x, y] = [random(), random()];
    const lengths = towns.map((town) => 10 * Math.hypot(town[0] - x, town[1] - y));
    return {
      costs: lengths.map((length) => (length > reach ? null : Number(length.toFixed(digits)))),
      supply: Math.round((draw(50, 150) * cover * sum(demand)) / rows / 100),
      fixed: draw(fixed, 2 * fixed),
    };
  }).flatMap((site) => new Array(twins).fill(site));
  if (penalty) sites.push({ costs: demand.map(() => draw(penalty, 2 * penalty)), supply: sum(demand), fixed: 0 });
  const onRoutes = (figure) => sites.map(() => demand.map(figure));
  return {
    costs: sites.map((site) => site.costs),
    supply: sites.map((site) => site.supply),
    demand,
    fixedCosts: sites.map((site) => site.fixed),
    capacities: limited && onRoutes(() => draw(8, 60)),
    routeCharges: charge && onRoutes(() => draw(charge, 3 * charge)),
    singleSource,
  };
}

/** The best total by HiGHS, on a program that shares no code with the solver. */
function highsTotal(highs, { costs, supply, demand, fixedCosts, capacities, routeCharges, singleSource }, sign) {
  const routes = costs.flatMap((row, i) =>
    row.flatMap((cost, j) => (cost === null ? [] : [{ i, j, cost, id: `${i}_${j}` }])),
  );
  const term = (factor, name) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;
  const total = (name, passes) =>
    routes
      .filter(passes)
      .map(({ id }) => `+ ${name}${id}`)
      .join("\n");
  const isShort = sum(demand) > sum(supply);
  const program = [
    "Minimize",
    ...fixedCosts.map((cost, i) => term(cost, `y${i}`)),
    ...routes.map(
      ({ i, j, cost, id }) => `${term(sign * cost, `x${id}`)} ${term(routeCharges?.[i][j] ?? 0, `z${id}`)}`,
    ),
    "Subject To",
    ...supply.map(
      (units, i) => `${total("x", (route) => route.i === i)} ${isShort ? `= ${units}` : `- ${units} y${i} <= 0`}`,
    ),
    ...demand.map((units, j) => `${total("x", (route) => route.j === j)} + 0 y0 ${isShort ? "<=" : "="} ${units}`),
    ...routes.map(
      ({ i, j, id }) =>
        `x${id} - ${Math.min(demand[j], capacities?.[i][j] ?? Infinity)} z${id} <= 0\nz${id} - y${i} <= 0`,
    ),
    ...(singleSource ? demand.map((_, j) => `${total("z", (route) => route.j === j)} <= 1`) : []),
    "Binary",
    ...supply.map((_, i) => `y${i}`),
    ...(routeCharges || singleSource ? routes.map(({ id }) => `z${id}`) : []),
    "End",
  ];
  const { Status, ObjectiveValue } = highs.solve(program.join("\n"), { mip_rel_gap: 0 });
  return Status === "Optimal" ? sign * ObjectiveValue : undefined;
}

test.each([
  ["sites", 12, 18, {}],
  ["tight supplies", 12, 18, { cover: 1.3 }],
  ["costs with all their digits", 12, 18, { digits: 16 }],
  ["tied costs and twin sites", 15, 20, { digits: 0, twins: 3 }],
  ["closed and limited routes", 12, 18, { reach: 5, limited: true }],
  ["a penalty on unmet demand", 12, 18, { penalty: 4 }],
  ["a high penalty", 12, 18, { penalty: 500, cover: 1.5 }],
  ["profits", 12, 20, { maximize: true }],
  ["demand above supply", 8, 12, { cover: 0.7 }],
  ["single sourcing", 5, 14, { singleSource: true, cover: 1.5, fixed: 0 }],
  ["single sourcing with sites and limits", 5, 12, { singleSource: true, limited: true }],
  ["single sourcing with demand above supply", 4, 10, { singleSource: true, cover: 0.7 }],
  ["charges", 5, 10, { charge: 20, cover: 1.3, fixed: 0 }],
  ["charges with sites and profits", 5, 10, { charge: 20, maximize: true, limited: true }],
  ["charges with demand above supply", 4, 8, { charge: 20, cover: 0.7 }],
])("%s: the total agrees with HiGHS", async (_, rows, columns, kind) => {
  const highs = await loadHighs();
  for (const seed of [1, 2]) {
    const problem = mapProblem(seed, rows, columns, kind);
    const expected = highsTotal(highs, problem, kind.maximize ? -1 : 1);
    expect(await solveDesign(problem, { maximize: kind.maximize })).toMatchObject(
      expected === undefined ? { status: "infeasible" } : { status: "optimal", total: expect.closeTo(expected, 3) },
    );
  }
});

test("equal input gives the same plan", async () => {
  const problem = mapProblem(1, 24, 60, { digits: 0 });
  expect(await solveDesign(problem)).toEqual(await solveDesign(problem));
});

test.each([
  ["sites", {}],
  ["single sourcing", { singleSource: true }],
  ["charges", { charge: 20 }],
])("%s: the plans on the way are complete, in the table's terms, and ever better", async (_, kind) => {
  const problem = mapProblem(2, 6, 16, kind);
  const seen = [];
  const last = await solveDesign(problem, { onPlan: (plan) => seen.push(plan) });
  expect(seen.length).toBeGreaterThan(0);
  seen.forEach((plan, k) => {
    checkPlan(problem, { ...plan, total: plan.transportTotal });
    expect(plan.status).toBe("feasible");
    expect(plan.bound).toBeLessThanOrEqual(last.total);
    expect(plan.total).toBeGreaterThanOrEqual((seen[k + 1] ?? last).total);
  });
});

test("more routes than HiGHS could take are searched for sites", async () => {
  const problem = mapProblem(1, 6, 45_000, { cover: 6, fixed: 100_000 });
  expect(await solveDesign(problem)).toMatchObject({ status: "optimal" });
});
