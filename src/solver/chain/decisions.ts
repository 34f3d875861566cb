// The yes-or-no decisions of an expansion: which routes are used, by how many trucks, and which sites are open.
import { MAX_LANES } from "../limits.ts";
import { ProblemError } from "../problem-error.ts";
import type { Checked } from "./checked.ts";
import type { Group } from "./expand.ts";
import { ARC, arcsBy, loadOn, slackFor, type Bundle, type Expansion, type Flows } from "./expansion.ts";
import { ALL, type Figures } from "./figures.ts";
import { STATUS, type OpenSite, type Rule } from "./types.ts";

/** A route in one period, for one product or for all. */
export interface Lane {
  readonly arcs: readonly number[];
  readonly charge: number;
  /** Nothing, or at least this. */
  readonly least: number;
  readonly trucks?: { readonly size: number; readonly cost: number };
}

export interface Site extends OpenSite {
  readonly isForced: boolean;
  readonly isCounted: boolean;
  /** While it is closed, the supply of these nodes is not used. */
  readonly nodes: readonly number[];
  /** What it must send while it is open. */
  readonly duties: readonly Bundle[];
}

export interface Decisions {
  readonly lanes: readonly Lane[];
  readonly sites: readonly Site[];
  /** By arc: the site that must be open for it to carry anything, or -1. */
  readonly siteOf: Int32Array;
  /** For each period, or once for all: the sites of which so many are open. */
  readonly counts: readonly { readonly sites: readonly number[]; readonly least: number; readonly most: number }[];
  /** For each place that may have only one source, the arcs from each that it could have. */
  readonly choices: readonly (readonly (readonly number[])[])[];
}

export const NO_DECISIONS: Decisions = { lanes: [], sites: [], siteOf: new Int32Array(0), counts: [], choices: [] };

export const hasDecisions = ({ atPlaces, onRoutes, count, singleSource }: Checked): boolean =>
  Boolean(count) ||
  singleSource ||
  [
    atPlaces["fixed-cost"],
    atPlaces["min-if-open"],
    onRoutes.charge,
    onRoutes["min-if-used"],
    onRoutes["truck-cost"],
  ].some(({ exists }) => exists);

function lanesOf(chain: Checked, expansion: Expansion): Lane[] {
  const { charge, "min-if-used": least, "truck-cost": truckCost, "truck-size": truckSize } = chain.onRoutes;
  const { index, product, period } = expansion.arcs;
  if (![charge, least, truckCost].some(({ exists }) => exists)) return [];
  const { isLane } = chain;
  const size = expansion.arcs.kind.reduce((sum, kind, arc) => sum + (kind === ARC.route ? isLane[index[arc]] : 0), 0);
  if (size > MAX_LANES) {
    const field = truckCost.exists ? "truck-cost" : charge.exists ? "charge" : "min-if-used";
    throw new ProblemError(
      "too-many-routes",
      { field, size, most: MAX_LANES },
      `is given for ${size} open routes, but the limit is ${MAX_LANES}`,
    );
  }
  // Trucks are a product's own where their cost or their size is.
  const hasOwnTrucks = (arc: number): boolean =>
    chain.products > 1 &&
    [truckCost, truckSize].some((figures) => figures.own(product[arc], period[arc])[index[arc]] >= 0);
  const [kinds, lookups] = [[charge, least, truckCost, truckSize], new Map<number, Float64Array[]>()];
  function figuresOf(arc: number, own: number): number[] {
    const key = (own + 1) * chain.periods + period[arc];
    // A shared charge or minimum is not each product's own as well.
    const all =
      lookups.get(key) ??
      kinds.map((figures, k) =>
        k < 2 && chain.products > 1 ? figures.own(own, period[arc]) : figures.each(own, period[arc]),
      );
    lookups.set(key, all);
    return all.map((values) => values[index[arc]]);
  }
  function laneOf(arcs: readonly number[], own: number, hasTrucks: boolean): Lane[] {
    const [arc] = arcs;
    const [paid, fewest, cost, size] = figuresOf(arc, own);
    if (hasTrucks && cost >= 0 && !(size > 0)) {
      const route = index[arc];
      const culprit = {
        field: "truck-cost",
        route,
        source: chain.from[route],
        destination: chain.to[route],
        product: product[arc],
        period: period[arc],
      } as const;
      throw new ProblemError("needs-truck-size", culprit, "needs a truck size");
    }
    const trucks = hasTrucks && cost >= 0 ? { size, cost } : undefined;
    const lane = { arcs, charge: paid || 0, least: fewest || 0, trucks };
    return lane.charge > 0 || lane.least > 0 || trucks ? [lane] : [];
  }
  const owners = new Set<number>();
  for (let arc = 0; (truckCost.byProduct || truckSize.byProduct) && arc < expansion.arcs.count; arc++)
    if (expansion.arcs.kind[arc] === ARC.route && hasOwnTrucks(arc)) owners.add(arc);
  const routes = arcsBy(expansion, ARC.route, (arc) =>
    isLane[index[arc]] ? period[arc] * chain.from.length + index[arc] : undefined,
  );
  return [...routes.values()].flatMap((arcs) => {
    if (chain.products === 1) return laneOf(arcs, 0, true);
    const sharing = arcs.filter((arc) => !owners.has(arc));
    const shared =
      sharing.length === arcs.length
        ? laneOf(arcs, ALL, true)
        : [
            ...laneOf(arcs, ALL, false),
            ...(sharing.length > 0 ? laneOf(sharing, ALL, true).map((lane) => ({ ...lane, charge: 0, least: 0 })) : []),
          ];
    return [...shared, ...arcs.flatMap((arc) => laneOf([arc], product[arc], owners.has(arc)))];
  });
}

