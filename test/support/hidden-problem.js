// Hides a known problem in a workbook, among what planners also keep there. All choices come from one random stream.
import { randomStream } from "../../bench/instances.js";
import { below, beside, flip } from "./cells.js";

const TOWNS =
  "Bremen,Kassel,Passau,Ulm,Köln,Bad Ems,Lille,Gent,Basel,Linz,Łódź,St. Gallen,Zürich,Total Lubricants,Metz,Málaga,Graz,Brno".split(
    ",",
  );

const WORDS = {
  en: {
    ends: [
      ["From", "To"],
      ["Origin", "Destination"],
      ["Plant", "Customer"],
      ["ship_from", "ship_to"],
    ],
    place: [
      ["Plant", "Customer"],
      ["Site", "Location"],
      ["Name", "Name"],
    ],
    supply: ["Supply", "Capacity", "Capacity (t)", "Available", "MaxSupply"],
    demand: ["Demand", "Requirement", "Orders", "demand_qty", "Demand 2026"],
    cost: ["Cost", "Unit cost", "Freight (€/t)", "€/t", "ShippingCost"],
    distance: ["Distance", "km", "Distance (km)"],
    rate: ["Rate per km", "€/km", "Cost per tkm"],
    parts: ["Freight", "Toll", "Total"],
    unitCost: ["Production cost", "Variable cost (€/t)"],
    depot: ["Depot", "Throughput", "Handling cost"],
    limit: ["Max", "Route capacity"],
    plan: ["Shipments", "Plan", "Flow"],
    sum: ["Total", "Subtotal"],
    onRoutes: ["Max transit days", "Cost center", "Lead time", "CO2 (kg)", "Minimum charge", "Wobble"],
    atPlaces: ["Postcode", "Priority", "Staff", "Lead time (days)", "Safety stock", "Min order"],
    text: ["Region", "Contact"],
    sheets: ["Routes", "Plants", "Customers", "Depots", "Settings", "Old plan"],
    notes: ["Freight plan, week 12", "Prices as of March", "Draft: do not send"],
  },
  de: {
    ends: [
      ["Von", "Nach"],
      ["Quelle", "Ziel"],
      ["Werk", "Kunde"],
    ],
    place: [
      ["Werk", "Kunde"],
      ["Standort", "Ort"],
    ],
    supply: ["Angebot", "Kapazität", "Kapazität (t)", "Lagerbestand"],
    demand: ["Nachfrage", "Bedarf", "Bedarfsmenge"],
    cost: ["Kosten", "Transportkosten", "Frachtsatz (€/t)"],
    distance: ["Entfernung", "Entfernung (km)"],
    rate: ["Kosten je km", "€/tkm"],
    parts: ["Fracht", "Maut", "Summe"],
    unitCost: ["Herstellkosten", "Produktionskosten (€/t)"],
    depot: ["Lager", "Durchsatz", "Umschlagkosten"],
    limit: ["Obergrenze", "Höchstmenge"],
    plan: ["Transportmengen", "Lösung"],
    sum: ["Summe", "Zwischensumme"],
    onRoutes: ["Max. Laufzeit", "Kostenstelle", "Fahrzeit (h)", "Wackel"],
    atPlaces: ["PLZ", "Priorität", "Mitarbeiter", "Vorlaufzeit"],
    text: ["Land", "Bemerkung"],
    sheets: ["Relationen", "Werke", "Kunden", "Lager", "Parameter", "Alter Plan"],
    notes: ["Tourenplanung KW 12", "Stand: März"],
  },
};

const total = (figures) => figures.reduce((sum, figure) => sum + (typeof figure === "number" ? figure : 0), 0);

function dice(seed) {
  const random = randomStream(seed);
  for (let k = 0; k < 5; k++) random();
  const whole = (min, max) => min + Math.floor(random() * (max - min + 1));
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { whole, shuffled, chance: (share) => random() < share, pick: (items) => items[whole(0, items.length - 1)] };
}

/** Places, and for each stage a matrix of routes. A route's `cost` is null where it is closed. */
function problemFrom({ whole, chance, pick, shuffled }) {
  const isNumbered = chance(0.15);
  const towns = shuffled(TOWNS);
  const layer = (first, count, make) =>
    Array.from({ length: count }, (_, k) => ({ name: isNumbered ? first + 7 * k : towns.pop(), ...make() }));
  const [form, hasUnitCosts, hasLimits] = [
    pick(["cost", "cost", "cost", "distance", "parts"]),
    chance(0.3),
    chance(0.2),
  ];
  const rate = form === "distance" && chance(0.5) ? whole(5, 30) / 100 : undefined;
  const plants = layer(1001, whole(2, 5), () => ({
    supply: whole(200, 900),
    unitCost: hasUnitCosts ? whole(1, 30) : 0,
    rate: rate ?? whole(5, 30) / 100,
  }));
  const depots =
    form === "cost" && chance(0.3)
      ? layer(5001, whole(2, 3), () => ({ throughput: whole(300, 900), unitCost: whole(1, 5) }))
      : [];
  const customers = layer(8001, whole(3, 7), () => ({ demand: whole(20, 190) }));
  const stage = (from, to) =>
    from.map((source, i) =>
      to.map((destination, j) => {
        const [freight, toll, distance] = [whole(300, 4000) / 100, whole(0, 6), whole(40, 900)];
        const cost = form === "distance" ? distance * source.rate : form === "parts" ? freight + toll : freight;
        const isClosed = i > 0 && j > 0 && chance(0.08);
        const limit = hasLimits && (chance(0.4) || i + j === 0) ? whole(10, 90) : null;
        return { source, destination, freight, toll, distance, limit, cost: isClosed ? null : Number(cost.toFixed(4)) };
      }),
    );
  const stages = depots.length > 0 ? [stage(plants, depots), stage(depots, customers)] : [stage(plants, customers)];
  return { plants, depots, customers, stages, form, rate, hasUnitCosts, hasLimits };
}

