// Which side of a table sends.
import { says, saysExactly } from "../../roles/heading.ts";
import type { Context } from "../context.ts";
import type { PlaceField } from "../fields/field.ts";
import { FROM, isHere, isOwn, reachesOnly, TO, type End, type Network } from "./layout.ts";

/** Whether the margins show that the table's second side sends. Where nothing does, the first is taken. */
export function isReversed(context: Context, network: Network): boolean {
  const [{ sides }] = network.stages;
  const fields = network.placeFields.filter((field) => !field.isText && field.inPlan !== "sum");
  const [here, elsewhere] = [true, false].map((is) =>
    fields.filter((field) => !context.choiceFor(field) && isHere(network, field) === is),
  );
  const chosen = (field: PlaceField): End | undefined => {
    const role = context.choiceFor(field)?.role;
    return role === "supply" || role === "fixed-cost" ? FROM : role === "demand" ? TO : undefined;
  };
  const headed = (field: PlaceField): End | undefined =>
    says(field.heading, "supply", "capacity") ? FROM : says(field.heading, "demand") ? TO : undefined;
  const plain = (field: PlaceField): End | undefined =>
    saysExactly(field.heading, "supply", "demand") ? headed(field) : undefined;
  const signed = ({ sign }: PlaceField): End | undefined => (sign === "<=" ? FROM : sign === ">=" ? TO : undefined);

  /** What the fields say that belong to one side alone, if they agree. */
  function verdict(some: readonly PlaceField[], endOf: (field: PlaceField) => End | undefined): boolean | undefined {
    const said = some.flatMap((field) => {
      const end = endOf(field);
      const reaches = (one: End): boolean =>
        field.fits ? field.fits.includes(sides[one]) : reachesOnly(network, field, one);
      const reached = end === undefined ? [] : [FROM, TO].filter(reaches);
      return reached.length === 1 ? [reached[0] !== end] : [];
    });
    return new Set(said).size === 1 ? said[0] : undefined;
  }
  /** Beside a square matrix, a row and a column go with the sides that they lie along. */
  function byLie(): boolean | undefined {
    const [supply, demand] = [FROM, TO].map(
      (end) => fields.find((field) => (chosen(field) ?? headed(field)) === end)?.fits?.[0],
    );
    return supply && demand && supply !== demand ? supply === sides[TO] : undefined;
  }
  const own = here.filter((field) => isOwn(network, field));
  return (
    verdict(fields, chosen) ??
    verdict(own, plain) ??
    verdict(own, headed) ??
    verdict(here, plain) ??
    verdict(here, headed) ??
    verdict(here, signed) ??
    byLie() ??
    // Margins that only their places show are on this sheet, and another sheet does not turn them round.
    (own.filter(({ isAtEdge }) => isAtEdge).length === 2 ? false : undefined) ??
    verdict(elsewhere, plain) ??
    verdict(elsewhere, headed) ??
    false
  );
}
