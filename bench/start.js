import { solve } from "matrixmin";
import { whatIf } from "../dist/node/solver/explain/what-if.js";
import { toModel } from "../dist/node/solver/model.js";
import { optimalFlows } from "../dist/node/solver/optimum/index.js";
import { assignment, distances, randomStream, uniform } from "./instances.js";
import { best, ms, printTable, times } from "./measure.js";

const TABLES = {
  "uniform 1..10,000": uniform(1000, 1000, 10_000),
  distances: distances(1000, 1000),
  "uniform 1..10": uniform(1000, 1000, 10),
  assignment: assignment(1000),
  "all equal": uniform(1000, 1000, 1),
};

export async function benchStart() {
  const rows = [];
  for (const [name, make] of Object.entries(TABLES)) {
    const problem = make(randomStream(1));
    const { costs } = problem;
    const routes = Array.from(costs.keys());
    const own = await best(5, () => solve(problem));
    const sort = await best(3, () => routes.toSorted((a, b) => costs[a] - costs[b]));
    rows.push([name, ms(own.time), ms(sort.time), times(sort.time / own.time)]);
  }
  printTable("The matrix minimum at 1000², in ms", ["Costs", "MatrixMin", "One comparator sort", "Faster by"], rows);
}

export async function benchPrices() {
  const rows = [];
  for (const [name, make] of Object.entries(TABLES).slice(0, 4)) {
    const problem = make(randomStream(1));
    const model = toModel(problem, false);
    const optimum = optimalFlows(model);
    const [solving, asking] = [
      await best(7, () => solve(problem, { method: "optimal" })),
      await best(7, () => whatIf(model, optimum)),
    ];
    rows.push([name, ms(solving.time), ms(asking.time), times(asking.time / solving.time)]);
  }
  printTable("Prices and what-if at 1000², in ms", ["Costs", "Solving", "All what-if figures", "Of the solve"], rows);
}
