// A problem as a set of facts, such as "cost | Ulm | Gent", in which no order of rows, columns or sheets shows.
import { endsOf } from "../../src/problem/problem.ts";
import { STATUS } from "../../src/solver/chain/types.ts";

/** A role, and then the place or the route's ends, the product and the period, as far as it has them. */
export const factOf = (...parts) => parts.filter((part) => part !== undefined).join(" | ");
export const partsOf = (fact) => fact.split(" | ");

/** The figure that says no more than a blank does. */
const NEUTRAL = { cost: Infinity, throughput: Infinity, status: STATUS.free };

/** Without blanks, and without what a status closes, since a problem may or may not keep those. */
export function inForce(facts) {
  const isClosed = (...where) => facts[factOf("status", ...where)] === STATUS.closed;
  function counts([fact, figure]) {
    const [role, first, second] = partsOf(fact);
    if (figure === null || Number.isNaN(figure) || figure === (NEUTRAL[role] ?? 0)) return false;
    if (isClosed(first) || (second !== undefined && (isClosed(second) || isClosed(first, second)))) return false;
    // To be open only means that the fixed cost is paid.
    return role !== "status" || facts[factOf("fixed-cost", first)] > 0;
  }
  return Object.fromEntries(Object.entries(facts).filter(counts));
}

/** `aliases` gives the true name of a place that the workbook also calls otherwise. */
export function factsOf(problem, aliases = {}) {
  const { products, periods, keyed, settings } = problem;
  const places = problem.places.map((name) => aliases[name] ?? name);
  const keysOf = {
    atPlaces: (place) => [places[place]],
    onRoutes: (route) => [...endsOf(problem, route).map((place) => places[place]), problem.modes?.[route]],
  };
  const facts = { ...settings, ...(periods && { periods: periods.join(", ") }) };
  for (const where of ["atPlaces", "onRoutes"]) {
    const plain = Object.entries(problem[where]).map(([role, values]) => [role, [{ values }]]);
    for (const [role, layers] of Object.entries({ ...Object.fromEntries(plain), ...keyed?.[where] })) {
      for (const { product, period, at, values } of layers) {
        Array.from(values).forEach((figure, k) => {
          const fact = factOf(role, ...keysOf[where](at?.[k] ?? k), products?.[product], periods?.[period]);
          // Two places of one name must not pass for one.
          const isTaken = fact in inForce({ [fact]: facts[fact] ?? null });
          facts[isTaken ? factOf(fact, "again") : fact] = figure;
        });
      }
    }
  }
  return inForce(facts);
}

/** In words. None if the two are the same. */
export const differences = (found, wanted) =>
  Object.keys({ ...wanted, ...found })
    .filter((fact) => found[fact] !== wanted[fact])
    .map((fact) => `${fact} is ${found[fact] ?? "missing"}, and should be ${wanted[fact] ?? "missing"}`);
