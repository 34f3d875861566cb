import type { Ledger } from "./ledger.ts";
import { RouteQueue } from "./route-queue.ts";

/**
 * Ships on all routes of one cost, by the tie rule, without listing them. It needs a table without route limits.
 *
 * There a route's room is the smaller of two remainders. So the queue holds lines, not routes: a line stands for
 * its first tied route whose other end has at least as much left. Row i is line i, and column j is line rows + j.
 */
export function shipCrowdedTie(ledger: Ledger, cost: number): void {
  const { rows, columns, costs } = ledger.model;
  const queue = new RouteQueue();
  /** An upper bound on what any tied partner of a line has left. It saves searches that must fail. */
  const largestPartner = new Float64Array(rows + columns).fill(Infinity);
  const leftAt = (line: number): number => (line < rows ? ledger.supplyLeft[line] : ledger.demandLeft[line - rows]);

  function enqueue(line: number): void {
    const left = leftAt(line);
    if (left > 0 && left <= largestPartner[line])
      queue.push(cost, left, line < rows ? line * columns : line - rows, line);
  }

  /** The line's first route from `from` on that can carry `room`, or -1. */
  function search(line: number, from: number, room: number): number {
    const isRow = line < rows;
    const partners = isRow ? ledger.demandLeft : ledger.supplyLeft;
    const step = isRow ? 1 : columns;
    const first = isRow ? from % columns : Math.floor(from / columns);
    let largest = 0;
    for (let k = first, route = from; k < partners.length; k++, route += step) {
      if (partners[k] <= largest || costs[route] !== cost) continue;
      if (partners[k] >= room) return route;
      largest = partners[k];
    }
    if (first === 0) largestPartner[line] = largest;
    return -1;
  }

  for (let line = 0; line < rows + columns; line++) enqueue(line);
  while (queue.size > 0 && ledger.due > 0) {
    const route = leftAt(queue.tag) === queue.room ? search(queue.tag, queue.route, queue.room) : -1;
    if (route > queue.route) {
      queue.demote(queue.room, route);
      continue;
    }
    queue.pop();
    if (route < 0) continue;
    ledger.ship(route);
    enqueue(Math.floor(route / columns));
    enqueue(rows + (route % columns));
  }
}
