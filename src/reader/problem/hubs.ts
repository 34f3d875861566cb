// Which places on both sides pass goods on, and which only share a name, as a plant and a market may.
import { UserError, type Answer } from "../../cells/user-error.ts";
import { FROM, TO, usesOf, type End } from "../roles/layout.ts";
import { answerWith } from "../roles/questions.ts";
import { MARGIN_AT, missingFigure, type Margins } from "./margin-figures.ts";
import type { Draft } from "./place-figures.ts";

/** A place's positions among the sources and among the destinations. */
export type Pair = readonly [source: number, destination: number];

/** Visits the open routes, by their ends' positions in the rosters. */
export type OpenRoutes = (visit: (from: number, to: number) => void) => void;

function hubQuestion({ context, layout, rosters }: Draft, margins: Margins, pair: Pair): UserError {
  const { m, where } = context;
  const end: End = (margins[FROM].values.get(pair[FROM]) ?? 0) > 0 ? FROM : TO;
  const [name, entry] = [rosters[FROM].names[pair[FROM]], margins[end].entries.get(pair[end])];
  const area = margins[end].cellOf(pair[end]) ?? rosters[FROM].cellOf(pair[FROM]);
  const answers: Answer[] = [true, false].map((hubs) => ({ label: m.reader.passing(hubs), decisions: { hubs } }));
  const asThroughput =
    end === FROM && entry && !margins[TO].values.get(pair[TO]) ? [answerWith(context, entry[0], "throughput")] : [];
  return new UserError(m.reader.looksLikeHub(where(area), name, MARGIN_AT[end]), {
    area,
    answers: layout.has.includes(true) ? [...answers, ...asThroughput] : answers,
  });
}

/**
 * The places that are one on both sides. Any other place must have its figure, which is then checked.
 *
 * @throws UserError if the user must say whether goods may pass through places with supply or demand.
 */
export function findHubs(draft: Draft, margins: Margins, openRoutes: OpenRoutes): Pair[] {
  const { context, layout, rosters } = draft;
  const pairs = rosters[FROM].keys.flatMap((key, source): Pair[] => {
    const destination = rosters[TO].idOf.get(key);
    return destination === undefined || rosters[FROM].idOf.get(key) !== source ? [] : [[source, destination]];
  });
  const joinsAll = context.input.hubs ?? usesOf(layout, "net-supply").length > 0;
  const isUsed = rosters.map(({ names }) => new Uint8Array(names.length));
  const twinOf = new Map(pairs);
  if (pairs.length > 0) openRoutes((from, to) => twinOf.get(from) !== to && (isUsed[FROM][from] = isUsed[TO][to] = 1));
  const figures = (pair: Pair): (number | undefined)[] => [FROM, TO].map((end) => margins[end].values.get(pair[end]));

  const through = pairs.filter((pair) => isUsed[FROM][pair[FROM]] && isUsed[TO][pair[TO]]);
  // In a table of every place against every other, a place with two zeros is only idle.
  const isSquare = rosters.every(({ names }) => names.length === through.length);
  const isPure = (pair: Pair): boolean =>
    !figures(pair).some(Boolean) && (!isSquare || figures(pair).includes(undefined));
  const hubs = joinsAll ? pairs : through.filter(isPure);
  const others = joinsAll ? [] : through.filter((pair) => !isPure(pair));

  const excused = [FROM, TO].map((end) => {
    const idle = pairs.filter((pair) => !isUsed[end][pair[end]] || !figures(pair).some(Boolean));
    return new Set([...hubs, ...others, ...idle].map((pair) => pair[end]));
  });
  for (const end of usesOf(layout, "net-supply").length > 0 ? [] : [FROM, TO]) {
    const place = rosters[end].names.findIndex((_, one) => !margins[end].values.has(one) && !excused[end].has(one));
    if (place >= 0) throw missingFigure(draft, margins, end, place);
  }

  if (context.input.hubs !== undefined) return hubs;
  const isNetwork = hubs.length > 0 || layout.stages.length > 1;
  const open = others.find((pair) => figures(pair).includes(undefined)) ?? (isNetwork ? others[0] : undefined);
  if (open) throw hubQuestion(draft, margins, open);
  const blocked = isSquare ? undefined : others.find((pair) => figures(pair).includes(0));
  if (blocked) throw hubQuestion(draft, margins, blocked);
  return hubs;
}
