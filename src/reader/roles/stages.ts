// Tables of costs whose names chain, as from plants to depots and from there to customers, are one network.
import { headingOf, PLACES, says } from "../../roles/heading.ts";
import { COLUMNS, ROWS } from "../sheet/cells.ts";
import type { Context } from "../context.ts";
import { common, share, type Labels } from "../fields/field.ts";
import { placesOn } from "../fields/place-fields.ts";
import { companionOf, flipped, type Sides } from "../fields/route-fields.ts";
import type { Survey } from "../fields/survey.ts";
import { isCopy } from "./arithmetic.ts";
import { hasStrangers, isCovered, layoutOf, type Layout } from "./assign.ts";
import { COST_CLAIMS } from "./costs.ts";
import { costUse, FROM, placeUses, TO, type Doubt, type End, type Stage } from "./layout.ts";
import { isSameTable, networkOf } from "./network.ts";
import { answerWith, doubt, whichField } from "./questions.ts";

const LONGEST_CHAIN = 6;

interface Link extends Stage {
  readonly single: Layout;
}

const costsOf = (layout: Layout): Layout["uses"][number]["field"] => costUse(layout).field;
const marginsAt = (layout: Layout, end: End): ReturnType<typeof placeUses> =>
  placeUses(layout, "net-supply", end === FROM ? "supply" : "demand");
const isHeaded = (layout: Layout, end: End): boolean =>
  marginsAt(layout, end).some(({ ground }) => ground !== "position");
const isWhole = (layout: Layout): boolean =>
  isCovered(layout) &&
  !hasStrangers(layout) &&
  [FROM, TO].every((end) =>
    marginsAt(layout, end).some(({ ground, field }) => ground !== "position" || (field.isAtEdge && !field.heading)),
  );
/** Tables of places with a column or two in common, such as X and Y, look just like stages. Only a title tells. */
function isVague({ stages: [{ table }], costClaims }: Layout, other: Layout): boolean {
  const [{ block, sides, placeFields }, theirs] = [table, other.stages[0].table];
  if (!block || ["chosen", "total", "heading", "unit", "distance"].includes(costClaims[0] ?? "")) return false;
  const [row, column] = [block.namesAt[COLUMNS], block.namesAt[ROWS]];
  const isOfPlaces =
    row !== undefined && column !== undefined && says(headingOf(block.cells.text(row, column)), ...PLACES, "code");
  return (
    sides.some(({ keys }) => keys.length === 1) ||
    (isOfPlaces &&
      theirs.block !== undefined &&
      share(sides[COLUMNS], theirs.sides[COLUMNS]) &&
      !share(sides[ROWS], theirs.sides[ROWS]) &&
      placeFields.some(({ labels }) => labels === sides[ROWS]) &&
      theirs.placeFields.some(({ labels }) => labels === theirs.sides[ROWS]))
  );
}
const endOf = (stages: readonly Stage[], end: End): Pick<Labels, "positionOf"> =>
  placesOn(stages.map(({ sides }) => sides[end]));
const isSameRoutes = (a: Stage, b: Stage): boolean =>
  isSameTable(a.table, b.table) || companionOf(a.table, a.sides, b.table) !== undefined;

/** A list runs the way that it says, and so does a matrix with a margin. */
function linksOf(single: Layout): Link[] {
  const [{ table, sides }] = single.stages;
  const ways: Sides[] =
    table.block && !isHeaded(single, FROM) && !isHeaded(single, TO) ? [sides, flipped(sides)] : [sides];
  return ways.map((way) => ({ table, sides: way, single }));
}

/** The tables that lead on from `last` to places with a demand. */
function onward(last: readonly Stage[], links: readonly Link[], seen: Set<Link>, depth = 0): Link[] | undefined {
  const reached = endOf(last, TO);
  for (const link of links) {
    const [from, to] = link.sides;
    // Distances among the customers lead nowhere new.
    if (seen.has(link) || !share(from, reached) || common(from, to) === to.positionOf.size) continue;
    seen.add(link);
    if (isHeaded(link.single, TO) && to === link.single.stages[0].sides[TO]) return [link];
    if (depth >= LONGEST_CHAIN) continue;
    const further = links.filter((other) => !isSameRoutes(link, other));
    const rest = onward([link], further, seen, depth + 1);
    if (rest) return [link, ...rest];
  }
  return undefined;
}

