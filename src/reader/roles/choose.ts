// Chooses among the layouts that a workbook allows, or asks.
import { enclose, isSameArea, overlaps, widen, type Area } from "../../cells/area.ts";
import { UserError, type Answer } from "../../cells/user-error.ts";
import { says } from "../../roles/heading.ts";
import { areaOf } from "../blocks/block.ts";
import type { Context } from "../context.ts";
import { membersOf, share, type Field, type Labels, type Table } from "../fields/field.ts";
import { placesOn } from "../fields/place-fields.ts";
import type { Survey } from "../fields/survey.ts";
import { isCopy } from "./arithmetic.ts";
import { isComplete, layoutOf, type Layout } from "./assign.ts";
import { candidates } from "./candidates.ts";
import { lackOf, measuredStages, type Measured } from "./coordinates.ts";
import { COST_CLAIMS, type CostClaim } from "./costs.ts";
import { costUse, isHere, placeUses, usesOf, type Use } from "./layout.ts";
import { isSameTable, networkOf } from "./network.ts";
import { answerWith, choiceOf, MOST_ANSWERS } from "./questions.ts";
import { isSelfContained } from "./rivals.ts";
import { withStages } from "./stages.ts";

export const costsOf = (layout: Layout): Field => costUse(layout).field;
const marginsOf = (layout: Layout): Layout["uses"] => usesOf(layout, "supply", "demand", "net-supply");
const tablesOf = ({ stages }: Layout): Table[] => stages.map(({ table }) => table);
const sheetOf = ({ region }: Table): string => region.area.sheet;
const wholeOf = ({ block, routeFields }: Table): Area =>
  block ? areaOf(block) : routeFields.map(({ area }) => area).reduce(enclose);
const isAtHome = (layout: Layout): boolean => tablesOf(layout).some(({ region }) => region.standing === "home");
const borrows = (layout: Layout): boolean => !marginsOf(layout).some(({ field }) => isHere(layout, field));
const isDoubtful = (layout: Layout): boolean => tablesOf(layout).some((table) => table.isDoubtful);

/** A single row or column is some other table, unless both margins are plainly its own. */
function isThin(layout: Layout): boolean {
  const isPlain = ({ field, ground }: Use): boolean =>
    field.keys === "place" &&
    (field.owner === layout.stages[0].table || (ground !== "position" && ground !== "unit" && !field.fits));
  const isLine = tablesOf(layout).every(({ block, sides }) => block && sides.some(({ at }) => at.length === 1));
  return isLine && layout.costClaims[0] !== "chosen" && !(isComplete(layout) && marginsOf(layout).every(isPlain));
}

/** The layout's table is one of the other's stages, or holds one of its margins or constraints. */
function isPartOf(layout: Layout, other: Layout): boolean {
  const [own, theirs] = [layout, other].map(tablesOf);
  const isStage = (table: Table): boolean => theirs.some((one) => isSameTable(one, table));
  if (own.some(isStage)) return own.every(isStage) && own.length < theirs.length;
  if (!isComplete(other)) return false;
  const fields = other.uses
    .filter((use) => use !== costUse(other) && (use.isAside ?? (use.role !== "cost" && use.role !== "distance")))
    .flatMap(({ field }) => membersOf(field));
  return fields.some(
    ({ area }) =>
      overlaps(area, costsOf(layout).area) ||
      (!isComplete(layout) && own.some((table) => overlaps(area, wholeOf(table)))),
  );
}