/** The keys that a place's figure has: each product or period that it is decided for alone, or else ALL. */
function keysOf(figures: Figures, key: "product" | "period"): Uint8Array {
  return figures.where(
    () => true,
    figures.layers.filter((layer) => layer[key] !== undefined),
  );
}

function sitesOf(
  chain: Checked,
  expansion: Expansion,
  { products, periods }: Group,
): Pick<Decisions, "sites" | "siteOf"> {
  const { "fixed-cost": fixed, "min-if-open": least, status } = chain.atPlaces;
  const { nodes, arcs } = expansion;
  const [isPriced, hasDuty] = [fixed.where(() => true), least.where((units) => units > 0)];
  const isSite = (place: number): boolean => Boolean(isPriced[place] || hasDuty[place] || chain.count?.among[place]);
  const [byProduct, byPeriod, dutyByPeriod] = [
    keysOf(fixed, "product"),
    keysOf(fixed, "period"),
    keysOf(least, "period"),
  ];
  const isByPeriod = (place: number): boolean => (isPriced[place] ? byPeriod : dutyByPeriod)[place] > 0;
  const exitsAt = arcsBy(expansion, ARC.exit, (arc) => arcs.index[arc]);
  const made = arcsBy(expansion, ARC.made, (arc) => arcs.from[arc]);
  const supplies = Array.from({ length: chain.places }, (): number[] => []);
  nodes.supply.forEach(
    (units, node) =>
      units > 0 && !made.has(node) && !nodes.opening.has(node) && supplies[nodes.place[node]]?.push(node),
  );

  function siteAt(place: number, product: number, period: number): Site[] {
    const [ownProducts, ownPeriods] = [product === ALL ? products : [product], period === ALL ? periods : [period]];
    const statuses = ownProducts.flatMap((one) => ownPeriods.map((when) => status.each(one, when)[place]));
    if (statuses.every((one) => one === STATUS.closed)) return [];
    const isOwn = (keys: { product: ArrayLike<number>; period: ArrayLike<number> }) => (k: number) =>
      (product === ALL || keys.product[k] === product) && (period === ALL || keys.period[k] === period);
    const exits = (exitsAt.get(place) ?? []).filter(isOwn(arcs));
    const duties = ownPeriods.flatMap((when) =>
      [ALL, ...ownProducts].flatMap((one): Bundle[] => {
        const isWorking = ownProducts.some(
          (other) => (one === ALL || other === one) && status.each(other, when)[place] !== STATUS.closed,
        );
        const units = least.own(one, when)[place];
        const sent = exits.filter((arc) => arcs.period[arc] === when && (one === ALL || arcs.product[arc] === one));
        return units > 0 && isWorking ? [{ arcs: sent, least: units, most: Infinity }] : [];
      }),
    );
    return [
      {
        place,
        ...(product !== ALL && { product }),
        ...(period !== ALL && { period }),
        cost: fixed.each(product, period)[place] || 0,
        isForced: statuses.includes(STATUS.open),
        isCounted: Boolean(chain.count?.among[place]),
        nodes: supplies[place].filter(isOwn(nodes)),
        duties,
      },
    ];
  }
  const sites = [...supplies.keys()].filter(isSite).flatMap((place) => {
    if (byProduct[place] && chain.products > 1 && (chain.count || least.isShared))
      throw new ProblemError(
        "sites-by-product",
        { field: "fixed-cost", source: place },
        "cannot have a product beside a count or a shared minimum",
      );
    return (byProduct[place] ? products : [ALL]).flatMap((product) =>
      (isByPeriod(place) ? periods : [ALL]).flatMap((period) => siteAt(place, product, period)),
    );
  });
  const keyOf = (place: number, product: number, period: number): number =>
    ((byProduct[place] ? product + 1 : 0) * (chain.periods + 1) + (isByPeriod(place) ? period + 1 : 0)) * chain.places +
    place;
  const byKey = new Map(
    sites.map(({ place, product = ALL, period = ALL }, site) => [keyOf(place, product, period), site]),
  );
  const [siteOf, siteAfter] = [arcs.count, nodes.place.length].map((count) => new Int32Array(count).fill(-1));
  nodes.place.forEach(
    (place, node) =>
      place >= 0 &&
      isSite(place) &&
      (siteAfter[node] = byKey.get(keyOf(place, nodes.product[node], nodes.period[node])) ?? -1),
  );
  for (let arc = 0; arc < arcs.count; arc++) {
    if (arcs.kind[arc] === ARC.route) siteOf[arc] = siteAfter[arcs.from[arc]];
    else if (arcs.kind[arc] === ARC.made) siteOf[arc] = siteAfter[arcs.to[arc]];
  }
  return { sites, siteOf };
}