/** A table that feeds the network's hubs from places with a supply, or runs between places that are known already. */
function joining(layout: Layout, links: readonly Link[]): Link[] | undefined {
  const [senders, receivers] = [FROM, TO].map((end) =>
    placesOn([
      ...layout.stages.map(({ sides }) => sides[end]),
      ...marginsAt(layout, end).flatMap(({ field, role, ground }) =>
        role === "net-supply" || ground === "position" ? [] : [field.labels],
      ),
    ]),
  );
  const isWithin = (side: Labels, known: Pick<Labels, "positionOf">): boolean =>
    2 * common(side, known) > side.positionOf.size;
  const link = links.find(({ sides: [from, to], single }) => {
    if (isWithin(from, senders) && isWithin(to, receivers)) return true;
    return isHeaded(single, FROM) && isWithin(to, endOf(layout.stages, FROM)) && common(from, senders) === 0;
  });
  return link && [link];
}

/** Where a throughput serves as the supply, costs that lead to those places show that a stage is missing. */
function missedStage(context: Context, layout: Layout, unused: readonly Link[]): Doubt[] {
  const hubs = marginsAt(layout, FROM).find(
    ({ field, ground }) => ground !== "choice" && says(field.heading, "throughput"),
  )?.field.labels;
  const feeder =
    hubs &&
    unused.find(
      ({ sides, single }) => single.costClaims[0] !== "unknown" && share(sides[TO], hubs) && !share(sides[FROM], hubs),
    );
  if (!feeder) return [];
  const field = costsOf(feeder.single);
  return [doubt(context.m.reader.unfedStage(context.cite(field)), [field], [answerWith(context, field, "nothing")])];
}

/** The layout with all the stages that chain to its table. `singles` are the layouts of all single tables. */
export function withStages(context: Context, survey: Survey, first: Layout, singles: readonly Layout[]): Layout {
  const sheet = first.stages[0].table.region.area.sheet;
  const standing = ({ single, table }: Link): number[] => [
    Number(single.costClaims[0] !== "chosen"),
    Number(table.region.area.sheet !== sheet),
    COST_CLAIMS.indexOf(single.costClaims[0] ?? "plan"),
  ];
  const compare = (a: Link, b: Link): number =>
    standing(a)
      .map((value, k) => value - standing(b)[k])
      .find(Boolean) ?? 0;
  // Two tables that each have all their margins are two problems, even if they share names such as A, B and C.
  const isEligible = (single: Layout): boolean =>
    single !== first &&
    !isVague(single, first) &&
    !isVague(first, single) &&
    !["plan", "surcharge", "other heading"].includes(single.costClaims[0] ?? "plan") &&
    !(isWhole(first) && isWhole(single));
  let links = singles.filter(isEligible).flatMap(linksOf).sort(compare);

  let layout = first;
  const doubts: Doubt[] = [];
  for (let added: Link[] | undefined = []; added;) {
    for (const link of added) {
      const rivals = links.filter(
        (other) => other.table !== link.table && compare(link, other) === 0 && isSameRoutes(link, other),
      );
      const [own, ...others] = [...new Set([link, ...rivals].map(({ single }) => costsOf(single)))];
      const differing = others.filter((other) => own.keys === "route" && other.keys === "route" && !isCopy(own, other));
      if (differing.length > 0 && link.single.costClaims[0] !== "chosen")
        doubts.push(whichField(context, [own, ...differing], "cost"));
    }
    const stages: Stage[] = [...layout.stages, ...added.map(({ table, sides }) => ({ table, sides }))];
    if (added.length > 0) layout = layoutOf(context, networkOf(context, survey, stages));
    links = links.filter((link) => !stages.some((stage) => isSameRoutes(stage, link)));
    added = (layout.has[FROM] ? onward(stages, links, new Set()) : undefined) ?? joining(layout, links);
  }
  // A chain that ends nowhere is chance.
  if (!isHeaded(layout, TO) && !marginsAt(layout, TO).some(({ field }) => field.isAtEdge)) return first;
  doubts.push(...missedStage(context, layout, links));
  return doubts.length > 0 ? { ...layout, doubts: [...doubts, ...layout.doubts] } : layout;
}
