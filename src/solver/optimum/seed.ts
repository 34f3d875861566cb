import type { Shortlists } from "../scan/shortlists.ts";
import { plantFirstBasis, sortArcs } from "../simplex/first-basis.ts";
import type { Duals, Network } from "./network.ts";
import { isLopsided, type Outlook } from "./outlook.ts";
import { Pricer } from "./pricer.ts";

/** How a solve begins. */
interface Opening {
  /** The routes listed at first for each tail and each head. */
  readonly listed: readonly [number, number];
  /** The first box's width, in typical gaps on a shortlist, and the factor from each box to the next. */
  readonly width: number;
  readonly widening: number;
  /** So many boxes are too narrow for any unlisted route to pay, and get no pass. */
  readonly withoutPass: number;
}

const BLIND: Opening = { listed: [6, 5], width: 1, widening: 1.9, withoutPass: 2 };
/** Ties cost few pivots, but a short list of them leaves more for the passes to find. */
const TIED: Opening = { ...BLIND, listed: [8, 8] };
const GUIDED: Opening = { listed: [8, 8], width: 4, widening: 3, withoutPass: 0 };
/** Each of the many places needs few alternatives. */
const GUIDED_LOPSIDED: Opening = { listed: [1, 3], width: 1, widening: 3, withoutPass: 1 };

/** A guess at each node's dual, on the grid, and the boxes round it. */
export interface Guess extends Opening {
  readonly duals: Float64Array;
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
 * costs. `guessed` has a dual for each node, if some are known.
 */
export function seed(network: Network, outlook: Outlook, guessed?: Float64Array): Guess {
  const { engine, grid, balance, firstSink, rowsAreTails } = network;
  const { arcs } = engine;
  const { tail, head, cost } = arcs;
  const duals = guessed ?? new Float64Array(balance.length);
  const guided = isLopsided(network.model) ? GUIDED_LOPSIDED : GUIDED;
  const opening = guessed ? guided : outlook === "tied" ? TIED : BLIND;
  const [perTail, perHead] = opening.listed;
  const pricer = rowsAreTails ? new Pricer(network, perTail, perHead) : new Pricer(network, perHead, perTail);
  const known = network.duals((node) => duals[node] / grid.scale);
  // The half keeps tied routes off 0, where the tags would make denormal numbers.
  pricer.scan(known, (guessed ? 0 : lowSample(network, known)) - 0.5, true);
  const heads = rowsAreTails ? pricer.columns : pricer.rows;
  const gap = typicalGap(heads);
  if (opening === GUIDED_LOPSIDED) heads.trim(gap);
  const first = arcs.count;
  const figures = new Float32Array(pricer.listFound());

  duals.fill(grid.penalty, firstSink);
  for (let arc = first; arc < arcs.count; arc++)
    duals[head[arc]] = Math.min(duals[head[arc]], cost[arc] - duals[tail[arc]]);
  for (let arc = first; arc < arcs.count; arc++) figures[arc - first] = cost[arc] - duals[tail[arc]] - duals[head[arc]];
  plantFirstBasis(engine, balance, firstSink, sortArcs(first, figures));
  return { ...opening, duals, width: guessed ? Math.max(1, gap * opening.width) : gap };
}
