import { existsSync, readFileSync } from "node:fs";
import { changed, EXAMPLE } from "../support/cells.js";
import { useCommand } from "../support/command.js";
import { COMPANY, PRODUCTION_COST, ROUTES, TRANSPORT_COST } from "../support/company.js";
import { csvOf, workbookOf } from "../support/files.js";

const { solve, planOf, pathOf, save } = useCommand();

test("a saved reading serves next week's export, under another name and with the same goal", () => {
  const flags = ["--method", "optimal"];
  const first = planOf("week1.csv", csvOf(EXAMPLE), ...flags, "--maximize", "--save-reading", "r.json");
  expect(JSON.parse(readFileSync(pathOf("r.json"), "utf8"))).toMatchObject({
    version: 1,
    maximize: true,
    fields: [{ role: "cost", range: "week1!B2:E5", from: "week1!A2:A5", to: "week1!B1:E1" }, {}, {}],
  });
  const again = (...more) => planOf("week2.csv", csvOf(EXAMPLE), ...flags, "--reading", "r.json", ...more).total;
  expect([again(), again("--minimize")]).toEqual([first.total, 111]);
  expect(first.total).toBeGreaterThan(111);
});

test("a reading is never written over a file, or after a question", () => {
  const { status, stderr } = solve("a.csv", csvOf(EXAMPLE), "--save-reading", save("r.json", "mine"));
  expect([status, stderr, readFileSync(pathOf("r.json"), "utf8")]).toEqual([
    2,
    expect.stringMatching(/exists/),
    "mine",
  ]);
  solve("a.csv", csvOf(changed(EXAMPLE, { B2: "soon" })), "--save-reading", "s.json");
  expect(existsSync(pathOf("s.json"))).toBe(false);
});

test.each([
  [["--reading", "none.json"], /none.json could not be read/],
  [["--reading", "none.json", "--costs", "B2:C3"], /does not go with --costs/],
  [["--answer", "maybe"], /"maybe" is not a valid value for --answer/],
])("%s is refused", (flags, message) => {
  expect(planOf("a.csv", csvOf(EXAMPLE), ...flags)).toEqual({
    status: "question",
    message: expect.stringMatching(message),
    answers: [],
    findings: [],
  });
});

test("a question is JSON, and an answer's arguments lead to the plan", () => {
  const book = workbookOf({ ...COMPANY, Routes: changed(ROUTES, { A2: "Bermen" }) });
  const { status, stdout, stderr } = solve("a.xlsx", book, "--json");
  const question = JSON.parse(stdout);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--answer same:Bermen=Bremen")]);
  expect(question).toMatchObject({
    status: "question",
    answers: [{ label: expect.stringContaining("2 sources, 3 destinations, supply 90 > demand 80") }],
    findings: [{ kind: "near-name", range: "Routes!A2", message: question.message }],
  });
  expect(planOf("a.xlsx", book, "--method", "optimal", ...question.answers[0].args)).toMatchObject({
    total: TRANSPORT_COST + PRODUCTION_COST,
    findings: [],
  });
});

test("--explain lists each candidate with its checks, beside clean JSON", () => {
  const rows = [...EXAMPLE, [], ["Plan", "X", "Y"], ["P", 1, 2], ["Q", 3, 4]];
  const { stdout, stderr } = solve("a.csv", csvOf(rows), "--explain", "--json");
  expect(JSON.parse(stdout).total).toBe(113);
  expect(stderr).toMatch(
    /^1\. Costs B2:E5[^]*yes {2}it has a supply and a demand[^]*2\. Costs B9:C10[^]*no {3}it has a/,
  );
});
