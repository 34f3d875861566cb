// Figures that were calculated from others over the same routes: a cost's total, or a cost times a quantity.
import { COSTS, isAboutFigures, says } from "../../roles/heading.ts";
import { added, isNear } from "../blocks/sums.ts";
import type { RouteField } from "../fields/field.ts";
import { figureOn, routeCount, samplesOf, type Sides } from "../fields/route-fields.ts";
import { figuresAt, FROM, placeUses, TO, type Network, type Stage, type Verdicts } from "./layout.ts";

const MOST_FIELDS = 12;
const MOST_PARTS = 8;

/** Figures are often rounded to cents after the calculation. */
const agrees = (shown: number, value: number, terms: number): boolean =>
  Math.abs(shown - value) <= 1e-9 * Math.abs(value) + (shown % 1 === 0 && value % 1 === 0 ? 0 : 0.00501 * terms);

export interface Arithmetic {
  /** A cost times a quantity, which is what shipments cost and not what a unit does. */
  readonly amounts: ReadonlySet<RouteField>;
  /** Each total with its parts. */
  readonly totals: ReadonlyMap<RouteField, readonly RouteField[]>;
}

export function arithmeticOf(all: readonly RouteField[], sides: Sides): Arithmetic {
  const fields = all.filter(({ isText }) => !isText).slice(0, MOST_FIELDS);
  const [amounts, totals] = [new Set<RouteField>(), new Map<RouteField, RouteField[]>()];
  if (fields.length < 3) return { amounts, totals };
  const samples = samplesOf(sides);
  const figures = new Map(fields.map((field) => [field, samples.map((sample) => figureOn(field, sides, sample))]));
  const at = (field: RouteField, k: number): number => {
    const figure = figures.get(field)?.[k] ?? 0;
    return Number.isFinite(figure) ? figure : 0;
  };
  const isQuantity = ({ heading, owner }: RouteField): boolean =>
    Boolean(owner?.plan) || says(heading, "plan", "quantity", "demand");
  const isMoney = ({ heading }: RouteField): boolean => says(heading, ...COSTS, "sum");
  const isBlank = (field: RouteField): boolean => samples.every((_, k) => at(field, k) === 0);

  // Where each route carries 1, either of two equal fields is the other's amount: the later one is taken for it.
  for (const field of fields.toReversed()) {
    const others = fields.filter((other) => other !== field && !amounts.has(other));
    const isAmount = (cost: RouteField, quantity: RouteField): boolean =>
      cost !== quantity &&
      !isQuantity(cost) &&
      samples.every((_, k) => agrees(at(field, k), at(cost, k) * at(quantity, k), 1));
    if (
      !says(field.heading, "plan") &&
      others.some((quantity) => isQuantity(quantity) && others.some((cost) => isAmount(cost, quantity)))
    )
      amounts.add(field);
  }
  const money = fields.filter(
    (field) => !amounts.has(field) && !isQuantity(field) && (isMoney(field) || !isAboutFigures(field.heading)),
  );
  for (const field of money.filter((one) => !isBlank(one))) {
    const others = money.filter((other) => other !== field).slice(0, MOST_PARTS);
    // From the largest set down, so that a part which is 0 throughout belongs to it.
    for (let set = 2 ** others.length - 1; set > 0 && !totals.has(field); set--) {
      const parts = others.filter((_, k) => set & (1 << k));
      const isNamed = isMoney(field) || parts.every(isMoney);
      const isTwin = parts.filter((part) => !isBlank(part)).length === 1 && !field.heading?.isTotal;
      if (
        parts.length > 1 &&
        isNamed &&
        !isTwin &&
        samples.every((_, k) => agrees(at(field, k), added(parts.map((part) => at(part, k))), parts.length))
      )
        totals.set(field, parts);
    }
  }
  return { amounts, totals };
}

/** Whether two small fields have the same figure on every route. */
export function isCopy(a: RouteField, b: RouteField): boolean {
  const samples = samplesOf(a.sides);
  const isEqual = (sample: (typeof samples)[number]): boolean =>
    Object.is(figureOn(a, a.sides, sample), figureOn(b, a.sides, sample));
  return samples.length === routeCount(a.sides) && samples.length === routeCount(b.sides) && samples.every(isEqual);
}

/** Whether a small field keeps within the supply and the demand as a plan would, and meets one or is mostly 0. */
export function isPlan(network: Network, field: RouteField, { sides }: Stage, verdicts: Verdicts): boolean {
  const samples = samplesOf(sides);
  if (samples.length < routeCount(sides) || sides.some(({ keys }) => keys.length < 2)) return false;
  const figures = samples.map((sample) => figureOn(field, sides, sample) || 0);
  const loads = [FROM, TO].map((end) => {
    const [use] = placeUses(verdicts, end === FROM ? "supply" : "demand");
    const margin = use ? figuresAt(network, use.field, end) : new Map<string, number>();
    return sides[end].keys.map((key, name) => ({
      sum: added(figures.filter((_, k) => (end === FROM ? samples[k].from : samples[k].to) === name)),
      most: margin.get(key) ?? NaN,
    }));
  });
  const isWithin =
    figures.every((figure) => figure >= 0) && loads.flat().every(({ sum, most }) => sum <= most || isNear(sum, most));
  const isMet = loads.some((side) => side.every(({ sum, most }) => isNear(sum, most)));
  return (
    isWithin && (isMet || 2 * samples.filter((sample) => figureOn(field, sides, sample) === 0).length >= samples.length)
  );
}
