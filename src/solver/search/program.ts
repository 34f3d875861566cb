// A task as a mixed-integer program.
import { trucksFor, type Decided } from "../chain/decisions.ts";
import { loadOn, type Bundle, type Flows } from "../chain/expansion.ts";
import { Builder, type Term } from "../highs/builder.ts";
import { sum } from "../quantities.ts";
import { originOf, supplyCover, type Task } from "./task.ts";
import { closed, type Fixed } from "./within.ts";

/** By arc of the expansion: a narrower range than its own. One that may carry nothing gets no column. */
export interface Scope {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

export class Program {
  readonly builder = new Builder();
  /** For each column, its value in a known plan. */
  private readonly readers: ((plan: Decided) => number)[] = [];
  private readonly columnOf: Int32Array;
  private readonly most: Float64Array;
  private readonly siteColumns: number[];
  /** What each switch and each number of trucks allows, given a solution. */
  private readonly allowances: ((values: ArrayLike<number>) => Bundle | undefined)[] = [];

  constructor(
    private readonly task: Task,
    scope: Scope,
  ) {
    this.most = task.flowing.most.slice();
    this.most.set(scope.most);
    this.columnOf = new Int32Array(this.most.length).fill(-1);
    this.siteColumns = task.decisions.sites.map(({ cost, isForced }, site) =>
      this.column(({ open }) => Number(open[site]), cost, Number(isForced), true),
    );
    this.addFlows(scope);
    this.addSites();
    this.addLanes();
    this.addChoices();
  }

  valuesOf(plan: Decided): Float64Array {
    return Float64Array.from(this.readers, (read) => read(plan));
  }

  flowsOf(values: ArrayLike<number>, cleaned: (value: number) => number): Flows {
    const { expansion, flowing } = this.task;
    const { nodes, arcs } = expansion;
    const [on, leftOver, short] = [
      new Float64Array(arcs.count),
      new Float64Array(nodes.supply),
      new Float64Array(nodes.supply.length),
    ];
    this.columnOf.forEach((column, arc) => {
      const node = flowing.to[arc];
      if (column < 0 || node >= short.length) return;
      if (arc < arcs.count) on[arc] = cleaned(values[column]);
      else if (flowing.from[arc] === originOf(flowing)) leftOver[node] = cleaned(nodes.supply[node] - values[column]);
      else short[node] = cleaned(values[column]);
    });
    return { on, leftOver, short };
  }

  openIn(values: ArrayLike<number>): number[] {
    return this.siteColumns.map((column) => Math.round(values[column]));
  }

  /** What the decisions in a solution leave of the problem. */
  fixedBy(values: ArrayLike<number>): Fixed {
    return {
      open: this.openIn(values),
      usable: Uint8Array.from(this.columnOf, (column) => Number(column >= 0)),
      bundles: this.allowances.flatMap((allowed) => allowed(values) ?? []),
    };
  }

  private column(read: (plan: Decided) => number, ...given: Parameters<Builder["column"]>): number {
    this.readers.push(read);
    return this.builder.column(...given);
  }

  private termsOf(arcs: readonly number[]): Term[] {
    return arcs.flatMap((arc): Term[] => (this.columnOf[arc] < 0 ? [] : [[this.columnOf[arc], 1]]));
  }

  /** Each arc is tied to its switch alone. One row for all would be smaller, but leaves a far weaker bound. */
  private tie(arc: number, to: number, isAllOrNothing = false): void {
    if (this.columnOf[arc] >= 0)
      this.builder.row(isAllOrNothing ? 0 : -Infinity, [...this.termsOf([arc]), [to, -this.most[arc]]], 0);
  }

  private addFlows({ least }: Scope): void {
    const { nodes, arcs } = this.task.expansion;
    const { flowing } = this.task;
    const { from, to, cost, demand } = flowing;
    function flowIn({ on, leftOver, short }: Decided, arc: number): number {
      if (arc < arcs.count) return on[arc];
      if (to[arc] >= short.length) return sum(short);
      return from[arc] === originOf(flowing) ? nodes.supply[to[arc]] - leftOver[to[arc]] : short[to[arc]];
    }
    const balances = Array.from(demand, (): Term[] => []);
    this.most.forEach((most, arc) => {
      if (most === 0) return;
      const column = this.column(
        (plan) => flowIn(plan, arc),
        cost[arc],
        arc < arcs.count ? least[arc] : 0,
        false,
        most,
      );
      this.columnOf[arc] = column;
      balances[from[arc]].push([column, -1]);
      balances[to[arc]].push([column, 1]);
    });
    balances.forEach((terms, node) => {
      if (node !== originOf(flowing) && (terms.length > 0 || demand[node] > 0))
        this.builder.row(demand[node], terms, demand[node]);
    });
  }

