// A whole reading for some stages: each item around them gets its role, or none.
import { overlaps, widen } from "../../cells/area.ts";
import { says, saysExactly } from "../../roles/heading.ts";
import { rolesWhere, type Role } from "../../roles/roles.ts";
import { ENDS, FROM, MARGIN_AT, otherEnd, TO, type End } from "../build/roster.ts";
import type { Context } from "../context.ts";
import { assignCosts, type CostClaim } from "./costs.ts";
import { assignCoordinates, assignRates, assignReach } from "./distances.ts";
import { gather, type Gathered } from "./gather.ts";
import { choiceOn, figuresBy, isInList, type Item, type RouteTable } from "./item.ts";
import { assignMargins } from "./margins.ts";
import {
  figuresAt,
  isKeyedBy,
  isUsed,
  networkOf,
  placeUses,
  stageOf,
  usesOf,
  type Network,
  type Stage,
  type Use,
} from "./network.ts";
import { assignRole, withdraw } from "./rules.ts";
import { assignStatuses } from "./statuses.ts";
import type { Survey } from "./survey.ts";

export interface Proposal extends Network {
  /** For each stage. Undefined where it has no costs. */
  readonly costClaims: readonly (CostClaim | undefined)[];
  /** How strong the claims of its margins are, the stronger first and 0 the strongest. */
  readonly marginRanks: readonly number[];
  /** Its last row and column could as well be margins, as another reading has them. */
  readonly isDoubtful?: boolean;
  /** Whether it has a supply, and a demand. */
  readonly has: readonly boolean[];
  /** The places at each end that have no figure there. Hubs need none. */
  readonly lacking: readonly (readonly string[])[];
}

/** These have rules of their own. */
const APART: readonly Role[] = [
  "cost",
  "distance",
  "rate",
  "supply",
  "demand",
  "net-supply",
  "status",
  "detour",
  "truck-cost",
  "truck-size",
];
/** A list's column that repeats for each place is that place's before it is each route's. */
const PLAIN_ROLES = rolesWhere(({ passesFor }) => passesFor !== "measure").filter((role) => !APART.includes(role));

export const isChosen = ({ costClaims }: Proposal): boolean => costClaims.includes("chosen");
export const isComplete = ({ has }: Proposal): boolean => has[FROM] && has[TO];
export const marginsOf = (proposal: Pick<Network, "uses">): Use[] => usesOf(proposal, ...MARGIN_AT, "net-supply");
export const tablesOf = ({ stages }: Pick<Network, "stages">): RouteTable[] => stages.map(({ table }) => table);

/** What stands for the costs: those of a unit, or else those of a truck, or the coordinates. */
export const costUse = (proposal: Pick<Network, "uses">): Use =>
  usesOf(proposal, "cost", "distance")[0] ?? usesOf(proposal, "truck-cost")[0] ?? usesOf(proposal, "latitude", "x")[0];

/** A margin has a figure for a name that the table does not have on that side. */
export const hasStrangers = (proposal: Proposal): boolean =>
  ENDS.some((end) =>
    placeUses(proposal, MARGIN_AT[end]).some(
      ({ item }) =>
        !item.fits &&
        [...figuresBy(item, item.side)].some(([key, figure]) => figure > 0 && !proposal.ends[end].has(key)),
    ),
  );

export const isCovered = (proposal: Proposal): boolean =>
  isComplete(proposal) && proposal.lacking.every(({ length }) => length === 0);

/** A named line at the edge of chosen costs that stop short. On its own it is one more place, and no margin. */
export function isNextPlace({ context, stages: [{ table }] }: Network, item: Item): boolean {
  const [costs] = table.figures as (Item | undefined)[];
  const isPlain = item.text !== "" && !item.heading && !context.choiceFor(item);
  return (
    isPlain &&
    costs !== undefined &&
    context.choiceFor(costs)?.role === "cost" &&
    overlaps(widen(costs.area, 1, 1), item.area)
  );
}

/** Whole trucks need both a cost and a size. Without a size, a cost per truck is the cost of a unit: a truckload. */
function assignTrucks(network: Network): void {
  const roles = ["truck-cost", "truck-size"] as const;
  for (const role of roles) assignRole(network, role);
  if (!roles.every((role) => usesOf(network, role).length > 0 || network.context.input.given?.[role] !== undefined))
    for (const role of roles) withdraw(network, role);
}

