// The checks that whole readings are compared by. Each says for or against, and they are asked in this order.
import { enclose, isSameArea, overlaps, widen, type Area } from "../../cells/area.ts";
import type { Judged } from "../../cells/user-error.ts";
import type { CheckName } from "../../messages/en/reading.ts";
import { says } from "../../roles/heading.ts";
import { costRank, type CostClaim } from "../propose/costs.ts";
import { isSameTable } from "../propose/gather.ts";
import { figuresBy, type RouteTable } from "../propose/item.ts";
import { isHere, isSelfContained, type Use } from "../propose/network.ts";
import { costUse, isChosen, isComplete, isCovered, marginsOf, tablesOf, type Proposal } from "../propose/proposal.ts";
import { share, together } from "../propose/side.ts";

/** Whether it speaks for a reading, given the others that are still in the running. Undefined says nothing. */
type Check = (proposal: Proposal, others: readonly Proposal[]) => boolean | undefined;

const isMeasured = ({ stages }: Proposal): boolean => stages[0].table.isMeasured === true;
export const isAtHome = (proposal: Proposal): boolean =>
  (isMeasured(proposal) ? proposal.uses.map(({ item }) => item) : tablesOf(proposal)).some(
    ({ region }) => region.standing === "home",
  );
export const borrows = (proposal: Proposal): boolean => !marginsOf(proposal).some(({ item }) => isHere(proposal, item));

/** A single row or column is some other table, unless both margins are plainly its own. */
function isThin(proposal: Proposal): boolean {
  const isPlain = ({ item, ground }: Use): boolean =>
    item.shape === "place" &&
    [...figuresBy(item, item.side).values()].some(Boolean) &&
    (item.owner === proposal.stages[0].table || (ground !== "position" && ground !== "unit" && !item.fits));
  const isLine = tablesOf(proposal).every(({ block, sides }) => block && sides.some(({ at }) => at.length === 1));
  return isLine && !isChosen(proposal) && !(isComplete(proposal) && marginsOf(proposal).every(isPlain));
}

/** Whether the user may have meant it at all: it is on the chosen sheet, or takes something from there. */
export function isEligible(proposal: Proposal): boolean {
  const touchesHome = [
    ...proposal.items.filter(({ shape }) => shape === "place" || shape === "route"),
    ...proposal.uses.map(({ item }) => item),
  ].some(({ region }) => region.standing === "home");
  const hasEdge = proposal.stages[0].table.margins.some(({ isAtEdge }) => isAtEdge);
  return (
    isChosen(proposal) ||
    ((isAtHome(proposal) || (isComplete(proposal) && touchesHome)) && (!isThin(proposal) || hasEdge))
  );
}

/** The plan on a complete reading's own sheet says which routes its problem has. */
function strays(proposal: Proposal, others: readonly Proposal[]): boolean {
  const hasPlan = ({ companions }: Proposal, k: number, sheet: string): boolean =>
    companions[k].some(({ table }) => table.plan && table.area.sheet === sheet);
  return others.some((other) => {
    const [own, { sheet }] = [tablesOf(proposal), other.stages[0].table.area];
    const isClosed =
      isCovered(other) &&
      other.stages.every((_, k) => hasPlan(other, k, sheet)) &&
      other.uses.every(({ item }) => item.area.sheet === sheet);
    return (
      isClosed &&
      tablesOf(other).every((table) => own.includes(table)) &&
      own.some((table, k) => table.area.sheet !== sheet && !hasPlan(proposal, k, sheet))
    );
  });
}

