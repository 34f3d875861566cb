import { solveNetwork } from "matrixmin";
import { network, randomStream } from "./instances.js";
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
