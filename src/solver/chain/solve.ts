import { DEFAULT_TIME_LIMIT } from "../limits.ts";
import { ProblemError } from "../problem-error.ts";
import { decide, type Searched } from "../search/decide.ts";
import { BETWEEN_REPORTS } from "../search/progress.ts";
import type { Near } from "../search/search.ts";
import { orNothing } from "../search/within.ts";
import { checkChain, type Checked } from "./checked.ts";
import { decisionsOf, hasDecisions, NO_DECISIONS } from "./decisions.ts";
import { expand, groupsOf, type Group } from "./expand.ts";
import { solveLinear } from "./linear.ts";
import { pieceOf, planOf, type Piece } from "./plan.ts";
import type { Chain, ChainOptions, ChainPlan } from "./types.ts";

export { checkChain };

/** With several groups, each first gets its part of this share of the time, so that a whole plan exists early. */
const FIRST_SHARE = 0.1;

async function solveGroup(
  chain: Checked,
  group: Group,
  deadline: number,
  onPiece?: (piece: Piece) => void,
  near?: Near,
): Promise<Piece> {
  const expansion = expand(chain, group);
  if (!hasDecisions(chain))
    return pieceOf(chain, expansion, NO_DECISIONS, { ...(await solveLinear(expansion, deadline)), open: [] });
  const decisions = decisionsOf(chain, expansion, group);
  const piece = (found: Searched): Piece => pieceOf(chain, expansion, decisions, found);
  const onPlan = onPiece && ((found: Searched): void => onPiece(piece(found)));
  return piece(await decide(expansion, decisions, deadline, onPlan, near));
}

export async function solveChecked(
  chain: Checked,
  { timeLimit = DEFAULT_TIME_LIMIT, onPlan, near }: ChainOptions,
): Promise<ChainPlan> {
  if (!(timeLimit > 0))
    throw new ProblemError("negative", { field: "timeLimit" }, "must be a number of seconds above 0");
  const [groups, deadline] = [groupsOf(chain), Date.now() + 1000 * timeLimit];
  const pieces = groups.map((): Piece | undefined => undefined);
  let nextReport = 0;
  /** A second search may be behind the first for a while. */
  function keep(k: number, piece: Piece, isLast = false): void {
    if (piece.gap !== undefined && piece.cost > (pieces[k]?.cost ?? Infinity)) return;
    pieces[k] = piece;
    // Joining the pieces takes as long as all of them are large, so that is not done for each of many.
    if (!onPlan || !pieces.at(-1) || (groups.length === 1 ? isLast : Date.now() < nextReport)) return;
    const all = pieces.flatMap((one) => one ?? []);
    if (all.length === groups.length && all.some(({ gap }) => gap !== undefined) && !all.some((one) => one.bottleneck))
      onPlan(planOf(chain, all));
    nextReport = Date.now() + BETWEEN_REPORTS;
  }
  const isSearch = hasDecisions(chain);
  for (const share of isSearch && groups.length > 1 ? [FIRST_SHARE, 1] : [1]) {
    const open = [...groups.keys()].filter((k) => !pieces[k] || pieces[k].gap !== undefined);
    for (const [done, k] of open.entries()) {
      const until = isSearch ? Date.now() + (share * (deadline - Date.now())) / (open.length - done) : deadline;
      try {
        const [sites, prices] = pieces[k]
          ? [pieces[k].sites, pieces[k].prices]
          : [near?.sites, near?.searchPrices?.[k]];
        const piece = await solveGroup(
          chain,
          groups[k],
          until,
          onPlan && ((one) => keep(k, one)),
          sites && prices && { sites, prices },
        );
        if (isSearch) keep(k, piece, true);
        else pieces[k] = piece;
      } catch (error) {
        if (share === 1 && !pieces[k]) throw error;
        orNothing(error);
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
