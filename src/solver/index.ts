// The package's main export. Every name here is released and stays.
export { solveChain } from "./chain/solve.ts";
export { STATUS } from "./chain/types.ts";
export type {
  Balance,
  Cause,
  Chain,
  ChainOptions,
  ChainPlan,
  ChainShipment,
  Figure,
  Layer,
  OpenSite,
} from "./chain/types.ts";
export { solveDesign } from "./design.ts";
export { MAX_ROUTES } from "./limits.ts";
export { solveNetwork } from "./network/solve.ts";
export { ProblemError, type Culprit, type Fault } from "./problem-error.ts";
export { solve } from "./solve.ts";
export * from "./types.ts";
