import type { Model } from "../model.ts";
import { sum } from "../quantities.ts";

/** A table with fewer customers than this for each depot is solved directly. */
const LOPSIDED = 4;
const SMALL = 500;
const STEP = 5;

/**
 * Every fifth place on the longer side of a lopsided table, with the other side's quantities cut to match. Its
 * duals for the shorter side are close to the real ones, and they are a far better start than any plan.
 */
export function thinOut(model: Model): Model | undefined {
  const wide = model.rows <= model.columns;
  const [few, many] = wide ? [model.supply, model.demand] : [model.demand, model.supply];
  if (model.capacityOf || many.length < Math.max(SMALL, LOPSIDED * few.length)) return undefined;

  const kept = new Float64Array(Math.floor(many.length / STEP)).map((_, k) => many[k * STEP]);
  const share = sum(kept) / (sum(many) || 1);
  // Rounding the running total keeps a balanced table balanced. Every place keeps something, so that it gets a dual.
  let running = 0;
  const cut = few.map((units) => {
    running += units;
    return Math.max(Math.sign(units), Math.round(running * share) - Math.round((running - units) * share));
  });

  const [supply, demand] = wide ? [cut, kept] : [kept, cut];
  const [rowStep, columnStep] = wide ? [model.columns, STEP] : [STEP * model.columns, 1];
  const costs = new Float64Array(supply.length * demand.length);
  for (let i = 0, route = 0; i < supply.length; i++) {
    for (let j = 0; j < demand.length; j++) costs[route++] = model.costs[i * rowStep + j * columnStep];
  }
  return { ...model, rows: supply.length, columns: demand.length, costs, supply, demand };
}