/** What needs something else to mean anything is taken back, and left to the checks. */
function dropIdle(network: Network): void {
  const has = (role: Role): boolean => usesOf(network, role).length > 0;
  if (!has("opening-stock") && !network.uses.some(({ item }) => isKeyedBy(item, "period")))
    withdraw(network, "holding-cost");
  if (!has("holding-cost")) withdraw(network, "max-stock");
  if (usesOf(network, "demand").some(({ item }) => isKeyedBy(item, "product")))
    withdraw(network, "current", (item) => !isKeyedBy(item, "product"));
  // The most that leaves a place which nothing reaches is its supply.
  const isSupply = ({ item }: Use): boolean => item.shape === "place" && figuresAt(network, item, TO).size === 0;
  for (const use of has("supply") || has("net-supply") ? [] : usesOf(network, "throughput").filter(isSupply))
    network.uses.splice(network.uses.indexOf(use), 1, { ...use, role: "supply" });
}

function lackingAt(network: Network, end: End): string[] {
  const uses = placeUses(network, "net-supply", MARGIN_AT[end], ...(end === FROM ? (["throughput"] as const) : []));
  const figures = uses.map(({ item }) => figuresAt(network, item, end));
  const isByPosition = network.stages.length === 1 && uses.some(({ item }) => item.fits && !isInList(item));
  return [...network.ends[end]].filter(
    (key) => (isByPosition || !network.ends[otherEnd(end)].has(key)) && !figures.some((some) => some.has(key)),
  );
}

export function proposalFor(
  context: Context,
  survey: Survey,
  stages: readonly Stage[],
  gathered = gather(context, survey, tablesOf({ stages })),
): Proposal {
  const network = networkOf(context, gathered, stages);
  const marginRanks = assignMargins(network, survey.speaksOfDemand);
  if (network.uses.length === 1 && isNextPlace(network, network.uses[0].item)) network.uses.pop();
  assignTrucks(network);
  const costClaims = stages.map((_, k) => assignCosts(network, k));
  assignRates(network);
  for (const role of PLAIN_ROLES) assignRole(network, role);
  assignStatuses(network);
  assignCoordinates(network);
  dropIdle(network);
  assignReach(network);

  const lacking = ENDS.map((end) => lackingAt(network, end));
  const isNet = usesOf(network, "net-supply").length > 0;
  const hasSupply =
    isNet ||
    usesOf(network, "supply").length > 0 ||
    (usesOf(network, "throughput").length > 0 && lacking[FROM].length === 0);
  const isUnlimited = !hasSupply && context.accepts("unlimited");
  if (isUnlimited) network.stated.push({ role: "supply", value: "unlimited" });
  const has = [hasSupply || isUnlimited, isNet || usesOf(network, "demand").length > 0];
  return { ...network, costClaims, marginRanks, has, lacking: isUnlimited ? [[], lacking[TO]] : lacking };
}

/** How many of its margins and chosen items lie along the side that their role is for, or have its sign. */
function agreement(proposal: Proposal): number {
  const [{ sides }] = proposal.stages;
  return ENDS.flatMap((end) =>
    placeUses(proposal, MARGIN_AT[end], ...(end === FROM ? (["fixed-cost"] as const) : [])).flatMap(
      ({ item, ground }) => [
        item.line.sign && item.line.sign !== "=" ? (item.line.sign === ["<=", ">="][end] ? 2 : -2) : 0,
        item.fits?.[0] === sides[end] && (ground === "choice" || says(item.heading, "supply", "demand", "capacity"))
          ? saysExactly(item.heading, "capacity")
            ? 0.5
            : 1
          : 0,
        choiceOn(proposal.context, item) && figuresAt(proposal, item, end).size === 0 ? -9 : 0,
      ],
    ),
  ).reduce((a, b) => a + b, 0);
}

/** One table as the costs, the way round that its margins show. Where nothing does, its first side sends. */
export function tableProposal(
  context: Context,
  survey: Survey,
  table: RouteTable,
  gathered: Gathered = gather(context, survey, [table]),
): Proposal {
  const [straight, flipped] = [false, true].map((isFlipped) =>
    proposalFor(context, survey, [stageOf(table, isFlipped)], gathered),
  );
  const byClaims = flipped.marginRanks.map((rank, k) => straight.marginRanks[k] - rank);
  const lead = [...byClaims, agreement(flipped) - agreement(straight)].find(Boolean) ?? 0;
  // A list that says From and To is turned round only for margins that are headed as such.
  const isAllowed =
    !table.isDirected ||
    marginsOf(flipped).some(
      ({ item, role, ground }) =>
        role !== "net-supply" && !isUsed(straight, item) && (ground === "choice" || ground === "heading"),
    );
  return lead > 0 && isAllowed ? flipped : straight;
}
