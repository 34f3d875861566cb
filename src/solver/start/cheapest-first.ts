import type { Ledger } from "./ledger.ts";
import { RouteQueue } from "./route-queue.ts";

/** Ships on a set of routes by the matrix minimum rule. */
export class CheapestFirst {
  private readonly queue = new RouteQueue();

  constructor(private readonly ledger: Ledger) {}

  offer(route: number): void {
    const cost = this.ledger.model.costs[route];
    const room = cost === Infinity ? 0 : this.ledger.room(route);
    if (room > 0) this.queue.push(cost, room, route);
  }

  /**
   * Ships until the offered routes are spent or `isDone`. Room only ever shrinks, so a queued figure is an upper
   * bound, and a route whose figure still holds when it comes first is the rule's choice.
   */
  ship(isDone: () => boolean): void {
    const { ledger, queue } = this;
    while (queue.size > 0 && !isDone()) {
      const room = ledger.room(queue.route);
      if (room === queue.room) ledger.ship(queue.route);
      if (room === queue.room || room === 0) queue.pop();
      else queue.demote(room, queue.route);
    }
    queue.size = 0;
  }
}
