// The package's main export. Every name here is released and stays.
export { MAX_ROUTES } from "./model.ts";
export { ProblemError, type Culprit, type Fault } from "./problem-error.ts";
export { solve } from "./solve.ts";
export * from "./types.ts";
