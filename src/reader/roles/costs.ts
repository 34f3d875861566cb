// Which of a stage's fields are its costs, or the distances that stand in for them.
import { isSameArea } from "../../cells/area.ts";
import type { Ground } from "../../cells/user-error.ts";
import { COSTS, isAboutFigures, says, saysExactly } from "../../roles/heading.ts";
import { CLOSED, FIGURE } from "../sheet/cells.ts";
import type { Context } from "../context.ts";
import { someEntry, type Field, type RouteField } from "../fields/field.ts";
import { arithmeticOf, isCopy, isPlan, type Arithmetic } from "./arithmetic.ts";
import { isHere, strongest, usesOf, type Network, type Verdicts } from "./layout.ts";
import { choiceOf, doubt, notApplied, whichField, whichRole } from "./questions.ts";
import { isSelfContained } from "./rivals.ts";

/** The claims to be the costs, from the strongest down. */
const CLAIMS = {
  chosen: "choice",
  total: "total",
  heading: "heading",
  unit: "unit",
  "partial heading": "partial heading",
  distance: "heading",
  unknown: "position",
  surcharge: "heading",
  "other heading": "position",
  plan: "position",
} as const satisfies Record<string, Ground>;
export type CostClaim = keyof typeof CLAIMS;
export const COST_CLAIMS = Object.keys(CLAIMS) as CostClaim[];

/** Fuel may be counted, and not priced. */
const LITRES = /\((?:l|lit\w+|gal\w*)\)/i;

const isEmptyColumn = ({ cells, column, sides: [{ at }], sides }: RouteField): boolean =>
  column !== undefined && !someEntry(sides[0], (entry) => [FIGURE, CLOSED].includes(cells.kind(at[entry], column)));

function claimOf(field: RouteField, { amounts, totals }: Arithmetic, hasDistances: boolean): CostClaim | undefined {
  const { heading, owner, column } = field;
  if (field.isText || amounts.has(field) || owner?.plan === "sure" || isEmptyColumn(field)) return undefined;
  if (totals.has(field)) return "total";
  if (owner?.plan) return "plan";
  if (says(heading, "rate")) return hasDistances ? undefined : "partial heading";
  if (says(heading, "surcharge")) return "surcharge";
  if (says(heading, "unit-cost") || (says(heading, "sum") && column !== undefined)) return "partial heading";
  if (says(heading, ...COSTS))
    return heading?.fit === "exact" ? "heading" : heading?.fit === "unit" ? "unit" : "partial heading";
  if (says(heading, "distance")) return "distance";
  if (!isAboutFigures(heading) || says(heading, "period", "product", "mode", "sum"))
    return saysExactly(heading, "period", "product") && column !== undefined ? undefined : "unknown";
  if (says(heading, "measure")) return "other heading";
  if (column !== undefined) return undefined;
  // Over a matrix, a title may be that of the whole sheet.
  const isBound = saysExactly(
    heading,
    "limit",
    "minimum",
    "charge",
    "fixed-cost",
    "capacity",
    "supply",
    "demand",
    "min-if-used",
    "truck-size",
  );
  if (!isBound) return "unknown";
  return owner && isSelfContained(owner) ? "other heading" : undefined;
}

