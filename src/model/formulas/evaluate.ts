// Calculates one formula, with the variables left as unknowns.
import type { BinaryExpression, CallExpression } from "@borgar/fx";
import { enclose, intersect, parseAddress, type Area } from "../../cells/area.ts";
import { ModelFault } from "../fault.ts";
import { Sum } from "../linear.ts";
import { FUNCTIONS } from "./functions.ts";
import type { References, Tree } from "./references.ts";
import { COMPARISONS } from "./sums.ts";
import {
  amountOf,
  compare,
  eachOf,
  excelError,
  Matrix,
  matrixOf,
  numberOf,
  product,
  sound,
  textOf,
  type Scalar,
  type Value,
} from "./values.ts";

export interface Scope {
  readonly references: References;
  readonly cellsIn: (area: Area) => Matrix;
  /** Where the formula stands. */
  readonly cell: Area;
  /** Operators then go through a range cell by cell. Otherwise they take the one in the formula's row or column. */
  readonly isArray: boolean;
}

export const nameOf = ({ callee }: CallExpression): string =>
  callee.type === "Identifier" ? callee.name.replace(/^(?:_xl\w+\.)+/i, "").toUpperCase() : "LAMBDA";

function quotient(a: Scalar, b: Scalar): Scalar {
  const [dividend, divisor] = [amountOf(a), numberOf(b)];
  if (divisor === 0) throw excelError("#DIV/0!");
  return typeof dividend === "number" ? dividend / divisor : product(dividend, 1 / divisor);
}

const OPERATORS: Readonly<Record<string, (a: Scalar, b: Scalar) => Scalar>> = {
  "+": (a, b) => new Sum().add(amountOf(a)).add(amountOf(b)).amount,
  "-": (a, b) => new Sum().add(amountOf(a)).add(amountOf(b), -1).amount,
  "*": (a, b) => product(amountOf(a), amountOf(b)),
  "/": quotient,
  "^": (a, b) => (numberOf(b) === 1 ? amountOf(a) : amountOf(numberOf(a) ** numberOf(b))),
  "&": (a, b) => textOf(a) + textOf(b),
};

/** One value for an operator, or in an array formula all of them. */
export function narrowed(value: Value, { cell, isArray }: Scope): Value {
  if (!(value instanceof Matrix)) return value;
  const { rows, columns, area } = value;
  if (rows * columns === 1) return value.at(0, 0);
  if (isArray || !area) return value;
  const [i, j] = [rows > 1 ? cell.top - area.top : 0, columns > 1 ? cell.left - area.left : 0];
  if (i < 0 || i >= rows || j < 0 || j >= columns) throw excelError("#VALUE!");
  return value.at(i, j);
}

const operand = (tree: Tree | null, scope: Scope): Value => narrowed(evaluate(tree, scope), scope);

function areaOf(value: Value): Area {
  const { area } = matrixOf(value);
  if (!area) throw excelError("#VALUE!");
  return area;
}

function binary(tree: BinaryExpression, scope: Scope): Value {
  const { operator } = tree;
  if (operator === ":" || operator === " ") {
    const [a, b] = tree.arguments.map((one) => areaOf(evaluate(one, scope)));
    const area = operator === ":" ? enclose(a, b) : intersect(a, b);
    if (!area) throw excelError("#NULL!");
    return scope.cellsIn(area);
  }
  const values = tree.arguments.map((one) => (operator === "," ? evaluate(one, scope) : operand(one, scope)));
  if (operator !== ",") return eachOf(values, OPERATORS[operator] ?? ((a, b) => COMPARISONS[operator](compare(a, b))));
  const all = values.flatMap((value) => matrixOf(value).all);
  return new Matrix(all.length, 1, (i) => all[i]);
}

type Form = (given: readonly (Tree | null)[], scope: Scope) => Value;

const position =
  (side: "top" | "left"): Form =>
  ([range], scope) => {
    const area = range ? areaOf(evaluate(range, scope)) : scope.cell;
    return side === "top"
      ? new Matrix(area.rows, 1, (i) => area.top + i + 1)
      : new Matrix(1, area.columns, (_, j) => area.left + j + 1);
  };

