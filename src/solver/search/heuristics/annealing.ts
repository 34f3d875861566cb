// Simulated annealing, for any kind of move.
import type { Progress } from "../progress.ts";

const MOVES_PER_STAGE = 2000;

/** Numbers in [0, 1), the same for the same seed: Marsaglia's xorshift. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  }

  next(): number {
    let { state } = this;
    state ^= state << 13;
    state ^= state >>> 17;
    this.state = state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  }

  /** An index below `count`, more often a low one. */
  early(count: number): number {
    const draw = this.next();
    return Math.floor(draw * draw * count);
  }

  /** Metropolis's rule. */
  accepts(loss: number, temperature: number): boolean {
    return loss <= 0 || (loss < 12 * temperature && this.next() < Math.exp(-loss / temperature));
  }
}

export interface Walk {
  /** The temperatures at the start and at the end. */
  readonly hot: number;
  readonly cold: number;
  /** Whether it has seen a plan that breaks no rule. */
  readonly hasPlan: boolean;
  wander(moves: number, temperature: number): void;
}

/**
 * Cools over `moves` moves, or faster if the deadline would come first. A walk without a plan then goes on as long
 * again.
 */
export function anneal(walk: Walk, moves: number, progress: Progress, deadline: number): void {
  const start = Date.now();
  for (let made = 0; made < (walk.hasPlan ? moves : 2 * moves) && !progress.isOver(deadline); made += MOVES_PER_STAGE) {
    // The clock counts only from halfway, so a run with time to spare does not depend on it.
    const done = Math.max(made / moves, (2 * (Date.now() - start)) / (deadline - start) - 1);
    walk.wander(Math.min(moves, MOVES_PER_STAGE), walk.hot * (walk.cold / walk.hot) ** done);
  }
}
