// From flows to a plan in the caller's terms.
import { findStandIns } from "../plan.ts";
import { ProblemError } from "../problem-error.ts";
import { tidySum, withoutResidue } from "../quantities.ts";
import { isHandling, type Checked } from "./checked.ts";
import { costOf, hasDecisions, trucksFor, type Decisions } from "./decisions.ts";
import { ARC, loadOn, NOWHERE, usedArcs, type Expansion } from "./expansion.ts";
import { hasFractions, grainOf } from "./noise.ts";
import type { Searched } from "../search/decide.ts";
import {
  COMPONENTS,
  PAID_ON,
  type Balance,
  type ChainPlan,
  type ChainShipment,
  type Component,
  type OpenSite,
} from "./types.ts";

/** One group's share of a plan. */
export interface Piece extends Pick<
  ChainPlan,
  "shipments" | "balances" | "sites" | "hasFractions" | "standIns" | "bottleneck" | "loop"
> {
  readonly leftOver: readonly (readonly [place: number, quantity: number])[];
  /** To be minimised. */
  readonly cost: number;
  /** How much cheaper the optimum could be. It is absent once this is proven. */
  readonly gap?: number;
  readonly isProvable?: boolean;
  readonly prices?: Searched["prices"];
}

function shipmentsOf(
  { onRoutes }: Checked,
  { arcs }: Expansion,
  { lanes }: Decisions,
  on: Float64Array,
  used: readonly number[],
): ChainShipment[] {
  const byArc = new Map<number, { -readonly [Key in keyof ChainShipment]: ChainShipment[Key] }>();
  for (const arc of used) {
    const [route, product, period] = [arcs.index[arc], arcs.product[arc], arcs.period[arc]];
    byArc.set(arc, {
      route,
      product,
      period,
      quantity: on[arc],
      unitCost: withoutResidue(onRoutes.cost.each(product, period)[route]),
    });
  }
  for (const { arcs: own, charge, trucks } of lanes) {
    if (loadOn(own, on) === 0) continue;
    const sent = own.flatMap((arc) => byArc.get(arc) ?? []);
    if (charge > 0) sent[0].charge = (sent[0].charge ?? 0) + charge;
    const load = tidySum(sent.map(({ quantity }) => quantity));
    if (trucks)
      for (const one of sent)
        one.trucks = { ...trucks, count: withoutResidue(trucksFor(load, trucks.size) * (one.quantity / load)) };
  }
  return [...byArc.values()];
}

function balancesOf(chain: Checked, { nodes, arcs }: Expansion, { on, leftOver, short }: Searched): Balance[] {
  type Terms = Record<"made" | "received" | "sent" | "demand" | "short" | "stock", number[]>;
  const found = new Map<number, Terms>();
  function add(
    place: number,
    { product, period }: Pick<Expansion["arcs" | "nodes"], "product" | "period">,
    k: number,
    name: keyof Terms,
    ...terms: number[]
  ): void {
    const key = (product[k] * chain.periods + period[k]) * chain.places + place;
    const own = found.get(key) ?? { made: [], received: [], sent: [], demand: [], short: [], stock: [] };
    own[name].push(...terms);
    found.set(key, own);
  }
  const gated = new Set<number>();
  const names: Partial<Record<number, keyof Terms>> = {
    [ARC.made]: "made",
    [ARC.stock]: "stock",
    [ARC.unmet]: "short",
  };
  for (let arc = 0; arc < on.length; arc++) {
    const flow = on[arc];
    if (flow === 0 && arcs.kind[arc] === ARC.route) continue;
    const [kind, index] = [arcs.kind[arc], arcs.index[arc]];
    if (kind === ARC.route) {
      add(chain.from[index], arcs, arc, "sent", flow);
      add(chain.to[index], arcs, arc, "received", flow);
    } else if (names[kind]) add(index, arcs, arc, names[kind], flow);
    if (kind === ARC.made || kind === ARC.opening) gated.add(arcs.from[arc]);
  }
  nodes.place.forEach((place, node) => {
    if (place === NOWHERE || gated.has(node)) return;
    if (nodes.supply[node] > 0) add(place, nodes, node, "made", tidySum([nodes.supply[node], -leftOver[node]]));
    if (nodes.demand[node] === 0) return;
    add(place, nodes, node, "demand", nodes.demand[node]);
    add(place, nodes, node, "short", short[node]);
  });

  return [...found]
    .sort(([a], [b]) => a - b)
    .map(([key, terms]) => {
      const slice = Math.floor(key / chain.places);
      const [place, product, period] = [key % chain.places, Math.floor(slice / chain.periods), slice % chain.periods];
      const [unit, holding, penalties] = (["unit-cost", "holding-cost", "penalty"] as const).map(
        (name) => chain.atPlaces[name].each(product, period)[place],
      );
      const kind = isHandling(chain, place) ? "handling" : "production";
      const rates = {
        ...(unit !== 0 && !Number.isNaN(unit) && (kind === "handling" || terms.made.length > 0) && { [kind]: unit }),
        ...(holding < Infinity && { holding }),
        ...(penalties < Infinity && terms.demand.length > 0 && { penalties }),
      };
      const { made, received, sent, demand, short: lacking, stock } = terms;
      return {
        place,
        product,
        period,
        made: tidySum(made),
        received: tidySum(received),
        sent: tidySum(sent),
        demand: tidySum(demand),
        short: tidySum(lacking),
        stock: tidySum(stock),
        rates,
      };
    });
}

