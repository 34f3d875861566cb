// The further figures of routes: limits, minimums and charges. Only an exact heading switches one on.
import { isSameArea } from "../../cells/area.ts";
import { says } from "../../roles/heading.ts";
import type { Context } from "../context.ts";
import type { Field, RouteField } from "../fields/field.ts";
import { isCopy } from "./arithmetic.ts";
import { figuresAt, FROM, isHere, placeUses, TO, type Network, type Verdicts } from "./layout.ts";
import { notApplied, whichField, whichRole } from "./questions.ts";
import { areRivals } from "./rivals.ts";

const BOUNDS = ["limit", "minimum", "charge", "min-if-used"] as const;
/** On a route, a capacity is its limit and a fixed cost its charge. */
const TERMS = {
  limit: ["limit", "capacity"],
  minimum: ["minimum"],
  charge: ["charge", "fixed-cost"],
  "min-if-used": ["min-if-used"],
} as const;

export function assignBounds(
  context: Context,
  network: Network,
  k: number,
  isRival: (field: Field) => boolean,
  verdicts: Verdicts,
): void {
  const [stage, all] = [network.stages[k], network.routeFields[k]];
  /** A list's column may only repeat a margin that is taken from elsewhere. */
  const repeatsMargin = ({ area }: RouteField): boolean =>
    network.placeFields.some(
      (field) =>
        isSameArea(field.area, area) &&
        placeUses(verdicts, "supply", "demand").some((use) =>
          [FROM, TO].some((end) => {
            const [own, margin] = [field, use.field].map((one) => figuresAt(network, one, end));
            return own.size > 0 && [...own].every(([key, figure]) => margin.get(key) === figure);
          }),
        ),
    );
  const isTaken = ({ area }: RouteField): boolean =>
    verdicts.uses.some((use) => isSameArea(use.field.area, area) && !BOUNDS.some((role) => role === use.role));
  const free = all.filter(
    (field) => !context.choiceFor(field) && !isRival(field) && !isTaken(field) && field.owner?.plan !== "sure",
  );
  const nearness = (field: RouteField): number => (field.owner === stage.table ? 0 : isHere(network, field) ? 1 : 2);

  for (const role of BOUNDS) {
    const chosen = all.findLast((field) => context.choiceFor(field)?.role === role);
    const named = free.filter(
      (field) => says(field.heading, ...TERMS[role]) && !(says(field.heading, "capacity") && repeatsMargin(field)),
    );
    const exact = named
      .filter(({ heading }) => heading?.fit === "exact" && !heading.isTotal)
      .sort((a, b) => nearness(a) - nearness(b));
    const field = chosen ?? exact[0];
    if (field) verdicts.uses.push({ field, stage, role, ground: chosen ? "choice" : "heading" });
    // One for each product, or for some periods, holds beside one for all.
    const taken = field ? [field] : [];
    for (const other of exact.filter((one) => one !== field)) {
      if (taken.some((one) => areRivals(context, network, one, other))) continue;
      taken.push(other);
      verdicts.uses.push({ field: other, stage, role, ground: "heading" });
    }
    const rivals = chosen
      ? []
      : exact.filter((other) => !taken.includes(other) && nearness(other) === nearness(field) && !isCopy(field, other));
    if (rivals.length > 0) verdicts.doubts.push(whichField(context, [field, ...rivals], role));
    for (const vague of field ? [] : named.filter(({ isText }) => !isText)) {
      if (role === "charge" && vague.heading?.isSpelt)
        verdicts.doubts.push(whichRole(context, vague, [role, "fixed-cost"]));
      else verdicts.remarks.push(notApplied(context, vague, role));
    }
  }
}
