import { scenarioJobs } from "../../src/planner/scenario-jobs.ts";
import { below, beside, cells } from "../support/cells.js";
import { STAGES } from "../support/company.js";
import { miscalculated, rowsOf } from "../support/content.js";
import { comparisonOf, requestFor, totalOf } from "../support/plans.js";

const TABLE = cells("|Lille|Metz|Gent|Supply \n Bremen|4|6|9|90 \n Kassel|7|5|3|60 \n Demand|30|30|20");
const SITES = TABLE.map((row, k) => [...row, ["Fixed cost", 100, 200][k] ?? null]);
const HEADER = "Scenario|Figure|Place|From|To|Times|Plus|Set to";
const bookWith = (rows, Sheet1 = TABLE) => ({ Sheet1, Scenarios: cells(`${HEADER} \n ${rows}`) });
const totalsIn = ({ others }) => others.map(({ name, total }) => [name, total]);
const complaintAbout = (book) => comparisonOf(book).catch((error) => error.complaint.text);

test("a scenario without a plan shows its cause, and the others go on", async () => {
  const comparison = await comparisonOf(
    bookWith(
      `Cut off|Status|||Gent|||Closed \n Growth|Demand||||1.1 \n Toll|Cost||Bremen|||4 \n |Supply|Kassel|||||80`,
    ),
  );
  expect(comparison.base.total).toBe(330);
  expect(totalsIn(comparison)).toEqual([
    ["Cut off", undefined],
    ["Growth", 363],
    ["Toll", 420],
  ]);
  expect(comparison.others[0].note).toMatch(/Gent/);
  expect(comparison.others[2].moved).toEqual(expect.arrayContaining([{ route: "Kassel → Lille", before: 0, now: 30 }]));
  expect(
    rowsOf(comparison.sheet)
      .find(([name]) => name === "Growth")
      .slice(0, 4),
  ).toEqual(["Growth", 363, 33, 0.1]);
  expect(comparison.sheet.chart.kind).toBe("columns");
  expect(miscalculated(comparison.sheet)).toEqual([]);
});

test("a table of scenarios is no input of the plan, even on the same sheet", async () => {
  const scenarios = cells(`${HEADER} \n Toll|Cost||Bremen|Lille||4 \n Other|Cost||Kassel|Metz||4`);
  for (const book of [below(1, TABLE, scenarios), beside(1, scenarios, TABLE)]) {
    expect(await totalOf(book)).toBe(330);
    expect(totalsIn(await comparisonOf(book))).toEqual([
      ["Toll", 440],
      ["Other", 360],
    ]);
  }
});

test("German headings, and only the columns that are needed", async () => {
  const Szenarien = cells("Szenario|Größe|Ort|Setzen auf \n Ohne Kassel|Status|Kassel|Geschlossen");
  expect(totalsIn(await comparisonOf({ Sheet1: TABLE, Szenarien }))).toEqual([["Ohne Kassel", 480]]);
});

test("a name alone is the base, and All is a blank", async () =>
  expect(totalsIn(await comparisonOf(bookWith("As is \n Growth|Demand|All|||1.1")))).toEqual([
    ["As is", 330],
    ["Growth", 363],
  ]));

test("a scenario may bring in a rule that the base does not have", async () => {
  const rows = `One|Max sites||||||1 \n Narrow|Limit||Kassel|Gent|||5 \n Optional|Penalty|Metz|||||2`;
  expect((await comparisonOf(bookWith(rows))).others.map(({ total }) => total)).toEqual([480, 420, 240]);
});

test("the distances from coordinates follow the detour factor and the rate", async () => {
  const places = beside(1, cells("Plant|X|Y|Supply \n A|0|0|9"), cells("Shop|X|Y|Demand \n C|3|4|2"));
  const book = bookWith("Roads|Detour factor||||||1.5 \n Diesel|Rate||||1.2", below(1, places, [["Rate per km", 10]]));
  expect(totalsIn(await comparisonOf(book))).toEqual([
    ["Roads", 150],
    ["Diesel", 120],
  ]);
});

