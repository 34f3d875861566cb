// Sites among hubs: close those that do not pay, then try each closed one, alone and in place of another.
import type { Graph } from "../../network/graph.ts";
import { sum } from "../../quantities.ts";
import type { Design } from "../design.ts";
import { spreadCharges } from "../linear.ts";
import { countOf, openSites, routesFrom, shipOn, type Shipped } from "../plans.ts";
import type { Progress } from "../progress.ts";

const MOST_ROUNDS = 4;

interface Trial {
  readonly shipped: Shipped;
  /** By place: what it sends on, or uses of its own supply. */
  readonly use: Float64Array;
  readonly cost: number;
  /** How many more sites it uses than the count allows. */
  readonly surplus: number;
}

function trialOf(design: Design, graph: Graph, isOpen: (place: number) => boolean): Trial | undefined {
  const { isSite, isForced, isShort, fixedCosts, charges, most } = design;
  const mayShip = (place: number): boolean => !isSite[place] || isForced[place] > 0 || isOpen(place);
  const shipped = shipOn({ graph, isShort }, routesFrom(graph, mayShip), mayShip);
  if (!shipped) return undefined;
  const [sent, lacking] = [new Float64Array(isSite.length), graph.demand.slice()];
  let cost = 0;
  shipped.routes.forEach((route, k) => {
    sent[graph.from[route]] += shipped.units[k];
    lacking[graph.to[route]] -= shipped.units[k];
    cost += (design.graph.costs[route] * shipped.units[k]) / graph.unit.scale + charges[route];
  });
  const use = sent.map((units, place) => units + Math.max(0, Math.min(lacking[place], graph.supply[place])));
  const open = openSites(design, (place) => use[place] > 0);
  cost += sum(open.map((place) => fixedCosts[place]));
  return { shipped, use, cost, surplus: Math.max(0, countOf(design, open) - most) };
}

export function toggleSites(progress: Progress, deadline: number): void {
  const { design } = progress;
  const graph = spreadCharges(design);
  const first = trialOf(design, graph, () => true);
  if (!first) return;
  let best = first;
  const attempt = (isOpen: (place: number) => boolean): Trial | undefined => {
    const trial = progress.isOver(progress.best ? deadline : undefined) ? undefined : trialOf(design, graph, isOpen);
    if (trial && (trial.surplus - best.surplus || trial.cost - best.cost) < 0) {
      best = trial;
      if (trial.surplus === 0) progress.offer(trial.shipped);
    }
    return trial;
  };
  const sites = [...design.isSite.keys()].filter((place) => design.isSite[place] && !design.isForced[place]);
  const worth = (place: number): number => best.use[place] / (design.fixedCosts[place] || Number.EPSILON);

  for (let round = 0, before; round < MOST_ROUNDS && before !== best; round++) {
    before = best;
    for (const untried = [...sites]; untried.length > 0;) {
      const site = untried.sort((a, b) => worth(b) - worth(a)).pop() ?? 0;
      if (best.use[site] > 0)
        attempt((place) => place !== site && (best.use[place] > 0 || (round === 0 && untried.includes(place))));
    }
    for (const site of sites) {
      const { use } = best;
      const wider = use[site] > 0 ? undefined : attempt((place) => place === site || use[place] > 0);
      if (!wider?.use[site]) continue;
      const kept = (place: number): number => (use[place] > 0 ? wider.use[place] / use[place] : Infinity);
      const rival = sites.reduce((least, place) => (kept(place) < kept(least) ? place : least));
      attempt((place) => place !== rival && wider.use[place] > 0);
    }
  }
}
