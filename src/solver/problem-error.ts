export type Fault =
  | "shape"
  | "too-many-routes"
  | "not-a-number"
  | "negative"
  | "quantities-too-large"
  | "total-too-large"
  | "unknown-method";

/** The figure at fault. A route's figure has both indexes, a margin's has one. */
export interface Culprit {
  readonly field: "costs" | "supply" | "demand" | "capacities" | "method";
  readonly source?: number;
  readonly destination?: number;
}

/** A problem that cannot be solved as given. `fault` and `culprit` let a caller word the cause for its own users. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";

  constructor(
    readonly fault: Fault,
    readonly culprit: Culprit,
    detail: string,
  ) {
    const indexes = [culprit.source, culprit.destination].filter((index) => index !== undefined);
    super(`${culprit.field}${indexes.map((index) => `[${index}]`).join("")} ${detail}`);
  }
}
