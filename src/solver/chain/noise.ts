// HiGHS works in floating point. This gives back the quantities that it meant, and checks them.
import { decimalsOf, withoutResidue } from "../quantities.ts";
import { isKept, slackFor, type Expansion, type Flows } from "./expansion.ts";

const MOST_DECIMALS = 6;
const LARGEST_DENOMINATOR = 240;
const KNOWN_DIGITS = 13;

/** The power of ten that makes the expansion's quantities whole, as far as they were typed. */
export function scaleOf({ nodes, arcs, bundles }: Expansion, more: readonly number[] = []): number {
  const all = [
    nodes.supply,
    nodes.demand,
    arcs.limit,
    arcs.minimum,
    bundles.flatMap(({ least, most }) => [least, most]),
    more,
  ];
  let decimals = 0;
  for (const values of all)
    for (let k = 0; k < values.length && decimals < MOST_DECIMALS; k++)
      if (values[k] < Infinity && !Number.isInteger(values[k])) decimals = Math.max(decimals, decimalsOf(values[k]));
  return 10 ** Math.min(decimals, MOST_DECIMALS);
}

/** The simplest fraction of 1 / `scale` that lies within HiGHS's error of a value. */
export function meant(value: number, scale: number): number {
  const error = 1e-9 + 1e-12 * Math.abs(value);
  for (let parts = scale; parts <= LARGEST_DENOMINATOR * scale; parts += scale) {
    const near = Math.round(value * parts) / parts;
    if (Math.abs(near - value) <= error) return Math.max(0, near);
  }
  return Math.max(0, Number(value.toPrecision(KNOWN_DIGITS)));
}

/** Whether the flows keep every bound, and balance at every node. */
export function keepsBounds({ nodes, arcs, bundles }: Expansion, { on, leftOver, short }: Flows): boolean {
  const excess = nodes.supply.map((units, node) => units - leftOver[node] - nodes.demand[node] + short[node]);
  const size = nodes.supply.map((units, node) => units + nodes.demand[node]);
  for (let arc = 0; arc < arcs.count; arc++) {
    const flow = on[arc];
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
export const hasFractions = ({ on }: Flows, scale: number): boolean =>
  scale < 10 ** MOST_DECIMALS && on.some((flow) => withoutResidue(flow * scale) % 1 !== 0);
