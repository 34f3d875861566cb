import fc from "fast-check";
import { designNetwork } from "../../src/solver/design/solve.ts";
import { solveNetwork } from "../../src/solver/index.ts";
import { COSTS, listOf, networks, often, runs, sum } from "../support/problems.js";

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const placesWhere = (flags) => [...flags.keys()].filter((place) => flags[place]);

/** Rules for the first `count` places. */
const siteRules = (count) =>
  fc
    .record({
      counted: listOf(often(true, fc.constant(false)), count).map(placesWhere),
      forced: listOf(often(false, fc.boolean()), count).map(placesWhere),
      least: often(0, whole(0, count)),
      room: whole(0, count),
    })
    .map(({ counted, forced, least, room }) => ({
      counted,
      forced,
      least: Math.min(least, counted.length),
      most: Math.max(least, room, forced.filter((place) => counted.includes(place)).length),
    }));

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

async function checkAgainstEverySet({ network, sites }, maximize) {
  const sets = everySet(network, maximize, sites);
  const reachable = Math.max(0, ...sets.map(({ delivered }) => delivered));
  const cheapest = Math.min(...sets.filter(({ delivered }) => delivered > reachable - 1e-9).map(({ cost }) => cost));
  const due = Math.min(sum(network.supply), sum(network.demand));
  const sign = maximize ? -1 : 1;
  const seen = [];
  const { plan, open } = await designNetwork(network, { maximize }, { sites, onPlan: (best) => seen.push(best.plan) });

  expect(plan.status).toBe(sets.length > 0 && reachable > due - 1e-9 ? "optimal" : "infeasible");
  expect(plan.fixedTotal).toBeCloseTo(sum(open.map((place) => network.fixedCosts[place])), 8);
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
  return fc.assert(fc.asyncProperty(cases, fc.constant(false), checkAgainstEverySet), runs(200));
});
