// Reads the model that Solver keeps in a sheet's hidden names, as a linear program.
import { cellAt, cellCount, fullAddress, parseAddress, type Area } from "../cells/area.ts";
import { cellsOf, isCalled, type Book } from "./book.ts";
import { ModelFault } from "./fault.ts";
import { Cells } from "./formulas/cells.ts";
import { References, treeOf, type Tree } from "./formulas/references.ts";
import { amountOf, isAmount, matrixOf, type Matrix, type Scalar } from "./formulas/values.ts";
import { Linear, Sum, termsOf, type Amount, type Terms } from "./linear.ts";

export const MOST_VARIABLES = 2_000_000;

export type Relation = "<=" | "=" | ">=";
export const SIGNS: Readonly<Record<Relation, string>> = { "<=": "≤", "=": "=", ">=": "≥" };
const RELATIONS: Partial<Record<number, Relation>> = { 1: "<=", 2: "=", 3: ">=" };
const [WHOLE, BINARY, ALL_DIFFERENT] = [4, 5, 6];
const [MAXIMIZE, VALUE_OF] = [1, 3];

/** One cell of a constraint: `terms`, which is its left side less its right, stands in `relation` to 0. */
export interface Row {
  readonly cell: Area;
  /** All cells of its constraint. */
  readonly range: Area;
  /** Absent if the right side is a number. */
  readonly limitCell?: Area;
  readonly left: Amount;
  readonly relation: Relation;
  readonly terms: Terms;
}

