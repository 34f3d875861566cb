// Gives the fields around some stages their roles.
import { overlaps, widen } from "../../cells/area.ts";
import { saysExactly } from "../../roles/heading.ts";
import type { Context } from "../context.ts";
import { figuresByName, type Field, type Table } from "../fields/field.ts";
import { flipped } from "../fields/route-fields.ts";
import type { Survey } from "../fields/survey.ts";
import { assignBounds } from "./bounds.ts";
import { assignCoordinates } from "./coordinates.ts";
import { assignCosts, type CostClaim } from "./costs.ts";
import { isReversed } from "./direction.ts";
import { assignCurrent, assignFurther } from "./further.ts";
import { figuresAt, FROM, placeUses, TO, usesOf, type End, type Network, type Stage, type Verdicts } from "./layout.ts";
import { assignMargins, END_OF } from "./margins.ts";
import { networkOf } from "./network.ts";
import { notApplied } from "./questions.ts";
import { assignRates } from "./rates.ts";
import { rivalTest } from "./rivals.ts";
import { assignSites } from "./sites.ts";
import { assignStatuses } from "./statuses.ts";
import { assignTrucks, checkTrucks } from "./trucks.ts";

const CONSTRAINTS = ["limit", "minimum", "charge", "fixed-cost", "unit-cost", "throughput"] as const;

export interface Layout extends Network, Verdicts {
  /** For each stage. Undefined where it has no costs. */
  readonly costClaims: readonly (CostClaim | undefined)[];
  /** Whether it has a supply, and a demand. */
  readonly has: readonly [boolean, boolean];
  /** The keys of the places at each end that have no figure there. Hubs need none. */
  readonly lacking: readonly [readonly string[], readonly string[]];
  readonly isRival: (field: Field) => boolean;
}

export const isComplete = ({ has }: Layout): boolean => has[FROM] && has[TO];
export const isCovered = (layout: Layout): boolean =>
  isComplete(layout) && layout.lacking.every(({ length }) => length === 0);

/** A margin has a figure for a name that the table does not have on that side. */
export const hasStrangers = (layout: Layout): boolean =>
  (["supply", "demand"] as const).some((role) =>
    placeUses(layout, role).some(
      ({ field }) =>
        !field.fits &&
        figuresByName(field).some(
          (figure, name) => figure > 0 && !layout.ends[END_OF[role]].has(field.labels.keys[name]),
        ),
    ),
  );

/** A named line at the edge of chosen costs that stop short. On its own it is one more place, and no margin. */
export function isNextPlace(context: Context, { stages: [{ table }] }: Network, field: Field): boolean {
  const [costs] = table.routeFields;
  const isPlain = field.text !== "" && !field.heading && !context.choiceFor(field);
  return isPlain && context.choiceFor(costs)?.role === "cost" && overlaps(widen(costs.area, 1, 1), field.area);
}

export function layoutOf(context: Context, network: Network): Layout {
  const verdicts: Verdicts = { uses: [], doubts: [], remarks: [] };
  const isRival = rivalTest(network);
  assignMargins(context, network, isRival, verdicts);
  if (verdicts.uses.length === 1 && isNextPlace(context, network, verdicts.uses[0].field)) verdicts.uses.pop();
  const assigning = { context, network, isRival, verdicts };
  assignTrucks(assigning);
  const costClaims = network.stages.map((_, k) => assignCosts(context, network, k, isRival, verdicts));
  assignRates(context, network, isRival, verdicts);
  assignSites(context, network, isRival, verdicts);
  network.stages.forEach((_, k) => assignBounds(context, network, k, isRival, verdicts));
  for (const stage of network.stages) checkTrucks(assigning, stage);
  assignStatuses(assigning);
  assignCoordinates(assigning);
  assignCurrent(assigning);
  assignFurther(assigning);
  // A constraint whose names match nothing, or that is given once for all, is not passed over in silence.
  for (const field of network.fields.filter(({ keys }) => keys !== "place" && keys !== "route")) {
    const roles = field.keys ? (["unit-cost", "fixed-cost", "charge"] as const) : CONSTRAINTS;
    const role = roles.find(
      (one) => saysExactly(field.heading, one) && !field.heading?.isTotal && usesOf(verdicts, one).length === 0,
    );
    if (role && !context.choiceFor(field)) verdicts.remarks.push(notApplied(context, field));
  }

  function lackingAt(end: End): string[] {
    const uses = placeUses(
      verdicts,
      "net-supply",
      ...(end === FROM ? (["supply", "throughput"] as const) : (["demand"] as const)),
    );
    const figures = uses.map(({ field }) => figuresAt(network, field, end));
    const needsOne = (key: string): boolean =>
      !network.ends[1 - end].has(key) ||
      (network.stages.length === 1 && uses.some(({ field }) => field.fits && !field.labels.index));
    return [...network.ends[end]].filter((key) => needsOne(key) && !figures.some((some) => some.has(key)));
  }
  const lacking = [lackingAt(FROM), lackingAt(TO)] as const;
  const hasSupply =
    usesOf(verdicts, "supply", "net-supply").length > 0 ||
    (usesOf(verdicts, "throughput").length > 0 && lacking[FROM].length === 0);
  return {
    ...network,
    ...verdicts,
    costClaims,
    has: [hasSupply, usesOf(verdicts, "demand", "net-supply").length > 0],
    lacking,
    isRival,
  };
}

/** One table as the costs, the way round that its margins show. */
export function tableLayout(context: Context, survey: Survey, table: Table, offers = false): Layout {
  const networkWith = (sides: Stage["sides"]): Network => networkOf(context, survey, [{ table, sides }], offers);
  const network = networkWith(table.sides);
  return layoutOf(context, isReversed(context, network) ? networkWith(flipped(table.sides)) : network);
}