/** A heading and a cell for each row, for each column. */
const tableOf = (columns, rows) => [
  columns.map(([heading]) => heading),
  ...rows.map((row, k) => columns.map(([, cell]) => cell(row, k))),
];

function writer(problem, chooser) {
  const { whole, chance, pick, shuffled } = chooser;
  const words = WORDS[pick(["en", "en", "de"])];
  const said = Object.fromEntries(Object.entries(words).map(([key, some]) => [key, pick(some)]));
  const { form, rate, hasUnitCosts, hasLimits } = problem;
  const decoys = (headings, share) =>
    shuffled(headings)
      .slice(0, 2)
      .filter(() => chance(share))
      .map((heading) => [heading, () => whole(1, 60)]);
  const closed = pick(["x", "NA", "-", null]);
  const open = (key) => (route) => (route.cost === null ? closed : route[key]);
  const figures = {
    cost: [[said.cost, open("cost")]],
    distance: [[said.distance, open("distance")]],
    parts: ["freight", "toll", "cost"].map((key, k) => [words.parts[k], open(key)]),
  }[form];
  const ofPlants = [
    [said.supply, (plant) => plant.supply],
    ...(hasUnitCosts ? [[said.unitCost, (plant) => plant.unitCost]] : []),
    ...(form === "distance" && !rate ? [[said.rate, (plant) => plant.rate]] : []),
  ];

  function places(title, rows, own) {
    const plain = (name) =>
      typeof name === "string" && chance(0.3) ? name.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase() : name;
    const text = chance(0.3) ? [[said.text, () => pick(["Nord", "Süd"])]] : [];
    const table = tableOf(
      [[title, ({ name }) => plain(name)], ...shuffled([...own, ...text, ...decoys(words.atPlaces, 0.3)])],
      shuffled(rows),
    );
    const sums = table[0].map((heading, j) =>
      j === 0 ? words.sum[0] : heading === own[0][0] ? total(table.map((row) => row[j])) : null,
    );
    return chance(0.3) ? [...table, sums] : table;
  }

  function list(routes, withMargins) {
    const margins = withMargins
      ? [
          ...ofPlants.slice(0, 2).map(([heading, cell]) => [heading, ({ source }) => cell(source)]),
          [said.demand, ({ destination }) => destination.demand],
        ]
      : [];
    const others = [
      ...decoys(words.onRoutes, 0.4),
      ...(hasLimits ? [[said.limit, ({ limit }) => limit]] : []),
      ...(chance(0.2) ? [[said.plan, () => whole(0, 3) * 10]] : []),
    ];
    const ends = chance(0.15)
      ? [["Route", ({ source, destination }) => `${source.name} → ${destination.name}`]]
      : ["source", "destination"].map((end, k) => [said.ends[k], (route) => route[end].name]);
    const columns = [...ends, ...shuffled([...figures, ...margins, ...others])];
    const breaks = pick(["none", "none", "blank", "subtotal", "header"]);
    return routes.flatMap((own, i) => {
      const [header, ...rows] = tableOf(
        columns,
        own.filter(({ cost }) => cost !== null || closed !== null),
      );
      const sums = header.map((heading, j) =>
        j === 0 ? said.sum : heading === figures[0][0] ? total(rows.map((row) => row[j])) : null,
      );
      return [
        ...(i === 0 || breaks === "header" ? [header] : breaks === "blank" ? [[]] : []),
        ...rows,
        ...(breaks === "subtotal" ? [sums] : []),
      ];
    });
  }

  const grid = (title, routes, cell) => [
    [title, ...routes[0].map(({ destination }) => destination.name)],
    ...routes.map((own) => [own[0].source.name, ...own.map(cell)]),
  ];
  function matrices(routes, withMargins) {
    const [main, ...others] = figures.toReversed().map(([heading, cell]) => grid(heading, routes, cell));
    const [sources, destinations] = [
      routes.map(([{ source }]) => source),
      routes[0].map(({ destination }) => destination),
    ];
    if (withMargins && sources[0].supply) {
      const columns = tableOf(shuffled([...ofPlants, ...decoys(words.atPlaces.slice(0, 4), 0.2)]), sources);
      main.forEach((row, i) => row.push(...columns[i]));
    }
    if (withMargins && destinations[0].demand) main.push([said.demand, ...destinations.map(({ demand }) => demand)]);
    const limits = hasLimits ? [grid(said.limit, routes, ({ limit }) => limit)] : [];
    const days = chance(0.2) ? [grid(words.onRoutes[0], routes, () => whole(1, 9))] : [];
    return [...(chance(0.25) ? [main, ...others].map(flip) : [main, ...others]), ...limits, ...days];
  }

  function oldPlan(routes) {
    const plan = grid(said.plan, routes, () => whole(0, 2) * whole(0, 40));
    const sums = [words.sum[0], ...plan[0].slice(1).map((_, j) => total(plan.slice(1).map((row) => row[j + 1])))];
    return [...plan, sums].map((row, i) => [...row, i === 0 ? words.sum[0] : total(row.slice(1))]);
  }
  return { words, said, ofPlants, places, list, matrices, oldPlan };
}

