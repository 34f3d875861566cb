// Which items are the supply and the demand.
import type { Ground } from "../../cells/user-error.ts";
import { isAboutFigures, MARGINS, says, saysExactly } from "../../roles/heading.ts";
import { isNumbering } from "../blocks/block.ts";
import { ENDS, FROM, MARGIN_AT, otherEnd, TO, type End } from "../build/roster.ts";
import { spellingOf } from "../names.ts";
import { isNear, sum } from "../sheet/arithmetic.ts";
import { answerWith, doubt, notApplied, whichItem, withCode } from "./asking.ts";
import { choiceOn, isInList, type PlaceItem } from "./item.ts";
import {
  areRivals,
  figuresAt,
  isFree,
  isHere,
  isKeyedBy,
  isOwn,
  isUsed,
  reachesOnly,
  sideAt,
  type Network,
} from "./network.ts";
import { isRepeated } from "./route-tables.ts";
import { share } from "./side.ts";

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
const rankOf = (claim: Claim | undefined): number => (claim ? ORDER.indexOf(claim) : ORDER.length);

interface Claimant {
  readonly item: PlaceItem;
  readonly claim: Claim;
}

/** It has figures for hubs, and for none of the places that only send. */
export function isOfHubs(network: Network, item: PlaceItem): boolean {
  const [senders, receivers] = network.ends;
  const keys = [...figuresAt(network, item, FROM).keys()];
  return keys.length > 0 && keys.every((key) => receivers.has(key)) && [...senders].some((key) => !receivers.has(key));
}

const isSquare = ({ stages }: Network): boolean => stages.every(({ sides }) => share(sides[FROM], sides[TO]));

function claimByHeading(network: Network, item: PlaceItem, end: End): Claim | undefined {
  const { heading, inPlan } = item;
  const [here, own] = [isHere(network, item), isOwn(network, item)];
  if (says(heading, "capacity") && isOfHubs(network, item)) return undefined;
  // Such a heading may stand over a plan's sums, over words, or in a list over each route's own figure.
  const isOdd = isInList(item) && (says(heading, "capacity") || !isRepeated(item));
  if (item.isText && (end === FROM ? /^avail|^verfüg/i.test(item.text) : false)) return undefined;
  if (inPlan === "sum" || isOdd || item.isText || figuresAt(network, item, end).size === 0)
    return heading?.fit === "exact" || !item.isText ? "heading over other figures" : undefined;
  if (heading?.fit === "exact") return own && !isInList(item) ? "own heading" : here ? "heading" : "heading elsewhere";
  return own ? "own partial heading" : here ? "partial heading" : "partial heading elsewhere";
}

function claimOf(network: Network, item: PlaceItem, end: End, speaksOfDemand: boolean): Claim | undefined {
  const {
    heading,
    inPlan,
    line: { sign },
  } = item;
  const [here, own, side] = [isHere(network, item), isOwn(network, item), sideAt(network, item, end)];
  if (!side?.keys.some((key) => network.ends[end].has(key))) return undefined;
  if (says(heading, ...(end === FROM ? (["supply", "capacity"] as const) : (["demand"] as const))))
    return claimByHeading(network, item, end);
  if (item.isText || inPlan === "sum") return undefined;
  // Without periods or any other supply, the stock is what there is to ship.
  if (end === FROM && says(heading, "opening-stock", "max-stock") && !isOfHubs(network, item))
    return "heading over other figures";
  const [isOwnEnd, isOtherEnd] = [end, otherEnd(end)].map((one) => reachesOnly(network, item, one));
  // Where nothing else is wanted anywhere, what a destination can take is its demand.
  if (saysExactly(heading, "capacity") && !speaksOfDemand && !isInList(item))
    return isOwnEnd && !isOtherEnd ? "unknown" : undefined;
  if (says(heading, ...MARGINS)) return undefined;

  const isMute =
    !isAboutFigures(heading) ||
    (says(heading, "quantity", "sum", "period", end === FROM ? "limit" : "minimum") && !saysExactly(heading, "period"));
  const figures = [...figuresAt(network, item, end).values()];
  // Where both sides have the same names, a line goes with the side that it lies along.
  const isEither = isSquare(network) && !isOwnEnd && !isOtherEnd;
  const [{ table, sides }] = network.stages;
  if (isEither && inPlan && !item.fits && table.block && item.strip.axis !== sides[end].axis) return undefined;
  if (sign && (isMute || says(heading, "limit", "minimum", "plan")) && figures.some(Boolean) && (isEither || isOwnEnd))
    return here ? "sign" : "sign elsewhere";
  if (item.isAtEdge && own) return "edge";
  const isUnit = saysExactly(heading, "quantity");
  const isCounter = figures[0] <= 1 && isNumbering(figures);
  if (!isMute || ((isCounter || item.isInMatrix) && !isUnit) || (own && !isInList(item)) || !figures.some(Boolean))
    return undefined;
  const alone = [...network.ends[end]].filter((key) => !network.ends[otherEnd(end)].has(key)).length;
  if (2 * figures.length < (alone || network.ends[end].size) || (says(heading, "sum") && !inPlan)) return undefined;
  if (isUnit) return here ? "unit" : "unit elsewhere";
  return here || item.fits ? "unknown" : undefined;
}

