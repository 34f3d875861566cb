// An expansion with its decisions as a mixed-integer program.
import { Builder, type Term } from "../highs/builder.ts";
import { sum } from "../quantities.ts";
import { trucksFor, type Decided, type Decisions } from "./decisions.ts";
import { ARC, loadOn, type Bundle, type Expansion, type Flows } from "./expansion.ts";
import type { Rule } from "./types.ts";
import { closed, type Fixed } from "./within.ts";

export interface Goal {
  /** The most that may be short. Without it, the shortfall is minimised in place of the costs. */
  readonly short?: number;
  readonly without?: Rule;
}

export interface Program {
  readonly data: Builder;
  readonly valuesOf: (decided: Decided) => Float64Array;
  readonly flowsOf: (values: ArrayLike<number>, cleaned: (value: number) => number) => Flows;
  /** What the decisions in a solution leave of the problem: bounds, and the sites that are open. */
  readonly boundsOf: (values: ArrayLike<number>) => Fixed;
}

/** The most that each arc can carry. The smaller these are, the tighter the program. */
export function largestFlows({ nodes, arcs, parts }: Expansion): Float64Array {
  const { from, to, cost, limit, minimum, count } = arcs;
  const circling = sum(minimum) + (cost.some((one) => one < 0) ? sum(limit.filter(Number.isFinite)) : 0);
  const largest = limit.slice();
  for (const part of parts) {
    const anywhere = sum(nodes.supply.slice(...part.nodes)) + circling;
    for (let arc = part.arcs[0]; arc < part.arcs[1]; arc++) largest[arc] = Math.min(largest[arc], anywhere);
  }
  // No more leaves a node than it has or gets, and no more enters than it needs or passes on.
  for (let round = 0, isTighter = true; isTighter && round < 32; round++) {
    const [gets, passes] = [Float64Array.from(nodes.supply), Float64Array.from(nodes.demand)];
    for (let arc = 0; arc < count; arc++) {
      gets[to[arc]] += largest[arc];
      passes[from[arc]] += largest[arc];
    }
    isTighter = false;
    for (let arc = 0; arc < count; arc++) {
      const most = Math.max(minimum[arc], Math.min(gets[from[arc]], passes[to[arc]]));
      if (most < largest[arc]) [largest[arc], isTighter] = [most, true];
    }
  }
  return largest;
}

