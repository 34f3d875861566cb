// Sets of sites near a good one, from a short walk on estimates that keeps all covers. Where each product has its own
// capacities, few sets hold them all without much to spare, and the relaxation seldom chooses one of those.
import { sum } from "../../quantities.ts";
import { Random } from "../heuristics/annealing.ts";
import type { Cover } from "../task.ts";
import { FREE } from "./states.ts";

/** A walk has so many stages of so many moves. */
export const [STAGES, MOVES] = [12, 500];
/**
 * As shares of a usual fixed cost: the first and last temperature, the most that chance adds to an estimate, and the
 * most that any change costs.
 */
const [HOT, COLD, NOISE, FRICTION] = [0.1, 0.01, 0.07, 0.1];
/** Capacity that is lacking costs this many times its worth in the first stage, and as much again in every third. */
const FINE = 3;

export class Moves {
  private readonly random = new Random(0);
  /** By site: its share of what each cover needs. */
  private readonly shares: readonly Float64Array[];
  private readonly free: readonly number[];

  /**
   * Only the sites that are free in `states` change. A site's value is its fixed cost less its earnings at the root.
   */
  constructor(
    states: Uint8Array,
    private readonly values: Float64Array,
    private readonly fixedCosts: Float64Array,
    private readonly covers: readonly Cover[],
  ) {
    this.shares = Array.from(states, (_, site) =>
      Float64Array.from(covers, ({ capacity, needed }) => (capacity[site] ?? 0) / needed),
    );
    this.free = [...states.keys()].filter((site) => states[site] === FREE);
  }

  /** What each site would add to the total. The values take all capacity to be used, so some is charged as idle. */
  private estimates(set: Uint8Array, worths: readonly number[], usual: number): Float64Array {
    const { random, shares } = this;
    const [idle, noise, friction] = [
      random.next(),
      random.next() * usual * NOISE,
      random.next() ** 2 * usual * FRICTION,
    ];
    return this.values.map((value, site) => {
      const worth = sum(shares[site].map((share, k) => share * worths[k]));
      return value + idle * worth + noise * (random.next() - 0.5) + (set[site] ? -friction : friction);
    });
  }

  /** Another set that keeps the covers, or else the same. */
  near(set: Uint8Array): Uint8Array {
    const { random, shares, fixedCosts, values, covers } = this;
    const open = this.free.filter((site) => set[site] && shares[site].some(Boolean));
    // Each cover is worth its part of the open sites' fixed costs.
    const worths = covers.map((_, k) =>
      sum(open.map((site) => (fixedCosts[site] * shares[site][k]) / sum(shares[site]))),
    );
    const usual = sum(worths) / open.length;
    const costs = this.estimates(set, worths, usual);
    const surplus = Float64Array.from(covers, (_, k) =>
      set.reduce((held, isOpen, site) => held + isOpen * shares[site][k], -1),
    );
    const doubtful = this.free.toSorted(
      (a, b) => (set[a] ? -values[a] : values[a]) - (set[b] ? -values[b] : values[b]),
    );

    const now = set.slice();
    let [best, lowest, total] = [set, Infinity, 0];
    for (let move = 0; move < STAGES * MOVES && open.length > 0; move++) {
      const stage = Math.floor(move / MOVES);
      // The first site changes, and the second with it if the two swap.
      const first = doubtful[random.early(doubtful.length)];
      const second = doubtful[random.early(doubtful.length)];
      const sign = now[first] ? -1 : 1;
      const other = now[second] === now[first] ? 0 : -sign;
      const change = sign * costs[first] + other * costs[second];
      let lack = 0;
      for (let k = 0; k < surplus.length; k++)
        lack +=
          worths[k] *
          (Math.min(0, surplus[k]) - Math.min(0, surplus[k] + sign * shares[first][k] + other * shares[second][k]));
      if (!random.accepts(change + FINE * (1 + stage / 3) * lack, usual * HOT * (COLD / HOT) ** (stage / STAGES)))
        continue;
      for (let k = 0; k < surplus.length; k++) surplus[k] += sign * shares[first][k] + other * shares[second][k];
      now[first] += sign;
      now[second] += other;
      total += change;
      if (total < lowest && surplus.every((share) => share >= 0) && now.some((state, site) => state !== set[site]))
        [best, lowest] = [now.slice(), total];
    }
    return best;
  }
}
