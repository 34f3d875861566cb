// What is paid once, as a cost for each unit. Spread over the most that could flow, it gives a bound on the optimum.
import { sum } from "../quantities.ts";
import { trucksFor, type Decisions, type Site } from "./decisions.ts";
import { ARC, loadOn, type Expansion } from "./expansion.ts";
import { largestFlows } from "./program.ts";

/** Costs with few digits keep the simplex on whole numbers. */
const DIGITS = 7;

/** The arcs that measure a site's use, and the most that they carry together. */
function gaugeOf(
  { nodes, arcs }: Expansion,
  largest: Float64Array,
  isFed: Uint8Array,
  site: Site,
): { arcs: readonly number[]; most: number } {
  const made = site.arcs.filter((arc) => arcs.kind[arc] === ARC.made);
  const supply = loadOn([...site.nodes, ...new Set(made.map((arc) => arcs.from[arc]))], nodes.supply);
  const own = made.length > 0 ? made : site.arcs;
  return { arcs: own, most: Math.min(loadOn(own, largest), made.length > 0 || !isFed[site.place] ? supply : Infinity) };
}

export class Spread {
  private readonly gauges: readonly { arcs: readonly number[]; most: number; paid: (load: number) => number }[];
  private readonly rates: number[];

  constructor(
    private readonly expansion: Expansion,
    private readonly decisions: Decisions,
  ) {
    const [{ nodes, arcs }, largest] = [expansion, largestFlows(expansion)];
    const isFed = new Uint8Array(nodes.place.length);
    arcs.kind.forEach(
      (kind, arc) =>
        (kind === ARC.route || kind === ARC.opening || kind === ARC.stock) && (isFed[nodes.place[arcs.to[arc]]] = 1),
    );
    const { lanes, sites } = decisions;
    this.gauges = [
      ...lanes.map(({ arcs: own, charge, trucks }) => ({
        arcs: own,
        most: loadOn(own, largest),
        paid: (load: number) => charge + (trucks ? trucks.cost * trucksFor(load, trucks.size) : 0),
      })),
      ...sites.map((site) => ({
        ...gaugeOf(expansion, largest, isFed, site),
        paid: () => (site.isForced ? 0 : site.cost),
      })),
    ];
    this.rates = this.gauges.map(({ most, paid }, k) => {
      const { charge, trucks } = lanes[k] ?? {};
      return most === 0 ? 0 : trucks ? charge / most + trucks.cost / Math.min(most, trucks.size) : paid(most) / most;
    });
  }

  /** Spreads each over what it carries in these flows. One that carries nothing keeps its rate. */
  follow(on: Float64Array): void {
    this.gauges.forEach(({ arcs, paid }, k) => {
      const load = loadOn(arcs, on);
      if (load > 0) this.rates[k] = paid(load) / load;
    });
  }

  /** The expansion with the spread costs, rounded down. Those of the sites may be left out. */
  applied(withSites = true): Expansion {
    const { expansion, gauges, rates } = this;
    const cost = expansion.arcs.cost.slice();
    gauges
      .slice(0, withSites ? undefined : this.decisions.lanes.length)
      .forEach(({ arcs }, k) => arcs.forEach((arc) => (cost[arc] += rates[k])));
    const scale =
      10 ** (DIGITS - Math.ceil(Math.log10(cost.reduce((most, one) => Math.max(most, Math.abs(one)), 1e-6))));
    // Rounding down must not make a loop pay that costs nothing.
    return {
      ...expansion,
      arcs: {
        ...expansion.arcs,
        cost: cost.map((one, arc) =>
          one === expansion.arcs.cost[arc] ? one : Math.max(expansion.arcs.cost[arc], Math.floor(one * scale) / scale),
        ),
      },
    };
  }

  /** Valid for the optimum of `applied`, before any `follow`. */
  boundOf({ arcs }: Expansion, on: Float64Array): number {
    return (
      sum(on.map((flow, arc) => flow * arcs.cost[arc])) +
      sum(this.decisions.sites.map(({ cost, isForced }) => (isForced ? cost : 0)))
    );
  }
}