export function toProgram(
  expansion: Expansion,
  { lanes, sites, counts, choices }: Decisions,
  { short, without }: Goal,
): Program {
  const { nodes, arcs, bundles } = expansion;
  const [program, largest, weight] = [new Builder(), largestFlows(expansion), Number(short !== undefined)];
  /** For each column, its value in a known plan. The arcs come first. */
  const readers: ((decided: Decided) => number)[] = [];
  function column(read: (typeof readers)[number], ...given: Parameters<Builder["column"]>): number {
    readers.push(read);
    return program.column(...given);
  }
  const termsOf = (own: readonly number[]): Term[] => own.map((arc) => [arc, 1]);

  const balances = nodes.place.map((): Term[] => []);
  for (let arc = 0; arc < arcs.count; arc++) {
    column(({ on }) => on[arc], weight * arcs.cost[arc], arcs.minimum[arc], false, largest[arc]);
    balances[arcs.from[arc]].push([arc, 1]);
    balances[arcs.to[arc]].push([arc, -1]);
  }
  const made = nodes.supply.map((units, node) =>
    units > 0 ? column(({ leftOver }) => units - leftOver[node], 0, 0, false, units) : -1,
  );
  const lacking = nodes.demand.map((units, node) =>
    units > 0 && short !== 0 ? column((known) => known.short[node], 1 - weight, 0, false, units) : -1,
  );
  balances.forEach((terms, node) => {
    const own = [made[node], lacking[node]].flatMap((one): Term[] => (one < 0 ? [] : [[one, -1]]));
    if (terms.length + own.length > 0 || nodes.demand[node] > 0)
      program.row(-nodes.demand[node], [...terms, ...own], -nodes.demand[node]);
  });
  if (short) program.row(0, termsOf(lacking.filter((one) => one >= 0)), short);
  for (const { arcs: own, least, most } of bundles) program.row(least, termsOf(own), most);

  /** Each arc is tied to its switch alone. One row for all would be smaller, but leaves a far weaker bound. */
  const tie = (own: readonly number[], to: number): void =>
    own.forEach((arc) =>
      program.row(
        -Infinity,
        [
          [arc, 1],
          [to, -largest[arc]],
        ],
        0,
      ),
    );
  const switchFor = (own: readonly number[], cost: number): number =>
    column(({ on }) => Number(loadOn(own, on) > 0), weight * cost, 0, true);
  const laneColumns = lanes.map(({ arcs: own, charge, least: given, trucks }) => {
    const least = without === "min-if-used" ? 0 : given;
    const used = charge > 0 || least > 0 ? switchFor(own, charge) : -1;
    if (used >= 0) tie(own, used);
    if (least > 0) program.row(0, [...termsOf(own), [used, -least]], Infinity);
    if (!trucks?.cost) return { used, count: -1 };
    const { size, cost } = trucks;
    const most = loadOn(own, largest);
    const count = column(({ on }) => trucksFor(loadOn(own, on), size), weight * cost, 0, true, Math.ceil(most / size));
    program.row(-Infinity, [...termsOf(own), [count, -Math.min(size, most)]], 0);
    if (own.length > 1)
      tie(
        own.filter((arc) => largest[arc] < size),
        count,
      );
    return { used, count };
  });

  const exits = new Map<number, number>();
  for (let arc = 0; arc < arcs.count; arc++) if (arcs.kind[arc] === ARC.exit) exits.set(arcs.to[arc], arc);
  const siteColumns = sites.map(({ arcs: own, nodes: supplies, cost, isForced, duties }, site) => {
    const open = column((known) => Number(known.open[site]), weight * cost, Number(isForced), true);
    tie([...own, ...new Set(own.flatMap((arc) => exits.get(arcs.from[arc]) ?? []))], open);
    for (const node of supplies)
      program.row(
        -Infinity,
        [
          [made[node], 1],
          [open, -nodes.supply[node]],
        ],
        0,
      );
    for (const node of new Set(own.filter((arc) => arcs.kind[arc] === ARC.made).map((arc) => arcs.from[arc])))
      program.row(
        -Infinity,
        [...termsOf(own.filter((arc) => arcs.from[arc] === node)), [open, -nodes.supply[node]]],
        0,
      );
    for (const duty of without === "min-if-open" ? [] : duties)
      program.row(0, [...termsOf(duty.arcs), [open, -duty.least]], Infinity);
    return open;
  });
  for (const count of without === "sites" ? [] : counts)
    program.row(count.least, termsOf(count.sites.map((site) => siteColumns[site])), count.most);

  const chosen = (without === "single-source" ? [] : choices).flatMap((sources) => {
    const switches = sources.map((own) => ({ own, used: switchFor(own, 0) }));
    for (const { own, used } of switches) tie(own, used);
    program.row(0, termsOf(switches.map(({ used }) => used)), 1);
    return switches;
  });

  return {
    data: program,
    valuesOf: (decided) => Float64Array.from(readers, (read) => read(decided)),
    flowsOf: (values, cleaned) => ({
      on: Float64Array.from(largest, (_, arc) => cleaned(values[arc])),
      leftOver: Float64Array.from(nodes.supply, (units, node) =>
        made[node] < 0 ? 0 : cleaned(units - values[made[node]]),
      ),
      short: Float64Array.from(lacking, (one) => (one < 0 ? 0 : cleaned(values[one]))),
    }),
    boundsOf(values) {
      const isOn = (one: number): boolean => one < 0 || values[one] > 0.5;
      const open = siteColumns.map(isOn);
      const ofLanes = lanes.map(({ arcs: own, least, trucks }, k): Bundle => {
        const { used, count } = laneColumns[k];
        const most =
          trucks && count >= 0 ? Number((Math.round(values[count]) * trucks.size).toPrecision(15)) : Infinity;
        return isOn(used) ? { arcs: own, least, most } : closed(own);
      });
      const ofSites = sites.flatMap((site, k) => (open[k] ? site.duties : [closed(site.arcs)]));
      return {
        bundles: [...ofLanes, ...ofSites, ...chosen.flatMap(({ own, used }) => (isOn(used) ? [] : [closed(own)]))],
        open,
      };
    },
  };
}
