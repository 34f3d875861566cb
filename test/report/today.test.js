// The optimum beside today's quantities.
import { audit } from "../../src/solver/chain/audit.ts";
import { checkChain } from "../../src/solver/chain/checked.ts";
import { solveChain } from "../../src/solver/chain/solve.ts";
import { below, cells, changed } from "../support/cells.js";
import { randomChain } from "../support/chains.js";
import { ROUTES } from "../support/company.js";
import { miscalculated, rowsOf } from "../support/content.js";
import { outcomeOf } from "../support/plans.js";

const Plants = cells("Plant|Supply \n Bremen|50 \n Kassel|40");
const Customers = cells("Customer|Demand \n Lille|30 \n Metz|30 \n Gent|20");
const bookWith = (today, more) => ({
  Routes: ROUTES.map((row, k) => [...row.slice(0, 3), ["Current quantity", ...today][k]]),
  Plants,
  Customers,
  ...more,
});
const TODAY = [0, 20, 20, 30, 10, null];

test("the saving comes first, and then the changes that bring it", async () => {
  const { total, today, sheet } = await outcomeOf(bookWith(TODAY));
  expect([total, today.total, today.warnings]).toEqual([340, 560, []]);
  expect(today.line).toMatch(/^Today 560, optimum 340, saving 39(\.3)?%$/);
  expect(today.changes.slice(1)).toEqual([
    "Gent: 20 more from Kassel, 20 less from Bremen. That saves 120.",
    "Lille: 30 more from Bremen, 30 less from Kassel. That saves 90.",
  ]);
  expect(rowsOf(sheet)[1][0]).toBe(today.line);
  expect(miscalculated(sheet)).toEqual([]);
});

test("a matrix of today's quantities is not taken for the costs", async () => {
  const costs = cells("Cost|Lille|Metz|Gent|Supply \n Bremen|4|6|9|50 \n Kassel|7|5|3|40 \n Demand|30|30|20");
  const now = cells("Today's plan|Lille|Metz|Gent \n Bremen|0|20|20 \n Kassel|30|10|0");
  const { total, today } = await outcomeOf(below(1, now, costs));
  expect([total, today.total]).toEqual([340, 560]);
});

test("a site that today's plan uses pays its fixed cost", async () => {
  const sites = cells("Plant|Supply|Fixed cost \n Bremen|90|1000 \n Kassel|90|100");
  const { total, today } = await outcomeOf(bookWith(TODAY, { Plants: sites }));
  expect([total, today.total]).toEqual([520, 1660]);
  expect(today.changes[1]).toBe("Close Bremen. That saves 1,000.");
});

test.each([
  [[30, 30, 20, 0, 0, 0], {}, "Bremen sends 80 but has 50"],
  [[30, 0, 0, 0, 10, 20], {}, "Metz gets 10 but needs 30"],
  [TODAY, { Limits: cells("From|To|Max \n Kassel|Lille|25") }, "Kassel → Lille carries 30, above its limit of 25"],
  [TODAY, { Closures: cells("From|To|Status \n Bremen|Gent|Closed") }, "Bremen → Gent is closed, but carries 20"],
])("a broken rule is named: %j %#", async (quantities, more, breach) => {
  const { today } = await outcomeOf(bookWith(quantities, more));
  expect(today.warnings[0]).toContain(breach);
});

test("a route without a cost leaves today's plan without a total", async () => {
  const book = bookWith(TODAY);
  const { total, today } = await outcomeOf({ ...book, Routes: changed(book.Routes, { C4: "x" }) });
  expect([total, today.total]).toEqual([340, undefined]);
  expect(today.warnings.join()).toMatch(/no cost/);
});

test("an optimum, judged as today's plan, has its own total and breaks no rule", async () => {
  let judged = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const chain = { ...randomChain(seed), periods: 1 };
    for (const side of [chain.atPlaces, chain.onRoutes])
      for (const role of Object.keys(side)) side[role] = side[role].filter(({ period }) => !period);
    // Shipments do not show that a site is open and idle.
    if (chain.sites !== undefined) continue;
    const plan = await solveChain(chain).catch((error) => ({ status: error.name }));
    if (plan.status !== "optimal" || plan.short.some(Boolean)) continue;
    const { total, breaches } = audit(checkChain(chain, false), plan.shipments);
    expect({ seed, total, breaches }).toEqual({ seed, total: expect.closeTo(plan.total, 5), breaches: [] });
    judged++;
  }
  expect(judged).toBeGreaterThan(30);
});
