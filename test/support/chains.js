// Random chains, and a plain program for each that shares no code and no trick with the solver.
import { randomStream } from "../../bench/instances.js";

const upTo = (count) => Array.from({ length: count }, (_, k) => k);
/** More than any flow in these chains. */
const BIG = 2000;

/** A study has more places, sites as its only decisions, hubs with demand, and some routes that earn money. */
export function randomChain(seed, { isLinear = false, isStudy = false } = {}) {
  const random = randomStream(seed);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const chance = (share) => random() < share;
  const [plants, hubs, customers] = isStudy
    ? [between(2, 4), between(2, 5), between(3, 6)]
    : [between(2, 3), between(0, 2), between(2, 3)];
  const [places, products, periods] = [plants + hubs + customers, between(1, 3), between(1, 3)];
  const [isPlant, isCustomer] = [(place) => place < plants, (place) => place >= plants + hubs];
  const routes = upTo(places)
    .flatMap((a) => upTo(places).map((b) => [a, b]))
    .filter(([a, b]) => a !== b && !isCustomer(a) && !isPlant(b) && chance(0.9))
    .filter(([a, b]) => !isStudy || isPlant(a) !== isCustomer(b) || chance(seed % 3 === 0 ? 0.3 : 0))
    .flatMap((ends) => (chance(0.1) ? [ends, ends] : [ends]));
  const step = chance(0.2) ? 0.1 : 1;
  const quantity = (low, high) => Number((between(low / step, high / step) * step).toFixed(1));

  function figure(count, valueAt, { byProduct = chance(0.4), byPeriod = chance(0.4), both = false } = {}) {
    const keys = [...(byProduct ? upTo(products) : []), ...(byProduct && !both ? [] : [undefined])];
    return keys.flatMap((product) =>
      (byPeriod ? upTo(periods) : [undefined]).map((period) => {
        const times = product === undefined ? products : 1;
        return { product, period, values: upTo(count).map((index) => valueAt(index, times)) };
      }),
    );
  }
  const maybe = (share, count, applies, valueAt, keys) =>
    chance(share) ? figure(count, (index, times) => (applies(index) ? valueAt(times) : null), keys) : undefined;
  const some = (share) => () => chance(share);
  const [decided, ruled] = [Number(!isLinear), Number(!isLinear && !isStudy)];
  const sends = (place) => !isCustomer(place);
  const stocked = upTo(places).map(some(0.5));
  const hasTrucks = chance(0.15 * ruled);
  const counted = chance(0.25 * decided) ? (chance(0.5) ? "sites" : "maxSites") : "";
  const isShort = chance(0.15);
  const given = (figures) => Object.fromEntries(Object.entries(figures).filter(([, layers]) => layers));
  return {
    places,
    products,
    periods,
    from: routes.map(([from]) => from),
    to: routes.map(([, to]) => to),
    atPlaces: given({
      supply: maybe(
        1,
        places,
        isPlant,
        (times) => (chance(0.05) ? Infinity : times * (isShort ? quantity(2, 14) : quantity(12, 40))),
        { both: chance(0.2) },
      ),
      demand: maybe(
        1,
        places,
        (place) => isCustomer(place) || (isStudy && seed % 4 === 0 && chance(0.3)),
        () => quantity(0, isStudy ? 9 : 14),
        { byProduct: true },
      ),
      "unit-cost": maybe(0.4, places, sends, () => between(0, 9)),
      throughput: maybe(0.25, places, sends, (times) => times * quantity(10, 30)),
      "fixed-cost": maybe(
        isStudy ? 1 : 0.35 * decided,
        places,
        (place) => sends(place) && chance(0.9),
        () => 20 * between(0, 9),
        { byProduct: false },
      ),
      status: maybe(0.15, places, some(0.2), () => between(0, 1)),
      "min-if-open": maybe(0.15 * decided, places, sends, (times) => times * quantity(2, 12)),
      penalty: maybe(
        0.25,
        places,
        (place) => isCustomer(place) && chance(0.7),
        () => between(5, 40),
      ),
      "holding-cost": maybe(
        0.4,
        places,
        (place) => stocked[place],
        () => between(0, 4),
      ),
      "opening-stock": maybe(0.15, places, some(0.3), () => quantity(0, 8), { byProduct: true, byPeriod: false }),
      "max-stock": maybe(0.25, places, some(0.7), (times) => times * quantity(0, 10)),
      "max-distance": maybe(0.1, places, some(0.8), () => between(60, 100)),
    }),
    onRoutes: given({
      cost: maybe(1, routes.length, some(0.95), () => between(isStudy && seed % 5 === 0 ? -20 : 10, 200) / 10),
      distance: maybe(
        1,
        routes.length,
        () => true,
        () => between(1, 100),
      ),
      status: maybe(0.1, routes.length, some(0.2), () => between(0, 1)),
      limit: maybe(0.35, routes.length, some(0.7), (times) => times * quantity(2, 10), { both: chance(0.2) }),
      minimum: maybe(0.12, routes.length, some(0.15), () => quantity(0, 3)),
      charge: maybe(0.15 * ruled, routes.length, some(0.8), () => between(0, 60)),
      "min-if-used": maybe(0.15 * ruled, routes.length, some(0.7), () => quantity(1, 7)),
      "truck-cost": maybe(Number(hasTrucks), routes.length, some(0.8), () => between(5, 50)),
      "truck-size": maybe(
        Number(hasTrucks),
        routes.length,
        () => true,
        () => quantity(5, 15),
        { byProduct: false },
      ),
    }),
    ...(counted && { [counted]: between(1, 3) }),
    singleSource: chance(0.12 * ruled),
  };
}

