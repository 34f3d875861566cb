// The routes of a problem: one for each two places and mode, however often they are listed.
import { MAX_ROUTES } from "../../solver/limits.ts";
import { spellingOf } from "../names.ts";
import { isMatrix, type Draft } from "./draft.ts";
import type { Bound, Entries } from "./entries.ts";
import { Fault } from "./fault.ts";
import { END_KEYS, ENDS, FROM, TO, type End } from "./roster.ts";

export interface Lanes {
  readonly count: number;
  /** The places' positions in the rosters. Absent for a full matrix, whose lanes are in reading order. */
  readonly ends?: readonly [from: Int32Array, to: Int32Array];
  /** For each lane, if any field names one. */
  readonly modes?: readonly string[];
  /** The first lane between two places, or -1. */
  readonly find: (from: number, to: number) => number;
  /** The next lane between the same places, or -1. */
  readonly next: (lane: number) => number;
  readonly endOf: (end: End, lane: number) => number;
  /** For the fields that made the lanes: each entry's, or -1. */
  readonly made: ReadonlyMap<Entries, Int32Array>;
}

/** Each entry's place at one end, or -1. */
export function placesAt({ rosters }: Draft, entries: Entries, end: End): Int32Array {
  const bound = entries.keys[END_KEYS[end]] as Bound;
  return entries.spread(bound, rosters[end].idsOf(bound.labels));
}

export const laneName = ({ rosters }: Draft, { endOf }: Lanes, lane: number): string =>
  ENDS.map((end) => rosters[end].names[endOf(end, lane)]).join(" → ");

function fullMatrix(sources: number, width: number): Lanes {
  return {
    count: sources * width,
    find: (from, to) => from * width + to,
    next: () => -1,
    endOf: (end, lane) => (end === FROM ? Math.floor(lane / width) : lane % width),
    made: new Map(),
  };
}

/** Lanes as they are added, at most `most`. A hash table of its own keeps a million of them quick. */
function laneList(
  most: number,
  hasModes: boolean,
): Pick<Lanes, "find" | "next"> & {
  add: (from: number, to: number, mode: string) => number;
  done: () => Omit<Lanes, "made">;
} {
  const bits = Math.ceil(Math.log2(2 * most + 2));
  const [slots, starts, stops] = [2 ** bits, most, most].map((length) => new Int32Array(length));
  const [modes, following] = [[] as string[], new Map<number, number>()];
  let count = 0;
  function slotOf(from: number, to: number): number {
    // Neighbouring routes get neighbouring slots, which is far quicker for a list that is in order.
    let slot = ((Math.imul(from, 0x9e3779b1) >>> (32 - bits)) + to) & (slots.length - 1);
    for (let step = 1; slots[slot] > 0 && (starts[slots[slot] - 1] !== from || stops[slots[slot] - 1] !== to);)
      slot = (slot + (step === 1 ? (step = Math.imul(to + from, 0x85ebca6b) | 3) : step)) & (slots.length - 1);
    return slot;
  }
  const find = (from: number, to: number): number => slots[slotOf(from, to)] - 1;
  const next = (lane: number): number => (hasModes ? (following.get(lane) ?? -1) : -1);
  function add(from: number, to: number, mode: string): number {
    const slot = slotOf(from, to);
    let last = -1;
    for (let lane = slots[slot] - 1; lane >= 0; lane = next((last = lane)))
      if (!hasModes || modes[lane] === mode || spellingOf(modes[lane]) === spellingOf(mode)) return lane;
    if (last < 0) slots[slot] = count + 1;
    else following.set(last, count);
    starts[count] = from;
    stops[count] = to;
    if (hasModes) modes.push(mode);
    return count++;
  }
  function done(): Omit<Lanes, "made"> {
    const ends = [starts, stops].map((places) => (count < most ? places.slice(0, count) : places)) as [
      Int32Array,
      Int32Array,
    ];
    return { count, ends, modes: hasModes ? modes : undefined, find, next, endOf: (end, lane) => ends[end][lane] };
  }
  return { find, next, add, done };
}

function checkCount({ book }: Draft, count: number): number {
  if (count > MAX_ROUTES) throw new Fault(book.m.reader.tooManyRoutes(count, MAX_ROUTES), undefined);
  return count;
}

/** From each source to each destination or, if there are hubs, only through those. The hubs lead the destinations. */
function measuredLanes(draft: Draft, firstHub: number): Lanes {
  const [senders, receivers] = draft.rosters.map(({ names }) => names.length);
  const hubs = senders - firstHub;
  if (hubs === 0) return fullMatrix(senders, checkCount(draft, senders * receivers) / Math.max(1, senders));
  const list = laneList(checkCount(draft, hubs * (firstHub + receivers - hubs)), false);
  for (let from = 0; from < senders; from++)
    for (let to = from < firstHub ? 0 : hubs; to < (from < firstHub ? hubs : receivers); to++) list.add(from, to, "");
  return { ...list.done(), made: new Map() };
}

export function lanesOf(draft: Draft): Lanes {
  const { routes, rosters, firstHub } = draft;
  if (firstHub !== undefined) return measuredLanes(draft, firstHub);
  const isFull = (entries: Entries): boolean =>
    isMatrix(entries) &&
    !entries.keys.mode &&
    ENDS.every((end) => {
      const places = new Set(rosters[end].idsOf((entries.keys[END_KEYS[end]] as Bound).labels));
      return places.size - Number(places.has(-1)) === rosters[end].names.length;
    });
  const [sources, destinations] = rosters.map(({ names }) => names.length);
  if (routes.every(isFull))
    return fullMatrix(sources, checkCount(draft, sources * destinations) / Math.max(1, sources));

  // Where some fields name a mode, the others hold for each mode of their routes.
  const ordered = routes.toSorted((a, b) => Number(!a.keys.mode) - Number(!b.keys.mode));
  const hasModes = Boolean(ordered[0].keys.mode);
  const list = laneList(
    checkCount(
      draft,
      routes.reduce((sum, { count }) => sum + count, 0),
    ),
    hasModes,
  );
  const made = new Map<Entries, Int32Array>();
  for (const entries of ordered) {
    const [from, to] = [FROM, TO].map((end) => placesAt(draft, entries, end));
    const [lanes, isForEachMode] = [new Int32Array(entries.count), hasModes && !entries.keys.mode];
    for (let entry = 0; entry < entries.count; entry++) {
      if (from[entry] < 0 || to[entry] < 0 || (isForEachMode && list.find(from[entry], to[entry]) >= 0))
        lanes[entry] = -1;
      else lanes[entry] = list.add(from[entry], to[entry], hasModes ? entries.nameOf("mode", entry) : "");
    }
    if (!isForEachMode) made.set(entries, lanes);
  }
  return { ...list.done(), made };
}
