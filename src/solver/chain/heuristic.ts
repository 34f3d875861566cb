// Good plans at once: solves as a linear problem with what is paid once spread over the flows, and closes what breaks a rule.
import { sum } from "../quantities.ts";
import { breaksMinimums } from "./apart.ts";
import { brokenRules, isUsed, trucksFor, withOpenSites, type Decided, type Decisions } from "./decisions.ts";
import { bounded, loadOn, slackFor, type Bundle, type Expansion, type Flows } from "./expansion.ts";
import { solveLinear } from "./linear.ts";
import { largestFlows } from "./program.ts";

const MOST_ROUNDS = 30;
/** Of the routes that carry too little, this share is mended in one round. */
const MENDED = 0.34;

/** The optimum within further bounds and without some sites' supply, if it lacks no more than `short`. */
export async function solveWithin(
  expansion: Expansion,
  { sites }: Decisions,
  { bundles, open }: { bundles: readonly Bundle[]; open: readonly boolean[] },
  short: number,
  deadline: number,
): Promise<Flows | undefined> {
  const idle = sites.flatMap((site, k) => (open[k] ? [] : site.nodes));
  const supply = [...expansion.nodes.supply];
  for (const node of idle) supply[node] = 0;
  const own = bounded({ ...expansion, nodes: { ...expansion.nodes, supply } }, bundles);
  const { minimum, limit } = own.arcs;
  if (
    minimum.some((least, arc) => least > limit[arc]) ||
    own.bundles.some(({ arcs, least, most }) => least > Math.min(most, loadOn(arcs, limit)))
  )
    return undefined;
  const found = await solveLinear(own, deadline);
  if (breaksMinimums(found.cause) || sum(found.short) > short + slackFor(short)) return undefined;
  for (const node of idle) found.leftOver[node] = expansion.nodes.supply[node];
  return found;
}

/** Each decision's cost, spread over what it carries in `on`, or over the most that it could. */
function spread(
  expansion: Expansion,
  { lanes, sites }: Decisions,
  largest: Float64Array,
  rates: Float64Array,
  on?: Float64Array,
): Float64Array {
  const { nodes, arcs } = expansion;
  const cost = arcs.cost.slice();
  lanes.forEach(({ arcs: own, charge, trucks }, k) => {
    const load = loadOn(own, on ?? largest);
    if (load > 0)
      rates[k] =
        (charge + (trucks ? trucks.cost * (on ? trucksFor(load, trucks.size) : Math.max(1, load / trucks.size)) : 0)) /
        load;
    for (const arc of own) cost[arc] += rates[k];
  });
  sites.forEach((site, k) => {
    const load = on
      ? loadOn(site.arcs, on)
      : Math.min(loadOn(site.arcs, largest), loadOn(site.nodes, nodes.supply) || Infinity);
    if (load > 0 && !site.isForced) rates[lanes.length + k] = site.cost / load;
    for (const arc of site.arcs) cost[arc] += rates[lanes.length + k];
  });
  // Costs with few digits keep the simplex on whole numbers.
  const scale = 10 ** (6 - Math.ceil(Math.log10(cost.reduce((most, one) => Math.max(most, Math.abs(one)), 1e-6))));
  return cost.map((one) => Math.ceil(one * scale) / scale);
}

/** Bounds that rule out some of what breaks a rule. A site that they close is closed in `open` too. */
function mend(
  expansion: Expansion,
  { lanes, sites, counts, choices }: Decisions,
  flows: Flows,
  open: boolean[],
): Bundle[] {
  const load = (arcs: readonly number[]): number => loadOn(arcs, flows.on);
  const closed = (arcs: readonly number[]): Bundle => ({ arcs, least: 0, most: 0 });
  const isWorking = (site: number): boolean => sites[site].isForced || isUsed(sites[site], expansion, flows);
  const spare = counts.flatMap(({ sites: own, most }) =>
    own.filter(isWorking).length > most ? own.filter(isWorking) : [],
  );
  const weak = [...sites.keys()].filter(
    (k) => isWorking(k) && sites[k].duties.some(({ arcs, least }) => load(arcs) < least - slackFor(least)),
  );
  const [site] = (spare.length > 0 ? spare.filter((k) => !sites[k].isForced) : weak).sort(
    (a, b) => load(sites[a].arcs) - load(sites[b].arcs),
  );
  if (site !== undefined) {
    const { duties, arcs, isForced } = sites[site];
    open[site] = spare.length === 0 && (isForced || 2 * load(arcs) > sum(duties.map(({ least }) => least)));
    return open[site] ? [...duties] : [closed(arcs)];
  }
  const split = choices.filter((sources) => sources.filter((arcs) => load(arcs) > 0).length > 1);
  const thin = lanes.filter(({ arcs, least }) => load(arcs) > 0 && load(arcs) < least - slackFor(least));
  const some = <Item>(items: Item[]): Item[] => items.slice(0, Math.ceil(MENDED * items.length));
  return [
    ...some(split).flatMap((sources) =>
      sources
        .toSorted((a, b) => load(b) - load(a))
        .slice(1)
        .map(closed),
    ),
    ...some(thin.sort((a, b) => load(a.arcs) / a.least - load(b.arcs) / b.least)).map(({ arcs }) => closed(arcs)),
  ];
}

/** Offers each plan that it comes across, until the rounds or the time are used up. */
export async function quickPlans(
  expansion: Expansion,
  decisions: Decisions,
  short: number,
  { until, deadline }: { until: number; deadline: number },
  offer: (plan: Decided) => void,
): Promise<void> {
  const [largest, rates] = [largestFlows(expansion), new Float64Array(decisions.lanes.length + decisions.sites.length)];
  const fixed = { bundles: [] as Bundle[], open: decisions.sites.map(() => true) };
  let flows: Flows | undefined;
  for (
    let round = 0, isFound = false;
    Date.now() < (isFound ? until : deadline) && (!isFound || round < MOST_ROUNDS);
    round++
  ) {
    const cost = spread(expansion, decisions, largest, rates, flows?.on);
    const next = await solveWithin(
      { ...expansion, arcs: { ...expansion.arcs, cost } },
      decisions,
      fixed,
      short,
      deadline,
    );
    if (!next || (isFound && next.on.every((flow, arc) => flow === flows?.on[arc]))) return;
    flows = next;
    const plan = withOpenSites(expansion, decisions, flows);
    if (brokenRules(decisions, plan, plan.open).length === 0) {
      offer(plan);
      isFound = true;
      continue;
    }
    const more = mend(expansion, decisions, flows, fixed.open);
    if (more.length === 0) return;
    fixed.bundles = [...fixed.bundles, ...more];
  }
}
