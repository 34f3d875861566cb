// The yes-or-no decisions of an expansion: which routes are used, by how many trucks, and which sites are open.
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
  /** While it is closed these carry nothing, and the supply of these nodes is not used. */
  readonly arcs: readonly number[];
  readonly nodes: readonly number[];
  /** What it must send while it is open. */
  readonly duties: readonly Bundle[];
}

export interface Decisions {
  readonly lanes: readonly Lane[];
  readonly sites: readonly Site[];
  /** For each period, or once for all: the sites of which so many are open. */
  readonly counts: readonly { readonly sites: readonly number[]; readonly least: number; readonly most: number }[];
  /** For each place that may have only one source, the arcs from each that it could have. */
  readonly choices: readonly (readonly (readonly number[])[])[];
}

export const NO_DECISIONS: Decisions = { lanes: [], sites: [], counts: [], choices: [] };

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
  // Trucks are a product's own where their cost or their size is.
  const hasOwnTrucks = (arc: number): boolean =>
    chain.products > 1 &&
    [truckCost, truckSize].some((figures) => figures.own(product[arc], period[arc])[index[arc]] >= 0);
  const lookups = new Map<string, Float64Array>();
  function figure(name: string, lookup: () => Float64Array, arc: number, own: number): number {
    const key = `${name} ${own} ${period[arc]}`;
    if (!lookups.has(key)) lookups.set(key, lookup());
    return lookups.get(key)?.[index[arc]] ?? NaN;
  }
  function laneOf(arcs: readonly number[], own: number, hasTrucks: boolean): Lane[] {
    const [arc] = arcs;
    const given = (figures: Figures, name: string): number =>
      figure(
        name,
        () => (chain.products === 1 ? figures.each(0, period[arc]) : figures.own(own, period[arc])),
        arc,
        own,
      ) || 0;
    const [cost, size] = [truckCost, truckSize].map((figures, k) =>
      figure(`truck ${k}`, () => figures.each(own, period[arc]), arc, own),
    );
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
    const lane = { arcs, charge: given(charge, "charge"), least: given(least, "least"), trucks };
    return lane.charge > 0 || lane.least > 0 || trucks ? [lane] : [];
  }
  const owners = new Set<number>();
  for (let arc = 0; (truckCost.byProduct || truckSize.byProduct) && arc < expansion.arcs.count; arc++)
    if (expansion.arcs.kind[arc] === ARC.route && hasOwnTrucks(arc)) owners.add(arc);
  const routes = arcsBy(expansion, ARC.route, (arc) => period[arc] * chain.from.length + index[arc]);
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

function sitesOf(chain: Checked, expansion: Expansion, { products, periods }: Group): Site[] {
  const { "fixed-cost": fixed, "min-if-open": least, status } = chain.atPlaces;
  const { nodes, arcs } = expansion;
  const [isPriced, hasDuty] = [fixed.where(() => true), least.where((units) => units > 0)];
  const isSite = (place: number): boolean => Boolean(isPriced[place] || hasDuty[place] || chain.count?.among[place]);
  const [byProduct, byPeriod, dutyByPeriod] = [
    keysOf(fixed, "product"),
    keysOf(fixed, "period"),
    keysOf(least, "period"),
  ];
  const gated = [ARC.route, ARC.made, ARC.exit].map((kind) =>
    arcsBy(expansion, kind, (arc) => (isSite(nodes.place[arcs.from[arc]]) ? nodes.place[arcs.from[arc]] : undefined)),
  );
  const made = new Set([...gated[1].values()].flat().map((arc) => arcs.from[arc]));
  const supplies = Array.from({ length: chain.places }, (): number[] => []);
  nodes.supply.forEach(
    (units, node) =>
      units > 0 && !made.has(node) && !nodes.opening.has(node) && supplies[nodes.place[node]]?.push(node),
  );

  function siteOf(place: number, product: number, period: number): Site[] {
    const [ownProducts, ownPeriods] = [product === ALL ? products : [product], period === ALL ? periods : [period]];
    const statuses = ownProducts.flatMap((one) => ownPeriods.map((when) => status.each(one, when)[place]));
    if (statuses.every((one) => one === STATUS.closed)) return [];
    const isOwn = (keys: { product: ArrayLike<number>; period: ArrayLike<number> }) => (k: number) =>
      (product === ALL || keys.product[k] === product) && (period === ALL || keys.period[k] === period);
    const [routes, own, exits] = gated.map((all) => (all.get(place) ?? []).filter(isOwn(arcs)));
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
        arcs: [...routes, ...own],
        nodes: supplies[place].filter(isOwn(nodes)),
        duties,
      },
    ];
  }
  return [...supplies.keys()].filter(isSite).flatMap((place) => {
    if (byProduct[place] && chain.products > 1 && (chain.count || least.isShared))
      throw new ProblemError(
        "sites-by-product",
        { field: "fixed-cost", source: place },
        "cannot have a product beside a count or a shared minimum",
      );
    const isByPeriod = isPriced[place] ? byPeriod[place] : dutyByPeriod[place];
    return (byProduct[place] ? products : [ALL]).flatMap((product) =>
      (isByPeriod ? periods : [ALL]).flatMap((period) => siteOf(place, product, period)),
    );
  });
}

