import type { Shortlists } from "../scan/shortlists.ts";
import { plantFirstBasis, sortArcs } from "../simplex/first-basis.ts";
import type { Duals, Network } from "./network.ts";
import { Pricer } from "./pricer.ts";

/** How many routes are listed at first for each tail and each head, without and with a guess at the tails' duals. */
const BLIND = [6, 5];
const GUIDED = [1, 3];

/** A guess at each node's dual, on the grid, and the order of its error. */
export interface Guess {
  readonly duals: Float64Array;
  readonly spread: number;
}

/** A low reduced cost on the grid. Figures measured from it keep their few digits for what tells routes apart. */
function lowSample({ model, grid }: Network, { rows, columns }: Duals): number {
  let low = Infinity;
  for (let k = 0; k < 256; k++) {
    const [i, j] = [(k * 7919) % model.rows, (k * 104729 + (k >> 4)) % model.columns];
    const cost = model.costs[i * model.columns + j];
    if (Math.abs(cost) <= grid.ceiling) low = Math.min(low, cost - rows[i] - columns[j]);
  }
  return low < Infinity ? Math.round(low * grid.scale) : 0;
}

/** The median gap between the first and the last route on a shortlist. */
function typicalGap(lists: Shortlists): number {
  const gaps: number[] = [];
  for (let line = 0; line < lists.bar.length; line += Math.ceil(lists.bar.length / 128)) {
    if (lists.bar[line] < Infinity) gaps.push(lists.bar[line] - lists.lowest(line));
  }
  return gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? 0;
}

/**
 * Lists the most promising routes of each line and plants the first basis, a matrix minimum plan on their reduced
 * costs. `tailDuals` is what is known about the shorter side, by node.
 */
export function seed(network: Network, tailDuals?: Float64Array): Guess {
  const { engine, grid, balance, firstSink, rowsAreTails } = network;
  const { arcs } = engine;
  const { tail, head, cost } = arcs;
  const duals = new Float64Array(balance.length);
  if (tailDuals) duals.set(tailDuals);

  const [perTail, perHead] = tailDuals ? GUIDED : BLIND;
  const pricer = rowsAreTails ? new Pricer(network, perTail, perHead) : new Pricer(network, perHead, perTail);
  const known = network.duals((node) => duals[node] / grid.scale);
  // The half keeps tied routes off 0, where the tags would make denormal numbers.
  pricer.scan(known, lowSample(network, known) - 0.5, true);
  const heads = rowsAreTails ? pricer.columns : pricer.rows;
  const gap = typicalGap(heads);
  if (tailDuals) heads.trim(gap);
  const first = arcs.count;
  const figures = new Float32Array(pricer.listFound());

  duals.fill(grid.penalty, firstSink);
  for (let arc = first; arc < arcs.count; arc++)
    duals[head[arc]] = Math.min(duals[head[arc]], cost[arc] - duals[tail[arc]]);
  for (let arc = first; arc < arcs.count; arc++) figures[arc - first] = cost[arc] - duals[tail[arc]] - duals[head[arc]];
  plantFirstBasis(engine, balance, firstSink, sortArcs(first, figures));
  return { duals, spread: tailDuals ? gap / 2 : gap };
}
