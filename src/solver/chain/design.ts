// One product in one period with sites, route charges or single sourcing has a search of its own, which is far quicker.
import { designNetwork } from "../design/solve.ts";
import type { Routed } from "../network/solve.ts";
import { sum, tidySum } from "../quantities.ts";
import type { DesignPlan } from "../types.ts";
import { inPlaces, networkOf, noFlows, takePlan } from "./apart.ts";
import type { Checked } from "./checked.ts";
import { brokenRules, withOpenSites, type Decisions } from "./decisions.ts";
import { ARC, type Expansion } from "./expansion.ts";
import { noPlan, type Searched } from "./search.ts";

export function isDesign(
  chain: Checked,
  { parts, bundles, arcs, nodes }: Expansion,
  { lanes, sites, choices }: Decisions,
): boolean {
  const { sending, receiving, supplied } = chain.is;
  const isTwoSided = (): boolean =>
    arcs.kind.every((kind) => kind === ARC.route) &&
    choices.every((sources) => sources.every(({ length }) => length === 1)) &&
    nodes.place.every(
      (place, node) => !(sending[place] || supplied[place]) || !(receiving[place] || nodes.demand[node] > 0),
    );
  const needy = new Set(nodes.place.filter((_, node) => nodes.demand[node] > 0));
  // A site's first node must be the only way for its supply to be used.
  const isPlain = ({ duties, place, arcs: own, nodes: supplies }: Decisions["sites"][number]): boolean =>
    duties.length === 0 &&
    !(needy.has(place) && (supplies.length === 0 || chain.atPlaces.penalty.exists) && own.length > 0);
  return (
    parts.length === 1 &&
    parts[0].isSimple &&
    bundles.length === 0 &&
    nodes.opening.size === 0 &&
    lanes.every(({ least, trucks }) => least === 0 && !trucks) &&
    sites.every(isPlain) &&
    (!chain.singleSource || isTwoSided())
  );
}

/** In such an expansion, each place's first node has the place's own index. */
export async function solveAsDesign(
  { singleSource }: Checked,
  expansion: Expansion,
  decisions: Decisions,
  deadline: number,
  onPlan?: (plan: Searched) => void,
): Promise<Searched> {
  const {
    parts: [part],
    arcs,
    nodes,
  } = expansion;
  const {
    lanes,
    sites,
    counts: [count],
  } = decisions;
  const [fixedCosts, routeCharges] = [
    new Float64Array(nodes.place.length),
    new Float64Array(lanes.length > 0 ? arcs.count : 0),
  ];
  for (const { place, cost } of sites) fixedCosts[place] = cost;
  for (const lane of lanes) routeCharges[lane.arcs[0]] = lane.charge;
  const placesOf = (key: "isCounted" | "isForced"): number[] =>
    sites.filter((site) => site[key]).map(({ place }) => place);
  const rules = {
    counted: placesOf("isCounted"),
    forced: placesOf("isForced"),
    least: count?.least ?? 0,
    most: count?.most ?? Infinity,
  };

  function searchedOf(found: Routed<DesignPlan> & { open: readonly number[] }): Searched {
    const flows = noFlows(expansion);
    const { cause, loop } = takePlan(expansion, part, found, flows);
    const plan = withOpenSites(expansion, decisions, flows, (site) => found.open.includes(sites[site].place));
    if (cause && (found.routes.length === 0 || brokenRules(decisions, plan, plan.open).length > 0)) {
      // Demand with a penalty counts as supplied there.
      const excused = cause.cause === "sites" ? sum(arcs.limit.filter((_, arc) => arcs.kind[arc] === ARC.unmet)) : 0;
      return noPlan(expansion, decisions, {
        ...cause,
        amount: tidySum([cause.amount, -excused]),
        reachable: tidySum([cause.reachable, -excused]),
      });
    }
    return { ...plan, cause, loop, bound: found.plan.status === "feasible" ? found.plan.bound : undefined };
  }
  const network = {
    ...networkOf(expansion, part),
    fixedCosts,
    routeCharges: lanes.length > 0 ? routeCharges : undefined,
    singleSource,
  };
  try {
    const timeLimit = Math.max(0.001, (deadline - Date.now()) / 1000);
    const hasRules = count !== undefined || rules.forced.length > 0;
    return searchedOf(
      await designNetwork(
        network,
        { timeLimit },
        { sites: hasRules ? rules : undefined, onPlan: onPlan && ((found) => onPlan(searchedOf(found))) },
      ),
    );
  } catch (error) {
    throw inPlaces(error, expansion, part);
  }
}
