// HiGHS works in floating point. This gives back the quantities that it meant, and checks them.
import { decimalsOf, sum, withoutResidue } from "../quantities.ts";
import { NO_DECISIONS, type Decisions } from "./decisions.ts";
import { isKept, slackFor, usedArcs, type Expansion, type Flows } from "./expansion.ts";

/** A quantity is taken to be typed with at most so many decimals after the first digit of the smallest. */
const MOST_DECIMALS = 6;
const LARGEST_DENOMINATOR = 240;
const KNOWN_DIGITS = 13;

/** How fine an expansion's quantities are. */
export interface Grain {
  /** The power of ten that makes them whole, as far as they were typed. */
  readonly scale: number;
  readonly isTyped: boolean;
  /** How far off HiGHS may be with a quantity of 0. */
  readonly error: number;
}

/** All that bound some flow. */
export function quantitiesOf({ nodes, arcs, bundles }: Expansion): number[] {
  const found = [...nodes.supply, ...nodes.demand, ...bundles.flatMap(({ least, most }) => [least, most])];
  for (let arc = 0; arc < arcs.count; arc++)
    if (arcs.limit[arc] < Infinity || arcs.minimum[arc] > 0) found.push(arcs.limit[arc], arcs.minimum[arc]);
  return found.filter((units) => units > 0 && units < Infinity);
}

export function grainOf(expansion: Expansion, { lanes, sites }: Decisions = NO_DECISIONS): Grain {
  const more = [
    ...lanes.flatMap(({ least, trucks }) => [least, trucks?.size ?? 0]),
    ...sites.flatMap(({ duties }) => duties.map(({ least }) => least)),
  ];
  const all = quantitiesOf(expansion).concat(more.filter(Boolean));
  const smallest = all.reduce((least, units) => Math.min(least, units), Number.MAX_VALUE);
  const most = MOST_DECIMALS + Math.max(0, -Math.ceil(Math.log10(smallest)));
  let decimals = 0;
  for (let k = 0; k < all.length && decimals < most; k++)
    if (!Number.isInteger(all[k])) decimals = Math.max(decimals, decimalsOf(all[k]));
  const error = 1e-9 * Math.min(1, smallest) + 1e-14 * sum(expansion.nodes.demand);
  return { scale: 10 ** Math.min(decimals, most), isTyped: decimals < most, error };
}

/** The simplest fraction of the grain that lies within HiGHS's error of a value. */
export function meant(value: number, { scale, error }: Grain): number {
  for (let parts = scale; parts <= LARGEST_DENOMINATOR * scale; parts += scale) {
    const near = Math.round(value * parts) / parts;
    if (Math.abs(near - value) <= error + 1e-12 * Math.abs(value)) return Math.max(0, near);
  }
  return Math.max(0, Number(value.toPrecision(KNOWN_DIGITS)));
}

/** Whether the flows keep every bound, and balance at every node. */
export function keepsBounds({ nodes, arcs, bundles }: Expansion, { on, leftOver, short }: Flows): boolean {
  const excess = nodes.supply.map((units, node) => units - leftOver[node] - nodes.demand[node] + short[node]);
  const size = nodes.supply.map((units, node) => units + nodes.demand[node]);
  for (let arc = 0; arc < arcs.count; arc++) {
    const flow = on[arc];
    if (flow === 0 && arcs.minimum[arc] === 0) continue;
    if (flow < arcs.minimum[arc] - slackFor(flow) || flow > arcs.limit[arc] + slackFor(flow)) return false;
    excess[arcs.from[arc]] -= flow;
    excess[arcs.to[arc]] += flow;
    size[arcs.from[arc]] += flow;
  }
  const isSound = (rest: number, node: number): boolean =>
    Math.abs(rest) <= slackFor(size[node]) &&
    leftOver[node] <= nodes.supply[node] + slackFor(size[node]) &&
    short[node] <= nodes.demand[node] + slackFor(size[node]);
  return excess.every(isSound) && bundles.every((bundle) => isKept(bundle, on));
}

/** Some flow is split more finely than any figure of the problem. */
export const hasFractions = (flows: Flows, { scale, isTyped }: Grain): boolean =>
  isTyped && usedArcs(flows).some((arc) => withoutResidue(flows.on[arc] * scale) % 1 !== 0);
