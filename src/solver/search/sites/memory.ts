// A search's prices under names that hold for a changed problem too, so that its search can start from them.
import type { Task } from "../task.ts";
import type { Market } from "./market.ts";

/** Plain data. A name that two prices share by chance only makes the start worse. */
export interface NamedPrices {
  readonly names: Int32Array;
  readonly values: Float64Array;
}

const hashOf = (...parts: number[]): number =>
  parts.reduce((hash, part) => Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + part + 2, 1) | 0;

/** A customer goes by its place, product and period, and a limit by its first arc. */
export function namesOf({ expansion: { nodes, arcs }, flowing, limits }: Task, { nodeOf }: Market): Int32Array {
  const nameOf = (node: number): number =>
    hashOf(nodes.place[node] ?? -2, nodes.product[node] ?? 0, nodes.period[node] ?? 0);
  const ofLimits = limits.map(({ arcs: [arc = 0, second], sign }) =>
    hashOf(
      nameOf(flowing.from[arc]),
      nameOf(flowing.to[arc]),
      arcs.kind[arc] ?? -1,
      sign,
      Number(second === undefined),
    ),
  );
  return Int32Array.from([...nodeOf.map(nameOf), ...ofLimits]);
}

/** The earlier prices, and `otherwise` for those that are new. */
export function recalled(names: Int32Array, earlier: NamedPrices, otherwise: Float64Array): Float64Array {
  const known = new Map<number, number>();
  earlier.names.forEach((name, k) => known.set(name, earlier.values[k]));
  return otherwise.map((price, k) => known.get(names[k]) ?? price);
}
