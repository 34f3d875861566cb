// A stored Solver model beside the same problem as a bare table, from cells to plan.
import { a1, box } from "../dist/node/cells/area.js";
import { gridOf } from "../dist/node/cells/grid.js";
import { messagesFor } from "../dist/node/messages/index.js";
import { bookOf } from "../dist/node/model/book.js";
import { programOn, solveProgram } from "../dist/node/planner/solve-model.js";
import { solveReading } from "../dist/node/planner/solve.js";
import { readProblem } from "../dist/node/reader/read.js";
import { largeProblem, textbookRows } from "../test/support/cells.js";
import { best, checkTotal, ms, printTable, times } from "./measure.js";

const m = messagesFor({ language: "en" });

/** The table, and under it the variables with a SUM for each row and column, and a SUMPRODUCT. */
function modelOf(table, size) {
  const top = size + 4;
  const at = (...where) => a1(box(...where));
  const formula = (row, column, text) => ({ box: box(row, column), text });
  const lines = Array.from({ length: size }, (_, k) => k);
  const values = [...table, [], table[0], ...lines.map((i) => [table[i + 1][0]])];
  const formulas = [
    ...lines.map((i) => formula(top + i, size + 1, `SUM(${at(top + i, 1, 1, size)})`)),
    ...lines.map((j) => formula(top + size, j + 1, `SUM(${at(top, j + 1, size)})`)),
    formula(top + size + 2, 1, `SUMPRODUCT(${at(1, 1, size, size)},${at(top, 1, size, size)})`),
  ];
  const stored = {
    ...{ adj: at(top, 1, size, size), opt: at(top + size + 2, 1), typ: "2", neg: "1", num: "2" },
    ...{ lhs1: at(top, size + 1, size), rel1: "1", rhs1: at(1, size + 1, size) },
    ...{ lhs2: at(top + size, 1, 1, size), rel2: "3", rhs2: at(size + 1, 1, 1, size) },
  };
  const names = Object.entries(stored).map(([name, text]) => ({
    name: `solver_${name}`,
    sheet: "Model",
    formula: text,
  }));
  return { sheets: [{ name: "Model", values, formulas, tables: [] }], names };
}

export async function benchModels() {
  const rows = [];
  let before;
  for (const size of [300, 949]) {
    const table = textbookRows(largeProblem(size, size));
    const bare = await best(5, () => {
      const grid = gridOf(table, "Data");
      return solveReading(
        readProblem({ regions: [{ grid, area: grid.area, standing: "home" }] }, m),
        { method: "optimal" },
        true,
        m,
      );
    });
    const data = modelOf(table, size);
    const model = await best(5, () => solveProgram(programOn(bookOf(data), "Model", m), 60, m));
    checkTotal("The model", model.result.total, bare.result.plan.total);
    rows.push([`${size}²`, ms(bare.time), ms(model.time), times(model.time / bare.time), times(model.time / before)]);
    before = model.time;
  }
  printTable("A Solver model, in ms", ["Size", "Bare table", "Model", "Of the table", "Of the smaller model"], rows);
}
