import loadHighs from "highs";
import { solve } from "matrixmin";
import { distances, randomStream, SUITE, UNEVEN_SUITE, uniform } from "./instances.js";
import { best, checkTotal, geometricMean, ms, printTable, times } from "./measure.js";
import { cbc, lemon, linearProgram, pot } from "./peers.js";

const SEEDS = [1, 2, 3];
/** Starting a peer's process leaves this one with page faults for its next five or so runs. */
const RUNS = 10;
const optimum = (problem) => solve(problem, { method: "optimal" });

/** Each contestant's mean time over the seeds. */
async function race(make) {
  const sums = [0, 0, 0];
  for (const seed of SEEDS) {
    const problem = make(randomStream(seed));
    const { total } = optimum(problem);
    const peers = Object.entries({ LEMON: lemon(problem, RUNS), POT: pot(problem, RUNS) });
    for (const [name, peer] of peers) if (peer) checkTotal(name, peer.total, total);
    const all = [await best(RUNS, () => optimum(problem)), ...peers.map(([, peer]) => peer)];
    all.forEach((one, k) => (sums[k] += one ? one.time / SEEDS.length : NaN));
  }
  return sums.map((time) => time || undefined);
}

/** Prints a suite's table, and returns how much faster than the faster peer each row is. */
async function raceSuite(title, suite) {
  const [rows, ratios] = [[], []];
  for (const [costs, size, make] of suite) {
    const [own, ...peers] = await race(make);
    ratios.push(Math.min(...peers.filter(Boolean)) / own);
    rows.push([costs, size, ms(own), ...peers.map(ms), times(ratios.at(-1))]);
  }
  rows.push(["**Geometric mean**", "", "", "", "", `**${times(geometricMean(ratios))}**`]);
  printTable(title, ["Costs", "Size", "MatrixMin", "LEMON", "POT", "Faster by"], rows);
  return ratios;
}

export async function benchOptimum() {
  const ratios = [
    ...(await raceSuite("The optimum of even tables, in ms", SUITE)),
    ...(await raceSuite("The optimum of uneven tables, in ms", UNEVEN_SUITE)),
  ];
  console.log(`\nThe geometric mean of all ${ratios.length} tables is **${times(geometricMean(ratios))}**.`);

  const plain = distances(1000, 1000)(randomStream(1));
  const kinds = {
    "whole costs": plain,
    "costs in cents": { ...plain, costs: plain.costs.map((cost) => cost / 100) },
    "computed costs, with the exact finish": { ...plain, costs: plain.costs.map((cost) => cost * Math.PI) },
    "a fifth more supply than demand": { ...plain, supply: plain.supply.map((units) => Math.ceil(1.2 * units)) },
    "a limit of 40 on every route": { ...plain, capacities: plain.costs.map(() => 40) },
    "rows of numbers in place of a Float64Array": {
      ...plain,
      costs: plain.supply.map((_, i) => Array.from(plain.costs.subarray(1000 * i, 1000 * i + 1000))),
    },
  };
  const timed = [];
  for (const [kind, problem] of Object.entries(kinds))
    timed.push([kind, ms((await best(RUNS, () => optimum(problem))).time)]);
  printTable("Other kinds of input, in ms", ["Distances at 1000², with", "MatrixMin"], timed);
}

export async function benchGeneralSolvers() {
  const highs = await loadHighs();
  const rows = [];
  for (const [name, make] of Object.entries({
    "uniform 1..10,000": uniform(300, 300, 10_000),
    distances: distances(300, 300),
  })) {
    const problem = make(randomStream(1));
    const own = await best(RUNS, () => optimum(problem).total);
    const byHighs = await highs.withModel({ format: "lp", data: linearProgram(problem) }, (model) => {
      model.options.set({ output_flag: false });
      return best(1, () => model.run() && model.getObjectiveValue());
    });
    const byCbc = cbc(problem);
    checkTotal("HiGHS", byHighs.result, own.result);
    if (byCbc) checkTotal("CBC", byCbc.total, own.result);
    rows.push([name, ms(own.time), ms(byHighs.time), ms(byCbc?.time)]);
  }
  printTable("General solvers at 300², in ms", ["Costs", "MatrixMin", "HiGHS (WebAssembly)", "CBC"], rows);
}
