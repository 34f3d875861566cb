// From a workbook to its plan, through whichever engine fits.
import fc from "fast-check";
import loadHighs from "highs";
import { jobs } from "../../src/planner/jobs.ts";
import { cells } from "../support/cells.js";
import { COMPANY, PRODUCTION_COST, STAGES, TRANSPORT_COST } from "../support/company.js";
import { miscalculated, rowsOf } from "../support/content.js";
import { runs } from "../support/problems.js";
import { inputOf } from "../support/sheets.js";

const request = (book, settings = { method: "optimal" }) => ({
  input: inputOf(book),
  settings,
  locale: { language: "en" },
});
const solve = (...given) => jobs.solve(request(...given), () => ({}));

test("a table with unit costs keeps the start methods, the working and the prices", async () => {
  const outcome = await solve(COMPANY, { method: "vogel" });
  expect(outcome).toMatchObject({
    total: TRANSPORT_COST + PRODUCTION_COST,
    costsByComponent: { transport: TRANSPORT_COST, production: PRODUCTION_COST },
    offers: { working: true, prices: true },
  });
  expect(miscalculated(outcome.sheet)).toEqual([]);
});

test("the plan sheet splits the total and repeats the reading", async () => {
  const rows = rowsOf((await solve(COMPANY)).sheet).map((row) => row.filter((cell) => cell).join("|"));
  expect(rows).toEqual(
    expect.arrayContaining([
      `Total cost|${TRANSPORT_COST + PRODUCTION_COST}`,
      `Transport|${TRANSPORT_COST}`,
      `Production|${PRODUCTION_COST}`,
      expect.stringMatching(/^Supply\|.*Capacity.*Plants!C2:C3/),
      expect.stringMatching(/^Not used\|.*Max transit days.*Routes!D2:D7/),
    ]),
  );
});

test("a network with hubs has prices, but no working", async () => {
  const outcome = await solve(STAGES);
  expect(outcome.offers).toEqual({ working: false, prices: true });
  expect(miscalculated(outcome.sheet)).toEqual([]);
});

test("stages with unit costs and throughput cost what HiGHS finds for the plain program", async () => {
  const highs = await loadHighs();
  const list = (length, min, max) => fc.array(fc.integer({ min, max }), { minLength: length, maxLength: length });
  const figures = fc.record({
    inbound: list(4, 1, 20),
    outbound: list(6, 1, 20),
    unit: list(4, 0, 9),
    supply: list(2, 45, 70),
    through: list(2, 45, 90),
    demand: list(3, 1, 30),
  });
  await fc.assert(
    fc.asyncProperty(figures, async ({ inbound, outbound, unit, supply, through, demand }) => {
      const book = {
        Inbound: cells(
          `Freight|Ulm|Linz \n Bremen|${inbound.slice(0, 2).join("|")} \n Kassel|${inbound.slice(2).join("|")}`,
        ),
        Outbound: cells(
          `Freight|Lille|Metz|Gent \n Ulm|${outbound.slice(0, 3).join("|")} \n Linz|${outbound.slice(3).join("|")}`,
        ),
        Plants: cells(
          `Plant|Supply|Production cost \n Bremen|${supply[0]}|${unit[0]} \n Kassel|${supply[1]}|${unit[1]}`,
        ),
        Depots: cells(
          `Depot|Throughput|Handling cost \n Ulm|${through[0]}|${unit[2]} \n Linz|${through[1]}|${unit[3]}`,
        ),
        Customers: cells(`Customer|Demand \n Lille|${demand[0]} \n Metz|${demand[1]} \n Gent|${demand[2]}`),
      };
      const program = [
        "Minimize",
        [
          ...inbound.map((cost, k) => `${cost + unit[k >> 1]} a${k}`),
          ...outbound.map((cost, k) => `${cost + unit[2 + Math.floor(k / 3)]} b${k}`),
        ].join(" + "),
        "Subject To",
        ...supply.map((most, i) => `a${2 * i} + a${2 * i + 1} <= ${most}`),
        ...through.map((most, h) => `a${h} + a${2 + h} <= ${most}`),
        ...through.map((_, h) => `a${h} + a${2 + h} - b${3 * h} - b${3 * h + 1} - b${3 * h + 2} = 0`),
        ...demand.map((least, j) => `b${j} + b${3 + j} = ${least}`),
        "End",
      ];
      const outcome = await solve(book);
      expect(outcome.total).toBeCloseTo(highs.solve(program.join("\n")).ObjectiveValue, 6);
      expect(miscalculated(outcome.sheet)).toEqual([]);
    }),
    runs(40),
  );
});
