// Solving again after a small change. Every time runs from the caller's problem to the plan, input check included.
import { solve } from "matrixmin";
import { toModel } from "../dist/node/solver/model.js";
import { changedModel, solveFrom } from "../dist/node/solver/optimum/again.js";
import { distances, production, randomStream, towns, uniform, zones } from "./instances.js";
import { best, checkTotal, ms, printTable, times } from "./measure.js";

const SIZE = 1000;
const RUNS = 5;
/** Of each kind. */
const CHANGES = 10;
const TABLES = {
  "uniform 1..10,000": uniform(SIZE, SIZE, 10_000),
  distances: distances(SIZE, SIZE),
  "distances between towns": towns(SIZE, SIZE),
  "distances plus production costs": production(SIZE, SIZE),
  "a tariff in distance zones": zones(SIZE, SIZE),
  "uniform 1..10": uniform(SIZE, SIZE, 10),
};

const below = (count, random) => Math.floor(random() * count);

/** Five routes of the plan cost half as much again, and five routes anywhere cost half. */
function tenCosts(problem, { shipments }, random) {
  const costs = problem.costs.slice();
  const used = Array.from({ length: 5 }, () => shipments[below(shipments.length, random)]);
  const dearer = used.map(({ source, destination }) => source * SIZE + destination);
  const cheaper = used.map(() => below(costs.length, random));
  for (const route of dearer) costs[route] = Math.ceil(1.5 * costs[route]);
  for (const route of cheaper) costs[route] = Math.floor(costs[route] / 2);
  return [{ ...problem, costs }, [...dearer, ...cheaper]];
}

/** One source has half as much again, or nothing. */
function oneSupply(problem, _, random) {
  const source = below(SIZE, random);
  const units = random() < 0.5 ? Math.ceil(1.5 * problem.supply[source]) : 0;
  return [{ ...problem, supply: problem.supply.with(source, units) }, []];
}

export async function benchAgain() {
  const rows = [];
  for (const [name, make] of Object.entries(TABLES)) {
    const random = randomStream(1);
    const problem = make(random);
    const first = await best(4 * RUNS, () => solve(problem, { method: "optimal" }));
    const model = toModel(problem, false);
    const { plan, start } = solveFrom(model);
    const means = [];
    for (const change of [tenCosts, oneSupply]) {
      let [told, untold] = [0, 0];
      for (let k = 0; k < CHANGES; k++) {
        const [changed, routes] = change(problem, plan, random);
        const again = await best(RUNS, () => solveFrom(changedModel(model, changed, routes), start));
        checkTotal("Solving afresh", solve(changed, { method: "optimal" }).total, again.result.plan.total);
        told += again.time / CHANGES;
        untold += (await best(RUNS, () => solveFrom(toModel(changed, false), start))).time / CHANGES;
      }
      means.push([told, untold]);
    }
    const shares = means.map((pair) => pair.map((time) => times(time / first.time)));
    rows.push([name, ms(first.time), ...shares.map(([told, untold], k) => `${ms(means[k][0])}: ${told} (${untold})`)]);
  }
  printTable(
    "Solving again at 1000², in ms and of the first solve. In brackets: with every cost checked again",
    ["Costs", "First solve", "Ten costs changed", "One supply changed"],
    rows,
  );
}
