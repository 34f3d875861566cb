export type Fault =
  | "shape"
  | "too-many-routes"
  | "not-a-number"
  | "negative"
  | "quantities-too-large"
  | "total-too-large"
  | "unknown-method"
  | "needs-optimum"
  | "needs-design"
  | "minimum-above-limit"
  | "negative-loop"
  | "single-source-with-hubs"
  | "too-large-for-design"
  | "time-out";

/** The figure at fault. A route's figure has both indexes, a margin's has one. */
export interface Culprit {
  readonly field:
    | "costs"
    | "supply"
    | "demand"
    | "capacities"
    | "minimums"
    | "fixedCosts"
    | "routeCharges"
    | "from"
    | "to"
    | "method"
    | "singleSource"
    | "timeLimit";
  readonly source?: number;
  readonly destination?: number;
  /** The places of a loop, in order. */
  readonly loop?: number[];
}

/** A problem that cannot be solved as given. `fault` and `culprit` let a caller word the cause for its own users. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";

  constructor(
    readonly fault: Fault,
    readonly culprit: Culprit,
    readonly detail: string,
  ) {
    const indexes = [culprit.source, culprit.destination].filter((index) => index !== undefined);
    super(`${culprit.field}${indexes.map((index) => `[${index}]`).join("")} ${detail}`);
  }
}
