// What is said about a stored Solver model, in English.
import type { Format } from "../format.ts";

export type ModelMessages = ReturnType<typeof modelMessages>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function modelMessages({ number: n, list, quote }: Format) {
  return {
    none: "The workbook holds no Solver model.",
    whichSheet: (sheets: readonly string[]) => `${list(sheets)} each hold a Solver model. Choose one with --sheet.`,
    notWith: (flag: string) => `--solver-model solves the model as it is stored, so --${flag} does not go with it.`,
    noScenarios: "No table could be read without a question, and scenarios cannot vary a Solver model.",
    theModel: "The Solver model",
    faults: {
      notLinear: (cell: string) => `${cell} is not linear in the variable cells. MatrixMin solves only linear models.`,
      unknownFunction: (cell: string, name: string) =>
        `${cell} depends on the variable cells and uses ${name}, which MatrixMin cannot follow.`,
      unreadable: (cell: string) => `${cell} has a formula or a constraint that MatrixMin cannot read.`,
      errorValue: (cell: string, code: string) => `${cell} gives ${code}. Mend that, and solve again.`,
      circular: (cell: string) => `${cell} is part of a circular reference.`,
      otherWorkbook: (cell: string) =>
        `${cell} depends on the variable cells and refers to another workbook. Put that figure in a cell of its own.`,
      deletedRange: (cell: string, name: string) =>
        `${cell} refers to a range that was deleted (${name} is #REF!). Mend it in Solver's dialog.`,
      allDifferent: (cell: string) => `${cell} must be "all different", which is not linear.`,
      unevenSides: (cell: string) => `The constraint on ${cell} has a right side of another size.`,
      notVariables: (cell: string) => `${cell} must be whole or binary, but is not among the variable cells.`,
      tooManyFormulas: (cell: string, most: string) =>
        `${cell} is in a workbook with more than ${most} formulas, which is more than MatrixMin follows.`,
      tooManyVariables: (cell: string, most: string) =>
        `${cell} has more than ${most} variable cells, which is more than MatrixMin takes.`,
      unbounded: (cell: string) =>
        `The objective in ${cell} can be improved without end. A constraint is missing, or the variables may be negative.`,
    },
    conflict: (rows: readonly string[]) => `No plan keeps all constraints. These cannot hold together: ${list(rows)}.`,
    notWhole: "No plan keeps all constraints in whole numbers, although one with fractions would.",
    timeOut: (seconds: number) => `No plan was found in ${n(seconds)} seconds. Allow more time.`,
    inexact:
      "The model's figures lie too far apart for a plan that keeps every constraint. Make its largest ones smaller.",
    gap: (bound: number) => `Time ran out. The optimum is at best ${n(bound)}.`,
    solved: (sheet: string) => `This is the optimum of the Solver model on ${quote(sheet)}.`,
    instead: (sheet: string) =>
      `No table could be read without a question, so the Solver model on ${quote(sheet)} was solved.`,
    stored: (total: number, gain: number) =>
      `The values now in the variable cells come to ${n(total)} and keep the constraints. ${gain > 0 ? `This plan is better by ${n(gain)}.` : "They are as good as this plan."}`,
    storedBreaks: (total: number, cell: string) =>
      `The values now in the variable cells come to ${n(total)}, but break the constraint on ${cell}.`,
    disagrees: (cell: string) =>
      `${cell} shows another figure than its formula gives. Recalculate the workbook, and solve again.`,
    differs: (sheet: string, total: number) =>
      `The Solver model on ${quote(sheet)} gives ${n(total)}, so it is not the same problem as the table.`,
    broken: (cause: string) => `The stored Solver model was not used. ${cause}`,
    title: "MatrixMin: Solver model",
    objective: "Objective",
    variables: "Variables",
    constraints: "Constraints",
    columns: { cell: "Cell", name: "Name", value: "Value", limit: "Limit", slack: "Slack", price: "Price" },
    zeros: (count: number) => `Not listed: ${n(count)} that are 0.`,
  };
}
