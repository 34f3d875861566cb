import { excelWorkbook } from "../../src/excel/workbook.ts";
import { bookOf } from "../../src/model/book.ts";
import { readProgram } from "../../src/model/stored.ts";
import { boxOf } from "../host/sheet.js";
import { hostNames } from "../support/models.js";
import { startOffice } from "../support/office.js";
import { m } from "../support/sheets.js";

const workbook = excelWorkbook(m);
const task = { signal: new AbortController().signal };
const formula = (text) => ({ formula: text, kept: 0 });

async function withModel(language) {
  const Model = [
    [1, "007", formula("SUMPRODUCT(A1:B1,Prices)+SUM(Fees[Fee])*A3")],
    [formula("A1:B1*'Ann''s'!A1:B1"), formula("A1:B1*'Ann''s'!A1:B1")],
    [null],
  ];
  const sheets = { Model, "Ann's": [[10, 20]], Tariffs: [[3, 4]], Charges: [["Fee"], [2], [5]], Unrelated: [[1]] };
  const host = await startOffice({ sheets, language });
  host.sheets[0].definedNames = hostNames({ variables: "A1:B1,A3", objective: "C1", constraints: ["A2:B2 >= 1.5"] });
  host.definedNames.Prices = { formula: "Tariffs!$A$1:$B$1" };
  host.sheet("Charges").tables.push({ name: "Fees", box: boxOf("A1:A3") });
  return host;
}

test.each(["en-US", "de-DE"])(
  "in %s, a model is read with just the sheets, names and tables that it refers to",
  async (language) => {
    await withModel(language);
    expect([await workbook.hasModel("Model"), await workbook.hasModel("Tariffs")]).toEqual([true, false]);
    const data = await workbook.readModel("Model", task);
    expect(data.sheets.map(({ name }) => name).sort()).toEqual(["Ann's", "Charges", "Model", "Tariffs"]);
    const { objective, rows } = readProgram(bookOf(data), "Model");
    expect([0, 1, 2].map((index) => objective.factors[objective.variables.indexOf(index)])).toEqual([3, 4, 7]);
    expect(rows.map(({ terms }) => terms)).toEqual([
      { variables: [0], factors: [10], constant: -1.5 },
      { variables: [1], factors: [20], constant: -1.5 },
    ]);
  },
);

test("only the variable cells are written, and they go back as they were", async () => {
  const host = await withModel();
  const before = host.rows("Model");
  const old = await workbook.swapVariables("Model", [7, 8, 9]);
  expect([host.rows("Model"), host.cellsWritten]).toEqual([[[7, 8, 0], [0, 0], [9]], 3]);
  await workbook.swapVariables("Model", old);
  expect(host.rows("Model")).toEqual(before);
  await expect(workbook.swapVariables("Model", [1, 2])).rejects.toThrow(m.workbook.variablesMoved);
});