test.each([
  ["A|Demand|Lile|||1.1", /Scenarios!C2 holds "Lile".*Did you mean "Lille"/],
  ["A|Weather||||1.1", /Scenarios!B2 holds "Weather"/],
  ["A|Demand|Bremen|||1.1", /Scenarios!B2 .*no such figure/],
  ["A|Fixed cost||||1.1", /Scenarios!B2 .*no such figure/],
  ["A|Demand", /Scenarios!B2 .*not how/],
  ["A|Demand||||more", /Scenarios!F2 holds "more"/],
  ["A|Demand|||||10%", /Scenarios!G2 holds "10%".*1\.1 under Times/],
  ["A|Demand|||||-25", /Scenarios!B2 would make "Demand" −5/],
  ["A|Status|Bremen|||2", /Scenarios!F2/],
  ["|Demand||||2", /Scenarios!A2 is empty/],
])("the row %s is refused by its cell", async (row, message) =>
  expect(await complaintAbout(bookWith(row))).toMatch(message),
);

test("an unknown column is refused, since its rows would apply to all", async () => {
  const Scenarios = cells("Scenario|Figure|Region|Times \n A|Demand|North|2");
  expect(await complaintAbout({ Sheet1: TABLE, Scenarios })).toMatch(/Scenarios!C1 holds "Region"/);
});

test("failures are ranked by their shortfall, and then by their cost", async () => {
  const { others, sheet } = await comparisonOf(STAGES, "failures");
  expect(others.map(({ name, short }) => [name, short])).toEqual([
    ["Without Ulm", 50],
    ["Without Bremen", 40],
    ["Without Kassel", 30],
    ["Without Linz", 20],
  ]);
  expect(miscalculated(sheet)).toEqual([]);
});

test("each number of sites has its best total, on a curve", async () => {
  const comparison = await comparisonOf(SITES, "counts");
  expect(comparison.others.map(({ name, total, open }) => [name, total, open])).toEqual([
    ["1 site", 580, ["Bremen"]],
    ["2 sites", 630, ["Bremen", "Kassel"]],
  ]);
  expect(comparison.sheet.chart.kind).toBe("line");
  expect(miscalculated(comparison.sheet)).toEqual([]);
});

test("a scenario's full plan has its total and its name", async () => {
  const sheet = await scenarioJobs.scenarioPlan(requestFor(bookWith("Growth|Demand||||1.1")), "table", 0, {});
  expect(sheet.name).toContain("Growth");
  expect(rowsOf(sheet).flat()).toEqual(expect.arrayContaining([363, 'This is the plan for "Growth".']));
});

test("a comparison's sheet is not read as input", async () => {
  const { sheet } = await comparisonOf(SITES, "failures");
  expect(await totalOf({ Sheet1: SITES, [sheet.name]: rowsOf(sheet) })).toBe(580);
});

describe("with a second Worker", () => {
  const request = requestFor({ Sheet1: SITES });
  function inTeam(help) {
    let next = 0;
    const take = async () => next++;
    return scenarioJobs.compareScenarios(request, "failures", {}, undefined, take, (base) => help(base, take));
  }

  test("each takes some scenarios, and the comparison is the same", async () => {
    let helped;
    const shared = await inTeam(
      async (base, take) => (helped = await scenarioJobs.helpWithScenarios(request, "failures", base, take)),
    );
    expect(helped).toHaveLength(1);
    expect(shared).toEqual(await comparisonOf({ Sheet1: SITES }, "failures"));
  });

  test("what it had taken when it died is done by the first", async () => {
    const shared = await inTeam((_, take) => take().then(() => Promise.reject(new Error("Out of memory"))));
    expect(shared).toEqual(await comparisonOf({ Sheet1: SITES }, "failures"));
  });
});
