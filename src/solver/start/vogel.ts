import { costDifference } from "../cost-survey.ts";
import type { Ledger } from "./ledger.ts";

const FIRST_SHORTLIST = 8;

/** A row or column, with its cheapest routes that are still usable. */
class Line {
  /** Between the two cheapest routes: Infinity if only one is left, -1 if none is. */
  difference = -1;
  lowest = Infinity;
  /** By falling cost. Every usable route that is not here costs at least as much as those that are. */
  private shortlist: number[] = [];
  private wanted = FIRST_SHORTLIST;
  private exhausted = false;

  constructor(
    private readonly ledger: Ledger,
    private readonly first: number,
    private readonly step: number,
    private readonly length: number,
  ) {
    this.update();
  }

  /** Takes note that `route` may have become unusable. */
  lose(route: number): void {
    if (this.difference >= 0 && (route === this.shortlist.at(-1) || route === this.shortlist.at(-2))) this.update();
  }

  /** The usable route at the lowest cost with most room, and then the first. */
  choice(mostPossible: number): number {
    const { ledger } = this;
    let [best, bestRoom] = [this.shortlist[this.shortlist.length - 1], 0];
    if (this.difference > 0) return best;
    for (let k = 0, route = this.first; k < this.length && bestRoom < mostPossible; k++, route += this.step) {
      const room = ledger.model.costs[route] === this.lowest ? ledger.room(route) : 0;
      if (room > bestRoom) [best, bestRoom] = [route, room];
    }
    return best;
  }

  private update(): void {
    const { model } = this.ledger;
    let cheapest = this.takeUsable();
    let second = this.takeUsable();
    if (second === undefined && !this.exhausted) {
      this.refill();
      [cheapest, second] = [this.shortlist.pop(), this.shortlist.pop()];
    }
    for (const route of [second, cheapest]) if (route !== undefined) this.shortlist.push(route);
    this.lowest = cheapest === undefined ? Infinity : model.costs[cheapest];
    if (cheapest === undefined) this.difference = -1;
    else
      this.difference =
        second === undefined ? Infinity : costDifference(model.costs[second], this.lowest, model.survey);
  }

  private takeUsable(): number | undefined {
    let route = this.shortlist.pop();
    while (route !== undefined && this.ledger.room(route) === 0) route = this.shortlist.pop();
    return route;
  }

  private refill(): void {
    const { costs } = this.ledger.model;
    const found: number[] = [];
    const keepCheapest = (): void => void found.sort((a, b) => costs[a] - costs[b]).splice(this.wanted);
    let bound = Infinity;
    for (let k = 0, route = this.first; k < this.length; k++, route += this.step) {
      if (costs[route] >= bound || this.ledger.room(route) === 0 || found.push(route) < 2 * this.wanted) continue;
      keepCheapest();
      bound = costs[found[found.length - 1]];
    }
    keepCheapest();
    this.exhausted = found.length < this.wanted;
    this.shortlist = found.reverse();
    this.wanted = Math.min(2 * this.wanted, Math.max(FIRST_SHORTLIST, this.length >> 3));
  }
}

const largestOf = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b), 0);

/** Among lines with the largest difference, the usual order decides: cheapest, most room, first. */
function chooseRoute(ledger: Ledger, lines: readonly Line[]): number {
  const { rows } = ledger.model;
  let [difference, lowest] = [0, Infinity];
  for (const line of lines) {
    if (line.difference > difference || (line.difference === difference && line.lowest < lowest))
      ({ difference, lowest } = line);
  }
  const anywhere = difference > 0 ? Infinity : Math.min(largestOf(ledger.supplyLeft), largestOf(ledger.demandLeft));
  let [best, bestRoom] = [-1, 0];
  // Where all differences are 0, the rows alone hold every route that the columns would offer.
  for (let k = 0; k < (difference > 0 ? lines.length : rows); k++) {
    if (lines[k].difference !== difference || lines[k].lowest !== lowest) continue;
    const mostPossible = Math.min(anywhere, k < rows ? ledger.supplyLeft[k] : ledger.demandLeft[k - rows]);
    if (mostPossible < bestRoom || (mostPossible === bestRoom && k < rows)) continue;
    const route = lines[k].choice(mostPossible);
    const room = ledger.room(route);
    if (room > bestRoom || (room === bestRoom && route < best)) [best, bestRoom] = [route, room];
  }
  return best;
}

/** Vogel's method: serve first the line that would lose most by missing its cheapest route. */
export function vogel(ledger: Ledger): void {
  const { rows, columns } = ledger.model;
  const lines = [
    ...Array.from({ length: rows }, (_, i) => new Line(ledger, i * columns, 1, columns)),
    ...Array.from({ length: columns }, (_, j) => new Line(ledger, j, columns, rows)),
  ];
  for (let route = chooseRoute(ledger, lines); route >= 0; route = chooseRoute(ledger, lines)) {
    ledger.ship(route);
    const [i, j] = [Math.floor(route / columns), route % columns];
    for (const k of [i, rows + j]) {
      if ((k < rows ? ledger.supplyLeft[i] : ledger.demandLeft[j]) === 0) lines[k].difference = -1;
      lines[k].lose(route);
    }
    if (ledger.supplyLeft[i] === 0) for (let k = 0; k < columns; k++) lines[rows + k].lose(i * columns + k);
    if (ledger.demandLeft[j] === 0) for (let k = 0; k < rows; k++) lines[k].lose(k * columns + j);
  }
}
