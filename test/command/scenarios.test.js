// The command on rules, coordinates, today's plan and scenarios.
import { read } from "@e965/xlsx";
import { readFileSync } from "node:fs";
import { below, cells } from "../support/cells.js";
import { useCommand } from "../support/command.js";
import { csvOf, workbookOf } from "../support/files.js";

const { pathOf, solve, planOf } = useCommand();
const TABLE = cells("|Lille|Metz|Gent|Supply \n Bremen|4|6|9|90 \n Kassel|7|5|3|60 \n Demand|30|30|20");
const Scenarios = cells("Scenario|Figure|To|Times|Set to \n Growth|Demand||1.1 \n Cut off|Status|Gent||Closed");
const BOOK = workbookOf({ Sheet1: TABLE, Scenarios });

test("--scenarios adds each one's total, and leaves the other fields as they are", () => {
  const { scenarios, ...rest } = planOf("a.xlsx", BOOK, "--scenarios", "--method", "optimal");
  expect(scenarios).toMatchObject([
    { name: "Growth", status: "optimal", total: 363 },
    { name: "Cut off", status: "infeasible", total: null, note: expect.stringContaining("Gent") },
  ]);
  expect(rest).toEqual(planOf("a.xlsx", BOOK, "--method", "optimal"));
});

test("the comparison is printed, and written beside the plan", () => {
  expect(solve("a.xlsx", BOOK, "--scenarios").stdout).toMatch(/Growth +363 +33/);
  expect(solve("a.xlsx", BOOK, "--scenarios", "--out", "plan.xlsx").status).toBe(0);
  expect(read(readFileSync(pathOf("plan.xlsx"))).SheetNames).toEqual(["Plan", "Comparison"]);
});

test("--scenarios without a table is bad input", () =>
  expect(solve("a.csv", csvOf(TABLE), "--scenarios")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No table of scenarios"),
  }));

test("--rate and --detour apply to coordinates", () => {
  const places = csvOf(cells("Place|X|Y|Supply|Demand \n A|0|0|9| \n C|3|4||2"));
  expect(planOf("a.csv", places, "--rate", "3", "--detour", "1.5").total).toBe(45);
});

test("the JSON has today's total", () => {
  const today = cells("Current quantity|Lille|Metz|Gent \n Bremen|0|30|20 \n Kassel|30|0|0");
  expect(planOf("a.csv", csvOf(below(1, TABLE, today)))).toMatchObject({ total: 330, currentTotal: 570 });
});

test("shipments have their product and period, and a rule that leaves no plan is named", () => {
  const book = workbookOf({
    Costs: cells("Cost|Lille \n Bremen|4 \n Kassel|7"),
    Plants: cells("Plant|Supply \n Bremen|10 \n Kassel|10"),
    Orders: cells(
      "Customer|Product|Period|Demand \n Lille|Sand|Jan|15 \n Lille|Lime|Feb|5 \n Lille|Lime|Jan|0 \n Lille|Sand|Feb|0",
    ),
  });
  expect(planOf("a.xlsx", book).shipments).toContainEqual({
    source: "Kassel",
    destination: "Lille",
    quantity: 5,
    product: "Sand",
    period: "Jan",
  });
  expect(solve("a.xlsx", book, "--max-sites", "1")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("at most 1 site"),
  });
});
