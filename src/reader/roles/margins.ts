// Which fields are the supply and the demand.
import { isSameArea } from "../../cells/area.ts";
import type { Ground } from "../../cells/user-error.ts";
import { isAboutFigures, MARGINS, says, saysExactly } from "../../roles/heading.ts";
import { isNumbering } from "../blocks/block.ts";
import type { Context } from "../context.ts";
import { share, type Field, type PlaceField } from "../fields/field.ts";
import { isKeyedBy } from "../fields/key-lines.ts";
import { isRepeated } from "../fields/list-table.ts";
import {
  figuresAt,
  FROM,
  isHere,
  isOwn,
  keysAt,
  placeUses,
  reachesOnly,
  TO,
  type End,
  type Network,
  type Verdicts,
} from "./layout.ts";
import { notApplied, whichField } from "./questions.ts";
import { areRivals } from "./rivals.ts";

type Margin = "supply" | "demand";
export const END_OF: Record<Margin, End> = { supply: FROM, demand: TO };

/** The claims to be a margin, from the strongest down. A table's own lines and its sheet come before other sheets. */
const CLAIMS = {
  chosen: "choice",
  "own heading": "heading",
  heading: "heading",
  sign: "sign",
  "own partial heading": "partial heading",
  edge: "position",
  "heading elsewhere": "heading",
  "sign elsewhere": "sign",
  "partial heading": "partial heading",
  "partial heading elsewhere": "partial heading",
  "heading over other figures": "heading",
  unit: "unit",
  unknown: "position",
  "unit elsewhere": "unit",
  "of another problem": "heading",
} as const satisfies Record<string, Ground>;
type Claim = keyof typeof CLAIMS;
const ORDER = Object.keys(CLAIMS) as Claim[];

const isInList = ({ labels }: PlaceField): boolean => labels.index !== undefined;

/** It has figures for hubs, and for none of the places that only send. */
export function isOfHubs(network: Network, field: PlaceField): boolean {
  const [senders, receivers] = network.ends;
  const keys = [...figuresAt(network, field, FROM).keys()];
  return keys.length > 0 && keys.every((key) => receivers.has(key)) && [...senders].some((key) => !receivers.has(key));
}

function claimOf(network: Network, field: PlaceField, role: Margin): Claim | undefined {
  const { heading, sign, inPlan } = field;
  const end = END_OF[role];
  const [here, own] = [isHere(network, field), isOwn(network, field)];
  if (!keysAt(network, field, end).some((key) => network.ends[end].has(key))) return undefined;
  if (says(heading, ...(role === "supply" ? (["supply", "capacity"] as const) : [role]))) {
    if (says(heading, "capacity") && isOfHubs(network, field)) return undefined;
    // Such a heading may stand over a plan's sums, or in a list over each route's own figure.
    if (inPlan === "sum" || (isInList(field) && (says(heading, "capacity") || !isRepeated(field))))
      return "heading over other figures";
    if (heading?.fit === "exact")
      return own && !isInList(field) ? "own heading" : here ? "heading" : "heading elsewhere";
    return own ? "own partial heading" : here ? "partial heading" : "partial heading elsewhere";
  }
  // Without periods or any other supply, the stock is what there is to ship.
  if (role === "supply" && says(heading, "opening-stock", "max-stock") && !isOfHubs(network, field))
    return "heading over other figures";
  // Where nothing else is wanted anywhere, what a destination can take is its demand.
  if (
    role === "demand" &&
    saysExactly(heading, "capacity") &&
    !network.speaksOfDemand &&
    inPlan !== "sum" &&
    !isInList(field)
  )
    return reachesOnly(network, field, TO) && !reachesOnly(network, field, FROM) ? "unknown" : undefined;

  const isMute =
    !isAboutFigures(heading) ||
    (says(heading, "quantity", "sum", "period", role === "supply" ? "limit" : "minimum") &&
      !saysExactly(heading, "period"));
  const figures = [...figuresAt(network, field, end).values()];
  if (inPlan === "sum" || says(heading, ...MARGINS)) return undefined;
  // Where both sides have the same names, a line goes with the side that it lies along.
  const isSquare =
    network.stages.every(({ sides }) => share(sides[FROM], sides[TO])) &&
    !reachesOnly(network, field, FROM) &&
    !reachesOnly(network, field, TO);
  if (
    isSquare &&
    !field.fits &&
    network.stages[0].table.block &&
    field.labels.axis !== network.stages[0].sides[end].axis &&
    inPlan
  )
    return undefined;
  if (
    sign &&
    (isMute || says(heading, "limit", "minimum", "plan")) &&
    figures.some(Boolean) &&
    (isSquare || reachesOnly(network, field, end))
  )
    return here ? "sign" : "sign elsewhere";
  if (field.isAtEdge && own) return "edge";
  const isCounter = figures[0] === 1 && isNumbering(figures) && !saysExactly(heading, "quantity");
  if (
    !isMute ||
    isCounter ||
    (field.isInMatrix && !saysExactly(heading, "quantity")) ||
    (own && !isInList(field)) ||
    !figures.some(Boolean)
  )
    return undefined;
  const alone = [...network.ends[end]].filter((key) => !network.ends[1 - end].has(key)).length;
  if (2 * figures.length < (alone || network.ends[end].size) || (says(heading, "sum") && !inPlan)) return undefined;
  if (saysExactly(heading, "quantity")) return here ? "unit" : "unit elsewhere";
  return here ? "unknown" : undefined;
}