/** Over the same routes, the other layout's figures have the better claim to be the costs. */
function isOutranked(layout: Layout, other: Layout): boolean {
  const pairs = layout.stages.flatMap(({ table }, k) =>
    other.stages.flatMap((stage, j) => {
      const isCompanion = layout.companions[k].some((companion) => isSameTable(companion.table, stage.table));
      return isCompanion
        ? [{ table, rival: stage.table, own: layout.costClaims[k] ?? "plan", theirs: other.costClaims[j] ?? "plan" }]
        : [];
    }),
  );
  const isWeak = (claim: CostClaim): boolean => COST_CLAIMS.indexOf(claim) > COST_CLAIMS.indexOf("unknown");
  if (isComplete(layout) && !isComplete(other) && !pairs.some(({ own }) => isWeak(own))) return false;
  const lead = pairs.map(({ table, rival, own, theirs }) => {
    const byClaim = Math.sign(COST_CLAIMS.indexOf(own) - COST_CLAIMS.indexOf(theirs));
    if (isWeak(own) || isWeak(theirs) || own === "chosen" || theirs === "chosen") return byClaim;
    if (sheetOf(table) !== sheetOf(rival)) {
      // The user has said on which sheet the costs are, and a sheet with its own margins is a problem of its own.
      if (isAtHome(layout) !== isAtHome(other)) return 0;
      if (borrows(layout) === borrows(other)) return borrows(layout) ? byClaim : 0;
      // The one with its own margins leads, unless the other has the better claim.
      const byMargins = borrows(layout) ? 1 : -1;
      return byClaim === -byMargins ? 0 : byMargins;
    }
    const [isWhole, isRivalWhole] = [table, rival].map(isSelfContained);
    // Two tables that each carry their margins are two problems, unless one holds distances or the other's total.
    if (isWhole && isRivalWhole) {
      const claims = [own, theirs];
      return (claims.includes("distance") || claims.includes("total")) && !claims.includes("unknown") ? byClaim : 0;
    }
    const isSideFigure = theirs === "distance" || says(costsOf(other).heading, "unit-cost");
    if (isWhole && own === "unknown" && isSideFigure) return 0;
    return byClaim || Number(isRivalWhole) - Number(isWhole);
  });
  return lead.includes(1) && !lead.includes(-1);
}

/** The same figures in two forms, with the very same margins. */
function isRepeat(layout: Layout, earlier: Layout): boolean {
  const [own, theirs] = [layout, earlier].map(tablesOf);
  if (own.length === theirs.length && own.every((table) => theirs.includes(table))) return true;
  const [a, b] = [layout, earlier].map(costsOf);
  if (membersOf(a).length > 1 && membersOf(a).some(({ area }) => isSameArea(area, b.area))) return true;
  const margins = (one: Layout): string => JSON.stringify(marginsOf(one).map(({ field }) => field.area));
  return (
    own.length === 1 &&
    isComplete(layout) &&
    margins(layout) === margins(earlier) &&
    a.keys === "route" &&
    b.keys === "route" &&
    isCopy(a, b)
  );
}

/** Whether the layout takes something from home, or is about the same routes as a table there. */
const touchesHome = (layout: Layout): boolean =>
  layout.fields.some(({ region, keys }) => region.standing === "home" && keys !== undefined && keys !== "setting") ||
  layout.uses.some(({ field }) => field.region.standing === "home");

function whichLayout(context: Context, layouts: readonly Layout[]): UserError {
  const { m, where } = context;
  const shown = layouts.slice(0, MOST_ANSWERS);
  const answers = shown.map((layout): Answer => {
    const { field, role } = costUse(layout);
    const [supply, demand] = (["supply", "demand"] as const).map(
      (one) => usesOf(layout, one, "net-supply")[0]?.field.area,
    );
    const choice = layouts.some(isDoubtful) ? { role, area: field.area } : choiceOf(field, role);
    return {
      label: m.reader.reading(where(field.area), where(supply), where(demand)),
      decisions: { choices: [choice] },
    };
  });
  const costs = shown.map(costsOf);
  // Matrices with headings of their own and the same margins may be parts of one cost.
  const areParts = shown.every(
    (layout, k) =>
      layout.costClaims[0] === "heading" &&
      !isSelfContained(layout.stages[0].table) &&
      (k === 0 || layout.companions[0].some(({ table }) => table === shown[0].stages[0].table)),
  );
  const sum = {
    label: m.reader.addUp(costs.map(context.cite)),
    decisions: { choices: costs.map((field) => choiceOf(field, "cost")) },
  };
  const sheets = [...new Set(layouts.map((layout) => sheetOf(layout.stages[0].table)))];
  // Only the command takes several sheets as home.
  if (sheets.length === layouts.length && !layouts.some(borrows) && layouts.every(isAtHome))
    return new UserError(m.workbook.whichSheet(sheets));
  return new UserError(m.reader.whichField(costs.map(context.cite), "cost"), {
    answers: areParts ? [...answers, sum] : answers,
  });
}

/** The layout whose routes are measured between coordinates, if most places on each side have them. */
function measuredLayout(context: Context, survey: Survey): (Measured & { layout: Layout }) | undefined {
  const measured = measuredStages(context, survey);
  const layout = measured && layoutOf(context, networkOf(context, survey, measured.stages));
  if (!layout || !isComplete(layout) || !touchesHome(layout)) return undefined;
  const located = placeUses(layout, "latitude", "x").map(({ field }) => field.labels);
  const isLocated = ({ keys }: Labels): boolean =>
    2 * keys.filter((key) => located.some(({ positionOf }) => positionOf.has(key))).length > keys.length;
  return layout.stages.every(({ sides }) => sides.every(isLocated)) ? { ...measured, layout } : undefined;
}