const unlessError =
  (catches: (code: string) => boolean): Form =>
  ([first, otherwise], scope) => {
    try {
      return eachOf([operand(first, scope)], sound);
    } catch (fault) {
      if (!(fault instanceof ModelFault) || fault.kind !== "errorValue" || !catches(fault.detail)) throw fault;
      // In an array, each cell would have to be tried alone.
      if (scope.isArray) throw new ModelFault("unknownFunction", "IFERROR");
      return evaluate(otherwise, scope);
    }
  };

/** The functions that calculate only some of their arguments, or need to know where they stand. */
const FORMS: Readonly<Partial<Record<string, Form>>> = {
  IF([condition, ...branches], scope) {
    const test = operand(condition, scope);
    const branch = (k: number): Value => (k < branches.length ? evaluate(branches[k], scope) : false);
    if (!(test instanceof Matrix)) return branch(numberOf(test) === 0 ? 1 : 0);
    return eachOf([test, branch(0), branch(1)], (one, yes, no) => (numberOf(one) === 0 ? no : yes));
  },
  CHOOSE([which, ...branches], scope) {
    const branch = branches[Math.trunc(numberOf(matrixOf(operand(which, scope)).at(0, 0))) - 1];
    if (branch === undefined) throw excelError("#VALUE!");
    return evaluate(branch, scope);
  },
  INDIRECT([text], scope) {
    const address = textOf(matrixOf(operand(text, scope)).at(0, 0));
    const kind = parseAddress(address, "") ? "range" : "name";
    return evaluate({ type: "ReferenceIdentifier", value: address, kind }, scope);
  },
  SINGLE: ([range], scope) => narrowed(evaluate(range, scope), { ...scope, isArray: false }),
  IFERROR: unlessError(() => true),
  IFNA: unlessError((code) => code === "#N/A"),
  ROW: position("top"),
  COLUMN: position("left"),
};

function call(tree: CallExpression, scope: Scope): Value {
  const name = nameOf(tree);
  const [form, known] = [FORMS[name], FUNCTIONS[name]];
  if (form) return form(tree.arguments, scope);
  if (!known) throw new ModelFault("unknownFunction", name);
  const inner = known.makesArrays ? { ...scope, isArray: true } : scope;
  const values = tree.arguments.map((one, k) => (known.takesRange(k) ? evaluate : operand)(one, inner));
  const single = values.filter((_, k) => !known.takesRange(k));
  if (!single.some((value) => value instanceof Matrix)) return known.call(values, scope.cellsIn);
  // An array where one value belongs gives an array of results.
  return eachOf(single, (...scalars) => {
    const given = values.map((value, k) => (known.takesRange(k) ? value : (scalars.shift() ?? null)));
    return matrixOf(known.call(given, scope.cellsIn)).at(0, 0);
  });
}

/** An argument that is left out is null. */
export function evaluate(tree: Tree | null, scope: Scope): Value {
  switch (tree?.type) {
    case undefined:
      return null;
    case "Literal":
      return tree.value;
    case "ErrorLiteral":
      throw excelError(tree.value);
    case "ArrayExpression": {
      const cells = tree.elements.map((row) => row.map((one) => matrixOf(evaluate(one, scope)).at(0, 0)));
      return new Matrix(cells.length, cells[0].length, (i, j) => cells[i][j]);
    }
    case "ReferenceIdentifier":
      return scope.references.follow<Value>(tree, scope.cell, scope.cellsIn, (named) =>
        evaluate(named, { ...scope, isArray: true }),
      );
    case "UnaryExpression": {
      const factor = ({ "-": -1, "%": 0.01 } as Partial<Record<string, number>>)[tree.operator];
      if (tree.operator === "#") throw new ModelFault("unknownFunction", "#");
      const value = operand(tree.arguments[0], tree.operator === "@" ? { ...scope, isArray: false } : scope);
      return factor === undefined ? value : eachOf([value], (one) => product(amountOf(one), factor));
    }
    case "BinaryExpression":
      return binary(tree, scope);
    case "CallExpression":
      return call(tree, scope);
    default:
      throw new ModelFault("unknownFunction", tree?.type === "LetExpression" ? "LET" : "LAMBDA");
  }
}
