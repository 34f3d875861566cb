// The map in words, for its details, its table and its picture.
import type { MapMessages } from "../../messages/map.ts";
import { tidySum } from "../../solver/quantities.ts";
import { isFlow, type Flow, type Place, type Scene } from "./scene.ts";

const MOST_SENDERS = 5;

export function summaryOf({ places }: Scene, t: MapMessages): string {
  const count = (kind: Place["kind"]): number => places.filter((place) => place.kind === kind).length;
  return t.summary(count("open"), count("open") + count("closed"), count("customer"));
}

export function unplacedNote({ places }: Scene, t: MapMessages): string | undefined {
  const names = places.filter(({ at }) => !at).map(({ name }) => name);
  return names.length > 0 ? t.unplaced(names) : undefined;
}

export const titleOf = (item: Place | Flow): string =>
  isFlow(item) ? `${item.from.name} → ${item.to.name}` : item.name;

export function detailsOf(item: Place | Flow, { maximize }: Scene, t: MapMessages): string {
  if (isFlow(item)) return t.flow(item.quantity, item.cost, maximize);
  const { kind, incoming, outgoing, quantity, short } = item;
  const [named, others] = [incoming.slice(0, MOST_SENDERS), incoming.slice(MOST_SENDERS)];
  return [
    kind !== "customer" && t[kind],
    outgoing.length > 0 && t.sends(quantity, outgoing.length),
    named.length > 0 && t.receives(named.map((flow) => [flow.from.name, flow.quantity])),
    others.length > 0 && t.fromOthers(tidySum(others.map((flow) => flow.quantity)), others.length),
    kind === "customer" && named.length === 0 && t.nothing,
    short > 0 && t.short(short),
  ]
    .filter(Boolean)
    .join(" ");
}
