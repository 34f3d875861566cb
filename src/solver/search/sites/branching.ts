import { CLOSED, FREE, OPEN } from "./states.ts";

/** The record of all sites counts as much as this share of a move by the site itself. */
const PRIOR = 0.2;

/** A site that was decided, and by how much that moved its share. */
export interface Decision {
  readonly site: number;
  readonly state: number;
  readonly moved: number;
}

/** Chooses the site to branch on, by how much closing and opening it have raised the bound so far. */
export class Branching {
  /** Two entries for each site, by state, and two more for all sites together. */
  private readonly gains: Float64Array;
  private readonly moves: Float64Array;

  constructor(private readonly sites: number) {
    [this.gains, this.moves] = [new Float64Array(2 * sites + 2), new Float64Array(2 * sites + 2)];
  }

  learn({ site, state, moved }: Decision, gain: number): void {
    for (const entry of [2 * site + state, 2 * this.sites + state]) {
      this.gains[entry] += Math.max(0, gain);
      this.moves[entry] += moved;
    }
  }

  /** The gain for a whole move. Until a site has a record of its own, that of all sites stands in. */
  private rate(site: number, state: number): number {
    const { gains, moves } = this;
    const usual = gains[2 * this.sites + state] / moves[2 * this.sites + state] || 1;
    return (gains[2 * site + state] + PRIOR * usual) / (moves[2 * site + state] + PRIOR);
  }

  /** The free site whose two branches promise the largest product of gains, or -1 if there is none. */
  choose(states: Uint8Array, shares: Float64Array): number {
    let [best, highest] = [-1, -1];
    for (let site = 0; site < states.length; site++) {
      if (states[site] !== FREE) continue;
      const score = shares[site] * this.rate(site, CLOSED) * (1 - shares[site]) * this.rate(site, OPEN);
      if (best < 0 || score > highest) [best, highest] = [site, score];
    }
    return best;
  }
}