export interface Program {
  readonly book: Book;
  readonly sheet: string;
  readonly objectiveCell?: Area;
  readonly objective: Terms;
  /** `value`: any plan will do that keeps the rows, among which is the objective's value. */
  readonly goal: "min" | "max" | "value";
  readonly ranges: readonly Area[];
  readonly variables: readonly Area[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly isWhole: Uint8Array;
  readonly rows: readonly Row[];
  /** Whether anything in an area is a variable or depends on one. */
  readonly follows: (area: Area) => boolean;
}

/** Some programs save Solver's names for the whole workbook. The variables' sheet is then the model's. */
export function sheetsWithModels({ names, sheets }: Book): string[] {
  const owners = names
    .filter(({ name }) => isCalled(name, "solver_adj"))
    .map(({ sheet, formula }) => sheet ?? parseAddress(formula.split(",")[0], "")?.sheet);
  return sheets.map(({ name }) => name).filter((sheet) => owners.some((owner) => isCalled(owner, sheet)));
}

function areasIn(formula: string, references: References, from: Area): Area[] {
  function collect(tree: Tree): Area[] {
    if (tree.type === "ReferenceIdentifier") return references.follow(tree, from, (area) => [area], collect);
    if (tree.type === "BinaryExpression" && tree.operator === ",") return tree.arguments.flatMap(collect);
    throw new ModelFault("unreadable");
  }
  return collect(treeOf(formula));
}

export function variableRanges(book: Book, sheet: string): Area[] {
  const references = new References(book);
  return areasIn(references.formulaOf("solver_adj", sheet) ?? "", references, cellAt(sheet, 0, 0));
}

/** Solver takes text in a constraint's cell for 0, but an error is one. */
function sideAt(matrix: Matrix, position: number): Amount {
  const [i, j] = [Math.floor(position / matrix.columns), position % matrix.columns];
  try {
    const value: Scalar = matrix.at(i, j);
    return isAmount(value) || typeof value === "boolean" || (typeof value === "string" && Number(value))
      ? amountOf(value)
      : 0;
  } catch (fault) {
    if (fault instanceof ModelFault && matrix.area)
      fault.area ??= cellAt(matrix.area.sheet, matrix.area.top + i, matrix.area.left + j);
    throw fault;
  }
}

function rowsOf(left: Matrix, range: Area, relation: Relation, right: Matrix): Row[] {
  const [count, limits] = [left.rows * left.columns, right.rows * right.columns];
  if (limits > 1 && limits !== count) throw new ModelFault("unevenSides", "", range);
  const limitCells = right.area && cellsOf(right.area);
  return cellsOf(left.area ?? range).map((cell, k) => {
    const amount = sideAt(left, k);
    const terms = termsOf(new Sum().add(amount).add(sideAt(right, k % limits), -1).amount);
    return { cell, range, limitCell: limitCells?.[k % limits], left: amount, relation, terms };
  });
}

/** @throws ModelFault */
export function readProgram(book: Book, sheet: string): Program {
  const [references, origin] = [new References(book), cellAt(sheet, 0, 0)];
  function stored(name: string): string | undefined {
    const formula = references.formulaOf(`solver_${name}`, sheet);
    if (formula?.includes("#REF!")) throw new ModelFault("deletedRange", `solver_${name}`);
    return formula;
  }
  const setting = (name: string): number => Number(stored(name)?.replaceAll('"', ""));
  const areasOf = (name: string): Area[] => areasIn(stored(name) ?? "", references, origin);

  const ranges = areasOf("adj");
  if (ranges.reduce((count, area) => count + cellCount(area), 0) > MOST_VARIABLES)
    throw new ModelFault("tooManyVariables");
  const listed = ([] as Area[]).concat(...ranges.map(cellsOf));
  const variables = ranges.length > 1 ? [...new Map(listed.map((cell) => [fullAddress(cell), cell])).values()] : listed;
  const cells = new Cells(book, variables);
  const [upper, isWhole] = [new Float64Array(variables.length).fill(Infinity), new Uint8Array(variables.length)];
  /** Solver's "non-negative" holds only for variables that no constraint gives a lower bound. */
  const lower = new Float64Array(variables.length).fill(setting("neg") === 1 ? 0 : -Infinity);
  const binary: number[] = [];

  const rows: Row[] = [];
  // Constraints that were deleted stay behind, past this count.
  for (let k = 1; k <= setting("num"); k++) {
    const kind = setting(`rel${k}`);
    for (const range of areasOf(`lhs${k}`)) {
      const [left, relation] = [cells.cellsIn(range), RELATIONS[kind]];
      if (kind === ALL_DIFFERENT) throw new ModelFault("allDifferent", "", range);
      if (relation) {
        // Some versions store the right side as text.
        const right = matrixOf(cells.valueOf(stored(`rhs${k}`)?.replace(/^"=?(.*)"$/, "$1") ?? "0", origin));
        for (const row of rowsOf(left, range, relation, right)) rows.push(row);
      } else if (kind !== WHOLE && kind !== BINARY) throw new ModelFault("unreadable", "", range);
      for (const [position, value] of relation === "<=" ? [] : left.all.entries()) {
        const index = value instanceof Linear ? value.variable : -1;
        if (relation) {
          if (index >= 0 && rows[rows.length - left.rows * left.columns + position].terms.variables.length === 1)
            lower[index] = -Infinity;
        } else if (index < 0) throw new ModelFault("notVariables", "", range);
        else isWhole[index] = 1;
        if (kind === BINARY) binary.push(index);
      }
    }
  }
  for (const index of binary) [lower[index], upper[index]] = [0, 1];

  const [objectiveCell] = /[a-z]/i.test(stored("opt") ?? "") ? areasOf("opt") : [];
  const objective = objectiveCell && cells.cellsIn(objectiveCell);
  const goal = setting("typ") === VALUE_OF || !objective ? "value" : setting("typ") === MAXIMIZE ? "max" : "min";
  if (objective && goal === "value") rows.push(...rowsOf(objective, objectiveCell, "=", matrixOf(setting("val") || 0)));
  return {
    ...{ book, sheet, objectiveCell, goal, ranges, variables, lower, upper, isWhole, rows },
    objective: termsOf(objective ? sideAt(objective, 0) : 0),
    follows: (area) => cells.follows(area),
  };
}
