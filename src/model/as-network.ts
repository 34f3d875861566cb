// Recognises a program that is a transport table or a network, so that it can be solved and explained as one.
import { a1 } from "../cells/area.ts";
import type { Problem } from "../problem/problem.ts";
import { headingOf, says } from "../roles/heading.ts";
import { sum } from "../solver/quantities.ts";
import type { Labels } from "./labels.ts";
import type { Program, Row } from "./stored.ts";

export interface Network {
  readonly problem: Problem;
  /** For each place, its constraint. Route k is variable k. */
  readonly rows: readonly Row[];
}

/** A row as a place: what leaves it, less what arrives, is at most, exactly or at least `net`. */
interface Balance {
  readonly net: number;
  readonly bound: "most" | "exactly" | "least";
}

interface Graph {
  readonly rows: readonly Row[];
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly balances: readonly Balance[];
}

/** Takes the rows on a single variable as its bounds, and returns the others. */
function splitBounds(
  { rows }: Program,
  lower: Float64Array,
  upper: Float64Array,
  isBound: (row: Row) => boolean,
): Row[] {
  return rows.filter((row) => {
    const { variables, factors, constant } = row.terms;
    if (variables.length !== 1 || !isBound(row)) return variables.length > 0;
    const [index, edge, isAtMost] = [
      variables[0],
      -constant / factors[0] + 0,
      (row.relation === "<=") === factors[0] > 0,
    ];
    if (row.relation === "=" || isAtMost) upper[index] = Math.min(upper[index], edge);
    if (row.relation === "=" || !isAtMost) lower[index] = Math.max(lower[index], edge);
    return false;
  });
}

/** Gives each row a sign, so that every variable leaves one row and arrives at another. */
function toGraph(rows: readonly Row[], count: number): Graph | undefined {
  const [ends, signs, seen] = [new Int32Array(2 * count), new Int8Array(2 * count), new Uint8Array(count)];
  for (const [place, { terms }] of rows.entries()) {
    for (let k = 0; k < terms.variables.length; k++) {
      const index = terms.variables[k];
      if (seen[index] === 2 || Math.abs(terms.factors[k]) !== 1) return undefined;
      ends[2 * index + seen[index]] = place;
      signs[2 * index + seen[index]++] = terms.factors[k];
    }
  }
  if (seen.some((times) => times !== 2)) return undefined;

  const [turns, reached] = [new Int8Array(rows.length).fill(1, 0, 1), [0]];
  const [from, to] = [new Int32Array(count), new Int32Array(count)];
  for (const place of reached) {
    const turn = turns[place];
    for (const index of rows[place].terms.variables) {
      const own = 2 * index + Number(ends[2 * index] !== place);
      const other = ends[own ^ 1];
      const needed = -turn * signs[own] * signs[own ^ 1];
      if (turns[other] === -needed) return undefined;
      if (turns[other] === 0) reached.push(other);
      turns[other] = needed;
      (turn * signs[own] > 0 ? from : to)[index] = place;
    }
  }
  if (reached.length < rows.length) return undefined;
  const balances = rows.map(({ relation, terms }, place): Balance => {
    const turn = turns[place];
    return {
      net: -turn * terms.constant + 0,
      bound: relation === "=" ? "exactly" : (relation === "<=") === turn > 0 ? "most" : "least",
    };
  });
  return { rows, from, to, balances };
}

const reversed = ({ rows, from, to, balances }: Graph): Graph => ({
  rows,
  from: to,
  to: from,
  balances: balances.map(({ net, bound }) => ({
    net: 0 - net,
    bound: ({ most: "least", least: "most", exactly: "exactly" } as const)[bound],
  })),
});

/** The algebra allows both directions. Headings tell which is meant, then the signs, and then the first route's names. */
function runsBackwards({ rows, from, to, balances }: Graph, program: Program, labels: Labels): boolean {
  const votes = (vote: (place: number) => number): number => sum(Float64Array.from(rows, (_, place) => vote(place)));
  const headed = votes((place) => {
    const { limitCell, range } = rows[place];
    const heading = limitCell && headingOf(range.columns > 1 ? labels.leftOf(limitCell) : labels.above(limitCell));
    return (
      Math.sign(balances[place].net) * (Number(says(heading, "supply", "capacity")) - Number(says(heading, "demand")))
    );
  });
  const signed = votes((place) => ({ most: 1, exactly: 0, least: -1 })[balances[place].bound]);
  if (headed || signed) return (headed || signed) < 0;
  const [first] = program.variables;
  const before = Array.from({ length: first.left }, (_, column) => labels.textAt(first.sheet, first.top, column));
  const [start, end] = [from[0], to[0]].map((place) => before.lastIndexOf(labels.placeOf(rows[place], program)));
  return end >= 0 && (start < 0 || end < start);
}

/** The places that stand at these ends of routes. */
function placesAt(ends: Int32Array, places: number): Set<number> {
  const isThere = new Uint8Array(places);
  for (const place of ends) isThere[place] = 1;
  return new Set([...isThere.keys()].filter((place) => isThere[place]));
}

