// The routes' figures may already hold what a unit costs at its source, which must then not count again.
import { says } from "../../roles/heading.ts";
import type { Field, PlaceField, RouteField } from "../fields/field.ts";
import { arithmeticOf } from "./arithmetic.ts";
import { usesOf, type Network, type Use, type Verdicts } from "./layout.ts";
import { isOfHubs } from "./margins.ts";

const PRODUCTION = /produ[ck]tion|manufacturing|herstell/i;
const GROSS = /revenue|price|preis|erl(?:ö|oe)s|cost|kosten/i;

/** True if they do, false if they may, and undefined if nothing says so. */
function includes(
  { stages, routeFields }: Network,
  { field, stage, ground }: Use,
  own: PlaceField,
): boolean | undefined {
  const { text, heading, owner } = field;
  if (ground === "total" && stage) {
    const { totals } = arithmeticOf(routeFields[stages.indexOf(stage)], stage.sides);
    return totals.get(field as RouteField)?.some((part) => says(part.heading, "unit-cost")) || undefined;
  }
  // A profit is net of it.
  if (says(heading, "profit")) return GROSS.test(text) ? undefined : heading?.fit === "exact";
  if (says(heading, "cost", "unit-cost") && PRODUCTION.test(text)) {
    if (/\bin[ck]l/i.test(text)) return true;
    // "Production and shipping costs" may be the title of a table that has both, or of the whole sheet.
    const isOverBoth = owner?.block !== undefined && owner === own.owner;
    if (/\b(?:and|und|plus)\b|[+&]/i.test(text)) return isOverBoth ? undefined : /cost\b/i.test(text);
  }
  const isOneOfSeveral = routeFields.flat().some((other) => other !== field && says(other.heading, "cost"));
  return /landed|delivered|frei haus/i.test(text) || (heading?.isTotal && isOneOfSeveral) ? false : undefined;
}

export function inclusiveCosts(
  network: Network,
  verdicts: Verdicts,
  unitCosts: PlaceField,
): { field: Field; isSure: boolean } | undefined {
  for (const use of usesOf(verdicts, "cost")) {
    const isSure = includes(network, use, unitCosts);
    if (isSure !== undefined) return { field: use.field, isSure: isSure && !isOfHubs(network, unitCosts) };
  }
  return undefined;
}
