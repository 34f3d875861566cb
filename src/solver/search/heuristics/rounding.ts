// Plans at once for any rules on routes: closes what breaks one, spreads what is paid once over the flows, and solves
// again.
import { loadOn, slackFor, type Bundle, type Flows } from "../../chain/expansion.ts";
import type { Decisions, Lane } from "../../chain/decisions.ts";
import type { Progress } from "../progress.ts";
import { Spread } from "../spread.ts";
import { closed, solveWithin, type Fixed } from "../within.ts";

const MOST_PLANS = 8;
/** Of the routes that break a rule, these shares are tried in turn. */
const SHARES = [0.5, 0.1, 0];
/** A route is raised to its minimum if it carries more than this share of it. */
const KEPT_FROM = [0.5, 0];

/** Ways to rule out some of what breaks a rule, the boldest first. */
function* mends({ lanes, choices }: Decisions, { on }: Flows): Generator<Bundle[]> {
  const load = (arcs: readonly number[]): number => loadOn(arcs, on);
  const lacks = ({ arcs, least }: Lane): boolean => load(arcs) < least - slackFor(least);
  const byLoad = choices.map((sources) => sources.toSorted((a, b) => load(b) - load(a)));
  const split = byLoad.filter(([, second]) => load(second) > 0).sort((a, b) => load(b[0]) - load(a[0]));
  const thin = lanes
    .filter((lane) => lacks(lane) && load(lane.arcs) > 0)
    .sort((a, b) => load(a.arcs) / a.least - load(b.arcs) / b.least);
  const closing = (some: typeof byLoad, own: typeof lanes): Bundle[] => [
    closed([...some.flatMap((sources) => sources.slice(1)), ...own.map(({ arcs }) => arcs)].flat()),
  ];
  if (split.length + thin.length === 0) return;
  yield closing(
    byLoad.filter(([first]) => load(first) > 0),
    lanes.filter(lacks),
  );
  // With every route either closed or held to its minimum, no other one can turn thin.
  for (const part of split.length === 0 ? KEPT_FROM : [])
    yield lanes
      .filter(({ least }) => least > 0)
      .map(({ arcs, least }) => (load(arcs) > part * least ? { arcs, least, most: Infinity } : closed(arcs)));
  const share = <Item>(items: Item[], part: number): Item[] =>
    items.slice(0, Math.max(1, Math.ceil(part * items.length)));
  for (const part of SHARES) yield closing(share(split, part), share(thin, part));
  yield [
    ...share(split, 0).map(([first]) => closed(first)),
    ...share(thin, 0).map(({ arcs, least }) => ({ arcs, least, most: Infinity })),
  ];
}

/**
 * Goes on from `start`, the optimum of the spread costs within `given`. It looks for a first plan until `deadline`, and
 * for better ones `until` then.
 */
export async function round(
  progress: Progress,
  given: Fixed,
  start: Flows,
  until: number,
  deadline: number,
): Promise<void> {
  const { task } = progress;
  const spread = new Spread(task);
  let bundles = given.bundles ?? [];
  for (let plans = 0, flows: Flows | undefined = start; flows && plans < MOST_PLANS;) {
    const last: Flows = flows;
    const isSound = progress.offer(last, given.open) < Infinity;
    if (isSound) plans++;
    spread.follow(last.on);
    flows = undefined;
    for (const more of isSound ? [[]] : mends(task.decisions, last)) {
      if (progress.isOver(plans > 0 ? until : deadline)) return;
      flows = await solveWithin(task, { ...given, bundles: [...bundles, ...more], costs: spread.costs() }, deadline);
      if (flows) bundles = [...bundles, ...more];
      if (flows) break;
    }
    if (isSound && flows?.on.every((flow, arc) => flow === last.on[arc])) return;
  }
}
