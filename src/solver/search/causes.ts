// Why no plan keeps the rules, where the routes alone would allow one.
import { NO_PLACES } from "../chain/cause.ts";
import type { Decisions } from "../chain/decisions.ts";
import { ARC, NOWHERE, slackFor, type Expansion } from "../chain/expansion.ts";
import type { Cause, Rule } from "../chain/types.ts";
import { sum, tidySum } from "../quantities.ts";
import { toTask, type Task } from "./task.ts";

/** A count that the sites themselves rule out: `amount` must be open, and only `reachable` may. */
export function countCause({ sites, counts }: Decisions): Cause | undefined {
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

export function rulesOf({ lanes, sites, counts, choices }: Decisions): Rule[] {
  const applies: Record<Rule, boolean> = {
    sites: counts.length > 0,
    "min-if-open": sites.some(({ duties }) => duties.length > 0),
    "min-if-used": lanes.some(({ least }) => least > 0),
    "single-source": choices.length > 0,
  };
  return (Object.keys(applies) as Rule[]).filter((rule) => applies[rule]);
}

/** One product in one period goes straight from sources to destinations. */
export function isTwoSided({ parts, arcs, nodes }: Expansion): boolean {
  if (parts.length > 1 || !parts[0].isSimple || arcs.kind.some((kind) => kind !== ARC.route)) return false;
  const sends = Uint8Array.from(nodes.supply, (units) => Number(units > 0));
  for (const node of arcs.from) sends[node] = 1;
  return !arcs.to.some((node) => sends[node]) && !nodes.demand.some((units, node) => units > 0 && sends[node]);
}

/** The destination that lacks most when its best single source serves it, if one does although none need be short. */
export function tooLargeForOne({ expansion, decisions, flowing, short }: Task): Cause | undefined {
  if (decisions.choices.length === 0 || short > 0 || !isTwoSided(expansion)) return undefined;
  const { nodes, arcs } = expansion;
  let worst: Cause | undefined;
  for (const sources of decisions.choices) {
    const [place, carried] = [
      arcs.to[sources[0][0]],
      sources.map((own) => Math.min(nodes.supply[arcs.from[own[0]]], tidySum(own.map((arc) => flowing.most[arc])))),
    ];
    const [amount, reachable] = [nodes.demand[place], carried.reduce((a, b) => Math.max(a, b))];
    if (amount - reachable <= Math.max(slackFor(amount), worst?.shortfall ?? 0)) continue;
    const partners = [arcs.from[sources[carried.indexOf(reachable)][0]]];
    worst = {
      ...NO_PLACES,
      cause: "single-source",
      places: [place],
      partners,
      amount,
      reachable,
      shortfall: tidySum([amount, -reachable]),
    };
  }
  return worst;
}

/** The task of lacking as little as possible, under all rules but one. */
export function leastShort({ expansion, decisions }: Task, without?: Rule): Task {
  const { lanes, sites, counts, choices } = decisions;
  const free: Decisions = {
    ...decisions,
    lanes: lanes.flatMap(({ arcs, least }) =>
      least > 0 && without !== "min-if-used" ? { arcs, least, charge: 0 } : [],
    ),
    sites: sites.map((site) => ({ ...site, cost: 0, duties: without === "min-if-open" ? [] : site.duties })),
    counts: without === "sites" ? [] : counts,
    choices: without === "single-source" ? [] : choices,
  };
  const arcs = { ...expansion.arcs, cost: new Float64Array(expansion.arcs.count) };
  return toTask({ ...expansion, arcs }, free, sum(expansion.nodes.demand), 1);
}

/** What is supplied of the firm demand if `allowed` of it is short, and if `lacking` is. */
export function shortage(
  { nodes, arcs }: Expansion,
  allowed: number,
  lacking: number,
): Pick<Cause, "amount" | "reachable" | "shortfall"> {
  const firm = [
    ...nodes.demand.filter((_, node) => nodes.place[node] !== NOWHERE),
    ...arcs.limit.filter((_, arc) => arcs.kind[arc] === ARC.unmet).map((units) => -units),
  ];
  return {
    amount: tidySum([...firm, -allowed]),
    reachable: tidySum([...firm, -lacking]),
    shortfall: tidySum([lacking, -allowed]),
  };
}