/** The figure that is given for just this product, or for none. */
const own = (layers = [], index, product, period) =>
  [period, undefined]
    .map((when) => layers.find((one) => one.product === product && one.period === when)?.values[index])
    .find((value) => value !== null && value !== undefined);
const each = (layers, index, product, period) =>
  own(layers, index, product, period) ?? own(layers, index, undefined, period);
const anyOf = (layers = [], index, test) => layers.some(({ values }) => values[index] !== null && test(values[index]));

/** In LP format. Without `short` it minimises the firm shortfall, and knows no decisions. */
function programOf(chain, short) {
  const { places, products, periods, from, to, atPlaces: at, onRoutes: on } = chain;
  const [costs, rows, bounds, whole, lacking] = [[], [], [], [], []];
  const row = (terms, sign, limit) =>
    rows.push(`${["0 zero", ...terms].join(" + ").replaceAll("+ -", "- ")} ${sign} ${limit}`);
  const column = (name, cost, most) => (costs.push(`${cost} ${name}`), bounds.push(`0 <= ${name} <= ${most}`), name);
  const integer = (name, cost, most) => (whole.push(name), column(name, cost, most));
  const [allPlaces, allRoutes, allProducts, allPeriods] = [places, from.length, products, periods].map(upTo);
  const leaving = (place) => allRoutes.filter((route) => from[route] === place);
  const entering = (place) => allRoutes.filter((route) => to[route] === place);
  const exists = (route) => anyOf(on.cost, route, () => true);
  const isSupplied = (place) => anyOf(at.supply, place, (units) => units > 0);
  const isHub = (place) => !isSupplied(place) && entering(place).some(exists);
  const [x, made, stock] = ["x", "m", "s"].map((letter) => (index, k, t) => `${letter}${index}_${k}_${t}`);

  for (const t of allPeriods) {
    for (const k of allProducts) {
      const isClosed = (place, when = t) => each(at.status, place, k, when) === 0;
      const needs = (place) =>
        isClosed(place) && !leaving(place).some(exists) && !isSupplied(place) ? 0 : (each(at.demand, place, k, t) ?? 0);
      for (const r of allRoutes) {
        const cost = each(on.cost, r, k, t);
        const isTooLong = each(on.distance, r, k, t) > each(at["max-distance"], to[r], k, t);
        const isCut =
          cost === undefined ||
          each(on.status, r, k, t) === 0 ||
          isTooLong ||
          isClosed(from[r]) ||
          (isClosed(to[r]) && needs(to[r]) === 0);
        const handling = isHub(from[r]) ? (each(at["unit-cost"], from[r], k, t) ?? 0) : 0;
        column(x(r, k, t), (cost ?? 0) + handling, isCut ? 0 : BIG);
      }
      for (const p of allPlaces) {
        const isGone = isClosed(p, -1);
        const [holding, penalty] = [isGone ? undefined : each(at["holding-cost"], p, k, t), each(at.penalty, p, k, t)];
        const opening = t === 0 && !isGone ? (each(at["opening-stock"], p, k, t) ?? 0) : 0;
        const hasSupply = each(at.supply, p, k, t) !== undefined && !isClosed(p);
        column(made(p, k, t), each(at["unit-cost"], p, k, t) ?? 0, hasSupply ? BIG : 0);
        column(stock(p, k, t), holding ?? 0, holding === undefined ? 0 : BIG);
        const unmet = column(`u${p}_${k}_${t}`, penalty ?? 0, needs(p));
        const dropped = column(`d${p}_${k}_${t}`, 0, holding === undefined ? opening : 0);
        if (penalty === undefined) lacking.push(unmet);
        const gets = [
          made(p, k, t),
          unmet,
          ...entering(p).map((r) => x(r, k, t)),
          ...(t > 0 ? [stock(p, k, t - 1)] : []),
        ];
        const gives = [stock(p, k, t), dropped, ...leaving(p).map((r) => x(r, k, t))];
        row([...gets, ...gives.map((name) => `-${name}`)], "=", Number((needs(p) - opening).toFixed(6)));
      }
    }
    for (const k of [undefined, ...allProducts]) {
      const over = (name, index) => (k === undefined ? allProducts : [k]).map((one) => name(index, one, t));
      const bound = (layers, index, terms, sign) =>
        own(layers, index, k, t) < Infinity && row(terms, sign, own(layers, index, k, t));
      for (const p of allPlaces) {
        bound(at.supply, p, over(made, p), "<=");
        bound(
          at.throughput,
          p,
          leaving(p).flatMap((r) => over(x, r)),
          "<=",
        );
        bound(at["max-stock"], p, over(stock, p), "<=");
      }
      for (const r of allRoutes) {
        bound(on.limit, r, over(x, r), "<=");
        bound(on.minimum, r, over(x, r), ">=");
        if (short === undefined) continue;
        const [charge, least, truck] = ["charge", "min-if-used", "truck-cost"].map((name) => own(on[name], r, k, t));
        const used = (charge || least) && integer(`y${r}_${k}_${t}`, charge ?? 0, 1);
        if (used) row([...over(x, r), `-${BIG} ${used}`], "<=", 0);
        if (least) row([...over(x, r), `-${least} ${used}`], ">=", 0);
        if (truck !== undefined)
          row(
            [...over(x, r), `-${each(on["truck-size"], r, k, t)} ${integer(`n${r}_${k}_${t}`, truck, BIG)}`],
            "<=",
            0,
          );
      }
    }
  }
  if (short !== undefined) {
    row(lacking, "<=", short);
    const isPriced = (place) => anyOf(at["fixed-cost"], place, () => true);
    const count = chain.sites ?? chain.maxSites;
    const isCounted = (place) =>
      count !== undefined && (allPlaces.some(isPriced) ? isPriced(place) : isSupplied(place));
    const openIn = allPeriods.map(() => []);
    for (const p of allPlaces.filter(
      (one) => isPriced(one) || isCounted(one) || anyOf(at["min-if-open"], one, Boolean),
    )) {
      const isByPeriod = at[isPriced(p) ? "fixed-cost" : "min-if-open"]?.some(
        ({ period, values }) => period !== undefined && values[p] !== null,
      );
      for (const span of isByPeriod ? allPeriods.map((t) => [t]) : [allPeriods]) {
        const statuses = span.flatMap((t) => allProducts.map((k) => each(at.status, p, k, t)));
        const open = integer(
          `o${p}_${span[0]}`,
          own(at["fixed-cost"], p, undefined, span[0]) ?? 0,
          Number(statuses.some((one) => one !== 0)),
        );
        if (statuses.includes(1)) row([open], "=", 1);
        for (const t of span) {
          if (isCounted(p)) openIn[t].push(open);
          for (const k of allProducts)
            for (const name of [made(p, k, t), ...leaving(p).map((r) => x(r, k, t))])
              row([name, `-${BIG} ${open}`], "<=", 0);
          for (const k of [undefined, ...allProducts]) {
            const [least, some] = [own(at["min-if-open"], p, k, t), k === undefined ? allProducts : [k]];
            if (least && some.some((one) => each(at.status, p, one, t) !== 0))
              row([...some.flatMap((one) => leaving(p).map((r) => x(r, one, t))), `-${least} ${open}`], ">=", 0);
          }
        }
      }
    }
    for (const open of count === undefined ? [] : openIn) row(open, chain.sites ? "=" : "<=", count);
    for (const p of chain.singleSource ? allPlaces.filter((one) => anyOf(at.demand, one, Boolean)) : []) {
      row(
        allPlaces.map((source) => integer(`z${source}_${p}`, 0, 1)),
        "<=",
        1,
      );
      for (const r of entering(p))
        for (const k of allProducts) for (const t of allPeriods) row([x(r, k, t), `-${BIG} z${from[r]}_${p}`], "<=", 0);
    }
  }
  const goal = ["0 zero", ...(short === undefined ? lacking : costs)].join("\n + ").replaceAll("+ -", "- ");
  return [
    "Minimize",
    goal,
    "Subject To",
    ...rows,
    "Bounds",
    ...bounds,
    ...(whole.length > 0 ? ["General", ...whole] : []),
    "End",
  ].join("\n");
}

/** The least firm shortfall and the best total with it. Each is undefined if no plan exists. */
export function optimumOf(highs, chain) {
  function solve(short) {
    const found = highs.solve(programOf(chain, short), { mip_rel_gap: 0, mip_feasibility_tolerance: 1e-9 });
    return found.Status === "Optimal" ? Number(found.ObjectiveValue.toFixed(9)) : undefined;
  }
  const short = solve(undefined);
  return { short, total: short === undefined ? undefined : solve(short) };
}
