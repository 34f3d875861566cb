// Reads a problem where the user has stated no reading: the best of those proposed, once no question is left.
import { UserError } from "../cells/user-error.ts";
import { isRole } from "../roles/roles.ts";
import { accountOf, wholeOf } from "./account.ts";
import { buildProblem } from "./build/build.ts";
import { Fault } from "./build/fault.ts";
import { assumptionsIn } from "./checks/assumptions.ts";
import { doubtsAbout } from "./checks/doubts.ts";
import { checkMargins, offerRemarks, offersFor, spareItems } from "./checks/missing.ts";
import { contest, winnerOf, type Contest } from "./choose.ts";
import { need, needRelated, unseen } from "./glances.ts";
import type { Input } from "./input.ts";
import { readingOf } from "./propose/fields.ts";
import { placeUses, usesOf } from "./propose/network.ts";
import { costUse, isCovered, type Proposal } from "./propose/proposal.ts";
import { withRemedies } from "./remedies.ts";
import type { ReadProblem } from "./result.ts";
import type { Book } from "./sheet/book.ts";

/** A choice that changes nothing is a slip of the user's. */
function checkChoices(proposal: Proposal): void {
  const { context, uses, faults, stages } = proposal;
  const { m, where, input, choices } = context;
  if (faults.length > 0) throw faults[0];
  const columns = proposal.items.flatMap(({ keys }) => keys.flatMap((key) => key.columns));
  for (const choice of choices) {
    const { role, area, heading = "" } = choice;
    const own = proposal.items.filter((item) => context.choiceFor(item) === choice);
    const isFound = own.length > 0 || columns.some((column) => context.choiceFor(column) === choice);
    if (!area && !isFound && !choices.some((later) => later !== choice && later.heading === heading))
      throw new UserError(m.reader.noSuchHeading(heading));
    if (!isRole(role) || uses.some((use) => use.role === role && use.ground === "choice")) continue;
    if (own.length > 0 && !uses.some(({ item }) => own.includes(item)))
      throw new UserError(m.reader.roleDoesNotFit(context.cite(own[0]), role), { area: own[0].area });
    if (role === "status" && area) throw new UserError(m.reader.roleDoesNotFit(where(area), role), { area });
  }
  for (const { item, role } of placeUses(proposal, ...choices.map((choice) => choice.role).filter(isRole))) {
    const places = proposal.ends[Number(role === "demand")].size;
    const fitsNone =
      item.fits &&
      !item.owner &&
      !item.fits.some((side) => stages.some(({ sides }) => sides[Number(role === "demand")] === (side.whole ?? side)));
    if (fitsNone && (item.fits?.length === 0 || role === "supply" || role === "demand"))
      throw new UserError(m.reader.wrongLength(where(item.area), item.strip.at.length, places, role), {
        area: item.area,
      });
  }
  if (input.given?.rate !== undefined && usesOf(proposal, "distance").length === 0 && !stages[0].table.isMeasured)
    throw new UserError(m.reader.noDistances);
}

function readWinner(book: Book, { survey, judged }: Contest, proposal: Proposal): ReadProblem {
  const { context } = proposal;
  const [doubts, offers] = [doubtsAbout(proposal), offersFor(survey, proposal)];
  if (!isCovered(proposal)) needRelated(context, survey);
  const spare = proposal.has.includes(false) ? spareItems(proposal) : [];
  need(
    [...[...proposal.uses, ...offers].map(({ item }) => item), ...doubts.flatMap(({ items }) => items), ...spare].map(
      ({ region }) => region,
    ),
  );

  checkChoices(proposal);
  checkMargins(survey, proposal, offers);
  for (const { text, area, answers, finding } of doubts) throw new UserError(text, { area, answers, finding });
  const [reading, costs] = [readingOf(proposal), costUse(proposal).item.area];
  const { problem, cellOf, remarks } = buildProblem(book, reading, context.input.keepsDistances);
  return {
    problem,
    cellOf,
    reading,
    costs,
    remarks: [
      ...assumptionsIn(proposal, problem),
      ...remarks,
      ...offerRemarks(proposal, offers),
      ...unseen(context, survey),
    ],
    account: accountOf(proposal, problem),
    whole: wholeOf(reading, costs),
    candidates: judged,
  };
}

export function readProposed(book: Book, input: Input): ReadProblem {
  const result = contest(book, input);
  let proposal: Proposal | undefined;
  try {
    return readWinner(book, result, (proposal = winnerOf(result)));
  } catch (error) {
    if (!(error instanceof UserError) || error.complaint.unread) throw error;
    if (!proposal) needRelated(result.context, result.survey);
    const { complaint } = error instanceof Fault ? withRemedies(error, book.m, proposal) : error;
    throw new UserError(error.message, {
      ...complaint,
      account: proposal && accountOf(proposal),
      candidates: result.judged,
    });
  }
}
