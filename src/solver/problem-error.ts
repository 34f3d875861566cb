import type { Chain, PlaceFigure, RouteFigure } from "./chain/types.ts";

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
  | "time-out"
  | "needs-truck-size"
  | "sites-by-product"
  | "unbounded";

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
    | "timeLimit"
    | keyof Chain
    | PlaceFigure
    | RouteFigure;
  readonly source?: number;
  readonly destination?: number;
  /** The places of a loop, in order. */
  readonly loop?: number[];
  /** In a chain, where `source` is any place. */
  readonly route?: number;
  readonly product?: number;
  readonly period?: number;
  /** Of a problem that is too large: its size, and the limit. */
  readonly size?: number;
  readonly most?: number;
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
