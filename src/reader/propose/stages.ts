// Tables of costs whose names chain, as from plants to depots and from there to customers, are one network.
import { headingOf, PLACES, says } from "../../roles/heading.ts";
import { FROM, MARGIN_AT, TO, type End } from "../build/roster.ts";
import type { Context } from "../context.ts";
import { COLUMNS, ROWS } from "../sheet/cells.ts";
import { whichItem } from "./asking.ts";
import { companionOf } from "./companions.ts";
import { costRank } from "./costs.ts";
import { isSameTable } from "./gather.ts";
import { isCopy, type RouteItem } from "./item.ts";
import { placeUses, stageOf, type Doubt, type Stage } from "./network.ts";
import { costUse, isChosen, hasStrangers, isCovered, proposalFor, type Proposal } from "./proposal.ts";
import { common, isWithin, share, together, type Known } from "./side.ts";
import type { Survey } from "./survey.ts";

const LONGEST_CHAIN = 6;

/** A table that could be a further stage, with the reading that it has on its own. */
interface Link extends Stage {
  readonly single: Proposal;
}

const marginsAt = (proposal: Proposal, end: End): ReturnType<typeof placeUses> =>
  placeUses(proposal, "net-supply", MARGIN_AT[end]);
const isHeaded = (proposal: Proposal, end: End): boolean =>
  marginsAt(proposal, end).some(({ ground }) => ground !== "position");
const isWhole = (proposal: Proposal): boolean =>
  isCovered(proposal) &&
  !hasStrangers(proposal) &&
  [FROM, TO].every((end) =>
    marginsAt(proposal, end).some(({ ground, item }) => ground !== "position" || (item.isAtEdge && !item.heading)),
  );
const endOf = (stages: readonly Stage[], end: End): Known => together(stages.map(({ sides }) => sides[end]));

/** Tables of places with a column or two in common, such as X and Y, look just like stages. Only a title tells. */
function isVague({ stages: [{ table }], costClaims }: Proposal, other: Proposal): boolean {
  const [{ block, sides }, theirs] = [table, other.stages[0].table];
  if (!block || (costRank(costClaims[0]) <= costRank("distance") && costClaims[0] !== "partial heading")) return false;
  const [row, column] = [block.namesAt[COLUMNS], block.namesAt[ROWS]];
  const isOfPlaces =
    row !== undefined && column !== undefined && says(headingOf(block.cells.text(row, column)), ...PLACES, "code");
  const areAlike =
    theirs.block !== undefined &&
    share(sides[COLUMNS], theirs.sides[COLUMNS]) &&
    !share(sides[ROWS], theirs.sides[ROWS]);
  const haveMargins = [table, theirs].every(({ margins, sides: [rows] }) => margins.some(({ side }) => side === rows));
  return sides.some(({ keys }) => keys.length === 1) || (isOfPlaces && areAlike && haveMargins);
}

/** Further columns in a table of places, under unknown headings, are no places unless something else has them as such. */
function hasUnknownColumns({ stages: [{ table, sides }], costClaims, uses }: Proposal, { tables }: Survey): boolean {
  const [rows, columns] = table.sides;
  const isNamedElsewhere =
    tables.some((other) => other.sides.some((side) => side.axis === ROWS && side !== rows && share(side, columns))) ||
    uses.some(({ role, ground }) => role === MARGIN_AT[sides.indexOf(columns)] && ground !== "position");
  const isOfPlaces = says(headingOf(rows.naming?.heading ?? ""), ...PLACES);
  return table.block !== undefined && costClaims[0] === "unknown" && isOfPlaces && !isNamedElsewhere;
}

/** A list runs the way that it says, and so does a matrix with a margin. */
function linksOf(single: Proposal): Link[] {
  const [{ table, sides }] = single.stages;
  const isOpen = !table.isDirected && !isHeaded(single, FROM) && !isHeaded(single, TO);
  const other = stageOf(table, sides[FROM] === table.sides[0]);
  return (isOpen ? [single.stages[0], other] : single.stages).map((stage) => ({ ...stage, single }));
}

/** The tables that lead on from `last` to places with a demand. */
function onward(
  last: readonly Stage[],
  links: readonly Link[],
  areSame: (a: Stage, b: Stage) => boolean,
  seen = new Set<Link>(),
  depth = 0,
): Link[] | undefined {
  const reached = endOf(last, TO);
  for (const link of links) {
    const [from, to] = link.sides;
    // Distances among the customers lead nowhere new.
    if (seen.has(link) || !share(from, reached) || common(from, to) === to.has.size) continue;
    seen.add(link);
    if (isHeaded(link.single, TO) && to === link.single.stages[0].sides[TO]) return [link];
    const rest =
      depth < LONGEST_CHAIN &&
      onward(
        [link],
        links.filter((other) => !areSame(link, other)),
        areSame,
        seen,
        depth + 1,
      );
    if (rest) return [link, ...rest];
  }
  return undefined;
}