  private addSites(): void {
    const { builder, siteColumns, task } = this;
    task.flowing.site.forEach((site, arc) => site >= 0 && this.tie(arc, siteColumns[site]));
    for (const { arcs, bound, sign, site } of task.limits) {
      // A single arc has its range and its tie already.
      if (arcs.length === 1 && (sign > 0 || site < 0)) continue;
      const [terms, side] = [this.termsOf(arcs), site < 0 ? bound : 0];
      if (site >= 0) terms.push([siteColumns[site], -bound]);
      builder.row(sign > 0 ? -Infinity : side, terms, sign > 0 ? side : Infinity);
    }
    for (const { sites, least, most } of task.decisions.counts)
      builder.row(
        least,
        sites.map((site) => [siteColumns[site], 1]),
        most,
      );
    // Implied by the rows above, but it lets HiGHS cut off sets of sites that are too small.
    const { capacity, needed } = supplyCover(task);
    const cover = siteColumns.flatMap((column, site): Term[] => (capacity[site] > 0 ? [[column, capacity[site]]] : []));
    if (needed > 0) builder.row(needed * (1 - 1e-6), cover, Infinity);
  }

  /** A column that is 1 if the arcs carry anything. They then carry at least `least`. */
  private switchFor(arcs: readonly number[], cost: number, least = 0): number {
    const used = this.column(({ on }) => Number(loadOn(arcs, on) > 0), cost, 0, true);
    if (least > 0) this.builder.row(0, [...this.termsOf(arcs), [used, -least]], Infinity);
    this.allowances.push((values) =>
      values[used] < 0.5 ? closed(arcs) : least > 0 ? { arcs, least, most: Infinity } : undefined,
    );
    return used;
  }

  private addLanes(): void {
    for (const { arcs, charge, least, trucks } of this.task.decisions.lanes) {
      const most = loadOn(arcs, this.most);
      if (most === 0) continue;
      if (charge > 0 || least > 0) {
        const used = this.switchFor(arcs, charge, least);
        for (const arc of arcs) this.tie(arc, used);
      }
      if (!trucks?.cost) continue;
      const { size, cost } = trucks;
      const count = this.column(({ on }) => trucksFor(loadOn(arcs, on), size), cost, 0, true, Math.ceil(most / size));
      this.builder.row(-Infinity, [...this.termsOf(arcs), [count, -Math.min(size, most)]], 0);
      for (const arc of arcs.length > 1 ? arcs : []) if (this.most[arc] < size) this.tie(arc, count);
      this.allowances.push((values) => ({
        arcs,
        least: 0,
        most: Number((Math.round(values[count]) * size).toPrecision(15)),
      }));
    }
  }

  private addChoices(): void {
    const { from, to, demand } = this.task.flowing;
    // A node that gets goods only from its chosen source, and keeps them, gets its whole demand from there.
    const [ways, isMixed] = [new Int32Array(demand.length), new Uint8Array(demand.length)];
    this.columnOf.forEach((column, arc) => column >= 0 && (ways[to[arc]]++, (isMixed[from[arc]] = 1)));
    for (const all of this.task.decisions.choices) {
      const sources = all
        .map((arcs) => arcs.filter((arc) => this.columnOf[arc] >= 0))
        .filter(({ length }) => length > 0);
      if (sources.length < 2) continue;
      for (const arcs of sources) for (const head of new Set(arcs.map((arc) => to[arc]))) ways[head]--;
      const switches = sources.map((arcs): Term => {
        const used = this.switchFor(arcs, 0);
        for (const arc of arcs)
          this.tie(arc, used, ways[to[arc]] === 0 && !isMixed[to[arc]] && this.most[arc] === demand[to[arc]]);
        return [used, 1];
      });
      this.builder.row(0, switches, 1);
    }
  }
}
