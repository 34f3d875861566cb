// Tells the fields of another problem over the same places, such as last week's, from those of the one in hand.
import { COSTS, isAboutFigures, MARGINS, says } from "../../roles/heading.ts";
import type { Key } from "../../roles/roles.ts";
import type { Context } from "../context.ts";
import type { Field, RouteField, Table } from "../fields/field.ts";
import { isKeyedBy, keyLinesOf } from "../fields/key-lines.ts";
import { isHere, isOwn, type Network } from "./layout.ts";

/** It carries both its margins itself. */
export const isSelfContained = ({ placeFields, sides }: Table): boolean =>
  sides.every((side) =>
    placeFields.some(({ labels, isAtEdge, heading }) => labels === side && (isAtEdge || says(heading, ...MARGINS))),
  );

const couldBeCosts = ({ heading, isText, owner }: RouteField): boolean =>
  !isText &&
  owner !== undefined &&
  !owner.plan &&
  (says(heading, "cost", "tariff", "profit", "truck-cost") || (owner.block !== undefined && !isAboutFigures(heading)));

/** Gives the test for a field that stands with other costs, which have a margin of their own there. */
export function rivalTest(network: Network): (field: Field) => boolean {
  const rivals = network.routeFields
    .flat()
    .filter(
      (field) =>
        !isOwn(network, field) &&
        (couldBeCosts(field) ||
          (says(field.heading, ...COSTS, "distance") &&
            field.owner &&
            isSelfContained(field.owner) &&
            network.stages.every(({ table }) => isSelfContained(table)))),
    );
  const hasMargin = (sheet: string): boolean =>
    network.placeFields.some(
      ({ area, heading, isAtEdge }) => area.sheet === sheet && (isAtEdge || says(heading, ...MARGINS)),
    ) || rivals.some(({ area, owner }) => area.sheet === sheet && owner && isSelfContained(owner));
  const sheets = new Set(
    rivals
      .filter((field) => !isHere(network, field))
      .map(({ area }) => area.sheet)
      .filter(hasMargin),
  );
  const tables = new Set(rivals.map(({ owner }) => owner).filter((table) => table && isSelfContained(table)));
  return (field) => sheets.has(field.area.sheet) || tables.has(field.owner);
}

/** Figures for each product and for all together hold side by side, as do those for some periods and for the rest. */
export function areRivals(
  context: Context,
  { fields }: Network,
  a: Field,
  b: Field,
  keys: readonly Key[] = ["product", "period"],
): boolean {
  const has = (field: Field, key: Key): boolean =>
    field.wide?.key === key || keyLinesOf(context, field).some((line) => line.key === key);
  return keys.every((key) => has(a, key) === has(b, key) || !fields.some((field) => isKeyedBy(context, field, key)));
}