function claimants(network: Network, end: End, speaksOfDemand: boolean): Claimant[] {
  const { context, isRival } = network;
  const all = network.atPlaces.flatMap((item): Claimant[] => {
    const choice = choiceOn(context, item);
    if (choice) return choice === MARGIN_AT[end] ? [{ item, claim: "chosen" }] : [];
    const claim = claimOf(network, item, end, speaksOfDemand);
    if (!claim || !isRival(item)) return claim ? [{ item, claim }] : [];
    return CLAIMS[claim] === "heading" || CLAIMS[claim] === "sign" ? [{ item, claim: "of another problem" }] : [];
  });
  const latest = ({ item }: Claimant): number => context.choices.indexOf(context.choiceFor(item) ?? context.choices[0]);
  return all.sort((a, b) => rankOf(a.claim) - rankOf(b.claim) || (a.item.family ? 0 : latest(b) - latest(a)));
}

/** Two lines on the costs' sheet that plainly are the margin or stand at its edge, and mostly agree, were meant to be copies. */
function copiesDiffer(network: Network, end: End, first: Claimant, second: Claimant): void {
  const { context } = network;
  const [own, theirs] = [first, second].map(({ item }) => figuresAt(network, item, end));
  const differing = [...own].filter(([key, figure]) => Math.abs((theirs.get(key) ?? figure) - figure) > 0);
  const mostlyAgree = 2 * differing.length < theirs.size;
  const areAlike =
    isNear(sum([...own.values()]), sum([...theirs.values()])) ||
    spellingOf(first.item.text) === spellingOf(second.item.text);
  const isPlain = ({ claim }: Claimant): boolean => claim !== "chosen" && rankOf(claim) <= rankOf("sign");
  const areCopies = isPlain(second) ? mostlyAgree || areAlike : second.claim === "edge" && mostlyAgree;
  if (differing.length === 0 || !isPlain(first) || !areCopies || first.item.strip.at === second.item.strip.at) return;
  if (!areRivals(network, first.item, second.item, ["product", "period"])) return;
  const [[key, figure]] = differing;
  const side = sideAt(network, first.item, end);
  const name = side?.labels?.names[side.keys.indexOf(key)] ?? "";
  const [a, b] = [first, second].map(({ item }) => context.cite(item));
  const text = context.m.reader.copiesDiffer(MARGIN_AT[end], a, b, name, figure, theirs.get(key) ?? NaN);
  network.doubts.push({
    ...whichItem(context, [first.item, second.item], MARGIN_AT[end]),
    text,
    finding: "copies-differ",
  });
}