export function pieceOf(chain: Checked, expansion: Expansion, decisions: Decisions, found: Searched): Piece {
  const { nodes, arcs, bundles } = expansion;
  const { on, leftOver, open, gap, isProvable, prices, cause, loop } = found;
  const drained = nodes.unlimited.find((node) => chain.earns && leftOver[node] === 0);
  if (drained !== undefined)
    throw new ProblemError(
      "unbounded",
      { field: "supply", source: nodes.place[drained] },
      "is unlimited, and stock earns money without end",
    );
  const unlimited = new Set(nodes.unlimited);
  const used = usedArcs(found).filter((arc) => arcs.kind[arc] === ARC.route);
  const isShared =
    chain.products > 1 &&
    (bundles.length + decisions.lanes.length > 0 || decisions.sites.some(({ duties }) => duties.length > 0));
  return {
    shipments: shipmentsOf(chain, expansion, decisions, on, used),
    balances: balancesOf(chain, expansion, found),
    sites: decisions.sites
      .filter((_, site) => open[site])
      .map(({ place, product, period, cost }): OpenSite => ({
        place,
        cost,
        ...(product !== undefined && { product }),
        ...(period !== undefined && { period }),
      })),
    leftOver: nodes.place.flatMap((place, node) =>
      leftOver[node] > 0 && place !== NOWHERE && !unlimited.has(node) ? [[place, leftOver[node]] as const] : [],
    ),
    hasFractions: isShared && hasFractions(found, grainOf(expansion, decisions)),
    standIns: findStandIns(arcs.cost, used).map((arc) => arcs.index[arc]),
    bottleneck: cause,
    loop,
    cost: costOf(expansion, decisions, found),
    gap,
    isProvable,
    prices,
  };
}

function costsOf(
  chain: Checked,
  { shipments, balances, sites }: Pick<ChainPlan, "shipments" | "balances" | "sites">,
): ChainPlan["costs"] {
  const { atPlaces, onRoutes } = chain;
  const terms: Partial<Record<Component, number[]>> = {
    transport: shipments.map(({ quantity, unitCost }) => quantity * unitCost),
    ...(atPlaces["fixed-cost"].exists && { fixed: sites.map(({ cost }) => cost) }),
    ...(onRoutes.charge.exists && { charges: shipments.map(({ charge = 0 }) => charge) }),
    ...(onRoutes["truck-cost"].exists && {
      trucks: shipments.map(({ trucks }) => (trucks ? trucks.count * trucks.cost : 0)),
    }),
  };
  for (const balance of balances)
    for (const [component, rate] of Object.entries(balance.rates) as [keyof typeof PAID_ON, number][])
      (terms[component] ??= []).push(rate * balance[PAID_ON[component]]);
  return Object.fromEntries(
    COMPONENTS.flatMap((component) => (terms[component] ? [[component, tidySum(terms[component])]] : [])),
  ) as ChainPlan["costs"];
}

export function planOf(chain: Checked, pieces: readonly Piece[]): ChainPlan {
  const shipments = pieces
    .flatMap((piece) => piece.shipments)
    .sort((a, b) => a.period - b.period || a.product - b.product || a.route - b.route);
  const balances = pieces
    .flatMap((piece) => piece.balances)
    .sort((a, b) => a.place - b.place || a.product - b.product || a.period - b.period);
  const sites = pieces.flatMap((piece) => piece.sites).sort((a, b) => a.place - b.place);
  const costs = costsOf(chain, { shipments, balances, sites });
  const total = tidySum(
    Object.entries(costs).map(([component, cost]) => (component === "transport" ? cost : chain.sign * cost)),
  );
  function byPlace(entries: Piece["leftOver"]): number[] {
    const terms = Array.from({ length: chain.places }, (): number[] => []);
    for (const [place, quantity] of entries) terms[place].push(quantity);
    return terms.map(tidySum);
  }
  const gaps = pieces.flatMap(({ gap }) => gap ?? []);
  const [bottleneck] = pieces.flatMap((piece) => piece.bottleneck ?? []);
  const [loop] = pieces.flatMap((piece) => (piece.loop ? [piece.loop] : []));
  return {
    status: bottleneck ? "infeasible" : gaps.length > 0 ? "feasible" : "optimal",
    total,
    costs,
    ...(hasDecisions(chain) && { bound: tidySum([total, ...gaps.map((gap) => -chain.sign * gap)]) }),
    ...(gaps.length > 0 && { isProvable: pieces.every(({ isProvable }) => isProvable !== false) }),
    ...(pieces.some(({ prices }) => prices) && { searchPrices: pieces.map(({ prices }) => prices) }),
    shipments,
    balances,
    sites,
    leftOver: byPlace(pieces.flatMap((piece) => piece.leftOver)),
    short: byPlace(balances.map(({ place, short }) => [place, short])),
    hasFractions: pieces.some((piece) => piece.hasFractions),
    standIns: [...new Set(pieces.flatMap((piece) => piece.standIns))],
    ...(bottleneck && { bottleneck }),
    ...(loop && { loop }),
  };
}
