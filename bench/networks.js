import loadHighs from "highs";
import { solveDesign, solveNetwork } from "matrixmin";
import { network, randomStream, sites } from "./instances.js";
import { best, checkTotal, ms, printTable, times } from "./measure.js";
import { lemonNetwork } from "./peers.js";

export async function benchNetworks() {
  const rows = [];
  for (const [name, isLocal] of [
    ["to random places", false],
    ["to the nearest places", true],
  ]) {
    const problem = network(5000, isLocal)(randomStream(1));
    const [peer, own] = [lemonNetwork(problem, 10), await best(10, () => solveNetwork(problem))];
    if (peer) checkTotal("LEMON", peer.total, own.result.total);
    rows.push([name, ms(own.time), ms(peer?.time), times(peer?.time / own.time)]);
  }
  printTable("5,000 places with 100,000 routes, in ms", ["Routes", "MatrixMin", "LEMON", "Faster by"], rows);
}

/** The usual tight formulation, written by hand: each share is tied to its site. */
function siteProgram({ costs, supply, demand, fixedCosts, singleSource }) {
  const shares = supply.map((_, i) => demand.map((_, j) => `x${i}_${j}`));
  const sum = (terms) => terms.join("\n + ");
  return [
    `Minimize\n ${sum([...fixedCosts.map((cost, i) => `${cost} y${i}`), ...shares.flat().map((x, k) => `${costs[k] * demand[k % demand.length]} ${x}`)])}`,
    "Subject To",
    ...demand.map((_, j) => `${sum(shares.map((row) => row[j]))} = 1`),
    ...shares.map((row, i) => `${sum(row.map((x, j) => `${demand[j]} ${x}`))} - ${supply[i]} y${i} <= 0`),
    ...shares.flatMap((row, i) => row.map((x) => `${x} - y${i} <= 0`)),
    "Binary",
    ...supply.map((_, i) => `y${i}`),
    ...(singleSource ? shares.flat() : []),
    "End",
  ].join("\n");
}

export async function benchDesigns() {
  const highs = await loadHighs();
  const rows = [];
  for (const [name, make, singleSource] of [
    ["Which of 50 sites to open, 50 customers", sites(50, 50, 8), false],
    ["The same with 16 sites, and one source each", sites(16, 50, 3), true],
  ]) {
    let [own, direct] = [0, 0];
    // The search is chaotic: a single problem may be lucky for either side.
    for (const seed of [1, 2, 3, 4, 5]) {
      const problem = { ...make(randomStream(seed)), singleSource };
      const text = siteProgram(problem);
      const [ours, theirs] = [
        await best(2, () => solveDesign(problem)),
        await best(2, () => highs.solve(text, { mip_rel_gap: 0 })),
      ];
      checkTotal("HiGHS", theirs.result.ObjectiveValue, ours.result.total);
      [own, direct] = [own + ours.time / 5, direct + theirs.time / 5];
    }
    rows.push([name, ms(own), ms(direct), times(own / direct)]);
  }
  printTable(
    "Yes-or-no decisions, in ms",
    ["Problem", "MatrixMin", "HiGHS called directly", "Of the direct call"],
    rows,
  );
}