/** @throws UserError if there is no layout, or more than one. */
export function chooseLayout(context: Context, survey: Survey): Layout {
  const { m, input } = context;
  const measured = measuredLayout(context, survey);
  const all = candidates(context, survey, measured?.blocks);
  const singles = all.filter(({ costClaims }) => costClaims[0]);
  if (measured) {
    // Coordinates only stand in for costs that are missing.
    const places = placesOn(measured.stages.flatMap(({ sides }) => sides));
    const isCosted = (layout: Layout): boolean =>
      (isAtHome(layout) && isComplete(layout) && !isThin(layout)) ||
      (layout.stages[0].sides.every((side) => share(side, places)) &&
        !["plan", "other heading"].includes(layout.costClaims[0] ?? "") &&
        (layout.stages[0].table.block !== undefined || layout.costClaims[0] !== "unknown"));
    if (!singles.some(isCosted)) return measured.layout;
  }
  const chained = singles.map((layout) => withStages(context, survey, layout, singles));
  const standing = chained.filter(
    (layout) =>
      layout.costClaims.includes("chosen") ||
      !chained.some(
        (other) =>
          other !== layout && (isPartOf(layout, other) || isOutranked(layout, other)) && !isPartOf(other, layout),
      ),
  );

  const { focus } = input;
  const isNear = (areas: Area[], before: number): boolean =>
    focus !== undefined && areas.some((area) => overlaps(widen(area, before, 1), focus));
  const onSheet = (layout: Layout): Area[] =>
    layout.uses.map(({ field }) => field.area).filter(({ sheet }) => sheet === focus?.sheet);
  /** Each of these narrows the choice, unless it would leave none. */
  const preferences: ((layout: Layout) => boolean)[] = [
    ({ costClaims }) => costClaims.includes("chosen"),
    (layout) => !isThin(layout),
    isAtHome,
    (layout) => isNear(tablesOf(layout).map(wholeOf), 1),
    (layout) => onSheet(layout).length > 0 && isNear([onSheet(layout).reduce(enclose)], 2),
    (layout) =>
      isComplete(layout) ||
      standing.some((other) => isDoubtful(other) && isSameTable(other.stages[0].table, layout.stages[0].table)),
    ({ has }) => has.includes(true) || standing.some(isDoubtful),
    ({ costClaims }) => !costClaims.includes("plan"),
    (layout) => marginsOf(layout).some(({ ground }) => ground !== "position"),
    (layout) => !isComplete(layout) && layout.costClaims[0] !== "unknown",
  ];
  const eligible = standing.filter(
    (layout) =>
      layout.costClaims.includes("chosen") ||
      ((isAtHome(layout) || (isComplete(layout) && touchesHome(layout))) &&
        (!isThin(layout) ||
          layout.placeFields.some(({ owner, isAtEdge }) => owner === layout.stages[0].table && isAtEdge))),
  );
  const best = preferences
    .reduce((left, prefers) => (left.some(prefers) ? left.filter(prefers) : left), eligible)
    .filter((layout, k, left) => !left.slice(0, k).some((earlier) => isRepeat(layout, earlier)));
  // Costs that were chosen to be added up are each other's companions, and any of them leads to the same problem.
  if (best.length === 1 || best[0]?.costClaims.includes("chosen")) return best[best.length - 1];
  if (best.length > 1) throw whichLayout(context, best);

  const plan = all
    .map(({ stages }) => stages[0].table)
    .find((table) => table.plan === "sure" && table.region.standing === "home");
  if (plan) {
    const [field] = plan.routeFields;
    throw new UserError(m.reader.looksLikePlan(context.where(field.area)), {
      area: field.area,
      incomplete: true,
      answers: [answerWith(context, field, "cost")],
    });
  }
  const costless = all.find((layout) => isAtHome(layout) && !layout.stages[0].table.block);
  if (costless) {
    const columns = costless.routeFields[0].filter(
      ({ isText, heading }) => !isText && !says(heading, "supply", "demand"),
    );
    const area = wholeOf(costless.stages[0].table);
    const answers = columns.slice(0, MOST_ANSWERS).map((field) => answerWith(context, field, "cost"));
    throw new UserError(m.reader.noCosts(context.where(area)), { area, incomplete: true, answers });
  }
  const lack = lackOf(context, survey);
  const isReport = survey.reports.some(({ standing: own }) => own === "home");
  throw new UserError(isReport ? m.reader.isReport : lack ? m.coordinates.lacks[lack] : m.reader.noTable, {
    noTable: true,
  });
}