/** Whether our own rules, to ship all that can be shipped and no more, allow the same optimum as the rows do. */
function meansTheSame(
  { from, to, balances }: Graph,
  costs: Float64Array,
  lower: Float64Array,
  maximize: boolean,
): boolean {
  const [sends, receives] = [from, to].map((ends) => placesAt(ends, balances.length));
  const hasHubs = [...sends].some((place) => receives.has(place));
  const [sources, sinks] = [1, -1].map((sign) => balances.filter(({ net }) => Math.sign(net) === sign));
  const [supply, demand] = [sources, sinks].map((some) => Math.abs(sum(Float64Array.from(some, ({ net }) => net))));
  if (balances.some(({ net }, place) => net !== 0 && !(net > 0 ? sends : receives).has(place))) return false;
  const isEmptySink = ({ net }: Balance, place: number): boolean => net === 0 && !sends.has(place);
  // More is wanted than there is: all of it must ship, and no place may get too much.
  if (supply < demand)
    return (
      !hasHubs &&
      sources.every(({ bound }) => bound === "exactly") &&
      balances.every((one, place) =>
        one.net < 0
          ? one.bound === "least"
          : one.net > 0 || (isEmptySink(one, place) ? one.bound !== "most" : one.bound !== "least"),
      )
    );
  if (balances.some(({ bound }) => bound === "least")) return false;
  if (supply === demand) return true;
  if (sources.some(({ bound }) => bound === "exactly")) return false;
  // A place that may keep more than it needs would do so only if shipping paid, or was forced.
  const mayKeep = balances.some(({ bound }, place) => bound === "most" && receives.has(place));
  return !mayKeep || (lower.every((least) => least === 0) && costs.every((cost) => (maximize ? -cost : cost) >= 0));
}

export function asNetwork(program: Program, labels: Labels): Network | undefined {
  const { variables, objective, goal, isWhole } = program;
  if (goal === "value" || objective.constant !== 0 || variables.length < 2) return undefined;
  const [lower, upper] = [program.lower.slice(), program.upper.slice()];
  // A place with one route has a row on one variable too, but through a sum.
  const isOnVariable = ({ left }: Row): boolean => typeof left === "number" || left.variable >= 0;
  const rows = splitBounds(program, lower, upper, isOnVariable);
  const found = lower.every((least, k) => least >= 0 && least <= upper[k])
    ? toGraph(rows, variables.length)
    : undefined;
  if (!found) return undefined;
  const graph = runsBackwards(found, program, labels) ? reversed(found) : found;
  const cost = new Float64Array(variables.length);
  objective.variables.forEach((index, k) => (cost[index] = objective.factors[k]));
  // With whole quantities, a network's optimum is whole by itself.
  const isFraction = (figure: number): boolean => Number.isFinite(figure) && !Number.isInteger(figure);
  if (
    isWhole.includes(1) &&
    [lower, upper, graph.balances.map(({ net }) => net)].some((figures) => figures.some(isFraction))
  )
    return undefined;
  if (!meansTheSame(graph, cost, lower, goal === "max")) return undefined;

  const sends = placesAt(graph.from, rows.length);
  const order = [true, false].flatMap((isSender) => [...rows.keys()].filter((place) => sends.has(place) === isSender));
  const position = new Int32Array(order.length);
  order.forEach((place, k) => (position[place] = k));
  const [from, to] = [graph.from, graph.to].map((ends) => ends.map((place) => position[place]));
  const width = order.length - sends.size;
  const isMatrix =
    from.length === sends.size * width &&
    to.every((end, k) => from[k] * width + end - sends.size === k && end >= sends.size);
  // Two variables for one route would be two modes.
  if (!isMatrix && new Set(Array.from(from, (start, k) => start * order.length + to[k])).size < from.length)
    return undefined;
  const names = order.map((place) => labels.placeOf(rows[place], program));
  const keyOf = (k: number): string => `${k < sends.size} ${names[k]}`;
  const lastWith = new Map(names.map((_, k) => [keyOf(k), k]));
  const repeated = new Set(names.flatMap((_, k) => (lastWith.get(keyOf(k)) === k ? [] : keyOf(k))));
  const atPlaces = (sign: number): Float64Array =>
    Float64Array.from(order, (place) => Math.max(0, sign * graph.balances[place].net));
  const problem: Problem = {
    places: names.map((name, k) => (repeated.has(keyOf(k)) ? `${name} (${a1(rows[order[k]].cell)})` : name)),
    sources: sends.size,
    hasHubs: !isMatrix && to.some((place) => place < sends.size),
    ends: isMatrix ? undefined : { from, to },
    atPlaces: { supply: atPlaces(1), demand: atPlaces(-1) },
    onRoutes: {
      cost,
      ...(upper.some(Number.isFinite) && { limit: upper }),
      ...(lower.some(Boolean) && { minimum: lower }),
    },
  };
  return { problem, rows: order.map((place) => rows[place]) };
}
