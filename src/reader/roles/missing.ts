// A layout without supply or demand: what is asked, what is offered, and when it may pass as an assignment.
import { isSameArea, overlaps } from "../../cells/area.ts";
import { UserError, type Answer, type Remark } from "../../cells/user-error.ts";
import { MARGINS, says, saysExactly } from "../../roles/heading.ts";
import type { Role } from "../../roles/roles.ts";
import { areaOf } from "../blocks/block.ts";
import type { Context } from "../context.ts";
import { entryCell, type Field } from "../fields/field.ts";
import type { Survey } from "../fields/survey.ts";
import type { Region } from "../input.ts";
import { badCell } from "../problem/faults.ts";
import { isComplete, isNextPlace, layoutOf, tableLayout, type Layout } from "./assign.ts";
import { costsOf } from "./choose.ts";
import { figuresAt, FROM, reachesOnly, TO, usesOf, type Use } from "./layout.ts";
import { END_OF } from "./margins.ts";
import { networkOf } from "./network.ts";
import { answerWith, choiceOf, MOST_ANSWERS } from "./questions.ts";

/** The fields outside the user's range that would be used if they lay inside. */
export function offersFor(context: Context, survey: Survey, layout: Layout): Use[] {
  if (!context.input.regions.some(({ standing }) => standing === "outside")) return [];
  const { stages } = layout;
  const wider =
    stages.length === 1
      ? tableLayout(context, survey, stages[0].table, true)
      : layoutOf(context, networkOf(context, survey, stages, true));
  const isNew = ({ field, role, ground }: Use): boolean =>
    field.region.standing === "outside" &&
    ground !== "choice" &&
    (role !== "supply" && role !== "demand" ? true : usesOf(layout, role, "net-supply").length === 0);
  return wider.uses.filter(isNew);
}

const offerOf = ({ m, cite }: Context, offers: readonly Use[]): Answer[] =>
  offers.length === 0
    ? []
    : [
        {
          label: m.reader.takeIn(offers.map(({ field }) => cite(field))),
          decisions: { choices: offers.map(({ field, role }) => choiceOf(field, role)) },
        },
      ];

export const offerRemark = (context: Context, offers: readonly Use[]): Remark[] =>
  offers.slice(0, 1).map(({ field: { area } }) => ({
    text: context.m.reader.fitsOutside(offers.map(({ field }) => context.cite(field))),
    area,
    warning: true,
    answers: offerOf(context, offers),
  }));

/** The unused fields that have figures for the places, and so could be a margin. */
export const spareFields = (context: Context, layout: Layout): Layout["placeFields"] =>
  layout.placeFields.filter(
    (field) =>
      !field.isText &&
      field.inPlan !== "sum" &&
      !field.labels.index &&
      !says(field.heading, "code") &&
      !context.choiceFor(field) &&
      !layout.uses.some((use) => isSameArea(use.field.area, field.area)),
  );

/** @throws UserError unless the layout has both margins, or may be solved as an assignment. */
export function checkMargins(context: Context, survey: Survey, layout: Layout, offers: readonly Use[]): void {
  if (isComplete(layout)) return;
  const { m, where, input } = context;
  const { area } = costsOf(layout);
  const spare = spareFields(context, layout);
  const role = layout.has[FROM] ? "demand" : "supply";
  const asMargin = (field: (typeof spare)[number]): Answer[] =>
    figuresAt(layout, field, END_OF[role]).size === 0
      ? []
      : [
          answerWith(
            context,
            field,
            !field.fits && reachesOnly(layout, field, FROM) && reachesOnly(layout, field, TO) ? "net-supply" : role,
          ),
        ];
  const answers = [...offerOf(context, offers), ...spare.flatMap(asMargin).slice(0, MOST_ANSWERS)];
  const margins = usesOf(layout, "supply", "demand");
  const assignment: Answer = {
    label: m.reader.eachCountsOne,
    decisions: { assignment: true, choices: margins.map(({ field }) => choiceOf(field, "nothing")) },
  };
  const refuse = (text: string, more: readonly Answer[] = [], at = area): never => {
    throw new UserError(text, {
      area: at,
      incomplete: true,
      ...(answers.length + more.length > 0 && { answers: [...answers, ...more] }),
    });
  };

  const [{ table }, ...later] = layout.stages;
  const isGuessed = margins.every(({ ground }) => ground === "position");
  if (margins.length > 0 || later.length > 0)
    refuse(m.reader.marginMissing(where(area), role), isGuessed && later.length === 0 ? [assignment] : []);
  const isStray = ({ heading }: Pick<Field, "heading">): boolean => saysExactly(heading, ...MARGINS);
  // On a sheet with costs of its own, a margin belongs to those.
  const hasCosts = (region: Region): boolean =>
    survey.tables.some(
      (other) =>
        other.region === region && other.sides.every(({ keys }) => keys.length > 1) && !isStray(other.routeFields[0]),
    );
  const stray = survey.blocks.find(
    ({ region, cells, title, lines }) =>
      (isStray(title) || lines.flat().some(isStray)) &&
      !overlaps(areaOf({ cells, lines }), area) &&
      (region === table.region || (region.standing !== "outside" && !hasCosts(region))),
  );
  if (stray && !input.assignment)
    refuse(
      m.reader.marginFitsNothing(where(areaOf(stray)), where(area)),
      stray.region === table.region ? [] : [assignment],
      areaOf(stray),
    );
  if (!table.sides.every(({ isNamed }) => isNamed) && layout.costClaims[0] !== "chosen")
    refuse(m.reader.noMargins(where(area)));
  const hasHubs =
    !table.block &&
    [...layout.ends[FROM]].some((key) => layout.ends[TO].has(key)) &&
    !input.hubs &&
    [...layout.ends[FROM]].some((key) => !layout.ends[TO].has(key));
  if (hasHubs) refuse(m.reader.marginMissing(where(area), role));
  if (input.assignment) return;
  const worded = layout.placeFields.find(({ isText, heading }) => isText && saysExactly(heading, "supply", "demand"));
  if (worded) throw badCell(context, worded.cells, entryCell(worded, 0), worded.heading?.term as Role, "");
  if (spare.some((field) => !isNextPlace(context, layout, field)))
    refuse(m.reader.marginMissing(where(area), role), [assignment]);
  if (input.asksFirst) refuse(m.reader.isAssignment(where(area)), [assignment]);
}
