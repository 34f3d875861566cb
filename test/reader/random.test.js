import fc from "fast-check";
import { UserError } from "../../src/cells/user-error.ts";
import { jobs } from "../../src/planner/jobs.ts";
import { below, beside, flip } from "../support/cells.js";
import { listOf, matrixOf, runs } from "../support/problems.js";
import { inputOf, read } from "../support/sheets.js";

const TOWNS = [
  "Bremen",
  "Kassel",
  "Passau",
  "Ulm",
  "Köln",
  "Bad Ems",
  "Lille",
  "Gent",
  "Basel",
  "Linz",
  "Łódź",
  "St. Gallen",
];
const WORDS = [
  ["Supply", "Demand"],
  ["CAPACITY", "orders"],
  ["Angebot", "Nachfrage"],
  ["Kapazität", "Bedarf"],
  ["Output:", "Requirements"],
];
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const cases = fc.tuple(whole(2, 6), whole(2, 6)).chain(([rows, columns]) =>
  fc.record({
    costs: matrixOf(
      fc.oneof({ arbitrary: whole(1, 9999).map((cents) => cents / 100), weight: 9 }, fc.constant(null)),
      rows,
      columns,
    ),
    supply: listOf(whole(1, 3000), rows),
    demand: listOf(whole(1, 3000), columns),
    names: fc.shuffledSubarray(TOWNS, { minLength: 12 }),
    numbered: fc.boolean(),
    words: fc.constantFrom(...WORDS),
    layout: fc.constantFrom("margins", "solver", "tables", "list", "flat"),
    spelling: fc.constantFrom("plain", "de-DE", "en-US"),
    closed: fc.constantFrom(null, "x", "M", "-"),
    flags: listOf(fc.boolean(), 6),
    gap: whole(1, 3),
  }),
);

function layOut(
  { costs, supply, demand, words: [has, needs], layout, spelling, closed, flags, gap },
  sources,
  destinations,
) {
  const money = (cost) =>
    cost === null
      ? closed
      : spelling === "plain"
        ? cost
        : cost.toLocaleString(spelling, { style: "currency", currency: "EUR" });
  const count = (units) => (spelling === "plain" ? units : units.toLocaleString(spelling));
  const matrix = (cell, corner = null) => [
    [corner, ...destinations],
    ...sources.map((name, i) => [name, ...costs[i].map(cell)]),
  ];
  const small = (title, heading, names, margin) => [
    [title, heading],
    ...names.map((name, k) => [flags[3] ? ` ${String(name).toUpperCase()}` : name, count(margin[k])]).reverse(),
  ];
  const tables = [small("Plant", has, sources, supply), small("Customer", needs, destinations, demand)];
  const arrange = (main) => (flags[0] ? below : beside)(gap, ...(flags[1] ? [main, ...tables] : [...tables, main]));
  const routes = sources.flatMap((from, i) =>
    destinations.map((to, j) => [from, to, money(costs[i][j]), count(supply[i]), count(demand[j])]),
  );
  if (layout === "flat") return [["From", "To", "Cost", has, needs], ...routes];
  if (layout === "list") return arrange([["From", "To", "Cost"], ...routes.map((route) => route.slice(0, 3))]);
  if (layout === "tables") return arrange(flags[2] ? flip(matrix(money, "Cost")) : matrix(money, "Cost"));

  const [supplyColumn, demandRow] = [[has, ...supply.map(count)], demand.map(count)];
  if (layout === "solver") {
    const plan = matrix(() => 0, "Shipments").map((row, i) => [
      ...row,
      i > 0 ? 0 : "Sent",
      i > 0 ? "<=" : null,
      supplyColumn[i],
    ]);
    const model = [
      ...plan,
      ["Received", ...demand.map(() => 0)],
      [null, ...demand.map(() => ">=")],
      [needs, ...demandRow],
    ];
    return (flags[0] ? below : beside)(
      gap,
      ...(flags[1] ? [matrix(money, "Cost"), model] : [model, matrix(money, "Cost")]),
    );
  }
  const spacer = flags[3] ? [null] : [];
  const body = matrix(money).map(([name, ...row], i) =>
    flags[0] ? [name, supplyColumn[i], ...spacer, ...row] : [name, ...row, ...spacer, supplyColumn[i]],
  );
  const margin = [needs, ...(flags[0] ? [null, ...spacer] : []), ...demandRow];
  const table = flags[1]
    ? [body[0], margin, ...spacer.map(() => []), ...body.slice(1)]
    : [...body, ...spacer.map(() => []), margin];
  return flags[2] ? flip(table) : table;
}

test("random problems in random layouts are read back", () => {
  fc.assert(
    fc.property(cases, (given) => {
      const { costs, supply, demand, names, numbered, flags } = given;
      // A place whose routes are all blank cannot be told from a gap.
      fc.pre([...costs, ...flip(costs)].every((line) => line.some((cost) => cost !== null)));
      const sources = supply.map((_, i) => (numbered ? 101 + i : names[i]));
      const destinations = demand.map((_, j) => (numbered ? 201 + j : names[6 + j]));
      const rows = layOut(given, sources, destinations);
      const table = read(
        below(
          1,
          flags[4] ? [["Freight plan"]] : [],
          flags[5] ? rows.map((row) => [null, ...row]) : rows,
          flags[4] ? [["As of March"]] : [],
        ),
      );
      expect([table.sources, table.destinations, [...table.supply], [...table.demand]]).toEqual([
        sources.map(String),
        destinations.map(String),
        supply,
        demand,
      ]);
      expect(table.cost).toEqual(costs.flat().map((cost) => cost ?? Infinity));
    }),
    runs(1500),
  );
});

test("arbitrary cells give a plan or a message, and never a crash", () => {
  const words = fc.constantFrom(
    "Supply",
    "Demand",
    "From",
    "To",
    "Cost",
    "Total",
    "Max",
    "Min",
    "Limits",
    "Fixed cost",
    "x",
    "<=",
    "A",
    "B",
    "C",
    "1.800",
    "__proto__",
  );
  const cell = fc.oneof(
    { arbitrary: whole(0, 9), weight: 6 },
    { arbitrary: fc.constant(null), weight: 3 },
    { arbitrary: words, weight: 4 },
    fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.string(),
      fc.boolean(),
      fc.constant({ error: "#N/A" }),
    ),
  );
  const range = fc.option(fc.constantFrom("A1", "B2:C3", "A2:A4", "B4:D4", "A1:H9", "K9:L12"), {
    nil: undefined,
    freq: 2,
  });
  const picked = fc
    .record({ cost: range, supply: range, demand: range, limit: range })
    .map((all) => JSON.parse(JSON.stringify(all)));
  const sheet = fc.tuple(whole(1, 9), whole(1, 7)).chain(([rows, columns]) => matrixOf(cell, rows, columns));
  return fc.assert(
    fc.asyncProperty(sheet, fc.oneof(fc.constant({}), picked), fc.boolean(), async (rows, ranges, hubs) => {
      const request = { input: inputOf(rows, { picked: ranges, hubs }), settings: {}, locale: { language: "en" } };
      const outcome = await jobs.solve(request, () => ({})).catch((error) => error);
      if (outcome instanceof Error && !(outcome instanceof UserError)) throw outcome;
      expect(outcome.message ?? outcome.method).not.toMatch(/undefined|NaN/);
    }),
    runs(4000),
  );
});
