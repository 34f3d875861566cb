// A chain as one network: a copy of the places for each product and period, joined by stock and by shared supply.

/** What an arc stands for. Its index is that of a route, and for all other kinds that of a place. */
export const ARC = { route: 0, made: 1, exit: 2, stock: 3, unmet: 4, opening: 5, served: 6 } as const;
/** The place of a node that only takes up the last period's stock, or stands in for unmet demand. */
export const NOWHERE = -1;

/** In parallel arrays. Costs are to be minimised, and quantities are the caller's own. */
export class Arcs {
  count = 0;
  from: Int32Array = new Int32Array(0);
  to: Int32Array = new Int32Array(0);
  cost: Float64Array = new Float64Array(0);
  limit: Float64Array = new Float64Array(0);
  minimum: Float64Array = new Float64Array(0);
  kind: Uint8Array = new Uint8Array(0);
  index: Int32Array = new Int32Array(0);
  product: Int32Array = new Int32Array(0);
  period: Int32Array = new Int32Array(0);

  /** Some of the arcs, numbered as listed. */
  static picked(all: Expansion["arcs"], arcs: Int32Array): Expansion["arcs"] {
    const own = new Arcs();
    own.reserve(arcs.length);
    for (let k = 0; k < arcs.length; k++) {
      const arc = arcs[k];
      own.from[k] = all.from[arc];
      own.to[k] = all.to[arc];
      own.cost[k] = all.cost[arc];
      own.limit[k] = all.limit[arc];
      own.minimum[k] = all.minimum[arc];
      own.kind[k] = all.kind[arc];
      own.index[k] = all.index[arc];
      own.product[k] = all.product[arc];
      own.period[k] = all.period[arc];
    }
    return { ...own, count: arcs.length };
  }

  /** Makes room for so many more, or with 0 gives back what is unused. */
  reserve(more: number): void {
    const needed = this.count + more;
    if (more > 0 && needed <= this.from.length) return;
    const length = more === 0 ? needed : Math.max(needed, 2 * this.from.length);
    for (const name of ["from", "to", "cost", "limit", "minimum", "kind", "index", "product", "period"] as const) {
      const old = this[name];
      const resized = more === 0 ? old.subarray(0, length) : new (old.constructor as typeof Float64Array)(length);
      if (more > 0) resized.set(old);
      Object.assign(this, { [name]: resized });
    }
  }
}

export interface Nodes {
  readonly supply: number[];
  readonly demand: number[];
  readonly place: number[];
  /** ALL for a supply that products share. */
  readonly product: number[];
  readonly period: number[];
  /** Nodes whose supply stands for no limit. */
  readonly unlimited: number[];
  /** Nodes whose supply is an opening stock. */
  readonly opening: Set<number>;
}

/** A run of nodes and arcs that no arc joins to the others. */
export interface Part {
  readonly nodes: readonly [first: number, end: number];
  readonly arcs: readonly [first: number, end: number];
  /** It is about one product in one period, and has no stock. */
  readonly isSimple: boolean;
}

/** Bounds on the sum of some arcs. */
export interface Bundle {
  readonly arcs: readonly number[];
  readonly least: number;
  readonly most: number;
}

export interface Expansion {
  readonly nodes: Nodes;
  readonly arcs: Readonly<Omit<Arcs, "reserve">>;
  readonly parts: readonly Part[];
  readonly bundles: readonly Bundle[];
}

export interface Flows {
  /** By arc. */
  readonly on: Float64Array;
  /** By node. */
  readonly leftOver: Float64Array;
  readonly short: Float64Array;
}

export function usedArcs({ on }: Pick<Flows, "on">): number[] {
  const used: number[] = [];
  for (let arc = 0; arc < on.length; arc++) if (on[arc] > 0) used.push(arc);
  return used;
}

export function loadOn(arcs: readonly number[], on: ArrayLike<number>): number {
  let load = 0;
  for (const arc of arcs) load += on[arc];
  return load;
}

/** Quantities that differ by less than this are the same but for binary residue. */
export const slackFor = (quantity: number): number => 1e-9 * Math.abs(quantity);

export function isKept({ arcs, least, most }: Bundle, on: ArrayLike<number>): boolean {
  const load = loadOn(arcs, on);
  return load >= least - slackFor(least) && load <= most + slackFor(most);
}

/** With further bounds. Those that single arcs can keep go on the arcs, so that a network stays one. */
export function bounded(expansion: Expansion, more: readonly Bundle[]): Expansion {
  if (more.length === 0) return expansion;
  const [limit, minimum] = [expansion.arcs.limit.slice(), expansion.arcs.minimum.slice()];
  const bundles = [...expansion.bundles];
  for (const bundle of more) {
    const { arcs, least, most } = bundle;
    for (const arc of arcs) limit[arc] = Math.min(limit[arc], most);
    if (arcs.length === 1) minimum[arcs[0]] = Math.max(minimum[arcs[0]], least);
    else if (least > 0 || (most > 0 && most < loadOn(arcs, limit))) bundles.push(bundle);
  }
  return { ...expansion, arcs: { ...expansion.arcs, limit, minimum }, bundles };
}

/** The arcs of some kinds, grouped by a key. A key of undefined leaves an arc out. */
export function arcsBy<Key>(
  { arcs }: Expansion,
  kind: number,
  keyOf: (arc: number) => Key | undefined,
): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (let arc = 0; arc < arcs.count; arc++) {
    const key = arcs.kind[arc] === kind ? keyOf(arc) : undefined;
    if (key !== undefined && !groups.get(key)?.push(arc)) groups.set(key, [arc]);
  }
  return groups;
}
