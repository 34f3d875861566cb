// What a grid carries beside its values.
import { readProblem } from "../../src/reader/read.ts";
import { cells } from "../support/cells.js";
import { COMPANY, CUSTOMERS, ROUTES } from "../support/company.js";
import { inputOf, m } from "../support/sheets.js";

function readWith(book, extras) {
  const input = inputOf(book);
  const regions = input.regions.map(({ grid, ...region }) => ({ ...region, grid: { ...grid, ...extras(grid) } }));
  return readProblem({ ...input, regions }, m);
}

test("two currencies in number formats are a question, and one is none", () => {
  const inCurrencies = (currencies) => () =>
    readWith(COMPANY, ({ area, kinds }) => ({
      formats: {
        classes: [{ kind: "plain" }, { kind: "money", currency: currencies[area.sheet] }],
        of: new Uint8Array(kinds.length).fill(1),
      },
    }));
  expect(inCurrencies({ Routes: "EUR", Plants: "CHF" })).toThrow(/"Freight".*"Production cost".*EUR.*CHF/);
  expect(inCurrencies({ Routes: "EUR", Plants: "EUR" })).not.toThrow();
});

test("an Excel table ends at its last row, whatever touches it", () => {
  const Plants = cells("Plant|Supply \n Bremen|50 \n Kassel|40 \n Draft|7");
  const { problem } = readWith({ Routes: ROUTES, Plants, Customers: CUSTOMERS }, ({ area }) => ({
    tables:
      area.sheet === "Plants"
        ? [{ hasHeader: true, hasTotals: false, box: { top: 0, left: 0, rows: 3, columns: 2 } }]
        : undefined,
  }));
  expect(problem.places).toEqual(["Bremen", "Kassel", "Lille", "Metz", "Gent"]);
});