/** Returns the claim of the stage's costs, if it has any. */
export function assignCosts(
  context: Context,
  network: Network,
  k: number,
  isRival: (field: Field) => boolean,
  verdicts: Verdicts,
): CostClaim | undefined {
  const [stage, all] = [network.stages[k], network.routeFields[k]];
  const roleOf = (field: RouteField): string | undefined => context.choiceFor(field)?.role;
  const isOwn = ({ owner }: RouteField): boolean => owner === stage.table;
  const chosen = all.filter((field) => roleOf(field) === "cost" || roleOf(field) === "distance");
  if (chosen.length > 0) {
    for (const field of chosen)
      verdicts.uses.push({ field, stage, role: roleOf(field) === "cost" ? "cost" : "distance", ground: "choice" });
    return chosen.some(isOwn) ? "chosen" : undefined;
  }

  const near = all.filter((field) => !isRival(field) || isHere(network, field));
  const arithmetic = arithmeticOf(near, stage.sides);
  const free = near.filter(
    (field) =>
      field.isMeasured ?? (!roleOf(field) && !verdicts.uses.some((use) => isSameArea(use.field.area, field.area))),
  );
  const distances = free.filter(({ heading, isText }) => says(heading, "distance") && !isText);
  const hasRate = context.input.given?.rate !== undefined || context.choices.some(({ role }) => role === "rate");
  // Beside the cost of a truck, only what is plainly a cost comes on top.
  const isByTruck = usesOf(verdicts, "truck-cost").some(({ field }) => field.owner === stage.table);
  const isRated =
    hasRate ||
    [...all, ...network.placeFields, ...network.settings].some(({ heading }) => saysExactly(heading, "rate"));
  const comesOnTop = (claim: CostClaim): boolean =>
    ["heading", "unit", "partial heading", "surcharge"].includes(claim) || (claim === "distance" && isRated);
  const claims = free.flatMap((field): { field: RouteField; claim: CostClaim }[] => {
    const claim = claimOf(field, arithmetic, distances.length > 0);
    if (isByTruck && !(claim && comesOnTop(claim) && !field.heading?.isTotal)) return [];
    return claim
      ? [{ field, claim: claim === "unknown" && isPlan(network, field, stage, verdicts) ? "plan" : claim }]
      : [];
  });
  const rated = hasRate ? claims.filter(({ field, claim }) => isOwn(field) && claim === "distance") : [];
  const tied =
    rated.length > 0
      ? rated
      : strongest(
          COST_CLAIMS,
          claims.filter(({ field }) => isOwn(field)),
        );
  // "Unit cost" beside "Total cost" leaves no doubt.
  const perUnit = tied.filter(({ field }) => !field.heading?.isTotal);
  const [best, ...others] = perUnit.length === 1 && perUnit[0].field.heading?.isPerUnit ? perUnit : tied;
  if (!best) return isByTruck ? "partial heading" : undefined;
  const { field, claim } = best;
  const role = claim === "distance" || (hasRate && claim === "unknown") ? "distance" : "cost";
  verdicts.uses.push({ field, stage, role, ground: CLAIMS[claim] });

  const counted = [...(arithmetic.totals.get(field) ?? [])];
  for (const part of counted)
    counted.push(...(arithmetic.totals.get(part) ?? []).filter((one) => !counted.includes(one)));
  const rest = claims
    .map((one) => one.field)
    .filter((other) => other !== field && !counted.includes(other) && !isRival(other));
  const isOfPlaces = (other: RouteField): boolean =>
    says(other.heading, "unit-cost") && network.placeFields.some(({ area }) => isSameArea(area, other.area));
  const parts = rest.filter(
    (other) =>
      saysExactly(other.heading, "surcharge", "unit-cost") &&
      !isOfPlaces(other) &&
      !other.owner?.plan &&
      !LITRES.test(other.text),
  );
  const rivals = others.map((one) => one.field).filter((other) => !counted.includes(other) && !isCopy(field, other));
  const fields = [...new Set([field, ...rivals, ...parts])];
  if (fields.length > 1) {
    const choices = fields.map((one) => choiceOf(one, one === field ? role : "cost"));
    const sum = { label: context.m.reader.addUp(fields.map(context.cite)), decisions: { choices } };
    const alone = { label: context.m.reader.only(context.cite(field)), decisions: { choices: choices.slice(0, 1) } };
    verdicts.doubts.push(
      rivals.length > 0
        ? whichField(context, fields, role, role === "cost" && claim !== "unknown" ? [sum] : [])
        : doubt(context.m.reader.parts(fields.map(context.cite)), fields, [sum, alone]),
    );
  } else if (claim === "surcharge") verdicts.doubts.push(whichRole(context, field, ["cost"]));
  else if (says(field.heading, "tariff") && !field.heading?.isPerUnit && distances.length > 0)
    verdicts.doubts.push({ ...whichRole(context, field, ["cost", "rate"]), fields: [field, ...distances] });
  for (const other of rest.filter(
    (one) =>
      !fields.includes(one) &&
      isOwn(one) &&
      one.heading?.fit === "partial" &&
      says(one.heading, "surcharge", "unit-cost"),
  ))
    verdicts.remarks.push(notApplied(context, other));
  return rated.length > 0 ? "chosen" : claim;
}