interface Claimant {
  readonly field: PlaceField;
  readonly claim: Claim;
}

function claimants(context: Context, network: Network, role: Margin, isRival: (field: Field) => boolean): Claimant[] {
  const all = network.placeFields.flatMap((field): Claimant[] => {
    const choice = context.choiceFor(field);
    if (choice || field.isText) return choice?.role === role ? [{ field, claim: "chosen" }] : [];
    const claim = claimOf(network, field, role);
    if (!claim || !isRival(field)) return claim ? [{ field, claim }] : [];
    return CLAIMS[claim] === "heading" || claim.startsWith("sign") ? [{ field, claim: "of another problem" }] : [];
  });
  const latest = ({ field }: Claimant): number =>
    context.choices.indexOf(context.choiceFor(field) ?? context.choices[0]);
  return all.sort((a, b) => ORDER.indexOf(a.claim) - ORDER.indexOf(b.claim) || latest(b) - latest(a));
}

/** The strongest claimant, and any that is about other places, as a second table of plants would be. */
function settle(context: Context, network: Network, role: Margin, all: readonly Claimant[], verdicts: Verdicts): void {
  const end = END_OF[role];
  const taken: (Claimant & { figures: Map<string, number>; rivals: PlaceField[] })[] = [];
  for (const { field, claim } of all) {
    const figures = figuresAt(network, field, end);
    // A chosen range of the wrong length is about all places, so that its fault is named.
    // A supply of each product holds beside one of all together.
    const isAlike = (other: PlaceField): boolean =>
      role === "demand" || CLAIMS[claim] !== "heading" || areRivals(context, network, field, other, ["product"]);
    const first = taken.find(
      (other) =>
        other.field.fits?.length === 0 ||
        ([...figures.keys()].some((key) => other.figures.has(key)) && isAlike(other.field)),
    );
    const isFurther =
      claim === "chosen" ||
      (claim !== "of another problem" &&
        claim !== "heading over other figures" &&
        (CLAIMS[claim] === "heading" || (CLAIMS[claim] !== "position" && reachesOnly(network, field, end))));
    if (!first && (taken.length === 0 || (isFurther && figures.size > 0)))
      taken.push({ field, claim, figures, rivals: [] });
    else if (
      first?.claim === claim &&
      claim !== "chosen" &&
      [...figures].some(([key, figure]) => (first.figures.get(key) ?? figure) !== figure)
    )
      first.rivals.push(field);
    else if (
      first &&
      CLAIMS[claim] === "heading" &&
      claim !== "of another problem" &&
      !context.choiceFor(first.field) &&
      isKeyedBy(context, field, "period") &&
      !isKeyedBy(context, first.field, "period")
    )
      verdicts.remarks.push(notApplied(context, field, role));
  }
  for (const { field, claim, rivals } of taken) {
    verdicts.uses.push({ field, role, ground: CLAIMS[claim] });
    if (rivals.length > 0) verdicts.doubts.push(whichField(context, [field, ...rivals], role));
  }
}

