// Twenty scenarios beside one solve, and costs from coordinates beside the same costs as a matrix.
import { gridOf } from "../dist/node/cells/grid.js";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { scenarioReport } from "../dist/node/cli/scenarios.js";
import { messagesFor } from "../dist/node/messages/index.js";
import { compare, readScenarios } from "../dist/node/planner/compare.js";
import { jobs } from "../dist/node/planner/jobs.js";
import { readProblem } from "../dist/node/reader/read.js";
import { textbookRows } from "../test/support/cells.js";
import { csvOf } from "../test/support/files.js";
import { distances, randomStream, towns, zones } from "./instances.js";
import { best, checkTotal, ms, printTable, times } from "./measure.js";

const [SIZE, RUNS] = [1000, 5];
const [locale, settings] = [{ language: "en" }, { method: "optimal" }];
const m = messagesFor(locale);

function requestFor(sheets) {
  const grids = Object.entries(sheets).map(([name, rows]) => gridOf(rows, name));
  return { input: { regions: grids.map((grid) => ({ grid, area: grid.area, standing: "home" })) }, settings, locale };
}
const solved = (request) => jobs.solve(request, () => ({}));

/** Ten routes of the plan cost half as much again, five sources have that much more, and five customers need half. */
function twentyChanges(shipments, random) {
  const rows = Array.from({ length: 20 }, (_, k) => {
    const { route } = shipments[Math.floor(random() * shipments.length)];
    const [from, to] = [`Depot ${Math.floor(route / SIZE) + 1}`, `Customer ${(route % SIZE) + 1}`];
    const change =
      k < 10
        ? ["Cost", null, from, to, 1.5]
        : k < 15
          ? ["Supply", from, null, null, 1.5]
          : ["Demand", to, null, null, 0.5];
    return [`Change ${k + 1}`, ...change];
  });
  return [["Scenario", "Figure", "Place", "From", "To", "Times"], ...rows];
}

async function benchChanges() {
  const rows = [];
  for (const [name, make] of Object.entries({
    distances,
    "distances between towns": towns,
    "a tariff in distance zones": zones,
  })) {
    const random = randomStream(1);
    const Data = textbookRows(make(SIZE, SIZE)(random));
    const plain = requestFor({ Data });
    const base = { ...readProblem(plain.input, m), scenarios: [] };
    const one = await best(2 * RUNS, () => compare("table", base, settings, m));
    const request = requestFor({ Data, Scenarios: twentyChanges(one.result.plan.shipments, random) });
    const reading = readScenarios("table", request.input, m);
    const all = await best(RUNS, () => compare("table", reading, settings, m));
    const oneSheet = await best(RUNS, () => solved(plain));
    const allSheet = await best(RUNS, () => scenarioReport(readScenarios("table", request.input, m), settings, m));
    checkTotal("The comparison's base", all.result.base.total, oneSheet.result.total);
    const pair = (a, b) => [ms(a.time), `${ms(b.time)} (${times(b.time / a.time)})`];
    rows.push([name, ...pair(one, all), ...pair(oneSheet, allSheet)]);
  }
  printTable(
    "The base and twenty small changes at 1000², in ms",
    ["Costs", "One solve", "With the changes", "One solve, from cells to sheet", "With the changes"],
    rows,
  );
}

async function timeCommand(sheets) {
  const folder = mkdtempSync(join(tmpdir(), "matrixmin-bench-"));
  const files = Object.keys(sheets).map((name) => join(folder, `${name}.csv`));
  Object.values(sheets).forEach((rows, k) => writeFileSync(files[k], csvOf(rows)));
  const args = ["dist/node/cli/main.js", "solve", ...files, "--json", "--method", "optimal"];
  const timed = await best(2, () =>
    JSON.parse(execFileSync(process.execPath, args, { maxBuffer: Infinity, stdio: "pipe" })),
  );
  rmSync(folder, { recursive: true });
  return timed;
}

async function benchCoordinates() {
  const random = randomStream(1);
  const places = (kind, count, units) =>
    Array.from({ length: count }, (_, k) => [
      `${kind} ${k + 1}`,
      47 + 8 * random(),
      6 + 9 * random(),
      Math.round(units * (0.5 + random())),
    ]);
  const [plants, customers] = [places("Depot", 100, 24_000), places("Customer", 20_000, 100)];
  const lists = {
    Plants: [["Plant", "Latitude", "Longitude", "Supply"], ...plants],
    Customers: [["Customer", "Latitude", "Longitude", "Demand"], ...customers],
  };
  const [supply, demand] = [plants, customers].map((rows) => rows.map((row) => row[3]));
  const costs = readProblem(requestFor(lists).input, m).problem.onRoutes.cost;
  const books = [lists, { Data: textbookRows({ costs, supply, demand }) }];
  const [inMemory, fromFiles] = [[], []];
  for (const book of books) {
    const request = requestFor(book);
    inMemory.push(await best(RUNS, () => solved(request)));
  }
  for (const book of books) fromFiles.push(await timeCommand(book));
  for (const { result } of [inMemory[1], ...fromFiles])
    checkTotal("Another way", result.total, inMemory[0].result.total);
  const row = (name, [a, b]) => [name, ms(a.time), ms(b.time), times(a.time / b.time)];
  printTable(
    "100 × 20,000, in ms",
    ["From", "Two lists", "A matrix", "Of the matrix"],
    [row("cells in memory to the plan's sheet", inMemory), row("CSV files, through the command", fromFiles)],
  );
}

export async function benchScenarios() {
  await benchChanges();
  await benchCoordinates();
}
