// Which places on both sides pass goods on, and which only share a name, as a plant and a market may.
import { enclose } from "../../cells/area.ts";
import { nearestName, spellingOf } from "../names.ts";
import { entriesFor, type Draft } from "./draft.ts";
import { Fault } from "./fault.ts";
import type { Lanes } from "./lanes.ts";
import type { AtEnds } from "./places.ts";
import { ENDS, FROM, MARGIN_AT, TO, type End } from "./roster.ts";

/** A place's positions among the sources and among the destinations. */
export type Pair = readonly [source: number, destination: number];

function missingFigure(draft: Draft, margins: AtEnds, end: End, place: number): Fault {
  const [{ m, where }, roster] = [draft.book, draft.rosters[end]];
  const [role, name, source] = [MARGIN_AT[end], roster.names[place], margins[end].sources.get(place)];
  const listed = draft.rosters.flatMap(({ names }, side) => names.filter((_, one) => margins[side].sources.has(one)));
  const near = source
    ? undefined
    : nearestName(
        name,
        listed.filter((other) => other !== name),
      );
  const cause = { kind: "missing", role, name, near, isBlank: source !== undefined } as const;
  if (source) return new Fault(source[0].fault(source[1], name).message, source[0].cell(source[1]), cause);
  const area = roster.cellOf(place);
  const areas = entriesFor(draft, role, "net-supply", ...(end === FROM ? (["throughput"] as const) : [])).flatMap(
    (one) => one.area ?? [],
  );
  const fields = areas.length > 0 ? areas.filter(({ sheet }) => sheet === areas[0].sheet).reduce(enclose) : undefined;
  const text = fields
    ? m.reader.noEntry(where(area), name, role, where(fields), near)
    : m.reader.marginMissing(where(draft.routes[0]?.area), role);
  return new Fault(text, area, cause);
}

/** @throws Fault for the first place that needs a supply or a demand, and has none. */
function checkFigures(draft: Draft, margins: AtEnds, isExcused: (end: End, place: number) => boolean): void {
  const isNet = entriesFor(draft, "net-supply").length > 0;
  const settled = new Set(draft.reading.same?.map(([written]) => spellingOf(written)));
  for (const end of ENDS) {
    for (const [place, name] of draft.rosters[end].names.entries()) {
      if (margins[end].values.has(place) || isExcused(end, place)) continue;
      // A column of net supply need not list the places without any, but a name that it nearly has is a slip.
      if (isNet && (margins[end].sources.has(place) || settled.has(spellingOf(name)))) continue;
      const fault = missingFigure(draft, margins, end, place);
      if (!isNet || (fault.cause?.kind === "missing" && fault.cause.near && !/\d/.test(name))) throw fault;
    }
  }
}

/**
 * The places that are one on both sides.
 *
 * @throws Fault if a place lacks its figure, or the reading must say whether goods may pass through places with one.
 */
export function findHubs(draft: Draft, margins: AtEnds, lanes: Lanes, costs: Float64Array): Pair[] {
  const { book, reading, rosters } = draft;
  const pairs = rosters[FROM].keys.flatMap((key, source): Pair[] => {
    const destination = rosters[TO].idOf.get(key);
    return destination === undefined || rosters[FROM].idOf.get(key) !== source ? [] : [[source, destination]];
  });
  const joinsAll = reading.hubs ?? entriesFor(draft, "net-supply").length > 0;
  const [isUsed, twinOf] = [rosters.map(({ names }) => new Uint8Array(names.length)), new Map(pairs)];
  for (let lane = 0; pairs.length > 0 && lane < lanes.count; lane++) {
    const [from, to] = [lanes.endOf(FROM, lane), lanes.endOf(TO, lane)];
    if (costs[lane] !== Infinity && twinOf.get(from) !== to) isUsed[FROM][from] = isUsed[TO][to] = 1;
  }
  const figures = (pair: Pair): (number | undefined)[] => ENDS.map((end) => margins[end].values.get(pair[end]));

  const through = pairs.filter((pair) => isUsed[FROM][pair[FROM]] && isUsed[TO][pair[TO]]);
  // In a table of every place against every other, a place with two zeros is only idle.
  const isSquare = rosters.every(({ names }) => names.length === through.length);
  const isPure = (pair: Pair): boolean =>
    !figures(pair).some(Boolean) && (!isSquare || figures(pair).includes(undefined));
  const hubs = joinsAll ? pairs : through.filter(isPure);
  const others = joinsAll ? [] : through.filter((pair) => !isPure(pair));
  const excused = ENDS.map((end) => {
    const idle = pairs.filter((pair) => !isUsed[end][pair[end]] || !figures(pair).some(Boolean));
    return new Set([...hubs, ...others, ...idle].map((pair) => pair[end]));
  });
  checkFigures(draft, margins, (end, place) => excused[end].has(place));
  if (reading.hubs !== undefined) return hubs;

  const isNetwork =
    hubs.length > 0 || new Set(draft.routes.map(({ keys }) => keys.from?.labels.names.toSorted().join())).size > 1;
  const open =
    others.find((pair) => figures(pair).includes(undefined)) ??
    others.find((pair) => isNetwork || (!isSquare && figures(pair).includes(0)));
  if (!open) return hubs;
  const end: End = figures(open)[FROM] ? FROM : TO;
  const area = margins[end].cellOf(open[end]) ?? rosters[FROM].cellOf(open[FROM]);
  const field = end === FROM && !figures(open)[TO] ? margins[FROM].sources.get(open[FROM])?.[0].field : undefined;
  const text = book.m.reader.looksLikeHub(book.where(area), rosters[FROM].names[open[FROM]], MARGIN_AT[end]);
  throw new Fault(text, area, { kind: "hub", field });
}