/** One column may hold both: with signs, or with the supply at the sources and the demand at the destinations. */
function netSupply(context: Context, network: Network, found: Record<Margin, Claimant[]>): Claimant[] {
  const isFree = (field: PlaceField): boolean => !field.isText && !field.fits && !context.choiceFor(field);
  const spansBoth = (field: PlaceField): boolean =>
    reachesOnly(network, field, FROM) && reachesOnly(network, field, TO);
  const chosen = network.placeFields.filter((field) => context.choiceFor(field)?.role === "net-supply");
  if (chosen.length > 0) return chosen.slice(-1).map((field) => ({ field, claim: "chosen" }));
  const [supply, demand] = [found.supply[0], found.demand[0]] as (Claimant | undefined)[];
  const isHeaded = (one?: Claimant): boolean =>
    one !== undefined && ["choice", "heading"].includes(CLAIMS[one.claim]) && one.claim !== "of another problem";
  if (isHeaded(supply) && isHeaded(demand)) return [];

  const headed = network.placeFields.filter(
    (field) => isFree(field) && says(field.heading, "net-supply") && field.inPlan !== "sum" && spansBoth(field),
  );
  if (headed.length > 0) return headed.map((field) => ({ field, claim: "heading" }));
  if (supply && supply.field === demand?.field) return spansBoth(supply.field) ? [supply] : [];
  const isSigned = ({ field }: Claimant): boolean =>
    isFree(field) &&
    spansBoth(field) &&
    [FROM, TO].some((end) => [...figuresAt(network, field, end).values()].some((figure) => figure < 0));
  const lone = [supply, demand].find(isHeaded) ?? (supply && demand ? undefined : (supply ?? demand));
  return lone && isSigned(lone) ? [lone] : [];
}

export function assignMargins(
  context: Context,
  network: Network,
  isRival: (field: Field) => boolean,
  verdicts: Verdicts,
): void {
  const found = {
    supply: claimants(context, network, "supply", isRival),
    demand: claimants(context, network, "demand", isRival),
  };
  const [net, ...others] = netSupply(context, network, found);
  if (net) {
    verdicts.uses.push({ field: net.field, role: "net-supply", ground: CLAIMS[net.claim] });
    if (others.length > 0)
      verdicts.doubts.push(
        whichField(
          context,
          [net, ...others].map(({ field }) => field),
          "net-supply",
        ),
      );
    return;
  }
  const isTaken = ({ field }: Claimant): boolean =>
    placeUses(verdicts, "supply", "demand").some((use) => isSameArea(use.field.area, field.area));
  // A list needs one column for its costs, whatever repeats in the others.
  const isLastColumn = ({ field, claim }: Claimant): boolean =>
    isInList(field) &&
    CLAIMS[claim] !== "heading" &&
    claim !== "chosen" &&
    !field.owner?.routeFields.some(
      (other) =>
        !other.isText &&
        !isSameArea(other.area, field.area) &&
        !isTaken({ field: { ...field, area: other.area }, claim }) &&
        !says(other.heading, ...MARGINS, "code"),
    );
  const first: Margin =
    found.demand.length > 0 &&
    ORDER.indexOf(found.demand[0].claim) < ORDER.indexOf(found.supply[0]?.claim ?? "of another problem")
      ? "demand"
      : "supply";
  for (const role of first === "supply" ? (["supply", "demand"] as const) : (["demand", "supply"] as const))
    settle(
      context,
      network,
      role,
      found[role].filter((one) => !isTaken(one) && !isLastColumn(one)),
      verdicts,
    );
}
