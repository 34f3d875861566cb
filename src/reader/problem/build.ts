// Puts a layout's figures together as one problem.
import type { Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import type { Problem } from "../../problem/problem.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import { MAX_ROUTES } from "../../solver/limits.ts";
import { added } from "../blocks/sums.ts";
import type { Context } from "../context.ts";
import { routeCount } from "../fields/route-fields.ts";
import type { Layout } from "../roles/assign.ts";
import { FROM, placeUses, TO, usesOf, type Stage } from "../roles/layout.ts";
import { findHubs, type OpenRoutes } from "./hubs.ts";
import { MARGIN_AT, readMargins } from "./margin-figures.ts";
import { PlaceFigures, readPlaceField, type Draft } from "./place-figures.ts";
import { rosterOf } from "./roster.ts";
import { cellIn, checkListedOnce, readRouteField, routeEnds } from "./route-figures.ts";
import { firmPlaces } from "./signs.ts";
import { routeUses, transportCosts } from "./transport.ts";

/** The cell of a route's or a place's figure. */
export type CellOf = (role: Role, index: number) => Area | undefined;

const BOUNDS = ["limit", "minimum", "charge"] as const;
const SITE_ROLES = ["unit-cost", "throughput", "fixed-cost"] as const;

function joined(parts: readonly Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const all = new Float64Array(added(parts.map(({ length }) => length)));
  parts.reduce((start, part) => (all.set(part, start), start + part.length), 0);
  return all;
}

function readRoutes(draft: Draft): Problem["onRoutes"] {
  const { layout } = draft;
  const bounds = BOUNDS.filter((role) => usesOf(layout, role).length > 0).map((role) => {
    const blank = ROLES[role].blank ?? 0;
    const ofStage = (stage: Stage): Float64Array => {
      const [use] = routeUses(draft, stage, role);
      return use
        ? readRouteField(draft, use, stage).map((figure) => (Number.isNaN(figure) ? blank : figure))
        : new Float64Array(routeCount(stage.sides)).fill(blank);
    };
    return [role, () => joined(layout.stages.map(ofStage))] as const;
  });
  const cost = joined(layout.stages.map((stage) => transportCosts(draft, stage)));
  return { cost, ...Object.fromEntries(bounds.map(([role, read]) => [role, read()])) };
}

/** A place that nothing reaches can pass on only what it has, so without a supply its throughput is that. */
function readSites(draft: Draft, supply: PlaceFigures): Map<Role, PlaceFigures> {
  const { layout, rosters } = draft;
  const sites = new Map<Role, PlaceFigures>();
  for (const use of placeUses(layout, ...SITE_ROLES)) {
    if (!sites.has(use.role)) sites.set(use.role, new PlaceFigures());
    readPlaceField(draft, use, FROM, sites.get(use.role) as PlaceFigures);
  }
  const throughput = sites.get("throughput");
  for (const [place, entry] of throughput?.entries ?? []) {
    const figure = throughput?.values.get(place);
    if (figure === undefined || supply.values.has(place) || layout.ends[TO].has(rosters[FROM].keys[place])) continue;
    supply.values.set(place, figure);
    supply.entries.set(place, entry);
    throughput?.values.delete(place);
  }
  if (throughput?.values.size === 0) sites.delete("throughput");
  return sites;
}

export function buildProblem(context: Context, layout: Layout): { problem: Problem; cellOf: CellOf; draft: Draft } {
  const counts = layout.stages.map(({ sides }) => routeCount(sides));
  if (added(counts) > MAX_ROUTES) throw new UserError(context.m.reader.tooManyRoutes(added(counts), MAX_ROUTES));
  function stageOf(route: number): [Stage, number] {
    let k = 0;
    while (route >= counts[k] && k < counts.length - 1) route -= counts[k++];
    return [layout.stages[k], route];
  }
  const rosters = [rosterOf(context, layout, FROM), rosterOf(context, layout, TO)] as const;
  const draft: Draft = { context, layout, rosters };
  const width = rosters[TO].names.length;
  const isMatrix = layout.stages.length === 1 && layout.stages[0].table.block !== undefined;
  const listed = isMatrix ? undefined : routeEnds(draft);
  if (listed) checkListedOnce(draft, listed, stageOf);
  const onRoutes = readRoutes(draft);
  const margins = readMargins(draft);
  const sites = readSites(draft, margins[FROM]);

  const fromOf = (route: number): number => (listed ? listed.from[route] : Math.floor(route / width));
  const toOf = (route: number): number => (listed ? listed.to[route] : route % width);
  const openRoutes: OpenRoutes = (visit) =>
    onRoutes.cost.forEach((cost, route) => cost !== Infinity && visit(fromOf(route), toOf(route)));
  const hubs = new Map(findHubs(draft, margins, openRoutes).map(([source, destination]) => [destination, source]));
  const firm = firmPlaces(draft, margins);

  const places = [...rosters[FROM].names];
  const placeOf = [
    Int32Array.from(places.keys()),
    Int32Array.from(rosters[TO].names, (name, k) => hubs.get(k) ?? places.push(name) - 1),
  ];
  const sources = placeOf[FROM].length;
  const atPlaces = new Map([...MARGIN_AT.map((role, end) => [role, margins[end]] as const), ...sites]);
  const endOf = (role: Role): number => (role === "demand" ? TO : FROM);
  const spread = ([role, { values }]: [Role, PlaceFigures]): [Role, Float64Array] => {
    const all = new Float64Array(places.length).fill(ROLES[role].blank ?? 0);
    values.forEach((figure, k) => (all[placeOf[endOf(role)][k]] = figure));
    return [role, all];
  };

  // A matrix of all places has a diagonal, which is no route between hubs.
  const isKept = (route: number): boolean =>
    fromOf(route) !== placeOf[TO][toOf(route)] &&
    (onRoutes.cost[route] !== Infinity || Boolean(onRoutes.minimum?.[route]));
  const kept = hubs.size > 0 ? Int32Array.from(onRoutes.cost.keys()).filter(isKept) : undefined;
  const ends = kept
    ? { from: kept.map(fromOf), to: kept.map((route) => placeOf[TO][toOf(route)]) }
    : listed && { from: listed.from, to: listed.to.map((to) => sources + to) };
  const ofKept = ([role, figures]: [string, Float64Array]): [string, Float64Array] => [
    role,
    kept ? Float64Array.from(kept, (route) => figures[route]) : figures,
  ];
  const problem: Problem = {
    places,
    sources,
    hasHubs: hubs.size > 0,
    ends,
    atPlaces: Object.fromEntries([...atPlaces].map(spread)) as Problem["atPlaces"],
    onRoutes: Object.fromEntries(Object.entries(onRoutes).map(ofKept)) as Problem["onRoutes"],
    firm: firm && { role: MARGIN_AT[firm.end], places: firm.places.map((k) => placeOf[firm.end][k]) },
  };

  const cellOf: CellOf = (role, index) => {
    if (!ROLES[role].keys.includes("route")) return atPlaces.get(role)?.cellOf(placeOf[endOf(role)].indexOf(index));
    const [stage, route] = stageOf(kept ? kept[index] : index);
    const [use] = role === "cost" ? routeUses(draft, stage, "cost", "distance") : routeUses(draft, stage, role);
    return use && cellIn(use.field, stage, route);
  };
  return { problem, cellOf, draft };
}
