import fc from "fast-check";
import { LANGUAGES, messagesFor } from "../../src/messages/index.ts";
import { furtherJobs } from "../../src/planner/further-jobs.ts";
import { jobs } from "../../src/planner/jobs.ts";
import { exampleSheet } from "../../src/report/examples.ts";
import { cells, changed, EXAMPLE, largeProblem, textbookRows } from "../support/cells.js";
import { miscalculated, rowsOf } from "../support/content.js";
import { problems, runs } from "../support/problems.js";
import { inputOf, m } from "../support/sheets.js";

const request = (rows, settings = {}, options = {}, language = "en") => ({
  input: inputOf(rows, options),
  settings,
  locale: { language },
});
const solve = (...given) => jobs.solve(request(...given), () => ({}));
const texts = ({ findings }) => findings.map(({ text }) => text);

test("every formula on a plan sheet calculates to the figure that it carries", () => {
  const quantity = fc.integer({ min: 0, max: 90 }).map((tenths) => tenths / 10);
  return fc.assert(
    fc.asyncProperty(
      problems({ quantity }),
      fc.constantFrom("optimal", "vogel"),
      fc.boolean(),
      async ({ costs, supply, demand }, method, maximize) => {
        const rows = textbookRows({ costs: Float64Array.from(costs.flat(), (cost) => cost ?? NaN), supply, demand });
        const picked = { cost: `B2:${String.fromCharCode(65 + demand.length)}${1 + supply.length}` };
        const { sheet } = await solve(
          rows.map((row) => row.map((cell) => (Number.isNaN(cell) ? "x" : cell))),
          { method, maximize },
          { picked },
        );
        expect(miscalculated(sheet)).toEqual([]);
      },
    ),
    runs(150),
  );
});

describe.each(LANGUAGES)("in the language %s", (language) => {
  test.each(Object.keys(m.examples.names).filter((name) => name !== "towns"))(
    "the example for %s is read whole, and its sheet adds up either way",
    async (example) => {
      const rows = rowsOf(exampleSheet(example, messagesFor({ language })));
      const options = { hubs: example === "hubs" };
      const { remarks, account } = jobs.read(request(rows, {}, options, language));
      expect([remarks.length, account.unused]).toEqual([Number(example === "periods"), []]);
      for (const maximize of [false, true]) {
        const { status, sheet } = await solve(
          rows,
          { method: "optimal", maximize, singleSource: example === "singleSource" },
          options,
          language,
        );
        expect([status, miscalculated(sheet)]).toEqual(["optimal", []]);
      }
    },
  );
});

test("a shortfall, a stand-in and a rerouted plan are each said", async () => {
  expect((await solve(changed(EXAMPLE, { B6: 20 }))).findings).toEqual([
    { text: "Demand exceeds supply by 2. Short: B1 (2).", warning: true },
  ]);
  expect(
    texts(await solve(changed(EXAMPLE, { C2: 999999, C3: "x", C4: "x", C5: "x" }), { method: "optimal" }))[0],
  ).toContain("A1 → B2 (C2), priced like a stand-in");
  expect(texts(await solve(cells("|X|Y|Supply \n P|1|5|10 \n Q|2|x|10 \n Demand|10|10")))[0]).toContain(
    "some shipments were moved",
  );
});

test.each([
  [
    "limits",
    "Limits \n A1|2 \n A2|2 \n A3|2 \n A4|2",
    {},
    "B1 must receive 18, but the limits on A1 → B1, A2 → B1, A3 → B1 and A4 → B1 allow only 8 in all.",
  ],
  [
    "minimums at a source",
    "Minimums \n A2|5|5",
    {},
    "The minimums on the routes from A2 add up to 10, but only 8 can be supplied there.",
  ],
  [
    "minimums at a destination",
    "Minimums \n A1||5 \n A3||5",
    {},
    "The minimums on the routes to B2 add up to 10, but only 7 can be taken there.",
  ],
  ["single sourcing", "", { singleSource: true }, "B1 needs 18, but no one source can send more than 14 (A3)."],
])("%s are named as what makes a table infeasible", async (_, extra, settings, cause) => {
  const outcome = await solve([...EXAMPLE, [], ...cells(extra)], settings);
  expect([outcome.status, texts(outcome)[0]]).toEqual(["infeasible", expect.stringContaining(cause)]);
  expect(rowsOf(outcome.sheet)[0][0]).toContain("(partial)");
});

test("a format for text or dates is not taken over", async () => {
  const { sheet } = await jobs.solve(request(EXAMPLE), () => ({ cost: "@", quantity: "d-mmm" }));
  expect(sheet.styles.map(({ format }) => format).filter((format) => /@|mmm/.test(format))).toEqual([]);
});

test("a list of thousands of places stays a list, and its plan needs no matrix", async () => {
  const places = Array.from({ length: 17_000 }, (_, k) => k);
  const routes = places.flatMap((k) => [0, 1].map((step) => [`S${(k + step) % 3000}`, `D${k}`, 1 + step, 6, 1]));
  const { total, sheet } = await solve([["From", "To", "Cost", "Supply", "Demand"], ...routes]);
  expect([total, sheet.widths.length]).toEqual([17_000, 7]);
});

test("the working shows a dummy and basic zeros as such, and beyond its size takes a line a step", () => {
  const lines = (rows) =>
    furtherJobs
      .working(request(rows, { method: "optimal", start: "north-west" }), "modi")
      .slides.flatMap((slide) => slide.lines);
  expect(lines(changed(EXAMPLE, { F5: 20 }))).toEqual(
    expect.arrayContaining([
      expect.stringContaining("The dummy takes up"),
      expect.stringMatching(/A3 → B1 stays in the basis with 0/),
    ]),
  );
  const { slides, sheet } = furtherJobs.working(
    request(textbookRows(largeProblem(13, 13)), { method: "optimal" }),
    "modi",
  );
  expect(sheet.rows).toBe(5 + slides.length);
});

describe("the plan sheet's layout", () => {
  const sheetFor = async (rows, columns) =>
    (await solve(textbookRows(largeProblem(rows, columns)), { method: "optimal" })).sheet;
  const headingsOf = (sheet) =>
    rowsOf(sheet)
      .map(([first]) => first)
      .filter((first) => [m.plan.allocation, m.plan.routes].includes(first));

  test("a matrix has columns of one width, and a small one needs nothing frozen", async () => {
    const { sheet } = await solve(changed(EXAMPLE, { C1: "Bad Homburg" }));
    expect([new Set(sheet.widths.slice(1, 5)).size, sheet.frozen]).toEqual([1, undefined]);
  });

  test("a large matrix keeps its names in view", async () => {
    const sheet = await sheetFor(40, 40);
    expect([headingsOf(sheet), sheet.frozen]).toEqual([
      [m.plan.allocation, m.plan.routes],
      { rows: sheet.highlight.top, columns: 1 },
    ]);
  });

  test("a plan that is mostly empty cells leads with its routes, and the matrix follows them", async () => {
    const sheet = await sheetFor(20, 200);
    expect([headingsOf(sheet), sheet.frozen]).toEqual([[m.plan.routes, m.plan.allocation], { rows: 0, columns: 1 }]);
    expect(miscalculated(sheet)).toEqual([]);
  });
});
