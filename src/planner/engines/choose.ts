// The one choice of engine: the lightest that is exact.
import { rolesIn, type Problem } from "../../problem/problem.ts";
import { isRole, ROLES, type Role } from "../../roles/roles.ts";
import { MAX_ROUTES } from "../../solver/limits.ts";
import { chainEngine } from "./chain.ts";
import type { Engine, Settings } from "./engine.ts";
import { tableEngine } from "./table.ts";

/** What rules out the start methods. */
export type Constraint = Role | "hubs" | "singleSource" | "firm" | "manyPlaces" | "products" | "periods" | "modes";

/** A route list is spread out into a matrix, which the start methods need, only while that stays this small or full. */
const [SMALL_MATRIX, FULL_ENOUGH] = [4_000_000, 8];

const isSparse = ({ places, sources, onRoutes }: Problem): boolean =>
  sources * (places.length - sources) >
  Math.max(SMALL_MATRIX, Math.min(FULL_ENOUGH * onRoutes.cost.length, MAX_ROUTES));

/** It brings yes-or-no decisions, and so a search with a time limit. */
export const isDecision = (name: Constraint): boolean =>
  name === "singleSource" || (isRole(name) && ROLES[name].needs === "search");

export function constraintsOf(problem: Problem, settings: Settings): Constraint[] {
  const others = {
    hubs: problem.hasHubs,
    singleSource: settings.singleSource,
    firm: problem.firm,
    products: problem.products,
    periods: problem.periods,
    modes: problem.modes,
    manyPlaces: !problem.hasHubs && isSparse(problem),
  };
  return [
    ...rolesIn(problem).filter((role) => ROLES[role].needs),
    ...(Object.keys(others) as (keyof typeof others)[]).filter((name) => others[name]),
  ];
}

/** The table simplex takes it. */
export const isTable = (problem: Problem, settings: Settings): boolean =>
  constraintsOf(problem, settings).every((name) => name === "limit");

export function engineFor(
  problem: Problem,
  settings: Settings,
): Engine & { readonly constraints: readonly Constraint[] } {
  const constraints = constraintsOf(problem, settings);
  if (isTable(problem, settings)) {
    const engine = tableEngine(problem, settings.maximize ?? false);
    return { ...engine, constraints, table: constraints.length === 0 ? engine.table : undefined };
  }
  return { ...chainEngine(problem, settings, !constraints.some(isDecision)), constraints };
}
