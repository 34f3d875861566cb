// All the readings that the proposers offer. None of them overrules another: that is for the checks.
import { contains, overlaps } from "../../cells/area.ts";
import { MARGINS, says } from "../../roles/heading.ts";
import type { Context } from "../context.ts";
import { measuredProposal } from "./coordinates.ts";
import { choiceOn, type RouteTable } from "./item.ts";
import { chosenProposals, matrixProposals } from "./matrices.ts";
import { isCovered, tableProposal, type Proposal } from "./proposal.ts";
import { withStages } from "./stages.ts";
import type { Survey } from "./survey.ts";

/** Real workbooks have far fewer. Those at home and with a margin's heading are tried first. */
const MOST_TRIED = 200;

export interface Candidates {
  /** Each has costs. */
  readonly proposals: readonly Proposal[];
  /** The tables of routes in which no costs were found. */
  readonly costless: readonly Proposal[];
}

function singleTables(context: Context, survey: Survey, measured: Proposal | undefined): Proposal[] {
  const { focus } = context.input;
  const isChosen = ({ figures }: RouteTable): boolean =>
    figures.some((item) => ["cost", "distance"].includes(choiceOn(context, item) ?? ""));
  const order: ((table: RouteTable) => boolean)[] = [
    ({ area }) => focus !== undefined && overlaps(area, focus),
    isChosen,
    ({ region }) => region.standing === "home",
    ({ margins }) => margins.some(({ heading }) => says(heading, ...MARGINS)),
  ];
  // The tables of places and of coordinates are none of costs.
  const isOfPlaces = ({ area, block }: RouteTable): boolean =>
    block !== undefined && (measured?.uses.some(({ item }) => overlaps(item.area, area)) ?? false);
  const tried = new Set(
    survey.tables
      .filter((table) => (table.region.standing !== "outside" && !isOfPlaces(table)) || isChosen(table))
      .sort((a, b) => order.map((test) => Number(test(b)) - Number(test(a))).find(Boolean) ?? 0)
      .slice(0, MOST_TRIED),
  );
  const ranges = survey.chosen.filter(({ choice }) => choice.role === "cost" || choice.role === "distance");
  const found = survey.tables
    .filter((table) => tried.has(table))
    .flatMap((table) => {
      const split = survey.splitOf.get(table);
      if (split) return matrixProposals(context, survey, table, split);
      const proposal = tableProposal(context, survey, table);
      // A whole list may be chosen as the costs.
      const isTaken = ranges.some(
        ({ choice, whole }) => whole?.lists.length && table.figures.some(({ area }) => contains(choice.area, area)),
      );
      return [isTaken && proposal.costClaims[0] ? { ...proposal, costClaims: ["chosen" as const] } : proposal];
    });
  const items = found.flatMap(({ stages }) => stages[0].table.figures);
  const apart = ranges.filter(
    ({ choice, whole }) => !whole?.lists.length && !items.some((item) => context.choiceFor(item) === choice),
  );
  return [...found, ...apart.flatMap((range) => chosenProposals(context, survey, range))];
}

export function candidatesIn(context: Context, survey: Survey): Candidates {
  const measured = measuredProposal(context, survey);
  const all = singleTables(context, survey, measured);
  const singles = all.filter(({ costClaims }) => costClaims[0]);
  return {
    proposals: [
      ...singles.flatMap((single) => {
        const staged = withStages(context, survey, single, singles);
        return staged !== single && isCovered(single) ? [staged, single] : [staged];
      }),
      ...(measured ? [measured] : []),
    ],
    costless: all.filter(({ costClaims }) => !costClaims[0]),
  };
}