/** The strongest claimant, and any that is about other places or products, as a second table of plants would be. */
function settle(network: Network, end: End, all: readonly Claimant[]): void {
  const [{ context }, role] = [network, MARGIN_AT[end]];
  const taken: (Claimant & { figures: ReadonlyMap<string, number>; rivals: PlaceItem[] })[] = [];
  for (const { item, claim } of all) {
    const figures = figuresAt(network, item, end);
    const isHeaded = CLAIMS[claim] === "heading" && claim !== "of another problem";
    // A supply of each product holds beside one of all together. A chosen range of the wrong length is about all places.
    const first = taken.find(
      (other) =>
        other.item.fits?.length === 0 ||
        ([...figures.keys()].some((key) => other.figures.has(key)) &&
          areRivals(network, item, other.item, end === FROM && isHeaded ? ["product"] : [])),
    );
    const isKin = taken.some((other) => item.family?.includes(other.item));
    const isFurther =
      claim === "chosen" ||
      (rankOf(claim) !== rankOf("heading over other figures") &&
        (isHeaded ||
          (CLAIMS[claim] !== "position" && claim !== "of another problem" && reachesOnly(network, item, end))));
    const isAlone = taken.length > 0 && item.family && !isKin && taken.some((other) => other.claim === "chosen");
    if (!first && !isAlone && (taken.length === 0 || isKin || (isFurther && figures.size > 0)))
      taken.push({ item, claim, figures, rivals: [] });
    if (!first || first.claim === "chosen") continue;
    const before = network.doubts.length;
    copiesDiffer(network, end, first, { item, claim });
    const differs = [...figures].some(([key, figure]) => !Object.is(first.figures.get(key) ?? figure, figure));
    if (first.claim === claim && differs && network.doubts.length === before) first.rivals.push(item);
    else if (
      isHeaded &&
      isKeyedBy(item, "period") &&
      !isKeyedBy(first.item, "period") &&
      item === (item.family?.[0] ?? item)
    )
      network.remarks.push(notApplied(context, item, role));
  }
  for (const { item, claim, rivals } of taken) {
    network.uses.push({ item, role, ground: CLAIMS[claim] });
    if (rivals.length > 0) network.doubts.push(whichItem(context, [item, ...rivals], role));
  }
  // The line at the edge of the costs may have the wrong heading.
  const edge = network.atPlaces.find(
    (item) => item.isAtEdge && isOwn(network, item) && isFree(network, item) && sideAt(network, item, end),
  );
  if (edge && taken[0] && !all.some(({ item }) => item === edge))
    copiesDiffer(network, end, taken[0], { item: edge, claim: "edge" });
}

/** One column may hold both: with signs, or with the supply at the sources and the demand at the destinations. */
function netSupply(network: Network, [supply, demand]: readonly (Claimant | undefined)[]): Claimant[] {
  const { context, atPlaces, ends } = network;
  const chosen = atPlaces.filter((item) => choiceOn(context, item) === "net-supply");
  if (chosen.length > 0)
    return (chosen.at(-1)?.family ?? chosen.slice(-1)).map((item) => ({ item: item as PlaceItem, claim: "chosen" }));
  const isHeaded = (one?: Claimant): boolean =>
    one !== undefined &&
    ["choice", "heading"].includes(CLAIMS[one.claim]) &&
    one.claim !== "of another problem" &&
    !(isInList(one.item) && says(one.item.heading, "capacity"));
  if (isHeaded(supply) && isHeaded(demand)) return [];
  const figuresOf = (item: PlaceItem): number[] => [
    ...new Map(ENDS.flatMap((end) => [...figuresAt(network, item, end)])).values(),
  ];
  const spansBoth = (item: PlaceItem): boolean => ENDS.every((end) => reachesOnly(network, item, end));
  const isSigned = (item: PlaceItem): boolean =>
    figuresOf(item).some((figure) => figure < 0) && figuresOf(item).some((figure) => figure > 0);
  const free = atPlaces.filter(
    (item) => !item.isText && !item.fits && !choiceOn(context, item) && item.inPlan !== "sum" && !network.isRival(item),
  );

  const headed = free.filter((item) => says(item.heading, "net-supply") && (spansBoth(item) || isSigned(item)));
  if (headed.length > 0) return headed.map((item) => ({ item, claim: "heading" }));
  if (supply && supply.item === demand?.item && (spansBoth(supply.item) || isSigned(supply.item))) return [supply];
  const lone = [supply, demand].find(isHeaded) ?? (supply && demand ? undefined : (supply ?? demand));
  if (lone && free.includes(lone.item) && isSigned(lone.item)) return [lone];
  // Figures with both signs for the places of a network, which cancel out, can hardly be anything else.
  const isNetwork = [...ends[FROM]].some((key) => ends[TO].has(key));
  const cancels = (item: PlaceItem): boolean =>
    isSigned(item) && !item.isInMatrix && (isNetwork ? Math.abs(sum(figuresOf(item))) < 1e-9 : spansBoth(item));
  const unknown = free.filter(
    (item) => (!isAboutFigures(item.heading) || says(item.heading, "quantity")) && cancels(item),
  );
  return isHeaded(supply) || isHeaded(demand) ? [] : unknown.map((item) => ({ item, claim: "unknown" }));
}

