import { enclose, type Area } from "../cells/area.ts";
import { UserError, type Account, type Answer, type Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Problem } from "../problem/problem.ts";
import { isRole } from "../roles/roles.ts";
import { Context } from "./context.ts";
import { membersOf } from "./fields/field.ts";
import { survey, type Survey } from "./fields/survey.ts";
import { needFields, needRelated, unseen } from "./glances.ts";
import { decided, type Input } from "./input.ts";
import { buildProblem, type CellOf } from "./problem/build.ts";
import { remarksOn } from "./problem/remarks.ts";
import { accountOf } from "./roles/account.ts";
import { isCovered, type Layout } from "./roles/assign.ts";
import { chooseLayout, costsOf } from "./roles/choose.ts";
import { doubtsAbout } from "./roles/doubts.ts";
import { usesOf } from "./roles/layout.ts";
import { checkMargins, offerRemark, offersFor, spareFields } from "./roles/missing.ts";

/** A problem, and beside it where it came from. */
export interface Reading {
  readonly problem: Problem;
  readonly account: Account;
  readonly remarks: readonly Remark[];
  /** Of the first stage. */
  readonly costs: Area;
  /** What the input takes up on each sheet, the costs' sheet first. */
  readonly whole: readonly Area[];
  readonly cellOf: CellOf;
}

function wholeOf({ stages, uses }: Layout): Area[] {
  const labels = [
    ...stages.flatMap(({ sides }) => sides),
    ...uses.flatMap(({ field }) => (field.keys === "place" ? [field.labels] : [])),
  ];
  const areas = [
    ...stages.map(({ table }) => table.routeFields[0].area),
    ...uses.flatMap(({ field }) => membersOf(field).map(({ area }) => area)),
    ...labels.flatMap(({ cellOf }) => cellOf(0) ?? []),
  ];
  const bySheet = new Map<string, Area>();
  for (const area of areas) bySheet.set(area.sheet, enclose(bySheet.get(area.sheet) ?? area, area));
  return [...bySheet.values()];
}

/** A choice that changes nothing is a slip of the user's. */
function checkChoices(context: Context, layout: Layout): void {
  const { m, input } = context;
  const [fault] = layout.faults;
  if (fault) throw fault;
  const fields = [...layout.fields, ...layout.settings].flatMap((field) => [field, ...membersOf(field)]);
  for (const choice of context.choices) {
    const own = fields.filter((field) => context.choiceFor(field) === choice);
    if (
      !choice.area &&
      own.length === 0 &&
      !context.choices.some((later) => later !== choice && later.heading === choice.heading)
    )
      throw new UserError(m.reader.noSuchHeading(choice.heading ?? ""));
    const isOutranked = layout.uses.some(({ role, ground }) => role === choice.role && ground === "choice");
    if (choice.role === "status" && choice.area && own.length === 0 && !isOutranked)
      throw new UserError(m.reader.roleDoesNotFit(context.where(choice.area), choice.role), { area: choice.area });
    if (isRole(choice.role) && own.length > 0 && !isOutranked && !layout.uses.some(({ field }) => own.includes(field)))
      throw new UserError(m.reader.roleDoesNotFit(context.cite(own[0]), choice.role), { area: own[0].area });
  }
  if (input.given?.rate !== undefined && usesOf(layout, "distance").length === 0)
    throw new UserError(m.reader.noDistances);
}

function readLayout(context: Context, found: Survey, layout: Layout): Reading {
  const doubts = doubtsAbout(context, layout);
  const offers = offersFor(context, found, layout);
  if (!isCovered(layout)) needRelated(context, found);
  const spare = layout.has.includes(false) ? spareFields(context, layout) : [];
  needFields([
    ...[...layout.uses, ...offers].map(({ field }) => field),
    ...doubts.flatMap(({ fields }) => fields),
    ...spare,
  ]);

  checkChoices(context, layout);
  checkMargins(context, found, layout, offers);
  if (doubts.length > 0) throw doubts[0].question;
  const { problem, cellOf, draft } = buildProblem(context, layout);
  const remarks = [...remarksOn(draft, problem), ...offerRemark(context, offers), ...unseen(context, found)];
  return {
    problem,
    cellOf,
    remarks,
    account: accountOf(layout, draft.keys.used),
    costs: costsOf(layout).area,
    whole: wholeOf(layout),
  };
}

function readOnce(input: Input, m: Messages): Reading {
  const context = new Context(input, m);
  const found = survey(context);
  let layout: Layout | undefined;
  try {
    layout = chooseLayout(context, found);
    return readLayout(context, found, layout);
  } catch (error) {
    if (!(error instanceof UserError) || error.complaint.unread) throw error;
    if (!layout) needRelated(context, found);
    throw new UserError(error.message, { ...error.complaint, account: layout && accountOf(layout) });
  }
}

/** The complaint that the answer would lead to, unless that is a further question. */
function faultAfter(input: Input, { decisions }: Answer, m: Messages): UserError | undefined {
  try {
    readOnce(decided(input, decisions), m);
    return undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return (error.complaint.answers ?? error.complaint.unread) ? undefined : error;
  }
}

/**
 * Reads a problem from cells: finds the blocks, the fields in them and their roles, and then reads the figures.
 *
 * @throws UserError if there is no table, a bad cell, or a question. A question offers only answers that work.
 */
export function readProblem(input: Input, m: Messages): Reading {
  try {
    return readOnce(input, m);
  } catch (error) {
    if (!(error instanceof UserError) || !error.complaint.answers) throw error;
    const { answers, ...complaint } = error.complaint;
    const faults = answers.map((answer) => faultAfter(input, answer, m));
    const working = answers.filter((_, k) => !faults[k]);
    // If every answer ends at the same fault, that is the one to mend.
    if (faults.length > 1 && faults.every((fault) => fault?.message === faults[0]?.message) && faults[0])
      throw faults[0];
    throw new UserError(error.message, { ...complaint, answers: working.length > 0 ? working : undefined });
  }
}