export function decisionsOf(chain: Checked, expansion: Expansion, group: Group): Decisions {
  const { count, singleSource, from, to } = chain;
  const sites = sitesOf(chain, expansion, group);
  const periods = sites.some(({ isCounted, period }) => isCounted && period !== undefined)
    ? group.periods
    : [undefined];
  const counted = (when: number | undefined): number[] =>
    [...sites.keys()].filter((k) => sites[k].isCounted && (sites[k].period ?? when) === when);

  const { index } = expansion.arcs;
  const hasDemand = chain.atPlaces.demand.where((units) => units > 0);
  const into = singleSource
    ? arcsBy(expansion, ARC.route, (arc) => (hasDemand[to[index[arc]]] ? to[index[arc]] : undefined))
    : [];
  const choices = [...into].map(([, arcs]) => {
    const bySource = new Map<number, number[]>();
    for (const arc of arcs) if (!bySource.get(from[index[arc]])?.push(arc)) bySource.set(from[index[arc]], [arc]);
    return [...bySource.values()];
  });
  return {
    lanes: lanesOf(chain, expansion),
    sites,
    counts: count ? periods.map((when) => ({ sites: counted(when), least: count.least, most: count.most })) : [],
    choices: choices.filter(({ length }) => length > 1),
  };
}

export const trucksFor = (load: number, size: number): number => Math.max(0, Math.ceil((load - slackFor(load)) / size));

export const isUsed = ({ arcs, nodes }: Site, { nodes: { supply } }: Expansion, { on, leftOver }: Flows): boolean =>
  loadOn(arcs, on) > 0 || nodes.some((node) => leftOver[node] < supply[node]);

/** The rules that some flows break, if the sites in `open` are open. */
export function brokenRules(
  { lanes, sites, counts, choices }: Decisions,
  { on }: Flows,
  open: readonly boolean[],
): Rule[] {
  const lacks = (arcs: readonly number[], least: number): boolean => loadOn(arcs, on) < least - slackFor(least);
  const breaks: Record<Rule, boolean> = {
    sites: counts.some(({ sites: own, least, most }) => {
      const count = own.filter((site) => open[site]).length;
      return count < least || count > most;
    }),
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

/** The sites that are used or forced are open. Where a count asks for more, they are the cheapest that may stand idle. */
export function withOpenSites(
  expansion: Expansion,
  { sites, counts }: Decisions,
  flows: Flows,
  wanted?: (site: number) => boolean,
): Decided {
  const open = sites.map((site) => site.isForced || isUsed(site, expansion, flows));
  for (const { sites: own, least } of counts) {
    const idle = own.filter((site) => !open[site] && (wanted?.(site) ?? sites[site].duties.length === 0));
    const missing = Math.max(0, least - own.filter((site) => open[site]).length);
    for (const site of idle.sort((a, b) => sites[a].cost - sites[b].cost).slice(0, missing)) open[site] = true;
  }
  return { on: flows.on, leftOver: flows.leftOver, short: flows.short, open };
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
