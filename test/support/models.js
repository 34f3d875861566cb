// Workbooks with a stored Solver model.
import { utils, write } from "@e965/xlsx";
import { bookOf } from "../../src/model/book.ts";
import { boxOf } from "../host/sheet.js";
import { cells } from "./cells.js";

const RELATIONS = ["", "<=", "=", ">=", "int", "bin", "dif"];
const onSheet = (text) => String(text).replace(/(?<![!\w$:])([A-Z]\d+(?::[A-Z]+\d+)?)(?![\w(])/g, "Model!$1");

/** Solver's names, for constraints such as "E7:E8 <= E2:E3". */
export function solverNames({ variables, objective, goal = "min", constraints = [], ...more }) {
  const names = {
    adj: variables,
    opt: objective,
    typ: { max: 1, min: 2, value: 3 }[goal],
    neg: 1,
    num: constraints.length,
    ...more,
  };
  constraints.forEach((constraint, k) => {
    const [left, relation, right = '"integer"'] = constraint.split(" ");
    Object.assign(names, {
      [`lhs${k + 1}`]: left,
      [`rel${k + 1}`]: RELATIONS.indexOf(relation),
      [`rhs${k + 1}`]: right,
    });
  });
  return Object.entries(names).flatMap(([name, text]) =>
    text === undefined ? [] : { name: `solver_${name}`, sheet: "Model", formula: onSheet(text) },
  );
}

/** A cell such as "=B2*2 is 8" is a formula with its stored value, and "{A1:A2}=…" an array formula. */
const parsed = (cell) => {
  const [, array, text, value] = /^(?:\{(.*?)\})?=(.+?)(?: is (.*))?$/.exec(cell) ?? [];
  return text ? { text, array, value: value === undefined ? undefined : Number(value) } : { value: cell };
};

/** `sheets` must have one called Model. */
export function bookWith(sheets, model, { names = [], tables = [] } = {}) {
  const data = Object.entries(sheets).map(([name, rows]) => ({
    name,
    tables: tables.filter(({ sheet }) => sheet === name),
    values: rows.map((row) => row.map((cell) => parsed(cell).value)),
    formulas: rows.flatMap((row, top) =>
      row.flatMap((cell, left) => {
        const { text, array } = parsed(cell);
        return text
          ? { text, isArray: Boolean(array), box: array ? boxOf(array) : { top, left, rows: 1, columns: 1 } }
          : [];
      }),
    ),
  }));
  return bookOf({ sheets: data, names: [...solverNames(model), ...names] });
}

export function modelFile(rows, model, bookType = "xlsx") {
  const toCell = ({ text, value }) => (text ? { t: "n", f: text, v: value } : value);
  const book = utils.book_new();
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet(rows.map((row) => row.map((cell) => toCell(parsed(cell))))),
    "Model",
  );
  book.Workbook = {
    Names: solverNames(model).map(({ name, formula }) => ({ Name: name, Sheet: 0, Hidden: true, Ref: formula })),
  };
  return write(book, { type: "buffer", bookType });
}

/** For the test host. */
export const hostRows = (rows) =>
  rows.map((row) => row.map((cell) => (parsed(cell).text ? { formula: parsed(cell).text } : cell)));
export const hostNames = (model) =>
  Object.fromEntries(solverNames(model).map(({ name, formula }) => [name, { formula }]));

/** Its optimum is 340, and the plan in its cells costs 450. */
export const TRANSPORT = cells(`
  Cost      | Lille | Metz | Gent | Supply
  Bremen    | 4     | 6    | 9    | 50
  Kassel    | 7     | 5    | 3    | 40
  Demand    | 30    | 30   | 20
  |
  Shipments | Lille | Metz | Gent | Shipped
  Bremen    | 30    | 0    | 20   | =SUM(B7:D7) is 50
  Kassel    | 0     | 30   | 0    | =SUM(B8:D8) is 30
  Received  | =B7+B8 is 30 | =C7+C8 is 30 | =D7+D8 is 20
  |
  Total cost | =B2*B7+C2*C7+D2*D7+B3*B8+C3*C8+D3*D8 is 450
`);
export const TRANSPORT_MODEL = {
  variables: "B7:D8",
  objective: "B11",
  constraints: ["E7:E8 <= E2:E3", "B9:D9 >= B4:D4"],
};
