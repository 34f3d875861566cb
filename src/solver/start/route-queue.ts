/**
 * A binary heap of routes in the order of the tie rule: the cheapest, then the one with most room, then the first.
 * Entries lie side by side in one array, as (cost, room, route, tag).
 */
export class RouteQueue {
  size = 0;
  private entries = new Float64Array(4 * 64);

  get room(): number {
    return this.entries[1];
  }

  get route(): number {
    return this.entries[2];
  }

  /** Whatever the caller stored with the first entry. */
  get tag(): number {
    return this.entries[3];
  }

  push(cost: number, room: number, route: number, tag = 0): void {
    if (4 * this.size === this.entries.length) {
      const grown = new Float64Array(2 * this.entries.length);
      grown.set(this.entries);
      this.entries = grown;
    }
    let at = this.size++;
    for (let parent = (at - 1) >> 1; at > 0 && !this.precedes(parent, cost, room, route); parent = (at - 1) >> 1) {
      this.move(parent, at);
      at = parent;
    }
    this.write(at, cost, room, route, tag);
  }

  pop(): void {
    const last = 4 * --this.size;
    this.sink(this.entries[last], this.entries[last + 1], this.entries[last + 2], this.entries[last + 3]);
  }

  /** Gives the first entry less room or a later route, and lets it fall to its new place. */
  demote(room: number, route: number): void {
    this.sink(this.entries[0], room, route, this.entries[3]);
  }

  private sink(cost: number, room: number, route: number, tag: number): void {
    const { entries, size } = this;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (
        child + 1 < size &&
        this.precedes(child + 1, entries[4 * child], entries[4 * child + 1], entries[4 * child + 2])
      )
        child++;
      if (!this.precedes(child, cost, room, route)) break;
      this.move(child, at);
      at = child;
    }
    this.write(at, cost, room, route, tag);
  }

  private precedes(at: number, cost: number, room: number, route: number): boolean {
    const { entries } = this;
    if (entries[4 * at] !== cost) return entries[4 * at] < cost;
    return entries[4 * at + 1] !== room ? entries[4 * at + 1] > room : entries[4 * at + 2] < route;
  }

  private move(from: number, to: number): void {
    const { entries } = this;
    this.write(to, entries[4 * from], entries[4 * from + 1], entries[4 * from + 2], entries[4 * from + 3]);
  }

  private write(at: number, cost: number, room: number, route: number, tag: number): void {
    const { entries } = this;
    entries[4 * at] = cost;
    entries[4 * at + 1] = room;
    entries[4 * at + 2] = route;
    entries[4 * at + 3] = tag;
  }
}