/** A table that feeds the network's hubs, or runs between places that are known already. */
function joining(proposal: Proposal, links: readonly Link[], isUnlimited: boolean): Link[] | undefined {
  const [senders, receivers] = [FROM, TO].map((end) =>
    together([
      ...proposal.stages.map(({ sides }) => sides[end]),
      ...marginsAt(proposal, end).flatMap(({ item, role, ground }) =>
        role === "net-supply" || ground === "position" ? [] : [item.side],
      ),
    ]),
  );
  const link = links.find(({ sides: [from, to], single }) => {
    if (isWithin(from, senders) && isWithin(to, receivers)) return true;
    const hasSupply = isHeaded(single, FROM) || (isUnlimited && single.stages[0].sides[FROM] === from);
    return hasSupply && isWithin(to, endOf(proposal.stages, FROM)) && common(from, senders) === 0;
  });
  return link && [link];
}

/** A way from the network's sources to its destinations over further hubs. */
function detour({ stages }: Proposal, links: readonly Link[]): Link[] | undefined {
  const [senders, receivers] = [FROM, TO].map((end) => endOf(stages, end));
  for (const first of links.filter(
    ({ sides: [from, to] }) => isWithin(from, senders) && common(to, together([senders, receivers])) === 0,
  )) {
    const second = links.find(({ sides: [from, to] }) => isWithin(from, first.sides[TO]) && isWithin(to, receivers));
    if (second) return [first, second];
  }
  return undefined;
}

/** The reading with all the stages that chain to its table. `singles` are those of all single tables. */
export function withStages(context: Context, survey: Survey, first: Proposal, singles: readonly Proposal[]): Proposal {
  const { sheet } = first.stages[0].table.area;
  const standing = ({ single, table }: Link): number[] => [
    Number(!isChosen(single)),
    Number(table.area.sheet !== sheet),
    costRank(single.costClaims[0]),
  ];
  const compare = (a: Link, b: Link): number =>
    standing(a)
      .map((value, k) => value - standing(b)[k])
      .find(Boolean) ?? 0;
  const areSame = (a: Stage, b: Stage): boolean =>
    isSameTable(a.table, b.table) || companionOf(context, a.table, b.table) !== undefined;
  // Two tables that each have all their margins are two problems, even if they share names such as A, B and C.
  const isEligible = (single: Proposal): boolean =>
    single !== first &&
    ((isChosen(first) && isChosen(single)) ||
      (!hasUnknownColumns(single, survey) &&
        !isVague(single, first) &&
        !isVague(first, single) &&
        costRank(single.costClaims[0]) <= costRank("unknown") &&
        !(isWhole(first) && isWhole(single))));
  let links = singles.filter(isEligible).flatMap(linksOf).sort(compare);

  let proposal = first;
  const doubts: Doubt[] = [];
  for (let added: Link[] | undefined = []; added;) {
    for (const link of added.filter(({ single }) => !isChosen(single))) {
      const rivals = links.filter(
        (other) => other.table !== link.table && compare(link, other) === 0 && areSame(link, other),
      );
      const [own, ...others] = [...new Set([link, ...rivals].map(({ single }) => costUse(single).item as RouteItem))];
      const differing = others.filter((other) => !isCopy(own, other));
      if (differing.length > 0) doubts.push(whichItem(context, [own, ...differing], "cost"));
    }
    const stages: Stage[] = [...proposal.stages, ...added.map(({ table, sides }) => ({ table, sides }))];
    if (added.length > 0) proposal = proposalFor(context, survey, stages);
    links = links.filter((link) => !stages.some((stage) => areSame(stage, link)));
    added =
      onward(stages, links, areSame) ??
      joining(proposal, links, context.accepts("unlimited")) ??
      detour(proposal, links) ??
      links.filter(({ single }) => isChosen(first) && isChosen(single)).map((link) => [link])[0];
  }
  // Two tables that share a name are only stages if the last reaches places with a demand.
  if (!isHeaded(proposal, TO) && !marginsAt(proposal, TO).some(({ item }) => item.isAtEdge)) return first;
  return doubts.length > 0 ? { ...proposal, doubts: [...doubts, ...proposal.doubts] } : proposal;
}
