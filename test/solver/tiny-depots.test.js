// Thousands of tiny depot problems, against trying every set of sites.
import { randomStream } from "../../bench/instances.js";
import { solveChain } from "../../src/solver/index.ts";

/** Plants, depots and customers, with fixed costs at the first two and a supply that never binds. */
function tinyChain(seed, { supply, linksDepots, charges }) {
  const random = randomStream(seed);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const stages = [between(1, 3), between(2, 4), between(1, 3)].flatMap((count, stage) => Array(count).fill(stage));
  const routes = stages.flatMap((a, from) =>
    stages.flatMap((b, to) => (b === a + 1 || (linksDepots && a === 1 && b === 1 && from !== to) ? [[from, to]] : [])),
  );
  const at = (wanted, figure) => stages.map((stage) => (wanted.includes(stage) ? figure() : null));
  return {
    places: stages.length,
    from: routes.map(([from]) => from),
    to: routes.map(([, to]) => to),
    onRoutes: { cost: routes.map(() => between(1, 20)), ...(charges && { charge: routes.map(() => between(0, 30)) }) },
    atPlaces: {
      supply: at([0], () => supply),
      demand: at([2], () => between(1, 20)),
      "fixed-cost": at([0, 1], () => between(1, 50)),
      "unit-cost": at([1], () => between(0, 4)),
    },
  };
}

/** With a set of sites open, each customer takes its cheapest path. */
function bruteForce({ places, from, to, onRoutes, atPlaces }) {
  const sites = atPlaces["fixed-cost"].filter(Boolean);
  let best = Infinity;
  for (let open = 0; open < 2 ** sites.length; open++) {
    const paths = atPlaces.supply.map((units) => (units ? 0 : Infinity));
    for (let round = 0; round < places; round++)
      from.forEach((tail, k) => {
        const cost = open & (1 << tail) ? onRoutes.cost[k] + (atPlaces["unit-cost"][tail] ?? 0) : Infinity;
        paths[to[k]] = Math.min(paths[to[k]], paths[tail] + cost);
      });
    const fixed = sites.reduce((sum, cost, site) => sum + (open & (1 << site) ? cost : 0), 0);
    best = Math.min(
      best,
      atPlaces.demand.reduce((sum, units, place) => sum + (units ? units * paths[place] : 0), fixed),
    );
  }
  return best;
}

test.each([false, true])("the proven total is the least, with routes between depots: %s", async (linksDepots) => {
  for (let seed = 1; seed <= 1000; seed++) {
    const chain = tinyChain(seed, { supply: 100, linksDepots });
    const { status, total } = await solveChain(chain);
    expect([seed, status, total]).toEqual([seed, "optimal", bruteForce(chain)]);
  }
});

test("a supply far above the demand changes nothing, even where goods could go round", async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const [small, large] = [100, 1e11].map((supply) => tinyChain(seed, { supply, linksDepots: true, charges: true }));
    const { status, total } = await solveChain(large, { timeLimit: 10 });
    expect([seed, status, total]).toEqual([seed, "optimal", (await solveChain(small)).total]);
  }
});
