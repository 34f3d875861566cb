import { DEFAULT_TIME_LIMIT } from "../limits.ts";
import { ProblemError } from "../problem-error.ts";
import { NO_PLACES } from "./cause.ts";
import { checkChain, type Checked } from "./checked.ts";
import { decisionsOf, hasDecisions, NO_DECISIONS, type Decisions } from "./decisions.ts";
import { isDesign, solveAsDesign } from "./design.ts";
import { expand, groupsOf, type Group } from "./expand.ts";
import { solveLinear } from "./linear.ts";
import { pieceOf, planOf, type Piece } from "./plan.ts";
import { noPlan, searchPlans, type Searched } from "./search.ts";
import type { Cause, Chain, ChainOptions, ChainPlan } from "./types.ts";

export { checkChain };

/** With several groups, each first gets its part of this share of the time, so that a whole plan exists early. */
const FIRST_SHARE = 0.1;

/** A count that the sites themselves rule out: `amount` must be open, and only `reachable` may. */
function countCause({ sites, counts }: Decisions): Cause | undefined {
  for (const { sites: own, least, most } of counts) {
    const forced = own.filter((site) => sites[site].isForced).map((site) => sites[site].place);
    const [amount, reachable] = [Math.max(least, forced.length), Math.min(most, own.length)];
    if (amount > reachable)
      return {
        ...NO_PLACES,
        cause: "count",
        places: forced.length > most ? forced : [],
        amount,
        reachable,
        shortfall: amount - reachable,
      };
  }
  return undefined;
}

async function solveGroup(
  chain: Checked,
  group: Group,
  deadline: number,
  onPiece?: (piece: Piece) => void,
): Promise<Piece> {
  const expansion = expand(chain, group);
  if (!hasDecisions(chain))
    return pieceOf(chain, expansion, NO_DECISIONS, { ...(await solveLinear(expansion, deadline)), open: [] });
  const decisions = decisionsOf(chain, expansion, group);
  const piece = (found: Searched): Piece => pieceOf(chain, expansion, decisions, found);
  const onPlan = onPiece && ((found: Searched): void => onPiece(piece(found)));
  const cause = countCause(decisions);
  if (cause) return piece(noPlan(expansion, decisions, cause));
  if (isDesign(chain, expansion, decisions))
    return piece(await solveAsDesign(chain, expansion, decisions, deadline, onPlan));
  return piece(await searchPlans(expansion, decisions, deadline, onPlan));
}

export async function solveChecked(
  chain: Checked,
  { timeLimit = DEFAULT_TIME_LIMIT, onPlan }: ChainOptions,
): Promise<ChainPlan> {
  if (!(timeLimit > 0))
    throw new ProblemError("negative", { field: "timeLimit" }, "must be a number of seconds above 0");
  const [groups, deadline] = [groupsOf(chain), Date.now() + 1000 * timeLimit];
  const pieces = groups.map((): Piece | undefined => undefined);
  /** A second search does not go on from the first, and may be behind it for a while. */
  function keep(k: number, piece: Piece): void {
    const [before, now] = [pieces[k], piece].map((one) => (one ? chain.sign * planOf(chain, [one]).total : Infinity));
    if (now > before && piece.gap !== undefined) return;
    pieces[k] = piece;
    const all = pieces.flatMap((one) => one ?? []);
    if (all.length === groups.length && all.some(({ gap }) => gap !== undefined) && !all.some((one) => one.bottleneck))
      onPlan?.(planOf(chain, all));
  }
  const isSearch = hasDecisions(chain);
  for (const share of isSearch && groups.length > 1 ? [FIRST_SHARE, 1] : [1]) {
    const open = [...groups.keys()].filter((k) => !pieces[k] || pieces[k].gap !== undefined);
    for (const [done, k] of open.entries()) {
      const until = isSearch ? Date.now() + (share * (deadline - Date.now())) / (open.length - done) : deadline;
      try {
        const piece = await solveGroup(chain, groups[k], until, onPlan && ((one) => keep(k, one)));
        if (isSearch) keep(k, piece);
        else pieces[k] = piece;
      } catch (error) {
        if (!(error instanceof ProblemError && error.fault === "time-out" && (share < 1 || pieces[k]))) throw error;
      }
    }
  }
  return planOf(
    chain,
    pieces.flatMap((piece) => piece ?? []),
  );
}

/**
 * Finds the optimum of a network with any of the rules, several products and several periods. What shares nothing is
 * solved apart, and HiGHS is loaded only for what is no network. If time runs out first, the plan is the best one
 * found, with the status `feasible`.
 *
 * @throws ProblemError if the input is malformed or too large, or no plan is found in time.
 */
export async function solveChain(chain: Chain, options: ChainOptions = {}): Promise<ChainPlan> {
  return solveChecked(checkChain(chain, options.maximize ?? false), options);
}
