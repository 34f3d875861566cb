import type { Messages } from "../messages/index.ts";
import type { FormulaKind } from "../planner/further-jobs.ts";

// Every name and argument here is released and stays. They are the same in every language.
export const FORMULAS = {
  MATRIXMIN: "matrix",
  "MATRIXMIN.ALLOCATION": "allocation",
  "MATRIXMIN.TOTAL": "total",
  "MATRIXMIN.ROUTES": "routes",
  "MATRIXMIN.STEPS": "steps",
  "MATRIXMIN.PRICES": "prices",
} as const satisfies Record<string, FormulaKind>;
export type FormulaName = keyof typeof FORMULAS;
export const FORMULA_NAMES = Object.keys(FORMULAS) as FormulaName[];
export const ARGUMENTS = ["range", "method", "supply", "demand", "maximize", "limits"] as const;

/** The content of functions.json. */
export function metadata({ formulas }: Messages, helpUrl: string): object {
  const parameters = ARGUMENTS.map((name) => ({
    name,
    description: formulas[name],
    // Excel would coerce a typed argument, and hide a mistake that we can name.
    type: "any",
    dimensionality: name === "method" || name === "maximize" ? "scalar" : "matrix",
    optional: name !== "range",
  }));
  return {
    allowErrorForDataTypeAny: true,
    allowCustomDataForDataTypeAny: true,
    functions: FORMULA_NAMES.map((name) => ({
      id: name,
      name,
      description: formulas[name],
      helpUrl,
      parameters,
      // Excel gives the arguments' addresses only to a function with a matrix result, so even the total is one.
      result: { type: "any", dimensionality: "matrix" },
      options: { cancelable: true, requiresParameterAddresses: true },
    })),
  };
}