/** For each place with demand and several sources: the arcs from each. */
export function choicesOf(expansion: Expansion, hasDemand?: Uint8Array): Decisions["choices"] {
  const { nodes, arcs } = expansion;
  const into = arcsBy(expansion, ARC.route, (arc) => {
    const place = nodes.place[arcs.to[arc]];
    return (hasDemand ? hasDemand[place] : nodes.demand[arcs.to[arc]]) > 0 ? place : undefined;
  });
  const choices = [...into.values()].map((own) => {
    const bySource = new Map<number, number[]>();
    for (const arc of own)
      if (!bySource.get(nodes.place[arcs.from[arc]])?.push(arc)) bySource.set(nodes.place[arcs.from[arc]], [arc]);
    return [...bySource.values()];
  });
  return choices.filter(({ length }) => length > 1);
}

export function decisionsOf(chain: Checked, expansion: Expansion, group: Group): Decisions {
  const { count, singleSource } = chain;
  const { sites, siteOf } = sitesOf(chain, expansion, group);
  const periods = sites.some(({ isCounted, period }) => isCounted && period !== undefined)
    ? group.periods
    : [undefined];
  const counted = (when: number | undefined): number[] =>
    [...sites.keys()].filter((k) => sites[k].isCounted && (sites[k].period ?? when) === when);
  return {
    lanes: lanesOf(chain, expansion),
    sites,
    siteOf,
    counts: count ? periods.map((when) => ({ sites: counted(when), least: count.least, most: count.most })) : [],
    choices: singleSource
      ? choicesOf(
          expansion,
          chain.atPlaces.demand.where((units) => units > 0),
        )
      : [],
  };
}

export const trucksFor = (load: number, size: number): number => Math.max(0, Math.ceil((load - slackFor(load)) / size));

export const keepsCounts = ({ counts }: Decisions, open: ArrayLike<number | boolean>): boolean =>
  counts.every(({ sites, least, most }) => {
    const count = sites.filter((site) => open[site]).length;
    return count >= least && count <= most;
  });

export function brokenRules(decisions: Decisions, { on, open }: Decided): Rule[] {
  const { lanes, sites, choices } = decisions;
  const lacks = (arcs: readonly number[], least: number): boolean => loadOn(arcs, on) < least - slackFor(least);
  const breaks: Record<Rule, boolean> = {
    sites: !keepsCounts(decisions, open),
    "min-if-open": sites.some(({ duties }, site) => open[site] && duties.some(({ arcs, least }) => lacks(arcs, least))),
    "min-if-used": lanes.some(({ arcs, least }) => loadOn(arcs, on) > 0 && lacks(arcs, least)),
    "single-source": choices.some((sources) => sources.filter((arcs) => loadOn(arcs, on) > 0).length > 1),
  };
  return (Object.keys(breaks) as Rule[]).filter((rule) => breaks[rule]);
}

/** Flows, and for each site whether it is open. */
export interface Decided extends Flows {
  readonly open: readonly boolean[];
}

/**
 * The sites that are used or forced are open. Where a count asks for more, they are the cheapest that may stand idle.
 */
export function withOpenSites(
  expansion: Expansion,
  { sites, siteOf, counts }: Decisions,
  flows: Flows,
  wanted?: ArrayLike<number>,
): Decided {
  const { on, leftOver } = flows;
  const open = sites.map(
    ({ isForced, nodes }) => isForced || nodes.some((node) => leftOver[node] < expansion.nodes.supply[node]),
  );
  for (let arc = 0; arc < siteOf.length; arc++) if (on[arc] > 0 && siteOf[arc] >= 0) open[siteOf[arc]] = true;
  for (const { sites: own, least } of counts) {
    const idle = own.filter((site) => !open[site] && (wanted?.[site] ?? sites[site].duties.length === 0));
    const missing = Math.max(0, least - own.filter((site) => open[site]).length);
    for (const site of idle.sort((a, b) => sites[a].cost - sites[b].cost).slice(0, missing)) open[site] = true;
  }
  return { on, leftOver, short: flows.short, open };
}

/** To be minimised. */
export function costOf({ arcs }: Expansion, { lanes, sites }: Decisions, { on, open }: Decided): number {
  let total = 0;
  for (let arc = 0; arc < arcs.count; arc++) if (on[arc] > 0) total += on[arc] * arcs.cost[arc];
  for (const { arcs: own, charge, trucks } of lanes) {
    const load = loadOn(own, on);
    if (load > 0) total += charge + (trucks ? trucks.cost * trucksFor(load, trucks.size) : 0);
  }
  return sites.reduce((sum, { cost }, site) => sum + (open[site] ? cost : 0), total);
}
