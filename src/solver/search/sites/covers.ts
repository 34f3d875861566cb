// What the open sites must hold together: at the last leg and at the supply, in all and for each product and period.
import { slackFor } from "../../chain/expansion.ts";
import { ALL } from "../../chain/figures.ts";
import { sum } from "../../quantities.ts";
import { supplyCover, type Cover, type Task } from "../task.ts";
import type { Market } from "./market.ts";
import { CLOSED, OPEN } from "./states.ts";

/**
 * For each product or period in `keyOf`, which is by node: what each site can bring to the customers, and what they
 * need.
 */
export function lastLegs(market: Market, keyOf: readonly number[]): Map<number, Cover> {
  const { gates, outlets, offers, demand, nodeOf, sites } = market;
  const keys = new Map([...new Set(nodeOf.map((node) => keyOf[node]))].map((key, k) => [key, k]));
  const indexOf = nodeOf.map((node) => keys.get(keyOf[node]) ?? 0);
  const needs = new Float64Array(keys.size);
  demand.forEach((units, customer) => (needs[indexOf[customer]] += units));
  const capacity = Array.from(needs, () => new Float64Array(sites.states.length));
  gates.site.forEach((site, gate) => {
    const offered = new Map<number, number>();
    for (let outlet = gates.starts[gate]; outlet < gates.starts[gate + 1]; outlet++) {
      // The offers of an outlet are nearly always for one product and period.
      for (let k = outlets.starts[outlet], end = outlets.starts[outlet + 1]; k < end;) {
        const index = indexOf[offers.customer[k]];
        let units = 0;
        for (; k < end && indexOf[offers.customer[k]] === index; k++) units += offers.size[k];
        offered.set(index, (offered.get(index) ?? 0) + units);
      }
    }
    for (const [k, units] of offered)
      capacity[k][site] = Math.min(needs[k], capacity[k][site] + Math.min(gates.capacity[gate], units));
  });
  return new Map([...keys].map(([key, k]) => [key, { capacity: capacity[k], needed: needs[k] - slackFor(needs[k]) }]));
}

/** Beyond so many covers, the sites of a trial are checked only by solving. */
const MOST_COVERS = 100;

/** The relaxation keeps one cover for each pool of sites. These check and mend a set against all. */
export class Covers {
  readonly byPeriod: ReadonlyMap<number, Cover>;
  readonly all: readonly Cover[];
  private seen = 0;
  private missed = 0;

  constructor(task: Task, market: Market) {
    const { product, period } = task.expansion.nodes;
    const products = [...new Set(product)].filter((one) => one !== ALL);
    const isFew = products.length > 1 && products.length < MOST_COVERS / 2;
    this.byPeriod = lastLegs(market, period);
    const byProduct = isFew
      ? [...lastLegs(market, product).values(), ...products.map((one) => supplyCover(task, one))]
      : [];
    this.all = [supplyCover(task), ...byProduct, ...this.byPeriod.values()]
      .filter(({ needed }) => needed > 0)
      .slice(0, MOST_COVERS);
  }

  /** What each cover lacks with all sites that are not closed. */
  private lacking(states: Uint8Array): number[] {
    return this.all.map(({ capacity, needed }) => {
      for (let site = 0; site < capacity.length; site++) if (states[site] !== CLOSED) needed -= capacity[site];
      return needed;
    });
  }

  hold(states: Uint8Array): boolean {
    return this.lacking(states).every((units) => units <= 0);
  }

  /** The share of the sets so far that had to be mended. */
  get missRate(): number {
    return this.missed / (this.seen + 1);
  }

  /** The set with further sites, those first that make up most of what is lacking for their `costs`. */
  mended(given: Uint8Array, costs: Float64Array): Uint8Array {
    const set = given.slice();
    this.seen++;
    this.missed += Number(!this.hold(set));
    while (!this.hold(set)) {
      const lacking = this.lacking(set);
      const shareOf = (site: number): number =>
        sum(this.all.map(({ capacity, needed }, k) => Math.max(0, Math.min(capacity[site] ?? 0, lacking[k])) / needed));
      const worths = Array.from(set, (state, site) => (state === CLOSED ? shareOf(site) / (costs[site] + 1e-100) : 0));
      const best = worths.reduce((a, worth, site) => (worth > worths[a] ? site : a), 0);
      if (!(worths[best] > 0)) break;
      set[best] = OPEN;
    }
    return set;
  }
}
