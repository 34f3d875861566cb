// Splits a chain into the groups that share nothing, and expands each.
import { MAX_JOINED_ROUTES } from "../limits.ts";
import { ProblemError } from "../problem-error.ts";
import { sum } from "../quantities.ts";
import type { Checked } from "./checked.ts";
import { hasDecisions } from "./decisions.ts";
import { ARC, arcsBy, bounded, loadOn, type Bundle, type Expansion, type Part } from "./expansion.ts";
import { ALL, lower, type Figures, upTo } from "./figures.ts";
import { ARCS_PER_PLACE, minimumAboveLimit, sharedSupply, Slices } from "./slices.ts";

/** Products and periods that must be planned together. */
export interface Group {
  readonly products: readonly number[];
  readonly periods: readonly number[];
}

const split = (all: readonly number[], isJoined: boolean): (readonly number[])[] =>
  isJoined ? [all] : all.map((one) => [one]);
const crossed = ({ products, periods }: Group, joinsProducts: boolean, joinsPeriods: boolean): Group[] =>
  split(periods, joinsPeriods).flatMap((some) =>
    split(products, joinsProducts).map((own) => ({ products: own, periods: some })),
  );

export function groupsOf(chain: Checked): Group[] {
  const { atPlaces, onRoutes, count, singleSource } = chain;
  const sites = [atPlaces["fixed-cost"], atPlaces["min-if-open"]];
  const joinsAll = Boolean(count) || singleSource;
  const joinsProducts =
    joinsAll ||
    sites.some(({ exists }) => exists) ||
    [atPlaces.supply, atPlaces.throughput, atPlaces["max-stock"]].some(({ isShared }) => isShared) ||
    [onRoutes.limit, onRoutes.minimum, onRoutes.charge, onRoutes["min-if-used"], onRoutes["truck-cost"]].some(
      ({ isShared }) => isShared,
    );
  const isOnce = ({ layers }: Figures): boolean => layers.some(({ period }) => period === undefined);
  const joinsPeriods = joinsAll || atPlaces["holding-cost"].exists || sites.some(isOnce);
  return crossed({ products: upTo(chain.products), periods: upTo(chain.periods) }, joinsProducts, joinsPeriods);
}

/** The bounds that the products share, in each period. */
function sharedBounds(chain: Checked, expansion: Expansion, { periods }: Group): Bundle[] {
  const { atPlaces, onRoutes } = chain;
  const { index, period, limit } = expansion.arcs;
  const kinds: [kind: number, most: Figures, least?: Figures][] = [
    [ARC.route, onRoutes.limit, onRoutes.minimum],
    [ARC.exit, atPlaces.throughput],
    [ARC.stock, atPlaces["max-stock"]],
  ];
  return kinds.flatMap(([kind, most, least]) => {
    if (!least?.isShared && !(most.isShared && chain.products > 1)) return [];
    const size = most.own(ALL, ALL).length;
    const arcsOf = arcsBy(expansion, kind, (arc) => period[arc] * size + index[arc]);
    return periods.flatMap((one) => {
      const [highest, lowest] = [most.own(ALL, one), least?.own(ALL, one)];
      const bundles: Bundle[] = [];
      for (let at = 0; at < size; at++) {
        if (!(lowest && lowest[at] > 0) && !(highest[at] < Infinity && chain.products > 1)) continue;
        const bundle = {
          arcs: arcsOf.get(one * size + at) ?? [],
          least: lowest?.[at] || 0,
          most: lower(highest[at], Infinity),
        };
        if (bundle.least > Math.min(bundle.most, loadOn(bundle.arcs, limit)))
          throw minimumAboveLimit(chain, at, undefined, one);
        bundles.push(bundle);
      }
      return bundles;
    });
  });
}

/** What rules can force into the last period's stock, or profits can draw there. */
function forcedIn({ atPlaces, onRoutes, earns }: Checked, { products, periods }: Group): number {
  const figures = [atPlaces["opening-stock"], onRoutes.minimum, onRoutes["min-if-used"], atPlaces["min-if-open"]];
  const bounds = earns ? [atPlaces["max-stock"], atPlaces.throughput, onRoutes.limit] : [];
  const totals = [...figures, ...bounds]
    .filter(({ exists }) => exists)
    .flatMap((one) =>
      [ALL, ...products].flatMap((product) =>
        periods.map((period) => sum(one.own(product, period).filter(Number.isFinite))),
      ),
    );
  return sum(totals);
}

/** A round figure above a quantity and of its size. For one of 1 or more, it is at least 1 above. */
function roundAbove(quantity: number): number {
  const scale = 10 ** Math.max(0, -Math.floor(Math.log10(quantity || 1)));
  return (Math.ceil(quantity * scale) + 1) / scale;
}

export function expand(chain: Checked, group: Group): Expansion {
  const slices = new Slices(chain);
  const size = sum(
    group.products.flatMap((product) => group.periods.map((period) => slices.countRoutes(product, period))),
  );
  if (size > MAX_JOINED_ROUTES && (group.products.length * group.periods.length > 1 || hasDecisions(chain)))
    throw new ProblemError(
      "too-many-routes",
      { field: "cost", size, most: MAX_JOINED_ROUTES },
      `has ${size} open routes, but the limit is ${MAX_JOINED_ROUTES}`,
    );
  // Arcs of other kinds are mostly at the places that send.
  slices.arcs.reserve(
    1 + size + ARCS_PER_PLACE * (chain.places + group.products.length * group.periods.length * sum(chain.is.sending)),
  );
  const { nodes, arcs, ends } = slices;
  const hasStock = chain.atPlaces["holding-cost"].exists;
  const sharesSupply = group.periods.some((period) => sharedSupply(chain, period).some(Number.isFinite));
  const parts = crossed(group, sharesSupply, hasStock).map((own): Part => {
    const [firstNode, firstArc] = [nodes.place.length, arcs.count];
    slices.startPart();
    for (const product of own.products) for (const period of own.periods) slices.add(product, period);
    // An unlimited supply is one that is never used up. What enters an end only takes the place of its own supply.
    const forced = hasStock ? forcedIn(chain, own) : 0;
    const plenty = roundAbove(sum(nodes.demand.slice(firstNode)) + forced);
    for (const node of nodes.unlimited) if (node >= firstNode) nodes.supply[node] = plenty;
    const all = chain.earns ? roundAbove(sum(nodes.supply.slice(firstNode))) : forced && roundAbove(forced);
    for (const node of ends) nodes.supply[node] = nodes.demand[node] = all;
    const isSimple = own.products.length * own.periods.length === 1 && !hasStock;
    return { nodes: [firstNode, nodes.place.length], arcs: [firstArc, arcs.count], isSimple };
  });
  arcs.reserve(0);
  const apart = { nodes, arcs: { ...arcs }, parts, bundles: [] };
  return bounded(apart, sharedBounds(chain, apart, group));
}
