// Better plans at any size: HiGHS decides afresh for the customers of a few sources, while the others stay as they are.
import { ARC, usedArcs } from "../../chain/expansion.ts";
import { searchWithHighs } from "../exact.ts";
import type { Scope } from "../program.ts";
import type { Progress } from "../progress.ts";
import { Random } from "./annealing.ts";

/**
 * The arcs that HiGHS may change at first and at least. That grows while it finishes in time, and shrinks otherwise.
 */
const [FIRST_SIZE, LEAST_SIZE, GROWTH] = [400, 40, 1.3];
/** In milliseconds: the time for one step, and more for each arc that is in use. */
const [STEP_TIME, TIME_PER_ARC] = [600, 0.05];
/** Of the arcs into a node, so many of the best may be used. */
const WAYS_IN = 4;

/** The arcs may carry anything, and all others nothing. */
export function scopeOf({ task }: Progress, arcs: Iterable<number>): Scope {
  const most = new Float64Array(task.expansion.arcs.count);
  for (const arc of arcs) most[arc] = task.flowing.most[arc];
  return { least: task.expansion.arcs.minimum.slice(), most };
}

export class Nearby {
  private size = FIRST_SIZE;
  private readonly random = new Random(0);
  /** By place: the candidates into it. Those of places that pass goods on are always free. */
  private readonly waysTo = new Map<number, number[]>();
  private readonly passesOn = new Set<number>();

  /** `candidates` come best first. */
  constructor(
    private readonly progress: Progress,
    candidates: readonly number[],
  ) {
    const { nodes, arcs } = progress.task.expansion;
    const taken = new Int32Array(nodes.place.length);
    for (const arc of candidates) {
      const place = nodes.place[arcs.to[arc]];
      if (arcs.kind[arc] === ARC.route) this.passesOn.add(nodes.place[arcs.from[arc]]);
      if (arcs.kind[arc] === ARC.route && taken[arcs.to[arc]]++ >= WAYS_IN) continue;
      if (!this.waysTo.get(place)?.push(arc)) this.waysTo.set(place, [arc]);
    }
  }

  /** A customer by chance, and others that the best plan serves from sources which it could use. */
  private neighbours(used: readonly number[]): Set<number> {
    const { random, waysTo, passesOn } = this;
    const { nodes, arcs } = this.progress.task.expansion;
    const [servedBy, free] = [new Map<number, number[]>(), new Set<number>()];
    const routes = used.filter((arc) => arcs.kind[arc] === ARC.route);
    for (const arc of routes) {
      const [source, place] = [nodes.place[arcs.from[arc]], nodes.place[arcs.to[arc]]];
      if (!servedBy.get(source)?.push(place)) servedBy.set(source, [place]);
    }
    const pick = (items: readonly number[] = []): number => items[Math.floor(random.next() * items.length)];
    const found = [nodes.place[arcs.to[pick(routes)]]];
    for (let size = 0, tries = 0; size < this.size && tries < 20 * this.size; tries++) {
      const source = nodes.place[arcs.from[pick(waysTo.get(found[random.early(found.length)]))]];
      const place = pick(servedBy.get(source));
      if (place === undefined || free.has(place)) continue;
      free.add(place);
      found.push(place);
      size += waysTo.get(place)?.length ?? 0;
    }
    return new Set([...free, ...passesOn]);
  }

  /** Says whether it found a better plan. */
  async step(deadline: number): Promise<boolean> {
    const { progress } = this;
    const { best, cost, task } = progress;
    const { nodes, arcs } = task.expansion;
    if (!best) return false;
    const used = usedArcs(best);
    const free = this.neighbours(used);
    const scope = scopeOf(progress, [...used, ...[...free].flatMap((place) => this.waysTo.get(place) ?? [])]);
    for (const arc of used)
      if (arcs.kind[arc] === ARC.route && !free.has(nodes.place[arcs.to[arc]]))
        scope.least[arc] = scope.most[arc] = best.on[arc];
    const until = Math.min(deadline, Date.now() + STEP_TIME + TIME_PER_ARC * used.length);
    const isDone = (await searchWithHighs(progress, scope, false, until)) === "done";
    this.size = isDone ? Math.min(arcs.count, this.size * GROWTH) : Math.max(LEAST_SIZE, this.size / GROWTH);
    return progress.cost < cost;
  }
}
