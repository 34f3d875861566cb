// Seeded workbooks of tidy tables, as a company exports them, with the facts that they hold. They are written from the
// docs, and must not borrow the reader's words or rules.
import { randomStream } from "../../bench/instances.js";
import { STATUS } from "../../src/solver/chain/types.ts";
import { factOf } from "./facts.js";

const TOWNS = `Aachen Bilbao Cardiff Dresden Esbjerg Florenz Graz Hasselt Izmir Jena Kaunas Lyon Malmo Nantes Oslo Porto
  Quimper Riga Split Turku Utrecht Vigo Wismar York Zagreb Bergen Cottbus Dijon`.split(/\s+/);

/** Each entry lists what to choose from. */
const WORDS = {
  en: {
    sheets: [{ routes: "Routes", plants: "Plants", depots: "Depots", customers: "Customers" }],
    ends: [
      ["From", "To"],
      ["Origin", "Destination"],
    ],
    plant: ["Plant", "Site"],
    depot: ["Depot"],
    customer: ["Customer"],
    product: ["Product"],
    period: ["Month", "Period"],
    cost: ["Cost", "Freight", "Freight cost"],
    supply: ["Supply", "Capacity"],
    demand: ["Demand", "Orders"],
    throughput: ["Throughput"],
    "unit-cost": ["Production cost"],
    "fixed-cost": ["Fixed cost"],
    status: ["Status"],
    statuses: [{ [STATUS.closed]: "Closed", [STATUS.open]: "Open" }],
    products: [
      ["Gravel", "Cement"],
      ["Flour", "Bran"],
    ],
    months: [
      ["Nov", "Dec", "Jan"],
      ["Mar", "Apr"],
    ],
    unknown: ["Contact", "SAP no.", "Last audit", "Gate", "Max transit days", "Cost center"],
  },
  de: {
    sheets: [{ routes: "Strecken", plants: "Werke", depots: "Lager", customers: "Kunden" }],
    ends: [["Von", "Nach"]],
    plant: ["Werk", "Standort"],
    depot: ["Lager"],
    customer: ["Kunde"],
    product: ["Produkt"],
    period: ["Monat", "Periode"],
    cost: ["Kosten", "Frachtkosten"],
    supply: ["Angebot", "Kapazität"],
    demand: ["Bedarf", "Nachfrage"],
    throughput: ["Durchsatz"],
    "unit-cost": ["Herstellkosten"],
    "fixed-cost": ["Fixkosten"],
    status: ["Status"],
    statuses: [{ [STATUS.closed]: "Geschlossen", [STATUS.open]: "Offen" }],
    products: [
      ["Kies", "Zement"],
      ["Mehl", "Kleie"],
    ],
    months: [
      ["Nov", "Dez", "Jan"],
      ["Mai", "Juni"],
    ],
    unknown: ["Ansprechpartner", "SAP-Nr.", "Letztes Audit", "Tor", "Postleitzahl", "Kostenstelle"],
  },
};
const DATED_MONTHS = ["2026-11", "2026-12", "2027-01"];
const UNITS = { cost: "€/t", "unit-cost": "€/t", "fixed-cost": "€", supply: "t", demand: "t", throughput: "t" };

