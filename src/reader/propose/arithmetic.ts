// Figures that were calculated from others over the same routes: a cost's total, a cost times a quantity, or a plan.
import { COSTS, isAboutFigures, says } from "../../roles/heading.ts";
import { ENDS, FROM, MARGIN_AT } from "../build/roster.ts";
import { isNear, sum } from "../sheet/arithmetic.ts";
import { isSampledWhole, samplesOf, type PlaceItem, type RouteItem } from "./item.ts";
import { figuresAt, placeUses, type Network, type Stage } from "./network.ts";

const MOST_ITEMS = 12;
const MOST_PARTS = 8;

/** Figures are often rounded to cents after the calculation. */
const agrees = (shown: number, value: number, terms: number): boolean =>
  Math.abs(shown - value) <= 1e-9 * Math.abs(value) + (shown % 1 === 0 && value % 1 === 0 ? 0 : 0.00501 * terms);

export interface Arithmetic {
  /** A cost times a quantity, which is what shipments cost and not what a unit does. */
  readonly amounts: ReadonlySet<RouteItem>;
  /** Each total with its parts. */
  readonly totals: ReadonlyMap<RouteItem, readonly RouteItem[]>;
}

export function arithmeticOf(all: readonly RouteItem[]): Arithmetic {
  const items = all.filter(({ isText }) => !isText).slice(0, MOST_ITEMS);
  const [amounts, totals] = [new Set<RouteItem>(), new Map<RouteItem, RouteItem[]>()];
  if (items.length < 3) return { amounts, totals };
  const routes = [...samplesOf(items[0]).keys()];
  const figures = new Map(items.map((item) => [item, routes.map((route) => samplesOf(item).get(route)?.figure ?? 0)]));
  const at = (item: RouteItem, k: number): number => {
    const figure = figures.get(item)?.[k] ?? 0;
    return Number.isFinite(figure) ? figure : 0;
  };
  const isQuantity = ({ heading, owner }: RouteItem): boolean =>
    Boolean(owner?.plan) || says(heading, "plan", "quantity", "demand");
  const isMoney = ({ heading }: RouteItem): boolean => says(heading, ...COSTS, "sum");
  const isBlank = (item: RouteItem): boolean => routes.every((_, k) => at(item, k) === 0);

  // Where each route carries 1, either of two equal items is the other's amount: the later one is taken for it.
  for (const item of items.toReversed()) {
    const others = items.filter((other) => other !== item && !amounts.has(other));
    const isAmount = (cost: RouteItem, quantity: RouteItem): boolean =>
      !isQuantity(cost) && routes.every((_, k) => agrees(at(item, k), at(cost, k) * at(quantity, k), 1));
    if (
      !says(item.heading, "plan") &&
      others.some((quantity) => isQuantity(quantity) && others.some((cost) => isAmount(cost, quantity)))
    )
      amounts.add(item);
  }
  const money = items.filter(
    (item) => !amounts.has(item) && !isQuantity(item) && (isMoney(item) || !isAboutFigures(item.heading)),
  );
  for (const item of money.filter((one) => !isBlank(one))) {
    const others = money.filter((other) => other !== item).slice(0, MOST_PARTS);
    // From the largest set down, so that a part which is 0 throughout belongs to it.
    for (let set = 2 ** others.length - 1; set > 0 && !totals.has(item); set--) {
      const parts = others.filter((_, k) => set & (1 << k));
      const isNamed = isMoney(item) || parts.every(isMoney);
      const isTwin = parts.filter((part) => !isBlank(part)).length === 1 && !item.heading?.isTotal;
      const addsUp = (): boolean =>
        routes.every((_, k) => agrees(at(item, k), sum(parts.map((part) => at(part, k))), parts.length));
      if (parts.length > 1 && isNamed && !isTwin && addsUp()) totals.set(item, parts);
    }
  }
  return { amounts, totals };
}

/** For each place at one end of a stage, the sum of what `of` gives for its routes. */
function sumsAt(
  item: RouteItem,
  { table, sides }: Stage,
  end: number,
  of: (figure: number, route: string) => number,
): Map<string, number> {
  const [sums, side] = [new Map<string, number>(), table.sides.indexOf(sides[end])];
  for (const [route, { ends, figure }] of samplesOf(item))
    sums.set(ends[side], (sums.get(ends[side]) ?? 0) + (of(figure, route) || 0));
  return sums;
}

/** Whether a small item keeps within the supply and the demand as a plan would, and meets one or is mostly 0. */
export function isPlan(network: Network, item: RouteItem, stage: Stage): boolean {
  if (!isSampledWhole(item) || stage.sides.some(({ keys }) => keys.length < 2)) return false;
  const figures = [...samplesOf(item).values()].map(({ figure }) => figure);
  const loads = ENDS.map((end) => {
    const [use] = placeUses(network, MARGIN_AT[end]);
    const margin = use ? figuresAt(network, use.item, end) : new Map<string, number>();
    return [...sumsAt(item, stage, end, (figure) => figure)].map(([key, load]) => ({
      load,
      most: margin.get(key) ?? NaN,
    }));
  });
  const isWithin =
    !figures.some((figure) => figure < 0) && loads.flat().every(({ load, most }) => load <= most || isNear(load, most));
  const isMet = loads.some((side) => side.every(({ load, most }) => isNear(load, most)));
  return isWithin && (isMet || 2 * figures.filter((figure) => figure === 0).length >= figures.length);
}

/** Whether the item holds what each source's shipments in some plan cost. */
export function isResult(network: Network, item: PlaceItem): boolean {
  const figures = figuresAt(network, item, FROM);
  if (![...figures.values()].some(Boolean)) return true;
  return network.stages.some((stage, k) => {
    const [costs, ...others] = network.onRoutes[k];
    const isCostOf = (plan: RouteItem): boolean =>
      [...sumsAt(costs, stage, FROM, (cost, route) => cost * (samplesOf(plan).get(route)?.figure ?? 0))].every(
        ([key, total]) => isNear(total, figures.get(key) ?? 0),
      );
    return others.length > 0 && isSampledWhole(costs) && others.some(isCostOf);
  });
}