/** The reading's table is one of the other's stages, or holds one of its margins or constraints. */
function isPartOf(proposal: Proposal, other: Proposal): boolean {
  const [own, theirs] = [proposal, other].map(tablesOf);
  const isStage = (table: RouteTable): boolean => theirs.some((one) => isSameTable(one, table));
  if (own.some(isStage)) return own.every(isStage) && own.length < theirs.length;
  if (!isComplete(other) || isMeasured(proposal)) return false;
  const items = other.uses
    .filter((use) => use.isAside ?? (use !== costUse(other) && use.role !== "cost" && use.role !== "distance"))
    .map(({ item }) => item);
  // Unknown columns in the other's table of places may pass for costs, with a last row as their margin.
  const isWeak =
    !isComplete(proposal) ||
    (costRank(proposal.costClaims[0]) >= costRank("unknown") &&
      (!isSelfContained(own[0]) || marginsOf(proposal).some(({ ground }) => ground === "position")) &&
      costRank(other.costClaims[0]) < costRank("unknown") &&
      !other.companions.flat().some(({ table }) => isSameTable(table, own[0])));
  return items.some(
    ({ area, strip }) =>
      overlaps(area, costUse(proposal).item.area) ||
      (isWeak && own.some((table) => overlaps(strip && !strip.block ? strip.area : area, table.area))),
  );
}

/** Coordinates only stand in for costs that are missing. */
function replacesCoordinates(proposal: Proposal, measured: Proposal): boolean {
  const [{ table, sides }, claim] = [proposal.stages[0], proposal.costClaims[0]];
  const places = together(measured.stages.flatMap((stage) => stage.sides));
  const isCosted = costRank(claim) < costRank("other heading") && (table.block !== undefined || claim !== "unknown");
  return (
    (isAtHome(proposal) && isComplete(proposal) && !isThin(proposal)) ||
    (isCosted && sides.every((side) => share(side, places)))
  );
}

/** Above 0 if, over the same routes, the rival's figures have the better claim to be the costs. */
function lead(proposal: Proposal, other: Proposal, [table, rival]: RouteTable[], [own, theirs]: CostClaim[]): number {
  const byClaim = Math.sign(costRank(own) - costRank(theirs));
  const claims = [own, theirs];
  if (claims.some((claim) => claim === "chosen" || costRank(claim) > costRank("unknown"))) return byClaim;
  if (table.area.sheet !== rival.area.sheet) {
    // The user has said on which sheet the costs are, and a sheet with its own margins is a problem of its own.
    if (isAtHome(proposal) !== isAtHome(other)) return 0;
    if (borrows(proposal) === borrows(other)) return borrows(proposal) ? byClaim : 0;
    const byMargins = borrows(proposal) ? 1 : -1;
    return byClaim === -byMargins ? 0 : byMargins;
  }
  const [isWhole, isRivalWhole] = [table, rival].map(isSelfContained);
  // Two tables that each carry their margins are two problems, unless one holds distances or the other's total.
  if (isWhole && isRivalWhole)
    return (claims.includes("distance") || claims.includes("total")) && !claims.includes("unknown") ? byClaim : 0;
  const isSideFigure = theirs === "distance" || says(costUse(other).item.heading, "unit-cost");
  return isWhole && own === "unknown" && isSideFigure ? 0 : byClaim || Number(isRivalWhole) - Number(isWhole);
}

function isOutranked(proposal: Proposal, other: Proposal): boolean {
  if (isMeasured(other) && isAtHome(proposal) && !isAtHome(other)) return false;
  if (isMeasured(proposal) || isMeasured(other))
    return isMeasured(proposal) ? replacesCoordinates(other, proposal) : !replacesCoordinates(proposal, other);
  const pairs = proposal.stages.flatMap(({ table }, k) =>
    other.stages.flatMap((stage, j) =>
      proposal.companions[k].some((companion) => isSameTable(companion.table, stage.table))
        ? [{ tables: [table, stage.table], claims: [proposal.costClaims[k] ?? "plan", other.costClaims[j] ?? "plan"] }]
        : [],
    ),
  );
  if (
    isComplete(proposal) &&
    !isComplete(other) &&
    pairs.every(({ claims }) => costRank(claims[0]) <= costRank("unknown"))
  )
    return false;
  const leads = pairs.map(({ tables, claims }) => lead(proposal, other, tables, claims));
  return leads.includes(1) && !leads.includes(-1);
}

