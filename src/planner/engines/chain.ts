// Any problem, on the solver's entry for whole chains. That loads when one is first solved.
import type { Problem } from "../../problem/problem.ts";
import type { Checked } from "../../solver/chain/checked.ts";
import { PLACE_FIGURES, ROUTE_FIGURES } from "../../solver/chain/types.ts";
import { DEFAULT_TIME_LIMIT } from "../../solver/limits.ts";
import { tableEnds } from "../../solver/table-places.ts";
import type { Engine, Settings } from "./engine.ts";

const only = (names: readonly string[], figures: object): object =>
  Object.fromEntries(Object.entries(figures).filter(([name]) => names.includes(name)));

export async function checkedChain(problem: Problem, { maximize = false, singleSource }: Settings): Promise<Checked> {
  const { places, sources, products, periods, atPlaces, onRoutes, keyed, settings, firm } = problem;
  const chain = {
    places: places.length,
    products: products?.length,
    periods: periods?.length,
    ...(problem.ends ?? tableEnds(sources, places.length - sources)),
    atPlaces: only(PLACE_FIGURES, { ...atPlaces, ...keyed?.atPlaces }),
    onRoutes: only(ROUTE_FIGURES, { ...onRoutes, ...keyed?.onRoutes }),
    sites: settings?.sites,
    maxSites: settings?.["max-sites"],
    singleSource,
    firm,
  };
  return (await import("../../solver/chain/solve.ts")).checkChain(chain, maximize);
}

export function chainEngine(problem: Problem, settings: Settings, isLinear: boolean): Engine {
  const { timeLimit = DEFAULT_TIME_LIMIT } = settings;
  const prices: Engine["prices"] = async () =>
    (await import("../../solver/chain/prices.ts")).chainPrices(
      await checkedChain(problem, settings),
      Date.now() + 1000 * timeLimit,
    );
  return {
    solve: async (_, onPlan) =>
      (await import("./last-search.ts")).solveAndKeep(problem, settings, await checkedChain(problem, settings), onPlan),
    prices: isLinear ? prices : undefined,
    placesOf: (culprit) => culprit,
  };
}
