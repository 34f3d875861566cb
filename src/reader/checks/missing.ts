// A reading without supply or demand: what is asked, what is offered, and when it may pass as an assignment.
import { overlaps } from "../../cells/area.ts";
import { UserError, type Answer, type Remark } from "../../cells/user-error.ts";
import { MARGINS, says, saysExactly } from "../../roles/heading.ts";
import { areaOf, type Headed } from "../blocks/block.ts";
import { ENDS, FROM, MARGIN_AT, TO } from "../build/roster.ts";
import type { Region } from "../input.ts";
import { answerWith, choiceOf, withCode } from "../propose/asking.ts";
import { gather } from "../propose/gather.ts";
import { isInList, type PlaceItem } from "../propose/item.ts";
import { figuresAt, isUsed, reachesOnly, usesOf, type Use } from "../propose/network.ts";
import {
  costUse,
  isComplete,
  isNextPlace,
  proposalFor,
  tableProposal,
  tablesOf,
  type Proposal,
} from "../propose/proposal.ts";
import type { Survey } from "../propose/survey.ts";

/** The items outside the user's range that would be used if they lay inside. */
export function offersFor(survey: Survey, proposal: Proposal): Use[] {
  const { context, stages } = proposal;
  if (!context.input.regions.some(({ standing }) => standing === "outside")) return [];
  const gathered = gather(context, survey, tablesOf(proposal), true);
  const wider =
    stages.length === 1
      ? tableProposal(context, survey, stages[0].table, gathered)
      : proposalFor(context, survey, stages, gathered);
  const isNew = ({ item, role, ground }: Use): boolean =>
    item.region.standing === "outside" &&
    ground !== "choice" &&
    (!MARGIN_AT.some((one) => one === role) || usesOf(proposal, role, "net-supply").length === 0);
  return wider.uses.filter(isNew);
}

function offerOf({ context: { m, cite } }: Proposal, offers: readonly Use[]): Answer[] {
  const choices = offers.map(({ item, role }) => choiceOf(item, role));
  return offers.length > 0
    ? [{ label: m.reader.takeIn(offers.map(({ item }) => cite(item))), decisions: { choices } }]
    : [];
}

export const offerRemarks = (proposal: Proposal, offers: readonly Use[]): Remark[] =>
  offers.slice(0, 1).map(({ item: { area } }) => ({
    text: proposal.context.m.reader.fitsOutside(offers.map(({ item }) => proposal.context.cite(item))),
    area,
    warning: true,
    answers: offerOf(proposal, offers),
  }));

/** The unused items that have figures for the places, and so could be a margin. */
export const spareItems = (proposal: Proposal): PlaceItem[] =>
  proposal.atPlaces.filter(
    (item) =>
      !item.isText &&
      item.inPlan !== "sum" &&
      !isInList(item) &&
      !says(item.heading, "code") &&
      item === (item.family?.[0] ?? item) &&
      !proposal.context.choiceFor(item) &&
      !isUsed(proposal, item),
  );

/** A margin's heading that the reading does not take in. On a sheet with costs of its own, it belongs to those. */
function strayMargin(
  { blocks, tables }: Survey,
  { stages: [{ table }] }: Proposal,
): Survey["blocks"][number] | undefined {
  const isMargin = ({ heading }: Pick<Headed, "heading">): boolean => saysExactly(heading, ...MARGINS);
  const hasCosts = (region: Region): boolean =>
    tables.some(
      (other) =>
        other.region === region && other.sides.every(({ keys }) => keys.length > 1) && !other.figures.every(isMargin),
    );
  return blocks.find(
    (block) =>
      [block.title, ...block.lines.flat()].some(isMargin) &&
      !overlaps(areaOf(block), table.figures.at(0)?.area ?? table.area) &&
      (block.region === table.region || (block.region.standing !== "outside" && !hasCosts(block.region))),
  );
}

/** @throws UserError unless the reading has both margins, or may be solved as an assignment. */
export function checkMargins(survey: Survey, proposal: Proposal, offers: readonly Use[]): void {
  if (isComplete(proposal)) return;
  const { context, has, ends } = proposal;
  const { m, where, input } = context;
  const [{ area }, spare, margins] = [costUse(proposal).item, spareItems(proposal), usesOf(proposal, ...MARGIN_AT)];
  const end = has[FROM] ? TO : FROM;
  const [{ table }, ...later] = proposal.stages;
  const unfed = usesOf(proposal, "cost", "distance").filter(({ stage }) =>
    proposal.lacking[FROM].some((key) => stage?.sides[FROM].has.has(key)),
  );
  const asMargin = spare
    .filter((item) => figuresAt(proposal, item, end).size > 0)
    .map((item) =>
      answerWith(
        context,
        item,
        !item.fits && ENDS.every((one) => reachesOnly(proposal, item, one)) ? "net-supply" : MARGIN_AT[end],
      ),
    );
  const eachAProduct: Answer = {
    label: m.rules.eachIs("product"),
    decisions: { ...asMargin.at(0)?.decisions, columns: "product" },
  };
  const remedies = [
    ...offerOf(proposal, offers),
    ...(context.accepts("in-order") ? [] : [withCode(m.reader.inOrder, "in-order")]),
    ...(spare.length > 1 && !input.columns && asMargin.length > 1 ? [eachAProduct] : []),
    ...asMargin.slice(0, has[TO] ? 2 : 3),
    ...(has[TO] ? [withCode(m.reader.unlimited, "unlimited")] : []),
    ...(has[TO] && later.length > 0 ? unfed.map(({ item }) => answerWith(context, item, "nothing")) : []),
  ];
  const assignment: Answer = {
    label: m.reader.eachCountsOne,
    decisions: { assignment: true, choices: margins.map(({ item }) => choiceOf(item, "nothing")) },
  };
  const refuse = (text: string, mayBeAssignment = false, at = area): never => {
    throw new UserError(text, {
      area: at,
      incomplete: true,
      answers: mayBeAssignment ? [...remedies, assignment] : remedies,
    });
  };

  const missing = m.reader.marginMissing(where(area), MARGIN_AT[end]);
  if (has.includes(true) || later.length > 0)
    refuse(missing, later.length === 0 && margins.every(({ ground }) => ground === "position"));
  const stray = input.assignment ? undefined : strayMargin(survey, proposal);
  if (stray)
    refuse(m.reader.marginFitsNothing(where(areaOf(stray)), where(area)), stray.region !== table.region, areaOf(stray));
  if (!table.sides.every(({ naming }) => naming) && proposal.costClaims[0] !== "chosen")
    refuse(m.reader.noMargins(where(area)));
  const senders = [...ends[FROM]].map((key) => ends[TO].has(key));
  if (!table.block && !input.hubs && senders.includes(true) && senders.includes(false)) refuse(missing);
  if (input.assignment) return;
  if (spare.some((item) => !isNextPlace(proposal, item))) refuse(missing, true);
  if (input.asksFirst) refuse(m.reader.isAssignment(where(area)), true);
}
