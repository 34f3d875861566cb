// A stage may list a route once for each product and period. Its lanes are the routes themselves: one for each mode.
import { enclose, type Area } from "../../cells/area.ts";
import { spellingOf } from "../names.ts";
import { nameAt, type RouteField } from "../fields/field.ts";
import { routeCount, sampleAt, spotOf } from "../fields/route-fields.ts";
import { FROM, TO, type Stage } from "../roles/layout.ts";
import { routeTwice } from "./faults.ts";
import type { Part } from "./keys.ts";
import type { Draft } from "./place-figures.ts";

export interface Lanes {
  readonly stage: Stage;
  readonly count: number;
  /** Their places' positions in the rosters. */
  readonly ends: () => readonly [from: Int32Array, to: Int32Array];
  /** Absent if each of the stage's entries is a lane of its own, for all products and periods. */
  readonly keyed?: { readonly laneOf: Int32Array; readonly sliceOf: Int32Array; readonly entryOf: readonly number[] };
  /** Present if the stage names its modes. `between` has the lanes between the same places as each. */
  readonly modes?: { readonly names: readonly string[]; readonly between: readonly (readonly number[])[] };
}

function entryEnds({ rosters }: Draft, { sides }: Stage): [Int32Array, Int32Array] {
  const [from, to] = [FROM, TO].map((end) => {
    const [side, ids, width] = [sides[end], rosters[end].idsOf(sides[end].keys), sides[TO].at.length];
    const places = new Int32Array(routeCount(sides));
    for (let own = 0; own < places.length; own++)
      places[own] = ids[side.index ? nameAt(side, own) : end === FROM ? Math.floor(own / width) : own % width];
    return places;
  });
  return [from, to];
}

/** The stage's own table, as one field. */
export const ownField = ({ table, sides }: Stage): RouteField => ({ ...table.routeFields[0], sides });

/** In a list, the cells with the route's ends. */
export function entryArea(stage: Stage, entry: number): Area {
  const field = ownField(stage);
  const cell = field.cells.cell(...spotOf(field, sampleAt(stage.sides, entry)));
  return stage.table.block
    ? cell
    : stage.sides.map((side) => ({ ...cell, left: side.cellOf(0)?.left ?? cell.left })).reduce(enclose);
}

/** The keys of the stage's entries. They are those of a field that is used, since a key column is none of its own. */
export function ownKeys({ layout, keys }: Pick<Draft, "layout" | "keys">, stage: Stage): Part<RouteField> | undefined {
  const used = layout.uses.find(({ field }) => field.keys === "route" && field.owner === stage.table)?.field as
    RouteField | undefined;
  const field =
    used && ((used.wide?.members.find((member) => member.field.owner === stage.table)?.field ?? used) as RouteField);
  return field && (keys.bearsOn(field) || keys.linesOf(field, "mode").length > 0) ? keys.partsOf(field)[0] : undefined;
}

/** @throws UserError if a route has two rows for one mode, product and period. */
export function lanesOf(draft: Draft, stage: Stage): Lanes {
  const part = ownKeys(draft, stage);
  if (!part) return { stage, count: routeCount(stage.sides), ends: () => entryEnds(draft, stage) };
  const { rosters, keys } = draft;
  const [from, to] = entryEnds(draft, stage);
  const [laneOf, sliceOf] = [new Int32Array(from.length), new Int32Array(from.length)];
  const [entryOf, names, between] = [[] as number[], [] as string[], [] as number[][]];
  const byEnds = new Map<number, number[]>();
  const seen = new Map<number, Map<number, number>>();
  for (let entry = 0; entry < from.length; entry++) {
    const spot = spotOf(part.field, sampleAt(stage.sides, entry));
    const [pair, mode] = [from[entry] * rosters[TO].names.length + to[entry], part.modeAt?.(...spot) ?? ""];
    const siblings = byEnds.get(pair) ?? [];
    let lane = siblings.find((other) => names[other] === mode || spellingOf(names[other]) === spellingOf(mode));
    if (lane === undefined) {
      siblings.push((lane = entryOf.push(entry) - 1));
      byEnds.set(pair, siblings);
      names.push(mode);
      between.push(siblings);
    }
    [laneOf[entry], sliceOf[entry]] = [lane, part.sliceAt(...spot)];
    const inSlice = seen.get(sliceOf[entry]) ?? new Map<number, number>();
    const first = inSlice.get(lane);
    if (first !== undefined)
      throw routeTwice(
        draft,
        part.field,
        `${rosters[FROM].names[from[entry]]} → ${rosters[TO].names[to[entry]]}`,
        entryArea(stage, first),
        entryArea(stage, entry),
      );
    seen.set(sliceOf[entry], inSlice.set(lane, entry));
  }
  if (byEnds.size < entryOf.length) for (const line of keys.linesOf(part.field, "mode")) keys.modes.add(line);
  const ends = [
    Int32Array.from(entryOf, (entry) => from[entry]),
    Int32Array.from(entryOf, (entry) => to[entry]),
  ] as const;
  return {
    stage,
    count: entryOf.length,
    ends: () => ends,
    keyed: { laneOf, sliceOf, entryOf },
    modes: part.modeAt && { names, between },
  };
}

/** @throws UserError for the first route that is listed a second time, unless its own table tells the two apart. */
export function checkListedOnce(
  draft: Draft,
  { from, to }: { from: Int32Array; to: Int32Array },
  laneAt: (route: number) => [Lanes, number],
): void {
  const [sources, destinations] = draft.rosters;
  // Each source's routes as a chain, so that the work grows in line with the routes.
  const [head, next] = [new Int32Array(sources.names.length).fill(-1), new Int32Array(from.length)];
  for (let route = from.length - 1; route >= 0; route--) [next[route], head[from[route]]] = [head[from[route]], route];
  const last = new Int32Array(destinations.names.length).fill(-1);
  const areModes = (a: number, b: number): boolean => laneAt(a)[0] === laneAt(b)[0] && laneAt(a)[0].keyed !== undefined;
  let twice: [number, number] | undefined;
  head.forEach((first, source) => {
    for (let route = first; route >= 0; route = next[route]) {
      const earlier = last[to[route]];
      if (earlier >= 0 && from[earlier] === source && route < (twice?.[1] ?? Infinity) && !areModes(earlier, route))
        twice = [earlier, route];
      last[to[route]] = route;
    }
  });
  if (!twice) return;
  const [first, second] = twice
    .map(laneAt)
    .map(([{ stage, keyed }, lane]) => entryArea(stage, keyed?.entryOf[lane] ?? lane));
  throw routeTwice(
    draft,
    ownField(laneAt(twice[1])[0].stage),
    `${sources.names[from[twice[1]]]} → ${destinations.names[to[twice[1]]]}`,
    first,
    second,
  );
}
