// The data behind the pane's picture.
import type { Messages } from "../messages/index.ts";
import type { Slice } from "../solver/chain/types.ts";
import { tidySum } from "../solver/quantities.ts";
import type { Traffic } from "./solution.ts";

type Kind = "source" | "hub" | "destination";
/** Of each kind, the largest places keep their names and the rest share one. */
const MOST: Record<Kind, number> = { source: 8, hub: 5, destination: 10 };

export interface Flows {
  readonly places: readonly { readonly name: string; readonly kind: Kind }[];
  /** They form no loop. */
  readonly links: readonly {
    readonly source: number;
    readonly target: number;
    readonly quantity: number;
    readonly cost: number;
  }[];
}

/** With a product or a period, only its shipments count. */
export function flowsOf(
  { places: names, shipments }: Traffic,
  { product, period }: Partial<Slice>,
  m: Messages,
): Flows {
  const deliveries = shipments.filter(
    (one) => one.product === (product ?? one.product) && one.period === (period ?? one.period),
  );
  const [sent, received] = [new Float64Array(names.length), new Float64Array(names.length)];
  for (const one of deliveries) {
    sent[one.source] += one.quantity;
    received[one.destination] += one.quantity;
  }

  const places: { name: string; kind: Kind }[] = [];
  const drawnAs = new Int32Array(names.length);
  for (const kind of ["source", "hub", "destination"] as const) {
    const own = [...names.keys()].filter(
      (k) => sent[k] > 0 !== (kind === "destination") && received[k] > 0 !== (kind === "source"),
    );
    const largest = own.toSorted((a, b) => sent[b] + received[b] - sent[a] - received[a]);
    const rest = own.length > MOST[kind] ? new Set(largest.slice(MOST[kind] - 1)) : new Set<number>();
    for (const k of own) if (!rest.has(k)) drawnAs[k] = places.push({ name: names[k], kind }) - 1;
    if (rest.size > 0) places.push({ name: m.pane.others(rest.size), kind });
    for (const k of rest) drawnAs[k] = places.length - 1;
  }

  const bundles = new Map<number, typeof deliveries>();
  for (const one of deliveries) {
    const key = drawnAs[one.source] * places.length + drawnAs[one.destination];
    if (!bundles.get(key)?.push(one)) bundles.set(key, [one]);
  }
  const all = [...bundles].map(([key, bundle]) => ({
    source: Math.floor(key / places.length),
    target: key % places.length,
    quantity: tidySum(bundle.map(({ quantity }) => quantity)),
    cost: tidySum(bundle.map(({ cost }) => cost)),
  }));
  // Grouping hubs can close a loop, which cannot be drawn from left to right. Its smallest flow is left out.
  const links: typeof all = [];
  const leadsTo = (from: number, to: number): boolean =>
    from === to || links.some((link) => link.source === from && leadsTo(link.target, to));
  for (const link of all.sort((a, b) => b.quantity - a.quantity))
    if (!leadsTo(link.target, link.source)) links.push(link);
  return { places, links: links.sort((a, b) => a.source - b.source || a.target - b.target) };
}