function isAround(
  {
    context: {
      input: { focus },
    },
  }: Proposal,
  areas: Area[],
  before: number,
): boolean | undefined {
  return focus && areas.some((area) => overlaps(widen(area, before, 1), focus));
}

const CHECKS: Record<CheckName, Check> = {
  chosen: (proposal) => isChosen(proposal) || undefined,
  "own-plan": (proposal, others) => (strays(proposal, others) ? false : undefined),
  "no-part": (proposal, others) => !others.some((other) => isPartOf(proposal, other) && !isPartOf(other, proposal)),
  "best-costs": (proposal, others) =>
    !others.some((other) => isOutranked(proposal, other) && !isPartOf(other, proposal)),
  table: (proposal) => !isThin(proposal),
  "chosen-sheet": isAtHome,
  "chosen-cell": (proposal) =>
    isAround(
      proposal,
      tablesOf(proposal).map(({ area }) => area),
      1,
    ),
  "around-cell": (proposal) => {
    const areas = proposal.uses
      .map(({ item }) => item.area)
      .filter(({ sheet }) => sheet === proposal.context.input.focus?.sheet);
    return isAround(proposal, areas.length > 0 ? [areas.reduce(enclose)] : [], 2);
  },
  complete: (proposal) => isComplete(proposal) || proposal.isDoubtful === true,
  margin: ({ has, isDoubtful }) => has.includes(true) || isDoubtful === true,
  input: ({ costClaims }) => !costClaims.includes("plan"),
  headings: (proposal, others) =>
    others.some(({ isDoubtful }) => isDoubtful) || proposal.isDoubtful
      ? undefined
      : marginsOf(proposal).some(({ ground }) => ground !== "position"),
  "named-costs": (proposal) =>
    isComplete(proposal) || proposal.isDoubtful ? undefined : proposal.costClaims[0] !== "unknown",
};

export interface Ranking {
  /** Those that no check tells apart. */
  readonly best: readonly Proposal[];
  /** All, the best first, each with what was said until it dropped out. */
  readonly verdicts: ReadonlyMap<Proposal, Judged["verdicts"]>;
}

/** Each check narrows the choice, unless it would leave none. */
export function rank(all: readonly Proposal[]): Ranking {
  const said = new Map(all.map((proposal) => [proposal, [] as Judged["verdicts"][number][]]));
  let left = all;
  const dropped: Proposal[] = [];
  for (const [check, test] of Object.entries(CHECKS) as [CheckName, Check][]) {
    // What is a part of another reading, or outranked by one, is judged against all, eligible or not.
    if (check === "table") {
      dropped.unshift(...left.filter((one) => !isEligible(one)));
      left = left.filter(isEligible);
    }
    const verdicts = left.map((proposal) =>
      test(
        proposal,
        left.filter((other) => other !== proposal),
      ),
    );
    left.forEach((proposal, k) => verdicts[k] === undefined || said.get(proposal)?.push({ check, isFor: verdicts[k] }));
    const scores = verdicts.map((verdict) => (verdict === undefined ? 0 : verdict ? 1 : -1));
    const best = Math.max(...scores);
    dropped.unshift(...left.filter((_, k) => scores[k] < best));
    left = left.filter((_, k) => scores[k] === best);
  }
  const isRepeat = (proposal: Proposal, earlier: Proposal): boolean =>
    tablesOf(proposal).length === tablesOf(earlier).length &&
    (tablesOf(proposal).every((table) => tablesOf(earlier).includes(table)) ||
      earlier.uses.some(({ item }) => item.family && isSameArea(item.area, costUse(proposal).item.area)));
  const best = left.filter((proposal, k) => !left.slice(0, k).some((earlier) => isRepeat(proposal, earlier)));
  return { best, verdicts: new Map([...best, ...dropped].map((proposal) => [proposal, said.get(proposal) ?? []])) };
}
