/** For each line, the few routes with the lowest figures among those offered. */
export class Shortlists {
  /** What a figure must be below to get on a line's list. */
  readonly bar: Float64Array;
  readonly routes: Int32Array;
  private readonly figures: Float64Array;

  constructor(
    lines: number,
    private readonly length: number,
  ) {
    this.bar = new Float64Array(lines);
    this.routes = new Int32Array(lines * length);
    this.figures = new Float64Array(lines * length);
  }

  /** Empties the lists: their places in `routes` hold -1. */
  reset(bar: number): void {
    this.bar.fill(bar);
    this.figures.fill(bar);
    this.routes.fill(-1);
  }

  lowest(line: number): number {
    return this.figures[line * this.length];
  }

  /** Drops the routes that lie more than `gap` above the best of their line. */
  trim(gap: number): void {
    for (let at = 0; at < this.routes.length; at++) {
      if (this.figures[at] > this.figures[at - (at % this.length)] + gap) this.routes[at] = -1;
    }
  }

  offer(line: number, route: number, figure: number): void {
    const { routes, figures } = this;
    const first = line * this.length;
    const last = first + this.length - 1;
    let at = last;
    for (; at > first && figures[at - 1] > figure; at--) {
      figures[at] = figures[at - 1];
      routes[at] = routes[at - 1];
    }
    figures[at] = figure;
    routes[at] = route;
    this.bar[line] = figures[last];
  }
}
