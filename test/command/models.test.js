import { read, utils } from "@e965/xlsx";
import { readFileSync } from "node:fs";
import { changed, EXAMPLE } from "../support/cells.js";
import { useCommand } from "../support/command.js";
import { workbookOf } from "../support/files.js";
import { modelFile, TRANSPORT, TRANSPORT_MODEL } from "../support/models.js";

const { solve, planOf, pathOf } = useCommand();
const fileWith = (...more) =>
  modelFile(TRANSPORT, { ...TRANSPORT_MODEL, constraints: [...TRANSPORT_MODEL.constraints, ...more] });

test.each(["xlsx", "xlsm"])("--solver-model solves what an .%s file stores", (kind) => {
  expect(planOf(`a.${kind}`, modelFile(TRANSPORT, TRANSPORT_MODEL, kind), "--solver-model")).toMatchObject({
    status: "optimal",
    total: 340,
    currentTotal: 450,
    shipments: expect.arrayContaining([{ source: "Kassel", destination: "Gent", quantity: 20 }]),
    variables: expect.arrayContaining([{ cell: "Model!D8", value: 20 }]),
  });
});

// SheetJS writes neither names nor formulas to .xls, so this is the same workbook as Gnumeric saves it.
test("and what an .xls file stores", () => {
  const file = readFileSync("test/command/transport-model.xls");
  expect(planOf("a.xls", file, "--solver-model")).toMatchObject({ total: 340, currentTotal: 450 });
});

const NEXT_YEAR = [
  ...TRANSPORT.slice(0, -1),
  ["Total", "=SUMPRODUCT(B14:D15,B7:D8) is 900"],
  [],
  ["Next year", "Lille", "Metz", "Gent"],
  ["Bremen", 8, 12, 18],
  ["Kassel", 14, 10, 6],
];
const SCENARIOS = [[], [], ["Scenario", "Figure", "Times"], ["Dearer", "Cost", 2]];

test("what the objective multiplies the variables by is the table's cost", () => {
  const { total, reading } = planOf("a.xlsx", modelFile(NEXT_YEAR, TRANSPORT_MODEL), "--method", "optimal");
  expect([total, reading[0]]).toEqual([680, { role: "cost", heading: "Next year", range: "Model!B14:D15" }]);
});

test("--scenarios varies the very problem that is solved without it", () => {
  const file = modelFile([...NEXT_YEAR, ...SCENARIOS], TRANSPORT_MODEL);
  const { scenarios, ...base } = planOf("a.xlsx", file, "--method", "optimal", "--scenarios");
  expect([base.total, scenarios[0].total]).toEqual([680, 1360]);
  expect(base).toEqual(planOf("a.xlsx", file, "--method", "optimal"));
});

test("where that is the model, --scenarios stops, and does not vary an assignment instead", () => {
  const rows = changed(TRANSPORT, { E1: "", E2: "", E3: "", A4: "", B4: "", C4: "", D4: "" });
  const constraints = ["E7:E8 <= 50", "B9:D9 >= 20"];
  const file = modelFile([...rows, ...SCENARIOS], { ...TRANSPORT_MODEL, constraints });
  expect(planOf("a.xlsx", file).total).toBe(240);
  expect(solve("a.xlsx", file, "--scenarios")).toMatchObject({ status: 2, stdout: "" });
});

test("a model with a side condition has variables and no shipments, and a sheet of its own", () => {
  const file = fileWith("C7 >= C8");
  expect(planOf("a.xlsx", file, "--solver-model")).toMatchObject({
    total: 345,
    shipments: [],
    leftOver: [],
    short: [],
  });
  solve("a.xlsx", file, "--solver-model", "--out", "plan.xlsx");
  expect(utils.sheet_to_json(read(readFileSync(pathOf("plan.xlsx"))).Sheets.Plan, { header: 1 })).toContainEqual([
    "C7",
    "Bremen / Metz",
    15,
  ]);
});

test("without the flag the table is solved, and a model that differs is offered", () => {
  expect(solve("a.xlsx", fileWith(), "--method", "optimal").stderr).not.toContain("Solver");
  const { total, messages } = planOf("a.xlsx", fileWith("C7 >= C8"), "--method", "optimal");
  expect([total, messages]).toEqual([
    340,
    expect.arrayContaining([expect.stringMatching(/gives 345.*Use --solver-model/)]),
  ]);
  expect(solve("a.xlsx", fileWith("B7 <= #REF!"))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("was not used"),
  });
});

test("where the table would be a question, the model is solved, and the result says so", () => {
  const file = modelFile(changed(TRANSPORT, { A1: "Profit" }), TRANSPORT_MODEL);
  expect(planOf("a.xlsx", file)).toMatchObject({
    total: 340,
    messages: expect.arrayContaining([expect.stringMatching(/so the Solver model/)]),
  });
});

test("no plan exits with 1, and no model or a flag that would change it with 2", () => {
  const runs = [[fileWith("D7:D8 <= 5")], [workbookOf({ Data: EXAMPLE })], [fileWith(), "--maximize"]];
  expect(runs.map(([file, ...more]) => solve("a.xlsx", file, "--solver-model", ...more).status)).toEqual([1, 2, 2]);
});

test("a formula that was saved without its value is calculated", () => {
  expect(
    planOf("a.xlsx", modelFile(changed(TRANSPORT, { B2: "=C2-1" }), TRANSPORT_MODEL), "--solver-model").total,
  ).toBe(370);
});