/** Some books count what flows in, so that a supply is below 0. Only places that just send or just receive can tell. */
function takeNetSupply(network: Network, [net, ...others]: readonly Claimant[]): void {
  const [{ context, ends }, { item, claim }] = [network, net];
  const votes = ENDS.flatMap((end) =>
    [...figuresAt(network, item, end)].flatMap(([key, figure]) =>
      figure && !ends[otherEnd(end)].has(key) ? [figure > 0 === (end === FROM)] : [],
    ),
  );
  const isSigned = ENDS.some((end) => [...figuresAt(network, item, end).values()].some((figure) => figure < 0));
  const isInverted = isSigned && votes.length > 0 && !votes.includes(true);
  const kin = others.filter((other) => item.family?.includes(other.item));
  for (const one of [net, ...kin])
    network.uses.push({
      item: one.item,
      role: "net-supply",
      ground: CLAIMS[claim],
      extra: isInverted ? { times: -1 } : {},
    });
  const { reader } = context.m;
  if (isInverted) network.remarks.push({ text: reader.inverted(context.cite(item)), area: item.area });
  if (others.length > kin.length)
    network.doubts.push(
      whichItem(
        context,
        [net, ...others].map((one) => one.item),
        "net-supply",
      ),
    );
  else if (isSigned && votes.length === 0 && CLAIMS[claim] === "position" && !context.accepts("flip:net-supply")) {
    const answers = [
      { ...answerWith(context, item, "net-supply"), label: reader.supplyIs(true) },
      withCode(reader.supplyIs(false), "flip:net-supply"),
    ];
    network.doubts.push(doubt(reader.whichSign(context.cite(item)), [item], answers));
  }
}

/** Gives how strong the claims are, the stronger first and 0 the strongest. */
export function assignMargins(network: Network, speaksOfDemand: boolean): number[] {
  const found = ENDS.map((end) => claimants(network, end, speaksOfDemand));
  const net = netSupply(
    network,
    found.map((own) => own.at(0)),
  );
  if (net.length > 0) return (takeNetSupply(network, net), ENDS.map(() => rankOf(net[0].claim)));
  // A list needs one column for its costs, whatever repeats in the others.
  const isLastColumn = ({ item, claim }: Claimant): boolean =>
    isInList(item) &&
    !["heading", "choice"].includes(CLAIMS[claim]) &&
    !item.owner?.figures.some(
      (other) =>
        !other.isText &&
        other.range !== item.range &&
        !isUsed(network, other) &&
        !says(other.heading, ...MARGINS, "code"),
    );
  const ranks = ENDS.toSorted((a, b) => rankOf(found[a].at(0)?.claim) - rankOf(found[b].at(0)?.claim)).map((end) => {
    const open = found[end].filter((one) => !isUsed(network, one.item) && !isLastColumn(one));
    settle(network, end, open);
    return rankOf(open.find(({ item }) => figuresAt(network, item, end).size > 0)?.claim);
  });
  return ranks.sort((a, b) => a - b);
}