export function chance(seed) {
  const random = randomStream(seed);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  return {
    between,
    sometimes: (share) => random() < share,
    oneOf: (items) => items[between(0, items.length - 1)],
    shuffled: (items) =>
      items
        .map((item) => [random(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}

/**
 * A table has `columns`, each with a `heading` and a `key` or a `role`, and `rows` of cells, each with its `value`. A
 * figure's cell has its `fact` and `figure` too.
 *
 * `isSimple` leaves out depots, statuses, products and periods, and lists every route. With `isDated`, the periods have
 * an order of their own. No town of `apartFrom` is used.
 */
export function companyOf(seed, { isSimple = false, isDated = false, apartFrom = [] } = {}) {
  const { between, sometimes, oneOf, shuffled } = chance(seed);
  const words = WORDS[oneOf(["en", "de"])];
  const has = (share) => sometimes(share) && !isSimple;
  const towns = shuffled(TOWNS.filter((town) => !apartFrom.includes(town)));
  const plants = towns.splice(0, between(2, 4));
  const customers = towns.splice(0, between(3, 5));
  const depots = towns.splice(0, has(0.3) ? 2 : 0);
  const products = has(0.25) ? oneOf(words.products) : undefined;
  const periods = has(0.25) ? (isDated ? DATED_MONTHS : oneOf(words.months)) : undefined;
  const [sheets, statuses] = [oneOf(words.sheets), oneOf(words.statuses)];

  /** `keys` has each key's heading, `lines` their names row by row, and `roles` what gives each role's figure for a row. */
  function table(name, keys, lines, roles) {
    const used = Object.entries(roles).filter(([, figureOf]) => figureOf);
    const cellOf =
      (names, row) =>
      ([role, figureOf]) => {
        const figure = figureOf(row);
        return { value: role === "status" ? statuses[figure] : figure, fact: factOf(role, ...names), figure };
      };
    return {
      name: sheets[name],
      columns: [
        ...Object.entries(keys).flatMap(([key, heading]) => (heading ? { key, heading } : [])),
        ...used.map(([role]) => ({ role, heading: oneOf(words[role]) })),
      ],
      rows: lines.map((names, row) => [...names.map((value) => ({ value })), ...used.map(cellOf(names, row))]),
    };
  }
  const closing = (closed, others) => (row) => (row === closed ? STATUS.closed : oneOf(others));
  // The first of each side keeps all its routes, so that no place is left without one.
  const legs = (senders, receivers) =>
    senders.flatMap((from, i) => receivers.flatMap((to, j) => (i * j > 0 && has(0.2) ? [] : [[from, to]])));
  const routes = depots.length > 0 ? [...legs(plants, depots), ...legs(depots, customers)] : legs(plants, customers);
  const keyed = (lines, names) => (names ? lines.flatMap((line) => names.map((name) => [...line, name])) : lines);
  const alone = (names) => names.map((name) => [name]);
  const [from, to] = oneOf(words.ends);

  const tables = [
    table("routes", { from, to }, routes, {
      cost: () => between(8, 160) / 4,
      status: has(0.15) && closing(between(0, routes.length - 1), [null]),
    }),
    table("plants", { place: oneOf(words.plant) }, alone(plants), {
      supply: () => 10 * between(30, 90),
      "unit-cost": sometimes(0.3) && (() => between(2, 19)),
      status: has(0.4) && closing(between(0, plants.length - 1), [null, STATUS.open]),
      "fixed-cost": sometimes(0.4) && ((row) => (row > 0 && sometimes(0.3) ? null : 100 * between(5, 40))),
    }),
    table(
      "customers",
      {
        place: oneOf(words.customer),
        product: products && oneOf(words.product),
        period: periods && oneOf(words.period),
      },
      keyed(keyed(alone(customers), products), periods),
      { demand: () => between(5, 60) },
    ),
  ];
  if (depots.length > 0)
    tables.push(
      table("depots", { place: oneOf(words.depot) }, alone(depots), { throughput: () => 10 * between(20, 70) }),
    );

  const figures = tables.flatMap(({ rows }) => rows.flat().filter(({ fact }) => fact));
  return {
    tables,
    words,
    towns: [...plants, ...depots, ...customers],
    facts: {
      ...Object.fromEntries(figures.map(({ fact, figure }) => [fact, figure])),
      ...(periods && { periods: periods.join(", ") }),
    },
    layout: oneOf(["sheets", "sheets", "across", "down"]),
    headings: oneOf(["one row", "one row", "one row", "units below", "broken"]),
  };
}

/** The table with one more column, at a position. */
export const withColumn = (table, position, column, valueOf) => ({
  ...table,
  columns: table.columns.toSpliced(position, 0, column),
  rows: table.rows.map((row, k) => row.toSpliced(position, 0, { value: valueOf(k) })),
});

function headingRows(columns, style) {
  const lines = columns.map(({ heading, role }) => {
    if (style === "units below") return [heading, UNITS[role]];
    const cut = heading.lastIndexOf(" ");
    return style === "broken" && cut > 0 ? [heading.slice(0, cut), heading.slice(cut + 1)] : [undefined, heading];
  });
  return [0, 1].map((k) => lines.map((line) => line[k])).filter((row) => row.some(Boolean));
}

/**
 * `book` has the rows of each sheet. `cells` lists each filled one with its `area`, its `column`, that column's `range`
 * of data, and for data its `row` of cells. `home` is the sheet with the routes.
 */
export function workbookOf({ tables, layout, headings }, onlySheet = "Export") {
  const [book, cells] = [{}, []];
  let [top, left, home] = [0, 0, undefined];
  for (const { name, columns, rows } of tables) {
    const sheet = layout === "sheets" ? name : onlySheet;
    const head = headingRows(columns, headings).map((row) => row.map((value) => ({ value, isHeading: true })));
    if (columns.some(({ key }) => key === "from")) home = sheet;
    [...head, ...rows].forEach((row, i) =>
      row.forEach((cell, j) => {
        if ((cell.value ?? null) === null) return;
        ((book[sheet] ??= [])[top + i] ??= [])[left + j] = cell.value;
        const area = { sheet, top: top + i, left: left + j, rows: 1, columns: 1 };
        cells.push({
          ...cell,
          area,
          row,
          column: columns[j],
          range: { ...area, top: top + head.length, rows: rows.length },
        });
      }),
    );
    if (layout === "down") top += head.length + rows.length + 2;
    if (layout === "across") left += columns.length + 1;
  }
  for (const [sheet, rows] of Object.entries(book)) book[sheet] = Array.from(rows, (row) => Array.from(row ?? []));
  return { book, cells, home };
}

/** As `cells` of cells.js would read it. */
export const printed = (book) =>
  Object.entries(book)
    .flatMap(([sheet, rows]) => [
      `[${sheet}]`,
      ...rows.map((row) => row.map((value) => value?.error ?? value).join(" | ")),
    ])
    .join("\n");