/** The workbook's sheets, one cell of the problem, and the problem as `factsOf` gives it. */
export function hiddenProblem(seed) {
  const chooser = dice(seed);
  const { whole, chance, pick, shuffled } = chooser;
  const problem = problemFrom(chooser);
  const { plants, depots, customers, stages, rate, form } = problem;
  const { words, said, ofPlants, places, list, matrices, oldPlan } = writer(problem, chooser);
  const isList = chance(0.5);
  const withMargins = chance(0.35) && !(isList && (depots.length > 0 || form === "distance"));
  const routes = isList
    ? (chance(0.5) ? [stages.flat()] : stages).map((own) => list(own, withMargins))
    : stages.flatMap((own) => matrices(own, withMargins));
  const groups = [
    routes,
    withMargins ? [] : [places(said.place[0], plants, ofPlants)],
    withMargins ? [] : [places(said.place[1], customers, [[said.demand, ({ demand }) => demand]])],
    depots.length > 0
      ? [
          places(
            words.depot[0],
            depots,
            ["throughput", "unitCost"].map((key, k) => [words.depot[k + 1], (depot) => depot[key]]),
          ),
        ]
      : [],
    rate ? [[[said.rate, rate]]] : [],
    chance(0.3) ? [oldPlan(stages[0])] : [],
  ];

  const framed = (blocks) => {
    const rows = (chance(0.6) ? below : beside)(whole(1, 3), ...blocks);
    return below(
      1,
      ...(chance(0.4) ? [[[pick(words.notes)]]] : []),
      chance(0.3) ? rows.map((row) => [null, ...row]) : rows,
      ...(chance(0.3) ? [[[pick(words.notes)]]] : []),
    );
  };
  const named = chance(0.5)
    ? [["Sheet1", shuffled(groups.flat())]]
    : groups.map((blocks, k) => [words.sheets[k], blocks]).filter(([, blocks]) => blocks.length > 0);
  const sales = [
    ["Item", "Jan", "Feb", "Mar"],
    ...["Pens", "Ink", "Paper"].map((item) => [item, whole(1, 99), whole(1, 99), whole(1, 99)]),
  ];
  const sheets = shuffled([
    ...named.map(([name, blocks]) => [name, framed(blocks)]),
    ...(chance(0.3) ? [["Sales", sales]] : []),
  ]);

  const onRoutes = stages
    .flat(2)
    .filter(({ cost }) => cost !== null)
    .map(
      ({ source, destination, cost, limit }) =>
        `${source.name} → ${destination.name}: ${cost} up to ${limit ?? Infinity}`,
    );
  const atPlaces = [...plants, ...depots, ...customers].map(
    ({ name, supply = 0, demand = 0, unitCost = 0, throughput = Infinity }) =>
      `${name}: ${[supply, demand, unitCost, throughput]}`,
  );
  return {
    book: Object.fromEntries(sheets),
    home: chance(0.5) ? named[0][0] : undefined,
    facts: [...onRoutes, ...atPlaces].sort(),
  };
}

/** A problem as sorted lines of text, so that the order of its places and routes does not matter. */
export function factsOf({ places, sources, ends, atPlaces, onRoutes }) {
  const width = places.length - sources;
  const routes = [...onRoutes.cost].flatMap((cost, route) => {
    const [from, to] = ends
      ? [ends.from[route], ends.to[route]]
      : [Math.floor(route / width), sources + (route % width)];
    return cost === Infinity
      ? []
      : `${places[from]} → ${places[to]}: ${Number(cost.toFixed(4))} up to ${onRoutes.limit?.[route] ?? Infinity}`;
  });
  const figuresAt = (k) => [
    atPlaces.supply[k],
    atPlaces.demand[k],
    atPlaces["unit-cost"]?.[k] ?? 0,
    atPlaces.throughput?.[k] ?? Infinity,
  ];
  return [...routes, ...places.map((name, k) => `${name}: ${figuresAt(k)}`)].sort();
}
