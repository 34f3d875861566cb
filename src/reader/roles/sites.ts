// The further figures of places: what a unit costs there, what it costs to open them, and how much they can pass on.
import { isSameArea } from "../../cells/area.ts";
import { COSTS, says, saysExactly } from "../../roles/heading.ts";
import { added, isNear } from "../blocks/sums.ts";
import type { Context } from "../context.ts";
import type { Field, PlaceField } from "../fields/field.ts";
import { figureOn, routeCount, samplesOf } from "../fields/route-fields.ts";
import { inclusiveCosts } from "./inclusive.ts";
import { figuresAt, FROM, isHere, isOwn, placeUses, TO, usesOf, type Network, type Verdicts } from "./layout.ts";
import { isOfHubs } from "./margins.ts";
import { answerWith, notApplied, whichField, whichRole } from "./questions.ts";
import { areRivals } from "./rivals.ts";

const SITE_ROLES = ["fixed-cost", "unit-cost", "throughput"] as const;
type SiteRole = (typeof SITE_ROLES)[number];

/** Whether the field holds what each source's shipments in some plan cost. */
function isResult(network: Network, field: PlaceField): boolean {
  const figures = figuresAt(network, field, FROM);
  if (![...figures.values()].some(Boolean)) return true;
  return network.stages.some(({ sides }, k) => {
    const samples = samplesOf(sides);
    const [costs, ...others] = network.routeFields[k];
    const isCostOf = (plan: (typeof others)[number]): boolean =>
      sides[FROM].keys.every((key, from) => {
        const terms = samples
          .filter((one) => one.from === from)
          .map((one) => figureOn(costs, sides, one) * figureOn(plan, sides, one) || 0);
        return isNear(added(terms), figures.get(key) ?? 0);
      });
    return samples.length === routeCount(sides) && others.some(isCostOf);
  });
}

function roleByHeading(network: Network, field: PlaceField): SiteRole | undefined {
  const { heading } = field;
  if (heading?.isTotal && !saysExactly(heading, "throughput", "capacity")) return undefined;
  if (saysExactly(heading, "capacity", "limit") && !field.labels.index && isOfHubs(network, field)) return "throughput";
  // In a list, a plain cost is the route's, even if it happens to be the same on all routes of a source.
  const isPerUnit = (heading?.fit === "exact" || heading?.fit === "unit") && says(heading, "cost") && heading.isPerUnit;
  return isPerUnit && !field.labels.index ? "unit-cost" : SITE_ROLES.find((role) => saysExactly(heading, role));
}

/** What was spent, or worked out from the costs, is no input. */
const RECORD =
  /\d\d|last|prior|previous|ytd|actual|current|vorjahr|\bist\b|avg|average|lowest|cheapest|least|opportunity|shadow|dual|schnitt|schatten/i;

const isUniform = (figures: Map<string, number>): boolean =>
  new Set(figures.values()).size === 1 && [...figures.values()][0] > 0;

export function assignSites(
  context: Context,
  network: Network,
  isRival: (field: Field) => boolean,
  verdicts: Verdicts,
): void {
  const isFree = (field: PlaceField): boolean => !verdicts.uses.some((use) => isSameArea(use.field.area, field.area));
  const sends = (field: PlaceField): boolean => figuresAt(network, field, FROM).size > 0;
  const open = network.placeFields.filter(
    (field) => !field.isText && field.inPlan !== "sum" && !context.choiceFor(field) && !isRival(field) && isFree(field),
  );
  const nearness = (field: PlaceField): number => (isOwn(network, field) ? 0 : isHere(network, field) ? 1 : 2);

  for (const role of SITE_ROLES) {
    const chosen = network.placeFields.filter((field) => context.choiceFor(field)?.role === role);
    const headed = open
      .filter((field) => sends(field) && roleByHeading(network, field) === role)
      .sort((a, b) => nearness(a) - nearness(b));
    const taken = [...chosen];
    for (const field of headed) {
      const total = role === "unit-cost" ? inclusiveCosts(network, verdicts, field) : undefined;
      if (total?.isSure) {
        const text = context.m.reader.included(context.cite(field), context.cite(total.field));
        verdicts.remarks.push({ text, area: field.area, warning: true, answers: [answerWith(context, field, role)] });
        continue;
      }
      const figures = figuresAt(network, field, FROM);
      const first = taken.find(
        (other) =>
          other.fits?.length === 0 ||
          ([...figuresAt(network, other, FROM).keys()].some((key) => figures.has(key)) &&
            (role !== "throughput" || areRivals(context, network, field, other))),
      );
      const differs =
        first && [...figuresAt(network, first, FROM)].some(([key, figure]) => (figures.get(key) ?? figure) !== figure);
      if (!first) taken.push(field);
      else if (differs && !chosen.includes(first) && nearness(first) === nearness(field)) {
        const choices = [first, field].map(({ area, text }) => ({ role, area, heading: text }));
        const both = { label: context.m.reader.addUp([first, field].map(context.cite)), decisions: { choices } };
        verdicts.doubts.push(whichField(context, [first, field], role, role === "throughput" ? [] : [both]));
      }
    }
    // The most that leaves a place which nothing reaches is its supply.
    const isSupply = (field: PlaceField): boolean =>
      role === "throughput" &&
      usesOf(verdicts, "supply", "net-supply").length === 0 &&
      figuresAt(network, field, TO).size === 0;
    // In a list, one fixed cost on every row could as well be each route's.
    for (const field of role === "fixed-cost" ? taken : [])
      if (
        field.labels.index &&
        !chosen.includes(field) &&
        !placeUses(verdicts, "supply")[0]?.field.labels.index &&
        isUniform(figuresAt(network, field, FROM))
      )
        verdicts.doubts.push(whichRole(context, field, [role, "charge"]));
    for (const field of taken)
      verdicts.uses.push({
        field,
        role: isSupply(field) ? "supply" : role,
        ground: chosen.includes(field) ? "choice" : "heading",
      });
  }

  // Money that hangs on a place changes the total, so it is asked about if its heading does not say how.
  const hasUnitCosts = (field: PlaceField): boolean =>
    placeUses(verdicts, "unit-cost").some((use) =>
      [...figuresAt(network, use.field, FROM).keys()].some((key) => figuresAt(network, field, FROM).has(key)),
    );
  for (const field of open.filter(
    (one) => isFree(one) && !one.labels.index && !one.heading?.isTotal && !roleByHeading(network, one),
  )) {
    const { heading } = field;
    const isSpelt = says(heading, "fixed-cost", "unit-cost", "throughput") && heading?.isSpelt;
    const isMoney =
      says(heading, "cost", "surcharge") &&
      (heading?.isPerUnit || !RECORD.test(field.text)) &&
      !field.inPlan &&
      !hasUnitCosts(field);
    if (sends(field) && (isSpelt || isMoney) && !isResult(network, field))
      verdicts.doubts.push(
        whichRole(context, field, isMoney ? ["unit-cost", "fixed-cost", "rate"] : [heading?.term as SiteRole]),
      );
    else if (
      !field.inPlan &&
      says(heading, ...COSTS, "fixed-cost", "minimum") &&
      !(sends(field) && isResult(network, field)) &&
      !says(heading, "tariff")
    )
      verdicts.remarks.push(notApplied(context, field));
  }
  // Only a place that sends pays these.
  for (const field of open)
    if (saysExactly(field.heading, "unit-cost", "fixed-cost") && !sends(field) && !field.labels.index)
      verdicts.remarks.push(notApplied(context, field));
}
