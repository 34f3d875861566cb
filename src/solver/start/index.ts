import type { Flows, Model } from "../model.ts";
import type { StartMethod } from "../types.ts";
import { Ledger } from "./ledger.ts";
import { columnMinimum, northWest, rowMinimum } from "./line-by-line.ts";
import { matrixMinimum } from "./matrix-minimum.ts";
import { vogel } from "./vogel.ts";

const RULES: Record<StartMethod, (ledger: Ledger) => void> = {
  "matrix-minimum": matrixMinimum,
  "north-west": northWest,
  "row-minimum": rowMinimum,
  "column-minimum": columnMinimum,
  vogel,
};

/** What the method ships, in the order chosen, until it is done or left with closed and full routes only. */
export function startFlows(model: Model, method: StartMethod): Flows {
  const ledger = new Ledger(model);
  RULES[method](ledger);
  return ledger;
}
